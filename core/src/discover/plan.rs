//! Other ways to begin a proof, for when the waterfall's own choice leads nowhere.

use super::scheme::Scheme;
use super::sorts::{Demands, Family, Sort, domain, family, is_subsort};
use crate::collections::{Arrange, Set};
use crate::syntax::{Result, template};
use crate::term::{FunctionId, Term, known::*};
use crate::translate::untranslate;
use crate::value::{Symbol, Value};
use crate::waterfall::{GoalName, Hint, Hints, Request, Situation, induction_digest};
use crate::world::World;
use alloc::{rc::Rc, vec, vec::Vec};

const MAX_INDUCTIONS: usize = 8;
const MAX_SPLITS: usize = 3;
const MAX_TUPLES: usize = 24;

#[derive(Clone, PartialEq)]
pub enum Plan {
    Default,
    Induct(Term),
    Cases(Vec<Term>),
    /// It stands for nothing until it is realized.
    Scheme(Scheme),
}

impl Plan {
    /// The plan as a hint can say it, with the definition that this adds to `world`.
    pub fn realize(&self, world: &mut World) -> (Plan, Option<Value>) {
        let Plan::Scheme(scheme) = self else { return (self.clone(), None) };
        let defined = scheme.define(world);
        defined.map_or((Plan::Default, None), |(call, form)| (Plan::Induct(call), Some(form)))
    }

    pub fn apply(&self, request: &Request) -> Request {
        let hint = match self {
            Plan::Default | Plan::Scheme(_) => return request.clone(),
            Plan::Induct(term) => Hint { induct: Some(term.clone()), ..Hint::default() },
            Plan::Cases(cases) => Hint { cases: cases.clone(), ..Hint::default() },
        };
        let hints = Opening { hint: Some(hint), others: request.hints.clone() };
        Request { hints: Some(Rc::new(hints)), ..request.clone() }
    }

    /// The value of `:hints` that says the same.
    pub fn form(&self, world: &World) -> Option<Value> {
        let (keyword, value) = match self {
            Plan::Default | Plan::Scheme(_) => return None,
            Plan::Induct(term) => ("INDUCT", untranslate(world, term)),
            Plan::Cases(cases) => {
                ("CASES", Value::list(cases.iter().map(|case| untranslate(world, case))))
            }
        };
        Some(template("((\"Goal\" $0 $1))", &[&Value::keyword(keyword), &value]))
    }
}

/// A hint for the conjecture itself, which gives way to one of the user's.
struct Opening {
    hint: Option<Hint>,
    others: Option<Rc<dyn Hints>>,
}

impl Hints for Opening {
    fn select(&self, goal: &Situation) -> Result<Option<(Hint, Rc<dyn Hints>)>> {
        let given = self.others.as_ref().map(|others| others.select(goal)).transpose()?.flatten();
        let own = self.hint.clone().filter(|_| *goal.name == GoalName::default());
        let rest =
            || -> Rc<dyn Hints> { Rc::new(Opening { hint: None, others: self.others.clone() }) };
        Ok(given.or_else(|| own.map(|hint| (hint, rest()))))
    }
}

/// Inductions that follow the calls in `conjecture`, then those that follow any of `functions` on
/// its variables, then case splits on its variables.
pub fn alternatives(world: &World, functions: &[FunctionId], conjecture: &Term) -> Vec<Plan> {
    let variables: Vec<(Symbol, Sort)> =
        Demands::of(world, core::slice::from_ref(conjecture), false).sorts.into_iter().collect();
    let mut terms: Vec<Term> = conjecture
        .subterms()
        .filter(|term| term.function().is_some_and(|id| functions.contains(&id)))
        .cloned()
        .collect();
    let library = ["LEN", "NTHCDR"].into_iter().filter_map(|name| world.library_function(name));
    for function in functions.iter().copied().chain(library) {
        terms.extend(
            tuples(world, &domain(world, function), &variables)
                .into_iter()
                .map(|tuple| Term::call(function, tuple)),
        );
    }
    let mut seen = Set::default();
    let distinct = terms
        .into_iter()
        .filter(|term| induction_digest(world, term).is_some_and(|digest| seen.insert(digest)));
    let inductions = distinct.take(MAX_INDUCTIONS).map(Plan::Induct);
    inductions
        .chain(splits(world, &variables).into_iter().take(MAX_SPLITS).map(Plan::Cases))
        .collect()
}

/// Lists of variables that suit `sorts`, those without repeats first.
fn tuples(world: &World, sorts: &[Sort], variables: &[(Symbol, Sort)]) -> Vec<Vec<Term>> {
    let mut tuples = vec![Vec::new()];
    for &wanted in sorts {
        let suits = |sort: Sort| match (sort, wanted) {
            (Some(sort), Some(wanted)) => is_subsort(world, sort, wanted),
            _ => wanted.is_none(),
        };
        let choices = variables
            .iter()
            .filter(|variable| suits(variable.1))
            .map(|variable| Term::variable(variable.0.clone()));
        let extend = |start: &Vec<Term>| {
            choices.clone().map(|choice| [&start[..], &[choice]].concat()).collect::<Vec<_>>()
        };
        tuples = tuples.iter().flat_map(extend).take(MAX_TUPLES).collect();
    }
    tuples.arrange_by_key(|tuple| tuple.len() - tuple.iter().collect::<Set<_>>().len());
    tuples
}

fn splits(world: &World, variables: &[(Symbol, Sort)]) -> Vec<Vec<Term>> {
    let of_family = |wanted: Family| -> Vec<Term> {
        let members = variables.iter().filter(|variable| family(world, variable.1) == wanted);
        members.map(|variable| Term::variable(variable.0.clone())).collect()
    };
    let (numbers, mut found) = (of_family(Family::Number), Vec::new());
    for (position, left) in numbers.iter().enumerate() {
        for right in &numbers[position + 1..] {
            found.push(
                [LESS, EQUAL]
                    .map(|relation| Term::call(relation, [left.clone(), right.clone()]))
                    .to_vec(),
            );
        }
    }
    found.extend(of_family(Family::List).into_iter().map(|list| vec![Term::call(CONSP, [list])]));
    found
}
