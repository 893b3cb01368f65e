//! `defchoose`, which introduces a witness, and `defun-sk`, which defines a quantifier with one.

use super::constraint::general_call;
use super::context::{Context, Done, Proving};
use super::definition::{self, is_repeated};
use super::options::{Options, fault, head, keyword, leading, misshapen};
use crate::syntax::{Result, template};
use crate::term::{Substitution, Term, known};
use crate::translate::parse_formals;
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

fn bound_variables(written: &Value, formals: &[Symbol]) -> Result<Vec<Symbol>> {
    let list = if written.is_cons() { written.clone() } else { Value::list([written.clone()]) };
    let bound = parse_formals(&list)?;
    match bound.iter().find(|name| formals.contains(name)) {
        Some(name) => Err(fault(&name.clone().into(), "is both a parameter and a bound variable.")),
        None => Ok(bound),
    }
}

/// Adds a function that gives values for `bound` that satisfy `body`, if there are any.
fn choose(
    cx: &mut Context,
    name: &Value,
    bound: &[Symbol],
    formals: &[Symbol],
    body: &Value,
) -> Done<()> {
    let name = cx.world.check_new_name(name)?;
    let body = cx.formula(body)?;
    super::guard::check_size(&body)?;
    let is_stray = |name: &Symbol| !bound.contains(name) && !formals.contains(name);
    if let Some(stray) = body.variables().into_iter().find(is_stray) {
        return Err(fault(&stray.into(), "is neither a parameter nor a bound variable.").into());
    }
    let id = definition::declare(cx, &name, formals.to_vec());
    cx.world.function_mut(id).outputs = bound.len();
    let call = general_call(&cx.world, id);
    let witness = |index: i64| match bound {
        [_] => call.clone(),
        _ => Term::call(known::MV_NTH, [Term::constant(index), call.clone()]),
    };
    let witnesses = Substitution(bound.iter().cloned().zip((0..).map(witness)).collect());
    let axiom = Term::implies(body.expand_lets(), body.substitute(&witnesses));
    cx.establish(Value::cons(
        Value::keyword("CHOICE"),
        super::records::statement(&cx.world, &axiom),
    ))?;
    cx.records.constraints.insert_mut(id, [axiom].into());
    Ok(())
}

pub fn defchoose(cx: &mut Context, form: &Value) -> Done<()> {
    let ([name, bound, formals, body], rest) =
        leading(form, "(defchoose name (bound ...) (parameter ...) body)")?;
    if Options::only(rest, &["STRENGTHEN"])?.flag("STRENGTHEN") == Some(true) {
        return Err(fault(rest.car(), "is not supported.").into());
    }
    if !is_repeated(cx, form) {
        let formals = parse_formals(formals)?;
        choose(cx, name, &bound_variables(bound, &formals)?, &formals, body)?;
    }
    Ok(())
}

pub async fn defun_sk(cx: &mut Context, form: &Value) -> Done<()> {
    if is_repeated(cx, form) {
        return Ok(());
    }
    let usage = "(defun-sk name (parameter ...) (forall (variable ...) claim)), or with exists";
    let ([name, parameters], rest) = leading(form, usage)?;
    let known = ["REWRITE", "SKOLEM-NAME", "THM-NAME", "QUANT-OK", "WITNESS-DCLS", "VERIFY-GUARDS"];
    let options = Options::split(rest, &known)?;
    let quantified = options.positional.iter().find(|part| head(part) != "DECLARE");
    let quantified = quantified
        .filter(|part| matches!(head(part), "FORALL" | "EXISTS") && part.iter().count() == 3);
    let quantified = quantified.ok_or_else(|| misshapen(form, usage))?;
    let (is_universal, matrix) = (head(quantified) == "FORALL", quantified.nth(2));
    let (symbol, formals) = (cx.world.check_new_name(name)?, parse_formals(parameters)?);
    let bound = bound_variables(quantified.nth(1), &formals)?;
    let named = |option, suffix| {
        options.get(option).cloned().unwrap_or_else(|| cx.suffixed(&symbol, suffix))
    };
    let witness = named("SKOLEM-NAME", "-WITNESS");
    let rule = named("THM-NAME", if is_universal { "-NECC" } else { "-SUFF" });

    let sought = if is_universal { template("(not $0)", &[matrix]) } else { matrix.clone() };
    choose(cx, &witness, &bound, &formals, &sought)?;
    let variables = Value::list(bound.iter().cloned().map(Value::from));
    let binder =
        if bound.len() == 1 { "(let (($@0 ($1 $@2))) $3)" } else { "(mv-let $0 ($1 $@2) $3)" };
    let body = template(binder, &[&variables, &witness, parameters, matrix]);
    let shape = "(defun-nx $0 $1 (declare (xargs :mode :logic :verify-guards nil)) $2)";
    cx.run(&template(shape, &[name, parameters, &body])).await?;
    cx.records.sources.insert_mut(symbol, form.clone());

    // With the definition opened, each of these is the witness's axiom or its contrapositive.
    let call = Value::cons(name.clone(), parameters.clone());
    let style = options.get("REWRITE").map(|style| {
        keyword(style).ok_or_else(|| fault(style, "is not supported: write :direct or :default."))
    });
    let claim = match (is_universal, style.transpose()?) {
        (false, _) => "(implies $0 $1)",
        (true, Some("DIRECT")) => "(implies $1 $0)",
        (true, _) => "(implies (not $0) (not $1))",
    };
    let proving = core::mem::replace(&mut cx.proving, Proving::Trust);
    cx.run(&template("(defthm $0 $1)", &[&rule, &template(claim, &[matrix, &call])])).await?;
    cx.proving = proving;
    Ok(())
}
