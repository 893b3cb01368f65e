//! Hints, as the waterfall applies them. `command` makes them from what the user wrote.

use super::{GoalName, Process};
use crate::simplify::Expansion;
use crate::syntax::Result;
use crate::term::{Clause, FunctionId, Substitution, Term};
use crate::world::{Theory, World};
use alloc::{rc::Rc, vec::Vec};

/// All terms are free of `let`s. A field that is `None` or empty changes nothing.
#[derive(Clone, Default)]
pub struct Hint {
    pub uses: Vec<Lemma>,
    pub by: Option<Lemma>,
    pub cases: Vec<Term>,
    /// The term `t` means: induct at once, on whatever the goal suggests.
    pub induct: Option<Term>,
    pub expand: Vec<Expansion>,
    pub theory: Option<Theory>,
    pub hands_off: Option<Vec<FunctionId>>,
    pub do_not: Option<Vec<Process>>,
    pub do_not_induct: Option<bool>,
    pub nonlinear: Option<bool>,
    pub backtrack: Option<Rc<dyn Backtrack>>,
}

/// An instance of a theorem. The waterfall trusts `formula` once it has proved `obligations`.
#[derive(Clone, Debug)]
pub struct Lemma {
    pub formula: Term,
    pub obligations: Vec<Term>,
}

/// What a computed hint can see.
pub struct Situation<'a> {
    pub world: &'a World,
    pub name: &'a GoalName,
    pub clause: &'a [Term],
    /// Each goal is offered twice: on arrival, and if simplification declines it, again with this set.
    pub stable_under_simplification: bool,
    /// What the goal and its ancestors know about the types of its variables.
    pub facts: &'a [Term],
    /// The variables that ancestors lost, with the terms that replaced them.
    pub eliminated: &'a Substitution,
}

/// The hints that are still to be used, on a goal and its descendants.
pub trait Hints {
    /// The hint for this goal, if there is one, and the hints that then remain.
    fn select(&self, goal: &Situation) -> Result<Option<(Hint, Rc<dyn Hints>)>>;
}

pub trait Backtrack {
    /// A hint with which to try the goal again, if the step is to be discarded.
    fn review(
        &self,
        goal: &Situation,
        process: Process,
        children: &[Clause],
    ) -> Result<Option<Hint>>;
}
