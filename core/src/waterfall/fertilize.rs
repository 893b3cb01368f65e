//! Cross-fertilization: using an equality among the hypotheses, and then throwing it away.

use super::destructors::is_destructor;
use super::goal::Index;
use super::run::Run;
use super::{Process, Step};
use crate::term::{FunctionId, Term, known::*};
use crate::world::{RuneId, Theory, World};
use alloc::{vec, vec::Vec};

pub(super) fn as_equivalence<'a>(
    world: &World,
    term: &'a Term,
) -> Option<(FunctionId, [&'a Term; 2])> {
    let (relation, [left, right]) = term.as_call()? else { return None };
    let is_equivalence =
        matches!(relation, EQUAL | IFF) || !world.rules(relation).coarsenings.is_empty();
    is_equivalence.then_some((relation, [left, right]))
}

impl Run<'_> {
    pub(super) fn fertilize(&mut self, index: Index) -> Option<Step> {
        let (world, goal) = (self.world, &self.goals[index]);
        let (clause, theory) = (&goal.clause, &goal.advice.options.theory);
        let (position, side, mut replacer) =
            clause.iter().enumerate().find_map(|(position, literal)| {
                let (relation, sides) = as_equivalence(world, literal.as_negation()?)?;
                let replacer = |side: usize| {
                    let (old, new) = (sides[side], sides[1 - side]);
                    Replacer {
                        world,
                        theory,
                        relation,
                        old,
                        new,
                        rules: Vec::new(),
                        is_blocked: false,
                    }
                };
                let side = match [0, 1].map(|side| replacer(side).is_feasible(clause, position)) {
                    [false, false] => return None,
                    [true, true] => {
                        let [left, right] = sides.map(|side| self.levels.complexity(world, side));
                        usize::from(left < right)
                    }
                    [_, right] => usize::from(right),
                };
                Some((position, side, replacer(side)))
            })?;
        let Replacer { relation, old, new, .. } = replacer;
        let discards = !self.inductions.is_empty() && !old.is_constant() && !new.is_constant();
        // When the term is on both sides of the conclusion, replacing it on just one leaves a common
        // subterm for generalization to take.
        let occurs_on = |side: usize| {
            let mut conclusions =
                clause.iter().filter(|literal| literal.function() == Some(relation));
            conclusions.any(|literal| literal.arguments()[side].contains(old))
        };
        let crosses = discards
            && !goal.advice.do_not.contains(&Process::Generalize)
            && occurs_on(0)
            && occurs_on(1);
        let mut child = Vec::new();
        for (place, literal) in clause.iter().enumerate() {
            if place == position {
                let hidden = || Term::call(HIDE, [literal.negated()]).negated();
                child.extend((!discards).then(hidden));
            } else if !crosses || literal.as_negation().and_then(Term::function) == Some(relation) {
                child.push(replacer.replace(literal, &[IFF]));
            } else if literal.function() == Some(relation) {
                let mut sides = literal.arguments().to_vec();
                sides[side] = replacer.replace(&sides[side], &[relation]);
                child.push(literal.with_arguments(sides));
            } else {
                child.push(literal.clone());
            }
        }
        let mut step = Step { children: vec![child], rules: replacer.rules, ..Step::default() };
        step.replaced.push((old.clone(), new.clone()));
        if let Some(name) = old.as_variable().filter(|_| !new.contains(old)) {
            step.eliminated.bind(name.clone(), new.clone());
        }
        Some(step)
    }
}

/// Puts `new` for `old` wherever congruences show that `relation` is enough.
struct Replacer<'a> {
    world: &'a World,
    theory: &'a Theory,
    relation: FunctionId,
    old: &'a Term,
    new: &'a Term,
    rules: Vec<RuneId>,
    /// Whether an occurrence had to stay.
    is_blocked: bool,
}

impl Replacer<'_> {
    fn is_feasible(&mut self, clause: &[Term], position: usize) -> bool {
        let is_part = self.old.as_call().is_some_and(|(function, arguments)| {
            is_destructor(self.world, self.theory, function)
                && arguments.iter().all(Term::is_variable)
        });
        if is_part || (!self.old.is_variable() && is_explicit(self.old)) {
            return false;
        }
        let others = clause.iter().enumerate().filter(|(place, _)| *place != position);
        let changed =
            others.filter(|(_, literal)| self.replace(literal, &[IFF]) != **literal).count();
        changed > 0 && !self.is_blocked
    }

    /// The result is equivalent to `term` under one of the relations of `context`, or equal to it.
    fn replace(&mut self, term: &Term, context: &[FunctionId]) -> Term {
        if term == self.old {
            let is_allowed = self.refines(self.relation, context);
            self.is_blocked |= !is_allowed;
            return if is_allowed { self.new } else { term }.clone();
        }
        match term.as_call() {
            Some((function, arguments)) if function != HIDE && term.contains(self.old) => {
                let arguments = arguments.iter().enumerate().map(|(position, argument)| {
                    let inner = self.context_of(term, position, context);
                    self.replace(argument, &inner)
                });
                Term::call(function, arguments.collect::<Vec<_>>())
            }
            _ => term.clone(),
        }
    }

    fn context_of(
        &mut self,
        call: &Term,
        position: usize,
        outer: &[FunctionId],
    ) -> Vec<FunctionId> {
        match (call.function(), position) {
            _ if self.relation == EQUAL => Vec::new(),
            (Some(NOT | IMPLIES), _) | (Some(IF), 0) => vec![IFF],
            (Some(IF), _) => outer.to_vec(),
            (Some(function), _) => {
                let mut inner: Vec<_> =
                    as_equivalence(self.world, call).map(|_| function).into_iter().collect();
                for rule in &self.world.rules(function).congruences {
                    if rule.argument == position
                        && self.theory.enables(rule.rune)
                        && self.refines(rule.outer, outer)
                    {
                        inner.push(rule.inner);
                        self.rules.push(rule.rune);
                    }
                }
                inner
            }
            (None, _) => Vec::new(),
        }
    }

    fn refines(&self, relation: FunctionId, context: &[FunctionId]) -> bool {
        let coarser = &self.world.rules(relation).coarsenings;
        relation == EQUAL
            || context.iter().any(|other| *other == relation || coarser.contains(other))
    }
}

/// Whether a term is made of nothing but conses, constants and variables.
fn is_explicit(term: &Term) -> bool {
    term.function()
        .is_none_or(|function| function == CONS && term.arguments().iter().all(is_explicit))
}
