//! Data definitions: from a type expression to a shape, and from the shape to a recognizer, an
//! enumerator and lemmas. The lemmas are only described here; `command` admits them.

mod define;
mod enumerate;
mod expression;
mod inclusion;
mod lemma;
mod parse;
mod range;
mod recognizer;
mod record;
mod shape;
mod signature;

pub use define::{Additions, alias, define, define_built_in, define_parameters, register};
pub use enumerate::enumerate;
pub use lemma::{Lemma, disjointness, inclusion};
pub use parse::{type_named, unary_function};
pub use expression::expression;
pub use shape::{map_of, set_of, weight};
pub use signature::{add_signature, state_signature};
