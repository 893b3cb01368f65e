//! Checks of what every proof rests on: the evaluator, the axioms, the library and the prover.

mod fast_paths;
mod fuzz;
mod generator;
mod library;
mod random;
mod rules;

use weir_core::command::{Host, Outcome, Session};
use weir_core::pause::run_to_end;
use weir_core::syntax::{Packages, Reader};
use weir_core::value::Value;

fn session() -> Session {
    Session::new().expect("the library loads")
}

fn read(text: &str) -> Vec<Value> {
    let mut reader = Reader::new(text);
    let forms = std::iter::from_fn(|| reader.next_form(&Packages::default()));
    forms.map(|form| form.value.unwrap_or_else(|error| panic!("{error} in {text}"))).collect()
}

fn run(session: &mut Session, text: &str) -> Outcome {
    run_to_end(session.run(&read(text)[0], &Host::default()))
}
