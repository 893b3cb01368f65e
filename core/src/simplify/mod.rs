//! Type reasoning, rewriting and arithmetic.

use crate::collections::Set;
mod calls;
mod clausify;
mod rules;
mod subsume;
mod types;

pub use calls::{GovernedCall, recursive_calls};
pub use clausify::clausify;
pub use rules::{RuleOptions, add_rule};
pub use subsume::subsumes;

use crate::term::{Clause, FunctionId, Substitution, Term, TypeSet};
use crate::world::{RuneId, Theory, World};
use alloc::vec::Vec;

/// Adds the definition, executable counterpart, induction and inferred type rules of functions
/// that were just admitted together.
pub fn add_definition_rules(_world: &mut World, _clique: &[FunctionId]) {}

/// Simplifies a clause until nothing changes, within about `steps`. No clauses means proved.
pub fn simplify_fully(_world: &World, _clause: &[Term], _steps: u64) -> Vec<Clause> {
    todo!()
}

/// Calls to open. The variables that `fixed` does not bind (each to itself) match anything.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub pattern: Term,
    pub fixed: Substitution,
}

/// What hints and the waterfall tell the simplifier about one goal.
#[derive(Clone, Default)]
pub struct Options {
    pub theory: Theory,
    pub expand: Vec<Expansion>,
    pub hands_off: Vec<FunctionId>,
    /// Whether a goal that is otherwise stuck is tried with products of its inequalities.
    pub nonlinear: bool,
    /// The calls that suggested the last induction, as they occur in its hypotheses. They stay shut.
    pub induction_hypotheses: Vec<Term>,
    /// The same calls as they occur in its conclusion. They are opened.
    pub induction_conclusions: Vec<Term>,
}

#[derive(Clone, Debug, Default)]
pub struct Simplified {
    /// If they all hold, so does the goal.
    pub children: Vec<Clause>,
    pub rules: Vec<RuneId>,
    /// Variables of the goal that are gone, as terms over the children's variables.
    pub eliminated: Substitution,
}

/// Why the simplifier gave no answer.
#[derive(Clone, Debug)]
pub enum Halt {
    OutOfSteps,
    /// Rewriting went too deep. These rules kept firing.
    Loop(Vec<RuneId>),
}

/// Simplifies clauses in one world, within one budget.
pub struct Simplifier {}

impl Simplifier {
    pub fn new(_world: &World, _steps: u64) -> Simplifier {
        Simplifier {}
    }

    /// The steps taken so far.
    pub fn steps(&self) -> u64 {
        0
    }

    /// Every rule that an answer so far may rest on.
    pub fn rules(&self) -> Set<RuneId> {
        Set::default()
    }

    /// One pass over a clause. `None` means that it is stable.
    pub async fn simplify(
        &mut self,
        _clause: &[Term],
        _options: &Options,
    ) -> core::result::Result<Option<Simplified>, Halt> {
        Ok(None)
    }

    /// The types that `terms` can have when every literal of `clause` is false.
    pub fn types(&mut self, _clause: &[Term], terms: &[Term], _theory: &Theory) -> Vec<TypeSet> {
        terms.iter().map(|_| TypeSet::ALL).collect()
    }
}
