//! The character of one trial. Drawing every choice alike gives values that all look the same, so
//! each trial first picks a style: all numbers negative, every list sorted, many repeats.

use super::random::Random;
use crate::world::Sampling;

const MOST_BITS: u32 = 34;

#[derive(Clone, Copy)]
pub struct Style {
    /// About how many elements or nodes a variable gets.
    pub size: u32,
    /// Whether half the variables get just that size.
    pub is_exact: bool,
    /// Numbers have at most this many bits.
    pub bits: u32,
    /// Whether numbers are spread evenly over their bits, or mostly have fewer.
    pub is_even: bool,
    /// The chances, in percent, of a negative number, of a value drawn earlier in the trial, of a
    /// constant from the code, and of a value that does not fit the way it is used.
    pub negative: u32,
    pub repeat: u32,
    pub constant: u32,
    pub misfit: u32,
    pub order: Order,
    /// An alternative of a union is avoided if the bit at its position is set.
    pub avoided: u16,
}

/// How the elements of a list are arranged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    AsDrawn,
    Ascending,
    Descending,
    /// Strictly ascending.
    Rising,
    /// The numbers below the length, shuffled.
    Permutation,
    /// One element throughout, but for at most one place.
    Run,
}

impl Style {
    pub const SMALL: Style = Style {
        size: 2,
        is_exact: false,
        bits: 3,
        is_even: false,
        negative: 30,
        repeat: 0,
        constant: 0,
        misfit: 20,
        order: Order::AsDrawn,
        avoided: 0,
    };

    /// `reach`, from 0 to 100, says how large values may get.
    pub fn choose(random: &mut Random, sampling: Sampling, reach: u32) -> Style {
        match sampling {
            Sampling::Uniform => {
                let (size, bits) = (2 + reach / 4, 4 + reach / 6);
                Style { size, bits, is_even: true, negative: 50, ..Style::SMALL }
            }
            Sampling::Geometric => {
                let size = random.geometric(1 + reach / 20);
                Style { size, bits: 2 + random.geometric(1 + reach / 25).min(30), ..Style::SMALL }
            }
            Sampling::Mixed | Sampling::Exhaustive => Style::varied(random, reach),
        }
    }

    /// A style with more values to choose from, for when this one has given an old trial.
    pub fn widened(self, bits: u32) -> Style {
        let (size, bits) = (self.size + 2, (self.bits + bits).min(MOST_BITS));
        Style { size, bits, is_even: true, repeat: self.repeat / 2, constant: 0, ..self }
    }

    fn varied(random: &mut Random, reach: u32) -> Style {
        let sizes =
            [(3, 30), (5, 30), (8, 20), (14, reach / 5), (30, reach / 12), (70, reach / 30)];
        let bits = [
            (1, 12),
            (2, 30),
            (3, 25),
            (5, 15),
            (8, reach / 8),
            (12, reach / 20),
            (MOST_BITS, reach / 30),
        ];
        let orders = [
            (Order::AsDrawn, 68),
            (Order::Ascending, 8),
            (Order::Descending, 4),
            (Order::Rising, 10),
            (Order::Permutation, 5),
            (Order::Run, 5),
        ];
        Style {
            size: random.weighted(sizes).unwrap_or(3),
            is_exact: false,
            bits: random.weighted(bits).unwrap_or(2),
            is_even: random.percent(70),
            negative: random.one_of([0, 0, 15, 30, 50, 50, 100]),
            repeat: random.one_of([0, 0, 10, 25, 50]),
            constant: random.one_of([0, 0, 0, 10, 25, 60]),
            misfit: random.one_of([0, 0, 0, 15, 60]),
            order: random.weighted(orders).unwrap_or(Order::AsDrawn),
            avoided: if random.percent(35) {
                (random.bits(16) & random.bits(16)) as u16
            } else {
                0
            },
        }
    }
}
