//! Weir's logic. Each module is a layer that uses only those listed before it.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(test, feature = "typescript"))]
extern crate std;

pub mod collections;
pub mod pause;
pub mod topics;

pub mod value;

pub mod syntax;

pub mod term;

pub mod world;

pub mod eval;

pub mod translate;

pub mod simplify;

pub mod defdata;

pub mod tester;

pub mod waterfall;

pub mod discover;

pub mod command;

pub mod report;

pub mod prover;
