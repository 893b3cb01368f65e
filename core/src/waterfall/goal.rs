//! A goal, with what it inherits from the goals above it.

use super::advice::Advice;
use super::{GoalId, GoalName, Hints, Process};
use crate::collections::Set;
use crate::term::{Clause, Substitution, Term};
use crate::tester::Assignment;
use crate::value::Symbol;
use alloc::{rc::Rc, vec::Vec};

/// A position in the run's list of goals. A parent comes before its children.
pub(super) type Index = usize;

#[derive(Clone)]
pub(super) struct Goal {
    pub id: GoalId,
    pub name: GoalName,
    pub clause: Clause,
    pub parent: Option<Index>,
    /// The process that made it. The conjecture and the cases of an induction have none.
    pub origin: Option<Process>,
    /// The parent's variables that the process removed.
    pub eliminated: Substitution,
    /// What it and its ancestors say about the types of its variables.
    pub facts: Vec<Term>,
    pub advice: Rc<Advice>,
    pub hints: Option<Rc<dyn Hints>>,
    /// The first goal on the way here, since the last induction, that simplification declined.
    pub checkpoint: Option<Index>,
    /// Processes whose step on this goal was taken back.
    pub barred: Vec<Process>,
    pub is_tested: bool,
    pub falsified_by: Option<Assignment>,
}

pub(super) fn variables_of(clause: &[Term]) -> Set<Symbol> {
    let mut found = Set::default();
    clause.iter().for_each(|literal| literal.add_variables(&mut found));
    found
}

/// A goal and its ancestors, nearest first.
pub(super) fn lineage(goals: &[Goal], index: Index) -> impl Iterator<Item = Index> {
    core::iter::successors(Some(index), |&index| goals[index].parent)
}

/// The lineage as far as the case of the last induction.
pub(super) fn history(goals: &[Goal], index: Index) -> impl Iterator<Item = &Goal> {
    let earlier = |goal: &&Goal| goal.origin.and(goal.parent).map(|parent| &goals[parent]);
    core::iter::successors(Some(&goals[index]), earlier)
}
