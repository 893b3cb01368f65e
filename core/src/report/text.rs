//! Results and proofs as text, for a terminal or a grader's feedback.

use super::terms::{count, equations, series};
use super::wire::{Event, FormResult, Span, Step, TestReport, Verdict};
use alloc::{format, string::String, vec::Vec};

const INDENT: &str = "    ";

#[derive(Clone, Copy)]
pub struct Style {
    pub colour: bool,
}

impl Style {
    pub const PLAIN: Style = Style { colour: false };

    fn paint(self, verdict: Verdict, text: &str) -> String {
        let code = match verdict {
            _ if !self.colour => return text.into(),
            Verdict::Admitted | Verdict::Proved => "32",
            Verdict::Passed | Verdict::Value => "36",
            Verdict::Unknown | Verdict::Timeout => "1;33",
            Verdict::Falsified | Verdict::Error => "1;31",
        };
        format!("\x1b[{code}m{text}\x1b[0m")
    }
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

/// The text that results point into.
pub struct Source<'a>(Vec<&'a str>);

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Source(text.lines().collect())
    }

    /// The first line of `span`, and under it a row of carets.
    fn excerpt(&self, span: Span) -> Option<[String; 2]> {
        const MARGIN: usize = 40;
        const WIDTH: usize = 100;
        let line = self.0.get((span.line as usize).checked_sub(1)?)?;
        let before = (span.column as usize).saturating_sub(1);
        let skipped = if before + MARGIN > WIDTH { before - MARGIN } else { 0 };
        let shown = line.chars().skip(skipped).take(WIDTH);
        let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        let room = shown.trim_end().chars().count().saturating_sub(before - skipped);
        let carets = "^".repeat((span.to.saturating_sub(span.from) as usize).min(room).max(1));
        let number = format!("{}", span.line);
        let blank = " ".repeat(number.len());
        let gap = " ".repeat(before - skipped);
        Some([format!("{number} | {}", shown.trim_end()), format!("{blank} | {gap}{carets}")])
    }
}

/// A line that names the form and its verdict, with the details indented under it.
pub fn in_file(result: &FormResult, source: &Source, style: Style) -> String {
    let row = &result.row;
    let subject = row.value.clone().unwrap_or_else(|| subject(result));
    let verdict = style.paint(row.verdict, row.verdict.word());
    let heading = format!("{}:{}: {verdict} {}", row.file, row.line, printable(&subject));
    format!("{}\n{}", heading.trim_end(), indented(&details(result, Some(source))))
}

/// As an answer to what was just typed.
pub fn at_prompt(result: &FormResult, source: &Source, style: Style) -> String {
    let details = details(result, Some(source));
    match (&result.row.value, result.row.verdict) {
        (Some(value), _) => format!("{details}{}\n", printable(value)),
        (None, Verdict::Admitted) if result.row.name.is_none() && !details.is_empty() => details,
        (None, verdict) => {
            let heading = style.paint(verdict, verdict.word()) + " " + &printable(&subject(result));
            format!("{}\n{}", heading.trim_end(), indented(&details))
        }
    }
}

fn subject(result: &FormResult) -> String {
    let name = result.row.name.as_deref().unwrap_or_default();
    format!("{} {name}", result.row.head).trim().into()
}

/// All that there is to say beyond the verdict, in whole lines.
pub fn details(result: &FormResult, source: Option<&Source>) -> String {
    let row = &result.row;
    let mut lines: Vec<String> = result.output.lines().map(String::from).collect();
    lines.extend(row.message.clone());
    let is_whole = |span: &Span| row.verdict != Verdict::Error && *span == result.span;
    let blamed = result.error_span.filter(|span| !is_whole(span));
    lines.extend(blamed.and_then(|span| source?.excerpt(span)).into_iter().flatten());
    lines.extend(result.help.clone());
    if let Some(explanation) = &result.explanation {
        if !explanation.bindings.is_empty() {
            lines.push(format!("Counterexample: {}", equations(&explanation.bindings)));
        }
        for part in &explanation.subterms {
            let gap = "  ".repeat(part.depth as usize + 1);
            lines.push(format!("{gap}{} is {}", part.term, part.value));
        }
        if !explanation.bindings.is_empty() {
            lines.push(titled("To see it fail, evaluate:", &explanation.expression));
        }
    }
    for checkpoint in &result.checkpoints {
        lines.push(titled(&format!("Key checkpoint, {}:", checkpoint.name), &checkpoint.formula));
    }
    if let Some(report) = result.testing.as_ref().filter(|report| report.tried > 0)
        && (row.verdict != Verdict::Proved || row.head.contains("test?"))
    {
        lines.extend(testing(report));
    }
    lines.extend(result.suggestions.iter().map(|each| titled(&each.label, &each.insert)));
    if let Some(names) = &row.assumptions {
        lines.push(format!("This rests on {}, assumed without proof.", series(names.clone())));
    }
    lines.extend(result.notes.iter().map(|note| format!("Note: {note}")));
    lines.iter().map(|line| printable(line) + "\n").collect()
}

fn testing(report: &TestReport) -> Vec<String> {
    let TestReport { tried, satisfying, unique, .. } = report;
    let types = report.type_alist.iter().map(|each| format!("{} : {}", each.variable, each.value));
    let mut lines = Vec::from([format!(
        "Testing: {tried} tried, {satisfying} satisfied the hypotheses, {unique} of them unique"
    )]);
    if !report.type_alist.is_empty() {
        lines.push(format!("  types: {}", types.collect::<Vec<_>>().join(", ")));
    }
    for (label, found) in [("holds", &report.witnesses), ("fails", &report.counterexamples)] {
        let found = found.iter().filter(|values| !values.is_empty());
        lines.extend(found.map(|values| format!("  {label} when {}", equations(values))));
    }
    lines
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
        (number > 0).then(|| style.paint(verdict, &text))
    };
    let all = [Admitted, Proved, Passed, Value, Falsified, Unknown, Timeout, Error];
    let tallies = all.into_iter().filter_map(tally).collect::<Vec<_>>().join(", ");
    let colon = if verdicts.is_empty() { "" } else { ": " };
    format!("{}{colon}{tallies}.\n", count(verdicts.len(), "form"))
}

/// One event's part of a proof's transcript.
pub fn transcript(event: &Event) -> String {
    let sentence = &event.sentence;
    let text = match &event.step {
        Step::ProofStarted { .. } => format!("\n== {sentence}"),
        Step::GoalOpened { name, formula, .. } => titled(&format!("\n{name}"), formula),
        Step::InductionChosen { scheme, .. } => titled(&format!("\n{sentence}"), scheme),
        Step::ProcessApplied { rules, .. } if !rules.is_empty() => {
            let rules = rules.iter().map(|rule| format!("(:{} {})", rule.class, rule.name));
            titled(sentence, &rules.collect::<Vec<_>>().join(" "))
        }
        _ => sentence.clone(),
    };
    printable(&text) + "\n"
}

fn titled(title: &str, body: &str) -> String {
    body.trim_end().lines().fold(title.into(), |text, line| text + "\n  " + line)
}

pub fn indented(text: &str) -> String {
    let indent =
        |line: &str| if line.is_empty() { "\n".into() } else { format!("{INDENT}{line}\n") };
    text.lines().map(indent).collect()
}

/// A string in someone else's file must not be able to drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}
