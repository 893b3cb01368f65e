//! What a front end asks for.

use super::prelude::*;
use serde::Deserialize;

/// The prover's aids and its seed. A document may change them with `acl2s-defaults`.
#[derive(Clone, Copy, Debug, Deserialize, Eq, PartialEq)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct Switches {
    /// Test the goals that simplification leaves.
    pub checkpoint_testing: bool,
    /// Take back a generalization that testing refutes.
    pub backtracking: bool,
    /// Look for missing lemmas when a proof fails.
    pub lemma_discovery: bool,
    pub seed: u32,
    /// Let proofs use the tester at all.
    #[serde(skip)]
    pub testing: bool,
    /// Test each step of each proof, to catch faults in the prover.
    #[serde(skip)]
    pub audit: bool,
}

impl Default for Switches {
    fn default() -> Self {
        Self {
            checkpoint_testing: true,
            backtracking: true,
            lemma_discovery: true,
            seed: 0,
            testing: true,
            audit: false,
        }
    }
}

/// A text to check, with all that its results depend on.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(default)]
pub struct Document {
    /// The `file` of each row, and the path that `include-book` starts from.
    pub name: String,
    pub source: String,
    /// Forms that are checked first and get no results of their own.
    pub prelude: String,
    /// An assignment to grade the source against, or nothing. Its given forms follow the prelude.
    pub assignment: String,
    pub switches: Switches,
}
