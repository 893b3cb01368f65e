//! From shapes to formulas.

use super::record;
use crate::syntax::{symbol, template};
use crate::term::{FunctionId, Term, TypeSet};
use crate::translate::quote_term;
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::{Bound, Range, Shape, TypeId};
use alloc::{vec, vec::Vec};

/// An enumeration longer than this is looked up in a list, and not tested value by value.
const LONGEST_CASE_SPLIT: usize = 32;

pub(super) fn quoted(value: &Value) -> Value {
    call("QUOTE", [value.clone()])
}

pub(super) fn call(head: &str, arguments: impl Into<Vec<Value>>) -> Value {
    Value::cons(symbol(head).into(), Value::list(arguments.into()))
}

fn connect(connective: &str, unit: Value, mut forms: Vec<Value>) -> Value {
    forms.retain(|form| *form != unit);
    if forms.len() > 1 { call(connective, forms) } else { forms.pop().unwrap_or(unit) }
}

pub(super) fn all_of(forms: Vec<Value>) -> Value {
    connect("AND", Value::T, forms)
}

fn any_of(forms: Vec<Value>) -> Value {
    connect("OR", Value::Nil, forms)
}

pub(super) fn recognizer_name(world: &World, id: TypeId) -> Value {
    function_name(world, world.types.get(id).recognizer)
}

pub(super) fn function_name(world: &World, id: FunctionId) -> Value {
    let function = world.function(id);
    let package = function.name.package();
    let name = Symbol::new(package, function.name.name());
    if function.is_library { name.pinned() } else { name }.into()
}

pub(super) fn primitive_test(world: &World, types: TypeSet, subject: &Value) -> Value {
    let hole = Term::variable(symbol("$0"));
    let form = quote_term(world, &types.formula(&hole));
    fill(&form, &symbol("$0").into(), subject)
}

fn fill(form: &Value, hole: &Value, filler: &Value) -> Value {
    match form.as_cons() {
        Some((first, rest)) => Value::cons(fill(first, hole, filler), fill(rest, hole, filler)),
        None => if form == hole { filler } else { form }.clone(),
    }
}

/// A Boolean form that says that `subject` is in `shape`. A list, set or map needs a name, so there
/// is none if `shape` holds one that no type is defined as.
pub fn membership(world: &World, shape: &Shape, subject: &Value) -> Option<Value> {
    let test = |name| call(name, [subject.clone()]);
    Some(match shape {
        Shape::Any(types) => primitive_test(world, *types, subject),
        Shape::Constant(value) => call("EQUAL", [subject.clone(), quoted(value)]),
        Shape::Range(range) => all_of(range_tests(range, subject)),
        Shape::Keyword => test("KEYWORDP"),
        Shape::Variable => test("VARP"),
        Shape::Named(id) => match world.types.unfold(shape) {
            &Shape::ALL => Value::T,
            Shape::Custom { .. } => {
                template("(if ($0 $1) t nil)", &[&recognizer_name(world, *id), subject])
            }
            _ => Value::list([recognizer_name(world, *id), subject.clone()]),
        },
        Shape::Custom { .. } => return None,
        Shape::Union(shapes) if shapes.iter().any(is_product) => {
            let cons = when_cons(world, shape, subject)?;
            call("IF", [test("CONSP"), cons, when_atom(world, shape, subject)?])
        }
        Shape::Union(shapes) => one_of(world, shapes.iter(), subject)?,
        Shape::Cons(_) | Shape::Record(_) => all_of(conjuncts(world, shape, subject)?),
        Shape::List(_) | Shape::Set(_) | Shape::Map(_) => {
            membership(world, &Shape::Named(defined_as(world, shape)?), subject)?
        }
    })
}

/// The oldest type whose definition is `shape`.
pub(super) fn defined_as(world: &World, shape: &Shape) -> Option<TypeId> {
    world.types.ids().find(|id| world.types.get(*id).shape == *shape)
}

/// The body of the recognizer `id`, whose parameter is `x`.
pub(super) fn body(world: &World, id: TypeId, x: &Value) -> Option<Value> {
    let shape = &world.types.get(id).shape;
    if !shape.is_collection() {
        return membership(world, shape, x);
    }
    let first = call("CAR", [x.clone()]);
    let mut tests = match shape {
        Shape::List(element) | Shape::Set(element) => conjuncts(world, element, &first)?,
        Shape::Map(pair) => conjuncts(world, &Shape::Cons(pair.clone()), &first)?,
        _ => return None,
    };
    tests.extend(match shape {
        Shape::Set(_) => vec![template("(or (atom (cdr $0)) (<< (car $0) (cadr $0)))", &[x])],
        Shape::Map(_) => vec![
            template("(cdar $0)", &[x]),
            template("(wf-keyp (caar $0))", &[x]),
            template("(or (atom (cdr $0)) (<< (caar $0) (caadr $0)))", &[x]),
        ],
        _ => Vec::new(),
    });
    tests.push(template("($0 (cdr $1))", &[&recognizer_name(world, id), x]));
    Some(template("(if (consp $0) $1 (equal $0 nil))", &[x, &all_of(tests)]))
}

pub(super) fn is_product(shape: &Shape) -> bool {
    matches!(shape, Shape::Cons(_) | Shape::Record(_))
}

fn range_tests(range: &Range, subject: &Value) -> Vec<Value> {
    let relation = |bound: &Bound| if bound.is_strict { "<" } else { "<=" };
    let limit = |bound: &Bound| Value::from(bound.value.clone());
    let kind = if range.is_integer { "INTEGERP" } else { "RATIONALP" };
    let mut tests = vec![call(kind, [subject.clone()])];
    tests.extend(range.lower.iter().map(|b| call(relation(b), [limit(b), subject.clone()])));
    tests.extend(range.upper.iter().map(|b| call(relation(b), [subject.clone(), limit(b)])));
    tests
}

pub(super) fn conjuncts(world: &World, shape: &Shape, subject: &Value) -> Option<Vec<Value>> {
    let mut tests = Vec::new();
    match shape {
        Shape::Cons(_) => tests.push(call("CONSP", [subject.clone()])),
        Shape::Record(record) => tests.push(record::shape_test(world, record, subject)),
        Shape::Range(range) => return Some(range_tests(range, subject)),
        _ => tests.extend(Some(membership(world, shape, subject)?).filter(|t| *t != Value::T)),
    }
    for (part, shape) in components(world, shape, subject) {
        tests.extend(conjuncts(world, shape, &part)?);
    }
    Some(tests)
}

/// The immediate parts of a product, each with the form that selects it.
pub(super) fn components<'s>(
    world: &World,
    shape: &'s Shape,
    x: &Value,
) -> Vec<(Value, &'s Shape)> {
    match shape {
        Shape::Cons(pair) => {
            vec![(call("CAR", [x.clone()]), &pair.0), (call("CDR", [x.clone()]), &pair.1)]
        }
        Shape::Record(record) => {
            let select = |key| Value::list([record::accessor(world, record, key), x.clone()]);
            record.fields.iter().map(|(key, shape)| (select(key), shape)).collect()
        }
        _ => Vec::new(),
    }
}

/// The parts of a product that are not themselves products.
pub(super) fn leaves<'s>(world: &World, shape: &'s Shape, x: &Value) -> Vec<(Value, &'s Shape)> {
    if !is_product(shape) {
        return vec![(x.clone(), shape)];
    }
    let parts = components(world, shape, x).into_iter();
    parts.flat_map(|(part, shape)| leaves(world, shape, &part)).collect()
}

fn one_of<'s>(world: &World, shapes: impl Iterator<Item = &'s Shape>, x: &Value) -> Option<Value> {
    let (mut values, mut tests) = (Vec::new(), Vec::new());
    for shape in shapes {
        match shape {
            Shape::Constant(value) => values.push(value.clone()),
            _ => tests.push(membership(world, shape, x)?),
        }
    }
    let constants = if values.len() > LONGEST_CASE_SPLIT {
        vec![template("(if (member-equal $0 '$1) t nil)", &[x, &Value::list(values)])]
    } else {
        values.iter().map(|value| call("EQUAL", [x.clone(), quoted(value)])).collect()
    };
    Some(any_of([constants, tests].concat()))
}

/// What membership comes to when `x` is an atom.
pub(super) fn when_atom(world: &World, shape: &Shape, x: &Value) -> Option<Value> {
    let may_be_atom = |shape: &&Shape| !world.types.primitive_types(shape).within(TypeSet::CONS);
    one_of(world, shape.alternatives().iter().filter(may_be_atom), x)
}

/// What membership comes to when `x` is a cons.
pub(super) fn when_cons(world: &World, shape: &Shape, x: &Value) -> Option<Value> {
    let (mut cases, mut others) = (Vec::new(), Vec::new());
    for shape in shape.alternatives() {
        if let Shape::Cons(_) = shape {
            let tests = conjuncts(world, shape, x)?.split_off(1);
            cases.push(Case { tests, leaves: leaves(world, shape, x) });
        } else if world.types.primitive_types(shape).meets(TypeSet::CONS) {
            others.push(shape);
        }
    }
    Some(any_of(vec![one_of(world, others.into_iter(), x)?, decide(world, cases)]))
}

#[derive(Clone)]
struct Case<'s> {
    tests: Vec<Value>,
    leaves: Vec<(Value, &'s Shape)>,
}

/// The disjunction of `cases`, branching on their tags. A flat one would make the prover split on
/// every way in which each case can fail.
fn decide(world: &World, mut cases: Vec<Case>) -> Value {
    let Some((first, others)) = cases.split_first().filter(|split| !split.1.is_empty()) else {
        return cases.pop().map_or(Value::Nil, |case| all_of(case.tests));
    };
    let shared = |test: &&Value| others.iter().all(|case| case.tests.contains(test));
    if let Some(test) = first.tests.iter().find(shared).cloned() {
        cases.iter_mut().for_each(|case| case.tests.retain(|other| *other != test));
        return all_of(vec![test, decide(world, cases)]);
    }
    for (place, shape) in cases.iter().flat_map(|case| &case.leaves) {
        let Shape::Constant(tag) = shape else { continue };
        let test = call("EQUAL", [place.clone(), quoted(tag)]);
        let excludes = |case: &Case| {
            case.leaves.iter().any(|leaf| leaf.0 == *place && !world.types.may_hold(leaf.1, tag))
        };
        let requires = |case: &Case| case.tests.contains(&test);
        if cases.iter().any(requires) && cases.iter().all(|case| requires(case) || excludes(case)) {
            let (mut with, without): (Vec<_>, _) = cases.iter().cloned().partition(requires);
            with.iter_mut().for_each(|case| case.tests.retain(|other| *other != test));
            return call("IF", [test.clone(), decide(world, with), decide(world, without)]);
        }
    }
    let first = cases.remove(0);
    any_of(vec![all_of(first.tests), decide(world, cases)])
}
