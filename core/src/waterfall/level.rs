//! Level numbers: how many recursive definitions a function stands on. They say which of two terms
//! is the harder to reason about.

use crate::collections::Map;
use crate::term::{FunctionId, Kind, Term};
use crate::world::World;

/// Definitions further down than this count for nothing.
const MAX_NESTING: usize = 200;

#[derive(Default)]
pub(super) struct Levels(Map<FunctionId, u32>);

impl Levels {
    pub fn of(&mut self, world: &World, function: FunctionId) -> u32 {
        self.of_function(world, function, 0)
    }

    /// The greatest sum of levels on a path through `term`.
    pub fn complexity(&mut self, world: &World, term: &Term) -> u32 {
        let below = term.arguments().iter().map(|argument| self.complexity(world, argument)).max();
        below.unwrap_or(0) + term.function().map_or(0, |function| self.of(world, function))
    }

    fn of_function(&mut self, world: &World, id: FunctionId, nesting: usize) -> u32 {
        if let Some(&level) = self.0.get(&id) {
            return level;
        }
        self.0.insert(id, 0);
        let function = world.function(id);
        let below = function.body.as_ref().map_or(0, |body| self.highest(world, body, nesting));
        let level = below + u32::from(function.recursion.is_some());
        self.0.insert(id, level);
        level
    }

    fn highest(&mut self, world: &World, term: &Term, nesting: usize) -> u32 {
        let nesting = nesting + 1;
        match term.kind() {
            _ if nesting > MAX_NESTING => 0,
            Kind::Call(function, arguments) => {
                let own = self.of_function(world, *function, nesting);
                arguments.iter().map(|part| self.highest(world, part, nesting)).fold(own, u32::max)
            }
            Kind::Let(form) => {
                let parts = form.bindings.iter().map(|binding| &binding.1).chain([&form.body]);
                parts.map(|part| self.highest(world, part, nesting)).fold(0, u32::max)
            }
            _ => 0,
        }
    }
}
