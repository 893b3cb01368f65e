//! From what a person writes to terms, and back.

mod declare;
mod machine;
mod macros;
mod manual;
mod mistakes;
mod quote;
mod teachpack;
mod untranslate;
mod user_macro;

pub use declare::{parse_formals, parse_variable, type_test};
pub use machine::{DEPTH_LIMIT, translate_in};
pub use macros::built_in_macros;
pub use manual::{closest_topic, describe};
pub use quote::{quote_term, unquote_term};
pub use teachpack::{teachpack, teachpack_names};
pub use untranslate::{show_term, untranslate};
pub use user_macro::define_macro;

use crate::syntax::Result;
use crate::term::{FunctionId, Term};
use crate::value::{Symbol, Value};
use crate::world::{Macro, Meaning, World};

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
    /// Reads `mbe` as its `:exec` part, whose guards are the ones to verify.
    pub executable: bool,
}

pub struct Translation {
    pub term: Term,
    /// How many values it returns, unless every branch is a call of a function being defined.
    pub outputs: Option<usize>,
}

/// Translates a formula, in which any variable may occur free and any function may be called.
pub fn translate(world: &World, form: &Value) -> Result<Term> {
    Ok(translate_in(world, form, Scope::default())?.term)
}

/// Translates code whose only free variables are `formals`.
pub fn translate_body(world: &World, form: &Value, formals: &[Symbol]) -> Result<Term> {
    Ok(translate_in(world, form, Scope { variables: Some(formals), ..Scope::default() })?.term)
}

/// Expands a macro call once. Any other form gives `None`.
pub fn macroexpand1(world: &World, form: &Value) -> Result<Option<Value>> {
    let expansion = match form.car().as_symbol().and_then(|head| operator(world, head)) {
        Some(Operator::BuiltIn(definition)) => definition.expand(world, form),
        Some(Operator::Macro(definition)) => {
            user_macro::Expander::new(world).expand(definition, form)
        }
        _ => return Ok(None),
    };
    expansion.map(Some).map_err(|error| error.at(form))
}

/// The function that `name` stands for in a theory or a hint: `append` for `binary-append`.
pub fn function_or_alias(world: &World, name: &Symbol) -> Option<FunctionId> {
    match operator(world, name)? {
        Operator::Function(id) => Some(id),
        Operator::BuiltIn(definition) => world.library_function(definition.function()?),
        _ => world.macro_alias(name),
    }
}

/// Whether `name` can stand at the head of an expression.
pub fn is_operator(world: &World, name: &Symbol) -> bool {
    operator(world, name).is_some()
}

/// What can stand at the head of a call.
enum Operator<'a> {
    Function(FunctionId),
    Macro(&'a Macro),
    BuiltIn(macros::BuiltIn),
    Special(Special),
}

/// The forms that are neither calls nor macros.
#[derive(Clone, Copy)]
enum Special {
    Quote,
    Let,
    Flet,
    Mv,
    MvLet,
}

const SPECIAL_FORMS: [(&str, Special); 5] = [
    ("QUOTE", Special::Quote),
    ("LET", Special::Let),
    ("FLET", Special::Flet),
    ("MV", Special::Mv),
    ("MV-LET", Special::MvLet),
];

fn operator<'a>(world: &'a World, name: &Symbol) -> Option<Operator<'a>> {
    let defined = |meaning: Option<&'a Meaning>| match meaning? {
        Meaning::Function(id) => Some(Operator::Function(*id)),
        Meaning::Macro(definition) => Some(Operator::Macro(definition)),
        _ => None,
    };
    let native = || {
        let special = SPECIAL_FORMS.iter().find(|(spelling, _)| *spelling == name.name());
        let special = special.map(|(_, form)| Operator::Special(*form));
        special.or_else(|| macros::find(name.name()).map(Operator::BuiltIn))
    };
    match () {
        () if name.is_keyword() => None,
        () if name.is_pinned() => defined(world.library_meaning(name))
            .or_else(native)
            .or_else(|| defined(world.meaning(name))),
        // A theorem that takes a library function's name does not hide the function.
        () => defined(world.meaning(name))
            .or_else(|| defined(world.library_meaning(name)))
            .or_else(native),
    }
}

/// A call of the library's function or macro `name`.
fn call<const N: usize>(name: &str, arguments: [Value; N]) -> Value {
    Value::cons(crate::syntax::symbol(name).into(), Value::list(arguments))
}

/// Whether a student wrote `form` in a mode where tests must be Booleans.
fn is_teaching(world: &World, form: &Value) -> bool {
    world.is_teaching_mode() && form.car().as_symbol().is_some_and(|head| !head.is_pinned())
}

/// `test`, under a guard that it is `t` or `nil`, unless it plainly is.
fn boolean_test(test: &Value) -> Value {
    const PREDICATES: [&str; 9] = ["EQUAL", "CONSP", "ENDP", "ATOM", "NOT", "<", "<=", ">", ">="];
    if *test == Value::T || PREDICATES.iter().any(|name| is_named(test.car(), name)) {
        return test.clone();
    }
    Value::list([Symbol::new("BEGINNER", "IF-TEST").into(), test.clone()])
}

fn quoted(value: &Value) -> Value {
    call("QUOTE", [value.clone()])
}

/// A variable for a macro's own use, which the user's variables cannot capture.
fn temporary(name: &str) -> Symbol {
    Symbol::new("BUILT-IN", name)
}

fn is_named(value: &Value, name: &str) -> bool {
    value.as_symbol().is_some_and(|symbol| symbol.name() == name && !symbol.is_keyword())
}

fn is_keyword(value: &Value, name: &str) -> bool {
    value.as_symbol().is_some_and(|symbol| symbol.name() == name && symbol.is_keyword())
}

fn length(list: &Value) -> usize {
    list.iter().count()
}
