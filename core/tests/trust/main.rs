//! Checks of what every proof rests on: the evaluator, the axioms, the library and the prover.

mod fast_paths;
mod fuzz;
mod generator;
mod library;
mod random;
mod rules;

use weir_core::command::{Host, Outcome, Session};
use weir_core::pause::run_to_end;
use weir_core::syntax::read_all;
use weir_core::value::Value;

fn session() -> Session {
    Session::new().expect("the library loads")
}

fn read(text: &str) -> Vec<Value> {
    let list = read_all(&format!("({text}\n)")).unwrap_or_else(|error| panic!("{error} in {text}"));
    list[0].iter().cloned().collect()
}

fn run(session: &mut Session, text: &str) -> Outcome {
    run_to_end(session.run(&read(text)[0], &Host::default()))
}
