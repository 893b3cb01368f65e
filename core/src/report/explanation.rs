//! Why a conjecture fails on its counterexample: the value of each of its parts.

use super::repair::claim;
use super::terms;
use super::wire::{Explanation, Subterm};
use crate::command::Proof;
use crate::eval::{Evaluator, Mode, Stop, evaluate};
use crate::syntax::{Form, pretty, show, template};
use crate::term::{Kind, known};
use crate::tester::Assignment;
use crate::translate::{translate, untranslate};
use crate::value::Value;
use crate::world::{Meaning, World};
use alloc::{string::String, vec, vec::Vec};

const ROW_LIMIT: usize = 60;
const FUEL: u64 = 2_000_000;
/// The forms whose parts are not expressions in the same scope.
const OPAQUE: [&str; 9] =
    ["QUOTE", "LET", "LET*", "MV-LET", "FLET", "B*", "CASE", "MATCH", "CASE-MATCH"];

pub fn explain(proof: &Proof, assignment: &Assignment, form: &Form) -> Explanation {
    let conjecture =
        as_written(proof, form).unwrap_or_else(|| untranslate(&proof.world, &proof.conjecture));
    let evaluator = Evaluator::new(&proof.world);
    let mut parts = Parts { world: &proof.world, evaluator, assignment };
    Explanation {
        bindings: terms::bindings(assignment),
        subterms: parts.subterms(&conjecture),
        sides: parts.sides(&conjecture),
        // A definition that was refused cannot be called.
        expression: form
            .value
            .as_ref()
            .ok()
            .and_then(claim)
            .map(|_| pretty(&expression(proof, assignment, &conjecture), terms::WIDTH)),
    }
}

/// What gives `nil` at the prompt, where a counterexample outside some guard would be refused.
fn expression(proof: &Proof, assignment: &Assignment, conjecture: &Value) -> Value {
    let expression = match assignment.as_slice() {
        [] => conjecture.clone(),
        _ => template("(let $0 $1)", &[&let_bindings(assignment), conjecture]),
    };
    match evaluate(&proof.world, Mode::Checked, &proof.conjecture, assignment, FUEL) {
        Err(Stop::Violation(_)) => template("(with-guard-checking nil $0)", &[&expression]),
        _ => expression,
    }
}

/// The conjecture in the user's own words, if it is the claim of `form`, perhaps under its types.
pub fn as_written(Proof { world, conjecture, .. }: &Proof, form: &Form) -> Option<Value> {
    let claim = claim(form.value.as_ref().ok()?)?;
    let term = translate(world, claim).ok()?;
    if term == *conjecture {
        return Some(claim.clone());
    }
    let Kind::Call(known::IMPLIES, parts) = conjecture.kind() else { return None };
    let hypotheses = untranslate(world, &parts[0]);
    (parts[1] == term).then(|| template("(implies $0 $1)", &[&hypotheses, claim]))
}

pub fn let_bindings(assignment: &Assignment) -> Value {
    Value::list(assignment.iter().map(|(variable, value)| {
        let quoted = value.is_cons() || value.as_symbol().is_some_and(|name| !name.is_keyword());
        let value = if quoted { template("'$0", &[value]) } else { value.clone() };
        Value::list([variable.clone().into(), value])
    }))
}

/// It works on the conjecture as it is printed, so that each row is a piece of what the user sees.
struct Parts<'p> {
    world: &'p World,
    evaluator: Evaluator,
    assignment: &'p Assignment,
}

impl Parts<'_> {
    fn value(&mut self, form: &Value) -> Option<Value> {
        let term = translate(self.world, form).ok()?;
        self.evaluator.evaluate(&term, self.assignment, FUEL).ok()
    }

    fn holds(&mut self, form: &Value) -> bool {
        self.value(form).is_some_and(|value| !value.is_nil())
    }

    fn row(&mut self, form: &Value, depth: u32) -> Option<Subterm> {
        let value: String = show(&self.value(form)?);
        Some(Subterm { depth, term: show(form), value })
    }

    /// The arguments that evaluation reaches. A form that binds variables is not entered.
    fn arguments<'f>(&mut self, form: &'f Value) -> Vec<&'f Value> {
        let all: Vec<&Value> = form.cdr().iter().collect();
        match (form.car().symbol_name(), &all[..]) {
            (Some("IF"), [test, then, otherwise]) => {
                vec![test, if self.holds(test) { then } else { otherwise }]
            }
            (Some(head @ ("AND" | "^" | "OR" | "V")), _) => {
                let decides = matches!(head, "OR" | "V");
                let last = all.iter().position(|part| self.holds(part) == decides);
                all[..last.map_or(all.len(), |last| last + 1)].to_vec()
            }
            (Some("COND"), _) => all
                .iter()
                .find(|clause| self.holds(clause.car()))
                .map_or(Vec::new(), |c| c.iter().collect()),
            (Some(head), _) if !OPAQUE.contains(&head) && !self.is_users_macro(form.car()) => all,
            _ => Vec::new(),
        }
    }

    fn is_users_macro(&self, head: &Value) -> bool {
        let name = head.as_symbol().filter(|name| self.world.is_user_name(name));
        matches!(name.and_then(|name| self.world.meaning(name)), Some(Meaning::Macro(_)))
    }

    fn subterms(&mut self, conjecture: &Value) -> Vec<Subterm> {
        let (mut rows, mut pending) = (Vec::new(), vec![(conjecture, 0)]);
        while let Some((form, depth)) = pending.pop().filter(|_| rows.len() < ROW_LIMIT) {
            if form.is_cons() && form.car().symbol_name() != Some("QUOTE") {
                rows.extend(self.row(form, depth));
                pending
                    .extend(self.arguments(form).into_iter().rev().map(|part| (part, depth + 1)));
            }
        }
        rows
    }

    /// The two sides of the equation that fails, if an equation is what fails.
    fn sides(&mut self, mut form: &Value) -> Vec<Subterm> {
        loop {
            let arguments = self.arguments(form);
            match (form.car().symbol_name(), &arguments[..]) {
                (Some("IMPLIES" | "=>" | "AND" | "^" | "IF" | "COND"), [.., last]) => form = last,
                (Some("EQUAL" | "=" | "==" | "EQL" | "EQ" | "IFF"), [left, right]) => {
                    let sides = self.row(left, 0).zip(self.row(right, 0));
                    return sides.map_or(Vec::new(), |(left, right)| vec![left, right]);
                }
                _ => return Vec::new(),
            }
        }
    }
}
