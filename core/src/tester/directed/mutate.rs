//! Small random changes to an input that keep it within its types.

use crate::tester::search::Search;
use crate::tester::style::Style;
use crate::tester::tree::{Place, Tree};
use crate::tester::usage::Usage;
use crate::value::{Rational, Value};
use alloc::vec::Vec;

impl Search<'_> {
    /// `donors` are values from elsewhere that may be put in.
    pub(super) fn mutate(&mut self, tree: &Tree, donors: &[Value]) -> Option<Vec<Value>> {
        // A variable that is one number gets as many changes as one that is a large tree.
        let variable = self.random.index(self.problem.variables.len());
        let is_even = self.random.percent(40);
        let open = tree.places.iter().enumerate().filter(|(_, place)| !place.is_fixed());
        let open: Vec<usize> =
            open.filter(|p| !is_even || p.1.variable == variable).map(|p| p.0).collect();
        let at = *self.random.pick(&open)?;
        let place = &tree.places[at];
        let value = match self.random.below(12) {
            0..=2 => self.fresh(tree, place),
            3..=5 if self.types().grows(&place.shape) => return Some(self.wrap(tree, at)),
            3..=5 if place.value.is_number() => self.nudge(&place.value),
            3..=8 if place.value.as_string().is_some() => self.respell(tree, place)?,
            6 | 7 => self.fitting(place, &tree.places, |other| &other.value)?,
            8 => self.fitting(place, &tree.places[at + 1..place.end], |other| &other.value)?,
            9 if place.value.is_cons() => {
                Value::cons(place.value.car().clone(), place.value.clone())
            }
            10 => {
                let other = self.random.index(tree.places.len());
                let swapped =
                    |own, _: &Place| [(at, other), (other, at)].into_iter().find(|p| p.0 == own);
                return Some(
                    tree.rebuild(|own, p| swapped(own, p).map(|p| tree.places[p.1].value.clone())),
                );
            }
            _ => self
                .fitting(place, donors, |donor| donor)
                .unwrap_or_else(|| self.fresh(tree, place)),
        };
        self.types().may_hold(&place.shape, &value).then(|| tree.replace(at, value))
    }

    /// Steps of every magnitude let the search close in on a number as bisection would.
    fn nudge(&mut self, number: &Value) -> Value {
        let most = if self.random.percent(50) { 1 } else { (number.bits() as u32 + 3).min(62) };
        let step: i64 = self.random.one_of([1, -1]) << self.random.below(most + 1);
        match number.as_rational().filter(|number| !number.is_int() && self.random.percent(50)) {
            Some(ratio) => {
                let unit = Value::from(Rational::ONE / Rational::from(ratio.denominator().clone()));
                number.add(&unit.multiply(&step.into()))
            }
            None => number.add(&step.into()),
        }
    }

    /// Puts a few fresh letters in place of a few old ones.
    fn respell(&mut self, tree: &Tree, place: &Place) -> Option<Value> {
        let (old, fresh) = (place.value.as_string()?, self.fresh(tree, place));
        let start = self.random.index(old.len() + 1);
        let end = old.len().min(start + self.random.one_of([0, 0, 1, 1, 2]));
        Some(Value::string([&old[..start], fresh.as_string()?, &old[end..]].concat()))
    }

    /// One of the candidates that may stand at `place`.
    pub(super) fn fitting<T>(
        &mut self,
        place: &Place,
        candidates: &[T],
        value: impl Fn(&T) -> &Value,
    ) -> Option<Value> {
        let types = &self.tester.types;
        let mut picks = (0..8).filter_map(|_| self.random.pick(candidates).map(&value));
        picks.find(|value| **value != place.value && types.may_hold(&place.shape, value)).cloned()
    }

    fn fresh(&mut self, tree: &Tree, place: &Place) -> Value {
        let size = self.random.one_of([0, 1, 1, 1, 2, 2, 3]);
        let (repeat, constant) = (self.random.one_of([0, 30]), self.random.one_of([0, 0, 40]));
        let style =
            Style { size, repeat, constant, bits: self.random.one_of([1, 2, 4]), ..Style::SMALL };
        let usage = match place.is_car && !place.value.is_cons() {
            true => Usage::UNKNOWN,
            false => self.problem.usages[place.variable],
        };
        let known: Vec<Value> =
            (0..4).filter_map(|_| Some(self.random.pick(&tree.places)?.value.clone())).collect();
        let (mut sampler, _) = self.sampler(style);
        sampler.drawn = known;
        sampler.draw(&place.shape, usage, size)
    }

    /// Puts the value at a place inside a new one, as a tail or a subtree.
    fn wrap(&mut self, tree: &Tree, at: usize) -> Vec<Value> {
        let old = &tree.places[at];
        let outer = self.fresh(tree, old);
        let inner = Tree::new(
            self.types(),
            core::slice::from_ref(&old.shape),
            core::slice::from_ref(&outer),
        );
        let types = &self.tester.types;
        let fits = |own: &usize| {
            let place = &inner.places[*own];
            !place.is_fixed()
                && types.grows(&place.shape)
                && types.may_hold_within(&place.shape, &old.value, 4)
        };
        let hole = self.random.weighted((1..inner.places.len()).filter(fits).map(|own| (own, 1)));
        let wrapped = hole.and_then(|hole| inner.replace(hole, old.value.clone()).pop());
        tree.replace(at, wrapped.unwrap_or(outer))
    }
}
