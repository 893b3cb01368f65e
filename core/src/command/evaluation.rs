//! Forms that compute: expressions, `defconst`, `check=` and their kin.

use super::context::{Context, Done};
use super::definition::{function_argument, is_repeated};
use super::options::{exactly, fault, head, leading};
use super::{Cause, Failure, Success};
use crate::eval::{Evaluator, Mode, Stop, TOP_LEVEL_FUEL, evaluate};
use crate::syntax::{Error, Result, show, symbol};
use crate::term::Term;
use crate::translate::{Scope, show_term, translate_body, translate_in};
use crate::value::{Symbol, Value};
use crate::world::{Meaning, World};
use alloc::format;

/// The steps for an expression inside a command, which cannot pause.
pub const INNER_FUEL: u64 = 20_000_000;

pub fn explain(world: &World, stop: &Stop) -> Error {
    stop.explain(world, |term: &Term| show_term(world, term))
}

/// The variable `state`, which stands for itself, so that hints and `make-event` can pass it on.
pub fn state() -> (Symbol, Value) {
    (symbol("STATE"), symbol("STATE").into())
}

/// The value inside an error triple, `(mv error value state)`. Anything else is its own value.
pub fn unwrap_triple(value: Value, outputs: Option<usize>, form: &Value) -> Result<Value> {
    match outputs == Some(3) && *value.nth(2) == state().1 {
        true if value.car().is_nil() => Ok(value.nth(1).clone()),
        true => Err(fault(form, "signalled an error.")),
        false => Ok(value),
    }
}

/// Evaluates an argument of a command.
pub fn value_now(world: &World, form: &Value) -> Result<Value> {
    let term = translate_body(world, form, &[])?;
    evaluate(world, Mode::Logic, &term, &[], INNER_FUEL)
        .map_err(|stop| explain(world, &stop).at(form))
}

/// Evaluates as at the prompt: guards are checked, and what is printed is kept.
pub async fn value_of(cx: &mut Context, form: &Value) -> Done<Value> {
    let scope = Scope { variables: Some(&[state().0]), ..Scope::default() };
    let translation = translate_in(&cx.world, form, scope)?;
    let mut evaluator = Evaluator::with_mode(&cx.world, cx.records.defaults.evaluation)
        .with_effects()
        .with_tracing(cx.records.traced.iter().copied());
    let result = evaluator.evaluate_pausing(&translation.term, &[state()], TOP_LEVEL_FUEL).await;
    cx.evaluation_steps += evaluator.spent();
    if cx.proving != super::context::Proving::Replay {
        cx.output += &evaluator.take_output();
    }
    let value = result.map_err(|stop| {
        let cause = if stop.is_limit() { Cause::OutOfSteps } else { Cause::Mistake };
        Failure { cause, error: explain(&cx.world, &stop).at(form), proof: None }
    })?;
    Ok(unwrap_triple(value, translation.outputs, form)?)
}

pub async fn expression(cx: &mut Context, form: &Value) -> Done<Success> {
    Ok(Success::Value(value_of(cx, form).await?))
}

pub async fn with_guard_checking(cx: &mut Context, form: &Value) -> Done<Success> {
    let [setting, body] = exactly(form, "(with-guard-checking nil expression)")?;
    let is_off = setting.is_nil() || *setting == Value::keyword("NONE");
    let defaults = cx.records.defaults.clone();
    cx.records.defaults_mut().evaluation = if is_off { Mode::Logic } else { Mode::Checked };
    let success = expression(cx, body).await;
    cx.records.defaults = defaults;
    success
}

pub async fn defconst(cx: &mut Context, form: &Value) -> Done<()> {
    if is_repeated(cx, form) {
        return Ok(());
    }
    let ([name, expression], rest) = leading(form, "(defconst *name* expression)")?;
    if let Some(stray) = rest.iter().find(|item| item.as_string().is_none()) {
        return Err(fault(stray, "is one part too many: a constant has a name and a value.").into());
    }
    let symbol = cx.world.check_new_name(name)?;
    let spelling = symbol.name();
    if spelling.len() < 2 || !spelling.starts_with('*') || !spelling.ends_with('*') {
        let advice = format!("Write *{}*.", spelling.trim_matches('*').to_lowercase());
        let error = fault(name, "cannot name a constant, whose name begins and ends with *.");
        return Err(error.help(advice).into());
    }
    let value = value_of(cx, expression).await?;
    cx.world.define(&symbol, Meaning::Constant(value));
    Ok(())
}

fn falsified(error: Error) -> Failure {
    Failure { cause: Cause::Falsified, error, proof: None }
}

pub async fn check_equal(cx: &mut Context, form: &Value) -> Done<Success> {
    let [left, right] = exactly(form, "(check= expression expected)")?;
    let (actual, expected) = (value_of(cx, left).await?, value_of(cx, right).await?);
    // The evaluator compares within a budget, which matters for huge shared values.
    let comparison = Term::equal(Term::variable(symbol("X")), Term::variable(symbol("Y")));
    let bindings = [(symbol("X"), actual.clone()), (symbol("Y"), expected.clone())];
    let mut evaluator = Evaluator::new(&cx.world);
    let result = evaluator.evaluate_pausing(&comparison, &bindings, TOP_LEVEL_FUEL).await;
    let too_large = |stop| Failure { cause: Cause::OutOfSteps, ..explain(&cx.world, &stop).into() };
    if !result.map_err(too_large)?.is_nil() {
        return Ok(Success::Passed);
    }
    let (left, actual, expected) = (show(left), show(&actual), show(&expected));
    Err(falsified(Error::new(match right.is_cons() && head(right) != "QUOTE" {
        true => format!("{left} is {actual}, but {} is {expected}.", show(right)),
        false => format!("{left} is {actual}, not {expected}."),
    })))
}

/// `check` wants exactly `t`, and the assertions anything but `nil`.
pub async fn check(cx: &mut Context, form: &Value) -> Done<Success> {
    let is_exact = head(form) == "CHECK";
    let [claim] = match is_exact {
        true => exactly(form, "(check expression)")?,
        false => leading(form, "(assert-event expression)")?.0,
    };
    let value = value_of(cx, claim).await?;
    let error = Error::new(format!("{} is {}, not t.", show(claim), show(&value)));
    match value {
        Value::Nil => Err(falsified(error)),
        Value::T => Ok(Success::Passed),
        _ if is_exact => Err(falsified(error.help("check needs exactly t."))),
        _ => Ok(Success::Passed),
    }
}

pub async fn value_triple(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([expression], rest) = leading(form, "(value-triple expression)")?;
    let value = value_of(cx, expression).await?;
    let options = super::options::Options::only(rest, &["CHECK", "ON-SKIP-PROOFS", "CTX"])?;
    if value.is_nil() && options.flag("CHECK") == Some(true) {
        return Err(falsified(fault(expression, "is nil.")));
    }
    Ok(Success::Admitted)
}

pub fn trace(cx: &mut Context, form: &Value) -> Result<Success> {
    let is_undoing = head(form) == "UNTRACE$";
    if is_undoing && form.cdr().is_nil() {
        cx.records.traced.clear();
    }
    for name in form.cdr().iter() {
        let function = function_argument(cx, if name.is_cons() { name.car() } else { name })?;
        cx.records.traced.retain(|&old| old != function);
        cx.records.traced.extend((!is_undoing).then_some(function));
    }
    let names = cx.records.traced.iter().map(|&id| Value::from(cx.world.name_for_user(id)));
    Ok(Success::Value(Value::list(names)))
}
