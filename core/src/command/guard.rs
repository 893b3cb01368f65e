//! Guards and body contracts: every call must be given arguments that its function accepts.

use super::context::{Context, Done, spelled};
use super::definition::function_argument;
use super::options::{Options, head, leading};
use super::{Failure, constraint};
use crate::collections::Set;
use crate::eval::Evaluator;
use crate::pause::pause;
use crate::simplify::simplify_fully;
use crate::syntax::{Error, Result, show};
use crate::term::{FunctionId, Kind, Substitution, Term, clause_of, known};
use crate::tester::Effort;
use crate::translate::{translate, untranslate};
use crate::value::Value;
use crate::waterfall::Request;
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

/// The rewriting steps for the quiet first try, which settles most obligations.
const QUICK_STEPS: u64 = 20_000;
const GROUND_FUEL: u64 = 10_000;
/// Beyond this many nodes, a body whose `let`s are written out is too large to reason about.
pub const SIZE_LIMIT: u32 = 1_000_000;

/// The claim that one call's guard holds wherever the call is reached.
pub struct Obligation {
    /// As it stands in the body, with its `let`-bound variables.
    call: Term,
    requirement: Term,
    claim: Term,
}

struct Collector<'a> {
    world: &'a World,
    /// Whether a hypothesis guards its conclusion, as it does in a property.
    is_claim: bool,
    tests: Vec<Term>,
    /// What the tests say, and what is already owed under them.
    known: Set<Term>,
    evaluator: Evaluator,
    found: Vec<Obligation>,
}

impl Collector<'_> {
    fn collect(world: &World, term: &Term, is_claim: bool) -> Result<Vec<Obligation>> {
        check_size(term)?;
        let (tests, known, evaluator) = (Vec::new(), Set::default(), Evaluator::new(world));
        let mut collector =
            Collector { world, is_claim, tests, known, evaluator, found: Vec::new() };
        collector.visit(term, &Substitution::default());
        Ok(collector.found)
    }

    fn is_new(&mut self, fact: Term) -> bool {
        let is_plain = fact.is_ground()
            && fact
                .subterms()
                .filter_map(Term::function)
                .all(|id| self.world.function(id).is_library);
        let mut is_true =
            || self.evaluator.evaluate(&fact, &[], GROUND_FUEL).is_ok_and(|value| !value.is_nil());
        !(is_plain && is_true()) && self.known.insert(fact)
    }

    fn visit(&mut self, term: &Term, bindings: &Substitution) {
        match term.kind() {
            Kind::Let(form) => {
                form.bindings.iter().for_each(|(_, value)| self.visit(value, bindings));
                let inner = form.bindings.iter();
                let inner = inner.map(|(name, value)| (name.clone(), value.substitute(bindings)));
                self.visit(&form.body, &Substitution(inner.chain(bindings.0.clone()).collect()));
            }
            Kind::Call(function, arguments)
                if *function == known::IF || self.is_claim && *function == known::IMPLIES =>
            {
                self.visit(&arguments[0], bindings);
                let test = arguments[0].substitute(bindings);
                for (branch, test) in arguments[1..].iter().zip([test.clone(), test.negated()]) {
                    if *branch != arguments[0] && !test.is_nil() {
                        let mark = self.known.len();
                        self.known.extend(test.conjuncts());
                        self.tests.push(test);
                        self.visit(branch, bindings);
                        self.known.truncate(mark);
                        self.tests.pop();
                    }
                }
            }
            Kind::Call(id, arguments) if *id != known::SYNTACTIC_TEST => {
                arguments.iter().for_each(|argument| self.visit(argument, bindings));
                let function = self.world.function(*id);
                let written = Substitution::of(&function.formals, arguments);
                let meant =
                    Substitution::of(&function.formals, term.substitute(bindings).arguments());
                // Each part is owed separately, so that a message can name the one that fails.
                let mut earlier = Vec::new();
                for part in function.guard.expand_lets().conjuncts() {
                    let needed = part.substitute(&meant);
                    if self.is_new(needed.clone()) {
                        let hypotheses = Term::and(self.tests.iter().chain(&earlier).cloned());
                        let claim = Term::implies(hypotheses, needed.clone());
                        let (call, requirement) = (term.clone(), part.substitute(&written));
                        self.found.push(Obligation { call, requirement, claim });
                        earlier.push(needed);
                    }
                }
            }
            _ => {}
        }
    }
}

pub fn check_size(term: &Term) -> Result<()> {
    if term.expand_lets().size() > SIZE_LIMIT {
        return Err(Error::new(
            "With its let bindings written out, this is too large to reason about.",
        )
        .help("Move part of it into a function of its own."));
    }
    Ok(())
}

pub fn of_claim(world: &World, claim: &Term) -> Result<Vec<Obligation>> {
    Collector::collect(world, claim, true)
}

pub fn of_function(world: &World, id: FunctionId) -> Result<Vec<Obligation>> {
    let function = world.function(id);
    let body = function.executable.clone().or(function.body.clone()).unwrap_or_else(Term::nil);
    let guarded = Term::branch(function.guard.clone(), body, Term::nil());
    Collector::collect(world, &guarded, false)
}

impl Obligation {
    fn title(&self, cx: &Context) -> String {
        format!("The contract of the call {}", cx.show(&self.call))
    }

    /// Words a failure, and finds the call in `source`.
    fn explain(&self, world: &World, failure: Failure, source: &Value) -> Failure {
        let (call, requirement) =
            (show(&untranslate(world, &self.call)), show(&untranslate(world, &self.requirement)));
        let written = locate(world, source, &self.call, &mut 400);
        if self.requirement.is_nil() {
            let place = written.or_else(|| find_head(source, "MATCH", 40));
            let what = if place.is_some_and(|place| head(place) == "MATCH") {
                "a value that no case of this match covers".into()
            } else {
                format!("the call {call}, which is always an error")
            };
            let failure = failure.worded(
                format!("Some input leads to {what}."),
                format!("Weir could not prove that no input leads to {what}."),
            );
            return failure.at(place.unwrap_or(source));
        }
        if let Some((_, [test])) = self.call.as_call().filter(|it| world.is_boolean_test(it.0)) {
            let written = locate(world, source, test, &mut 400);
            let test = show(&untranslate(world, test));
            let failure = failure.worded(
                format!("In this mode a test must be t or nil, and {test} can be something else."),
                format!("Weir could not prove that the test {test} is t or nil."),
            );
            return failure.at(written.unwrap_or(source));
        }
        let call = written.map_or(call, show);
        let requirement = match self.call.as_call() {
            Some((known::RECIPROCAL, [divisor])) => {
                format!("that {} is a number other than 0", show(&untranslate(world, divisor)))
            }
            _ => requirement,
        };
        let failure = failure.worded(
            format!("The call {call} can break a contract: it needs {requirement}."),
            format!(
                "Weir could not prove the contract of the call {call}: it needs {requirement}."
            ),
        );
        failure.at(written.unwrap_or(source))
    }
}

/// The innermost piece of `source` that translates to `call`, trying at most `budget` pieces.
fn locate<'a>(
    world: &World,
    source: &'a Value,
    call: &Term,
    budget: &mut u32,
) -> Option<&'a Value> {
    if !source.is_cons() || head(source) == "QUOTE" || *budget == 0 {
        return None;
    }
    *budget -= 1;
    let inner = source.iter().find_map(|piece| locate(world, piece, call, budget));
    let is_it = || translate(world, source).is_ok_and(|term| term.subterms().any(|t| t == call));
    inner.or_else(|| is_it().then_some(source))
}

fn find_head<'a>(source: &'a Value, name: &str, depth: usize) -> Option<&'a Value> {
    let inner = || source.iter().find_map(|piece| find_head(piece, name, depth.checked_sub(1)?));
    (head(source) == name).then_some(source).or_else(inner)
}

/// The obligations that simplification does not settle at once.
async fn remaining(world: &World, obligations: Vec<Obligation>) -> Vec<Obligation> {
    let mut left = Vec::new();
    for obligation in obligations {
        pause().await;
        let functions = constraint::functions_of(&obligation.claim);
        if functions.iter().any(|&id| world.function(id).is_program)
            || !simplify_fully(world, &clause_of(&obligation.claim), QUICK_STEPS).is_empty()
        {
            left.push(obligation);
        }
    }
    left
}

/// Fails only on a counterexample.
pub async fn test(cx: &mut Context, obligations: Vec<Obligation>, source: &Value) -> Done<()> {
    for obligation in remaining(&cx.world, obligations).await {
        let result = cx.test(&obligation.title(cx), &obligation.claim, Effort::Sample).await;
        result.map_err(|failure| obligation.explain(&cx.world, failure, source))?;
    }
    Ok(())
}

/// A counterexample to any of them takes precedence over a proof that merely failed.
pub async fn prove(
    cx: &mut Context,
    obligations: Vec<Obligation>,
    hints: &Value,
    source: &Value,
) -> Done<()> {
    // No theorem depends on a guard, so these proofs add nothing to what a result rests on.
    let (proof, assumptions) = (cx.proof.take(), cx.assumptions.clone());
    let mut left = remaining(&cx.world, obligations).await.into_iter();
    while let Some(obligation) = left.next() {
        let request = Request::new(obligation.title(cx), obligation.claim.clone());
        if let Err(failure) = cx.prove_with(request, hints).await {
            if failure.is_inconclusive() && cx.world.settings.testing {
                test(cx, left.collect(), source).await?;
            }
            return Err(obligation.explain(&cx.world, failure, source));
        }
    }
    (cx.proof, cx.assumptions) = (proof, assumptions);
    Ok(())
}

pub async fn verify(cx: &mut Context, id: FunctionId, hints: &Value, source: &Value) -> Done<()> {
    if !cx.is_proving() || cx.world.names.in_library {
        return Ok(());
    }
    let assumes_nothing = cx.records.rests_on.is_empty();
    prove(cx, of_function(&cx.world, id)?, hints, source).await?;
    cx.world.function_mut(id).guards_verified = assumes_nothing;
    Ok(())
}

pub async fn verify_guards(cx: &mut Context, form: &Value) -> Done<()> {
    let ([name], rest) = leading(form, "(verify-guards name)")?;
    let options = Options::only(rest, &["HINTS", "OTF-FLG", "GUARD-DEBUG", "GUARD-SIMPLIFY"])?;
    let hints = options.value("HINTS");
    if let Some(theorem) = name.as_symbol().and_then(|name| cx.world.theorem(name)) {
        let obligations = of_claim(&cx.world, &theorem.formula)?;
        return if cx.is_proving() { prove(cx, obligations, hints, form).await } else { Ok(()) };
    }
    let id = function_argument(cx, name)?;
    let function = cx.world.function(id);
    if function.is_program {
        let name = spelled(&function.name);
        return Err(Error::new(format!(
            "{name} is in :program mode, so nothing can be proved of it."
        ))
        .help(format!("Use (verify-termination {name}) first."))
        .into());
    }
    let clique = function.recursion.as_ref().map_or(alloc::vec![id], |r| r.clique.clone());
    for member in clique {
        if !cx.world.function(member).is_library {
            verify(cx, member, hints, form).await?;
        }
    }
    Ok(())
}
