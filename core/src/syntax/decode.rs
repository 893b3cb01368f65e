//! Files as people save them, turned into text with plain line feeds.

use super::{Error, Result};
use alloc::{string::String, vec::Vec};

/// The most bytes of source that one file may hold.
pub const SOURCE_LIMIT: usize = 8 << 20;

/// Windows-1252 differs from Latin-1 in the codes from 128 to 159.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > SOURCE_LIMIT {
        return Err(too_large());
    }
    let text = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => eight_bit(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => eight_bit(bytes),
    };
    if text.contains('\0') || text.starts_with("{\\rtf") || text.starts_with("%PDF-") {
        return Err(Error::new("This file is not plain text.")
            .help("Save it as text (UTF-8) from a code editor, not from a word processor.")
            .spanning(0..0));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

pub(super) fn too_large() -> Error {
    Error::new("This file is larger than the limit of 8 MB.")
        .help("Split it into smaller files.")
        .spanning(0..0)
}

/// Text pasted together from several sources can mix the two encodings, so each byte that is not
/// UTF-8 falls back on its own.
fn eight_bit(bytes: &[u8]) -> String {
    let windows: Vec<char> = WINDOWS_1252.chars().collect();
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            128..160 => windows[usize::from(byte - 128)],
            _ => char::from(byte),
        }));
    }
    text
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    char::decode_utf16(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}
