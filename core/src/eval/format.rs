//! The tilde directives of ACL2's `fmt`, as `cw` and `er` use them.

use crate::value::Value;
use alloc::{string::String, string::ToString, vec::Vec};

const LENGTH_LIMIT: usize = 1 << 18;
const DEPTH_LIMIT: usize = 32;
/// Messages may share their parts, so depth alone does not bound the work.
const DIRECTIVE_LIMIT: usize = 100_000;

const NUMBER_WORDS: [&str; 14] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve", "thirteen",
];

/// Fills in `text` from `bindings`, an alist keyed by characters.
pub fn format(text: &Value, bindings: &Value) -> String {
    let mut formatter = Formatter { out: String::new(), scopes: Vec::new(), directives: 0 };
    formatter.scopes.push(bindings);
    formatter.message(text);
    formatter.out
}

struct Formatter<'a> {
    out: String,
    scopes: Vec<&'a Value>,
    directives: usize,
}

impl<'a> Formatter<'a> {
    /// A string, or a string consed onto further bindings, as `msg` makes.
    fn message(&mut self, message: &'a Value) {
        match message.as_string().or(message.car().as_string()) {
            Some(text) => self.nested(text, message.cdr()),
            None => self.out += &message.to_string(),
        }
    }

    fn nested(&mut self, mut text: &'a [u8], bindings: &'a Value) {
        self.scopes.push(bindings);
        while let Some(byte) = next(&mut text)
            && self.has_room()
        {
            if byte == b'~' {
                self.directive(&mut text);
            } else {
                self.out.push(byte.into());
            }
        }
        self.scopes.pop();
    }

    fn has_room(&self) -> bool {
        self.out.len() < LENGTH_LIMIT
            && self.scopes.len() < DEPTH_LIMIT
            && self.directives < DIRECTIVE_LIMIT
    }

    fn directive(&mut self, text: &mut &'a [u8]) {
        self.directives += 1;
        match next(text) {
            Some(b'%') => self.out.push('\n'),
            Some(b'|') if self.column() > 0 => self.out.push('\n'),
            Some(b'|' | b'-') => {}
            Some(b'\n') => *text = text.trim_ascii_start(),
            Some(byte @ (b'~' | b' ')) => self.out.push(byte.into()),
            Some(byte) if b"xXyYpPqQfFsS@&vnNtc_#".contains(&byte) => {
                let value = self.lookup(next(text));
                if byte.is_ascii_uppercase() && b"XYPQ".contains(&byte) {
                    next(text);
                }
                self.argument(byte.to_ascii_lowercase(), value, text);
            }
            other => self.out.extend([b'~'].into_iter().chain(other).map(char::from)),
        }
    }

    fn argument(&mut self, directive: u8, value: &'a Value, text: &mut &'a [u8]) {
        match (directive, value) {
            (b'@', _) => self.message(value),
            (b's', Value::String(bytes)) => self.out.extend(bytes.iter().copied().map(char::from)),
            (b'&', _) => self.list(value, " and "),
            (b'v', _) => self.list(value, " or "),
            (b'n', Value::Small(small @ 0..=13)) => self.out += NUMBER_WORDS[*small as usize],
            (b'_', _) => self.spaces(width(value)),
            (b't', _) => self.spaces(width(value).saturating_sub(self.column())),
            (b'c', _) => {
                let digits = value.car().to_string();
                self.spaces(width(value.cdr()).saturating_sub(digits.len()));
                self.out += &digits;
            }
            (b'#', _) => {
                let index =
                    if value.is_number() { width(value) } else { value.cdr().is_cons().into() };
                if let Some(chosen) = alternatives(text).get(index) {
                    self.nested(chosen, &Value::Nil);
                }
            }
            _ => {
                self.out += &value.to_string();
                if matches!(directive, b'y' | b'q') {
                    self.out.push('\n');
                }
            }
        }
    }

    fn lookup(&self, key: Option<u8>) -> &'a Value {
        let mut pairs = self.scopes.iter().rev().flat_map(|scope| scope.iter());
        let found = pairs.find(|pair| Some(pair.car()) == key.map(Value::Character).as_ref());
        found.map_or(&Value::Nil, Value::cdr)
    }

    fn list(&mut self, mut items: &Value, conjunction: &str) {
        while let Some((item, rest)) = items.as_cons()
            && self.has_room()
        {
            self.out += &item.to_string();
            if rest.is_cons() {
                self.out += if rest.cdr().is_cons() { ", " } else { conjunction };
            }
            items = rest;
        }
    }

    fn column(&self) -> usize {
        self.out.chars().rev().take_while(|&c| c != '\n').take(1000).count()
    }

    fn spaces(&mut self, count: usize) {
        self.out.extend(core::iter::repeat_n(' ', count));
    }
}

fn next(text: &mut &[u8]) -> Option<u8> {
    text.split_off_first().copied()
}

fn width(value: &Value) -> usize {
    value.as_small().map_or(0, |small| small.clamp(0, 1000) as usize)
}

/// Takes `~[a~/b~]` off the front of `text`.
fn alternatives<'a>(text: &mut &'a [u8]) -> Vec<&'a [u8]> {
    let (whole, mut found) = (*text, Vec::new());
    let (mut depth, mut start) = (0, 0);
    while let Some(byte) = next(text) {
        let directive = if byte == b'~' { next(text) } else { None };
        let end = whole.len() - text.len();
        if depth == 1 && matches!(directive, Some(b'/' | b']')) {
            found.push(&whole[start..end - 2]);
            start = end;
        }
        match directive {
            Some(b'[') if depth == 0 => (depth, start) = (1, end),
            Some(b'[') => depth += 1,
            Some(b']') if depth <= 1 => break,
            Some(b']') => depth -= 1,
            _ => {}
        }
    }
    found
}
