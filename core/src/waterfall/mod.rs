//! The prover proper: goals fall through the processes into a pool, which induction drains.

mod advice;
mod audit;
mod destructors;
mod event;
mod fall;
mod fertilize;
mod generalize;
mod goal;
mod hint;
mod history;
mod induction;
mod irrelevance;
mod level;
mod name;
mod pool;
mod run;
mod variables;

pub use crate::simplify::Expansion;
pub use event::{Event, GoalId, Observer, PartialAssignment, Process, Step};
pub use hint::{Backtrack, Hint, Hints, Lemma, Situation};
pub use induction::induction_digest;
pub use name::GoalName;

use crate::collections::Set;
use crate::syntax::Error;
use crate::term::{Clause, Term};
use crate::tester::{Assignment, Counterexample, Effort, Findings};
use crate::value::Value;
use crate::world::{RuneId, World};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};

/// A conjecture, and how to go about it. The world's settings give the rest.
#[derive(Clone)]
pub struct Request {
    /// What is being proved, for a person: "Termination of f".
    pub title: String,
    pub conjecture: Term,
    pub hints: Option<Rc<dyn Hints>>,
    /// ACL2's `:otf-flg`: keep the work done before the first induction.
    pub onward: bool,
    pub induct: bool,
    /// Whether a failed proof is followed by the tester's costly methods.
    pub search: bool,
    /// Rules that stay disabled, whatever the hints say.
    pub withheld: Vec<RuneId>,
}

impl Request {
    pub fn new(title: impl Into<String>, conjecture: Term) -> Request {
        let (title, withheld) = (title.into(), Vec::new());
        Request {
            title,
            conjecture,
            hints: None,
            onward: false,
            induct: true,
            search: true,
            withheld,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Verdict {
    Proved,
    Refuted(Counterexample),
    /// The reason is a sentence.
    Stuck(String),
    OutOfSteps,
    /// A computed hint went wrong.
    Failed(Error),
}

/// A goal that simplification could do no more with, in a proof that failed.
#[derive(Clone, Debug)]
pub struct Checkpoint {
    pub goal: GoalId,
    pub name: GoalName,
    pub clause: Clause,
    /// Values that falsify this goal, though perhaps not the conjecture.
    pub falsified_by: Option<Assignment>,
}

#[derive(Clone, Debug)]
pub struct Attempt {
    pub verdict: Verdict,
    /// The key checkpoints: those before any induction, then those under the first one.
    pub checkpoints: Vec<Checkpoint>,
    /// Every rule that the proof may rest on.
    pub rules: Set<RuneId>,
    /// From testing the conjecture, or the subgoal that refuted it.
    pub findings: Option<Findings>,
    pub steps: u64,
    /// The rules that rewrote some goal in a circle, until one of them was withheld.
    pub looping: Set<RuneId>,
    pub discovery: Discovery,
}

/// What lemma discovery has to show, as forms for the user to paste.
#[derive(Clone, Debug, Default)]
pub struct Discovery {
    /// The `defthm`s that the proof needed, in order.
    pub lemmas: Vec<Value>,
    /// The `:hints` that the conjecture needed as well.
    pub hints: Option<Value>,
    /// After a failure: `defthm`s that would help and pass every test, but are not proved.
    pub promising: Vec<Value>,
}

pub async fn prove(world: &World, request: &Request, observer: &Observer) -> Attempt {
    observer.start(world, request);
    let mut proof = Proof::run(world, request, observer).await;
    proof.search().await;
    let attempt = proof.attempt();
    observer.finish(&attempt);
    attempt
}

/// A proof without its first and last events, for a caller that has more to add.
pub struct Proof<'a> {
    run: Box<run::Run<'a>>,
    verdict: Verdict,
}

impl<'a> Proof<'a> {
    pub async fn run(world: &'a World, request: &'a Request, observer: &'a Observer) -> Proof<'a> {
        let mut run = Box::new(run::Run::new(world, request, observer));
        let verdict = Box::pin(run.attempt()).await;
        Proof { run, verdict }
    }

    /// Whether the conjecture is neither proved nor refuted.
    pub fn is_open(&self) -> bool {
        matches!(self.verdict, Verdict::Stuck(_) | Verdict::OutOfSteps)
    }

    /// Gives a conjecture that is still open to the tester's costly methods.
    pub async fn search(&mut self) {
        if self.is_open()
            && self.run.may_search()
            && let Err(run::Stop::Refuted(counterexample)) =
                Box::pin(self.run.test_conjecture(Effort::Search)).await
        {
            self.verdict = Verdict::Refuted(counterexample);
        }
    }

    pub fn attempt(&self) -> Attempt {
        self.run.summarize(self.verdict.clone())
    }
}
