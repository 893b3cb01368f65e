//! Colour. It only stresses what the words say too.

use crate::report::wire::Verdict;
use alloc::{format, string::String};

#[derive(Clone, Copy)]
pub struct Style {
    pub colour: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Tone {
    Plain,
    Strong,
    Faint,
    Advice,
    Of(Verdict),
}

impl Style {
    pub const PLAIN: Style = Style { colour: false };

    pub(super) fn paint(self, tone: Tone, text: &str) -> String {
        let text = printable(text);
        let code = match tone {
            _ if !self.colour => return text,
            Tone::Plain => return text,
            Tone::Strong => "1",
            Tone::Faint => "2",
            Tone::Advice | Tone::Of(Verdict::Passed | Verdict::Value) => "36",
            Tone::Of(Verdict::Admitted | Verdict::Proved) => "32",
            Tone::Of(Verdict::Unknown | Verdict::Timeout) => "1;33",
            Tone::Of(Verdict::Falsified | Verdict::Error) => "1;31",
        };
        format!("\x1b[{code}m{text}\x1b[0m")
    }
}

/// A string in someone else's file must not be able to drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}
