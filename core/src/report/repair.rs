//! The suggestion of a missing hypothesis, as an edit that keeps the user's layout and comments.

use super::explanation::as_written;
use super::terms;
use super::wire::{Span, Suggestion, SuggestionKind};
use crate::command::Outcome;
use crate::discover::{Repair, repair};
use crate::syntax::Form;
use crate::value::Value;
use crate::waterfall::Verdict;
use alloc::{format, string::String, vec::Vec};

const LINE_WIDTH: usize = 80;

/// `span` is that of `form` in `text`.
pub async fn suggest_repair(
    outcome: &Outcome,
    form: &Form,
    text: &str,
    span: Span,
) -> Option<Suggestion> {
    let proof = outcome.result.as_ref().err()?.proof.as_ref()?;
    let Verdict::Refuted(counterexample) = &proof.attempt.verdict else { return None };
    let claim = claim(form.value.as_ref().ok()?)?;
    let Repair { hypotheses, is_proved } =
        repair(&proof.world, &proof.conjecture, counterexample).await?;
    let written: Vec<String> =
        hypotheses.iter().map(|term| terms::phrase(&proof.world, term)).collect();
    let noun = if written.len() == 1 { "hypothesis" } else { "hypotheses" };
    // Any other refutation is of a condition on the claim, such as a contract.
    let is_of_claim = as_written(proof, form).is_some();
    let effect = match (is_of_claim, is_proved) {
        (true, true) => "the claim is proved",
        (true, false) => "the claim passes testing, but is not proved",
        (false, true) => "that condition is met",
        (false, false) => "that condition passes testing",
    };
    Some(Suggestion {
        kind: SuggestionKind::Hypothesis,
        label: format!("With the {noun} {}, {effect}.", terms::series(written.clone())),
        proved: is_proved && is_of_claim,
        span,
        insert: with_hypotheses(form, text, claim, &written)?,
    })
}

/// The formula that a form states.
pub(super) fn claim(form: &Value) -> Option<&Value> {
    match form.car().symbol_name()? {
        "THM" | "TEST?" | "TOP-LEVEL-TEST?" => Some(form.nth(1)),
        "DEFTHM" | "DEFTHMD" => Some(form.nth(2)),
        "PROPERTY" | "PROPERTYD" => {
            let (mut items, mut last) = (form.cdr().iter(), None);
            while let Some(item) = items.next() {
                match item.as_symbol().filter(|name| name.is_keyword()).map(|name| name.name()) {
                    Some("BODY" | "B") => return items.next(),
                    Some(_) => drop(items.next()),
                    None => last = Some(item),
                }
            }
            last
        }
        _ => None,
    }
}

fn with_hypotheses(
    form: &Form,
    text: &str,
    claim: &Value,
    hypotheses: &[String],
) -> Option<String> {
    let is_call =
        |call: &Value, heads: [&str; 2]| heads.contains(&call.car().symbol_name().unwrap_or(""));
    let (given, added) = (claim.nth(1), hypotheses.join(" "));
    // What comes next goes on the line of `last` if it fits, and else under `first`.
    let gap = |first: &Value, shift: usize, last: &Value| {
        let (start, end) = (form.span_of(first)?.start, form.span_of(last)?.end);
        let column = |at: usize| Some(text.get(..at)?.rsplit('\n').next()?.chars().count());
        let width = column(end)? + text.get(end..)?.lines().next().map_or(0, str::len);
        let fits =
            width + shift + added.len() < LINE_WIDTH && !text.get(start..end)?.contains('\n');
        Some(if fits { " ".into() } else { format!("\n{}", " ".repeat(column(start)? + shift)) })
    };
    let (piece, before, after) = match hypotheses {
        _ if is_call(claim, ["IMPLIES", "=>"]) => match given.cdr().iter().last() {
            Some(last) if is_call(given, ["AND", "^"]) => {
                (last, String::new(), gap(given.nth(1), 0, last)? + &added)
            }
            _ => (given, "(and ".into(), format!("{}{added})", gap(given, "(and ".len(), given)?)),
        },
        _ => {
            let gap = gap(claim, "(implies ".len(), claim)?;
            let added = if hypotheses.len() == 1 { added } else { format!("(and {added})") };
            (claim, format!("(implies {added}{gap}"), ")".into())
        }
    };
    let (whole, part) = (&form.span, form.span_of(piece)?);
    let shift = before.find(' ').map_or(0, |space| space + 1);
    let old = text.get(part.clone())?.replace('\n', &format!("\n{}", " ".repeat(shift)));
    let is_plain = !old.contains('"') && !old.contains('|');
    let old = if is_plain { &old } else { text.get(part.clone())? };
    Some(
        [text.get(whole.start..part.start)?, &before, old, &after, text.get(part.end..whole.end)?]
            .concat(),
    )
}
