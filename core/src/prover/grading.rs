//! Checking a document against an assignment.
//!
//! The student's forms run between the assignment's own, and leave only two things behind: the
//! names that the assignment asks for, and proved rules. The reference is admitted first, under
//! names that the student's forms cannot see. Then each task gets back the names, types and settings
//! of the assignment, so that no statement can mean anything but what its author meant.

use super::Prover;
use super::assignment::Assignment;
use super::checks::Context;
use super::entry::{Entry, Role};
use super::job::Checked;
use crate::command::Session;
use crate::report::mentions;
use crate::report::text::{self, Source, Style};
use crate::report::wire::{Explanation, FormResult, Grade, Task, TaskGrade};
use crate::value::Symbol;
use crate::world::{Meaning, World};
use alloc::{format, string::String, vec::Vec};

/// The most failed forms of a submission that its feedback lists.
const LISTED_FAILURES: usize = 20;

impl Assignment {
    pub(super) fn entries_before_source(&self) -> impl Iterator<Item = Entry> {
        let given = self.given.iter().map(|piece| (piece, Role::Given { line: piece.line }));
        let hidden = self.reference.iter().map(|each| (each, Role::Reference { line: each.line }));
        given.chain(hidden).flat_map(|(piece, role)| Entry::split(&piece.text, |_| role))
    }

    pub(super) fn entries_after_source(&self) -> impl Iterator<Item = Entry> {
        self.checks.iter().enumerate().flat_map(|(task, checks)| {
            checks.iter().flat_map(move |check| Entry::split(&check.text, |_| Role::Check { task }))
        })
    }
}

impl Prover {
    pub(super) fn assignment(&self) -> Option<&Assignment> {
        self.assignment.as_ref()?.as_ref().ok()
    }

    /// `session`, which may know the reference, as the student's first form finds it.
    pub(super) fn concealed(&self, session: &Session) -> Session {
        session.seen_as(self.raw_session(self.first_with(Role::Reference { line: 0 })))
    }

    pub(super) fn session_for_task(&self, assignment: &Assignment) -> Session {
        let students = self.session_before(self.position(usize::MAX));
        let mut session = students.seen_as(self.raw_session(self.position(0)));
        for name in &assignment.defines {
            if let Some(meaning) = supplied(&students.world, name) {
                session.world.define(name, meaning.clone());
                session.world.take_runes_named(name, &students.world);
            }
        }
        session
    }

    pub(super) fn context_for_checks(&self) -> Context {
        let ends = [self.first_with(Role::Reference { line: 0 }), self.position(0)];
        Context {
            student: self.session_before(self.position(usize::MAX)).world,
            reference: ends.map(|end| self.raw_session(end).world.clone()),
        }
    }

    /// Takes back a student's form that assumes anything, whether or not a later proof shows it.
    pub(super) fn vet(&self, assignment: &Assignment, checked: &mut Checked) {
        let settings = &mut checked.session.world.settings;
        settings.lemma_discovery &= assignment.lemma_discovery;
        let granted = |name: &String| {
            let given = &self.checked[..self.position(0)];
            given.iter().any(|form| form.result.row.assumptions.iter().flatten().any(|n| n == name))
        };
        if !checked.result.row.assumptions.iter().flatten().all(granted) {
            checked.session = self.session_before(self.checked.len());
            let note = "An assignment gives no credit for assumptions, so this form is left out.";
            checked.result.notes.push(note.into());
            checked.is_left_out = true;
        }
    }

    /// For a prover that is done.
    pub(super) fn grade(&self) -> Option<Grade> {
        let assignment = match self.assignment.as_ref()? {
            Ok(assignment) => assignment,
            Err(problem) => {
                return Some(Grade { problem: Some(problem.clone()), ..Grade::default() });
            }
        };
        let tasks = assignment.summary.tasks.iter().enumerate();
        let mut grade = Grade { problem: self.problem(), ..Grade::default() };
        grade.max_score = tasks.clone().map(|(_, task)| task.points).sum();
        if grade.problem.is_none() {
            grade.tasks = tasks.map(|(at, task)| self.grade_task(assignment, at, task)).collect();
            grade.score = grade.tasks.iter().map(|task| task.score).sum();
            grade.feedback = self.failures_in_source();
        }
        Some(grade)
    }

    fn problem(&self) -> Option<String> {
        self.entries.iter().zip(&self.checked).find_map(|(entry, Checked { result, .. })| {
            let (Role::Given { line } | Role::Reference { line }) = entry.role else { return None };
            let line = line + result.error_span.map_or(0, |span| span.line as usize - 1);
            let why = || text::details(result, None, Style::PLAIN);
            (!result.row.verdict.is_accepted())
                .then(|| format!("line {line}: {}", why().trim_end()))
        })
    }

    fn grade_task(&self, assignment: &Assignment, number: usize, task: &Task) -> TaskGrade {
        let [from, to] = [number, number + 1].map(|task| self.first_with(Role::Check { task }));
        let failed = (from..to).find(|&at| !self.checked[at].result.row.verdict.is_accepted());
        let missing = |entry: &Entry| {
            let student = self.session_before(self.position(usize::MAX)).world;
            let check = entry.read(&student.packages).value.unwrap_or_default();
            let mut names = assignment.defines.iter();
            names.find(|name| supplied(&student, name).is_none() && mentions(&check, name))
        };
        // A library function of the same name must not pass in place of the student's.
        let undefined = (from..to).find_map(|at| missing(&self.entries[at]));
        let feedback = match (undefined, failed) {
            (Some(name), _) => {
                format!("{} is not defined, or was not accepted.\n", name.name().to_lowercase())
            }
            (None, Some(at)) => feedback(&self.entries[at], &self.checked[at].result),
            (None, None) => String::new(),
        };
        let passed = feedback.is_empty();
        TaskGrade {
            title: task.title.clone(),
            passed,
            score: if passed { task.points } else { 0.0 },
            max_score: task.points,
            visibility: task.visibility,
            feedback,
        }
    }

    fn failures_in_source(&self) -> String {
        let source = Source::new(&self.document.source);
        let failed = (self.position(0)..self.position(usize::MAX)).filter(|&position| {
            let checked = &self.checked[position];
            checked.is_left_out || !checked.result.row.verdict.is_accepted()
        });
        let results = failed.filter_map(|position| self.result(position)).take(LISTED_FAILURES);
        let quiet = |result| FormResult { output: String::new(), testing: None, ..result };
        results.map(|result| text::in_file(&quiet(result), &source, Style::PLAIN)).collect()
    }
}

/// The student's own meaning for `name`, in the assignment's package or the one that they chose.
/// A macro does not count, since it would decide what the statement around it says.
fn supplied<'a>(world: &'a World, name: &Symbol) -> Option<&'a Meaning> {
    let typed = world.packages.intern(world.packages.current(), name.name());
    let name =
        [Some(name), typed.as_symbol()].into_iter().flatten().find(|n| world.is_user_name(n));
    // A call would look past a theorem, to the library's function of that name.
    let is_callable =
        matches!(world.library_meaning(name?), Some(Meaning::Function(_) | Meaning::Macro(_)));
    world.meaning(name?).filter(|meaning| match meaning {
        Meaning::Function(_) | Meaning::Constant(_) => true,
        Meaning::Theorem(_) => !is_callable,
        Meaning::Macro(_) => false,
    })
}

/// What the student's functions print is dropped: it could show the inputs of a hidden check.
fn feedback(check: &Entry, result: &FormResult) -> String {
    let result = FormResult {
        output: String::new(),
        notes: Vec::new(),
        suggestions: Vec::new(),
        testing: None,
        explanation: result.explanation.clone().map(|it| Explanation { expression: None, ..it }),
        ..result.clone()
    };
    format!("{}\n{}", check.text(), text::indented(&text::details(&result, None, Style::PLAIN)))
}
