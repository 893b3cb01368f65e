//! Non-linear arithmetic: looking for a contradiction among products of the known inequalities.

use super::polynomial::{Monomial, Polynomial};
use super::simplex::{Constraint, is_contradictory};
use crate::collections::Set;
use crate::simplify::context::Context;
use crate::term::{Term, TypeSet, known::*};
use crate::value::Rational;
use alloc::{vec, vec::Vec};

const MOST_FACTS: usize = 28;
const MOST_FACTORS: usize = 10;
const MOST_PRODUCTS: usize = 500;

impl Context<'_> {
    pub fn refute_by_products(&mut self) -> bool {
        let given = self.inequalities.known.iter().filter(|inequality| inequality.is_given);
        let given = given.map(|inequality| Constraint {
            polynomial: self.inequalities.polynomial(inequality),
            is_strict: inequality.is_strict,
        });
        let given: Vec<Constraint> = given.collect();
        let nonzero: Vec<Polynomial> =
            self.inequalities.nonzero.iter().map(|n| n.0.clone()).collect();
        let polynomials = given.iter().map(|fact| &fact.polynomial).chain(&nonzero);
        let is_nonlinear = |monomial: &Monomial| {
            monomial.0.len() > 1 || monomial.0.iter().any(|f| f.function() == Some(RECIPROCAL))
        };
        let seeds =
            polynomials.flat_map(|polynomial| polynomial.0.keys()).filter(|m| is_nonlinear(m));
        let mut factors: Set<Term> = seeds.flat_map(|monomial| monomial.0.clone()).collect();
        if factors.is_empty() {
            return false;
        }

        let mut facts = given;
        for factor in factors.clone() {
            facts.extend(self.reciprocal_facts(&factor));
        }
        // Signs multiply only among the rationals.
        facts.retain(|fact| self.is_rational(&fact.polynomial));
        let facts = connected(facts, &mut factors);
        factors.retain(|factor| self.is_rational(&Polynomial::factor(factor)));
        if facts.len() > MOST_FACTS || factors.len() > MOST_FACTORS {
            return false;
        }
        self.refute(facts.clone(), &factors)
            || nonzero.iter().rev().take(2).any(|gap| {
                self.is_rational(gap)
                    && [Rational::ONE, Rational::NEG_ONE].iter().all(|sign| {
                        let polynomial = gap.clone().scaled(sign);
                        let case = [Constraint { polynomial, is_strict: true }];
                        self.refute([&facts[..], &case].concat(), &factors)
                    })
            })
    }

    fn is_rational(&mut self, polynomial: &Polynomial) -> bool {
        let mut factors = polynomial.0.keys().flat_map(|monomial| &monomial.0);
        factors.all(|factor| !self.type_of(factor).meets(TypeSet::COMPLEX))
    }

    /// For the reciprocal of what has a sign: that it has the sign, and that the product is one.
    fn reciprocal_facts(&mut self, factor: &Term) -> Vec<Constraint> {
        let Some((RECIPROCAL, [divisor])) = factor.as_call() else { return Vec::new() };
        let (zero, inverse) = (Term::constant(0), Polynomial::factor(factor));
        let Some(product) = Polynomial::of(divisor).times(&inverse) else { return Vec::new() };
        let mut facts = Vec::new();
        let is_rational = self.is_rational(&Polynomial::of(divisor));
        for (sign, sides) in [(1, [&zero, divisor]), (-1, [divisor, &zero])] {
            let comparison = Term::call(LESS, sides.map(Term::clone));
            if is_rational && self.decide_less(&comparison, Some(true)) == Some(true) {
                let polynomial = inverse.clone().scaled(&sign.into());
                facts.push(Constraint { polynomial, is_strict: true });
            }
        }
        let is_nonzero = !facts.is_empty()
            || (self.is_of_type(divisor, TypeSet::NUMBER)
                && self.truth_of(&Term::equal(divisor.clone(), zero)) == Some(false));
        if is_nonzero {
            let gap = product.plus(Polynomial::constant(Rational::NEG_ONE));
            for polynomial in [gap.clone().scaled(&Rational::NEG_ONE), gap] {
                facts.push(Constraint { polynomial, is_strict: false });
            }
        }
        facts
    }

    fn refute(&mut self, mut facts: Vec<Constraint>, factors: &Set<Term>) -> bool {
        add_consequences(&mut facts);
        let degree = facts.iter().map(|fact| fact.polynomial.degree()).max().unwrap_or(0).max(2);
        let mut tried = 0;
        [degree, degree + 1].into_iter().any(|degree| {
            let products = products(&facts, factors, degree);
            let is_new = core::mem::replace(&mut tried, products.len()) != products.len();
            let mut work = 0;
            let is_refuted = is_new && is_contradictory(&products, &mut work);
            self.spend(products.len() as u64 + work / 8) && is_refuted
        })
    }
}

/// The facts that are linked to `factors` by shared factors, which it adds to.
fn connected(mut facts: Vec<Constraint>, factors: &mut Set<Term>) -> Vec<Constraint> {
    let mut kept = Vec::new();
    let factors_of = |fact: &Constraint| -> Vec<Term> {
        fact.polynomial.0.keys().flat_map(|monomial| monomial.0.clone()).collect()
    };
    while let Some(index) =
        facts.iter().position(|fact| factors_of(fact).iter().any(|f| factors.contains(f)))
    {
        factors.extend(factors_of(&facts[index]));
        add_new(&mut kept, facts.remove(index));
    }
    kept
}

/// Adds a constraint unless one that differs only in its constant implies it.
fn add_new(facts: &mut Vec<Constraint>, mut new: Constraint) {
    let Some((_, leading)) = new.polynomial.0.iter().next_back() else {
        return facts.extend(new.is_strict.then_some(new));
    };
    let scale = Rational::ONE / if *leading < Rational::ZERO { -leading } else { leading.clone() };
    new.polynomial = new.polynomial.scaled(&scale);
    let implies = |one: &Constraint, other: &Constraint| {
        let unknowns = |summand: &(&Monomial, &Rational)| !summand.0.0.is_empty();
        let bound = |fact: &Constraint| (fact.polynomial.constant_part(), !fact.is_strict);
        one.polynomial.0.iter().filter(unknowns).eq(other.polynomial.0.iter().filter(unknowns))
            && bound(one) <= bound(other)
    };
    if !facts.iter().any(|old| implies(old, &new)) {
        facts.retain(|old| !implies(&new, old));
        facts.push(new);
    }
}

/// Adds the facts of lower degree that come of cancelling two of a higher one.
fn add_consequences(facts: &mut Vec<Constraint>) {
    let nonlinear: Vec<_> = facts.iter().filter(|f| f.polynomial.degree() > 1).cloned().collect();
    for (index, one) in nonlinear.iter().enumerate() {
        let Some((monomial, weight)) = one.polynomial.0.iter().next_back() else { continue };
        for other in &nonlinear[..index] {
            let Some(ratio) = other.polynomial.0.get(monomial).map(|own| -weight / own) else {
                continue;
            };
            let polynomial = one.polynomial.clone().plus(other.polynomial.clone().scaled(&ratio));
            if ratio > Rational::ZERO && polynomial.degree() < one.polynomial.degree() {
                add_new(
                    facts,
                    Constraint { polynomial, is_strict: one.is_strict || other.is_strict },
                );
            }
        }
    }
}

/// The facts, some squares, and their products up to `degree`.
fn products(facts: &[Constraint], factors: &Set<Term>, degree: usize) -> Vec<Constraint> {
    let weak = |polynomial| Constraint { polynomial, is_strict: false };
    let mut roots = Vec::new();
    for (index, factor) in factors.iter().map(Polynomial::factor).enumerate() {
        let others = factors.iter().take(index).map(Polynomial::factor);
        for other in others.chain([Polynomial::constant(Rational::ONE)]) {
            roots.push(factor.clone().plus(other.clone().scaled(&Rational::NEG_ONE)));
            roots.push(factor.clone().plus(other));
        }
        roots.push(factor);
    }
    let mut all = facts.to_vec();
    // An equation may be multiplied by anything.
    for fact in facts.iter().filter(|fact| fact.polynomial.degree() < degree) {
        let converse = fact.polynomial.clone().scaled(&Rational::NEG_ONE);
        if facts.iter().any(|other| other.polynomial == converse) {
            let multiples = factors.iter().map(|f| fact.polynomial.times(&Polynomial::factor(f)));
            all.extend(multiples.flatten().map(weak));
        }
    }
    // Each product is made once, with its facts in order.
    let mut layer: Vec<(usize, Constraint)> = facts.iter().cloned().enumerate().collect();
    let squares = roots.iter().filter_map(|root| root.times(root)).map(weak);
    let squares: Vec<Constraint> = squares.collect();
    all.extend(squares.iter().cloned());
    layer.extend(squares.into_iter().map(|square| (0, square)));
    for _ in 1..degree {
        let mut next = vec![];
        for (first, product) in &layer {
            for (index, fact) in facts.iter().enumerate().skip(*first) {
                if product.polynomial.degree() + fact.polynomial.degree() <= degree
                    && all.len() + next.len() < MOST_PRODUCTS
                    && let Some(polynomial) = product.polynomial.times(&fact.polynomial)
                {
                    let is_strict = product.is_strict && fact.is_strict;
                    next.push((index, Constraint { polynomial, is_strict }));
                }
            }
        }
        all.extend(next.iter().map(|product| product.1.clone()));
        layer = next;
    }
    all
}
