//! Linear rules: inequalities, filed under the terms that they bound.

use super::{Implication, Store, implications};
use crate::syntax::Result;
use crate::term::{Term, known::*};
use crate::world::rule::Linear;
use alloc::{rc::Rc, vec, vec::Vec};

impl Store<'_> {
    pub(super) fn linear(&mut self, formula: &Term) -> Result<()> {
        let mut is_stored = false;
        for Implication { hypotheses, conclusion } in implications(formula) {
            for conclusion in inequalities(&conclusion) {
                let mut triggers = self.given_triggers();
                if triggers.is_empty() {
                    triggers = maximal_terms(&hypotheses, &conclusion);
                }
                if triggers.is_empty() {
                    return Err(self
                        .unfit("no call in its conclusion determines all its variables")
                        .help("Give :trigger-terms, or use :rule-classes nil."));
                }
                for trigger in triggers {
                    let head = self.head("trigger", &trigger)?;
                    let (hypotheses, conclusion) = (hypotheses.clone(), conclusion.clone());
                    let rule = Linear { rune: self.rune, hypotheses, conclusion, trigger };
                    self.world.rules_mut(head).linear.push(Rc::new(rule));
                    is_stored = true;
                }
            }
        }
        if is_stored { Ok(()) } else { Err(self.unfit("its conclusion is not an inequality")) }
    }
}

/// The inequalities that follow from a conclusion.
fn inequalities(conclusion: &Term) -> Vec<Term> {
    let at_most = |low: &Term, high: &Term| Term::call(LESS, [high.clone(), low.clone()]).negated();
    let (atom, positive) = conclusion.signed_atom();
    match (atom.as_call(), positive) {
        (Some((LESS, _)), _) => vec![conclusion.clone()],
        (Some((EQUAL, [left, right])), true) => vec![at_most(left, right), at_most(right, left)],
        (Some((NATP, [number])), true) => vec![at_most(&Term::constant(0), number)],
        (Some((POSP, [number])), true) => vec![at_most(&Term::constant(1), number)],
        _ => Vec::new(),
    }
}

/// The addends that bind enough variables, except those that are smaller than another in every
/// instance. Triggering on one of those would bring in ever larger terms.
fn maximal_terms(hypotheses: &[Term], inequality: &Term) -> Vec<Term> {
    let mut addends: Vec<&Term> = Vec::new();
    let mut pending: Vec<&Term> = inequality.signed_atom().0.arguments().iter().collect();
    while let Some(term) = pending.pop() {
        match term.as_call() {
            Some((PLUS | NEGATE, parts)) => pending.extend(parts),
            Some((TIMES, parts)) if parts.iter().any(Term::is_constant) => pending.extend(parts),
            Some(_) if !addends.contains(&term) => addends.push(term),
            _ => {}
        }
    }
    let needed = inequality.variables();
    addends.retain(|addend| {
        let mut bound = addend.variables();
        hypotheses.iter().for_each(|hypothesis| hypothesis.add_variables(&mut bound));
        needed.is_subset(&bound)
    });
    let calls = |term: &Term| term.subterms().filter_map(Term::function).count();
    let exceeds = |large: &Term, small: &Term| {
        calls(large) > calls(small) && small.variables().is_subset(&large.variables())
    };
    let is_maximal = |term: &&Term| !addends.iter().any(|other| exceeds(other, term));
    addends.iter().copied().filter(is_maximal).cloned().collect()
}
