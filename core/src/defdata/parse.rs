//! Reading type expressions.

use super::custom::register;
use crate::eval::{self, Mode};
use crate::syntax::{Error, Result, closest, show, template};
use crate::term::FunctionId;
use crate::translate::{macroexpand1, translate_body, untranslate};
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::{Bound, Range, Record, Shape, TypeId};
use alloc::{format, rc::Rc, vec::Vec};

/// Conses count, so this also bounds the length of a `list`.
const DEPTH_LIMIT: usize = 100;
const SIZE_LIMIT: usize = 5000;

/// The type called `name`. A recognizer `namep` and an enumerator `nth-name` make one.
pub fn type_named(world: &mut World, name: &Value) -> Result<TypeId> {
    let Some(symbol) = name.as_symbol() else {
        return Err(Error::new(format!("{} is not the name of a type.", show(name))).at(name));
    };
    let is_list = symbol.name() == "LIST" && world.is_teaching_mode();
    if let Some(id) = world.types.named(if is_list { "TRUE-LIST" } else { symbol.name() }) {
        return Ok(id);
    }
    let recognizer = world.packages.intern_beside(symbol, &format!("{}P", symbol.name()));
    let enumerator = world.packages.intern_beside(symbol, &format!("NTH-{}", symbol.name()));
    let is_defined =
        |name: &Value| name.as_symbol().and_then(|s| world.function_named(s)).is_some();
    if is_defined(&recognizer) && is_defined(&enumerator) {
        return register(world, name, &recognizer, &enumerator);
    }
    let names = world.types.ids().map(|id| world.types.get(id).name.name());
    let help = match closest(symbol.name(), names) {
        _ if is_defined(&recognizer) => format!(
            "To make {} a type, also define {}, a function from the naturals to its values.",
            show(&recognizer),
            show(&enumerator)
        ),
        Some(other) => format!("Did you mean {}?", other.to_lowercase()),
        None => format!("Define it with defdata first, or write '{} for the symbol.", show(name)),
    };
    Err(Error::new(format!("There is no type named {}.", show(name))).at(name).help(help))
}

/// The function of one argument that `name` stands for.
pub fn unary_function(world: &World, name: &Value) -> Result<FunctionId> {
    let call = name.as_symbol().map(|_| template("($0 x)", &[name]));
    let term = call.and_then(|call| crate::translate::translate(world, &call).ok());
    match term.as_ref().and_then(|term| term.as_call()) {
        Some((function, [argument])) if argument.is_variable() => Ok(function),
        _ => Err(Error::new(format!("{} is not a function of one argument.", show(name))).at(name)),
    }
}

pub(super) struct Parser<'p> {
    pub world: &'p mut World,
    size: usize,
}

impl<'p> Parser<'p> {
    pub fn new(world: &'p mut World) -> Parser<'p> {
        Parser { world, size: 0 }
    }

    /// The whole of a definition, which alone may be a `record`.
    pub fn definition(&mut self, name: &Symbol, form: &Value) -> Result<Shape> {
        match form.car().symbol_name() {
            Some("RECORD") => self.record(name, form, 0).map_err(|error| error.at(form)),
            _ => self.shape(form, 0),
        }
    }

    pub fn shape(&mut self, form: &Value, depth: usize) -> Result<Shape> {
        self.size += 1;
        if depth > DEPTH_LIMIT || self.size > SIZE_LIMIT {
            return Err(Error::new("This type is too large.").at(form).help("Name some parts."));
        }
        match form {
            Value::Cons(_) => self.compound(form, depth + 1).map_err(|error| error.at(form)),
            Value::Symbol(symbol) if !symbol.is_keyword() => match self.world.constant(symbol) {
                Some(value) => Ok(Shape::Constant(value.clone())),
                None => type_named(self.world, form).map(Shape::Named),
            },
            _ => Ok(Shape::Constant(form.clone())),
        }
    }

    fn compound(&mut self, form: &Value, depth: usize) -> Result<Shape> {
        let (Some(head), true) = (form.car().as_symbol(), form.is_true_list()) else {
            return Err(not_a_type(form));
        };
        let arguments: Vec<&Value> = form.cdr().iter().collect();
        let wrong = |usage: &str| Err(Error::new(format!("Write this type as {usage}.")));
        match (head.name(), &arguments[..]) {
            ("QUOTE", [value]) => Ok(Shape::Constant((*value).clone())),
            ("ONEOF" | "ANYOF" | "OR" | "V", [_, ..]) => {
                let shapes = arguments.iter().map(|form| self.shape(form, depth));
                Ok(Shape::union(shapes.collect::<Result<Vec<_>>>()?))
            }
            ("CONS", [_, _]) | ("LIST*", [_, ..]) => self.product(&arguments, depth),
            ("LIST", _) => self.product(&[&arguments[..], &[&Value::Nil]].concat(), depth),
            ("ACONS", [_, _, rest]) => {
                Ok(Shape::cons(self.product(&arguments[..2], depth)?, self.shape(rest, depth)?))
            }
            ("LISTOF", [element]) => Ok(Shape::list(self.shape(element, depth)?)),
            ("SET" | "SETOF", [element]) => Ok(Shape::Set(Rc::new(self.shape(element, depth)?))),
            ("ALISTOF", [_, _]) => Ok(Shape::list(self.product(&arguments, depth)?)),
            ("MAP", [key, value]) => {
                Ok(Shape::Map(Rc::new((self.shape(key, depth)?, self.shape(value, depth)?))))
            }
            ("ENUM" | "MEMBER-OF", [list]) => self.enumeration(list),
            ("RANGE", [domain, bounds]) => self.range(domain, bounds),
            ("ONEOF" | "ANYOF" | "OR" | "V", _) => wrong("(oneof type ...)"),
            ("CONS", _) => wrong("(cons type type)"),
            ("LISTOF", _) => wrong("(listof type)"),
            ("SET", _) => wrong("(set type)"),
            ("ALISTOF", _) => wrong("(alistof key-type value-type)"),
            ("MAP", _) => wrong("(map key-type value-type)"),
            ("ENUM", _) => wrong("(enum '(value ...))"),
            ("RANGE", _) => wrong("(range integer (0 <= _ < 10))"),
            ("RECORD", _) => Err(Error::new("A record inside another type needs its own name.")
                .help("Put that name in place of the word record: (node (key . nat) ...).")),
            _ => match macroexpand1(self.world, form)? {
                Some(expansion) => self.shape(&expansion, depth),
                None if form.nth(1).is_cons() => self.record(head, form, depth),
                None => Err(not_a_type(form)),
            },
        }
    }

    /// The last form is the final `cdr`.
    fn product(&mut self, forms: &[&Value], depth: usize) -> Result<Shape> {
        let shapes = forms.iter().zip(depth..).map(|(form, depth)| self.shape(form, depth));
        let shapes = shapes.collect::<Result<Vec<_>>>()?.into_iter().rev();
        Ok(shapes.reduce(|rest, first| Shape::cons(first, rest)).unwrap_or(Shape::NIL))
    }

    fn value_of(&self, form: &Value) -> Result<Value> {
        let (world, term) = (&*self.world, translate_body(self.world, form, &[])?);
        eval::evaluate(world, Mode::Checked, &term, &[], eval::TOP_LEVEL_FUEL)
            .map_err(|stop| stop.explain(world, |term| show(&untranslate(world, term))).at(form))
    }

    fn enumeration(&self, form: &Value) -> Result<Shape> {
        let values = self.value_of(form)?;
        if !values.is_cons() || !values.is_true_list() {
            let message = format!("An enum needs a list of values, not {}.", show(&values));
            return Err(Error::new(message).at(form));
        }
        Ok(Shape::union(values.iter().cloned().map(Shape::Constant)))
    }

    fn range(&self, domain: &Value, bounds: &Value) -> Result<Shape> {
        let is_integer = match domain.symbol_name() {
            Some("INTEGER" | "INT") => true,
            Some("RATIONAL") => false,
            _ => return Err(Error::new("A range is of integer or of rational.").at(domain)),
        };
        let usage = || Error::new("Write the bounds as (low <= _ < high).").at(bounds);
        let is_blank = |item: &Value| item.symbol_name() == Some("_");
        let bound = |limit: &Value, relation: &Value| {
            let is_strict = match relation.symbol_name() {
                Some("<") => true,
                Some("<=") => false,
                _ => return Err(usage().help("Each side uses < or <=, and may be left out.")),
            };
            if is_blank(limit) {
                return Ok(None);
            }
            let value = self.value_of(limit)?.as_rational();
            let value = value.ok_or_else(|| Error::new("A bound must be a rational.").at(limit))?;
            Ok(Some(Bound { value, is_strict }))
        };
        let (lower, upper) = match &bounds.iter().collect::<Vec<_>>()[..] {
            [low, left, blank, right, high] if is_blank(blank) => {
                (bound(low, left)?, bound(high, right)?)
            }
            [low, left, blank] if is_blank(blank) => (bound(low, left)?, None),
            [blank, right, high] if is_blank(blank) => (None, bound(high, right)?),
            _ => return Err(usage()),
        };
        match Shape::from(Range { is_integer, lower, upper }.tightened()) {
            Shape::EMPTY => Err(Error::new("No number lies in this range.").at(bounds)),
            shape => Ok(shape),
        }
    }

    fn record(&mut self, constructor: &Symbol, form: &Value, depth: usize) -> Result<Shape> {
        let mut fields: Vec<(Symbol, Shape)> = Vec::new();
        for field in form.cdr().iter() {
            let is_undotted = field.cdr().is_cons() && field.cdr().cdr().is_nil();
            let (Some(name), false) = (field.car().symbol_name(), is_undotted) else {
                return Err(Error::new("Write a field as (name . type), with the dot.").at(field));
            };
            let key = Symbol::keyword(name);
            if key == Record::tag() || fields.iter().any(|field| field.0 == key) {
                let message = format!("The field name {} is already in use.", show(field.car()));
                return Err(Error::new(message).at(field));
            }
            let shape = self.shape(field.cdr(), depth + fields.len());
            fields.push((key, shape.map_err(|error| error.at(field))?));
        }
        if fields.is_empty() {
            return Err(Error::new("A record needs at least one field."));
        }
        Ok(Shape::Record(Rc::new(Record { constructor: constructor.clone(), fields })))
    }
}

fn not_a_type(form: &Value) -> Error {
    Error::new(format!("{} is not a type expression.", show(form))).at(form).help(
        "Types are built with oneof, cons, list, listof, alistof, enum, range, record, map and set.",
    )
}
