//! Forward chaining: adding the conclusions of rules that the terms of a clause trigger.

use super::context::{Context, Parents};
use crate::collections::Set;
use crate::term::{Substitution, Term};
use crate::world::{RuneId, rule::Forward};
use alloc::vec::Vec;

const MOST_CONCLUSIONS: usize = 300;
const ROUNDS: usize = 12;

/// A term that can trigger rules, with the rules that led to it and the sizes of their triggers.
struct Trigger {
    term: Term,
    lineage: Vec<(RuneId, u32)>,
}

impl Context<'_> {
    /// Returns false on a contradiction.
    pub fn chain_forward(&mut self, literals: &[Term]) -> bool {
        let (mut seen, mut triggers, mut concluded) = (Set::default(), Vec::new(), Set::default());
        for literal in literals {
            self.add_triggers(literal, &[], &mut seen, &mut triggers);
        }
        for _ in 0..ROUNDS {
            let (before, mut index) = (concluded.len(), 0);
            while index < triggers.len() && concluded.len() < MOST_CONCLUSIONS {
                let term = triggers[index].term.clone();
                let rules = term.function().map_or(&[][..], |f| &self.rules(f).forward);
                for rule in rules {
                    let mut lineage = triggers[index].lineage.clone();
                    // A rule may feed itself only with smaller terms.
                    if lineage.iter().any(|&(rune, size)| rune == rule.rune && size < term.size()) {
                        continue;
                    }
                    lineage.push((rule.rune, term.size()));
                    for (conclusion, parents) in self.conclusions(rule, &term) {
                        if !concluded.insert((conclusion.clone(), parents)) {
                            continue;
                        }
                        self.credit(rule.rune);
                        if !self.assume(&conclusion, true, parents) {
                            return false;
                        }
                        self.add_triggers(&conclusion, &lineage, &mut seen, &mut triggers);
                    }
                }
                index += 1;
            }
            if concluded.len() == before {
                break;
            }
        }
        true
    }

    fn add_triggers(
        &self,
        term: &Term,
        lineage: &[(RuneId, u32)],
        seen: &mut Set<Term>,
        triggers: &mut Vec<Trigger>,
    ) {
        for term in term.subterms() {
            let has_rules = term.function().is_some_and(|f| !self.rules(f).forward.is_empty());
            if has_rules && seen.insert(term.clone()) {
                triggers.push(Trigger { term: term.clone(), lineage: lineage.to_vec() });
            }
        }
    }

    fn conclusions(&mut self, rule: &Forward, term: &Term) -> Vec<(Term, Parents)> {
        let mut bindings = Substitution::default();
        if !self.enables(rule.rune) || !self.spend(1) || !bindings.unify(&rule.trigger, term) {
            return Vec::new();
        }
        let shown = self.trail.len();
        let mut ways = alloc::vec![(bindings, 0)];
        for hypothesis in &rule.hypotheses {
            let mut next = Vec::new();
            for (bindings, parents) in ways {
                if bindings.covers(hypothesis) {
                    let instance = hypothesis.substitute(&bindings);
                    let (holds, touched) = self.tracking(|this| this.is_evident(&instance));
                    next.extend(holds.then_some((bindings, parents | touched)));
                } else {
                    let found = self.instances(hypothesis, &bindings).into_iter();
                    next.extend(found.map(|(bindings, more)| (bindings, parents | more)));
                }
            }
            next.truncate(MOST_CONCLUSIONS);
            ways = next;
        }
        self.trail.truncate(shown);
        let mut found = Vec::new();
        for (bindings, parents) in &ways {
            let bound = rule.conclusions.iter().filter(|conclusion| bindings.covers(conclusion));
            found.extend(bound.map(|conclusion| (conclusion.substitute(bindings), *parents)));
        }
        found
    }
}
