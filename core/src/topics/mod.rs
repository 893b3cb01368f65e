//! A sentence or two on each built-in name that a course uses, for `:doc` and for hover text.

/// One topic a line: the names that share it, then how it is written, then what it does.
const TOPICS: &str = include_str!("topics.txt");

#[derive(Clone, Copy)]
pub struct Topic {
    names: &'static str,
    pub usage: &'static str,
    pub text: &'static str,
}

impl Topic {
    /// In lower case.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.names.split(' ')
    }
}

pub fn all() -> impl Iterator<Item = Topic> {
    TOPICS.lines().filter_map(|line| {
        let (names, rest) = line.split_once(" | ")?;
        let (usage, text) = rest.split_once(" | ")?;
        Some(Topic { names, usage, text })
    })
}

pub fn topic(name: &str) -> Option<Topic> {
    all().find(|topic| topic.names().any(|each| each.eq_ignore_ascii_case(name)))
}
