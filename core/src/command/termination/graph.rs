//! The size-change principle of Lee, Jones and Ben-Amram: if every endless sequence of calls would
//! make some natural number fall for ever, there is no endless sequence of calls.

use crate::collections::Set;
use alloc::vec::Vec;

/// Beyond this many graphs the closure is abandoned.
const CLOSURE_LIMIT: usize = 3_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Change {
    Unknown,
    NoLarger,
    Smaller,
}

/// What a path of calls does to sizes: `arcs[i][j]` compares size `j` after it to size `i` before.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Graph {
    pub from: usize,
    pub to: usize,
    pub arcs: Vec<Vec<Change>>,
}

impl Graph {
    fn then(&self, next: &Graph) -> Graph {
        let width = next.arcs.first().map_or(0, Vec::len);
        let compose = |row: &Vec<Change>| {
            let mut composed = alloc::vec![Change::Unknown; width];
            for (&first, onward) in row.iter().zip(&next.arcs).filter(|a| *a.0 != Change::Unknown) {
                for (best, &second) in composed.iter_mut().zip(onward) {
                    if second != Change::Unknown {
                        *best = first.max(second).max(*best);
                    }
                }
            }
            composed
        };
        Graph { from: self.from, to: next.to, arcs: self.arcs.iter().map(compose).collect() }
    }

    /// Whether repeating this path for ever would make nothing fall.
    fn is_endless(&self) -> bool {
        self.from == self.to
            && self.arcs.iter().enumerate().all(|(at, row)| row.get(at) != Some(&Change::Smaller))
            && self.then(self) == *self
    }
}

pub fn terminates(calls: &[Graph]) -> bool {
    let (mut closure, mut next): (Set<Graph>, _) = (calls.iter().cloned().collect(), 0);
    while let Some(path) = closure.get_index(next).cloned() {
        if path.is_endless() || closure.len() > CLOSURE_LIMIT {
            return false;
        }
        closure
            .extend(calls.iter().filter(|call| call.from == path.to).map(|call| path.then(call)));
        next += 1;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::{Change::*, *};

    fn call(arcs: [[Change; 2]; 2]) -> Graph {
        Graph { from: 0, to: 0, arcs: arcs.map(Vec::from).into() }
    }

    #[test]
    fn lexicographic_and_swapped_descents_end() {
        let first_falls = call([[Smaller, Unknown], [Unknown, Unknown]]);
        assert!(terminates(&[first_falls, call([[NoLarger, Unknown], [Unknown, Smaller]])]));
        assert!(terminates(&[call([[Unknown, Smaller], [NoLarger, Unknown]])]));
    }

    #[test]
    fn descents_that_undo_each_other_may_not() {
        let first_falls = call([[Smaller, Unknown], [Unknown, Unknown]]);
        assert!(!terminates(&[first_falls, call([[Unknown, Unknown], [Unknown, Smaller]])]));
        assert!(!terminates(&[call([[Unknown, Smaller], [Unknown, Unknown]])]));
    }
}
