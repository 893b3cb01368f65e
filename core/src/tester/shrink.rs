//! Making a counterexample smaller until no one step keeps it a counterexample.

use super::exhaust::Exhaustion;
use super::search::{Search, Trial};
use super::tree::{Place, Tree};
use crate::collections::{Arrange, Set};
use crate::syntax::intern;
use crate::value::{Integer, Rational, Value};
use crate::world::types::weight;
use alloc::{vec, vec::Vec};

const TRIAL_LIMIT: u32 = 8000;
const STEP_LIMIT: u64 = 10_000_000;
/// A counterexample heavier than this is left as it is.
const HEAVIEST: u64 = 50_000;
/// Parts with more places than this are costly to tell apart.
const LARGE_PART: usize = 200;
/// How many of the very smallest assignments are tried, as a local minimum may lie far from them.
const FRESH_STARTS: u32 = 400;

/// Of values that weigh the same, those whose numbers are nearer zero come first, then earlier ones.
fn rank(values: &[Value]) -> (u64, &[Value]) {
    let (mut distance, mut pending) = (0u64, values.iter().collect::<Vec<_>>());
    while let Some(value) = pending.pop() {
        pending.extend(value.as_cons().into_iter().flat_map(|(car, cdr)| [car, cdr]));
        let own = match value {
            Value::Small(small) => small.unsigned_abs(),
            Value::Number(_) => value.as_rational().map_or(0, |number| {
                let size = number.numerator() * number.numerator().signum() + number.denominator();
                size.try_into().unwrap_or(u64::MAX)
            }),
            Value::Character(letter) => u64::from(*letter != b'a'),
            Value::String(bytes) => bytes.iter().filter(|letter| **letter != b'a').count() as u64,
            _ => 0,
        };
        distance = distance.saturating_add(own);
    }
    (distance, values)
}

struct Shrinking<'s, 't> {
    search: &'s mut Search<'t>,
    best: Vec<Value>,
    trials: u32,
    deadline: u64,
}

impl Search<'_> {
    pub async fn shrink(&mut self, best: Vec<Value>) -> Vec<Value> {
        if best.iter().map(weight).sum::<u64>() > HEAVIEST {
            return best;
        }
        let deadline = self.spent() + STEP_LIMIT;
        let mut shrinking = Shrinking { search: self, best, trials: 0, deadline };
        shrinking.start_afresh();
        while !shrinking.is_spent() && (shrinking.each_place().await || shrinking.together()) {}
        shrinking.best
    }
}

impl Shrinking<'_, '_> {
    fn is_spent(&self) -> bool {
        self.trials > TRIAL_LIMIT || self.search.spent() > self.deadline
    }

    /// Keeps `values` if they are a smaller counterexample.
    fn offer(&mut self, mut values: Vec<Value>) -> bool {
        if self.is_spent() {
            return false;
        }
        self.search.complete(&mut values);
        let [new, old] = [&values, &self.best].map(|values| values.iter().map(weight).sum::<u64>());
        self.search.tester.spent += (new + old) / 8;
        if new > old || (new == old && rank(&values) >= rank(&self.best)) {
            return false;
        }
        self.trials += 1;
        let is_better = matches!(self.search.attempt(&values), Trial::Falsifying);
        if is_better {
            self.best = values;
        }
        is_better
    }

    fn start_afresh(&mut self) {
        let mut all = Exhaustion::new(self.search.types(), &self.search.problem.product());
        for _ in 0..FRESH_STARTS {
            let Some(values) = self.search.next_of(&mut all) else { break };
            self.offer(values);
        }
    }

    async fn each_place(&mut self) -> bool {
        let (mut tree, mut at, mut has_shrunk) = (self.search.tree(&self.best), 0, false);
        while at < tree.places.len() && !self.is_spent() {
            self.search.breathe().await;
            let candidates = self.candidates(&tree, at);
            self.search.tester.spent += candidates.iter().map(weight).sum::<u64>() / 4;
            if candidates.into_iter().any(|value| self.offer(tree.replace(at, value))) {
                (tree, has_shrunk) = (self.search.tree(&self.best), true);
            } else {
                at += 1;
            }
        }
        has_shrunk
    }

    fn candidates(&self, tree: &Tree, at: usize) -> Set<Value> {
        let (types, place) = (self.search.types(), &tree.places[at]);
        if place.is_fixed() {
            return Set::default();
        }
        let mut found: Set<Value> = types.smallest(&place.shape).into_iter().collect();
        found.extend([Value::Nil, 0.into(), Value::T, 1.into()]);
        if place.value.is_cons() {
            let items: Vec<&Value> = place.value.iter().collect();
            let tails =
                core::iter::successors(Some(&place.value), |v| v.is_cons().then(|| v.cdr()));
            found.extend(tails.skip(items.len() / 2).take(1).cloned());
            let parts = tree.places[at + 1..place.end].iter().map(|part| part.value.clone());
            found.extend(parts.take(if place.end - at > LARGE_PART { 3 } else { 40 }));
            found.insert(place.value.cdr().clone());
            if let [first, second, ..] = items[..] {
                let rest = place.value.cdr().cdr();
                found.insert(rest.clone());
                found.insert(Value::list_onto([second.clone(), first.clone()], rest.clone()));
                if first.is_number() && second.is_number() {
                    found.insert(Value::cons(first.add(second), rest.clone()));
                    found.insert(Value::list_onto([0.into(), first.add(second)], rest.clone()));
                }
            }
        } else {
            found.extend(smaller_atoms(&place.value));
            found.extend(remainders(&place.value, &self.search.problem.constants));
        }
        let constants = types.unfold(&place.shape).alternatives().iter().take(8);
        found.extend(constants.filter_map(|shape| types.smallest(shape)));
        found.retain(|value| *value != place.value && types.may_hold(&place.shape, value));
        found
    }

    /// Steps that change several places at once, for values that must stay equal or in step.
    fn together(&mut self) -> bool {
        let tree = self.search.tree(&self.best);
        let is_small = |at: usize, place: &Place| place.end - at <= LARGE_PART;
        let places = tree.places.iter().enumerate().filter(|&(at, place)| is_small(at, place));
        let is_free = |place: &&Place| !place.is_fixed() && !place.value.is_nil();
        let distinct: Set<&Value> = places.map(|p| p.1).filter(is_free).map(|p| &p.value).collect();
        for &old in distinct.iter().take(60) {
            let parts = old.as_cons().map(|(car, cdr)| vec![cdr.clone(), car.clone()]);
            if self.is_spent() {
                return false;
            }
            for new in parts.unwrap_or_else(|| smaller_atoms(old)) {
                let change = |at, place: &Place| {
                    (is_small(at, place) && place.value == *old).then(|| new.clone())
                };
                if self.offer(tree.rebuild(change)) {
                    return true;
                }
            }
        }
        self.move_numbers(&tree) || self.drop_pairs(&tree)
    }

    fn move_numbers(&mut self, tree: &Tree) -> bool {
        let is_number =
            |at: &usize| tree.places[*at].value.is_integer() && !tree.places[*at].is_fixed();
        let numbers: Vec<usize> = (0..tree.places.len()).filter(is_number).collect();
        let value = |at: usize| &tree.places[at].value;
        let mut order: Vec<&Value> = numbers.iter().map(|at| value(*at)).collect();
        order.arrange();
        order.dedup();
        let position = |_, place: &Place| order.binary_search(&&place.value).ok();
        if self.offer(tree.rebuild(|at, p| position(at, p).map(|rank| Value::Small(rank as i64)))) {
            return true;
        }
        for &first in numbers.iter().take(8) {
            for new in
                smaller_atoms(value(first)).into_iter().rev().step_by(3).take(8).chain([0.into()])
            {
                let step = new.add(&value(first).negate());
                let all = tree.rebuild(|at, p| numbers.contains(&at).then(|| p.value.add(&step)));
                if self.offer(all) {
                    return true;
                }
                for &second in numbers.iter().take(8).filter(|second| **second != first) {
                    for step in [step.clone(), step.negate()] {
                        let change = |at, place: &Place| match at {
                            _ if at == first => Some(new.clone()),
                            _ => (at == second).then(|| place.value.add(&step)),
                        };
                        if self.offer(tree.rebuild(change)) {
                            return true;
                        }
                    }
                }
            }
        }
        false
    }

    /// Takes an element out of one variable while making another a step smaller.
    fn drop_pairs(&mut self, tree: &Tree) -> bool {
        let step = |place: &Place| match &place.value {
            _ if place.is_fixed() => None,
            Value::Cons(cell) => Some(cell.cdr.clone()),
            Value::Small(small @ 1..) if place.parent.is_none() => Some((small - 1).into()),
            _ => None,
        };
        let steps =
            tree.places.iter().enumerate().filter_map(|(at, place)| Some((at, step(place)?)));
        let steps: Vec<(usize, Value)> = steps.take(24).collect();
        for (first, new) in &steps {
            for (second, other) in steps.iter().filter(|step| step.0 >= tree.places[*first].end) {
                let changes = [(first, new), (second, other)];
                let change =
                    |at, _: &Place| changes.iter().find(|c| *c.0 == at).map(|c| c.1.clone());
                if self.offer(tree.rebuild(change)) {
                    return true;
                }
            }
        }
        false
    }
}

/// The boldest first.
fn smaller_atoms(value: &Value) -> Vec<Value> {
    match value {
        Value::String(bytes) => {
            let places = 0..bytes.len().min(40);
            let cut = |at, count| [&bytes[..at], bytes.get(at + count..).unwrap_or(&[])].concat();
            let without = places.clone().flat_map(|at| [cut(at, 2), cut(at, 1)]);
            let plainer = places.map(|at| [&bytes[..at], b"a", &bytes[at + 1..]].concat());
            let half = bytes[..bytes.len() / 2].to_vec();
            [half].into_iter().chain(without).chain(plainer).map(Value::string).collect()
        }
        Value::Character(_) => b"aA0".map(Value::Character).into(),
        Value::Symbol(_) => ["A", "B", "C"].map(|name| intern("ACL2S", name)).into(),
        _ if value.is_integer() => smaller_integers(&value.as_integer().unwrap_or_default()),
        _ if value.is_rational() => {
            let number = value.as_rational().unwrap_or_default();
            let near = |denominator: i64| {
                let scaled = &number * Integer::from(denominator);
                [scaled.floor(), scaled.ceil()]
                    .map(|n| Rational::from(n) / Rational::from(denominator))
            };
            let halves =
                [Rational::ONE / Rational::from(2), &number / Rational::from(2), number.fract()];
            (1..=12)
                .flat_map(near)
                .chain(halves)
                .chain([-number.clone()])
                .map(Value::from)
                .collect()
        }
        Value::Number(_) => {
            let (real, imaginary) = value.parts();
            let unit = |real| Value::complex(real, Rational::ONE);
            vec![
                real.clone().into(),
                unit(Rational::ZERO),
                unit(real),
                Value::complex(Rational::ZERO, imaginary),
            ]
        }
        _ => Vec::new(),
    }
}

/// What keeps a number's remainders by one or two of the constants in the code.
fn remainders(number: &Value, constants: &[Value]) -> Vec<Value> {
    let is_modulus = |value: &&Value| value.is_natural() && value.less(number);
    let moduli = constants.iter().filter(|_| number.is_integer()).filter(is_modulus);
    let moduli: Vec<&Value> = moduli.take(6).collect();
    let products = moduli.iter().enumerate().flat_map(|(at, first)| {
        moduli[..at].iter().map(|second| first.multiply(second)).chain([(*first).clone()])
    });
    products.flat_map(|modulus| [number.modulo(&modulus), number.add(&modulus.negate())]).collect()
}

/// The first few integers, and then ever nearer to `number`, as in a binary search.
fn smaller_integers(number: &Integer) -> Vec<Value> {
    let size = number * number.signum();
    let first = (0..=40).map(Integer::from).take_while(|small| *small < size);
    let steps = core::iter::successors(Some(&size / 2), |step: &Integer| Some(step / 2));
    let nearer = steps.take(64).take_while(|step| !step.is_zero()).map(|step| &size - step);
    let all = first.chain(nearer).map(|size| size * number.signum());
    all.chain([-number]).map(Value::from).collect()
}
