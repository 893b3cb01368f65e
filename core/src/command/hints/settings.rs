//! The keywords of one hint.

use super::Environment;
use super::computed::{Computed, PROCESSES, Review};
use crate::command::context::formula;
use crate::command::evaluation::value_now;
use crate::command::guard::check_size;
use crate::command::options::{Options, fault, head, keyword};
use crate::command::theory::Theories;
use crate::syntax::{Error, Result, show};
use crate::term::{Substitution, Term};
use crate::translate::function_or_alias;
use crate::value::Value;
use crate::waterfall::{Expansion, Hint, Process};
use alloc::{format, rc::Rc, vec::Vec};

const KEYWORDS: [&str; 21] = [
    "USE",
    "BY",
    "CASES",
    "INDUCT",
    "EXPAND",
    "IN-THEORY",
    "HANDS-OFF",
    "DO-NOT",
    "DO-NOT-INDUCT",
    "NONLINEARP",
    "BACKTRACK",
    "ERROR",
    "OR",
    "CLAUSE-PROCESSOR",
    // These only narrow or reorder ACL2's search.
    "NO-OP",
    "RESTRICT",
    "REORDER",
    "NO-THANKS",
    "CASE-SPLIT-LIMITATIONS",
    "BACKCHAIN-LIMIT-RW",
    "RW-CACHE-STATE",
];

/// A hint's value as a list, where one item may stand alone.
fn items(value: &Value, is_one: bool) -> Vec<&Value> {
    if is_one && !value.is_nil() { alloc::vec![value] } else { value.iter().collect() }
}

impl Environment {
    pub(super) fn theories(&self) -> Theories<'_> {
        Theories { world: &self.world, records: &self.records }
    }

    pub(super) fn term(&self, form: &Value) -> Result<Term> {
        let term = formula(&self.world, form)?;
        check_size(&term)?;
        Ok(term.expand_lets())
    }

    pub(super) fn hint(self: &Rc<Self>, settings: &Value) -> Result<Hint> {
        if !settings.is_true_list() {
            return Err(fault(settings, "is not a hint, which is a list of keywords and values."));
        }
        let mut hint = Hint { nonlinear: self.records.defaults.nonlinear, ..Hint::default() };
        for (name, value) in Options::only(settings, &KEYWORDS)?.pairs {
            match name {
                "USE" => {
                    for instance in items(value, !value.is_cons() || keyword(value.car()).is_some())
                    {
                        hint.uses.extend(self.lemma(instance, 0)?);
                    }
                }
                "BY" if value.is_nil() => {}
                "BY" => hint.by = self.lemma(value, 0)?,
                "CASES" => {
                    hint.cases = value.iter().map(|case| self.term(case)).collect::<Result<_>>()?
                }
                "INDUCT" if value.is_nil() => {}
                "INDUCT" => hint.induct = Some(self.term(value)?),
                "EXPAND" => {
                    let is_one = !value.car().is_cons() && keyword(value.car()) != Some("LAMBDAS");
                    for call in
                        items(value, is_one).into_iter().filter(|call| keyword(call).is_none())
                    {
                        hint.expand.push(self.expansion(call)?);
                    }
                }
                "IN-THEORY" => hint.theory = Some(self.theories().theory(value)?),
                "HANDS-OFF" => {
                    let function = |name: &Value| {
                        let found =
                            name.as_symbol().and_then(|name| function_or_alias(&self.world, name));
                        found.ok_or_else(|| fault(name, "is not the name of a function."))
                    };
                    let names = items(value, !value.is_cons()).into_iter();
                    hint.hands_off = Some(names.map(function).collect::<Result<_>>()?);
                }
                "DO-NOT" => hint.do_not = Some(self.processes(value)?),
                "DO-NOT-INDUCT" => hint.do_not_induct = Some(!value.is_nil()),
                "NONLINEARP" => hint.nonlinear = Some(!value.is_nil()),
                "BACKTRACK" => {
                    let (computed, environment) = (Computed::new(self, value)?, self.clone());
                    hint.backtrack = Some(Rc::new(Review { computed, environment }));
                }
                "ERROR" => {
                    return Err(Error::new(format!("A hint stopped the proof: {}", show(value))));
                }
                "OR" => return Err(fault(value, "is not a list of choices for a named goal.")),
                "CLAUSE-PROCESSOR" => {
                    return Err(Error::new("Weir has no clause processors.").at(value));
                }
                _ => {}
            }
        }
        Ok(hint)
    }

    fn expansion(&self, written: &Value) -> Result<Expansion> {
        let (mut call, mut free) = (written, Vec::new());
        while keyword(call.car()).is_some() && matches!(head(call), "FREE" | "WITH") {
            free.extend(call.nth(1).iter().filter_map(Value::as_symbol));
            call = call.nth(2);
        }
        let pattern = self.term(call)?;
        if pattern.function().is_none() {
            return Err(fault(call, "is not a call, so it cannot be expanded."));
        }
        let fixed = pattern.variables().into_iter().filter(|name| !free.contains(&name));
        let fixed = Substitution(fixed.map(|name| (name.clone(), Term::variable(name))).collect());
        Ok(Expansion { pattern, fixed })
    }

    fn processes(&self, form: &Value) -> Result<Vec<Process>> {
        let is_name = form.as_symbol().is_some_and(|name| self.world.constant(name).is_none());
        let names = if is_name { form.clone() } else { value_now(&self.world, form)? };
        let mut processes = Vec::new();
        for name in items(&names, !names.is_cons()) {
            let spelling = name.symbol_name().unwrap_or_default().trim_end_matches("-CLAUSE");
            match PROCESSES.iter().find(|process| process.1 == spelling) {
                Some(process) => processes.push(process.0),
                None if spelling == "PREPROCESS" => {}
                None => {
                    return Err(fault(name, "is not a proof process.").help(
                        "They are simplify, eliminate-destructors, fertilize, generalize and \
                         eliminate-irrelevance.",
                    ));
                }
            }
        }
        Ok(processes)
    }
}
