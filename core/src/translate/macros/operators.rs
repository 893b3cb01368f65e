//! The macros for arithmetic and for making and taking apart lists.

use super::fold;
use crate::syntax::{Error, Result, symbol};
use crate::translate::{call, is_named};
use crate::value::Value;
use crate::world::World;
use alloc::vec::Vec;

fn head(form: &Value) -> &str {
    form.car().symbol_name().unwrap_or_default()
}

pub(super) fn subtract(_: &World, form: &Value) -> Result<Value> {
    let negate = |x: &Value| if x.is_number() { x.negate() } else { call("UNARY--", [x.clone()]) };
    Ok(match (form.nth(1), form.iter().nth(2)) {
        (only, None) => negate(only),
        (left, Some(right)) if right.is_number() => call("BINARY-+", [negate(right), left.clone()]),
        (left, Some(right)) => call("BINARY-+", [left.clone(), negate(right)]),
    })
}

pub(super) fn divide(_: &World, form: &Value) -> Result<Value> {
    let invert = |x: &Value| call("UNARY-/", [x.clone()]);
    Ok(match (form.nth(1), form.iter().nth(2)) {
        (only, None) => invert(only),
        (left, Some(right)) => call("BINARY-*", [left.clone(), invert(right)]),
    })
}

pub(super) fn compare(_: &World, form: &Value) -> Result<Value> {
    let (left, right) = (form.nth(1).clone(), form.nth(2).clone());
    Ok(match head(form) {
        ">" => call("<", [right, left]),
        "<=" => call("NOT", [call("<", [right, left])]),
        _ => call("NOT", [call("<", [left, right])]),
    })
}

/// `cadr` and its relatives, and `lcadr` and its, which require true lists.
pub(super) fn accessors(_: &World, form: &Value) -> Result<Value> {
    let letters = head(form).bytes().filter(|letter| b"AD".contains(letter));
    let (car, cdr) = if head(form).starts_with('L') { ("HEAD", "TAIL") } else { ("CAR", "CDR") };
    let access = |inner, letter| call(if letter == b'A' { car } else { cdr }, [inner]);
    Ok(letters.rfold(form.nth(1).clone(), access))
}

pub(super) fn list(_: &World, form: &Value) -> Result<Value> {
    let parts: Vec<&Value> = form.cdr().iter().chain([&Value::Nil]).collect();
    Ok(fold("CONS", "nil", &parts))
}

pub(super) fn list_star(_: &World, form: &Value) -> Result<Value> {
    Ok(fold("CONS", "nil", &form.cdr().iter().collect::<Vec<_>>()))
}

pub(super) fn concatenate(_: &World, form: &Value) -> Result<Value> {
    let (kind, sequences) = (form.nth(1), form.cdr().cdr());
    let is_kind = |name| is_named(kind.car(), "QUOTE") && is_named(kind.nth(1), name);
    if is_kind("STRING") {
        Ok(call("STRING-APPEND-LST", [Value::cons(symbol("LIST").into(), sequences.clone())]))
    } else if is_kind("LIST") {
        let lists: Vec<&Value> = sequences.iter().chain([&Value::Nil]).collect();
        Ok(fold("BINARY-APPEND", "nil", &lists))
    } else {
        Err(Error::new("The first argument of concatenate must be 'string or 'list.").at(kind))
    }
}
