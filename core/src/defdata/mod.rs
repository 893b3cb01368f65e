//! Data definitions: from a type expression to a shape, and from the shape to a recognizer, an
//! enumerator and lemmas. The lemmas are only described here; `command` admits them.

mod built_in;
mod custom;
mod define;
mod expression;
mod lemma;
mod parse;
mod plan;
mod recognizer;
mod record;
mod relation;
mod signature;

pub use built_in::define_built_in;
pub use custom::{attach, register};
pub use define::{alias, define};
pub use expression::expression;
pub use parse::type_named;
pub use plan::{Lemma, Step};
pub use recognizer::membership;
pub use relation::{disjointness, inclusion};
pub use signature::{add_signature, generic_signature, parse_signature};
