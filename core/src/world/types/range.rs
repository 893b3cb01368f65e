//! Intervals of integers or of rationals.

use crate::term::TypeSet;
use crate::value::{Integer, Rational, Value};
use crate::world::types::{Bound, Range, Shape};
use alloc::rc::Rc;

impl Bound {
    pub fn inclusive(value: impl Into<Rational>) -> Option<Bound> {
        Some(Bound { value: value.into(), is_strict: false })
    }
}

impl Range {
    pub const INTEGERS: Range = Range { is_integer: true, lower: None, upper: None };
    pub const RATIONALS: Range = Range { is_integer: false, lower: None, upper: None };

    /// The least integer that meets the lower bound.
    pub fn first(&self) -> Option<Integer> {
        let Bound { value, is_strict } = self.lower.as_ref()?;
        Some(if *is_strict { value.floor() + Integer::ONE } else { value.ceil() })
    }

    /// The greatest integer that meets the upper bound.
    pub fn last(&self) -> Option<Integer> {
        let Bound { value, is_strict } = self.upper.as_ref()?;
        Some(if *is_strict { value.ceil() - Integer::ONE } else { value.floor() })
    }

    pub fn holds(&self, number: &Rational) -> bool {
        let below = |low, high, strict: bool| if strict { low < high } else { low <= high };
        (!self.is_integer || number.is_int())
            && self.lower.as_ref().is_none_or(|bound| below(&bound.value, number, bound.is_strict))
            && self.upper.as_ref().is_none_or(|bound| below(number, &bound.value, bound.is_strict))
    }

    /// The same set, with inclusive bounds if it is of integers.
    pub fn tightened(self) -> Range {
        if !self.is_integer {
            return self;
        }
        let (lower, upper) = (self.first(), self.last());
        Range {
            is_integer: true,
            lower: lower.and_then(Bound::inclusive),
            upper: upper.and_then(Bound::inclusive),
        }
    }

    pub fn meet(&self, other: &Range) -> Range {
        let lowers = self.lower.iter().chain(&other.lower);
        let uppers = self.upper.iter().chain(&other.upper);
        Range {
            is_integer: self.is_integer || other.is_integer,
            lower: lowers.max_by_key(|bound| (&bound.value, bound.is_strict)).cloned(),
            upper: uppers.min_by_key(|bound| (&bound.value, !bound.is_strict)).cloned(),
        }
        .tightened()
    }

    /// The member with the least denominator, and of those the nearest to zero.
    pub fn simplest(&self) -> Option<Rational> {
        let (first, last) = (self.first(), self.last());
        let mut whole = first.map_or(Integer::ZERO, |first| first.max(Integer::ZERO));
        if let Some(last) = last {
            whole = whole.min(last);
        }
        let whole = Rational::from(whole);
        if self.holds(&whole) {
            return Some(whole);
        }
        let (lower, upper) = (&self.lower.as_ref()?.value, &self.upper.as_ref()?.value);
        let between = Rational::simplest_in(lower.clone(), upper.clone());
        let members = [between, lower.clone(), upper.clone()].into_iter();
        members.filter(|number| self.holds(number)).min_by_key(|n| n.denominator().clone())
    }

    /// The primitive types that the range may meet.
    pub fn primitive_types(&self) -> TypeSet {
        let whole = |lower: Option<i64>, upper: Option<i64>| {
            let lower = lower.and_then(Bound::inclusive);
            Range { is_integer: true, lower, upper: upper.and_then(Bound::inclusive) }
        };
        let mut types = TypeSet::EMPTY;
        for (part, kind) in [
            (whole(None, Some(-1)), TypeSet::NEGATIVE_INTEGER),
            (whole(Some(0), Some(0)), TypeSet::ZERO),
            (whole(Some(1), Some(1)), TypeSet::ONE),
            (whole(Some(2), None), TypeSet::ABOVE_ONE),
        ] {
            if self.meet(&part).simplest().is_some() {
                types = types | kind;
            }
        }
        if !self.is_integer && self.lower.as_ref().is_none_or(|b| b.value < Rational::ZERO) {
            types = types | TypeSet::NEGATIVE_RATIO;
        }
        if !self.is_integer && self.upper.as_ref().is_none_or(|b| b.value > Rational::ZERO) {
            types = types | TypeSet::POSITIVE_RATIO;
        }
        types
    }

    /// The least range that holds the rationals of `types`.
    pub fn around(types: TypeSet) -> Range {
        let types = types & TypeSet::RATIONAL;
        let zero = Bound { value: Rational::ZERO, is_strict: !types.meets(TypeSet::ZERO) };
        let lower = if types.within(TypeSet::ABOVE_ONE) {
            Bound::inclusive(2)
        } else {
            (!types.meets(TypeSet::NEGATIVE)).then(|| zero.clone())
        };
        let upper = if types.meets(TypeSet::ABOVE_ONE | TypeSet::POSITIVE_RATIO) {
            None
        } else if types.meets(TypeSet::ONE) {
            Bound::inclusive(1)
        } else {
            Some(zero)
        };
        Range { is_integer: types.within(TypeSet::INTEGER), lower, upper }.tightened()
    }
}

impl From<Range> for Shape {
    fn from(range: Range) -> Shape {
        match (range.simplest(), &range.lower, &range.upper) {
            (None, ..) => Shape::EMPTY,
            (Some(only), Some(lower), Some(upper)) if lower.value == upper.value => {
                Shape::Constant(Value::from(only))
            }
            _ => Shape::Range(Rc::new(range)),
        }
    }
}
