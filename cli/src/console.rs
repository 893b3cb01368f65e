//! Output, and the line of progress that a terminal shows during long work.

use crate::system::{Stream, System};
use std::cell::Cell;
use std::rc::Rc;
use weir_core::report::text::{Style, printable};

/// Work that is over sooner shows no progress, and progress is redrawn no more often.
const PROGRESS_MILLISECONDS: f64 = 250.0;

pub struct Console<S> {
    pub system: Rc<S>,
    pub style: Style,
    shows_progress: bool,
    progress_is_drawn: Cell<bool>,
    last_drawn: Cell<f64>,
}

impl<S: System> Console<S> {
    pub fn new(system: Rc<S>) -> Self {
        let is_set = |name| system.variable(name).is_some_and(|value| !value.is_empty());
        let is_capable = |stream| {
            system.is_terminal(stream) && system.variable("TERM").as_deref() != Some("dumb")
        };
        let colour = !is_set("NO_COLOR") && (is_capable(Stream::Out) || is_set("FORCE_COLOR"));
        Console {
            style: Style { colour },
            shows_progress: is_capable(Stream::Error),
            progress_is_drawn: Cell::new(false),
            last_drawn: Cell::new(system.now()),
            system,
        }
    }

    pub fn print(&self, text: &str) {
        self.erase_progress();
        self.system.print(Stream::Out, text);
    }

    pub fn complain(&self, complaint: &str) {
        self.erase_progress();
        self.system.print(Stream::Error, &format!("weir: {}\n", printable(complaint)));
    }

    pub fn progress(&self, text: impl FnOnce() -> String) {
        if self.shows_progress && self.system.now() - self.last_drawn.get() > PROGRESS_MILLISECONDS
        {
            // Wrapping is off for the moment, since only one line can be erased.
            let line = format!("\r\x1b[K\x1b[?7l{}\x1b[?7h", printable(&text()));
            self.system.print(Stream::Error, &line);
            self.progress_is_drawn.set(true);
            self.last_drawn.set(self.system.now());
        }
    }

    pub fn erase_progress(&self) {
        if self.progress_is_drawn.take() {
            self.system.print(Stream::Error, "\r\x1b[K");
        }
    }
}
