//! Which way an equation should rewrite. A good rule moves a function inwards, towards the
//! variables that induction will take apart.

use super::signature::{accumulates, functions_of, is_subject, joins, opens};
use super::sorts::domain;
use crate::collections::Map;
use crate::term::{FunctionId, Substitution, Term, known::*};
use crate::world::World;
use alloc::vec::Vec;

pub struct Order {
    /// For each function, whether it accumulates, and the functions that it stands on.
    facts: Map<FunctionId, (bool, Vec<FunctionId>)>,
    joiners: Vec<FunctionId>,
}

impl Order {
    pub fn new(world: &World, functions: &[FunctionId]) -> Order {
        let describe = |&id: &FunctionId| {
            let below = functions_of(world, [&Term::call(id, [])]);
            (id, (accumulates(world, id), below))
        };
        let joiners = functions.iter().copied().filter(|&id| joins(world, id)).collect();
        Order { facts: functions.iter().map(describe).collect(), joiners }
    }

    fn accumulates(&self, id: FunctionId) -> bool {
        self.facts.get(&id).is_some_and(|facts| facts.0)
    }

    fn stands_on(&self, upper: FunctionId, lower: FunctionId) -> bool {
        self.facts.get(&upper).is_some_and(|facts| facts.1.contains(&lower))
    }

    /// Whether rewriting `left` to `right` is progress, and cannot by itself go on for ever.
    pub fn decreases(&self, world: &World, left: &Term, right: &Term) -> bool {
        let Some(root) = left.function() else { return false };
        if right.subterms().any(|part| Substitution::default().unify(left, part))
            || right.subterms().any(|part| opens(world, part))
            || (matches!(root, CONSP | CAR) && right.contains(&left.arguments()[0]))
            || (root == CONSP && (right.calls(NFIX) || right.calls(TIMES)))
        {
            return false;
        }
        let subjects = |term: &Term| -> Vec<FunctionId> {
            term.subterms().filter_map(Term::function).filter(|&id| is_subject(world, id)).collect()
        };
        let (before, after) = (subjects(left), subjects(right));
        // A function that was not there must not open up into one that was.
        let is_simpler = |new: FunctionId| {
            !self.accumulates(new)
                && (before.iter().any(|&old| !self.stands_on(new, old) || old > new))
                && !self.stands_on(new, root)
        };
        if !after.iter().all(|&id| before.contains(&id) || is_simpler(id)) {
            return false;
        }
        if left.arguments().iter().all(Term::is_variable) {
            // Putting a function for its copy at another type would lose the type.
            if let Some(id) = right
                .function()
                .filter(|id| !after.is_empty() && after.iter().all(|other| other == id))
            {
                let (own, other) = (domain(world, root), domain(world, id));
                if own.len() == other.len() && own.iter().any(|sort| !other.contains(sort)) {
                    return false;
                }
            }
            return after.iter().all(|&id| id != root && (id < root || self.accumulates(root)));
        }
        let weight = |term: &Term| {
            let sizes: Vec<u32> = term.arguments().iter().map(Term::size).collect();
            (subjects(term).len(), term.size(), sizes)
        };
        right.subterms().all(|part| match part.function() {
            Some(id) if id == root => weight(part) < weight(left),
            // Pulling a function out over one that it is defined by undoes the rule that pushed it in.
            Some(id) if part.calls(root) => {
                !self.stands_on(id, root)
                    && (!self.joiners.contains(&root)
                        || !is_subject(world, id)
                        || self.joiners.contains(&id))
            }
            _ => true,
        })
    }
}
