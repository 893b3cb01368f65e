//! What `acl2s-defaults` and the `set-` commands change, and the host's switches.

#[derive(Clone, Debug)]
pub struct Settings {
    /// Whether proofs use the tester at all.
    pub testing: bool,
    /// Whether subgoals are tested, and not just the conjecture as it was given.
    pub checkpoint_testing: bool,
    pub backtracking: bool,
    pub lemma_discovery: bool,
    /// Whether each step of a proof is itself tested, to catch faults in the prover.
    pub audit: bool,
    pub trials: u32,
    pub sampling: Sampling,
    /// Whether the tester solves for values that sampling does not hit.
    pub directed_search: bool,
    pub seed: u64,
    pub induction_depth_limit: usize,
    /// The rewriting steps that one proof may take.
    pub proof_steps: u64,
}

/// How the tester picks the values of its trials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sampling {
    /// The smallest values first, then random ones of many kinds.
    Mixed,
    /// Random values, the smaller the likelier.
    Geometric,
    /// Random values, with numbers and lengths spread evenly up to a bound.
    Uniform,
    /// Every value in order of size.
    Exhaustive,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            testing: true,
            checkpoint_testing: true,
            backtracking: true,
            lemma_discovery: true,
            audit: false,
            trials: 500,
            sampling: Sampling::Mixed,
            directed_search: true,
            seed: 0,
            induction_depth_limit: 9,
            proof_steps: 6_000_000,
        }
    }
}
