//! The pool: goals that wait for induction. Each induction has a pool of its own, which is drained
//! before the induction counts as a proof.

use super::goal::{Index, history, lineage};
use super::name::dotted;
use super::run::{CONJECTURE, Run, Stop};
use super::{Event, GoalName, Process};
use crate::pause::pause;
use crate::simplify::subsumes;
use crate::term::Term;
use alloc::{boxed::Box, format, rc::Rc, vec, vec::Vec};

#[derive(Default)]
pub(super) struct Pool {
    /// The number of the induction that it belongs to.
    number: Vec<u32>,
    entries: Vec<Entry>,
    pushed: u32,
    may_revert: bool,
}

struct Entry {
    goal: Index,
    number: Vec<u32>,
    /// The term of an `:induct` hint.
    term: Option<Term>,
    /// Whether the goal is one formula, rather than hypotheses to be taken one at a time.
    is_whole: bool,
    has_waited: bool,
}

impl Pool {
    pub fn first(may_revert: bool) -> Pool {
        Pool { may_revert, ..Pool::default() }
    }
}

impl Run<'_> {
    pub(super) fn push(&mut self, goal: Index, term: Option<Term>, pool: &mut Pool) {
        pool.pushed += 1;
        pool.may_revert &= term.is_none();
        let number = [&pool.number[..], &[pool.pushed]].concat();
        let name = || format!("*{}", dotted(&number));
        self.observer.emit(|| Event::Pooled { goal: self.goals[goal].id, name: name() });
        let is_whole = goal == CONJECTURE && term.is_some();
        pool.entries.push(Entry { goal, number, term, is_whole, has_waited: false });
    }

    /// The user's conjecture is usually better for induction than its pieces, or than a goal that
    /// more than simplification has changed.
    pub(super) fn should_revert(&mut self, index: Index, pool: &mut Pool) -> bool {
        let is_reshaped = history(&self.goals, index)
            .any(|goal| !matches!(goal.origin, None | Some(Process::Hint | Process::Simplify)));
        if !pool.may_revert || self.goals[index].advice.do_not_induct {
            return false;
        }
        if pool.entries.is_empty() && !is_reshaped && self.choose_induction(index, None).is_some() {
            return false;
        }
        pool.may_revert = false;
        index != CONJECTURE && self.choose_induction(CONJECTURE, None).is_some()
    }

    pub(super) fn revert(&mut self, index: Index, pool: &mut Pool) {
        for goal in pool.entries.drain(..).map(|entry| entry.goal).chain([index]) {
            self.blame(goal);
        }
        self.observer.emit(|| Event::Reverted { goal: self.goals[CONJECTURE].id });
        pool.pushed = 0;
        self.push(CONJECTURE, Some(Term::t()), pool);
    }

    /// Proves every goal of the pool, the newest first.
    pub(super) async fn drain(&mut self, mut pool: Pool) -> Result<(), Stop> {
        while let Some(entry) = self.next_entry(&mut pool) {
            let Err(stop) = self.discharge(&entry).await else { continue };
            if let Stop::False(_, refutation) = &stop
                && let Some((parent, process)) = self.last_risk(entry.goal)
            {
                pool.entries.retain(|other| lineage(&self.goals, other.goal).all(|g| g != parent));
                self.discard(parent, process, refutation.clone());
                self.fall(vec![parent], &mut pool).await?;
                continue;
            }
            let was_reverted = entry.goal == CONJECTURE && !self.checkpoints.is_empty();
            let failed = (!was_reverted).then_some(&entry);
            pool.entries.iter().chain(failed).for_each(|entry| self.blame(entry.goal));
            return Err(stop);
        }
        Ok(())
    }

    /// A goal that is known to be false comes first, and one that another subsumes comes last.
    fn next_entry(&self, pool: &mut Pool) -> Option<Entry> {
        let goal = |entry: &Entry| &self.goals[entry.goal];
        if let Some(position) = pool.entries.iter().position(|e| goal(e).falsified_by.is_some()) {
            return Some(pool.entries.remove(position));
        }
        loop {
            let entry = pool.entries.pop()?;
            let covers = |other: &Entry| subsumes(&goal(other).clause, &goal(&entry).clause);
            if entry.has_waited || !pool.entries.iter().any(covers) {
                return Some(entry);
            }
            pool.entries.insert(0, Entry { has_waited: true, ..entry });
        }
    }

    /// The last step on the way to a goal that could have made it false.
    fn last_risk(&self, index: Index) -> Option<(Index, Process)> {
        let steps = history(&self.goals, index).filter_map(|goal| goal.parent.zip(goal.origin));
        steps.filter(|_| self.world.settings.backtracking).find(|step| step.1.can_overreach())
    }

    async fn discharge(&mut self, entry: &Entry) -> Result<(), Stop> {
        let goal = &self.goals[entry.goal];
        let covers = |other: &&Index| subsumes(&self.goals[**other].clause, &goal.clause);
        if let Some(&by) = self.proved.iter().find(covers) {
            self.observer.emit(|| Event::Subsumed { goal: goal.id, by: self.goals[by].id });
            return Ok(());
        }
        if let Some(assignment) = &goal.falsified_by {
            return Err(Stop::False(entry.goal, assignment.clone()));
        }
        let (name, limit) = (&goal.name, self.world.settings.induction_depth_limit);
        let is_hinted = entry.term.is_some();
        let reason = if !is_hinted && (goal.advice.do_not_induct || !self.request.induct) {
            format!("Simplification does not prove {name}, and induction is switched off.")
        } else if !is_hinted && self.inductions.iter().any(|other| covers(&other)) {
            format!("Induction goes round in a circle: {name} repeats the goal that led to it.")
        } else if self.inductions.len() >= limit {
            format!(
                "The proof needs more than {limit} nested inductions, so a lemma may be missing."
            )
        } else {
            return self.induct(entry).await;
        };
        Err(Stop::Stuck(reason))
    }

    async fn induct(&mut self, entry: &Entry) -> Result<(), Stop> {
        let Some(scheme) = self.choose_induction(entry.goal, entry.term.as_ref()) else {
            let name = &self.goals[entry.goal].name;
            return Err(Stop::Stuck(match &entry.term {
                Some(term) if !term.is_t() => format!(
                    "The :induct hint for {name} suggests no induction. It needs a call of a \
                     recursive function, with distinct variables as the arguments that get smaller."
                ),
                _ => format!("Nothing simplifies {name}, and it suggests no induction."),
            }));
        };
        let goal = &self.goals[entry.goal];
        self.observer.emit(|| Event::Induction {
            goal: goal.id,
            terms: scheme.terms.clone(),
            scheme: scheme.cases.iter().map(|case| (case.tests.clone(), case.steps())).collect(),
        });
        self.rules.extend(scheme.rules.iter().copied());
        let mut advice = goal.advice.clone();
        scheme.inform(&mut Rc::make_mut(&mut advice).options);
        let clauses = scheme.clauses(&goal.clause, entry.is_whole);
        let count = clauses.len();
        let mut cases = Vec::with_capacity(count);
        for (position, clause) in clauses.into_iter().enumerate() {
            let number = vec![(count - position) as u32];
            let name = GoalName { pool: entry.number.clone(), cases: number, primes: 0 };
            let mut case = self.child(entry.goal, name, clause, None, &Default::default());
            (case.advice, case.checkpoint) = (advice.clone(), None);
            case.hints = self.request.hints.clone();
            cases.push(self.open(case));
        }
        pause().await;
        self.inductions.push(entry.goal);
        let begins_nesting = self.inductions.len() == 2;
        if begins_nesting {
            self.nested_since = self.steps();
        }
        let mut pool = Pool { number: entry.number.clone(), ..Pool::default() };
        let result = match self.fall(cases, &mut pool).await {
            Ok(()) => Box::pin(self.drain(pool)).await,
            Err(stop) => Err(stop),
        };
        self.inductions.pop();
        if begins_nesting {
            self.nested_steps += self.steps() - self.nested_since;
        }
        result.inspect(|()| self.proved.push(entry.goal))
    }
}
