//! Enumerators: functions from the naturals onto a type.
//!
//! Zero gives a least member. A union takes its alternative from the remainder of the index, a list
//! its length from the trailing zeros, and a product deals the bits out among its parts. Every cycle
//! of types passes through a union or a list, and both make the index smaller.

use super::{map_of, set_of};
use crate::syntax::intern;
use crate::term::{FunctionId, TypeSet};
use crate::value::{Integer, Rational, Value};
use crate::world::types::{Range, Shape, Types};
use alloc::{string::String, vec, vec::Vec};
use dashu_int::{UBig, ops::BitTest};

const DEPTH_LIMIT: usize = 400;
/// Symbols of the user's own packages are not enumerated.
const PACKAGES: [&str; 4] = ["ACL2S", "KEYWORD", "ACL2", "COMMON-LISP"];
const NAME_LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ-abcdefghijklmnopqrstuvwxyz0123456789";

/// Runs a user's enumerator on an index.
pub type RunCustom<'r> = &'r mut dyn FnMut(FunctionId, Value) -> Option<Value>;

/// There is no value if the type is empty, the index is vast or a custom enumerator fails.
pub fn enumerate(types: &Types, shape: &Shape, index: UBig, run: RunCustom) -> Option<Value> {
    Enumeration { types, run, depth: 0 }.nth(shape, index)
}

struct Enumeration<'e> {
    types: &'e Types,
    run: RunCustom<'e>,
    depth: usize,
}

impl Enumeration<'_> {
    fn nth(&mut self, shape: &Shape, index: UBig) -> Option<Value> {
        self.depth += 1;
        let value = (self.depth < DEPTH_LIMIT).then(|| self.build(shape, index)).flatten();
        self.depth -= 1;
        value
    }

    fn build(&mut self, shape: &Shape, index: UBig) -> Option<Value> {
        match self.types.unfold(shape) {
            // As in ACL2s, since people build their own enumerators on these.
            Shape::Any(TypeSet::INTEGER) => Some((-nth_integer(&Range::INTEGERS, index)).into()),
            Shape::Any(kinds @ (TypeSet::NATURAL | TypeSet::POSITIVE_INTEGER)) => {
                Some(nth_integer(&Range::around(*kinds), index).into())
            }
            Shape::Any(kinds) => {
                let kinds: Vec<TypeSet> = (*kinds & !TypeSet::OTHER).members().collect();
                let (choice, index) = choose(index, kinds.len())?;
                self.primitive(kinds[choice], index)
            }
            Shape::Constant(value) => Some(value.clone()),
            Shape::Range(range) if range.is_integer => Some(nth_integer(range, index).into()),
            Shape::Range(range) => nth_rational(range, index).map(Value::from),
            Shape::Keyword => Some(Value::keyword(&name(index, &all_letters()))),
            Shape::Variable => {
                let (package, index) = choose(index, PACKAGES.len())?;
                let symbol = intern(PACKAGES[package], &name(index, NAME_LETTERS));
                let fits = self.types.may_hold(shape, &symbol);
                if fits { Some(symbol) } else { self.types.smallest(shape) }
            }
            Shape::Union(_) if index.is_zero() => self.types.smallest(shape),
            Shape::Union(shapes) => {
                let (choice, index) = choose(index - UBig::ONE, shapes.len())?;
                self.nth(&shapes[choice], index)
            }
            shape @ Shape::Cons(_) => {
                let mut parts = self.product(&shape.spine(), &index)?;
                let tail = parts.pop()?;
                Some(Value::list_onto(parts, tail))
            }
            Shape::List(element) => self.elements(element, &index).map(Value::list),
            Shape::Set(element) => self.elements(element, &index).map(set_of),
            Shape::Map(pair) => self.elements(&Shape::Cons(pair.clone()), &index).map(map_of),
            shape @ Shape::Record(record) => {
                Some(record.build(self.product(&shape.parts(), &index)?))
            }
            Shape::Custom { enumerator, .. } => {
                (self.run)(*enumerator, Integer::from(index).into())
            }
            Shape::Named(_) => None,
        }
    }

    fn primitive(&mut self, kind: TypeSet, index: UBig) -> Option<Value> {
        match kind {
            TypeSet::ABOVE_ONE | TypeSet::NEGATIVE_INTEGER => {
                Some(nth_integer(&Range::around(kind), index).into())
            }
            TypeSet::POSITIVE_RATIO => Some(ratio(&index).into()),
            TypeSet::NEGATIVE_RATIO => Some((-ratio(&index)).into()),
            TypeSet::COMPLEX => {
                let mut parts = deal(&index, 2).into_iter();
                let mut part = || nth_rational(&Range::RATIONALS, parts.next()?);
                let (real, imaginary) = (part()?, part()?);
                Some(Value::complex(real, if imaginary.is_zero() { 1.into() } else { imaginary }))
            }
            TypeSet::CHARACTER => Some(Value::Character(all_letters()[choose(index, 256)?.0])),
            TypeSet::STRING => Some(Value::string(spell(index, &all_letters()))),
            TypeSet::OTHER_SYMBOL => {
                let (package, index) = choose(index, PACKAGES.len())?;
                let symbol = intern(PACKAGES[package], &name(index, &all_letters()));
                Some(if symbol.as_symbol().is_some() { symbol } else { intern("ACL2S", "A") })
            }
            TypeSet::PROPER_CONS => {
                self.nth(&Shape::cons(Shape::ALL, Shape::list(Shape::ALL)), index)
            }
            TypeSet::IMPROPER_CONS => {
                self.nth(&Shape::cons(Shape::ALL, Shape::Any(!TypeSet::TRUE_LIST)), index)
            }
            _ => kind.only_value(),
        }
    }

    fn product(&mut self, parts: &[&Shape], index: &UBig) -> Option<Vec<Value>> {
        let varies = |shape: &Shape| !matches!(shape, Shape::Constant(_));
        let mut shares = deal(index, parts.iter().filter(|part| varies(part)).count()).into_iter();
        let mut share = |part| if varies(part) { shares.next() } else { Some(UBig::ZERO) };
        parts.iter().map(|part| self.nth(part, share(part)?)).collect()
    }

    fn elements(&mut self, element: &Shape, index: &UBig) -> Option<Vec<Value>> {
        let length = index.trailing_zeros().map_or(0, |zeros| zeros + 1);
        deal(&(index >> length), length).into_iter().map(|share| self.nth(element, share)).collect()
    }
}

/// The remainder and the quotient.
fn choose(index: UBig, count: usize) -> Option<(usize, UBig)> {
    (count > 0).then(|| (&index % count, index / count))
}

fn deal(index: &UBig, count: usize) -> Vec<UBig> {
    let mut shares = vec![UBig::ZERO; count];
    for bit in (0..index.bit_len()).filter(|bit| count > 0 && index.bit(*bit)) {
        shares[bit % count].set_bit(bit / count);
    }
    shares
}

/// Every character, the readable ones first.
fn all_letters() -> Vec<u8> {
    let others = (b' '..=255).chain(0..b' ').filter(|code| !NAME_LETTERS.contains(code));
    NAME_LETTERS.iter().copied().chain(others).collect()
}

/// Bijective numeration, so that each word has one index.
fn spell(mut index: UBig, letters: &[u8]) -> Vec<u8> {
    let mut word = Vec::new();
    while !index.is_zero() {
        index -= UBig::ONE;
        word.push(letters[&index % letters.len()]);
        index /= letters.len();
    }
    word
}

/// The empty name trades places with `A`, to keep the first symbol readable.
fn name(index: UBig, letters: &[u8]) -> String {
    let index = if index <= UBig::ONE { UBig::ONE - index } else { index };
    spell(index, letters).into_iter().map(char::from).collect()
}

fn nth_integer(range: &Range, index: UBig) -> Integer {
    let odd = index.bit(0);
    let index = Integer::from(index);
    match (range.first(), range.last()) {
        (Some(first), Some(last)) => &first + index % (last - &first + Integer::ONE),
        (Some(first), None) => first + index,
        (None, Some(last)) => last - index,
        (None, None) if odd => (index + Integer::ONE) / 2,
        (None, None) => -index / 2,
    }
}

/// Any rational that is not negative.
fn fraction(index: &UBig) -> Rational {
    let [numerator, denominator] = &deal(index, 2)[..] else { return Rational::ZERO };
    Rational::from_parts(numerator.clone().into(), denominator + UBig::ONE)
}

fn ratio(index: &UBig) -> Rational {
    let number = fraction(index);
    if number.is_int() { number + Rational::from_parts(1.into(), 2u8.into()) } else { number }
}

fn nth_rational(range: &Range, index: UBig) -> Option<Rational> {
    let number = match (&range.lower, &range.upper) {
        (Some(lower), Some(upper)) => {
            let share = fraction(&index);
            let share = if share > Rational::ONE { Rational::ONE / share } else { share };
            &lower.value + share * (&upper.value - &lower.value)
        }
        (Some(lower), None) => &lower.value + fraction(&index),
        (None, Some(upper)) => &upper.value - fraction(&index),
        (None, None) if index.bit(0) => -fraction(&(index >> 1)),
        (None, None) => fraction(&(index >> 1)),
    };
    if range.holds(&number) { Some(number) } else { range.simplest() }
}
