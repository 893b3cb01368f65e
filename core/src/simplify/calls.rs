//! The recursive calls of a function, and the tests that lead to them.

use crate::term::{FunctionId, Kind, Substitution, Term, known::IF};
use crate::world::World;
use alloc::vec::Vec;

/// A call, with the tests that hold wherever it is reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GovernedCall {
    pub tests: Vec<Term>,
    pub call: Term,
}

/// The calls that `function` makes to `clique`, without `let`s. The tests include its input
/// contract. Induction relies on termination having been proved for just these.
pub fn recursive_calls(
    world: &World,
    function: FunctionId,
    clique: &[FunctionId],
) -> Vec<GovernedCall> {
    let function = world.function(function);
    let mut walk = Walk { clique, tests: Vec::new(), found: Vec::new() };
    let contract = if function.has_contract { function.guard.expand_lets() } else { Term::t() };
    if let Some(body) = &function.body {
        walk.visit_under(&contract, body, &Substitution::default());
    }
    walk.found
}

struct Walk<'c> {
    clique: &'c [FunctionId],
    tests: Vec<Term>,
    found: Vec<GovernedCall>,
}

impl Walk<'_> {
    fn visit(&mut self, term: &Term, bindings: &Substitution) {
        if let Kind::Let(form) = term.kind() {
            // A bound call is made whether or not the body uses it.
            let mut inner = Substitution::default();
            for (name, value) in &form.bindings {
                self.visit(value, bindings);
                inner.bind(name.clone(), value.substitute(bindings));
            }
            inner.0.extend(bindings.0.iter().cloned());
            self.visit(&form.body, &inner);
        } else if let Some((IF, [_, _, _])) = term.as_call() {
            self.visit_cases(term, bindings);
        } else if let Some((function, arguments)) = term.as_call() {
            arguments.iter().for_each(|argument| self.visit(argument, bindings));
            if self.clique.contains(&function) {
                self.record(term.substitute(bindings));
            }
        }
    }

    /// A loop, because a long `cond` is a deep term.
    fn visit_cases(&mut self, mut term: &Term, bindings: &Substitution) {
        let mark = self.tests.len();
        loop {
            let Some((IF, [test, then, otherwise])) = term.as_call() else {
                break self.visit(term, bindings);
            };
            self.visit(test, bindings);
            let condition = test.substitute(bindings);
            if then != test {
                self.visit_under(&condition, then, bindings);
            }
            if !self.assume(&condition.negated()) {
                break;
            }
            term = otherwise;
        }
        self.tests.truncate(mark);
    }

    fn visit_under(&mut self, condition: &Term, term: &Term, bindings: &Substitution) {
        let mark = self.tests.len();
        if self.assume(condition) {
            self.visit(term, bindings);
        }
        self.tests.truncate(mark);
    }

    /// Says whether the condition can hold.
    fn assume(&mut self, condition: &Term) -> bool {
        if condition.is_nil() {
            return false;
        }
        for test in condition.conjuncts() {
            if !self.tests.contains(&test) {
                self.tests.push(test);
            }
        }
        true
    }

    fn record(&mut self, call: Term) {
        let covers = |old: &GovernedCall| old.call == call && self.tests.starts_with(&old.tests);
        if !self.found.iter().any(covers) {
            self.found.push(GovernedCall { tests: self.tests.clone(), call });
        }
    }
}
