//! The `weir` command, apart from the operating system. The native binary and the Node script each
//! supply a [`System`] and nothing else, so their output cannot differ.

mod arguments;
mod check;
mod console;
mod grade;
mod repl;
mod system;

pub use system::{Fault, Input, Stream, System};

use arguments::Command;
use console::Console;
use std::rc::Rc;
use weir_core::prover::Prover;

/// The exit status. The worst one wins.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
enum Status {
    Accepted = 0,
    Rejected = 1,
    BadUsage = 2,
}

/// Runs the command and returns its exit status. `arguments` leaves out the program's name.
pub async fn run(system: impl System, arguments: Vec<String>) -> u8 {
    let console = Console::new(Rc::new(system));
    let status = dispatch(&console, arguments).await.unwrap_or_else(|complaint| {
        console.complain(&complaint);
        Status::BadUsage
    });
    status as u8
}

async fn dispatch<S: System>(
    console: &Console<S>,
    arguments: Vec<String>,
) -> Result<Status, String> {
    let command = arguments::parse(arguments, || console.system.random_seed())
        .map_err(|error| format!("{error}\nTry `weir --help`."))?;
    match command {
        Command::Print(text) => {
            console.print(text);
            Ok(Status::Accepted)
        }
        Command::Check(options) => Ok(check::run(console, &new_prover(console)?, &options).await),
        Command::Grade(options) => grade::run(console, &options).await,
        Command::GradeOne(options) => grade::run_copy(console, new_prover(console)?, &options),
        Command::Repl(options) => Ok(repl::run(console, new_prover(console)?, &options).await),
    }
}

fn new_prover<S: System>(console: &Console<S>) -> Result<Prover, String> {
    let system = console.system.clone();
    Prover::new(Rc::new(move || system.now()))
        .map_err(|error| format!("the built-in library does not load: {error}"))
}
