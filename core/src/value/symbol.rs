//! Symbols other than `nil` and `t`.
//!
//! There is no table of symbols: one is its package and its name, with a cached hash. So a value
//! prints and compares without a context, and is freed when the last form that uses it is undone.

use crate::collections::mix_bytes;
use alloc::{boxed::Box, rc::Rc};
use core::{cmp::Ordering, fmt, hash};

#[derive(Clone)]
pub struct Symbol(Rc<Parts>);

struct Parts {
    hash: u64,
    pinned: bool,
    package: Box<str>,
    name: Box<str>,
}

impl Symbol {
    /// The symbol whose home is `package`. Following imports is the reader's job.
    pub fn new(package: &str, name: &str) -> Self {
        let hash = mix_bytes(mix_bytes(0, package.as_bytes()), name.as_bytes());
        Self(Rc::new(Parts { hash, pinned: false, package: package.into(), name: name.into() }))
    }

    /// An equal symbol that, at the head of a call, means the library's function or macro even
    /// where the user has defined another of that name.
    #[must_use]
    pub fn pinned(&self) -> Self {
        let Parts { hash, package, name, .. } = &*self.0;
        Self(Rc::new(Parts {
            hash: *hash,
            pinned: true,
            package: package.clone(),
            name: name.clone(),
        }))
    }

    pub fn is_pinned(&self) -> bool {
        self.0.pinned
    }

    pub fn keyword(name: &str) -> Self {
        Self::new("KEYWORD", name)
    }

    /// The name, in which every `char` is one of ACL2's 256 characters.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub fn package(&self) -> &str {
        &self.0.package
    }

    pub fn is_keyword(&self) -> bool {
        self.package() == "KEYWORD"
    }

    pub fn digest(&self) -> u64 {
        self.0.hash
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || (self.0.hash == other.0.hash && self.cmp(other) == Ordering::Equal)
    }
}

impl Eq for Symbol {}

/// The order of `symbol<`.
impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.name(), self.package()).cmp(&(other.name(), other.package()))
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl hash::Hash for Symbol {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())
    }
}
