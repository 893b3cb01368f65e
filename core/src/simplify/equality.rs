//! Rewriting calls of `equal`.

use super::context::Context;
use super::position::Position;
use super::types::recognized;
use crate::term::{Term, TypeSet, known::*};

/// The parts of an explicit pair.
fn parts(term: &Term) -> Option<[Term; 2]> {
    match term.as_call() {
        Some((CONS, [first, rest])) => Some([first.clone(), rest.clone()]),
        _ => (term.as_constant()?.as_cons())
            .map(|(first, rest)| [first, rest].map(|part| Term::constant(part.clone()))),
    }
}

/// Whether `whole` is built by `cons` around `part`, and so is larger.
fn encloses(whole: &Term, part: &Term) -> bool {
    whole.function() == Some(CONS)
        && whole.depth() > part.depth()
        && whole.arguments().iter().any(|inner| inner == part || encloses(inner, part))
}

/// Whether `part` is `whole` under one or more `car`s and `cdr`s.
fn selects(part: &Term, whole: &Term) -> bool {
    matches!(part.as_call(), Some((CAR | CDR, [inner])) if inner == whole || selects(inner, whole))
}

fn is_built_in_test(term: &Term) -> bool {
    term.function().is_some_and(|f| f == EQUAL || f == LESS || recognized(f).is_some())
}

impl Context<'_> {
    /// The steps that come before the user's rules.
    pub fn rewrite_equality(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        for (one, other) in [(left, right), (right, left)] {
            if other.is_nil() {
                let test = self.retest(one, at.negated());
                return Some(self.negation(test, at));
            }
            if other.is_t() && self.is_of_type(one, TypeSet::BOOLEAN) {
                return Some(one.clone());
            }
            if encloses(one, other)
                || (selects(one, other) && self.is_of_type(other, TypeSet::CONS))
            {
                return Some(Term::nil());
            }
            if let Some(test) = one.as_negation() {
                let is = |value| Term::equal(other.clone(), value);
                let cases = Term::branch(test.clone(), is(Term::nil()), is(Term::t()));
                return Some(self.rewrite_again(&cases, at));
            }
            if is_built_in_test(one) && self.is_of_type(other, TypeSet::BOOLEAN) {
                let cases =
                    Term::branch(one.clone(), other.clone(), Term::call(NOT, [other.clone()]));
                return Some(self.rewrite_again(&cases, at));
            }
        }
        if let (Some([first, rest]), Some([other_first, other_rest])) = (parts(left), parts(right))
        {
            let firsts = self.compare(first, other_first, at);
            if firsts.is_nil() {
                return Some(firsts);
            }
            let rests = self.compare(rest, other_rest, at);
            return Some(self.branch(firsts, rests, Term::nil(), at));
        }
        self.cancel_in_equality(left, right, at)
    }

    /// A term that was rewritten for its value may simplify further as a test.
    fn retest(&mut self, term: &Term, at: Position) -> Term {
        match term.function() {
            Some(IF | NOT) => self.rewrite_again(term, at),
            _ => self.rewrite_call(term, at),
        }
    }

    fn compare(&mut self, left: Term, right: Term, at: Position) -> Term {
        let position = at.hope.map_or(Position::TEST, Position::hoping);
        let result = self.rewrite_deeper(&Term::equal(left, right), position);
        // The caller may need the value itself, and not just its truth.
        if at.is_test() || self.is_of_type(&result, TypeSet::BOOLEAN) {
            result
        } else {
            Term::branch(result, Term::t(), Term::nil())
        }
    }

    /// The steps that come after the user's rules.
    pub fn decide_equality(&mut self, left: &Term, right: &Term, at: Position) -> Option<bool> {
        let (pair, other) =
            if right.function() == Some(CONS) { (right, left) } else { (left, right) };
        let Some((CONS, [first, rest])) = pair.as_call() else {
            return self.decide_numeric_equality(left, right, at.hope);
        };
        if !self.is_of_type(other, TypeSet::CONS) {
            return None;
        }
        let shown = self.trail.len();
        let mut truth = Some(true);
        for (selector, part) in [(CAR, first), (CDR, rest)] {
            let selected = Term::call(selector, [other.clone()]);
            let selected = self.rewrite_call(&selected, Position::VALUE);
            match self.compare(part.clone(), selected, Position::TEST).truth() {
                Some(false) => return Some(false),
                Some(true) => {}
                None => truth = None,
            }
        }
        if truth.is_none() {
            self.trail.truncate(shown);
        }
        truth
    }
}
