//! Questions about the world after some of the forms, for completion, hover text and the type view.

use super::Prover;
use super::entry::Entry;
use crate::collections::Map;
use crate::report::wire::{Description, Inclusion, Name, NameKind, TypeGraph};
use crate::syntax::{pretty, show};
use crate::tester::Tester;
use crate::topics;
use crate::translate::built_in_macros;
use crate::value::{Symbol, Value};
use crate::world::types::Shape;
use crate::world::{Meaning, World};
use alloc::{format, string::String, vec::Vec};

const WIDTH: usize = 64;
const MOST_COMPARED_TYPES: usize = 100;
const MOST_SAMPLES: u32 = 1000;

impl Prover {
    fn world_after(&self, forms: usize) -> World {
        self.session_before(self.position(forms)).world
    }

    /// The user's names come first, newest first.
    pub fn names(&self, after: usize) -> Vec<Name> {
        let world = self.world_after(after);
        let mut found = Map::default();
        let mut add = |name: &str, kind, built_in| {
            let name = name.to_lowercase();
            found.entry((name.clone(), kind == NameKind::Type)).or_insert(Name {
                name,
                kind,
                built_in,
            });
        };
        for name in world.defined_names() {
            if let Some(meaning) = world.meaning(name) {
                add(name.name(), kind(meaning), !world.is_user_name(name));
            }
        }
        let functions = world.function_ids().map(|id| world.function(id)).filter(|f| f.is_library);
        functions.for_each(|function| add(function.name.name(), NameKind::Function, true));
        built_in_macros().for_each(|(name, _)| add(name, NameKind::Macro, true));
        topics::all()
            .flat_map(topics::Topic::names)
            .for_each(|name| add(name, NameKind::Macro, true));
        for each in world.types.ids().rev().map(|id| world.types.get(id)) {
            add(each.name.name(), NameKind::Type, each.is_library);
        }
        found.into_values().collect()
    }

    /// A name with a colon in front, such as `:nat`, is a type.
    pub fn describe(&self, name: &str, after: usize) -> Option<Description> {
        let session = self.session_before(self.position(after));
        let (world, spelling) = (&session.world, name.to_uppercase());
        let typed = world.packages.intern(world.packages.current(), &spelling);
        let symbol = typed.as_symbol()?;
        let as_type =
            world.types.named(spelling.trim_start_matches(':')).map(|id| world.types.get(id));
        let mut description = Description {
            name: name.to_lowercase(),
            kind: NameKind::Macro,
            signature: None,
            documentation: None,
            source: None,
            span: None,
        };
        let topic = topics::topic(name).filter(|_| !world.is_user_name(symbol));
        let native = built_in_macros().find(|(each, _)| *each == spelling);
        let mut defined = symbol;
        match (world.meaning(symbol), as_type, native) {
            (Some(meaning), ..) => {
                let call = |parameters| show(&Value::cons(typed.clone(), parameters));
                description.kind = kind(meaning);
                description.signature = parameters(world, meaning).map(call);
                description.source = session.source(symbol).map(|form| pretty(&form, WIDTH));
            }
            (None, Some(found), _) if topic.is_none() => {
                defined = &world.function(found.recognizer).name;
                description.kind = NameKind::Type;
                description.documentation =
                    Some(format!("The values that satisfy {}.", defined.name().to_lowercase()));
            }
            (None, _, Some((_, parameters))) => {
                description.signature = Some(format!("({} {parameters})", description.name));
            }
            _ => description.signature = Some(topic?.usage.into()),
        }
        if let Some(topic) = topic {
            description.documentation = Some(topic.text.into());
        }
        if let Some(entry) =
            self.introducing(defined, after).filter(|_| world.is_user_name(defined))
        {
            description.span = entry.index().map(|_| entry.span);
            // A generated rule, or a function from a book, is better shown by its own statement.
            if description.source.is_none() || entry.text().to_uppercase().contains(&spelling) {
                description.source = Some(entry.text().into());
            }
        }
        Some(description)
    }

    /// The form that last gave the user's `name` a meaning.
    fn introducing(&self, name: &Symbol, after: usize) -> Option<&Entry> {
        let end = self.position(after).min(self.checked.len());
        let lacks = |&position: &usize| !self.world_before(position).is_user_name(name);
        self.entries.get((0..end).rfind(lacks)?)
    }

    fn world_before(&self, position: usize) -> World {
        if self.entries[position].index().is_some() {
            self.session_before(position).world
        } else {
            self.raw_session(position).world.clone()
        }
    }

    pub fn types(&self, after: usize) -> TypeGraph {
        let types = self.world_after(after).types;
        let name = |id| types.get(id).name.name().to_lowercase();
        let own: Vec<_> = types.ids().filter(|&id| !types.get(id).is_library).collect();
        let mut graph = TypeGraph::default();
        for id in types.ids() {
            let built_in = types.get(id).is_library;
            graph.types.push(Name { name: name(id), kind: NameKind::Type, built_in });
            // Types of atoms need no rule for an inclusion that their shapes show.
            let is_evident = |other| {
                own.len() <= MOST_COMPARED_TYPES
                    && own.contains(&id)
                    && own.contains(&other)
                    && types.is_within(&Shape::Named(id), &Shape::Named(other))
            };
            let larger = types
                .ids()
                .filter(|&other| other != id && (types.is_subtype(id, other) || is_evident(other)));
            let inclusion = |larger| Inclusion { subtype: name(id), supertype: name(larger) };
            graph.subtypes.extend(larger.map(inclusion));
        }
        graph
    }

    pub fn samples(&self, name: &str, count: u32, seed: u32, after: usize) -> Vec<String> {
        let world = self.world_after(after);
        let Some(id) = world.types.named(&name.trim_start_matches(':').to_uppercase()) else {
            return Vec::new();
        };
        let values = Tester::new(&world).samples(&Shape::Named(id), count.min(MOST_SAMPLES), seed);
        values.iter().map(show).collect()
    }
}

fn kind(meaning: &Meaning) -> NameKind {
    match meaning {
        Meaning::Function(_) => NameKind::Function,
        Meaning::Macro(_) => NameKind::Macro,
        Meaning::Constant(_) => NameKind::Constant,
        Meaning::Theorem(_) => NameKind::Theorem,
    }
}

fn parameters(world: &World, meaning: &Meaning) -> Option<Value> {
    match meaning {
        Meaning::Function(id) => {
            Some(Value::list(world.function(*id).formals.iter().cloned().map(Value::from)))
        }
        Meaning::Macro(definition) => Some(definition.parameters.clone()),
        Meaning::Constant(_) | Meaning::Theorem(_) => None,
    }
}
