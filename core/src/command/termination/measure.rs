//! Termination by a measure that falls under a well-founded relation.

use super::{Call, Measured, Problem};
use crate::command::context::{Context, Done, spelled};
use crate::command::definition::function_argument;
use crate::command::options::fault;
use crate::command::{Cause, Failure};
use crate::eval::Evaluator;
use crate::syntax::{Error, Result, show};
use crate::term::{FunctionId, Term, known};
use crate::translate::{Scope, translate_in};
use crate::value::Value;
use crate::waterfall::{Request, Verdict};
use alloc::{format, string::String, vec::Vec};

const FUEL: u64 = 1_000_000;

/// The relations whose well-foundedness is built in, each with the predicate of its domain.
const RELATIONS: [(&str, &str); 5] =
    [("O<", "O-P"), ("N<", "NATP"), ("<", "NATP"), ("L<", "LEXP"), ("E0-ORD-<", "E0-ORDINALP")];

/// A relation that is well-founded on a domain.
#[derive(Clone, Copy)]
struct Order {
    relation: FunctionId,
    domain: Option<FunctionId>,
}

const NATURALS: Order = Order { relation: known::LESS, domain: Some(known::NATP) };
const ORDINALS: Order = Order { relation: known::O_LESS, domain: Some(known::O_P) };

fn built_in(cx: &Context, is_wanted: impl Fn(&str, FunctionId) -> bool) -> Option<Order> {
    RELATIONS.iter().find_map(|(name, domain)| {
        let relation = cx.world.library_function(name).filter(|&id| is_wanted(name, id))?;
        Some(Order { relation, domain: Some(cx.world.library_function(domain)?) })
    })
}

fn order_named(cx: &Context, name: &Value) -> Result<Order> {
    let relation = function_argument(cx, name)?;
    let proved = cx.records.relations.get(&relation).map(|&(domain, _)| Order { relation, domain });
    proved.or_else(|| built_in(cx, |_, id| id == relation)).ok_or_else(|| {
        fault(name, "is not known to be a well-founded relation.").help("Use o<, n< or l<.")
    })
}

pub fn check_relation(cx: &Context, name: &Value) -> Result<()> {
    order_named(cx, name).map(drop)
}

/// The orders to try. ACL2 defaults to `o<` and ACL2s to `l<`, and they agree on naturals.
fn orders(cx: &Context, problem: &Problem, measure: &Term) -> Result<Vec<Order>> {
    let declared = problem.definitions.iter().find_map(|d| d.declarations.relation.as_ref());
    if let Some(name) = declared.or(cx.records.defaults.relation.as_ref()) {
        return Ok(alloc::vec![order_named(cx, name)?]);
    }
    let lists = built_in(cx, |name, _| name == "L<");
    let bodies = measure.subterms().filter_map(|term| {
        let function = cx.world.function(term.function()?);
        function.body.as_ref().filter(|_| !function.is_library)
    });
    let is_list =
        |term: &Term| matches!(term.as_call(), Some((known::CONS, [_, rest])) if rest.is_nil());
    let builds_list =
        bodies.chain([measure]).any(|term| term.expand_lets().subterms().any(is_list));
    Ok(lists.filter(|_| builds_list).into_iter().chain([ORDINALS]).collect())
}

pub async fn prove_declared(cx: &mut Context, problem: &Problem<'_>) -> Done<Measured> {
    let mut measures = Vec::new();
    for (index, definition) in problem.definitions.iter().enumerate() {
        let scope =
            Scope { variables: Some(&definition.formals), logic_only: true, ..Scope::default() };
        measures.push(match &definition.declarations.measure {
            Some(form) => translate_in(&cx.world, form, scope)?.term.expand_lets(),
            None => guess(problem, index).ok_or_else(|| problem.unproved())?,
        });
    }
    if measures.iter().any(|measure| problem.clique.iter().any(|&id| measure.calls(id))) {
        return Err(Error::new("A measure cannot call the function that it measures.").into());
    }
    let mut first_failure = None;
    for order in orders(cx, problem, &measures[0])? {
        match prove(cx, problem, &measures, order, true).await {
            Ok(measured) => return Ok(measured),
            Err(mut failure) => {
                let help = diagnose(cx, problem, &measures, order, &failure);
                failure.error.help = help.or(failure.error.help);
                first_failure = first_failure.or(Some(failure));
            }
        }
    }
    let (name, measure) = (problem.name(), cx.show(&measures[0]));
    let failure = first_failure.unwrap_or_else(|| problem.unproved().into()).worded(
        format!("The measure {measure} does not show that {name} terminates."),
        format!("Weir could not prove that the measure {measure} falls in each call of {name}."),
    );
    let declared = problem.definitions.iter().find_map(|d| d.declarations.measure.as_ref());
    Err(failure.at(declared.unwrap_or(&Value::Nil)))
}

/// Says which call a counterexample is about, and what the measure does there.
fn diagnose(
    cx: &Context,
    problem: &Problem,
    measures: &[Term],
    order: Order,
    failure: &Failure,
) -> Option<String> {
    let Verdict::Refuted(found) = &failure.proof.as_ref()?.attempt.verdict else { return None };
    let mut evaluator = Evaluator::new(&cx.world);
    let mut value = |term: &Term| evaluator.evaluate(term, found.assignment(), FUEL).ok();
    let name = |id| spelled(&cx.world.function(id).name);
    for call in &problem.calls {
        if value(&Term::and(call.tests.clone())).is_none_or(|truth| truth.is_nil()) {
            continue;
        }
        let before = value(&measures[call.from])?;
        let after = value(&measures[call.to].substitute(&call.arguments))?;
        let (from, to) = (show(&before), show(&after));
        let story = format!("The call {} takes it from {from} to {to}", cx.show(&call.term));
        let [before, after] = [before, after].map(Term::constant);
        for measure in [&before, &after] {
            if let Some(domain) = order.domain
                && value(&Term::call(domain, [measure.clone()]))?.is_nil()
            {
                let kind = match name(domain).as_str() {
                    "natp" => "a natural number".into(),
                    "o-p" => "a natural number or an ordinal".into(),
                    "lexp" => "a natural number or a list of them".into(),
                    other => format!("a value that meets {other}"),
                };
                return Some(format!("{story}, and a measure must be {kind}."));
            }
        }
        if value(&Term::call(order.relation, [after, before]))?.is_nil() {
            return Some(format!("{story}, and a measure must fall."));
        }
    }
    None
}

/// The size of the first formal that every call tests and changes, or failing that, changes.
fn guess(problem: &Problem, function: usize) -> Option<Term> {
    let calls = || problem.calls.iter().filter(|call| call.from == function);
    let formals = || problem.formals(function).iter().cloned().map(Term::variable).enumerate();
    let changes = |call: &Call, position: usize, formal: &Term| {
        let argument = call.term.arguments().get(position);
        call.to != function || argument.is_some_and(|new| new != formal && new.contains(formal))
    };
    // An input contract mentions every formal, so it says nothing about which one is tested.
    let is_proper =
        |test: &&Term| !test.conjuncts().iter().all(|t| problem.contracts[function].contains(t));
    let tests = |call: &Call, formal: &Term| {
        call.tests.iter().filter(is_proper).any(|t| t.contains(formal))
    };
    let (_, formal) = formals()
        .find(|(at, formal)| calls().all(|call| changes(call, *at, formal) && tests(call, formal)))
        .or_else(|| formals().find(|(at, formal)| calls().all(|call| changes(call, *at, formal))))
        .or_else(|| formals().next())?;
    Some(Term::call(known::ACL2_COUNT, [formal]))
}

/// The last resort. A counterexample here refutes only the guess, so it is not reported as one.
pub async fn prove_guessed(
    cx: &mut Context,
    problem: &Problem<'_>,
    likely: Option<Term>,
) -> Done<Measured> {
    let unproved = |proof| Failure { cause: Cause::Unproved, error: problem.unproved(), proof };
    let measures: Option<Vec<Term>> =
        (0..problem.clique.len()).map(|f| likely.clone().or_else(|| guess(problem, f))).collect();
    let measures = measures.ok_or_else(|| unproved(None))?;
    prove(cx, problem, &measures, NATURALS, false).await.map_err(|failure| match failure.cause {
        Cause::Mistake => failure,
        Cause::Falsified => unproved(None),
        _ => unproved(failure.proof),
    })
}

async fn prove(
    cx: &mut Context,
    problem: &Problem<'_>,
    measures: &[Term],
    order: Order,
    search: bool,
) -> Done<Measured> {
    let obligations = problem.calls.iter().map(|call| {
        let (before, after) = (&measures[call.from], measures[call.to].substitute(&call.arguments));
        let in_domain = |measure: &Term| match order.domain {
            Some(known::NATP) if measure.function() == Some(known::ACL2_COUNT) => Term::t(),
            Some(domain) => Term::call(domain, [measure.clone()]),
            None => Term::t(),
        };
        let falls = Term::call(order.relation, [after.clone(), before.clone()]);
        let claim = Term::and([in_domain(before), in_domain(&after), falls]);
        Term::implies(Term::and(call.tests.clone()), claim)
    });
    let conjecture = Term::and(obligations.collect::<Vec<_>>());
    let hints = problem.definitions.iter().flat_map(|d| d.declarations.hints.iter().cloned());
    let hints = Value::list(hints.collect::<Vec<_>>());
    let request = Request::new(format!("The termination of {}", problem.name()), conjecture);
    // One induction seldom suits the claims about several calls.
    cx.prove_with(Request { search, onward: true, ..request }, &hints).await?;
    if let Some((_, theorem)) = cx.records.relations.get(&order.relation).cloned() {
        cx.rest_on(&theorem);
    }
    let measured = measures.iter().enumerate();
    Ok(measured
        .map(|(function, measure)| problem.occurring(function, [measure].into_iter()))
        .collect())
}
