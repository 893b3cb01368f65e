//! Text to values and back.

mod error;

pub use error::{Error, Result, Span};
