//! Weir's logic. Each module is a layer that uses only those listed before it.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(any(test, feature = "typescript"))]
extern crate std;

pub mod collections;

pub mod value;

pub mod syntax;

pub mod report;
