//! A set of linear inequalities that is kept closed under Fourier-Motzkin elimination.
//!
//! The unknowns may be complex: `<` orders those too, compatibly with addition and with scaling by
//! a positive rational, and nothing more is used.

use super::polynomial::Polynomial;
use crate::collections::{Arrange, Set};
use crate::simplify::context::Parents;
use crate::term::Term;
use crate::value::{Integer, Rational};
use alloc::{vec, vec::Vec};
use dashu_int::ops::{DivEuclid, Gcd, UnsignedAbs};

/// The consequences that are drawn from one new inequality.
const MOST_CONSEQUENCES: usize = 250;

/// The sum of `constant` and the scaled unknowns is positive, or if not strict, at least zero.
#[derive(Clone, Debug)]
pub struct Inequality {
    /// In order of their unknowns. Only the last is ever eliminated.
    pub summands: Vec<(usize, Integer)>,
    pub constant: Integer,
    pub is_strict: bool,
    pub parents: Parents,
    /// Whether it was given, rather than found by elimination.
    pub is_given: bool,
}

#[derive(Default)]
pub struct Inequalities {
    pub unknowns: Set<Term>,
    pub known: Vec<Inequality>,
    /// The unknowns whose types and lemmas have been added.
    pub introduced: Vec<usize>,
    pub integers: Vec<(usize, Parents)>,
    /// Polynomials that are not zero.
    pub nonzero: Vec<(Polynomial, Parents)>,
    /// How many of the context's facts have been taken in.
    pub absorbed: usize,
    /// How many additions of lemmas are in progress.
    pub depth: usize,
    pub work: u64,
}

#[derive(Clone, Copy)]
pub struct InequalityMark([usize; 5]);

/// A contradiction, with the literals that it rests on.
pub type Outcome = Result<(), Parents>;

impl Inequalities {
    pub fn mark(&self) -> InequalityMark {
        let Inequalities { known, introduced, integers, nonzero, absorbed, .. } = self;
        InequalityMark([known.len(), introduced.len(), integers.len(), nonzero.len(), *absorbed])
    }

    pub fn undo(&mut self, InequalityMark(lengths): InequalityMark) {
        self.known.truncate(lengths[0]);
        self.introduced.truncate(lengths[1]);
        self.integers.truncate(lengths[2]);
        self.nonzero.truncate(lengths[3]);
        self.absorbed = lengths[4];
    }

    /// That `polynomial` is positive, or at least zero, with its monomials as the unknowns.
    pub fn state(
        &mut self,
        polynomial: &Polynomial,
        is_strict: bool,
        parents: Parents,
    ) -> Inequality {
        let scale = polynomial.0.values().fold(Rational::ONE, |scale, coefficient| {
            let denominator = (coefficient * &scale).denominator().clone();
            scale * Rational::from(denominator)
        });
        let (mut summands, mut constant) = (Vec::new(), Integer::ZERO);
        for (monomial, coefficient) in &polynomial.0 {
            let coefficient = (coefficient * &scale).numerator().clone();
            match monomial.0.is_empty() {
                true => constant = coefficient,
                false => summands.push((self.unknowns.insert_full(monomial.term()).0, coefficient)),
            }
        }
        summands.arrange();
        Inequality { summands, constant, is_strict, parents, is_given: true }
    }

    pub fn polynomial(&self, inequality: &Inequality) -> Polynomial {
        let constant = Polynomial::constant(inequality.constant.clone().into());
        inequality.summands.iter().fold(constant, |sum, (unknown, coefficient)| {
            sum.plus(Polynomial::of(&self.unknowns[*unknown]).scaled(&coefficient.clone().into()))
        })
    }

    /// Adds an inequality and its consequences, using none of those that `ignored` covers.
    pub fn add(&mut self, inequality: Inequality, ignored: Parents) -> Outcome {
        let (mut pending, mut next) = (vec![inequality], 0);
        while next < pending.len() {
            let new = self.tightened(pending[next].clone(), ignored);
            next += 1;
            let Some((unknown, coefficient)) = new.summands.last() else {
                let holds =
                    new.constant > Integer::ZERO || (new.constant.is_zero() && !new.is_strict);
                if holds { continue } else { return Err(new.parents) }
            };
            self.work += 1 + self.known.len() as u64 / 16;
            let rivals = || {
                self.known.iter().filter(|old| {
                    old.parents & ignored == 0 && old.summands.last().map(|s| s.0) == Some(*unknown)
                })
            };
            if rivals().any(|old| old.parents & !new.parents == 0 && old.implies(&new)) {
                continue;
            }
            for old in rivals() {
                let other = &old.summands[old.summands.len() - 1].1;
                if other.sign() != coefficient.sign() && pending.len() < MOST_CONSEQUENCES {
                    pending.push(new.combine(other, old, coefficient));
                }
            }
            self.known.push(new);
        }
        Ok(())
    }

    /// Divides by the common factor. Over the integers, the constant is also rounded down.
    fn tightened(&self, mut inequality: Inequality, ignored: Parents) -> Inequality {
        let magnitudes = inequality.summands.iter().map(|summand| (&summand.1).unsigned_abs());
        let Some(mut divisor) = magnitudes.reduce(|left, right| left.gcd(right)) else {
            return inequality;
        };
        let integrality = inequality.summands.iter().try_fold(0, |parents, summand| {
            let mut found = self.integers.iter();
            found
                .find(|entry| entry.0 == summand.0 && entry.1 & ignored == 0)
                .map(|e| parents | e.1)
        });
        match integrality {
            Some(parents) if inequality.is_strict || !divisor.is_one() => {
                inequality.constant -= Integer::from(u8::from(inequality.is_strict));
                inequality.is_strict = false;
                inequality.parents |= parents;
            }
            _ => divisor = divisor.gcd((&inequality.constant).unsigned_abs()),
        }
        if !divisor.is_one() {
            let divisor = Integer::from(divisor);
            inequality.summands.iter_mut().for_each(|summand| summand.1 /= &divisor);
            inequality.constant = inequality.constant.div_euclid(divisor);
        }
        inequality
    }

    /// The inequalities that hold in both directions.
    pub fn equalities(&self) -> Vec<Inequality> {
        let mut found = Vec::new();
        for (index, one) in self.known.iter().enumerate() {
            let converse = self.known[..index].iter().find(|other| {
                one.summands.len() == other.summands.len()
                    && one
                        .summands
                        .iter()
                        .zip(&other.summands)
                        .all(|(a, b)| a.0 == b.0 && a.1 == -&b.1)
                    && one.constant == -&other.constant
            });
            if let Some(other) = converse {
                found.push(Inequality { parents: one.parents | other.parents, ..one.clone() });
            }
        }
        found
    }
}

impl Inequality {
    fn implies(&self, other: &Inequality) -> bool {
        self.summands == other.summands
            && (self.constant < other.constant
                || (self.constant == other.constant && (self.is_strict || !other.is_strict)))
    }

    /// The sum of this and `other`, scaled by the magnitudes of `weight` and `other_weight`.
    fn combine(&self, weight: &Integer, other: &Inequality, other_weight: &Integer) -> Inequality {
        let (weight, other_weight) = (weight.unsigned_abs(), other_weight.unsigned_abs());
        let mut summands: Vec<_> = self.summands.iter().map(|s| (s.0, &s.1 * &weight)).collect();
        for (unknown, coefficient) in &other.summands {
            match summands.binary_search_by_key(unknown, |summand| summand.0) {
                Ok(index) => summands[index].1 += coefficient * &other_weight,
                Err(index) => summands.insert(index, (*unknown, coefficient * &other_weight)),
            }
        }
        summands.retain(|summand| !summand.1.is_zero());
        Inequality {
            summands,
            constant: &self.constant * weight + &other.constant * other_weight,
            is_strict: self.is_strict || other.is_strict,
            parents: self.parents | other.parents,
            is_given: false,
        }
    }
}
