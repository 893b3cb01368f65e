//! Left-hand sides for lemmas: the tops of a stuck goal's subterms, with variables for the rest.
//!
//! From `(rev (app (rev xs) (list x)))` come `(rev x)`, `(rev (app x y))`, `(rev (app (rev x) y))`
//! and so on. Cutting a term off generalizes it, and giving equal terms different variables takes
//! them apart.

use super::signature::{is_positive, is_subject};
use super::sorts::{Demands, Sort, recognized};
use super::table::{Column, TESTS, Table, UNSPECIFIED, is_known, mask};
use crate::collections::Set;
use crate::term::{Term, known::*};
use crate::value::Symbol;
use crate::world::World;
use alloc::{format, vec, vec::Vec};

/// The calls that a pattern may keep.
pub const MAX_CALLS: usize = 3;
const MAX_CUTS: usize = 200;
pub const MAX_VARIABLES: usize = 6;

#[derive(Clone)]
pub struct Pattern {
    pub term: Term,
    pub variables: Vec<(Symbol, Sort)>,
    pub column: Column,
}

impl Pattern {
    /// Gives the variables of `term` names and sorts, if it can be evaluated at those.
    pub fn new(world: &World, table: &mut Table, term: &Term) -> Option<Pattern> {
        let is_typing = term.function().is_some_and(|id| recognized(world, id).is_some());
        [is_typing, true].into_iter().find_map(|is_parametric| {
            let demands = Demands::of(world, core::slice::from_ref(term), is_parametric);
            let (renaming, variables) =
                demands.renaming().filter(|found| found.1.len() <= MAX_VARIABLES)?;
            let term = term.substitute(&renaming);
            let column = table.column(&term, &variables);
            let known = mask(|test| is_known(column[test])).count_ones() as usize;
            (!column.contains(&UNSPECIFIED) && known >= TESTS / 2).then_some(Pattern {
                term,
                variables,
                column,
            })
        })
    }
}

pub fn calls(term: &Term) -> usize {
    term.subterms().filter(|part| part.function().is_some()).count()
}

/// The generalizations of the subterms of `literal`. Their variables are numbered from the left.
pub fn tops(world: &World, literal: &Term, found: &mut Set<Term>) {
    for term in literal.subterms() {
        let Some(function) = term.function() else { continue };
        let is_observer = matches!(function, CONSP | CAR) || recognized(world, function).is_some();
        if !is_observer && !is_subject(world, function) {
            continue;
        }
        for (top, _) in kept(world, term, MAX_CALLS) {
            let concerns = |part: &Term| part.function().is_some_and(|id| is_subject(world, id));
            for shares in [false, true] {
                let pattern = number(&top, shares, &mut Vec::new());
                if pattern.subterms().any(concerns) && !pattern.is_ground() {
                    found.insert(pattern);
                }
            }
        }
    }
}

/// The ways to keep the call `term` and at most `budget` calls in all, each with the number that it
/// keeps. What is cut off is wrapped in `hide`.
fn kept(world: &World, term: &Term, budget: usize) -> Vec<(Term, usize)> {
    let mut partial = vec![(Vec::new(), 1)];
    for argument in term.arguments() {
        let mut longer = Vec::new();
        for (start, spent) in partial {
            let mut choices = vec![(Term::call(HIDE, [argument.clone()]), 0)];
            if argument.is_constant() {
                choices.push((argument.clone(), 0));
            } else if spent < budget && is_structure(world, argument) {
                choices.extend(kept(world, argument, budget - spent));
            }
            longer.extend(
                choices
                    .into_iter()
                    .map(|(choice, cost)| ([&start[..], &[choice]].concat(), spent + cost)),
            );
        }
        longer.truncate(MAX_CUTS);
        partial = longer;
    }
    partial.into_iter().map(|(arguments, spent)| (term.with_arguments(arguments), spent)).collect()
}

/// Whether a call builds something, rather than taking a variable apart.
fn is_structure(world: &World, term: &Term) -> bool {
    match term.as_call() {
        Some((CONS | TIMES, _)) => true,
        Some((PLUS, [first, _])) => !first.is_constant() || is_positive(first),
        Some((function, _)) => is_subject(world, function),
        None => false,
    }
}

fn number(term: &Term, shares: bool, cut: &mut Vec<Term>) -> Term {
    if term.function() != Some(HIDE) {
        return term.map_arguments(|argument| number(argument, shares, cut));
    }
    let position = cut.iter().position(|other| shares && other == term).unwrap_or_else(|| {
        cut.push(term.clone());
        cut.len() - 1
    });
    Term::variable(Symbol::new("ACL2", &format!("V{position}")))
}
