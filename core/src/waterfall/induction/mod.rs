//! Choosing an induction. Each call of a recursive function suggests one, those that agree are
//! merged, and the best of the rest wins.
//!
//! Only `scheme` bears on soundness. Whatever the heuristics do, a scheme keeps the cases of one
//! terminating function, and its substitutions for the variables that the measure depends on.

mod merge;
mod scheme;

pub(super) use scheme::Scheme;

use super::goal::Index;
use super::run::Run;
use crate::collections::{Set, mix};
use crate::term::{Substitution, Term, known::*};
use crate::value::{Symbol, Value};
use crate::world::{Theory, World};
use alloc::vec::Vec;
use core::cmp::Reverse;

/// How far one induction rule may lead to another.
const MAX_INDIRECTION: usize = 8;

/// Merging takes cubic time, so a huge goal is judged by its first suggestions.
const MAX_SUGGESTIONS: usize = 64;

/// What the search for suggestions needs to know.
struct Setting<'a> {
    clause: &'a [Term],
    theory: &'a Theory,
}

/// A digest of the hypotheses that an `:induct` hint would give, to tell two hints apart.
pub fn induction_digest(world: &World, call: &Term) -> Option<u64> {
    let scheme = Scheme::suggested_by(world, call)?;
    let steps = scheme.cases.iter().flat_map(|case| case.steps()).flat_map(|step| step.0);
    Some(
        steps.fold(0, |sum: u64, (name, term)| sum.wrapping_add(mix(name.digest(), term.digest()))),
    )
}

impl Run<'_> {
    pub(super) fn choose_induction(&mut self, index: Index, hint: Option<&Term>) -> Option<Scheme> {
        let (clause, advice) = (self.goals[index].clause.clone(), self.goals[index].advice.clone());
        let setting = Setting { clause: &clause, theory: &advice.options.theory };
        let mut found = Vec::new();
        match hint.filter(|term| !term.is_t()) {
            Some(term) => {
                self.gather(term, &setting, &mut found);
                if found.is_empty() {
                    found.extend(Scheme::suggested_by(self.world, term));
                }
            }
            None => clause.iter().for_each(|literal| self.gather(literal, &setting, &mut found)),
        }
        let schemes = merge::combine(without_needless_powers(found));
        let flaws: Vec<u8> = schemes.iter().map(|scheme| flaw(scheme, &schemes)).collect();
        let ranked = schemes.into_iter().zip(flaws).min_by_key(|(scheme, flaw)| {
            (scheme.is_only_typing, *flaw, Reverse(self.intricacy(scheme)), Reverse(scheme.score))
        });
        ranked.map(|(scheme, _)| scheme)
    }

    fn gather(&mut self, term: &Term, setting: &Setting, found: &mut Vec<Scheme>) {
        if term.function() == Some(HIDE) || term.is_ground() || found.len() >= MAX_SUGGESTIONS {
            return;
        }
        term.arguments().iter().for_each(|argument| self.gather(argument, setting, found));
        for mut scheme in self.suggestions(term, setting, 0) {
            scheme.is_only_typing = term.arguments().len() == 1
                && term.function().is_some_and(|f| self.world.types.recognized_by(f).is_some())
                && setting.clause.contains(&term.negated());
            found.push(scheme);
        }
    }

    fn suggestions(&mut self, term: &Term, setting: &Setting, indirection: usize) -> Vec<Scheme> {
        let mut found = Vec::new();
        let Some(function) = term.function() else { return found };
        for rule in self.world.rules(function).inductions.iter().rev() {
            let mut bindings = Substitution::default();
            // The scheme of an induction rule counts even if its own function is disabled.
            let is_enabled =
                setting.theory.enables(rule.rune) || (indirection > 0 && rule.scheme.is_none());
            if !is_enabled || !bindings.unify(&rule.pattern, term) {
                continue;
            }
            let condition = [rule.condition.substitute(&bindings)];
            if !condition[0].is_t()
                && self.simplifier.types(setting.clause, &condition, setting.theory)[0].truth()
                    != Some(true)
            {
                continue;
            }
            let schemes = match &rule.scheme {
                None => Scheme::suggested_by(self.world, term).into_iter().collect(),
                Some(_) if indirection >= MAX_INDIRECTION => Vec::new(),
                Some(other) => {
                    self.suggestions(&other.substitute(&bindings), setting, indirection + 1)
                }
            };
            for mut scheme in schemes {
                scheme.terms = alloc::vec![term.clone()];
                scheme.rules.push(rule.rune);
                found.push(scheme);
            }
        }
        found
    }

    /// How many of a scheme's calls are not primitive recursive. Rewriting copes worst with those.
    fn intricacy(&mut self, scheme: &Scheme) -> usize {
        let is_intricate = |steps: &&Vec<(Term, Term)>| {
            !steps.iter().all(|(formal, argument)| self.is_part_of(argument, formal))
        };
        scheme.recursions.iter().filter(is_intricate).count()
    }

    fn is_part_of(&mut self, term: &Term, formal: &Term) -> bool {
        let is_negative =
            |term: &Term| term.as_constant().is_some_and(|n| n.less(&Value::Small(0)));
        match term.as_call() {
            Some((PLUS, [offset, rest] | [rest, offset])) if is_negative(offset) => {
                self.is_part_of(rest, formal)
            }
            Some((PLUS, [rest, offset]))
                if offset.function() == Some(NEGATE) && offset.is_ground() =>
            {
                self.is_part_of(rest, formal)
            }
            Some((function, [inner])) => {
                self.levels.of(self.world, function) == 0 && self.is_part_of(inner, formal)
            }
            _ => term == formal,
        }
    }
}

/// `expt` has no hypothesis when its base is zero, and one for negative exponents that nothing else
/// fits. Any other function that recurs on the exponent makes the better induction.
fn without_needless_powers(schemes: Vec<Scheme>) -> Vec<Scheme> {
    let is_power = |scheme: &Scheme| scheme.terms.iter().all(|term| term.function() == Some(EXPT));
    let others = schemes.iter().filter(|scheme| !is_power(scheme) && !scheme.is_only_typing);
    let driven: Set<Symbol> =
        others.flat_map(|scheme| &scheme.controllers & &scheme.changed).collect();
    schemes.into_iter().filter(|it| !is_power(it) || it.changed.is_disjoint(&driven)).collect()
}

/// A scheme is flawed if another would treat its induction variables differently, and more so if
/// it changes a variable that another needs to keep fixed.
fn flaw(scheme: &Scheme, all: &[Scheme]) -> u8 {
    let others = || all.iter().filter(|other| !core::ptr::eq(*other, scheme));
    let mut driving = scheme.changed.intersection(&scheme.controllers);
    if !driving.any(|name| {
        others().any(|other| other.changed.contains(name) || other.fixed.contains(name))
    }) {
        0
    } else if others().all(|other| other.fixed.is_disjoint(&scheme.changed)) {
        1
    } else {
        2
    }
}
