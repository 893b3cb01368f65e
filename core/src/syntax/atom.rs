//! The meaning of a token: a number, character, string or symbol, or a reason why it is none.

use super::{Error, Packages, Result, print::excerpt};
use crate::value::{Integer, Rational, Value};
use alloc::{format, rc::Rc, string::String, vec::Vec};
use dashu_int::UBig;

pub(super) const CHARACTER_NAMES: [(&str, u8); 6] =
    [("Space", 32), ("Tab", 9), ("Newline", 10), ("Page", 12), ("Rubout", 127), ("Return", 13)];

const DIGIT_LIMIT: usize = 1_000_000;

pub(super) fn parse(token: &str, packages: &Packages, package: &str) -> Result<Value> {
    if let Some(name) = token.strip_prefix("#\\") {
        character(name)
    } else if token.starts_with('#') {
        sharp(token)
    } else if let Some(number) = rational(integer_dot(token), 10) {
        number
    } else if is_float(token) {
        Err(float(token))
    } else {
        symbol(token, packages, package)
    }
}

/// ACL2 has 256 characters. One beyond them stands for its bytes in UTF-8, as it does in ACL2.
pub(super) fn string(token: &str) -> Value {
    let mut bytes = Vec::with_capacity(token.len());
    let mut characters = token[1..token.len() - 1].chars().peekable();
    while let Some(mut c) = characters.next() {
        if c == '\\' || (c == '\r' && characters.peek() == Some(&'\n')) {
            c = characters.next().unwrap_or(c);
        }
        match u8::try_from(c) {
            Ok(byte) => bytes.push(byte),
            Err(_) => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    Value::String(Rc::new(bytes))
}

/// Whether a symbol of this name needs bars, as what Common Lisp calls a potential number.
pub(super) fn looks_numeric(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_digit() || "+-.^_".contains(c))
        && !name.ends_with(['+', '-'])
        && name.contains(|c: char| c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "+-./^_".contains(c))
        && !name.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic))
}

fn character(name: &str) -> Result<Value> {
    let mut characters = name.chars();
    let code = match (characters.next(), characters.next()) {
        (Some(c), None) => u8::try_from(c).ok(),
        _ => CHARACTER_NAMES.iter().find(|n| n.0.eq_ignore_ascii_case(name)).map(|n| n.1),
    };
    code.map(Value::Character).ok_or_else(|| {
        Error::new(format!("`#\\{}` is not one of ACL2's characters.", excerpt(name))).help(
            "Write one character after `#\\`, or one of the names Space, Tab, Newline, Page, \
             Rubout and Return. Longer text goes in double quotes.",
        )
    })
}

fn sharp(token: &str) -> Result<Value> {
    let body = token[1..].to_ascii_lowercase();
    let body = match body.strip_prefix('u') {
        Some(rest) if rest.starts_with(['b', 'o', 'x']) => rest.replace('_', ""),
        Some(rest) => format!("10r{}", rest.replace('_', "")),
        None => body,
    };
    let number = match body.split_at_checked(1) {
        Some(("b", digits)) => rational(digits, 2),
        Some(("o", digits)) => rational(digits, 8),
        Some(("x", digits)) => rational(digits, 16),
        _ => body.split_once('r').and_then(|(radix, digits)| {
            rational(digits, radix.parse().ok().filter(|radix| (2..=36).contains(radix))?)
        }),
    };
    number.unwrap_or_else(|| Err(foreign(token)))
}

/// Explains syntax that belongs to another Lisp, or to a word processor.
pub(super) fn foreign(token: &str) -> Error {
    if let Some(error) = token.chars().find_map(typographic) {
        return error;
    }
    let lower = token.to_ascii_lowercase();
    let label = lower.trim_start_matches('#').trim_start_matches(|c: char| c.is_ascii_digit());
    let help = match lower.as_str() {
        "#t" | "#f" | "#true" | "#false" => "True is written `t`, and false `nil`.",
        "#'" => "Functions are not values in ACL2, so they cannot be passed as arguments.",
        "#." => "Nothing is evaluated while a file is read. Use the constant without `#.`.",
        "#;" => "Comment a form out by putting it between `#|` and `|#`.",
        "#" => "There are no vectors. Use a list, such as '(1 2 3).",
        "#reader" | "#lang" => "This file is written in a Racket language, not in ACL2.",
        _ if label.starts_with(['=', '#']) => {
            "Labels can make circular lists, which ACL2 does not have. Name a shared value with \
             let or defconst."
        }
        _ if label.starts_with(['b', 'o', 'x', 'r']) => "Check the digits of this number.",
        _ => "A comment starts with `;`, or sits between `#|` and `|#`.",
    };
    Error::new(format!("`{}` is not ACL2 syntax.", excerpt(token))).help(help)
}

fn typographic(c: char) -> Option<Error> {
    let (kind, plain) = match c {
        '“' | '”' | '„' => ("a smart quote", "\""),
        '‘' | '’' | '´' | '′' => ("a smart quote", "'"),
        '–' | '—' | '−' | '‐' | '‑' => ("a typographic dash", "-"),
        '∗' | '×' => ("a typographic sign", "*"),
        '≤' => ("a typographic sign", "<="),
        '≥' => ("a typographic sign", ">="),
        '≠' => ("a typographic sign", "!="),
        '⇒' | '→' => ("a typographic sign", "=>"),
        '∧' | 'ˆ' => ("a typographic sign", "^"),
        '∨' => ("a typographic sign", "v"),
        '¬' => ("a typographic sign", "!"),
        _ => return None,
    };
    let message = format!("`{c}` is {kind}, probably pasted from a word processor or a PDF.");
    Some(Error::new(message).help(format!("Type a plain `{plain}` in its place.")))
}

/// In Common Lisp `12.` is the integer 12.
fn integer_dot(token: &str) -> &str {
    token.strip_suffix('.').filter(|digits| !digits.contains('/')).unwrap_or(token)
}

fn rational(token: &str, radix: u32) -> Option<Result<Value>> {
    let unsigned = token.strip_prefix(['+', '-']).unwrap_or(token);
    let (top, bottom) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
    if [top, bottom].iter().any(|part| part.is_empty() || !part.chars().all(|c| c.is_digit(radix)))
    {
        return None;
    }
    if let Ok(small) = i64::from_str_radix(token, radix) {
        return Some(Ok(small.into()));
    }
    // Reducing a ratio takes quadratic time.
    if top.len() > DIGIT_LIMIT || bottom.len() > DIGIT_LIMIT / 100 {
        return Some(Err(Error::new("This number has too many digits.")
            .help("The limit is 1,000,000 digits, and 10,000 in a denominator.")));
    }
    let top = Integer::from(UBig::from_str_radix(top, radix).ok()?);
    let bottom = UBig::from_str_radix(bottom, radix).ok()?;
    if bottom.is_zero() {
        let message = format!("`{}` is not a number: its denominator is zero.", excerpt(token));
        return Some(Err(Error::new(message)));
    }
    Some(Ok(Rational::from_parts(if token.starts_with('-') { -top } else { top }, bottom).into()))
}

fn is_float(token: &str) -> bool {
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = token.strip_prefix(['+', '-']).unwrap_or(token);
    let (mantissa, exponent) =
        unsigned.split_once(|c| "edfslEDFSL".contains(c)).unwrap_or((unsigned, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    whole.len() + fraction.len() > 0
        && !exponent.is_empty()
        && [whole, fraction, exponent].into_iter().all(digits)
}

fn float(token: &str) -> Error {
    let exact = token.split_once('.').filter(|_| token.len() < 40).and_then(|(whole, fraction)| {
        rational(&format!("{whole}{fraction}/1{}", "0".repeat(fraction.len())), 10)?.ok()
    });
    let message = "is a floating-point number, and ACL2 has only exact ones.";
    Error::new(format!("`{}` {message}", excerpt(token))).help(match exact {
        Some(exact) => format!("Write it as {exact}."),
        None => "Write an integer, or a ratio such as 5/2.".into(),
    })
}

fn symbol(token: &str, packages: &Packages, package: &str) -> Result<Value> {
    if token.chars().all(|c| matches!(c, '.' | '…')) {
        return Err(Error::new(format!("`{}` is a placeholder, not code.", excerpt(token)))
            .help("Replace it with your own code, or comment the form out until you get to it."));
    }
    // The pieces between unescaped colons.
    let mut pieces = Vec::from([String::new()]);
    let (mut characters, mut barred) = (token.chars(), false);
    while let Some(c) = characters.next() {
        let c = match c {
            '|' => {
                barred = !barred;
                continue;
            }
            ':' if !barred => {
                pieces.push(String::new());
                continue;
            }
            '\\' => characters.next().unwrap_or(c),
            _ if barred => c,
            _ => typographic(c).map_or(Ok(c.to_ascii_uppercase()), Err)?,
        };
        if u8::try_from(c).is_err() || (c.is_control() && !barred) {
            let message = format!("A name cannot hold the character U+{:04X}.", u32::from(c));
            return Err(Error::new(message).help("Use plain letters, digits and punctuation."));
        }
        pieces.last_mut().into_iter().for_each(|piece| piece.push(c));
    }
    if barred {
        return Err(match token.starts_with("|#") {
            true => Error::new("This `|#` ends a comment that never began.")
                .help("Remove it, or put `#|` where the comment should begin."),
            false => Error::new("This `|` is never closed.")
                .help("Bars go in pairs around a name. For \"or\", write (or a b)."),
        });
    }
    match &pieces[..] {
        [name] => Ok(packages.intern(package, name)),
        [home, name] if home.is_empty() && token != ":" => Ok(packages.intern("KEYWORD", name)),
        [home, gap, name] if !home.is_empty() && gap.is_empty() && !token.ends_with("::") => {
            Ok(packages.intern(home, name))
        }
        _ => Err(Error::new(format!("The colon in `{}` is out of place.", excerpt(token))).help(
            "A type or an option has a space before its colon and none after, as in `(x :nat)`. \
             A package prefix has two colons, as in `acl2::x`.",
        )),
    }
}
