//! Looking for an input on which a recursion comes back to where it has been.

use super::Problem;
use crate::eval::Evaluator;
use crate::pause::pause;
use crate::syntax::{Error, show, template};
use crate::term::{Clause, Term};
use crate::tester::{Assignment, Effort, Tester};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

const FUEL: u64 = 5_000;
/// How many calls are followed from one input.
const CALL_LIMIT: usize = 200;

/// A function of the clique, and its arguments.
type State = (usize, Vec<Value>);

pub async fn find(world: &World, problem: &Problem<'_>) -> Option<Error> {
    let (mut tester, mut evaluator) = (Tester::new(world), Evaluator::new(world));
    for call in problem.calls.iter().take(16) {
        let formals = problem.formals(call.from);
        let is_reached: Clause =
            call.tests.iter().flat_map(Term::conjuncts).map(|t| t.negated()).collect();
        let mut is_repeated = is_reached.clone();
        is_repeated.extend(formals.iter().zip(call.term.arguments()).map(|(formal, argument)| {
            Term::equal(Term::variable(formal.clone()), argument.clone()).negated()
        }));
        let mut starts = alloc::vec![Assignment::new()];
        for clause in [is_reached, is_repeated] {
            starts.extend(tester.test(&clause, &[], Effort::Sample).await.falsifying);
        }
        for start in starts {
            let value_of = |formal: &Symbol| {
                start.iter().find(|binding| binding.0 == *formal).map(|b| b.1.clone())
            };
            let arguments = formals.iter().map(|formal| value_of(formal).unwrap_or_default());
            pause().await;
            if let Some(cycle) = follow(&mut evaluator, problem, (call.from, arguments.collect())) {
                return Some(describe(problem, &cycle));
            }
        }
    }
    None
}

/// Searches the calls from `start` depth first, for a path whose last call repeats its first.
fn follow(evaluator: &mut Evaluator, problem: &Problem, start: State) -> Option<Vec<State>> {
    let (mut path, mut pending): (Vec<State>, _) = (Vec::new(), alloc::vec![(0, start)]);
    for _ in 0..CALL_LIMIT {
        let (depth, state) = pending.pop()?;
        path.truncate(depth);
        let earlier = path.iter().position(|earlier| *earlier == state);
        path.push(state.clone());
        if let Some(earlier) = earlier {
            return Some(path.split_off(earlier));
        }
        let bindings: Vec<_> = problem.formals(state.0).iter().cloned().zip(state.1).collect();
        let mut value = |term: &Term| evaluator.evaluate(term, &bindings, FUEL).ok();
        for call in problem.calls.iter().rev().filter(|call| call.from == state.0) {
            if call.tests.iter().all(|test| value(test).is_some_and(|truth| !truth.is_nil()))
                && let Some(arguments) = call.term.arguments().iter().map(&mut value).collect()
            {
                pending.push((depth + 1, (call.to, arguments)));
            }
        }
    }
    None
}

fn describe(problem: &Problem, cycle: &[State]) -> Error {
    let written = |(function, arguments): &State| {
        let quoted = arguments.iter().map(|value| match value {
            Value::Cons(_) | Value::Symbol(_) => template("'$0", &[value]),
            _ => value.clone(),
        });
        show(&Value::cons(problem.definitions[*function].name.clone(), Value::list(quoted)))
    };
    let calls: Vec<String> = cycle.iter().map(written).collect();
    let story = match &calls[..] {
        [first, _] => format!("{first} calls itself with the same arguments"),
        [first, second, ..] => format!("{first} calls {second}, which leads back to {first}"),
        _ => String::new(),
    };
    Error::new(format!("{} does not terminate: {story}.", problem.name()))
        .help("Make every recursive call get closer to a base case, or add a base case.")
}
