//! The plain data that crosses from the core to a front end. Terms and values are printed text.

mod event;
mod grade;
mod inspect;
mod request;
mod result;
#[cfg(all(test, feature = "typescript"))]
mod typescript;

pub use event::*;
pub use grade::*;
pub use inspect::*;
pub use request::*;
pub use result::*;

/// What the derives expect to find in scope.
mod prelude {
    #[cfg(feature = "typescript")]
    pub use alloc::{format, string::ToString};
    pub use alloc::{string::String, vec::Vec};
    pub use serde::Serialize;
}
