//! Clauses: the form in which the prover keeps its goals.

use super::{Term, known::IMPLIES};
use alloc::vec::Vec;

/// A disjunction of `let`-free literals. The last is shown as the conclusion, and the negations of
/// the others as hypotheses.
pub type Clause = Vec<Term>;

/// Splits off the hypotheses of a `let`-free formula, and does nothing more.
pub fn clause_of(formula: &Term) -> Clause {
    let (mut clause, mut conclusion) = (Vec::new(), formula);
    while let Some((IMPLIES, [hypothesis, rest])) = conclusion.as_call() {
        clause.extend(hypothesis.conjuncts().iter().map(Term::negated));
        conclusion = rest;
    }
    clause.push(conclusion.clone());
    clause
}

pub fn formula_of(clause: &[Term]) -> Term {
    match clause {
        [] => Term::nil(),
        [rest @ .., last] => Term::implies(Term::and(rest.iter().map(Term::negated)), last.clone()),
    }
}
