//! From the outcome of a form to its row and its details.

use super::explanation::{explain, let_bindings};
use super::lemmas::{add_discoveries, promising};
use super::wire::{Checkpoint, FormResult, Row, Span, Verdict};
use super::{Place, terms};
use crate::command::{Cause, Outcome, Proof, Success};
use crate::syntax::{Error, Form, Packages};
use crate::tester::{Obstacle, is_vacuous};
use crate::waterfall;
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

/// `place` is where `form` starts in `text`. The caller fills in the row's file, index and time.
pub fn form_result(
    outcome: &Outcome,
    form: &Form,
    packages: &Packages,
    text: &str,
    place: Place,
) -> FormResult {
    let (mut result, proof) = match &outcome.result {
        Ok(success) => {
            let mut result = blank(form, place.span(text, &form.span));
            result.row.verdict = match success {
                Success::Admitted => Verdict::Admitted,
                Success::Proved => Verdict::Proved,
                Success::Passed => Verdict::Passed,
                Success::Value(value) => {
                    result.row.value = Some(packages.print(value));
                    Verdict::Value
                }
            };
            (result, outcome.proof.as_ref())
        }
        Err(failure) => {
            let verdict = match failure.cause {
                Cause::Falsified => Verdict::Falsified,
                Cause::Unproved => Verdict::Unknown,
                Cause::OutOfSteps => Verdict::Timeout,
                Cause::Mistake => Verdict::Error,
            };
            (refusal(verdict, &failure.error, form, text, place), failure.proof.as_deref())
        }
    };
    if let Some(name) = &outcome.name {
        result.row.name = Some(name.name().to_lowercase());
    }
    if !outcome.assumptions.is_empty() {
        result.row.assumptions = Some(outcome.assumptions.iter().map(terms::name).collect());
    }
    result.notes.clone_from(&outcome.notes);
    result.output.clone_from(&outcome.output);
    if let Some(proof) = proof {
        add_proof(&mut result, proof, form, packages);
    }
    add_discoveries(&mut result, outcome, form, text);
    result
}

/// The result of a form that was not accepted.
pub fn refusal(
    verdict: Verdict,
    error: &Error,
    form: &Form,
    text: &str,
    place: Place,
) -> FormResult {
    let mut result = blank(form, place.span(text, &form.span));
    let error = form.advise(error.clone());
    result.error_span = Some(place.span(text, &form.locate(&error)));
    (result.row.verdict, result.row.message) = (verdict, Some(error.message));
    result.help = error.help;
    result
}

/// The one result of a file whose bytes are not a text.
pub fn unreadable_file(name: &str, error: Error) -> FormResult {
    let mut result = headed(String::new(), Place::START.span("", &(0..0)));
    (result.row.file, result.row.message) = (name.into(), Some(error.message));
    result.help = error.help;
    result
}

fn blank(form: &Form, span: Span) -> FormResult {
    headed(form.head.as_deref().unwrap_or_default().to_lowercase(), span)
}

fn headed(head: String, span: Span) -> FormResult {
    let row = Row {
        file: String::new(),
        index: 0,
        line: span.line,
        head,
        name: None,
        verdict: Verdict::Error,
        ms: 0,
        value: None,
        message: None,
        counterexample: None,
        lemmas: None,
        hints: None,
        assumptions: None,
    };
    FormResult {
        row,
        span,
        error_span: None,
        help: None,
        notes: Vec::new(),
        output: String::new(),
        checkpoints: Vec::new(),
        testing: None,
        explanation: None,
        suggestions: Vec::new(),
    }
}

fn add_proof(result: &mut FormResult, proof: &Proof, form: &Form, packages: &Packages) {
    let Proof { world, attempt, .. } = proof;
    result.testing = attempt.findings.as_ref().map(terms::test_report);
    let unmet = attempt.findings.as_ref().filter(|findings| findings.satisfying == 0);
    let obstacle = unmet.and_then(|findings| match result.row.verdict {
        Verdict::Proved => is_vacuous(world, &proof.conjecture).then_some(&Obstacle::Contradiction),
        Verdict::Passed | Verdict::Unknown | Verdict::Timeout => findings.obstacle.as_ref(),
        _ => None,
    });
    result.notes.extend(obstacle.map(|obstacle| obstacle_in_words(world, obstacle)));
    match &attempt.verdict {
        waterfall::Verdict::Refuted(counterexample) if !result.row.verdict.is_accepted() => {
            let assignment = counterexample.assignment();
            // The values that break a claim's contracts are no counterexample to the claim.
            if !assignment.is_empty() && result.row.verdict == Verdict::Falsified {
                result.row.counterexample = Some(packages.print(&let_bindings(assignment)));
            }
            result.explanation = Some(explain(proof, assignment, form));
        }
        _ if result.row.verdict.is_accepted() => {}
        _ => {
            result.suggestions.extend(promising(&attempt.discovery, result.span));
            for checkpoint in &attempt.checkpoints {
                let name = format!("{}", checkpoint.name);
                if let Some(values) = checkpoint.falsified_by.as_ref().filter(|v| !v.is_empty()) {
                    let values = terms::in_words(values);
                    result.notes.push(format!(
                        "{name} is false when {values}, though the conjecture itself may be true."
                    ));
                }
                let formula = terms::clause(world, &checkpoint.clause);
                result.checkpoints.push(Checkpoint { name, formula });
            }
        }
    }
}

fn obstacle_in_words(world: &World, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Contradiction => {
            "The hypotheses contradict each other, so this claim says nothing.".into()
        }
        Obstacle::Hypothesis { hypothesis, trials } => format!(
            "No trial satisfied the hypotheses, so testing shows nothing. {} blocked the most: {}.",
            terms::phrase(world, hypothesis),
            terms::count(*trials as usize, "trial")
        ),
        Obstacle::Stopped(stop) => {
            let why = stop.explain(world, |term| terms::phrase(world, term)).message;
            format!("The trials had no value, so testing shows nothing. {why}")
        }
    }
}
