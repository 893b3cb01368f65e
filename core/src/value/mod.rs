//! The ACL2 universe. Every object has one representation, so `==` is ACL2's `equal`.

mod arithmetic;
mod compare;
mod memory;
mod symbol;

pub use arithmetic::MAX_NUMBER_BITS;
pub use dashu_int::IBig as Integer;
pub use dashu_ratio::RBig as Rational;
pub use memory::CONS_BYTES;
pub use symbol::Symbol;

use alloc::{borrow::Cow, rc::Rc, vec::Vec};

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
    #[inline(always)]
    pub fn cons(car: Value, cdr: Value) -> Value {
        Value::Cons(Rc::new(Cons { car, cdr }))
    }

    pub fn list(items: impl IntoIterator<Item = Value, IntoIter: DoubleEndedIterator>) -> Value {
        Value::list_onto(items, Value::Nil)
    }

    /// `items` followed by `tail`, as by `list*`.
    pub fn list_onto(
        items: impl IntoIterator<Item = Value, IntoIter: DoubleEndedIterator>,
        tail: Value,
    ) -> Value {
        items.into_iter().rfold(tail, |rest, item| Value::cons(item, rest))
    }

    pub fn string(bytes: impl Into<Vec<u8>>) -> Value {
        Value::String(Rc::new(bytes.into()))
    }

    pub fn keyword(name: &str) -> Value {
        Symbol::keyword(name).into()
    }

    #[inline(always)]
    pub fn is_cons(&self) -> bool {
        matches!(self, Value::Cons(_))
    }

    pub fn is_symbol(&self) -> bool {
        matches!(self, Value::Nil | Value::T | Value::Symbol(_))
    }

    #[inline]
    pub fn is_number(&self) -> bool {
        matches!(self, Value::Small(_) | Value::Number(_))
    }

    #[inline]
    pub fn is_rational(&self) -> bool {
        match self {
            Value::Number(number) => matches!(**number, Number::Rational(_)),
            _ => matches!(self, Value::Small(_)),
        }
    }

    #[inline]
    pub fn is_integer(&self) -> bool {
        matches!(self, Value::Small(_)) || self.borrow_integer().is_some()
    }

    pub fn is_natural(&self) -> bool {
        self.is_integer() && !self.less(&Value::Small(0))
    }

    pub fn as_small(&self) -> Option<i64> {
        match self {
            Value::Small(small) => Some(*small),
            _ => None,
        }
    }

    pub fn as_integer(&self) -> Option<Integer> {
        self.borrow_integer().map(Cow::into_owned)
    }

    fn borrow_integer(&self) -> Option<Cow<'_, Integer>> {
        match self {
            Value::Small(small) => Some(Cow::Owned((*small).into())),
            Value::Number(number) => match &**number {
                Number::Rational(rational) if rational.is_int() => {
                    Some(Cow::Borrowed(rational.numerator()))
                }
                _ => None,
            },
            _ => None,
        }
    }

    pub fn as_string(&self) -> Option<&[u8]> {
        match self {
            Value::String(bytes) => Some(bytes),
            _ => None,
        }
    }

    /// The name of any symbol, `nil` and `t` included.
    pub fn symbol_name(&self) -> Option<&str> {
        match self {
            Value::Nil => Some("NIL"),
            Value::T => Some("T"),
            _ => self.as_symbol().map(Symbol::name),
        }
    }

    /// The element at `index`, or `nil` past the end.
    pub fn nth(&self, index: usize) -> &Value {
        self.iter().nth(index).unwrap_or(&Value::Nil)
    }

    #[inline(always)]
    pub fn is_nil(&self) -> bool {
        matches!(self, Value::Nil)
    }

    #[inline(always)]
    pub fn as_cons(&self) -> Option<(&Value, &Value)> {
        match self {
            Value::Cons(cell) => Some((&cell.car, &cell.cdr)),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn car(&self) -> &Value {
        self.as_cons().map_or(&Value::Nil, |cell| cell.0)
    }

    #[inline(always)]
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
        self.borrow_rational().map(Cow::into_owned)
    }

    fn borrow_rational(&self) -> Option<Cow<'_, Rational>> {
        match self {
            Value::Small(small) => Some(Cow::Owned((*small).into())),
            Value::Number(number) => match &**number {
                Number::Rational(rational) => Some(Cow::Borrowed(rational)),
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

impl From<Integer> for Value {
    fn from(integer: Integer) -> Value {
        Rational::from(integer).into()
    }
}

#[cfg(test)]
mod tests;
