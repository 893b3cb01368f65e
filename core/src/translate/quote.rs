//! Terms as data, in ACL2's internal form.

use super::{call, is_named, quoted, translate};
use crate::term::{FunctionId, Kind, Term};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::vec::Vec;

/// `term` in ACL2's internal form, such as `(binary-+ '1 x)`, for hints and `syntaxp`.
pub fn quote_term(world: &World, term: &Term) -> Value {
    let quote = |term| quote_term(world, term);
    match term.kind() {
        Kind::Variable(name) => name.clone().into(),
        Kind::Constant(value) => quoted(value),
        Kind::Call(function, arguments) => {
            Value::cons(head(world, *function).into(), Value::list(arguments.iter().map(quote)))
        }
        Kind::Let(form) => {
            let (names, values): (Vec<Value>, Vec<Value>) = form
                .bindings
                .iter()
                .map(|(name, value)| (name.clone().into(), quote(value)))
                .unzip();
            Value::cons(
                call("LAMBDA", [Value::list(names), quote(&form.body)]),
                Value::list(values),
            )
        }
    }
}

/// The function's own name, pinned just when it is the library's, so that it translates back.
fn head(world: &World, function: FunctionId) -> Symbol {
    let (name, is_library) = (&world.function(function).name, world.function(function).is_library);
    match (is_library, name.is_pinned()) {
        (true, false) => name.pinned(),
        (false, true) => Symbol::new(name.package(), name.name()),
        _ => name.clone(),
    }
}

/// The inverse of `quote_term`. It also takes a term that has macros in it.
pub fn unquote_term(world: &World, quoted: &Value) -> Option<Term> {
    if is_named(quoted.car(), "QUOTE") {
        return Some(Term::constant(quoted.nth(1).clone()));
    }
    translate(world, quoted).ok()
}
