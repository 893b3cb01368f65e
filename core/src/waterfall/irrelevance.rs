//! Elimination of irrelevance: dropping a group of literals that shares no variable with the rest
//! and is unlikely to be a theorem by itself.

use super::Step;
use crate::collections::Set;
use crate::term::{Clause, Term, known::*};
use crate::value::Symbol;
use crate::world::World;
use alloc::{vec, vec::Vec};

pub(super) fn eliminate(world: &World, clause: &[Term]) -> Option<Step> {
    let groups = connected_groups(clause).into_iter();
    let dropped: Vec<&Term> =
        groups.filter(|group| is_unpromising(world, group)).flatten().collect();
    let kept: Clause =
        clause.iter().filter(|literal| !dropped.contains(literal)).cloned().collect();
    (!dropped.is_empty() && !kept.is_empty())
        .then(|| Step { children: vec![kept], ..Step::default() })
}

fn connected_groups(clause: &[Term]) -> Vec<Vec<&Term>> {
    let mut groups: Vec<(Set<Symbol>, Vec<&Term>)> = Vec::new();
    for literal in clause {
        let own = literal.variables();
        let mut joined = (own.clone(), vec![literal]);
        for (variables, literals) in groups.extract_if(.., |group| !group.0.is_disjoint(&own)) {
            joined.0.extend(variables);
            joined.1.extend(literals);
        }
        groups.push(joined);
    }
    groups.into_iter().map(|group| group.1).collect()
}

/// Simplification would have proved a valid group of primitives and types, and a lone call on
/// distinct variables is valid only if the function is trivial.
fn is_unpromising(world: &World, group: &[&Term]) -> bool {
    if let [literal] = group {
        let arguments = literal.signed_atom().0.arguments();
        let distinct: Set<&Symbol> = arguments.iter().filter_map(Term::as_variable).collect();
        if !arguments.is_empty() && distinct.len() == arguments.len() {
            return true;
        }
    }
    let mut functions =
        group.iter().flat_map(|literal| literal.subterms()).filter_map(Term::function);
    functions.all(|function| {
        (function.is_primitive() && !matches!(function, TIMES | RECIPROCAL))
            || matches!(function, NOT | TRUE_LISTP | ZP)
            || world.types.recognized_by(function).is_some_and(|id| world.types.get(id).is_library)
    })
}
