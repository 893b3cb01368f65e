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
    pub seed: u64,
    pub induction_depth_limit: usize,
    /// The rewriting steps that one proof may take.
    pub proof_steps: u64,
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
            seed: 0,
            induction_depth_limit: 9,
            proof_steps: 6_000_000,
        }
    }
}
