//! The commands that look back, or go back: `:u`, `:ubt`, `:pe`, `:pbt` and their kin.

use super::constraint::definition_formula;
use super::context::{Context, Done};
use super::options::{fault, head, keyword, leading, unquoted};
use super::records::Records;
use super::theory::Theories;
use super::{Success, documentation};
use crate::syntax::{Error, Result, pretty, show, template};
use crate::translate::{macroexpand1, quote_term, translate, untranslate};
use crate::value::{Symbol, Value};
use crate::world::{Meaning, World};
use alloc::{format, string::String, vec::Vec};
use rpds::List;

const WIDTH: usize = 80;

/// A form that changed the world, and the state before it.
#[derive(Clone)]
struct Command {
    form: Value,
    world: World,
    records: Records,
}

/// Newest first.
#[derive(Clone, Default)]
pub struct History(List<Command>);

impl History {
    pub fn record(&mut self, form: &Value, world: &World, records: &Records) {
        self.0.push_front_mut(Command {
            form: form.clone(),
            world: world.clone(),
            records: records.clone(),
        });
    }

    /// Runs `form` if it is one of these commands.
    pub fn answer(&mut self, cx: &mut Context, form: &Value) -> Option<Done<Success>> {
        let operator = form.car().as_symbol().filter(|name| !cx.world.is_user_name(name))?;
        let name = operator.name();
        let subject = || {
            leading(form, &format!(":{} name", name.to_lowercase())).map(|([it], _)| unquoted(it))
        };
        let result = match name {
            "U" => self.undo(cx, 1),
            "UBT" | "UBT!" => subject().and_then(|it| self.undo(cx, self.age(cx, it)? + 1)),
            "UBU" | "UBU!" => subject().and_then(|it| self.undo(cx, self.age(cx, it)?)),
            "PBT" => subject().and_then(|it| self.list(cx, it)),
            "PC" | "PCB" | "PCB!" => subject().and_then(|it| {
                let command = self.0.iter().nth(self.age(cx, it)?);
                Ok(command.map(|command| pretty(&command.form, WIDTH)).unwrap_or_default())
            }),
            "PE" | "PE!" => {
                subject().and_then(|it| describe(cx, it, source(&cx.world, &cx.records, it)))
            }
            "PF" => subject().and_then(|it| describe(cx, it, statement(&cx.world, it))),
            "PL" | "PR" => subject().and_then(|it| rules_about(cx, it)),
            "DOC" | "HELP" | "ARGS" => documentation::lookup(cx, form.nth(1)),
            "TRANS" => subject()
                .and_then(|_| translate(&cx.world, expression(form)))
                .map(|term| pretty(&quote_term(&cx.world, &term), WIDTH)),
            "TRANS1" => subject().and_then(|_| macroexpand1(&cx.world, expression(form))).and_then(
                |expansion| {
                    Ok(pretty(
                        &expansion
                            .ok_or_else(|| fault(form.nth(1), "is not a call of a macro."))?,
                        WIDTH,
                    ))
                },
            ),
            _ => return None,
        };
        Some(result.map_err(|error| error.at(form).into()).map(|text| {
            cx.output += &format!("{text}\n");
            Success::Admitted
        }))
    }

    fn undo(&mut self, cx: &mut Context, count: usize) -> Result<String> {
        let mut lines = Vec::new();
        for _ in 0..count {
            let command = self.0.first().ok_or_else(|| Error::new("There is nothing to undo."))?;
            (cx.world, cx.records) = (command.world.clone(), command.records.clone());
            lines.push(format!("Undid {}", outline(&command.form)));
            self.0.drop_first_mut();
        }
        Ok(lines.join("\n"))
    }

    /// How many commands came after the one that `subject` names or numbers.
    fn age(&self, cx: &Context, subject: &Value) -> Result<usize> {
        let age = match (subject, keyword(subject)) {
            (_, Some("X" | "HERE" | "MAX")) => Some(0),
            (Value::Small(number), _) => usize::try_from(*number)
                .ok()
                .and_then(|number| self.0.len().checked_sub(number.max(1))),
            (Value::Symbol(name), _) if cx.world.is_user_name(name) => {
                self.0.iter().position(|command| !command.world.is_user_name(name))
            }
            _ => None,
        };
        age.filter(|&age| age < self.0.len())
            .ok_or_else(|| fault(subject, "is not one of your commands."))
    }

    fn list(&self, cx: &Context, subject: &Value) -> Result<String> {
        let commands = self.0.iter().take(self.age(cx, subject)? + 1).zip((1..=self.0.len()).rev());
        let mut lines: Vec<_> = commands
            .map(|(command, number)| format!("{number:>4}  {}", outline(&command.form)))
            .collect();
        lines.reverse();
        Ok(lines.join("\n"))
    }
}

/// A keyword command's argument is quoted for it, and a call's is not.
fn expression(form: &Value) -> &Value {
    if keyword(form.car()).is_some() { form.nth(1) } else { unquoted(form.nth(1)) }
}

fn outline(form: &Value) -> String {
    match form.iter().count() {
        0..=2 => show(form),
        _ => format!("({} {} ...)", head(form).to_lowercase(), show(form.nth(1))),
    }
}

fn describe(cx: &Context, name: &Value, found: Option<Value>) -> Result<String> {
    let theories = Theories { world: &cx.world, records: &cx.records };
    Ok(pretty(&found.ok_or_else(|| theories.unknown(name, "has no definition to show."))?, WIDTH))
}

/// The form that defined a name. For the library's, it is rebuilt from the world.
pub fn source(world: &World, records: &Records, name: &Value) -> Option<Value> {
    let symbol = name.as_symbol()?;
    if let Some(form) = records.sources.get(symbol) {
        return Some(form.clone());
    }
    let alias = || crate::translate::function_or_alias(world, symbol).map(Meaning::Function);
    Some(match world.meaning(symbol).cloned().or_else(alias)? {
        Meaning::Constant(value) => template("(defconst $0 '$1)", &[name, &value]),
        Meaning::Theorem(theorem) => {
            template("(defthm $0 $1)", &[name, &untranslate(world, &theorem.formula)])
        }
        Meaning::Macro(definition) => template(
            "(defmacro $0 $1 $2)",
            &[name, &definition.parameters, &untranslate(world, &definition.body)],
        ),
        Meaning::Function(id) => {
            let (function, name) = (world.function(id), world.name_for_user(id).into());
            let formals = Value::list(function.formals.iter().cloned().map(Value::from));
            let Some(body) = &function.body else {
                return Some(template("(defstub $0 $1 t)", &[&name, &formals]));
            };
            let shape = match function.has_contract {
                true => "(defunc $0 $1 :input-contract $2 $3)",
                false if function.guard.is_t() => "(defun $0 $1 $3)",
                false => "(defun $0 $1 (declare (xargs :guard $2)) $3)",
            };
            template(
                shape,
                &[&name, &formals, &untranslate(world, &function.guard), &untranslate(world, body)],
            )
        }
    })
}

fn statement(world: &World, name: &Value) -> Option<Value> {
    let name = name.as_symbol()?;
    let definition = || {
        let derived = || Some(super::theory::derived_from(world, name)?.0);
        definition_formula(world, world.function_named(name).or_else(derived)?)
    };
    let formula = world.theorem(name).map(|theorem| theorem.formula.clone()).or_else(definition)?;
    Some(untranslate(world, &formula))
}

/// The rewrite and linear rules that a function's calls trigger.
fn rules_about(cx: &Context, subject: &Value) -> Result<String> {
    let name = if subject.is_cons() { subject.car() } else { subject };
    if let Some(theorem) = name.as_symbol().and_then(|name| cx.world.theorem(name)) {
        return Ok(pretty(&untranslate(&cx.world, &theorem.formula), WIDTH));
    }
    let rules = cx.world.rules(super::definition::function_argument(cx, name)?);
    let runes = rules
        .rewrites
        .iter()
        .map(|rule| rule.rune)
        .chain(rules.linear.iter().map(|rule| rule.rune));
    let mut lines: Vec<String> = runes
        .map(|rune| {
            let name: &Symbol = &cx.world.rune(rune).name;
            let formula = statement(&cx.world, &name.clone().into()).unwrap_or_default();
            let standing = if cx.world.theory.enables(rune) { "" } else { " (disabled)" };
            format!("{}{standing}\n{}", super::context::spelled(name), pretty(&formula, WIDTH))
        })
        .collect();
    lines.dedup();
    Ok(if lines.is_empty() { "No rules.".into() } else { lines.join("\n\n") })
}
