//! The built-in macros. They are expanded natively, which costs nothing at start-up and lets each
//! explain its own misuse.

mod binders;
mod control;
mod operators;
mod patterns;
mod table;

use super::user_macro::Parameters;
use super::{call, is_keyword, length, mistakes};
use crate::syntax::{Result, show, symbol, template};
use crate::value::Value;
use crate::world::World;
use alloc::{format, string::String, vec::Vec};
use table::MACROS;

#[derive(Clone, Copy)]
pub(super) struct BuiltIn {
    /// The parameters. One in brackets is optional, and `...` after one stands for any number.
    parameters: &'static str,
    expansion: Expansion,
}

#[derive(Clone, Copy)]
enum Expansion {
    /// Another name for a function.
    Alias(&'static str),
    /// An alias that takes and ignores a `:test`, since all equality tests agree in the logic.
    Tested(&'static str),
    /// A binary function applied from the right, and its value on no arguments.
    Fold(&'static str, &'static str),
    /// A form for `syntax::template`, with `$0` for the first argument.
    Template(&'static str),
    /// A lambda list, and a template over its variables in the order that they are bound.
    Keyed(&'static str, &'static str),
    Native(fn(&World, &Value) -> Result<Value>),
}

pub(super) fn find(name: &str) -> Option<BuiltIn> {
    let letters = name.strip_prefix("LC").or(name.strip_prefix('C'));
    let letters = letters.and_then(|rest| rest.strip_suffix('R'));
    if letters.is_some_and(|l| (2..=4).contains(&l.len()) && l.bytes().all(|b| b"AD".contains(&b)))
    {
        return Some(BuiltIn {
            parameters: "x",
            expansion: Expansion::Native(operators::accessors),
        });
    }
    let &(_, parameters, expansion) = MACROS.iter().find(|entry| entry.0 == name)?;
    Some(BuiltIn { parameters, expansion })
}

/// Each name with its parameters, in which brackets mark an optional one.
pub fn built_in_macros() -> impl Iterator<Item = (&'static str, &'static str)> {
    MACROS.iter().map(|entry| (entry.0, entry.1))
}

/// What ACL2 runs of a well-formed call of a built-in macro, if that is not its logical meaning.
pub(super) fn executable_part(form: &Value) -> Option<Value> {
    Some(match form.car().symbol_name()? {
        "MBE" => form.nth(if is_keyword(form.nth(1), "EXEC") { 2 } else { 4 }).clone(),
        "MUST-BE-EQUAL" => form.nth(2).clone(),
        _ => return None,
    })
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    MACROS.iter().map(|entry| entry.0).chain(["CADR", "CDDR", "CAAR", "CDAR", "CADDR"])
}

/// The macro that applies the binary `function` to any number of arguments.
pub(super) fn folding(function: &str) -> Option<&'static str> {
    let folds = |expansion| matches!(expansion, Expansion::Fold(name, _) if name == function);
    let is_spelled_out = function.starts_with("BIN") || function.starts_with("OB");
    is_spelled_out.then(|| MACROS.iter().find(|entry| folds(entry.2)).map(|entry| entry.0))?
}

impl BuiltIn {
    /// The function that this macro stands for in a theory.
    pub(super) fn function(self) -> Option<&'static str> {
        match self.expansion {
            Expansion::Alias(name) | Expansion::Tested(name) | Expansion::Fold(name, _) => {
                Some(name)
            }
            _ => None,
        }
    }

    pub(super) fn expand(self, world: &World, form: &Value) -> Result<Value> {
        let arguments: Vec<&Value> = form.cdr().iter().collect();
        let usage = || format!("It is called as {}.", self.usage(form.car()));
        let count = match self.expansion {
            Expansion::Tested(_) => without_test(&arguments).len(),
            _ => arguments.len(),
        };
        let (least, most) = self.arity();
        if count < least || most.is_some_and(|most| count > most) {
            let error = mistakes::argument_count(&show(form.car()), least, most, count);
            return Err(error.help(mistakes::arity_advice(form).unwrap_or_else(usage)));
        }
        Ok(match self.expansion {
            Expansion::Alias(name) | Expansion::Tested(name) => Value::cons(
                symbol(name).into(),
                Value::list(arguments[..count].iter().copied().cloned()),
            ),
            Expansion::Fold(name, unit) => fold(name, unit, without_test(&arguments)),
            Expansion::Template(text) => template(text, &arguments),
            Expansion::Keyed(parameters, text) => {
                let parameters = template(parameters, &[]);
                let bindings = Parameters::parse(&parameters)?.bind(form);
                let bindings = bindings.map_err(|error| error.help(usage()))?;
                template(text, &bindings.iter().map(|binding| &binding.1).collect::<Vec<_>>())
            }
            Expansion::Native(expand) => expand(world, form)?,
        })
    }

    pub(super) fn usage(self, name: &Value) -> String {
        format!("({} {})", show(name), self.parameters)
    }

    fn arity(self) -> (usize, Option<usize>) {
        let words = || self.parameters.split_whitespace();
        let required = words().filter(|word| !word.starts_with('[') && !word.ends_with("..."));
        let is_open = self.parameters.ends_with("...");
        (required.count(), (!is_open).then(|| words().count()))
    }
}

fn without_test<'a, 'v>(arguments: &'a [&'v Value]) -> &'a [&'v Value] {
    match arguments {
        [before @ .., key, test] if super::is_keyword(key, "TEST") && length(test) == 2 => before,
        _ => arguments,
    }
}

fn fold(function: &str, unit: &str, arguments: &[&Value]) -> Value {
    match arguments {
        [] => template(unit, &[]),
        // A sum or a product coerces a lone argument, as `(+ 0 x)` does.
        [only] if matches!(function, "BINARY-+" | "BINARY-*") => {
            call(function, [template(unit, &[]), (*only).clone()])
        }
        [only] => (*only).clone(),
        [others @ .., last] => {
            let head = Value::from(symbol(function));
            let join = |rest, first: &&Value| Value::list([head.clone(), (*first).clone(), rest]);
            others.iter().rfold((*last).clone(), join)
        }
    }
}
