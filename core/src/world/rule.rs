//! Rules, in the shapes in which the prover uses them. `simplify` makes them from theorems.

use super::RuneId;
use crate::term::known::{EQUAL, NEGATE, PLUS, TIMES};
use crate::term::{FunctionId, Term, TypeSet};
use crate::value::Symbol;
use alloc::{rc::Rc, vec::Vec};

/// The rules that a call of one function can trigger, oldest first.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub executable: Option<RuneId>,
    /// Newest first. Worlds share this list, as it grows with every theorem about the function.
    pub rewrites: rpds::List<Indexed>,
    pub linear: Vec<Rc<Linear>>,
    pub prescriptions: Vec<Rc<Prescription>>,
    pub forward: Vec<Rc<Forward>>,
    pub recognizers: Vec<Recognizer>,
    pub eliminations: Vec<Rc<Elimination>>,
    pub generalizations: Vec<Rc<Generalization>>,
    pub inductions: Vec<Rc<Induction>>,
    pub congruences: Vec<Congruence>,
    /// For an equivalence relation, those that it refines, itself included.
    pub coarsenings: Vec<FunctionId>,
}

/// A rewrite rule with a key, by which a long list of them is scanned quickly.
#[derive(Debug)]
pub struct Indexed {
    /// The function that the first argument must call, unless it is a constant.
    pub first: Option<FunctionId>,
    rule: Rewrite,
}

impl From<Rewrite> for Indexed {
    fn from(rule: Rewrite) -> Indexed {
        // Equations and arithmetic also match in other arrangements.
        let is_rigid = |function: &FunctionId| !matches!(*function, EQUAL | PLUS | TIMES | NEGATE);
        let first = rule.left.function().filter(is_rigid).and(rule.left.arguments().first());
        Indexed { first: first.and_then(Term::function).filter(is_rigid), rule }
    }
}

impl core::ops::Deref for Indexed {
    type Target = Rewrite;

    fn deref(&self) -> &Rewrite {
        &self.rule
    }
}

/// `hypotheses` imply `(equivalence left right)`.
#[derive(Debug)]
pub struct Rewrite {
    pub rune: RuneId,
    pub hypotheses: Vec<Term>,
    pub equivalence: FunctionId,
    pub left: Term,
    pub right: Term,
    pub backchain_limit: Option<usize>,
    /// A permutative rule fires only if it moves a smaller term forward in one of these pairs.
    pub loop_stoppers: Vec<(Symbol, Symbol)>,
    pub definition: Option<Definition>,
}

/// What decides whether a definition is worth opening.
#[derive(Clone, Debug, Default)]
pub struct Definition {
    /// Empty unless it is recursive.
    pub clique: Vec<FunctionId>,
    pub controllers: Vec<bool>,
}

/// `hypotheses` imply `conclusion`, an inequality worth knowing when `trigger` is in play.
#[derive(Debug)]
pub struct Linear {
    pub rune: RuneId,
    pub hypotheses: Vec<Term>,
    pub conclusion: Term,
    pub trigger: Term,
}

/// `hypotheses` imply that `term` is in `types` or equals one of `arguments`.
#[derive(Debug)]
pub struct Prescription {
    pub rune: RuneId,
    pub hypotheses: Vec<Term>,
    pub term: Term,
    pub types: TypeSet,
    pub arguments: Vec<Symbol>,
}

#[derive(Debug)]
pub struct Forward {
    pub rune: RuneId,
    pub trigger: Term,
    pub hypotheses: Vec<Term>,
    pub conclusions: Vec<Term>,
}

/// The types that a predicate's argument can have when the predicate is true, and when false.
#[derive(Clone, Copy, Debug)]
pub struct Recognizer {
    pub rune: RuneId,
    pub when_true: TypeSet,
    pub when_false: TypeSet,
}

/// `hypotheses` imply that `constructor`, which holds the `destructors`, equals `variable`.
#[derive(Debug)]
pub struct Elimination {
    pub rune: RuneId,
    pub hypotheses: Vec<Term>,
    pub constructor: Term,
    pub variable: Symbol,
    pub destructors: Vec<Term>,
}

/// A fact to keep when an instance of `term` is replaced by a variable.
#[derive(Debug)]
pub struct Generalization {
    pub rune: RuneId,
    pub term: Term,
    pub formula: Term,
}

/// An instance of `pattern` suggests the inductions that `scheme` does, or without one, the
/// induction that follows the function's own recursion.
#[derive(Debug)]
pub struct Induction {
    pub rune: RuneId,
    pub pattern: Term,
    pub condition: Term,
    pub scheme: Option<Term>,
}

/// Replacing the argument by an `inner`-equivalent one keeps the call `outer`-equivalent.
#[derive(Clone, Copy, Debug)]
pub struct Congruence {
    pub rune: RuneId,
    pub argument: usize,
    pub inner: FunctionId,
    pub outer: FunctionId,
}
