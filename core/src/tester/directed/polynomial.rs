//! Polynomials with rational coefficients, and constraints that compare them with zero.

use crate::collections::Arrange;
use crate::value::{Integer, Rational};
use alloc::{vec, vec::Vec};
use dashu_int::ops::Gcd;

/// A number in the input, or one that stands for a quotient.
pub type Unknown = usize;

/// The unknowns that are multiplied, in order, each as often as its power.
type Monomial = Vec<Unknown>;

/// Its terms are in order, and no coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(pub Vec<(Monomial, Rational)>);

impl Polynomial {
    pub fn constant(value: Rational) -> Polynomial {
        Polynomial::sum([(Vec::new(), value)])
    }

    pub fn unknown(unknown: Unknown) -> Polynomial {
        Polynomial(vec![(vec![unknown], Rational::ONE)])
    }

    pub fn sum(terms: impl IntoIterator<Item = (Monomial, Rational)>) -> Polynomial {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.arrange_by(|left, right| left.0.cmp(&right.0));
        terms.dedup_by(|next, kept| {
            let is_like = next.0 == kept.0;
            if is_like {
                kept.1 += &next.1;
            }
            is_like
        });
        terms.retain(|term| !term.1.is_zero());
        Polynomial(terms)
    }

    pub fn plus(&self, other: &Polynomial) -> Polynomial {
        Polynomial::sum(self.0.iter().chain(&other.0).cloned())
    }

    pub fn minus(&self, other: &Polynomial) -> Polynomial {
        let negated = other.0.iter().map(|(monomial, factor)| (monomial.clone(), -factor));
        Polynomial::sum(self.0.iter().cloned().chain(negated))
    }

    pub fn scaled(&self, factor: &Rational) -> Polynomial {
        Polynomial::sum(self.0.iter().map(|term| (term.0.clone(), &term.1 * factor)))
    }

    pub fn times(&self, other: &Polynomial) -> Polynomial {
        let product = |left: &(Monomial, Rational), right: &(Monomial, Rational)| {
            let mut monomial = [&left.0[..], &right.0].concat();
            monomial.arrange();
            (monomial, &left.1 * &right.1)
        };
        Polynomial::sum(
            self.0.iter().flat_map(|left| other.0.iter().map(|right| product(left, right))),
        )
    }

    pub fn degree(&self) -> usize {
        self.0.iter().map(|term| term.0.len()).max().unwrap_or(0)
    }

    /// Each occurrence of an unknown.
    pub fn unknowns(&self) -> impl Iterator<Item = Unknown> {
        self.0.iter().flat_map(|term| term.0.iter().copied())
    }

    pub fn mentions(&self, unknown: Unknown) -> bool {
        self.unknowns().any(|other| other == unknown)
    }

    pub fn value(&self, values: &[Rational]) -> Rational {
        let term = |term: &(Monomial, Rational)| {
            term.0.iter().fold(term.1.clone(), |all, at| all * &values[*at])
        };
        self.0.iter().map(term).fold(Rational::ZERO, |sum, term| sum + term)
    }

    /// The coefficient of each power of `unknown`, when the others have these values.
    pub fn in_terms_of(&self, unknown: Unknown, values: &[Rational]) -> Vec<Rational> {
        let mut powers = vec![Rational::ZERO; 2];
        for (monomial, factor) in &self.0 {
            let others = monomial.iter().filter(|other| **other != unknown);
            let power = monomial.len() - others.clone().count();
            powers.resize(powers.len().max(power + 1), Rational::ZERO);
            powers[power] += others.fold(factor.clone(), |all, at| all * &values[*at]);
        }
        while powers.len() > 2 && powers.pop_if(|last| last.is_zero()).is_some() {}
        powers
    }

    pub fn substitute(&self, unknown: Unknown, image: &Polynomial) -> Polynomial {
        let mut terms = Vec::with_capacity(self.0.len());
        for (monomial, factor) in &self.0 {
            let others: Monomial =
                monomial.iter().copied().filter(|other| *other != unknown).collect();
            let power = monomial.len() - others.len();
            let term = Polynomial(vec![(others, factor.clone())]);
            terms.extend((0..power).fold(term, |term, _| term.times(image)).0);
        }
        Polynomial::sum(terms)
    }

    /// The positive multiple in which the coefficients of the unknowns are integers with no common factor.
    pub fn primitive(&self) -> Polynomial {
        let mut factors = self.0.iter().filter(|term| !term.0.is_empty()).map(|term| &term.1);
        let Some(first) = factors.next() else { return self.clone() };
        let common = factors.fold(first * first.signum(), |left, right| {
            let denominator = left.denominator() * right.denominator();
            let cross = |one: &Rational, other: &Rational| one.numerator() * other.denominator();
            Rational::from_parts(
                Integer::from(cross(&left, right).gcd(cross(right, &left))),
                denominator,
            )
        });
        self.scaled(&(Rational::ONE / common))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Zero,
    NonZero,
    Positive,
    NonNegative,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Constraint(pub Polynomial, pub Relation);

impl Relation {
    pub fn admits(self, value: &Rational) -> bool {
        match self {
            Relation::Zero => value.is_zero(),
            Relation::NonZero => !value.is_zero(),
            Relation::Positive => *value > Rational::ZERO,
            Relation::NonNegative => *value >= Rational::ZERO,
        }
    }
}

impl Constraint {
    pub fn holds(&self, values: &[Rational]) -> bool {
        self.1.admits(&self.0.value(values))
    }

    pub fn negated(&self) -> Constraint {
        let opposite = || self.0.scaled(&Rational::NEG_ONE);
        match self.1 {
            Relation::Zero => Constraint(self.0.clone(), Relation::NonZero),
            Relation::NonZero => Constraint(self.0.clone(), Relation::Zero),
            Relation::Positive => Constraint(opposite(), Relation::NonNegative),
            Relation::NonNegative => Constraint(opposite(), Relation::Positive),
        }
    }
}
