//! A sentence or two on each built-in name that a course uses, for `:doc` and for hover text.

/// One topic a line: the names that share it, then how it is written, then what it does. An
/// indented line below it is an example.
const TOPICS: &str = include_str!("topics.txt");

#[derive(Clone, Copy)]
pub struct Topic {
    names: &'static str,
    pub usage: &'static str,
    pub text: &'static str,
    pub example: Option<&'static str>,
}

impl Topic {
    /// In lower case.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.names.split(' ')
    }
}

pub fn all() -> impl Iterator<Item = Topic> {
    let mut lines = TOPICS.lines().peekable();
    core::iter::from_fn(move || {
        let (names, rest) = lines.next()?.split_once(" | ")?;
        let (usage, text) = rest.split_once(" | ")?;
        let example = lines.next_if(|line| line.starts_with(' ')).map(str::trim);
        Some(Topic { names, usage, text, example })
    })
}

pub fn topic(name: &str) -> Option<Topic> {
    all().find(|topic| topic.names().any(|each| each.eq_ignore_ascii_case(name)))
}
