//! Values over several lines, indented as a Lisp programmer would.

use super::print::{Style, quoted};
use crate::value::{Symbol, Value};
use alloc::{string::String, vec::Vec};

/// The length after which `...` stands for the rest.
const LIMIT: usize = 100_000;

enum Task<'a> {
    Print(&'a Value),
    /// The rest of a list: its next `inline` items stay on the line, and the others go at `column`.
    Rest {
        items: &'a Value,
        column: usize,
        inline: usize,
        layout: Layout,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// As many atoms to a line as fit.
    Fill,
    Call,
    /// A header on the first line, and a body below it.
    Block,
}

/// The value in lower case, within `width` columns where it can be.
pub fn pretty(value: &Value, width: usize) -> String {
    let mut page = Page { text: String::new(), line_start: 0, width };
    let mut tasks = Vec::from([Task::Print(value)]);
    while let Some(task) = tasks.pop() {
        match task {
            Task::Print(value) => page.begin(value, &mut tasks),
            Task::Rest { items, .. } if items.is_nil() => page.text.push(')'),
            Task::Rest { .. } if page.text.len() > LIMIT => page.text.push_str(" ...)"),
            Task::Rest { items, column, inline, layout } => {
                let fill = layout == Layout::Fill;
                let item = items.as_cons().map_or(items, |(first, _)| first);
                if inline > 0 || (fill && page.fitting(item, 2).is_some()) {
                    page.text.push(' ');
                } else {
                    page.new_line(column);
                }
                if items.as_cons().is_none() {
                    page.text.push_str(". ");
                }
                // An option's value stays beside its keyword. One in a header is a type.
                let in_header = layout == Layout::Block && inline > 0;
                let option =
                    item.as_symbol().is_some_and(Symbol::is_keyword) && !fill && !in_header;
                let inline = inline.saturating_sub(1).max(option.into());
                tasks.push(Task::Rest { items: items.cdr(), column, inline, layout });
                tasks.push(Task::Print(item));
            }
        }
    }
    page.text
}

struct Page {
    text: String,
    line_start: usize,
    width: usize,
}

impl Page {
    fn column(&self) -> usize {
        self.text.len() - self.line_start
    }

    fn new_line(&mut self, column: usize) {
        self.text.push('\n');
        self.line_start = self.text.len();
        self.text.extend(core::iter::repeat_n(' ', column.min(self.width * 3 / 4)));
    }

    /// The value on one line, if that leaves `spare` columns.
    fn fitting(&self, value: &Value, spare: usize) -> Option<String> {
        let room = self.width.saturating_sub(self.column() + spare);
        Some(Style { limit: room, ..Style::STUDENT }.render(value))
            .filter(|line| line.len() <= room)
    }

    fn begin<'a>(&mut self, value: &'a Value, tasks: &mut Vec<Task<'a>>) {
        let whole = |atom| Style { limit: LIMIT, ..Style::STUDENT }.render(atom);
        if self.text.len() > LIMIT {
            return self.text.push_str("...");
        }
        let Some((head, items)) = value.as_cons() else { return self.text.push_str(&whole(value)) };
        if let Some(line) = self.fitting(value, 0) {
            return self.text.push_str(&line);
        }
        if let Some(datum) = quoted(value) {
            self.text.push('\'');
            return tasks.push(Task::Print(datum));
        }
        let start = self.column();
        let fill = value.iter().take(16).all(|item| item.as_cons().is_none());
        let (column, inline, layout) =
            match head.as_symbol().filter(|_| !fill).map(|head| head.name()) {
                None => (start + 1, 0, if fill { Layout::Fill } else { Layout::Call }),
                Some(name) => match header_length(name, items) {
                    Some(inline) => (start + 2, inline, Layout::Block),
                    None if start + name.len() < self.width / 2 => {
                        (start + name.len() + 2, 1, Layout::Call)
                    }
                    None => (start + 1, 0, Layout::Call),
                },
            };
        self.text.push('(');
        tasks.extend([Task::Rest { items, column, inline, layout }, Task::Print(head)]);
    }
}

/// For a form with a body, how many items stand on its first line.
fn header_length(head: &str, items: &Value) -> Option<usize> {
    match head {
        "DEFINEC" | "DEFINECD" => Some(3),
        "DEFUN" | "DEFUND" | "DEFUNC" | "DEFMACRO" | "DEFUN-SK" | "MV-LET" => Some(2),
        "PROPERTY" => Some(1 + usize::from(items.car().as_symbol().is_some())),
        "DEFTHM" | "DEFTHMD" | "DEFDATA" | "DEFCONST" | "LET" | "LET*" | "B*" | "LAMBDA"
        | "CASE" | "MATCH" | "CASE-MATCH" | "ENCAPSULATE" => Some(1),
        _ => None,
    }
}
