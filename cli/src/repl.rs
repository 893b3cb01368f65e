//! `weir repl`. Keyword commands such as `:u` are forms like any other, so the core runs them.

use crate::Status;
use crate::arguments::Options;
use crate::check::{Round, advance, announce_seed, prepared};
use crate::console::Console;
use crate::system::{Input, Stream, System, read_source};
use weir_core::report::text::{self, Source, Transcript};
use weir_core::report::wire::Document;
use weir_core::{prover::Prover, syntax::Reader};

const GREETING: &str = concat!(
    "Weir ",
    env!("CARGO_PKG_VERSION"),
    ". :doc NAME explains, :u undoes, Ctrl-C stops a proof, :q quits.\n"
);
const FAREWELLS: [&str; 5] = [":q", ":quit", "(quit)", "(exit)", "(good-bye)"];
const HISTORY_LENGTH: usize = 500;

pub async fn run<S: System>(console: &Console<S>, prover: Prover, options: &Options) -> Status {
    announce_seed(console, options);
    let mut prover = prepared(prover, console, options);
    prover.submit(Document { switches: options.switches, ..Document::default() });
    if let Some(file) = options.files.first() {
        let mut round = Round::new(console, options);
        round.check(&mut prover, file);
        if round.finish() == Status::BadUsage {
            return Status::BadUsage;
        }
    }
    let is_interactive = console.system.is_terminal(Stream::In);
    let mut history = is_interactive.then(|| History::load(&*console.system));
    if is_interactive {
        console.print(GREETING);
    }
    while let Some(entry) = read_entry(&*console.system, is_interactive).await {
        if FAREWELLS.contains(&entry.trim().to_lowercase().as_str()) {
            break;
        }
        if let Some(history) = &mut history {
            history.add(&*console.system, entry.trim());
        }
        prover = prepared(prover.fork(usize::MAX), console, options);
        answer(console, &mut prover, &entry).await;
    }
    Status::Accepted
}

/// Reads lines until their parentheses are closed.
async fn read_entry(system: &impl System, is_interactive: bool) -> Option<String> {
    let mut entry = String::new();
    while entry.trim().is_empty() || Reader::is_incomplete(&entry) {
        let prompt = match entry.trim() {
            _ if !is_interactive => "",
            "" => "weir> ",
            _ => "  ... ",
        };
        match system.read_line(prompt).await {
            Input::Line(line) if entry.trim().is_empty() => entry = line,
            Input::Line(line) => entry = entry + "\n" + &line,
            Input::Interrupt => entry.clear(),
            Input::End => return Some(entry).filter(|entry| !entry.trim().is_empty()),
        }
    }
    Some(entry)
}

async fn answer<S: System>(console: &Console<S>, prover: &mut Prover, entry: &str) {
    let (source, mut transcript) = (Source::new(entry), Transcript::default());
    prover.append(entry);
    let (began, mut is_stopping) = (console.system.now(), false);
    loop {
        is_stopping |= console.system.was_interrupted().await;
        let progress = if is_stopping { prover.stop() } else { advance(prover) };
        progress.events.iter().for_each(|event| console.print(&transcript.tell(event)));
        for result in &progress.results {
            console.print(&text::at_prompt(result, &source, console.style));
        }
        if progress.done {
            return console.erase_progress();
        }
        let seconds = ((console.system.now() - began) / 1000.0) as u32;
        if seconds > 0 {
            console.progress(|| format!("Working for {seconds} s. Ctrl-C stops."));
        }
    }
}

/// Earlier entries, kept in the home folder as a JSON array.
struct History {
    path: Option<String>,
    entries: Vec<String>,
}

impl History {
    fn load(system: &impl System) -> History {
        let home = system.variable("HOME").or_else(|| system.variable("USERPROFILE"));
        let path = home.map(|home| home + "/.weir_history");
        let bytes = path.as_ref().and_then(|path| read_source(system, path).ok());
        let entries: Vec<String> =
            bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default();
        entries.iter().for_each(|entry| system.remember(entry));
        History { path, entries }
    }

    fn add(&mut self, system: &impl System, entry: &str) {
        system.remember(entry);
        self.entries.push(entry.into());
        let recent = &self.entries[self.entries.len().saturating_sub(HISTORY_LENGTH)..];
        if let (Some(path), Ok(json)) = (&self.path, serde_json::to_string(recent)) {
            // A read-only home folder is no reason to interrupt someone's work.
            let _ = system.write(path, &json);
        }
    }
}
