//! One pass over a clause: each literal is rewritten on the assumption that the others are false.

use super::context::{Context, Ledger, Mark, Parents, parent};
use super::position::Position;
use super::subsume::subsume_and_merge;
use super::{Halt, Options, Simplified, clausify};
use crate::pause::pause;
use crate::term::{Clause, Substitution, Term, known::*};
use crate::world::{RuleClass, RuneId, World};
use alloc::{vec, vec::Vec};

/// Once a clause has split into this many, its later literals wait for the next pass.
const MOST_CASES: usize = 64;
const STEPS_BETWEEN_PAUSES: u64 = 20_000;

pub async fn simplify(
    world: &World,
    ledger: &mut Ledger,
    original: &[Term],
    options: &Options,
) -> Result<Option<Simplified>, Halt> {
    let mut result = Simplified { children: clausify(original), ..Simplified::default() };
    let [clause] = &result.children[..] else { return Ok(Some(result)) };
    let (mut clause, mut options) = (clause.clone(), alloc::borrow::Cow::Borrowed(options));
    loop {
        let mut context = Context::new(world, &options, ledger);
        let (name, value) = match context.stated_value(&clause) {
            Some((index, name, value)) => {
                clause.remove(index);
                (name, value)
            }
            None => {
                context.trail = core::mem::take(&mut result.rules);
                let is_open = context.assume_false(&clause);
                match is_open.then(|| context.implied_value(&clause)).flatten() {
                    Some(found) => {
                        result.rules = context.trail;
                        found
                    }
                    None => {
                        result.children = match is_open {
                            true => context.finish(&clause, original).await,
                            false => Vec::new(),
                        };
                        if let Some(halt) = context.halt {
                            return Err(halt);
                        }
                        result.rules = context.trail;
                        result.rules.retain(|&rune| is_worth_showing(world, rune));
                        return Ok((result.children != [original]).then_some(result));
                    }
                }
            }
        };
        let binding = Substitution(vec![(name, value)]);
        let replace = |term: &mut Term| *term = term.substitute(&binding);
        clause.iter_mut().for_each(replace);
        let options = options.to_mut();
        options.induction_conclusions.iter_mut().for_each(replace);
        options.induction_hypotheses.iter_mut().for_each(replace);
        result.eliminated.0.iter_mut().for_each(|earlier| replace(&mut earlier.1));
        result.eliminated.0.extend(binding.0);
    }
}

/// What the library knows of types goes without saying.
fn is_worth_showing(world: &World, rune: RuneId) -> bool {
    use RuleClass::{CompoundRecognizer, ForwardChaining, TypePrescription};
    let rune = world.rune(rune);
    !(rune.is_library
        && matches!(rune.class, TypePrescription | CompoundRecognizer | ForwardChaining))
}

/// A case of the clause whose first literals are rewritten.
struct Case {
    mark: Mark,
    ignored: Parents,
    done: Clause,
    /// What the last rewritten literal became in this case, not yet assumed false.
    fresh: Clause,
    next: usize,
}

impl Context<'_> {
    /// Assumes every literal false by type reasoning alone. Returns false if that is impossible.
    pub fn assume_types(&mut self, clause: &[Term]) -> bool {
        let literals = || clause.iter().enumerate();
        // Comparisons pass on what later literals say about their arguments.
        let comparisons = literals().filter(|(_, literal)| {
            matches!(literal.signed_atom().0.function(), Some(EQUAL | LESS | IF))
        });
        literals()
            .chain(comparisons)
            .all(|(i, literal)| self.assume(literal, false, parent(i, clause)))
            && self.chain_forward(clause)
    }

    fn assume_false(&mut self, clause: &[Term]) -> bool {
        self.present = clause.iter().flat_map(Term::subterms).cloned().collect();
        // A literal may follow from the types that later ones gave its arguments.
        let is_open = self.assume_types(clause)
            && clause.iter().enumerate().all(|(index, literal)| {
                self.ignore(parent(index, clause));
                self.truth_of(literal) != Some(true)
            });
        self.ignore(0);
        is_open && self.assume_arithmetic()
    }

    async fn finish(&mut self, clause: &[Term], original: &[Term]) -> Vec<Clause> {
        let (mark, shown) = (self.mark(), self.trail.len());
        let mut children = subsume_and_merge(self.rewrite_literals(clause).await);
        if children == [original] && self.has_spared_type {
            self.undo(mark);
            self.spares_types = false;
            children = subsume_and_merge(self.rewrite_literals(clause).await);
        }
        if children != [original] || self.halt.is_some() {
            return children;
        }
        self.undo(mark);
        self.ignore(0);
        self.trail.truncate(shown);
        if self.holds_for_all_residues(clause)
            || (self.options.nonlinear && self.refute_by_products())
        {
            return Vec::new();
        }
        let is_new = |condition: &&Term| {
            let atom = condition.signed_atom().0;
            clause.iter().all(|literal| literal.signed_atom().0 != atom)
        };
        match self.wanted.iter().find(is_new) {
            Some(condition) => {
                let (hypotheses, last) = clause.split_at(clause.len() - 1);
                let case = |literal: Term| clausify(&[hypotheses, &[literal], last].concat());
                [case(condition.negated()), case(condition.clone())].concat()
            }
            None => children,
        }
    }

    async fn rewrite_literals(&mut self, clause: &[Term]) -> Vec<Clause> {
        let (mut children, mut paused_at) = (Vec::new(), self.ledger.steps);
        let (done, fresh) = (Vec::new(), Vec::new());
        let mut cases = vec![Case { mark: self.mark(), ignored: 0, done, fresh, next: 0 }];
        'cases: while let Some(Case { mark, ignored, mut done, fresh, next }) = cases.pop() {
            self.undo(mark);
            self.ignore(ignored);
            if !fresh.iter().all(|literal| self.assume(literal, false, 0))
                || !self.chain_forward(&fresh)
            {
                continue;
            }
            self.present.extend(fresh.iter().flat_map(Term::subterms).cloned());
            done.extend(fresh);
            for (index, literal) in clause.iter().enumerate().skip(next) {
                if self.ledger.steps - paused_at > STEPS_BETWEEN_PAUSES {
                    paused_at = self.ledger.steps;
                    pause().await;
                }
                if children.len() + cases.len() >= MOST_CASES {
                    done.push(literal.clone());
                    continue;
                }
                let ignored = ignored | parent(index, clause);
                self.ignore(ignored);
                let rewritten = self.rewrite_again(literal, Position::hoping(true));
                if self.halt.is_some() {
                    return children;
                } else if rewritten == *literal {
                    done.push(rewritten);
                    continue;
                }
                let (mark, next) = (self.mark(), index + 1);
                for fresh in clausify(&[rewritten]).into_iter().rev() {
                    cases.push(Case { mark, ignored, done: done.clone(), fresh, next });
                }
                continue 'cases;
            }
            children.push(done);
        }
        children
    }
}
