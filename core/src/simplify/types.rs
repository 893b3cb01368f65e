//! Type reasoning.

use crate::term::{FunctionId, TypeSet, known::*};
use crate::world::World;

/// The types that the argument of a predicate can have when it is true, and when it is false.
pub(super) fn recognizer(world: &World, function: FunctionId) -> Option<(TypeSet, TypeSet)> {
    let types = match function {
        CONSP => TypeSet::CONS,
        ACL2_NUMBERP => TypeSet::NUMBER,
        RATIONALP => TypeSet::RATIONAL,
        INTEGERP => TypeSet::INTEGER,
        COMPLEX_RATIONALP => TypeSet::COMPLEX,
        CHARACTERP => TypeSet::CHARACTER,
        STRINGP => TypeSet::STRING,
        SYMBOLP => TypeSet::SYMBOL,
        TRUE_LISTP => TypeSet::TRUE_LIST,
        _ => {
            let rules = world.rules(function).recognizers.iter();
            let types = rules.map(|rule| (rule.when_true, rule.when_false));
            return types.reduce(|all, one| (all.0 & one.0, all.1 & one.1));
        }
    };
    Some((types, !types))
}
