//! What lemma discovery found, as edits that put it into the user's file.

use super::explanation::as_written;
use super::terms::{WIDTH, count, mentions};
use super::wire::{FormResult, Span, Suggestion, SuggestionKind};
use crate::command::Outcome;
use crate::syntax::{Form, pretty, show};
use crate::value::Value;
use crate::waterfall::Discovery;
use alloc::{format, string::String, vec::Vec};

/// The forms that take `:hints` at their end.
const THEOREMS: [&str; 5] = ["THM", "DEFTHM", "DEFTHMD", "PROPERTY", "PROPERTYD"];

/// `result` is that of `form`, which was read from `text` and accepted.
pub fn add_discoveries(result: &mut FormResult, outcome: &Outcome, form: &Form, text: &str) {
    let (mut lemmas, mut hinted, mut is_pasteable) = (Vec::new(), None, true);
    for proof in &outcome.discovered {
        let Discovery { lemmas: found, hints, .. } = &proof.attempt.discovery;
        lemmas.extend(written(found));
        let is_of_claim = as_written(proof, form).is_some();
        // A lemma about the function that is being defined cannot stand before it.
        let is_earlier = |name| !found.iter().any(|lemma| mentions(lemma, name));
        let is_definition = form.head.as_deref().is_some_and(|head| head.starts_with("DEF"));
        is_pasteable &=
            is_of_claim || is_definition && outcome.name.as_ref().is_some_and(is_earlier);
        let Some(hints) = hints else { continue };
        if is_of_claim {
            result.row.hints = Some(show(hints));
        }
        match with_hints(form, text, hints).filter(|_| is_of_claim) {
            None => result.notes.push(format!("Lemma discovery used the hints {}.", show(hints))),
            edited => hinted = edited,
        }
    }
    // A definition among them is only there for a hint to name.
    let theorems = lemmas.iter().filter(|text| text.starts_with("(defthm")).count();
    let found = match (theorems, &hinted) {
        _ if outcome.discovered.is_empty() => return,
        (0, _) => "a hint".into(),
        (number, None) => count(number, "lemma"),
        (number, Some(_)) => format!("{} and a hint", count(number, "lemma")),
    };
    let mut edit = before(result.span, format!("Lemma discovery found {found}."), &lemmas);
    if let Some(hinted) = hinted {
        (edit.span, edit.insert) = (result.span, edit.insert + &hinted);
    }
    match (edit.insert.is_empty(), is_pasteable) {
        (true, _) => {}
        (false, true) => result.suggestions.push(edit),
        (false, false) => result.notes.push(edit.label),
    }
    result.row.lemmas = Some(lemmas);
}

/// The lemmas that might rescue a failed proof of the form at `span`.
pub fn promising(discovery: &Discovery, span: Span) -> Option<Suggestion> {
    let label = match discovery.promising.len() {
        0 => return None,
        1 => "This lemma would help and passes every test, but is not proved.",
        _ => "These lemmas would help and pass every test, but are not proved.",
    };
    Some(Suggestion { proved: false, ..before(span, label.into(), &written(&discovery.promising)) })
}

fn written(lemmas: &[Value]) -> Vec<String> {
    lemmas.iter().map(|lemma| pretty(lemma, WIDTH)).collect()
}

fn before(form: Span, label: String, lemmas: &[String]) -> Suggestion {
    Suggestion {
        kind: SuggestionKind::Lemmas,
        label,
        proved: true,
        span: Span { to: form.from, ..form },
        insert: lemmas.iter().flat_map(|lemma| [lemma, "\n\n"]).collect(),
    }
}

/// The text of a theorem with `hints` added, if it has none of its own.
fn with_hints(form: &Form, text: &str, hints: &Value) -> Option<String> {
    let theorem = form.value.as_ref().ok()?;
    let has_hints = theorem.iter().any(|item| *item == Value::keyword("HINTS"));
    let is_open = THEOREMS.contains(&form.head.as_deref()?) && !has_hints;
    let opening = text.get(form.span.clone())?.strip_suffix(')').filter(|_| is_open)?;
    let hints = pretty(hints, WIDTH).replace('\n', "\n         ");
    Some(format!("{}\n  :hints {hints})", opening.trim_end()))
}
