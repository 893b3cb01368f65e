//! The types at which lemmas are stated. A guard gives them if there is one, and otherwise the way
//! in which a function uses its arguments.

use crate::collections::{Arrange, Map};
use crate::term::{FunctionId, Substitution, Term, TypeSet, known::*};
use crate::value::Symbol;
use crate::world::World;
use crate::world::types::{Shape, TypeId};
use alloc::vec::Vec;

/// `None` is the type of all values.
pub type Sort = Option<TypeId>;

/// How many definitions deep the use of an argument is followed.
const MAX_NESTING: usize = 4;

/// Bodies larger than this, without their `let`s, are not looked into.
const MAX_BODY_SIZE: u32 = 5_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    List,
    Number,
    Other,
}

pub fn family(world: &World, sort: Sort) -> Family {
    match sort.map(|id| world.types.primitive_types(&Shape::Named(id))) {
        Some(types) if types.within(TypeSet::NUMBER) => Family::Number,
        Some(TypeSet::TRUE_LIST) => Family::List,
        _ => Family::Other,
    }
}

/// The claim that `term` is of a sort.
pub fn membership(world: &World, sort: Sort, term: &Term) -> Term {
    sort.map_or_else(Term::t, |id| Term::call(world.types.get(id).recognizer, [term.clone()]))
}

pub fn recognized(world: &World, recognizer: FunctionId) -> Sort {
    let is_proper = |id: &TypeId| *world.types.unfold(&Shape::Named(*id)) != Shape::ALL;
    world.types.recognized_by(recognizer).filter(is_proper)
}

pub fn body_of(world: &World, function: FunctionId) -> Option<Term> {
    let body = world.function(function).body.as_ref()?.expand_lets();
    (body.size() <= MAX_BODY_SIZE).then_some(body)
}

pub fn domain(world: &World, function: FunctionId) -> Vec<Sort> {
    let positions = 0..world.function(function).formals.len();
    positions.map(|position| sort_of_formal(world, function, position, 0)).collect()
}

fn sort_of_formal(world: &World, id: FunctionId, position: usize, nesting: usize) -> Sort {
    let function = world.function(id);
    let formal = [Term::variable(function.formals[position].clone())];
    let guards = function.guard.expand_lets().conjuncts();
    let mut typing = guards.iter().filter(|guard| guard.arguments() == formal);
    match (id, typing.find_map(|guard| recognized(world, guard.function()?))) {
        (ZP, _) => world.types.named("NAT"),
        (PLUS | TIMES | NEGATE | LESS, _) => world.types.named("INTEGER"),
        (CAR | CDR | CONSP, _) => world.types.named("TRUE-LIST"),
        (_, Some(sort)) => Some(sort),
        _ if function.has_contract || nesting >= MAX_NESTING => None,
        _ => recognized(world, id).or_else(|| sort_by_use(world, id, &formal[0], nesting)),
    }
}

fn sort_by_use(world: &World, id: FunctionId, formal: &Term, nesting: usize) -> Sort {
    let body = body_of(world, id)?;
    let calls = || body.subterms().filter_map(Term::as_call);
    let mut sort = None;
    for (callee, arguments) in calls().filter(|call| call.0 != id) {
        for position in (0..arguments.len()).filter(|&position| arguments[position] == *formal) {
            let used = match (callee, position) {
                (CONS, 1) => world.types.named("TRUE-LIST"),
                // It is returned, by a function that otherwise returns a cons or a sum.
                (IF, 1..) => match arguments[3 - position].function() {
                    Some(CONS) => world.types.named("TRUE-LIST"),
                    Some(PLUS | TIMES) => world.types.named("INTEGER"),
                    _ => None,
                },
                _ => sort_of_formal(world, callee, position, nesting + 1),
            };
            sort = narrower(world, sort, used);
        }
    }
    sort
}

pub fn is_subsort(world: &World, narrow: TypeId, wide: TypeId) -> bool {
    world.types.is_within(&Shape::Named(narrow), &Shape::Named(wide))
}

fn narrower(world: &World, old: Sort, new: Sort) -> Sort {
    match (old, new) {
        (Some(old), Some(new)) if is_subsort(world, new, old) => Some(new),
        _ => old.or(new),
    }
}

fn element(world: &World, list: Sort) -> Sort {
    match world.types.unfold(&Shape::Named(list?)) {
        Shape::List(element) => match **element {
            Shape::Named(id) => recognized(world, world.types.get(id).recognizer),
            _ => None,
        },
        _ => None,
    }
}

/// Works out sorts for variables from the places where they occur.
pub struct Demands<'a> {
    world: &'a World,
    /// Whether a function on all lists is taken to keep the type of their elements, so that what
    /// is asked of its result is asked of its arguments.
    is_parametric: bool,
    pub sorts: Map<Symbol, Sort>,
}

impl<'a> Demands<'a> {
    pub fn of(world: &'a World, terms: &[Term], is_parametric: bool) -> Demands<'a> {
        let mut demands = Demands { world, is_parametric, sorts: Map::default() };
        terms.iter().for_each(|term| demands.ask(term, None));
        demands
    }

    fn ask(&mut self, term: &Term, wanted: Sort) {
        let world = self.world;
        if let Some(name) = term.as_variable() {
            let known = self.sorts.entry(name.clone()).or_default();
            *known = narrower(world, *known, wanted);
        }
        let Some((function, arguments)) = term.as_call() else { return };
        let is_list = family(world, wanted) == Family::List;
        let sorts = match function {
            CONS if is_list => alloc::vec![element(world, wanted), wanted],
            PLUS | TIMES if family(world, wanted) == Family::Number => alloc::vec![wanted; 2],
            _ => domain(world, function),
        };
        for (argument, sort) in arguments.iter().zip(sorts) {
            let inherited = match sort {
                _ if !self.is_parametric || !is_list => None,
                None => element(world, wanted),
                _ => wanted,
            };
            self.ask(argument, narrower(world, sort, inherited));
        }
    }

    /// Names that say what each variable is: lists are `x` and `y`, and numbers `n` and `m`.
    pub fn renaming(&self) -> Option<(Substitution, Vec<(Symbol, Sort)>)> {
        let (mut renaming, mut variables) = (Substitution::default(), Vec::new());
        for (old, &sort) in &self.sorts {
            let names = match family(self.world, sort) {
                Family::List => ["X", "Y", "Z", "W", "U", "V"],
                Family::Number => ["N", "M", "K", "J", "I", "H"],
                Family::Other => ["A", "B", "C", "D", "E", "G"],
            };
            let packages = &self.world.packages;
            let mut names = names
                .iter()
                .filter_map(|name| packages.intern(packages.current(), name).as_symbol().cloned());
            let name = names.find(|name| variables.iter().all(|(taken, _)| taken != name))?;
            renaming.bind(old.clone(), Term::variable(name.clone()));
            variables.push((name, sort));
        }
        variables.arrange();
        Some((renaming, variables))
    }
}
