//! Adding what follows from the truth or falsity of a term to what is known.

use super::context::{Context, Equation, Parents};
use super::signs::{self, Interval};
use super::types::{recognized, types_of_truth};
use crate::term::{FunctionId, Term, TypeSet, known::*};

impl Context<'_> {
    /// Runs `work` under an assumption, unless that is impossible.
    pub fn supposing<T>(
        &mut self,
        test: &Term,
        truth: bool,
        work: impl FnOnce(&mut Self) -> T,
    ) -> Option<T> {
        let mark = self.mark();
        self.restamp();
        self.branches += 1;
        let result = self.assume(test, truth, 0).then(|| work(self));
        self.branches -= 1;
        self.undo(mark);
        result
    }

    /// Returns false if the assumption contradicts what is known.
    pub fn assume(&mut self, term: &Term, truth: bool, parents: Parents) -> bool {
        let (term, positive) = term.signed_atom();
        let truth = truth == positive;
        match term.as_call() {
            Some((IF, [test, then, otherwise])) => {
                return self.assume_branch(term, [test, then, otherwise], truth, parents);
            }
            Some((IMPLIES, [test, then])) => {
                return self.assume_branch(term, [test, then, &Term::t()], truth, parents);
            }
            Some((FORCE | CASE_SPLIT, [inner])) => return self.assume(inner, truth, parents),
            _ => {}
        }
        if !self.narrow(term, types_of_truth(truth), parents) {
            return false;
        }
        match term.as_call() {
            Some((EQUAL, [left, right])) => self.assume_equality(left, right, truth, parents),
            Some((LESS, [left, right])) => self.assume_less(left, right, truth, parents),
            Some((function, [argument])) => self.assume_kind(function, argument, truth, parents),
            Some((function, [left, right])) if truth && self.is_equivalence(function) => {
                self.equate(function, left, right, parents);
                true
            }
            _ => true,
        }
    }

    fn assume_branch(
        &mut self,
        whole: &Term,
        [test, then, otherwise]: [&Term; 3],
        truth: bool,
        parents: Parents,
    ) -> bool {
        let (taken, touched) = self.tracking(|this| {
            if (then == test && !truth) || this.truth_of(then) == Some(!truth) {
                Some(false)
            } else if this.truth_of(otherwise) == Some(!truth) {
                Some(true)
            } else {
                this.truth_of(test)
            }
        });
        match taken {
            Some(taken) => {
                self.assume(test, taken, parents | touched)
                    && self.assume(if taken { then } else { otherwise }, truth, parents | touched)
            }
            None => self.narrow(whole, types_of_truth(truth), parents),
        }
    }

    /// Assumes that `term` has one of `types`.
    pub fn narrow(&mut self, term: &Term, types: TypeSet, parents: Parents) -> bool {
        if !self.type_of(term).meets(types) {
            return false;
        }
        // What other literals imply is recorded again, because they may come to be ignored.
        let is_known = |fact: &super::context::Fact| {
            fact.term == *term && fact.types.within(types) && fact.parents & !parents == 0
        };
        if term.is_constant() || types == TypeSet::ALL || self.facts.iter().any(is_known) {
            return true;
        }
        self.record(term, types, parents);
        match term.as_call() {
            Some((CDR, [pair])) if !types.meets(TypeSet::TRUE_LIST) => {
                self.narrow(pair, TypeSet::IMPROPER_CONS, parents)
            }
            Some((CDR, [pair])) if types.within(TypeSet::TRUE_LIST) => {
                let is_pair = !types.meets(TypeSet::NIL);
                let kinds = if is_pair { TypeSet::PROPER_CONS } else { !TypeSet::IMPROPER_CONS };
                self.narrow(pair, kinds, parents)
            }
            Some((CAR | CDR, [pair])) if !types.meets(TypeSet::NIL) => {
                self.narrow(pair, TypeSet::CONS, parents)
            }
            _ => true,
        }
    }

    fn assume_kind(&mut self, f: FunctionId, term: &Term, truth: bool, parents: Parents) -> bool {
        let built_in = recognized(f).map(|types| if truth { types } else { !types });
        let mut types = built_in.unwrap_or(TypeSet::ALL);
        for rule in &self.rules(f).recognizers {
            let implied = if truth { rule.when_true } else { rule.when_false };
            if self.enables(rule.rune) && !types.within(implied) {
                self.credit(rule.rune);
                types = types & implied;
            }
        }
        types == TypeSet::ALL || self.narrow(term, types, parents)
    }

    fn assume_equality(&mut self, left: &Term, right: &Term, truth: bool, from: Parents) -> bool {
        for (one, other) in [(left, right), (right, left)] {
            let (types, touched) = self.tracking(|this| this.type_of(other));
            let implied = match truth {
                true => types,
                false if types.only_value().is_some() => !types,
                false => continue,
            };
            if !self.narrow(one, implied, from | touched) {
                return false;
            }
        }
        if truth {
            self.equate(EQUAL, left, right, from);
        }
        true
    }

    fn assume_less(&mut self, left: &Term, right: &Term, truth: bool, parents: Parents) -> bool {
        let (above, touched) = self.tracking(|this| this.interval_of(right));
        let kept = signs::filter(TypeSet::ALL, |t| Interval::of(t).allows_less(above, truth));
        if !self.narrow(left, kept, parents | touched) {
            return false;
        }
        let (below, touched) = self.tracking(|this| this.interval_of(left));
        let kept = signs::filter(TypeSet::ALL, |t| below.allows_less(Interval::of(t), truth));
        self.narrow(right, kept, parents | touched)
    }

    pub fn equate(&mut self, relation: FunctionId, left: &Term, right: &Term, parents: Parents) {
        let add = |this: &mut Self, left: Term, right: Term, parents: Parents| {
            let (smaller, larger) = if left < right { (left, right) } else { (right, left) };
            let is_known = |known: &Equation| {
                (known.relation, &known.larger, &known.smaller) == (relation, &larger, &smaller)
                    && known.parents & !parents == 0
            };
            if smaller != larger && !larger.is_constant() && !this.equations.iter().any(is_known) {
                this.note_change();
                this.equations.push(Equation { relation, larger, smaller, parents });
            }
        };
        // Joining the representatives too makes the relation transitive.
        let (forms, touched) = self.tracking(|this| {
            [left, right].map(|side| this.smallest(side, |other| other == relation))
        });
        add(self, left.clone(), right.clone(), parents);
        let [left, right] = forms;
        add(self, left, right, parents | touched);
    }

    /// The smallest term that is known to equal `term`.
    pub fn representative(&mut self, term: &Term) -> Term {
        self.smallest(term, |_| false)
    }

    /// The smallest term that is linked to `term` by equality and the relations that `suffice`.
    pub fn smallest(&mut self, term: &Term, suffice: impl Fn(FunctionId) -> bool) -> Term {
        let (mut term, ignored) = (term, self.ignored());
        while let Some(equation) = self.equations.iter().find(|equation| {
            equation.larger == *term
                && equation.parents & ignored == 0
                && (equation.relation == EQUAL || suffice(equation.relation))
        }) {
            self.touched |= equation.parents;
            term = &equation.smaller;
        }
        term.clone()
    }
}
