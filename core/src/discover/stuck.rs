//! Where a proof is stuck, and the questions that this raises.

use super::lemma::Lemma;
use super::pattern::{calls, tops};
use super::propose::{Purpose, is_instance};
use super::signature::is_subject;
use crate::collections::{Arrange, Set};
use crate::term::{Clause, Substitution, Term, formula_of, known::LESS};
use crate::waterfall::Attempt;
use crate::world::World;
use alloc::{vec, vec::Vec};

const MAX_STUCK_GOALS: usize = 6;
const MAX_PATTERNS: usize = 40;

/// The checkpoints under the induction, then those before it, each also with its equalities used.
pub fn stuck_goals(attempt: Attempt) -> Vec<Clause> {
    let (before, under): (Vec<_>, Vec<_>) =
        attempt.checkpoints.into_iter().partition(|checkpoint| checkpoint.name.pool.is_empty());
    let limited =
        under.into_iter().take(MAX_STUCK_GOALS).chain(before.into_iter().take(MAX_STUCK_GOALS));
    let mut goals: Vec<Clause> = limited.map(|checkpoint| checkpoint.clause).collect();
    let fertilized: Vec<Clause> = goals.iter().flat_map(|clause| fertilizations(clause)).collect();
    goals.extend(fertilized);
    goals
}

fn fertilizations(clause: &[Term]) -> Vec<Clause> {
    let mut found = Vec::new();
    for (position, literal) in clause.iter().enumerate() {
        let Some((left, right)) = literal.as_negation().and_then(Term::as_equality) else {
            continue;
        };
        let others = [&clause[..position], &clause[position + 1..]].concat();
        for (old, new) in [(left, right), (right, left)] {
            if calls(old) > 0 && others.iter().any(|other| other.contains(old)) {
                found.push(others.iter().map(|other| other.replace(old, new)).collect());
            }
        }
    }
    found
}

/// For each place where `lemma` matches a stuck goal, the claim that its condition holds there.
pub fn conditions_wanted(lemma: &Lemma, stuck: &[Clause]) -> Vec<Clause> {
    let [condition] = &lemma.conditions[..] else { return Vec::new() };
    let mut found = Vec::new();
    for clause in stuck {
        for (position, literal) in clause.iter().enumerate() {
            for part in literal.subterms() {
                let mut bindings = Substitution::default();
                let wanted =
                    bindings.unify(lemma.trigger(), part).then(|| condition.substitute(&bindings));
                if let Some(wanted) = wanted.filter(|wanted| wanted.size() > condition.size()) {
                    found.push([&clause[..position], &clause[position + 1..], &[wanted]].concat());
                }
            }
        }
    }
    found.truncate(MAX_STUCK_GOALS);
    found
}

/// Whether `lemma` is only the equation `goal` with one side put differently, and so no easier.
pub fn restates(world: &World, lemma: &Lemma, goal: &[Term]) -> bool {
    let sides = goal.last().and_then(Term::as_equality).zip(lemma.conclusion.as_equality());
    let Some(((one, other), (left, right))) = sides else { return false };
    let subjects = right.subterms().filter_map(Term::function).filter(|&id| is_subject(world, id));
    let is_variant = |side: &Term| is_instance(side, left) && is_instance(left, side);
    lemma.conditions.is_empty()
        && calls(left) > 1
        && subjects.count() > 2
        && (is_variant(one) || is_variant(other))
}

/// The questions to put to the explorer, the cheapest and most general first. Only a `wide`
/// search asks about large terms and whole goals.
pub fn batches(world: &World, stuck: &[Clause], wide: bool) -> Vec<Vec<(Term, Purpose)>> {
    let (mut patterns, mut compared) = (Set::default(), Set::default());
    for literal in stuck.iter().flat_map(|clause| clause.iter().rev()) {
        tops(world, literal, &mut patterns);
        if literal.signed_atom().0.function() == Some(LESS) {
            tops(world, literal, &mut compared);
        }
    }
    let select = |terms: &Set<Term>, size: usize, purpose: Purpose| -> Vec<(Term, Purpose)> {
        let mut fitting: Vec<&Term> = terms.iter().filter(|term| calls(term) == size).collect();
        if size == 1 {
            fitting.arrange_by_key(|term| term.function());
        }
        fitting.into_iter().take(MAX_PATTERNS).map(|term| (term.clone(), purpose)).collect()
    };
    let mut batches: Vec<Vec<(Term, Purpose)>> = select(&patterns, 1, Purpose::Equation)
        .into_iter()
        .map(|question| vec![question])
        .collect();
    batches.extend([
        select(&patterns, 2, Purpose::Equation),
        [1, 2].map(|size| select(&compared, size, Purpose::Bound)).concat(),
        [1, 2].map(|size| select(&patterns, size, Purpose::ConditionalEquation)).concat(),
    ]);
    if !wide {
        return batches;
    }
    batches.extend([
        select(&patterns, 3, Purpose::Equation),
        stuck.iter().map(|clause| (formula_of(clause), Purpose::Generalization)).collect(),
        select(&patterns, 3, Purpose::ConditionalEquation),
    ]);
    batches
}
