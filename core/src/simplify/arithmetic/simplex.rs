//! Finding a combination of constraints that is absurd, by the simplex method.

use super::polynomial::{Monomial, Polynomial};
use crate::collections::Set;
use crate::value::Rational;
use alloc::{vec, vec::Vec};

const MOST_WORK: u64 = 400_000;

/// The polynomial is positive, or if not strict, at least zero.
#[derive(Clone, Debug)]
pub struct Constraint {
    pub polynomial: Polynomial,
    pub is_strict: bool,
}

/// Whether the constraints are contradictory when each monomial is an unknown of its own. The
/// combination that the search finds is checked, so a fault in the search cannot give a wrong yes.
pub fn is_contradictory(constraints: &[Constraint], work: &mut u64) -> bool {
    let one = Constraint { polynomial: Polynomial::constant(Rational::ONE), is_strict: true };
    let constraints = usable(constraints.iter().chain([&one]).collect());
    let Some(weights) = find_weights(&constraints, work) else { return false };
    let (mut sum, mut is_strict) = (Polynomial::default(), false);
    for (index, weight) in weights.iter().filter(|pair| pair.1 > Rational::ZERO) {
        sum = sum.plus(constraints[*index].polynomial.clone().scaled(weight));
        is_strict |= constraints[*index].is_strict;
    }
    is_strict && sum.0.is_empty()
}

/// Leaves out the constraints with a monomial that nothing can cancel.
fn usable(mut constraints: Vec<&Constraint>) -> Vec<&Constraint> {
    loop {
        let summands = constraints.iter().flat_map(|constraint| &constraint.polynomial.0);
        let signs: Set<(&Monomial, bool)> =
            summands.map(|(m, c)| (m, *c > Rational::ZERO)).collect();
        let before = constraints.len();
        constraints.retain(|constraint| {
            constraint.polynomial.0.iter().all(|(m, c)| signs.contains(&(m, *c < Rational::ZERO)))
        });
        if constraints.len() == before {
            return constraints;
        }
    }
}

/// Weights, none negative, under which every monomial cancels and some strict constraint counts.
fn find_weights(constraints: &[&Constraint], work: &mut u64) -> Option<Vec<(usize, Rational)>> {
    let monomials: Set<&Monomial> =
        constraints.iter().flat_map(|c| c.polynomial.0.keys()).collect();
    let (height, width) = (monomials.len(), constraints.len());
    // A row for each monomial says that it cancels. The last says that the strict weights sum to 1.
    let mut rows = vec![vec![Rational::ZERO; width]; height + 1];
    for (column, constraint) in constraints.iter().enumerate() {
        for (monomial, coefficient) in &constraint.polynomial.0 {
            rows[monomials.get_index_of(monomial)?][column] = coefficient.clone();
        }
        rows[height][column] = u8::from(constraint.is_strict).into();
    }
    // All the other right sides are zero and stay so, so any basis of their rows is feasible.
    let mut basis = vec![None; height];
    for row in 0..height {
        basis[row] = rows[row].iter().position(|entry| !entry.is_zero());
        if let Some(column) = basis[row] {
            pivot(&mut rows, row, column, work)?;
        }
    }
    // Bland's rule, which cannot cycle, until a column can rise without limit.
    loop {
        let gaining = || (0..width).filter(|&column| rows[height][column] > Rational::ZERO);
        let blocking = |column: usize| {
            let rows = &rows;
            (0..height).filter(move |&row| rows[row][column] > Rational::ZERO)
        };
        if let Some(column) = gaining().find(|&column| blocking(column).next().is_none()) {
            let basic = (0..height).filter_map(|row| Some((basis[row]?, -&rows[row][column])));
            return Some(basic.chain([(column, Rational::ONE)]).collect());
        }
        let column = gaining().next()?;
        let row = blocking(column).min_by_key(|&row| basis[row])?;
        basis[row] = Some(column);
        pivot(&mut rows, row, column, work)?;
    }
}

fn pivot(rows: &mut [Vec<Rational>], row: usize, column: usize, work: &mut u64) -> Option<()> {
    let divisor = rows[row][column].clone();
    let entries = rows[row].iter_mut().enumerate().filter(|entry| !entry.1.is_zero());
    let scale = |(index, entry): (usize, &mut Rational)| {
        *entry /= &divisor;
        (index, entry.clone())
    };
    let scaled: Vec<(usize, Rational)> = entries.map(scale).collect();
    for (index, other) in rows.iter_mut().enumerate() {
        if index != row && !other[column].is_zero() {
            let factor = other[column].clone();
            scaled.iter().for_each(|(index, entry)| other[*index] -= &factor * entry);
            *work += scaled.len() as u64;
        }
    }
    (*work < MOST_WORK).then_some(())
}
