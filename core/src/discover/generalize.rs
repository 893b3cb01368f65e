//! Lemmas that are a stuck goal made general: with variables for its common subterms, with its
//! variables taken apart, and with only the hypotheses that the tests show to be needed.

use super::lemma::Lemma;
use super::pattern::{MAX_VARIABLES, calls};
use super::propose::Explorer;
use super::signature::{is_subject, opens};
use super::sorts::{Demands, recognized};
use super::table::{Mask, NIL, TESTS, UNSPECIFIED, is_known, mask};
use crate::collections::{Arrange, Set};
use crate::term::{Substitution, Term, known::*};
use crate::value::Symbol;
use crate::world::World;
use alloc::{format, vec, vec::Vec};
use core::cmp::Reverse;

const MAX_CALLS: usize = 16;
const MAX_COMMON_TERMS: usize = 4;
const MAX_HYPOTHESES: usize = 3;
const MAX_OCCURRENCES: usize = 6;
const MAX_LEMMAS: usize = 4;

/// Hypotheses that hold on fewer tests than this are no evidence.
const MIN_SUPPORT: u32 = 3;

/// A conclusion, followed by the hypotheses that it may need.
type Claim = Vec<Term>;

impl Explorer {
    pub(super) fn generalizations(&mut self, clause: &[Term]) -> Vec<Lemma> {
        let mut lemmas: Vec<Lemma> = Vec::new();
        for claim in claims(&self.world, clause) {
            for general in abstractions(&self.world, &claim) {
                let Some(lemma) = self.complete(&general) else { continue };
                let apart = separations(&general).iter().find_map(|claim| {
                    self.complete(claim)
                        .filter(|new| new.conditions.len() <= lemma.conditions.len())
                });
                for lemma in apart.into_iter().chain([lemma]) {
                    if lemmas.iter().all(|known| known.formula() != lemma.formula()) {
                        lemmas.push(lemma);
                    }
                }
            }
        }
        lemmas.arrange_by_key(Lemma::rank);
        lemmas.truncate(MAX_LEMMAS);
        lemmas
    }

    /// The claim as a rule, with what it needs to pass every test.
    fn complete(&mut self, claim: &Claim) -> Option<Lemma> {
        if calls(&claim[0]) > MAX_CALLS {
            return None;
        }
        let (claim, variables, column) = [false, true].into_iter().find_map(|is_parametric| {
            let (renaming, variables) =
                Demands::of(&self.world, claim, is_parametric).renaming()?;
            let claim: Claim = claim.iter().map(|part| part.substitute(&renaming)).collect();
            let column = self.table.column(&claim[0], &variables);
            let known = mask(|test| is_known(column[test])).count_ones() as usize;
            (!column.contains(&UNSPECIFIED) && known >= TESTS / 2)
                .then_some((claim, variables, column))
        })?;
        let (conclusion, bounded) = self.as_rule(&claim[0])?;
        let fails = mask(|test| column[test] == NIL);
        let mut needed: Vec<(Term, Mask)> = Vec::new();
        for hypothesis in
            claim[1..].iter().filter(|part| !is_typing(&self.world, part) && !is_naming(part))
        {
            let column = self.table.column(hypothesis, &variables);
            needed.push((hypothesis.clone(), mask(|test| column[test] != NIL)));
        }
        let holds = |parts: &[(Term, Mask)]| parts.iter().fold(Mask::MAX, |all, one| all & one.1);
        let suffices = |holds: Mask| holds & fails == 0 && holds.count_ones() >= MIN_SUPPORT;
        needed.arrange_by_key(|(hypothesis, _)| hypothesis.size());
        for position in (0..needed.len()).rev() {
            let fewer = [&needed[..position], &needed[position + 1..]].concat();
            if holds(&fewer) & fails == 0 {
                needed = fewer;
            }
        }
        let mut conditions: Vec<Term> = needed.iter().map(|part| part.0.clone()).collect();
        if !suffices(holds(&needed)) || conditions.len() > MAX_HYPOTHESES {
            // The generalization went too far. Perhaps one condition says what it lost.
            let used = conclusion.variables();
            let mut own = variables.clone();
            own.retain(|variable| used.contains(&variable.0));
            let bank = (own.len() <= MAX_VARIABLES).then(|| self.bank(&own))?;
            let enough = bank.conditions.iter().filter(|condition| {
                suffices(condition.holds)
                    && 2 * condition.holds.count_ones() > (!fails).count_ones() / 2
            });
            let best =
                enough.min_by_key(|found| (Reverse(found.holds.count_ones()), found.cost))?;
            conditions = vec![best.term.clone()];
        }
        let lemma =
            Lemma { bounded, ..Lemma::new(&self.world, &variables, conditions, conclusion) };
        let is_circular = lemma.conditions.iter().any(|part| part.contains(lemma.trigger()));
        (!is_circular).then_some(lemma)
    }

    /// The conclusion turned the way in which it should rewrite, or with the term that it bounds.
    fn as_rule(&self, conclusion: &Term) -> Option<(Term, Option<Term>)> {
        let world = &self.world;
        let is_subject = |term: &Term| term.function().is_some_and(|id| is_subject(world, id));
        let atom = conclusion.signed_atom().0;
        if atom.function() == Some(LESS) {
            let bounded =
                atom.subterms().filter(|term| is_subject(term)).max_by_key(|t| t.size())?;
            let binds_all = bounded.variables().len() == atom.variables().len();
            return binds_all.then(|| (conclusion.clone(), Some(bounded.clone())));
        }
        let Some((left, right)) = conclusion.as_equality() else {
            return atom.subterms().any(is_subject).then(|| (conclusion.clone(), None));
        };
        let ways = [(left, right), (right, left)].into_iter().filter(|(from, to)| {
            from.subterms().any(is_subject)
                && !from.function().is_some_and(|id| matches!(id, CONS | PLUS | TIMES))
                && to.variables().is_subset(&from.variables())
                && !to.contains(from)
                && !to.subterms().any(|part| opens(world, part))
        });
        let best =
            ways.max_by_key(|(from, to)| (self.order.decreases(world, from, to), from.size()));
        let equation =
            best.map_or(conclusion.clone(), |(from, to)| Term::equal(from.clone(), to.clone()));
        (left != right && atom.subterms().any(is_subject)).then_some((equation, None))
    }
}

/// What is left of an equation when one side is generalized. A rule gains nothing by it.
fn is_naming(term: &Term) -> bool {
    term.as_equality().is_some_and(|(left, right)| left.is_variable() || right.is_variable())
}

fn is_typing(world: &World, term: &Term) -> bool {
    matches!(term.as_call(), Some((id, [subject]))
        if subject.is_variable() && recognized(world, id).is_some())
}

/// What the clause may be saying. An equation may also hold without the calls that its sides share.
fn claims(world: &World, clause: &[Term]) -> Vec<Claim> {
    let clause = without_destructors(clause);
    let concerns = |term: &Term| {
        term.subterms().filter_map(Term::function).any(|id| is_subject(world, id))
            && !is_typing(world, term.signed_atom().0)
    };
    let literals = || (0..clause.len()).rev().filter(|&position| concerns(&clause[position]));
    let positive = literals().find(|&position| clause[position].as_negation().is_none());
    let Some(position) = positive.or(literals().next()) else { return Vec::new() };
    let others = [&clause[..position], &clause[position + 1..]].concat();
    let inner = |conclusion: &Term| {
        let (left, right) = conclusion.as_equality()?;
        left.function().filter(|&id| right.function() == Some(id))?;
        let mut pairs = left.arguments().iter().zip(right.arguments()).filter(|(a, b)| a != b);
        let (left, right) = pairs.next().filter(|_| pairs.next().is_none())?;
        Some(Term::equal(left.clone(), right.clone()))
    };
    let conclusions = core::iter::successors(Some(clause[position].clone()), inner);
    conclusions
        .map(|first| [first].into_iter().chain(others.iter().map(Term::negated)).collect())
        .collect()
}

/// Puts variables for the parts of variables, and builds a whole from its parts.
fn without_destructors(clause: &[Term]) -> Vec<Term> {
    fn is_part(term: &Term) -> bool {
        match term.as_call() {
            Some((CAR | CDR, [whole])) => whole.is_variable() || is_part(whole),
            Some((PLUS, [offset, whole])) => *offset == Term::constant(-1) && whole.is_variable(),
            _ => false,
        }
    }
    fn image(term: &Term, parts: &mut Set<Term>, is_last: bool) -> Term {
        let rest = Term::call(CDR, [term.clone()]);
        let previous = Term::call(PLUS, [Term::constant(-1), term.clone()]);
        if is_last && parts.contains(&rest) {
            let first = Term::call(CAR, [term.clone()]);
            Term::call(CONS, [first, rest].map(|part| image(&part, parts, true)))
        } else if is_last && parts.contains(&previous) {
            Term::call(PLUS, [Term::constant(1), image(&previous, parts, true)])
        } else if is_part(term) {
            numbered("PART", parts.insert_full(term.clone()).0)
        } else {
            term.map_arguments(|argument| image(argument, parts, is_last))
        }
    }
    let mut parts = Set::default();
    clause.iter().for_each(|literal| drop(image(literal, &mut parts, false)));
    clause.iter().map(|literal| image(literal, &mut parts, true)).collect()
}

fn numbered(root: &str, number: usize) -> Term {
    Term::variable(Symbol::new("DISCOVERY", &format!("{root}{number}")))
}

/// The claim with variables for each choice of the calls that occur in it more than once.
fn abstractions(world: &World, claim: &Claim) -> Vec<Claim> {
    let is_call = |term: &&Term| term.function().is_some_and(|id| is_subject(world, id));
    let count = |term: &Term| claim.iter().flat_map(Term::subterms).filter(|t| *t == term).count();
    let inside = claim[0].signed_atom().0.subterms().skip(1).filter(is_call);
    let common: Set<&Term> = inside.filter(|term| !term.is_ground() && count(term) > 1).collect();
    let common: Vec<&Term> = common.into_iter().take(MAX_COMMON_TERMS).collect();
    let abstraction = |choice: usize| -> Claim {
        let chosen = || common.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
        let image = |part: &Term| {
            chosen()
                .fold(part.clone(), |part, (bit, old)| part.replace(old, &numbered("CALL", bit)))
        };
        claim.iter().map(image).collect()
    };
    let distinct: Set<Claim> = (0..1 << common.len()).rev().map(abstraction).collect();
    distinct.into_iter().collect()
}

/// The conclusion with a new variable for some occurrences of one that it repeats.
fn separations(claim: &Claim) -> Vec<Claim> {
    fn rename(term: &Term, old: &Term, choice: &mut usize) -> Term {
        if term != old {
            return term.map_arguments(|argument| rename(argument, old, choice));
        }
        let is_chosen = *choice & 1 == 1;
        *choice >>= 1;
        if is_chosen { numbered("APART", 0) } else { term.clone() }
    }
    let mut found = Vec::new();
    let least = if claim[0].as_equality().is_some() { 3 } else { 2 };
    for name in claim[0].variables() {
        let old = Term::variable(name.clone());
        let count = claim[0].subterms().filter(|term| **term == old).count();
        let renaming = Substitution(vec![(name, numbered("APART", 0))]);
        for mut choice in (1..1 << (count - 1).min(MAX_OCCURRENCES)).filter(|_| count >= least) {
            let types = claim[1..].iter().filter(|part| part.arguments() == [old.clone()]);
            let mut apart = vec![rename(&claim[0], &old, &mut choice)];
            apart.extend(types.map(|part| part.substitute(&renaming)).chain(claim[1..].to_vec()));
            found.push(apart);
        }
    }
    found
}
