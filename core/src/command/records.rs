//! What commands remember beside the world. Like the world, it is cloned in constant time.

use super::defaults::Defaults;
use crate::collections::{Table, new_table};
use crate::term::{FunctionId, Kind, Term};
use crate::value::{Symbol, Value};
use crate::world::{Theorem, World};
use alloc::{rc::Rc, string::String, vec::Vec};
use rpds::{List, Vector};

#[derive(Clone)]
pub struct Records {
    pub defaults: Rc<Defaults>,
    /// The form that defined each of the user's names.
    pub sources: Table<Symbol, Value>,
    /// Oldest first.
    pub theorems: Vector<Rc<Theorem>>,
    /// The user's `defaxiom`s.
    pub axioms: List<Term>,
    /// For a function that no body pins down, all that is known of it.
    pub constraints: Table<FunctionId, Rc<[Term]>>,
    /// For each name, the axioms and skipped proofs behind it.
    pub rests_on: Table<Symbol, Vec<Symbol>>,
    /// Named theories, as a flag for each rune.
    pub theories: Table<Symbol, Rc<[bool]>>,
    /// Each well-founded relation that the user has proved, with the predicate of its domain and
    /// the name of the theorem.
    pub relations: Table<FunctionId, (Option<FunctionId>, Symbol)>,
    pub books: List<String>,
    /// Whether a system book was asked for, whose rule names hints may then mention.
    pub has_system_book: bool,
    /// The functions that the enclosing `encapsulate`s constrain, during their second passes.
    pub open_signatures: Vec<FunctionId>,
    pub traced: Vec<FunctionId>,
    /// What has been established so far, while there may be a second pass.
    pub journal: Option<Journal>,
    /// In a second pass, what the first one established.
    pub first_pass: Journal,
    /// What each `make-event` came to, since the second pass may lack the local means to work it out.
    pub expansions: Table<Value, Option<Value>>,
}

pub type Journal = Table<Value, Entry>;

#[derive(Clone)]
pub struct Entry {
    pub assumptions: Vec<Symbol>,
    /// For a definition, the measured formals of each function.
    pub measured: Vec<Vec<bool>>,
}

impl Default for Records {
    fn default() -> Records {
        Records {
            defaults: Rc::default(),
            sources: new_table(),
            theorems: Vector::new(),
            axioms: List::new(),
            constraints: new_table(),
            rests_on: new_table(),
            theories: new_table(),
            relations: new_table(),
            books: List::new(),
            has_system_book: false,
            open_signatures: Vec::new(),
            traced: Vec::new(),
            journal: None,
            first_pass: new_table(),
            expansions: new_table(),
        }
    }
}

impl Records {
    pub fn defaults_mut(&mut self) -> &mut Defaults {
        Rc::make_mut(&mut self.defaults)
    }
}

/// A term in a shape that both passes share. The user's functions go by name, as their identifiers
/// shift when local ones are left out. The library's go by number too, as a local one may take the name.
pub fn statement(world: &World, term: &Term) -> Value {
    match term.kind() {
        Kind::Variable(name) => name.clone().into(),
        Kind::Constant(value) => Value::cons(Value::T, value.clone()),
        Kind::Call(id, arguments) => {
            let function = world.function(*id);
            let head = match function.is_library {
                true => Value::cons(Value::Small(id.0.into()), function.name.clone().into()),
                false => function.name.clone().into(),
            };
            Value::cons(head, Value::list(arguments.iter().map(|term| statement(world, term))))
        }
        Kind::Let(form) => {
            let bindings = form.bindings.iter();
            let bindings = bindings
                .map(|(name, term)| Value::cons(name.clone().into(), statement(world, term)));
            Value::list([Value::Nil, Value::list(bindings), statement(world, &form.body)])
        }
    }
}
