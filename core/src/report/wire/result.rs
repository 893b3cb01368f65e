//! The result of one top-level form.

use super::prelude::*;

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// A definition or another event was accepted.
    Admitted,
    Proved,
    /// Tested, checked or assumed, but not proved.
    Passed,
    /// An expression was evaluated.
    Value,
    Falsified,
    /// A proof failed and testing found no counterexample.
    Unknown,
    /// A budget ran out.
    Timeout,
    Error,
}

impl Verdict {
    pub fn is_accepted(self) -> bool {
        matches!(self, Self::Admitted | Self::Proved | Self::Passed | Self::Value)
    }
}

/// One line of `weir check --json`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub file: String,
    /// The form's place in its file, from 0.
    pub index: u32,
    pub line: u32,
    /// The form's operator in lower case, or empty.
    pub head: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub verdict: Verdict,
    pub ms: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Binds every variable, ready for a `let`: `((X '(1 2)) (N 0))`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<String>,
    /// The `defthm` forms that the proof needed, if it needed lemma discovery.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lemmas: Option<Vec<String>>,
    /// The value of `:hints` that the proof needed besides those lemmas.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hints: Option<String>,
    /// The unproved facts that the result rests on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assumptions: Option<Vec<String>>,
}

/// A row, with all that a person may want to know beyond it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct FormResult {
    pub row: Row,
    pub span: Span,
    /// The part of the form that `row.message` is about.
    pub error_span: Option<Span>,
    /// What to do about the error.
    pub help: Option<String>,
    pub notes: Vec<String>,
    /// What the form printed, as with `cw` or `trace$`.
    pub output: String,
    /// The goals at which a failed proof got stuck.
    pub checkpoints: Vec<Checkpoint>,
    pub testing: Option<TestReport>,
    pub explanation: Option<Explanation>,
    pub suggestions: Vec<Suggestion>,
}

/// A stretch of the source. Offsets count UTF-16 code units, as JavaScript does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Span {
    pub from: u32,
    pub to: u32,
    /// The line of `from`, from 1.
    pub line: u32,
    /// The column of `from` in characters, from 1.
    pub column: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Checkpoint {
    /// The goal's name, such as `Subgoal *1/2'`.
    pub name: String,
    pub formula: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Binding {
    pub variable: String,
    /// `?` stands for a value that does not matter.
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct TestReport {
    /// Each variable with the type that its values were drawn from.
    pub type_alist: Vec<Binding>,
    pub tried: u32,
    /// The trials that satisfied the hypotheses.
    pub satisfying: u32,
    /// The distinct ones among those.
    pub unique: u32,
    /// The trials that no hypothesis blocked, but that had no value.
    pub undecided: u32,
    pub witnesses: Vec<Vec<Binding>>,
    pub counterexamples: Vec<Vec<Binding>>,
}

/// Why a conjecture fails on its smallest counterexample.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Explanation {
    pub bindings: Vec<Binding>,
    /// The conjecture and its subterms, each before its own subterms.
    pub subterms: Vec<Subterm>,
    /// The two sides that should have been equal, or nothing.
    pub sides: Vec<Subterm>,
    /// An expression that shows the failure when pasted into the prompt, if one can.
    pub expression: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Subterm {
    pub depth: u32,
    pub term: String,
    pub value: String,
}

/// An edit that would help: put `insert` in place of `span`, which may be empty.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Suggestion {
    pub kind: SuggestionKind,
    /// One sentence.
    pub label: String,
    /// Whether the suggestion was proved, or only tested.
    pub proved: bool,
    pub span: Span,
    pub insert: String,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum SuggestionKind {
    /// Replaces the form by one with a further hypothesis.
    Hypothesis,
    /// Inserts `defthm` forms before the form, and perhaps gives it a hint.
    Lemmas,
}

/// The forms of a document, and those of their results that still stand.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Submission {
    pub forms: Vec<Span>,
    /// The results of the first forms, which did not change. Checking goes on after them.
    pub kept: Vec<FormResult>,
}
