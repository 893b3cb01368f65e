//! Variables, bindings and declarations.

use super::{call, is_named, length, quoted};
use crate::collections::Set;
use crate::syntax::{Error, Packages, Result, show, symbol, template};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, vec::Vec};

pub(super) fn is_constant_name(name: &Symbol) -> bool {
    let name = name.name();
    name.len() > 1 && name.starts_with('*') && name.ends_with('*')
}

/// The value of a defined constant, or of one that is made only on demand.
pub(super) fn constant(world: &World, name: &Symbol) -> Option<Value> {
    if !is_constant_name(name) {
        return None;
    }
    world.constant(name).cloned().or_else(|| match name.name() {
        "*ACL2-EXPORTS*" => Some(Packages::acl2_exports()),
        "*COMMON-LISP-SYMBOLS-FROM-MAIN-LISP-PACKAGE*" => Some(Packages::common_lisp_symbols()),
        _ => None,
    })
}

/// Checks that `form` can be a variable.
pub fn parse_variable(form: &Value) -> Result<Symbol> {
    let why = match form {
        Value::Symbol(name) if name.is_keyword() => "it is a keyword",
        Value::Symbol(name) if is_constant_name(name) => "names between stars are for constants",
        Value::Symbol(name) if name.name() == "&" => "it is the wildcard of a pattern",
        Value::Symbol(name) if name.name().starts_with('&') => "only macros have & parameters",
        Value::Symbol(name) => return Ok(name.clone()),
        Value::T => "it is the constant for true",
        Value::Nil => "it is the constant for false and the empty list",
        Value::Cons(_) => "a variable has no parentheses of its own",
        _ => "a variable is a symbol, such as x",
    };
    Err(Error::new(format!("{} cannot be a variable: {why}.", show(form))).at(form))
}

/// Checks a list of distinct variables.
pub fn parse_formals(list: &Value) -> Result<Vec<Symbol>> {
    if !list.is_true_list() {
        let message =
            format!("A list of variables, such as (x y), must come before {}.", show(list));
        let help = "The name stands outside that list, as in (defun f (x y) body).";
        return Err(Error::new(message).help(help).at(list));
    }
    let mut formals = Set::default();
    for item in list.iter() {
        if !formals.insert(parse_variable(item).map_err(|error| error.at(list))?) {
            return Err(Error::new(format!("The variable {} is listed twice.", show(item)))
                .help("Give each one a name of its own.")
                .at(item));
        }
    }
    Ok(formals.into_iter().collect())
}

/// The variables and values of a `let` or a `let*`.
pub(super) fn parse_bindings(form: &Value) -> Result<Vec<(&Value, &Value)>> {
    let (head, list) = (show(form.car()), form.nth(1));
    let usage = format!("Write ({head} ((x value) (y value)) body).");
    if !list.is_true_list() || !form.cdr().is_cons() {
        return Err(Error::new(format!("{head} must begin with a list of bindings.")).help(usage));
    }
    if list.car().as_symbol().is_some() && length(list) == 2 {
        return Err(Error::new(format!(
            "The bindings of {head} need another pair of parentheses."
        ))
        .help(format!("Write ({head} ({}) ...).", show(list)))
        .at(list));
    }
    let pair = |binding| {
        if length(binding) == 2 && Value::is_true_list(binding) {
            return Ok((binding.nth(0), binding.nth(1)));
        }
        let message =
            format!("A binding is a variable and one value, but this is {}.", show(binding));
        Err(Error::new(message).help(usage.clone()).at(binding).at(list))
    };
    list.iter().map(pair).collect()
}

/// The one expression in `forms`, after any declarations. `owner` is the form that holds them.
pub(super) fn body_after_declarations<'a>(owner: &Value, forms: &'a Value) -> Result<&'a Value> {
    let mut rest = forms.iter().skip_while(|form| is_named(form.car(), "DECLARE"));
    let head = || show(owner.car());
    match (rest.next(), rest.next()) {
        (Some(body), None) => Ok(body),
        (None, _) => Err(Error::new(format!("This {} has no body.", head()))
            .help("Check that it is not closed too early: its last part gives its value.")
            .at(owner)),
        (_, Some(extra)) => Err(Error::new(format!(
            "The body of {} is one expression, but {} follows it.",
            head(),
            show(extra)
        ))
        .help(
            "Check the parentheses. Expressions have no effects, so there is no sequence of them.",
        )
        .at(extra)
        .at(owner)),
    }
}

/// The test that `subject` has a Common Lisp type, as in `(declare (type (integer 0 *) n))`.
pub fn type_test(specifier: &Value, subject: &Value) -> Result<Value> {
    nested_type_test(specifier, subject, 0)
}

const TYPE_RECOGNIZERS: [(&str, &str); 17] = [
    ("ATOM", "ATOM"),
    ("BIT", "BITP"),
    ("CHARACTER", "CHARACTERP"),
    ("COMPLEX", "COMPLEX-RATIONALP"),
    ("CONS", "CONSP"),
    ("INTEGER", "INTEGERP"),
    ("LIST", "LISTP"),
    ("NULL", "NULL"),
    ("NUMBER", "ACL2-NUMBERP"),
    ("RATIONAL", "RATIONALP"),
    ("REAL", "RATIONALP"),
    ("SIGNED-BYTE", "INTEGERP"),
    ("STANDARD-CHAR", "STANDARD-CHAR-P"),
    ("STRING", "STRINGP"),
    ("SYMBOL", "SYMBOLP"),
    ("UNSIGNED-BYTE", "NATP"),
    ("BOOLEAN", "BOOLEANP"),
];

fn nested_type_test(specifier: &Value, subject: &Value, depth: usize) -> Result<Value> {
    let unknown =
        || Error::new(format!("{} is not a type of Common Lisp.", show(specifier))).at(specifier);
    let recognize = |name: &str| {
        let found =
            TYPE_RECOGNIZERS.iter().find(|(known, _)| *known == name).ok_or_else(unknown)?;
        Ok(call(found.1, [subject.clone()]))
    };
    let name = match specifier {
        Value::T | Value::Nil => return Ok(specifier.clone()),
        Value::Symbol(name) => return recognize(name.name()),
        _ => specifier.car().symbol_name().filter(|_| depth < 32).ok_or_else(unknown)?,
    };
    let (first, second) = (specifier.nth(1), specifier.nth(2));
    let is_open = |bound: &Value| bound.is_nil() || is_named(bound, "*");
    Ok(match name {
        "AND" | "OR" | "NOT" => {
            let tests = specifier.cdr().iter().map(|s| nested_type_test(s, subject, depth + 1));
            Value::cons(symbol(name).into(), Value::list(tests.collect::<Result<Vec<_>>>()?))
        }
        "SATISFIES" => Value::list([first.clone(), subject.clone()]),
        "MEMBER" => call("MEMBER-EQUAL", [subject.clone(), quoted(specifier.cdr())]),
        "MOD" => template("(and (natp $0) (< $0 $1))", &[subject, first]),
        "SIGNED-BYTE" | "UNSIGNED-BYTE" if !is_open(first) => {
            call(&format!("{name}-P"), [first.clone(), subject.clone()])
        }
        "INTEGER" | "RATIONAL" | "REAL" => {
            let mut tests = Vec::from([recognize(name)?]);
            for (bound, strict, weak) in [(first, ">", ">="), (second, "<", "<=")] {
                match bound.as_cons() {
                    Some((limit, _)) => tests.push(call(strict, [subject.clone(), limit.clone()])),
                    None if is_open(bound) => {}
                    None => tests.push(call(weak, [subject.clone(), bound.clone()])),
                }
            }
            Value::cons(symbol("AND").into(), Value::list(tests))
        }
        _ => recognize(name)?,
    })
}
