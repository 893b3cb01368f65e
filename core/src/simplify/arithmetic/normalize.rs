//! Putting sums, products and comparisons in normal form.

use super::polynomial::{Monomial, Polynomial};
use crate::simplify::context::Context;
use crate::simplify::position::Position;
use crate::term::{Substitution, Term, TypeSet, known::*};
use crate::value::Rational;

fn is_compound(term: &Term) -> bool {
    matches!(term.function(), Some(PLUS | TIMES | NEGATE))
}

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
            || self.decide_numeric_equality(term, &zero, Some(false)) == Some(false);
        if !is_nonzero {
            self.want(is_zero);
        }
        is_nonzero
    }

    /// A term whose value is that of the polynomial, and so a number.
    fn number(&mut self, polynomial: &Polynomial) -> Term {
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

    pub fn rewrite_less(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        let (left, right) = cancelled(left, right)?;
        let sides = [left, right].map(|side| self.rewrite_normal(&side.term(), Position::VALUE));
        Some(self.rewrite_deeper(&Term::call(LESS, sides), at))
    }

    pub fn cancel_in_equality(&mut self, left: &Term, right: &Term, at: Position) -> Option<Term> {
        // An equation that gives the value of a call is of most use as it stands.
        let gives_value = |call: &Term, value: &Term| {
            !call.is_constant() && !is_compound(call) && !value.contains(call)
        };
        if gives_value(left, right) || gives_value(right, left) {
            return None;
        }
        let (one, other) = cancelled(left, right)?;
        if !self.is_of_type(left, TypeSet::NUMBER) || !self.is_of_type(right, TypeSet::NUMBER) {
            return None;
        }
        let sides = [one, other].map(|side| {
            let side = self.number(&side);
            self.rewrite_normal(&side, Position::VALUE)
        });
        Some(self.rewrite_deeper(&Term::call(EQUAL, sides), at))
    }
}

/// The two sides of a comparison, if something can be taken from both.
fn cancelled(left: &Term, right: &Term) -> Option<(Polynomial, Polynomial)> {
    if !is_compound(left) && !is_compound(right) {
        return None;
    }
    let (one, other) = (Polynomial::of(left), Polynomial::of(right));
    let is_shared = one.0.keys().any(|monomial| other.0.contains_key(monomial));
    let has_negative = one
        .0
        .iter()
        .chain(&other.0)
        .any(|(monomial, coefficient)| *coefficient < Rational::ZERO && !monomial.0.is_empty());
    let difference = one.clone().plus(other.clone().scaled(&Rational::NEG_ONE));
    let is_bound = difference.unknowns().count() == 1;
    let solved = difference.solved();
    ((is_shared || has_negative || is_bound) && solved != (one, other)).then_some(solved)
}

/// The quotient, if every summand has `factor`.
fn without_factor(polynomial: &Polynomial, factor: &Term) -> Option<Polynomial> {
    let mut quotient = Polynomial::default();
    for (monomial, coefficient) in &polynomial.0 {
        let mut rest = monomial.clone();
        rest.0.remove(monomial.0.iter().position(|other| other == factor)?);
        quotient.add(rest, coefficient.clone());
    }
    Some(quotient)
}
