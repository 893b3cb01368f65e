//! Macros written in Lisp: admitting them, binding their parameters and running them.

use super::declare::{body_after_declarations, parse_formals, type_test};
use super::{is_keyword, is_named, length, mistakes, show_term, translate_body};
use crate::eval::Evaluator;
use crate::syntax::{Error, Result, show, symbol, template};
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::{Macro, Meaning, World};
use alloc::{format, rc::Rc, vec::Vec};

/// The evaluation steps that all the macro calls in one form may take.
const FUEL: u64 = 50_000_000;

/// What each call costs beyond its own steps, so that a form makes at most 200,000.
const CALL_STEPS: u64 = FUEL / 200_000;

/// Admits a whole `(defmacro ...)` or `(defabbrev ...)` form.
pub fn define_macro(world: &mut World, form: &Value) -> Result<Symbol> {
    if length(form) < 4 || !form.is_true_list() {
        let head = show(form.car());
        return Err(Error::new(format!("{head} needs a name, parameters and a body."))
            .help(format!("Write ({head} name (x y) body)."))
            .at(form));
    }
    let name = world.check_new_name(form.nth(1))?;
    let parameters = form.nth(2).clone();
    let variables = Parameters::parse(&parameters).map_err(|e| e.at(&parameters))?.variables()?;
    let is_commentary = |part: &&Value| part.as_string().is_some();
    let rest: Vec<&Value> = form.iter().skip(3).collect();
    let (last, before) = rest.split_last().unwrap_or((&form, &[]));
    let kept = before.iter().filter(|part| !is_commentary(part)).chain([last]);
    let parts = Value::list(kept.map(|part| (*part).clone()).collect::<Vec<_>>());
    let body = body_after_declarations(form, &parts)?;
    let body = if is_named(form.car(), "DEFABBREV") {
        translate_body(world, body, &parse_formals(&parameters)?)?;
        abbreviation(&parameters, body)
    } else {
        body.clone()
    };
    let guard = translate_body(world, &declared_guard(&parts)?, &variables)?;
    let body = translate_body(world, &body, &variables)?;
    let definition = Macro { name: name.clone(), parameters, guard, body };
    world.define(&name, Meaning::Macro(Rc::new(definition)));
    Ok(name)
}

/// The body of a macro that binds its arguments once, as a function would.
fn abbreviation(parameters: &Value, body: &Value) -> Value {
    template("(list (list 'lambda '$0 '$1) $@0)", &[parameters, body])
}

fn declared_guard(parts: &Value) -> Result<Value> {
    let declares = parts.iter().filter(|part| is_named(part.car(), "DECLARE"));
    let mut tests = Vec::new();
    for declaration in declares.flat_map(|declare| declare.cdr().iter()) {
        if is_named(declaration.car(), "XARGS") {
            let options: Vec<&Value> = declaration.cdr().iter().collect();
            let guards = options.chunks_exact(2).filter(|pair| is_keyword(pair[0], "GUARD"));
            tests.extend(guards.map(|pair| pair[1].clone()));
        } else if is_named(declaration.car(), "TYPE") {
            for variable in declaration.iter().skip(2) {
                tests.push(type_test(declaration.nth(1), variable)?);
            }
        }
    }
    Ok(Value::cons(symbol("AND").into(), Value::list(tests)))
}

/// Expands the macro calls of one form, within one budget.
pub(super) struct Expander<'a> {
    world: &'a World,
    evaluator: Option<Evaluator>,
    fuel: u64,
}

impl<'a> Expander<'a> {
    pub(super) fn new(world: &'a World) -> Self {
        Expander { world, evaluator: None, fuel: FUEL }
    }

    pub(super) fn expand(&mut self, definition: &Macro, form: &Value) -> Result<Value> {
        self.fuel = self.fuel.checked_sub(CALL_STEPS).ok_or_else(|| {
            Error::new(format!("The macro {} makes too many macro calls.", show(form.car())))
                .help("A macro that uses itself twice doubles its work at each level.")
        })?;
        let bindings = Parameters::parse(&definition.parameters)?.bind(form).map_err(|error| {
            let usage = Value::cons(form.car().clone(), definition.parameters.clone());
            error.help(format!("It is called as {}.", show(&usage)))
        })?;
        if !definition.guard.is_t() && self.run(&definition.guard, &bindings, form)?.is_nil() {
            return Err(Error::new(format!(
                "The macro {} requires {} of its arguments, as they are written.",
                show(form.car()),
                show_term(self.world, &definition.guard)
            )));
        }
        self.run(&definition.body, &bindings, form)
    }

    fn run(&mut self, term: &Term, bindings: &[(Symbol, Value)], form: &Value) -> Result<Value> {
        let world = self.world;
        let evaluator = self.evaluator.get_or_insert_with(|| Evaluator::new(world).with_effects());
        let before = evaluator.spent();
        let result = evaluator.evaluate(term, bindings, self.fuel);
        self.fuel = self.fuel.saturating_sub(evaluator.spent().saturating_sub(before));
        result.map_err(|stop| {
            let cause = stop.explain(world, |term| show_term(world, term));
            let message = format!("The macro {} cannot be expanded.", show(form.car()));
            Error { help: cause.help, ..Error::new(format!("{message} {}", cause.message)) }
        })
    }
}

/// A macro's lambda list.
#[derive(Default)]
pub(super) struct Parameters<'a> {
    whole: Option<&'a Value>,
    required: Vec<&'a Value>,
    optional: Vec<Defaulted<'a>>,
    rest: Option<&'a Value>,
    keys: Option<Vec<Defaulted<'a>>>,
    allows_other_keys: bool,
}

struct Defaulted<'a> {
    variable: &'a Value,
    /// The name of its keyword.
    key: &'a str,
    default: &'a Value,
    /// The variable that says whether it was given.
    given: Option<&'a Value>,
}

impl<'a> Parameters<'a> {
    pub(super) fn parse(list: &'a Value) -> Result<Self> {
        if !list.is_true_list() {
            return Err(Error::new("A macro's parameters are a list, such as (x &rest others)."));
        }
        let (mut parsed, mut section) = (Parameters::default(), 0);
        let mut items = list.iter().enumerate();
        while let Some((index, item)) = items.next() {
            let misplaced = || {
                Error::new(format!("{} is out of place among the parameters.", show(item)))
                    .help("The order is &whole w, required ones, &optional, &rest r, &key.")
                    .at(item)
            };
            match (item.symbol_name().unwrap_or_default(), section) {
                ("&WHOLE", _) if index == 0 => {
                    parsed.whole = Some(items.next().ok_or_else(misplaced)?.1);
                }
                ("&OPTIONAL", 0) => section = 1,
                ("&REST" | "&BODY", 0 | 1) => {
                    (parsed.rest, section) = (Some(items.next().ok_or_else(misplaced)?.1), 2);
                }
                ("&KEY", 0..=2) => (parsed.keys, section) = (Some(Vec::new()), 3),
                ("&ALLOW-OTHER-KEYS", 3) => (parsed.allows_other_keys, section) = (true, 4),
                (name, _) if name.starts_with('&') => return Err(misplaced()),
                (_, 0) => parsed.required.push(item),
                (_, 1) => parsed.optional.push(Defaulted::parse(item)?),
                (_, 3) => parsed.keys.get_or_insert_default().push(Defaulted::parse(item)?),
                _ => return Err(misplaced()),
            }
        }
        Ok(parsed)
    }

    fn variables(&self) -> Result<Vec<Symbol>> {
        let defaulted = self.optional.iter().chain(self.keys.iter().flatten());
        let defaulted = defaulted.flat_map(|one| [Some(one.variable), one.given]).flatten();
        let plain = self.whole.iter().chain(&self.required).chain(&self.rest).copied();
        parse_formals(&Value::list(plain.chain(defaulted).cloned().collect::<Vec<_>>()))
    }

    pub(super) fn bind(&self, form: &Value) -> Result<Vec<(Symbol, Value)>> {
        let (least, given) = (self.required.len(), length(form.cdr()));
        let is_open = self.rest.is_some() || self.keys.is_some();
        let most = (!is_open).then_some(least + self.optional.len());
        if given < least || most.is_some_and(|most| given > most) {
            return Err(mistakes::argument_count(&show(form.car()), least, most, given));
        }
        let mut bindings = Vec::from_iter(self.whole.map(|whole| (whole, form.clone())));
        let mut rest = form.cdr();
        for variable in &self.required {
            bindings.push((variable, rest.car().clone()));
            rest = rest.cdr();
        }
        for optional in &self.optional {
            optional.bind(rest.iter().next(), &mut bindings);
            rest = rest.cdr();
        }
        bindings.extend(self.rest.map(|variable| (variable, rest.clone())));
        if let Some(keys) = &self.keys {
            let options = self.keyword_arguments(form, rest, keys)?;
            for key in keys {
                let found = options.iter().find(|(name, _)| *name == key.key);
                key.bind(found.map(|option| option.1), &mut bindings);
            }
        }
        let named =
            |(variable, value): (&Value, Value)| Some((variable.as_symbol()?.clone(), value));
        Ok(bindings.into_iter().filter_map(named).collect())
    }

    fn keyword_arguments<'v>(
        &self,
        form: &Value,
        arguments: &'v Value,
        keys: &[Defaulted],
    ) -> Result<Vec<(&'v str, &'v Value)>> {
        let (mut found, mut items) = (Vec::new(), arguments.iter());
        while let Some(key) = items.next() {
            let refuse = |why: &str| Error::new(format!("{} {why}.", show(key))).at(key);
            let name = key.as_symbol().filter(|key| key.is_keyword()).map(Symbol::name);
            let name = name.ok_or_else(|| refuse("stands where a keyword should"))?;
            if !self.allows_other_keys && keys.iter().all(|known| known.key != name) {
                return Err(refuse(&format!("is not an option of {}", show(form.car()))));
            }
            found.push((name, items.next().ok_or_else(|| refuse("has no value after it"))?));
        }
        Ok(found)
    }
}

impl<'a> Defaulted<'a> {
    fn parse(item: &'a Value) -> Result<Self> {
        let names = if item.is_cons() { item.car() } else { item };
        let (key, variable) =
            if names.is_cons() { (names.car(), names.nth(1)) } else { (names, names) };
        let default = match item.nth(1) {
            form if is_named(form.car(), "QUOTE") => form.nth(1),
            form if !form.is_cons() && form.as_symbol().is_none_or(Symbol::is_keyword) => form,
            form => {
                let message = format!("A parameter's default must be quoted: '{}.", show(form));
                return Err(Error::new(message).at(form));
            }
        };
        let key = key.symbol_name().unwrap_or_default();
        Ok(Defaulted { variable, key, default, given: item.iter().nth(2) })
    }

    fn bind(&self, argument: Option<&Value>, bindings: &mut Vec<(&'a Value, Value)>) {
        bindings.push((self.variable, argument.unwrap_or(self.default).clone()));
        bindings.extend(self.given.map(|given| (given, argument.is_some().into())));
    }
}
