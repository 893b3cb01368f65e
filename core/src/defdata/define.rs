//! Entering types in the world, with their recognizers and enumerators.

use super::parse::Parser;
use super::plan::{Step, beside, declare, give_body, term, variable};
use super::recognizer::{body, call, defined_as, recognizer_name};
use super::{lemma, record, relation, signature};
use crate::collections::{Arrange, Set};
use crate::simplify::{RuleOptions, add_rule};
use crate::syntax::{Error, Result, show, template};
use crate::term::{FunctionId, Term, TypeSet};
use crate::translate::define_macro;
use crate::value::{Symbol, Value};
use crate::world::types::{Shape, Type, TypeId};
use crate::world::{Function, Recursion, RuleClass, World};
use alloc::{format, vec, vec::Vec};

/// Defines types, given as names and expressions, that may mention one another.
pub fn define(world: &mut World, definitions: &[(Value, Value)]) -> Result<Vec<Step>> {
    let names = definitions.iter().map(|(name, _)| declare_type(world, name));
    let ids = names.collect::<Result<Vec<_>>>()?;
    let mut shapes = Vec::new();
    for (id, (_, form)) in ids.iter().zip(definitions) {
        let name = world.types.get(*id).name.clone();
        shapes.push(Parser::new(world).definition(&name, form)?);
    }
    ids.iter().zip(shapes).for_each(|(id, shape)| world.types.get_mut(*id).shape = shape);
    let blame = |id: TypeId, error: Error| {
        ids.iter().zip(definitions).filter(|d| *d.0 == id).fold(error, |error, d| error.at(&d.1.1))
    };
    complete(world, ids.clone()).map_err(|(id, error)| blame(id, error))
}

/// Enters a type whose shape is still to come.
pub(super) fn declare_type(world: &mut World, name: &Value) -> Result<TypeId> {
    let symbol = type_name(world, name)?;
    let recognizer = beside(world, &symbol, &format!("{}P", symbol.name()));
    let recognizer = declare(world, &recognizer, &[variable("X")]).map_err(|e| e.at(name))?;
    Ok(add_type(world, symbol, recognizer, Shape::Custom { recognizer, enumerator: recognizer }))
}

/// The name of a new type. It may be that of a built-in one.
pub(super) fn type_name(world: &World, name: &Value) -> Result<Symbol> {
    let Some(symbol) = name.as_symbol().filter(|symbol| !symbol.is_keyword()) else {
        let error = Error::new(format!("{} cannot be the name of a type.", show(name)));
        return Err(error.at(name).help("Use a plain symbol, such as my-list."));
    };
    match world.types.named(symbol.name()).map(|id| world.types.get(id)) {
        Some(old) if !old.is_library && old.name == *symbol => {
            let error = Error::new(format!("The type {} is already defined.", show(name)));
            Err(error.at(name).help("Choose another name, or remove the earlier definition."))
        }
        _ => Ok(symbol.clone()),
    }
}

pub(super) fn add_type(
    world: &mut World,
    name: Symbol,
    recognizer: FunctionId,
    shape: Shape,
) -> TypeId {
    let (smallest, grows) = (world.types.smallest(&shape), world.types.grows(&shape));
    let is_library = world.names.in_library;
    world.types.add(Type { name, recognizer, shape, smallest, grows, is_library, attachment: None })
}

/// Declares `nth-NAME` and `nth-NAME-builtin`, unless the user has taken those names.
pub(super) fn add_enumerators(world: &mut World, name: &Symbol, id: TypeId) -> Result<()> {
    let guard = term(world, &call("NATP", [variable("N")]))?;
    for suffix in ["", "-BUILTIN"] {
        let name = beside(world, name, &format!("NTH-{}{suffix}", name.name()));
        if let Ok(function) = declare(world, &name, &[variable("N")]) {
            world.function_mut(function).guard = guard.clone();
            world.types.add_enumerator(function, id);
            prescribe(world, function, id);
        }
    }
    Ok(())
}

/// The one thing that proofs know of an enumerator, unless the user's own has a part in it.
fn prescribe(world: &mut World, enumerator: FunctionId, id: TypeId) {
    let kinds = world.types.primitive_types(&Shape::Named(id));
    if kinds != TypeSet::ALL && world.types.is_transparent(&Shape::Named(id)) {
        let Function { name, formals, .. } = world.function(enumerator).clone();
        let call = Term::call(enumerator, [Term::variable(formals[0].clone())]);
        let options = RuleOptions { typed_term: Some(call.clone()), ..RuleOptions::default() };
        add_rule(world, &name, RuleClass::TypePrescription, &kinds.formula(&call), &options).ok();
    }
}

/// Gives declared types, whose shapes are set, all the rest. An error comes with the type at fault.
pub(super) fn complete(
    world: &mut World,
    mut ids: Vec<TypeId>,
) -> core::result::Result<Vec<Step>, (TypeId, Error)> {
    for &id in &ids {
        check_progress(world, id).map_err(|error| (id, error))?;
    }
    let mut next = 0;
    while let Some(&id) = ids.get(next) {
        ids.extend(name_parts(world, id).map_err(|error| (id, error))?);
        next += 1;
    }
    world.types.settle(&ids);
    if let Some(&id) = ids.iter().find(|id| world.types.get(**id).smallest.is_none()) {
        let name = show(&world.types.get(id).name.clone().into());
        let error = Error::new(format!("The type {name} has no values: each would be infinite."));
        return Err((id, error.help("Add a base case with oneof, such as (oneof nil ...).")));
    }
    for &id in ids.iter().cycle().take(ids.len() * ids.len()) {
        let shape = &world.types.get(id).shape;
        let grows = world.types.grows(shape) || world.types.reached_from(shape).contains(&id);
        world.types.get_mut(id).grows = grows;
    }
    plan(world, &ids).map_err(|error| (ids[0], error))
}

/// Refuses a type that is one of its own alternatives, since its recognizer would loop.
fn check_progress(world: &World, id: TypeId) -> Result<()> {
    let (mut seen, mut pending) = (Set::default(), vec![id]);
    while let Some(next) = pending.pop() {
        for shape in world.types.get(next).shape.alternatives() {
            match shape {
                Shape::Named(other) if *other == id => {
                    let name = show(&world.types.get(id).name.clone().into());
                    return Err(Error::new(format!("The type {name} is defined as itself.")).help(
                        "A type may mention itself only inside a cons, a list or a record.",
                    ));
                }
                Shape::Named(other) if seen.insert(*other) => pending.push(*other),
                _ => {}
            }
        }
    }
    Ok(())
}

/// Makes types of the lists, sets, maps and records within a type, which need recognizers.
fn name_parts(world: &mut World, id: TypeId) -> Result<Vec<TypeId>> {
    let (owner, mut added) = (world.types.get(id).clone(), Vec::new());
    let shape =
        owner.shape.try_map_parts(|part| name_part(world, &owner.name, part, &mut added))?;
    world.types.get_mut(id).shape = shape;
    Ok(added)
}

pub(super) fn name_part(
    world: &mut World,
    owner: &Symbol,
    shape: &Shape,
    added: &mut Vec<TypeId>,
) -> Result<Shape> {
    let shape = shape.try_map_parts(|part| name_part(world, owner, part, added))?;
    let id = match (&shape, defined_as(world, &shape)) {
        (_, Some(id)) if shape.is_collection() => return Ok(Shape::Named(id)),
        (Shape::Record(record), None) => declare_type(world, &record.constructor.clone().into())?,
        _ if shape.is_collection() => {
            let names = (1..).map(|count| format!("{}-PART-{count}", owner.name()));
            let name = names.into_iter().find(|name| world.types.named(name).is_none());
            declare_type(world, &beside(world, owner, &name.unwrap_or_default()))?
        }
        _ => return Ok(shape),
    };
    world.types.get_mut(id).shape = shape.clone();
    added.push(id);
    // A record stays in place, so that a tree of records has one recognizer to induct on.
    Ok(if shape.is_collection() { Shape::Named(id) } else { shape })
}

fn plan(world: &mut World, ids: &[TypeId]) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    for &id in ids {
        steps.extend(record::define(world, id)?);
    }
    for &id in ids {
        let body = body(world, id, &variable("X"));
        let body = body.ok_or_else(|| Error::new("A part of this type needs its own name."))?;
        give_body(world, world.types.get(id).recognizer, &body)?;
        add_enumerators(world, &world.types.get(id).name.clone(), id)?;
    }
    let cliques = cliques(world, ids);
    for clique in &cliques {
        let functions: Vec<_> = clique.iter().map(|id| world.types.get(*id).recognizer).collect();
        if is_recursive(world, clique[0]) {
            for &function in &functions {
                let recursion = Recursion { clique: functions.clone(), measured: vec![true] };
                world.function_mut(function).recursion = Some(recursion);
            }
        }
        steps.push(Step::Define(functions));
    }
    for &id in cliques.iter().flatten() {
        steps.push(lemma::primitive(world, id)?);
    }
    for &id in cliques.iter().flatten() {
        steps.extend(lemma::structural(world, id)?);
    }
    for &id in cliques.iter().flatten() {
        steps.extend(record::typed(world, id)?);
    }
    for &id in cliques.iter().flatten() {
        steps.push(signature::instances_for(world, id)?);
        steps.extend(relation::evident(world, id)?);
    }
    Ok(steps)
}

fn callees(world: &World, id: TypeId) -> Vec<TypeId> {
    let shape = &world.types.get(id).shape;
    let mut reached = world.types.reached_from(shape);
    reached.extend(shape.is_collection().then_some(id));
    reached
}

pub(super) fn is_recursive(world: &World, id: TypeId) -> bool {
    callees(world, id).contains(&id)
}

/// The types grouped by mutual recursion, each group after those that it uses.
fn cliques(world: &World, ids: &[TypeId]) -> Vec<Vec<TypeId>> {
    let reach = |id: &TypeId| callees(world, *id).into_iter().chain([*id]).collect::<Set<_>>();
    let mut reaches: Vec<(TypeId, Set<TypeId>)> = ids.iter().map(|id| (*id, reach(id))).collect();
    reaches.arrange_by_key(|entry| entry.1.len());
    let together =
        |(_, own): &(_, Set<_>)| reaches.iter().filter(|e| e.1 == *own).map(|e| e.0).collect();
    reaches.iter().map(together).collect::<Set<Vec<TypeId>>>().into_iter().collect()
}

/// A second name for a type. Its recognizer is a macro for the first one.
pub fn alias(world: &mut World, name: &Value, id: TypeId) -> Result<()> {
    let symbol = type_name(world, name)?;
    let recognizer = beside(world, &symbol, &format!("{}P", symbol.name()));
    let old = recognizer_name(world, id);
    let form = template("(defmacro $0 (x) (list '$1 x))", &[&recognizer, &old]);
    let macro_name = define_macro(world, &form).map_err(|error| error.at(name))?;
    world.add_macro_alias(&macro_name, world.types.get(id).recognizer);
    world.types.add_name(symbol.name(), id);
    add_enumerators(world, &symbol, id)
}
