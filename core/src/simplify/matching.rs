//! Matching the left side of a rule, up to the order and grouping of sums and products.

use super::arithmetic::Polynomial;
use super::context::Context;
use crate::collections::Arrange;
use crate::term::{FunctionId, Substitution, Term, known::*};
use alloc::vec::Vec;

/// The ways of dividing operands that one match may try.
const TRIES: u32 = 200;

impl Context<'_> {
    pub fn matching(&mut self, pattern: &Term, term: &Term) -> Option<Substitution> {
        let mut pairs = pattern.arguments().iter().zip(term.arguments());
        if !matches!(pattern.function(), Some(EQUAL | PLUS | TIMES))
            && pairs.any(|(pattern, term)| clashes(pattern, term))
        {
            return None;
        }
        let mut bindings = Substitution::default();
        if bindings.unify(pattern, term) {
            return Some(bindings);
        }
        let mut search = Search { bindings, tries: TRIES };
        let has_arithmetic = pattern.has_arithmetic() && term.has_arithmetic();
        (has_arithmetic && search.solve(&[(pattern.clone(), term.clone())]))
            .then_some(search.bindings)
    }
}

/// A quick test that most rules fail.
fn clashes(pattern: &Term, term: &Term) -> bool {
    pattern.function().is_some_and(|function| {
        !term.is_constant() && term.function() != Some(function) && !is_arithmetic(pattern)
    })
}

fn is_arithmetic(term: &Term) -> bool {
    matches!(term.function(), Some(PLUS | TIMES | NEGATE))
}

fn operands(operator: FunctionId, term: &Term, found: &mut Vec<Term>) {
    match term.as_call() {
        Some((function, parts)) if function == operator => {
            parts.iter().for_each(|part| operands(operator, part, found));
        }
        _ => found.push(term.clone()),
    }
}

struct Search {
    bindings: Substitution,
    tries: u32,
}

impl Search {
    /// Matches every pair, or leaves the bindings as they were.
    fn solve(&mut self, pairs: &[(Term, Term)]) -> bool {
        // Arithmetic comes last, when most of its variables are bound.
        let Some(index) = (0..pairs.len()).min_by_key(|&index| is_arithmetic(&pairs[index].0))
        else {
            return true;
        };
        let (pattern, term) = &pairs[index];
        let rest = [&pairs[..index], &pairs[index + 1..]].concat();
        let mark = self.bindings.0.len();
        let solved = match (pattern.as_call(), term.as_call()) {
            _ if is_arithmetic(pattern) && is_arithmetic(term) && self.bindings.covers(pattern) => {
                let instance = Polynomial::of(&pattern.substitute(&self.bindings));
                instance == Polynomial::of(term) && self.solve(&rest)
            }
            (Some((f @ (PLUS | TIMES), _)), Some((g, _))) if f == g => {
                let (mut patterns, mut terms) = (Vec::new(), Vec::new());
                operands(f, pattern, &mut patterns);
                operands(f, term, &mut terms);
                patterns.arrange_by_key(Term::is_variable);
                self.divide(f, &patterns, &terms, &rest)
            }
            (Some((f, patterns)), Some((g, terms))) if f == g => {
                let with = |terms: &mut dyn Iterator<Item = &Term>| -> Vec<(Term, Term)> {
                    let inner = patterns.iter().cloned().zip(terms.cloned());
                    inner.chain(rest.iter().cloned()).collect()
                };
                self.solve(&with(&mut terms.iter()))
                    || (f == EQUAL && self.solve(&with(&mut terms.iter().rev())))
            }
            _ => self.bindings.unify(pattern, term) && self.solve(&rest),
        };
        if !solved {
            self.bindings.0.truncate(mark);
        }
        solved
    }

    /// Gives each pattern one operand, and the last all that are left.
    fn divide(
        &mut self,
        operator: FunctionId,
        patterns: &[Term],
        terms: &[Term],
        rest: &[(Term, Term)],
    ) -> bool {
        let with = |pattern: &Term, term: Term| [rest, &[(pattern.clone(), term)]].concat();
        match patterns {
            _ if terms.len() < patterns.len() => false,
            [last] => {
                let join = |rest, first| Term::call(operator, [first, rest]);
                let joined = terms.iter().cloned().rev().reduce(join);
                joined.is_some_and(|joined| self.solve(&with(last, joined)))
            }
            [first, others @ ..] => (0..terms.len()).any(|index| {
                self.tries = self.tries.saturating_sub(1);
                let left = [&terms[..index], &terms[index + 1..]].concat();
                self.tries > 0
                    && !clashes(first, &terms[index])
                    && self.divide(operator, others, &left, &with(first, terms[index].clone()))
            }),
            [] => false,
        }
    }
}
