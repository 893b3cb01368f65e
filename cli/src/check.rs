//! `weir check`.

use crate::Status;
use crate::arguments::Options;
use crate::console::Console;
use crate::system::{Disk, Fault, Stream, System, read_source};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use weir_core::report::text::{self, Source, Transcript};
use weir_core::report::wire::{Document, FormResult, Progress, Verdict};
use weir_core::syntax::{Error, decode};
use weir_core::{prover::Prover, report::unreadable_file};

/// The steps between two looks at the clock or the keyboard.
const BATCH: u32 = 32;
const WATCH_MILLISECONDS: u32 = 150;
/// With more forms than this, the first problem may have scrolled out of sight.
const SCREENFUL: usize = 12;

pub async fn run<S: System>(console: &Console<S>, library: &Prover, options: &Options) -> Status {
    announce_seed(console, options);
    let new_prover = || prepared(library.sibling(), console, options);
    if options.watch {
        watch(console, options, options.files.iter().map(|_| new_prover()).collect()).await;
    }
    let mut round = Round::new(console, options);
    for file in &options.files {
        round.check(&mut new_prover(), file);
    }
    round.finish()
}

pub fn announce_seed<S: System>(console: &Console<S>, options: &Options) {
    if options.seed_is_random {
        console.complain(&format!("using --seed {}", options.switches.seed));
    }
}

pub fn prepared<S: System>(mut prover: Prover, console: &Console<S>, options: &Options) -> Prover {
    prover.set_files(Rc::new(Disk(console.system.clone())));
    prover.set_watching(options.transcript);
    prover
}

/// Works for a moment. Where panics unwind, a fault in the prover costs only the form that met it.
pub fn advance(prover: &mut Prover) -> Progress {
    // The work on a form is dropped as a whole, and the sessions before it are immutable.
    catch_unwind(AssertUnwindSafe(|| prover.step(BATCH))).unwrap_or_else(|_| {
        let why = Error::new("The prover crashed on this form, which is a fault in Weir.");
        prover.give_up(Verdict::Error, &why)
    })
}

/// Never returns. It compares contents rather than asking to be told of changes, which works
/// however an editor saves and on every file system.
async fn watch<S: System>(console: &Console<S>, options: &Options, mut provers: Vec<Prover>) {
    loop {
        if console.system.is_terminal(Stream::Out) && !options.json {
            console.print("\x1b[2J\x1b[H");
        }
        let mut round = Round::new(console, options);
        for (prover, file) in provers.iter_mut().zip(&options.files) {
            round.check(prover, file);
        }
        if round.is_stale() {
            continue;
        }
        round.finish();
        console.system.print(Stream::Error, "Watching for changes. Ctrl-C quits.\n");
        while !round.is_stale() && !provers.iter().any(Prover::included_files_have_changed) {
            console.system.sleep(WATCH_MILLISECONDS).await;
        }
    }
}

/// One pass over the files.
pub struct Round<'a, S> {
    console: &'a Console<S>,
    options: &'a Options,
    verdicts: Vec<Verdict>,
    /// Where the first form stands that was not accepted.
    first_problem: Option<String>,
    lacks_a_file: bool,
    /// When watching, each file as it was read.
    seen: Vec<(&'a str, Result<Vec<u8>, Fault>)>,
}

impl<'a, S: System> Round<'a, S> {
    pub fn new(console: &'a Console<S>, options: &'a Options) -> Self {
        Round {
            console,
            options,
            verdicts: Vec::new(),
            first_problem: None,
            lacks_a_file: false,
            seen: Vec::new(),
        }
    }

    pub fn check(&mut self, prover: &mut Prover, file: &'a str) {
        let bytes = read_source(&*self.console.system, file);
        match bytes.as_deref().map(decode) {
            Err(fault) => {
                self.console.complain(&format!("cannot read {file}: {fault}"));
                self.lacks_a_file = true;
            }
            Ok(Err(error)) => self.print(&unreadable_file(file, error), &Source::new("")),
            Ok(Ok(source)) => {
                self.note(file, bytes);
                return self.check_text(prover, file, &source);
            }
        }
        self.note(file, bytes);
    }

    fn note(&mut self, file: &'a str, bytes: Result<Vec<u8>, Fault>) {
        if self.options.watch {
            self.seen.push((file, bytes));
        }
    }

    fn check_text(&mut self, prover: &mut Prover, file: &str, text: &str) {
        let (system, source) = (&self.console.system, Source::new(text));
        let submission = prover.submit(Document {
            name: file.into(),
            source: text.into(),
            switches: self.options.switches,
            ..Document::default()
        });
        let (earlier, forms) = (self.verdicts.len(), submission.forms.len());
        submission.kept.iter().for_each(|result| self.print(result, &source));
        let (mut looked, mut transcript) = (system.now(), Transcript::default());
        loop {
            let progress = advance(prover);
            progress.events.iter().for_each(|event| self.console.print(&transcript.tell(event)));
            progress.results.iter().for_each(|result| self.print(result, &source));
            if progress.done {
                return;
            }
            let index = self.verdicts.len() - earlier;
            let line = submission.forms.get(index).map_or(1, |span| span.line);
            self.console.progress(|| format!("{file}:{line}: form {} of {forms}", index + 1));
            if self.options.watch && system.now() - looked > WATCH_MILLISECONDS.into() {
                if self.is_stale() {
                    return;
                }
                looked = system.now();
            }
        }
    }

    fn print(&mut self, result: &FormResult, source: &Source) {
        let row = &result.row;
        self.verdicts.push(row.verdict);
        if !row.verdict.is_accepted() {
            self.first_problem.get_or_insert_with(|| format!("{}:{}", row.file, row.line));
        }
        self.console.print(&if self.options.json {
            serde_json::to_string(row).expect("a row is plain data") + "\n"
        } else {
            text::in_file(result, source, self.console.style)
        });
    }

    fn is_stale(&self) -> bool {
        self.seen.iter().any(|(file, bytes)| read_source(&*self.console.system, file) != *bytes)
    }

    pub fn finish(&self) -> Status {
        self.console.erase_progress();
        if !(self.options.json || self.lacks_a_file && self.verdicts.is_empty()) {
            self.console.print(&text::summary(&self.verdicts, self.console.style));
            if let Some(place) =
                self.first_problem.as_ref().filter(|_| self.verdicts.len() > SCREENFUL)
            {
                self.console
                    .print(&text::printable(&format!("The first problem is at {place}.\n")));
            }
        }
        match self.first_problem.is_none() {
            _ if self.lacks_a_file => Status::BadUsage,
            true => Status::Accepted,
            false => Status::Rejected,
        }
    }
}
