//! Goals are named as in ACL2, so that hints written for it find them.

use alloc::{string::String, vec::Vec};
use core::fmt::{self, Write};

/// `Subgoal *1.2/3.1''` has the pool `[1, 2]`, the cases `[3, 1]` and two primes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct GoalName {
    pub pool: Vec<u32>,
    pub cases: Vec<u32>,
    pub primes: u32,
}

impl GoalName {
    /// The name of child `index` among `count`. They are numbered downwards.
    pub(super) fn child(&self, index: usize, count: usize) -> GoalName {
        let mut child = self.clone();
        if count == 1 {
            child.primes += 1;
        } else {
            child.cases.push((count - index) as u32);
            child.primes = 0;
        }
        child
    }
}

pub(super) fn dotted(numbers: &[u32]) -> String {
    let mut text = String::new();
    for number in numbers {
        let _ = write!(text, "{}{number}", if text.is_empty() { "" } else { "." });
    }
    text
}

impl fmt::Display for GoalName {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (dotted(&self.pool).as_str(), dotted(&self.cases).as_str()) {
            ("", "") => write!(out, "Goal")?,
            ("", cases) => write!(out, "Subgoal {cases}")?,
            (pool, cases) => write!(out, "Subgoal *{pool}/{cases}")?,
        }
        match self.primes {
            0..=3 => out.write_str(&"'".repeat(self.primes as usize)),
            primes => write!(out, "'{primes}'"),
        }
    }
}
