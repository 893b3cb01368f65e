//! Equality, ACL2's total order `lexorder`, and hashing.

use super::{Cons, Number, Rational, Value};
use crate::collections::{mix, mix_bytes};
use alloc::{collections::BTreeSet, rc::Rc, vec::Vec};
use core::cmp::Ordering;

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Value::Small(left), Value::Small(right)) => left == right,
            (Value::Nil, Value::Nil) | (Value::T, Value::T) => true,
            (Value::Symbol(left), Value::Symbol(right)) => left == right,
            (Value::Cons(_), Value::Cons(_)) => self.cmp(other) == Ordering::Equal,
            (Value::Character(left), Value::Character(right)) => left == right,
            (Value::String(left), Value::String(right)) => left == right,
            (Value::Number(left), Value::Number(right)) => left == right,
            _ => false,
        }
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
        self.compare_counting(other, &mut 0)
    }
}

/// Comparisons shorter than this keep no record of what they have seen.
const CELLS_BEFORE_REMEMBERING: u64 = 4096;

impl Value {
    /// `lexorder`, adding the number of cells that it visits to `work`.
    ///
    /// A hundred cells can spell a tree of 2^100 leaves. A pair of cells that is met again was
    /// equal the first time, or the walk would have ended, so a long walk skips such pairs.
    pub fn compare_counting(&self, other: &Value, work: &mut u64) -> Ordering {
        let (mut pair, mut pending) = ((self, other), Vec::new());
        let (start, mut seen) = (*work, BTreeSet::new());
        loop {
            let order = match pair {
                (Value::Cons(left), Value::Cons(right)) => {
                    *work += 1;
                    let remembering = *work - start > CELLS_BEFORE_REMEMBERING;
                    if Rc::ptr_eq(left, right) || (remembering && revisits(&mut seen, left, right))
                    {
                        Ordering::Equal
                    } else if left.car.is_cons() && right.car.is_cons() {
                        pending.push((&left.cdr, &right.cdr));
                        pair = (&left.car, &right.car);
                        continue;
                    } else {
                        match left.car.compare_atoms(&right.car) {
                            Ordering::Equal => pair = (&left.cdr, &right.cdr),
                            unequal => return unequal,
                        }
                        continue;
                    }
                }
                (left, right) => left.compare_atoms(right),
            };
            match pending.pop() {
                Some(next) if order == Ordering::Equal => pair = next,
                _ => return order,
            }
        }
    }

    /// The order of two values that are not both conses.
    #[inline]
    fn compare_atoms(&self, other: &Value) -> Ordering {
        match (self, other) {
            (Value::Small(left), Value::Small(right)) => left.cmp(right),
            (Value::Nil, Value::Nil) => Ordering::Equal,
            (Value::Symbol(left), Value::Symbol(right)) if left == right => Ordering::Equal,
            _ => match self.rank().cmp(&other.rank()) {
                Ordering::Equal if self.is_number() => self.compare_numbers(other),
                order => order,
            },
        }
    }

    fn rank(&self) -> Rank<'_> {
        match self {
            Value::Small(_) | Value::Number(_) if self.is_rational() => Rank::Rational,
            Value::Small(_) | Value::Number(_) => Rank::Complex,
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
                Value::Number(number) => match &**number {
                    Number::Rational(rational) => mix_rational(hash, rational),
                    Number::Complex(real, imaginary) => {
                        mix_rational(mix_rational(hash, real), imaginary)
                    }
                },
                Value::Character(code) => mix(mix(hash, 5), (*code).into()),
                Value::String(bytes) => mix_bytes(mix(hash, 6), bytes),
                Value::Symbol(symbol) => mix(hash, symbol.digest()),
                Value::Cons(cell) => {
                    pending.push(&cell.cdr);
                    (hash, value) = (mix(hash, 7), &cell.car);
                    continue;
                }
            };
            let Some(next) = pending.pop() else { break };
            value = next;
        }
        hash
    }
}

type Seen = BTreeSet<(*const Cons, *const Cons)>;

fn revisits(seen: &mut Seen, left: &Rc<Cons>, right: &Rc<Cons>) -> bool {
    (Rc::strong_count(left) > 1 || Rc::strong_count(right) > 1)
        && !seen.insert((Rc::as_ptr(left), Rc::as_ptr(right)))
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank<'a> {
    Rational,
    Complex,
    Character(u8),
    String(&'a [u8]),
    Symbol(&'a str, &'a str),
    Cons,
}

/// Uses residues, since the words of a big number differ in width between platforms.
fn mix_rational(hash: u64, rational: &Rational) -> u64 {
    const PRIME: u32 = 4_294_967_291;
    let numerator: i64 = rational.numerator() % i64::from(PRIME);
    let denominator: u32 = rational.denominator() % PRIME;
    mix(mix(mix(hash, 4), numerator as u64), denominator.into())
}

impl core::hash::Hash for Value {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.digest());
    }
}
