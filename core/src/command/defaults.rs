//! The `set-` commands, `acl2s-defaults` and the `modeling-` stages.

use super::context::Context;
use super::options::{exactly, fault, head, keyword, leading, misshapen, suggesting, unquoted};
use super::{evaluation, termination};
use crate::eval::Mode;
use crate::syntax::{Result, closest, show};
use crate::value::Value;
use crate::world::{Sampling, Settings};
use alloc::{format, string::String, vec::Vec};

/// A limit in seconds becomes this many rewriting steps for each second.
const STEPS_PER_SECOND: u64 = 150_000;
const TRIAL_LIMIT: u64 = 10_000_000;

/// How hard one of a definition's obligations is pressed.
#[derive(Clone, Copy)]
pub struct Rigor {
    /// Whether a proof that fails refuses the definition.
    pub is_strict: bool,
    pub is_skipped: bool,
}

/// The settings that only commands read. They end with the book or `encapsulate` that set them.
#[derive(Clone)]
pub struct Defaults {
    pub is_program: bool,
    pub evaluation: Mode,
    pub guard_eagerness: u64,
    /// Whether termination may be shown by more than one argument's size.
    pub analyses_termination: bool,
    pub relation: Option<Value>,
    pub termination: Rigor,
    pub function_contract: Rigor,
    pub body_contracts: Rigor,
    /// Whether a function's value is of its output type even outside its input contract.
    pub types_undefined: bool,
    pub defunc_timeout: Option<Value>,
    pub proves_properties: bool,
    pub tests_properties: bool,
    pub checks_property_contracts: bool,
    pub property_timeout: Option<Value>,
    pub default_hints: Vec<Value>,
    pub override_hints: Vec<Value>,
    pub nonlinear: Option<bool>,
}

impl Default for Defaults {
    fn default() -> Defaults {
        let strict = Rigor { is_strict: true, is_skipped: false };
        Defaults {
            is_program: false,
            evaluation: Mode::Checked,
            guard_eagerness: 1,
            analyses_termination: true,
            relation: None,
            termination: strict,
            function_contract: strict,
            body_contracts: strict,
            types_undefined: true,
            defunc_timeout: None,
            proves_properties: true,
            tests_properties: true,
            checks_property_contracts: true,
            property_timeout: None,
            default_hints: Vec::new(),
            override_hints: Vec::new(),
            nonlinear: None,
        }
    }
}

/// Commands that tune ACL2's output, speed or heuristics, and so have nothing to change here.
const WITHOUT_EFFECT: &str = "MEMOIZE UNMEMOIZE COMP TABLE THEORY-INVARIANT DEFXDOC ADD-INVISIBLE-FNS \
    SET-GAG-MODE SET-IGNORE-OK SET-IRRELEVANT-FORMALS-OK SET-STATE-OK SET-COMPILE-FNS \
    SET-BOGUS-MUTUAL-RECURSION-OK SET-BOGUS-DEFUN-HINTS-OK SET-BOGUS-MEASURE-OK \
    SET-INHIBIT-WARNINGS SET-INHIBIT-WARNINGS! SET-INHIBIT-OUTPUT-LST SET-INHIBITED-SUMMARY-TYPES \
    SET-MATCH-FREE-DEFAULT SET-MATCH-FREE-ERROR ADD-MATCH-FREE-OVERRIDE SET-BACKCHAIN-LIMIT \
    SET-DEFAULT-BACKCHAIN-LIMIT SET-CASE-SPLIT-LIMITATIONS SET-REWRITE-STACK-LIMIT \
    SET-RULER-EXTENDERS SET-LET*-ABSTRACTIONP SET-ENFORCE-REDUNDANCY SET-TAU-AUTO-MODE \
    SET-PRINT-CLAUSE-IDS SET-EVISC-TUPLE SET-PRINT-CASE SET-WATERFALL-PARALLELISM \
    SET-INVISIBLE-FNS-TABLE SET-CHECKPOINT-SUMMARY-LIMIT SET-CCG-TIME-LIMIT SET-CCG-PRINT-PROOFS \
    SET-CCG-INHIBIT-OUTPUT-LST SET-CCG-HIERARCHY SET-DEFUNC-GENERALIZE-CONTRACT-THM \
    SET-DEFUNC-FORCE-IC-HYPS-IN-DEFINITIONP SET-DEFUNC-FORCE-IC-HYPS-IN-CONTRACT-THMP \
    SET-ACL2S-PROPERTY-TABLE-TESTING-TIMEOUT SET-ACL2S-PROPERTY-TABLE-DEBUG? \
    SET-ACL2S-PROPERTY-TABLE-COMPLETE-CONTRACTS? DISABLE-FORCING ENABLE-FORCING \
    SET-MINIMAL-ARITHMETIC-THEORY SET-DEFAULT-ARITHMETIC-THEORY SCATTER-EXPONENTS GATHER-EXPONENTS \
    ACCUMULATED-PERSISTENCE BEGIN-BOOK";

/// The parameters of `acl2s-defaults` that only steer ACL2s's own tester.
const PARAMETERS_WITHOUT_EFFECT: &str = "CGEN-TIMEOUT CGEN-LOCAL-TIMEOUT SUBGOAL-TIMEOUT \
    VERBOSITY-LEVEL NUM-COUNTEREXAMPLES NUM-WITNESSES NUM-PRINT-COUNTEREXAMPLES \
    NUM-PRINT-WITNESSES BACKTRACK-LIMIT PRINT-CGEN-SUMMARY CGEN-SINGLE-TEST-TIMEOUT \
    USE-FIXERS RECURSIVELY-FIX SHOW-TESTING-OUTPUT DEFDATA-ALIASING-ENABLED";

/// Returns whether `form` is a setting.
pub fn set(cx: &mut Context, form: &Value) -> Result<bool> {
    let name = head(form);
    let argument = || leading(form, &format!("({} value)", name.to_lowercase())).map(|([a], _)| a);
    if let Some(flag) = flag_named(cx.records.defaults_mut(), name) {
        *flag = truth(argument()?)?;
        return Ok(true);
    }
    match name {
        "PROGRAM" | "LOGIC" => cx.records.defaults_mut().is_program = name == "PROGRAM",
        "ACL2S-DEFAULTS" => acl2s_defaults(cx, form)?,
        "SET-ACL2S-RANDOM-TESTING-ENABLED" => cx.world.settings.testing = !argument()?.is_nil(),
        "SET-GUARD-CHECKING" => {
            let is_off = argument()?.is_nil() || keyword(argument()?) == Some("NONE");
            cx.records.defaults_mut().evaluation = if is_off { Mode::Logic } else { Mode::Checked };
        }
        "SET-VERIFY-GUARDS-EAGERNESS" => {
            cx.records.defaults_mut().guard_eagerness = natural(argument()?)?;
        }
        "SET-TERMINATION-METHOD" => match keyword(argument()?) {
            Some(method @ ("CCG" | "MEASURE")) => {
                cx.records.defaults_mut().analyses_termination = method == "CCG";
            }
            _ => return Err(fault(argument()?, "is not a method: write :ccg or :measure.")),
        },
        "SET-WELL-FOUNDED-RELATION" => {
            termination::check_relation(cx, argument()?)?;
            cx.records.defaults_mut().relation = Some(argument()?.clone());
        }
        "SET-INDUCTION-DEPTH-LIMIT" => {
            cx.world.settings.induction_depth_limit = match argument()? {
                Value::Nil => Settings::default().induction_depth_limit,
                limit => natural(limit)?.min(1_000) as usize,
            };
        }
        "SET-PROVER-STEP-LIMIT" => {
            cx.world.settings.proof_steps = match argument()? {
                Value::Nil => Settings::default().proof_steps,
                limit => natural(limit)?,
            };
        }
        "SET-NON-LINEARP" | "SET-NON-LINEAR" => {
            cx.records.defaults_mut().nonlinear = Some(truth(argument()?)?);
        }
        "SET-DEFUNC-TIMEOUT" | "SET-ACL2S-PROPERTY-TABLE-PROOF-TIMEOUT" => {
            let (seconds, defaults) = (argument()?, cx.records.defaults_mut());
            steps_in(seconds)?;
            match name {
                "SET-DEFUNC-TIMEOUT" => defaults.defunc_timeout = Some(seconds.clone()),
                _ => defaults.property_timeout = Some(seconds.clone()),
            }
        }
        "MODELING-START"
        | "MODELING-VALIDATE-DEFS"
        | "MODELING-ADMIT-DEFS"
        | "MODELING-ADMIT-ALL" => {
            let is_strict = name.contains("ADMIT");
            let rigor = Rigor { is_strict, is_skipped: name == "MODELING-START" };
            let defaults = cx.records.defaults_mut();
            (defaults.termination, defaults.function_contract) = (rigor, rigor);
            defaults.body_contracts = rigor;
            (defaults.tests_properties, defaults.checks_property_contracts) = (true, is_strict);
            defaults.proves_properties = name == "MODELING-ADMIT-ALL";
        }
        _ if name.trim_end_matches('!').ends_with("-HINTS") => return standing_hints(cx, form),
        _ if name == "MODELING-SET-PARMS"
            || WITHOUT_EFFECT.split(' ').any(|known| known == name) =>
        {
            cx.note(format!("{} has no effect in Weir.", show(form.car())));
        }
        _ => return Ok(false),
    }
    Ok(true)
}

fn flag_named<'a>(defaults: &'a mut Defaults, command: &str) -> Option<&'a mut bool> {
    Some(match command {
        "SET-DEFUNC-TERMINATION-STRICTP" => &mut defaults.termination.is_strict,
        "SET-DEFUNC-FUNCTION-CONTRACT-STRICTP" => &mut defaults.function_contract.is_strict,
        "SET-DEFUNC-BODY-CONTRACTS-STRICTP" => &mut defaults.body_contracts.is_strict,
        "SET-DEFUNC-SKIP-ADMISSIBILITYP" => &mut defaults.termination.is_skipped,
        "SET-DEFUNC-SKIP-FUNCTION-CONTRACTP" => &mut defaults.function_contract.is_skipped,
        "SET-DEFUNC-SKIP-BODY-CONTRACTSP" => &mut defaults.body_contracts.is_skipped,
        "SET-DEFUNC-TYPED-UNDEF" => &mut defaults.types_undefined,
        "SET-ACL2S-PROPERTY-TABLE-PROOFS?" => &mut defaults.proves_properties,
        "SET-ACL2S-PROPERTY-TABLE-TESTING?" => &mut defaults.tests_properties,
        "SET-ACL2S-PROPERTY-TABLE-CHECK-CONTRACTS?" => &mut defaults.checks_property_contracts,
        _ => return None,
    })
}

/// `add-default-hints`, `set-override-hints` and their kin.
fn standing_hints(cx: &mut Context, form: &Value) -> Result<bool> {
    let words: Vec<&str> = head(form).trim_end_matches('!').split('-').collect();
    let [verb @ ("ADD" | "SET" | "REMOVE"), kind @ ("DEFAULT" | "OVERRIDE"), _] = words[..] else {
        return Ok(false);
    };
    let ([expression], options) = leading(form, "(add-default-hints '(hint ...))")?;
    let given = evaluation::value_now(&cx.world, expression)?;
    if !given.is_true_list() {
        return Err(fault(expression, "does not evaluate to a list of hints."));
    }
    let defaults = cx.records.defaults_mut();
    let hints = match kind {
        "DEFAULT" => &mut defaults.default_hints,
        _ => &mut defaults.override_hints,
    };
    hints.retain(|old| verb != "SET" && given.iter().all(|new| new != old));
    if verb != "REMOVE" {
        let at = if options.nth(1).is_nil() { 0 } else { hints.len() };
        hints.splice(at..at, given.iter().cloned());
    }
    // A faulty hint is refused now, and not by every later proof.
    cx.hints(&Value::Nil)?;
    Ok(true)
}

fn acl2s_defaults(cx: &mut Context, form: &Value) -> Result<()> {
    let usage = "(acl2s-defaults :set parameter value)";
    let ([verb, parameter], _) = leading(form, usage)?;
    let name = parameter.symbol_name().unwrap_or_default();
    let settings = &mut cx.world.settings;
    let flag = match name {
        "TESTING-ENABLED" => Some(&mut settings.testing),
        "BACKTRACK-BAD-GENERALIZATIONS" => Some(&mut settings.backtracking),
        "CHECKPOINT-TESTING" => Some(&mut settings.checkpoint_testing),
        "LEMMA-DISCOVERY" => Some(&mut settings.lemma_discovery),
        "NUM-TRIALS" => None,
        "SAMPLING-METHOD" | "SEARCH-STRATEGY" => return choose_search(cx, form),
        _ if PARAMETERS_WITHOUT_EFFECT.split(' ').any(|known| known == name) => {
            cx.note(format!("The parameter {} has no effect in Weir.", show(parameter)));
            return Ok(());
        }
        _ => {
            let known =
                PARAMETERS_WITHOUT_EFFECT.split(' ').chain(["TESTING-ENABLED", "NUM-TRIALS"]);
            let error = fault(parameter, "is not a parameter of acl2s-defaults.");
            return Err(suggesting(error, "", closest(name, known)));
        }
    };
    match (keyword(verb), flag) {
        (Some("GET"), flag) => {
            let value = flag.map(|flag| Value::from(*flag));
            let value = value.unwrap_or(Value::Small(cx.world.settings.trials.into()));
            cx.output += &format!("{}\n", show(&value));
        }
        (Some("SET"), flag) => {
            let [_, _, value] = exactly(form, usage)?;
            match flag {
                Some(flag) => *flag = !unquoted(value).is_nil(),
                None => {
                    cx.world.settings.trials = trials(&evaluation::value_now(&cx.world, value)?)?
                }
            }
        }
        _ => return Err(misshapen(form, usage)),
    }
    Ok(())
}

/// The parameters of `acl2s-defaults` whose values are keywords.
fn choose_search(cx: &mut Context, form: &Value) -> Result<()> {
    const METHODS: [(&str, Sampling); 4] = [
        ("MIXED", Sampling::Mixed),
        ("RANDOM", Sampling::Geometric),
        ("UNIFORM-RANDOM", Sampling::Uniform),
        ("BE", Sampling::Exhaustive),
    ];
    const STRATEGIES: [(&str, bool); 3] =
        [("SIMPLE", false), ("INCREMENTAL", true), ("HYBRID", true)];
    fn choose<T: Copy + PartialEq>(
        form: &Value,
        choices: &[(&str, T)],
        slot: &mut T,
    ) -> Result<String> {
        let written = |name: &str| format!(":{}", name.to_lowercase());
        if keyword(form.nth(1)) == Some("GET") {
            let current = choices.iter().find(|choice| choice.1 == *slot);
            return Ok(current.map(|choice| written(choice.0) + "\n").unwrap_or_default());
        }
        let [_, _, value] = exactly(form, "(acl2s-defaults :set parameter value)")?;
        let found = choices.iter().find(|choice| Some(choice.0) == keyword(unquoted(value)));
        let names: Vec<String> = choices.iter().map(|choice| written(choice.0)).collect();
        *slot =
            found.ok_or_else(|| fault(value, &format!("is not one of {}.", names.join(", "))))?.1;
        Ok(String::new())
    }
    let settings = &mut cx.world.settings;
    cx.output += &match form.nth(2).symbol_name() {
        Some("SAMPLING-METHOD") => choose(form, &METHODS, &mut settings.sampling)?,
        _ => choose(form, &STRATEGIES, &mut settings.directed_search)?,
    };
    Ok(())
}

fn truth(value: &Value) -> Result<bool> {
    match unquoted(value) {
        Value::T => Ok(true),
        Value::Nil => Ok(false),
        _ => Err(fault(value, "is neither t nor nil.")),
    }
}

pub fn natural(value: &Value) -> Result<u64> {
    let small = value.as_small().and_then(|small| u64::try_from(small).ok());
    small.ok_or_else(|| fault(value, "is not a natural number that can be used here."))
}

pub fn trials(value: &Value) -> Result<u32> {
    Ok(natural(value)?.min(TRIAL_LIMIT) as u32)
}

fn steps_in(seconds: &Value) -> Result<u64> {
    if !seconds.is_rational() || seconds.less(&Value::Small(0)) {
        return Err(fault(seconds, "is not a number of seconds."));
    }
    let steps = seconds.multiply(&Value::Small(STEPS_PER_SECOND as i64)).floor(&Value::Small(1));
    Ok(natural(&steps).unwrap_or(u64::MAX))
}

impl Context {
    /// Turns a time limit into a budget of steps. No limit at all is written as 0.
    pub(super) fn allow_seconds(&mut self, seconds: Option<&Value>) -> Result<()> {
        if let Some(seconds) =
            seconds.filter(|seconds| !matches!(seconds, Value::Nil | Value::Small(0)))
        {
            self.world.settings.proof_steps = steps_in(seconds)?;
        }
        Ok(())
    }
}
