//! What lemma discovery found, as edits that put it into the user's file.

use super::terms::{WIDTH, count};
use super::wire::{FormResult, Span, Suggestion, SuggestionKind};
use crate::syntax::{Form, pretty, show};
use crate::value::Value;
use crate::waterfall::Discovery;
use alloc::{format, string::String, vec::Vec};

/// The forms that take `:hints` at their end.
const THEOREMS: [&str; 5] = ["THM", "DEFTHM", "DEFTHMD", "PROPERTY", "PROPERTYD"];

/// `result` is that of `form`, which was read from `text`.
pub fn add_discovery(result: &mut FormResult, discovery: &Discovery, form: &Form, text: &str) {
    let Discovery { lemmas, hints, promising } = discovery;
    if !result.row.verdict.is_accepted() {
        let label = match promising.len() {
            0 => return,
            1 => "This lemma would help and passes every test, but is not proved.",
            _ => "These lemmas would help and pass every test, but are not proved.",
        };
        let suggestion = before(result.span, label.into(), &written(promising));
        return result.suggestions.push(Suggestion { proved: false, ..suggestion });
    }
    if lemmas.is_empty() && hints.is_none() {
        return;
    }
    let lemmas = written(lemmas);
    let hinted = hints.as_ref().and_then(|hints| with_hints(form, text, hints));
    let found = match (lemmas.len(), &hinted) {
        (0, _) => "a hint".into(),
        (number, None) => count(number, "lemma"),
        (number, Some(_)) => format!("{} and a hint", count(number, "lemma")),
    };
    let mut suggestion = before(result.span, format!("Lemma discovery found {found}."), &lemmas);
    if let Some(hinted) = hinted {
        (suggestion.span, suggestion.insert) = (result.span, suggestion.insert + &hinted);
    } else if let Some(hints) = hints {
        let hints = show(hints);
        result.notes.push(format!("Lemma discovery began the proof with the hints {hints}."));
    }
    result.suggestions.extend(Some(suggestion).filter(|edit| !edit.insert.is_empty()));
    result.row.lemmas = Some(lemmas);
    result.row.hints = hints.as_ref().map(show);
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
