//! The waterfall itself: each goal meets the processes in turn, until one of them takes it.

use super::goal::{Index, history};
use super::pool::Pool;
use super::run::{Run, Stop, is_too_large};
use super::{Event, Hint, Process, Step, irrelevance};
use crate::pause::pause;
use crate::simplify::Halt;
use crate::term::Term;
use crate::tester::{Assignment, Effort};
use crate::world::{RuleClass, RuneId};
use alloc::{format, rc::Rc, vec::Vec};

/// The processes that follow simplification.
const LATER_PROCESSES: [Process; 4] = [
    Process::EliminateDestructors,
    Process::Fertilize,
    Process::Generalize,
    Process::EliminateIrrelevance,
];

/// The steps that may lead to one goal, since the last induction.
const MAX_HISTORY: usize = 400;

/// Inductions within inductions seldom succeed late, so they get only this share of the budget.
const NESTED_SHARE: u64 = 12;

/// How often hints may send one goal back to the top.
const MAX_RETRIES: usize = 32;

/// What became of a goal.
enum Fate {
    Replaced(Vec<Index>),
    /// It waits for induction, on the given term if a hint named one.
    Pooled(Option<Term>),
    /// It starts again with this hint.
    Retried(Hint),
}

impl Run<'_> {
    /// Works on `goals`, first to last, until all that is left of them is in the pool.
    pub(super) async fn fall(
        &mut self,
        mut goals: Vec<Index>,
        pool: &mut Pool,
    ) -> Result<(), Stop> {
        goals.reverse();
        while let Some(index) = goals.pop() {
            match self.visit(index).await {
                Ok(Fate::Replaced(children)) => goals.extend(children.into_iter().rev()),
                Ok(Fate::Pooled(None)) if self.should_revert(index, pool) => {
                    self.abandoned = goals.drain(..).rev().collect();
                    self.revert(index, pool);
                }
                Ok(Fate::Pooled(term)) => self.push(index, term, pool),
                Ok(Fate::Retried(_)) => {
                    let name = &self.goals[index].name;
                    return Err(Stop::Stuck(format!("The hints for {name} keep firing.")));
                }
                Err(stop) => {
                    self.blame(index);
                    return Err(stop);
                }
            }
            pause().await;
        }
        Ok(())
    }

    async fn visit(&mut self, index: Index) -> Result<Fate, Stop> {
        if self.steps() > self.world.settings.proof_steps {
            return Err(Stop::OutOfSteps);
        }
        self.probe().await?;
        let nested = self.nested_steps + self.steps() - self.nested_since;
        if self.inductions.len() > 1 && nested > self.world.settings.proof_steps / NESTED_SHARE {
            let reason =
                "One induction leads to another without progress, so a lemma may be missing.";
            return Err(Stop::Stuck(reason.into()));
        }
        let goal = &self.goals[index];
        if history(&self.goals, index).count() > MAX_HISTORY || goal.clause.iter().any(is_too_large)
        {
            let reason = "Simplification goes on without end. A rule or a hint may be looping.";
            return Err(Stop::Stuck(reason.into()));
        }
        let hint = if goal.barred.is_empty() { self.select_hint(index, false)? } else { None };
        let mut fate = self.descend(index, hint).await?;
        for _ in 0..MAX_RETRIES {
            let Fate::Retried(hint) = fate else { break };
            fate = self.descend(index, Some(hint)).await?;
        }
        Ok(fate)
    }

    async fn descend(&mut self, index: Index, hint: Option<Hint>) -> Result<Fate, Stop> {
        if let Some(hint) = hint {
            Rc::make_mut(&mut self.goals[index].advice).absorb(&hint);
            if let Some(step) = self.hinted_step(index, &hint)?
                && let Some(fate) = self.take(index, Process::Hint, step).await?
            {
                return Ok(fate);
            }
            if hint.induct.is_some() {
                return Ok(Fate::Pooled(hint.induct));
            }
        }
        // A goal that comes back from a discarded step is known to be stable.
        if self.goals[index].barred.is_empty() {
            if let Some(step) = self.simplify(index).await?
                && let Some(fate) = self.take(index, Process::Simplify, step).await?
            {
                return Ok(fate);
            }
            if let Some(hint) = self.select_hint(index, true)? {
                return Ok(Fate::Retried(hint));
            }
            self.goals[index].checkpoint.get_or_insert(index);
            let settings = &self.world.settings;
            if settings.testing && settings.checkpoint_testing && !self.goals[index].is_tested {
                self.test(index, Effort::Glance).await?;
            }
        }
        for process in LATER_PROCESSES {
            if let Some(step) = self.propose(index, process).await?
                && let Some(fate) = self.take(index, process, step).await?
            {
                return Ok(fate);
            }
        }
        Ok(Fate::Pooled(None))
    }

    async fn simplify(&mut self, index: Index) -> Result<Option<Step>, Stop> {
        while !self.goals[index].advice.do_not.contains(&Process::Simplify) {
            let goal = &self.goals[index];
            let result = self.simplifier.simplify(&goal.clause, &goal.advice.options).await;
            if let Err(Halt::Loop(runes)) = &result
                && self.break_loop(index, runes)
            {
                continue;
            }
            if let Some(result) = result.map_err(|halt| self.halted(halt))?
                && !result.children.iter().any(|child| self.has_occurred(index, child))
            {
                let (children, rules, eliminated) =
                    (result.children, result.rules, result.eliminated);
                return Ok(Some(Step { children, rules, eliminated, replaced: Vec::new() }));
            }
            // The goal has settled, so the terms of its induction lose their special treatment.
            if self.goals[index].advice.options.induction_conclusions.is_empty() {
                break;
            }
            let options = &mut Rc::make_mut(&mut self.goals[index].advice).options;
            options.induction_conclusions.clear();
            options.induction_hypotheses.clear();
        }
        Ok(None)
    }

    /// Withholds the newest rewrite rule of a loop from a goal and its descendants.
    fn break_loop(&mut self, index: Index, runes: &[RuneId]) -> bool {
        let (world, advice) = (self.world, &mut self.goals[index].advice);
        let is_removable = |rune: &&RuneId| {
            world.rune(**rune).class == RuleClass::Rewrite && advice.options.theory.enables(**rune)
        };
        let Some(&newest) = runes.iter().filter(is_removable).max_by_key(|rune| rune.0) else {
            return false;
        };
        Rc::make_mut(advice).withhold(&[newest]);
        self.looping.extend(runes);
        true
    }

    /// Whether simplification has come round to a clause that it already had.
    fn has_occurred(&self, index: Index, clause: &[Term]) -> bool {
        for goal in history(&self.goals, index) {
            if goal.clause == clause {
                return true;
            } else if goal.origin == Some(Process::Hint) {
                break;
            }
        }
        false
    }

    async fn propose(&mut self, index: Index, process: Process) -> Result<Option<Step>, Stop> {
        let goal = &self.goals[index];
        let is_hopeless = process.can_overreach() && goal.falsified_by.is_some();
        if is_hopeless || goal.barred.contains(&process) || goal.advice.do_not.contains(&process) {
            return Ok(None);
        }
        Ok(match process {
            Process::EliminateDestructors => self.eliminate_destructors(index),
            Process::Fertilize => self.fertilize(index),
            _ if self.inductions.is_empty() => None,
            Process::Generalize => self.generalize(index).await?,
            _ => irrelevance::eliminate(self.world, &goal.clause),
        })
    }

    /// Applies a step, unless testing refutes its result.
    async fn take(
        &mut self,
        index: Index,
        process: Process,
        step: Step,
    ) -> Result<Option<Fate>, Stop> {
        let (goal, settings) = (self.goals[index].id, &self.world.settings);
        if settings.audit {
            self.audit(index, process, &step).await?;
        }
        let retry = self.review(index, process, &step)?;
        self.observer.emit(|| Event::Applied { goal, process, step: step.clone() });
        let count = step.children.len();
        let mut children = Vec::with_capacity(count);
        for (position, clause) in step.children.into_iter().enumerate() {
            let name = self.goals[index].name.child(position, count);
            children.push(self.open(self.child(
                index,
                name,
                clause,
                Some(process),
                &step.eliminated,
            )));
        }
        if let Some(hint) = retry {
            pause().await;
            self.observer.emit(|| Event::Discarded { goal, refutation: None });
            Rc::make_mut(&mut self.goals[index].advice).backtrack = None;
            return Ok(Some(Fate::Retried(hint)));
        }
        if process.can_overreach() && settings.testing && settings.backtracking {
            for &child in &children {
                pause().await;
                if let Some(refutation) = self.falsify(child).await {
                    pause().await;
                    self.discard(index, process, refutation);
                    return Ok(None);
                }
            }
        }
        self.rules.extend(step.rules);
        Ok(Some(Fate::Replaced(children)))
    }

    pub(super) fn discard(&mut self, index: Index, process: Process, refutation: Assignment) {
        let goal = &mut self.goals[index];
        goal.barred.push(process);
        self.observer.emit(|| Event::Discarded { goal: goal.id, refutation: Some(refutation) });
    }
}
