//! Arithmetic on sets of types.

use crate::term::TypeSet;
use crate::value::Value;

const RATIO: TypeSet = TypeSet::POSITIVE_RATIO.or(TypeSet::NEGATIVE_RATIO);

/// Bounds in quarters, so that an odd end can stand for a strict bound.
#[derive(Clone, Copy)]
pub struct Interval {
    low: i32,
    high: i32,
}

const FAR: i32 = 1 << 20;
const NEAR: i64 = 1000;

impl Interval {
    /// The least interval that holds what arithmetic makes of any value in `types`.
    pub fn of(types: TypeSet) -> Interval {
        let types = as_number(types);
        let ends = [
            (TypeSet::NEGATIVE_INTEGER, -FAR, -4),
            (TypeSet::NEGATIVE_RATIO, -FAR, -1),
            (TypeSet::ZERO, 0, 0),
            (TypeSet::POSITIVE_RATIO, 1, FAR),
            (TypeSet::ONE, 4, 4),
            (TypeSet::ABOVE_ONE, 8, FAR),
            (TypeSet::COMPLEX, -FAR, FAR),
        ];
        let met = ends.into_iter().filter(|end| end.0.meets(types));
        met.fold(Interval { low: FAR, high: -FAR }, |hull, (_, low, high)| Interval {
            low: hull.low.min(low),
            high: hull.high.max(high),
        })
    }

    /// Tighter than the interval of its type.
    pub fn around(value: &Value) -> Option<Interval> {
        let floor = value.is_rational().then(|| value.floor(&Value::Small(1)))?.as_small()?;
        let low = (-NEAR..NEAR).contains(&floor).then(|| floor as i32 * 4)?;
        let slack = i32::from(!value.is_integer());
        Some(Interval { low: low + slack, high: low + 3 * slack })
    }

    /// Whether `<` can have the value `truth` on members of the two.
    pub fn allows_less(self, right: Interval, truth: bool) -> bool {
        if truth { self.low < right.high } else { self.high >= right.low }
    }

    fn types_within(self, types: TypeSet) -> TypeSet {
        filter(types, |member| {
            let member = Interval::of(member);
            member.low <= self.high && self.low <= member.high
        })
    }
}

pub fn filter(types: TypeSet, keep: impl Fn(TypeSet) -> bool) -> TypeSet {
    image(types, |member| if keep(member) { member } else { TypeSet::EMPTY })
}

fn image(types: TypeSet, of: impl Fn(TypeSet) -> TypeSet) -> TypeSet {
    types.members().fold(TypeSet::EMPTY, |all, member| all | of(member))
}

/// Arithmetic takes whatever is not a number for zero.
pub fn as_number(types: TypeSet) -> TypeSet {
    if types.within(TypeSet::NUMBER) { types } else { types & TypeSet::NUMBER | TypeSet::ZERO }
}

/// `exact` is the interval of the left operand if that is a constant.
pub fn sum(left: TypeSet, exact: Option<Interval>, right: TypeSet) -> TypeSet {
    let kinds = [TypeSet::INTEGER, RATIO, TypeSet::COMPLEX];
    let mut result = TypeSet::EMPTY;
    for left in kinds.map(|kind| kind & as_number(left)) {
        for right in kinds.map(|kind| kind & as_number(right)) {
            if left.is_empty() || right.is_empty() {
                continue;
            }
            let kind = match (left.meets(RATIO), right.meets(RATIO)) {
                _ if left & right == TypeSet::COMPLEX => TypeSet::NUMBER,
                _ if (left | right).meets(TypeSet::COMPLEX) => TypeSet::COMPLEX,
                (true, true) => TypeSet::RATIONAL,
                (false, false) => TypeSet::INTEGER,
                _ => RATIO,
            };
            let (left, right) = (exact.unwrap_or(Interval::of(left)), Interval::of(right));
            let low = if left.low.min(right.low) == -FAR { -FAR } else { left.low + right.low };
            let high = if left.high.max(right.high) == FAR { FAR } else { left.high + right.high };
            result = result | Interval { low, high }.types_within(kind);
        }
    }
    result
}

pub fn product(left: TypeSet, right: TypeSet) -> TypeSet {
    image(as_number(left), |left| {
        image(as_number(right), |right| match (left, right) {
            (TypeSet::ZERO, _) | (_, TypeSet::ZERO) => TypeSet::ZERO,
            (TypeSet::ONE, other) | (other, TypeSet::ONE) => other,
            (TypeSet::COMPLEX, TypeSet::COMPLEX) => TypeSet::NUMBER & !TypeSet::ZERO,
            (TypeSet::COMPLEX, _) | (_, TypeSet::COMPLEX) => TypeSet::COMPLEX,
            (TypeSet::ABOVE_ONE, TypeSet::ABOVE_ONE) => TypeSet::ABOVE_ONE,
            _ => {
                let agree = left.meets(TypeSet::POSITIVE) == right.meets(TypeSet::POSITIVE);
                let sign = if agree { TypeSet::POSITIVE } else { TypeSet::NEGATIVE };
                if (left | right).meets(RATIO) { sign } else { sign & TypeSet::INTEGER }
            }
        })
    })
}

pub fn square(types: TypeSet) -> TypeSet {
    image(as_number(types), |member| product(member, member))
}

pub fn negation(types: TypeSet) -> TypeSet {
    image(as_number(types), |member| match member {
        TypeSet::ONE | TypeSet::ABOVE_ONE => TypeSet::NEGATIVE_INTEGER,
        TypeSet::NEGATIVE_INTEGER => TypeSet::POSITIVE_INTEGER,
        TypeSet::POSITIVE_RATIO => TypeSet::NEGATIVE_RATIO,
        TypeSet::NEGATIVE_RATIO => TypeSet::POSITIVE_RATIO,
        _ => member,
    })
}

pub fn reciprocal(types: TypeSet) -> TypeSet {
    image(as_number(types), |member| match member {
        TypeSet::ABOVE_ONE => TypeSet::POSITIVE_RATIO,
        TypeSet::POSITIVE_RATIO => TypeSet::POSITIVE_RATIO | TypeSet::ABOVE_ONE,
        TypeSet::NEGATIVE_INTEGER | TypeSet::NEGATIVE_RATIO => TypeSet::NEGATIVE,
        _ => member,
    })
}

pub fn numerator(types: TypeSet) -> TypeSet {
    image(as_number(types), |member| match member {
        TypeSet::POSITIVE_RATIO => TypeSet::POSITIVE_INTEGER,
        TypeSet::NEGATIVE_RATIO => TypeSet::NEGATIVE_INTEGER,
        TypeSet::COMPLEX => TypeSet::ZERO,
        _ => member,
    })
}

pub fn denominator(types: TypeSet) -> TypeSet {
    image(types, |member| if member.meets(RATIO) { TypeSet::ABOVE_ONE } else { TypeSet::ONE })
}

pub fn real_part(types: TypeSet) -> TypeSet {
    if types.meets(TypeSet::COMPLEX) { TypeSet::RATIONAL } else { as_number(types) }
}

pub fn imaginary_part(types: TypeSet) -> TypeSet {
    let nonzero = TypeSet::POSITIVE | TypeSet::NEGATIVE;
    image(types, |member| if member == TypeSet::COMPLEX { nonzero } else { TypeSet::ZERO })
}

pub fn complex(real: TypeSet, imaginary: TypeSet) -> TypeSet {
    let rational = |member: TypeSet| member.within(TypeSet::RATIONAL);
    image(imaginary, |member| match member {
        _ if rational(member) && member != TypeSet::ZERO => TypeSet::COMPLEX,
        _ => image(real, |member| if rational(member) { member } else { TypeSet::ZERO }),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::value::Rational;
    use alloc::vec::Vec;

    fn samples() -> Vec<Value> {
        let ratio = |top: i64, bottom: i64| Rational::from(top) / Rational::from(bottom);
        let mut values: Vec<Value> = (-13..=13).map(|top| ratio(top, 4).into()).collect();
        values.extend([Value::Nil, Value::Small(5000), Value::Small(-5000), ratio(1, 99).into()]);
        for (real, imaginary) in [(0, 1), (0, -1), (1, 1), (-2, -1)] {
            values.push(Value::complex(ratio(real, 1), ratio(imaginary, 1)));
        }
        values
    }

    #[test]
    fn each_operation_covers_its_results() {
        let covers = |types: TypeSet, value: Value| TypeSet::of(&value).within(types);
        for left in samples() {
            let types = TypeSet::of(&left);
            assert!(covers(negation(types), left.negate()), "{left:?}");
            assert!(covers(reciprocal(types), left.reciprocal()), "{left:?}");
            assert!(covers(square(types), left.multiply(&left)), "{left:?}");
            for right in samples() {
                let other = TypeSet::of(&right);
                assert!(covers(product(types, other), left.multiply(&right)));
                for exact in [None, Interval::around(&left)] {
                    assert!(covers(sum(types, exact, other), left.add(&right)));
                    let bounds = exact.unwrap_or(Interval::of(types));
                    assert!(bounds.allows_less(Interval::of(other), left.less(&right)));
                    assert!(Interval::of(other).allows_less(bounds, right.less(&left)));
                }
            }
        }
    }
}
