//! Lisp forms built from Rust.
//!
//! The symbols made here are *pinned*: at the head of a call they mean the library's function or
//! macro, even where the user has defined another of that name.

use super::{Packages, Reader, intern};
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

/// The pinned symbol that `name`, in upper case, stands for in the `ACL2S` package.
pub fn symbol(name: &str) -> Symbol {
    match &intern("ACL2S", name) {
        Value::Symbol(symbol) => symbol.pinned(),
        _ => Symbol::new("ACL2S", name),
    }
}

/// Reads `text`, putting `arguments[n]` for `$n` and splicing its elements for `$@n`.
pub fn template(text: &str, arguments: &[&Value]) -> Value {
    let form = Reader::library(text).next_form(&Packages::default());
    let form = form.and_then(|form| form.value.ok());
    debug_assert!(form.is_some(), "malformed template {text}");
    fill(&form.unwrap_or_default(), arguments)
}

/// Recurses on the template alone, never on an argument.
fn fill(shape: &Value, arguments: &[&Value]) -> Value {
    let argument = |hole: &Value, prefix: &str| {
        let index: usize = hole.as_symbol()?.name().strip_prefix(prefix)?.parse().ok()?;
        debug_assert!(index < arguments.len(), "no argument for {hole}");
        arguments.get(index).copied()
    };
    let Some((first, rest)) = shape.as_cons() else {
        return argument(shape, "$").unwrap_or(shape).clone();
    };
    let rest = fill(rest, arguments);
    match argument(first, "$@") {
        Some(items) => {
            let items: Vec<&Value> = items.iter().collect();
            items.into_iter().rfold(rest, |rest, item| Value::cons(item.clone(), rest))
        }
        None => Value::cons(fill(first, arguments), rest),
    }
}
