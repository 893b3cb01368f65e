//! Proving that recursion ends, and finding the formals on which that depends.
//!
//! While this runs the new functions have no bodies, so nothing can lean on their definitions.

mod bounds;
mod graph;
mod looping;
mod measure;
mod size_change;
mod sizes;
mod structural;

pub use measure::check_relation;

use super::context::{Context, Done, Proving, spelled};
use super::definition::Definition;
use super::records::statement;
use super::{Cause, Failure, constraint, guard};
use crate::simplify::recursive_calls;
use crate::syntax::Error;
use crate::term::{FunctionId, Substitution, Term};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, vec::Vec};
use looping::Finding;

/// For each function, whether termination depends on each formal.
type Measured = Vec<Vec<bool>>;

/// A recursive call. Its ends are positions in the clique.
#[derive(Clone)]
struct Call {
    from: usize,
    to: usize,
    tests: Vec<Term>,
    term: Term,
    /// From the callee's formals to the arguments.
    arguments: Substitution,
}

struct Problem<'a> {
    definitions: &'a [Definition],
    clique: &'a [FunctionId],
    calls: Vec<Call>,
    /// The conjuncts of each function's input contract.
    contracts: Vec<Vec<Term>>,
}

/// Returns nothing for functions that do not recur.
pub async fn justify(
    cx: &mut Context,
    definitions: &[Definition],
    clique: &[FunctionId],
) -> Done<Measured> {
    let bodies = || clique.iter().filter_map(|&id| cx.world.function(id).body.as_ref());
    bodies().try_for_each(guard::check_size)?;
    let problem = Problem::new(&cx.world, definitions, clique);
    let record = cx.records.journal.is_some().then(|| problem.statement(&cx.world));
    let defined = cx.world.clone();
    for &id in clique {
        let function = cx.world.function_mut(id);
        (function.body, function.is_program) = (None, false);
    }
    let result = match (&record, cx.proving) {
        (Some(record), Proving::Replay) => problem.replay(cx, record).await,
        _ if problem.calls.is_empty() => Ok(Vec::new()),
        _ => problem.solve(cx).await,
    };
    cx.world = defined;
    let measured = result?;
    record.into_iter().for_each(|record| cx.journal(record, measured.clone()));
    Ok(measured)
}

impl<'a> Problem<'a> {
    fn new(world: &World, definitions: &'a [Definition], clique: &'a [FunctionId]) -> Problem<'a> {
        let mut calls = Vec::new();
        for (from, &id) in clique.iter().enumerate() {
            for governed in recursive_calls(world, id, clique) {
                let term = governed.call;
                if let Some(to) = clique.iter().position(|&id| Some(id) == term.function()) {
                    let arguments = Substitution::of(&definitions[to].formals, term.arguments());
                    calls.push(Call { from, to, tests: governed.tests, term, arguments });
                }
            }
        }
        let contract = |&id| {
            let function = world.function(id);
            if function.has_contract {
                function.guard.expand_lets().conjuncts()
            } else {
                Vec::new()
            }
        };
        Problem { definitions, clique, calls, contracts: clique.iter().map(contract).collect() }
    }

    fn statement(&self, world: &World) -> Value {
        Value::list(self.clique.iter().map(|&id| {
            let function = world.function(id);
            let guard = if function.has_contract { function.guard.clone() } else { Term::t() };
            let body = function.body.clone().unwrap_or_else(Term::nil);
            let parts = [constraint::general_call(world, id), guard, body];
            Value::list(parts.iter().map(|part| statement(world, part)))
        }))
    }

    /// The first pass may have used what only a local witness satisfies. That is no licence for
    /// induction, so recursion that turns on a constrained function is justified afresh.
    async fn replay(&self, cx: &mut Context, record: &Value) -> Done<Measured> {
        let measured = cx.replay(record)?;
        let terms =
            self.calls.iter().flat_map(|call| call.tests.iter().chain(call.term.arguments()));
        let reached = constraint::reachable(&cx.world, terms.flat_map(constraint::functions_of));
        let is_constrained = |&id: &FunctionId| {
            let function = cx.world.function(id);
            function.body.is_none() && !function.is_library && !self.clique.contains(&id)
        };
        if cx.records.open_signatures.is_empty() || !reached.iter().any(is_constrained) {
            return Ok(measured);
        }
        cx.proving = Proving::Prove;
        let result = self.solve(cx).await;
        cx.proving = Proving::Replay;
        result.map_err(|failure| {
            let message = "This recursion ends for the local witness, but Weir could not prove from \
                           the exported theorems before it that it always does.";
            failure.worded(message.into(), message.into())
        })
    }

    async fn solve(&self, cx: &mut Context) -> Done<Measured> {
        let has_measure = self.definitions.iter().any(|d| d.declarations.measure.is_some());
        if has_measure {
            return measure::prove_declared(cx, self).await;
        }
        if let Some(measured) = structural::descent(&cx.world, self) {
            return Ok(measured);
        }
        if cx.world.names.in_library || !cx.is_proving() {
            return self.solve_as_guessed(cx).await;
        }
        let terms = self.calls.iter().flat_map(|call| call.tests.iter().chain([&call.term]));
        let mentioned: Vec<_> = terms.flat_map(constraint::functions_of).collect();
        constraint::rest_on_rules(cx, &mentioned, |_| true);
        let analyses = cx.records.defaults.analyses_termination;
        let mut search = size_change::Search::new(&constraint::without_new_assumptions(cx), self);
        if let Some(measured) = search.by_one_argument().await {
            return Ok(measured);
        }
        if analyses && let Some(measured) = search.by_simplification().await {
            return Ok(measured);
        }
        let refusal = |error| Failure { cause: Cause::Unproved, error, proof: None };
        let suspect = match looping::find(&cx.world, self).await {
            Finding::Cycle(error) => return Err(refusal(error)),
            Finding::Suspect(start) => looping::runaway(&cx.world, self, start).await,
            Finding::Nothing => None,
        };
        if analyses && let Some(measured) = search.by_induction().await {
            return Ok(measured);
        }
        // The guess gets no lemma discovery where the evidence is against it.
        cx.world.settings.lemma_discovery &= suspect.is_none();
        let likely = if analyses { search.likely_measure().await } else { None };
        let result = measure::prove_guessed(cx, self, likely).await;
        result.map_err(|failure| suspect.map_or(failure, refusal))
    }

    /// Where proofs may be left out, the measured formals must follow from the text alone.
    async fn solve_as_guessed(&self, cx: &mut Context) -> Done<Measured> {
        match cx.proving {
            Proving::Skip => {
                cx.assume();
                Ok(self.everything())
            }
            // The size that all other proofs use is itself justified only by the axioms.
            _ if self.clique == [crate::term::known::ACL2_COUNT] => Ok(self.everything()),
            _ => measure::prove_guessed(cx, self, None).await,
        }
    }

    fn everything(&self) -> Measured {
        self.definitions
            .iter()
            .map(|definition| alloc::vec![true; definition.formals.len()])
            .collect()
    }

    fn formals(&self, function: usize) -> &[Symbol] {
        &self.definitions[function].formals
    }

    /// The formals of `function` that occur in any of `measures`.
    fn occurring<'t>(
        &self,
        function: usize,
        measures: impl Iterator<Item = &'t Term>,
    ) -> Vec<bool> {
        let variables: Vec<Symbol> = measures.flat_map(Term::variables).collect();
        self.formals(function).iter().map(|formal| variables.contains(formal)).collect()
    }

    fn name(&self) -> alloc::string::String {
        self.definitions[0].name.as_symbol().map(spelled).unwrap_or_default()
    }

    fn unproved(&self) -> Error {
        Error::new(format!("Weir could not prove that {} terminates.", self.name())).help(
            "Check that each recursive call gets closer to a base case. If it does, say what \
             shrinks with (declare (xargs :measure ...)).",
        )
    }
}
