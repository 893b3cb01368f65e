//! The recursion that needs no prover: on a part of a cons, or on one less than a positive integer.

use super::{Call, Measured, Problem};
use crate::term::{Substitution, Term, known::*};
use crate::value::Value;
use crate::world::World;
use alloc::vec::Vec;

/// Finds one position whose `acl2-count` falls in every call.
pub fn descent(world: &World, problem: &Problem) -> Option<Measured> {
    let facts: Vec<Vec<Term>> = (problem.calls.iter())
        .map(|call| call.tests.iter().flat_map(|test| unfold(world, test, 3).conjuncts()).collect())
        .collect();
    let falls = |position: usize, call: &Call, facts: &[Term]| {
        let formal = Term::variable(problem.formals(call.from)[position].clone());
        is_smaller(&unfold(world, &call.term.arguments()[position], 3), &formal, facts)
    };
    let positions = problem.definitions.iter().map(|definition| definition.formals.len()).min()?;
    let position = (0..positions).find(|&position| {
        problem.calls.iter().zip(&facts).all(|(call, facts)| falls(position, call, facts))
    })?;
    let only = |arity: usize| (0..arity).map(|index| index == position).collect();
    Some(problem.definitions.iter().map(|definition| only(definition.formals.len())).collect())
}

/// Opens the library's abbreviations, such as `endp` and `zp`.
fn unfold(world: &World, term: &Term, depth: u8) -> Term {
    let term = term.map_arguments(|argument| unfold(world, argument, depth));
    let Some((id, arguments)) = term.as_call().filter(|call| depth > 0 && call.0 != NOT) else {
        return term;
    };
    let function = world.function(id);
    let is_plain = function.is_library && function.recursion.is_none() && !function.has_contract;
    match &function.body {
        Some(body) if is_plain && body.size() < 12 => {
            let body = unfold(world, &body.expand_lets(), depth - 1);
            body.substitute(&Substitution::of(&function.formals, arguments))
        }
        _ => term,
    }
}

fn is_smaller(argument: &Term, formal: &Term, facts: &[Term]) -> bool {
    let holds = |function, arguments: &[Term]| facts.contains(&Term::call(function, arguments));
    let is_minus_one = |term: &Term| match term.as_call() {
        Some((NEGATE, [one])) => one.as_constant() == Some(&Value::Small(1)),
        _ => term.as_constant() == Some(&Value::Small(-1)),
    };
    let formal_alone = core::slice::from_ref(formal);
    match argument.as_call() {
        Some((IF, [_, then, otherwise])) => {
            is_smaller(then, formal, facts) && is_smaller(otherwise, formal, facts)
        }
        Some((PLUS, [left, right])) => {
            (is_minus_one(left) && right == formal || left == formal && is_minus_one(right))
                && holds(INTEGERP, formal_alone)
                && holds(LESS, &[Term::constant(0), formal.clone()])
        }
        Some((CAR | CDR, [whole])) => is_within(whole, formal) && holds(CONSP, formal_alone),
        _ => matches!(argument.as_constant(), Some(Value::Small(0))) && holds(CONSP, formal_alone),
    }
}

fn is_within(part: &Term, whole: &Term) -> bool {
    part == whole || matches!(part.as_call(), Some((CAR | CDR, [inner])) if is_within(inner, whole))
}
