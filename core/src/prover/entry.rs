//! The forms that a prover has to check, and where they are.

use crate::report::wire::{FormResult, Span, Verdict};
use crate::report::{Place, refusal};
use crate::syntax::{Error, Form, Mode, Packages, Reader};
use alloc::vec::Vec;
use core::ops::Range;

/// Entries come in this order. `line` is in the assignment.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Role {
    Prelude,
    Given { line: usize },
    Reference { line: usize },
    Source { index: u32 },
    Check { task: usize },
}

/// A form is read again when its turn comes, in the package that is then current.
#[derive(Clone)]
pub struct Entry {
    pub role: Role,
    pub bytes: Range<usize>,
    pub span: Span,
    pub place: Place,
    pub reader: Reader,
    /// What the text's mode line asks for, if this is its first form.
    pub mode: Option<Mode>,
    is_readable: bool,
}

impl Entry {
    /// `role` is given the number of each form in `text`.
    pub fn split(text: &str, role: impl Fn(u32) -> Role) -> Vec<Entry> {
        Entry::split_again(text, role, &[])
    }

    /// The same, sparing the forms that an edit has left as they were in `old`.
    pub fn split_again(text: &str, role: impl Fn(u32) -> Role, old: &[Entry]) -> Vec<Entry> {
        let (mut reader, packages) = (Reader::new(text), Packages::default());
        let (mut place, mut mode) = (Place::START, reader.mode());
        let first = old.first().filter(|first| first.mode == mode);
        let shared = first.map_or(0, |first| reader.shared_length(&first.reader));
        let intact = old.iter().take_while(|it| it.is_readable && it.bytes.end < shared).count();
        let mut entries = Vec::new();
        // The last of them is read again, since where it ends may depend on what follows.
        if let [spared @ .., last] = &old[..intact] {
            let spare = |entry: &Entry| Entry { reader: reader.at(&entry.reader), ..entry.clone() };
            entries.extend(spared.iter().map(spare));
            (reader, place, mode) = (reader.at(&last.reader), last.place, last.mode);
        }
        let next = |index| {
            let before = reader.clone();
            let form = reader.next_form(&packages)?;
            place = place.moved_to(reader.text(), form.span.start);
            Some(Entry {
                role: role(index),
                span: place.span(reader.text(), &form.span),
                bytes: form.span,
                place,
                reader: before,
                mode: mode.take(),
                is_readable: form.value.is_ok(),
            })
        };
        entries.extend((entries.len() as u32..).map_while(next));
        entries
    }

    pub fn index(&self) -> Option<u32> {
        if let Role::Source { index } = self.role { Some(index) } else { None }
    }

    pub fn text(&self) -> &str {
        &self.reader.text()[self.bytes.clone()]
    }

    /// Whether a result for `other` will do for this form. What the reader says of a faulty form
    /// depends on the lines around it, so that is always said afresh.
    pub fn is_like(&self, other: &Entry) -> bool {
        self.text() == other.text()
            && self.mode == other.mode
            && self.role == other.role
            && self.is_readable == other.is_readable
            && (self.is_readable || self.span == other.span)
    }

    pub fn read(&self, packages: &Packages) -> Form {
        self.reader.clone().next_form(packages).expect("a form was read here before")
    }

    pub fn refuse(&self, verdict: Verdict, error: &Error, form: &Form) -> FormResult {
        refusal(verdict, error, form, self.reader.text(), self.place)
    }
}
