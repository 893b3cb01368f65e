//! The rules that a definition brings with it.

use super::Options;
use super::context::{Context, Ledger};
use super::rules::plain;
use crate::term::{FunctionId, Term, TypeSet, known::*};
use crate::value::Symbol;
use crate::world::rule::{Definition, Induction, Prescription, Rewrite};
use crate::world::{RuleClass, World};
use alloc::{rc::Rc, vec, vec::Vec};

const LARGEST_BODY: u32 = 5_000;
const INFERENCE_STEPS: u64 = 200_000;

/// A function returns a value of these types, or one of the arguments that are flagged.
type Returned = (FunctionId, TypeSet, Vec<bool>);

/// Adds the definition, executable counterpart, induction and inferred type rules of functions
/// that were just admitted together.
pub fn add_definition_rules(world: &mut World, clique: &[FunctionId]) {
    let inferred = infer_types(world, clique);
    for (index, &id) in clique.iter().enumerate() {
        let function = world.function(id).clone();
        let Some(body) = function.body else { continue };
        let name = &function.name;
        if let Some(namesake) = world.library_function(name.name()).filter(|&other| other != id) {
            retire(world, namesake);
        }
        let formals: Vec<Term> = function.formals.iter().cloned().map(Term::variable).collect();
        let call = Term::call(id, formals);

        let contract = if function.has_contract { function.guard } else { Term::t() };
        let conditions = contract.expand_lets().conjuncts().into_iter();
        let definition = function.recursion.clone().map(|recursion| Definition {
            clique: recursion.clique,
            controllers: recursion.measured,
        });
        // Spelling out `endp` and its like once spares opening them at every use.
        let body = if body.size() <= LARGEST_BODY { plain(world, &body) } else { body };
        let rule = Rewrite {
            rune: world.add_rune(RuleClass::Definition, name),
            hypotheses: conditions.map(|condition| Term::call(FORCE, [condition])).collect(),
            equivalence: EQUAL,
            left: call.clone(),
            right: body,
            backchain_limit: None,
            loop_stoppers: Vec::new(),
            definition: Some(definition.unwrap_or_default()),
        };
        world.rules_mut(id).rewrites.push_front_mut(rule.into());

        let rune = world.add_rune(RuleClass::ExecutableCounterpart, name);
        world.rules_mut(id).executable = Some(rune);

        let rune = world.add_rune(RuleClass::TypePrescription, name);
        if let Some((_, types, returned)) = inferred.get(index).filter(|r| r.1 != TypeSet::ALL) {
            let flagged = function.formals.iter().zip(returned).filter(|pair| *pair.1);
            let arguments = flagged.map(|pair| pair.0.clone()).collect();
            let (term, types) = (call.clone(), *types);
            let rule = Prescription { rune, hypotheses: Vec::new(), term, types, arguments };
            world.rules_mut(id).prescriptions.push(Rc::new(rule));
        }

        if function.recursion.is_some() {
            let rune = world.add_rune(RuleClass::Induction, name);
            let rule = Induction { rune, pattern: call, condition: Term::t(), scheme: None };
            world.rules_mut(id).inductions.push(Rc::new(rule));
        }
    }
}

/// Disables the library's lemmas that would bring in a function whose name the user has taken.
fn retire(world: &mut World, hidden: FunctionId) {
    if world.names.in_library {
        return;
    }
    let mut theory = world.theory.clone();
    for rule in world.function_ids().flat_map(|id| &world.rules(id).rewrites) {
        let introduces = || rule.right.calls(hidden) && !rule.left.calls(hidden);
        if rule.definition.is_none() && world.rune(rule.rune).is_library && introduces() {
            theory.set(rule.rune, false);
        }
    }
    world.theory = theory;
}

/// Widens a guess until the bodies keep within it whenever the recursive calls do. By induction
/// on the recursion, it then holds.
fn infer_types(world: &World, clique: &[FunctionId]) -> Vec<Returned> {
    let mut bodies = Vec::new();
    for function in clique.iter().map(|&id| world.function(id)) {
        // Outside a contract, nothing is known of the value.
        let is_total = !function.has_contract || function.guard.is_t();
        match function.body.as_ref().map(Term::expand_lets) {
            Some(body) if is_total && body.size() <= LARGEST_BODY => {
                bodies.push(plain(world, &body))
            }
            _ => return Vec::new(),
        }
    }
    let options = Options { theory: world.theory.clone(), ..Options::default() };
    let mut ledger = Ledger::new(INFERENCE_STEPS);
    let mut context = Context::new(world, &options, &mut ledger);
    let nothing = |&id| (id, TypeSet::EMPTY, vec![false; world.function(id).formals.len()]);
    context.supposed = clique.iter().map(nothing).collect();
    loop {
        let mut wider = context.supposed.clone();
        for (body, returned) in bodies.iter().zip(&mut wider) {
            context.add_results(body, &world.function(returned.0).formals, returned);
        }
        if context.halt.is_some() {
            return Vec::new();
        } else if wider == context.supposed {
            return wider;
        }
        context.supposed = wider;
        context.restamp();
    }
}

impl Context<'_> {
    fn add_results(&mut self, term: &Term, formals: &[Symbol], returned: &mut Returned) {
        if let Some((IF, [test, then, otherwise])) = term.as_call() {
            self.supposing(test, true, |this| this.add_results(then, formals, returned));
            self.supposing(test, false, |this| this.add_results(otherwise, formals, returned));
            return;
        }
        let types = self.type_of(term);
        let formal = formals.iter().position(|formal| Some(formal) == term.as_variable());
        let is_vague = types.meets(TypeSet::OTHER);
        if let Some(index) = formal.filter(|_| is_vague) {
            returned.2[index] = true;
        } else if let Some((own, passed)) = self.passed_on(term).filter(|_| is_vague) {
            returned.1 = returned.1 | own;
            passed.iter().for_each(|argument| self.add_results(argument, formals, returned));
        } else {
            returned.1 = returned.1 | types;
        }
    }

    /// The types that a call has unless it is one of its arguments, and those arguments.
    fn passed_on(&self, call: &Term) -> Option<(TypeSet, Vec<Term>)> {
        let (function, arguments) = call.as_call()?;
        if let Some((_, types, flags)) = self.supposed.iter().find(|entry| entry.0 == function) {
            let passed = arguments.iter().zip(flags).filter(|pair| *pair.1);
            return Some((*types, passed.map(|pair| pair.0.clone()).collect()));
        }
        let rule = self.rules(function).prescriptions.first()?;
        let mut bindings = crate::term::Substitution::default();
        (rule.hypotheses.is_empty() && bindings.unify(&rule.term, call)).then_some(())?;
        let passed = rule.arguments.iter().map(|name| bindings.get(name).cloned());
        Some((rule.types, passed.collect::<Option<_>>()?))
    }
}
