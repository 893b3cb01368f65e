//! Deciding from their shapes that one type lies within another. A no means only "not evident".

use crate::term::TypeSet;
use crate::world::types::{Range, Shape, TypeId, Types};
use alloc::vec::Vec;

/// How many pairs of shapes one question may compare.
const EFFORT: u32 = 2000;

impl Types {
    pub fn is_within(&self, inner: &Shape, outer: &Shape) -> bool {
        Simulation { types: self, assumed: Vec::new(), effort: EFFORT }.within(inner, outer)
    }

    /// Whether `may_hold` is exact on small values.
    pub fn is_transparent(&self, shape: &Shape) -> bool {
        let reached = self.reached_from(shape);
        let shapes = reached.iter().map(|id| &self.get(*id).shape).chain([shape]);
        shapes.flat_map(Shape::descendants).all(|shape| !matches!(shape, Shape::Custom { .. }))
    }

    /// The types that `shape` mentions, directly or not.
    pub fn reached_from(&self, shape: &Shape) -> Vec<TypeId> {
        let (mut reached, mut pending) = (Vec::new(), shape.names().collect::<Vec<_>>());
        while let Some(id) = pending.pop() {
            if !reached.contains(&id) {
                reached.push(id);
                pending.extend(self.get(id).shape.names());
            }
        }
        reached
    }
}

struct Simulation<'t> {
    types: &'t Types,
    /// Questions in progress. Every cycle of types passes through a cons, so to meet one again is
    /// to ask it of a smaller value: an induction hypothesis.
    assumed: Vec<(Shape, Shape)>,
    effort: u32,
}

impl Simulation<'_> {
    fn within(&mut self, inner: &Shape, outer: &Shape) -> bool {
        if inner == outer || *outer == Shape::ALL {
            return true;
        }
        if self.effort == 0 || self.assumed.len() > 40 {
            return false;
        }
        self.effort -= 1;
        let types = self.types;
        match (inner, outer) {
            (Shape::Named(inner), Shape::Named(outer)) if types.is_subtype(*inner, *outer) => true,
            (Shape::Named(_) | Shape::List(_), _) => {
                let question = (inner.clone(), outer.clone());
                if self.assumed.contains(&question) {
                    return true;
                }
                self.assumed.push(question);
                let answer = match inner {
                    Shape::Named(id) => self.within(&types.get(*id).shape, outer),
                    _ => self.by_structure(inner, types.unfold(outer)),
                };
                self.assumed.pop();
                answer
            }
            (Shape::Union(shapes), _) => shapes.iter().all(|shape| self.within(shape, outer)),
            _ => self.by_structure(inner, types.unfold(outer)),
        }
    }

    fn by_structure(&mut self, inner: &Shape, outer: &Shape) -> bool {
        let types = self.types;
        match (inner, outer) {
            (_, Shape::Any(kinds)) => types.primitive_types(inner).within(*kinds),
            (Shape::Constant(value), _) if !value.is_cons() => self.holds_atom(inner, outer),
            (Shape::Constant(value), _) => {
                let part = |part: &crate::value::Value| Shape::Constant(part.clone());
                super::weight(value) < 200
                    && self.within(&Shape::cons(part(value.car()), part(value.cdr())), outer)
            }
            (Shape::List(inner) | Shape::Set(inner), Shape::List(outer))
            | (Shape::Set(inner), Shape::Set(outer)) => self.within(inner, outer),
            (Shape::Map(pair), Shape::List(entry)) => {
                self.within(&Shape::Cons(pair.clone()), entry)
            }
            (Shape::Cons(inner), Shape::Cons(outer)) | (Shape::Map(inner), Shape::Map(outer)) => {
                self.within(&inner.0, &outer.0) && self.within(&inner.1, &outer.1)
            }
            (Shape::Cons(pair), Shape::List(element)) => {
                self.within(&pair.0, element) && self.within(&pair.1, outer)
            }
            (Shape::Range(inner), Shape::Range(outer)) => inner.meet(outer) == **inner,
            (Shape::Any(kinds), Shape::Range(range)) => {
                let around = Range::around(*kinds);
                kinds.within(TypeSet::RATIONAL) && around.meet(range) == around
            }
            (Shape::Any(kinds), Shape::List(element)) => {
                kinds.within(TypeSet::TRUE_LIST) && *types.unfold(element) == Shape::ALL
            }
            (_, Shape::Union(shapes)) => {
                shapes.iter().any(|shape| self.within(inner, shape))
                    || matches!(inner, Shape::List(element)
                        if self.within(&Shape::NIL, outer)
                            && self.within(&Shape::cons((**element).clone(), inner.clone()), outer))
            }
            _ => inner == outer,
        }
    }

    fn holds_atom(&self, atom: &Shape, outer: &Shape) -> bool {
        match (atom, self.types.unfold(outer)) {
            (_, Shape::Union(shapes)) => shapes.iter().any(|shape| self.holds_atom(atom, shape)),
            (_, Shape::Custom { .. }) => false,
            (Shape::Constant(value), outer) => self.types.may_hold(outer, value),
            _ => false,
        }
    }
}
