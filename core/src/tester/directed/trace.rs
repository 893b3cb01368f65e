//! Running a clause while watching it: which branches it takes, how nearly each comparison went
//! the other way, and how the numbers that it compares depend on the input.

use super::code::{Code, Program, Site};
use super::shadow::{Shadow, Shadows, Traced};
use crate::collections::{Map, mix};
use crate::eval::Evaluator;
use crate::term::{FunctionId, known::*};
use crate::value::Value;
use crate::world::World;
use alloc::vec::Vec;

/// Deeper calls go to the evaluator, which needs no stack for them.
const DEPTH_LIMIT: u32 = 400;
const LARGEST_BITS: u64 = 1000;
const COMPARED_ELEMENTS: usize = 16;
const RESULT_LIMIT: usize = 12;

pub struct Tracer<'t> {
    world: &'t World,
    evaluator: &'t mut Evaluator,
    program: &'t mut Program,
    pub shadows: Shadows<'t>,
    pub fuel: u64,
    stack: Vec<Traced>,
    depth: u32,
    /// How often each test of the running condition had each outcome, and the least gap between
    /// the numbers that it compared.
    outcomes: Map<(Site, bool), (u32, u64)>,
    /// What was notable about the run, hashed.
    pub features: Vec<u64>,
    /// What the conjecture's own calls returned. Such values often make good inputs.
    pub results: Vec<Value>,
}

impl<'t> Tracer<'t> {
    pub fn new(
        world: &'t World,
        evaluator: &'t mut Evaluator,
        program: &'t mut Program,
        shadows: Shadows<'t>,
        fuel: u64,
    ) -> Tracer<'t> {
        let (stack, outcomes, features, results) = Default::default();
        Tracer {
            world,
            evaluator,
            program,
            shadows,
            fuel,
            stack,
            depth: 0,
            outcomes,
            features,
            results,
        }
    }

    /// How many of the conditions hold before one does not.
    pub fn run(&mut self, conditions: &[Code], values: &[Value]) -> usize {
        self.stack = self.shadows.inputs(values);
        for (stage, condition) in conditions.iter().enumerate() {
            self.shadows.stage = stage;
            let holds = self
                .evaluate(condition, 0, values.len())
                .is_some_and(|result| !result.value.is_nil());
            for ((site, outcome), (count, gap)) in self.outcomes.drain(..) {
                let event =
                    mix(mix(stage as u64, site.into()), u64::from(outcome) * 2 + u64::from(holds));
                self.features.extend([mix(event, bucket(count.into())), mix(!event, bucket(gap))]);
            }
            if !holds {
                return stage;
            }
        }
        conditions.len()
    }

    fn note(&mut self, site: Site, outcome: bool, gap: u64) {
        let entry = self.outcomes.entry((site, outcome)).or_insert((0, gap));
        *entry = (entry.0 + 1, entry.1.min(gap));
    }

    /// The frame starts at `base`, and has `slots` slots in use. Above them may lie arguments of
    /// calls that are still being prepared.
    fn evaluate(&mut self, code: &Code, base: usize, slots: usize) -> Option<Traced> {
        self.fuel = self.fuel.checked_sub(1)?;
        match code {
            Code::Slot(slot) => self.stack.get(base + slot).cloned(),
            Code::Constant(value) => Some(Traced::fixed(value.clone())),
            // One body can be deeper than a worker's stack allows.
            _ if self.depth > DEPTH_LIMIT + DEPTH_LIMIT / 2 => None,
            _ => {
                let top = self.stack.len();
                self.depth += 1;
                let result = match self.step(code, base, slots) {
                    Some(Step::Value(result)) => Some(result),
                    Some(Step::Call(function, first)) => self.call(function, first),
                    None => None,
                };
                self.depth -= 1;
                self.stack.truncate(top);
                result
            }
        }
    }

    /// Runs code up to its last call, which it leaves to the caller so that a loop needs no stack.
    fn step(&mut self, mut code: &Code, mut base: usize, mut slots: usize) -> Option<Step> {
        loop {
            match code {
                Code::If(site, parts) => {
                    let test = self.evaluate(&parts.0, base, slots)?;
                    let outcome = !test.value.is_nil();
                    if test.shadow != Shadow::Fixed {
                        self.note(*site, outcome, 0);
                    }
                    code = match (&parts.1, outcome) {
                        (Some(then), true) => then,
                        (None, true) => return Some(Step::Value(test)),
                        (_, false) => &parts.2,
                    };
                }
                Code::Let(values, body) => {
                    let first = self.stack.len();
                    self.stack.extend_from_within(base..base + slots);
                    self.push_all(values, base, slots)?;
                    (code, base, slots) = (body, first, slots + values.len());
                }
                Code::Call(site, function, arguments) => {
                    let first = self.stack.len();
                    self.push_all(arguments, base, slots)?;
                    let direct = self.primitive(*site, *function, first);
                    return Some(direct.map_or(Step::Call(*function, first), Step::Value));
                }
                _ => return self.evaluate(code, base, slots).map(Step::Value),
            }
        }
    }

    fn push_all(&mut self, codes: &[Code], base: usize, slots: usize) -> Option<()> {
        for code in codes {
            let value = self.evaluate(code, base, slots)?;
            self.stack.push(value);
        }
        Some(())
    }

    /// The arguments are the top of the stack, from `first` on.
    fn call(&mut self, mut function: FunctionId, first: usize) -> Option<Traced> {
        let result = loop {
            let is_traced = self.depth < DEPTH_LIMIT
                && self.stack[first..].iter().any(|a| a.shadow != Shadow::Fixed);
            let Some(body) = is_traced.then(|| self.program.body(self.world, function)).flatten()
            else {
                break self.delegate(function, first)?;
            };
            self.fuel = self.fuel.checked_sub(2)?;
            match self.step(&body, first, self.stack.len() - first)? {
                Step::Value(result) => break result,
                Step::Call(next, from) => {
                    self.stack.drain(first..from);
                    function = next;
                }
            }
        };
        if self.depth <= 4 && result.value.is_cons() && self.results.len() < RESULT_LIMIT {
            self.results.push(result.value.clone());
        }
        // Which branch gave a constant depends on the input all the same.
        Some(if result.shadow == Shadow::Fixed { Traced::vague(result.value) } else { result })
    }

    fn delegate(&mut self, function: FunctionId, first: usize) -> Option<Traced> {
        let arguments = &self.stack[first..];
        let values: Vec<Value> = arguments.iter().map(|argument| argument.value.clone()).collect();
        let before = self.evaluator.spent();
        let value = self.evaluator.apply(function, &values, self.fuel).ok()?;
        self.fuel = self.fuel.checked_sub(2 + (self.evaluator.spent() - before) / 2)?;
        Some(self.shadows.arithmetic(function, arguments, value))
    }

    fn primitive(&mut self, site: Site, function: FunctionId, first: usize) -> Option<Traced> {
        let arguments = &self.stack[first..];
        let is_short = |argument: &Traced| argument.value.bits() < LARGEST_BITS;
        let value = match (function, arguments) {
            (CAR | CDR, [pair]) => return Some(self.shadows.half(pair, function == CAR)),
            (CONS, [car, cdr]) => return Some(self.shadows.cons(car, cdr)),
            (CONSP, [subject]) => subject.value.is_cons().into(),
            (NOT, [subject]) => subject.value.is_nil().into(),
            (INTEGERP, [subject]) => subject.value.is_integer().into(),
            (PLUS, [left, right]) if is_short(left) && is_short(right) => {
                left.value.add(&right.value)
            }
            (TIMES, [left, right]) if is_short(left) && is_short(right) => {
                left.value.multiply(&right.value)
            }
            (NEGATE, [number]) => number.value.negate(),
            (EQUAL | LESS, [left, right]) => {
                let mut work = 0;
                let outcome = match function {
                    LESS => left.value.less(&right.value),
                    _ => left.value.compare_counting(&right.value, &mut work).is_eq(),
                };
                self.fuel = self.fuel.saturating_sub(work);
                self.shadows.compare(site, function, left, right, outcome);
                if let Some(gap) = gap(&left.value, &right.value) {
                    self.note(site, outcome, gap);
                }
                return Some(Traced::vague(outcome.into()));
            }
            _ => return None,
        };
        Some(self.shadows.arithmetic(function, arguments, value))
    }
}

enum Step {
    Value(Traced),
    /// A call still to be made, with its arguments on the stack from this position on.
    Call(FunctionId, usize),
}

/// How far apart two integers are, or roughly how many changes would make two sequences equal.
fn gap(left: &Value, right: &Value) -> Option<u64> {
    fn differences<T>(
        mut left: impl Iterator<Item = T>,
        mut right: impl Iterator<Item = T>,
        distance: fn(T, T) -> u64,
    ) -> u64 {
        let next = || match (left.next(), right.next()) {
            (None, None) => None,
            (Some(left), Some(right)) => Some(distance(left, right)),
            _ => Some(2),
        };
        core::iter::from_fn(next).take(COMPARED_ELEMENTS).sum()
    }
    Some(match (left, right) {
        (Value::Small(left), Value::Small(right)) => left.abs_diff(*right),
        (Value::String(left), Value::String(right)) => {
            differences(left.iter(), right.iter(), |left, right| u64::from(left != right))
        }
        (Value::Cons(_), Value::Cons(_)) => {
            differences(left.iter(), right.iter(), |left, right| {
                match (left.as_small(), right.as_small()) {
                    (Some(left), Some(right)) => left.abs_diff(right).min(3),
                    _ if left.is_cons() => u64::from(!right.is_cons()),
                    _ => u64::from(left != right),
                }
            })
        }
        _ => return None,
    })
}

/// Small counts are told apart exactly, and large ones roughly.
fn bucket(count: u64) -> u64 {
    if count < 10 { count } else { 7 + u64::from(count.ilog2()) }
}
