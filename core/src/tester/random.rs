//! Random choices that are the same on every platform: none depends on the width of `usize`.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Random {
        Random(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A number of at most this many bits, which must be fewer than 64.
    pub fn bits(&mut self, count: u32) -> i64 {
        (self.0.next_u64() >> 1 >> (63 - count)) as i64
    }

    /// Zero if the limit is.
    pub fn below(&mut self, limit: u32) -> u32 {
        (((self.0.next_u64() >> 32) * u64::from(limit)) >> 32) as u32
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.below(length as u32) as usize
    }

    pub fn percent(&mut self, chance: u32) -> bool {
        self.below(100) < chance
    }

    /// A count with about this mean, each likelier than the next.
    pub fn geometric(&mut self, mean: u32) -> u32 {
        let mut count = 0;
        while self.below(mean + 1) > 0 {
            count += 1;
        }
        count
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.index(items.len()))
    }

    pub fn one_of<T: Copy, const N: usize>(&mut self, items: [T; N]) -> T {
        items[self.index(N)]
    }

    /// One of the items, each as likely as its weight says. None if all weigh nothing.
    pub fn weighted<T>(&mut self, items: impl IntoIterator<Item = (T, u32)>) -> Option<T> {
        let (mut chosen, mut total) = (None, 0);
        for (item, weight) in items.into_iter().filter(|item| item.1 > 0) {
            total += weight;
            if total == weight || self.below(total) < weight {
                chosen = Some(item);
            }
        }
        chosen
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }
}
