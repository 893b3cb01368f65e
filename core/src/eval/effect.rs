//! What an evaluation prints.

use super::format;
use crate::syntax::show;
use crate::term::FunctionId;
use crate::value::Value;
use crate::world::World;
use alloc::{format, string::String};

const OUTPUT_LIMIT: usize = 1 << 18;
/// What printing costs beyond a step for each character.
const PRINTING_STEPS: i64 = 10;

#[derive(Default)]
pub struct Output {
    text: String,
    trace_depth: usize,
}

impl Output {
    pub fn start(&mut self) {
        self.trace_depth = 0;
    }

    pub fn take(&mut self) -> String {
        core::mem::take(&mut self.text)
    }

    /// Prints unless the output is full, and gives the steps that it took.
    pub fn print(&mut self, text: impl FnOnce() -> String) -> i64 {
        let before = self.text.len();
        if before < OUTPUT_LIMIT {
            self.text += &text();
            if self.text.len() >= OUTPUT_LIMIT {
                self.text.truncate(self.text.floor_char_boundary(OUTPUT_LIMIT));
                self.text += "\n[The rest of the output is left out.]\n";
            }
        }
        PRINTING_STEPS + (self.text.len() - before) as i64
    }

    pub fn trace_call(&mut self, world: &World, function: FunctionId, arguments: &[Value]) -> i64 {
        self.trace_depth += 1;
        self.trace(format!("{}>", self.trace_depth), world, function, arguments)
    }

    pub fn trace_return(&mut self, world: &World, function: FunctionId, result: &[Value]) -> i64 {
        let steps = self.trace(format!("<{}", self.trace_depth), world, function, result);
        self.trace_depth -= 1;
        steps
    }

    fn trace(&mut self, mark: String, world: &World, id: FunctionId, values: &[Value]) -> i64 {
        let indent = 2 * (self.trace_depth - 1).min(20);
        self.print(|| {
            let name = world.function(id).name.clone().into();
            let call = Value::cons(name, Value::list(values.iter().cloned()));
            format!("{:indent$}{mark} {call}\n", "")
        })
    }
}

/// The message of `(hard-error context text bindings)`.
pub fn error_message(arguments: &[Value]) -> String {
    let [context, text, bindings] = arguments else { return String::new() };
    let message = format(text, bindings);
    match context {
        Value::Symbol(name) if name.name() != "TOP-LEVEL" => {
            format!("Error in {}: {}", show(context), message.trim())
        }
        _ => message.trim().into(),
    }
}
