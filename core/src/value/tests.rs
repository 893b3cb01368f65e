use super::*;

fn doubled(leaf: Value, times: usize) -> Value {
    (0..times).fold(leaf, |tree, _| Value::cons(tree.clone(), tree))
}

fn power(base: i64, exponent: i64) -> Option<Value> {
    Value::Small(base).expt(&exponent.into())
}

#[test]
fn deep_values_compare_and_drop_without_recursion() {
    let down_the_car = || (0..300_000).fold(Value::Nil, |tree, _| Value::cons(tree, Value::T));
    let down_the_cdr = || Value::list((0..300_000).map(Value::Small));
    assert!(down_the_car() == down_the_car());
    assert!(down_the_cdr() == down_the_cdr());
    assert!(doubled(Value::T, 300_000) == doubled(Value::T, 300_000));
}

#[test]
fn a_difference_after_an_exponential_prefix_is_found() {
    let ending = |last: i64| Value::cons(doubled(Value::Nil, 200), last.into());
    assert!(ending(1) < ending(2));
    assert_eq!(Value::footprint([&ending(1)]), 201 * CONS_BYTES);
}

#[test]
fn numbers_have_one_representation() {
    let beyond = Value::Small(i64::MAX).add(&1.into());
    assert_eq!(beyond.add(&(-1).into()).as_small(), Some(i64::MAX));
    assert_eq!(beyond.negate().as_small(), Some(i64::MIN));
    assert_eq!(Value::Small(i64::MIN).floor(&(-1).into()), beyond);
    let i = Value::complex(Rational::ZERO, Rational::ONE);
    assert_eq!(i.multiply(&i).as_small(), Some(-1));
    assert_eq!(i.reciprocal(), i.negate());
}

#[test]
fn powers_too_large_to_hold_are_refused() {
    assert_eq!(power(2, 1_000_000_000_000), None);
    assert_eq!(power(-1, 1_000_000_000_001), Some(Value::Small(-1)));
    assert_eq!(power(2, 1_000_000).map(|power| power.bits()), Some(1_000_001));
}

#[test]
fn digests_tell_big_numbers_apart() {
    let digest = |exponent| power(3, exponent).map(|power| power.digest());
    assert_ne!(digest(100), digest(101));
    assert_ne!(digest(100), digest(-100));
}
