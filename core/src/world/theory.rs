//! Runes, which name rules, and theories, which say which of them the prover may use.

use crate::value::Symbol;
use alloc::{rc::Rc, vec::Vec};

/// An index into the world's runes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuneId(pub u32);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rune {
    pub class: RuleClass,
    pub name: Symbol,
    pub is_library: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleClass {
    Rewrite,
    Definition,
    ExecutableCounterpart,
    Linear,
    TypePrescription,
    ForwardChaining,
    CompoundRecognizer,
    Elim,
    Generalize,
    Induction,
    Equivalence,
    Congruence,
    Refinement,
}

impl RuleClass {
    /// Each class with the name of its keyword.
    pub const ALL: [(RuleClass, &str); 13] = [
        (Self::Rewrite, "REWRITE"),
        (Self::Definition, "DEFINITION"),
        (Self::ExecutableCounterpart, "EXECUTABLE-COUNTERPART"),
        (Self::Linear, "LINEAR"),
        (Self::TypePrescription, "TYPE-PRESCRIPTION"),
        (Self::ForwardChaining, "FORWARD-CHAINING"),
        (Self::CompoundRecognizer, "COMPOUND-RECOGNIZER"),
        (Self::Elim, "ELIM"),
        (Self::Generalize, "GENERALIZE"),
        (Self::Induction, "INDUCTION"),
        (Self::Equivalence, "EQUIVALENCE"),
        (Self::Congruence, "CONGRUENCE"),
        (Self::Refinement, "REFINEMENT"),
    ];

    pub fn keyword(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// It lists the disabled runes, so a rule that is added later is enabled.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Theory(Rc<Vec<u64>>);

impl Theory {
    pub fn enables(&self, rune: RuneId) -> bool {
        self.0.get(rune.0 as usize / 64).is_none_or(|word| word >> (rune.0 % 64) & 1 == 0)
    }

    pub fn set(&mut self, rune: RuneId, enabled: bool) {
        if self.enables(rune) != enabled {
            let (words, index) = (Rc::make_mut(&mut self.0), rune.0 as usize / 64);
            words.resize(words.len().max(index + 1), 0);
            words[index] ^= 1 << (rune.0 % 64);
        }
    }
}
