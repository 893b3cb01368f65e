//! The one place that picks map types. They iterate in insertion order, so that no proof
//! depends on a hash or on the width of `usize`.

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
