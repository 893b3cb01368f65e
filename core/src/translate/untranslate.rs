//! Terms as a person would write them. The result translates to a term with the same value.

use super::{macros, quoted, temporary};
use crate::syntax::show;
use crate::term::{FunctionId, Kind, Let, Term, known::*};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

/// The most subterms that are written out. The rest become `...`.
const SIZE_LIMIT: usize = 200_000;

/// A longer quoted list stays quoted after a `cons`.
const LISTED_CONSTANTS: usize = 4;

/// What a person would write for `term`.
pub fn untranslate(world: &World, term: &Term) -> Value {
    Writer { world, room: SIZE_LIMIT }.write(term)
}

/// `term` on one line, for a message.
pub fn show_term(world: &World, term: &Term) -> String {
    show(&untranslate(world, term))
}

struct Writer<'a> {
    world: &'a World,
    room: usize,
}

impl Writer<'_> {
    fn write(&mut self, term: &Term) -> Value {
        if self.room == 0 {
            return Symbol::new("ACL2S", "...").into();
        }
        self.room -= 1;
        match term.kind() {
            Kind::Variable(name) => name.clone().into(),
            Kind::Constant(value) => literal(value),
            Kind::Let(form) => self.write_let(form),
            Kind::Call(function, arguments) => {
                let (head, parts) = self
                    .sugar(term)
                    .unwrap_or_else(|| (self.function_name(*function), arguments.to_vec()));
                if self.is_cond(term) {
                    self.write_cond(term)
                } else {
                    self.write_call(head, &parts)
                }
            }
        }
    }

    fn write_call(&mut self, head: Value, parts: &[Term]) -> Value {
        let mut written = Vec::with_capacity(parts.len());
        for part in parts {
            written.push(self.write(self.bare_test(part)));
        }
        Value::cons(head, Value::list(written))
    }

    /// The symbol for a built-in macro, unless the user has given it another meaning.
    fn macro_name(&self, name: &str) -> Option<Value> {
        let symbol = self.world.packages.intern(self.world.packages.current(), name);
        self.world.meaning(symbol.as_symbol()?).is_none().then_some(symbol)
    }

    fn preferred_name(&self, usual: &str) -> Option<Value> {
        self.macro_name(self.world.names.notation.instead_of(usual)?)
    }

    fn teaching_name(&self, name: &str) -> Option<Value> {
        let symbol = self.world.packages.intern("ACL2S", name);
        (!self.world.is_user_name(symbol.as_symbol()?)).then_some(symbol)
    }

    /// Leaves out the guard that a teaching mode puts around a test.
    fn bare_test<'t>(&self, test: &'t Term) -> &'t Term {
        match test.as_call() {
            Some((id, [inner])) if self.world.is_boolean_test(id) => inner,
            _ => test,
        }
    }

    fn keyword_form(&self, name: &str) -> Value {
        self.macro_name(name).unwrap_or_else(|| temporary(name).into())
    }

    fn function_name(&self, function: FunctionId) -> Value {
        let short = match function {
            TRUE_LISTP if self.world.is_teaching_mode() => self.teaching_name("LISTP"),
            CAR | CDR if self.world.is_teaching_mode() => {
                self.teaching_name(if function == CAR { "FIRST" } else { "REST" })
            }
            SYNTACTIC_TEST => self.macro_name("SYNTAXP"),
            TRUE_LISTP | CAR | CDR | EQUAL | IMPLIES | NOT => {
                self.preferred_name(self.world.function(function).name.name())
            }
            _ => None,
        };
        short.unwrap_or_else(|| self.world.name_for_user(function).into())
    }

    /// The macro and the arguments that stand for a call.
    fn sugar(&self, term: &Term) -> Option<(Value, Vec<Term>)> {
        let (function, arguments) = term.as_call()?;
        let writes_car =
            !self.world.is_teaching_mode() && self.world.names.notation.instead_of("CAR").is_none();
        let (name, parts): (String, Vec<Term>) = match (function, arguments) {
            (IF, [test, then, otherwise]) if test == then => {
                ("OR".into(), spine(otherwise, [test], disjunction))
            }
            (IF, [test, then, otherwise]) if otherwise.is_nil() && !then.is_t() => {
                ("AND".into(), spine(then, [test], conjunction))
            }
            (NOT, [inner]) => match inner.as_call()? {
                (LESS, [left, right]) => ("<=".into(), [right.clone(), left.clone()].into()),
                _ => return None,
            },
            (CONS, _) => ("LIST".into(), elements(term, LISTED_CONSTANTS)?),
            (CAR | CDR, _) if writes_car => accessors(term)?,
            (CAR, _) if !self.world.is_teaching_mode() => ordinal(term)?,
            (PLUS, [left, right]) => match (left.as_constant(), right.as_call()) {
                (_, Some((NEGATE, [right]))) => ("-".into(), [left.clone(), right.clone()].into()),
                (Some(number), _) if is_negative(number) && right.function() != Some(PLUS) => {
                    ("-".into(), [right.clone(), Term::constant(number.negate())].into())
                }
                _ => ("+".into(), operands(term)),
            },
            (TIMES, [left, right]) => match right.as_call() {
                Some((RECIPROCAL, [right])) => ("/".into(), [left.clone(), right.clone()].into()),
                _ => ("*".into(), operands(term)),
            },
            (NEGATE, _) => ("-".into(), arguments.to_vec()),
            (RECIPROCAL, _) => ("/".into(), arguments.to_vec()),
            _ => {
                let definition = self.world.function(function);
                let name = definition.is_library.then(|| definition.name.name())?;
                (macros::folding(name)?.into(), operands(term))
            }
        };
        Some((self.preferred_name(&name).or_else(|| self.macro_name(&name))?, parts))
    }

    /// Whether `term` has three or more cases.
    fn is_cond(&self, term: &Term) -> bool {
        clause(term).is_some_and(|(_, _, rest)| clause(rest).is_some())
    }

    fn write_cond(&mut self, mut term: &Term) -> Value {
        let mut clauses = Vec::new();
        while let Some((test, then, rest)) = clause(term) {
            clauses.push(Value::list([self.write(self.bare_test(test)), self.write(then)]));
            term = rest;
        }
        clauses.push(Value::list([Value::T, self.write(term)]));
        Value::cons(self.keyword_form("COND"), Value::list(clauses))
    }

    /// A list of `count` elements, where that many values are wanted, is written with `mv`.
    fn write_values(&mut self, term: &Term, count: usize) -> Value {
        match elements(term, count).filter(|parts| parts.len() == count) {
            Some(parts) => self.write_call(self.keyword_form("MV"), &parts),
            None => self.write(term),
        }
    }

    fn write_let(&mut self, form: &Let) -> Value {
        if let ([(name, values)], Kind::Let(inner)) = (&form.bindings[..], form.body.kind())
            && *name == temporary("MV")
            && inner.bindings.iter().all(|(_, part)| part.function() == Some(MV_NTH))
        {
            let names = Value::list(inner.bindings.iter().map(|(name, _)| name.clone().into()));
            let parts = [self.write_values(values, inner.bindings.len()), self.write(&inner.body)];
            return Value::list_onto([self.keyword_form("MV-LET"), names], Value::list(parts));
        }
        let (mut bindings, mut form, mut head) = (Vec::new(), form, "LET");
        loop {
            for (name, value) in &form.bindings {
                bindings.push(Value::list([name.clone().into(), self.write(value)]));
            }
            let is_single =
                |form: &Let| matches!(&form.bindings[..], [(name, _)] if *name != temporary("MV"));
            match form.body.kind() {
                Kind::Let(inner) if is_single(form) && is_single(inner) => {
                    (form, head) = (inner, "LET*")
                }
                _ => break,
            }
        }
        Value::list([self.keyword_form(head), Value::list(bindings), self.write(&form.body)])
    }
}

fn literal(value: &Value) -> Value {
    let evaluates_to_itself = !value.is_cons() && value.as_symbol().is_none_or(Symbol::is_keyword);
    if evaluates_to_itself { value.clone() } else { quoted(value) }
}

fn is_negative(value: &Value) -> bool {
    value.is_rational() && value.less(&Value::Small(0))
}

/// An `if` that is neither an `and` nor an `or`.
fn clause(term: &Term) -> Option<(&Term, &Term, &Term)> {
    match term.as_call()? {
        (IF, [test, then, rest]) if test != then && !rest.is_nil() => Some((test, then, rest)),
        _ => None,
    }
}

fn conjunction(term: &Term) -> Option<(&Term, &Term)> {
    match term.as_call()? {
        (IF, [test, then, otherwise]) if otherwise.is_nil() && !then.is_t() => Some((test, then)),
        _ => None,
    }
}

fn disjunction(term: &Term) -> Option<(&Term, &Term)> {
    match term.as_call()? {
        (IF, [test, then, otherwise]) if test == then => Some((test, otherwise)),
        _ => None,
    }
}

/// `first`, and then the parts of a term that nests to the right.
fn spine<'t, const N: usize>(
    mut term: &'t Term,
    first: [&Term; N],
    split: impl Fn(&'t Term) -> Option<(&'t Term, &'t Term)>,
) -> Vec<Term> {
    let mut parts: Vec<Term> = first.into_iter().cloned().collect();
    while let Some((part, rest)) = split(term) {
        parts.push(part.clone());
        term = rest;
    }
    parts.push(term.clone());
    parts
}

fn operands(term: &Term) -> Vec<Term> {
    spine(term, [], |part| match part.arguments() {
        [left, right] if part.function() == term.function() => Some((left, right)),
        _ => None,
    })
}

/// The elements of a list that is written out, unless it ends in more than `most` constants.
fn elements(term: &Term, most: usize) -> Option<Vec<Term>> {
    let mut parts =
        if term.function() == Some(CONS) { operands(term) } else { [term.clone()].into() };
    let end = parts.pop()?;
    let end =
        end.as_constant().filter(|end| end.iter().nth(most).is_none() && end.is_true_list())?;
    parts.extend(end.iter().cloned().map(Term::constant));
    Some(parts)
}

/// `(second x)` for `(car (cdr x))`, for those who write `first`.
fn ordinal(term: &Term) -> Option<(String, Vec<Term>)> {
    let (name, list) = accessors(term)?;
    let place = ["CADR", "CADDR", "CADDDR"].iter().position(|known| *known == name)?;
    Some((["SECOND", "THIRD", "FOURTH"][place].into(), list))
}

/// `(cadr x)` for `(car (cdr x))`, up to the four letters that Lisp has names for.
fn accessors(mut term: &Term) -> Option<(String, Vec<Term>)> {
    let mut letters = String::new();
    while let (Some((function @ (CAR | CDR), [inner])), true) = (term.as_call(), letters.len() < 4)
    {
        letters.push(if function == CAR { 'A' } else { 'D' });
        term = inner;
    }
    (letters.len() > 1).then(|| (format!("C{letters}R"), Vec::from([term.clone()])))
}
