//! Polymorphic signatures: `(sig rev ((listof :a)) => (listof :a))`.
//!
//! A signature is proved once, with a predicate about which nothing is known for each parameter.
//! Every instance then follows by functional instantiation, for the types there are and those to come.

use super::define::{add_type, complete, name_part};
use super::parse::Parser;
use super::plan::{Lemma, Step, beside, term, variable};
use super::recognizer::{all_of, conjuncts};
use crate::collections::{Map, Set};
use crate::syntax::{Error, Result, symbol};
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::types::{Shape, Signature, TypeId};
use crate::world::{Function, Meaning, RuleClass, World};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// The shape that stands for each parameter.
type Bindings = Map<Symbol, Shape>;

/// `condition` may mention the arguments as `x1`, `x2` and so on.
pub fn parse_signature(
    world: &mut World,
    function: &Value,
    arguments: &Value,
    result: &Value,
    condition: &Value,
) -> Result<Signature> {
    let here = symbol("X");
    let names = (1..).map(|count| beside(world, &here, &format!("X{count}")));
    let names: Vec<Value> = names.take(arguments.iter().count()).collect();
    let call = term(world, &Value::cons(function.clone(), Value::list(names)))?;
    let condition = term(world, condition)?;
    if call.function().is_none() || !call.arguments().iter().all(Term::is_variable) {
        return Err(Error::new("A signature is about a function.").at(function));
    }
    let mut parser = Parser::new(world);
    let arguments =
        arguments.iter().map(|form| parser.shape(form, 0)).collect::<Result<Vec<_>>>()?;
    if arguments.len() != call.arguments().len() {
        return Err(Error::new("Give one type for each argument.").at(function));
    }
    Ok(Signature { call, arguments, result: parser.shape(result, 0)?, condition })
}

fn shapes(signature: &Signature) -> impl Iterator<Item = &Shape> {
    signature.arguments.iter().chain([&signature.result]).flat_map(Shape::descendants)
}

fn as_parameter(shape: &Shape) -> Option<&Symbol> {
    match shape {
        Shape::Constant(Value::Symbol(name)) if name.is_keyword() => Some(name),
        _ => None,
    }
}

fn substitute(shape: &Shape, bindings: &Bindings) -> Shape {
    match as_parameter(shape) {
        Some(name) => bindings.get(name).cloned().unwrap_or(Shape::ALL),
        None => shape.map_parts(|part| substitute(part, bindings)),
    }
}

fn bind(pattern: &Shape, shape: &Shape, bindings: &mut Bindings) -> bool {
    match (as_parameter(pattern), pattern.parts(), shape.parts()) {
        (Some(name), ..) => bindings.entry(name.clone()).or_insert_with(|| shape.clone()) == shape,
        (_, patterns, _) if patterns.is_empty() => pattern == shape,
        (_, patterns, parts) => {
            core::mem::discriminant(pattern) == core::mem::discriminant(shape)
                && patterns.iter().zip(parts).all(|(pattern, part)| bind(pattern, part, bindings))
        }
    }
}

/// Puts the generic types in `world`, which is for the proof alone. Gives the steps that define
/// them, and the claim to prove.
pub fn generic_signature(world: &mut World, signature: &Signature) -> Result<(Vec<Step>, Term)> {
    let mut bindings = Bindings::default();
    for parameter in shapes(signature).filter_map(as_parameter).collect::<Set<_>>() {
        let name = Symbol::new(world.packages.current(), &format!("<{}>", parameter.name()));
        let is_library = world.names.in_library;
        let function = Function { is_library, ..Function::new(name.clone(), vec![symbol("X")]) };
        let recognizer = world.add_function(function);
        world.define(&name, Meaning::Function(recognizer));
        let id =
            add_type(world, name, recognizer, Shape::Custom { recognizer, enumerator: recognizer });
        world.types.get_mut(id).smallest = Some(Value::Nil);
        bindings.insert(parameter.clone(), Shape::Named(id));
    }
    let (owner, mut added) = (Symbol::new(world.packages.current(), "<LIST>"), Vec::new());
    let mut named =
        |shape: &Shape| name_part(world, &owner, &substitute(shape, &bindings), &mut added);
    let arguments = signature.arguments.iter().map(&mut named).collect::<Result<Vec<_>>>()?;
    let result = named(&signature.result)?;
    let steps =
        if added.is_empty() { Vec::new() } else { complete(world, added).map_err(|e| e.1)? };
    let claim = formula(world, signature, &arguments, &result)?;
    Ok((steps, claim.unwrap_or_else(Term::t)))
}

/// None if a shape has no recognizer, or the result may be anything.
fn formula(
    world: &World,
    signature: &Signature,
    arguments: &[Shape],
    result: &Shape,
) -> Result<Option<Term>> {
    let (x, hole) = (variable("X"), Term::variable(symbol("X")));
    let mut tests = Vec::new();
    for (shape, subject) in
        arguments.iter().zip(signature.call.arguments()).chain([(result, &signature.call)])
    {
        let Some(forms) = conjuncts(world, shape, &x) else { return Ok(None) };
        tests.push(term(world, &all_of(forms))?.replace(&hole, subject));
    }
    let conclusion = tests.pop().filter(|conclusion| !conclusion.is_t());
    tests.push(signature.condition.clone());
    Ok(conclusion.map(|conclusion| Term::implies(Term::and(tests), conclusion)))
}

/// Records a proved signature, and gives its instances for the types there are.
pub fn add_signature(world: &mut World, signature: Signature) -> Result<Step> {
    let mut lemmas = Vec::new();
    if shapes(&signature).all(|shape| as_parameter(shape).is_none()) {
        lemmas.extend(instance(world, &signature, &Bindings::default(), None)?);
    } else {
        for id in world.types.ids() {
            lemmas.extend(instances(world, &signature, id)?);
        }
    }
    world.types.signatures.push_back_mut(Rc::new(signature));
    Ok(Step::Lemmas(lemmas))
}

pub(super) fn instances_for(world: &World, id: TypeId) -> Result<Step> {
    let all = world.types.signatures.iter().map(|signature| instances(world, signature, id));
    Ok(Step::Lemmas(all.collect::<Result<Vec<_>>>()?.concat()))
}

/// The instances in which the type `id` is one of the collections.
fn instances(world: &World, signature: &Signature, id: TypeId) -> Result<Vec<Lemma>> {
    let mut lemmas = Vec::new();
    let is_pattern = |shape: &&Shape| {
        shape.is_collection() && shape.descendants().any(|part| as_parameter(part).is_some())
    };
    for pattern in shapes(signature).filter(is_pattern).collect::<Set<_>>() {
        let mut bindings = Bindings::default();
        if bind(pattern, &world.types.get(id).shape, &mut bindings) {
            lemmas.extend(instance(world, signature, &bindings, Some(id))?);
        }
    }
    Ok(lemmas)
}

fn instance(
    world: &World,
    signature: &Signature,
    bindings: &Bindings,
    own: Option<TypeId>,
) -> Result<Option<Lemma>> {
    // Another type may have the same definition, and this instance is to be about its own.
    let concrete = |shape: &Shape| match (substitute(shape, bindings), own) {
        (shape, Some(id)) if shape == world.types.get(id).shape => Shape::Named(id),
        (shape, _) => shape,
    };
    let arguments: Vec<Shape> = signature.arguments.iter().map(concrete).collect();
    let result = concrete(&signature.result);
    let Some(formula) = formula(world, signature, &arguments, &result)? else { return Ok(None) };
    let function = signature.call.function().map(|id| world.function(id).name.clone());
    let function = function.unwrap_or_else(|| symbol("SIGNATURE"));
    let kind = own.map_or("SIGNATURE", |id| world.types.get(id).name.name());
    let name = Symbol::new(world.packages.current(), &format!("{kind}-OF-{}", function.name()));
    // A list type is asked for by name. Of an element, a proof wants the facts that follow.
    let is_recognized =
        matches!(result, Shape::Named(_)) && world.types.unfold(&result).is_collection();
    let class = if is_recognized { RuleClass::Rewrite } else { RuleClass::ForwardChaining };
    let mut lemma = Lemma { name, formula, classes: vec![class], options: Default::default() };
    if !is_recognized {
        lemma.options.trigger_terms.push(signature.call.clone());
    }
    Ok(Some(lemma))
}
