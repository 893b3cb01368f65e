//! Questions about the world after some of the forms, for completion, hover text and the type view.

use super::Prover;
use crate::report::wire::{Description, Inclusion, Name, NameKind, TypeGraph};
use crate::syntax::show;
use crate::value::Value;
use crate::world::World;
use alloc::{string::String, vec::Vec};

impl Prover {
    fn world_after(&self, forms: usize) -> World {
        self.session_before(self.position(forms)).world
    }

    pub fn names(&self, after: usize) -> Vec<Name> {
        let world = self.world_after(after);
        let functions = world.function_ids().rev().map(|id| world.function(id));
        functions
            .map(|f| Name {
                name: f.name.name().to_lowercase(),
                kind: NameKind::Function,
                built_in: f.is_library,
            })
            .collect()
    }

    pub fn describe(&self, name: &str, after: usize) -> Option<Description> {
        let world = self.world_after(after);
        let mut functions = world.function_ids().rev().map(|id| world.function(id));
        let f = functions.find(|f| f.name.name().eq_ignore_ascii_case(name))?;
        let call = Value::list([&f.name].into_iter().chain(&f.formals).cloned().map(Value::from));
        Some(Description {
            name: name.to_lowercase(),
            kind: NameKind::Function,
            signature: Some(show(&call)),
            documentation: None,
            source: None,
            span: None,
        })
    }

    pub fn types(&self, after: usize) -> TypeGraph {
        let types = self.world_after(after).types;
        let name = |id| types.get(id).name.name().to_lowercase();
        let mut graph = TypeGraph::default();
        for id in types.ids() {
            let built_in = types.get(id).is_library;
            graph.types.push(Name { name: name(id), kind: NameKind::Type, built_in });
            let larger = types.supertypes(id).iter().filter(|&&larger| larger != id);
            let inclusion = |&larger| Inclusion { subtype: name(id), supertype: name(larger) };
            graph.subtypes.extend(larger.map(inclusion));
        }
        graph
    }

    pub fn samples(&self, _name: &str, _count: u32, _seed: u32, _after: usize) -> Vec<String> {
        Vec::new()
    }
}
