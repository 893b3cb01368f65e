//! What a form works on while it runs, and the one door through which every proof goes.

use super::records::{Entry, Records, statement};
use super::{Cause, Failure, Host, Proof};
use crate::collections::Set;
use crate::discover;
use crate::syntax::{Error, Result, show, symbol};
use crate::term::{FunctionId, Term};
use crate::tester::{Effort, Tester};
use crate::translate::{Scope, show_term, translate_in};
use crate::value::{Symbol, Value};
use crate::waterfall::{Attempt, Discovery, Request, Verdict};
use crate::world::{Meaning, Theorem, World};
use alloc::{boxed::Box, format, rc::Rc, string::String, vec::Vec};
use core::cell::RefCell;

pub type Done<T> = core::result::Result<T, Failure>;

/// What becomes of a proof obligation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proving {
    Prove,
    /// It is assumed, and every result that rests on it says so.
    Skip,
    /// It belongs to the library, which the tests prove.
    Trust,
    /// In the second pass over a scope with `local` events: it holds if the first pass showed it.
    Replay,
}

#[derive(Clone)]
pub struct Context {
    pub world: World,
    pub records: Records,
    pub host: Host,
    pub proving: Proving,
    /// What the running event defines.
    pub name: Option<Symbol>,
    /// Whether the form has changed the world, so that `:u` has something to take back.
    pub is_event: bool,
    pub notes: Vec<String>,
    pub output: String,
    pub proof: Option<Proof>,
    /// The proofs so far that needed lemma discovery.
    pub discovered: Vec<Proof>,
    /// The unproved facts that the running event rests on.
    pub assumptions: Set<Symbol>,
    /// The theorems that hints have cited, which computed hints add to during a proof.
    pub cited: Rc<RefCell<Set<Symbol>>>,
    /// How many forms enclose the running one.
    pub depth: usize,
    /// Whether the innermost `encapsulate` or book has had a `local` event.
    pub has_locals: bool,
    pub is_local: bool,
    /// Whether an enclosing `encapsulate` has signatures.
    pub is_constraining: bool,
    pub evaluation_steps: u64,
    /// The books that are being included, outermost first.
    pub open_books: Vec<String>,
}

impl Context {
    pub fn new(world: World, records: Records, host: Host) -> Context {
        Context {
            world,
            records,
            host,
            proving: Proving::Prove,
            name: None,
            is_event: false,
            notes: Vec::new(),
            output: String::new(),
            proof: None,
            discovered: Vec::new(),
            assumptions: Set::default(),
            cited: Rc::default(),
            depth: 0,
            has_locals: false,
            is_local: false,
            is_constraining: false,
            evaluation_steps: 0,
            open_books: Vec::new(),
        }
    }

    /// A copy in which to try a form without consequence.
    pub fn fork(&self) -> Context {
        Context { cited: Rc::default(), ..self.clone() }
    }

    pub fn note(&mut self, text: impl Into<String>) {
        let text = text.into();
        if self.is_proving() && !self.notes.contains(&text) {
            self.notes.push(text);
        }
    }

    /// Whether proofs are really run. If not, hints are not even read.
    pub fn is_proving(&self) -> bool {
        self.proving == Proving::Prove
    }

    /// Translates a claim, which cannot be about `:program` functions.
    pub fn formula(&self, form: &Value) -> Result<Term> {
        formula(&self.world, form)
    }

    pub fn show(&self, term: &Term) -> String {
        show_term(&self.world, term)
    }

    /// The name made of `base` and a suffix, where the user would type it.
    pub fn suffixed(&self, base: &Symbol, suffix: &str) -> Value {
        self.world.packages.intern_beside(base, &format!("{}{suffix}", base.name()))
    }

    /// Succeeds only if the conjecture may be taken as a theorem.
    pub async fn prove(&mut self, request: Request) -> Done<()> {
        match self.proving {
            Proving::Prove => self.attempt(&request).await?,
            Proving::Skip => self.assume(),
            Proving::Trust => {}
            Proving::Replay => {
                self.replay(&statement(&self.world, &request.conjecture))?;
            }
        }
        if self.records.journal.is_some() {
            self.journal(statement(&self.world, &request.conjecture), Vec::new());
        }
        Ok(())
    }

    async fn attempt(&mut self, request: &Request) -> Done<()> {
        let attempt = discover::prove(&self.world, request, &self.host.observer).await;
        if matches!(attempt.verdict, Verdict::Proved) {
            let mut names = self.cited.take();
            names.extend(attempt.rules.iter().map(|rune| self.world.rune(*rune).name.clone()));
            names.iter().for_each(|name| self.rest_on(name));
            self.rest_on_functions_of(&request.conjecture);
            let looping = attempt.looping.iter().map(|rune| spelled(&self.world.rune(*rune).name));
            let looping = looping.collect::<Vec<_>>().join(", ");
            if !looping.is_empty() {
                self.note(format!(
                    "Rewriting loops with {looping}. Weir disabled a rule to get past that."
                ));
            }
        }
        self.conclude(&request.title, &request.conjecture, attempt)
    }

    /// Fails only if testing finds a counterexample.
    pub async fn test(&mut self, title: &str, conjecture: &Term, effort: Effort) -> Done<()> {
        if !self.is_proving() {
            return Ok(());
        }
        let (findings, found) = Tester::new(&self.world).refute(conjecture, effort).await;
        let is_refuted = found.is_some();
        let untried = || Verdict::Stuck("It was tested, and no proof was tried.".into());
        let attempt = Attempt {
            verdict: found.map_or_else(untried, Verdict::Refuted),
            checkpoints: Vec::new(),
            rules: Set::default(),
            findings: Some(findings),
            steps: 0,
            looping: Set::default(),
            discovery: Discovery::default(),
        };
        match self.conclude(title, conjecture, attempt) {
            Err(failure) if !is_refuted => self.proof = failure.proof.map(|proof| *proof),
            result => result?,
        }
        Ok(())
    }

    fn conclude(&mut self, title: &str, conjecture: &Term, attempt: Attempt) -> Done<()> {
        let fault = match &attempt.verdict {
            Verdict::Proved => None,
            Verdict::Refuted(_) => Some((Cause::Falsified, Error::new("The claim is false."))),
            Verdict::Stuck(reason) => {
                Some((Cause::Unproved, Error::new(format!("The proof failed. {reason}"))))
            }
            Verdict::OutOfSteps => {
                Some((Cause::OutOfSteps, Error::new("The proof ran out of steps.")))
            }
            Verdict::Failed(error) => Some((Cause::Mistake, error.clone())),
        };
        let (world, conjecture) = (self.world.clone(), conjecture.clone());
        let proof = Proof { world, title: title.into(), conjecture, attempt };
        match fault {
            Some((cause, error)) => Err(Failure { cause, error, proof: Some(Box::new(proof)) }),
            None => {
                let Discovery { lemmas, hints, .. } = &proof.attempt.discovery;
                if !lemmas.is_empty() || hints.is_some() {
                    self.discovered.push(proof.clone());
                }
                self.proof = Some(proof);
                Ok(())
            }
        }
    }

    /// Marks the running event as resting on its own word.
    pub fn assume(&mut self) {
        self.assumptions.insert(self.name.clone().unwrap_or_else(|| symbol("SKIP-PROOFS")));
    }

    pub fn rest_on(&mut self, name: &Symbol) {
        self.assumptions.extend(self.records.rests_on.get(name).into_iter().flatten().cloned());
    }

    pub fn rest_on_functions_of(&mut self, term: &Term) {
        if !self.records.rests_on.is_empty() {
            for function in super::constraint::functions_of(term) {
                self.rest_on(&self.world.function(function).name.clone());
            }
        }
    }

    /// Records that whatever uses `name` rests on what the running event does.
    pub fn pass_on_assumptions(&mut self, name: &Symbol) {
        if !self.assumptions.is_empty() {
            let assumptions = self.assumptions.iter().cloned().collect();
            self.records.rests_on.insert_mut(name.clone(), assumptions);
        }
    }

    /// Names a formula that has been proved.
    pub fn add_theorem(&mut self, name: &Symbol, formula: Term) {
        self.pass_on_assumptions(name);
        let theorem = Rc::new(Theorem { name: name.clone(), formula });
        self.records.theorems.push_back_mut(theorem.clone());
        self.world.define(name, Meaning::Theorem(theorem));
    }

    /// Keeps a fact for the second pass, if there will be one.
    pub fn journal(&mut self, statement: Value, measured: Vec<Vec<bool>>) {
        if let Some(journal) = &mut self.records.journal {
            let assumptions = self.assumptions.iter().cloned().collect();
            journal.insert_mut(statement, Entry { assumptions, measured });
        }
    }

    /// For what needs no proof, but must be the same in both passes.
    pub fn establish(&mut self, fact: Value) -> Done<()> {
        if self.proving == Proving::Replay {
            self.replay(&fact)?;
        }
        self.journal(fact, Vec::new());
        Ok(())
    }

    /// The same for functions, each with its body if it has one.
    pub fn establish_definitions(&mut self, functions: &[FunctionId]) -> Done<()> {
        for &id in functions.iter().filter(|_| self.records.journal.is_some()).collect::<Vec<_>>() {
            let call = super::constraint::general_call(&self.world, id);
            let parts = [&call].into_iter().chain(&self.world.function(id).body);
            let parts = Value::list(parts.map(|part| statement(&self.world, part)));
            self.establish(Value::cons(Value::keyword("FUNCTION"), parts))?;
        }
        Ok(())
    }

    pub fn replay(&mut self, statement: &Value) -> Done<Vec<Vec<bool>>> {
        let Some(entry) = self.records.first_pass.get(statement) else {
            let error = Error::new("Without the local events, this is not what was proved.")
                .help("An event that is not local cannot mention a local definition.");
            return Err(Failure { cause: Cause::Unproved, error, proof: None });
        };
        self.assumptions.extend(entry.assumptions.iter().cloned());
        Ok(entry.measured.clone())
    }
}

pub fn formula(world: &World, form: &Value) -> Result<Term> {
    Ok(translate_in(world, form, Scope { logic_only: true, ..Scope::default() })?.term)
}

/// A name as a student would write it.
pub fn spelled(name: &Symbol) -> String {
    show(&name.clone().into())
}

impl Failure {
    /// Says what the claim was that is false, or that could not be proved.
    pub(super) fn worded(mut self, falsified: String, unproved: String) -> Failure {
        match self.cause {
            Cause::Falsified => self.error.message = falsified,
            Cause::Unproved | Cause::OutOfSteps => self.error.message = unproved,
            Cause::Mistake => {}
        }
        self
    }

    pub(super) fn at(self, culprit: &Value) -> Failure {
        Failure { error: self.error.at(culprit), ..self }
    }

    /// Whether the claim may yet be true.
    pub(super) fn is_inconclusive(&self) -> bool {
        matches!(self.cause, Cause::Unproved | Cause::OutOfSteps)
    }
}
