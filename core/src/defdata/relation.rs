//! Claims that one type lies within another, or apart from it.

use super::plan::{Lemma, Lemmas, Step, variable};
use super::recognizer::{call, recognizer_name};
use crate::syntax::Result;
use crate::term::TypeSet;
use crate::value::Value;
use crate::world::types::{Shape, TypeId};
use crate::world::{RuleClass, World};
use alloc::{format, vec::Vec};

fn holds(world: &World, id: TypeId) -> Value {
    Value::list([recognizer_name(world, id), variable("X")])
}

fn relate(world: &World, from: TypeId, word: &str, to: TypeId, fact: &Value) -> Result<Vec<Lemma>> {
    let mut lemmas = Lemmas::about(world, world.types.get(from).recognizer);
    let suffix = format!("{word}-{}", world.types.get(to).name.name());
    // Forward chaining tells the primitive types and the bounds; rewriting serves other goals.
    let is_plain = matches!(world.types.unfold(&Shape::Named(to)), Shape::Any(_));
    let classes = [RuleClass::ForwardChaining, RuleClass::Rewrite];
    let classes = &classes[..if is_plain { 1 } else { 2 }];
    lemmas.add(&suffix, classes, &[holds(world, from)], fact)?.backchain_limit = Some(2);
    Ok(lemmas.found)
}

pub fn inclusion(world: &World, subtype: TypeId, supertype: TypeId) -> Result<Vec<Lemma>> {
    relate(world, subtype, "IS", supertype, &holds(world, supertype))
}

pub fn disjointness(world: &World, left: TypeId, right: TypeId) -> Result<Vec<Lemma>> {
    let one_way = |from, to| relate(world, from, "IS-NOT", to, &call("NOT", [holds(world, to)]));
    Ok([one_way(left, right)?, one_way(right, left)?].concat())
}

/// The inclusions between a new type and older ones that their shapes show. Only the nearest get
/// rules, and only where opening the recognizers would not do.
pub(super) fn evident(world: &World, id: TypeId) -> Result<Vec<Step>> {
    let types = &world.types;
    let has_structure = |id: &TypeId| {
        let shape = Shape::Named(*id);
        !matches!(types.unfold(&shape), Shape::Any(_))
            && types.grows(&shape)
            && types.primitive_types(&shape).meets(TypeSet::CONS)
    };
    let within = |inner, outer| types.is_within(&Shape::Named(inner), &Shape::Named(outer));
    if !has_structure(&id) {
        return Ok(Vec::new());
    }
    let older: Vec<TypeId> =
        types.ids().filter(|other| *other < id && has_structure(other)).collect();
    let mut steps = Vec::new();
    for is_above in [true, false] {
        let oriented = |near, far| if is_above { (near, far) } else { (far, near) };
        let reaches = |near, far| within(oriented(near, far).0, oriented(near, far).1);
        let related: Vec<TypeId> =
            older.iter().copied().filter(|other| reaches(id, *other)).collect();
        for &other in &related {
            let is_nearer = |via: &TypeId| {
                *via != other && reaches(*via, other) && (*via < other || !reaches(other, *via))
            };
            if !related.iter().any(is_nearer) {
                let (subtype, supertype) = oriented(id, other);
                steps.push(Step::Lemmas(inclusion(world, subtype, supertype)?));
                steps.push(Step::Include(subtype, supertype));
            }
        }
    }
    Ok(steps)
}
