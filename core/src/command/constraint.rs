//! What the logic knows about a function, and so what a stand-in for it must satisfy.
//!
//! Every way of introducing a function is conservative. So a theorem follows from the `defaxiom`s
//! and from the facts that introduced the functions it reaches, and stays a theorem when functions
//! are replaced by others of which those facts hold.

use super::context::Context;
use super::records::Records;
use crate::collections::{Arrange, Set};
use crate::term::{FunctionId, Kind, Substitution, Term};
use crate::value::Symbol;
use crate::world::{RuleClass, World};
use alloc::{format, vec::Vec};

/// Functions, each with the formals and `let`-free body of its replacement.
pub struct Replacements(pub Vec<(FunctionId, Vec<Symbol>, Term)>);

impl Replacements {
    /// Applies them to a `let`-free term, all at once.
    pub fn apply(&self, term: &Term) -> Term {
        let term = term.map_arguments(|argument| self.apply(argument));
        match self.0.iter().find(|entry| Some(entry.0) == term.function()) {
            Some((_, formals, body)) => {
                body.substitute(&Substitution::of(formals, term.arguments()))
            }
            None => term,
        }
    }

    /// What must be proved before `theorem` may be used with the replacements made.
    pub fn obligations(&self, world: &World, records: &Records, theorem: &Term) -> Vec<Term> {
        let mut facts: Set<Term> = records.axioms.iter().cloned().collect();
        let mut reached = functions_of(theorem);
        reached.extend(facts.iter().flat_map(functions_of));
        let mut next = 0;
        while let Some(&id) = reached.get_index(next) {
            // Only the user's functions can be replaced, and the library mentions none of them.
            for fact in introduction(world, records, id).filter(|_| !world.function(id).is_library)
            {
                reached.extend(functions_of(&fact));
                facts.insert(fact);
            }
            next += 1;
        }
        let is_changed = |fact: &Term| self.0.iter().any(|entry| fact.calls(entry.0));
        let facts = facts.iter().map(Term::expand_lets).filter(is_changed);
        facts.map(|fact| self.apply(&self.renamed_apart(&fact))).collect()
    }

    /// A variable that is free in a replacement stands for one fixed value, so it must not be
    /// confused with a variable of a constraint, which stands for every value.
    fn renamed_apart(&self, fact: &Term) -> Term {
        let mut free = Set::default();
        for (_, formals, body) in &self.0 {
            free.extend(body.variables().into_iter().filter(|name| !formals.contains(name)));
        }
        let variables = fact.variables();
        let mut taken: Set<Symbol> = free.union(&variables).cloned().collect();
        let mut renaming = Substitution::default();
        for name in variables.intersection(&free) {
            let mut fresh = name.clone();
            while !taken.insert(fresh.clone()) {
                fresh = Symbol::new(name.package(), &format!("{}-RENAMED", fresh.name()));
            }
            renaming.bind(name.clone(), Term::variable(fresh));
        }
        fact.substitute(&renaming)
    }
}

fn introduction(world: &World, records: &Records, id: FunctionId) -> impl Iterator<Item = Term> {
    let constraints = records.constraints.get(&id).into_iter().flat_map(|facts| facts.iter());
    definition_formula(world, id).into_iter().chain(constraints.cloned())
}

/// The call of a function on its own formals.
pub fn general_call(world: &World, id: FunctionId) -> Term {
    let formals = world.function(id).formals.iter().cloned();
    Term::call(id, formals.map(Term::variable).collect::<Vec<_>>())
}

/// The equation that defines a `:logic` function.
pub fn definition_formula(world: &World, id: FunctionId) -> Option<Term> {
    let function = world.function(id);
    let body = function.body.clone().filter(|_| !function.is_program)?;
    let condition = if function.has_contract { function.guard.clone() } else { Term::t() };
    Some(Term::implies(condition, Term::equal(general_call(world, id), body)))
}

pub fn functions_of(term: &Term) -> Set<FunctionId> {
    let (mut found, mut seen, mut pending) = (Set::default(), Set::default(), alloc::vec![term]);
    while let Some(term) = pending.pop() {
        match term.kind() {
            Kind::Call(function, arguments) if seen.insert(term) => {
                found.insert(*function);
                pending.extend(arguments.iter().rev());
            }
            Kind::Let(form) => {
                pending.push(&form.body);
                pending.extend(form.bindings.iter().map(|binding| &binding.1));
            }
            _ => {}
        }
    }
    found
}

/// `roots`, and the user's functions that their bodies and guards lead to.
pub fn reachable(world: &World, roots: impl IntoIterator<Item = FunctionId>) -> Set<FunctionId> {
    let (mut reached, mut next): (Set<FunctionId>, _) = (roots.into_iter().collect(), 0);
    while let Some(&id) = reached.get_index(next) {
        let function = world.function(id);
        let callees = function.body.iter().chain([&function.guard]).flat_map(functions_of);
        reached.extend(callees.filter(|callee| !world.function(*callee).is_library));
        next += 1;
    }
    reached
}

/// The inferred types of new functions may owe something to the rules that type reasoning uses.
pub fn inherit_assumptions(cx: &mut Context, clique: &[FunctionId]) {
    use RuleClass::{CompoundRecognizer, ForwardChaining, TypePrescription};
    rest_on_rules(cx, clique, |class| {
        matches!(class, TypePrescription | CompoundRecognizer | ForwardChaining)
    });
    for &id in clique {
        cx.pass_on_assumptions(&cx.world.function(id).name.clone());
    }
}

/// For reasoning that keeps no list of its rules: it is taken to have used every rule of these
/// classes about the functions that `roots` lead to.
pub fn rest_on_rules(cx: &mut Context, roots: &[FunctionId], is_used: impl Fn(RuleClass) -> bool) {
    if cx.records.rests_on.is_empty() {
        return;
    }
    let reached = reachable(&cx.world, roots.iter().copied());
    let mut names: Vec<_> = reached.iter().map(|&id| cx.world.function(id).name.clone()).collect();
    let is_library = |id: &FunctionId| cx.world.function(*id).is_library;
    let is_in_play = |name: &Symbol| {
        cx.world.theorem(name).is_none_or(|theorem| {
            let functions = functions_of(&theorem.formula);
            functions.iter().all(is_library)
                || functions.iter().any(|id| !is_library(id) && reached.contains(id))
        })
    };
    let mut assumed: Vec<_> =
        cx.records.rests_on.keys().filter(|name| cx.world.function_named(name).is_none()).collect();
    assumed.retain(|name| {
        let mut runes = cx.world.runes_named(name).iter();
        runes.any(|&rune| is_used(cx.world.rune(rune).class)) && is_in_play(name)
    });
    assumed.arrange_by_key(|name| cx.world.runes_named(name).first());
    names.extend(assumed.into_iter().cloned());
    names.iter().for_each(|name| cx.rest_on(name));
}

/// The world with each rule disabled that rests on more than the running event already does.
pub fn without_new_assumptions(cx: &Context) -> World {
    let mut world = cx.world.clone();
    for (name, assumptions) in &cx.records.rests_on {
        if !assumptions.iter().all(|assumption| cx.assumptions.contains(assumption)) {
            cx.world.runes_named(name).iter().for_each(|&rune| world.theory.set(rune, false));
        }
    }
    world
}
