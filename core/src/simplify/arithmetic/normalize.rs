//! Putting sums and products in normal form.

use super::polynomial::{Monomial, Polynomial};
use crate::simplify::context::Context;
use crate::simplify::position::Position;
use crate::term::{Substitution, Term, TypeSet, known::*};
use crate::value::Rational;

impl Context<'_> {
    /// The normal form of a call of an arithmetic function.
    pub fn normalize(&mut self, call: &Term) -> Term {
        if let Some((TIMES, [left, right])) = call.as_call() {
            // Multiplying out would hide that these cancel.
            for (sum, other) in [(left, right), (right, left)] {
                let inverse = Term::call(RECIPROCAL, [sum.clone()]);
                if sum.function() == Some(PLUS)
                    && let Some(quotient) = without_factor(&Polynomial::of(other), &inverse)
                    && self.is_nonzero(sum)
                {
                    return self.number(&quotient);
                }
            }
        }
        let mut normal = Polynomial::default();
        for (monomial, coefficient) in Polynomial::of(call).0 {
            normal.add(self.cancel_reciprocals(monomial), coefficient);
        }
        self.spend(normal.0.len() as u64);
        self.number(&normal)
    }

    fn cancel_reciprocals(&mut self, mut monomial: Monomial) -> Monomial {
        let mut index = 0;
        while index < monomial.0.len() {
            if let Some((RECIPROCAL, [inner])) = monomial.0[index].clone().as_call()
                && let Some(earlier) = monomial.0[..index].iter().position(|other| other == inner)
                && self.is_nonzero(inner)
            {
                monomial.0.remove(index);
                monomial.0.remove(earlier);
                index -= 1;
            } else {
                index += 1;
            }
        }
        monomial
    }

    pub fn is_nonzero(&mut self, term: &Term) -> bool {
        let types = self.type_of(term);
        if !types.within(TypeSet::NUMBER) {
            self.want(Term::call(ACL2_NUMBERP, [term.clone()]));
            return false;
        }
        let zero = Term::constant(0);
        let is_zero = Term::equal(term.clone(), zero.clone());
        let is_nonzero = self.truth_of(&is_zero) == Some(false)
            || self.decide_numeric_equality(term, &zero, Some(false)) == Some(false)
            || (term.function() == Some(PLUS) && self.has_unequal_parts(term));
        if !is_nonzero {
            self.want(is_zero);
        }
        is_nonzero
    }

    /// That `(- r 1)` is not zero is known in the form `(not (equal r 1))`.
    fn has_unequal_parts(&mut self, sum: &Term) -> bool {
        let (left, right) = Polynomial::of(sum).solved();
        let (left, right) = (left.term(), right.term());
        [&left, &right].into_iter().all(|side| self.is_of_type(side, TypeSet::NUMBER))
            && self.truth_of(&Term::equal(left, right)) == Some(false)
    }

    /// A term whose value is that of the polynomial, and so a number.
    pub(super) fn number(&mut self, polynomial: &Polynomial) -> Term {
        match polynomial.lone_factor() {
            Some(term)
                if term.function() != Some(EXPT) && !self.is_of_type(term, TypeSet::NUMBER) =>
            {
                let test = Term::call(ACL2_NUMBERP, [term.clone()]);
                Term::branch(test, term.clone(), Term::constant(0))
            }
            _ => polynomial.term(),
        }
    }

    /// Applies rules to the sums and products of a normal form, whose factors are rewritten.
    pub fn rewrite_normal(&mut self, term: &Term, at: Position) -> Term {
        match term.as_call() {
            Some((function @ (PLUS | TIMES | NEGATE | RECIPROCAL), _)) => {
                let inner = term.map_arguments(|part| self.rewrite_normal(part, Position::VALUE));
                if inner != *term {
                    return self.rewrite_deeper(&inner, at);
                }
                match self.settle(term, at) {
                    settled if settled != *term => settled,
                    _ => self.apply_rules(term, function, at).unwrap_or_else(|| term.clone()),
                }
            }
            Some((IF, [test, number, zero])) if test.function() == Some(ACL2_NUMBERP) => {
                let test = self.rewrite_call(test, Position::TEST);
                self.branch(test, number.clone(), zero.clone(), at)
            }
            _ => term.clone(),
        }
    }

    /// Whether a rule would only turn an arithmetic call into another form of itself, which
    /// normalizing would turn back.
    pub fn only_rearranges(&mut self, call: &Term, right: &Term, bindings: &Substitution) -> bool {
        match (call.as_call(), right.signed_atom().0.as_call()) {
            (Some((PLUS | TIMES | NEGATE | RECIPROCAL, _)), _) => {
                Polynomial::of(call) == Polynomial::of(&right.substitute(bindings))
            }
            (Some((f @ (LESS | EQUAL), [a, b])), Some((g, [c, d])))
                if f == g && right.as_negation().is_none() && call.has_arithmetic() =>
            {
                let old = Polynomial::difference(a, b);
                let new = Polynomial::difference(&c.substitute(bindings), &d.substitute(bindings));
                old == new || (f == EQUAL && old == new.scaled(&Rational::NEG_ONE))
            }
            _ => false,
        }
    }
}

/// The quotient, if every summand has `factor`.
pub(super) fn without_factor(polynomial: &Polynomial, factor: &Term) -> Option<Polynomial> {
    let mut quotient = Polynomial::default();
    for (monomial, coefficient) in &polynomial.0 {
        let mut rest = monomial.clone();
        rest.0.remove(monomial.0.iter().position(|other| other == factor)?);
        quotient.add(rest, coefficient.clone());
    }
    Some(quotient)
}
