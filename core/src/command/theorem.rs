//! `thm`, `defthm` and the events that abbreviate a `defthm`.

use super::context::{Context, Done, Proving, spelled};
use super::definition::function_argument;
use super::options::{Options, fault, head, leading, misshapen};
use super::{Success, guard, rule_class};
use crate::syntax::{Error, Result, show, symbol, template};
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::waterfall::Request;
use alloc::{format, string::String, vec::Vec};

const OPTIONS: [&str; 5] = ["HINTS", "RULE-CLASSES", "OTF-FLG", "INSTRUCTIONS", "DOC"];

impl Context {
    /// How a claim that was accepted is reported.
    pub(super) fn standing(&self) -> Success {
        let is_assumed = self.name.as_ref().is_some_and(|name| self.assumptions.contains(name));
        if self.proving == Proving::Skip || is_assumed { Success::Passed } else { Success::Proved }
    }
}

/// Proves a claim of the user's, with the hints among `options`.
pub async fn prove(cx: &mut Context, formula: &Term, options: &Options<'_>) -> Done<()> {
    guard::check_size(formula)?;
    if options.get("INSTRUCTIONS").is_some() {
        cx.note("Weir has no proof builder, so it ignored the :instructions and used its prover.");
    }
    let title: String = cx.name.as_ref().map_or_else(|| "The conjecture".into(), spelled);
    let mut request = Request::new(title, formula.clone());
    request.onward = options.flag("OTF-FLG") == Some(true);
    cx.prove_with(request, options.value("HINTS")).await
}

pub async fn thm(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([claim], rest) = leading(form, "(thm claim)")?;
    let options = Options::only(rest, &OPTIONS)?;
    let formula = cx.formula(claim)?;
    prove(cx, &formula, &options).await?;
    Ok(cx.standing())
}

/// ACL2's entry to its interactive proof builder.
pub async fn verify(cx: &mut Context, form: &Value) -> Done<Success> {
    if form.cdr().is_nil() {
        return Err(fault(form.car(), "is not supported: Weir has no proof builder.").into());
    }
    thm(cx, form).await
}

pub async fn defthm(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([name, claim], rest) = leading(form, "(defthm name claim)")?;
    let options = Options::only(rest, &OPTIONS)?;
    let formula = cx.formula(claim)?;
    admit(cx, name, formula, &options, head(form) == "DEFTHMD").await
}

/// Proves `formula`, names it and stores its rules.
pub async fn admit(
    cx: &mut Context,
    name: &Value,
    formula: Term,
    options: &Options<'_>,
    is_disabled: bool,
) -> Done<Success> {
    let default = Value::keyword("REWRITE");
    let written = options.get("RULE-CLASSES").unwrap_or(&default);
    if repeats(cx, name, &formula, written) {
        cx.note("This repeats an earlier theorem, so nothing changes.");
        return Ok(cx.standing());
    }
    let name = cx.world.check_new_name(name)?;
    guard::check_size(&formula)?;
    let classes = rule_class::parse(cx, written, &formula)?;
    prove(cx, &formula, options).await?;
    let (proof, known) = (cx.proof.take(), cx.world.runes_named(&name).len());
    rule_class::prove_corollaries(cx, &formula, &classes).await?;
    cx.proof = proof;
    if let Err(error) = rule_class::store(cx, &name, &classes) {
        if options.get("RULE-CLASSES").is_some() || cx.world.names.in_library {
            return Err(error.at(written).into());
        }
        cx.note(format!("It is a theorem, which a :use hint can cite, but not a rule. {error}"));
    }
    // A corollary may owe something to a local witness, so it is a constraint in its own right.
    for corollary in rule_class::corollaries(&formula, &classes) {
        cx.add_theorem(&name, corollary.formula.clone());
    }
    cx.add_theorem(&name, formula);
    let runes = cx.world.runes_named(&name)[known..].to_vec();
    runes.into_iter().for_each(|rune| cx.world.theory.set(rune, !is_disabled));
    Ok(cx.standing())
}

fn repeats(cx: &mut Context, name: &Value, formula: &Term, classes: &Value) -> bool {
    let Some(name) = name.as_symbol().filter(|name| cx.world.is_user_name(name)) else {
        return false;
    };
    let keyword = Value::keyword("RULE-CLASSES");
    let source = cx.records.sources.get(name).into_iter().flat_map(Value::iter);
    let old_classes = source.skip_while(|item| **item != keyword).nth(1);
    let is_same = cx.world.theorem(name).is_some_and(|old| old.formula == *formula)
        && old_classes.is_none_or(|old| old == classes);
    if is_same {
        cx.rest_on(name);
    }
    is_same
}

pub async fn defaxiom(cx: &mut Context, form: &Value) -> Done<()> {
    if cx.is_constraining || cx.is_local {
        let message =
            "An axiom cannot be local, or stand inside an encapsulate that has signatures.";
        return Err(Error::new(message).into());
    }
    let proving = cx.proving;
    cx.proving = if cx.world.names.in_library { Proving::Trust } else { Proving::Skip };
    defthm(cx, form).await?;
    cx.proving = proving;
    if let Some(axiom) = cx.name.as_ref().and_then(|name| cx.world.theorem(name)) {
        cx.records.axioms.push_front_mut(axiom.formula.clone());
    }
    Ok(())
}

/// `defequiv`, `defrefinement` and `defcong`.
pub async fn relation_theorem(cx: &mut Context, form: &Value) -> Done<Success> {
    let (name, claim, class, rest) = match head(form) {
        "DEFEQUIV" => {
            let ([relation], rest) = leading(form, "(defequiv relation)")?;
            let laws = "(and (booleanp ($0 x y)) ($0 x x) (implies ($0 x y) ($0 y x))
                             (implies (and ($0 x y) ($0 y z)) ($0 x z)))";
            let name = derived_name(cx, relation, "-IS-AN-EQUIVALENCE")?;
            (name, template(laws, &[relation]), "EQUIVALENCE", rest)
        }
        "DEFREFINEMENT" => {
            let ([finer, coarser], rest) = leading(form, "(defrefinement finer coarser)")?;
            let suffix = format!("-REFINES-{}", coarser.symbol_name().unwrap_or_default());
            let claim = template("(implies ($0 x y) ($1 x y))", &[finer, coarser]);
            (derived_name(cx, finer, &suffix)?, claim, "REFINEMENT", rest)
        }
        _ => {
            let usage = "(defcong inner-relation outer-relation (function variable ...) position)";
            let ([inner, outer, call, position], rest) = leading(form, usage)?;
            check_equivalence(cx, inner)?;
            check_equivalence(cx, outer)?;
            let mut other: Vec<Value> = call.iter().cloned().collect();
            let index = position.as_small().and_then(|small| usize::try_from(small).ok());
            let slot = index.filter(|&index| index > 0).and_then(|index| other.get_mut(index));
            let slot = slot.ok_or_else(|| misshapen(form, usage))?;
            let variable =
                slot.as_symbol().ok_or_else(|| fault(slot, "is not a variable."))?.clone();
            *slot = cx.suffixed(&variable, "-EQUIV");
            let replacement = slot.clone();
            let [outer_name, function] =
                [outer, call.car()].map(|v| v.symbol_name().unwrap_or_default());
            let suffix = format!("-IMPLIES-{outer_name}-{function}-{}", index.unwrap_or_default());
            let parts = [inner, outer, &variable.into(), &replacement, call, &Value::list(other)];
            let claim = template("(implies ($0 $2 $3) ($1 $4 $5))", &parts);
            (derived_name(cx, inner, &suffix)?, claim, "CONGRUENCE", rest)
        }
    };
    let known = [&OPTIONS[..], &["EVENT-NAME", "PACKAGE"]].concat();
    let (mut options, class) = (Options::only(rest, &known)?, Value::keyword(class));
    options.pairs.push(("RULE-CLASSES", &class));
    let name = options.get("EVENT-NAME").unwrap_or(&name);
    cx.name = name.as_symbol().cloned();
    let formula = cx.formula(&claim)?;
    admit(cx, name, formula, &options, false).await
}

fn check_equivalence(cx: &Context, name: &Value) -> Result<()> {
    let id = function_argument(cx, name)?;
    let is_built_in = cx.world.function(id).is_library;
    if !is_built_in && cx.world.rules(id).coarsenings.is_empty() {
        let advice = format!("Prove that first, with (defequiv {}).", show(name));
        return Err(fault(name, "is not known to be an equivalence relation.").help(advice));
    }
    Ok(())
}

fn derived_name(cx: &Context, relation: &Value, suffix: &str) -> Result<Value> {
    function_argument(cx, relation)?;
    let relation: Symbol = relation.as_symbol().cloned().unwrap_or_else(|| symbol("EQUAL"));
    Ok(cx.suffixed(&relation, suffix))
}
