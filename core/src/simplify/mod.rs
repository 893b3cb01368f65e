//! Type reasoning, rewriting and arithmetic.

use crate::syntax::Result;
use crate::term::{Clause, FunctionId, Term};
use crate::value::Symbol;
use crate::world::{RuleClass, RuneId, World, rule::Definition};
use alloc::vec::Vec;

/// The fields of a rule class that a user may give.
#[derive(Clone, Debug, Default)]
pub struct RuleOptions {
    pub trigger_terms: Vec<Term>,
    pub typed_term: Option<Term>,
    pub backchain_limit: Option<usize>,
    pub loop_stoppers: Option<Vec<(Symbol, Symbol)>>,
    pub definition: Option<Definition>,
    pub pattern: Option<Term>,
    pub condition: Option<Term>,
    pub scheme: Option<Term>,
}

/// Stores `formula`, which the caller has proved, as rules of one class.
pub fn add_rule(
    _world: &mut World,
    _name: &Symbol,
    _class: RuleClass,
    _formula: &Term,
    _options: &RuleOptions,
) -> Result<RuneId> {
    todo!()
}

/// Adds the definition, executable counterpart, induction and inferred type rules of functions
/// that were just admitted together.
pub fn add_definition_rules(_world: &mut World, _clique: &[FunctionId]) {}

/// A call, with the tests that hold wherever it is reached.
#[derive(Clone, Debug)]
pub struct GovernedCall {
    pub tests: Vec<Term>,
    pub call: Term,
}

/// The calls that `function` makes to `clique`, without `let`s. The tests include its input
/// contract. Induction relies on termination having been proved for just these.
pub fn recursive_calls(
    _world: &World,
    _function: FunctionId,
    _clique: &[FunctionId],
) -> Vec<GovernedCall> {
    todo!()
}

/// Simplifies a clause until nothing changes, within about `steps`. No clauses means proved.
pub fn simplify_fully(_world: &World, _clause: &[Term], _steps: u64) -> Vec<Clause> {
    todo!()
}
