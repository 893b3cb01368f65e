//! Finds where tokens begin and end. What an atom means is decided in `atom`.

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Open,
    Close,
    Dot,
    Prefix(Prefix),
    Atom,
    String,
    UnclosedString,
    UnclosedComment,
    End,
}

/// A mark that applies to the form after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prefix {
    Quote,
    Backquote,
    Comma,
    Splice,
    Complex,
    /// `#+` if true, `#-` if false.
    Feature(bool),
    Package,
    /// Common Lisp or Racket syntax that ACL2 lacks.
    Foreign,
}

/// Word processors and web pages leave these behind, and they look like nothing at all.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{1a}')
}

pub(super) fn is_delimiter(c: char) -> bool {
    is_blank(c) || matches!(c, '(' | ')' | '\'' | '`' | ',' | '"' | ';')
}

/// The first token at or after `start`, skipping comments and the editor's preamble.
pub(super) fn next(text: &str, mut start: usize, preamble: &Span) -> (Token, Span) {
    loop {
        let rest = text[start..].trim_start_matches(is_blank);
        start = text.len() - rest.len();
        if preamble.contains(&start) {
            start = preamble.end;
        } else if rest.starts_with(';') {
            start += rest.find('\n').unwrap_or(rest.len());
        } else if rest.starts_with("#|") {
            match block_comment(rest.as_bytes()) {
                Some(length) => start += length,
                None => return (Token::UnclosedComment, start..text.len()),
            }
        } else {
            let (token, length) = token(rest);
            return (token, start..start + length);
        }
    }
}

fn token(text: &str) -> (Token, usize) {
    let prefix = |prefix, length| (Token::Prefix(prefix), length);
    match text.as_bytes() {
        [] => (Token::End, 0),
        [b'(', ..] => (Token::Open, 1),
        [b')', ..] => (Token::Close, 1),
        [b'\'', ..] => prefix(Prefix::Quote, 1),
        [b'`', ..] => prefix(Prefix::Backquote, 1),
        [b',', b'@', ..] => prefix(Prefix::Splice, 2),
        [b',', ..] => prefix(Prefix::Comma, 1),
        [b'"', ..] => match closing(text, '"') {
            Some(length) => (Token::String, length),
            None => (Token::UnclosedString, text.len()),
        },
        [b'#', b'c' | b'C', b'(' | b' ', ..] => prefix(Prefix::Complex, 2),
        [b'#', sign @ (b'+' | b'-'), ..] => prefix(Prefix::Feature(*sign == b'+'), 2),
        [b'#', b'!', ..] => prefix(Prefix::Package, 2),
        [b'#', b'\'' | b'.' | b';', ..] => prefix(Prefix::Foreign, 2),
        [b'#', b'\\', ..] => {
            let first = 2 + text[2..].chars().next().map_or(0, char::len_utf8);
            (Token::Atom, first + word(&text[first..]))
        }
        [b'#', ..] if text[word(text)..].starts_with('(') => prefix(Prefix::Foreign, word(text)),
        _ if text.starts_with(['‘', '’', '´']) && text[word(text)..].starts_with('(') => {
            prefix(Prefix::Foreign, word(text))
        }
        _ if text.starts_with('“') => {
            let end = text.char_indices().take(200).find(|(_, c)| matches!(c, '”' | '"' | '\n'));
            let end = end.filter(|(_, c)| *c != '\n').map(|(at, c)| at + c.len_utf8());
            (Token::Atom, end.unwrap_or_else(|| word(text)))
        }
        _ => match word(text) {
            1 if text.starts_with('.') => (Token::Dot, 1),
            length => (Token::Atom, length),
        },
    }
}

/// The length of the symbol or number at the start of `text`.
fn word(text: &str) -> usize {
    let mut at = 0;
    while let Some(c) = text[at..].chars().next().filter(|c| !is_delimiter(*c)) {
        at += match c {
            '\\' => 1 + text[at + 1..].chars().next().map_or(0, char::len_utf8),
            // A stray bar must not swallow the forms after it.
            '|' => closing(&text[at..], '|')
                .filter(|&n| !text[at..at + n].contains("\n("))
                .unwrap_or(1),
            _ => c.len_utf8(),
        };
    }
    at
}

/// The length of `text` up to and including the `mark` that closes its first character.
fn closing(text: &str, mark: char) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    while let Some((at, c)) = characters.next() {
        if c == mark {
            return Some(at + 1);
        } else if c == '\\' {
            characters.next();
        }
    }
    None
}

fn block_comment(bytes: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 {
        match bytes.get(at..at + 2)? {
            b"#|" => (at, depth) = (at + 2, depth + 1),
            b"|#" => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    Some(at)
}
