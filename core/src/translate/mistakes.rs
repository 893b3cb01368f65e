//! Errors in expressions, worded for a first-year student. Each guesses at what was meant.

use super::teachpack::teachpack_defining;
use super::{SPECIAL_FORMS, is_operator, length, macros};
use crate::syntax::{Error, closest, is_near, show};
use crate::term::known;
use crate::value::{Symbol, Value};
use crate::world::{Meaning, World};
use alloc::{format, string::String, vec::Vec};

/// What students bring from Racket, Python and Java, and what it is called here.
const FOREIGN_NAMES: [(&str, &str); 34] = [
    ("%", "mod"),
    ("&&", "and"),
    ("**", "expt"),
    ("=<", "<="),
    ("<>", "!="),
    ("ADD1", "1+"),
    ("BEGIN", "let* or b*"),
    ("BOOLEAN?", "booleanp"),
    ("CONS?", "consp"),
    ("DEFINE", "definec"),
    ("ELSE", "t"),
    ("EMPTY", "nil"),
    ("EMPTY?", "endp"),
    ("EQ?", "equal"),
    ("EQUAL?", "equal"),
    ("EQUALS", "equal"),
    ("EVEN?", "evenp"),
    ("FALSE", "nil"),
    ("INTEGER?", "integerp"),
    ("LIST?", "tlp"),
    ("MODULO", "mod"),
    ("NULL", "nil"),
    ("NULL?", "endp"),
    ("NUMBER?", "rationalp"),
    ("NUMBERP", "rationalp"),
    ("ODD?", "oddp"),
    ("PAIR?", "consp"),
    ("POW", "expt"),
    ("QUOTIENT", "floor"),
    ("REMAINDER", "rem"),
    ("SUB1", "1-"),
    ("SYMBOL?", "symbolp"),
    ("TRUE", "t"),
    ("ZERO?", "zerop"),
];

/// Parts of Common Lisp that ACL2 leaves out, and what to do without them.
const LEFT_OUT: [(&[&str], &str); 6] = [
    (
        &["SETQ", "SETF", "SET!", "INCF", "PUSH"],
        "Variables never change. Name a new value with let.",
    ),
    (
        &["LOOP", "LOOP$", "DO", "DOLIST", "DOTIMES", "WHILE", "FOR"],
        "There are no loops. Use recursion.",
    ),
    (
        &[
            "FUNCALL", "APPLY", "APPLY$", "MAPCAR", "MAP", "FILTER", "FOLDR", "FOLDL", "REDUCE",
            "FUNCTION", "LAMBDA",
        ],
        "Functions are not values here. Write a recursive function that does the job.",
    ),
    (&["PRINT", "FORMAT", "DISPLAY", "PRINC"], "To print, use cw, as in (cw \"x is ~x0~%\" x)."),
    (
        &["SQRT", "SIN", "COS", "LOG", "EXP", "FLOAT"],
        "All numbers are exact, so there are no irrational functions.",
    ),
    (&["RETURN"], "A function's value is that of its body, so leave return out."),
];

const TOP_LEVEL_FORMS: [&str; 16] = [
    "CHECK",
    "CHECK=",
    "CHECK-EXPECT",
    "DEFCONST",
    "DEFDATA",
    "DEFINEC",
    "DEFMACRO",
    "DEFPROPERTY",
    "DEFTHM",
    "DEFUN",
    "DEFUNC",
    "IN-THEORY",
    "INCLUDE-BOOK",
    "PROPERTY",
    "TEST?",
    "THM",
];

const INFIX: [&str; 14] =
    ["+", "-", "*", "/", "<", ">", "<=", ">=", "=", "==", "!=", "=>", "AND", "OR"];

pub(super) const BOUND_TOO_LATE: &str =
    "A let's variables exist only in its body. With let*, each value can use the ones before it.";

fn lower(name: &str) -> String {
    name.to_ascii_lowercase()
}

fn foreign_name(name: &str) -> Option<String> {
    let (_, ours) = FOREIGN_NAMES.iter().find(|(theirs, _)| *theirs == name)?;
    Some(format!("Here that is written {ours}."))
}

fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    closest(name, candidates).map(|near| format!("Did you mean {}?", lower(near)))
}

/// Advice for `(a + b)`.
fn infix_advice(form: &Value) -> Option<String> {
    let is_infix = length(form) == 3 && INFIX.contains(&form.nth(1).symbol_name()?);
    let prefix = Value::list([1, 0, 2].map(|index| form.nth(index).clone()));
    is_infix.then(|| format!("The operator comes first: {}.", show(&prefix)))
}

/// A list whose first element is no symbol.
pub(super) fn not_a_call(form: &Value) -> Error {
    let (head, text) = (form.car(), show(form));
    let help = infix_advice(form).unwrap_or_else(|| match head {
        _ if form.cdr().is_nil() && (head.is_symbol() || head.is_cons()) => {
            format!("Parentheses always mean a call. Remove the outer pair: {}.", show(head))
        }
        Value::Cons(_) if head.car().as_symbol().is_some() => {
            format!("Check for an extra parenthesis. If the list is data, quote it: '{text}.")
        }
        _ => format!("If the list is data, quote it: '{text}."),
    });
    let message = format!("A call must start with the name of a function, not {}.", show(head));
    Error::new(message).help(help).at(form)
}

pub(super) fn dotted_call(form: &Value) -> Error {
    Error::new("A call cannot have a dot in it.")
        .help(format!("Make a pair with cons, or quote it: '{}.", show(form)))
}

pub(super) fn unknown_function(
    world: &World,
    form: &Value,
    name: &Symbol,
    variables: &[Symbol],
) -> Error {
    let (head, spelling) = (show(form.car()), name.name());
    let misplaced = |what: &str| Error::new(format!("{head} is {what}, not a function."));
    let error = match world.meaning(name) {
        _ if name.is_keyword() => return not_a_call(form),
        Some(other) => misplaced(&format!("a {}", other.kind())),
        None if variables.contains(name) => misplaced("a variable"),
        None if spelling == "DECLARE" => {
            Error::new("A declaration must come just before the body of a definition or a let.")
        }
        None if TOP_LEVEL_FORMS.contains(&spelling) => {
            Error::new(format!("{head} belongs at the top level, not inside an expression."))
                .help("A closing parenthesis is probably missing before it.")
        }
        None => {
            let help = function_advice(world, form, name).unwrap_or_else(|| {
                format!(
                    "Define it before this point. If the list is data, quote it: '{}.",
                    show(form)
                )
            });
            Error::new(format!("The function {head} is not defined.")).help(help)
        }
    };
    let help = error.help.clone().or_else(|| infix_advice(form)).or_else(|| {
        let is_value = variables.contains(name) || world.constant(name).is_some();
        is_value.then(|| match form.cdr() {
            Value::Nil => format!("Parentheses always mean a call. Write just {head}."),
            rest => format!(
                "To make a list, write {}.",
                show(&Value::cons(list_symbol(), Value::cons(form.car().clone(), rest.clone())))
            ),
        })
    });
    Error { help, ..error }.at(form.car())
}

fn list_symbol() -> Value {
    crate::syntax::symbol("LIST").into()
}

fn function_advice(world: &World, form: &Value, name: &Symbol) -> Option<String> {
    let spelling = name.name();
    let left_out = LEFT_OUT.iter().find(|(names, _)| names.contains(&spelling));
    let defined = world.defined_names_where(|other| other == spelling || is_near(spelling, other));
    let elsewhere = defined.iter().find(|other| other.name() == spelling && **other != name);
    let recognizer = format!("{}P", spelling.trim_end_matches('?'));
    let is_type = world.packages.intern_beside(name, &recognizer);
    let is_type = is_type.as_symbol().is_some_and(|name| is_operator(world, name));
    let functions = defined.iter().filter(|name| is_operator(world, name)).map(|name| name.name());
    let native = macros::names().chain(SPECIAL_FORMS.iter().map(|form| form.0));
    let reserved = known::RESERVED.iter().map(|function| function.0);
    let candidates =
        functions.chain(native.chain(reserved).chain(TOP_LEVEL_FORMS).map(|n| n as &str));
    infix_advice(form)
        .or_else(|| foreign_name(spelling))
        .or_else(|| {
            let in_acl2 = world.packages.current() != "ACL2S";
            let book = teachpack_defining(&lower(spelling)).filter(|_| in_acl2)?;
            Some(format!("It comes with (include-book \"{book}\" :dir :teachpacks)."))
        })
        .or_else(|| left_out.map(|(_, advice)| String::from(*advice)))
        .or_else(|| {
            let package = lower(elsewhere?.package());
            Some(format!("There is one in another package: {package}::{}.", lower(spelling)))
        })
        .or_else(|| {
            let package = Some(name.package()).filter(|it| !world.packages.is_known(it))?;
            let is_current = package == world.packages.current();
            (!is_current).then(|| format!("Weir has no book for the package {package}."))
        })
        .or_else(|| is_type.then(|| format!("Did you mean {}?", lower(&recognizer))))
        .or_else(|| did_you_mean(spelling, candidates))
}

pub(super) fn unknown_constant(world: &World, form: &Value) -> Error {
    let (name, defined) = (show(form), world.defined_names_where(|name| name.starts_with('*')));
    let is_constant = |name: &&&Symbol| matches!(world.meaning(name), Some(Meaning::Constant(_)));
    let constants = defined.iter().filter(is_constant).map(|name| name.name());
    let help = did_you_mean(form.symbol_name().unwrap_or_default(), constants)
        .unwrap_or_else(|| format!("Define it before this point: (defconst {name} value)."));
    Error::new(format!("The constant {name} is not defined.")).help(help)
}

pub(super) fn unknown_variable(world: &World, name: &Symbol, variables: &[Symbol]) -> Error {
    let (text, spelling) = (show(&name.clone().into()), name.name());
    let starred = world.packages.intern_beside(name, &format!("*{spelling}*"));
    let starred = starred.as_symbol().filter(|starred| world.constant(starred).is_some());
    let written: Vec<String> = variables
        .iter()
        .filter(|variable| variable.package() != "BUILT-IN" && variable.name() != "STATE")
        .map(|variable| show(&variable.clone().into()))
        .collect();
    let help = foreign_name(spelling)
        .or_else(|| {
            (spelling == "STATE").then(|| "Programs have no state or files in Weir.".into())
        })
        .or_else(|| unspaced_arithmetic(spelling, variables))
        .or_else(|| starred.map(|_| format!("Did you mean the constant *{text}*?")))
        .or_else(|| did_you_mean(spelling, variables.iter().map(Symbol::name)))
        .or_else(|| {
            let advice = format!("To call {text}, put it inside the parentheses: ({text} ...).");
            (is_operator(world, name) && spelling != "V").then_some(advice)
        })
        .unwrap_or_else(|| match &written[..] {
            [] => format!("For the symbol, write '{text}. A comment starts with a semicolon."),
            [one] => format!("The only variable here is {one}. For the symbol, write '{text}."),
            _ => format!(
                "The variables here are {}. For the symbol, write '{text}.",
                written[..written.len().min(12)].join(", ")
            ),
        });
    Error::new(format!("The variable {text} has no value here.")).help(help)
}

/// Advice for `n-1` and `-n`.
fn unspaced_arithmetic(spelling: &str, variables: &[Symbol]) -> Option<String> {
    let is_variable = |word: &str| variables.iter().any(|variable| variable.name() == word);
    let is_operand = |word: &str| is_variable(word) || word.parse::<u64>().is_ok();
    spelling.match_indices(['+', '-', '*', '/', '<', '>', '=']).find_map(|(at, operator)| {
        let (left, right) = (&spelling[..at], &spelling[at + 1..]);
        let call = match left {
            "" if is_operand(right) => format!("({operator} {right}"),
            _ if is_operand(left) && is_operand(right) => format!("({operator} {left} {right}"),
            _ => return None,
        };
        Some(format!("Without spaces it is one name. Did you mean {})?", lower(&call)))
    })
}

pub(super) fn argument_count(who: &str, least: usize, most: Option<usize>, given: usize) -> Error {
    let count = |count: usize| match count {
        0 => "no arguments".into(),
        1 => "1 argument".into(),
        _ => format!("{count} arguments"),
    };
    let wanted = match most {
        Some(most) if most == least => count(least),
        Some(most) if most == least + 1 => format!("{least} or {most} arguments"),
        Some(most) => format!("{least} to {most} arguments"),
        None => format!("at least {}", count(least)),
    };
    let given = if given == 0 { "none".into() } else { format!("{given}") };
    Error::new(format!("{who} takes {wanted}, but is given {given}."))
}

pub(super) fn wrong_arity(form: &Value, formals: &[Symbol]) -> Error {
    let usage =
        Value::cons(form.car().clone(), Value::list(formals.iter().cloned().map(Value::from)));
    argument_count(&show(form.car()), formals.len(), Some(formals.len()), length(form.cdr()))
        .help(arity_advice(form).unwrap_or_else(|| format!("It is called as {}.", show(&usage))))
}

/// For a built-in that students expect to take another number of arguments.
pub(super) fn arity_advice(form: &Value) -> Option<String> {
    let head = show(form.car());
    Some(match (head.as_str(), length(form.cdr())) {
        ("if", ..3) => "Write (if test then else): the else part is required.".into(),
        ("if", _) if form.iter().any(|part| part.symbol_name() == Some("ELSE")) => {
            "Leave out the words then and else: (if (< x 0) -1 1).".into()
        }
        ("if", _) => "Write (if test then else). For more cases, use cond.".into(),
        ("implies" | "=>", 3..) => {
            format!("Join the hypotheses with and: ({head} (and h1 h2) conclusion).")
        }
        ("cons", 3..) => "To make a list of several elements, use list.".into(),
        ("<" | "<=" | ">" | ">=" | "=" | "==" | "equal", 3..) => {
            format!("Compare two at a time: (and ({head} a b) ({head} b c)).")
        }
        ("-" | "/" | "min" | "max", 3..) => {
            format!("Take two at a time: ({head} ({head} a b) c).")
        }
        _ => return None,
    })
}

pub(super) fn program_function(form: &Value) -> Error {
    let head = show(form.car());
    Error::new(format!("{head} is a :program function, so the logic knows nothing about it."))
        .help("It can be run and tested, but a theorem or a :logic function cannot use it.")
        .at(form.car())
}

pub(super) fn wrong_outputs(form: &Value, wanted: usize, given: usize) -> Error {
    let values = |count| if count == 1 { "one value".into() } else { format!("{count} values") };
    let (text, given_values, wanted_values) = (show(form), values(given), values(wanted));
    let help = match wanted {
        1 => "Take multiple values apart with mv-let.",
        _ => "mv-let needs one variable for each value that mv returns.",
    };
    Error::new(format!("{text} returns {given_values}, where there must be {wanted_values}."))
        .help(help)
        .at(form)
}

pub(super) fn endless_macro(name: &Value, limit: usize) -> Error {
    Error::new(format!("The macro {} is still expanding after {limit} levels.", show(name)))
        .help("A macro that calls itself needs a case that stops, decided while it expands.")
}
