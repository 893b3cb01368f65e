//! Rewrite rules, and definitions that are stated as theorems.

use super::equivalence::as_equivalence;
use super::{Implication, NO_RULE, Store, are_distinct_variables, implications, only_implication};
use crate::syntax::Result;
use crate::term::{FunctionId, Substitution, Term, TypeSet, known::*};
use crate::value::Symbol;
use crate::world::World;
use crate::world::rule::{Definition, Rewrite};
use alloc::{vec, vec::Vec};

impl Store<'_> {
    pub(super) fn rewrite(&mut self, formula: &Term) -> Result<()> {
        let parts = implications(formula);
        if parts.is_empty() {
            return Err(self.unfit("it has nothing to rewrite").help(NO_RULE));
        }
        for part in parts {
            let (equivalence, left, right) = orient(self.world, &part.conclusion);
            let head = self.head("left side", &left)?;
            self.incidental_prescription(&part);
            let given = self.options.loop_stoppers.clone();
            let rule = Rewrite {
                rune: self.rune,
                hypotheses: part.hypotheses,
                equivalence,
                backchain_limit: self.options.backchain_limit,
                loop_stoppers: given.unwrap_or_else(|| loop_stoppers(&left, &right)),
                left,
                right,
                definition: None,
            };
            let variables = rule.left.variables();
            let is_bound = |name: &Symbol| variables.contains(name);
            if !rule.loop_stoppers.iter().all(|pair| is_bound(&pair.0) && is_bound(&pair.1)) {
                return Err(self.unfit("a loop stopper names a variable that its left side lacks"));
            }
            self.world.rules_mut(head).rewrites.push_front_mut(rule.into());
        }
        Ok(())
    }

    pub(super) fn definition(&mut self, formula: &Term) -> Result<()> {
        let misshapen = || self.misshapen("(implies hypotheses (equal (f x ...) body))");
        let Implication { hypotheses, conclusion } =
            only_implication(formula).ok_or_else(misshapen)?;
        let (equivalence, left, right) =
            as_equivalence(self.world, &conclusion).ok_or_else(misshapen)?;
        let head = self.head("left side", left)?;
        let definition = self.options.definition.clone();
        let rule = Rewrite {
            rune: self.rune,
            hypotheses,
            equivalence,
            left: left.clone(),
            right: right.clone(),
            backchain_limit: self.options.backchain_limit,
            loop_stoppers: Vec::new(),
            definition: Some(definition.unwrap_or_else(|| guess_controllers(head, left, right))),
        };
        self.world.rules_mut(head).rewrites.push_front_mut(rule.into());
        Ok(())
    }
}

/// The relation, left side and right side that a conclusion stands for.
fn orient(world: &World, conclusion: &Term) -> (FunctionId, Term, Term) {
    let (atom, positive) = conclusion.signed_atom();
    let (relation, left, right) = match as_equivalence(world, atom) {
        _ if !positive => (EQUAL, atom.clone(), Term::nil()),
        Some((relation, left, right)) if left.function().is_some() && left != right => {
            (relation, left.clone(), right.clone())
        }
        _ => (IFF, atom.clone(), Term::t()),
    };
    // Booleans that agree as truth values are equal, and such a rule applies in more places.
    let is_exact = right.is_nil() || (is_boolean(world, &left) && is_boolean(world, &right));
    (if relation == IFF && is_exact { EQUAL } else { relation }, left, right)
}

fn is_boolean(world: &World, term: &Term) -> bool {
    match term.as_call() {
        None => term.is_t() || term.is_nil(),
        Some((IF, [_, then, otherwise])) => is_boolean(world, then) && is_boolean(world, otherwise),
        Some((EQUAL | LESS | NOT | IMPLIES | IFF, _)) => true,
        Some((function, _)) if (CONSP..=SYMBOLP).contains(&function) => true,
        Some((function, _)) => world.rules(function).prescriptions.iter().any(|rule| {
            rule.hypotheses.is_empty()
                && rule.arguments.is_empty()
                && rule.types.within(TypeSet::BOOLEAN)
                && are_distinct_variables(rule.term.arguments())
        }),
    }
}

/// If the rule only permutes variables: each one that gives way to a later one, with that one.
fn loop_stoppers(left: &Term, right: &Term) -> Vec<(Symbol, Symbol)> {
    let mut renaming = Substitution::default();
    if !renaming.unify(left, right) || !Substitution::default().unify(right, left) {
        return Vec::new();
    }
    let order = left.variables();
    let pairs = renaming.0.iter().filter_map(|(old, new)| Some((old, new.as_variable()?)));
    let forward = pairs.filter(|(old, new)| order.get_index_of(*old) < order.get_index_of(*new));
    forward.map(|(old, new)| (old.clone(), new.clone())).collect()
}

/// The arguments that change in the recursion and that a test asks about, or else all that change.
fn guess_controllers(function: FunctionId, left: &Term, right: &Term) -> Definition {
    let calls_of = |id| right.subterms().filter(move |term| term.function() == Some(id));
    if calls_of(function).next().is_none() {
        return Definition::default();
    }
    let formals = left.arguments();
    let changes = |at: usize| calls_of(function).any(|call| call.arguments()[at] != formals[at]);
    let is_tested = |at: usize| calls_of(IF).any(|call| call.arguments()[0].contains(&formals[at]));
    let has_tested = (0..formals.len()).any(|at| changes(at) && is_tested(at));
    let controllers = (0..formals.len()).map(|at| changes(at) && (is_tested(at) || !has_tested));
    Definition { clique: vec![function], controllers: controllers.collect() }
}
