//! The lemmas that let a proof take a value of a type apart, and see that a new one belongs.
//!
//! Code tells the alternatives of a union apart in two ways: it tests for one, as in
//! `(equal (car x) 'node)`, or it reaches the last by ruling the others out. There is a rule for
//! each, so the types of the parts are known without a case split.

use super::define::is_recursive;
use super::plan::{Lemmas, Step, variable};
use super::recognizer::{
    call, conjuncts, defined_as, leaves, membership, primitive_test, quoted, when_atom, when_cons,
};
use crate::syntax::{Result, template};
use crate::term::TypeSet;
use crate::value::Value;
use crate::world::types::{Shape, TypeId};
use crate::world::{RuleClass, World};
use alloc::{vec, vec::Vec};

/// A union with more alternatives has no rules for reaching one by ruling out the others.
const MOST_ALTERNATIVES: usize = 24;

/// What the recognizer says of the primitive type of its argument.
pub(super) fn primitive(world: &World, id: TypeId) -> Result<Step> {
    let (types, x) = (&world.types, variable("X"));
    let mut lemmas = Lemmas::about(world, types.get(id).recognizer);
    let holds = Value::list([lemmas.subject.clone(), x.clone()]);
    let possible = types.primitive_types(&Shape::Named(id));
    let whole = |kind: &TypeSet| {
        let members = kind.only_value().map_or(Shape::Any(*kind), Shape::Constant);
        types.is_within(&members, &Shape::Named(id))
    };
    let certain = possible.members().filter(whole).fold(TypeSet::EMPTY, TypeSet::or);
    for (hypothesis, kinds) in [(holds.clone(), possible), (call("NOT", [holds]), !certain)] {
        if kinds != TypeSet::ALL && !kinds.is_empty() {
            let conclusion = primitive_test(world, kinds, &x);
            lemmas.add("TYPE", &[RuleClass::CompoundRecognizer], &[hypothesis], &conclusion)?;
        }
    }
    Ok(lemmas.into_step())
}

pub(super) fn structural(world: &World, id: TypeId) -> Result<Vec<Step>> {
    let known = world.types.get(id);
    let (x, shape) = (variable("X"), &known.shape);
    let lemmas = Lemmas::about(world, known.recognizer);
    let holds = Value::list([lemmas.subject.clone(), x.clone()]);
    let mut parts = Parts { world, lemmas, holds, x };
    match shape {
        Shape::List(element) | Shape::Set(element) => parts.collection(element, shape)?,
        Shape::Map(pair) => parts.collection(&Shape::Cons(pair.clone()), shape)?,
        Shape::Union(shapes) => parts.union(shapes)?,
        Shape::Record(_) => {}
        _ => parts.conclude(&[], shape)?,
    }
    let has_records = shape.descendants().any(|part| matches!(part, Shape::Record(_)));
    let is_closed = matches!(shape, Shape::Union(_)) && is_recursive(world, id);
    if is_closed {
        parts.by_construction(shape, has_records)?;
    }
    let disabled = is_closed.then_some(Step::Disable(known.recognizer));
    Ok([parts.lemmas.into_step()].into_iter().chain(disabled).collect())
}

struct Parts<'w> {
    world: &'w World,
    lemmas: Lemmas<'w>,
    x: Value,
    /// The recognizer applied to `x`.
    holds: Value,
}

impl Parts<'_> {
    fn of(&self, subject: Value) -> Value {
        Value::list([self.lemmas.subject.clone(), subject])
    }

    /// The tests that put `subject` in `shape`. A record is told by its own recognizer.
    fn facts(&self, shape: &Shape, subject: &Value) -> Vec<Value> {
        let record = matches!(shape, Shape::Record(_)).then(|| defined_as(self.world, shape));
        let named = record.flatten().map(Shape::Named);
        conjuncts(self.world, named.as_ref().unwrap_or(shape), subject).unwrap_or_default()
    }

    /// Under `tests`, a member of the type is in `shape`.
    fn conclude(&mut self, tests: &[Value], shape: &Shape) -> Result<()> {
        let hypotheses = [core::slice::from_ref(&self.holds), tests].concat();
        let mut facts = self.facts(shape, &self.x);
        facts.retain(|fact| !tests.contains(fact));
        self.lemmas.forward("PARTS", &hypotheses, facts)
    }

    fn collection(&mut self, element: &Shape, whole: &Shape) -> Result<()> {
        let (first, rest) = (call("CAR", [self.x.clone()]), self.of(call("CDR", [self.x.clone()])));
        let is_cons = [self.holds.clone(), call("CONSP", [self.x.clone()])];
        let facts = self.facts(element, &first);
        self.lemmas.forward(
            "PARTS",
            &is_cons,
            [&facts[..], core::slice::from_ref(&rest)].concat(),
        )?;
        self.lemmas.rewrite("OF-CDR", &is_cons[..1], &rest)?;
        if let (Shape::Named(_), [fact]) = (element, &facts[..])
            && !matches!(self.world.types.unfold(element), Shape::Any(_))
        {
            self.lemmas.rewrite("CAR", &is_cons, fact)?;
        }
        if let Shape::Map(pair) = whole {
            self.map(&pair.0, &pair.1)?;
        }
        Ok(())
    }

    fn map(&mut self, keys: &Shape, values: &Shape) -> Result<()> {
        let (key, value, holds) = (variable("K"), variable("V"), [self.holds.clone()]);
        let found = call("MGET", [key.clone(), self.x.clone()]);
        let is_key = call("WF-KEYP", [key.clone()]);
        self.lemmas.forward("IS-MAP", &holds, vec![call("GOOD-MAP", [self.x.clone()])])?;
        let facts = [self.facts(values, &found), self.facts(keys, &key)].concat();
        if !facts.is_empty() {
            let (hypotheses, facts) = ([self.holds.clone(), found.clone()], call("AND", facts));
            let trigger = super::plan::term(self.world, &found)?;
            let classes = [RuleClass::ForwardChaining];
            self.lemmas.add("OF-MGET", &classes, &hypotheses, &facts)?.trigger_terms =
                vec![trigger];
        }
        let updated =
            |value: &Value| self.of(call("MSET", [key.clone(), value.clone(), self.x.clone()]));
        let (stored, removed) = (updated(&value), updated(&Value::Nil));
        let fits = [&holds[..], &self.facts(keys, &key), &[is_key], &self.facts(values, &value)];
        self.lemmas.rewrite("OF-MSET", &fits.concat(), &stored)?;
        self.lemmas.rewrite("OF-MSET", &holds, &removed)
    }

    fn union(&mut self, shapes: &[Shape]) -> Result<()> {
        let types = &self.world.types;
        let may_be = |kinds| shapes.iter().filter(move |s| types.primitive_types(s).meets(kinds));
        let (conses, atoms): (Vec<_>, Vec<_>) =
            (may_be(TypeSet::CONS).collect(), may_be(TypeSet::ATOM).collect());
        let is_cons = call("CONSP", [self.x.clone()]);
        if !conses.is_empty() && (1..=MOST_ALTERNATIVES).contains(&atoms.len()) {
            let no_atom = atoms.iter().map(|shape| call("NOT", [self.necessary(shape)]));
            let hypotheses: Vec<_> = [self.holds.clone()].into_iter().chain(no_atom).collect();
            self.lemmas.forward("PARTS", &hypotheses, vec![is_cons.clone()])?;
        }
        for (group, test) in [(&conses, is_cons.clone()), (&atoms, call("NOT", [is_cons]))] {
            let test = (group.len() < shapes.len()).then_some(test);
            for shape in group.iter().filter(|_| group.len() <= MOST_ALTERNATIVES) {
                let others = group.iter().filter(|other| other != &shape);
                let ruled_out = others.map(|other| call("NOT", [self.necessary(other)]));
                self.conclude(&test.iter().cloned().chain(ruled_out).collect::<Vec<_>>(), shape)?;
            }
        }
        for shape in conses.iter().filter(|_| conses.len() > 1) {
            let Some((place, tag)) = self.tag(shape) else { continue };
            let excludes = |other: &&Shape| {
                let leaves = leaves(self.world, other, &self.x);
                other == shape || leaves.iter().any(|l| l.0 == place && !types.may_hold(l.1, &tag))
            };
            if conses.iter().all(excludes) {
                self.conclude(&[self.necessary(shape)], shape)?;
            }
        }
        Ok(())
    }

    /// The first constant in a product, other than `nil`, with the form that selects it.
    fn tag(&self, shape: &Shape) -> Option<(Value, Value)> {
        let leaves = matches!(shape, Shape::Cons(_)).then(|| leaves(self.world, shape, &self.x))?;
        leaves.into_iter().find_map(|(place, shape)| match shape {
            Shape::Constant(tag) if !tag.is_nil() => Some((place, tag.clone())),
            _ => None,
        })
    }

    /// A test that every member of an alternative passes, as code would write it.
    fn necessary(&self, shape: &Shape) -> Value {
        match self.tag(shape) {
            Some((place, tag)) => call("EQUAL", [place, quoted(&tag)]),
            None => super::recognizer::all_of(self.facts(shape, &self.x)),
        }
    }

    /// The recognizer of a recursive union opens only on a value whose form is known.
    fn by_construction(&mut self, shape: &Shape, has_records: bool) -> Result<()> {
        let (world, x) = (self.world, self.x.clone());
        let equation = |left: Value, right| call("EQUAL", [left, right]);
        if let Some(test) = when_atom(world, shape, &x) {
            let is_atom = template("(not (consp $0))", &[&x]);
            let conclusion = equation(self.holds.clone(), test);
            let options =
                self.lemmas.add("OF-ATOM", &[RuleClass::Rewrite], &[is_atom], &conclusion)?;
            options.backchain_limit = Some(0);
        }
        let pair = call("CONS", [variable("A"), variable("D")]);
        if let Some(test) = when_cons(world, shape, &pair) {
            self.lemmas.rewrite("OF-CONS", &[], &equation(self.of(pair), test))?;
        }
        for alternative in shape.alternatives() {
            let test = match alternative {
                Shape::Record(_) if has_records => self.facts(alternative, &x).pop(),
                Shape::Named(_)
                    if world.types.primitive_types(alternative).meets(TypeSet::CONS) =>
                {
                    membership(world, alternative, &x)
                }
                _ => None,
            };
            if let Some(test) = test {
                self.lemmas.rewrite("INCLUDES", &[test], &self.holds.clone())?;
            }
        }
        Ok(())
    }
}
