//! Looking for counterexamples.

use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::vec::Vec;

pub type Assignment = Vec<(Symbol, Value)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A few dozen small trials, well under a millisecond: for every checkpoint and audit.
    Glance,
    /// The user's number of trials.
    Sample,
    /// Every method, including the costly ones: for when a proof has failed.
    Search,
}

#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Each variable with the type it was drawn from, as a user would write it.
    pub type_alist: Vec<(Symbol, Value)>,
    pub tried: u32,
    pub satisfying: u32,
    pub unique: u32,
    pub witnesses: Vec<Assignment>,
    /// Assignments under which every literal evaluated to `nil`.
    pub falsifying: Vec<Assignment>,
}

/// Tests clauses in one world, keeping compiled code between them.
pub struct Tester {}

impl Tester {
    pub fn new(_world: &World) -> Tester {
        Tester {}
    }

    /// `facts` are what earlier goals knew about the clause's variables. They only guide sampling.
    pub async fn test(&mut self, _clause: &[Term], _facts: &[Term], _effort: Effort) -> Findings {
        Findings::default()
    }

    /// Completes `start` to a counterexample to `conjecture` and shrinks it. If it is none, tries
    /// a few assignments near it.
    pub async fn confirm(
        &mut self,
        _conjecture: &Term,
        _start: &Assignment,
    ) -> Option<Counterexample> {
        None
    }
}

/// An assignment under which the user's own conjecture evaluated to `nil`.
#[derive(Clone, Debug)]
pub struct Counterexample(Assignment);

impl Counterexample {
    pub fn assignment(&self) -> &Assignment {
        &self.0
    }
}
