//! What a proof says about itself as it runs. Words come later, in `report`.

use super::{Attempt, Request, Verdict};
use crate::term::{Clause, Substitution, Term};
use crate::tester::{Assignment, Findings};
use crate::value::{Symbol, Value};
use crate::world::{RuneId, World};
use alloc::{rc::Rc, string::String, vec::Vec};
use core::cell::{Cell, RefCell};

/// Unique among the goals that one observer sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GoalId(pub u32);

/// The processes, in the order in which each goal meets them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Process {
    Hint,
    Simplify,
    EliminateDestructors,
    Fertilize,
    Generalize,
    EliminateIrrelevance,
}

impl Process {
    /// Whether it can turn a true goal into a false one.
    pub fn can_overreach(self) -> bool {
        matches!(self, Process::Fertilize | Process::Generalize | Process::EliminateIrrelevance)
    }
}

/// What a process did to a goal.
#[derive(Clone, Debug, Default)]
pub struct Step {
    /// If they all hold, so does the goal. None means that it is proved.
    pub children: Vec<Clause>,
    pub rules: Vec<RuneId>,
    /// Variables of the goal that are gone, as terms over the children's variables and those
    /// that come later in this list.
    pub eliminated: Substitution,
    /// Terms of the goal, with what took their place.
    pub replaced: Vec<(Term, Term)>,
}

/// The values of a goal's variables. `None` is a don't-care.
pub type PartialAssignment = Vec<(Symbol, Option<Value>)>;

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "events are taken as soon as they are made")]
pub enum Event {
    /// Proofs nest: each later event belongs to the innermost one that has not finished.
    Started {
        world: World,
        title: String,
        conjecture: Term,
    },
    Opened {
        goal: GoalId,
        parent: Option<GoalId>,
        name: String,
        clause: Clause,
    },
    /// The processes before this one declined the goal. Its children are opened next.
    Applied {
        goal: GoalId,
        process: Process,
        step: Step,
    },
    /// Every process declined the goal, which waits for induction under `name`, such as `*1.1`.
    Pooled {
        goal: GoalId,
        name: String,
    },
    /// A goal in the pool follows from another, which is proved or will be.
    Subsumed {
        goal: GoalId,
        by: GoalId,
    },
    /// The work below `goal` is given up, and `goal` itself goes to the pool.
    Reverted {
        goal: GoalId,
    },
    Tested {
        goal: GoalId,
        findings: Findings,
    },
    /// A subgoal's counterexample, at the subgoal and then at each ancestor.
    /// It is `confirmed` if it refutes the conjecture itself.
    Lifted {
        path: Vec<(GoalId, PartialAssignment)>,
        confirmed: bool,
    },
    /// The step last applied to `goal` is taken back, with its children. A backtrack hint gives no
    /// `refutation`.
    Discarded {
        goal: GoalId,
        refutation: Option<Assignment>,
    },
    /// The cases are opened next. In `scheme` each is its tests and the substitutions for which
    /// the goal may be assumed.
    Induction {
        goal: GoalId,
        terms: Vec<Term>,
        scheme: Vec<(Vec<Term>, Vec<Substitution>)>,
    },
    /// A lemma that might help. If it has no `refutation`, a proof of it may start next.
    Candidate {
        lemma: Term,
        refutation: Option<Assignment>,
    },
    Finished {
        proved: bool,
        checkpoints: Vec<GoalId>,
    },
}

/// Where events go. The default one is not watching, and costs nothing.
#[derive(Clone, Default)]
pub struct Observer {
    events: Option<Rc<RefCell<Vec<Event>>>>,
    goals: Rc<Cell<u32>>,
}

impl Observer {
    pub fn watching() -> Observer {
        Observer { events: Some(Rc::default()), ..Observer::default() }
    }

    pub fn is_watched(&self) -> bool {
        self.events.is_some()
    }

    pub fn emit(&self, event: impl FnOnce() -> Event) {
        if let Some(events) = &self.events {
            let event = event();
            events.borrow_mut().push(event);
        }
    }

    pub fn start(&self, world: &World, request: &Request) {
        let Request { title, conjecture, .. } = request;
        self.emit(|| Event::Started {
            world: world.clone(),
            title: title.clone(),
            conjecture: conjecture.clone(),
        });
    }

    pub fn finish(&self, attempt: &Attempt) {
        self.emit(|| Event::Finished {
            proved: matches!(attempt.verdict, Verdict::Proved),
            checkpoints: attempt.checkpoints.iter().map(|checkpoint| checkpoint.goal).collect(),
        });
    }

    /// The events since the last call.
    pub fn take(&self) -> Vec<Event> {
        self.events.as_ref().map(|events| events.take()).unwrap_or_default()
    }

    pub fn new_goal(&self) -> GoalId {
        GoalId(self.goals.replace(self.goals.get().wrapping_add(1)))
    }
}
