//! The values of terms on a fixed set of tests. Each value is numbered and each call remembered, so
//! that comparing two terms is comparing two rows of numbers.

use super::sorts::Sort;
use crate::collections::{Arrange, Map, Set, mix};
use crate::eval::{Evaluator, Stop};
use crate::term::{FunctionId, Kind, Term, TypeSet, known::IF};
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::{Shape, Types, enumerate};
use alloc::{boxed::Box, vec::Vec};

pub const TESTS: usize = 64;

/// The number of a value.
pub type Cell = u32;

/// A term's value on each test.
pub type Column = [Cell; TESTS];

/// One bit for each test.
pub type Mask = u64;

pub const NIL: Cell = 0;
pub const TRUE: Cell = 1;
/// Evaluation ran out of fuel.
pub const UNKNOWN: Cell = Cell::MAX;
/// A function was called outside its contract.
pub const UNSPECIFIED: Cell = Cell::MAX - 1;

const FUEL: u64 = 2_000;

/// Costs, in sixteenths of a rewriting step.
const LOOKUP_COST: u64 = 1;
const CALL_COST: u64 = 24;
const EXHAUSTION_COST: u64 = 800;

pub fn is_known(cell: Cell) -> bool {
    cell < UNSPECIFIED
}

pub fn mask(holds: impl Fn(usize) -> bool) -> Mask {
    (0..TESTS).fold(0, |mask, test| mask | Mask::from(holds(test)) << test)
}

pub struct Table {
    world: World,
    evaluator: Evaluator,
    values: Set<Value>,
    /// By a digest of the call. A collision could only suggest a lemma that is then not proved.
    calls: Map<u64, Cell>,
    samples: Map<(Symbol, Sort), Column>,
    cost: u64,
}

impl Table {
    pub fn new(world: &World) -> Table {
        Table {
            world: world.clone(),
            evaluator: with_stubs_interpreted(world),
            values: [Value::Nil, Value::T].into_iter().collect(),
            calls: Map::default(),
            samples: Map::default(),
            cost: 0,
        }
    }

    pub fn steps(&self) -> u64 {
        self.cost / 16
    }

    pub fn charge(&mut self, lookups: u64) {
        self.cost += lookups * LOOKUP_COST;
    }

    pub fn value(&self, cell: Cell) -> Option<&Value> {
        self.values.get_index(cell as usize)
    }

    fn number(&mut self, value: Value) -> Cell {
        self.values.insert_full(value).0 as Cell
    }

    pub fn apply(&mut self, function: FunctionId, arguments: &[Cell]) -> Cell {
        if let Some(&missing) = arguments.iter().find(|cell| !is_known(**cell)) {
            return missing;
        }
        self.cost += LOOKUP_COST;
        let digest =
            arguments.iter().fold(mix(1, function.0.into()), |sum, &cell| mix(sum, cell.into()));
        if let Some(&cell) = self.calls.get(&digest) {
            return cell;
        }
        self.cost += CALL_COST;
        let values: Vec<Value> =
            arguments.iter().map(|&cell| self.values[cell as usize].clone()).collect();
        let cell = match self.evaluator.apply(function, &values, FUEL) {
            Ok(value) => self.number(value),
            Err(Stop::Unspecified(_) | Stop::Violation(_)) => UNSPECIFIED,
            Err(_) => {
                self.cost += EXHAUSTION_COST;
                UNKNOWN
            }
        };
        self.calls.insert(digest, cell);
        cell
    }

    pub fn evaluate(&mut self, term: &Term, variable: &impl Fn(&Symbol) -> Cell) -> Cell {
        match term.kind() {
            Kind::Variable(name) => variable(name),
            Kind::Constant(value) => self.number(value.clone()),
            Kind::Call(IF, parts) => match self.evaluate(&parts[0], variable) {
                missing @ (UNKNOWN | UNSPECIFIED) => missing,
                test => self.evaluate(&parts[if test == NIL { 2 } else { 1 }], variable),
            },
            Kind::Call(function, arguments) => {
                let cells: Vec<Cell> =
                    arguments.iter().map(|part| self.evaluate(part, variable)).collect();
                self.apply(*function, &cells)
            }
            Kind::Let(_) => UNKNOWN,
        }
    }

    pub fn column(&mut self, term: &Term, variables: &[(Symbol, Sort)]) -> Column {
        let samples: Vec<Column> =
            variables.iter().map(|variable| self.samples(variable)).collect();
        core::array::from_fn(|test| {
            let position =
                |name: &Symbol| variables.iter().position(|variable| variable.0 == *name);
            self.evaluate(term, &|name| {
                position(name).map_or(UNKNOWN, |found| samples[found][test])
            })
        })
    }

    pub fn samples(&mut self, variable: &(Symbol, Sort)) -> Column {
        if let Some(column) = self.samples.get(variable) {
            return *column;
        }
        let (types, shape) =
            (self.world.types.clone(), variable.1.map_or(Shape::ALL, Shape::Named));
        let seed = variable.0.name().bytes().fold(0, |sum, byte| mix(sum, byte.into()));
        let column = core::array::from_fn(|test| {
            let mut dice = Dice { types: &types, state: mix(seed, test as u64), test: test as u64 };
            dice.value(&shape, 0).map_or(UNKNOWN, |value| self.number(value))
        });
        self.samples.insert(variable.clone(), column);
        column
    }
}

/// A theorem about a stub holds whatever the stub does, so any varied behaviour will serve.
fn with_stubs_interpreted(world: &World) -> Evaluator {
    let is_stub = |&id: &FunctionId| {
        let function = world.function(id);
        function.body.is_none() && !function.is_library && world.types.enumerated_by(id).is_none()
    };
    world.function_ids().filter(is_stub).fold(Evaluator::new(world), |evaluator, id| {
        let behaviour = move |arguments: &[Value]| {
            let number = |value: &Value| value.as_small().map_or(value.digest(), i64::unsigned_abs);
            let sum = arguments.iter().map(number).fold(id.0.into(), u64::wrapping_add);
            Ok([Value::T, Value::Nil, Value::Small(0)][(sum % 3) as usize].clone())
        };
        evaluator.with_host(id, Box::new(behaviour))
    })
}

/// Draws values from a range so narrow that two of them are often equal, and a list often holds a
/// given one. Lemmas differ from near misses in just those cases.
struct Dice<'a> {
    types: &'a Types,
    state: u64,
    test: u64,
}

impl Dice<'_> {
    fn roll(&mut self, sides: u64) -> u64 {
        self.state = mix(self.state, 0x5bd1_e995);
        (self.state >> 16) % sides
    }

    fn value(&mut self, shape: &Shape, depth: u64) -> Option<Value> {
        // The last tests are the corners, where several variables are at their least.
        let from_last = TESTS as u64 - 1 - self.test;
        if depth == 0 && from_last < 6 && (from_last == 0 || self.roll(2) == 0) {
            return self.types.smallest(shape);
        }
        let spread = 3 + self.test % 4;
        let small = self.roll(spread) as i64;
        let drawn = match self.types.unfold(shape) {
            // An atom that is no number keeps such a variable out of arithmetic.
            Shape::Any(TypeSet::ALL) if small == 2 => Some(Value::Character(b'a')),
            Shape::Any(TypeSet::ALL) => Some(small.into()),
            Shape::Any(TypeSet::TRUE_LIST) => self.list(&Shape::ALL, depth),
            Shape::List(element) => self.list(element, depth),
            Shape::Cons(pair) => {
                Some(Value::cons(self.value(&pair.0, depth)?, self.value(&pair.1, depth)?))
            }
            Shape::Union(shapes) if depth <= 1 + self.test % 3 => {
                let rolls = [self.roll(shapes.len() as u64), self.roll(shapes.len() as u64)];
                let [first, second] = rolls.map(|roll| &shapes[roll as usize]);
                self.value(
                    if depth == 0 && !self.types.grows(first) { second } else { first },
                    depth + 1,
                )
            }
            Shape::Union(_) | Shape::Constant(_) => self.types.smallest(shape),
            _ => Some(Value::from(small - i64::from(self.test % 3 == 1)))
                .filter(|number| self.types.may_hold(shape, number)),
        };
        drawn.or_else(|| enumerate(self.types, shape, (small as u64).into(), &mut |_, _| None))
    }

    fn list(&mut self, element: &Shape, depth: u64) -> Option<Value> {
        // The first tests have long lists, since a wrong guess should fail early.
        let length = if self.test < 4 {
            2 + self.roll(3)
        } else {
            self.roll(if depth == 0 { 5 } else { 3 })
        };
        let items: Option<Vec<Value>> =
            (0..length).map(|_| self.value(element, depth + 1)).collect();
        let mut items = items?;
        if self.test % 5 == 4 {
            items.arrange();
        }
        Some(Value::list(items))
    }
}
