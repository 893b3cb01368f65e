//! The values of a trial laid out as places, any of which can be given another value.

use crate::value::Value;
use crate::world::types::{Shape, Types};
use alloc::{rc::Rc, vec, vec::Vec};

/// Larger values are laid out only in part.
const PLACE_LIMIT: usize = 3000;

pub struct Tree {
    /// Each place comes before those within it.
    pub places: Vec<Place>,
    values: Vec<Value>,
}

pub struct Place {
    pub value: Value,
    /// What may stand here if the rest stays as it is.
    pub shape: Shape,
    pub variable: usize,
    pub parent: Option<usize>,
    pub is_car: bool,
    /// One past the last place within this one.
    pub end: usize,
}

impl Place {
    pub fn is_fixed(&self) -> bool {
        matches!(self.shape, Shape::Constant(_) | Shape::EMPTY)
    }
}

impl Tree {
    pub fn new(types: &Types, shapes: &[Shape], values: &[Value]) -> Tree {
        let mut places: Vec<Place> = Vec::new();
        for (variable, (shape, value)) in shapes.iter().zip(values).enumerate() {
            let mut pending = vec![(value, shape.clone(), None, false)];
            while let Some((value, shape, parent, is_car)) = pending.pop() {
                let at = places.len();
                if let Some((car, cdr)) = value.as_cons().filter(|_| at < PLACE_LIMIT) {
                    let (first, rest) = halves(types, &shape, value);
                    pending.extend([(cdr, rest, Some(at), false), (car, first, Some(at), true)]);
                }
                // Only a whole record can be replaced, not a tail of its entries.
                let is_tail = !is_car
                    && parent.is_some_and(|parent| is_record(types, &places[parent], &shape));
                let shape = if is_tail { Shape::EMPTY } else { shape };
                places.push(Place {
                    value: value.clone(),
                    shape,
                    variable,
                    parent,
                    is_car,
                    end: at + 1,
                });
            }
        }
        for at in (0..places.len()).rev() {
            if let Some(parent) = places[at].parent {
                places[parent].end = places[parent].end.max(places[at].end);
            }
        }
        Tree { places, values: values.to_vec() }
    }

    /// The values with another at one place.
    pub fn replace(&self, mut at: usize, mut value: Value) -> Vec<Value> {
        while let Some(parent) = self.places[at].parent {
            let old = &self.places[parent].value;
            value = match self.places[at].is_car {
                true => Value::cons(value, old.cdr().clone()),
                false => Value::cons(old.car().clone(), value),
            };
            at = parent;
        }
        let mut values = self.values.clone();
        values[self.places[at].variable] = value;
        values
    }

    /// The values with `change` applied at each place. An outer change hides those within it.
    pub fn rebuild(&self, mut change: impl FnMut(usize, &Place) -> Option<Value>) -> Vec<Value> {
        let mut built = Vec::new();
        for (at, place) in self.places.iter().enumerate().rev() {
            let parts = (place.end > at + 1).then(|| built.pop().zip(built.pop())).flatten();
            let same = || parts.map_or(place.value.clone(), |(car, cdr)| Value::cons(car, cdr));
            built.push(change(at, place).unwrap_or_else(same));
        }
        built.reverse();
        built
    }
}

fn is_record(types: &Types, parent: &Place, tail: &Shape) -> bool {
    matches!(tail, Shape::Record(_))
        && !matches!(alternative(types, &parent.shape, &parent.value), Shape::Cons(_))
}

/// The alternative of `shape` that `value` belongs to.
pub fn alternative<'t>(types: &'t Types, shape: &'t Shape, value: &Value) -> &'t Shape {
    let mut shape = types.unfold(shape);
    while let Shape::Union(shapes) = shape {
        let holds = |depth| shapes.iter().find(|shape| types.may_hold_within(shape, value, depth));
        match holds(8) {
            Some(inner) => shape = types.unfold(inner),
            None => break,
        }
    }
    shape
}

/// The shapes of the `car` and the `cdr` of a cons in `shape`.
fn halves(types: &Types, shape: &Shape, value: &Value) -> (Shape, Shape) {
    match alternative(types, shape, value) {
        Shape::Cons(pair) => (**pair).clone(),
        whole @ (Shape::List(element) | Shape::Set(element)) => {
            ((**element).clone(), whole.clone())
        }
        whole @ Shape::Map(pair) => (Shape::Cons(Rc::clone(pair)), whole.clone()),
        whole @ Shape::Record(record) => {
            let key = value.car().car();
            let field = record.fields.iter().find(|field| key.as_symbol() == Some(&field.0));
            let entry =
                |field: &(_, Shape)| Shape::cons(Shape::Constant(key.clone()), field.1.clone());
            (field.map_or(Shape::EMPTY, entry), whole.clone())
        }
        Shape::Constant(_) | &Shape::EMPTY => (Shape::EMPTY, Shape::EMPTY),
        whole if types.primitive_types(whole).within(crate::term::TypeSet::TRUE_LIST) => {
            (Shape::ALL, Shape::list(Shape::ALL))
        }
        _ => (Shape::ALL, Shape::ALL),
    }
}
