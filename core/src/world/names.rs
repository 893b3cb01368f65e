//! What each name means.
//!
//! The user's names and the library's are kept apart, so a user's definition can reuse a library
//! name: it makes a new function, and the library's rules and macros go on meaning the old one.
//! The user's names are whole symbols. The library's are found from any package by their spelling,
//! except for those of a *shelf*, a package such as `SET` that has its own `union`.

use super::{Theorem, World};
use crate::collections::{Table, new_table};
use crate::syntax::{Error, Mode, Notation, Result, show};
use crate::term::{FunctionId, Term, known};
use crate::value::{Symbol, Value};
use alloc::{format, rc::Rc, vec::Vec};
use rpds::List;

/// Functions, macros, constants and theorems share one name space, as in ACL2.
#[derive(Clone, Debug)]
pub enum Meaning {
    Function(FunctionId),
    Macro(Rc<Macro>),
    Constant(Value),
    Theorem(Rc<Theorem>),
}

/// A macro written in Lisp. `translate::define_macro` makes one.
#[derive(Debug)]
pub struct Macro {
    pub name: Symbol,
    /// The lambda list as it was written.
    pub parameters: Value,
    pub guard: Term,
    pub body: Term,
}

#[derive(Clone)]
pub struct Names {
    user: Table<Symbol, Meaning>,
    /// Keyed by `library_key`.
    library: Table<Symbol, Meaning>,
    /// Newest first.
    defined: List<Symbol>,
    aliases: Table<Symbol, FunctionId>,
    /// Whether new definitions belong to the library.
    pub in_library: bool,
    pub mode: Mode,
    pub notation: Notation,
}

const BEGINNER_SHELF: &str = "BEGINNER";
const SHELVES: [&str; 2] = ["SET", BEGINNER_SHELF];

/// The package in which `name_for_user` puts a library function whose name the user has taken.
const BUILT_IN: &str = "BUILT-IN";

/// The names that the reader and `translate` must be able to rely on.
const FIXED: [&str; 6] = ["QUOTE", "LAMBDA", "LET", "DECLARE", "IF", "EQUAL"];

impl Default for Names {
    fn default() -> Names {
        let mut library = new_table();
        for (&(name, _), id) in known::RESERVED.iter().zip(0..) {
            library.insert_mut(Symbol::new("", name), Meaning::Function(FunctionId::new(id, name)));
        }
        Names {
            user: new_table(),
            library,
            defined: List::new(),
            aliases: new_table(),
            in_library: false,
            mode: Mode::default(),
            notation: Notation::default(),
        }
    }
}

fn library_key(name: &Symbol) -> Symbol {
    let on_shelf = SHELVES.contains(&name.package());
    Symbol::new(if on_shelf { name.package() } else { "" }, name.name())
}

impl World {
    /// What `name` means where the user writes it. The macros that `translate` expands natively
    /// are not in the world, and have no meaning here.
    pub fn meaning(&self, name: &Symbol) -> Option<&Meaning> {
        let user = || self.names.user.get(name);
        if name.is_pinned() {
            return self.library_meaning(name).or_else(user);
        }
        user().or_else(|| self.teaching_meaning(name)).or_else(|| self.library_meaning(name))
    }

    fn teaching_meaning(&self, name: &Symbol) -> Option<&Meaning> {
        let applies = self.is_teaching_mode() && !name.is_keyword() && name.package() != BUILT_IN;
        applies.then(|| self.names.library.get(&Symbol::new(BEGINNER_SHELF, name.name())))?
    }

    /// Obeys a file's mode line.
    pub fn enter_mode(&mut self, mode: Mode) {
        self.names.mode = mode;
        if mode == Mode::Compatible {
            self.packages.enter("ACL2");
        }
    }

    /// Whether the file is in Beginner or Bare Bones mode, where `listp`, `first` and others are
    /// stricter.
    pub fn is_teaching_mode(&self) -> bool {
        matches!(self.names.mode, Mode::Beginner | Mode::BareBones)
    }

    /// Whether this is the function that a teaching mode puts around the test of an `if`.
    pub fn is_boolean_test(&self, function: FunctionId) -> bool {
        let name = &self.function(function).name;
        name.package() == BEGINNER_SHELF && name.name() == "IF-TEST"
    }

    /// What the library means by `name`, whatever the user has defined.
    pub fn library_meaning(&self, name: &Symbol) -> Option<&Meaning> {
        if name.is_keyword() {
            return None;
        }
        let find = |package| self.names.library.get(&Symbol::new(package, name.name()));
        SHELVES.contains(&name.package()).then(|| find(name.package())).flatten().or(find(""))
    }

    pub fn is_user_name(&self, name: &Symbol) -> bool {
        self.names.user.contains_key(name)
    }

    pub fn function_named(&self, name: &Symbol) -> Option<FunctionId> {
        match self.meaning(name)? {
            Meaning::Function(id) => Some(*id),
            _ => None,
        }
    }

    /// The library's function of this name, given in upper case.
    pub fn library_function(&self, name: &str) -> Option<FunctionId> {
        match self.names.library.get(&Symbol::new("", name))? {
            Meaning::Function(id) => Some(*id),
            _ => None,
        }
    }

    pub fn constant(&self, name: &Symbol) -> Option<&Value> {
        match self.meaning(name)? {
            Meaning::Constant(value) => Some(value),
            _ => None,
        }
    }

    pub fn theorem(&self, name: &Symbol) -> Option<&Theorem> {
        match self.meaning(name)? {
            Meaning::Theorem(theorem) => Some(theorem),
            _ => None,
        }
    }

    /// Refuses a name that cannot be given a new meaning.
    pub fn check_new_name(&self, name: &Value) -> Result<Symbol> {
        let refuse = |why: &str| Error::new(format!("{} {why}", show(name))).at(name);
        let symbol = match name {
            Value::Symbol(symbol) if !symbol.is_keyword() => symbol,
            Value::Symbol(_) => return Err(refuse("is a keyword, so it cannot be a name.")),
            Value::Nil | Value::T => return Err(refuse("is a constant, so it cannot be a name.")),
            _ => return Err(refuse("cannot be a name: a name is a symbol, such as my-list.")),
        };
        if self.names.in_library {
            return Ok(symbol.clone());
        }
        let is_primitive = matches!(symbol.package(), "COMMON-LISP" | "ACL2")
            && self.library_function(symbol.name()).is_some_and(FunctionId::is_primitive);
        if is_primitive || FIXED.contains(&symbol.name()) {
            return Err(refuse("is part of the language itself, so it cannot be defined.")
                .help("Choose another name."));
        }
        match self.names.user.get(symbol) {
            None => Ok(symbol.clone()),
            Some(old) => Err(refuse(&format!("is already defined, as a {}.", old.kind()))
                .help("Choose another name, or remove or undo the earlier definition.")),
        }
    }

    /// Gives `name` a meaning, replacing any that it had. `check_new_name` comes first.
    pub fn define(&mut self, name: &Symbol, meaning: Meaning) {
        let names = &mut self.names;
        if names.in_library {
            names.library.insert_mut(library_key(name), meaning);
        } else {
            names.user.insert_mut(name.clone(), meaning);
        }
        names.defined.push_front_mut(name.clone());
    }

    /// Takes back one of the user's names, as when a `local` event goes out of scope.
    pub fn forget(&mut self, name: &Symbol) {
        self.names.user.remove_mut(name);
        self.names.aliases.remove_mut(name);
    }

    /// Every name that has a meaning, newest first.
    pub fn defined_names(&self) -> Vec<&Symbol> {
        self.defined_names_where(|_| true)
    }

    /// Tests the spelling first, which is far cheaper than looking a name up.
    pub fn defined_names_where(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<&Symbol> {
        let wanted = self.names.defined.iter().filter(|name| is_wanted(name.name()));
        wanted.filter(|name| self.meaning(name).is_some()).collect()
    }

    /// Lets the macro `name` stand for `function` in theories and hints.
    pub fn add_macro_alias(&mut self, name: &Symbol, function: FunctionId) {
        let key = if self.names.in_library { library_key(name) } else { name.clone() };
        self.names.aliases.insert_mut(key, function);
    }

    /// The function that `add_macro_alias` gave. `translate::function_or_alias` also knows the
    /// built-in macros.
    pub fn macro_alias(&self, name: &Symbol) -> Option<FunctionId> {
        let aliases = &self.names.aliases;
        let library = || aliases.get(&library_key(name)).filter(|_| !self.is_user_name(name));
        aliases.get(name).or_else(library).copied()
    }

    /// A symbol that means `function` at the head of a call, and goes on meaning it when printed
    /// and read back: `built-in::rev` once the user has a `rev` of their own.
    pub fn name_for_user(&self, function: FunctionId) -> Symbol {
        let definition = self.function(function);
        let (package, name) = (definition.name.package(), definition.name.name());
        if !definition.is_library {
            return Symbol::new(package, name);
        }
        let typed = match self.packages.intern(self.packages.current(), name) {
            Value::Symbol(symbol) => symbol,
            _ => definition.name.clone(),
        };
        // A teaching mode's stricter function has the value of the usual one, so it can stand in.
        let is_usual =
            matches!(self.library_meaning(&typed), Some(Meaning::Function(id)) if *id == function);
        let stands_in = |meant: FunctionId| is_usual && self.function(meant).is_library;
        if self.function_named(&typed).is_some_and(|meant| meant == function || stands_in(meant)) {
            typed
        } else {
            Symbol::new(if SHELVES.contains(&package) { package } else { BUILT_IN }, name)
        }
    }
}

impl Meaning {
    pub fn kind(&self) -> &'static str {
        match self {
            Meaning::Function(_) => "function",
            Meaning::Macro(_) => "macro",
            Meaning::Constant(_) => "constant",
            Meaning::Theorem(_) => "theorem",
        }
    }
}
