//! The primitives that have no instruction, and fast paths for the busiest library functions.
//!
//! Each gives the value that the logic defines on every argument, or `None` if that is too large.
//! The tests compare each fast path with its Lisp definition.

use crate::syntax::Packages;
use crate::value::{CONS_BYTES, Integer, MAX_NUMBER_BITS, Rational, Value};
use alloc::{string::String, vec::Vec};
use core::cmp::Ordering;

const MAX_STRING_LENGTH: usize = 1 << 22;
/// Lower than the limit for integers, because reducing a fraction takes quadratic time.
const MAX_FRACTION_BITS: u64 = 1 << 18;

/// Counts the work of one instruction.
pub struct Meter<'a> {
    pub steps: u64,
    /// No fewer steps than the evaluation has left.
    pub fuel: u64,
    pub packages: &'a Packages,
}

/// A function of one argument ignores the second.
type Function = fn(&Value, &Value, &mut Meter) -> Option<Value>;

#[derive(Clone, Copy, Debug)]
pub struct Native(u8);

impl Native {
    pub fn named(name: &str) -> Option<Native> {
        NATIVES.iter().position(|native| native.0 == name).map(|index| Native(index as u8))
    }

    #[inline]
    pub fn function(self) -> Function {
        NATIVES[usize::from(self.0)].1
    }
}

static NATIVES: &[(&str, Function)] = &[
    ("UNARY--", |x, _, meter| meter.made(x.negate())),
    ("UNARY-/", |x, _, meter| {
        if !x.is_rational() {
            meter.arithmetic(x, x)?;
        }
        meter.made(x.reciprocal())
    }),
    ("NUMERATOR", |x, _, meter| match x.as_rational() {
        Some(rational) => meter.made(rational.into_parts().0.into()),
        None => Some(0.into()),
    }),
    ("DENOMINATOR", |x, _, meter| match x.as_rational() {
        Some(rational) => meter.made(Integer::from(rational.into_parts().1).into()),
        None => Some(1.into()),
    }),
    ("COMPLEX", |x, y, meter| {
        let part = |value: &Value| value.as_rational().unwrap_or(Rational::ZERO);
        meter.made(Value::complex(part(x), part(y)))
    }),
    ("REALPART", |x, _, meter| meter.made(x.parts().0.into())),
    ("IMAGPART", |x, _, meter| meter.made(x.parts().1.into())),
    ("CHAR-CODE", |x, _, _| Some(Value::Small(code_of(x).into()))),
    ("CODE-CHAR", |x, _, _| {
        Some(Value::Character(x.as_small().and_then(|code| code.try_into().ok()).unwrap_or(0)))
    }),
    ("COERCE", coerce),
    ("SYMBOL-NAME", |x, _, meter| meter.made(string_of(x.symbol_name().unwrap_or("")))),
    ("SYMBOL-PACKAGE-NAME", |x, _, meter| meter.made(string_of(package_of(x).unwrap_or("")))),
    ("INTERN-IN-PACKAGE-OF-SYMBOL", |name, symbol, meter| {
        match (name.as_string(), package_of(symbol)) {
            (Some(name), Some(package)) => {
                meter.made(meter.packages.intern(package, &text_of(name)))
            }
            _ => Some(Value::Nil),
        }
    }),
    ("PKG-WITNESS", |package, _, meter| {
        let package = package.as_string().filter(|name| !name.is_empty()).unwrap_or(b"ACL2");
        meter.made(meter.packages.intern(&text_of(package), "ACL2-PKG-WITNESS"))
    }),
    ("FLOOR", |x, y, meter| meter.divide(x, y, Value::floor)),
    ("MOD", |x, y, meter| meter.divide(x, y, Value::modulo)),
    ("NONNEGATIVE-INTEGER-QUOTIENT", |x, y, meter| match x.is_natural() && y.is_natural() {
        true => meter.divide(x, y, Value::floor),
        false => Some(0.into()),
    }),
    ("EVENP", |x, _, meter| match x {
        Value::Small(small) => Some((small % 2 == 0).into()),
        _ => Some((meter.divide(x, &2.into(), Value::modulo)? == 0.into()).into()),
    }),
    ("EXPT", expt),
    ("BINARY-LOGAND", |x, y, meter| match (x, y) {
        (Value::Small(left), Value::Small(right)) => Some((left & right).into()),
        _ => meter.made(x.on_integers(y, |left, right| left & right).unwrap_or_default().into()),
    }),
    ("INTEGER-LENGTH", |x, _, meter| {
        let natural = if x.less(&0.into()) { subtract(&(-1).into(), x, meter)? } else { x.clone() };
        Some(Value::Small(if x.is_integer() { natural.bits() as i64 } else { 0 }))
    }),
    ("TRUE-LISTP", |x, _, meter| Some(meter.all(x, |_| true).into())),
    ("INTEGER-LISTP", |x, _, meter| Some(meter.all(x, Value::is_integer).into())),
    ("NAT-LISTP", |x, _, meter| Some(meter.all(x, Value::is_natural).into())),
    ("RATIONAL-LISTP", |x, _, meter| Some(meter.all(x, Value::is_rational).into())),
    ("LEN", |x, _, meter| Some(meter.length(x))),
    ("LENGTH", |x, _, meter| match x.as_string() {
        Some(bytes) => Some(Value::Small(bytes.len() as i64)),
        None => Some(meter.length(x)),
    }),
    ("BINARY-APPEND", |x, y, meter| {
        let items: Vec<&Value> = x.iter().collect();
        Some(meter.prepend(items.into_iter().rev(), y))
    }),
    ("REVAPPEND", |x, y, meter| Some(meter.prepend(x.iter(), y))),
    ("REV", |x, _, meter| Some(meter.prepend(x.iter(), &Value::Nil))),
    ("MEMBER-EQUAL", |x, list, meter| Some(meter.find(list, x, |item| item).clone())),
    ("ASSOC-EQUAL", |x, alist, meter| Some(meter.find(alist, x, Value::car).car().clone())),
    ("LEXORDER", |x, y, meter| Some((meter.compare(x, y) != Ordering::Greater).into())),
    ("<<", |x, y, meter| Some((meter.compare(x, y) == Ordering::Less).into())),
    ("CHAR", |string, index, _| {
        let index = if index.is_natural() { index.as_small() } else { Some(0) };
        let found = || string.as_string()?.get(usize::try_from(index?).ok()?);
        Some(found().map_or(Value::Nil, |&code| Value::Character(code)))
    }),
    ("STRING-APPEND", |x, y, meter| {
        let parts = [x, y].map(|part| part.as_string().unwrap_or_default());
        meter.string(parts.concat())
    }),
];

pub fn add(left: &Value, right: &Value, meter: &mut Meter) -> Option<Value> {
    if !(left.is_integer() && right.is_integer()) {
        meter.arithmetic(left, right)?;
    }
    meter.made(left.add(right))
}

pub fn subtract(left: &Value, right: &Value, meter: &mut Meter) -> Option<Value> {
    match left.on_integers(right, |left, right| left - right) {
        Some(difference) => meter.made(difference.into()),
        None => add(left, &right.negate(), meter),
    }
}

pub fn multiply(left: &Value, right: &Value, meter: &mut Meter) -> Option<Value> {
    meter.arithmetic(left, right)?;
    meter.made(left.multiply(right))
}

pub fn less(left: &Value, right: &Value, meter: &mut Meter) -> bool {
    meter.steps += 1 + (left.bits() + right.bits()) / 256;
    left.less(right)
}

#[inline]
pub fn equal(left: &Value, right: &Value, meter: &mut Meter) -> bool {
    match (left, right) {
        (Value::Cons(_), Value::Cons(_)) => meter.compare(left, right) == Ordering::Equal,
        (Value::String(_) | Value::Number(_), _) => {
            meter.steps += left.atom_bytes() / 256;
            left == right
        }
        _ => left == right,
    }
}

fn expt(base: &Value, exponent: &Value, meter: &mut Meter) -> Option<Value> {
    if base.is_number() && exponent.is_integer() {
        let times = exponent.as_small().map_or(u64::MAX, i64::unsigned_abs);
        let (bits, limit) = match base.is_integer() {
            true => (base.bits().saturating_sub(1), MAX_NUMBER_BITS),
            false if base.bits() <= 2 && base.multiply(base) == Value::Small(-1) => (0, 0),
            false => (base.bits(), 2 * MAX_FRACTION_BITS),
        };
        let bits = Some(bits.saturating_mul(times)).filter(|&bits| bits <= limit)?;
        meter.afford(exponent.bits() + product_steps(bits / 2, bits / 2))?;
    }
    meter.made(base.expt(exponent)?)
}

fn coerce(value: &Value, kind: &Value, meter: &mut Meter) -> Option<Value> {
    if kind.symbol_name() == Some("LIST") && package_of(kind) == Some("COMMON-LISP") {
        let bytes = value.as_string().unwrap_or_default();
        meter.steps += bytes.len() as u64;
        return Some(Value::list(bytes.iter().copied().map(Value::Character)));
    }
    let bytes: Vec<u8> = value.iter().map(code_of).collect();
    meter.steps += bytes.len() as u64 / 4;
    meter.string(bytes)
}

fn code_of(value: &Value) -> u8 {
    match value {
        Value::Character(code) => *code,
        _ => 0,
    }
}

fn package_of(value: &Value) -> Option<&str> {
    match value {
        Value::Nil | Value::T => Some("COMMON-LISP"),
        _ => value.as_symbol().map(|symbol| symbol.package()),
    }
}

fn string_of(text: &str) -> Value {
    Value::string(text.chars().map(|c| c as u8).collect::<Vec<u8>>())
}

fn text_of(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// Long multiplication, until faster methods take over.
fn product_steps(left_bits: u64, right_bits: u64) -> u64 {
    let (shorter, longer) = (left_bits.min(right_bits) / 64, left_bits.max(right_bits) / 64);
    longer * shorter.min(4 * shorter.isqrt()) / 8
}

impl Meter<'_> {
    fn made(&mut self, atom: Value) -> Option<Value> {
        self.steps += atom.atom_bytes().div_ceil(CONS_BYTES);
        Some(atom)
    }

    fn string(&mut self, bytes: Vec<u8>) -> Option<Value> {
        (bytes.len() <= MAX_STRING_LENGTH).then(|| self.made(Value::string(bytes)))?
    }

    /// Charges for a product or a quotient, unless it is too large to attempt.
    fn arithmetic(&mut self, left: &Value, right: &Value) -> Option<()> {
        let bits = left.bits() + right.bits();
        if [left, right].iter().all(|value| value.is_integer() || !value.is_number()) {
            (bits <= MAX_NUMBER_BITS).then_some(())?;
            return self.afford(product_steps(left.bits(), right.bits()));
        }
        (bits <= 2 * MAX_FRACTION_BITS).then_some(())?;
        self.afford(8 + bits / 16 + (left.bits() / 64) * (right.bits() / 64) / 4)
    }

    /// Charges in advance, so that work for which there is no fuel is not begun.
    fn afford(&mut self, steps: u64) -> Option<()> {
        self.steps += steps;
        (self.steps <= self.fuel).then_some(())
    }

    #[inline]
    fn divide(&mut self, x: &Value, y: &Value, by: fn(&Value, &Value) -> Value) -> Option<Value> {
        if let (Value::Small(_), Value::Small(1..)) = (x, y) {
            return Some(by(x, y));
        }
        if x.is_integer() && y.is_integer() {
            self.steps += x.bits() / 64 + 2 * product_steps(x.bits(), y.bits());
        } else {
            self.arithmetic(x, y)?;
        }
        self.made(by(x, y))
    }

    fn compare(&mut self, left: &Value, right: &Value) -> Ordering {
        left.compare_counting(right, &mut self.steps)
    }

    /// Whether `list` is a true list whose elements all pass `test`.
    fn all(&mut self, mut list: &Value, test: impl Fn(&Value) -> bool) -> bool {
        let mut length = 0;
        while let Some((item, rest)) = list.as_cons()
            && test(item)
        {
            (list, length) = (rest, length + 1);
        }
        self.steps += length / 4;
        list.is_nil()
    }

    fn length(&mut self, list: &Value) -> Value {
        let length = list.iter().count() as u64;
        self.steps += length / 4;
        Value::Small(length as i64)
    }

    /// Conses each of `items` in turn onto `tail`.
    fn prepend<'v>(&mut self, items: impl Iterator<Item = &'v Value>, tail: &Value) -> Value {
        items.fold(tail.clone(), |rest, item| {
            self.steps += 1;
            Value::cons(item.clone(), rest)
        })
    }

    /// The first tail of `list` whose head has `wanted` as its `key`.
    fn find<'v>(
        &mut self,
        mut list: &'v Value,
        wanted: &Value,
        key: impl Fn(&Value) -> &Value,
    ) -> &'v Value {
        while let Some((item, rest)) = list.as_cons() {
            self.steps += 1;
            if equal(wanted, key(item), self) {
                return list;
            }
            list = rest;
        }
        &Value::Nil
    }
}
