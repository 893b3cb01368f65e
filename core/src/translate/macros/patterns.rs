//! `match` and `case-match`.

use super::control::{all, choose, with_subject};
use crate::collections::Map;
use crate::syntax::{Error, Result, closest, show, symbol, template};
use crate::translate::declare::{body_after_declarations, is_constant_name};
use crate::translate::{call, is_keyword, is_named, is_operator, length, quoted};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, vec::Vec};

pub(super) fn case_match(world: &World, form: &Value) -> Result<Value> {
    with_subject(form.nth(1), |subject| {
        let case = |clause: &Value| shape_case(world, subject, clause.car(), result(form, clause)?);
        Ok(choose(form.iter().skip(2).map(case).collect::<Result<_>>()?, Value::Nil))
    })
}

pub(super) fn match_(world: &World, form: &Value) -> Result<Value> {
    // Plain ACL2 has a `match` of its own, which tests one pattern.
    if world.packages.current() == "ACL2" && length(form) == 3 {
        return Ok(template("(case-match $0 ($1 t))", &[form.nth(1), form.nth(2)]));
    }
    with_subject(form.nth(1), |subject| {
        let mut cases = Vec::new();
        for clause in form.iter().skip(2) {
            let mut patterns = Vec::from([clause.car()]);
            while let Some(pattern) = patterns.pop() {
                if is_keyword(pattern.car(), "OR") {
                    let alternatives: Vec<&Value> = pattern.cdr().iter().collect();
                    patterns.extend(alternatives.into_iter().rev());
                    continue;
                }
                cases.push(match whole_test(world, subject, pattern)? {
                    Some(test) if has_nested_clauses(clause) => {
                        let head = [symbol("MATCH").into(), subject.clone()];
                        (test, Value::list_onto(head, clause.cdr().clone()))
                    }
                    Some(test) => (test, result(form, clause)?.clone()),
                    None => shape_case(world, subject, pattern, result(form, clause)?)?,
                });
            }
        }
        // The guard of `illegal` is false, so a match that can fall through breaks its contracts.
        let text = "(illegal 'match \"No pattern matches ~x0.\" (list (cons #\\0 $0)))";
        Ok(choose(cases, template(text, &[subject])))
    })
}

fn result<'a>(form: &Value, clause: &'a Value) -> Result<&'a Value> {
    let parts = clause.iter().filter(|part| !is_named(part.car(), "DECLARE")).count();
    if parts != 2 || !clause.is_true_list() {
        return Err(Error::new(format!(
            "A clause of {} is a pattern and one result, but this is {}.",
            show(form.car()),
            show(clause)
        ))
        .help("Write clauses such as (nil 0) and ((f . r) (+ 1 (len r))).")
        .at(clause));
    }
    body_after_declarations(form, clause.cdr())
}

/// Whether what follows the pattern is more clauses, which is to say that it is no expression.
fn has_nested_clauses(clause: &Value) -> bool {
    let first = clause.nth(1);
    let starts_call = is_named(first.car().car(), "LAMBDA")
        || first.car().as_symbol().is_some_and(|head| !head.is_keyword() && head.name() != "&");
    first.is_cons() && (length(clause) > 2 || !starts_call)
}

/// The test for a pattern that is about the whole value: `:nat`, `(:r natp)` or `(:t test)`.
fn whole_test(world: &World, subject: &Value, pattern: &Value) -> Result<Option<Value>> {
    let apply = |recognizer: Value| Some(Value::list([recognizer, subject.clone()]));
    Ok(match pattern {
        Value::Symbol(name) if name.is_keyword() => {
            apply(recognizer(world, name).map_err(|e| e.at(pattern))?)
        }
        _ if length(pattern) != 2 => None,
        _ if is_keyword(pattern.car(), "R") => apply(pattern.nth(1).clone()),
        _ if is_keyword(pattern.car(), "T") => Some(pattern.nth(1).clone()),
        _ => None,
    })
}

fn recognizer(world: &World, keyword: &Symbol) -> Result<Value> {
    let name = keyword.name();
    if name == "ATOM" {
        return Ok(symbol("ATOM").into());
    }
    if let Some(id) = world.types.named(name) {
        return Ok(world.name_for_user(world.types.get(id).recognizer).into());
    }
    let function = world.packages.intern_beside(keyword, &format!("{name}P"));
    if function.as_symbol().is_some_and(|function| is_operator(world, function)) {
        return Ok(function);
    }
    let (text, types) = (show(&keyword.clone().into()), &world.types);
    let help = match closest(name, types.ids().map(|id| types.get(id).name.name())) {
        Some(near) => format!("Did you mean :{}?", near.to_ascii_lowercase()),
        None => format!("To match the keyword itself, quote it: '{text}."),
    };
    Err(Error::new(format!("The pattern {text} tests for a type, but there is no such type."))
        .help(help))
}

/// The test that `subject` has the shape of `pattern`, and `body` with the pattern's variables.
fn shape_case(
    world: &World,
    subject: &Value,
    pattern: &Value,
    body: &Value,
) -> Result<(Value, Value)> {
    let (mut tests, mut places) = (Vec::new(), Map::<Symbol, Value>::default());
    let mut pending = Vec::from([(pattern, subject.clone())]);
    while let Some((pattern, place)) = pending.pop() {
        let expected = match pattern {
            Value::Cons(_) if is_named(pattern.car(), "QUOTE") && length(pattern) == 2 => {
                quoted(pattern.nth(1))
            }
            // A symbol of this name, from any package.
            Value::Cons(_) if is_named(pattern.car(), "QUOTE~") && length(pattern) == 2 => {
                let text = "(and (symbolp $0) (equal (symbol-name $0) (symbol-name '$1)))";
                tests.push(template(text, &[&place, pattern.nth(1)]));
                continue;
            }
            Value::Cons(cell) => {
                tests.push(call("CONSP", [place.clone()]));
                pending.push((&cell.cdr, call("CDR", [place.clone()])));
                pending.push((&cell.car, call("CAR", [place])));
                continue;
            }
            Value::Symbol(name) if name.is_keyword() || is_constant_name(name) => pattern.clone(),
            Value::Symbol(name) if name.name() == "&" => continue,
            Value::Symbol(name) => match name.name().strip_prefix('!').filter(|n| !n.is_empty()) {
                Some(outer) => world.packages.intern_beside(name, outer),
                None if places.contains_key(name) => places[name].clone(),
                None => {
                    places.insert(name.clone(), place);
                    continue;
                }
            },
            _ => pattern.clone(),
        };
        tests.push(call("EQUAL", [place, expected]));
    }
    if places.is_empty() {
        return Ok((all(tests), body.clone()));
    }
    let bindings = places.into_iter().map(|(name, place)| Value::list([name.into(), place]));
    Ok((all(tests), call("LET", [Value::list(bindings), body.clone()])))
}
