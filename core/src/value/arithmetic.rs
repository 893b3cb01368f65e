//! Exact arithmetic with the logic's completions: what is not a number counts as zero.

use super::{Integer, Number, Rational, Value};
use alloc::rc::Rc;
use core::cmp::Ordering;
use dashu_int::ops::BitTest;

/// The size of the largest number that evaluation makes: about 1.26 million digits.
pub const MAX_NUMBER_BITS: u64 = 1 << 22;

impl Value {
    pub fn complex(real: Rational, imaginary: Rational) -> Value {
        if imaginary.is_zero() {
            real.into()
        } else {
            Value::Number(Rc::new(Number::Complex(real, imaginary)))
        }
    }

    /// The real and the imaginary part.
    pub fn parts(&self) -> (Rational, Rational) {
        match self {
            Value::Small(small) => ((*small).into(), Rational::ZERO),
            Value::Number(number) => match &**number {
                Number::Rational(rational) => (rational.clone(), Rational::ZERO),
                Number::Complex(real, imaginary) => (real.clone(), imaginary.clone()),
            },
            _ => (Rational::ZERO, Rational::ZERO),
        }
    }

    /// How many bits the number takes to write down.
    pub fn bits(&self) -> u64 {
        let bits = |part: &Rational| {
            (part.numerator().bit_len() + part.denominator().bit_len() - 1) as u64
        };
        match self {
            Value::Small(small) => (64 - small.unsigned_abs().leading_zeros()).into(),
            Value::Number(number) => match &**number {
                Number::Rational(rational) => bits(rational),
                Number::Complex(real, imaginary) => bits(real) + bits(imaginary),
            },
            _ => 0,
        }
    }

    #[inline]
    pub fn add(&self, other: &Value) -> Value {
        match (self, other) {
            (Value::Small(left), Value::Small(right)) => match left.checked_add(*right) {
                Some(sum) => Value::Small(sum),
                None => self.add_slowly(other),
            },
            _ => self.add_slowly(other),
        }
    }

    fn add_slowly(&self, other: &Value) -> Value {
        if let Some(sum) = self.on_integers(other, |left, right| left + right) {
            return sum.into();
        }
        if let Some(sum) = self.on_rationals(other, |left, right| left + right) {
            return sum.into();
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Value::complex(a + c, if b.is_zero() { d } else { b + d })
    }

    #[inline]
    pub fn multiply(&self, other: &Value) -> Value {
        match (self, other) {
            (Value::Small(left), Value::Small(right)) => match left.checked_mul(*right) {
                Some(product) => Value::Small(product),
                None => self.multiply_slowly(other),
            },
            _ => self.multiply_slowly(other),
        }
    }

    fn multiply_slowly(&self, other: &Value) -> Value {
        if let Some(product) = self.on_integers(other, |left, right| left * right) {
            return product.into();
        }
        if let Some(product) = self.on_rationals(other, |left, right| left * right) {
            return product.into();
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Value::complex(&a * &c - &b * &d, a * d + b * c)
    }

    pub fn negate(&self) -> Value {
        match self {
            Value::Small(small) if *small != i64::MIN => Value::Small(-small),
            _ => {
                let (real, imaginary) = self.parts();
                Value::complex(-real, -imaginary)
            }
        }
    }

    /// The reciprocal of zero is zero.
    pub fn reciprocal(&self) -> Value {
        match self.parts() {
            (real, imaginary) if !imaginary.is_zero() => {
                let norm = real.sqr() + imaginary.sqr();
                Value::complex(real / &norm, -imaginary / norm)
            }
            (real, _) if real.is_zero() => Value::Small(0),
            (real, _) => (Rational::ONE / real).into(),
        }
    }

    /// ACL2's `<`, which orders complex numbers by real part and then by imaginary part.
    #[inline]
    pub fn less(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Small(left), Value::Small(right)) => left < right,
            _ => self.compare_numbers(other) == Ordering::Less,
        }
    }

    pub(super) fn compare_numbers(&self, other: &Value) -> Ordering {
        let order = self.on_rationals(other, Rational::cmp);
        order.unwrap_or_else(|| self.parts().cmp(&other.parts()))
    }

    fn on_rationals<T>(
        &self,
        other: &Value,
        operation: impl FnOnce(&Rational, &Rational) -> T,
    ) -> Option<T> {
        Some(operation(&*self.borrow_rational()?, &*other.borrow_rational()?))
    }

    /// Applies `operation` without copying a big operand, if both are integers.
    pub fn on_integers<T>(
        &self,
        other: &Value,
        operation: impl FnOnce(&Integer, &Integer) -> T,
    ) -> Option<T> {
        Some(operation(&*self.borrow_integer()?, &*other.borrow_integer()?))
    }

    /// `(floor self divisor)`: zero when the quotient is not rational.
    pub fn floor(&self, divisor: &Value) -> Value {
        match (self, divisor) {
            (_, Value::Small(0)) => Value::Small(0),
            (Value::Small(left), Value::Small(right)) if *right > 0 => {
                Value::Small(left.div_euclid(*right))
            }
            _ => match self.on_integers(divisor, floor_of_integers) {
                Some(quotient) => quotient.into(),
                None => {
                    let quotient = self.multiply(&divisor.reciprocal()).as_rational();
                    quotient.map_or(Value::Small(0), |quotient| quotient.floor().into())
                }
            },
        }
    }

    /// `(mod self divisor)`.
    pub fn modulo(&self, divisor: &Value) -> Value {
        match (self, divisor) {
            (Value::Small(left), Value::Small(right)) if *right > 0 => {
                Value::Small(left.rem_euclid(*right))
            }
            _ => self.add(&self.floor(divisor).multiply(divisor).negate()),
        }
    }

    /// `(expt self exponent)`, unless it would exceed `MAX_NUMBER_BITS`.
    pub fn expt(&self, exponent: &Value) -> Option<Value> {
        let Some(exponent) = exponent.as_integer().filter(|exponent| !exponent.is_zero()) else {
            return Some(Value::Small(1));
        };
        let mut square = if exponent < Integer::ZERO { self.reciprocal() } else { self.clone() };
        let (_, magnitude) = exponent.into_parts();
        let mut power = Value::Small(1);
        for bit in 0..magnitude.bit_len() {
            if bit > 0 {
                square = square.bounded_product(&square)?;
            }
            if magnitude.bit(bit) {
                power = power.bounded_product(&square)?;
            }
        }
        Some(power)
    }

    fn bounded_product(&self, other: &Value) -> Option<Value> {
        (self.bits() + other.bits() <= MAX_NUMBER_BITS).then(|| self.multiply(other))
    }
}

fn floor_of_integers(dividend: &Integer, divisor: &Integer) -> Integer {
    let (quotient, remainder) = dashu_int::ops::DivRem::div_rem(dividend, divisor);
    let rounded_up = !remainder.is_zero() && remainder.sign() != divisor.sign();
    if rounded_up { quotient - Integer::ONE } else { quotient }
}
