//! From the hints that a user writes to those that the waterfall applies.

mod computed;
mod lemma;
mod readings;
mod settings;

use super::context::Context;
use super::options::{fault, keyword};
use super::records::Records;
use crate::collections::Set;
use crate::syntax::Result;
use crate::value::{Symbol, Value};
use crate::waterfall::{Hint, Hints, Situation};
use crate::world::World;
use alloc::{rc::Rc, string::String, string::ToString, vec::Vec};
use computed::Computed;
use core::cell::RefCell;

/// What the hints of one proof are read in.
struct Environment {
    world: World,
    records: Records,
    cited: Rc<RefCell<Set<Symbol>>>,
}

#[derive(Clone)]
enum Entry {
    /// A goal's name in lower case, with its settings as written and as read.
    Named(Rc<(String, Value, Hint)>),
    Computed(Rc<Computed>),
}

struct Pending {
    environment: Rc<Environment>,
    entries: Vec<Entry>,
    overrides: Rc<[Computed]>,
}

impl Context {
    /// The hints for a proof: those that are `written`, then the default ones.
    pub fn hints(&self, written: &Value) -> Result<Option<Rc<dyn Hints>>> {
        let defaults = &self.records.defaults;
        let has_defaults =
            !defaults.default_hints.is_empty() || !defaults.override_hints.is_empty();
        if !self.is_proving() || written.is_nil() && !has_defaults {
            return Ok(None);
        }
        if !written.is_true_list() || written.car().as_string().is_some() {
            return Err(fault(written, "is not a list of hints.")
                .help("Each hint has parentheses of its own: :hints ((\"Goal\" :use ...))."));
        }
        let (world, records) = (self.world.clone(), self.records.clone());
        let environment = Rc::new(Environment { world, records, cited: self.cited.clone() });
        let entries = environment.entries(written.iter().chain(&defaults.default_hints))?;
        let overrides =
            defaults.override_hints.iter().map(|form| Computed::new(&environment, form));
        let overrides = overrides.collect::<Result<_>>()?;
        Ok(Some(Rc::new(Pending { environment, entries, overrides })))
    }
}

impl Environment {
    fn entries<'a>(self: &Rc<Self>, hints: impl Iterator<Item = &'a Value>) -> Result<Vec<Entry>> {
        let entry = |hint: &Value| {
            let Some(name) = hint.car().as_string() else {
                if keyword(hint.car()).is_some() || keyword(hint).is_some() {
                    return Err(fault(hint, "does not say which goal it is for.")
                        .help("Begin it with the goal's name: (\"Goal\" :use ...)."));
                }
                return Ok(Entry::Computed(Rc::new(Computed::new(self, hint)?)));
            };
            let name = String::from_utf8_lossy(name).to_lowercase();
            let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
            let unforced = name.rsplit(']').next().unwrap_or_default();
            if !unforced.starts_with("goal") && !unforced.starts_with("subgoal ") {
                return Err(fault(hint.car(), "is not the name of a goal.")
                    .help("Goals have names such as \"Goal\" and \"Subgoal *1/2\"."));
            }
            Ok(Entry::Named(Rc::new((name, hint.cdr().clone(), self.hint(hint.cdr())?))))
        };
        hints.map(entry).collect()
    }
}

impl Pending {
    /// The first entry that applies, as its settings and the entries that then remain.
    fn first(&self, goal: &Situation) -> Result<(Value, Option<Hint>, Vec<Entry>)> {
        let name = goal.name.to_string().to_lowercase();
        for (index, entry) in self.entries.iter().enumerate() {
            let (mut settings, hint) = match entry {
                Entry::Named(named) if named.0 == name && !goal.stable_under_simplification => {
                    (named.1.clone(), Some(named.2.clone()))
                }
                Entry::Computed(computed) if computed.is_due(goal) => {
                    (computed.run(&self.environment, goal, &[])?, None)
                }
                _ => continue,
            };
            if settings.is_nil() {
                continue;
            }
            let mut successors = Vec::new();
            if keyword(settings.car()) == Some("COMPUTED-HINT-REPLACEMENT") {
                successors = match settings.nth(1) {
                    Value::T => alloc::vec![entry.clone()],
                    hints => self.environment.entries(hints.iter())?,
                };
                settings = settings.cdr().cdr().clone();
            }
            let mut entries = self.entries.clone();
            entries.splice(index..=index, successors);
            return Ok((settings, hint, entries));
        }
        Ok((Value::Nil, None, self.entries.clone()))
    }
}

impl Hints for Pending {
    fn select(&self, goal: &Situation) -> Result<Option<(Hint, Rc<dyn Hints>)>> {
        let (selected, hint, entries) = self.first(goal)?;
        let mut settings = selected.clone();
        for computed in self.overrides.iter().filter(|hint| !selected.is_nil() || hint.is_due(goal))
        {
            let extra = ["KEYWORD-ALIST", "HINT-SETTINGS"].map(|name| (name, settings.clone()));
            settings = computed.run(&self.environment, goal, &extra)?;
            if keyword(settings.car()) == Some("COMPUTED-HINT-REPLACEMENT") {
                settings = settings.cdr().cdr().clone();
            }
        }
        let hint = match hint {
            Some(hint) if settings == selected => hint,
            _ if settings.is_nil() && selected.is_nil() => return Ok(None),
            _ => self.environment.hint(&settings)?,
        };
        let (environment, overrides) = (self.environment.clone(), self.overrides.clone());
        Ok(Some((hint, Rc::new(Pending { environment, entries, overrides }))))
    }
}
