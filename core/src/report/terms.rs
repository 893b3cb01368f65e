//! Terms, assignments and test results in the user's notation.

use super::wire::{Binding, TestReport};
use crate::syntax::{pretty, show};
use crate::term::{Substitution, Term, formula_of};
use crate::tester::{Assignment, Findings};
use crate::translate::untranslate;
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, string::String, vec::Vec};

/// Narrow enough for a side panel, or for an indented line of a terminal.
pub const WIDTH: usize = 64;

pub fn formula(world: &World, term: &Term) -> String {
    pretty(&untranslate(world, term), WIDTH)
}

pub fn clause(world: &World, literals: &[Term]) -> String {
    formula(world, &formula_of(literals))
}

/// On one line, for use in a sentence.
pub fn phrase(world: &World, term: &Term) -> String {
    show(&untranslate(world, term))
}

pub fn name(symbol: &Symbol) -> String {
    show(&symbol.clone().into())
}

pub fn bindings(assignment: &Assignment) -> Vec<Binding> {
    let binding = |(variable, value): &(Symbol, Value)| Binding {
        variable: name(variable),
        value: pretty(value, WIDTH),
    };
    assignment.iter().map(binding).collect()
}

pub fn substitution(world: &World, substitution: &Substitution) -> Vec<Binding> {
    let changed = substitution.0.iter().filter(|(old, new)| new.as_variable() != Some(old));
    changed.map(|(old, new)| Binding { variable: name(old), value: phrase(world, new) }).collect()
}

pub fn test_report(findings: &Findings) -> TestReport {
    TestReport {
        type_alist: bindings(&findings.type_alist),
        tried: findings.tried,
        satisfying: findings.satisfying,
        unique: findings.unique,
        undecided: findings.undecided,
        witnesses: findings.witnesses.iter().map(bindings).collect(),
        counterexamples: findings.falsifying.iter().map(bindings).collect(),
    }
}

pub fn in_words(assignment: &Assignment) -> String {
    equations(&bindings(assignment))
}

/// `x = 1 and y = (2)`
pub fn equations(bindings: &[Binding]) -> String {
    let equation = |Binding { variable, value }: &Binding| {
        format!("{variable} = {}", value.lines().map(str::trim).collect::<Vec<_>>().join(" "))
    };
    series(bindings.iter().map(equation))
}

/// `a, b and c`
pub fn series(items: impl IntoIterator<Item = String>) -> String {
    match items.into_iter().collect::<Vec<_>>().as_slice() {
        [] => String::new(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}

/// `1 case`, `2 cases`
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Whether `name` occurs in `form`, outside quotations.
pub fn mentions(form: &Value, name: &Symbol) -> bool {
    let mut pending = Vec::from([form]);
    while let Some(part) = pending.pop() {
        match part.as_cons() {
            Some((first, _)) if first.symbol_name() == Some("QUOTE") => {}
            Some(_) => pending.extend(part.iter()),
            None if part.as_symbol() == Some(name) => return true,
            None => {}
        }
    }
    false
}
