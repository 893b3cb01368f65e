//! `property`, which checks, tests and proves, and `test?`, which only looks for counterexamples.

use super::context::{Context, Done, spelled};
use super::contract::typed_variables;
use super::options::{Options, fault, head, keyword, leading, misshapen};
use super::{Cause, Failure, Success, constraint, guard, theorem};
use crate::syntax::{Error, Result, template};
use crate::term::Term;
use crate::tester::Effort;
use crate::translate::translate;
use crate::value::{Symbol, Value};
use crate::waterfall::Request;
use alloc::{format, vec::Vec};

const USAGE: &str = "(property name (variable :type ...) claim), where the name is optional";

const OPTIONS: [&str; 18] = [
    "HYPS",
    "H",
    "BODY",
    "B",
    "VARS",
    "PROOFS?",
    "TESTING?",
    "CHECK-CONTRACTS?",
    "PROOF-TIMEOUT",
    "HINTS",
    "RULE-CLASSES",
    "OTF-FLG",
    "INSTRUCTIONS",
    "NUM-TRIALS",
    // These change no meaning.
    "TESTING-TIMEOUT",
    "COMPLETE-CONTRACTS?",
    "DEBUG?",
    "DOC",
];

/// The steps that `test?` gives the prover. It is there to help the search, not to finish a proof.
const TEST_STEPS: u64 = 300_000;

/// What `test?` spends on directed search, for each trial that was asked for up to a limit.
const PROBE_STEPS_PER_TRIAL: u64 = 400;
const PROBE_TRIAL_LIMIT: u64 = 2_500;

struct Property<'a> {
    name: Option<&'a Value>,
    claim: Value,
    formula: Term,
    options: Options<'a>,
}

fn parse<'a>(cx: &mut Context, form: &'a Value) -> Result<Property<'a>> {
    let options = Options::split(form.cdr(), &OPTIONS)?;
    let mut parts = options.positional.clone();
    let body = options.get("BODY").or(options.get("B")).or_else(|| parts.pop());
    let body = body.ok_or_else(|| misshapen(form, USAGE))?;
    let (name, list) = match parts[..] {
        [] => (None, options.get("VARS")),
        [name @ Value::Symbol(_)] => (Some(name), options.get("VARS")),
        [list] => (None, Some(list)),
        [name @ Value::Symbol(_), list] => (Some(name), Some(list)),
        [.., extra] => {
            return Err(Error::new("A property makes one claim, and here there are two.")
                .help("Check the parentheses, or put :hyps before a hypothesis.")
                .at(extra));
        }
    };
    let (variables, mut hypotheses) =
        list.map_or(Ok(Default::default()), |list| typed_variables(cx, list))?;
    hypotheses.extend(options.all(&["HYPS", "H"]));
    let claim = match hypotheses.is_empty() {
        true => body.clone(),
        false => template("(implies (and $@0) $1)", &[&Value::list(hypotheses), body]),
    };
    let formula = translate(&cx.world, &claim)?;
    let is_undeclared = |name: &Symbol| list.is_some() && !variables.contains(name);
    if let Some(stray) = formula.variables().into_iter().find(is_undeclared) {
        let advice = format!("Add it to the list with its type, such as {} :all.", spelled(&stray));
        return Err(fault(&stray.into(), "is not among this property's variables.").help(advice));
    }
    Ok(Property { name, claim, formula, options })
}

pub async fn property(cx: &mut Context, form: &Value) -> Done<Success> {
    let Property { name, claim, formula, options } = parse(cx, form)?;
    cx.name = name.and_then(Value::as_symbol).cloned();
    let (settings, defaults) = (cx.world.settings.clone(), cx.records.defaults.clone());
    let proves = options.flag("PROOFS?").unwrap_or(defaults.proves_properties);
    cx.world.settings.testing = options.flag("TESTING?").unwrap_or(defaults.tests_properties)
        && (settings.testing || !proves);
    cx.allow_seconds(options.get("PROOF-TIMEOUT").or(defaults.property_timeout.as_ref()))?;
    allow_trials(cx, &options)?;
    let is_logical = !mentions_program(cx, &formula);
    if proves {
        cx.formula(&claim)?;
    }
    if options.flag("CHECK-CONTRACTS?").unwrap_or(defaults.checks_property_contracts) {
        check_contracts(cx, &formula, form, is_logical).await?;
    }
    let mut standing = Success::Passed;
    if !proves && cx.world.settings.testing {
        search(cx, &formula, &options).await?;
    }
    let (tested, proving) = (cx.proof.take(), cx.skip_if(!proves));
    match name {
        Some(name) if is_logical => {
            let is_disabled = head(form) == "PROPERTYD";
            standing = theorem::admit(cx, name, formula, &options, is_disabled).await?;
            cx.is_event = true;
        }
        None if proves => {
            theorem::prove(cx, &formula, &options).await?;
            standing = cx.standing();
        }
        _ => {}
    }
    (cx.proving, cx.world.settings) = (proving, settings);
    cx.proof = cx.proof.take().or(tested);
    Ok(standing)
}

/// A claim that breaks a contract is ill-formed, which is not the same as false.
async fn check_contracts(
    cx: &mut Context,
    formula: &Term,
    form: &Value,
    is_logical: bool,
) -> Done<()> {
    if !cx.is_proving() {
        return Ok(());
    }
    let obligations = guard::of_claim(&cx.world, formula)?;
    let result = match is_logical {
        true => guard::prove(cx, obligations, &Value::Nil, form).await,
        false => guard::test(cx, obligations, form).await,
    };
    result.map_err(|mut failure| {
        failure.error.help =
            Some("Strengthen the types or the hypotheses so that it holds.".into());
        let cause = if failure.cause == Cause::Falsified { Cause::Mistake } else { failure.cause };
        Failure { cause, ..failure }
    })
}

fn mentions_program(cx: &Context, formula: &Term) -> bool {
    constraint::functions_of(formula).iter().any(|&id| cx.world.function(id).is_program)
}

fn allow_trials(cx: &mut Context, options: &Options) -> Result<()> {
    if let Some(trials) = options.get("NUM-TRIALS") {
        cx.world.settings.trials = super::defaults::trials(trials)?;
    }
    Ok(())
}

/// Tests a claim with the prover's help, short of induction. Says whether that proved it.
async fn search(cx: &mut Context, formula: &Term, options: &Options<'_>) -> Done<bool> {
    if !cx.is_proving() {
        return Ok(false);
    }
    guard::check_size(formula)?;
    let title = "The conjecture";
    cx.test(title, formula, Effort::Sample).await?;
    let tested = cx.proof.take();
    if !mentions_program(cx, formula) && simplify(cx, formula, options).await? {
        // The proof took only a glance, and the user asked for trials.
        if let Some((proof, tested)) = cx.proof.as_mut().zip(tested) {
            proof.attempt.findings = tested.attempt.findings;
        }
        return Ok(true);
    }
    let trials = u64::from(cx.world.settings.trials).min(PROBE_TRIAL_LIMIT);
    cx.test(title, formula, Effort::Probe(trials * PROBE_STEPS_PER_TRIAL)).await?;
    cx.proof = tested;
    Ok(false)
}

/// Says whether the claim is proved without induction. Its checkpoints are tested on the way.
async fn simplify(cx: &mut Context, formula: &Term, options: &Options<'_>) -> Done<bool> {
    let settings = cx.world.settings.clone();
    cx.world.settings.proof_steps = settings.proof_steps.min(TEST_STEPS);
    (cx.world.settings.testing, cx.world.settings.lemma_discovery) = (true, false);
    let hints = cx.hints(options.value("HINTS"))?;
    let request = Request::new("The conjecture", formula.clone());
    let request = Request { hints, induct: false, search: false, ..request };
    let result = cx.prove(request).await;
    cx.world.settings = settings;
    match result {
        Err(failure) if failure.is_inconclusive() => Ok(false),
        result => result.map(|()| true),
    }
}

pub async fn test(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([claim], rest) = leading(form, "(test? claim)")?;
    let known: Vec<&str> = rest.iter().filter_map(keyword).collect();
    let options = Options::only(rest, &known)?;
    let (formula, settings) = (translate(&cx.world, claim)?, cx.world.settings.clone());
    allow_trials(cx, &options)?;
    let is_proved = match head(form) {
        "TEST?" => search(cx, &formula, &options).await?,
        _ => cx.test("The conjecture", &formula, Effort::Sample).await.map(|()| false)?,
    };
    cx.world.settings = settings;
    Ok(if is_proved { Success::Proved } else { Success::Passed })
}
