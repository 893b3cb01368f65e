//! The command line.

use lexopt::prelude::*;
use std::num::{NonZeroU16, NonZeroUsize};
use weir_core::report::wire::Switches;

const HELP: &str = include_str!("help.txt");
const VERSION: &str = concat!("weir ", env!("CARGO_PKG_VERSION"), "\n");

pub enum Command {
    Print(&'static str),
    Check(Options),
    Repl(Options),
    Grade(Options),
    /// How `grade` starts a process for one submission. It is not for users.
    GradeOne(Options),
}

#[derive(Default)]
pub struct Options {
    pub files: Vec<String>,
    pub switches: Switches,
    /// The seed was drawn at random, so the user needs to be told it.
    pub seed_is_random: bool,
    pub json: bool,
    pub watch: bool,
    pub transcript: bool,
    pub gradescope: Option<String>,
    pub csv: Option<String>,
    pub feedback: Option<String>,
    pub jobs: Option<NonZeroUsize>,
    pub seconds: Option<NonZeroU16>,
}

pub fn parse(
    arguments: Vec<String>,
    random_seed: impl Fn() -> u32,
) -> Result<Command, lexopt::Error> {
    let mut parser = lexopt::Parser::from_args(arguments);
    let name = match parser.next()?.ok_or("name a command: check, repl or grade")? {
        Value(name) => name.string()?,
        Short('h') | Long("help") => "help".into(),
        Short('V') | Long("version") => return Ok(Command::Print(VERSION)),
        other => return Err(other.unexpected()),
    };
    match name.as_str() {
        "help" => return Ok(Command::Print(HELP)),
        "check" | "repl" | "grade" | "grade-one" => {}
        _ => return Err(format!("`{name}` is not a command; use check, repl or grade").into()),
    }
    let mut options = Options::default();
    while let Some(argument) = parser.next()? {
        let switches = &mut options.switches;
        match (name.as_str(), argument) {
            (_, Short('h') | Long("help")) => return Ok(Command::Print(HELP)),
            (_, Value(file)) => options.files.push(file.string()?),
            ("check", Long("json")) => options.json = true,
            ("check", Long("watch")) => options.watch = true,
            ("grade", Long("gradescope")) => options.gradescope = Some(parser.value()?.string()?),
            ("grade", Long("csv")) => options.csv = Some(parser.value()?.string()?),
            ("grade", Long("feedback")) => options.feedback = Some(parser.value()?.string()?),
            ("grade", Long("jobs")) => options.jobs = Some(parser.value()?.parse()?),
            ("grade" | "grade-one", Long("time-limit")) => {
                options.seconds = Some(parser.value()?.parse()?);
            }
            ("check" | "repl", Long("transcript")) => options.transcript = true,
            ("check" | "repl", Long("no-testing")) => switches.testing = false,
            ("check" | "repl", Long("no-checkpoint-testing")) => {
                switches.checkpoint_testing = false
            }
            ("check" | "repl", Long("no-backtracking")) => switches.backtracking = false,
            ("check" | "repl", Long("no-lemma-discovery")) => switches.lemma_discovery = false,
            ("check" | "repl", Long("audit")) => switches.audit = true,
            (_, Long("seed")) => {
                let seed = parser.value()?.string()?;
                options.seed_is_random = seed == "random";
                let bad = || format!("--seed takes `random` or a number from 0 to {}", u32::MAX);
                let given = if options.seed_is_random { Ok(random_seed()) } else { seed.parse() };
                switches.seed = given.map_err(|_| bad())?;
            }
            (_, other) => return Err(other.unexpected()),
        }
    }
    match (name.as_str(), options.files.len()) {
        ("check", 0) => Err("check needs a file".into()),
        ("check", _) if options.json && options.transcript => {
            Err("--json and --transcript cannot be used together".into())
        }
        ("check", _) => Ok(Command::Check(options)),
        ("grade", 3..) if options.gradescope.is_some() => {
            Err("--gradescope takes one submission".into())
        }
        ("grade", 2..) => Ok(Command::Grade(options)),
        ("grade-one", 2) => Ok(Command::GradeOne(options)),
        ("grade" | "grade-one", _) => Err("grade needs an assignment and a submission".into()),
        (_, 0 | 1) => Ok(Command::Repl(options)),
        _ => Err("repl takes at most one file".into()),
    }
}
