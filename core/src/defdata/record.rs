//! Records: a constructor, accessors and modifiers, all defined by `mget` and `mset`.
//!
//! Proofs see only the constructor and the accessors. The laws that relate them need no types, so
//! they rest on `NAME-shapep`, which says that a value has a record's tag and no other keys.

use super::plan::{Lemmas, Step, beside, declare, define_alone, term, variable};
use super::recognizer::{all_of, call, conjuncts, function_name, quoted};
use crate::syntax::{Result, template};
use crate::term::FunctionId;
use crate::value::{Symbol, Value};
use crate::world::types::{Record, Shape, TypeId};
use crate::world::{RuleClass, World};
use alloc::{format, rc::Rc, vec, vec::Vec};

pub(super) fn accessor(world: &World, record: &Record, key: &Symbol) -> Value {
    beside(world, &record.constructor, &format!("{}-{}", record.constructor.name(), key.name()))
}

fn modifier(world: &World, record: &Record, key: &Symbol) -> Value {
    beside(world, &record.constructor, &format!("SET-{}-{}", record.constructor.name(), key.name()))
}

pub(super) fn shape_test(world: &World, record: &Record, subject: &Value) -> Value {
    let name = beside(world, &record.constructor, &format!("{}-SHAPEP", record.constructor.name()));
    Value::list([name, subject.clone()])
}

/// The forms that a record's definitions and lemmas are written with.
struct Forms {
    record: Rc<Record>,
    x: Value,
    keys: Vec<Value>,
    /// A variable for each field.
    fields: Vec<Value>,
    /// Each accessor applied to `x`.
    selections: Vec<Value>,
}

impl Forms {
    fn of(world: &World, id: TypeId) -> Option<Forms> {
        let Shape::Record(record) = &world.types.get(id).shape else { return None };
        let (x, keys) = (variable("X"), record.fields.iter().map(|field| &field.0));
        Some(Forms {
            keys: keys.clone().map(|key| key.clone().into()).collect(),
            fields: keys.clone().map(|key| variable(&format!("NEW-{}", key.name()))).collect(),
            selections: keys
                .map(|key| Value::list([accessor(world, record, key), x.clone()]))
                .collect(),
            record: record.clone(),
            x,
        })
    }

    fn make(&self, fields: &[Value]) -> Value {
        Value::cons(self.record.constructor.clone().into(), Value::list(fields.to_vec()))
    }

    /// A call of the constructor with another value in one field.
    fn make_with(&self, fields: &[Value], at: usize, value: &Value) -> Value {
        self.make(&[&fields[..at], core::slice::from_ref(value), &fields[at + 1..]].concat())
    }

    fn tag(&self) -> Value {
        quoted(&self.record.constructor.clone().into())
    }
}

fn equal(left: &Value, right: &Value) -> Value {
    call("EQUAL", [left.clone(), right.clone()])
}

fn function(world: &World, name: &Value) -> Option<FunctionId> {
    world.function_named(name.as_symbol()?)
}

/// The functions of the type `id` and their laws, if it is a record.
pub(super) fn define(world: &mut World, id: TypeId) -> Result<Vec<Step>> {
    let Some(forms) = Forms::of(world, id) else { return Ok(Vec::new()) };
    let (x, value, record) = (&forms.x, variable("V"), &forms.record);
    let empty = quoted(&record.build([]));
    let set =
        |rest, (key, field): (&Value, &Value)| call("MSET", [key.clone(), field.clone(), rest]);
    let mut definitions =
        vec![(forms.make(&forms.fields), forms.keys.iter().zip(&forms.fields).rfold(empty, set))];
    for (key, selection) in forms.keys.iter().zip(&forms.selections) {
        definitions.push((selection.clone(), call("MGET", [key.clone(), x.clone()])));
    }
    definitions.push((shape_test(world, record, x), equal(&forms.make(&forms.selections), x)));
    let closed = definitions.len();
    for (key, _) in &record.fields {
        let head = Value::list([modifier(world, record, key), value.clone(), x.clone()]);
        definitions.push((head, set(x.clone(), (&key.clone().into(), &value))));
    }
    let (mut steps, mut functions) = (Vec::new(), Vec::new());
    for (head, body) in &definitions {
        let id = declare(world, head.car(), &head.cdr().iter().cloned().collect::<Vec<_>>())?;
        steps.push(define_alone(world, id, body)?);
        functions.push(id);
    }
    steps.push(laws(world, &forms, functions[0])?);
    steps.extend(functions[..closed - 1].iter().copied().map(Step::Disable));
    steps.push(shape_laws(world, &forms, functions[closed - 1])?);
    steps.push(Step::Disable(functions[closed - 1]));
    Ok(steps)
}

fn laws(world: &World, forms: &Forms, constructor: FunctionId) -> Result<Step> {
    let mut lemmas = Lemmas::about(world, constructor);
    let (key, value, made) = (variable("K"), variable("V"), forms.make(&forms.fields));
    let is_proper = template("(and (consp $0) (true-listp $0))", &[&made]);
    lemmas.add("TYPE", &[RuleClass::TypePrescription], &[], &is_proper)?.typed_term =
        Some(term(world, &made)?);
    lemmas.rewrite("IS-MAP", &[], &call("GOOD-MAP", [made.clone()]))?;
    let tag = call("MGET", [Record::tag().into(), made.clone()]);
    lemmas.rewrite("TAG", &[], &equal(&tag, &forms.tag()))?;
    for (at, (own, field)) in forms.keys.iter().zip(&forms.fields).enumerate() {
        let select =
            |subject: &Value| Value::list([forms.selections[at].car().clone(), subject.clone()]);
        lemmas.rewrite("FIELDS", &[], &equal(&select(&made), field))?;
        lemmas.rewrite("FIELDS", &[], &equal(&call("MGET", [own.clone(), made.clone()]), field))?;
        let updated = call("MSET", [own.clone(), value.clone(), made.clone()]);
        lemmas.rewrite(
            "UPDATED",
            &[],
            &equal(&updated, &forms.make_with(&forms.fields, at, &value)),
        )?;
        let updated = select(&call("MSET", [key.clone(), value.clone(), forms.x.clone()]));
        let choice = call("IF", [equal(&key, own), value.clone(), forms.selections[at].clone()]);
        lemmas.rewrite("UPDATED", &[], &equal(&updated, &choice))?;
        let smaller =
            template("(< (acl2-count $0) (acl2-count $1))", &[&forms.selections[at], &forms.x]);
        let is_map = [call("GOOD-MAP", [forms.x.clone()]), call("CONSP", [forms.x.clone()])];
        lemmas.add("COUNT", &[RuleClass::Linear], &is_map, &smaller)?.trigger_terms =
            vec![term(world, smaller.nth(1))?];
    }
    Ok(lemmas.into_step())
}

fn shape_laws(world: &World, forms: &Forms, shape: FunctionId) -> Result<Step> {
    let mut lemmas = Lemmas::about(world, shape);
    let (x, made) = (&forms.x, forms.make(&forms.fields));
    let has_shape = [shape_test(world, &forms.record, x)];
    let has_tag = equal(&call("MGET", [Record::tag().into(), x.clone()]), &forms.tag());
    lemmas.rewrite("OF-CONSTRUCTOR", &[], &shape_test(world, &forms.record, &made))?;
    let is_proper = template("(and (consp $0) (true-listp $0))", &[x]);
    lemmas.add("TYPE", &[RuleClass::CompoundRecognizer], &has_shape, &is_proper)?;
    lemmas.forward("PARTS", &has_shape, vec![call("GOOD-MAP", [x.clone()]), has_tag.clone()])?;
    lemmas.rewrite("NEEDS-TAG", &[call("NOT", [has_tag])], &call("NOT", has_shape.clone()))?;
    let rebuilt = equal(&forms.make(&forms.selections), x);
    lemmas.add("ELIM", &[RuleClass::Elim, RuleClass::Rewrite], &has_shape, &rebuilt)?;
    let same = forms.selections.iter().zip(&forms.fields).map(|(left, right)| equal(left, right));
    let same = all_of(has_shape.iter().cloned().chain(same).collect());
    lemmas.rewrite("EQUAL", &[], &equal(&equal(&made, x), &same))?;
    Ok(lemmas.into_step())
}

/// The guards and lemmas of a record that depend on the types of its fields.
pub(super) fn typed(world: &mut World, id: TypeId) -> Result<Vec<Step>> {
    let Some(forms) = Forms::of(world, id) else { return Ok(Vec::new()) };
    let (x, value, recognizer) = (&forms.x, variable("V"), world.types.get(id).recognizer);
    let of = |world: &World, subject: &Value| {
        Value::list([function_name(world, recognizer), subject.clone()])
    };
    let fit = |world: &World, at: usize, subject: &Value| {
        conjuncts(world, &forms.record.fields[at].1, subject).unwrap_or_default()
    };
    let all_fit = |world: &World, fields: &[Value]| -> Vec<Value> {
        fields.iter().enumerate().flat_map(|(at, field)| fit(world, at, field)).collect()
    };
    let (holds, made) = ([of(world, x)], forms.make(&forms.fields));
    let mut guards = vec![(made.car().clone(), all_fit(world, &forms.fields))];
    let mut lemmas = Lemmas::about(world, recognizer);
    lemmas.rewrite(
        "OF-CONSTRUCTOR",
        &[],
        &equal(&of(world, &made), &all_of(guards[0].1.clone())),
    )?;
    let has_shape = shape_test(world, &forms.record, x);
    lemmas.forward(
        "PARTS",
        &holds,
        [vec![has_shape.clone()], all_fit(world, &forms.selections)].concat(),
    )?;
    lemmas.rewrite("NEEDS-SHAPE", &[call("NOT", [has_shape])], &call("NOT", holds.clone()))?;
    for (at, (key, shape)) in forms.record.fields.iter().enumerate() {
        let selection = &forms.selections[at];
        for fact in fit(world, at, selection).iter().filter(|_| matches!(shape, Shape::Named(_))) {
            lemmas.rewrite("FIELDS", &holds, fact)?;
        }
        let (key_form, updated) = (&forms.keys[at], forms.make_with(&forms.selections, at, &value));
        lemmas.rewrite(
            "MGET",
            &holds,
            &equal(&call("MGET", [key_form.clone(), x.clone()]), selection),
        )?;
        let update = call("MSET", [key_form.clone(), value.clone(), x.clone()]);
        lemmas.rewrite("MSET", &holds, &equal(&update, &updated))?;
        guards.push((selection.car().clone(), holds.to_vec()));
        guards.push((
            modifier(world, &forms.record, key),
            [fit(world, at, &value), holds.to_vec()].concat(),
        ));
    }
    let steps = vec![lemmas.into_step(), Step::Disable(recognizer)];
    for (name, guard) in guards {
        if let Some(id) = function(world, &name) {
            world.function_mut(id).guard = term(world, &all_of(guard))?;
        }
    }
    Ok(steps)
}
