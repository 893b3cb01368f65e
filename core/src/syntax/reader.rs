//! Reads one top-level form at a time, since a form can change the package of the next.

use super::lexer::{self, Token};
use super::parser::Parse;
use super::recovery::Cursor;
use super::{Error, Mode, Packages, Result, Span, decode, preamble};
use crate::collections::Map;
use crate::value::Value;
use alloc::{rc::Rc, string::String, vec::Vec};
use core::cell::RefCell;

#[derive(Clone, Debug)]
pub struct Form {
    /// A keyword command reads as a list: `:pe f` is `(:pe f)`.
    pub value: Result<Value>,
    pub span: Span,
    /// The line on which the form starts, counting from 1.
    pub line: usize,
    /// The name of the symbol at its head, known even if the rest cannot be read.
    pub head: Option<String>,
    /// What could be read of a faulty form's first two elements, such as `(defun f)`.
    pub beginning: Value,
    pieces: Vec<(Value, Span)>,
    outdent: Option<(usize, String)>,
}

impl Form {
    /// The smallest part of the source that `error` is known to be about.
    pub fn locate(&self, error: &Error) -> Span {
        let blamed = || error.culprit.iter().chain(&error.enclosing).find_map(|v| self.span_of(v));
        error.span.clone().or_else(blamed).unwrap_or_else(|| self.span.clone())
    }

    /// Where this very list, symbol or string was read. An equal one is not enough.
    pub fn span_of(&self, piece: &Value) -> Option<Span> {
        let same = |read: &Value| match (read, piece) {
            (Value::Cons(read), Value::Cons(piece)) => Rc::ptr_eq(read, piece),
            (Value::String(read), Value::String(piece)) => Rc::ptr_eq(read, piece),
            (Value::Symbol(read), Value::Symbol(piece)) => core::ptr::eq(read.name(), piece.name()),
            _ => false,
        };
        self.pieces.iter().find(|(read, _)| same(read)).map(|(_, span)| span.clone())
    }

    /// Adds advice if the piece at fault holds a bracket, or a parenthesis that disagrees with the
    /// indentation.
    pub fn advise(&self, mut error: Error) -> Error {
        let Some(faulty) = error.culprit.as_ref().and_then(|culprit| self.span_of(culprit)) else {
            return error;
        };
        let opens_bracket = |(piece, span): &(Value, Span)| {
            faulty.contains(&span.start)
                && piece.symbol_name().is_some_and(|name| name.starts_with(['[', '{']))
        };
        if self.pieces.iter().any(opens_bracket) {
            error.help = Some("Brackets and braces do not group. Use ( and ) for them.".into());
        } else if let Some((_, advice)) = self.outdent.as_ref().filter(|o| faulty.contains(&o.0)) {
            error.help = Some(advice.clone());
        }
        error
    }
}

#[derive(Clone, Debug)]
pub struct Reader {
    pub(super) text: Rc<str>,
    pub(super) position: usize,
    pub(super) cursor: Cursor,
    pub(super) preamble: Span,
    /// The symbols that a reader of the library has met, so that each is looked up and stored once.
    pub(super) pinned: Option<RefCell<Map<u64, (Span, Value)>>>,
    oversized: bool,
    /// How many more bytes recovery may read twice. It keeps a hopeless file from taking
    /// quadratic time.
    pub(super) rereading: usize,
}

/// Every form in `text`, or the first error.
pub fn read_all(text: &str) -> Result<Vec<Value>> {
    let (mut reader, packages) = (Reader::new(text), Packages::default());
    core::iter::from_fn(|| reader.next_form(&packages)).map(|form| form.value).collect()
}

impl Reader {
    pub fn new(text: &str) -> Self {
        // A character beyond ASCII may have been one byte in the file.
        let oversized =
            text.len() > decode::SOURCE_LIMIT && text.chars().count() > decode::SOURCE_LIMIT;
        let text: Rc<str> = match text {
            _ if oversized => "".into(),
            _ if text.contains('\r') => {
                // Lone carriage returns become line feeds, and every offset stays the same.
                let lines: Vec<_> = text.split("\r\n").map(|l| l.replace('\r', "\n")).collect();
                lines.join("\r\n").into()
            }
            _ => text.into(),
        };
        Self {
            position: 0,
            cursor: Cursor::default(),
            preamble: preamble::extent(&text).unwrap_or_default(),
            pinned: None,
            oversized,
            rereading: 4 * text.len() + (1 << 22),
            text,
        }
    }

    /// A reader whose symbols are pinned, so that no definition of the user's captures them.
    pub fn library(text: &str) -> Self {
        Self { pinned: Some(RefCell::default()), ..Self::new(text) }
    }

    /// This reader where `other` stands, whose text must be the same up to there and have no fault.
    #[must_use]
    pub fn at(&self, other: &Reader) -> Self {
        Self { position: other.position, cursor: other.cursor.clone(), ..self.clone() }
    }

    /// How many bytes at the start of the two texts read alike.
    pub fn shared_length(&self, other: &Reader) -> usize {
        let pairs = self.text.bytes().zip(other.text.bytes());
        if self.preamble == other.preamble { pairs.take_while(|(a, b)| a == b).count() } else { 0 }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn mode(&self) -> Option<Mode> {
        preamble::mode(&self.text)
    }

    /// Whether the text stops in the middle of a form, so that a prompt should wait for more.
    pub fn is_incomplete(text: &str) -> bool {
        let (mut position, mut depth, mut last) = (0, 0_usize, Token::End);
        loop {
            let (token, span) = lexer::next(text, position, &(0..0));
            match token {
                Token::Open => depth += 1,
                Token::Close => depth = depth.saturating_sub(1),
                Token::UnclosedString | Token::UnclosedComment => return true,
                Token::End => return depth > 0 || matches!(last, Token::Prefix(_)),
                _ => {}
            }
            (position, last) = (span.end, token);
        }
    }

    pub fn next_form(&mut self, packages: &Packages) -> Option<Form> {
        let mut parse = Parse::new(self, packages);
        let value = if self.oversized { Err(decode::too_large()) } else { parse.run()? };
        let Parse { start, end, resume, pieces, beginning, outdent, .. } = parse;
        let start = start.unwrap_or(0);
        let resume = resume.unwrap_or(end);
        let outdent = outdent.filter(|outdent| outdent.open != start);
        let outdent = outdent.map(|outdent| (outdent.open, outdent.advice(&self.text)));
        self.rereading = self.rereading.saturating_sub(end.saturating_sub(resume));
        self.cursor.advance(&self.text, start);
        (self.position, self.oversized) = (resume, false);
        let beginning = Value::list(beginning);
        let head = value.as_ref().unwrap_or(&beginning).car().as_symbol().map(|s| s.name().into());
        let span = start..start + self.text[start..resume.min(end)].trim_end().len();
        Some(Form { value, span, line: self.cursor.line + 1, head, beginning, pieces, outdent })
    }
}
