//! Case splitting: from literals with `if`s in them to clauses without.

#[cfg(test)]
mod tests;

use crate::collections::Map;
use crate::term::{Clause, Term, known::*};
use alloc::{vec, vec::Vec};

/// Beyond this many cases, `if`s stay where they are.
const MAX_CASES: usize = 400;

/// So they do once this many nodes have been visited, which tautologies can take without a case.
const MAX_WORK: usize = 2_000_000;

/// Clauses that all hold just when `clause` does, with its `if`s, `implies`s and `not`s split out.
pub fn clausify(clause: &[Term]) -> Vec<Clause> {
    let (mut done, mut pending, mut work) = (Vec::new(), vec![clause.to_vec()], 0usize);
    while let Some(clause) = pending.pop() {
        work = clause.iter().fold(work, |sum, term| sum.saturating_add(term.size() as usize));
        if work > MAX_WORK {
            done.push(clause);
            continue;
        }
        let Some(clause) = settle(clause) else { continue };
        let has_room = done.len() + pending.len() < MAX_CASES;
        let split = |(index, literal)| Some((index, cases(literal)?));
        match has_room.then(|| clause.iter().enumerate().find_map(split)).flatten() {
            Some((index, cases)) => {
                let (before, after) = (&clause[..index], &clause[index + 1..]);
                pending.extend(cases.iter().rev().map(|case| [before, case, after].concat()));
            }
            None => done.push(clause),
        }
    }
    done
}

/// Does all that needs no split. `None` means that the clause is true.
fn settle(mut clause: Clause) -> Option<Clause> {
    loop {
        // What each atom is when its literal is false.
        let mut assumed: Map<Term, bool> = Map::default();
        let mut flat = Vec::with_capacity(clause.len());
        for fact in clause.iter().flat_map(|literal| literal.negated().conjuncts()) {
            let (atom, holds) = fact.signed_atom();
            match evident(atom).or_else(|| look_up(&assumed, atom)) {
                Some(truth) if truth == holds => {}
                Some(_) => return None,
                None => {
                    assumed.insert(atom.clone(), holds);
                    flat.push(fact.negated());
                }
            }
        }
        // Only literals that stay as they are may justify a change in another.
        let known = |atom: &Term| if atom.has_if() { None } else { look_up(&assumed, atom) };
        clause = flat.iter().map(|literal| decide(literal, &known)).collect();
        if clause == flat {
            return Some(clause);
        }
    }
}

fn evident(atom: &Term) -> Option<bool> {
    match atom.as_equality() {
        Some((left, right)) if left == right => Some(true),
        Some((left, right)) if left.is_constant() && right.is_constant() => Some(false),
        _ => atom.truth(),
    }
}

fn look_up(assumed: &Map<Term, bool>, atom: &Term) -> Option<bool> {
    let commuted = || {
        let (left, right) = atom.as_equality()?;
        assumed.get(&Term::equal(right.clone(), left.clone()))
    };
    assumed.get(atom).or_else(commuted).copied()
}

/// Replaces each `if` whose test is `known` by the branch that it takes.
fn decide(term: &Term, known: &impl Fn(&Term) -> Option<bool>) -> Term {
    match term.as_call() {
        _ if !term.has_if() => term.clone(),
        Some((HIDE, _)) => term.clone(),
        Some((IF, [test, then, otherwise])) => {
            let test = decide(test, known);
            let (atom, positive) = test.signed_atom();
            match evident(atom).or_else(|| known(atom)) {
                Some(truth) => decide(if truth == positive { then } else { otherwise }, known),
                None => match (decide(then, known), decide(otherwise, known)) {
                    (then, otherwise) if then == otherwise => then,
                    (then, otherwise) => term.with_arguments(vec![test, then, otherwise]),
                },
            }
        }
        _ => term.map_arguments(|argument| decide(argument, known)),
    }
}

/// The disjunctions that together say what `literal` does, if it has more than one case.
fn cases(literal: &Term) -> Option<Vec<Clause>> {
    let (atom, positive) = literal.signed_atom();
    if !atom.has_if() && atom.function() != Some(IMPLIES) {
        return None;
    }
    let conjuncts = literal.conjuncts();
    if conjuncts != core::slice::from_ref(literal) {
        return Some(conjuncts.into_iter().map(|conjunct| vec![conjunct]).collect());
    }
    if let Some((IF, [test, then, otherwise])) = atom.as_call() {
        let signed = |branch: &Term| if positive { branch.clone() } else { branch.negated() };
        return Some(vec![
            vec![test.negated(), signed(then)],
            vec![test.clone(), signed(otherwise)],
        ]);
    }
    let test = first_test(atom)?;
    let given = |truth| decide(literal, &|atom| (atom == test).then_some(truth));
    Some(vec![vec![test.negated(), given(true)], vec![test.clone(), given(false)]])
}

/// The atom that the first `if` in `term` asks about first.
fn first_test(term: &Term) -> Option<&Term> {
    match term.as_call().filter(|_| term.has_if())? {
        (HIDE, _) => None,
        (IF, [test, ..]) => first_test(test).or(Some(test.signed_atom().0)),
        (_, arguments) => arguments.iter().find_map(first_test),
    }
}
