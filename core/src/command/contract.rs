//! `definec` and `defunc`: functions with an input and an output contract.

use super::context::{Context, Done, Proving, spelled};
use super::declaration::Declarations;
use super::defaults::Rigor;
use super::definition::{self, Definition};
use super::options::{Options, fault, head, keyword, leading};
use super::{Failure, constraint, guard};
use crate::defdata;
use crate::eval::Evaluator;
use crate::simplify::{RuleOptions, add_rule};
use crate::syntax::{Error, Result, read_all, template};
use crate::term::{FunctionId, Term};
use crate::tester::Effort;
use crate::translate::{parse_formals, translate_body};
use crate::value::{Symbol, Value};
use crate::waterfall::Request;
use crate::world::{RuleClass, types::Shape};
use alloc::{format, vec::Vec};

const INPUT: [&str; 6] = ["INPUT-CONTRACT", "IC", "PRE", "PRE-CONDITION", "REQUIRE", "ASSUME"];
const OUTPUT: [&str; 6] =
    ["OUTPUT-CONTRACT", "OC", "POST", "POST-CONDITION", "ENSURE", "GUARANTEE"];
const OTHER_OPTIONS: [&str; 21] = [
    "FUNCTION-CONTRACT-HINTS",
    "BODY-CONTRACTS-HINTS",
    "HINTS",
    "OTF-FLG",
    "TERMINATION-STRICTP",
    "FUNCTION-CONTRACT-STRICTP",
    "BODY-CONTRACTS-STRICTP",
    "SKIP-ADMISSIBILITYP",
    "SKIP-FUNCTION-CONTRACTP",
    "SKIP-BODY-CONTRACTSP",
    "SKIP-TESTS",
    "TESTING-ENABLED",
    "TIMEOUT",
    // These steer the way in which ACL2s goes about its work, and change no meaning.
    "CGEN-TIMEOUT",
    "VERBOSE",
    "DEBUG",
    "RULE-CLASSES",
    "INSTRUCTIONS",
    "FORCE-IC-HYPS-IN-DEFINITIONP",
    "FORCE-IC-HYPS-IN-CONTRACT-THMP",
    "GENERALIZE-CONTRACT-THM",
];

struct Contracted<'a> {
    definition: Definition,
    output: Value,
    options: Options<'a>,
    termination: Rigor,
    function_contract: Rigor,
    body_contracts: Rigor,
}

/// The test that `subject` is of the named type, or `t`.
fn type_test(cx: &mut Context, name: &Value, subject: &Value) -> Result<Value> {
    let id = defdata::type_named(&mut cx.world, name)?;
    let test = defdata::membership(&cx.world, &Shape::Named(id), subject);
    test.ok_or_else(|| fault(name, "is a type that has no recognizer."))
}

/// Reads `(x y :nat l :tl)` as its variables and the tests of their types.
pub fn typed_variables(cx: &mut Context, list: &Value) -> Result<(Vec<Symbol>, Vec<Value>)> {
    let advice = "Give each one a type, as in (n :nat l :tl). The type :all allows any value.";
    if !list.is_true_list() {
        return Err(fault(list, "is not a list of parameters.").help(advice));
    }
    let items: Vec<&Value> = list.iter().collect();
    let names_type =
        |item: &Value| item.symbol_name().and_then(|s| cx.world.types.named(s)).is_some();
    let has_bare_types = items.iter().all(|item| keyword(item).is_none())
        && items.chunks(2).all(|pair| pair.get(1).is_some_and(|item| names_type(item)));
    let (mut variables, mut tests) = (Vec::new(), Vec::new());
    // The variables from `group` on share the types that follow them.
    let (mut group, mut is_typed) = (0, true);
    for (index, item) in items.into_iter().enumerate() {
        if keyword(item).is_some() || has_bare_types && index % 2 == 1 {
            if variables.is_empty() {
                return Err(fault(item, "comes before any variable: a type follows its variable."));
            }
            for variable in &variables[group..] {
                tests.push(type_test(cx, item, variable)?);
            }
            is_typed = true;
        } else {
            if core::mem::take(&mut is_typed) {
                group = variables.len();
            }
            variables.push(item.clone());
        }
    }
    let formals = parse_formals(&Value::list(variables.clone()))?;
    if !is_typed {
        return Err(fault(&variables[group], "has no type.").help(advice));
    }
    tests.retain(|test| *test != Value::T);
    Ok((formals, tests))
}

fn parse<'a>(cx: &mut Context, form: &'a Value) -> Result<Contracted<'a>> {
    let known = [&INPUT[..], &OUTPUT, &OTHER_OPTIONS].concat();
    let (name, formals, mut inputs, mut outputs, options);
    if head(form).starts_with("DEFINEC") {
        let usage = "(definec name (parameter :type ...) :result-type body)";
        let ([written, parameters, result], rest) = leading(form, usage)?;
        (name, (formals, inputs)) = (written, typed_variables(cx, parameters)?);
        if result.as_symbol().is_none()
            || keyword(result).is_some_and(|option| known.contains(&option))
            || keyword(result).is_none() && rest.is_nil()
        {
            return Err(Error::new("The type of the result is missing.")
                .help("Write it after the parameters, as in (definec f (n :nat) :nat ...).")
                .at(result));
        }
        let call = Value::cons(name.clone(), Value::list(formals.iter().cloned().map(Value::from)));
        outputs = alloc::vec![type_test(cx, result, &call)?];
        options = Options::split(rest, &known)?;
    } else {
        let usage = "(defunc name (parameter ...) :input-contract ... :output-contract ... body)";
        let ([written, parameters], rest) = leading(form, usage)?;
        (name, formals, inputs, outputs) =
            (written, parse_formals(parameters)?, Vec::new(), Vec::new());
        options = Options::split(rest, &known)?;
        for (names, which) in [(INPUT, "input"), (OUTPUT, "output")] {
            if options.all(&names).is_empty() {
                return Err(Error::new(format!("This defunc has no {which} contract."))
                    .help(format!("Add :{which}-contract and a condition, or t for none.")));
            }
        }
    }
    inputs.extend(options.all(&INPUT));
    outputs.extend(options.all(&OUTPUT));
    let (mut declarations, body) = Declarations::with_body(&options.positional, &formals)?;
    declarations.guards.splice(0..0, inputs);
    let defaults = &cx.records.defaults;
    let rigor = |default: Rigor, strict: &str, skip: &str| Rigor {
        is_strict: options.flag(strict).unwrap_or(default.is_strict),
        is_skipped: options.flag(skip).unwrap_or(default.is_skipped),
    };
    let (form, name) = (form.clone(), name.clone());
    Ok(Contracted {
        definition: Definition { form, name, formals, declarations, body, has_contract: true },
        output: template("(and $@0)", &[&Value::list(outputs)]),
        termination: rigor(defaults.termination, "TERMINATION-STRICTP", "SKIP-ADMISSIBILITYP"),
        function_contract: rigor(
            defaults.function_contract,
            "FUNCTION-CONTRACT-STRICTP",
            "SKIP-FUNCTION-CONTRACTP",
        ),
        body_contracts: rigor(
            defaults.body_contracts,
            "BODY-CONTRACTS-STRICTP",
            "SKIP-BODY-CONTRACTSP",
        ),
        options,
    })
}

pub async fn define(cx: &mut Context, form: &Value) -> Done<()> {
    if definition::is_repeated(cx, form) {
        return Ok(());
    }
    let contracted = parse(cx, form)?;
    let (settings, options) = (cx.world.settings.clone(), &contracted.options);
    cx.world.settings.testing &= !head(form).ends_with("-NO-TEST")
        && options.flag("SKIP-TESTS") != Some(true)
        && options.flag("TESTING-ENABLED") != Some(false);
    cx.allow_seconds(
        options.get("TIMEOUT").or(cx.records.defaults.clone().defunc_timeout.as_ref()),
    )?;
    let id = contracted.admit(cx).await?;
    cx.world.settings = settings;
    if head(form).trim_end_matches("-NO-TEST").ends_with('D') || head(form) == "DEFUNDC" {
        definition::disable_definition(cx, id);
    }
    cx.proof = None;
    Ok(())
}

impl Contracted<'_> {
    async fn admit(&self, cx: &mut Context) -> Done<FunctionId> {
        let definitions = core::slice::from_ref(&self.definition);
        let id = definition::introduce(cx, &self.definition)?;
        definition::translate_clique(cx, definitions, &[id], true)?;
        let output = translate_body(&cx.world, &self.output, &self.definition.formals)?;
        let function = cx.world.function_mut(id);
        function.has_contract = !function.guard.is_t();
        let name = spelled(&function.name);

        let mut callees = constraint::functions_of(&output);
        callees.extend(
            function.body.iter().chain([&function.guard]).flat_map(constraint::functions_of),
        );
        let program = callees.iter().find(|&&f| f != id && cx.world.function(f).is_program);
        if self.definition.declarations.is_program.unwrap_or(cx.records.defaults.is_program) {
            return self.test(cx, id, &output).await.map(|()| id);
        }
        if let Some(&callee) = program {
            let callee = spelled(&cx.world.function(callee).name);
            cx.note(format!("{name} calls the :program function {callee}, so it is one too."));
            return self.test(cx, id, &output).await.map(|()| id);
        }

        let proving = cx.skip_if(self.termination.is_skipped);
        let result = definition::enter_logic(cx, definitions, &[id]).await;
        cx.proving = proving;
        if let Err(failure) = result {
            // A broken contract is the likelier mistake, and the easier one to understand.
            self.test(cx, id, &output).await?;
            tolerate(self.termination, failure)?;
            cx.note(format!("Termination was not proved, so {name} is a :program function."));
            return Ok(id);
        }
        if self.function_contract.is_skipped || self.body_contracts.is_skipped {
            self.test(cx, id, &output).await?;
        }
        if let Err(failure) = self.prove_function_contract(cx, id, &output).await {
            self.test_body_contracts(cx, id).await?;
            tolerate(self.function_contract, failure)?;
            cx.note(format!("The output contract of {name} was not proved, so it is not a rule."));
        }
        if !self.body_contracts.is_skipped {
            let hints = self.options.get("BODY-CONTRACTS-HINTS");
            let hints = hints.unwrap_or(&self.definition.declarations.guard_hints);
            if let Err(failure) = guard::verify(cx, id, hints, &self.definition.body).await {
                tolerate(self.body_contracts, failure)?;
                cx.note(format!("The body contracts of {name} were not proved."));
            }
        }
        Ok(id)
    }

    async fn test(&self, cx: &mut Context, id: FunctionId, output: &Term) -> Done<()> {
        self.test_body_contracts(cx, id).await?;
        if cx.world.settings.testing && !output.is_t() {
            let request = request(cx, id, output);
            let result = cx.test(&request.title, &request.conjecture, Effort::Sample).await;
            result.map_err(|failure| explain(cx, id, output, failure))?;
        }
        Ok(())
    }

    async fn test_body_contracts(&self, cx: &mut Context, id: FunctionId) -> Done<()> {
        if !cx.is_proving() || !cx.world.settings.testing {
            return Ok(());
        }
        guard::test(cx, guard::of_function(&cx.world, id)?, &self.definition.body).await
    }

    async fn prove_function_contract(
        &self,
        cx: &mut Context,
        id: FunctionId,
        output: &Term,
    ) -> Done<()> {
        let hints = self.options.get("FUNCTION-CONTRACT-HINTS").or(self.options.get("HINTS"));
        // The function's own recursion nearly always suits, where that of a type may not.
        let formals = Value::list(self.definition.formals.iter().cloned().map(Value::from));
        let usual = "((\"Goal\" :or ((:induct ($0 $@1)) (:no-op t))))";
        let usual = match cx.world.function(id).recursion {
            Some(_) => template(usual, &[&self.definition.name, &formals]),
            None => Value::Nil,
        };
        let mut request = request(cx, id, output);
        request.onward = self.options.flag("OTF-FLG") == Some(true);
        let conditional = request.conjecture.clone();
        if !output.is_t() {
            let proving = cx.skip_if(self.function_contract.is_skipped);
            let result = cx.prove_with(request, hints.unwrap_or(&usual)).await;
            cx.proving = proving;
            result.map_err(|failure| explain(cx, id, output, failure))?;
        }
        add_contract_rules(cx, id, &output.expand_lets(), conditional);
        Ok(())
    }
}

fn request(cx: &Context, id: FunctionId, output: &Term) -> Request {
    let function = cx.world.function(id);
    let title = format!("The output contract of {}", spelled(&function.name));
    Request::new(title, Term::implies(function.guard.clone(), output.clone()))
}

fn explain(cx: &Context, id: FunctionId, output: &Term, failure: Failure) -> Failure {
    let (name, output) = (spelled(&cx.world.function(id).name), cx.show(output));
    failure.worded(
        format!("{name} can break its output contract, {output}."),
        format!("Weir could not prove the output contract of {name}, {output}."),
    )
}

/// Without strictness, only a counterexample or a mistake is fatal.
fn tolerate(rigor: Rigor, failure: Failure) -> Done<()> {
    if failure.is_inconclusive() && !rigor.is_strict { Ok(()) } else { Err(failure) }
}

/// Outside its input contract a function's value is ours to choose. So if the output contract
/// speaks of the result alone, and some value meets it, we may take it to hold everywhere.
fn can_hold_everywhere(cx: &Context, call: &Term, output: &Term) -> bool {
    let result = Symbol::keyword("RESULT");
    let test = output.replace(call, &Term::variable(result.clone()));
    if test.variables().iter().any(|name| *name != result)
        || call.function().is_some_and(|id| test.calls(id))
    {
        return false;
    }
    let mut evaluator = Evaluator::new(&cx.world);
    let meets = |value: Value| {
        evaluator.evaluate(&test, &[(result.clone(), value)], 100_000).is_ok_and(|v| !v.is_nil())
    };
    let types = constraint::functions_of(&test).into_iter();
    let types = types.filter_map(|id| cx.world.types.recognized_by(id));
    let members = types.filter_map(|id| cx.world.types.get(id).smallest.clone());
    let simplest = read_all("nil 0 1 -1 t (0) \"\" #\\a a").unwrap_or_default();
    simplest.into_iter().chain(members).any(meets)
}

/// Adds `f-contract` and `f-contract-tp`, as whichever kinds of rule their shape allows.
fn add_contract_rules(cx: &mut Context, id: FunctionId, output: &Term, conditional: Term) {
    let call = constraint::general_call(&cx.world, id);
    let function = cx.world.function(id).clone();
    let mut condition = function.guard.expand_lets();
    let mut formula = conditional;
    if function.has_contract
        && cx.records.defaults.types_undefined
        && can_hold_everywhere(cx, &call, output)
    {
        (condition, formula) = (Term::t(), output.clone());
        cx.records.constraints.insert_mut(id, [output.clone()].into());
    }
    let kinds = [
        ("-CONTRACT", &[RuleClass::Rewrite, RuleClass::Linear, RuleClass::ForwardChaining][..]),
        ("-CONTRACT-TP", &[RuleClass::TypePrescription]),
    ];
    for (suffix, classes) in kinds {
        let Ok(name) = cx.world.check_new_name(&cx.suffixed(&function.name, suffix)) else {
            continue;
        };
        cx.add_theorem(&name, formula.clone());
        for conjunct in output.conjuncts().into_iter().filter(|part| part.contains(&call)) {
            let is_inequality =
                conjunct.signed_atom().0.function() == Some(crate::term::known::LESS);
            let rule = Term::implies(condition.clone(), conjunct);
            let options = RuleOptions {
                trigger_terms: alloc::vec![call.clone()],
                typed_term: Some(call.clone()),
                ..RuleOptions::default()
            };
            for &class in
                classes.iter().filter(|&&class| is_inequality || class != RuleClass::Linear)
            {
                // A contract of another shape is still a theorem that hints can use.
                let _ = add_rule(&mut cx.world, &name, class, &rule, &options);
            }
        }
    }
}

impl Context {
    /// Skips proofs from here on if asked to. Returns the mode to go back to.
    pub(super) fn skip_if(&mut self, skip: bool) -> Proving {
        let before = self.proving;
        if skip && self.is_proving() {
            self.proving = Proving::Skip;
        }
        before
    }
}
