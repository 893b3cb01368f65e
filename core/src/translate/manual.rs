//! What `:doc` says about a built-in name.

use super::{Operator, operator, show_term};
use crate::syntax::{closest, show};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

const TEXT: &str = include_str!("../../library/documentation.txt");

pub(super) struct Entry {
    pub names: Vec<&'static str>,
    text: &'static str,
    pub example: Option<&'static str>,
}

pub(super) fn entries() -> impl Iterator<Item = Entry> {
    let mut lines = TEXT.lines().skip(1).peekable();
    core::iter::from_fn(move || {
        let (names, text) = lines.next()?.split_once(": ")?;
        let example = lines.next_if(|line| line.starts_with(' ')).map(str::trim);
        Some(Entry { names: names.split(' ').collect(), text, example })
    })
}

/// How `name` is called, what it requires and what it does, as far as each is known.
pub fn describe(world: &World, name: &Symbol) -> Option<String> {
    let head = Value::from(name.clone());
    let usage = |parameters: Value| show(&Value::cons(head.clone(), parameters));
    let mut lines = Vec::new();
    match operator(world, name) {
        Some(Operator::Function(id)) => {
            let function = world.function(id);
            lines.push(usage(Value::list(function.formals.iter().cloned().map(Value::from))));
            if !function.guard.is_t() {
                lines.push(format!("Requires {}.", show_term(world, &function.guard)));
            }
        }
        Some(Operator::Macro(definition)) => lines.push(usage(definition.parameters.clone())),
        Some(Operator::BuiltIn(definition)) => lines.push(definition.usage(&head)),
        Some(Operator::Special(_)) | None => {}
    }
    let is_about = |entry: &Entry| entry.names.iter().any(|n| n.eq_ignore_ascii_case(name.name()));
    if let Some(entry) = entries().find(is_about).filter(|_| !world.is_user_name(name)) {
        if entry.names.len() > 1 {
            lines.push(format!("{}:", entry.names.join(", ")));
        }
        lines.push(entry.text.into());
        lines.extend(entry.example.map(|example| format!("Example: {example}")));
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}

/// The documented name that `name` most likely misspells.
pub fn closest_topic(name: &Symbol) -> Option<&'static str> {
    closest(name.name(), entries().flat_map(|entry| entry.names))
}
