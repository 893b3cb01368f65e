//! Backquote, expanded as it is read into calls of `cons` and `append`.

use super::{Error, Result, symbol};
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

/// No user can write a symbol of this package.
const MARKERS: &str = "";

/// Stands for `,form` or `,@form` until the enclosing backquote is complete.
pub(super) fn comma(form: Value, splicing: bool) -> Value {
    Value::cons(Symbol::new(MARKERS, if splicing { ",@" } else { "," }).into(), form)
}

fn as_comma(value: &Value) -> Option<(&Value, bool)> {
    let marker = value.car().as_symbol().filter(|symbol| symbol.package() == MARKERS)?;
    Some((value.cdr(), marker.name() == ",@"))
}

enum Part {
    Constant(Value),
    Computed(Value),
    Spliced(Value),
}

pub(super) fn expand(shape: &Value) -> Result<Value> {
    let [quote, cons, append] = ["QUOTE", "CONS", "APPEND"].map(|name| Value::from(symbol(name)));
    let code = |part| match part {
        Part::Constant(value) => Ok(Value::list([quote.clone(), value])),
        Part::Computed(form) => Ok(form),
        Part::Spliced(_) => Err(Error::new("`,@` can only splice into a list.")),
    };
    let (mut pending, mut parts) = (Vec::from([(shape, false)]), Vec::new());
    while let Some((value, visited)) = pending.pop() {
        let part = match (as_comma(value), value.as_cons()) {
            (Some((form, true)), _) => Part::Spliced(form.clone()),
            (Some((form, false)), _) => Part::Computed(form.clone()),
            (None, None) => Part::Constant(value.clone()),
            (None, Some((car, cdr))) if !visited => {
                pending.extend([(value, true), (car, false), (cdr, false)]);
                continue;
            }
            (None, Some(_)) => match (parts.pop(), parts.pop()) {
                (Some(Part::Spliced(list)), Some(Part::Constant(Value::Nil))) => {
                    Part::Computed(list)
                }
                (Some(Part::Spliced(list)), Some(rest)) => {
                    Part::Computed(Value::list([append.clone(), list, code(rest)?]))
                }
                (Some(Part::Constant(_)), Some(Part::Constant(_))) | (None, _) | (_, None) => {
                    Part::Constant(value.clone())
                }
                (Some(first), Some(rest)) => {
                    Part::Computed(Value::list([cons.clone(), code(first)?, code(rest)?]))
                }
            },
        };
        parts.push(part);
    }
    parts.pop().map_or(Ok(Value::Nil), code)
}
