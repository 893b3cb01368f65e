//! What there is to say about a form beyond its verdict, the most useful first.

use super::source::{Source, shortened};
use super::style::{Style, Tone};
use crate::report::terms::{count, equations, series};
use crate::report::wire::{Explanation, FormResult, Span, Subterm, TestReport, Verdict};
use alloc::{format, string::String, vec::Vec};

const MOST_CHECKPOINTS: usize = 3;
const MOST_SUBTERMS: usize = 12;
const TERM_WIDTH: usize = 52;

/// In whole lines. With a `source`, the place of a fault is quoted.
pub fn details(result: &FormResult, source: Option<&Source>, style: Style) -> String {
    let (row, mut page) = (&result.row, Page { text: String::new(), style });
    page.say(Tone::Plain, &result.output);
    page.say(Tone::Strong, row.message.as_deref().unwrap_or_default());
    let is_whole = |span: &Span| row.verdict != Verdict::Error && *span == result.span;
    let blamed = result.error_span.filter(|span| !is_whole(span));
    if let Some([line, gutter, carets]) = blamed.and_then(|span| source?.excerpt(span)) {
        page.say(Tone::Plain, &line);
        page.text += &gutter;
        page.say(Tone::Of(row.verdict), &carets);
    }
    if let Some(explanation) = &result.explanation {
        page.explanation(explanation);
    }
    page.say(Tone::Advice, result.help.as_deref().unwrap_or_default());
    for checkpoint in result.checkpoints.iter().take(MOST_CHECKPOINTS) {
        page.say(Tone::Plain, &format!("Key checkpoint, {}:", checkpoint.name));
        page.quote(Tone::Plain, &checkpoint.formula);
    }
    if let Some(more @ 1..) = result.checkpoints.len().checked_sub(MOST_CHECKPOINTS) {
        let more = count(more, "more checkpoint");
        page.say(Tone::Faint, &format!("--transcript shows {more}."));
    }
    for suggestion in &result.suggestions {
        page.say(Tone::Advice, &suggestion.label);
        page.quote(Tone::Plain, &suggestion.insert);
    }
    if let Some(report) = result.testing.as_ref().filter(|report| report.tried > 0) {
        let is_test = row.head.ends_with("test?");
        let is_open = matches!(row.verdict, Verdict::Passed | Verdict::Unknown | Verdict::Timeout);
        // Where no trial counted, a note says why.
        if is_test || is_open && report.satisfying > 0 {
            page.testing(report, is_test);
        }
    }
    if let Some(names) = &row.assumptions {
        let names = series(names.clone());
        page.say(Tone::Strong, &format!("This rests on {names}, assumed without proof."));
    }
    result.notes.iter().for_each(|note| page.say(Tone::Plain, &format!("Note: {note}")));
    page.text
}

struct Page {
    text: String,
    style: Style,
}

impl Page {
    fn say(&mut self, tone: Tone, text: &str) {
        self.text.extend(text.lines().map(|line| self.style.paint(tone, line) + "\n"));
    }

    fn quote(&mut self, tone: Tone, code: &str) {
        for line in code.trim_end().lines() {
            self.say(tone, &format!("{}\n", format!("  {line}").trim_end()));
        }
    }

    fn explanation(&mut self, Explanation { bindings, subterms, sides, expression }: &Explanation) {
        if !bindings.is_empty() {
            self.say(Tone::Strong, &format!("Counterexample: {}", equations(bindings)));
        }
        if let [left, right] = &sides[..] {
            let is = |side: &Subterm| format!("{} is {}", side.term, side.value);
            let is_constant = |side: &Subterm| side.term.trim_start_matches('\'') == side.value;
            let sentence = match (is_constant(left), is_constant(right)) {
                (false, false) => format!("{}, but {}.", is(left), is(right)),
                (false, true) => format!("{}, not {}.", is(left), right.value),
                (true, false) => format!("{}, not {}.", is(right), left.value),
                (true, true) => String::new(),
            };
            self.say(Tone::Plain, &sentence);
        }
        self.subterms(subterms, !sides.is_empty());
        if let Some(expression) = expression.as_ref().filter(|_| !bindings.is_empty()) {
            self.say(Tone::Faint, "To see it fail, evaluate:");
            self.quote(Tone::Faint, expression);
        }
    }

    /// A table of the conclusion's parts, to as many levels as fit. The hypotheses are all true.
    fn subterms(&mut self, mut subterms: &[Subterm], has_sides: bool) {
        let starts = |part: &Subterm, heads: &[&str]| {
            part.term.split_once(' ').is_some_and(|(head, _)| heads.contains(&head))
        };
        while let [first, rest @ ..] = subterms
            && starts(first, &["(implies", "(=>"])
        {
            let conclusion = rest.iter().rposition(|part| part.depth == first.depth + 1);
            let is_false = |&at: &usize| rest[at].value == "nil";
            subterms = conclusion.filter(is_false).map_or(&[], |at| &rest[at..]);
        }
        let Some(first) = subterms.first() else { return };
        // If the sides have been told, only what lies inside them is news.
        let is_told = has_sides && starts(first, &["(equal", "(==", "(="]);
        let top = first.depth + if is_told { 2 } else { 0 };
        let within =
            |levels| subterms.iter().filter(move |part| (top..top + levels).contains(&part.depth));
        let levels = (2..8).take_while(|&levels| within(levels).count() <= MOST_SUBTERMS).last();
        let cell = |part: &Subterm| {
            let gap = "  ".repeat((part.depth - top) as usize + 1);
            format!("{gap}{}", shortened(&part.term, TERM_WIDTH - gap.len()))
        };
        let rows: Vec<_> = within(levels.unwrap_or(2)).take(MOST_SUBTERMS).collect();
        let width = rows.iter().map(|part| cell(part).chars().count()).max().unwrap_or(0);
        for part in rows {
            self.say(Tone::Plain, &format!("{:width$}  is {}", cell(part), part.value));
        }
    }

    fn testing(&mut self, report: &TestReport, in_full: bool) {
        let TestReport { tried, satisfying, unique, undecided, .. } = report;
        let counts = match (satisfying, undecided) {
            (0, 1..) => format!("{undecided} had no value"),
            _ => format!("{satisfying} satisfied the hypotheses, {unique} of them unique"),
        };
        self.say(Tone::Faint, &format!("Testing: {tried} tried, {counts}"));
        if !in_full {
            return;
        }
        let types = report.type_alist.iter().map(|it| format!("{} : {}", it.variable, it.value));
        if !report.type_alist.is_empty() {
            self.say(Tone::Faint, &format!("  types: {}", types.collect::<Vec<_>>().join(", ")));
        }
        for (label, found) in [("holds", &report.witnesses), ("fails", &report.counterexamples)] {
            for values in found.iter().filter(|values| !values.is_empty()) {
                let values = shortened(&equations(values), 3 * TERM_WIDTH);
                self.say(Tone::Faint, &format!("  {label} when {values}"));
            }
        }
    }
}
