//! The one error that a user sees, whichever layer finds the fault.

use crate::value::Value;
use alloc::{string::String, vec::Vec};
use core::{fmt, ops::Range};

/// A range of bytes in the decoded source.
pub type Span = Range<usize>;

pub type Result<T> = core::result::Result<T, Error>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Error {
    /// What is wrong, as a sentence in the student's terms.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// The piece of the form at fault, which `Form::locate` finds by the identity of its cell.
    pub culprit: Option<Value>,
    /// The forms around the culprit, innermost first, in case a macro made the culprit up.
    pub enclosing: Vec<Value>,
    /// The place, when the reader itself found the fault.
    pub span: Option<Span>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    /// Blames `culprit`, unless a smaller piece is blamed already.
    #[must_use]
    pub fn at(mut self, culprit: &Value) -> Self {
        match self.culprit {
            None => self.culprit = Some(culprit.clone()),
            Some(_) if self.enclosing.len() < 64 => self.enclosing.push(culprit.clone()),
            Some(_) => {}
        }
        self
    }

    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    #[must_use]
    pub fn spanning(mut self, span: Span) -> Self {
        self.span = Some(span);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message)?;
        self.help.iter().try_for_each(|help| write!(out, " {help}"))
    }
}
