//! Values on one line. Output is cut at a limit, since a shared value can be exponentially long.

use super::{Packages, atom, lexer};
use crate::value::{Number, Symbol, Value};
use alloc::{format, string::String, vec::Vec};
use core::fmt;

#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    pub lower_case: bool,
    /// Decides which symbols need a package prefix. Without it none gets one.
    pub packages: Option<&'a Packages>,
    /// The length after which `...` stands for the rest.
    pub limit: usize,
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&Style::ACL2.render(self))
    }
}

/// A value as a message quotes it: short, and in lower case.
pub fn show(value: &Value) -> String {
    Style::STUDENT.render(value)
}

/// The start of a token that may be too long to quote.
pub(super) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.into(),
    }
}

/// The `x` of `(quote x)`.
pub(super) fn quoted(value: &Value) -> Option<&Value> {
    let head = value.car().as_symbol()?;
    let (datum, rest) = value.cdr().as_cons()?;
    (head.name() == "QUOTE" && head.package() == "COMMON-LISP" && rest.is_nil()).then_some(datum)
}

impl Style<'_> {
    pub const ACL2: Self = Style { lower_case: false, packages: None, limit: 1 << 20 };
    pub const STUDENT: Self = Style { lower_case: true, packages: None, limit: 240 };

    pub fn render(&self, value: &Value) -> String {
        let mut out = String::new();
        // What is left of each open list.
        let mut open: Vec<&Value> = Vec::new();
        let mut next = Some(value);
        while let Some(value) = next.take() {
            if out.len() > self.limit {
                out.push_str("...");
                out.extend(open.iter().map(|_| ')'));
            } else if let Some(datum) = quoted(value) {
                out.push('\'');
                next = Some(datum);
            } else if let Some((first, rest)) = value.as_cons() {
                out.push('(');
                open.push(rest);
                next = Some(first);
            } else {
                self.atom(value, &mut out);
                while let Some(rest) = open.pop() {
                    if rest.is_nil() {
                        out.push(')');
                        continue;
                    }
                    out.push_str(if rest.as_cons().is_some() { " " } else { " . " });
                    open.push(rest.cdr());
                    next = Some(rest.as_cons().map_or(rest, |(first, _)| first));
                    break;
                }
            }
        }
        out
    }

    fn atom(&self, value: &Value, out: &mut String) {
        let start = out.len();
        match value {
            Value::Nil => self.name("NIL", out),
            Value::T => self.name("T", out),
            Value::Small(small) => out.push_str(&format!("{small}")),
            Value::Number(number) => out.push_str(&match &**number {
                Number::Rational(rational) => format!("{rational}"),
                Number::Complex(real, imaginary) => {
                    format!("#{}({real} {imaginary})", if self.lower_case { 'c' } else { 'C' })
                }
            }),
            Value::Character(code) => {
                out.push_str("#\\");
                match atom::CHARACTER_NAMES.iter().find(|(_, named)| named == code) {
                    Some((name, _)) => out.push_str(name),
                    None => out.push(char::from(*code)),
                }
            }
            Value::String(bytes) => {
                escape(bytes.iter().take(self.limit + 1).map(|&byte| char::from(byte)), '"', out);
            }
            Value::Symbol(symbol) => self.symbol(symbol, out),
            Value::Cons(_) => {}
        }
        if let Some((end, _)) = out[start..].char_indices().nth(self.limit) {
            out.truncate(start + end);
            out.push_str("...");
        }
    }

    fn symbol(&self, symbol: &Symbol, out: &mut String) {
        if symbol.is_keyword() {
            out.push(':');
        } else if self.packages.is_some_and(|packages| !packages.is_visible(symbol)) {
            self.name(symbol.package(), out);
            out.push_str("::");
        }
        self.name(symbol.name(), out);
    }

    fn name(&self, name: &str, out: &mut String) {
        let plain = |c: char| {
            c.is_ascii_graphic()
                && !c.is_ascii_lowercase()
                && !lexer::is_delimiter(c)
                && !matches!(c, ':' | '|' | '\\' | '#')
        };
        if !name.chars().all(plain) || name.chars().all(|c| c == '.') || atom::looks_numeric(name) {
            escape(name.chars(), '|', out);
        } else if self.lower_case {
            out.extend(name.chars().map(|c| c.to_ascii_lowercase()));
        } else {
            out.push_str(name);
        }
    }
}

fn escape(text: impl Iterator<Item = char>, mark: char, out: &mut String) {
    out.push(mark);
    for c in text {
        // The reader takes a `(` at the start of a line as proof that a bar was never closed.
        if c == mark || c == '\\' || (c == '(' && mark == '|' && out.ends_with(['\n', '\r'])) {
            out.push('\\');
        }
        out.push(c);
    }
    out.push(mark);
}
