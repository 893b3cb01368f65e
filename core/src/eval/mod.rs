//! Running terms.

use crate::term::{FunctionId, Term};
use crate::value::{Symbol, Value};
use crate::world::World;

/// Why there is no value.
#[derive(Clone, Debug)]
pub enum Stop {
    OutOfFuel,
    /// The logic does not say what this call returns.
    Unspecified(FunctionId),
}

/// Evaluates in one world, compiling each function when it is first called.
pub struct Evaluator {}

impl Evaluator {
    /// Gives the values that the logic defines: guards are not checked.
    pub fn new(_world: &World) -> Evaluator {
        Evaluator {}
    }

    pub fn apply(
        &mut self,
        f: FunctionId,
        _arguments: &[Value],
        _fuel: u64,
    ) -> Result<Value, Stop> {
        Err(Stop::Unspecified(f))
    }

    pub fn evaluate(
        &mut self,
        _term: &Term,
        _bindings: &[(Symbol, Value)],
        _fuel: u64,
    ) -> Result<Value, Stop> {
        Err(Stop::OutOfFuel)
    }
}
