//! What the prover has to say, written once for every front end.

mod explanation;
mod lemmas;
mod narrator;
mod place;
mod repair;
mod result;
mod terms;
pub mod text;
pub mod wire;

pub(crate) use narrator::Narrator;
pub(crate) use place::Place;
pub use repair::suggest_repair;
pub use result::unreadable_file;
pub(crate) use result::{form_result, refusal};
pub(crate) use terms::{in_words, mentions};
