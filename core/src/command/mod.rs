//! Top-level forms: admitting events, proving claims and evaluating expressions.

mod books;
mod constraint;
mod context;
mod contract;
mod data;
mod declaration;
mod defaults;
mod definition;
mod dispatch;
mod documentation;
mod evaluation;
mod guard;
mod hints;
mod history;
mod library;
mod options;
mod outcome;
mod packages;
mod property;
mod quantifier;
mod records;
mod refusals;
mod rule_class;
mod scope;
mod termination;
mod theorem;
mod theory;

pub use outcome::{Cause, Failure, Outcome, Proof, Success};

use crate::syntax::Error;
use crate::value::{Symbol, Value};
use crate::waterfall::Observer;
use crate::world::World;
use alloc::{rc::Rc, string::String, vec::Vec};
use context::Context;
use history::History;
use records::Records;
use refusals::Refusals;

/// The user's files, for `include-book`.
pub trait Files {
    /// `path` has `/` between its parts. It is relative to whatever `Host::path` is relative to.
    fn read(&self, path: &str) -> Option<Vec<u8>>;
}

/// What a form can reach outside its session.
#[derive(Clone, Default)]
pub struct Host {
    pub observer: Observer,
    pub files: Option<Rc<dyn Files>>,
    /// The file that holds the form.
    pub path: String,
}

/// The state between two forms. Cloning it takes constant time.
#[derive(Clone)]
pub struct Session {
    pub world: World,
    records: Records,
    history: History,
    refusals: Refusals,
}

impl Session {
    /// Loads the library, without its proofs. Do this once and clone the result.
    pub fn new() -> Result<Session, Error> {
        let (world, records) = library::load()?;
        Ok(Session { world, records, history: History::default(), refusals: Refusals::default() })
    }

    /// Proves the library from its axioms. Returns each form that failed, with the reason.
    pub fn prove_library() -> Result<Vec<(Value, Failure)>, Error> {
        library::prove()
    }

    /// Runs one form. If it fails, or the future is dropped, the world stays as it was.
    pub async fn run(&mut self, form: &Value, host: &Host) -> Outcome {
        let mut cx = Context::new(self.world.clone(), self.records.clone(), host.clone());
        cx.world.names.notation.learn(form);
        let mut result = match self.history.answer(&mut cx, form) {
            Some(result) => result,
            None => cx.run(form).await,
        };
        match &mut result {
            Ok(_) => {
                if cx.is_event {
                    self.history.record(form, &self.world, &self.records);
                }
                self.refusals.forget(form, cx.name.as_ref());
                (self.world, self.records) = (cx.world, cx.records);
            }
            Err(failure) => {
                cx.notes.extend(self.refusals.blame(&self.world, form, failure));
                self.note_refusal(form);
            }
        }
        cx.notes.extend(self.refusals.stand_ins(&self.world, form));
        Outcome {
            proof: cx.proof.filter(|_| result.is_ok()),
            discovered: if result.is_ok() { cx.discovered } else { Vec::new() },
            assumptions: cx.assumptions.into_iter().filter(|_| result.is_ok()).collect(),
            result,
            name: cx.name.or_else(|| dispatch::defined_name(form)),
            notes: cx.notes,
            output: cx.output,
        }
    }

    /// The functions and rules of `self`, under the names and settings of `earlier`. What came
    /// between the two can no longer be named, shown or undone.
    #[must_use]
    pub fn seen_as(&self, earlier: &Session) -> Session {
        let (mut world, old) = (self.world.clone(), &earlier.world);
        world.take_names_from(old);
        (world.packages, world.settings) = (old.packages.clone(), old.settings.clone());
        let Records { defaults, sources, theories, books, traced, .. } = earlier.records.clone();
        let records =
            Records { defaults, sources, theories, books, traced, ..self.records.clone() };
        Session { world, records, history: History::default(), refusals: Refusals::default() }
    }

    /// The form that defined a name, as `:pe` shows it.
    pub fn source(&self, name: &Symbol) -> Option<Value> {
        history::source(&self.world, &self.records, &name.clone().into())
    }

    /// Remembers that a definition failed, so that the forms that need it can say so. `form` may be
    /// just the beginning of one that could not be read.
    pub fn note_refusal(&mut self, form: &Value) {
        self.refusals.note(form);
    }
}
