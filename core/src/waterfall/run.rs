//! The state of one proof, and its course from the conjecture to a verdict.

use super::advice::Advice;
use super::goal::{Goal, Index};
use super::history::inherit_facts;
use super::level::Levels;
use super::pool::Pool;
use super::{Attempt, Checkpoint, Event, GoalName, Observer, Process, Request, Verdict};
use crate::collections::{Arrange, Set};
use crate::eval::Evaluator;
use crate::simplify::{Halt, Simplifier};
use crate::syntax::Error;
use crate::term::{Clause, Substitution, Term, clause_of};
use crate::tester::{Assignment, Counterexample, Effort, Findings, Tester};
use crate::world::{RuneId, World};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};

/// Expanding `let`s shares subterms, so a short conjecture can be too large to walk.
const MAX_SIZE: u32 = 1_000_000;
const MAX_DEPTH: usize = 1_000;

/// What a goal costs apart from its rewriting, in steps.
const STEPS_PER_GOAL: u64 = 100;

/// The checkpoints that get the user's number of trials after a failure.
const CHECKPOINTS_SEARCHED: usize = 3;

/// Most proofs that succeed take fewer steps.
const FIRST_PROBE: u64 = 30_000;

pub(super) const CONJECTURE: Index = 0;

/// Why a proof ends early.
pub(super) enum Stop {
    Refuted(Counterexample),
    /// A subgoal is false, which says nothing of the conjecture.
    False(Index, Assignment),
    Stuck(String),
    OutOfSteps,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Failed(error)
    }
}

pub(super) struct Run<'a> {
    pub world: &'a World,
    pub request: &'a Request,
    pub observer: &'a Observer,
    pub simplifier: Simplifier,
    pub tester: Tester,
    pub evaluator: Evaluator,
    pub levels: Levels,
    pub goals: Vec<Goal>,
    /// The goals whose inductions are under way, outermost first.
    pub inductions: Vec<Index>,
    /// The steps of finished inductions within inductions, and when the current one began.
    pub nested_steps: u64,
    pub nested_since: u64,
    /// The goals whose inductions are complete.
    pub proved: Vec<Index>,
    /// The goals that were left waiting when the proof went back to the conjecture.
    pub abandoned: Vec<Index>,
    pub checkpoints: Set<Index>,
    pub rules: Set<RuneId>,
    pub looping: Set<RuneId>,
    pub findings: Option<Findings>,
    /// The count of steps at which the conjecture is tested again.
    pub next_probe: u64,
}

impl<'a> Run<'a> {
    pub fn new(world: &'a World, request: &'a Request, observer: &'a Observer) -> Run<'a> {
        Run {
            world,
            request,
            observer,
            simplifier: Simplifier::new(world, world.settings.proof_steps),
            tester: Tester::new(world),
            evaluator: Evaluator::new(world),
            levels: Levels::default(),
            goals: Vec::new(),
            inductions: Vec::new(),
            nested_steps: 0,
            nested_since: 0,
            proved: Vec::new(),
            abandoned: Vec::new(),
            checkpoints: Set::default(),
            rules: Set::default(),
            looping: Set::default(),
            findings: None,
            next_probe: FIRST_PROBE,
        }
    }

    pub async fn attempt(&mut self) -> Verdict {
        let mut result = self.prove().await;
        let is_open = matches!(result, Err(Stop::False(..) | Stop::Stuck(_) | Stop::OutOfSteps));
        if is_open && self.may_search() {
            result = self.sample().await.and(result);
        }
        // Doing without a rule that loops is only worth a try: the loop is what to mend.
        if is_open && !self.looping.is_empty() && !matches!(result, Err(Stop::Refuted(_))) {
            result = Err(self.halted(Halt::Loop(self.looping.iter().copied().collect())));
        }
        match result {
            Ok(()) => Verdict::Proved,
            Err(Stop::Refuted(counterexample)) => Verdict::Refuted(counterexample),
            Err(Stop::False(index, _)) => Verdict::Stuck(format!(
                "The proof led to {}, which is false, though the conjecture may still be true.",
                self.goals[index].name
            )),
            Err(Stop::Stuck(reason)) => Verdict::Stuck(reason),
            Err(Stop::OutOfSteps) => Verdict::OutOfSteps,
            Err(Stop::Failed(error)) => Verdict::Failed(error),
        }
    }

    pub fn may_search(&self) -> bool {
        self.world.settings.testing && self.request.search && !self.goals.is_empty()
    }

    pub fn summarize(&self, verdict: Verdict) -> Attempt {
        let checkpoints = match verdict {
            Verdict::Proved | Verdict::Refuted(_) => Vec::new(),
            _ => self.key_checkpoints().into_iter().map(|index| self.describe(index)).collect(),
        };
        Attempt {
            verdict,
            checkpoints,
            rules: &self.rules | &self.simplifier.rules(),
            findings: self.findings.clone(),
            steps: self.steps(),
            looping: self.looping.clone(),
            discovery: Default::default(),
        }
    }

    async fn prove(&mut self) -> Result<(), Stop> {
        let formula = self.request.conjecture.expand_lets();
        if is_too_large(&formula) {
            return Err(Stop::Stuck(
                "With its lets written out, the conjecture is too large or too deep.".into(),
            ));
        }
        let clause = clause_of(&formula);
        self.open(Goal {
            id: self.observer.new_goal(),
            name: GoalName::default(),
            facts: inherit_facts(&[], &Substitution::default(), &clause),
            clause,
            parent: None,
            origin: None,
            eliminated: Substitution::default(),
            advice: Rc::new(Advice::new(self.world, &self.request.withheld)),
            hints: self.request.hints.clone(),
            checkpoint: None,
            barred: Vec::new(),
            is_tested: false,
            falsified_by: None,
        });
        if self.world.settings.testing {
            self.test_conjecture(Effort::Glance).await?;
        }
        let mut pool = Pool::first(!self.request.onward && self.request.induct);
        self.fall(vec![CONJECTURE], &mut pool).await?;
        self.drain(pool).await
    }

    /// Looks harder for a counterexample, now that the proof has failed.
    async fn sample(&mut self) -> Result<(), Stop> {
        let tests_subgoals = self.world.settings.checkpoint_testing;
        if tests_subgoals {
            self.inductions.clear();
            let (waiting, known) = (core::mem::take(&mut self.abandoned), self.checkpoints.clone());
            if let Err(stop @ Stop::Refuted(_)) = self.fall(waiting, &mut Pool::first(false)).await
            {
                return Err(stop);
            }
            self.checkpoints = known;
        }
        self.test_conjecture(Effort::Sample).await?;
        let subgoals = self.key_checkpoints().into_iter().filter(|&index| index != CONJECTURE);
        for (position, index) in subgoals.enumerate().filter(|_| tests_subgoals) {
            if position < CHECKPOINTS_SEARCHED {
                self.test(index, Effort::Sample).await?;
            }
        }
        Ok(())
    }

    fn key_checkpoints(&self) -> Vec<Index> {
        let mut found: Vec<Index> = self.checkpoints.iter().copied().collect();
        found.arrange_by_key(|&index| (self.goals[index].name.pool.len(), index));
        found
    }

    fn describe(&self, index: Index) -> Checkpoint {
        let Goal { id, name, clause, falsified_by, .. } = self.goals[index].clone();
        Checkpoint { goal: id, name, clause, falsified_by }
    }

    /// Notes that the proof did not get past this goal.
    pub fn blame(&mut self, index: Index) {
        if self.goals[index].name.pool.len() <= 1 {
            self.checkpoints.insert(self.goals[index].checkpoint.unwrap_or(index));
        }
    }

    pub fn steps(&self) -> u64 {
        self.simplifier.steps() + STEPS_PER_GOAL * self.goals.len() as u64
    }

    pub fn open(&mut self, goal: Goal) -> Index {
        self.observer.emit(|| Event::Opened {
            goal: goal.id,
            parent: goal.parent.map(|parent| self.goals[parent].id),
            name: format!("{}", goal.name),
            clause: goal.clause.clone(),
        });
        self.goals.push(goal);
        self.goals.len() - 1
    }

    /// A goal that inherits all it can from `parent`. It is still to be opened.
    pub fn child(
        &self,
        parent: Index,
        name: GoalName,
        clause: Clause,
        origin: Option<Process>,
        eliminated: &Substitution,
    ) -> Goal {
        let above = &self.goals[parent];
        Goal {
            id: self.observer.new_goal(),
            name,
            facts: inherit_facts(&above.facts, eliminated, &clause),
            clause,
            parent: Some(parent),
            origin,
            eliminated: eliminated.clone(),
            advice: above.advice.clone(),
            hints: above.hints.clone(),
            checkpoint: above.checkpoint,
            barred: Vec::new(),
            is_tested: false,
            falsified_by: None,
        }
    }

    pub fn halted(&self, halt: Halt) -> Stop {
        let Halt::Loop(runes) = halt else { return Stop::OutOfSteps };
        let names: Set<String> =
            runes.iter().map(|&rune| self.world.rune(rune).name.name().to_lowercase()).collect();
        let names: Vec<String> = names.into_iter().collect();
        Stop::Stuck(match names.as_slice() {
            [] => "Rewriting went too deep.".into(),
            [name] => format!("Rewriting loops: the rule {name} keeps firing. Try disabling it."),
            _ => format!(
                "Rewriting loops: the rules {} keep firing. Try disabling one of them.",
                names.join(", ")
            ),
        })
    }
}

pub(super) fn is_too_large(term: &Term) -> bool {
    term.size() > MAX_SIZE || term.depth() > MAX_DEPTH
}
