//! The macros that choose between expressions, print or stop.

use crate::syntax::{Error, Result, show, symbol, template};
use crate::translate::{boolean_test, is_teaching, temporary, type_test};
use crate::translate::{call, is_keyword, is_named, is_operator, length, quoted};
use crate::value::Value;
use crate::world::World;
use alloc::{format, vec::Vec};

pub(super) fn and(_: &World, form: &Value) -> Result<Value> {
    Ok(all(form.cdr().iter().cloned().collect()))
}

pub(super) fn or(_: &World, form: &Value) -> Result<Value> {
    Ok(any(form.cdr().iter().cloned().collect()))
}

pub(super) fn all(tests: Vec<Value>) -> Value {
    let join = |rest, first| call("IF", [first, rest, Value::Nil]);
    tests.into_iter().rev().reduce(join).unwrap_or(Value::T)
}

pub(super) fn any(tests: Vec<Value>) -> Value {
    let join = |rest, first: Value| call("IF", [first.clone(), first, rest]);
    tests.into_iter().rev().reduce(join).unwrap_or(Value::Nil)
}

/// The result of the first test that holds, or else `otherwise`.
pub(super) fn choose(mut cases: Vec<(Value, Value)>, otherwise: Value) -> Value {
    let last = cases.pop_if(|(test, _)| *test == Value::T).map_or(otherwise, |(_, result)| result);
    cases.into_iter().rfold(last, |rest, (test, result)| call("IF", [test, result, rest]))
}

/// `body` of a variable that holds the value of `subject`.
pub(super) fn with_subject(
    subject: &Value,
    body: impl FnOnce(&Value) -> Result<Value>,
) -> Result<Value> {
    if !subject.is_cons() {
        return body(subject);
    }
    let variable = Value::from(temporary("SUBJECT"));
    let bindings = Value::list([Value::list([variable.clone(), subject.clone()])]);
    Ok(call("LET", [bindings, body(&variable)?]))
}

pub(super) fn cond(world: &World, form: &Value) -> Result<Value> {
    let case = |clause: &Value| {
        check_cond_clause(world, clause).map_err(|error| error.at(clause))?;
        let test = clause.car();
        Ok(match clause.iter().nth(1) {
            Some(result) if is_teaching(world, form) => (boolean_test(test), result.clone()),
            result => (test.clone(), result.unwrap_or(test).clone()),
        })
    };
    Ok(choose(form.cdr().iter().map(case).collect::<Result<_>>()?, Value::Nil))
}

fn check_cond_clause(world: &World, clause: &Value) -> Result<()> {
    let usage = "Each clause is (test result), as in (cond ((endp l) 0) (t 1)).";
    let test = clause.car();
    if !clause.is_cons() || !clause.is_true_list() {
        return Err(Error::new(format!("{} is not a clause of cond.", show(clause))).help(usage));
    }
    if is_named(test, "ELSE") || is_named(test, "OTHERWISE") {
        let message = format!("The last test of a cond is written t, not {}.", show(test));
        return Err(Error::new(message).at(test));
    }
    // In `(cond (endp l) 0)` the test has been taken for a clause.
    let is_call = test.as_symbol().is_some_and(|name| is_operator(world, name));
    match length(clause) {
        1 | 2 => Ok(()),
        _ if is_call => Err(Error::new(format!(
            "The clause {} needs another pair of parentheses, around its test.",
            show(clause)
        ))
        .help(usage)),
        count => Err(Error::new(format!(
            "A clause of cond has a test and one result, but this one has {count} parts."
        ))
        .help("Check that the clause is closed before the next one begins.")),
    }
}

pub(super) fn case(_: &World, form: &Value) -> Result<Value> {
    with_subject(form.nth(1), |subject| {
        let case = |clause: &Value| {
            if length(clause) != 2 || !clause.is_true_list() {
                return Err(Error::new(format!("{} is not a clause of case.", show(clause)))
                    .help("Each clause is (key result), ((key key) result) or (otherwise result).")
                    .at(clause));
            }
            let is = |key: &Value| call("EQUAL", [subject.clone(), quoted(key)]);
            let test = match clause.car() {
                keys if *keys == Value::T || is_named(keys, "OTHERWISE") => Value::T,
                // `nil` is the empty list of keys.
                keys if keys.is_cons() || keys.is_nil() => any(keys.iter().map(is).collect()),
                key => is(key),
            };
            Ok((test, clause.nth(1).clone()))
        };
        Ok(choose(form.iter().skip(2).map(case).collect::<Result<_>>()?, Value::Nil))
    })
}

/// Only the `:logic` form is run, so nothing depends on the other being equal to it.
pub(super) fn mbe(_: &World, form: &Value) -> Result<Value> {
    let option = |name| [1, 3].into_iter().find(|at| is_keyword(form.nth(*at), name));
    match (option("LOGIC"), option("EXEC"), length(form)) {
        (Some(at), Some(_), 5) => Ok(form.nth(at + 1).clone()),
        _ => Err(Error::new("mbe needs both its parts.").help("Write (mbe :logic x :exec y).")),
    }
}

pub(super) fn the(_: &World, form: &Value) -> Result<Value> {
    type_test(form.nth(1), &Value::Nil)?;
    Ok(form.nth(2).clone())
}

/// The alist that gives `~x0`, `~x1` and the rest their values.
fn format_arguments(arguments: &Value) -> Result<Value> {
    if length(arguments) > 10 {
        return Err(Error::new("A message can have at most ten arguments, ~x0 to ~x9."));
    }
    let pair =
        |(argument, digit): (&Value, u8)| call("CONS", [Value::Character(digit), argument.clone()]);
    let pairs: Vec<Value> = arguments.iter().zip(b'0'..).map(pair).collect();
    Ok(Value::cons(symbol("LIST").into(), Value::list(pairs)))
}

pub(super) fn cw(_: &World, form: &Value) -> Result<Value> {
    Ok(call("FMT-TO-COMMENT-WINDOW", [form.nth(1).clone(), format_arguments(form.cdr().cdr())?]))
}

pub(super) fn er(_: &World, form: &Value) -> Result<Value> {
    let alist = format_arguments(form.cdr().cdr().cdr().cdr())?;
    let parts = [form.nth(2), form.nth(3), &alist];
    match form.nth(1).symbol_name() {
        Some("HARD?" | "HARD?!") => Ok(template("(hard-error $0 $1 $2)", &parts)),
        Some("HARD" | "HARD!") => Ok(template("(illegal $0 $1 $2)", &parts)),
        Some("SOFT") => {
            Ok(template("(prog2$ (fmt-to-comment-window $1 $2) (mv t nil acl2::state))", &parts))
        }
        _ => Err(Error::new("The first argument of er is hard, hard? or soft.").at(form.nth(1))),
    }
}
