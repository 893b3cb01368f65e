//! From the reader's byte offsets to the lines, columns and offsets that an editor uses.

use super::wire::{FormResult, Span};
use core::ops::Range;

/// A point in a text. Moving it costs only the distance moved.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    byte: usize,
    offset: u32,
    line: u32,
    column: u32,
}

impl Place {
    pub const START: Place = Place { byte: 0, offset: 0, line: 1, column: 1 };

    #[must_use]
    pub fn moved_to(self, text: &str, byte: usize) -> Place {
        let mut place = if byte < self.byte { Place::START } else { self };
        for character in text.get(place.byte..byte).unwrap_or_default().chars() {
            place.byte += character.len_utf8();
            place.offset += character.len_utf16() as u32;
            place.column += 1;
            if character == '\n' {
                (place.line, place.column) = (place.line + 1, 1);
            }
        }
        place
    }

    pub fn span(self, text: &str, bytes: &Range<usize>) -> Span {
        let from = self.moved_to(text, bytes.start);
        let to = from.moved_to(text, bytes.end).offset;
        Span { from: from.offset, to, line: from.line, column: from.column }
    }
}

impl FormResult {
    /// The same result for a form that an edit has pushed to `span`.
    pub(crate) fn moved_to(&self, span: Span) -> FormResult {
        let (mut result, old) = (self.clone(), self.span);
        let suggested = result.suggestions.iter_mut().map(|suggestion| &mut suggestion.span);
        for part in suggested.chain(&mut result.error_span) {
            if part.line == old.line {
                part.column = (part.column + span.column).saturating_sub(old.column);
            }
            part.line = (part.line + span.line).saturating_sub(old.line);
            part.from = (part.from + span.from).saturating_sub(old.from);
            part.to = (part.to + span.from).saturating_sub(old.from);
        }
        (result.span, result.row.line) = (span, span.line);
        result
    }
}
