//! Top-level forms: admitting events, proving claims and evaluating expressions.

mod outcome;

pub use outcome::{Cause, Failure, Outcome, Proof, Success};

use crate::syntax::Error;
use crate::value::Value;
use crate::waterfall::Observer;
use crate::world::World;
use alloc::{rc::Rc, string::String, vec::Vec};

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
}

impl Session {
    /// Loads the library, without its proofs. Do this once and clone the result.
    pub fn new() -> Result<Session, Error> {
        Ok(Session { world: World::default() })
    }

    /// Runs one form. If it fails, or the future is dropped, the world stays as it was.
    pub async fn run(&mut self, form: &Value, _host: &Host) -> Outcome {
        Outcome {
            result: Err(Error::new("No commands are known yet.").at(form).into()),
            name: None,
            notes: Vec::new(),
            output: String::new(),
            proof: None,
            assumptions: Vec::new(),
        }
    }
}
