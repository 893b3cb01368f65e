//! Drawing a random value from a shape.

use super::random::Random;
use super::style::{Order, Style};
use super::usage::Usage;
use crate::collections::Arrange;
use crate::eval::Evaluator;
use crate::syntax::intern;
use crate::term::{FunctionId, TypeSet};
use crate::value::{Integer, Rational, Value};
use crate::world::types::{Range, Shape, Types, map_of, set_of};
use alloc::{rc::Rc, vec, vec::Vec};

const DEPTH_LIMIT: u32 = 150;
/// How many values one trial may draw before the rest are least members.
const DRAW_LIMIT: u32 = 4000;
pub const ENUMERATOR_FUEL: u64 = 1_000_000;
const NAMES: [&str; 8] = ["A", "B", "C", "X", "Y", "Z", "FOO", "Q1"];
const LETTERS: &[u8] = b"abAcB01 zZ9-.(\n";

pub struct Sampler<'s> {
    types: &'s Types,
    evaluator: &'s mut Evaluator,
    random: &'s mut Random,
    constants: &'s [Value],
    style: Style,
    /// What this trial has drawn so far, to be drawn again.
    pub drawn: Vec<Value>,
    draws: u32,
    depth: u32,
}

impl<'s> Sampler<'s> {
    pub fn new(
        types: &'s Types,
        evaluator: &'s mut Evaluator,
        random: &'s mut Random,
        constants: &'s [Value],
        style: Style,
    ) -> Sampler<'s> {
        Sampler {
            types,
            evaluator,
            random,
            constants,
            style,
            drawn: Vec::new(),
            draws: 0,
            depth: 0,
        }
    }

    /// A value for a variable.
    pub fn sample(&mut self, shape: &Shape, usage: Usage) -> Value {
        let size = match self.style.size {
            size if self.style.is_exact && self.random.percent(50) => size,
            size if self.random.percent(50) => size - self.random.below(size / 2 + 1),
            size => self.random.below(size + 1),
        };
        self.draw(shape, usage, size)
    }

    pub fn draw(&mut self, shape: &Shape, usage: Usage, size: u32) -> Value {
        if let Shape::Constant(value) = shape {
            return value.clone();
        }
        if let Some(value) = self.familiar(shape, usage, size) {
            return value;
        }
        let value = self.build(shape, usage, size);
        if self.style.repeat > 0 {
            self.drawn.push(value.clone());
        }
        value
    }

    /// An earlier value or a constant from the code, or a neighbour of one.
    fn familiar(&mut self, shape: &Shape, usage: Usage, size: u32) -> Option<Value> {
        let Style { repeat, constant, .. } = self.style;
        if repeat + constant == 0 {
            return None;
        }
        let (value, nudge) = match self.random.below(100) {
            roll if roll < repeat => (self.random.pick(&self.drawn)?.clone(), 12),
            roll if roll < repeat + constant => (self.constant()?, 40),
            _ => return None,
        };
        let value = match value.is_number() && self.random.percent(nudge) {
            true => value.add(&self.random.one_of([1, -1]).into()),
            false => value,
        };
        let is_loose = matches!(self.types.unfold(shape), Shape::Any(_));
        let suits = match value.is_cons() {
            true => size > 0 && (!is_loose || usage.is_list()),
            false => !(is_loose && usage.is_list()) && (size < 2 || !self.types.grows(shape)),
        };
        (suits && self.surely_holds(shape, &value)).then_some(value)
    }

    /// A constant from the code, or now and then something made of one or two.
    fn constant(&mut self) -> Option<Value> {
        let value = self.random.pick(self.constants)?;
        if !self.random.percent(25) {
            return Some(value.clone());
        }
        let other = self.random.pick(self.constants)?;
        let are_short = value.bits() + other.bits() < 200;
        Some(match (value.as_string(), self.random.below(4)) {
            (Some(text), 0) => Value::Character(*self.random.pick(text)?),
            (Some(text), 1) => {
                intern("ACL2S", core::str::from_utf8(text).ok().filter(|t| t.is_ascii())?)
            }
            (Some(text), 2) => Value::string(&text[..self.random.index(text.len())]),
            (Some(text), _) => Value::string(&text[self.random.index(text.len())..]),
            _ if !value.is_rational() || !other.is_rational() || !are_short => value.clone(),
            (_, 0) => value.add(other),
            (_, 1) => value.add(&other.negate()),
            (_, 2) => value.multiply(other),
            _ => value.multiply(&other.reciprocal()),
        })
    }

    fn surely_holds(&self, shape: &Shape, value: &Value) -> bool {
        let is_attached =
            matches!(shape, Shape::Named(id) if self.types.get(*id).attachment.is_some());
        !is_attached
            && !matches!(self.types.unfold(shape), Shape::Custom { .. })
            && self.types.may_hold(shape, value)
    }

    fn build(&mut self, shape: &Shape, usage: Usage, size: u32) -> Value {
        self.draws += 1;
        self.depth += 1;
        let is_allowed = self.depth < DEPTH_LIMIT && self.draws < DRAW_LIMIT;
        let value = if is_allowed { self.construct(shape, usage, size) } else { None };
        self.depth -= 1;
        value.or_else(|| self.types.smallest(shape)).unwrap_or_default()
    }

    fn construct(&mut self, shape: &Shape, usage: Usage, size: u32) -> Option<Value> {
        Some(match shape {
            Shape::Named(id) => match self.types.get(*id) {
                known if known.attachment.is_some() => self.enumerated(known.attachment?)?,
                known => self.construct(&known.shape, usage, size)?,
            },
            Shape::Custom { enumerator, .. } => self.enumerated(*enumerator)?,
            Shape::Any(kinds) => self.any(*kinds, usage, size)?,
            Shape::Constant(value) => value.clone(),
            Shape::Range(range) => self.in_range(range)?,
            Shape::Keyword => Value::keyword(self.name()),
            Shape::Variable => intern("ACL2S", self.name()),
            Shape::Union(shapes) => {
                let alternative = self.alternative(shapes, usage, size)?;
                self.build(alternative, usage, size)
            }
            Shape::Cons(_) => {
                let mut parts = self.product(&shape.spine(), usage, size);
                let tail = parts.pop()?;
                Value::list_onto(parts, tail)
            }
            Shape::Record(record) => {
                record.build(self.product(&shape.parts(), Usage::UNKNOWN, size))
            }
            Shape::List(element) => Value::list(self.elements(element, usage, size)),
            Shape::Set(element) => set_of(self.elements(element, usage, size)),
            Shape::Map(pair) => map_of(self.elements(&Shape::Cons(Rc::clone(pair)), usage, size)),
        })
    }

    fn enumerated(&mut self, enumerator: FunctionId) -> Option<Value> {
        let index = self.magnitude() + self.random.bits(2);
        self.evaluator.apply(enumerator, &[index.into()], ENUMERATOR_FUEL).ok()
    }

    /// Whether a part takes a share of the size. A part that may be anything is mostly an atom.
    fn takes_size(&self, shape: &Shape, usage: Usage) -> bool {
        match self.types.unfold(shape) {
            Shape::Any(kinds) if kinds.meets(TypeSet::INTEGER) => usage.is_list(),
            _ => self.types.grows(shape),
        }
    }

    fn alternative<'a>(
        &mut self,
        shapes: &'a [Shape],
        usage: Usage,
        size: u32,
    ) -> Option<&'a Shape> {
        let (types, style) = (self.types, self.style);
        let weight = |position: usize, shape: &Shape| {
            let fitness = match shape {
                // What a comparison lets through besides rationals.
                Shape::Any(kinds) if usage.is_number() && !kinds.meets(TypeSet::RATIONAL) => 1,
                Shape::Any(_) if size > 0 => 40,
                _ if !types.grows(shape) || matches!(shape, Shape::Any(_)) => {
                    40 / (1 + size * size / 2).min(40)
                }
                _ if size == 0 => 0,
                _ => 40,
            };
            if style.avoided >> (position % 16) & 1 == 1 { fitness } else { fitness * 30 }
        };
        let weights = shapes.iter().enumerate().map(|(at, shape)| (shape, weight(at, shape)));
        // Where every alternative grows, going on by chance still ends, at the limit on draws.
        self.random
            .weighted(weights)
            .or_else(|| self.random.pick(shapes).filter(|_| self.depth < 12))
    }

    /// The last part is used as the tail of a list.
    fn product(&mut self, parts: &[&Shape], usage: Usage, size: u32) -> Vec<Value> {
        let usage_of =
            |at: usize| if at + 1 == parts.len() { usage.tail() } else { usage.element() };
        let takes: Vec<bool> =
            (0..parts.len()).map(|at| self.takes_size(parts[at], usage_of(at))).collect();
        let mut shares = self.shares(size.saturating_sub(1), takes.iter().filter(|t| **t).count());
        let mut values = Vec::with_capacity(parts.len());
        for (at, part) in parts.iter().enumerate() {
            let size = if takes[at] { shares.pop().unwrap_or(0) } else { size.min(1) };
            values.push(self.draw(part, usage_of(at), size));
        }
        values
    }

    /// Cuts `size` at random, which gives lopsided trees as well as balanced ones.
    fn shares(&mut self, size: u32, count: usize) -> Vec<u32> {
        let mut shares = vec![0; count];
        let Some((last, others)) = shares.split_last_mut() else { return shares };
        *last = size;
        match self.style.order {
            Order::Ascending | Order::Run => shares.reverse(),
            Order::Descending => {}
            _ => {
                for share in others {
                    *share = self.random.below(*last + 1);
                    *last -= *share;
                }
                self.random.shuffle(&mut shares);
            }
        }
        shares
    }

    fn elements(&mut self, element: &Shape, usage: Usage, size: u32) -> Vec<Value> {
        let usage = usage.element();
        let (length, each) = match self.takes_size(element, usage) {
            true if size > 0 => {
                let length = 1 + self.random.below(size);
                (length, 2 + size / length)
            }
            _ => (size, 1),
        };
        let mut values = Vec::with_capacity(length as usize);
        for _ in 0..length {
            let size = self.random.below(each + 1);
            values.push(self.draw(element, usage, size));
        }
        self.arrange(&mut values, element);
        values
    }

    fn arrange(&mut self, values: &mut Vec<Value>, element: &Shape) {
        match self.style.order {
            Order::AsDrawn => {}
            Order::Ascending => values.arrange(),
            Order::Descending => values.arrange_by(|left, right| right.cmp(left)),
            Order::Rising => {
                values.arrange();
                for at in 1..values.len() {
                    let next = values[at - 1].add(&1.into());
                    if values[at] < next && self.surely_holds(element, &next) {
                        values[at] = next;
                    }
                }
                values.dedup();
            }
            Order::Permutation => {
                for (value, number) in values.iter_mut().zip(0..).map(|(v, n)| (v, Value::Small(n)))
                {
                    if self.surely_holds(element, &number) {
                        *value = number;
                    }
                }
                self.random.shuffle(values);
            }
            Order::Run => {
                let spared = self.random.index(2 * values.len());
                for at in (1..values.len()).filter(|at| *at != spared) {
                    values[at] = values[0].clone();
                }
            }
        }
    }

    fn any(&mut self, kinds: TypeSet, usage: Usage, size: u32) -> Option<Value> {
        let fits = !self.random.percent(self.style.misfit);
        let compound = if size == 0 { 0 } else { 6 };
        let lists = match (fits, usage.is_list(), usage.is_number()) {
            (true, true, false) => 4000,
            (true, true, true) => 200,
            (true, false, true) => 0,
            _ => compound * 2,
        };
        let integers = match (fits, usage.is_number()) {
            (true, true) => 400,
            (true, false) => 100,
            _ => 10,
        };
        let is_numeric = kinds.within(TypeSet::NUMBER);
        let groups = [
            (TypeSet::TRUE_LIST, if kinds.meets(TypeSet::PROPER_CONS) { lists.max(1) } else { 0 }),
            (TypeSet::INTEGER, if is_numeric { 30 } else { integers }),
            (TypeSet::POSITIVE_RATIO | TypeSet::NEGATIVE_RATIO, if is_numeric { 30 } else { 5 }),
            (TypeSet::OTHER_SYMBOL, 14),
            (TypeSet::NIL, 8),
            (TypeSet::T, if kinds.meets(TypeSet::OTHER_SYMBOL) { 3 } else { 8 }),
            (TypeSet::IMPROPER_CONS, if fits { 1 } else { 1 + compound }),
            (TypeSet::STRING, 4),
            (TypeSet::CHARACTER, 3),
            (TypeSet::COMPLEX, if is_numeric { 8 } else { 2 }),
        ];
        let groups = groups.into_iter().filter(|group| group.0.meets(kinds));
        let group =
            if kinds.within(TypeSet::INTEGER) { kinds } else { self.random.weighted(groups)? };
        self.of_kind(group & kinds, usage, size)
    }

    fn of_kind(&mut self, kinds: TypeSet, usage: Usage, size: u32) -> Option<Value> {
        Some(match kinds {
            TypeSet::TRUE_LIST => Value::list(self.elements(&Shape::ALL, usage, size)),
            TypeSet::PROPER_CONS | TypeSet::IMPROPER_CONS => {
                let atoms = !(TypeSet::CONS | TypeSet::NIL);
                let ends = if kinds == TypeSet::PROPER_CONS { TypeSet::NIL } else { atoms };
                let end = self.any(ends, Usage::UNKNOWN, 0)?;
                Value::list_onto(self.elements(&Shape::ALL, usage, size.max(1)), end)
            }
            TypeSet::OTHER_SYMBOL if self.random.percent(8) => Value::keyword(self.name()),
            TypeSet::OTHER_SYMBOL => intern("ACL2S", self.name()),
            TypeSet::CHARACTER => Value::Character(self.letter()),
            TypeSet::STRING => self.string(),
            TypeSet::COMPLEX => {
                let imaginary = self.integer(TypeSet::INTEGER & !TypeSet::ZERO);
                Value::complex(self.integer(TypeSet::INTEGER).into(), imaginary.into())
            }
            _ if kinds.within(TypeSet::INTEGER) => self.integer(kinds).into(),
            _ if kinds.within(TypeSet::RATIONAL) => {
                let denominator = 2 + self.magnitude() / 2;
                let numerator = 1 + self.magnitude();
                let numerator = numerator + i64::from(numerator % denominator == 0);
                let sign = if self.is_negative(kinds) { -1 } else { 1 };
                (Rational::from(sign * numerator) / Rational::from(denominator)).into()
            }
            _ => kinds.only_value()?,
        })
    }

    fn magnitude(&mut self) -> i64 {
        let Style { bits, is_even, .. } = self.style;
        let bits = if is_even { bits } else { 1 + self.random.below(bits) };
        self.random.bits(bits)
    }

    fn is_negative(&mut self, kinds: TypeSet) -> bool {
        kinds.meets(TypeSet::NEGATIVE)
            && (kinds.within(TypeSet::NEGATIVE) || self.random.percent(self.style.negative))
    }

    fn integer(&mut self, kinds: TypeSet) -> i64 {
        let magnitude = self.magnitude();
        if self.is_negative(kinds) {
            return -1 - magnitude;
        }
        let candidates = [magnitude, magnitude + 1, magnitude + 2, magnitude & 1, 0, 1];
        candidates.into_iter().find(|n| kinds.meets(TypeSet::of(&Value::Small(*n)))).unwrap_or(-1)
    }

    fn in_range(&mut self, range: &Range) -> Option<Value> {
        let offset = match range.is_integer || self.random.percent(35) {
            true => Rational::from(self.magnitude()),
            false => Rational::from(self.magnitude()) / Rational::from(2 + self.magnitude()),
        };
        let number = match (&range.lower, &range.upper) {
            (Some(lower), Some(upper)) if self.random.percent(60) => {
                let parts =
                    if range.is_integer { 1 << 30 } else { 2 + self.magnitude().min(1 << 30) };
                let share =
                    Rational::from(self.random.below(parts as u32 + 1)) / Rational::from(parts);
                let width =
                    &upper.value - &lower.value + Rational::from(u8::from(range.is_integer));
                let number = &lower.value + share * width;
                if range.is_integer { number.floor().into() } else { number }
            }
            _ => {
                let anchors = range.lower.iter().map(|bound| (&bound.value, 1));
                let anchors = anchors.chain(range.upper.iter().map(|bound| (&bound.value, -1)));
                let zero =
                    (&Rational::ZERO, if self.is_negative(TypeSet::INTEGER) { -1 } else { 1 });
                let zero = (zero, 3 * u32::from(range.holds(zero.0)));
                let (anchor, sign) = self.random.weighted(anchors.map(|a| (a, 1)).chain([zero]))?;
                anchor + offset * Integer::from(sign)
            }
        };
        range.holds(&number).then(|| number.into())
    }

    fn name(&mut self) -> &'static str {
        NAMES[(self.magnitude() & 0xff) as usize % NAMES.len()]
    }

    fn letter(&mut self) -> u8 {
        if self.random.percent(2 * self.style.constant)
            && let Some(text) = self.random.pick(self.constants).and_then(Value::as_string)
            && let Some(letter) = self.random.pick(text)
        {
            return *letter;
        }
        match self.style.bits {
            0..=3 => LETTERS[self.magnitude() as usize % LETTERS.len()],
            4..=8 => b' ' + self.random.below(95) as u8,
            _ => self.random.bits(8) as u8,
        }
    }

    /// Letters, and now and then a string from the code or from this trial.
    fn string(&mut self) -> Value {
        let mut bytes = Vec::new();
        for _ in 0..self.random.below(self.style.size + 1) {
            match self.familiar(
                &Shape::Any(TypeSet::STRING | TypeSet::CHARACTER),
                Usage::UNKNOWN,
                0,
            ) {
                Some(Value::String(piece)) if bytes.len() < 100 => bytes.extend(piece.iter()),
                Some(Value::Character(letter)) => bytes.push(letter),
                _ => bytes.push(self.letter()),
            }
        }
        Value::string(bytes)
    }
}
