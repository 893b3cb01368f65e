//! Sets of the primitive types, which partition the ACL2 universe.

use super::{Term, known::*};
use crate::value::{Number, Rational, Value};
use alloc::vec::Vec;
use core::ops::{BitAnd, BitOr, Not};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeSet(u16);

impl TypeSet {
    pub const EMPTY: Self = Self(0);
    pub const ZERO: Self = Self(1);
    pub const ONE: Self = Self(1 << 1);
    pub const ABOVE_ONE: Self = Self(1 << 2);
    pub const POSITIVE_RATIO: Self = Self(1 << 3);
    pub const NEGATIVE_INTEGER: Self = Self(1 << 4);
    pub const NEGATIVE_RATIO: Self = Self(1 << 5);
    pub const COMPLEX: Self = Self(1 << 6);
    pub const NIL: Self = Self(1 << 7);
    pub const T: Self = Self(1 << 8);
    pub const OTHER_SYMBOL: Self = Self(1 << 9);
    pub const PROPER_CONS: Self = Self(1 << 10);
    pub const IMPROPER_CONS: Self = Self(1 << 11);
    pub const STRING: Self = Self(1 << 12);
    pub const CHARACTER: Self = Self(1 << 13);
    /// The universe is not closed: there may be atoms of no known kind.
    pub const OTHER: Self = Self(1 << 14);
    pub const ALL: Self = Self((1 << 15) - 1);

    pub const POSITIVE_INTEGER: Self = Self::ONE.or(Self::ABOVE_ONE);
    pub const NATURAL: Self = Self::ZERO.or(Self::POSITIVE_INTEGER);
    pub const INTEGER: Self = Self::NATURAL.or(Self::NEGATIVE_INTEGER);
    pub const POSITIVE: Self = Self::POSITIVE_INTEGER.or(Self::POSITIVE_RATIO);
    pub const NEGATIVE: Self = Self::NEGATIVE_INTEGER.or(Self::NEGATIVE_RATIO);
    pub const RATIONAL: Self = Self::ZERO.or(Self::POSITIVE).or(Self::NEGATIVE);
    pub const NUMBER: Self = Self::RATIONAL.or(Self::COMPLEX);
    pub const BOOLEAN: Self = Self::NIL.or(Self::T);
    pub const SYMBOL: Self = Self::BOOLEAN.or(Self::OTHER_SYMBOL);
    pub const CONS: Self = Self::PROPER_CONS.or(Self::IMPROPER_CONS);
    pub const ATOM: Self = Self::ALL.without(Self::CONS);
    pub const TRUE_LIST: Self = Self::PROPER_CONS.or(Self::NIL);

    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn within(self, other: Self) -> bool {
        (self & !other).is_empty()
    }

    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    /// The primitive types in the set.
    pub fn members(self) -> impl Iterator<Item = Self> {
        (0..15).map(|bit| Self(1 << bit)).filter(move |member| member.within(self))
    }

    pub fn of(value: &Value) -> Self {
        match value {
            Value::Nil => Self::NIL,
            Value::T => Self::T,
            Value::Small(0) => Self::ZERO,
            Value::Small(1) => Self::ONE,
            Value::Small(2..) => Self::ABOVE_ONE,
            Value::Small(_) => Self::NEGATIVE_INTEGER,
            Value::Number(number) => match &**number {
                Number::Complex(..) => Self::COMPLEX,
                Number::Rational(number) => match (number.is_int(), *number > Rational::ZERO) {
                    (true, true) => Self::ABOVE_ONE,
                    (true, false) => Self::NEGATIVE_INTEGER,
                    (false, true) => Self::POSITIVE_RATIO,
                    (false, false) => Self::NEGATIVE_RATIO,
                },
            },
            Value::Character(_) => Self::CHARACTER,
            Value::String(_) => Self::STRING,
            Value::Symbol(_) => Self::OTHER_SYMBOL,
            Value::Cons(_) if value.is_true_list() => Self::PROPER_CONS,
            Value::Cons(_) => Self::IMPROPER_CONS,
        }
    }

    /// The set's one value, if it has just one.
    pub fn only_value(self) -> Option<Value> {
        match self {
            Self::NIL => Some(Value::Nil),
            Self::T => Some(Value::T),
            Self::ZERO => Some(Value::Small(0)),
            Self::ONE => Some(Value::Small(1)),
            _ => None,
        }
    }

    /// Whether the values in the set count as true, if they agree.
    pub fn truth(self) -> Option<bool> {
        if self == Self::NIL { Some(false) } else { (!self.meets(Self::NIL)).then_some(true) }
    }

    /// A formula that holds just when the value of `term` is in the set.
    pub fn formula(self, term: &Term) -> Term {
        if self.meets(Self::OTHER) {
            return Term::and((!self).disjuncts(term).iter().map(Term::negated));
        }
        Term::or(self.disjuncts(term))
    }

    fn disjuncts(self, term: &Term) -> Vec<Term> {
        let test = |function| Term::call(function, [term.clone()]);
        let is = |value: Value| Term::equal(term.clone(), Term::constant(value));
        let above = |bound: i64| Term::call(LESS, [Term::constant(bound), term.clone()]);
        let negative = || Term::call(LESS, [term.clone(), Term::constant(0)]);
        let integer = |bound: Term| Term::and([test(INTEGERP), bound]);
        let rational = |bound: Term| Term::and([test(RATIONALP), bound]);
        let ratio = |bound: Term| Term::and([test(RATIONALP), test(INTEGERP).negated(), bound]);
        let named: [(Self, &dyn Fn() -> Term); 26] = [
            (Self::NUMBER, &|| test(ACL2_NUMBERP)),
            (Self::RATIONAL, &|| test(RATIONALP)),
            (Self::INTEGER, &|| test(INTEGERP)),
            (Self::POSITIVE | Self::ZERO, &|| rational(negative().negated())),
            (Self::POSITIVE, &|| rational(above(0))),
            (Self::NEGATIVE, &|| rational(negative())),
            (Self::NATURAL, &|| integer(negative().negated())),
            (Self::POSITIVE_INTEGER, &|| integer(above(0))),
            (Self::ABOVE_ONE, &|| integer(above(1))),
            (Self::NEGATIVE_INTEGER, &|| integer(negative())),
            (Self::POSITIVE_RATIO, &|| ratio(above(0))),
            (Self::NEGATIVE_RATIO, &|| ratio(negative())),
            (Self::ZERO, &|| is(0.into())),
            (Self::ONE, &|| is(1.into())),
            (Self::COMPLEX, &|| test(COMPLEX_RATIONALP)),
            (Self::SYMBOL, &|| test(SYMBOLP)),
            (Self::BOOLEAN, &|| test(BOOLEANP)),
            (Self::OTHER_SYMBOL, &|| Term::and([test(SYMBOLP), test(BOOLEANP).negated()])),
            (Self::CONS, &|| test(CONSP)),
            (Self::TRUE_LIST, &|| test(TRUE_LISTP)),
            (Self::PROPER_CONS, &|| Term::and([test(CONSP), test(TRUE_LISTP)])),
            (Self::IMPROPER_CONS, &|| Term::and([test(CONSP), test(TRUE_LISTP).negated()])),
            (Self::NIL, &|| Term::call(NOT, [term.clone()])),
            (Self::T, &|| is(Value::T)),
            (Self::STRING, &|| test(STRINGP)),
            (Self::CHARACTER, &|| test(CHARACTERP)),
        ];
        let (mut left, mut found) = (self, Vec::new());
        for (set, formula) in named {
            if set.within(self) && set.meets(left) {
                found.push(formula());
                left = left & !set;
            }
        }
        found
    }
}

impl BitOr for TypeSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        self.or(other)
    }
}

impl BitAnd for TypeSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Not for TypeSet {
    type Output = Self;
    fn not(self) -> Self {
        Self(!self.0 & Self::ALL.0)
    }
}
