//! Every value of a shape in order of size. Values are counted and indexed, never stored.
//!
//! A list cell and a node of a tree have size one, and a number has the size of its bits.

use crate::collections::Map;
use crate::term::{FunctionId, TypeSet};
use crate::value::Value;
use crate::world::types::{Range, Record, Shape, Types, enumerate, map_of, set_of};
use alloc::{rc::Rc, vec::Vec};

/// Building a value recurses once for each unit of size.
const SIZE_LIMIT: usize = 40;
const PART_LIMIT: usize = 600;

/// A position in `Exhaustion::rules`.
type RuleId = usize;

enum Rule {
    /// The first `count` values of an enumerator.
    Atoms {
        shape: Shape,
        count: u64,
    },
    Sum(Vec<RuleId>),
    Pair(RuleId, RuleId),
    /// The values of a rule, at a size that is larger by this much.
    Dearer(RuleId, usize),
    Set(RuleId),
    Map(RuleId),
    Record(RuleId, Rc<Record>),
}

pub struct Exhaustion {
    types: Types,
    rules: Vec<Rule>,
    compiled: Map<Shape, RuleId>,
    counts: Map<(RuleId, usize), u64>,
    size: usize,
    index: u64,
    is_finite: bool,
}

type RunCustom<'r> = &'r mut dyn FnMut(FunctionId, Value) -> Option<Value>;

impl Exhaustion {
    pub fn new(types: &Types, shape: &Shape) -> Exhaustion {
        let (rules, compiled, counts) = Default::default();
        let (types, is_finite) = (types.clone(), !types.grows(shape));
        let mut all = Exhaustion { types, rules, compiled, counts, size: 0, index: 0, is_finite };
        all.compile(shape);
        all.is_finite &= all.rules.len() <= PART_LIMIT;
        all
    }

    /// None once every value has been given.
    pub fn next(&mut self, run: RunCustom) -> Option<Value> {
        while self.size <= SIZE_LIMIT && self.index >= self.count(0, self.size) {
            (self.size, self.index) = (self.size + 1, 0);
        }
        if self.size > SIZE_LIMIT {
            return None;
        }
        self.index += 1;
        self.nth(0, self.size, self.index - 1, run)
    }

    /// Whether the shape is finite, and `next` has given all of it.
    pub fn is_complete(&self) -> bool {
        self.size > SIZE_LIMIT && self.is_finite
    }

    fn add(&mut self, rule: Rule) -> RuleId {
        self.rules.push(rule);
        self.rules.len() - 1
    }

    fn compile(&mut self, shape: &Shape) -> RuleId {
        if let Some(id) = self.compiled.get(shape) {
            return *id;
        }
        let id = self.add(Rule::Sum(Vec::new()));
        self.compiled.insert(shape.clone(), id);
        if id < PART_LIMIT {
            self.rules[id] = self.rule(shape);
        }
        id
    }

    fn dearer(&mut self, shape: &Shape, cost: usize) -> RuleId {
        let id = self.compile(shape);
        self.add(Rule::Dearer(id, cost))
    }

    fn rule(&mut self, shape: &Shape) -> Rule {
        let atoms = |count| Rule::Atoms { shape: shape.clone(), count };
        match shape {
            Shape::Named(id) => {
                let known = self.types.get(*id).clone();
                let attached =
                    |enumerator| Shape::Custom { recognizer: known.recognizer, enumerator };
                Rule::Dearer(self.compile(&known.attachment.map_or(known.shape, attached)), 0)
            }
            Shape::Constant(_) => atoms(1),
            Shape::Range(range) => {
                let width = range.last().zip(range.first()).filter(|_| range.is_integer);
                let width = width.and_then(|(last, first)| u64::try_from(last - first + 1).ok());
                atoms(width.unwrap_or(u64::MAX))
            }
            Shape::Keyword | Shape::Variable | Shape::Custom { .. } => atoms(u64::MAX),
            Shape::Any(kinds) => self.primitives(*kinds).unwrap_or(atoms(u64::MAX)),
            // Every cycle of types passes through a union with a product in it, or through a list.
            Shape::Union(shapes) => {
                let cost = |shape| usize::from(self.types.grows(shape));
                let costs: Vec<usize> = shapes.iter().take(PART_LIMIT).map(cost).collect();
                Rule::Sum(shapes.iter().zip(costs).map(|(s, cost)| self.dearer(s, cost)).collect())
            }
            Shape::Cons(pair) => Rule::Pair(self.compile(&pair.0), self.compile(&pair.1)),
            Shape::List(element) => {
                let cell = self.dearer(&Shape::cons((**element).clone(), shape.clone()), 1);
                Rule::Sum([self.compile(&Shape::NIL), cell].into())
            }
            Shape::Set(element) => Rule::Set(self.compile(&Shape::List(element.clone()))),
            Shape::Map(pair) => Rule::Map(self.compile(&Shape::list(Shape::Cons(pair.clone())))),
            Shape::Record(record) => {
                let fields = record.fields.iter().map(|field| field.1.clone());
                let fields = fields.rfold(Shape::NIL, |rest, field| Shape::cons(field, rest));
                Rule::Record(self.compile(&fields), record.clone())
            }
        }
    }

    /// Splits a set of primitive types, the plainer ones at less cost. None if it is one already.
    fn primitives(&mut self, kinds: TypeSet) -> Option<Rule> {
        let list = Shape::cons(Shape::ALL, Shape::list(Shape::ALL));
        let dotted = Shape::cons(Shape::ALL, Shape::Any(!TypeSet::TRUE_LIST));
        let integers = kinds & TypeSet::INTEGER;
        let groups = [
            (TypeSet::NIL, Shape::NIL, 0),
            (integers, Range::around(integers).into(), 0),
            (TypeSet::T, Shape::Constant(Value::T), 1),
            (TypeSet::PROPER_CONS, list, 1),
            (TypeSet::IMPROPER_CONS, dotted, 2),
        ];
        let others = [
            (TypeSet::OTHER_SYMBOL, 2),
            (TypeSet::POSITIVE_RATIO, 2),
            (TypeSet::NEGATIVE_RATIO, 3),
            (TypeSet::STRING, 3),
            (TypeSet::CHARACTER, 3),
            (TypeSet::COMPLEX, 3),
        ];
        if others.iter().any(|other| other.0 == kinds) {
            return None;
        }
        let others = others.map(|(kind, cost)| (kind, Shape::Any(kind), cost));
        let groups = groups.into_iter().chain(others).filter(|group| group.0.meets(kinds));
        Some(Rule::Sum(groups.map(|(_, shape, cost)| self.dearer(&shape, cost)).collect()))
    }

    fn count(&mut self, id: RuleId, size: usize) -> u64 {
        if let Some(count) = self.counts.get(&(id, size)) {
            return *count;
        }
        // A type that reaches itself at no cost has no further values that way.
        self.counts.insert((id, size), 0);
        let count = match self.rules[id] {
            Rule::Atoms { count, .. } => (1 << size).min(count).saturating_sub(first_of_size(size)),
            Rule::Sum(ref parts) => {
                parts.clone().iter().map(|id| self.count(*id, size)).fold(0, u64::saturating_add)
            }
            Rule::Pair(car, cdr) => {
                let splits = (0..=size).map(|left| self.pairs(car, left, cdr, size - left));
                splits.fold(0, u64::saturating_add)
            }
            Rule::Dearer(id, cost) => size.checked_sub(cost).map_or(0, |size| self.count(id, size)),
            Rule::Set(id) | Rule::Map(id) | Rule::Record(id, _) => self.count(id, size),
        };
        self.counts.insert((id, size), count);
        count
    }

    fn pairs(&mut self, car: RuleId, left: usize, cdr: RuleId, right: usize) -> u64 {
        match self.count(car, left) {
            0 => 0,
            cars => cars.saturating_mul(self.count(cdr, right)),
        }
    }

    fn nth(&self, id: RuleId, size: usize, mut index: u64, run: RunCustom) -> Option<Value> {
        let count = |id: RuleId, size: usize| self.counts.get(&(id, size)).copied().unwrap_or(0);
        // Whether the index falls among the next `count` values. If not, it moves past them.
        let mut falls = |count: u64| index.checked_sub(count).map(|rest| index = rest).is_none();
        match &self.rules[id] {
            Rule::Atoms { shape: Shape::Constant(value), .. } => Some(value.clone()),
            Rule::Atoms { shape, .. } => {
                enumerate(&self.types, shape, (first_of_size(size) + index).into(), run)
            }
            Rule::Sum(parts) => {
                let part = parts.iter().find(|part| falls(count(**part, size)))?;
                self.nth(*part, size, index, run)
            }
            &Rule::Pair(car, cdr) => {
                let pairs = |left| count(car, left).saturating_mul(count(cdr, size - left));
                let left = (0..=size).find(|left| falls(pairs(*left)))?;
                let cdrs = count(cdr, size - left);
                let first = self.nth(car, left, index / cdrs, run)?;
                Some(Value::cons(first, self.nth(cdr, size - left, index % cdrs, run)?))
            }
            Rule::Dearer(id, cost) => self.nth(*id, size - cost, index, run),
            Rule::Set(id) => Some(set_of(self.nth(*id, size, index, run)?.iter().cloned())),
            Rule::Map(id) => Some(map_of(self.nth(*id, size, index, run)?.iter().cloned())),
            Rule::Record(id, record) => {
                Some(record.build(self.nth(*id, size, index, run)?.iter().cloned()))
            }
        }
    }
}

/// The index of the first atom of a size: 0, 1, 2, 4, 8.
fn first_of_size(size: usize) -> u64 {
    (1 << size) / 2
}
