//! Types for which the user writes the recognizer or the enumerator.

use super::define::{add_enumerators, add_type, type_name};
use super::parse::unary_function;
use super::recognizer::function_name;
use crate::eval::Evaluator;
use crate::syntax::{Error, Result, show};
use crate::term::FunctionId;
use crate::translate::untranslate;
use crate::value::Value;
use crate::world::World;
use crate::world::types::{Shape, TypeId, weight};
use alloc::{format, vec::Vec};

/// How many values of an enumerator are checked against the recognizer.
const CHECKED_VALUES: i64 = 12;
const FUEL: u64 = 2_000_000;

pub fn register(world: &mut World, name: &Value, predicate: &Value, nth: &Value) -> Result<TypeId> {
    let symbol = type_name(
        world,
        &name
            .as_symbol()
            .map_or(name.clone(), |name| super::plan::beside(world, name, name.name())),
    )?;
    let (recognizer, enumerator) = (unary_function(world, predicate)?, unary_function(world, nth)?);
    let function = world.function(recognizer);
    if function.is_program || (function.has_contract && !function.guard.is_t()) {
        let error = Error::new(format!("{} cannot recognize a type.", show(predicate)));
        return Err(error.at(predicate).help("It must be in logic mode and accept any value."));
    }
    let smallest = check(world, recognizer, enumerator).map_err(|error| error.at(nth))?;
    let id = add_type(world, symbol.clone(), recognizer, Shape::Custom { recognizer, enumerator });
    world.types.get_mut(id).smallest = smallest;
    add_enumerators(world, &symbol, id)?;
    Ok(id)
}

/// Makes testing draw the values of a type from the user's function.
pub fn attach(world: &mut World, id: TypeId, nth: &Value) -> Result<()> {
    let enumerator = unary_function(world, nth)?;
    check(world, world.types.get(id).recognizer, enumerator).map_err(|error| error.at(nth))?;
    world.types.get_mut(id).attachment = Some(enumerator);
    Ok(())
}

/// Runs an enumerator on the first few naturals, and gives the least of its values.
fn check(world: &World, recognizer: FunctionId, enumerator: FunctionId) -> Result<Option<Value>> {
    let (mut evaluator, mut values) = (Evaluator::new(world), Vec::new());
    for index in 0..CHECKED_VALUES {
        let run = |value: Value| {
            Ok((evaluator.apply(recognizer, core::slice::from_ref(&value), FUEL)?, value))
        };
        let result = Evaluator::new(world).apply(enumerator, &[index.into()], FUEL).and_then(run);
        match result {
            Ok((Value::Nil, value)) => {
                let call = Value::list([function_name(world, enumerator), index.into()]);
                let (value, recognizer) = (show(&value), show(&function_name(world, recognizer)));
                return Err(Error::new(format!(
                    "{} is {value}, which {recognizer} rejects.",
                    show(&call)
                ))
                .help("An enumerator must give a value of its type for every natural."));
            }
            Ok((_, value)) => values.push(value),
            Err(stop) if stop.is_limit() && index > 0 => break,
            Err(stop) => return Err(stop.explain(world, |term| show(&untranslate(world, term)))),
        }
    }
    Ok(values.into_iter().min_by_key(weight))
}
