//! From a member of a type to an index at which its enumerator gives it.

use dashu_int::{UBig, ops::BitTest};
use weir_core::term::TypeSet;
use weir_core::value::{Integer, Rational, Value};
use weir_core::world::types::{Range, Record, Shape, Types, enumerate};

const PACKAGES: [&str; 4] = ["ACL2S", "KEYWORD", "ACL2", "COMMON-LISP"];
/// The characters that a variable's name may hold come first.
const NAME_LETTERS: usize = 63;

pub struct Inverse<'t> {
    types: &'t Types,
    letters: Vec<u8>,
}

impl<'t> Inverse<'t> {
    pub fn new(types: &'t Types) -> Inverse<'t> {
        let letter = |index: u32| match enumerate(
            types,
            &Shape::Any(TypeSet::CHARACTER),
            index.into(),
            &mut |_, _| None,
        ) {
            Some(Value::Character(letter)) => letter,
            other => panic!("{other:?} is not a character"),
        };
        Inverse { types, letters: (0..256).map(letter).collect() }
    }

    pub fn index(&self, shape: &Shape, value: &Value) -> UBig {
        match self.types.unfold(shape) {
            Shape::Any(TypeSet::INTEGER) => {
                in_range(&Range::INTEGERS, &-value.as_rational().unwrap())
            }
            Shape::Any(kinds @ (TypeSet::NATURAL | TypeSet::POSITIVE_INTEGER)) => {
                in_range(&Range::around(*kinds), &value.as_rational().unwrap())
            }
            Shape::Any(kinds) => {
                let kinds: Vec<TypeSet> = (*kinds & !TypeSet::OTHER).members().collect();
                let choice = kinds.iter().position(|kind| *kind == TypeSet::of(value)).unwrap();
                self.primitive(value) * kinds.len() + choice
            }
            Shape::Constant(_) => UBig::ZERO,
            Shape::Range(range) => in_range(range, &value.as_rational().unwrap()),
            Shape::Keyword => name(value, &self.letters),
            Shape::Variable => symbol(value, &self.letters[..NAME_LETTERS]),
            Shape::Union(shapes) => {
                let choice = shapes.iter().position(|s| self.types.may_hold(s, value)).unwrap();
                self.index(&shapes[choice], value) * shapes.len() + choice + 1u8
            }
            shape @ Shape::Cons(_) => {
                let (spine, mut parts, mut rest) = (shape.spine(), Vec::new(), value);
                for _ in 1..spine.len() {
                    parts.push(rest.car());
                    rest = rest.cdr();
                }
                self.product(spine.into_iter().zip(parts.into_iter().chain([rest])))
            }
            Shape::List(element) | Shape::Set(element) => self.elements(element, value),
            Shape::Map(pair) => self.elements(&Shape::Cons(pair.clone()), value),
            Shape::Record(record) => self.product(
                record.fields.iter().map(|(key, shape)| (shape, Record::field(value, key))),
            ),
            Shape::Named(_) | Shape::Custom { .. } => panic!("the type is opaque"),
        }
    }

    fn primitive(&self, value: &Value) -> UBig {
        let (kind, number) = (TypeSet::of(value), || value.as_rational().unwrap());
        match kind {
            TypeSet::ABOVE_ONE | TypeSet::NEGATIVE_INTEGER => {
                in_range(&Range::around(kind), &number())
            }
            TypeSet::POSITIVE_RATIO => fraction(&number()),
            TypeSet::NEGATIVE_RATIO => fraction(&-number()),
            TypeSet::COMPLEX => {
                let (real, imaginary) = value.parts();
                gather([real, imaginary].map(|part| in_range(&Range::RATIONALS, &part)).into())
            }
            TypeSet::CHARACTER => {
                self.letters.iter().position(|l| Value::Character(*l) == *value).unwrap().into()
            }
            TypeSet::STRING => word(value.as_string().unwrap(), &self.letters),
            TypeSet::OTHER_SYMBOL => symbol(value, &self.letters),
            TypeSet::PROPER_CONS => {
                self.index(&Shape::cons(Shape::ALL, Shape::list(Shape::ALL)), value)
            }
            TypeSet::IMPROPER_CONS => {
                self.index(&Shape::cons(Shape::ALL, Shape::Any(!TypeSet::TRUE_LIST)), value)
            }
            _ => UBig::ZERO,
        }
    }

    fn product<'p>(&self, parts: impl Iterator<Item = (&'p Shape, &'p Value)>) -> UBig {
        let parts = parts.filter(|part| !matches!(part.0, Shape::Constant(_)));
        gather(parts.map(|(shape, value)| self.index(shape, value)).collect())
    }

    fn elements(&self, element: &Shape, list: &Value) -> UBig {
        let shares: Vec<UBig> = list.iter().map(|value| self.index(element, value)).collect();
        match shares.len() {
            0 => UBig::ZERO,
            length => (gather(shares) * 2u8 + 1u8) << (length - 1),
        }
    }
}

/// Interleaves the bits of the shares.
fn gather(shares: Vec<UBig>) -> UBig {
    let mut index = UBig::ZERO;
    for (at, share) in shares.iter().enumerate() {
        for bit in (0..share.bit_len()).filter(|bit| share.bit(*bit)) {
            index.set_bit(bit * shares.len() + at);
        }
    }
    index
}

fn word(text: &[u8], letters: &[u8]) -> UBig {
    let digit = |letter| letters.iter().position(|other| other == letter).unwrap() + 1;
    text.iter().rfold(UBig::ZERO, |index, letter| index * letters.len() + digit(letter))
}

fn name(symbol: &Value, letters: &[u8]) -> UBig {
    let text: Vec<u8> = symbol.symbol_name().unwrap().chars().map(|c| c as u8).collect();
    let index = word(&text, letters);
    if index <= UBig::ONE { UBig::ONE - index } else { index }
}

fn symbol(value: &Value, letters: &[u8]) -> UBig {
    let package = value.as_symbol().unwrap().package();
    name(value, letters) * PACKAGES.len() + PACKAGES.iter().position(|p| *p == package).unwrap()
}

fn natural(number: Integer) -> UBig {
    number.try_into().unwrap()
}

fn fraction(number: &Rational) -> UBig {
    gather(vec![natural(number.numerator().clone()), number.denominator() - UBig::ONE])
}

fn in_range(range: &Range, number: &Rational) -> UBig {
    if range.is_integer {
        let number = number.floor();
        return natural(match (range.first(), range.last()) {
            (Some(first), _) => number - first,
            (None, Some(last)) => last - number,
            (None, None) if number > Integer::ZERO => number * 2 - 1,
            (None, None) => number * -2,
        });
    }
    match (&range.lower, &range.upper) {
        (Some(low), Some(high)) => fraction(&((number - &low.value) / (&high.value - &low.value))),
        (Some(low), None) => fraction(&(number - &low.value)),
        (None, Some(high)) => fraction(&(&high.value - number)),
        (None, None) if *number < Rational::ZERO => fraction(&-number.clone()) * 2u8 + 1u8,
        (None, None) => fraction(number) * 2u8,
    }
}
