//! From what a person writes to terms, and back.

use crate::syntax::Result;
use crate::term::{FunctionId, Term};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::vec::Vec;

/// What a form may refer to.
#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    /// The variables that may occur free, or `None` for any. Code, which has such a list, must
    /// also use multiple values properly.
    pub variables: Option<&'a [Symbol]>,
    /// Refuses calls of `:program` functions.
    pub logic_only: bool,
    /// Functions that are being defined, so that their `outputs` are not known yet.
    pub defining: &'a [FunctionId],
}

pub struct Translation {
    pub term: Term,
    /// How many values it returns, unless every branch is a call of a function being defined.
    pub outputs: Option<usize>,
}

pub fn translate_in(_world: &World, _form: &Value, _scope: Scope) -> Result<Translation> {
    todo!()
}

/// Translates a formula, in which any variable may occur free and any function may be called.
pub fn translate(world: &World, form: &Value) -> Result<Term> {
    Ok(translate_in(world, form, Scope::default())?.term)
}

/// Translates code whose only free variables are `formals`.
pub fn translate_body(world: &World, form: &Value, formals: &[Symbol]) -> Result<Term> {
    Ok(translate_in(world, form, Scope { variables: Some(formals), ..Scope::default() })?.term)
}

/// Checks a list of distinct variables.
pub fn parse_formals(_list: &Value) -> Result<Vec<Symbol>> {
    todo!()
}

/// Expands a macro call once. Any other form gives `None`.
pub fn macroexpand1(_world: &World, _form: &Value) -> Result<Option<Value>> {
    todo!()
}

/// Admits a whole `(defmacro ...)` form.
pub fn define_macro(_world: &mut World, _form: &Value) -> Result<Symbol> {
    todo!()
}

/// The function that `name` stands for in a theory or a hint: `append` for `binary-append`.
pub fn function_or_alias(_world: &World, _name: &Symbol) -> Option<FunctionId> {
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

/// The inverse of `quote_term`.
pub fn unquote_term(_world: &World, _quoted: &Value) -> Option<Term> {
    todo!()
}
