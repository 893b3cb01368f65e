//! The types that `defdata` knows: their names, their shapes, and which are proved to include which.

mod enumerate;
mod inclusion;
mod meet;
mod range;
mod shape;

pub use enumerate::enumerate;
pub use shape::{map_of, set_of, weight};

use crate::collections::{Table, new_table};
use crate::term::{FunctionId, Term, TypeSet};
use crate::value::{Rational, Symbol, Value};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use rpds::Vector;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(u32);

#[derive(Clone, Debug)]
pub struct Type {
    pub name: Symbol,
    pub recognizer: FunctionId,
    pub shape: Shape,
    /// A least member. Only a type that is still being defined, or is opaque, has none.
    pub smallest: Option<Value>,
    /// Whether it is recursive, or holds lists or other types that are.
    pub grows: bool,
    pub is_library: bool,
    /// A function on naturals that testing uses in place of the shape.
    pub attachment: Option<FunctionId>,
}

/// A set of values, described so that one can build them as well as recognize them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// Every value of some primitive types.
    Any(TypeSet),
    Constant(Value),
    Range(Rc<Range>),
    Keyword,
    /// The symbols that `varp` accepts.
    Variable,
    Named(TypeId),
    Union(Rc<[Shape]>),
    Cons(Rc<(Shape, Shape)>),
    List(Rc<Shape>),
    /// Lists in strictly increasing order.
    Set(Rc<Shape>),
    /// Alists in strictly increasing order of key, in which no value is `nil`.
    Map(Rc<(Shape, Shape)>),
    Record(Rc<Record>),
    /// What a recognizer accepts, with the user's function from naturals to such values.
    Custom {
        recognizer: FunctionId,
        enumerator: FunctionId,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Range {
    pub is_integer: bool,
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Bound {
    pub value: Rational,
    pub is_strict: bool,
}

/// A map from `:0tag` to the constructor's name, and from each field's keyword to its value.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Record {
    pub constructor: Symbol,
    pub fields: Vec<(Symbol, Shape)>,
}

/// A proved fact about a function that holds whichever types stand for its parameters, which are
/// the keywords among the constants of its shapes.
#[derive(Debug)]
pub struct Signature {
    /// The function applied to variables.
    pub call: Term,
    pub arguments: Vec<Shape>,
    pub result: Shape,
    pub condition: Term,
}

#[derive(Clone)]
pub struct Types {
    pub signatures: Vector<Rc<Signature>>,
    types: Vector<Type>,
    /// For each type, all those that it is proved to lie within, itself first.
    supertypes: Vector<Vec<TypeId>>,
    by_name: Table<Box<str>, TypeId>,
    by_recognizer: Table<FunctionId, TypeId>,
    by_enumerator: Table<FunctionId, TypeId>,
}

impl Default for Types {
    fn default() -> Types {
        Types {
            signatures: Vector::new(),
            types: Vector::new(),
            supertypes: Vector::new(),
            by_name: new_table(),
            by_recognizer: new_table(),
            by_enumerator: new_table(),
        }
    }
}

impl Types {
    pub fn get(&self, id: TypeId) -> &Type {
        &self.types[id.0 as usize]
    }

    pub fn get_mut(&mut self, id: TypeId) -> &mut Type {
        &mut self.types[id.0 as usize]
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = TypeId> + use<> {
        (0..self.types.len() as u32).map(TypeId)
    }

    /// The newest type of a name, in whatever package: `:nat` and `nat` are both `"NAT"`.
    pub fn named(&self, name: &str) -> Option<TypeId> {
        self.by_name.get(name).copied()
    }

    pub fn recognized_by(&self, recognizer: FunctionId) -> Option<TypeId> {
        self.by_recognizer.get(&recognizer).copied()
    }

    /// The type whose members the evaluator computes for `function`, which has no body.
    pub fn enumerated_by(&self, function: FunctionId) -> Option<TypeId> {
        self.by_enumerator.get(&function).copied()
    }

    pub fn add_enumerator(&mut self, function: FunctionId, id: TypeId) {
        self.by_enumerator.insert_mut(function, id);
    }

    pub fn add_recognizer(&mut self, function: FunctionId, id: TypeId) {
        self.by_recognizer.insert_mut(function, id);
    }

    pub fn add(&mut self, new: Type) -> TypeId {
        let id = TypeId(self.types.len() as u32);
        self.add_name(new.name.name(), id);
        if self.recognized_by(new.recognizer).is_none() {
            self.add_recognizer(new.recognizer, id);
        }
        self.types.push_back_mut(new);
        self.supertypes.push_back_mut(alloc::vec![id]);
        id
    }

    pub fn add_name(&mut self, name: &str, id: TypeId) {
        self.by_name.insert_mut(name.into(), id);
    }

    pub fn supertypes(&self, id: TypeId) -> &[TypeId] {
        &self.supertypes[id.0 as usize]
    }

    /// Types that are subtypes of each other form a strongly connected component, and are equal.
    pub fn is_subtype(&self, subtype: TypeId, supertype: TypeId) -> bool {
        self.supertypes(subtype).contains(&supertype)
    }

    /// Records a proved inclusion, and keeps the graph transitively closed.
    pub fn add_inclusion(&mut self, subtype: TypeId, supertype: TypeId) {
        let above = self.supertypes(supertype).to_vec();
        for id in self.ids() {
            if self.is_subtype(id, subtype) && !self.is_subtype(id, supertype) {
                let known = &mut self.supertypes[id.0 as usize];
                let new: Vec<_> = above.iter().filter(|id| !known.contains(id)).copied().collect();
                known.extend(new);
            }
        }
    }
}
