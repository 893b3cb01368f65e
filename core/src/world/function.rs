//! What the world knows about a function, apart from its rules.

use crate::term::{FunctionId, Term};
use crate::value::Symbol;
use alloc::vec::Vec;

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Symbol,
    pub formals: Vec<Symbol>,
    /// As translated, with its `let`s. Primitives and constrained functions have none.
    pub body: Option<Term>,
    /// The body with each `mbe` read as its `:exec` part, if it has any. Only its guards are used.
    pub executable: Option<Term>,
    pub guard: Term,
    /// The guard is an input contract, as in `definec`: outside it the value is unspecified, and
    /// is not that of the body.
    pub has_contract: bool,
    /// It is proved that, under the guard, every call in the body (or in `executable`) and in the
    /// guard satisfies its own guard. The evaluator relies on this to skip checks.
    pub guards_verified: bool,
    /// In `:program` mode: it can be run, but the logic knows nothing of it.
    pub is_program: bool,
    pub is_library: bool,
    /// How many values it returns with `mv`.
    pub outputs: usize,
    pub recursion: Option<Recursion>,
}

/// The fact that a recursive function terminates, which justifies induction.
#[derive(Clone, Debug)]
pub struct Recursion {
    /// The functions that were defined together, this one included.
    pub clique: Vec<FunctionId>,
    /// For each formal, whether termination depends on it. Induction is free to give the other
    /// formals any values, so leaving one out is unsound.
    pub measured: Vec<bool>,
}

impl Function {
    /// A function about which nothing is known.
    pub fn new(name: Symbol, formals: Vec<Symbol>) -> Function {
        Function {
            name,
            formals,
            body: None,
            executable: None,
            guard: Term::t(),
            has_contract: false,
            guards_verified: false,
            is_program: false,
            is_library: false,
            outputs: 1,
            recursion: None,
        }
    }
}
