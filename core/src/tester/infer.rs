//! Reading the types of variables off hypotheses.
//!
//! The user's own predicates are unfolded, so `(trianglep v)` makes `v` a list of three positive
//! integers, and a recursive predicate of one argument becomes a recursive type.

use super::Tester;
use crate::term::{FunctionId, Kind, Substitution, Term, TypeSet, known::*};
use crate::value::{Rational, Symbol, Value};
use crate::world::types::{Bound, Range, Shape, Type};
use alloc::{vec, vec::Vec};

/// How many subterms one hypothesis may look at.
const EFFORT: u32 = 250;
const LARGEST_BODY: u32 = 400;
const MOST_ALTERNATIVES: usize = 40;
const LONGEST_SPINE: i64 = 64;
const ATOM: Shape = Shape::Any(TypeSet::ATOM);

/// Shapes that variables must have, or `None` if no values will do.
type Facts = Option<Vec<(Symbol, Shape)>>;

const NOTHING_KNOWN: Facts = Some(Vec::new());

impl Tester {
    /// The shape of each variable when all of `conditions` hold. A condition that would leave a
    /// variable no value is passed over, so that trials show which one it is.
    pub(super) fn shapes<'c>(
        &mut self,
        conditions: impl Iterator<Item = &'c Term>,
        variables: &[Symbol],
    ) -> Vec<Shape> {
        let mut shapes = vec![Shape::ALL; variables.len()];
        for condition in conditions {
            let mut inference = Inference { tester: self, effort: EFFORT, defining: None };
            for (name, shape) in inference.assume(condition, true).unwrap_or_default() {
                let Some(index) = variables.iter().position(|other| *other == name) else {
                    continue;
                };
                let shape = self.types.meet(&shapes[index], &shape);
                if self.types.smallest(&shape).is_some() {
                    shapes[index] = shape;
                }
            }
        }
        shapes
    }
}

struct Inference<'t> {
    tester: &'t mut Tester,
    effort: u32,
    /// The recursive predicate whose body this is.
    defining: Option<FunctionId>,
}

impl Inference<'_> {
    fn assume(&mut self, term: &Term, truth: bool) -> Facts {
        let Some(effort) = self.effort.checked_sub(1) else { return NOTHING_KNOWN };
        self.effort = effort;
        let either = |kinds: TypeSet| Shape::Any(if truth { kinds } else { !kinds });
        let Some((function, arguments)) = term.as_call() else {
            return self.constrain(term, either(!TypeSet::NIL));
        };
        match (function, arguments) {
            (CAR | CDR, _) => self.constrain(term, either(!TypeSet::NIL)),
            (NOT, [inner]) => self.assume(inner, !truth),
            (IF, [test, then, otherwise]) => {
                let then = if then == test { &Term::t() } else { then };
                let (then, otherwise) = (
                    self.branch(test, true, then, truth),
                    self.branch(test, false, otherwise, truth),
                );
                self.either(then, otherwise)
            }
            (EQUAL, [constant, other] | [other, constant]) if constant.is_constant() => {
                let value = constant.as_constant()?;
                match TypeSet::of(value) {
                    _ if truth => self.constrain(other, Shape::Constant(value.clone())),
                    kind if kind.only_value().is_some() => self.constrain(other, either(kind)),
                    _ => NOTHING_KNOWN,
                }
            }
            (LESS, [left, right]) => self.compare(left, right, truth),
            (CONSP, [subject]) => self.constrain(subject, either(TypeSet::CONS)),
            _ => self.call(function, arguments, truth),
        }
    }

    fn branch(&mut self, test: &Term, outcome: bool, value: &Term, truth: bool) -> Facts {
        if value.truth() == Some(!truth) {
            return None;
        }
        let mut facts = self.assume(test, outcome)?;
        for (name, shape) in self.assume(value, truth)? {
            match facts.iter_mut().find(|fact| fact.0 == name) {
                Some(fact) => fact.1 = self.tester.types.meet(&fact.1, &shape),
                None => facts.push((name, shape)),
            }
        }
        facts.iter().all(|fact| fact.1 != Shape::EMPTY).then_some(facts)
    }

    fn either(&self, left: Facts, right: Facts) -> Facts {
        let (Some(left), Some(right)) = (&left, &right) else { return left.or(right) };
        let types = &self.tester.types;
        let join = |(name, left): &(Symbol, Shape)| {
            let right = &right.iter().find(|fact| fact.0 == *name)?.1;
            let shape = match (left, right) {
                (Shape::Any(left), Shape::Any(right)) => Shape::Any(*left | *right),
                _ if types.is_within(left, right) => right.clone(),
                _ if types.is_within(right, left) => left.clone(),
                _ => Shape::union([left.clone(), right.clone()]),
            };
            (shape.alternatives().len() <= MOST_ALTERNATIVES).then(|| (name.clone(), shape))
        };
        Some(left.iter().filter_map(join).collect())
    }

    /// A comparison treats whatever is not a number as zero.
    fn compare(&mut self, left: &Term, right: &Term, truth: bool) -> Facts {
        let limit = |term: &Term| term.as_constant().and_then(Value::as_rational);
        let (subject, value, is_upper) = match (limit(left), limit(right)) {
            (_, Some(value)) => (left, value, truth),
            (Some(value), _) => (right, value, !truth),
            _ => return NOTHING_KNOWN,
        };
        let bound = Some(Bound { value, is_strict: truth });
        let (lower, upper) = if is_upper { (None, bound) } else { (bound, None) };
        let range = Range { is_integer: false, lower, upper };
        let others =
            if range.holds(&Rational::ZERO) { !TypeSet::RATIONAL } else { TypeSet::COMPLEX };
        self.constrain(subject, Shape::union([range.into(), Shape::Any(others)]))
    }

    fn call(&mut self, id: FunctionId, arguments: &[Term], truth: bool) -> Facts {
        if let (Some(known), [subject]) = (self.tester.types.recognized_by(id), arguments) {
            let is_declared = !self.tester.inferred.contains_key(&id);
            match &self.tester.types.get(known).shape {
                _ if !is_declared => {}
                Shape::Any(kinds) if !truth => return self.constrain(subject, Shape::Any(!*kinds)),
                _ if truth => return self.constrain(subject, Shape::Named(known)),
                _ => {}
            }
        }
        let function = self.tester.world.function(id);
        let Some(body) = &function.body else { return NOTHING_KNOWN };
        match arguments {
            _ if function.recursion.is_none() && !function.is_program => {
                let body = body.substitute(&Substitution::of(&function.formals, arguments));
                if body.size() > LARGEST_BODY { NOTHING_KNOWN } else { self.assume(&body, truth) }
            }
            _ if !truth => NOTHING_KNOWN,
            [subject, list] if function.is_library && is_membership(function.name.name()) => {
                match list.as_constant() {
                    Some(list) => self.constrain(
                        subject,
                        Shape::union(list.iter().cloned().map(Shape::Constant)),
                    ),
                    None => self.constrain(list, Shape::Any(TypeSet::CONS)),
                }
            }
            // A cycle of types must pass through a cons.
            [subject] if self.defining.is_none() || !subject.is_variable() => {
                let shape = self.recursive_type(id);
                self.constrain(subject, shape)
            }
            _ => NOTHING_KNOWN,
        }
    }

    fn recursive_type(&mut self, id: FunctionId) -> Shape {
        if let Some(shape) = self.tester.inferred.get(&id) {
            return shape.clone();
        }
        let function = self.tester.world.function(id).clone();
        let body = function.body.as_ref().map_or_else(Term::t, Term::expand_lets);
        if self.tester.inferred.len() > 100 || body.size() > LARGEST_BODY {
            return Shape::ALL;
        }
        let known = self.tester.types.add(Type {
            name: function.name,
            recognizer: id,
            // Opaque until its body has been read.
            shape: Shape::Custom { recognizer: id, enumerator: id },
            smallest: None,
            grows: true,
            is_library: false,
            attachment: None,
        });
        self.tester.inferred.insert(id, Shape::Named(known));
        let mut inference = Inference { tester: self.tester, effort: EFFORT, defining: Some(id) };
        let shape = inference.assume(&body, true).and_then(|mut facts| facts.pop());
        let types = &mut self.tester.types;
        types.get_mut(known).shape = shape.map_or(Shape::ALL, |fact| fact.1);
        types.settle(&[known]);
        // A predicate that accepts any atom is about lists or trees of some type, and is no type.
        if types.get(known).smallest.is_none() || types.is_within(&ATOM, &Shape::Named(known)) {
            (types.get_mut(known).shape, types.get_mut(known).smallest) =
                (Shape::ALL, Some(Value::Nil));
            self.tester.inferred.insert(id, Shape::ALL);
        }
        self.tester.inferred[&id].clone()
    }

    /// What follows if the value of `term` is in `shape`.
    fn constrain(&mut self, term: &Term, shape: Shape) -> Facts {
        let types = &self.tester.types;
        // The `car` and `cdr` of an atom are `nil`.
        let or_atom = |cons: Shape| match types.may_hold(&shape, &Value::Nil) {
            true if types.is_transparent(&shape) => Shape::union([ATOM, cons]),
            _ => cons,
        };
        let (inner, shape) = match term.kind() {
            _ if shape == Shape::ALL => return NOTHING_KNOWN,
            Kind::Variable(name) => return Some(vec![(name.clone(), shape)]),
            Kind::Constant(value) => return types.may_hold(&shape, value).then(Vec::new),
            Kind::Call(CAR, inner) => (inner, or_atom(Shape::cons(shape.clone(), Shape::ALL))),
            Kind::Call(CDR, inner) => (inner, or_atom(Shape::cons(Shape::ALL, shape.clone()))),
            Kind::Call(LEN, inner) => (inner, of_length(&shape)),
            _ => return NOTHING_KNOWN,
        };
        self.constrain(&inner[0], shape)
    }
}

fn is_membership(name: &str) -> bool {
    matches!(name, "MEMBER-EQUAL" | "IN")
}

/// The values whose `len` may be in `lengths`.
fn of_length(lengths: &Shape) -> Shape {
    let (least, end) = match lengths.alternatives().first() {
        Some(Shape::Constant(length)) => (length.as_small(), ATOM),
        Some(Shape::Range(range)) => (range.first().and_then(|n| n.try_into().ok()), Shape::ALL),
        _ => return Shape::ALL,
    };
    match least {
        Some(least @ 0..=LONGEST_SPINE) => {
            (0..least).fold(end, |end, _| Shape::cons(Shape::ALL, end))
        }
        _ => Shape::ALL,
    }
}
