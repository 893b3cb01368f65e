//! The connectives: making them and taking them apart.

use super::{Term, known::*};
use crate::value::Value;
use alloc::vec::Vec;

impl Term {
    pub fn nil() -> Term {
        Term::constant(false)
    }

    pub fn t() -> Term {
        Term::constant(true)
    }

    pub fn is_nil(&self) -> bool {
        matches!(self.as_constant(), Some(Value::Nil))
    }

    pub fn is_t(&self) -> bool {
        matches!(self.as_constant(), Some(Value::T))
    }

    /// Whether a constant counts as true.
    pub fn truth(&self) -> Option<bool> {
        self.as_constant().map(|value| !value.is_nil())
    }

    pub fn branch(test: Term, then: Term, otherwise: Term) -> Term {
        Term::call(IF, [test, then, otherwise])
    }

    pub fn equal(left: Term, right: Term) -> Term {
        Term::call(EQUAL, [left, right])
    }

    pub fn implies(hypothesis: Term, conclusion: Term) -> Term {
        if hypothesis.is_t() { conclusion } else { Term::call(IMPLIES, [hypothesis, conclusion]) }
    }

    pub fn and(conjuncts: impl IntoIterator<Item = Term>) -> Term {
        let conjuncts: Vec<Term> = conjuncts.into_iter().filter(|term| !term.is_t()).collect();
        let join = |rest, first| Term::branch(first, rest, Term::nil());
        conjuncts.into_iter().rev().reduce(join).unwrap_or_else(Term::t)
    }

    pub fn or(disjuncts: impl IntoIterator<Item = Term>) -> Term {
        let disjuncts: Vec<Term> = disjuncts.into_iter().filter(|term| !term.is_nil()).collect();
        let join = |rest, first: Term| Term::branch(first.clone(), first, rest);
        disjuncts.into_iter().rev().reduce(join).unwrap_or_else(Term::nil)
    }

    /// The opposite as a truth value: the negation of `(not p)` is `p`.
    pub fn negated(&self) -> Term {
        match (self.truth(), self.as_negation()) {
            (Some(truth), _) => Term::constant(!truth),
            (_, Some(inner)) => inner.clone(),
            _ => Term::call(NOT, [self.clone()]),
        }
    }

    pub fn as_negation(&self) -> Option<&Term> {
        match self.as_call()? {
            (NOT, [inner]) => Some(inner),
            (IF, [inner, then, otherwise]) if then.is_nil() && otherwise.is_t() => Some(inner),
            _ => None,
        }
    }

    /// The term under any negations, and whether their number is even.
    pub fn signed_atom(&self) -> (&Term, bool) {
        let (mut atom, mut positive) = (self, true);
        while let Some(inner) = atom.as_negation() {
            (atom, positive) = (inner, !positive);
        }
        (atom, positive)
    }

    pub fn as_equality(&self) -> Option<(&Term, &Term)> {
        match self.as_call()? {
            (EQUAL, [left, right]) => Some((left, right)),
            _ => None,
        }
    }

    /// Terms that are all true just when this one is.
    pub fn conjuncts(&self) -> Vec<Term> {
        let (mut found, mut pending) = (Vec::new(), alloc::vec![self.clone()]);
        while let Some(term) = pending.pop() {
            let (atom, positive) = term.signed_atom();
            match (atom.as_call(), positive) {
                (Some((IF, [test, then, otherwise])), true) if otherwise.is_nil() => {
                    pending.extend([then.clone(), test.clone()]);
                }
                (Some((IF, [test, then, otherwise])), true) if then.is_nil() => {
                    pending.extend([otherwise.clone(), test.negated()]);
                }
                (Some((IF, [test, then, otherwise])), false) if then == test || then.is_t() => {
                    pending.extend([otherwise.negated(), test.negated()]);
                }
                (Some((IF, [test, then, otherwise])), false) if otherwise.is_t() => {
                    pending.extend([then.negated(), test.clone()]);
                }
                (Some((IMPLIES, [hypothesis, conclusion])), false) => {
                    pending.extend([conclusion.negated(), hypothesis.clone()]);
                }
                _ if atom.truth() == Some(positive) => {}
                (_, true) => found.push(atom.clone()),
                (_, false) => found.push(atom.negated()),
            }
        }
        found
    }
}
