//! A lemma: its formula, its name, and the `defthm` that a user can paste.

use super::pattern::calls;
use super::plan::Plan;
use super::propose::is_instance;
use super::sorts::{Sort, membership};
use crate::collections::Set;
use crate::simplify::{RuleOptions, add_rule};
use crate::syntax::template;
use crate::term::{Clause, FunctionId, Term, clause_of, known::*};
use crate::translate::untranslate;
use crate::value::{Symbol, Value};
use crate::world::{RuleClass, RuneId, World};
use alloc::{format, string::String, vec::Vec};

#[derive(Clone)]
pub struct Lemma {
    /// The hypotheses that give the variables their types.
    pub typing: Vec<Term>,
    pub conditions: Vec<Term>,
    pub conclusion: Term,
    /// For a linear rule, the term that it bounds. Otherwise it is a rewrite rule.
    pub bounded: Option<Term>,
    pub plan: Plan,
}

impl Lemma {
    pub fn new(
        world: &World,
        variables: &[(Symbol, Sort)],
        conditions: Vec<Term>,
        conclusion: Term,
    ) -> Lemma {
        let sort = |name: &Symbol| {
            variables.iter().find(|variable| variable.0 == *name).and_then(|variable| variable.1)
        };
        let mentioned =
            Term::and([&conclusion].into_iter().chain(&conditions).cloned()).variables();
        let typing = mentioned
            .iter()
            .map(|name| membership(world, sort(name), &Term::variable(name.clone())));
        let typing = typing.filter(|hypothesis| !hypothesis.is_t()).collect();
        Lemma { typing, conditions, conclusion, bounded: None, plan: Plan::Default }
    }

    pub fn formula(&self) -> Term {
        // A hypothesis binds the variables that the conclusion lacks before their types are asked.
        let bound = self.conclusion.variables();
        let (early, late): (Vec<&Term>, Vec<&Term>) =
            self.typing.iter().partition(|typing| typing.variables().is_subset(&bound));
        let hypotheses = early.into_iter().chain(&self.conditions).chain(late);
        Term::implies(Term::and(hypotheses.cloned()), self.conclusion.clone())
    }

    pub fn clause(&self) -> Clause {
        clause_of(&self.formula())
    }

    /// The term that makes the rule fire.
    pub fn trigger(&self) -> &Term {
        let left = self.conclusion.as_equality().map(|sides| sides.0);
        self.bounded.as_ref().or(left).unwrap_or(self.conclusion.signed_atom().0)
    }

    pub fn matches(&self, clause: &[Term]) -> bool {
        clause.iter().flat_map(Term::subterms).any(|part| is_instance(part, self.trigger()))
    }

    /// Smaller lemmas are more general, and more often provable.
    pub fn rank(&self) -> usize {
        let conditions: usize =
            self.conditions.iter().map(|condition| 2 + calls(condition.signed_atom().0)).sum();
        let trigger = self.trigger();
        let constants = trigger.subterms().filter(|part| part.is_constant()).count();
        let repeats = trigger.subterms().filter(|part| part.is_variable()).count()
            - trigger.variables().len();
        4 * calls(trigger) + 2 * (constants + repeats) + conditions + calls(&self.conclusion) / 3
    }

    /// Adds it to `world` as a rule, and returns the name that it took.
    pub fn store(&self, world: &mut World) -> Option<(Symbol, RuneId)> {
        let name = free_name(world, &self.describe(world))?;
        let class = if self.bounded.is_some() { RuleClass::Linear } else { RuleClass::Rewrite };
        let options = RuleOptions {
            trigger_terms: self.bounded.iter().cloned().collect(),
            ..RuleOptions::default()
        };
        let rune = add_rule(world, &name, class, &self.formula(), &options).ok()?;
        Some((name, rune))
    }

    pub fn form(&self, world: &World, name: &Symbol) -> Value {
        let mut options = Vec::new();
        if let Some(term) = &self.bounded {
            let class = template(
                "(:rule-classes ((:linear :trigger-terms ($0))))",
                &[&untranslate(world, term)],
            );
            options.extend(class.iter().cloned());
        }
        options.extend(
            self.plan.form(world).into_iter().flat_map(|hints| [Value::keyword("HINTS"), hints]),
        );
        let parts =
            [&name.clone().into(), &untranslate(world, &self.formula()), &Value::list(options)];
        template("(defthm $0 $1 $@2)", &parts)
    }

    fn describe(&self, world: &World) -> String {
        let words = |term: &Term| -> Vec<String> {
            let functions: Set<FunctionId> = term.subterms().filter_map(Term::function).collect();
            functions.into_iter().map(|id| word(world, id)).collect()
        };
        let left = self.trigger();
        let right =
            self.conclusion.as_equality().map(|sides| sides.1).filter(|_| self.bounded.is_none());
        let mut parts = words(left);
        let is_alone = parts.len() == 1;
        if is_alone && calls(left) > 1 {
            parts.push(parts[0].clone());
        }
        let mut name = parts.join("-OF-");
        let constant = left.arguments().iter().find_map(Term::as_constant);
        match right {
            _ if self.bounded.is_some() => name += "-BOUND",
            Some(right)
                if is_alone && words(right) == parts[..1] && right.size() == left.size() =>
            {
                let law = if calls(left) == 1 {
                    "COMMUTES"
                } else if is_nested(left) {
                    "IS-ASSOCIATIVE"
                } else {
                    "SWAPS"
                };
                name = format!("{}-{law}", parts[0]);
            }
            _ if constant.is_some_and(|value| !value.is_cons()) => {
                name += &format!("-OF-{}", constant.unwrap_or(&Value::Nil)).to_uppercase()
            }
            Some(right) if calls(left) == 1 && self.conditions.is_empty() => {
                name += &words(right.signed_atom().0)
                    .first()
                    .map_or("-IS-TRIVIAL".into(), |word| format!("-AS-{word}"));
            }
            _ => {}
        }
        match self.conditions.first().map(Term::signed_atom) {
            Some((atom, false)) if atom.function() == Some(LESS) => name + "-WHEN-AT-MOST",
            Some((atom, holds)) if atom.function().is_some() => {
                format!("{name}-{}-{}", if holds { "WHEN" } else { "UNLESS" }, words(atom)[0])
            }
            _ => name,
        }
    }
}

pub fn free_name(world: &World, base: &str) -> Option<Symbol> {
    let packages = &world.packages;
    let numbered = (2..1_000).map(|number| format!("{base}-{number}"));
    let names = [base.into()].into_iter().chain(numbered);
    let mut names =
        names.filter_map(|name| packages.intern(packages.current(), &name).as_symbol().cloned());
    names.find(|name| world.meaning(name).is_none() && world.runes_named(name).is_empty())
}

fn is_nested(term: &Term) -> bool {
    matches!(term.arguments(), [first, _] if first.function() == term.function())
}

fn word(world: &World, function: FunctionId) -> String {
    match function {
        PLUS => "SUM",
        TIMES => "PRODUCT",
        LESS => "LESS",
        NFIX => "DIFFERENCE",
        IF => "CASES",
        _ => world.function(function).name.name().trim_start_matches("BINARY-"),
    }
    .into()
}
