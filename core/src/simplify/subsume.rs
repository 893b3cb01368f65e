//! Subsumption: when one clause says all that another does.

use crate::collections::Arrange;
use crate::term::{Clause, Substitution, Term};
use alloc::vec::Vec;

/// Subsumption is NP-complete, so the answer is no after this many attempts to match a literal.
const MAX_MATCHES: usize = 4_000;

/// More siblings than this are not compared with each other.
const MAX_SIBLINGS: usize = 500;

/// Whether some instance of `general` is a subset of `specific`.
pub fn subsumes(general: &[Term], specific: &[Term]) -> bool {
    // Large literals have the fewest matches, and bind the most.
    let mut literals: Vec<&Term> = general.iter().collect();
    literals.arrange_by_key(|literal| core::cmp::Reverse(literal.size()));
    let mut bindings = Substitution::default();
    // For each literal matched, the next candidate to try and the bindings there were before.
    let mut choices: Vec<(usize, usize)> = Vec::new();
    let mut next = 0;
    for _ in 0..MAX_MATCHES {
        let Some(literal) = literals.get(choices.len()) else { return true };
        let mark = bindings.0.len();
        match specific.get(next) {
            Some(candidate) if bindings.unify(literal, candidate) => {
                choices.push((next + 1, mark));
                next = 0;
            }
            Some(_) => next += 1,
            None => {
                let Some((resume, mark)) = choices.pop() else { return false };
                bindings.0.truncate(mark);
                next = resume;
            }
        }
    }
    false
}

/// Drops each clause that contains another, and each literal that another clause makes needless:
/// beside `p ∨ q`, the clause `¬p ∨ q ∨ r` says no more than `q ∨ r`.
pub(super) fn subsume_and_merge(mut clauses: Vec<Clause>) -> Vec<Clause> {
    let mut has_changed = (2..=MAX_SIBLINGS).contains(&clauses.len());
    while core::mem::take(&mut has_changed) {
        for index in (0..clauses.len()).rev() {
            for other in (0..clauses.len()).filter(|&other| other != index) {
                match compare(&clauses[other], &clauses[index]) {
                    Overlap::Contained => {
                        clauses.remove(index);
                        break;
                    }
                    Overlap::Opposes(position) => {
                        clauses[index].remove(position);
                        has_changed = true;
                    }
                    Overlap::Neither => {}
                }
            }
        }
    }
    clauses
}

enum Overlap {
    Contained,
    /// Contained but for one literal, whose negation is at this position.
    Opposes(usize),
    Neither,
}

fn compare(small: &[Term], large: &[Term]) -> Overlap {
    if small.len() > large.len() {
        return Overlap::Neither;
    }
    let mut missing = small.iter().rev().filter(|literal| !large.contains(literal));
    let Some(literal) = missing.next() else { return Overlap::Contained };
    let (atom, positive) = literal.signed_atom();
    match large.iter().position(|other| other.signed_atom() == (atom, !positive)) {
        Some(position) if missing.next().is_none() && !small.contains(&large[position]) => {
            Overlap::Opposes(position)
        }
        _ => Overlap::Neither,
    }
}
