//! The rules that guide destructor elimination, generalization and induction.

use super::equivalence::as_equivalence;
use super::{Implication, Store, are_distinct_variables, implications, only_implication};
use crate::collections::Set;
use crate::syntax::Result;
use crate::term::{Term, known::*};
use crate::world::rule::{Elimination, Generalization, Induction};
use alloc::{rc::Rc, vec::Vec};

impl Store<'_> {
    pub(super) fn elimination(&mut self, formula: &Term) -> Result<()> {
        let misshapen = || {
            self.misshapen("something like (implies (consp x) (equal (cons (car x) (cdr x)) x))")
        };
        let Implication { hypotheses, conclusion } =
            only_implication(formula).ok_or_else(misshapen)?;
        let (relation, constructor, whole) =
            as_equivalence(self.world, &conclusion).ok_or_else(misshapen)?;
        let variable = whole.as_variable().ok_or_else(misshapen)?.clone();
        let parts = constructor.subterms().filter(|term| term.arguments().contains(whole));
        let destructors: Set<Term> = parts.cloned().collect();
        let heads: Set<_> = destructors.iter().filter_map(Term::function).collect();
        let count = formula.variables().len();
        let is_general = |destructor: &Term| {
            are_distinct_variables(destructor.arguments()) && destructor.arguments().len() == count
        };
        if heads.is_empty()
            || heads.len() < destructors.len()
            || !destructors.iter().all(is_general)
        {
            return Err(misshapen());
        }
        // A rule for a weaker relation is accepted, and not used.
        if relation == EQUAL {
            let (rune, constructor) = (self.rune, constructor.clone());
            let destructors: Vec<Term> = destructors.into_iter().collect();
            let rule =
                Rc::new(Elimination { rune, hypotheses, constructor, variable, destructors });
            for head in heads {
                self.world.rules_mut(head).eliminations.push(rule.clone());
            }
        }
        Ok(())
    }

    pub(super) fn generalization(&mut self, formula: &Term) -> Result<()> {
        let (parts, count) = (implications(formula), formula.variables().len());
        let terms: Set<&Term> = parts.iter().flat_map(|part| part.conclusion.subterms()).collect();
        for term in terms.into_iter().filter(|term| term.variables().len() == count) {
            if let Some(head) = term.function().filter(|head| ![IF, EQUAL, NOT].contains(head)) {
                let (term, formula) = (term.clone(), formula.clone());
                let rule = Generalization { rune: self.rune, term, formula };
                self.world.rules_mut(head).generalizations.push(Rc::new(rule));
            }
        }
        Ok(())
    }

    pub(super) fn induction(&mut self) -> Result<()> {
        let (Some(pattern), Some(scheme)) = (&self.options.pattern, &self.options.scheme) else {
            return Err(self.unfit("it needs both a :pattern and a :scheme"));
        };
        let (pattern, scheme) = (self.pattern(pattern), self.pattern(scheme));
        let head = self.head("pattern", &pattern)?;
        self.head("scheme", &scheme)?;
        let condition =
            self.options.condition.as_ref().map_or(Term::t(), |term| self.pattern(term));
        if !Term::and([scheme.clone(), condition.clone()])
            .variables()
            .is_subset(&pattern.variables())
        {
            return Err(self.unfit("its scheme or condition has a variable that its pattern lacks"));
        }
        let rule = Induction { rune: self.rune, pattern, condition, scheme: Some(scheme) };
        self.world.rules_mut(head).inductions.push(Rc::new(rule));
        Ok(())
    }
}
