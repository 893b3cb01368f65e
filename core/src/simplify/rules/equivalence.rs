//! Equivalence relations, their refinements, and the functions that respect them.

use super::{Store, are_distinct_variables, implications, only_implication};
use crate::syntax::Result;
use crate::term::{FunctionId, Term, known::*};
use crate::world::{World, rule::Congruence};
use alloc::vec::Vec;

/// The relation and the two sides, if `term` calls a known equivalence relation.
pub(super) fn as_equivalence<'t>(
    world: &World,
    term: &'t Term,
) -> Option<(FunctionId, &'t Term, &'t Term)> {
    let (relation, [left, right]) = term.as_call()? else { return None };
    let is_known = matches!(relation, EQUAL | IFF) || !world.rules(relation).coarsenings.is_empty();
    is_known.then_some((relation, left, right))
}

impl Store<'_> {
    pub(super) fn equivalence(&mut self, formula: &Term) -> Result<()> {
        let (relation, reflexivity) = stated_equivalence(formula).ok_or_else(|| {
            self.misshapen("(defequiv r), which states that r is an equivalence relation")
        })?;
        if as_equivalence(self.world, &reflexivity).is_some() {
            return Ok(());
        }
        let (rune, rules) = (self.rune, self.world.rules_mut(relation));
        rules.coarsenings.push(relation);
        let congruence = |argument| Congruence { rune, argument, inner: relation, outer: EQUAL };
        rules.congruences.extend([0, 1].map(congruence));
        self.rewrite(&Term::equal(reflexivity, Term::t()))
    }

    pub(super) fn refinement(&mut self, formula: &Term) -> Result<()> {
        let relations = only_implication(formula).and_then(|part| {
            let [hypothesis] = &part.hypotheses[..] else { return None };
            let (fine, ..) = as_equivalence(self.world, hypothesis)?;
            let (coarse, ..) = as_equivalence(self.world, &part.conclusion)?;
            let sides = hypothesis.arguments();
            (are_distinct_variables(sides) && sides == part.conclusion.arguments())
                .then_some((fine, coarse))
        });
        let (fine, coarse) = relations.ok_or_else(|| {
            self.misshapen("(implies (r x y) (s x y)), where r and s are equivalence relations")
        })?;
        let gained = [&[fine, coarse], &self.world.rules(coarse).coarsenings[..]].concat();
        for id in self.world.function_ids() {
            if id == fine || self.world.rules(id).coarsenings.contains(&fine) {
                let known = &mut self.world.rules_mut(id).coarsenings;
                for relation in &gained {
                    if !known.contains(relation) {
                        known.push(*relation);
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn congruence(&mut self, formula: &Term) -> Result<()> {
        let misshapen = || {
            self.misshapen(
                "(implies (r x y) (s (f ... x ...) (f ... y ...))), \
                 where r and s are equivalence relations",
            )
        };
        let part = only_implication(formula).ok_or_else(misshapen)?;
        let [hypothesis] = &part.hypotheses[..] else { return Err(misshapen()) };
        let (inner, old, new) = as_equivalence(self.world, hypothesis).ok_or_else(misshapen)?;
        let (outer, before, after) =
            as_equivalence(self.world, &part.conclusion).ok_or_else(misshapen)?;
        let (old, new) = if before.contains(old) { (old, new) } else { (new, old) };
        let (function, arguments) = before.as_call().ok_or_else(misshapen)?;
        if !are_distinct_variables(hypothesis.arguments())
            || !before.contains(old)
            || before.contains(new)
            || before.replace(old, new) != *after
        {
            return Err(misshapen());
        }
        // A congruence that holds only for arguments of some form is accepted, and not used.
        let position = arguments.iter().position(|argument| argument == old);
        if let Some(argument) = position.filter(|_| are_distinct_variables(arguments)) {
            let rule = Congruence { rune: self.rune, argument, inner, outer };
            self.world.rules_mut(function).congruences.push(rule);
        }
        Ok(())
    }
}

/// The relation that `formula` calls boolean, reflexive, symmetric and transitive, with the
/// statement that it is reflexive.
fn stated_equivalence(formula: &Term) -> Option<(FunctionId, Term)> {
    let parts = implications(formula);
    let facts = || parts.iter().filter(|part| part.hypotheses.is_empty());
    let (relation, reflexivity) = facts().find_map(|part| match part.conclusion.as_call()? {
        (relation, [x, y]) if x == y && x.is_variable() => Some((relation, &part.conclusion)),
        _ => None,
    })?;
    let related = |x: &Term, y: &Term| Term::call(relation, [x.clone(), y.clone()]);
    let sides = |term: &Term| match term.as_call()? {
        (id, pair @ [x, y]) if id == relation && are_distinct_variables(pair) => {
            Some((x.clone(), y.clone()))
        }
        _ => None,
    };
    let is_boolean = facts().any(
        |part| matches!(part.conclusion.as_call(), Some((BOOLEANP, [call])) if sides(call).is_some()),
    );
    let is_symmetric = parts.iter().any(|part| {
        sides(&part.conclusion).is_some_and(|(y, x)| part.hypotheses == [related(&x, &y)])
    });
    let is_transitive = parts.iter().any(|part| {
        let links: Option<Vec<_>> = part.hypotheses.iter().map(sides).collect();
        let Some([(x, y), (middle, z)]) = links.as_deref() else { return false };
        y == middle && x != z && part.conclusion == related(x, z)
    });
    (is_boolean && is_symmetric && is_transitive).then(|| (relation, reflexivity.clone()))
}
