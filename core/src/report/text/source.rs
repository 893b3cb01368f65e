//! Quoting the user's text.

use crate::report::wire::Span;
use alloc::{format, string::String, vec::Vec};

/// The text that results point into.
pub struct Source<'a>(Vec<&'a str>);

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Source(text.lines().flat_map(|line| line.split('\r')).collect())
    }

    /// The first line of `span` with its number, and the carets that go under it.
    pub(super) fn excerpt(&self, span: Span) -> Option<[String; 3]> {
        const MARGIN: usize = 40;
        const WIDTH: usize = 100;
        let line = self.0.get((span.line as usize).checked_sub(1)?)?;
        let before = (span.column as usize).saturating_sub(1);
        let skipped = if before + MARGIN > WIDTH { before - MARGIN } else { 0 };
        let shown = line.chars().skip(skipped).take(WIDTH);
        let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
        let room = shown.trim_end().chars().count().saturating_sub(before - skipped);
        let carets = "^".repeat((span.to.saturating_sub(span.from) as usize).min(room).max(1));
        let number = format!("{}", span.line);
        let gutter = format!("{} | {}", " ".repeat(number.len()), " ".repeat(before - skipped));
        Some([format!("{number} | {}", shown.trim_end()), gutter, carets])
    }

    /// The beginning of a form on one line, without its comments.
    pub(super) fn outline(&self, span: Span, width: usize) -> String {
        let lines = self.0.iter().skip((span.line as usize).saturating_sub(1));
        let characters = lines.flat_map(|line| line.chars().chain(['\n']));
        let (mut outline, mut length, mut depth) = (String::new(), 0, 0_usize);
        let (mut in_string, mut in_comment, mut is_escaped) = (false, false, false);
        let skipped = (span.column as usize).saturating_sub(1);
        for character in characters.skip(skipped).take(span.to.saturating_sub(span.from) as usize) {
            let is_plain = !core::mem::take(&mut is_escaped) && !in_comment;
            match character {
                '\n' => in_comment = false,
                '\\' if is_plain => is_escaped = true,
                '"' if is_plain => in_string = !in_string,
                ';' if is_plain && !in_string => in_comment = true,
                '(' if is_plain && !in_string => depth += 1,
                _ => {}
            }
            let is_space = character.is_whitespace();
            if !(in_comment || is_space && outline.ends_with(' ')) {
                outline.push(if is_space { ' ' } else { character });
                length += 1;
            }
            // The span counts both halves of a CRLF, so it may reach past the form's end here.
            let closes = character == ')' && is_plain && !in_string;
            depth = depth.saturating_sub(closes.into());
            if length > width + 1 || closes && depth == 0 {
                break;
            }
        }
        shortened(outline.trim_end(), width)
    }
}

/// At most `width` characters, cut between words where it can be.
pub fn shortened(text: &str, width: usize) -> String {
    if text.chars().nth(width).is_none() {
        return text.into();
    }
    let start: String = text.chars().take(width.saturating_sub(3)).collect();
    let end = start.rfind(' ').filter(|&at| 2 * at > start.len()).map_or(start.len(), |at| at + 1);
    format!("{}...", &start[..end])
}
