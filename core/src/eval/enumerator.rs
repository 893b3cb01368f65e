//! Running the enumerators that `defdata` declares, which have no definitions.

use super::{Evaluator, Stop};
use crate::value::Value;
use crate::world::World;
use crate::world::types::{Shape, TypeId, enumerate};

/// The time to build a value grows with the square of this.
const INDEX_BITS: u64 = 1 << 13;
/// What the user's own enumerators may take between them in one call.
const CUSTOM_FUEL: u64 = 5_000_000;

/// The member of a type at `index`, and the steps that it took.
pub fn nth(world: &World, id: TypeId, index: &Value) -> Result<(Value, i64), Stop> {
    let bits = index.bits();
    if bits > INDEX_BITS {
        return Err(Stop::TooLarge);
    }
    let index = index.as_integer().and_then(|index| index.try_into().ok()).unwrap_or_default();
    let (mut inner, mut stop) = (None, Stop::TooLarge);
    let mut run = |function, index| {
        let evaluator = inner.get_or_insert_with(|| Evaluator::new(world));
        let fuel = CUSTOM_FUEL.saturating_sub(evaluator.spent());
        evaluator.apply(function, &[index], fuel).map_err(|why| stop = why).ok()
    };
    let value = enumerate(&world.types, &Shape::Named(id), index, &mut run).ok_or(stop)?;
    Ok((value, (bits * 8 + inner.map_or(0, |evaluator| evaluator.spent())) as i64))
}
