//! Results and proofs as text, for a terminal or a grader's feedback.

mod details;
mod source;
mod style;
mod transcript;

pub use details::details;
pub use source::Source;
pub use style::{Style, printable};
pub use transcript::Transcript;

use super::terms::count;
use super::wire::{FormResult, Verdict};
use alloc::{format, string::String, vec::Vec};
use style::Tone;

const INDENT: &str = "    ";
/// How much of a form that has no name is quoted.
const OUTLINE_WIDTH: usize = 56;

/// A line that names the form and its verdict, with the details indented under it.
pub fn in_file(result: &FormResult, source: &Source, style: Style) -> String {
    let row = &result.row;
    let subject = match (&row.name, &row.value) {
        (_, Some(value)) => format!("{} is {value}", source.outline(result.span, OUTLINE_WIDTH)),
        (Some(name), _) => format!("{} {name}", row.head),
        (None, None) => source.outline(result.span, OUTLINE_WIDTH),
    };
    let place = style.paint(Tone::Faint, &format!("{}:{}:", row.file, row.line));
    let details = indented(&details(result, Some(source), style));
    format!("{place} {}\n{details}", heading(row.verdict, &subject, style))
}

/// As an answer to what was just typed.
pub fn at_prompt(result: &FormResult, source: &Source, style: Style) -> String {
    let (row, details) = (&result.row, details(result, Some(source), style));
    match (&row.value, &row.name, row.verdict) {
        (Some(value), ..) => format!("{details}{}\n", printable(value)),
        (None, None, Verdict::Admitted) if !details.is_empty() => details,
        (None, name, verdict) => {
            let subject = name.as_ref().map(|name| format!("{} {name}", row.head));
            heading(verdict, &subject.unwrap_or_default(), style) + "\n" + &indented(&details)
        }
    }
}

fn heading(verdict: Verdict, subject: &str, style: Style) -> String {
    let word = style.paint(Tone::Of(verdict), verdict.word());
    format!("{word} {}", printable(subject)).trim_end().into()
}

impl Verdict {
    pub fn word(self) -> &'static str {
        match self {
            Verdict::Admitted => "admitted",
            Verdict::Proved => "proved",
            Verdict::Passed => "passed",
            Verdict::Value => "value",
            Verdict::Falsified => "falsified",
            Verdict::Unknown => "unknown",
            Verdict::Timeout => "timeout",
            Verdict::Error => "error",
        }
    }
}

/// `12 forms: 7 admitted, 4 proved, 1 falsified.`
pub fn summary(verdicts: &[Verdict], style: Style) -> String {
    use Verdict::{Admitted, Error, Falsified, Passed, Proved, Timeout, Unknown, Value};
    let tally = |verdict: Verdict| {
        let number = verdicts.iter().filter(|each| **each == verdict).count();
        let text = match verdict {
            Value | Timeout | Error => count(number, verdict.word()),
            _ => format!("{number} {}", verdict.word()),
        };
        (number > 0).then(|| style.paint(Tone::Of(verdict), &text))
    };
    let all = [Admitted, Proved, Passed, Value, Falsified, Unknown, Timeout, Error];
    let tallies = all.into_iter().filter_map(tally).collect::<Vec<_>>().join(", ");
    let colon = if verdicts.is_empty() { "" } else { ": " };
    format!("{}{colon}{tallies}.\n", count(verdicts.len(), "form"))
}

pub fn indented(text: &str) -> String {
    let indent =
        |line: &str| if line.is_empty() { "\n".into() } else { format!("{INDENT}{line}\n") };
    text.lines().map(indent).collect()
}
