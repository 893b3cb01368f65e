//! The ACL2 universe. Every object has one representation, so `==` is ACL2's `equal`.

mod compare;
mod symbol;

pub use dashu_int::IBig as Integer;
pub use dashu_ratio::RBig as Rational;
pub use symbol::Symbol;

use alloc::{rc::Rc, vec::Vec};

#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Nil,
    T,
    Small(i64),
    Number(Rc<Number>),
    Character(u8),
    String(Rc<Vec<u8>>),
    Symbol(Symbol),
    Cons(Rc<Cons>),
}

/// A number that does not fit `Value::Small`.
#[derive(Debug, PartialEq, Eq)]
pub enum Number {
    Rational(Rational),
    /// The imaginary part is not zero.
    Complex(Rational, Rational),
}

#[derive(Debug)]
pub struct Cons {
    pub car: Value,
    pub cdr: Value,
}

impl Value {
    pub fn cons(car: Value, cdr: Value) -> Value {
        Value::Cons(Rc::new(Cons { car, cdr }))
    }

    pub fn list(items: impl IntoIterator<Item = Value, IntoIter: DoubleEndedIterator>) -> Value {
        items.into_iter().rfold(Value::Nil, |rest, item| Value::cons(item, rest))
    }

    pub fn is_nil(&self) -> bool {
        matches!(self, Value::Nil)
    }

    pub fn as_cons(&self) -> Option<(&Value, &Value)> {
        match self {
            Value::Cons(cell) => Some((&cell.car, &cell.cdr)),
            _ => None,
        }
    }

    pub fn car(&self) -> &Value {
        self.as_cons().map_or(&Value::Nil, |cell| cell.0)
    }

    pub fn cdr(&self) -> &Value {
        self.as_cons().map_or(&Value::Nil, |cell| cell.1)
    }

    /// The symbol, unless it is `nil` or `t`.
    pub fn as_symbol(&self) -> Option<&Symbol> {
        match self {
            Value::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub fn as_rational(&self) -> Option<Rational> {
        match self {
            Value::Small(small) => Some((*small).into()),
            Value::Number(number) => match &**number {
                Number::Rational(rational) => Some(rational.clone()),
                Number::Complex(..) => None,
            },
            _ => None,
        }
    }

    /// The elements of a list, ignoring its final `cdr`.
    pub fn iter(&self) -> impl Iterator<Item = &Value> {
        let mut rest = self;
        core::iter::from_fn(move || {
            let (car, cdr) = rest.as_cons()?;
            rest = cdr;
            Some(car)
        })
    }

    pub fn is_true_list(&self) -> bool {
        let mut rest = self;
        while let Some((_, cdr)) = rest.as_cons() {
            rest = cdr;
        }
        rest.is_nil()
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        if truth { Value::T } else { Value::Nil }
    }
}

impl From<i64> for Value {
    fn from(small: i64) -> Value {
        Value::Small(small)
    }
}

impl From<Symbol> for Value {
    fn from(symbol: Symbol) -> Value {
        Value::Symbol(symbol)
    }
}

impl From<Rational> for Value {
    fn from(rational: Rational) -> Value {
        match i64::try_from(rational.numerator()) {
            Ok(small) if rational.denominator().is_one() => Value::Small(small),
            _ => Value::Number(Rc::new(Number::Rational(rational))),
        }
    }
}
