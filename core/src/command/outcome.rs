//! What became of a form. Words for it come later, in `report`.

use crate::syntax::Error;
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::waterfall::Attempt;
use crate::world::World;
use alloc::{boxed::Box, string::String, vec::Vec};

#[derive(Clone)]
pub struct Outcome {
    pub result: Result<Success, Failure>,
    /// What the form defines, or was meant to.
    pub name: Option<Symbol>,
    pub notes: Vec<String>,
    /// What the form printed.
    pub output: String,
    /// The last proof or test of a claim that the form made, if the form was accepted.
    pub proof: Option<Proof>,
    /// Those of its proofs that needed lemma discovery, if it was accepted.
    pub discovered: Vec<Proof>,
    /// The axioms and skipped proofs that the result rests on.
    pub assumptions: Vec<Symbol>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Success {
    Admitted,
    Proved,
    /// Tested, checked or assumed, but not proved.
    Passed,
    Value(Value),
}

#[derive(Clone)]
pub struct Failure {
    pub cause: Cause,
    pub error: Error,
    /// The proof or test that failed. It is `Refuted` if there is a counterexample.
    pub proof: Option<Box<Proof>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Falsified,
    /// A proof failed and testing found no counterexample.
    Unproved,
    OutOfSteps,
    Mistake,
}

/// An attempt on one conjecture, with the world in which its terms have their meaning.
#[derive(Clone)]
pub struct Proof {
    pub world: World,
    pub title: String,
    pub conjecture: Term,
    pub attempt: Attempt,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure { cause: Cause::Mistake, error, proof: None }
    }
}
