//! Looking for an input on which a recursion comes back to where it has been, or runs away.

use super::Problem;
use crate::eval::{Evaluator, Mode};
use crate::pause::pause;
use crate::syntax::{Error, show, template};
use crate::term::{Clause, Term};
use crate::tester::{Assignment, Effort, Tester};
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::weight;
use alloc::{format, string::String, vec, vec::Vec};

const FUEL: u64 = 5_000;
/// How many calls are followed from each input.
const CALL_LIMIT: usize = 200;
/// How deep a recursion on a small input must go before it is said to run away.
const RUNAWAY_DEPTH: usize = 5_000;

const ADVICE: &str = "Make every recursive call get closer to a base case, or add a base case.";

/// A function of the clique, and its arguments.
type State = (usize, Vec<Value>);

pub enum Finding {
    Cycle(Error),
    /// The smallest input from which the calls went as deep as they were followed.
    Suspect(State),
    Nothing,
}

enum Path {
    /// Its last call repeats its first.
    Cycle(Vec<State>),
    Deep(Vec<State>),
}

pub async fn find(world: &World, problem: &Problem<'_>) -> Finding {
    let (mut tester, mut evaluator) = (Tester::new(world), Evaluator::new(world));
    let mut suspects = Vec::new();
    for call in problem.calls.iter().take(16) {
        let formals = problem.formals(call.from);
        let is_reached: Clause =
            call.tests.iter().flat_map(Term::conjuncts).map(|test| test.negated()).collect();
        let mut is_repeated = is_reached.clone();
        is_repeated.extend(formals.iter().zip(call.term.arguments()).map(|(formal, argument)| {
            Term::equal(Term::variable(formal.clone()), argument.clone()).negated()
        }));
        let mut starts = vec![Assignment::new()];
        for clause in [is_reached, is_repeated] {
            starts.extend(tester.test(&clause, &[], Effort::Sample).await.falsifying);
        }
        for start in starts {
            let value_of = |formal: &Symbol| {
                let binding = start.iter().find(|binding| binding.0 == *formal);
                binding.map(|binding| binding.1.clone()).unwrap_or_default()
            };
            let start = (call.from, formals.iter().map(value_of).collect::<Vec<_>>());
            match follow(&mut evaluator, problem, start.clone(), CALL_LIMIT).await {
                Some(Path::Cycle(cycle)) => return Finding::Cycle(describe_cycle(problem, &cycle)),
                Some(Path::Deep(_)) => suspects.push(start),
                None => {}
            }
        }
    }
    let smallest = suspects.into_iter().min_by_key(|state| weight(&Value::list(state.1.clone())));
    smallest.map_or(Finding::Nothing, Finding::Suspect)
}

/// This is evidence and no more, so a proof still takes precedence.
pub async fn runaway(world: &World, problem: &Problem<'_>, start: State) -> Option<Error> {
    let path = match follow(&mut Evaluator::new(world), problem, start, RUNAWAY_DEPTH).await? {
        Path::Cycle(cycle) => return Some(describe_cycle(problem, &cycle)),
        Path::Deep(path) => path,
    };
    // A call that breaks a guard, such as one that counts down from nil, makes a poor example.
    let mut checked = Evaluator::with_mode(world, Mode::Checked);
    let is_proper = |(function, arguments): &State| {
        let bindings: Vec<_> =
            problem.formals(*function).iter().cloned().zip(arguments.clone()).collect();
        let calls = problem.calls.iter().filter(|call| call.from == *function);
        let mut tests = calls.map(|call| Term::and(call.tests.clone()));
        tests.all(|test| checked.evaluate(&test, &bindings, FUEL).is_ok())
    };
    let start = path.iter().take(CALL_LIMIT).position(is_proper).unwrap_or(0);
    let [first, second, third] = [0, 1, 2].map(|depth| written(problem, &path[start + depth]));
    let message = format!(
        "{} does not seem to terminate: {first} calls {second}, which calls {third}, and so on \
         for thousands of calls.",
        problem.name()
    );
    Some(Error::new(message).help(ADVICE))
}

/// Follows up to `limit` calls from `start`, depth first.
async fn follow(
    evaluator: &mut Evaluator,
    problem: &Problem<'_>,
    start: State,
    limit: usize,
) -> Option<Path> {
    let (mut path, mut pending): (Vec<State>, _) = (Vec::new(), vec![(0, start)]);
    for count in 0..limit {
        if count % CALL_LIMIT == 0 {
            pause().await;
        }
        let (depth, state) = pending.pop()?;
        path.truncate(depth);
        let earlier = path.iter().take(CALL_LIMIT).position(|earlier| *earlier == state);
        path.push(state.clone());
        if let Some(earlier) = earlier {
            return Some(Path::Cycle(path.split_off(earlier)));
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
    (path.len() >= limit / 2).then_some(Path::Deep(path))
}

fn written(problem: &Problem, (function, arguments): &State) -> String {
    let quoted = arguments.iter().map(|value| match value {
        Value::Cons(_) | Value::Symbol(_) => template("'$0", &[value]),
        _ => value.clone(),
    });
    show(&Value::cons(problem.definitions[*function].name.clone(), Value::list(quoted)))
}

fn describe_cycle(problem: &Problem, cycle: &[State]) -> Error {
    let first = written(problem, &cycle[0]);
    let story = match cycle {
        [_, second, _, ..] => {
            format!("{first} calls {}, which leads back to {first}", written(problem, second))
        }
        _ => format!("{first} calls itself with the same arguments"),
    };
    Error::new(format!("{} does not terminate: {story}.", problem.name())).help(ADVICE)
}
