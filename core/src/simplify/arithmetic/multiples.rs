//! Sums of known multiples: if `g` divides `b` and `a - b`, it divides `a`.

use super::divisibility::without;
use super::polynomial::Polynomial;
use crate::simplify::context::{Context, Parents};
use crate::term::{Term, TypeSet, known::*};
use crate::value::Rational;
use alloc::vec::Vec;

const MOST_FACTS: usize = 4;
const MOST_SUBTRACTIONS: usize = 3;

type Known = (Polynomial, Parents);

impl Context<'_> {
    /// Whether `number` is a sum of integer multiples of sums and products known to be integers.
    pub fn is_made_of_integers(&mut self, number: &Term) -> bool {
        let known = self.known_polynomials(TypeSet::INTEGER, |term| {
            let is_compound = matches!(term.function(), Some(PLUS | TIMES));
            let is_fraction = |part: &Term| match part.as_constant() {
                Some(value) => !value.is_integer(),
                None => part.function() == Some(RECIPROCAL),
            };
            (is_compound && term.subterms().any(is_fraction)).then_some(term)
        });
        !known.is_empty()
            && self.is_of_type(number, TypeSet::NUMBER)
            && self.is_combination(&Polynomial::of(number), &known, MOST_SUBTRACTIONS)
    }

    /// Whether `dividend` is a sum of integer multiples of terms that `divisor` is known to divide.
    pub fn is_made_of_multiples(&mut self, dividend: &Term, divisor: &Term) -> bool {
        let mut known = self.known_polynomials(TypeSet::ZERO, |term| match term.as_call() {
            Some((MOD, [multiple, modulus])) if modulus == divisor => Some(multiple),
            _ => None,
        });
        if known.is_empty() {
            return false;
        }
        known.push((Polynomial::of(divisor), 0));
        self.is_combination(&spelled_out(dividend), &known, MOST_SUBTRACTIONS)
    }

    fn known_polynomials(
        &self,
        types: TypeSet,
        subject: impl Fn(&Term) -> Option<&Term>,
    ) -> Vec<Known> {
        let facts = self.facts.iter().rev();
        let facts = facts.filter(|it| it.parents & self.ignored() == 0 && it.types.within(types));
        let known = facts.filter_map(|it| Some((spelled_out(subject(&it.term)?), it.parents)));
        known.take(MOST_FACTS).collect()
    }

    /// Cancels one summand of `rest` at a time, by subtracting an integer multiple of a known one.
    fn is_combination(&mut self, rest: &Polynomial, known: &[Known], depth: usize) -> bool {
        let Some((monomial, coefficient)) = rest.0.iter().next_back() else { return true };
        if depth == 0 || !self.spend(known.len() as u64) {
            return false;
        }
        for (polynomial, parents) in known {
            for (unit, scale) in &polynomial.0 {
                let times: Rational = coefficient / scale;
                if times.is_int()
                    && let Some(others) = without(monomial, unit)
                    && self.is_of_type(&others.term(), TypeSet::INTEGER)
                    && let Some(multiple) = Polynomial::single(others, -times).times(polynomial)
                    && self.is_combination(&rest.clone().plus(multiple), known, depth - 1)
                {
                    self.touched |= parents;
                    return true;
                }
            }
        }
        false
    }
}

/// A remainder is its dividend less a multiple of its divisor.
fn spelled_out(term: &Term) -> Polynomial {
    let Some((MOD, [dividend, divisor])) = term.as_call() else { return Polynomial::of(term) };
    let quotient = Term::call(FLOOR, term.arguments());
    Polynomial::difference(dividend, &Term::call(TIMES, [divisor.clone(), quotient]))
}
