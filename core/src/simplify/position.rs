//! What must be preserved when a term is rewritten, given where it stands.

use super::context::Context;
use crate::term::{FunctionId, known::*};
use crate::world::World;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Position {
    /// The equivalences that suffice besides equality: `iff`, then the context's `relations`.
    relations: u32,
    /// The truth value that would help, if only one would. Arithmetic tries for no other.
    pub hope: Option<bool>,
}

impl Position {
    pub const VALUE: Position = Position { relations: 0, hope: None };
    pub const TEST: Position = Position { relations: 1, hope: None };

    pub fn hoping(truth: bool) -> Position {
        Position { hope: Some(truth), ..Position::TEST }
    }

    pub fn is_test(self) -> bool {
        self.relations & 1 != 0
    }

    /// The position of the argument of `not`.
    pub fn negated(self) -> Position {
        Position { hope: self.hope.map(|truth| !truth), ..Position::TEST }
    }

    /// Whether a term may be replaced here by one that it bears `relation` to.
    pub fn allows(self, relation: FunctionId, world: &World, relations: &[FunctionId]) -> bool {
        let suffices = |relation: &FunctionId| match *relation {
            IFF => self.is_test(),
            _ => (relations.iter().position(|known| known == relation))
                .is_some_and(|index| self.relations >> (index + 1) & 1 != 0),
        };
        relation == EQUAL
            || (self.relations != 0
                && (suffices(&relation) || world.rules(relation).coarsenings.iter().any(suffices)))
    }
}

impl Context<'_> {
    pub fn allows(&self, position: Position, relation: FunctionId) -> bool {
        position.allows(relation, self.world, &self.relations)
    }

    /// The position of one argument of a call that stands at `outer`.
    pub fn position_within(&mut self, outer: Position, f: FunctionId, argument: usize) -> Position {
        let mut relations = if self.is_equivalence(f) { self.bit_of(f) } else { 0 };
        for rule in &self.rules(f).congruences {
            if rule.argument == argument
                && self.enables(rule.rune)
                && self.allows(outer, rule.outer)
            {
                self.ledger.used.insert(rule.rune);
                relations |= self.bit_of(rule.inner);
            }
        }
        Position { relations, hope: None }
    }

    fn bit_of(&mut self, relation: FunctionId) -> u32 {
        match (relation, self.relations.iter().position(|&known| known == relation)) {
            (EQUAL, _) => 0,
            (IFF, _) => 1,
            (_, Some(index)) => 2 << index,
            _ if self.relations.len() == 31 => 0,
            _ => {
                self.relations.push(relation);
                1 << self.relations.len()
            }
        }
    }
}
