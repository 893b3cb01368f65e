//! The definitions and books that were not accepted, so that later forms can say what they lack.

use super::dispatch::defined_name;
use super::options::head;
use super::{Cause, Failure};
use crate::collections::{Set, Table, new_table};
use crate::syntax::show;
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec, vec::Vec};

const HOLDERS: [&str; 5] = ["PROGN", "ENCAPSULATE", "MUTUAL-RECURSION", "LOCAL", "SKIP-PROOFS"];

#[derive(Clone)]
pub struct Refusals {
    /// The names, by spelling, whose latest definition was refused.
    names: Table<String, Symbol>,
    /// The name of the last book that could not be included.
    book: Option<Value>,
}

impl Default for Refusals {
    fn default() -> Refusals {
        Refusals { names: new_table(), book: None }
    }
}

impl Refusals {
    pub fn note(&mut self, form: &Value) {
        let mut pending = vec![form];
        while let Some(part) = pending.pop() {
            if HOLDERS.contains(&head(part)) {
                pending.extend(part.cdr().iter());
            } else if let Some(name) = defined_name(part) {
                self.names.insert_mut(name.name().into(), name);
            }
        }
        self.book = book_of(form).or(self.book.as_ref()).cloned();
    }

    /// Takes in a form that was accepted, and that defined `name`.
    pub fn forget(&mut self, form: &Value, name: Option<&Symbol>) {
        if let Some(name) = name {
            self.names.remove_mut(name.name());
        }
        self.book.take_if(|book| book_of(form) == Some(book));
    }

    /// Rewords a failure that an earlier one caused, or returns a note if one may have.
    pub fn blame(&self, world: &World, form: &Value, failure: &mut Failure) -> Option<String> {
        let missing = missing_name(world, failure).map(Symbol::name);
        let suffixes = ["", "P", "-DEFINITION-RULE", "-CONTRACT", "-CONTRACT-TP"];
        let earlier = suffixes.iter().find_map(|end| self.names.get(missing?.strip_suffix(end)?));
        let may_need_book = missing.is_some() || failure.cause != Cause::Mistake;
        if let Some(earlier) = earlier {
            let earlier = show(&earlier.clone().into());
            failure.error.message =
                format!("This form needs {earlier}, whose definition was not accepted.");
            failure.error.help = Some(format!("Mend the definition of {earlier} first."));
            return None;
        }
        let book = self.book.as_ref().filter(|_| may_need_book && book_of(form).is_none())?;
        Some(format!("The book {} was not included, so what it defines is missing.", show(book)))
    }

    /// A note for each call in `form` that means the library's function, for lack of the user's.
    pub fn stand_ins(&self, world: &World, form: &Value) -> Vec<String> {
        let (mut pending, mut found) = (vec![form], Set::default());
        while let Some(part) = pending.pop().filter(|_| !self.names.is_empty()) {
            found.extend(part.car().as_symbol().filter(|name| {
                self.names.contains_key(name.name())
                    && world.check_new_name(part.car()).is_ok()
                    && crate::translate::is_operator(world, name)
                    && defined_name(form).as_ref() != Some(name)
            }));
            pending.extend(part.iter().filter(|inner| inner.is_cons() && head(inner) != "QUOTE"));
        }
        let note = |name: &Symbol| {
            let name = show(&name.clone().into());
            format!("Here {name} is the built-in one, since your definition was not accepted.")
        };
        found.into_iter().map(note).collect()
    }
}

fn book_of(form: &Value) -> Option<&Value> {
    let form = if head(form) == "LOCAL" { form.nth(1) } else { form };
    (head(form) == "INCLUDE-BOOK").then(|| form.nth(1))
}

/// The name without a meaning that a failure is about.
fn missing_name<'a>(world: &World, failure: &'a Failure) -> Option<&'a Symbol> {
    let culprit = failure.error.culprit.as_ref().filter(|_| failure.cause == Cause::Mistake)?;
    let name = culprit.as_symbol().or(culprit.car().as_symbol())?;
    (world.meaning(name).is_none() && world.types.named(name.name()).is_none()).then_some(name)
}
