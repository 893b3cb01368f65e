//! Freeing and measuring values without recursion.

use super::{Cons, Value};
use alloc::{collections::BTreeSet, rc::Rc, vec::Vec};
use core::mem::take;

/// What a cons is taken to occupy. It is a constant so that every platform meets a limit alike.
pub const CONS_BYTES: u64 = 64;

impl Drop for Cons {
    #[inline]
    fn drop(&mut self) {
        if self.car.is_cons() {
            release(take(&mut self.car));
        }
        if self.cdr.is_cons() {
            release(take(&mut self.cdr));
        }
    }
}

/// Empties each cell of which `value` is the last owner before that cell is dropped.
fn release(mut value: Value) {
    let mut pending = Vec::new();
    loop {
        if let Value::Cons(mut shared) = value
            && let Some(cell) = Rc::get_mut(&mut shared)
        {
            match take(&mut cell.car) {
                Value::Cons(car) if Rc::strong_count(&car) == 1 => pending.push(Value::Cons(car)),
                other => drop(other),
            }
            value = take(&mut cell.cdr);
            continue;
        }
        let Some(next) = pending.pop() else { return };
        value = next;
    }
}

impl Value {
    /// About how much memory `roots` keep alive, counting what they share once.
    pub fn footprint<'a>(roots: impl IntoIterator<Item = &'a Value>) -> u64 {
        fn is_new<T>(seen: &mut BTreeSet<*const ()>, shared: &Rc<T>) -> bool {
            Rc::strong_count(shared) == 1 || seen.insert(Rc::as_ptr(shared).cast())
        }
        let (mut bytes, mut seen, mut pending) = (0, BTreeSet::new(), Vec::new());
        for root in roots {
            pending.push(root);
            while let Some(value) = pending.pop() {
                bytes += match value {
                    Value::Cons(cell) if is_new(&mut seen, cell) => {
                        pending.extend([&cell.cdr, &cell.car]);
                        CONS_BYTES
                    }
                    Value::Number(number) if is_new(&mut seen, number) => value.atom_bytes(),
                    Value::String(string) if is_new(&mut seen, string) => value.atom_bytes(),
                    _ => 0,
                };
            }
        }
        bytes
    }

    /// About how much memory an atom owns.
    pub fn atom_bytes(&self) -> u64 {
        match self {
            Value::Number(_) => 2 * CONS_BYTES + self.bits() / 8,
            Value::String(bytes) => CONS_BYTES + bytes.len() as u64,
            Value::Symbol(symbol) => 2 * CONS_BYTES + symbol.name().len() as u64,
            _ => 0,
        }
    }
}
