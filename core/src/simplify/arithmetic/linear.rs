//! Linear arithmetic: turning facts, types and lemmas into inequalities, and asking what follows.

use super::inequalities::Outcome;
use super::polynomial::Polynomial;
use crate::simplify::context::{Context, Parents};
use crate::simplify::position::Position;
use crate::simplify::relieve::Relief;
use crate::simplify::signs::as_number;
use crate::term::{Term, TypeSet, known::*};
use crate::value::Rational;
use crate::world::rule::Linear;

/// How many times a lemma may bring in unknowns that have lemmas of their own.
const LEMMA_DEPTH: usize = 3;
const MOST_DISEQUALITIES: usize = 8;

fn negative(polynomial: &Polynomial) -> Polynomial {
    polynomial.clone().scaled(&Rational::NEG_ONE)
}

impl Context<'_> {
    /// Takes in the arithmetic facts of the clause, and records the equations that they imply.
    /// Returns false if they are contradictory.
    pub fn assume_arithmetic(&mut self) -> bool {
        if self.absorb().and_then(|()| self.use_disequalities()).is_err() {
            return false;
        }
        for equality in self.inequalities.equalities() {
            let (left, right) = self.inequalities.polynomial(&equality).solved();
            let is_simple = |side: &Polynomial| side.degree() == 0 || side.lone_factor().is_some();
            if !is_simple(&left) || !is_simple(&right) {
                continue;
            }
            let (left, right) = (left.term(), right.term());
            let (are_numbers, touched) = self.tracking(|this| {
                this.is_of_type(&left, TypeSet::NUMBER) && this.is_of_type(&right, TypeSet::NUMBER)
            });
            let parents = equality.parents | touched;
            if are_numbers && !self.assume(&Term::equal(left, right), true, parents) {
                return false;
            }
        }
        true
    }

    /// Adds the facts that have been assumed since this was last called.
    fn absorb(&mut self) -> Outcome {
        while let Some(fact) = self.facts.get(self.inequalities.absorbed).cloned() {
            self.inequalities.absorbed += 1;
            if fact.parents & self.ignored() != 0 {
                continue;
            }
            match (fact.term.as_call(), fact.types.truth()) {
                (Some((LESS | EQUAL, _)), Some(truth)) => {
                    self.add_comparison(&fact.term, truth, fact.parents)?;
                }
                (Some((PLUS | NEGATE | TIMES, _)), _) => self.add_bounds(&fact.term)?,
                _ if self.is_introduced(&fact.term) => self.add_bounds(&fact.term)?,
                // Lemmas may contradict a sign that no comparison mentions.
                (Some((function, _)), _)
                    if fact.types.within(TypeSet::RATIONAL)
                        && !self.rules(function).linear.is_empty() =>
                {
                    self.introduce(&Polynomial::of(&fact.term))?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn is_introduced(&self, term: &Term) -> bool {
        let unknown = self.inequalities.unknowns.get_index_of(term);
        unknown.is_some_and(|unknown| self.inequalities.introduced.contains(&unknown))
    }

    fn add_comparison(&mut self, comparison: &Term, truth: bool, parents: Parents) -> Outcome {
        let Some((relation @ (LESS | EQUAL), [left, right])) = comparison.as_call() else {
            return Ok(());
        };
        if relation == LESS {
            let gap = Polynomial::difference(right, left);
            self.introduce(&gap)?;
            return self.add(&if truth { gap } else { negative(&gap) }, truth, parents);
        }
        let (numbers, touched) =
            self.tracking(|this| [left, right].map(|side| this.is_of_type(side, TypeSet::NUMBER)));
        if numbers == [true, true] || (truth && numbers != [false, false]) {
            let gap = Polynomial::difference(right, left);
            self.introduce(&gap)?;
            if truth {
                self.add(&gap, false, parents)?;
                return self.add(&negative(&gap), false, parents);
            }
            self.inequalities.nonzero.push((gap, parents | touched));
        }
        Ok(())
    }

    /// Adds that `polynomial` is positive, or at least zero.
    fn add(&mut self, polynomial: &Polynomial, is_strict: bool, parents: Parents) -> Outcome {
        let inequality = self.inequalities.state(polynomial, is_strict, parents);
        let outcome = self.inequalities.add(inequality, self.ignored());
        let work = core::mem::take(&mut self.inequalities.work);
        self.spend(work);
        outcome.inspect_err(|parents| self.touched |= parents)
    }

    /// Adds what types and lemmas say about the unknowns of `polynomial`.
    fn introduce(&mut self, polynomial: &Polynomial) -> Outcome {
        for monomial in polynomial.0.keys().filter(|monomial| !monomial.0.is_empty()) {
            let term = monomial.term();
            let unknown = self.inequalities.unknowns.insert_full(term.clone()).0;
            if self.inequalities.introduced.contains(&unknown) || self.halt.is_some() {
                continue;
            }
            self.inequalities.introduced.push(unknown);
            let has_room = self.inequalities.depth < LEMMA_DEPTH;
            self.inequalities.depth += 1;
            if has_room {
                self.learn_type(&term);
            }
            let outcome = self.add_bounds(&term).and_then(|()| match has_room {
                true => self.add_lemmas(&term),
                false => Ok(()),
            });
            self.inequalities.depth -= 1;
            outcome?;
            if monomial.0.len() > 1 {
                monomial
                    .0
                    .iter()
                    .try_for_each(|factor| self.introduce(&Polynomial::factor(factor)))?;
            }
        }
        Ok(())
    }

    fn add_bounds(&mut self, term: &Term) -> Outcome {
        let (types, parents) = self.tracking(|this| as_number(this.type_of(term)));
        if types.within(TypeSet::INTEGER)
            && let Some(unknown) = self.inequalities.unknowns.get_index_of(term)
        {
            self.inequalities.integers.push((unknown, parents));
        }
        let (zero, one) = (TypeSet::ZERO, TypeSet::ONE);
        let lower = [
            (TypeSet::ABOVE_ONE, 2, false),
            (TypeSet::POSITIVE_INTEGER, 1, false),
            (TypeSet::POSITIVE, 0, true),
            (TypeSet::POSITIVE | zero, 0, false),
        ];
        let upper = [
            (TypeSet::NEGATIVE_INTEGER, -1, false),
            (TypeSet::NEGATIVE, 0, true),
            (TypeSet::NEGATIVE | zero, 0, false),
            (TypeSet::NEGATIVE | zero | one, 1, false),
        ];
        for (bounds, is_lower) in [(lower, true), (upper, false)] {
            if let Some(&(_, bound, is_strict)) = bounds.iter().find(|bound| types.within(bound.0))
            {
                let excess = Polynomial::difference(term, &Term::constant(bound));
                self.introduce(&excess)?;
                self.add(&if is_lower { excess } else { negative(&excess) }, is_strict, parents)?;
            }
        }
        Ok(())
    }

    fn add_lemmas(&mut self, term: &Term) -> Outcome {
        let rules = term.function().map_or(&[][..], |function| &self.rules(function).linear);
        for rule in rules.iter().rev() {
            let shown = self.trail.len();
            match self.tracking(|this| this.instantiate(rule, term)) {
                (Some(conclusion), parents) => {
                    self.credit(rule.rune);
                    let (atom, truth) = conclusion.signed_atom();
                    self.add_comparison(atom, truth, parents)?;
                }
                _ => self.trail.truncate(shown),
            }
        }
        Ok(())
    }

    /// The conclusion of a lemma about `term`, with its sides rewritten as the goal's are.
    fn instantiate(&mut self, rule: &Linear, term: &Term) -> Option<Term> {
        let mut bindings =
            self.enables(rule.rune).then(|| self.matching(&rule.trigger, term))??;
        // This also keeps the lemma's hypotheses from asking for case splits.
        self.ancestors.push((term.clone(), rule.rune));
        let relief = self.relieve(rule.rune, &rule.hypotheses, None, &mut bindings);
        let (atom, truth) = rule.conclusion.signed_atom();
        let instance = (matches!(relief, Relief::Relieved) && bindings.covers(atom)).then(|| {
            atom.map_arguments(|side| match side.substitute(&bindings) {
                instance if instance == *term => instance,
                instance => match self.rewrite(side, &bindings, Position::VALUE) {
                    rewritten if rewritten.has_if() => instance,
                    rewritten => rewritten,
                },
            })
        });
        self.ancestors.pop();
        instance.map(|atom| if truth { atom } else { atom.negated() })
    }

    /// A polynomial that is not zero and cannot have one sign has the other.
    fn use_disequalities(&mut self) -> Outcome {
        let ignored = self.ignored();
        let usable = self.inequalities.nonzero.iter().rev().filter(|entry| entry.1 & ignored == 0);
        let mut open: alloc::vec::Vec<_> = usable.take(MOST_DISEQUALITIES).cloned().collect();
        let mut index = 0;
        while let Some((gap, parents)) = open.get(index).cloned() {
            index += 1;
            for sign in [negative(&gap), gap] {
                if let Err(reasons) = self.trial(|this| this.add(&sign, true, 0)) {
                    self.add(&negative(&sign), true, parents | reasons)?;
                    open.remove(index - 1);
                    index = 0;
                    break;
                }
            }
        }
        Ok(())
    }

    fn trial(&mut self, work: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        let mark = self.mark();
        let outcome = work(self);
        self.undo(mark);
        outcome
    }

    /// Runs `question` with the unknowns of `gap` introduced. Any answer is right if the facts are
    /// contradictory, so then it gives the one hoped for.
    fn ask(
        &mut self,
        gap: &Polynomial,
        hope: Option<bool>,
        question: impl FnOnce(&mut Self) -> Option<bool>,
    ) -> Option<bool> {
        let shown = self.trail.len();
        let before = self.mark();
        if self.absorb().is_err() {
            self.undo(before);
            return hope.or(Some(true));
        }
        let mark = self.mark();
        let answer =
            if self.introduce(gap).is_err() { hope.or(Some(true)) } else { question(self) };
        self.undo(mark);
        if answer.is_none() {
            self.trail.truncate(shown);
        }
        answer
    }

    fn is_impossible(&mut self, polynomial: &Polynomial, is_strict: bool) -> bool {
        self.trial(|this| {
            this.add(polynomial, is_strict, 0).and_then(|()| this.use_disequalities())
        })
        .is_err()
    }

    pub fn decide_less(&mut self, comparison: &Term, hope: Option<bool>) -> Option<bool> {
        let [left, right] = comparison.arguments() else { return None };
        let gap = Polynomial::difference(right, left);
        self.ask(&gap, hope, |this| {
            if hope != Some(false) && this.is_impossible(&negative(&gap), false) {
                Some(true)
            } else {
                (hope != Some(true) && this.is_impossible(&gap, true)).then_some(false)
            }
        })
    }

    pub fn decide_numeric_equality(
        &mut self,
        left: &Term,
        right: &Term,
        hope: Option<bool>,
    ) -> Option<bool> {
        let numbers = [left, right].map(|side| self.is_of_type(side, TypeSet::NUMBER));
        let is_compared = |side: &Term| self.is_introduced(side);
        if numbers == [false, false] && !(is_compared(left) && is_compared(right)) {
            return None;
        }
        let gap = Polynomial::difference(right, left);
        self.ask(&gap, hope, |this| {
            let add_both = |this: &mut Self| {
                this.add(&gap, false, 0).and_then(|()| this.add(&negative(&gap), false, 0))
            };
            if hope != Some(true) && this.trial(add_both).is_err() {
                return Some(false);
            }
            let is_forced = hope != Some(false)
                && numbers == [true, true]
                && this.is_impossible(&gap, true)
                && this.is_impossible(&negative(&gap), true);
            is_forced.then_some(true)
        })
    }
}
