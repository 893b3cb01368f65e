//! What can be read off a shape: its primitive types, its least member, whether it holds a value.

use crate::collections::Arrange;
use crate::syntax::intern;
use crate::term::TypeSet;
use crate::value::{Rational, Symbol, Value};
use crate::world::types::{Record, Shape, TypeId, Types};
use alloc::{rc::Rc, vec, vec::Vec};

/// How far `may_hold` looks into a value.
const DEPTH_LIMIT: u32 = 150;

impl Shape {
    pub const ALL: Shape = Shape::Any(TypeSet::ALL);
    pub const EMPTY: Shape = Shape::Any(TypeSet::EMPTY);
    pub const NIL: Shape = Shape::Constant(Value::Nil);

    pub fn cons(car: Shape, cdr: Shape) -> Shape {
        match (car, cdr) {
            (Shape::EMPTY, _) | (_, Shape::EMPTY) => Shape::EMPTY,
            parts => Shape::Cons(Rc::new(parts)),
        }
    }

    pub fn list(element: Shape) -> Shape {
        Shape::List(Rc::new(element))
    }

    pub fn union(shapes: impl IntoIterator<Item = Shape>) -> Shape {
        let mut distinct = crate::collections::Set::default();
        for shape in shapes {
            distinct.extend(shape.alternatives().iter().filter(|s| **s != Shape::EMPTY).cloned());
        }
        match distinct.len() {
            0 | 1 => distinct.pop().unwrap_or(Shape::EMPTY),
            _ => Shape::Union(distinct.into_iter().collect()),
        }
    }

    pub fn alternatives(&self) -> &[Shape] {
        match self {
            Shape::Union(alternatives) => alternatives,
            _ => core::slice::from_ref(self),
        }
    }

    /// The shapes that this one is made of. A name is not entered.
    pub fn parts(&self) -> Vec<&Shape> {
        match self {
            Shape::Union(alternatives) => alternatives.iter().collect(),
            Shape::Cons(pair) | Shape::Map(pair) => vec![&pair.0, &pair.1],
            Shape::List(element) | Shape::Set(element) => vec![element],
            Shape::Record(record) => record.fields.iter().map(|field| &field.1).collect(),
            _ => Vec::new(),
        }
    }

    /// The `car`s along a chain of conses, and then its end.
    pub fn spine(&self) -> Vec<&Shape> {
        let (mut parts, mut rest) = (Vec::new(), self);
        while let Shape::Cons(pair) = rest {
            parts.push(&pair.0);
            rest = &pair.1;
        }
        parts.push(rest);
        parts
    }

    /// The same construction on the images of its parts.
    pub fn map_parts(&self, mut image: impl FnMut(&Shape) -> Shape) -> Shape {
        match self {
            Shape::Union(alternatives) => Shape::union(alternatives.iter().map(image)),
            Shape::Cons(pair) => Shape::cons(image(&pair.0), image(&pair.1)),
            Shape::Map(pair) => Shape::Map(Rc::new((image(&pair.0), image(&pair.1)))),
            Shape::List(element) => Shape::list(image(element)),
            Shape::Set(element) => Shape::Set(Rc::new(image(element))),
            Shape::Record(record) => Shape::Record(Rc::new(Record {
                constructor: record.constructor.clone(),
                fields: record.fields.iter().map(|(key, s)| (key.clone(), image(s))).collect(),
            })),
            _ => self.clone(),
        }
    }

    pub fn try_map_parts<E>(
        &self,
        image: impl FnMut(&Shape) -> Result<Shape, E>,
    ) -> Result<Shape, E> {
        let images = self.parts().into_iter().map(image).collect::<Result<Vec<_>, E>>()?;
        let mut images = images.into_iter();
        Ok(self.map_parts(|part| images.next().unwrap_or_else(|| part.clone())))
    }

    /// This shape and all its parts, outermost first.
    pub fn descendants(&self) -> impl Iterator<Item = &Shape> {
        let mut pending = vec![self];
        core::iter::from_fn(move || {
            let shape = pending.pop()?;
            pending.extend(shape.parts().into_iter().rev());
            Some(shape)
        })
    }

    pub fn names(&self) -> impl Iterator<Item = TypeId> {
        self.descendants().filter_map(|shape| match shape {
            Shape::Named(id) => Some(*id),
            _ => None,
        })
    }

    /// Whether it is a list, a set or a map.
    pub fn is_collection(&self) -> bool {
        matches!(self, Shape::List(_) | Shape::Set(_) | Shape::Map(_))
    }
}

impl Record {
    pub fn tag() -> Symbol {
        Symbol::keyword("0TAG")
    }

    /// The record with `values` in the order of its fields.
    pub fn build(&self, values: impl IntoIterator<Item = Value>) -> Value {
        let keys = self.fields.iter().map(|field| field.0.clone());
        let tag = (Record::tag(), self.constructor.clone().into());
        map_of(keys.zip(values).chain([tag]).map(|(key, value)| Value::cons(key.into(), value)))
    }

    pub fn field<'v>(record: &'v Value, key: &Symbol) -> &'v Value {
        let entry = record.iter().find(|entry| entry.car().as_symbol() == Some(key));
        entry.map_or(&Value::Nil, Value::cdr)
    }
}

/// The map with these entries. Of two with one key, the first counts.
pub fn map_of(entries: impl IntoIterator<Item = Value>) -> Value {
    let mut entries: Vec<Value> = entries.into_iter().filter(|e| !e.cdr().is_nil()).collect();
    entries.arrange_by(|left, right| left.car().cmp(right.car()));
    entries.dedup_by(|left, right| left.car() == right.car());
    Value::list(entries)
}

pub fn set_of(elements: impl IntoIterator<Item = Value>) -> Value {
    let mut elements: Vec<Value> = elements.into_iter().collect();
    elements.arrange();
    elements.dedup();
    Value::list(elements)
}

/// Roughly the room that a value takes on a page: one for each cell, and more for a long atom.
pub fn weight(value: &Value) -> u64 {
    const LIMIT: u64 = 1 << 20;
    let (mut total, mut pending) = (0, vec![value]);
    while let Some(value) = pending.pop().filter(|_| total < LIMIT) {
        total += match value {
            Value::Nil => 0,
            Value::Cons(cell) => {
                pending.extend([&cell.cdr, &cell.car]);
                4
            }
            Value::Small(small) => 1 + 2 * value.bits() + u64::from(*small < 0),
            Value::Number(_) => 3 + 2 * value.bits(),
            Value::String(bytes) => 2 + 2 * bytes.len() as u64,
            _ => 2,
        };
    }
    total
}

/// The simplest value of each primitive type.
fn simplest_of(types: TypeSet) -> Option<Value> {
    let half = |numerator: i64| Value::from(Rational::from(numerator) / Rational::from(2));
    let kinds: [(TypeSet, &dyn Fn() -> Value); 14] = [
        (TypeSet::NIL, &|| Value::Nil),
        (TypeSet::ZERO, &|| 0.into()),
        (TypeSet::T, &|| Value::T),
        (TypeSet::ONE, &|| 1.into()),
        (TypeSet::OTHER_SYMBOL, &|| intern("ACL2S", "A")),
        (TypeSet::NEGATIVE_INTEGER, &|| (-1).into()),
        (TypeSet::ABOVE_ONE, &|| 2.into()),
        (TypeSet::CHARACTER, &|| Value::Character(b'a')),
        (TypeSet::STRING, &|| Value::string("")),
        (TypeSet::POSITIVE_RATIO, &|| half(1)),
        (TypeSet::NEGATIVE_RATIO, &|| half(-1)),
        (TypeSet::PROPER_CONS, &|| Value::list([Value::Nil])),
        (TypeSet::IMPROPER_CONS, &|| Value::cons(Value::Nil, 0.into())),
        (TypeSet::COMPLEX, &|| Value::complex(Rational::ZERO, Rational::ONE)),
    ];
    kinds.iter().find(|kind| types.meets(kind.0)).map(|kind| kind.1())
}

fn is_variable_name(symbol: &Symbol) -> bool {
    let name = symbol.name();
    !symbol.is_keyword()
        && name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-')
}

impl Types {
    /// What a name stands for. Any other shape is itself.
    pub fn unfold<'t>(&'t self, mut shape: &'t Shape) -> &'t Shape {
        while let Shape::Named(id) = shape {
            shape = &self.get(*id).shape;
        }
        shape
    }

    /// A least member, unless the shape is empty.
    pub fn smallest(&self, shape: &Shape) -> Option<Value> {
        match shape {
            Shape::Any(types) => simplest_of(*types),
            Shape::Constant(value) => Some(value.clone()),
            Shape::Range(range) => range.simplest().map(Value::from),
            Shape::Keyword => Some(Value::keyword("A")),
            Shape::Variable => Some(intern("ACL2S", "A")),
            Shape::Named(id) => self.get(*id).smallest.clone(),
            Shape::Union(shapes) => {
                shapes.iter().filter_map(|shape| self.smallest(shape)).min_by_key(weight)
            }
            Shape::Cons(pair) => {
                Some(Value::cons(self.smallest(&pair.0)?, self.smallest(&pair.1)?))
            }
            Shape::List(_) | Shape::Set(_) | Shape::Map(_) => Some(Value::Nil),
            Shape::Record(record) => {
                let values = record.fields.iter().map(|field| self.smallest(&field.1));
                Some(record.build(values.collect::<Option<Vec<_>>>()?))
            }
            Shape::Custom { .. } => None,
        }
    }

    /// Finds the least members of types that may mention one another.
    pub fn settle(&mut self, clique: &[TypeId]) {
        for _ in clique {
            for &id in clique {
                if let Some(smallest) = self.smallest(&self.get(id).shape) {
                    self.get_mut(id).smallest = Some(smallest);
                }
            }
        }
    }

    /// Whether a member can be as large as one likes by nesting or repetition.
    pub fn grows(&self, shape: &Shape) -> bool {
        match shape {
            Shape::Any(types) => types.meets(TypeSet::CONS),
            Shape::Named(id) => self.get(*id).grows,
            Shape::Union(shapes) => shapes.iter().any(|shape| self.grows(shape)),
            Shape::Cons(pair) => self.grows(&pair.0) || self.grows(&pair.1),
            Shape::Record(record) => record.fields.iter().any(|field| self.grows(&field.1)),
            _ => shape.is_collection(),
        }
    }

    /// Primitive types that between them hold every member.
    pub fn primitive_types(&self, shape: &Shape) -> TypeSet {
        match self.unfold(shape) {
            Shape::Any(types) => *types,
            Shape::Constant(value) => TypeSet::of(value),
            Shape::Range(range) => range.primitive_types(),
            Shape::Keyword | Shape::Variable => TypeSet::OTHER_SYMBOL,
            Shape::Union(shapes) => {
                shapes.iter().fold(TypeSet::EMPTY, |all, shape| all | self.primitive_types(shape))
            }
            Shape::Cons(pair) => self.conses_onto(&pair.1),
            Shape::List(_) | Shape::Set(_) | Shape::Map(_) => TypeSet::TRUE_LIST,
            Shape::Record(_) => TypeSet::PROPER_CONS,
            Shape::Named(_) | Shape::Custom { .. } => TypeSet::ALL,
        }
    }

    /// Whether a cons is proper depends on how its chain of `cdr`s can end.
    fn conses_onto(&self, tail: &Shape) -> TypeSet {
        let (mut ends, mut pending, mut seen) = (TypeSet::EMPTY, vec![tail], Vec::new());
        while let Some(shape) = pending.pop() {
            match shape {
                Shape::Named(id) if seen.contains(id) => {}
                Shape::Named(id) => {
                    seen.push(*id);
                    pending.push(&self.get(*id).shape);
                }
                Shape::Union(shapes) => pending.extend(shapes.iter()),
                Shape::Cons(pair) => pending.push(&pair.1),
                _ => ends = ends | self.primitive_types(shape),
            }
        }
        let kind = |wanted, kind| if ends.meets(wanted) { kind } else { TypeSet::EMPTY };
        kind(TypeSet::TRUE_LIST, TypeSet::PROPER_CONS)
            | kind(!TypeSet::TRUE_LIST, TypeSet::IMPROPER_CONS)
    }

    /// Never false of a member. It is true of others only inside a custom type or at great depth.
    pub fn may_hold(&self, shape: &Shape, value: &Value) -> bool {
        self.may_hold_within(shape, value, DEPTH_LIMIT)
    }

    pub fn may_hold_within(&self, shape: &Shape, value: &Value, depth: u32) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        let holds = |shape: &Shape, value: &Value| self.may_hold_within(shape, value, depth);
        let rising = |key: fn(&Value) -> &Value| {
            value.is_true_list() && value.iter().is_sorted_by(|left, right| key(left) < key(right))
        };
        match self.unfold(shape) {
            Shape::Any(TypeSet::ALL) | Shape::Named(_) | Shape::Custom { .. } => true,
            Shape::Any(types) => types.meets(TypeSet::of(value)),
            Shape::Constant(constant) => constant == value,
            Shape::Range(range) => value.as_rational().is_some_and(|number| range.holds(&number)),
            Shape::Keyword => value.as_symbol().is_some_and(Symbol::is_keyword),
            Shape::Variable => value.as_symbol().is_some_and(is_variable_name),
            Shape::Union(shapes) => shapes.iter().any(|shape| holds(shape, value)),
            Shape::Cons(pair) => {
                value.as_cons().is_some_and(|(car, cdr)| holds(&pair.0, car) && holds(&pair.1, cdr))
            }
            Shape::List(element) => value.is_true_list() && value.iter().all(|v| holds(element, v)),
            Shape::Set(element) => rising(|v| v) && value.iter().all(|v| holds(element, v)),
            Shape::Map(pair) => {
                let fits = |e: &Value| holds(&pair.0, e.car()) && holds(&pair.1, e.cdr());
                rising(Value::car) && value.iter().all(|e| !e.cdr().is_nil() && fits(e))
            }
            Shape::Record(record) => {
                let field = |key| Record::field(value, key);
                Record::field(value, &Record::tag()).as_symbol() == Some(&record.constructor)
                    && record.fields.iter().all(|(key, shape)| holds(shape, field(key)))
                    && record.build(record.fields.iter().map(|f| field(&f.0).clone())) == *value
            }
        }
    }
}
