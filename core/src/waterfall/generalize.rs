//! Generalization: a term that occurs on both sides of a relation, or in two literals, becomes a
//! variable. Induction often needs the stronger goal.

use super::Step;
use super::destructors::is_destructor;
use super::fertilize::as_equivalence;
use super::goal::Index;
use super::run::{Run, Stop};
use super::variables::Names;
use crate::collections::Set;
use crate::simplify::Options;
use crate::term::{Clause, Substitution, Term, TypeSet, known::*};
use crate::world::{RuneId, Theory, World};
use alloc::{vec, vec::Vec};

/// The passes of simplification that a term's type may take to prove.
const TYPE_PASSES: usize = 6;

/// A clause with new variables in place of some terms.
pub(super) struct Abstraction {
    pub clause: Clause,
    pub replaced: Vec<(Term, Term)>,
    pub rules: Vec<RuneId>,
}

impl Run<'_> {
    pub(super) async fn generalize(&mut self, index: Index) -> Result<Option<Step>, Stop> {
        let (mut clause, advice) =
            (self.goals[index].clause.clone(), self.goals[index].advice.clone());
        let theory = &advice.options.theory;
        let terms = common_terms(self.world, theory, &clause);
        if terms.is_empty() {
            return Ok(None);
        }
        // Outside its contract nothing is known of a function, so its arguments must keep their types.
        let mut kept = Vec::new();
        for demand in demands(self.world, &clause, &terms) {
            if !clause.contains(&demand.negated())
                && self.establishes(&clause, &demand, theory).await?
            {
                kept.push(demand.negated());
            }
        }
        clause.splice(0..0, kept);
        let mut names = Names::below(&self.goals, index);
        let Abstraction { clause, replaced, rules } =
            self.abstract_terms(&clause, &terms, theory, |types| names.of_type(types));
        Ok(Some(Step { children: vec![clause], rules, replaced, ..Step::default() }))
    }

    /// Whether the type hypotheses of `clause` are enough for simplification to prove `fact`.
    async fn establishes(
        &mut self,
        clause: &[Term],
        fact: &Term,
        theory: &Theory,
    ) -> Result<bool, Stop> {
        let options = Options { theory: theory.clone(), ..Options::default() };
        let is_type = |literal: &&Term| match literal.signed_atom().0.arguments() {
            [_] => true,
            [left, right] => left.is_constant() || right.is_constant(),
            _ => false,
        };
        let mut pending =
            vec![clause.iter().filter(is_type).chain([fact]).cloned().collect::<Clause>()];
        for _ in 0..TYPE_PASSES {
            let Some(goal) = pending.pop() else { break };
            match self
                .simplifier
                .simplify(&goal, &options)
                .await
                .map_err(|halt| self.halted(halt))?
            {
                Some(result) => pending.extend(result.children),
                None => return Ok(false),
            }
        }
        Ok(pending.is_empty())
    }

    /// Replaces `terms`, keeping what type reasoning and `:generalize` rules know about them.
    pub(super) fn abstract_terms(
        &mut self,
        clause: &[Term],
        terms: &[Term],
        theory: &Theory,
        mut name: impl FnMut(TypeSet) -> Term,
    ) -> Abstraction {
        let (mut facts, mut replaced, mut rules) = (Vec::new(), Vec::new(), Vec::new());
        for (term, types) in terms.iter().zip(self.simplifier.types(clause, terms, theory)) {
            replaced.push((term.clone(), name(types)));
            let restriction = types.formula(term).conjuncts();
            if !types.is_empty() && !restriction.iter().any(Term::has_if) {
                facts.extend(restriction);
            }
            let known = term.function().map(|function| &self.world.rules(function).generalizations);
            for rule in known.into_iter().flatten().filter(|rule| theory.enables(rule.rune)) {
                let mut bindings = Substitution::default();
                if bindings.unify(&rule.term, term) && bindings.covers(&rule.formula) {
                    facts.push(rule.formula.substitute(&bindings));
                    rules.push(rule.rune);
                }
            }
        }
        let added = facts.iter().map(Term::negated).filter(|literal| !clause.contains(literal));
        let literals: Set<Term> = added.chain(clause.iter().cloned()).collect();
        let clause = literals.iter().map(|literal| replace_all(literal, &replaced)).collect();
        Abstraction { clause, replaced, rules }
    }
}

/// Replaces each term by its partner, outermost first.
pub(super) fn replace_all(term: &Term, pairs: &[(Term, Term)]) -> Term {
    match pairs.iter().find(|(old, _)| old == term) {
        Some((_, new)) => new.clone(),
        None => term.map_arguments(|argument| replace_all(argument, pairs)),
    }
}

/// What the contracts of the functions in `clause` ask of `terms`, where those are arguments.
fn demands(world: &World, clause: &[Term], terms: &[Term]) -> Set<Term> {
    let mut found = Set::default();
    for (id, arguments) in clause.iter().flat_map(Term::subterms).filter_map(Term::as_call) {
        let function = world.function(id);
        if function.has_contract && arguments.iter().any(|a| terms.iter().any(|t| a.contains(t))) {
            let guard = function.guard.substitute(&Substitution::of(&function.formals, arguments));
            for demand in guard.conjuncts() {
                let [argument] = demand.arguments() else { continue };
                // The tail of a list, at least, has the type of the list.
                let tails = core::iter::successors(Some(argument), |term| match term.as_call() {
                    Some((CONS, [_, tail])) => Some(tail),
                    _ => None,
                });
                let demanded = tails.filter(|tail| terms.contains(tail));
                found.extend(demanded.map(|term| demand.with_arguments(vec![term.clone()])));
            }
        }
    }
    found
}

fn common_terms(world: &World, theory: &Theory, clause: &[Term]) -> Vec<Term> {
    let mut search = Search { world, theory, found: Set::default() };
    for (position, literal) in clause.iter().enumerate() {
        let atom = literal.signed_atom().0;
        if let [left, right] = atom.arguments()
            && (atom.function() == Some(LESS) || as_equivalence(world, atom).is_some())
        {
            search.collect(left, right);
        }
        for other in &clause[position + 1..] {
            search.collect(atom, other);
        }
    }
    search.found.into_iter().collect()
}

struct Search<'a> {
    world: &'a World,
    theory: &'a Theory,
    found: Set<Term>,
}

impl Search<'_> {
    /// Collects the smallest subterms of `term` that occur in `other`. Returns whether `term` occurs
    /// there with nothing collected from it.
    fn collect(&mut self, term: &Term, other: &Term) -> bool {
        let Some((function, arguments)) = term.as_call() else {
            return term.is_constant() || other.contains(term);
        };
        if function == HIDE {
            return false;
        }
        let shared = arguments.iter().filter(|argument| self.collect(argument, other)).count();
        if shared < arguments.len() || !other.contains(term) {
            return false;
        }
        if matches!(function, CONS | EQUAL) || is_destructor(self.world, self.theory, function) {
            return true;
        }
        self.found.insert(term.clone());
        false
    }
}
