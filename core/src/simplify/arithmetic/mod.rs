//! Arithmetic: normal forms, and decision procedures for inequalities.

mod compare;
mod divisibility;
mod inequalities;
mod linear;
mod multiples;
mod nonlinear;
mod normalize;
mod polynomial;
mod simplex;

pub use inequalities::{Inequalities, InequalityMark};
pub use polynomial::Polynomial;
