//! Running one check of a task, more strictly than a form of the user's own.

use crate::command::{Cause, Failure, Host, Outcome, Proof, Session, Success};
use crate::report::in_words;
use crate::syntax::{Error, Result, show, template};
use crate::tester::Findings;
use crate::translate::untranslate;
use crate::value::{Symbol, Value};
use crate::waterfall::Verdict;
use crate::world::{Meaning, World};
use alloc::{format, vec::Vec};

/// What a check's session is not told.
pub struct Context {
    /// The world at the end of the student's forms.
    pub student: World,
    /// The world before the reference, and the world after it.
    pub reference: [World; 2],
}

pub async fn run(
    session: &mut Session,
    check: &Value,
    host: &Host,
    context: &Context,
) -> Result<Outcome> {
    let form = match check.car().symbol_name() {
        Some("AGREES") => agreement(&session.world, check)?,
        _ => check.clone(),
    };
    let mut outcome = session.run(&form, host).await;
    if let Some(hinted) = with_students_theorem(session, &outcome, &context.student, host).await {
        *session = hinted;
        outcome = session.run(&form, host).await;
    }
    match &mut outcome.result {
        Ok(success) => {
            if let Some(error) = shortfall(check, success, outcome.proof.as_ref()) {
                outcome.result = Err(Failure { cause: Cause::Unproved, ..error.into() });
            }
        }
        Err(Failure { proof: Some(proof), .. }) => {
            // A checkpoint shows the definitions that the prover opened.
            let [before, after] = context.reference.each_ref().map(|w| w.function_ids().count());
            let mut hidden = proof.world.function_ids().take(after).skip(before);
            if hidden.any(|function| proof.conjecture.calls(function)) {
                proof.attempt.checkpoints.clear();
            }
        }
        Err(_) => {}
    }
    Ok(outcome)
}

/// `(agrees f g)` tests that `f` returns what `g` does, wherever the contract of `g` holds.
fn agreement(world: &World, check: &Value) -> Result<Value> {
    let function = |name: &Value| {
        let id = name.as_symbol().and_then(|name| world.function_named(name));
        let refuse = || Error::new(format!("{} is not a function.", show(name))).at(name);
        id.map(|id| world.function(id)).ok_or_else(refuse)
    };
    let [_, students, authors] = check.iter().collect::<Vec<_>>()[..] else {
        return Err(Error::new("Write (agrees function reference-function)."));
    };
    let (found, wanted) = (function(students)?, function(authors)?);
    if found.formals.len() != wanted.formals.len() {
        let (name, [found, wanted]) = (show(students), [found, wanted].map(|f| f.formals.len()));
        return Err(Error::new(format!(
            "{name} takes {found} arguments, and should take {wanted}."
        )));
    }
    let formals = Value::list(wanted.formals.iter().cloned().map(Value::from));
    let contract = untranslate(world, &wanted.guard);
    let claim = "(test? (implies $0 (equal ($1 $@3) ($2 $@3))))";
    Ok(template(claim, &[&contract, students, authors, &formals]))
}

/// The student may have proved the very statement, with hints and not as a rewrite rule.
async fn with_students_theorem(
    session: &Session,
    outcome: &Outcome,
    student: &World,
    host: &Host,
) -> Option<Session> {
    let failure = outcome.result.as_ref().err().filter(|f| f.cause != Cause::Falsified)?;
    let conjecture = &failure.proof.as_ref()?.conjecture;
    let mut meanings = student.defined_names().into_iter().filter_map(|name| student.meaning(name));
    let same = meanings.find(|m| matches!(m, Meaning::Theorem(it) if it.formula == *conjecture))?;
    let (mut session, name) = (session.clone(), Symbol::new("ACL2S", "THE-STUDENTS-THEOREM"));
    session.world.define(&name, same.clone());
    let hint = template("(set-default-hints '((\"Goal\" :by $0)))", &[&name.into()]);
    session.run(&hint, host).await.result.is_ok().then_some(session)
}

/// Why an accepted check earns nothing.
fn shortfall(check: &Value, success: &Success, proof: Option<&Proof>) -> Option<Error> {
    if *success == Success::Value(Value::Nil) {
        return Some(Error::new("This evaluates to nil."));
    }
    let attempt = &proof?.attempt;
    let is_test = matches!(check.car().symbol_name(), Some("AGREES" | "TEST?" | "TOP-LEVEL-TEST?"));
    let is_proved = matches!(attempt.verdict, Verdict::Proved);
    let findings = attempt.findings.as_ref().filter(|findings| findings.tried > 0)?;
    if is_proved && (!is_test || findings.satisfying > 0) {
        return None;
    }
    weakness(findings)
}

/// A function could otherwise pass a test by having no value wherever it would be wrong.
fn weakness(findings: &Findings) -> Option<Error> {
    let Findings { satisfying, undecided, .. } = *findings;
    if let Some(values) = &findings.unspecified {
        let message = format!("This has no value when {}.", in_words(values));
        return Some(Error::new(message).help("A contract may be too narrow."));
    }
    Some(Error::new(match satisfying {
        0 if undecided == 0 => "No trial satisfied the hypotheses.".into(),
        _ if undecided > satisfying => {
            format!("{undecided} trials did not finish. A function may loop.")
        }
        _ => return None,
    }))
}
