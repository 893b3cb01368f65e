//! Guesses, from layout alone, what the author of an unbalanced form meant.

use super::{Error, Span, lexer::is_delimiter};
use alloc::format;

/// Commands that never hold another command.
const SIMPLE_COMMANDS: [&str; 16] = [
    "check",
    "check-expect",
    "check=",
    "defconst",
    "defdata",
    "definec",
    "definecd",
    "defproperty",
    "defthm",
    "defthmd",
    "defun",
    "defunc",
    "defund",
    "property",
    "test?",
    "thm",
];

/// Whether `text` starts with a call of a command that never holds another.
pub(super) fn starts_simple_command(text: &str) -> bool {
    let head = text.strip_prefix('(').and_then(|rest| rest.split(is_delimiter).next());
    head.is_some_and(|head| SIMPLE_COMMANDS.iter().any(|name| name.eq_ignore_ascii_case(head)))
}

/// Where the first line within `span` that starts with `(` and satisfies `accept` begins.
pub(super) fn next_start(text: &str, span: Span, accept: fn(&str) -> bool) -> Option<usize> {
    let starts = text[span.clone()].match_indices("\n(").map(|(at, _)| span.start + at + 1);
    starts.into_iter().find(|&at| accept(&text[at..]))
}

/// A list that is still open when a line begins at or to the left of its `(`.
#[derive(Clone, Debug)]
pub(super) struct Outdent {
    pub open: usize,
    pub open_line: usize,
    /// The last token before that line, and its own line.
    pub after: Span,
    pub after_line: usize,
}

impl Outdent {
    pub fn advice(&self, text: &str) -> alloc::string::String {
        let head = text[self.open + 1..].split(is_delimiter).next().unwrap_or_default();
        format!(
            "Going by the indentation, the `({}` on line {} should be closed by the end of line {}.",
            super::print::excerpt(head),
            self.open_line,
            self.after_line,
        )
    }

    pub fn missing_parenthesis(&self, text: &str) -> Error {
        Error::new("A closing parenthesis is missing.")
            .help(self.advice(text))
            .spanning(self.after.clone())
    }
}

/// Tracks the line and column of each token in time proportional to the text.
#[derive(Clone, Debug, Default)]
pub(super) struct Cursor {
    offset: usize,
    /// Both count from zero.
    pub line: usize,
    pub column: usize,
}

impl Cursor {
    pub fn advance(&mut self, text: &str, offset: usize) {
        for c in text[self.offset..offset].chars() {
            match c {
                '\n' => (self.line, self.column) = (self.line + 1, 0),
                '\t' => self.column += 8 - self.column % 8,
                '\u{feff}' => {}
                _ => self.column += 1,
            }
        }
        self.offset = offset;
    }
}
