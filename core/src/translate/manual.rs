//! What `:doc` says about a name.

use super::{Operator, operator, show_term};
use crate::syntax::{closest, show};
use crate::topics::{self, Topic};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

/// How `name` is called, what it requires and what it does, as far as each is known.
pub fn describe(world: &World, name: &Symbol) -> Option<String> {
    let head = Value::from(name.clone());
    let call = |parameters: Value| show(&Value::cons(head.clone(), parameters));
    let topic = topics::topic(name.name()).filter(|_| !world.is_user_name(name));
    let own_usage = topic.filter(|topic| topic.names().count() == 1).map(|topic| topic.usage);
    let (usage, guard) = match operator(world, name) {
        Some(Operator::Function(id)) => {
            let function = world.function(id);
            let formals = Value::list(function.formals.iter().cloned().map(Value::from));
            (call(formals), Some(&function.guard).filter(|guard| !guard.is_t()))
        }
        Some(Operator::Macro(definition)) if topic.is_none() => {
            (call(definition.parameters.clone()), None)
        }
        Some(Operator::BuiltIn(definition)) if own_usage.is_none() => {
            (definition.usage(&head), None)
        }
        _ => (topic?.usage.into(), None),
    };
    let mut lines = Vec::from([usage]);
    lines.extend(topic.map(|topic| String::from(topic.text)));
    lines.extend(guard.map(|guard| format!("It requires {}.", show_term(world, guard))));
    lines.extend(topic.and_then(|topic| Some(format!("Example: {}", topic.example?))));
    Some(lines.join("\n"))
}

/// The documented name that `name` most likely misspells.
pub fn closest_topic(name: &Symbol) -> Option<&'static str> {
    closest(&name.name().to_ascii_lowercase(), topics::all().flat_map(Topic::names))
}
