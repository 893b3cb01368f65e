//! The file format of assignments and embedded exercises, which `docs/grading.md` describes.

use crate::report::wire::{self, Visibility};
use crate::syntax::{Error, Form, Mode, Packages, Reader, Result, Span, show};
use crate::value::{Symbol, Value};
use alloc::{format, string::String, vec::Vec};

const VERSION: i64 = 1;

pub struct Assignment {
    pub summary: wire::Assignment,
    pub mode: Option<Mode>,
    pub lemma_discovery: bool,
    pub given: Vec<Piece>,
    pub reference: Vec<Piece>,
    /// The only names of the student's that the checks can see.
    pub defines: Vec<Symbol>,
    /// The checks of each task.
    pub checks: Vec<Vec<Piece>>,
}

/// The text of one form.
pub struct Piece {
    pub text: String,
    pub line: usize,
}

impl Assignment {
    /// An error is a sentence that names its line.
    pub fn read(text: &str) -> core::result::Result<Assignment, String> {
        let (mut reader, mut packages) = (Reader::new(text), Packages::default());
        let mut assignment = Assignment {
            summary: wire::Assignment {
                title: String::new(),
                file: None,
                given: String::new(),
                starter: String::new(),
                tasks: Vec::new(),
            },
            mode: reader.mode(),
            lemma_discovery: false,
            given: Vec::new(),
            reference: Vec::new(),
            defines: Vec::new(),
            checks: Vec::new(),
        };
        let mut stage = Stage::Start;
        while let Some(form) = reader.next_form(&packages) {
            let part = Part { form: &form, text: reader.text() };
            stage = assignment.add(&part, stage, &mut packages).map_err(|error| {
                format!("line {}: {error}", part.line_of(form.locate(&error).start))
            })?;
        }
        if assignment.checks.is_empty() {
            return Err("line 1: This assignment has no task. Add one such as \
                        (task \"Title\" :points 1 (check= (f 1) 2))."
                .into());
        }
        assignment.summary.given = joined(&assignment.given);
        Ok(assignment)
    }

    fn add(&mut self, part: &Part, stage: Stage, packages: &mut Packages) -> Result<Stage> {
        let form = part.form.value.as_ref().map_err(Clone::clone)?;
        match (stage, part.form.head.as_deref().unwrap_or_default()) {
            (Stage::Start, "ASSIGNMENT") => self.set_header(form).map(|()| Stage::Given),
            (Stage::Start, _) => {
                Err(Error::new("An assignment begins with (assignment :version 1 :title \"...\")."))
            }
            (Stage::Given, "SUBMISSION") => self.set_submission(part, form).map(|()| Stage::Tasks),
            (Stage::Given, "TASK" | "REFERENCE") => Err(Error::new(
                "(submission :defines (...)) must come first, to name what the student defines.",
            )),
            (Stage::Given, head) => {
                if let ("IN-PACKAGE", Some(name)) = (head, form.nth(1).as_string()) {
                    packages.enter(&text_of(name));
                }
                self.given.push(part.piece(part.form.span.clone()));
                Ok(stage)
            }
            (Stage::Tasks, "REFERENCE") => {
                self.reference.extend(part.pieces(form.cdr())?);
                Ok(stage)
            }
            (Stage::Tasks, "TASK") => self.add_task(part, form).map(|()| stage),
            (Stage::Tasks, _) => {
                Err(Error::new("Only task and reference forms can follow the submission form.")
                    .help("Move this form above it, or into a task."))
            }
        }
    }

    fn set_header(&mut self, form: &Value) -> Result<()> {
        let mut written = form.iter().skip_while(|item| **item != Value::keyword("VERSION"));
        if let Some(other) = written.nth(1).filter(|version| version.as_small() != Some(VERSION)) {
            let other = show(other);
            return Err(Error::new(format!("This Weir reads version {VERSION}, not {other}.")));
        }
        let known = ["VERSION", "TITLE", "FILE", "LEMMA-DISCOVERY"];
        let ([version, title, file, discovery], rest) = options(form.cdr(), known)?;
        if version.is_none() || !rest.is_nil() {
            return Err(Error::new("Write (assignment :version 1 :title \"...\")."));
        }
        self.summary.title = title.map(string).transpose()?.unwrap_or_default();
        self.summary.file = file.map(string).transpose()?;
        self.lemma_discovery = discovery.is_some_and(|value| !value.is_nil());
        Ok(())
    }

    fn set_submission(&mut self, part: &Part, form: &Value) -> Result<()> {
        let ([defines], _) = options(form.cdr(), ["DEFINES"])?;
        let mut opening = form.car();
        if let Some(list) = defines {
            let names: Option<_> = list.iter().map(|name| name.as_symbol().cloned()).collect();
            let advice = ":defines takes a list of names. Leave it out if there are none.";
            let names = names.filter(|_| list.is_cons() && list.is_true_list());
            (self.defines, opening) = (names.ok_or_else(|| Error::new(advice).at(list))?, list);
        }
        // The starter is all the rest, comments included.
        let rest = part.form.span_of(opening).map(|span| span.end..part.form.span.end - 1);
        self.summary.starter = dedented(rest.and_then(|it| part.text.get(it)).unwrap_or_default());
        Ok(())
    }

    fn add_task(&mut self, part: &Part, form: &Value) -> Result<()> {
        let title =
            string(form.nth(1)).map_err(|error| error.help("A task's title comes first."))?;
        let ([points, visibility], checks) = options(form.cdr().cdr(), ["POINTS", "VISIBILITY"])?;
        let points =
            points.map_or(Some(1.0), |points| Some(points.as_rational()?.to_f64().value()));
        let points = points
            .filter(|points| (0.0..=1e6).contains(points))
            .ok_or_else(|| Error::new(":points takes a number from 0 to 1000000, as 2 or 1/2."))?;
        let visibility = match visibility.map(Value::symbol_name) {
            None | Some(Some("VISIBLE")) => Visibility::Visible,
            Some(Some("AFTER-DUE-DATE")) => Visibility::AfterDueDate,
            Some(Some("AFTER-PUBLISHED")) => Visibility::AfterPublished,
            Some(Some("HIDDEN")) => Visibility::Hidden,
            Some(_) => {
                let choices = ":visible, :after-due-date, :after-published or :hidden";
                return Err(Error::new(format!(":visibility takes {choices}.")));
            }
        };
        let checks = part.pieces(checks)?;
        if checks.is_empty() {
            return Err(Error::new("This task has no check, so everyone would get its points."));
        }
        self.summary.tasks.push(wire::Task { title, points, visibility, source: joined(&checks) });
        self.checks.push(checks);
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum Stage {
    Start,
    Given,
    Tasks,
}

/// A top-level form, with the text that it was read from.
struct Part<'a> {
    form: &'a Form,
    text: &'a str,
}

impl Part<'_> {
    fn line_of(&self, byte: usize) -> usize {
        let before = self.text.get(self.form.span.start..byte).unwrap_or_default();
        self.form.line + before.matches('\n').count()
    }

    fn piece(&self, span: Span) -> Piece {
        let margin = self.text[..span.start].rsplit('\n').next().unwrap_or_default().len();
        Piece { line: self.line_of(span.start), text: outdented(&self.text[span], margin) }
    }

    fn pieces(&self, forms: &Value) -> Result<Vec<Piece>> {
        let piece = |form: &Value| match self.form.span_of(form).filter(|_| form.is_cons()) {
            Some(span) => Ok(self.piece(span)),
            None => {
                Err(Error::new(format!("{} is not a form in parentheses.", show(form))).at(form))
            }
        };
        forms.iter().map(piece).collect()
    }
}

/// The values of the keywords that `list` starts with, and what follows them.
fn options<'a, const N: usize>(
    mut list: &'a Value,
    known: [&str; N],
) -> Result<([Option<&'a Value>; N], &'a Value)> {
    let mut values = [None; N];
    while let Some(keyword) = list.car().as_symbol().filter(|symbol| symbol.is_keyword()) {
        let refuse = |why| Error::new(format!("{} {why}", show(list.car()))).at(list.car());
        let Some(slot) = known.iter().position(|name| *name == keyword.name()) else {
            let choices = known.map(str::to_lowercase).join(", :");
            return Err(refuse("is not an option here.").help(format!("Use :{choices}.")));
        };
        let (value, rest) = list.cdr().as_cons().ok_or_else(|| refuse("needs a value."))?;
        if values[slot].replace(value).is_some() {
            return Err(refuse("is given twice."));
        }
        list = rest;
    }
    Ok((values, list))
}

fn string(value: &Value) -> Result<String> {
    let refuse = || Error::new(format!("{} should be a string.", show(value))).at(value);
    value.as_string().map(text_of).ok_or_else(refuse)
}

fn text_of(bytes: &[u8]) -> String {
    crate::syntax::decode(bytes).unwrap_or_default()
}

fn joined(pieces: &[Piece]) -> String {
    pieces.iter().map(|piece| piece.text.as_str()).collect::<Vec<_>>().join("\n")
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// Moves a form's later lines left with its first. A string may span lines, and must not change.
fn outdented(form: &str, margin: usize) -> String {
    let is_safe = form.lines().all(|line| line.matches('"').count() % 2 == 0);
    let margin = if is_safe { margin } else { 0 };
    form.split_inclusive('\n').map(|line| &line[indentation(line).min(margin)..]).collect()
}

fn dedented(text: &str) -> String {
    let filled = text.lines().filter(|line| !line.trim().is_empty());
    let text = outdented(text, filled.map(indentation).min().unwrap_or(0));
    if text.trim().is_empty() { String::new() } else { format!("{}\n", text.trim()) }
}
