//! From what a person writes to terms, and back.

use crate::syntax::Result;
use crate::term::Term;
use crate::value::Value;
use crate::world::World;

/// Translates a formula, in which any variable may occur free.
pub fn translate(_world: &World, _form: &Value) -> Result<Term> {
    todo!()
}

/// What a person would write for `term`.
pub fn untranslate(_world: &World, _term: &Term) -> Value {
    todo!()
}

/// `term` in ACL2's internal form, such as `(binary-+ '1 x)`, for hints and `syntaxp`.
pub fn quote_term(_world: &World, _term: &Term) -> Value {
    todo!()
}
