//! `defdata` and the other events about types.

use super::context::{Context, Done, Proving};
use super::definition::{disable_definition, is_repeated};
use super::options::{Options, fault, head, leading, misshapen};
use super::{Success, constraint};
use crate::defdata::{self, Lemma, Step};
use crate::simplify::{add_definition_rules, add_rule};
use crate::syntax::{Error, show};
use crate::tester::Effort;
use crate::value::Value;
use crate::waterfall::Request;
use crate::world::types::{Signature, TypeId};
use alloc::{format, vec, vec::Vec};

/// These steer only how ACL2s goes about a definition.
const DEFINITION_OPTIONS: [&str; 8] = [
    "TYPE-LEMMAS",
    "DO-NOT-ALIAS",
    "HINTS",
    "VERBOSE",
    "TESTING-ENABLED",
    "DEBUG",
    "PRINT-SUMMARY",
    "THEORY-NAME",
];
const PROOF_OPTIONS: [&str; 7] =
    ["HINTS", "OTF-FLG", "STRICTP", "SATISFIES", "RULE-CLASSES", "VERBOSE", "DOC"];
const ENUMERATOR_OPTIONS: [&str; 3] = ["ENUMERATOR", "TEST-ENUMERATOR", "ENUM/TEST"];
const CUSTOM_OPTIONS: [&str; 8] = [
    "PREDICATE",
    "ENUM/ACC",
    "ENUM/TEST/ACC",
    "DOMAIN-SIZE",
    "OVERRIDE-OK",
    "HINTS",
    "VERBOSE",
    "DOC",
];

/// Runs `form` if it is about types.
pub async fn event(cx: &mut Context, form: &Value) -> Done<Option<Success>> {
    match head(form) {
        "DEFDATA" => define(cx, form).await?,
        "DEFDATA-ALIAS" => alias(cx, form)?,
        "REGISTER-TYPE" => register(cx, form)?,
        "REGISTER-CUSTOM-TYPE" => {
            let usage = "(register-custom-type name size enumerator recognizer)";
            let ([name, _, enumerator, predicate], _) = leading(form, usage)?;
            defdata::register(&mut cx.world, name, predicate, enumerator)?;
        }
        "DEFDATA-ATTACH" => attach(cx, form)?,
        "DEFDATA-SUBTYPE"
        | "DEFDATA-SUBTYPE-STRICT"
        | "DEFDATA-DISJOINT"
        | "DEFDATA-DISJOINT-STRICT"
        | "DEFDATA-EQUAL"
        | "DEFDATA-EQUAL-STRICT" => {
            return relate(cx, form).await.map(Some);
        }
        "SIG" => signature(cx, form).await?,
        "DEFINE-BUILT-IN-TYPES" if cx.world.names.in_library => {
            let steps = defdata::define_built_in(&mut cx.world)?;
            take(cx, steps).await?;
        }
        _ => return Ok(None),
    }
    Ok(Some(Success::Admitted))
}

async fn define(cx: &mut Context, form: &Value) -> Done<()> {
    let usage = "(defdata name type), or (defdata (name type) (name type) ...)";
    let mut definitions = Vec::new();
    if form.nth(1).is_cons() {
        for pair in Options::split(form.cdr(), &DEFINITION_OPTIONS)?.positional {
            let (name, rest) = (pair.car(), pair.cdr());
            if !rest.is_cons() {
                return Err(fault(pair, "is not a name with a type.").into());
            }
            Options::only(rest.cdr(), &DEFINITION_OPTIONS)?;
            definitions.push((name.clone(), rest.car().clone()));
        }
        cx.name = form.nth(1).car().as_symbol().cloned();
    } else {
        let ([name, expression], rest) = leading(form, usage)?;
        if rest.car().as_symbol().is_none_or(|word| !word.is_keyword()) && rest.is_cons() {
            let error = fault(rest.car(), "stands after the end of the type.");
            return Err(error.help("For a choice of types, write (oneof type type).").into());
        }
        Options::only(rest, &DEFINITION_OPTIONS)?;
        definitions.push((name.clone(), expression.clone()));
    }
    let is_known = |name| cx.records.sources.get(name) == Some(form);
    if form.nth(1).is_cons() && cx.name.as_ref().is_some_and(is_known) || is_repeated(cx, form) {
        return Ok(());
    }
    let steps = defdata::define(&mut cx.world, &definitions)?;
    take(cx, steps).await?;
    for name in definitions.iter().filter_map(|definition| definition.0.as_symbol()) {
        let recognizer = cx.suffixed(name, "P");
        for name in [name].into_iter().chain(recognizer.as_symbol()) {
            if !cx.records.sources.contains_key(name) {
                cx.records.sources.insert_mut(name.clone(), form.clone());
            }
        }
    }
    Ok(())
}

/// Adds what follows from the way a type is built. The library's lemmas are proved with the
/// library, and with audit on the user's are tested.
async fn take(cx: &mut Context, steps: Vec<Step>) -> Done<()> {
    for step in steps {
        match step {
            Step::Define(clique) => {
                cx.establish_definitions(&clique)?;
                add_definition_rules(&mut cx.world, &clique);
                constraint::inherit_assumptions(cx, &clique);
            }
            Step::Lemmas(lemmas) => {
                for lemma in &lemmas {
                    if cx.is_proving() && cx.world.names.in_library {
                        let title = show(&lemma.name.clone().into());
                        cx.prove(Request::new(title, lemma.formula.clone())).await?;
                    } else if cx.world.settings.audit {
                        cx.test("A lemma about the type", &lemma.formula, Effort::Sample).await?;
                        cx.proof = None;
                    }
                    store(cx, lemma);
                }
            }
            Step::Disable(function) => disable_definition(cx, function),
            Step::Include(subtype, supertype) => cx.world.types.add_inclusion(subtype, supertype),
        }
    }
    Ok(())
}

fn store(cx: &mut Context, lemma: &Lemma) {
    for &class in &lemma.classes {
        // For some types a lemma is trivial, and makes no rule of its class.
        add_rule(&mut cx.world, &lemma.name, class, &lemma.formula, &lemma.options).ok();
    }
    cx.pass_on_assumptions(&lemma.name);
}

fn alias(cx: &mut Context, form: &Value) -> Done<()> {
    let ([new, old], _) = leading(form, "(defdata-alias new-name type)")?;
    let id = defdata::type_named(&mut cx.world, old)?;
    Ok(defdata::alias(&mut cx.world, new, id)?)
}

fn custom_options(rest: &Value) -> Done<(Options<'_>, Option<&Value>)> {
    let options = Options::only(rest, &[&ENUMERATOR_OPTIONS[..], &CUSTOM_OPTIONS].concat())?;
    let enumerator = ENUMERATOR_OPTIONS.iter().find_map(|name| options.get(name));
    Ok((options, enumerator))
}

fn register(cx: &mut Context, form: &Value) -> Done<()> {
    let usage = "(register-type name :predicate recognizer :enumerator function)";
    let ([name], rest) = leading(form, usage)?;
    let (options, enumerator) = custom_options(rest)?;
    let parts = options.get("PREDICATE").zip(enumerator);
    let (predicate, enumerator) = parts.ok_or_else(|| misshapen(form, usage))?;
    defdata::register(&mut cx.world, name, predicate, enumerator)?;
    Ok(())
}

fn attach(cx: &mut Context, form: &Value) -> Done<()> {
    let usage = "(defdata-attach type :enumerator function)";
    let ([name], rest) = leading(form, usage)?;
    let id = defdata::type_named(&mut cx.world, name)?;
    let (options, enumerator) = custom_options(rest)?;
    match enumerator {
        Some(enumerator) => defdata::attach(&mut cx.world, id, enumerator)?,
        None if options.pairs.is_empty() => return Err(misshapen(form, usage).into()),
        None => cx.note("Weir draws values only from an :enumerator, so nothing changes."),
    }
    Ok(())
}

/// Unless the form is strict, a claim that is neither proved nor refuted is passed over.
async fn relate(cx: &mut Context, form: &Value) -> Done<Success> {
    let usage = format!("({} type type)", head(form).to_lowercase());
    let ([left, right], rest) = leading(form, &usage)?;
    let options = Options::only(rest, &PROOF_OPTIONS)?;
    let is_strict = head(form).ends_with("-STRICT") || options.flag("STRICTP") == Some(true);
    let first = (defdata::type_named(&mut cx.world, left)?, show(left));
    let second = (defdata::type_named(&mut cx.world, right)?, show(right));
    let is_apart = head(form).starts_with("DEFDATA-DISJOINT");
    let mut claims: Vec<[&(TypeId, _); 2]> = vec![[&first, &second]];
    claims.extend(head(form).starts_with("DEFDATA-EQUAL").then_some([&second, &first]));
    for [(from, from_name), (to, to_name)] in claims {
        let (lemmas, relation) = match is_apart {
            true => (defdata::disjointness(&cx.world, *from, *to)?, "disjoint from"),
            false => (defdata::inclusion(&cx.world, *from, *to)?, "a subtype of"),
        };
        let Some(lemma) = lemmas.first() else { continue };
        let mut request = Request::new("The relation between the types", lemma.formula.clone());
        request.hints = cx.hints(options.value("HINTS"))?;
        request.onward = options.flag("OTF-FLG") == Some(true);
        let unproved = format!("Weir could not prove that {from_name} is {relation} {to_name}.");
        match cx.prove(request).await {
            Ok(()) => lemmas.iter().for_each(|lemma| store(cx, lemma)),
            Err(failure) if failure.is_inconclusive() && !is_strict => {
                cx.note(format!("{unproved} It found no counterexample, and adds no rule."));
                return Ok(Success::Admitted);
            }
            Err(failure) => {
                let falsified = format!("The type {from_name} is not {relation} {to_name}.");
                return Err(failure.worded(falsified, unproved));
            }
        }
        // Later types get lemmas from the graph, so it holds nothing that was only assumed.
        if !is_apart && cx.assumptions.is_empty() {
            cx.world.types.add_inclusion(*from, *to);
        }
    }
    Ok(Success::Admitted)
}

async fn signature(cx: &mut Context, form: &Value) -> Done<()> {
    let usage = "(sig function (type ...) => type)";
    let ([function, arguments, arrow, result], rest) = leading(form, usage)?;
    if arrow.symbol_name() != Some("=>") || !arguments.is_true_list() {
        return Err(misshapen(form, usage).into());
    }
    let options = Options::only(rest, &PROOF_OPTIONS)?;
    let condition = options.get("SATISFIES").unwrap_or(&Value::T);
    let signature =
        defdata::parse_signature(&mut cx.world, function, arguments, result, condition)?;
    if cx.proving != Proving::Trust {
        prove_signature(cx, function, &signature, &options).await?;
    }
    let step = defdata::add_signature(&mut cx.world, signature)?;
    take(cx, vec![step]).await
}

async fn prove_signature(
    cx: &mut Context,
    function: &Value,
    signature: &Signature,
    options: &Options<'_>,
) -> Done<()> {
    let world = cx.world.clone();
    let (steps, claim) = defdata::generic_signature(&mut cx.world, signature)?;
    take(cx, steps).await?;
    let request = Request {
        hints: cx.hints(options.value("HINTS"))?,
        ..Request::new("The signature", claim)
    };
    cx.prove(request).await.map_err(|failure| {
        let unproved = format!("Weir could not prove this signature of {}.", show(function));
        failure.worded(format!("{} does not have this signature.", show(function)), unproved)
    })?;
    cx.world = world;
    if !cx.assumptions.is_empty() {
        let error = Error::new("A signature cannot rest on an axiom or a skipped proof.");
        return Err(error.help("State the instance that you need with defthm.").into());
    }
    Ok(())
}
