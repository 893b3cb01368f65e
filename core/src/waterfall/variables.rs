//! Readable names for new variables.

use super::goal::{Goal, Index, lineage};
use crate::collections::Set;
use crate::term::{Term, TypeSet};
use crate::value::Symbol;
use alloc::{format, string::String};

/// The names that are taken.
pub struct Names(Set<Symbol>);

impl Names {
    pub fn avoiding<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Names {
        let mut taken = Set::default();
        terms.into_iter().for_each(|term| term.add_variables(&mut taken));
        Names(taken)
    }

    /// A reader follows a proof more easily if a name means one thing all the way down.
    pub(super) fn below(goals: &[Goal], index: Index) -> Names {
        Names::avoiding(lineage(goals, index).flat_map(|index| &goals[index].clause))
    }

    /// `x1` for a part of `x`, then `x2`, and `x3` for a part of that.
    pub fn part_of(&mut self, whole: &Symbol) -> Term {
        let root = whole.name().trim_end_matches(|letter: char| letter.is_ascii_digit());
        self.first_free(&[], if root.ends_with(char::is_alphabetic) { root } else { "X" })
    }

    pub fn of_type(&mut self, types: TypeSet) -> Term {
        let names: &[&str] = if types.within(TypeSet::INTEGER) {
            &["I", "J", "K"]
        } else if types.within(TypeSet::NUMBER) {
            &["R", "S"]
        } else if types.within(TypeSet::TRUE_LIST | TypeSet::CONS) {
            &["L"]
        } else {
            &["V", "W"]
        };
        self.first_free(names, names[0])
    }

    fn first_free(&mut self, preferred: &[&str], root: &str) -> Term {
        let mut packages = self.0.iter().map(Symbol::package).filter(|name| *name != "COMMON-LISP");
        let package = packages.clone().find(|name| *name != "ACL2").or(packages.next());
        let numbered = (1u32..).map(|number| format!("{root}{number}"));
        let mut names = preferred.iter().map(|&name| String::from(name)).chain(numbered);
        let name = names.find(|name| self.0.iter().all(|taken| taken.name() != name));
        let symbol = Symbol::new(package.unwrap_or("ACL2"), &name.unwrap_or_default());
        self.0.insert(symbol.clone());
        Term::variable(symbol)
    }
}
