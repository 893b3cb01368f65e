//! Making rules from theorems. The prover trusts a rule, so each must follow from its formula.

mod equivalence;
mod linear;
mod rewrite;
mod typing;
mod waterfall;

use crate::syntax::{Error, Result};
use crate::term::{FunctionId, Substitution, Term, known::*};
use crate::translate::show_term;
use crate::value::Symbol;
use crate::world::rule::{Definition, Forward};
use crate::world::{RuleClass, RuneId, World};
use alloc::{format, rc::Rc, vec, vec::Vec};

/// Library functions that the rewriter always opens, so that no pattern could match them.
const SYNONYMS: [&str; 13] = [
    "EQ", "EQL", "=", "/=", "NULL", "ATOM", "ENDP", "ZEROP", "PLUSP", "MINUSP", "LISTP", "PROG2$",
    "MV-LIST",
];

const MAX_SIZE: u32 = 200_000;

/// The fields of a rule class that a user may give.
#[derive(Clone, Debug, Default)]
pub struct RuleOptions {
    pub trigger_terms: Vec<Term>,
    pub typed_term: Option<Term>,
    pub backchain_limit: Option<usize>,
    pub loop_stoppers: Option<Vec<(Symbol, Symbol)>>,
    pub definition: Option<Definition>,
    pub pattern: Option<Term>,
    pub condition: Option<Term>,
    pub scheme: Option<Term>,
}

/// Stores `formula`, which the caller has proved, as rules of one class. An error leaves the world
/// as it was.
pub fn add_rule(
    world: &mut World,
    name: &Symbol,
    class: RuleClass,
    formula: &Term,
    options: &RuleOptions,
) -> Result<RuneId> {
    let formula = formula.expand_lets();
    if formula.size() > MAX_SIZE {
        return Err(unfit(class, "it is too large").help(NO_RULE));
    }
    let formula = plain(world, &formula);
    let mut extended = world.clone();
    let rune = extended.add_rune(class, name);
    let mut store = Store { world: &mut extended, rune, class, options };
    match class {
        RuleClass::Rewrite => store.rewrite(&formula),
        RuleClass::Definition => store.definition(&formula),
        RuleClass::Linear => store.linear(&formula),
        RuleClass::TypePrescription => store.prescription(&formula),
        RuleClass::CompoundRecognizer => store.recognizer(&formula),
        RuleClass::ForwardChaining => store.forward(&formula),
        RuleClass::Elim => store.elimination(&formula),
        RuleClass::Generalize => store.generalization(&formula),
        RuleClass::Induction => store.induction(),
        RuleClass::Equivalence => store.equivalence(&formula),
        RuleClass::Congruence => store.congruence(&formula),
        RuleClass::Refinement => store.refinement(&formula),
        RuleClass::ExecutableCounterpart => Err(unfit(class, "only a definition makes one")),
    }?;
    *world = extended;
    Ok(rune)
}

const NO_RULE: &str = "Add :rule-classes nil to keep the theorem without making a rule of it.";

fn unfit(class: RuleClass, reason: &str) -> Error {
    let class = class.keyword().to_lowercase();
    Error::new(format!("This cannot be stored as a rule of class :{class}, because {reason}."))
}

/// A rule on its way into a world.
struct Store<'a> {
    world: &'a mut World,
    rune: RuneId,
    class: RuleClass,
    options: &'a RuleOptions,
}

impl Store<'_> {
    fn unfit(&self, reason: &str) -> Error {
        unfit(self.class, reason)
    }

    fn misshapen(&self, shape: &str) -> Error {
        self.unfit("it has the wrong shape").help(format!("Write {shape}."))
    }

    /// The function under which a rule about `term` is filed.
    fn head(&self, role: &str, term: &Term) -> Result<FunctionId> {
        term.function().ok_or_else(|| {
            let term = show_term(self.world, term);
            self.unfit(&format!("its {role}, {term}, is not a call of a function")).help(NO_RULE)
        })
    }

    /// A term of the options, in the form in which the rewriter would meet it.
    fn pattern(&self, term: &Term) -> Term {
        plain(self.world, &term.expand_lets())
    }

    fn given_triggers(&self) -> Vec<Term> {
        let triggers = self.options.trigger_terms.iter();
        triggers.map(|term| self.pattern(term).signed_atom().0.clone()).collect()
    }

    fn forward(&mut self, formula: &Term) -> Result<()> {
        for group in implications(formula).chunk_by(|a, b| a.hypotheses == b.hypotheses) {
            let hypotheses = &group[0].hypotheses;
            let mut triggers = self.given_triggers();
            if triggers.is_empty() {
                let first = hypotheses.first().ok_or_else(|| {
                    self.unfit("it has no hypothesis to trigger it").help("Give :trigger-terms.")
                })?;
                triggers.push(unforced(first).signed_atom().0.clone());
            }
            for trigger in triggers {
                let head = self.head("trigger", &trigger)?;
                let conclusions = group.iter().map(|part| part.conclusion.clone()).collect();
                let hypotheses = hypotheses.clone();
                let rule = Forward { rune: self.rune, trigger, hypotheses, conclusions };
                self.world.rules_mut(head).forward.push(Rc::new(rule));
            }
        }
        Ok(())
    }
}

struct Implication {
    hypotheses: Vec<Term>,
    conclusion: Term,
}

/// Implications that together say what `formula` does. No conclusion is a conjunction.
fn implications(formula: &Term) -> Vec<Implication> {
    let (mut found, mut pending) = (Vec::new(), vec![(Vec::new(), formula.clone())]);
    while let Some((hypotheses, conclusion)) = pending.pop() {
        if let Some((IMPLIES, [hypothesis, rest])) = conclusion.as_call() {
            pending.push(([hypotheses, hypothesis.conjuncts()].concat(), rest.clone()));
            continue;
        }
        let parts = conclusion.conjuncts();
        if parts == core::slice::from_ref(&conclusion) {
            found.push(Implication { hypotheses, conclusion });
        } else {
            pending.extend(parts.into_iter().rev().map(|part| (hypotheses.clone(), part)));
        }
    }
    found
}

fn only_implication(formula: &Term) -> Option<Implication> {
    let [only] = implications(formula).try_into().ok()?;
    Some(only)
}

fn unforced(hypothesis: &Term) -> &Term {
    match hypothesis.as_call() {
        Some((FORCE | CASE_SPLIT, [inner])) => inner,
        _ => hypothesis,
    }
}

fn are_distinct_variables(terms: &[Term]) -> bool {
    terms.iter().enumerate().all(|(at, term)| term.is_variable() && !terms[..at].contains(term))
}

/// `term` with the synonyms opened.
pub(super) fn plain(world: &World, term: &Term) -> Term {
    let Some(id) = term.function().filter(|id| ![HIDE, SYNTACTIC_TEST].contains(id)) else {
        return term.clone();
    };
    let term = term.map_arguments(|argument| plain(world, argument));
    let function = world.function(id);
    match &function.body {
        Some(body) if function.is_library && SYNONYMS.contains(&function.name.name()) => {
            body.substitute(&Substitution::of(&function.formals, term.arguments()))
        }
        _ => term,
    }
}
