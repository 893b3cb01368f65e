//! Which symbol a name stands for in a package.

use super::{Error, Result, print};
use crate::collections::Map;
use crate::value::{Symbol, Value};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use core::cmp::Ordering;

/// The names that ANSI Common Lisp defines and that ACL2 exports, sorted, one to a line.
const COMMON_LISP: &str = include_str!("names/common-lisp.txt");
const ACL2_EXPORTS: &str = include_str!("names/acl2-exports.txt");

/// What `ACL2S` takes from `ACL2` beyond its exports.
const ACL2S_EXTRAS: [&str; 22] = [
    "<<",
    "?",
    "ACL2S-DEFAULTS",
    "ACL2S-SIZE",
    "B*",
    "CONS-SIZE",
    "DEF-CONST",
    "DEFDATA",
    "FLATTEN",
    "MGET",
    "MSET",
    "MUST-FAIL",
    "MUST-SUCCEED",
    "O*",
    "O+",
    "O-",
    "OMEGA",
    "O^",
    "REV",
    "TEST?",
    "V",
    "_",
];

/// The names that the `SET` package keeps for its own functions.
const SET_OWN: [&str; 4] = ["DELETE", "FIND", "MAP", "UNION"];

const BUILT_IN: [&str; 10] = [
    "ACL2S",
    "ACL2",
    "COMMON-LISP",
    "KEYWORD",
    "ACL2-USER",
    "SET",
    "DEFDATA",
    "CGEN",
    "BEGINNER",
    "BUILT-IN",
];

/// The declared packages and the current one.
#[derive(Clone, Debug)]
pub struct Packages {
    current: Rc<str>,
    declared: Rc<Map<String, Rc<Map<String, Value>>>>,
}

impl Default for Packages {
    fn default() -> Self {
        Self { current: "ACL2S".into(), declared: Rc::default() }
    }
}

impl Packages {
    pub fn current(&self) -> &str {
        &self.current
    }

    /// Makes `package` current. Returns a note for the user if it was never declared.
    pub fn enter(&mut self, package: &str) -> Option<String> {
        // The teaching modes have packages of their own, which Weir treats as modes of one.
        let teaching = package.starts_with("ACL2S ");
        self.current = if teaching { "ACL2S" } else { package }.into();
        (!self.is_known(&self.current)).then(|| {
            format!(
                "The package \"{package}\" was not declared with defpkg, so it has the usual \
                 imports: the symbols of Common Lisp and those that ACL2 exports."
            )
        })
    }

    pub fn is_known(&self, package: &str) -> bool {
        BUILT_IN.contains(&package) || self.declared.contains_key(package)
    }

    /// Declares a package that imports the symbols in the list `imports`.
    pub fn define(&mut self, package: &str, imports: &Value) -> Result<()> {
        if package.is_empty() || package.chars().any(|c| c.is_ascii_lowercase() || !c.is_ascii()) {
            return Err(Error::new("A package's name must be a non-empty string in upper case."));
        }
        if !imports.is_true_list() {
            return Err(Error::new("The imports of a package must be a list of symbols."));
        }
        let mut table = Map::default();
        for import in imports.iter() {
            let Some((_, name)) = parts(import) else {
                let import = print::show(import);
                return Err(Error::new(format!("{import} cannot be imported: it is no symbol.")));
            };
            if table.insert(String::from(name), import.clone()).is_some_and(|old| old != *import) {
                return Err(Error::new(format!("Two different imports are named {name}.")));
            }
        }
        match self.declared.get(package) {
            Some(old) if **old == table => {}
            _ if self.is_known(package) => {
                return Err(Error::new(format!("The package \"{package}\" exists already.")));
            }
            _ => drop(Rc::make_mut(&mut self.declared).insert(package.into(), Rc::new(table))),
        }
        Ok(())
    }

    pub fn intern(&self, package: &str, name: &str) -> Value {
        match self.declared.get(package) {
            Some(imports) => imports.get(name).cloned().unwrap_or_else(|| homed(package, name)),
            None => intern(package, name),
        }
    }

    /// The symbol for a name derived from `base`, such as a type's recognizer. A base that the
    /// current package imports counts as its own, since that is where the user will type the name.
    pub fn intern_beside(&self, base: &Symbol, name: &str) -> Value {
        let visible = self.is_visible(base) || base.is_keyword();
        self.intern(if visible { self.current() } else { base.package() }, name)
    }

    /// Whether the symbol can be written without a package prefix.
    pub(super) fn is_visible(&self, symbol: &Symbol) -> bool {
        symbol.package() == self.current()
            || self.intern(self.current(), symbol.name()).as_symbol() == Some(symbol)
    }

    /// The value on one line, as ACL2 prints it, so that it reads back in the current package.
    pub fn print(&self, value: &Value) -> String {
        print::Style { packages: Some(self), ..print::Style::ACL2 }.render(value)
    }

    /// The value of `*common-lisp-symbols-from-main-lisp-package*`.
    pub fn common_lisp_symbols() -> Value {
        Value::list(COMMON_LISP.lines().map(|name| homed("COMMON-LISP", name)).collect::<Vec<_>>())
    }

    /// The value of `*acl2-exports*`.
    pub fn acl2_exports() -> Value {
        Value::list(ACL2_EXPORTS.lines().map(|name| intern("ACL2", name)).collect::<Vec<_>>())
    }
}

/// The symbol that `name` stands for in a package that no `defpkg` has declared.
pub fn intern(package: &str, name: &str) -> Value {
    let home = match package {
        "KEYWORD" | "COMMON-LISP" | "BEGINNER" | "BUILT-IN" => package,
        "SET" if SET_OWN.contains(&name) => package,
        _ if has_line(COMMON_LISP, name) => "COMMON-LISP",
        "ACL2S" if ACL2S_EXTRAS.contains(&name) => "ACL2",
        _ if has_line(ACL2_EXPORTS, name) => "ACL2",
        _ => package,
    };
    homed(home, name)
}

fn homed(package: &str, name: &str) -> Value {
    match (package, name) {
        ("COMMON-LISP", "NIL") => Value::Nil,
        ("COMMON-LISP", "T") => Value::T,
        _ => Symbol::new(package, name).into(),
    }
}

/// The home package and the name of any symbol, `nil` and `t` included.
fn parts(value: &Value) -> Option<(&str, &str)> {
    match value {
        Value::Nil => Some(("COMMON-LISP", "NIL")),
        Value::T => Some(("COMMON-LISP", "T")),
        _ => value.as_symbol().map(|symbol| (symbol.package(), symbol.name())),
    }
}

/// Binary search in the text itself, which spares building a table at start-up.
fn has_line(sorted: &str, wanted: &str) -> bool {
    let mut lines = sorted.as_bytes();
    while !lines.is_empty() {
        let middle = lines.len() / 2;
        let start = lines[..middle].iter().rposition(|&b| b == b'\n').map_or(0, |at| at + 1);
        let end = lines[middle..].iter().position(|&b| b == b'\n');
        let end = end.map_or(lines.len(), |at| middle + at);
        // Git may check the lists out with CRLF line ends.
        lines = match wanted.as_bytes().cmp(lines[start..end].trim_ascii_end()) {
            Ordering::Equal => return true,
            Ordering::Less => &lines[..start],
            Ordering::Greater => lines.get(end + 1..).unwrap_or_default(),
        };
    }
    false
}
