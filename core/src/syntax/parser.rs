//! Builds one form from tokens.
//!
//! A form with a fault is still read to its end, so that the next one starts in the right place.
//! One that has no end is cut off at the next line that starts with `(`.

use super::lexer::{self, Prefix, Token};
use super::recovery::{self, Cursor, Outdent};
use super::{Error, Packages, Reader, Result, Span, atom, backquote, symbol};
use crate::collections::mix_bytes;
use crate::value::{Number, Value};
use alloc::{format, rc::Rc, string::String, vec::Vec};

/// How deeply lists may nest in source.
pub const NESTING_LIMIT: usize = 2000;

/// Each level of backquote multiplies the size of what it holds.
const BACKQUOTE_LIMIT: i32 = 3;

const FEATURES: [&str; 5] = ["ACL2", "ACL2-LOOP-ONLY", "ACL2S", "HONS", "WEIR"];

/// How other languages begin a comment.
const FOREIGN_COMMENTS: [&str; 4] = ["//", "/*", "--", "%"];

/// Keyword commands that leave the rest of their line alone.
const BARE_COMMANDS: [&str; 4] = ["LOGIC", "PROGRAM", "Q", "U"];

/// Something that has begun and is waiting for more forms.
struct Frame {
    kind: Kind,
    start: usize,
    place: Cursor,
    items: Vec<Value>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// A list, with the number of items before its dot.
    List(Option<usize>),
    Prefix(Prefix),
    Command,
}

/// The state of reading one form.
pub(super) struct Parse<'a> {
    reader: &'a Reader,
    packages: &'a Packages,
    stack: Vec<Frame>,
    cursor: Cursor,
    pub start: Option<usize>,
    pub end: usize,
    /// Where the next form starts, if not at `end`.
    pub resume: Option<usize>,
    error: Option<Error>,
    pub outdent: Option<Outdent>,
    /// A string or comment that seems to have swallowed a command, and where that starts.
    runaway: Option<(Error, usize)>,
    backquotes: i32,
    quotes: usize,
    /// How many enclosing `#+` or `#-` discard what is being read.
    discarding: usize,
    /// The packages named by enclosing `#!`.
    overrides: Vec<String>,
    pub pieces: Vec<(Value, Span)>,
    pub beginning: Vec<Value>,
}

impl<'a> Parse<'a> {
    pub fn new(reader: &'a Reader, packages: &'a Packages) -> Self {
        Self {
            reader,
            packages,
            stack: Vec::new(),
            cursor: reader.cursor.clone(),
            start: None,
            end: reader.position,
            resume: None,
            error: None,
            outdent: None,
            runaway: None,
            backquotes: 0,
            quotes: 0,
            discarding: 0,
            overrides: Vec::new(),
            pieces: Vec::new(),
            beginning: Vec::new(),
        }
    }

    pub fn run(&mut self) -> Option<Result<Value>> {
        let text = self.reader.text();
        let (mut previous, mut next_start) = (self.end..self.end, None);
        let outcome = loop {
            let (token, span) = lexer::next(text, self.end, &self.reader.preamble);
            self.cursor.advance(text, previous.end);
            let previous_line = self.cursor.line;
            self.cursor.advance(text, span.start);
            let fresh_line = self.cursor.line > previous_line || token == Token::End;
            match self.stack.last_mut() {
                None if token == Token::End => return None,
                None => self.start = Some(span.start),
                Some(top) if top.kind == Kind::Command && fresh_line => {
                    break Ok(Value::list(core::mem::take(&mut top.items)));
                }
                Some(top) if fresh_line && token != Token::Close => {
                    if self.outdent.is_none()
                        && (self.cursor.column <= top.place.column || token == Token::End)
                        && matches!(top.kind, Kind::List(_))
                    {
                        self.outdent = Some(Outdent {
                            open: top.start,
                            open_line: top.place.line + 1,
                            after: previous.clone(),
                            after_line: previous_line + 1,
                        });
                    }
                    let at_margin = token == Token::Open && self.cursor.column == 0;
                    if token == Token::End || (at_margin && self.must_end_before(span.start)) {
                        let cut = token == Token::End;
                        break Err(self.unclosed(next_start.filter(|_| cut)));
                    } else if at_margin {
                        next_start.get_or_insert(span.start);
                    }
                }
                Some(_) => {}
            }
            (self.end, previous) = (span.end, span.clone());
            if let Some(value) = self.accept(token, span) {
                break Ok(value);
            }
        };
        let outcome = self.error.take().map_or(outcome, Err);
        Some(outcome.map_err(|error| match self.runaway.take() {
            Some((cause, resume)) if self.resume.is_none_or(|earlier| resume <= earlier) => {
                self.resume = Some(resume);
                cause
            }
            _ => error,
        }))
    }

    /// Whether the `(` at `offset`, on the left margin, surely starts a new form.
    fn must_end_before(&self, offset: usize) -> bool {
        let simple = |at: usize| recovery::starts_simple_command(&self.reader.text[at..]);
        self.reader.rereading == 0
            || (self.quotes == 0 && self.start.is_some_and(simple) && simple(offset))
    }

    fn unclosed(&mut self, resume: Option<usize>) -> Error {
        self.resume = resume;
        let error = match &self.outdent {
            Some(outdent) => outdent.missing_parenthesis(self.reader.text()),
            None => Error::new("This form is not finished.")
                .spanning(self.start.unwrap_or(0)..resume.unwrap_or(self.end)),
        };
        // A fault in a later form is not this one's.
        let later = |span: &Span| resume.is_some_and(|resume| span.start >= resume);
        self.error.take_if(|first| first.span.as_ref().is_some_and(later));
        error
    }

    fn fail(&mut self, error: Error, span: Span) -> Value {
        if self.discarding == 0 {
            self.error.get_or_insert(error.spanning(span));
        }
        Value::Nil
    }

    /// Takes in one token. Returns the top-level form if that completes it.
    fn accept(&mut self, token: Token, span: Span) -> Option<Value> {
        let source = &self.reader.text[span.clone()];
        let value = match token {
            Token::Open => return self.open(Kind::List(None), span),
            Token::Prefix(prefix) => {
                self.nest(prefix, 1);
                let misuse = match prefix {
                    Prefix::Foreign => Some(atom::foreign(source)),
                    Prefix::Comma | Prefix::Splice if self.backquotes < 0 => Some(
                        Error::new("A comma belongs only inside a backquote.")
                            .help("Separate the items of a list with spaces alone."),
                    ),
                    Prefix::Backquote if self.backquotes > BACKQUOTE_LIMIT => {
                        Some(Error::new("Backquotes are nested more than 3 deep."))
                    }
                    _ => None,
                };
                misuse.map(|error| self.fail(error, span.clone()));
                return self.open(Kind::Prefix(prefix), span);
            }
            Token::Close => return self.close(span),
            Token::Dot => match self.stack.last_mut() {
                Some(Frame { kind: Kind::List(dot @ None), items, .. }) if !items.is_empty() => {
                    *dot = Some(items.len());
                    return None;
                }
                _ => self.fail(misplaced_dot(), span.clone()),
            },
            Token::String => {
                self.suspect(unclosed_string, &span, recovery::starts_simple_command);
                atom::string(source)
            }
            Token::UnclosedString | Token::UnclosedComment => {
                let error =
                    if token == Token::UnclosedString { unclosed_string } else { unclosed_comment };
                self.suspect(error, &span, |_| true);
                self.error.get_or_insert(error().spanning(span.start..span.start + 1));
                return Some(Value::Nil);
            }
            Token::Atom | Token::End => self.atom(source, &span),
        };
        if self.stack.is_empty() {
            match value.as_symbol().filter(|symbol| symbol.is_keyword()) {
                Some(name) if BARE_COMMANDS.contains(&name.name()) => {
                    return Some(Value::list([value]));
                }
                Some(_) => drop(self.open(Kind::Command, span.clone())),
                None if token == Token::Atom => self.refuse_prose(&span),
                None => {}
            }
        }
        self.complete(value, span)
    }

    fn atom(&mut self, source: &str, span: &Span) -> Value {
        let package = self.overrides.last().map_or(self.packages.current(), String::as_str);
        let key = mix_bytes(mix_bytes(0, package.as_bytes()), source.as_bytes());
        let mut pinned = self.reader.pinned.as_ref().map(|pinned| pinned.borrow_mut());
        if let Some((spelling, value)) = pinned.as_ref().and_then(|pinned| pinned.get(&key))
            && self.reader.text[spelling.clone()] == *source
        {
            return value.clone();
        }
        match atom::parse(source, self.packages, package) {
            Ok(value) => match (value.as_symbol(), &mut pinned) {
                (Some(symbol), Some(pinned)) => {
                    pinned.insert(key, (span.clone(), symbol.pinned().into()));
                    pinned[&key].1.clone()
                }
                _ => value,
            },
            Err(error) => self.fail(error, span.clone()),
        }
    }

    /// Makes one error, not one for each word, of a sentence outside a comment.
    fn refuse_prose(&mut self, first: &Span) {
        let text = self.reader.text();
        let is_word = |at: usize| {
            text[at..].starts_with(char::is_alphabetic)
                || FOREIGN_COMMENTS.iter().any(|mark| text[at..].starts_with(mark))
        };
        let (token, next) = lexer::next(text, first.end, &self.reader.preamble);
        let is_truth = ["t", "nil"].iter().any(|w| w.eq_ignore_ascii_case(&text[first.clone()]));
        if (self.error.is_some() || (is_word(first.start) && !is_truth))
            && matches!(token, Token::Atom | Token::Dot | Token::Prefix(_))
            && !text[first.end..next.start].contains('\n')
        {
            self.end = text[next.start..].find('\n').map_or(text.len(), |at| next.start + at);
            if is_word(first.start) {
                let error = Error::new("These words are outside any form.").help(
                    "If they are a comment, start the line with `;`. A call is written (f x y).",
                );
                self.error = Some(error.spanning(first.start..self.end));
            }
        }
    }

    /// Notes that the string or comment at `span` may lack its end, should the form go wrong.
    fn suspect(&mut self, error: fn() -> Error, span: &Span, is_start: fn(&str) -> bool) {
        if self.runaway.is_none() && self.error.is_none() && self.reader.rereading > 0 {
            let resume = recovery::next_start(self.reader.text(), span.clone(), is_start);
            self.runaway = resume.map(|at| (error().spanning(span.start..span.start + 1), at));
        }
    }

    fn nest(&mut self, prefix: Prefix, step: i8) {
        match prefix {
            Prefix::Backquote => self.backquotes += i32::from(step),
            Prefix::Comma | Prefix::Splice => self.backquotes -= i32::from(step),
            _ => {}
        }
        if matches!(prefix, Prefix::Quote | Prefix::Backquote) {
            self.quotes = self.quotes.saturating_add_signed(step.into());
        }
    }

    fn open(&mut self, kind: Kind, span: Span) -> Option<Value> {
        if self.stack.len() == NESTING_LIMIT {
            let error = Error::new("Lists are nested deeper than the limit of 2,000.")
                .help("Give the inner parts names with defconst or functions of their own.");
            self.error.get_or_insert(error.spanning(span.clone()));
            self.end = self.matching_end(span.end);
            return Some(Value::Nil);
        }
        let place = self.cursor.clone();
        self.stack.push(Frame { kind, start: span.start, place, items: Vec::new() });
        None
    }

    /// Where all the open lists end, found by counting alone.
    fn matching_end(&self, from: usize) -> usize {
        let text = self.reader.text();
        let mut depth = self.stack.iter().filter(|f| matches!(f.kind, Kind::List(_))).count();
        let mut position = from - usize::from(text[..from].ends_with('('));
        loop {
            let (token, span) = lexer::next(text, position, &self.reader.preamble);
            match token {
                Token::Open if recovery::starts_simple_command(&text[span.start..]) => {
                    return span.start.max(from);
                }
                Token::Open => depth += 1,
                Token::Close if depth > 1 => depth -= 1,
                Token::Close | Token::End => return span.end,
                Token::Atom | Token::String if depth == 0 => return span.end,
                _ => {}
            }
            position = span.end;
        }
    }

    fn close(&mut self, span: Span) -> Option<Value> {
        loop {
            let Some(Frame { kind, start, mut items, .. }) = self.stack.pop() else {
                let rest = &self.reader.text[span.start..];
                self.end = span.start + rest.len() - rest.trim_start_matches(')').len();
                let error = Error::new("This `)` has no `(` to match.").help(
                    "Remove it. If the form before it failed too, that one has a `)` too early.",
                );
                self.error.get_or_insert(error.spanning(span.start..self.end));
                return Some(Value::Nil);
            };
            match kind {
                Kind::List(dot) => {
                    let tail = match dot {
                        None => Value::Nil,
                        Some(before) if before + 1 == items.len() => {
                            items.pop().unwrap_or_default()
                        }
                        Some(_) => self.fail(misplaced_dot(), start..span.end),
                    };
                    let list = items.into_iter().rfold(tail, |rest, item| Value::cons(item, rest));
                    return self.complete(list, start..span.end);
                }
                Kind::Prefix(prefix) => {
                    self.nest(prefix, -1);
                    let error = Error::new("A form must follow this mark.");
                    self.error.get_or_insert(error.spanning(start..span.start));
                }
                Kind::Command => {}
            }
        }
    }

    /// Hands a finished form to whatever is waiting for it.
    fn complete(&mut self, mut value: Value, mut span: Span) -> Option<Value> {
        loop {
            if matches!(value, Value::Cons(_) | Value::Symbol(_) | Value::String(_)) {
                self.pieces.push((value.clone(), span.clone()));
            }
            let outermost = self.stack.len() == 1;
            let Some(top) = self.stack.last_mut() else { return Some(value) };
            let prefix = match top.kind {
                Kind::Prefix(Prefix::Feature(wanted)) if top.items.is_empty() => {
                    let discard = has_feature(&value, 8) != wanted;
                    self.discarding += usize::from(discard);
                    top.items.push(discard.into());
                    return None;
                }
                Kind::Prefix(Prefix::Package) if top.items.is_empty() => {
                    let name = value.as_symbol().map(|symbol| symbol.name().into());
                    self.overrides.push(name.unwrap_or_else(|| self.packages.current().into()));
                    top.items.push(value);
                    return None;
                }
                Kind::Prefix(prefix) => prefix,
                Kind::List(_) | Kind::Command => {
                    if outermost && self.beginning.len() < 2 {
                        self.beginning.push(value.clone());
                    }
                    top.items.push(value);
                    return None;
                }
            };
            span.start = top.start;
            let discard = top.items.first() == Some(&Value::T);
            self.stack.pop();
            self.nest(prefix, -1);
            let applied = match prefix {
                Prefix::Feature(_) if discard => {
                    self.discarding -= 1;
                    return self.error.as_ref().filter(|_| self.stack.is_empty()).map(|_| value);
                }
                Prefix::Package => {
                    self.overrides.pop();
                    Ok(value)
                }
                _ if self.error.is_some() || self.discarding > 0 => Ok(value),
                Prefix::Quote => Ok(Value::list([symbol("QUOTE").into(), value])),
                Prefix::Backquote => backquote::expand(&value),
                Prefix::Comma | Prefix::Splice => {
                    Ok(backquote::comma(value, prefix == Prefix::Splice))
                }
                Prefix::Complex => complex(&value),
                Prefix::Feature(_) | Prefix::Foreign => Ok(value),
            };
            value = applied.unwrap_or_else(|error| self.fail(error, span.clone()));
        }
    }
}

fn has_feature(test: &Value, depth: u8) -> bool {
    let holds = |test| depth > 0 && has_feature(test, depth - 1);
    match test.car().as_symbol().map(|head| head.name()) {
        Some("AND") => test.cdr().iter().all(holds),
        Some("OR") => test.cdr().iter().any(holds),
        Some("NOT") => !holds(test.cdr().car()),
        _ => test.as_symbol().is_some_and(|feature| FEATURES.contains(&feature.name())),
    }
}

fn complex(parts: &Value) -> Result<Value> {
    let numbers: Option<Vec<_>> = parts.iter().map(Value::as_rational).collect();
    match numbers.as_deref().filter(|_| parts.is_true_list()) {
        Some([real, imaginary]) if imaginary.is_zero() => Ok(real.clone().into()),
        Some([real, imaginary]) => {
            Ok(Value::Number(Rc::new(Number::Complex(real.clone(), imaginary.clone()))))
        }
        _ => Err(Error::new(format!("`#c{}` is not a complex number.", super::show(parts)))
            .help("Write two rational numbers, as in #c(1 1/2).")),
    }
}

fn misplaced_dot() -> Error {
    Error::new("This dot is out of place.")
        .help("A dot comes before the last item of a list, as in (a . b) or (a b . c).")
}

fn unclosed_string() -> Error {
    Error::new("This string is never closed.").help("Add the `\"` that ends it.")
}

fn unclosed_comment() -> Error {
    Error::new("This `#|` comment is never closed.").help("Add the `|#` that ends it.")
}
