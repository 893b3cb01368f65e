//! The types that every file starts with. The library defines their recognizers, and the tests
//! check each against its shape.

use super::define::{add_enumerators, add_type};
use super::parse::Parser;
use super::plan::Step;
use super::{lemma, relation};
use crate::syntax::{Error, Result, symbol, template};
use crate::term::TypeSet;
use crate::world::World;
use crate::world::types::Shape;
use alloc::{format, vec::Vec};

/// A type's names, the first being its own; its recognizer; and its members.
type Entry<T> = (&'static str, &'static str, T);

const RATIO: TypeSet = TypeSet::POSITIVE_RATIO.or(TypeSet::NEGATIVE_RATIO);

/// The wider types come first, as they are the first that a type alist tries to name.
const PRIMITIVE: &[Entry<TypeSet>] = &[
    ("ALL ANY", "ALLP", TypeSet::ALL),
    ("ATOM", "ATOM", TypeSet::ATOM),
    ("ACL2-NUMBER NUMBER", "ACL2-NUMBERP", TypeSet::NUMBER),
    ("RATIONAL REAL", "RATIONALP", TypeSet::RATIONAL),
    ("INTEGER INT", "INTEGERP", TypeSet::INTEGER),
    ("NON-0-RATIONAL", "NON-0-RATIONALP", TypeSet::POSITIVE.or(TypeSet::NEGATIVE)),
    ("NON-NEG-RATIONAL", "NON-NEG-RATIONALP", TypeSet::POSITIVE.or(TypeSet::ZERO)),
    ("NON-POS-RATIONAL", "NON-POS-RATIONALP", TypeSet::NEGATIVE.or(TypeSet::ZERO)),
    ("POS-RATIONAL POSITIVE-RATIONAL", "POS-RATIONALP", TypeSet::POSITIVE),
    ("NEG-RATIONAL NEGATIVE-RATIONAL", "NEG-RATIONALP", TypeSet::NEGATIVE),
    ("NAT NON-NEG-INTEGER", "NATP", TypeSet::NATURAL),
    ("NON-POS-INTEGER", "NON-POS-INTEGERP", TypeSet::NEGATIVE_INTEGER.or(TypeSet::ZERO)),
    ("NON-0-INTEGER", "NON-0-INTEGERP", TypeSet::NEGATIVE_INTEGER.or(TypeSet::POSITIVE_INTEGER)),
    ("POS", "POSP", TypeSet::POSITIVE_INTEGER),
    ("NEG", "NEGP", TypeSet::NEGATIVE_INTEGER),
    ("BIT", "BITP", TypeSet::ZERO.or(TypeSet::ONE)),
    ("RATIO", "RATIOP", RATIO),
    ("POS-RATIO", "POS-RATIOP", TypeSet::POSITIVE_RATIO),
    ("NEG-RATIO", "NEG-RATIOP", TypeSet::NEGATIVE_RATIO),
    ("COMPLEX-RATIONAL", "COMPLEX-RATIONALP", TypeSet::COMPLEX),
    ("SYMBOL", "SYMBOLP", TypeSet::SYMBOL),
    ("BOOLEAN BOOL", "BOOLEANP", TypeSet::BOOLEAN),
    ("PROPER-SYMBOL", "PROPER-SYMBOLP", TypeSet::OTHER_SYMBOL),
    ("STRING", "STRINGP", TypeSet::STRING),
    ("CHARACTER CHAR", "CHARACTERP", TypeSet::CHARACTER),
    ("LIST", "LISTP", TypeSet::CONS.or(TypeSet::NIL)),
    ("CONS", "CONSP", TypeSet::CONS),
    ("TRUE-LIST TL", "TRUE-LISTP", TypeSet::TRUE_LIST),
    ("PROPER-CONS", "PROPER-CONSP", TypeSet::PROPER_CONS),
    ("NON-EMPTY-TRUE-LIST NE-TL", "NON-EMPTY-TRUE-LISTP", TypeSet::PROPER_CONS),
    ("IMPROPER-CONS", "IMPROPER-CONSP", TypeSet::IMPROPER_CONS),
    ("NULL", "NULL", TypeSet::NIL),
];

const COMPOUND: &[Entry<&str>] = &[
    ("ACL2-NUMBER-LIST", "ACL2-NUMBER-LISTP", "(listof acl2-number)"),
    ("RATIONAL-LIST", "RATIONAL-LISTP", "(listof rational)"),
    ("INTEGER-LIST", "INTEGER-LISTP", "(listof integer)"),
    ("NAT-LIST", "NAT-LISTP", "(listof nat)"),
    ("POS-LIST", "POS-LISTP", "(listof pos)"),
    ("SYMBOL-LIST", "SYMBOL-LISTP", "(listof symbol)"),
    ("KEYWORD-LIST", "KEYWORD-LISTP", "(listof keyword)"),
    ("BOOLEAN-LIST", "BOOLEAN-LISTP", "(listof boolean)"),
    ("CHARACTER-LIST", "CHARACTER-LISTP", "(listof character)"),
    ("STRING-LIST", "STRING-LISTP", "(listof string)"),
    ("ATOM-LIST", "ATOM-LISTP", "(listof atom)"),
    ("TRUE-LIST-LIST", "TRUE-LIST-LISTP", "(listof true-list)"),
    ("ALIST", "ALISTP", "(alistof all all)"),
    ("SYMBOL-ALIST", "SYMBOL-ALISTP", "(alistof symbol all)"),
    ("CHARACTER-ALIST", "CHARACTER-ALISTP", "(alistof character all)"),
    ("LEX", "LEXP", "(oneof nat (cons nat nat-list))"),
];

/// Types with an enumerator in the library, named as the second part says.
const CUSTOM: &[Entry<&str>] = &[
    ("EVEN", "EVEN-INTEGERP", "NTH-EVEN-INTEGER"),
    ("ODD", "ODD-INTEGERP", "NTH-ODD-INTEGER"),
    ("STANDARD-CHAR", "STANDARD-CHARP", "NTH-STANDARD-CHARACTER"),
];

pub fn define_built_in(world: &mut World) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    for &(names, recognizer, kinds) in PRIMITIVE {
        add(world, names, recognizer, Shape::Any(kinds))?;
    }
    add(world, "KEYWORD", "KEYWORDP", Shape::Keyword)?;
    let variable = add(world, "VAR", "VARP", Shape::Variable)?;
    steps.extend([lemma::primitive(world, variable)?, Step::Disable(function(world, "VARP")?)]);
    for &(names, recognizer, enumerator) in CUSTOM {
        let (id, enumerator) = (function(world, recognizer)?, function(world, enumerator)?);
        let id = add(world, names, recognizer, Shape::Custom { recognizer: id, enumerator })?;
        let first = crate::eval::Evaluator::new(world).apply(enumerator, &[0.into()], 1000);
        world.types.get_mut(id).smallest = first.ok();
    }
    for &(names, recognizer, text) in COMPOUND {
        let shape = Parser::new(world).shape(&template(text, &[]), 0)?;
        let id = add(world, names, recognizer, shape)?;
        steps.push(lemma::primitive(world, id)?);
        steps.extend(lemma::structural(world, id)?);
        steps.extend(relation::evident(world, id)?);
    }
    Ok(steps)
}

fn function(world: &World, name: &str) -> Result<crate::term::FunctionId> {
    world.library_function(name).ok_or_else(|| Error::new(format!("The library lacks {name}.")))
}

fn add(
    world: &mut World,
    names: &str,
    recognizer: &str,
    shape: Shape,
) -> Result<crate::world::types::TypeId> {
    let own = symbol(names.split(' ').next().unwrap_or(names));
    let id = add_type(world, own.clone(), function(world, recognizer)?, shape);
    names.split(' ').for_each(|name| world.types.add_name(name, id));
    add_enumerators(world, &own, id)?;
    Ok(id)
}
