//! Seeded choices, and values of every kind with the awkward ones well represented.

use crate::read;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use weir_core::value::Value;

const INTEGERS: &str = "0 0 1 1 -1 2 2 -2 3 -3 4 5 6 7 8 10 16";
const FRACTIONS: &str = "1/2 1/2 -1/2 3/2 -3/2 1/3 2/3 -7/3 5/2 1/4";
const COMPLEX: &str = "#c(0 1) #c(0 -1) #c(1 1) #c(1 -1) #c(-1 2) #c(1/2 3/2) #c(2 -1/3)";
const LARGE: &str = "255 256 2147483647 2147483648 -2147483648 -2147483649 9223372036854775807
    9223372036854775808 -9223372036854775808 -9223372036854775809 18446744073709551617/2";
const SYMBOLS: &str = "nil nil nil t t a b :a :header quote list string acl2::a ||";
const CHARACTERS: &str = r"#\a #\b #\A #\z #\0 #\9 #\Space #\Newline";
const STRINGS: &str = r#""" "a" "b" "ab" "A" "NIL" "KEYWORD" "ACL2""#;
const STRUCTURES: &str = "((1 . 1) . 0) ((1 . 2) . 3) ((2 . 1) (1 . 1) . 0) ((a . 1) (b . 2))
    ((1 . a)) (1 2 3) (0) (nil) (nil . t) (1 . 0)";

/// What a value is likely to be. No argument is ever sure to be of the sort that is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Any,
    Truth,
    Integer,
    Number,
    List,
    Character,
    String,
    Symbol,
}

pub struct Random {
    source: Xoshiro256PlusPlus,
    pools: Vec<Vec<Value>>,
    /// Members of the types under test, and their parts.
    pub members: Vec<Value>,
}

impl Random {
    pub fn new(seed: u64) -> Random {
        let pools = [INTEGERS, FRACTIONS, COMPLEX, LARGE, SYMBOLS, CHARACTERS, STRINGS, STRUCTURES];
        let source = Xoshiro256PlusPlus::seed_from_u64(seed);
        Random { source, pools: pools.map(read).into(), members: Vec::new() }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.source.next_u64() % bound as u64) as usize
    }

    pub fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    pub fn sort(&mut self) -> Sort {
        use Sort::*;
        *self.pick(&[Integer, Integer, Number, Number, List, List, List, Character, String, Symbol])
    }

    pub fn value(&mut self, sort: Sort) -> Value {
        let pool = match sort {
            Sort::Any | Sort::List if !self.members.is_empty() && self.percent(70) => {
                let index = self.below(self.members.len());
                let member = self.members[index].clone();
                return if self.percent(25) { self.mutated(&member) } else { member };
            }
            Sort::Any => {
                let sort = self.sort();
                return self.value(sort);
            }
            Sort::Truth => return self.percent(50).into(),
            Sort::List if self.percent(85) => return self.list(),
            Sort::Integer | Sort::Number if self.percent(3) => 3,
            Sort::Integer => 0,
            Sort::Number => *self.pick(&[0, 0, 0, 1, 1, 2]),
            Sort::Symbol => 4,
            Sort::Character => 5,
            Sort::String => 6,
            Sort::List => 7,
        };
        let index = self.below(self.pools[pool].len());
        self.pools[pool][index].clone()
    }

    /// `value` with one part replaced.
    fn mutated(&mut self, value: &Value) -> Value {
        match (value.as_cons(), self.below(5)) {
            (Some((car, cdr)), 0 | 1) => Value::cons(self.mutated(car), cdr.clone()),
            (Some((car, cdr)), 2 | 3) => Value::cons(car.clone(), self.mutated(cdr)),
            _ => self.value(Sort::Any),
        }
    }

    fn list(&mut self) -> Value {
        let sort = if self.percent(30) { Sort::Any } else { self.sort() };
        let length = if sort == Sort::List { self.below(3) } else { self.below(4) };
        let items: Vec<Value> = (0..length).map(|_| self.value(sort)).collect();
        let tail = if self.percent(15) { self.value(Sort::Any) } else { Value::Nil };
        Value::list_onto(items, tail)
    }

    /// Values that are often of one sort, and sometimes equal.
    pub fn values(&mut self, count: usize) -> Vec<Value> {
        let (sort, mut values) = (self.sort(), Vec::<Value>::new());
        for _ in 0..count {
            values.push(match self.below(10) {
                0 if !values.is_empty() => self.pick(&values).clone(),
                0..5 => self.value(sort),
                _ => self.value(Sort::Any),
            });
        }
        values
    }
}
