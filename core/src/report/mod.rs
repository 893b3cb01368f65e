//! What the prover has to say, written once for every front end.

pub mod wire;
