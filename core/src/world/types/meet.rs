//! Intersections of shapes. Where one cannot be described, the answer holds more, never less.

use super::{Range, Shape, Types};
use crate::term::TypeSet;

/// How many pairs of shapes one intersection may compare.
const EFFORT: u32 = 300;

impl Types {
    pub fn meet(&self, left: &Shape, right: &Shape) -> Shape {
        Meeting { types: self, effort: EFFORT, unfoldings: 0 }.meet(left, right)
    }
}

struct Meeting<'t> {
    types: &'t Types,
    effort: u32,
    /// How many pairs of recursive types are being unrolled together.
    unfoldings: u32,
}

impl Meeting<'_> {
    fn meet(&mut self, left: &Shape, right: &Shape) -> Shape {
        let types = self.types;
        match (left, right) {
            (&Shape::ALL, other) | (other, &Shape::ALL) => return other.clone(),
            (Shape::Any(left), Shape::Any(right)) => return Shape::Any(*left & *right),
            _ if self.effort == 0 || types.is_within(left, right) => return left.clone(),
            _ if types.is_within(right, left) => return right.clone(),
            _ => self.effort -= 1,
        }
        let is_recursive = |shape| types.grows(shape) && matches!(shape, Shape::Named(_));
        let unrolls = u32::from(is_recursive(left) && is_recursive(right));
        if self.unfoldings + unrolls > 2 {
            return left.clone();
        }
        self.unfoldings += unrolls;
        let shape = self.by_structure(left, right);
        self.unfoldings -= unrolls;
        shape
    }

    fn by_structure(&mut self, left: &Shape, right: &Shape) -> Shape {
        let types = self.types;
        match (types.unfold(left), types.unfold(right)) {
            (Shape::Constant(value), other) | (other, Shape::Constant(value)) => {
                let holds = types.may_hold(other, value);
                if holds { Shape::Constant(value.clone()) } else { Shape::EMPTY }
            }
            (Shape::Custom { .. }, _) => left.clone(),
            (_, Shape::Custom { .. }) => right.clone(),
            (Shape::Union(shapes), _) => Shape::union(shapes.iter().map(|s| self.meet(s, right))),
            (_, Shape::Union(shapes)) => Shape::union(shapes.iter().map(|s| self.meet(left, s))),
            (Shape::Any(kinds), _) => self.of_kinds(right, *kinds),
            (_, Shape::Any(kinds)) => self.of_kinds(left, *kinds),
            (Shape::Range(left), Shape::Range(right)) => left.meet(right).into(),
            (Shape::Cons(left), Shape::Cons(right)) => {
                Shape::cons(self.meet(&left.0, &right.0), self.meet(&left.1, &right.1))
            }
            (Shape::Cons(pair), Shape::List(element)) => {
                Shape::cons(self.meet(element, &pair.0), self.meet(right, &pair.1))
            }
            (Shape::List(element), Shape::Cons(pair)) => {
                Shape::cons(self.meet(element, &pair.0), self.meet(left, &pair.1))
            }
            (Shape::List(left), Shape::List(right)) => match self.meet(left, right) {
                Shape::EMPTY => Shape::NIL,
                element => Shape::list(element),
            },
            _ if !types.primitive_types(left).meets(types.primitive_types(right)) => Shape::EMPTY,
            (Shape::Cons(_) | Shape::List(_), _) => right.clone(),
            _ => left.clone(),
        }
    }

    /// The members of `shape` that are of these primitive types.
    fn of_kinds(&mut self, shape: &Shape, kinds: TypeSet) -> Shape {
        let kinds = kinds & self.types.primitive_types(shape);
        match self.types.unfold(shape) {
            _ if kinds.is_empty() => Shape::EMPTY,
            _ if kinds == TypeSet::NIL => Shape::NIL,
            Shape::Any(_) => Shape::Any(kinds),
            Shape::Range(range) => range.meet(&Range::around(kinds)).into(),
            Shape::List(element) if kinds == TypeSet::PROPER_CONS => {
                Shape::cons((**element).clone(), shape.clone())
            }
            Shape::Cons(pair) if kinds != TypeSet::CONS => {
                let is_proper = kinds == TypeSet::PROPER_CONS;
                let tails = if is_proper { TypeSet::TRUE_LIST } else { !TypeSet::TRUE_LIST };
                Shape::cons(pair.0.clone(), self.meet(&pair.1, &Shape::Any(tails)))
            }
            _ => shape.clone(),
        }
    }
}
