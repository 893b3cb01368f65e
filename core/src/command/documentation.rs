//! `:doc`: a few lines on each command, and the definition of anything else.

use super::context::Context;
use super::history::source;
use super::theory::Theories;
use crate::syntax::{Result, pretty};
use crate::value::Value;
use alloc::{format, string::String, vec::Vec};

/// Paragraphs, each headed by a line of the names that it explains.
const TOPICS: &str = include_str!("topics.txt");

fn topics() -> impl Iterator<Item = (&'static str, &'static str)> {
    TOPICS.split("\n\n").filter_map(|paragraph| paragraph.trim_end().split_once('\n'))
}

pub fn topic(name: &str) -> Option<&'static str> {
    let name = name.trim_start_matches(':');
    topics().find(|topic| topic.0.split(' ').any(|known| known.eq_ignore_ascii_case(name))).map(|topic| topic.1)
}

pub fn lookup(cx: &Context, subject: &Value) -> Result<String> {
    let Some(name) = subject.as_symbol() else {
        let names: Vec<&str> = topics().flat_map(|topic| topic.0.split(' ')).collect();
        return Ok(format!("Write :doc and the name of a function, or one of: {}.", names.join(", ")));
    };
    let explained = topic(name.name()).filter(|_| !cx.world.is_user_name(name)).map(String::from);
    let defined = || source(&cx.world, &cx.records, subject).map(|form| pretty(&form, 80));
    let theories = Theories { world: &cx.world, records: &cx.records };
    explained.or_else(defined).ok_or_else(|| theories.unknown(subject, "has no documentation."))
}
