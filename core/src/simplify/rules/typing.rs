//! Type prescriptions and compound recognizers: what a formula says of a term's primitive type.

use super::{Implication, Store, implications};
use crate::simplify::types::{recognized, recognizer};
use crate::syntax::Result;
use crate::term::{Substitution, Term, TypeSet, known::*};
use crate::value::{Rational, Value};
use crate::world::World;
use crate::world::rule::{Prescription, Recognizer};
use alloc::{rc::Rc, vec::Vec};
use core::cmp::Ordering;

/// How many definitions deep a predicate is opened to see what it says of types.
const MAX_OPENINGS: usize = 3;

/// Larger definitions are not opened.
const MAX_BODY: u32 = 60;

impl Store<'_> {
    pub(super) fn prescription(&mut self, formula: &Term) -> Result<()> {
        let given = self.options.typed_term.as_ref().map(|term| self.pattern(term));
        let mut rules: Vec<Prescription> = Vec::new();
        for part in implications(formula) {
            let candidates = given.as_ref().map_or(subjects(&part.conclusion), |t| [t].into());
            let Some(rule) = candidates.into_iter().find_map(|term| self.prescribe(&part, term))
            else {
                continue;
            };
            let is_alike = |old: &&mut Prescription| {
                (&old.hypotheses, &old.term) == (&rule.hypotheses, &rule.term)
                    && old.arguments.is_empty()
                    && rule.arguments.is_empty()
            };
            match rules.iter_mut().find(is_alike) {
                Some(old) => old.types = old.types & rule.types,
                None => rules.push(rule),
            }
        }
        if rules.is_empty() {
            return Err(self
                .unfit("its conclusion does not give the type of a call")
                .help("Conclude something like (natp (f x)) or (true-listp (f x))."));
        }
        for rule in rules {
            let head = self.head("typed term", &rule.term)?;
            self.world.rules_mut(head).prescriptions.push(Rc::new(rule));
        }
        Ok(())
    }

    /// Lets type reasoning, too, use a rewrite rule such as `(true-listp (rev x))`.
    pub(super) fn incidental_prescription(&mut self, part: &Implication) {
        let [term] = part.conclusion.arguments() else { return };
        let Some(head) = term.function().filter(|head| !head.is_primitive()) else { return };
        let bound = term.variables();
        let is_simple = |hypothesis: &Term| {
            hypothesis.variables().is_subset(&bound) && !hypothesis.calls(SYNTACTIC_TEST)
        };
        // Every list type has a rule about `append`, and trying them all for the little that they
        // say of its primitive type would cost more than most proofs.
        let is_about_type = part.conclusion.function().and_then(recognized).is_some();
        if part.conclusion.as_negation().is_none()
            && (is_about_type || part.hypotheses.is_empty())
            && part.hypotheses.iter().all(is_simple)
            && let Some(rule) = self.prescribe(part, term)
        {
            self.world.rules_mut(head).prescriptions.push(Rc::new(rule));
        }
    }

    fn prescribe(&self, part: &Implication, term: &Term) -> Option<Prescription> {
        let reader = Reader { world: self.world, subject: term, assumed: None };
        let (mut types, mut arguments) = (TypeSet::EMPTY, Vec::new());
        for disjunct in part.conclusion.negated().conjuncts().iter().map(Term::negated) {
            let other = disjunct.as_equality().and_then(|(left, right)| reader.other(left, right));
            let argument = other.filter(|other| term.arguments().contains(other));
            match argument.and_then(Term::as_variable) {
                Some(name) => arguments.push(name.clone()),
                None => types = types | reader.read(&disjunct, MAX_OPENINGS).0,
            }
        }
        (types != TypeSet::ALL).then(|| Prescription {
            rune: self.rune,
            hypotheses: part.hypotheses.clone(),
            term: term.clone(),
            types,
            arguments,
        })
    }

    pub(super) fn recognizer(&mut self, formula: &Term) -> Result<()> {
        let misshapen = || self.misshapen("something like (implies (p x) (consp x))");
        // The other predicates describe the one that was defined last.
        let tests = formula.subterms().filter_map(|term| match term.as_call()? {
            (function, [subject]) if subject.is_variable() && function > IFF => {
                Some((function, term, subject))
            }
            _ => None,
        });
        let (function, test, subject) = tests.max_by_key(|test| test.0).ok_or_else(misshapen)?;
        let [when_true, when_false] = [true, false].map(|truth| {
            let reader = Reader { world: self.world, subject, assumed: Some((test, truth)) };
            reader.read(formula, MAX_OPENINGS).0
        });
        if when_true & when_false == TypeSet::ALL {
            return Err(misshapen());
        }
        let rule = Recognizer { rune: self.rune, when_true, when_false };
        self.world.rules_mut(function).recognizers.push(rule);
        Ok(())
    }
}

/// The calls whose type a conclusion may be about, likeliest first.
fn subjects(conclusion: &Term) -> Vec<&Term> {
    let mut atom = conclusion.signed_atom().0;
    while let Some((IF, [test, ..])) = atom.as_call() {
        atom = test.signed_atom().0;
    }
    let calls = atom.arguments().iter().filter(|argument| argument.function().is_some());
    calls.chain(atom.function().filter(|head| !head.is_primitive()).map(|_| atom)).collect()
}

/// The types that the subject may have when a formula is true, and when it is false.
type Split = (TypeSet, TypeSet);

const UNKNOWN: Split = (TypeSet::ALL, TypeSet::ALL);

fn certainly(truth: bool) -> Split {
    if truth { (TypeSet::ALL, TypeSet::EMPTY) } else { (TypeSet::EMPTY, TypeSet::ALL) }
}

fn branch(test: Split, then: Split, otherwise: Split) -> Split {
    ((test.0 & then.0) | (test.1 & otherwise.0), (test.0 & then.1) | (test.1 & otherwise.1))
}

fn opposite(split: Split) -> Split {
    (split.1, split.0)
}

/// Reads formulas for what they say of `subject`. It errs only towards allowing more types.
struct Reader<'a> {
    world: &'a World,
    subject: &'a Term,
    assumed: Option<(&'a Term, bool)>,
}

impl Reader<'_> {
    fn other<'t>(&self, left: &'t Term, right: &'t Term) -> Option<&'t Term> {
        if left == self.subject { Some(right) } else { (right == self.subject).then_some(left) }
    }

    fn read(&self, formula: &Term, openings: usize) -> Split {
        let assumed = self.assumed.filter(|assumed| assumed.0 == formula).map(|assumed| assumed.1);
        if let Some(truth) = assumed.or(formula.truth()) {
            return certainly(truth);
        }
        let read = |part| self.read(part, openings);
        let agree = |left, right| {
            let right = read(right);
            branch(read(left), right, opposite(right))
        };
        match formula.as_call() {
            _ if formula == self.subject => (!TypeSet::NIL, TypeSet::NIL),
            Some((NOT, [inner])) => opposite(read(inner)),
            Some((IF, [test, then, otherwise])) => {
                let then = if then == test { certainly(true) } else { read(then) };
                branch(read(test), then, read(otherwise))
            }
            Some((IMPLIES, [test, then])) => branch(read(test), read(then), certainly(true)),
            Some((IFF, [left, right])) => agree(left, right),
            Some((EQUAL, [left, right])) => {
                match self.other(left, right).and_then(Term::as_constant).map(TypeSet::of) {
                    Some(types) if types.only_value().is_some() => (types, !types),
                    Some(types) => (types, TypeSet::ALL),
                    None => (agree(left, right).0, TypeSet::ALL),
                }
            }
            Some((LESS, [left, right])) => {
                let bound = self.other(left, right).and_then(Term::as_constant);
                let order = if left == self.subject { Ordering::Less } else { Ordering::Greater };
                bound.and_then(Value::as_rational).map_or(UNKNOWN, |bound| compared(order, &bound))
            }
            Some((id, [argument])) if argument == self.subject => {
                let known = recognizer(self.world, id).unwrap_or(UNKNOWN);
                let function = self.world.function(id);
                let is_defined = !function.is_program
                    && function.recursion.is_none()
                    && (!function.has_contract || function.guard.is_t());
                let body = function.body.as_ref().filter(|_| is_defined && openings > 0);
                let body = body.filter(|body| body.expand_lets().size() <= MAX_BODY);
                let bindings = Substitution::of(&function.formals, formula.arguments());
                let opened = body.map(|body| self.read(&body.substitute(&bindings), openings - 1));
                opened.map_or(known, |opened| (known.0 & opened.0, known.1 & opened.1))
            }
            _ => UNKNOWN,
        }
    }
}

/// The split that is made by asking whether the subject stands in `order` to `bound`.
fn compared(order: Ordering, bound: &Rational) -> Split {
    let mut split = (TypeSet::EMPTY, TypeSet::EMPTY);
    for member in TypeSet::ALL.members() {
        let at = |number: i64| Rational::from(number).cmp(bound);
        // How the least and greatest members compare with the bound. A non-number counts as zero.
        let (least, greatest) = match member {
            TypeSet::ONE => (at(1), at(1)),
            TypeSet::ABOVE_ONE => (at(2), Ordering::Greater),
            TypeSet::POSITIVE_RATIO => (at(0).then(Ordering::Greater), Ordering::Greater),
            TypeSet::NEGATIVE_INTEGER => (Ordering::Less, at(-1)),
            TypeSet::NEGATIVE_RATIO => (Ordering::Less, at(0).then(Ordering::Less)),
            TypeSet::COMPLEX => (Ordering::Less, Ordering::Greater),
            _ => (at(0), at(0)),
        };
        if least == order || greatest == order {
            split.0 = split.0 | member;
        }
        if least != order || greatest != order {
            split.1 = split.1 | member;
        }
    }
    split
}
