//! Destructor elimination: `(car x)` and `(cdr x)` become `x1` and `x2`, and `x` `(cons x1 x2)`.

use super::generalize::{Abstraction, replace_all};
use super::goal::{Index, history, variables_of};
use super::run::Run;
use super::variables::Names;
use super::{Process, Step};
use crate::collections::{Arrange, Map, Set};
use crate::term::{Clause, FunctionId, Substitution, Term, known::HIDE};
use crate::value::Symbol;
use crate::world::{Theory, World, rule::Elimination};
use alloc::{rc::Rc, vec::Vec};

const MAX_ROUNDS: usize = 32;

/// A rule, matched to a destructor that is applied to a variable.
struct Nominee {
    rule: Rc<Elimination>,
    bindings: Substitution,
    variable: Symbol,
    votes: u32,
}

pub(super) fn is_destructor(world: &World, theory: &Theory, function: FunctionId) -> bool {
    world.rules(function).eliminations.iter().any(|rule| theory.enables(rule.rune))
}

impl Run<'_> {
    pub(super) fn eliminate_destructors(&mut self, index: Index) -> Option<Step> {
        let goal = &self.goals[index];
        let (mut clause, theory) = (goal.clause.clone(), goal.advice.options.theory.clone());
        // Eliminating the parts that an earlier step made would unroll a recursion for ever.
        let mut eligible = variables_of(&clause);
        for earlier in history(&self.goals, index) {
            if earlier.origin == Some(Process::EliminateDestructors) {
                let parts = earlier.eliminated.0.iter().flat_map(|(_, term)| term.variables());
                eligible = &eligible - &parts.collect::<Set<Symbol>>();
            }
        }
        let (mut step, mut names) = (Step::default(), None);
        for round in 0..MAX_ROUNDS {
            let Some(nominee) = self.elect(&clause, &eligible, &theory) else { break };
            let names = names.get_or_insert_with(|| Names::below(&self.goals, index));
            let known = step.replaced.len();
            clause = self.eliminate(clause, &nominee, &theory, names, &mut step);
            if round == 0 {
                eligible.clear();
            }
            eligible.extend(
                step.replaced[known..].iter().filter_map(|(_, new)| new.as_variable().cloned()),
            );
        }
        step.children.push(clause);
        names.map(|_| step)
    }

    fn elect(
        &mut self,
        clause: &[Term],
        eligible: &Set<Symbol>,
        theory: &Theory,
    ) -> Option<Nominee> {
        let mut nominees = Map::default();
        clause.iter().for_each(|literal| self.canvass(literal, theory, &mut nominees));
        let mut nominees: Vec<Nominee> = nominees.into_values().collect();
        nominees.retain(|nominee| eligible.contains(&nominee.variable));
        nominees.arrange_by_key(|nominee| nominee.votes);
        nominees.into_iter().rev().find(|nominee| {
            let hypotheses = instances(&nominee.rule.hypotheses, &nominee.bindings);
            let types = self.simplifier.types(clause, &hypotheses, theory);
            types.iter().all(|types| types.truth() != Some(false))
        })
    }

    fn canvass(&mut self, term: &Term, theory: &Theory, nominees: &mut Map<Term, Nominee>) {
        let Some(function) = term.function().filter(|&function| function != HIDE) else { return };
        let mut rules = self.world.rules(function).eliminations.iter().rev();
        if let Some(nominee) = rules.find_map(|rule| nominate(rule, term, theory)) {
            let votes = self.levels.of(self.world, function);
            nominees.entry(term.clone()).or_insert(nominee).votes += votes;
        }
        term.arguments().iter().for_each(|argument| self.canvass(argument, theory, nominees));
    }

    /// Adds to `step` the cases in which the rule does not apply, and returns the other.
    fn eliminate(
        &mut self,
        mut clause: Clause,
        nominee: &Nominee,
        theory: &Theory,
        names: &mut Names,
        step: &mut Step,
    ) -> Clause {
        let Nominee { rule, bindings, variable, .. } = nominee;
        let hypotheses = instances(&rule.hypotheses, bindings);
        let types = self.simplifier.types(&clause, &hypotheses, theory);
        for (position, (hypothesis, types)) in hypotheses.iter().zip(types).enumerate() {
            if types.truth() != Some(true) && !clause.contains(&hypothesis.negated()) {
                step.children.push([core::slice::from_ref(hypothesis), &clause].concat());
                clause.insert(position.min(clause.len()), hypothesis.negated());
            }
        }
        let destructors = instances(&rule.destructors, bindings);
        let Abstraction { clause, replaced, rules } =
            self.abstract_terms(&clause, &destructors, theory, |_| names.part_of(variable));
        let constructor = replace_all(&rule.constructor.substitute(bindings), &replaced);
        let whole = Term::variable(variable.clone());
        step.rules.extend(rules.into_iter().chain([rule.rune]));
        step.replaced.extend(replaced);
        step.eliminated.bind(variable.clone(), constructor.clone());
        clause.iter().map(|literal| literal.replace(&whole, &constructor)).collect()
    }
}

fn nominate(rule: &Rc<Elimination>, term: &Term, theory: &Theory) -> Option<Nominee> {
    let mut bindings = Substitution::default();
    if !theory.enables(rule.rune) || !rule.destructors.iter().any(|d| bindings.unify(d, term)) {
        return None;
    }
    let whole = bindings.get(&rule.variable)?;
    let variable = whole.as_variable()?.clone();
    let is_alone = term.arguments().iter().filter(|argument| argument.contains(whole)).count() == 1;
    is_alone.then(|| Nominee { rule: rule.clone(), bindings, variable, votes: 0 })
}

fn instances(terms: &[Term], bindings: &Substitution) -> Vec<Term> {
    terms.iter().map(|term| term.substitute(bindings)).collect()
}
