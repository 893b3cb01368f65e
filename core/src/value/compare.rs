//! Equality, ACL2's total order `lexorder`, and hashing.

use super::{Number, Rational, Value};
use crate::collections::{mix, mix_bytes};
use alloc::{rc::Rc, vec::Vec};
use core::cmp::Ordering;

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other) == Ordering::Equal
    }
}

impl Eq for Value {}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Self) -> Ordering {
        let (mut pair, mut pending) = ((self, other), Vec::new());
        loop {
            match pair {
                (Value::Cons(left), Value::Cons(right)) if Rc::ptr_eq(left, right) => {}
                (Value::Cons(left), Value::Cons(right)) => {
                    pending.push((&left.cdr, &right.cdr));
                    pair = (&left.car, &right.car);
                    continue;
                }
                (Value::Small(left), Value::Small(right)) if left == right => {}
                (left, right) => match left.rank().cmp(&right.rank()) {
                    Ordering::Equal => {}
                    unequal => return unequal,
                },
            }
            match pending.pop() {
                Some(next) => pair = next,
                None => return Ordering::Equal,
            }
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank<'a> {
    Rational(Rational),
    Complex(&'a Rational, &'a Rational),
    Character(u8),
    String(&'a [u8]),
    Symbol(&'a str, &'a str),
    Cons,
}

impl Value {
    fn rank(&self) -> Rank<'_> {
        match self {
            Value::Small(small) => Rank::Rational((*small).into()),
            Value::Number(number) => match &**number {
                Number::Rational(rational) => Rank::Rational(rational.clone()),
                Number::Complex(real, imaginary) => Rank::Complex(real, imaginary),
            },
            Value::Character(code) => Rank::Character(*code),
            Value::String(bytes) => Rank::String(bytes),
            Value::Nil => Rank::Symbol("NIL", "COMMON-LISP"),
            Value::T => Rank::Symbol("T", "COMMON-LISP"),
            Value::Symbol(symbol) => Rank::Symbol(symbol.name(), symbol.package()),
            Value::Cons(_) => Rank::Cons,
        }
    }

    /// A hash of the first few hundred cells, the same on every platform.
    pub fn digest(&self) -> u64 {
        let (mut hash, mut pending) = (0, Vec::new());
        let mut value = self;
        for _ in 0..256 {
            hash = match value {
                Value::Nil => mix(hash, 1),
                Value::T => mix(hash, 2),
                Value::Small(small) => mix(mix(hash, 3), *small as u64),
                Value::Number(_) => mix(hash, 4),
                Value::Character(code) => mix(mix(hash, 5), (*code).into()),
                Value::String(bytes) => mix_bytes(mix(hash, 6), bytes),
                Value::Symbol(symbol) => mix(hash, symbol.digest()),
                Value::Cons(cell) => {
                    pending.extend([&cell.cdr, &cell.car]);
                    mix(hash, 7)
                }
            };
            let Some(next) = pending.pop() else { break };
            value = next;
        }
        hash
    }
}

impl core::hash::Hash for Value {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.digest());
    }
}
