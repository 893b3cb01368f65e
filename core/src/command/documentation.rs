//! `:doc`: a few lines on each built-in name, and the definition of anything else.

use super::context::Context;
use super::history::source;
use super::options::{fault, suggesting, unquoted};
use crate::syntax::{Result, pretty};
use crate::translate::{closest_topic, describe};
use crate::value::Value;
use alloc::string::String;

pub fn lookup(cx: &Context, subject: &Value) -> Result<String> {
    let subject = unquoted(subject);
    let Some(name) = subject.as_symbol() else {
        return Ok("Write :doc and a name, such as :doc definec or :doc append.".into());
    };
    let defined = || source(&cx.world, &cx.records, subject).map(|form| pretty(&form, 80));
    let found = describe(&cx.world, name).or_else(defined);
    found
        .ok_or_else(|| suggesting(fault(subject, "has no documentation."), "", closest_topic(name)))
}
