//! The macros that bind variables one after another: `let*`, `b*` and `er-let*`.

use super::fold;
use crate::syntax::{Error, Result, show, template};
use crate::translate::declare::{body_after_declarations, parse_bindings};
use crate::translate::{call, is_named, length, quoted, temporary};
use crate::value::Value;
use crate::world::World;
use alloc::{format, vec::Vec};

fn bind(variable: &Value, value: &Value, body: Value) -> Value {
    call("LET", [Value::list([Value::list([variable.clone(), value.clone()])]), body])
}

pub(super) fn let_star(_: &World, form: &Value) -> Result<Value> {
    let bindings = parse_bindings(form)?;
    let body = body_after_declarations(form, form.cdr().cdr())?.clone();
    Ok(bindings.into_iter().rfold(body, |body, (variable, value)| bind(variable, value, body)))
}

/// Goes on to `body` unless the error triple `value` signals an error.
fn bind_triple(variable: &Value, value: &Value, body: &Value) -> Value {
    let text = "(mv-let (built-in::failed $0 acl2::state) $1
                  (if built-in::failed (mv built-in::failed $0 acl2::state) $2))";
    template(text, &[variable, value, body])
}

pub(super) fn er_let_star(_: &World, form: &Value) -> Result<Value> {
    let bindings = parse_bindings(form)?;
    let body = body_after_declarations(form, form.cdr().cdr())?.clone();
    Ok(bindings.into_iter().rfold(body, |body, (name, value)| bind_triple(name, value, &body)))
}

pub(super) fn er_progn(_: &World, form: &Value) -> Result<Value> {
    let (steps, ignored): (Vec<Value>, Value) =
        (form.cdr().iter().cloned().collect(), temporary("IGNORED").into());
    let sequence = steps.into_iter().rev().reduce(|rest, step| bind_triple(&ignored, &step, &rest));
    Ok(sequence.unwrap_or_default())
}

fn sequence(forms: &Value) -> Value {
    let forms = forms.iter().filter(|form| !is_named(form.car(), "DECLARE"));
    fold("PROG2$", "nil", &forms.collect::<Vec<_>>())
}

pub(super) fn b_star(world: &World, form: &Value) -> Result<Value> {
    let usage = "Write (b* ((x value) ((cons a b) value) ((when test) result)) body).";
    if !form.nth(1).is_true_list() || length(form) < 3 {
        return Err(Error::new("b* needs a list of bindings and then a body.").help(usage));
    }
    let bindings: Vec<&Value> = form.nth(1).iter().collect();
    bindings.into_iter().try_rfold(sequence(form.cdr().cdr()), |body, binding| {
        let is_complete = length(binding) > 1 || binding.car().is_cons();
        if !is_complete || !binding.is_true_list() {
            let message = format!("{} is not a binding of b*.", show(binding));
            return Err(Error::new(message).help(usage).at(binding));
        }
        binder(world, binding.car(), &sequence(binding.cdr()), body).map_err(|e| e.at(binding))
    })
}

fn binder(world: &World, pattern: &Value, value: &Value, body: Value) -> Result<Value> {
    let test = || sequence(pattern.cdr());
    let mut leaves = Leaves { world, bindings: Vec::new() };
    Ok(match (pattern.symbol_name(), pattern.car().symbol_name().unwrap_or_default()) {
        (Some("-"), _) => call("PROG2$", [value.clone(), body]),
        (Some(_), _) => match leaves.variable(pattern) {
            Some(variable) => bind(&variable, value, body),
            None => body,
        },
        (_, "WHEN" | "IF") => call("IF", [test(), value.clone(), body]),
        (_, "UNLESS") => call("IF", [test(), body, value.clone()]),
        (_, "FUN") => {
            let (name, formals) = (pattern.nth(1).car(), pattern.nth(1).cdr());
            template("(flet (($0 $1 $2)) $3)", &[name, formals, value, &body])
        }
        (_, "ER") => {
            let whole = leaves.whole(pattern.nth(1), 0)?;
            bind_triple(&whole, value, &leaves.around(body))
        }
        (_, "MV") => {
            let parts = pattern.cdr().iter().enumerate();
            let parts = parts.map(|(index, part)| leaves.whole(part, index));
            let variables = Value::list(parts.collect::<Result<Vec<_>>>()?);
            call("MV-LET", [variables, value.clone(), leaves.around(body)])
        }
        _ => bind(&leaves.whole(pattern, 0)?, value, leaves.around(body)),
    })
}

/// The variables inside a destructuring pattern, each with the path to its value.
struct Leaves<'a> {
    world: &'a World,
    bindings: Vec<Value>,
}

impl Leaves<'_> {
    /// The variable that a symbol binds: `x` for `?x`, and none for `&`.
    fn variable(&self, pattern: &Value) -> Option<Value> {
        let name = pattern.symbol_name().unwrap_or_default();
        match (name.strip_prefix('?'), pattern.as_symbol()) {
            _ if matches!(name, "&" | "-" | "NIL" | "?") || name.starts_with("?!") => None,
            (Some(bare), Some(symbol)) => Some(self.world.packages.intern_beside(symbol, bare)),
            _ => Some(pattern.clone()),
        }
    }

    /// A variable for the whole of `pattern`, whose parts are noted.
    fn whole(&mut self, pattern: &Value, index: usize) -> Result<Value> {
        let spare = Value::from(temporary(&format!("PART{index}")));
        if !pattern.is_cons() {
            return Ok(self.variable(pattern).unwrap_or(spare));
        }
        let mut pending = Vec::from([(pattern, spare.clone())]);
        while let Some((pattern, place)) = pending.pop() {
            if pattern.is_cons() {
                pending.extend(parts(pattern, place)?.into_iter().rev());
            } else if let Some(variable) = self.variable(pattern) {
                self.bindings.push(Value::list([variable, place]));
            }
        }
        Ok(spare)
    }

    fn around(self, body: Value) -> Value {
        call("LET", [Value::list(self.bindings), body])
    }
}

/// The patterns directly inside `pattern`, and where in `place` each finds its value.
fn parts(pattern: &Value, mut place: Value) -> Result<Vec<(&Value, Value)>> {
    let (kind, count) = (pattern.car().symbol_name().unwrap_or_default(), length(pattern.cdr()));
    let mut found = Vec::new();
    for (index, part) in pattern.cdr().iter().enumerate() {
        match kind {
            "CONS" | "LIST*" if index + 1 == count => found.push((part, place.clone())),
            "CONS" | "LIST*" | "LIST" => {
                found.push((part, call("CAR", [place.clone()])));
                place = call("CDR", [place]);
            }
            "NTHS" => found.push((part, call("NTH", [Value::Small(index as i64), place.clone()]))),
            "ASSOCS" => {
                let (name, key) = match part.as_cons() {
                    Some((name, _)) => (name, part.nth(1).clone()),
                    None => (part, quoted(part)),
                };
                found.push((name, call("CDR", [call("ASSOC-EQUAL", [key, place.clone()])])));
            }
            "THE" if index == 1 => found.push((part, place.clone())),
            _ => {}
        }
    }
    if found.is_empty() || (kind == "CONS" && count != 2) {
        return Err(Error::new(format!("b* cannot bind {}.", show(pattern)))
            .help("It binds a variable, (cons a b), (list a b), (list* a rest) or (mv a b).")
            .at(pattern));
    }
    Ok(found)
}
