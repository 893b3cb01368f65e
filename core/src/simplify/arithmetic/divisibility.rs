//! Divisibility: whole multiples drop out of `integerp`, `mod` and `floor`, and a claim that turns
//! only on remainders by small constants is decided by trying them all.

use super::polynomial::{Monomial, Polynomial};
use crate::collections::{Map, Set};
use crate::simplify::context::Context;
use crate::simplify::position::Position;
use crate::term::{Term, TypeSet, known::*};
use crate::value::{Rational, Value};
use alloc::vec::Vec;

const MOST_RESIDUE_CASES: u64 = 2_000;

impl Context<'_> {
    /// `(integerp sum)`, without the summands that are integers.
    pub fn rewrite_integer_test(&mut self, sum: &Term, at: Position) -> Option<Term> {
        if self.is_made_of_integers(sum) {
            return Some(Term::t());
        }
        matches!(sum.function(), Some(PLUS | TIMES | NEGATE)).then_some(())?;
        let whole = Polynomial::of(sum);
        let mut rest = match self.divide(&whole, &Monomial::default(), &Rational::ONE) {
            Some((_, rest)) => rest,
            None if whole.constant_part() < Rational::ZERO => whole,
            None => return None,
        };
        if rest.constant_part() < Rational::ZERO {
            rest.add(Monomial::default(), Rational::ONE);
        }
        let rest = Term::call(PLUS, [Term::constant(0), rest.term()]);
        Some(self.rewrite_again(&Term::call(INTEGERP, [rest]), at))
    }

    /// A call of `floor` or `mod`, with the multiples of the divisor taken out of the dividend.
    pub fn rewrite_division(&mut self, call: &Term, at: Position) -> Option<Term> {
        let (function, [dividend, divisor]) = call.as_call()? else { return None };
        if function == MOD && self.is_made_of_multiples(dividend, divisor) {
            return Some(Term::constant(0));
        }
        let (whole, unit) = (Polynomial::of(dividend), Polynomial::of(divisor));
        let (monomial, scale) = unit.0.iter().next().filter(|_| unit.0.len() == 1)?;
        let unwrapped = (function == MOD).then(|| self.unwrap_remainder(&whole, divisor)).flatten();
        let (quotient, rest) = match unwrapped {
            Some(congruent) => (Polynomial::default(), congruent),
            None => self.divide(&whole, monomial, scale)?,
        };
        if ![dividend, divisor].into_iter().all(|term| self.is_of_type(term, TypeSet::RATIONAL))
            || (function == FLOOR && !self.is_nonzero(divisor))
        {
            return None;
        }
        let mut result = Term::call(function, [rest.term(), divisor.clone()]);
        if function == FLOOR {
            result = Term::call(PLUS, [quotient.term(), result]);
        }
        Some(self.rewrite_again(&result, at))
    }

    /// An integer quotient that is not zero, and what it leaves, for the divisor `scale * unit`.
    fn divide(
        &mut self,
        dividend: &Polynomial,
        unit: &Monomial,
        scale: &Rational,
    ) -> Option<(Polynomial, Polynomial)> {
        let (mut quotient, mut rest) = (Polynomial::default(), dividend.clone());
        for (monomial, coefficient) in &dividend.0 {
            let times = Rational::from((coefficient / scale).trunc());
            if !times.is_zero()
                && let Some(others) = without(monomial, unit)
                && self.is_of_type(&others.term(), TypeSet::INTEGER)
            {
                rest.add(monomial.clone(), -(&times * scale));
                quotient.add(others, times);
            }
        }
        (!quotient.0.is_empty()).then_some((quotient, rest))
    }

    /// Modulo `divisor`, an integer multiple of `(mod x divisor)` is that multiple of `x`.
    fn unwrap_remainder(&mut self, dividend: &Polynomial, divisor: &Term) -> Option<Polynomial> {
        let constant = |term: &Term| term.as_constant()?.as_rational();
        let is_multiple = |modulus: &Term| match (constant(modulus), constant(divisor)) {
            (Some(modulus), Some(divisor)) => !divisor.is_zero() && (modulus / divisor).is_int(),
            _ => modulus == divisor,
        };
        for (monomial, coefficient) in dividend.0.iter().filter(|summand| summand.1.is_int()) {
            for factor in &monomial.0 {
                if let Some((MOD, [inner, modulus])) = factor.as_call()
                    && is_multiple(modulus)
                    && let Some(others) = without(monomial, &Monomial([factor.clone()].into()))
                    && self.is_of_type(&others.term(), TypeSet::INTEGER)
                {
                    let others = Polynomial::single(others, coefficient.clone());
                    let mut result = dividend.clone().plus(others.times(&Polynomial::of(inner))?);
                    result.add(monomial.clone(), -coefficient);
                    return Some(result);
                }
            }
        }
        None
    }

    /// Whether some literal is true whatever remainders the integers in the clause leave.
    pub fn holds_for_all_residues(&mut self, clause: &[Term]) -> bool {
        let mut periodic = Periodic { period: 1, ..Periodic::default() };
        let literals: Vec<&Term> = (clause.iter().rev())
            .filter(|literal| {
                let mut extended = periodic.clone();
                let fits = self.is_periodic(literal, &mut extended) && extended.cases().is_some();
                if fits {
                    periodic = extended;
                }
                fits
            })
            .collect();
        let cases = periodic.cases().filter(|_| !periodic.unknowns.is_empty());
        cases.is_some_and(|cases| {
            (0..cases).all(|case| {
                let residues = periodic.residues(case);
                self.spend(literals.len() as u64)
                    && literals.iter().any(|literal| !periodic.value(literal, &residues).is_nil())
            })
        })
    }

    /// Whether the value of `term` depends only on residues, which it adds to `found`.
    fn is_periodic(&mut self, term: &Term, found: &mut Periodic) -> bool {
        let (dividend, modulus) = match term.as_call() {
            Some((NOT | EQUAL | LESS | PLUS | TIMES | NEGATE, parts)) => {
                return parts.iter().all(|part| self.is_periodic(part, found));
            }
            Some((INTEGERP, [sum])) if matches!(sum.function(), Some(PLUS | TIMES)) => (sum, 1),
            Some((MOD, [dividend, modulus])) => match modulus.as_constant() {
                Some(&Value::Small(modulus @ 1..)) => (dividend, modulus as u64),
                _ => return false,
            },
            _ => return term.is_constant(),
        };
        let dividend = Polynomial::of(dividend);
        for (monomial, coefficient) in dividend.0.iter().filter(|summand| !summand.0.0.is_empty()) {
            let denominator = u64::try_from(coefficient.denominator()).ok();
            let period = denominator.and_then(|denominator| denominator.checked_mul(modulus));
            let Some(period) = period.filter(|&period| period <= MOST_RESIDUE_CASES) else {
                return false;
            };
            let mut multiples = (1..=period).map(|times| times * found.period);
            found.period = multiples.find(|multiple| multiple % period == 0).unwrap_or(u64::MAX);
            if found.period > MOST_RESIDUE_CASES
                || !monomial.0.iter().all(|factor| self.is_of_type(factor, TypeSet::INTEGER))
            {
                return false;
            }
            found.unknowns.extend(monomial.0.iter().cloned());
        }
        found.dividends.insert(term.clone(), dividend);
        true
    }
}

/// Calls of `integerp` and `mod` that keep their values when an unknown grows by `period`.
#[derive(Clone, Default)]
struct Periodic {
    period: u64,
    unknowns: Set<Term>,
    dividends: Map<Term, Polynomial>,
}

impl Periodic {
    fn cases(&self) -> Option<u64> {
        let cases = self.period.checked_pow(self.unknowns.len() as u32)?;
        (cases <= MOST_RESIDUE_CASES).then_some(cases)
    }

    fn residues(&self, mut case: u64) -> Map<&Term, Value> {
        let mut residues = Map::default();
        for unknown in &self.unknowns {
            residues.insert(unknown, Value::Small((case % self.period) as i64));
            case /= self.period;
        }
        residues
    }

    /// The value of a term that `is_periodic`.
    fn value(&self, term: &Term, residues: &Map<&Term, Value>) -> Value {
        let part = |index: usize| self.value(&term.arguments()[index], residues);
        let dividend = || {
            self.dividends[term].0.iter().fold(Value::Small(0), |sum, (monomial, coefficient)| {
                let factors = monomial.0.iter().map(|factor| &residues[factor]);
                sum.add(&factors.fold(coefficient.clone().into(), |all, one| one.multiply(&all)))
            })
        };
        match term.function() {
            Some(NOT) => part(0).is_nil().into(),
            Some(EQUAL) => (part(0) == part(1)).into(),
            Some(LESS) => part(0).less(&part(1)).into(),
            Some(PLUS) => part(0).add(&part(1)),
            Some(TIMES) => part(0).multiply(&part(1)),
            Some(NEGATE) => part(0).negate(),
            Some(INTEGERP) => dividend().is_integer().into(),
            Some(_) => dividend().modulo(&part(1)),
            None => term.as_constant().cloned().unwrap_or_default(),
        }
    }
}

/// The quotient, if `whole` has every factor of `part`.
pub(super) fn without(whole: &Monomial, part: &Monomial) -> Option<Monomial> {
    let mut rest = whole.clone();
    for factor in &part.0 {
        rest.0.remove(rest.0.iter().position(|other| other == factor)?);
    }
    Some(rest)
}
