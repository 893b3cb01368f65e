//! Natural numbers that a recursion might make fall. Each is a natural whatever its variables are.

use super::Problem;
use crate::collections::Set;
use crate::term::{Term, known::*};
use crate::world::World;
use alloc::vec::Vec;

/// The most sizes that are tracked for one function.
const LIMIT: usize = 12;

/// A formal to which one of these is applied is taken for a list.
const LIST_FUNCTIONS: [&str; 6] = ["CDR", "LEN", "CONSP", "ENDP", "ATOM", "TRUE-LISTP"];

pub fn count(term: Term) -> Term {
    Term::call(ACL2_COUNT, [term])
}

fn sum(terms: impl Iterator<Item = Term>) -> Option<Term> {
    terms.reduce(|total, term| Term::call(PLUS, [total, term]))
}

/// How far `low` is below `high`, plus `slack`.
fn gap(low: &Term, high: &Term, slack: i64) -> Term {
    let difference = Term::call(PLUS, [high.clone(), Term::call(NEGATE, [low.clone()])]);
    Term::call(NFIX, [Term::call(PLUS, [Term::constant(slack), difference])])
}

/// The gap between rationals, in steps of `1/scale`.
fn scaled_gap(low: &Term, high: &Term, scale: i64) -> Term {
    let difference = Term::call(PLUS, [high.clone(), Term::call(NEGATE, [low.clone()])]);
    let scaled = Term::call(TIMES, [Term::constant(scale), difference]);
    let steps = Term::call(FLOOR, [scaled, Term::constant(1)]);
    Term::call(NFIX, [Term::call(PLUS, [Term::constant(1), steps])])
}

/// The product of the constants by which the calls divide, and of their fractions' denominators.
fn scale(problem: &Problem) -> i64 {
    let divisor = |term: &Term| match term.as_call() {
        Some((RECIPROCAL, [divisor])) => divisor.as_constant()?.as_small(),
        _ => i64::try_from(term.as_constant()?.as_rational()?.denominator()).ok(),
    };
    let terms = problem.calls.iter().flat_map(|call| call.term.subterms());
    let divisors: Set<i64> = terms.filter_map(divisor).filter(|&divisor| divisor > 1).collect();
    divisors.into_iter().fold(1, i64::saturating_mul)
}

/// The formals that some call does not pass on as they are.
fn changing(problem: &Problem, function: usize) -> Vec<Term> {
    let formals = problem.formals(function).iter().cloned().map(Term::variable);
    let is_changed = |(position, formal): &(usize, Term)| {
        problem.clique.len() > 1
            || problem.calls.iter().any(|call| call.term.arguments()[*position] != *formal)
    };
    formals.enumerate().filter(is_changed).map(|(_, formal)| formal).collect()
}

pub fn of_arguments(problem: &Problem, function: usize) -> Vec<Term> {
    changing(problem, function).into_iter().map(count).take(LIMIT).collect()
}

/// The sizes of the arguments, the gaps between whatever the tests compare, lengths and totals.
pub fn all(world: &World, problem: &Problem, function: usize) -> Vec<Term> {
    let formals = changing(problem, function);
    let mut sizes: Set<Term> = of_arguments(problem, function).into_iter().collect();
    let calls = || problem.calls.iter().filter(|call| call.from == function);
    let is_equality = |id| id == EQUAL || ["=", "EQL"].contains(&world.function(id).name.name());
    for test in calls().flat_map(|call| &call.tests).flat_map(Term::conjuncts) {
        let (atom, holds) = test.signed_atom();
        if !formals.iter().any(|formal| atom.contains(formal))
            || problem.clique.iter().any(|&id| atom.calls(id))
        {
            continue;
        }
        let may_be_number = |term: &Term| term.as_constant().is_none_or(|v| v.is_integer());
        let is_rational = |test: &Term| {
            let (function, [subject]) = test.as_call()? else { return None };
            let name = world.function(function).name.name();
            Some(name.ends_with("RATIONALP") && atom.contains(subject))
        };
        let has_fractions =
            calls().flat_map(|call| &call.tests).any(|t| is_rational(t) == Some(true));
        match atom.as_call() {
            Some((LESS, [left, right])) if has_fractions => {
                let (low, high) = if holds { (left, right) } else { (right, left) };
                sizes.insert(scaled_gap(low, high, scale(problem)));
            }
            Some((LESS, [low, high])) if holds => sizes.extend([gap(low, high, 0)]),
            Some((LESS, [high, low])) => sizes.extend([gap(low, high, 1)]),
            Some((ZP, [number])) if !holds && !number.is_variable() => {
                sizes.insert(Term::call(NFIX, [number.clone()]));
            }
            Some((id, [left, right]))
                if !holds && is_equality(id) && may_be_number(left) && may_be_number(right) =>
            {
                let is_part = |term: &Term| matches!(term.function(), Some(CAR | CDR));
                if !is_part(left) && !is_part(right) {
                    sizes.extend([gap(left, right, 0), gap(right, left, 0)]);
                }
            }
            _ => {}
        }
    }
    let is_list = |formal: &&Term| {
        let terms = calls().flat_map(|call| call.tests.iter().chain([&call.term]));
        terms.flat_map(Term::subterms).any(|term| match term.as_call() {
            Some((id, [list])) if list == *formal => {
                LIST_FUNCTIONS.contains(&world.function(id).name.name())
            }
            _ => false,
        })
    };
    let lengths: Vec<Term> =
        formals.iter().filter(is_list).map(|formal| Term::call(LEN, [formal.clone()])).collect();
    sizes.extend(sum(formals.iter().cloned().map(count)));
    sizes.extend(lengths.iter().cloned());
    sizes.extend(sum(lengths.into_iter()));
    // In `(f (cons (caar x) (cons (cdar x) (cdr x))))` only the first element shrinks.
    let opened =
        calls().flat_map(|call| call.term.subterms()).filter_map(|term| match term.as_call()? {
            (CAR | CDR, [part]) if part.function() == Some(CAR) => Some(part),
            _ => None,
        });
    let is_element = |part: &&Term| {
        let mut list = &part.arguments()[0];
        while let Some((CDR, [longer])) = list.as_call() {
            list = longer;
        }
        formals.contains(list)
    };
    sizes.extend(opened.filter(is_element).cloned().map(count));
    sizes.into_iter().take(LIMIT).collect()
}
