//! From shapes back to type expressions.

use super::recognizer::{call, quoted};
use crate::syntax::symbol;
use crate::term::TypeSet;
use crate::value::Value;
use crate::world::types::{Bound, Shape, TypeId, Types};
use alloc::vec::Vec;

/// The type expression that a user would write for `shape`.
pub fn expression(types: &Types, shape: &Shape) -> Value {
    let parts =
        || shape.parts().into_iter().map(|part| expression(types, part)).collect::<Vec<_>>();
    let is_built_in = |id: &TypeId| types.get(*id).is_library && types.get(*id).shape == *shape;
    if let (Some(id), false) = (types.ids().find(is_built_in), matches!(shape, Shape::Constant(_)))
    {
        return types.get(id).name.clone().into();
    }
    match shape {
        Shape::Constant(value @ (Value::Cons(_) | Value::Symbol(_))) => quoted(value),
        Shape::Constant(value) => value.clone(),
        Shape::Named(id) => types.get(*id).name.clone().into(),
        Shape::Any(kinds) if !kinds.meets(TypeSet::OTHER) => {
            let (mut left, mut names) = (*kinds, Vec::new());
            for id in types.ids() {
                let part = types.primitive_types(&Shape::Named(id));
                let is_whole = types.is_within(&Shape::Any(part), &Shape::Named(id));
                if is_whole && part.within(*kinds) && part.meets(left) {
                    left = left & !part;
                    names.push(types.get(id).name.clone().into());
                }
            }
            names.extend(left.members().filter_map(TypeSet::only_value));
            if names.len() == 1 { names.remove(0) } else { call("ONEOF", names) }
        }
        Shape::Range(range) => {
            let relation = |bound: &Bound| symbol(if bound.is_strict { "<" } else { "<=" }).into();
            let lower = range.lower.iter().flat_map(|b| [b.value.clone().into(), relation(b)]);
            let upper = range.upper.iter().flat_map(|b| [relation(b), b.value.clone().into()]);
            let bounds = Value::list(lower.chain([symbol("_").into()]).chain(upper));
            let domain = symbol(if range.is_integer { "INTEGER" } else { "RATIONAL" });
            call("RANGE", [domain.into(), bounds])
        }
        Shape::Cons(_) => {
            let spine = shape.spine().into_iter();
            let mut parts: Vec<_> = spine.map(|part| expression(types, part)).collect();
            let head = match parts.pop_if(|end| end.is_nil()) {
                Some(_) => "LIST",
                None if parts.len() == 2 => "CONS",
                None => "LIST*",
            };
            call(head, parts)
        }
        Shape::Union(_) => call("ONEOF", parts()),
        Shape::List(_) => call("LISTOF", parts()),
        Shape::Set(_) => call("SET", parts()),
        Shape::Map(_) => call("MAP", parts()),
        Shape::Record(record) => record.constructor.clone().into(),
        _ => symbol("ALL").into(),
    }
}
