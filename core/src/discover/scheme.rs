//! Inductions that no function suggests. If a stuck goal holds the conjecture's own terms, with one
//! variable smaller and the others changed, then that instance is the hypothesis that it needs.

use super::signature::is_subject;
use super::sorts::{Demands, Family, family};
use crate::syntax::template;
use crate::term::{Clause, FunctionId, Substitution, Term, clause_of, known::*};
use crate::translate::untranslate;
use crate::value::{Symbol, Value};
use crate::world::{Function, Meaning, Recursion, World};
use alloc::{format, vec::Vec};

const MAX_HYPOTHESES: usize = 4;

/// A recursion on the parts of a cons, or on the number before a natural. The fields are private
/// because it is never proved to terminate: only those that evidently do are made.
#[derive(Clone, PartialEq)]
pub struct Scheme {
    formals: Vec<Symbol>,
    position: usize,
    /// `consp` or `posp`, which is true of the formal at `position` in each recursive call.
    test: FunctionId,
    steps: Vec<Vec<Term>>,
}

impl Scheme {
    pub fn wanted(world: &World, conjecture: &Term, stuck: &[Clause]) -> Vec<Scheme> {
        let formals: Vec<Symbol> = conjecture.variables().into_iter().collect();
        let variables: Vec<Term> = formals.iter().cloned().map(Term::variable).collect();
        let Some(conclusion) = clause_of(conjecture).pop() else { return Vec::new() };
        let atom = conclusion.signed_atom().0;
        let is_call = |term: &&Term| term.function().is_some_and(|id| is_subject(world, id));
        let sides: Vec<&Term> = match atom.as_call() {
            Some((EQUAL | IFF | LESS, sides)) => sides.iter().filter(is_call).collect(),
            _ => [atom].into(),
        };
        let mut steps: Vec<Vec<Term>> = Vec::new();
        for side in sides.iter().filter(|side| side.depth() > 2) {
            for term in stuck.iter().flatten().flat_map(Term::subterms) {
                let mut bindings = Substitution::default();
                if bindings.unify(side, term)
                    && term.variables().iter().all(|name| formals.contains(name))
                {
                    let step = variables.iter().map(|term| term.substitute(&bindings)).collect();
                    steps.extend(Some(step).filter(|step| !steps.contains(step)));
                }
            }
        }
        let mut found = Vec::new();
        for (position, variable) in variables.iter().enumerate() {
            for test in [CONSP, POSP] {
                let falls = |step: &&Vec<Term>| descends(test, &step[position], variable);
                let steps: Vec<Vec<Term>> =
                    steps.iter().filter(falls).take(MAX_HYPOTHESES).cloned().collect();
                let changes = |step: &Vec<Term>| {
                    step.iter().zip(&variables).filter(|(new, old)| new != old).count()
                };
                if steps.iter().any(|step| changes(step) > 1) {
                    found.push(Scheme { formals: formals.clone(), position, test, steps });
                }
            }
        }
        found
    }

    /// The induction that takes every list and natural apart in step.
    pub fn in_step(world: &World, conjecture: &Term) -> Option<Scheme> {
        let sorts = Demands::of(world, core::slice::from_ref(conjecture), false).sorts;
        let (mut step, mut falling) = (Vec::new(), Vec::new());
        for (position, (name, &sort)) in sorts.iter().enumerate() {
            let variable = Term::variable(name.clone());
            step.push(if family(world, sort) == Family::List {
                falling.push((position, CONSP));
                Term::call(CDR, [variable])
            } else if sort.is_some() && sort == world.types.named("NAT") {
                falling.push((position, POSP));
                Term::call(PLUS, [Term::constant(-1), variable])
            } else {
                variable
            });
        }
        let [(position, test), _, ..] = falling[..] else { return None };
        Some(Scheme { formals: sorts.into_keys().collect(), position, test, steps: [step].into() })
    }

    /// Defines a function that recurs in this way. Returns a call of it, and its `defun`.
    pub fn define(&self, world: &mut World) -> Option<(Term, Value)> {
        let base = format!("INDUCTION-ON-{}", self.formals[self.position].name());
        let name = super::lemma::free_name(world, &base)?;
        let id = world.add_function(Function::new(name.clone(), self.formals.clone()));
        world.define(&name, Meaning::Function(id));
        let variables: Vec<Term> = self.formals.iter().cloned().map(Term::variable).collect();
        let list = |items: &[Term]| {
            items.iter().rfold(Term::nil(), |rest, item| Term::call(CONS, [item.clone(), rest]))
        };
        let calls: Vec<Term> = self.steps.iter().map(|step| Term::call(id, step.clone())).collect();
        let recursion = if let [only] = &calls[..] { only.clone() } else { list(&calls) };
        let test = Term::call(self.test, [variables[self.position].clone()]);
        let body = Term::branch(test, recursion, list(&variables));
        let formals = Value::list(self.formals.iter().cloned().map(Value::from));
        let form =
            template("(defun $0 $1 $2)", &[&name.into(), &formals, &untranslate(world, &body)]);
        let measured = (0..variables.len()).map(|position| position == self.position).collect();
        let function = world.function_mut(id);
        function.body = Some(body);
        function.recursion = Some(Recursion { clique: [id].into(), measured });
        Some((Term::call(id, variables), form))
    }
}

/// Whether `term` is smaller than `variable` whenever `test` is true of that.
fn descends(test: FunctionId, term: &Term, variable: &Term) -> bool {
    match (test, term.as_call()) {
        (CONSP, Some((CAR | CDR, [whole]))) => whole == variable || descends(test, whole, variable),
        (POSP, Some((PLUS, [offset, whole]))) => *offset == Term::constant(-1) && whole == variable,
        _ => false,
    }
}
