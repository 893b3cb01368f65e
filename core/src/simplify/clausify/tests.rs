//! Case splitting and subsumption, checked against evaluation.

use super::clausify;
use crate::collections::mix;
use crate::simplify::subsume::{subsume_and_merge, subsumes};
use crate::term::{Clause, Kind, Term, known::*};
use crate::value::{Symbol, Value};
use alloc::{format, vec, vec::Vec};

fn variable(name: &str) -> Term {
    Term::variable(Symbol::new("ACL2", name))
}

fn random_term(state: &mut u64, depth: u32) -> Term {
    *state = mix(*state, 1);
    let choice = (*state >> 20) % if depth == 0 { 6 } else { 16 };
    let mut part = || random_term(state, depth - 1);
    match choice {
        0..=2 => variable(["A", "B", "C"][choice as usize]),
        3 => Term::nil(),
        4 => Term::t(),
        5 => Term::constant(7),
        6 => Term::call(NOT, [part()]),
        7 => Term::call(IMPLIES, [part(), part()]),
        8 | 9 => Term::equal(part(), part()),
        10 => Term::or([part(), part()]),
        11 => Term::and([part(), part()]),
        12 => Term::call(HIDE, [part()]),
        _ => Term::branch(part(), part(), part()),
    }
}

fn value(term: &Term, values: &[Value; 3]) -> Value {
    let part = |index: usize| value(&term.arguments()[index], values);
    match term.kind() {
        Kind::Variable(name) => values[usize::from(name.name().as_bytes()[0] - b'A')].clone(),
        Kind::Constant(value) => value.clone(),
        Kind::Call(NOT, _) => part(0).is_nil().into(),
        Kind::Call(IMPLIES, _) => (part(0).is_nil() || !part(1).is_nil()).into(),
        Kind::Call(EQUAL, _) => (part(0) == part(1)).into(),
        Kind::Call(IF, _) => part(if part(0).is_nil() { 2 } else { 1 }),
        _ => part(0),
    }
}

#[test]
fn the_cases_hold_just_when_the_clause_does() {
    let (mut state, domain) = (0, [Value::Nil, Value::T, Value::Small(7)]);
    for _ in 0..1_500 {
        let clause = vec![random_term(&mut state, 3), random_term(&mut state, 3)];
        let cases = clausify(&clause);
        let merged = subsume_and_merge(cases.clone());
        assert!(cases.iter().flatten().all(|literal| !literal.has_if() || literal.calls(HIDE)));
        for number in 0..27 {
            let values = [1, 3, 9].map(|place| domain[number / place % 3].clone());
            let holds = |clause: &Clause| clause.iter().any(|term| !value(term, &values).is_nil());
            assert_eq!(cases.iter().all(holds), holds(&clause), "{clause:?} at {values:?}");
            assert_eq!(merged.iter().all(holds), holds(&clause), "{clause:?} at {values:?}");
        }
    }
}

#[test]
fn a_huge_split_is_cut_short() {
    let either = |n| Term::and([variable(&format!("P{n}")), variable(&format!("Q{n}"))]);
    let cases = clausify(&(0..40).map(either).collect::<Vec<_>>());
    assert!((2..1_000).contains(&cases.len()));
}

#[test]
fn subsumption_backtracks_and_keeps_its_bindings() {
    let [a, b, c] = ["A", "B", "C"].map(variable);
    let less = |low: &Term, high: &Term| Term::call(LESS, [low.clone(), high.clone()]);
    assert!(subsumes(&[less(&a, &b), less(&b, &c)], &[less(&a, &b), less(&c, &a)]));
    assert!(!subsumes(&[less(&a, &b), less(&b, &a)], &[less(&a, &b), less(&b, &c)]));
}

#[test]
fn siblings_that_differ_in_one_sign_are_merged() {
    let [a, b] = ["A", "B"].map(variable);
    let clauses = vec![vec![a.clone(), b.clone()], vec![a.negated(), b.clone()]];
    assert_eq!(subsume_and_merge(clauses), [[b]]);
}
