//! Simplifying comparisons of numbers: cancelling what the sides share, and clearing denominators.

use super::normalize::without_factor;
use super::polynomial::Polynomial;
use crate::simplify::context::Context;
use crate::simplify::position::Position;
use crate::term::{Term, TypeSet, known::*};
use crate::value::Rational;

impl Context<'_> {
    pub fn rewrite_less(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        let (left, right) = cancelled(left, right)?;
        let sides = [left, right].map(|side| self.rewrite_normal(&side.term(), Position::VALUE));
        Some(self.rewrite_deeper(&Term::call(LESS, sides), at))
    }

    pub fn cancel_in_equality(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        if gives_value(left, right) || gives_value(right, left) {
            return None;
        }
        let sides = cancelled(left, right)?;
        self.are_numbers(left, right).then(|| self.equation(sides, at))
    }

    /// What is tried on an equation of products once the rules have left it alone.
    pub fn divide_equality(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        let sides = [(left, right), (right, left)];
        let is_divisible = |side: &Term| is_compound(side) || side.function() == Some(RECIPROCAL);
        let is_kept = |(side, value): (&Term, &Term)| {
            gives_value(side, value) && !is_divisible(side) && !side.is_variable()
        };
        if !(is_divisible(left) || is_divisible(right))
            || sides.into_iter().any(is_kept)
            || !self.are_numbers(left, right)
        {
            return None;
        }
        let gap = Polynomial::difference(left, right);
        if let Some(cleared) = self.without_denominator(&gap) {
            return Some(self.equation(cleared.solved(), at));
        }
        // A product is zero just when one of its factors is.
        let first = gap.0.keys().next().filter(|_| gap.0.len() > 1)?;
        let divide = |factor| Some((Polynomial::factor(factor), without_factor(&gap, factor)?));
        let (factor, quotient) = first.0.iter().find_map(divide)?;
        let [vanishes, rest] = [factor, quotient].map(|part| self.equation(part.solved(), at));
        Some(self.branch(vanishes, Term::t(), rest, at))
    }

    fn are_numbers(&mut self, left: &Term, right: &Term) -> bool {
        self.is_of_type(left, TypeSet::NUMBER) && self.is_of_type(right, TypeSet::NUMBER)
    }

    fn equation(&mut self, (left, right): (Polynomial, Polynomial), at: Position) -> Term {
        let sides = [left, right].map(|side| {
            let side = self.number(&side);
            self.rewrite_normal(&side, Position::VALUE)
        });
        self.rewrite_deeper(&Term::call(EQUAL, sides), at)
    }

    /// The polynomial times one of its denominators that is not zero.
    fn without_denominator(&mut self, polynomial: &Polynomial) -> Option<Polynomial> {
        let mut factors = polynomial.0.keys().flat_map(|monomial| &monomial.0);
        let inverse = factors.find(|factor| match factor.as_call() {
            Some((RECIPROCAL, [divisor])) => !divisor.calls(RECIPROCAL) && self.is_nonzero(divisor),
            _ => false,
        })?;
        let divisor = Polynomial::of(&inverse.arguments()[0]);
        polynomial.0.iter().try_fold(Polynomial::default(), |sum, (monomial, coefficient)| {
            let summand = Polynomial::single(monomial.clone(), coefficient.clone());
            Some(sum.plus(without_factor(&summand, inverse).or_else(|| summand.times(&divisor))?))
        })
    }
}

/// Whether an equation gives the value of `side`. It is then of most use as it stands.
fn gives_value(side: &Term, value: &Term) -> bool {
    !side.is_constant() && !is_compound(side) && !value.contains(side)
}

fn is_compound(term: &Term) -> bool {
    matches!(term.function(), Some(PLUS | TIMES | NEGATE))
}

/// The two sides of a comparison, if something can be taken from both.
fn cancelled(left: &Term, right: &Term) -> Option<(Polynomial, Polynomial)> {
    if !is_compound(left) && !is_compound(right) {
        return None;
    }
    let (one, other) = (Polynomial::of(left), Polynomial::of(right));
    let is_shared = one.0.keys().any(|monomial| other.0.contains_key(monomial));
    let has_negative = one.unknowns().chain(other.unknowns()).any(|pair| *pair.1 < Rational::ZERO);
    let difference = one.clone().plus(other.clone().scaled(&Rational::NEG_ONE));
    let is_bound = difference.unknowns().count() == 1;
    let solved = difference.solved();
    ((is_shared || has_negative || is_bound) && solved != (one, other)).then_some(solved)
}
