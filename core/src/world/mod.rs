//! Everything that has been defined and proved. A world is persistent: cloning one takes constant
//! time, and undoing is going back to a clone.

mod function;
mod names;
pub mod rule;
mod settings;
mod theory;
pub mod types;

pub use function::{Function, Recursion};
pub use names::{Macro, Meaning, Names};
pub use settings::{Sampling, Settings};
pub use theory::{RuleClass, Rune, RuneId, Theory};

use crate::collections::{Table, new_table};
use crate::syntax::Packages;
use crate::term::{FunctionId, Term, known};
use crate::value::Symbol;
use alloc::vec::Vec;
use rpds::Vector;
use rule::Rules;

#[derive(Clone)]
pub struct World {
    functions: Vector<Function>,
    rules: Vector<Rules>,
    runes: Vector<Rune>,
    runes_by_name: Table<Symbol, Vec<RuneId>>,
    pub names: Names,
    pub packages: Packages,
    pub theory: Theory,
    pub types: types::Types,
    pub settings: Settings,
}

/// A named formula that holds in the world.
#[derive(Clone, Debug)]
pub struct Theorem {
    pub name: Symbol,
    pub formula: Term,
}

impl Default for World {
    /// A world with the reserved functions and nothing else.
    fn default() -> World {
        let mut world = World {
            functions: Vector::new(),
            rules: Vector::new(),
            runes: Vector::new(),
            runes_by_name: new_table(),
            names: Names::default(),
            packages: Packages::default(),
            theory: Theory::default(),
            types: types::Types::default(),
            settings: Settings::default(),
        };
        for &(name, arity) in known::RESERVED {
            let formals = ["X", "Y", "Z"][..arity].iter().map(|name| Symbol::new("ACL2", name));
            let function = Function::new(name_in_acl2(name), formals.collect());
            world.add_function(Function { is_library: true, ..function });
        }
        world
    }
}

/// The symbol that a user gets by typing `name`, which may be one of Common Lisp's.
fn name_in_acl2(name: &str) -> Symbol {
    let typed = Packages::default().intern("ACL2", name);
    typed.as_symbol().cloned().unwrap_or_else(|| Symbol::new("ACL2", name))
}

impl World {
    pub fn function(&self, id: FunctionId) -> &Function {
        &self.functions[id.index()]
    }

    pub fn function_mut(&mut self, id: FunctionId) -> &mut Function {
        &mut self.functions[id.index()]
    }

    pub fn function_ids(&self) -> impl DoubleEndedIterator<Item = FunctionId> + use<> {
        let functions = self.functions.clone();
        let id = move |index: usize| FunctionId::new(index as u32, functions[index].name.name());
        (0..self.functions.len()).map(id)
    }

    /// Adds a function without giving it a name.
    pub fn add_function(&mut self, function: Function) -> FunctionId {
        let id = FunctionId::new(self.functions.len() as u32, function.name.name());
        self.functions.push_back_mut(function);
        self.rules.push_back_mut(Rules::default());
        id
    }

    pub fn rules(&self, id: FunctionId) -> &Rules {
        &self.rules[id.index()]
    }

    pub fn rules_mut(&mut self, id: FunctionId) -> &mut Rules {
        &mut self.rules[id.index()]
    }

    pub fn rune(&self, id: RuneId) -> &Rune {
        &self.runes[id.0 as usize]
    }

    pub fn rune_ids(&self) -> impl DoubleEndedIterator<Item = RuneId> + use<> {
        (0..self.runes.len() as u32).map(RuneId)
    }

    /// Oldest first. A library name that the user has reused has the runes of both.
    pub fn runes_named(&self, name: &Symbol) -> &[RuneId] {
        self.runes_by_name.get(name).map_or(&[], Vec::as_slice)
    }

    /// Leaves the functions, types and rules that came after `earlier` without names.
    pub fn take_names_from(&mut self, earlier: &World) {
        self.names = earlier.names.clone();
        self.types = earlier.types.clone();
        self.runes_by_name = earlier.runes_by_name.clone();
    }

    /// Lets theories mention the runes of `name` again, as they can in `other`.
    pub fn take_runes_named(&mut self, name: &Symbol, other: &World) {
        self.runes_by_name.insert_mut(name.clone(), other.runes_named(name).into());
    }

    pub fn add_rune(&mut self, class: RuleClass, name: &Symbol) -> RuneId {
        let id = RuneId(self.runes.len() as u32);
        self.runes.push_back_mut(Rune {
            class,
            name: name.clone(),
            is_library: self.names.in_library,
        });
        self.runes_by_name.insert_mut(name.clone(), [self.runes_named(name), &[id]].concat());
        id
    }
}
