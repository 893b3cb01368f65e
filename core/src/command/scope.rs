//! Forms that hold other forms: `progn`, `encapsulate`, `local`, `make-event` and their kin.
//!
//! A scope with `local` events is run twice. The first pass proves everything. The second starts
//! again without the local events and proves nothing: it accepts a claim or a definition only if the
//! first pass established that very one. So the first pass's world is a model of the second's.

use super::context::{Context, Done, Proving};
use super::options::{Options, exactly, fault, head, keyword, leading, misshapen};
use super::records::Records;
use super::{Cause, Success, constraint, defaults, definition};
use crate::collections::new_table;
use crate::syntax::{Error, Result, symbol, template};
use crate::term::{FunctionId, Term};
use crate::tester::Effort;
use crate::translate::parse_formals;
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, rc::Rc, vec::Vec};
use core::mem;

/// The shape of a constrained function.
struct Signature {
    name: Value,
    formals: Vec<Symbol>,
    outputs: usize,
}

impl Signature {
    /// Reads `((f * *) => *)` or `(f (x y) t)`.
    fn parse(written: &Value) -> Result<Signature> {
        let (name, formals) = match written.car() {
            Value::Cons(call) if written.nth(1).symbol_name() == Some("=>") => {
                if let Some(stobj) = call.cdr.iter().find(|input| input.symbol_name() != Some("*"))
                {
                    return Err(fault(
                        stobj,
                        "is not supported in a signature: write * for each argument.",
                    ));
                }
                let formals =
                    call.cdr.iter().zip(1..).map(|(_, index)| symbol(&format!("X{index}")));
                (&call.car, formals.collect())
            }
            Value::Symbol(_) if written.iter().count() >= 3 => {
                (written.car(), parse_formals(written.nth(1))?)
            }
            _ => {
                return Err(
                    fault(written, "is not a signature.").help("Write one as ((f * *) => *).")
                );
            }
        };
        let result = written.nth(2);
        let outputs = if head(result) == "MV" { result.cdr().iter().count().max(1) } else { 1 };
        Ok(Signature { name: name.clone(), formals, outputs })
    }

    fn declare(&self, cx: &mut Context) -> Result<FunctionId> {
        let name = cx.world.check_new_name(&self.name)?;
        let id = definition::declare(cx, &name, self.formals.clone());
        cx.world.function_mut(id).outputs = self.outputs;
        Ok(id)
    }

    fn check_witness(&self, cx: &Context, first_new: usize) -> Result<()> {
        let witness = self.name.as_symbol().and_then(|name| cx.world.function_named(name));
        let Some(witness) =
            witness.filter(|id| id.index() >= first_new).map(|id| cx.world.function(id))
        else {
            return Err(fault(&self.name, "has no witness.")
                .help("Define it inside the encapsulate, with (local (defun ...))."));
        };
        if witness.is_program
            || witness.formals.len() != self.formals.len()
            || witness.outputs != self.outputs
        {
            return Err(fault(&self.name, "has a witness that does not fit its signature."));
        }
        Ok(())
    }
}

pub async fn sequence(cx: &mut Context, forms: &Value) -> Done<Success> {
    let mut last = Success::Admitted;
    for form in forms.iter() {
        crate::pause::pause().await;
        last = cx.run(form).await?;
    }
    if forms.cdr().is_cons() {
        cx.proof = None;
    }
    Ok(if matches!(last, Success::Value(_)) && !cx.is_event { last } else { Success::Admitted })
}

pub async fn local(cx: &mut Context, form: &Value) -> Done<Success> {
    let [event] = exactly(form, "(local event)")?;
    if cx.proving == Proving::Replay {
        return Ok(Success::Admitted);
    }
    let was_local = mem::replace(&mut cx.is_local, cx.records.journal.is_some());
    let success = cx.run(event).await?;
    (cx.is_local, cx.has_locals) = (was_local, true);
    Ok(success)
}

/// What is kept while the first pass over a scope runs.
pub struct Scope {
    world: World,
    records: Records,
    had_locals: bool,
}

impl Scope {
    pub fn open(cx: &mut Context) -> Scope {
        let (world, records) = (cx.world.clone(), cx.records.clone());
        cx.records.journal.get_or_insert_with(new_table);
        Scope { world, records, had_locals: mem::take(&mut cx.has_locals) }
    }

    /// Goes back to the start for a second pass. Returns the mode to restore after it.
    pub fn rewind(&self, cx: &mut Context) -> Proving {
        let established = cx.records.journal.take().unwrap_or_else(new_table);
        let expansions = cx.records.expansions.clone();
        (cx.world, cx.records) =
            (self.world.clone(), Records { expansions, ..self.records.clone() });
        if cx.proving != Proving::Replay {
            cx.records.first_pass = established;
        }
        cx.records.journal.get_or_insert_with(new_table);
        mem::replace(&mut cx.proving, Proving::Replay)
    }

    pub fn close(self, cx: &mut Context) {
        if self.records.journal.is_none() {
            (cx.records.journal, cx.records.expansions) = (None, new_table());
        }
        (cx.records.first_pass, cx.records.defaults) =
            (self.records.first_pass, self.records.defaults);
        (cx.world.settings, cx.has_locals) = (self.world.settings, self.had_locals);
        cx.proof = None;
    }
}

pub async fn encapsulate(cx: &mut Context, form: &Value) -> Done<()> {
    let ([written], events) = leading(form, "(encapsulate (signature ...) event ...)")?;
    if !written.is_true_list() {
        return Err(misshapen(form, "(encapsulate (signature ...) event ...)").into());
    }
    let signatures = written.iter().map(Signature::parse).collect::<Result<Vec<_>>>()?;
    let source = |signature: &Signature| cx.records.sources.get(signature.name.as_symbol()?);
    if signatures.first().and_then(source) == Some(form) {
        cx.note("This repeats an earlier encapsulate, so nothing changes.");
        return Ok(());
    }
    let (first_function, first_theorem) =
        (cx.world.function_ids().count(), cx.records.theorems.len());
    let was_constraining = cx.is_constraining;
    cx.is_constraining |= !signatures.is_empty();
    let scope = Scope::open(cx);
    if cx.proving != Proving::Replay {
        sequence(cx, events).await?;
        signatures.iter().try_for_each(|signature| signature.check_witness(cx, first_function))?;
    }
    if cx.proving == Proving::Replay || cx.has_locals || !signatures.is_empty() {
        let (proving, outer) = (scope.rewind(cx), cx.records.open_signatures.len());
        for signature in &signatures {
            let id = signature.declare(cx)?;
            cx.records.open_signatures.push(id);
            cx.records.sources.insert_mut(cx.world.function(id).name.clone(), form.clone());
        }
        sequence(cx, events).await?;
        let constrained = cx.records.open_signatures.split_off(outer);
        constrain(cx, &constrained, first_function, first_theorem);
        cx.proving = proving;
    }
    scope.close(cx);
    cx.is_constraining = was_constraining;
    cx.name = signatures.first().and_then(|signature| signature.name.as_symbol().cloned());
    Ok(())
}

/// The constraints are the exported theorems that depend on the constrained functions.
fn constrain(
    cx: &mut Context,
    constrained: &[FunctionId],
    first_function: usize,
    first_theorem: usize,
) {
    // A function that is introduced here without a body may be tied to them in ways unseen.
    let is_involved =
        |id: &FunctionId| id.index() >= first_function && cx.world.function(*id).body.is_none();
    let depends = |formula: &Term| {
        constraint::reachable(&cx.world, constraint::functions_of(formula)).iter().any(is_involved)
    };
    let theorems = cx.records.theorems.iter().skip(first_theorem);
    let constraints: Rc<[Term]> =
        theorems.map(|theorem| theorem.formula.clone()).filter(depends).collect();
    for &id in constrained {
        cx.records.constraints.insert_mut(id, constraints.clone());
    }
}

pub fn defstub(cx: &mut Context, form: &Value) -> Done<()> {
    if definition::is_repeated(cx, form) {
        return Ok(());
    }
    let ([name, inputs, third], rest) = leading(form, "(defstub name (* ...) => *)")?;
    let written = match third.symbol_name() {
        Some("=>") => template("(($0 $@1) => $2)", &[name, inputs, rest.car()]),
        _ => form.cdr().clone(),
    };
    let id = Signature::parse(&written)?.declare(cx)?;
    cx.establish_definitions(&[id])
}

pub async fn skip_proofs(cx: &mut Context, form: &Value) -> Done<Success> {
    let [event] = exactly(form, "(skip-proofs event)")?;
    if head(form) == "TEST-THEN-SKIP-PROOFS" && matches!(head(event), "THM" | "DEFTHM" | "DEFTHMD")
    {
        let claim = cx.formula(event.nth(if head(event) == "THM" { 1 } else { 2 }))?;
        cx.test("The conjecture", &claim, Effort::Search).await?;
    }
    let proving = cx.skip_if(true);
    let success = cx.run(event).await?;
    cx.proving = proving;
    Ok(success)
}

pub async fn make_event(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([expression], rest) = leading(form, "(make-event expression)")?;
    Options::only(rest, &["CHECK-EXPANSION", "ON-BEHALF-OF", "EXPANSION?"])?;
    if let (Proving::Replay, Some(Some(event))) = (cx.proving, cx.records.expansions.get(form)) {
        return cx.run(&event.clone()).await;
    }
    // The commands in an `er-progn` are run for their checks, and then forgotten.
    let (mut scratch, mut last) = (cx.fork(), Success::Admitted);
    let steps = if head(expression) == "ER-PROGN" {
        expression.cdr().iter().collect()
    } else {
        alloc::vec![expression]
    };
    for step in steps {
        last = scratch.run(step).await?;
    }
    cx.output = scratch.output;
    let Success::Value(expansion) = last else {
        let complaint = "is an event, where an expression that makes one is needed.";
        return Err(fault(expression, complaint).into());
    };
    let alternatives = match keyword(expansion.car()) {
        Some("OR") => expansion.cdr().iter().collect(),
        _ => alloc::vec![&expansion],
    };
    let mut result = Err(fault(&expansion, "offers no event.").into());
    for event in alternatives {
        let mut trial = cx.fork();
        result = trial.run(event).await;
        if result.is_ok() {
            *cx = trial;
            if cx.records.journal.is_some() {
                // A form that came to two events is worked out afresh.
                let is_unique =
                    cx.records.expansions.get(form).is_none_or(|old| old.as_ref() == Some(event));
                cx.records.expansions.insert_mut(form.clone(), is_unique.then(|| event.clone()));
            }
            break;
        }
    }
    result
}

/// XDOC's `(defsection name option ... event ...)`, which is an `encapsulate` with documentation.
pub async fn section(cx: &mut Context, form: &Value) -> Done<Success> {
    let (_, rest) = leading::<1>(form, "(defsection name event ...)")?;
    let options = Options::split(rest, &rest.iter().filter_map(keyword).collect::<Vec<_>>())?;
    let events = Value::list(options.positional.into_iter().filter(|part| part.is_cons()).cloned());
    let shape = if head(form) == "DEFSECTION" { "(encapsulate () $@0)" } else { "(progn $@0)" };
    cx.run(&template(shape, &[&events])).await
}

/// The forms that run their last argument with other output or limits.
pub async fn wrapper(cx: &mut Context, form: &Value) -> Done<Success> {
    let is_timed = head(form) == "TIME$";
    let inner = if is_timed { form.cdr().iter().next() } else { form.cdr().iter().last() };
    let inner = inner.ok_or_else(|| misshapen(form, "a list that ends with the form to run"))?;
    let steps = cx.world.settings.proof_steps;
    match (head(form), form.nth(1)) {
        (_, Value::Nil) => {}
        ("WITH-PROVER-TIME-LIMIT", seconds) => cx.allow_seconds(Some(seconds))?,
        ("WITH-PROVER-STEP-LIMIT", limit) => {
            cx.world.settings.proof_steps = defaults::natural(limit)?
        }
        _ => {}
    }
    let spent = cx.evaluation_steps;
    let success = cx.run(inner).await?;
    cx.world.settings.proof_steps = steps;
    if is_timed {
        let (count, kind) = match &cx.proof {
            Some(proof) => (proof.attempt.steps, "proof"),
            None => (cx.evaluation_steps - spent, "evaluation"),
        };
        cx.output += &format!("It took {count} {kind} steps.\n");
    }
    Ok(success)
}

/// `must-fail` and `must-succeed`, which keep nothing of what they run.
pub async fn expectation(cx: &mut Context, form: &Value) -> Done<Success> {
    leading::<1>(form, "(must-fail form)")?;
    if !cx.is_proving() {
        return Ok(Success::Passed);
    }
    let inner = match head(form) {
        "MUST-SUCCEED*" => template("(progn $@0)", &[form.cdr()]),
        "MUST-FAIL" | "MUST-FAIL!" | "MUST-SUCCEED" => form.nth(1).clone(),
        _ => template("(thm $@0)", &[form.cdr()]),
    };
    let must_fail = head(form).contains("FAIL") || head(form).contains("NOT");
    match (cx.fork().run(&inner).await, must_fail) {
        (Ok(_), true) => {
            let error = Error::new("This form was meant to fail, but it was accepted.").at(&inner);
            return Err(error.into());
        }
        (Err(failure), true) if failure.cause == Cause::Mistake => {
            cx.note(format!("It failed with an error: {}", failure.error.message));
        }
        (Err(failure), false) => return Err(failure),
        _ => {}
    }
    Ok(Success::Passed)
}
