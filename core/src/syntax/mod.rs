//! Text to values and back. Nothing here recurses on a user's data.

mod atom;
mod backquote;
mod decode;
mod error;
mod lexer;
mod notation;
mod packages;
mod parser;
mod preamble;
mod pretty;
mod print;
mod reader;
mod recovery;
mod spelling;
mod template;
#[cfg(test)]
mod tests;

pub use decode::{SOURCE_LIMIT, decode};
pub use error::{Error, Result, Span};
pub use notation::Notation;
pub use packages::{Packages, intern};
pub use parser::NESTING_LIMIT;
pub use preamble::Mode;
pub use pretty::pretty;
pub use print::show;
pub use reader::{Form, Reader, read_all};
pub use spelling::{closest, is_near};
pub use template::{symbol, template};
