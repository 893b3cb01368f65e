//! Polynomials with rational coefficients. A factor stands for the number that arithmetic makes of
//! its term, which is zero if the term is no number.

use crate::collections::Arrange;
use crate::term::{Term, known::*};
use crate::value::{Rational, Value};
use alloc::{collections::BTreeMap, vec, vec::Vec};
use core::cmp::Ordering;

/// A product that would have more summands than this is left as it is.
const MOST_SUMMANDS: usize = 400;
const HIGHEST_POWER: i64 = 8;

/// Sorted factors, with repeats.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial(pub Vec<Term>);

impl Ord for Monomial {
    fn cmp(&self, other: &Monomial) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.cmp(&other.0))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Monomial) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Monomial {
    pub fn times(&self, other: &Monomial) -> Monomial {
        let mut factors = [&self.0[..], &other.0].concat();
        factors.arrange();
        Monomial(factors)
    }

    pub fn term(&self) -> Term {
        let join = |rest, first| Term::call(TIMES, [first, rest]);
        self.0.iter().cloned().rev().reduce(join).unwrap_or_else(|| Term::constant(1))
    }
}

/// No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(pub BTreeMap<Monomial, Rational>);

impl Polynomial {
    pub fn constant(value: Rational) -> Polynomial {
        Polynomial::single(Monomial::default(), value)
    }

    pub fn single(monomial: Monomial, coefficient: Rational) -> Polynomial {
        let mut polynomial = Polynomial::default();
        polynomial.add(monomial, coefficient);
        polynomial
    }

    pub fn factor(term: &Term) -> Polynomial {
        Polynomial::single(Monomial(vec![term.clone()]), Rational::ONE)
    }

    pub fn of(term: &Term) -> Polynomial {
        let whole = || Polynomial::factor(term);
        if let Some(value) = term.as_constant() {
            return match value.as_rational() {
                Some(number) => Polynomial::constant(number),
                None if value.is_number() => whole(),
                None => Polynomial::default(),
            };
        }
        match term.as_call() {
            Some((PLUS, [left, right])) => Polynomial::of(right).plus(Polynomial::of(left)),
            Some((NEGATE, [inner])) => Polynomial::of(inner).scaled(&Rational::NEG_ONE),
            Some((FIX, [inner])) => Polynomial::of(inner),
            Some((IF, [test, number, zero]))
                if matches!(test.as_call(), Some((ACL2_NUMBERP, [same])) if same == number)
                    && zero.as_constant() == Some(&Value::Small(0)) =>
            {
                Polynomial::of(number)
            }
            Some((TIMES, [left, right])) => {
                Polynomial::of(left).times(&Polynomial::of(right)).unwrap_or_else(whole)
            }
            Some((RECIPROCAL, [inner])) => Polynomial::of(inner).reciprocal().unwrap_or_else(whole),
            Some((EXPT, [base, power])) => match power.as_constant().and_then(Value::as_small) {
                Some(power @ 0..=HIGHEST_POWER) => {
                    let (base, one) = (Polynomial::of(base), Polynomial::constant(Rational::ONE));
                    (0..power)
                        .try_fold(one, |product, _| product.times(&base))
                        .unwrap_or_else(whole)
                }
                _ => whole(),
            },
            _ => whole(),
        }
    }

    /// `left` less `right`.
    pub fn difference(left: &Term, right: &Term) -> Polynomial {
        Polynomial::of(left).plus(Polynomial::of(right).scaled(&Rational::NEG_ONE))
    }

    pub fn add(&mut self, monomial: Monomial, coefficient: Rational) {
        let sum = self.0.remove(&monomial).unwrap_or(Rational::ZERO) + coefficient;
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    pub fn plus(mut self, other: Polynomial) -> Polynomial {
        other.0.into_iter().for_each(|(monomial, coefficient)| self.add(monomial, coefficient));
        self
    }

    /// `factor` is not zero.
    pub fn scaled(mut self, factor: &Rational) -> Polynomial {
        self.0.values_mut().for_each(|coefficient| *coefficient *= factor);
        self
    }

    pub fn times(&self, other: &Polynomial) -> Option<Polynomial> {
        if self.0.len() * other.0.len() > MOST_SUMMANDS {
            return None;
        }
        let mut product = Polynomial::default();
        for (left, one) in &self.0 {
            for (right, another) in &other.0 {
                product.add(left.times(right), one * another);
            }
        }
        Some(product)
    }

    /// The reciprocal of a product is the product of the reciprocals, even if one is of zero.
    fn reciprocal(&self) -> Option<Polynomial> {
        let mut summands = self.0.iter();
        let (monomial, coefficient) = match (summands.next(), summands.next()) {
            (None, _) => return Some(Polynomial::default()),
            (Some(only), None) => only,
            _ => return None,
        };
        let scale = Polynomial::constant(Rational::ONE / coefficient);
        monomial.0.iter().try_fold(scale, |product, factor| {
            product.times(&match factor.as_call() {
                Some((RECIPROCAL, [inner])) => Polynomial::of(inner),
                _ => Polynomial::factor(&Term::call(RECIPROCAL, [factor.clone()])),
            })
        })
    }

    pub fn degree(&self) -> usize {
        self.0.keys().next_back().map_or(0, |monomial| monomial.0.len())
    }

    pub fn constant_part(&self) -> Rational {
        self.0.get(&Monomial::default()).cloned().unwrap_or(Rational::ZERO)
    }

    /// The term that is the whole polynomial, if there is one. It need not be a number.
    pub fn lone_factor(&self) -> Option<&Term> {
        let (monomial, coefficient) = self.0.iter().next()?;
        (self.0.len() == 1 && monomial.0.len() == 1 && coefficient.is_one()).then(|| &monomial.0[0])
    }

    /// A sum with its constant first, grouped to the right.
    pub fn term(&self) -> Term {
        let summands = self.0.iter().map(|(monomial, coefficient)| match coefficient {
            _ if monomial.0.is_empty() => Term::constant(coefficient.clone()),
            _ if coefficient.is_one() => monomial.term(),
            _ if *coefficient == Rational::NEG_ONE => Term::call(NEGATE, [monomial.term()]),
            _ => Term::call(TIMES, [Term::constant(coefficient.clone()), monomial.term()]),
        });
        let join = |rest, first| Term::call(PLUS, [first, rest]);
        summands.rev().reduce(join).unwrap_or_else(|| Term::constant(0))
    }

    pub fn unknowns(&self) -> impl Iterator<Item = (&Monomial, &Rational)> {
        self.0.iter().filter(|summand| !summand.0.0.is_empty())
    }

    /// Two sides that compare as this does with zero: the one unknown and a constant, or else two
    /// sums with positive coefficients.
    pub fn solved(self) -> (Polynomial, Polynomial) {
        if let [(monomial, coefficient)] = self.unknowns().collect::<Vec<_>>()[..] {
            let unknown = Polynomial::single(monomial.clone(), Rational::ONE);
            let bound = Polynomial::constant(-self.constant_part() / coefficient);
            return if *coefficient > Rational::ZERO { (unknown, bound) } else { (bound, unknown) };
        }
        let (positive, negative) = self.0.into_iter().partition(|pair| pair.1 > Rational::ZERO);
        (Polynomial(positive), Polynomial(negative).scaled(&Rational::NEG_ONE))
    }
}
