//! The hypotheses that a conjecture might lack.

use crate::collections::{Map, Set};
use crate::eval::Evaluator;
use crate::term::{FunctionId, Substitution, Term, known::*};
use crate::tester::Assignment;
use crate::value::{Integer, Rational, Value};
use crate::world::World;
use alloc::{vec, vec::Vec};

/// The merit of an ordinary hypothesis. One of higher merit wins although it keeps fewer witnesses.
pub const PLAIN: usize = 100;
const MOST_OPERANDS: usize = 8;
const MOST_PREDICATES: usize = 24;

/// The library's predicates that are worth trying, the weaker first.
const PREDICATES: [&str; 23] = [
    "TRUE-LISTP",
    "CONSP",
    "ACL2-NUMBERP",
    "RATIONALP",
    "INTEGERP",
    "NATP",
    "POSP",
    "BOOLEANP",
    "SYMBOLP",
    "STRINGP",
    "CHARACTERP",
    "ALISTP",
    "ACL2-NUMBER-LISTP",
    "RATIONAL-LISTP",
    "INTEGER-LISTP",
    "NAT-LISTP",
    "POS-LISTP",
    "NO-DUPLICATESP-EQUAL",
    "EVENP",
    "IN",
    "MEMBER-EQUAL",
    "SUBSETP-EQUAL",
    "INTERSECTP-EQUAL",
];

pub struct Candidate {
    pub term: Term,
    pub merit: usize,
    /// Whether it is about one variable.
    pub is_type: bool,
}

struct Collector<'c> {
    world: &'c World,
    evaluator: Evaluator,
    witnesses: &'c [Assignment],
    found: Map<Term, usize>,
}

pub fn candidates(world: &World, clause: &[Term], witnesses: &[Assignment]) -> Vec<Candidate> {
    let mut collector =
        Collector { world, evaluator: Evaluator::new(world), witnesses, found: Map::default() };
    let subterms: Set<&Term> = clause.iter().flat_map(Term::subterms).collect();
    let variables: Vec<Term> = subterms
        .iter()
        .filter(|t| t.is_variable())
        .map(|t| (*t).clone())
        .take(MOST_OPERANDS)
        .collect();
    collector.predicates(&variables);
    collector.comparisons(&variables);
    // What the conjecture's own calls expect of their arguments.
    for (function, arguments) in subterms.iter().filter_map(|term| term.as_call()) {
        let function = world.function(function);
        let guard = function.guard.substitute(&Substitution::of(&function.formals, arguments));
        for test in
            guard.conjuncts().into_iter().filter(|test| test.size() <= 6 && !test.is_ground())
        {
            collector.found.entry(test).or_insert(PLAIN - 5);
        }
    }
    let candidate = |(term, merit): (Term, usize)| Candidate {
        is_type: term.variables().len() == 1,
        term,
        merit,
    };
    collector
        .found
        .into_iter()
        .filter(|entry| !is_stated(clause, &entry.0))
        .map(candidate)
        .collect()
}

/// To assume the conclusion is no repair.
pub fn is_stated(clause: &[Term], term: &Term) -> bool {
    let mirrored = term.with_arguments(term.arguments().iter().rev().cloned().collect());
    let conclusion = clause.last().map(Term::conjuncts).unwrap_or_default();
    conclusion.contains(term) || (term.as_equality().is_some() && conclusion.contains(&mirrored))
}

impl Collector<'_> {
    /// Whether most witnesses give `term` a value of which `test` is true.
    fn is_mostly(&mut self, term: &Term, test: fn(&Value) -> bool) -> bool {
        let values =
            self.witnesses.iter().take(40).map(|at| self.evaluator.evaluate(term, at, super::FUEL));
        let values: Vec<Value> = values.flatten().collect();
        values.iter().filter(|value| test(value)).count() * 3 > values.len()
    }

    fn predicates(&mut self, variables: &[Term]) {
        let world = self.world;
        let own = world.function_ids().rev().take_while(|id| !world.function(*id).is_library);
        let own: Vec<FunctionId> =
            own.filter(|id| is_predicate(world, *id)).take(MOST_PREDICATES).collect();
        let library = PREDICATES.iter().filter_map(|name| world.library_function(name));
        for id in own.into_iter().chain(library) {
            let function = world.function(id);
            let merit = if function.is_library { PLAIN } else { PLAIN + 5 };
            let is_type = world.types.recognized_by(id).is_some();
            for arguments in tuples(variables, function.formals.len()) {
                let guard =
                    function.guard.substitute(&Substitution::of(&function.formals, &arguments));
                let is_apt = match arguments.last() {
                    Some(list)
                        if function.is_library
                            && !is_type
                            && id != CONSP
                            && arguments.len() == 2 =>
                    {
                        self.is_mostly(list, Value::is_cons)
                    }
                    _ => true,
                };
                if is_apt && self.is_mostly(&guard, |value| !value.is_nil()) {
                    let call = Term::call(id, arguments);
                    self.found.insert(call.clone(), merit);
                    if !is_type {
                        self.found.insert(call.negated(), merit - 10);
                    }
                }
            }
        }
    }

    fn comparisons(&mut self, variables: &[Term]) {
        let mut numbers = Vec::new();
        for variable in variables {
            if self.is_mostly(variable, Value::is_cons) {
                numbers.push(Term::call(LEN, [variable.clone()]));
            } else if self.is_mostly(variable, Value::is_rational) {
                numbers.push(variable.clone());
                self.found
                    .insert(Term::equal(variable.clone(), Term::constant(0)).negated(), PLAIN - 5);
            }
        }
        for pair in tuples(&numbers, 2) {
            let less = Term::call(LESS, pair.clone());
            self.found.extend([(less.negated(), PLAIN), (less, PLAIN)]);
            if pair.iter().all(|side| !side.is_variable()) {
                self.found.insert(Term::call(EQUAL, pair), PLAIN);
            }
        }
        for pair in tuples(variables, 2) {
            self.found.insert(Term::call(EQUAL, pair).negated(), PLAIN);
        }
    }
}

/// Whether a function of the user's is meant as a test: its branches give only truth values.
fn is_predicate(world: &World, id: FunctionId) -> bool {
    let function = world.function(id);
    let Some(body) = function.body.as_ref().map(Term::expand_lets) else { return false };
    let is_generated = function.name.name().ends_with("-SHAPEP");
    let (mut pending, mut visits) = (vec![(body, 3)], 0..200);
    while let Some((term, calls)) = visits.next().and(pending.pop()) {
        match term.as_call() {
            Some((IF, [_, then, otherwise])) => {
                pending.extend([(then.clone(), calls), (otherwise.clone(), calls)])
            }
            Some((EQUAL | LESS | NOT, _)) => {}
            Some((other, _)) if other == id || world.types.recognized_by(other).is_some() => {}
            Some((other, _)) => match &world.function(other).body {
                Some(body) if calls > 0 => pending.push((body.expand_lets(), calls - 1)),
                Some(_) => {}
                None => return false,
            },
            None if term.is_nil() || term.is_t() => {}
            None => return false,
        }
    }
    !is_generated && !function.is_program && matches!(function.formals.len(), 1 | 2)
}

/// Every list of one or two different terms.
fn tuples(terms: &[Term], length: usize) -> Vec<Vec<Term>> {
    let singles = terms.iter().map(|term| vec![term.clone()]);
    let pairs = terms
        .iter()
        .flat_map(|left| terms.iter().map(move |right| vec![left.clone(), right.clone()]));
    singles
        .chain(pairs.filter(|pair| pair[0] != pair[1]))
        .filter(|tuple| tuple.len() == length)
        .collect()
}

/// For each variable that is a number in every counterexample, the bounds just beyond them all.
pub fn bounds(falsifying: &[Assignment]) -> Vec<Candidate> {
    let mut found = Vec::new();
    for (name, _) in falsifying.first().into_iter().flatten() {
        let value =
            |values: &Assignment| values.iter().find(|binding| binding.0 == *name)?.1.as_rational();
        let Some(numbers) = falsifying.iter().map(value).collect::<Option<Vec<_>>>() else {
            continue;
        };
        let denominators: &[usize] =
            if numbers.iter().all(Rational::is_int) { &[1] } else { &[1, 2, 4] };
        for sign in [Integer::ONE, Integer::NEG_ONE] {
            let Some(extreme) = numbers.iter().map(|number| number * &sign).max() else { continue };
            for &denominator in denominators {
                let scale = Rational::from(denominator);
                let limit = Rational::from((&extreme * &scale).ceil()) / scale;
                let mut sides = [Term::constant(&limit * &sign), Term::variable(name.clone())];
                if (sign == Integer::ONE) != (limit == extreme) {
                    sides.reverse();
                }
                let less = Term::call(LESS, sides);
                let term = if limit == extreme { less } else { less.negated() };
                found.push(Candidate { term, merit: PLAIN - 5 - denominator, is_type: true });
            }
        }
    }
    found
}
