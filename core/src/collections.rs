//! The one place that picks map types. They iterate in insertion order, so that no proof
//! depends on a hash or on the width of `usize`.

use alloc::vec::Vec;
use core::cmp::Ordering;
use rustc_hash::FxBuildHasher;

pub type Map<K, V> = indexmap::IndexMap<K, V, FxBuildHasher>;
pub type Set<T> = indexmap::IndexSet<T, FxBuildHasher>;

/// Folds `word` into `hash`, identically on every platform.
pub fn mix(hash: u64, word: u64) -> u64 {
    let product = (hash.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

pub fn mix_bytes(hash: u64, bytes: &[u8]) -> u64 {
    bytes.iter().fold(mix(hash, bytes.len() as u64), |hash, &byte| mix(hash, byte.into()))
}

/// A map that is cloned in constant time, for the world. Its order is that of a hash, so it is for
/// looking up, never for iterating.
pub type Table<K, V> = rpds::HashTrieMap<K, V, archery::RcK, FxBuildHasher>;

pub fn new_table<K: Eq + core::hash::Hash, V>() -> Table<K, V> {
    Table::new_with_hasher_and_ptr_kind(FxBuildHasher)
}

/// Stable sorting for any type by one copy of the code. The standard methods add about 6 KB to the wasm
/// build for each type and order that they are used with.
pub trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|left, right| key(left).cmp(&key(right)));
    }

    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = sorting_swaps(self.len(), &|left, right| compare(&self[left], &self[right]));
        for (place, other) in swaps.into_iter().enumerate() {
            self.swap(place, other);
        }
    }
}

/// For each place in turn, the one to swap it with. Empty if the items are in order.
#[inline(never)]
#[expect(clippy::disallowed_methods)]
fn sorting_swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..length).all(|place| compare(place - 1, place).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<usize> = (0..length).collect();
    sources.sort_by(|&left, &right| compare(left, right));
    for place in 0..length {
        // An item that stood at an earlier place has been swapped away since.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[expect(clippy::disallowed_methods)]
    fn arranging_is_a_stable_sort() {
        for length in 0..200 {
            let draw = |place| (mix(length, place) % 9, place);
            let mut items: Vec<(u64, u64)> = (0..length).map(draw).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            items.arrange_by_key(|item| item.0);
            assert_eq!(items, expected);
        }
    }
}
