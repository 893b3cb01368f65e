//! The functions that a conjecture involves, and the operations from which lemmas are built.

use super::sorts::{Family, Sort, body_of, domain, family, recognized};
use crate::collections::{Arrange, Set};
use crate::term::{FunctionId, Substitution, Term, known::*};
use crate::value::Symbol;
use crate::world::World;
use alloc::vec::Vec;

const MAX_FUNCTIONS: usize = 24;
pub const MAX_ARITY: usize = 5;

/// What an operator takes in one place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    Of(Sort),
    Number,
    Truth,
}

#[derive(Clone)]
pub struct Operator {
    /// Over `formals`.
    pub body: Term,
    pub formals: Vec<Symbol>,
    pub slots: Vec<Slot>,
}

impl Operator {
    pub fn of(world: &World, id: FunctionId) -> Operator {
        let formals = world.function(id).formals.clone();
        let body = Term::call(id, formals.iter().cloned().map(Term::variable).collect::<Vec<_>>());
        Operator { body, formals, slots: domain(world, id).into_iter().map(Slot::Of).collect() }
    }

    pub fn call(&self, arguments: &[Term]) -> Term {
        self.body.substitute(&Substitution::of(&self.formals, arguments))
    }

    /// The function, if the operator is a plain call of it.
    pub fn function(&self) -> Option<FunctionId> {
        self.body.function().filter(|&id| id != IF && self.body.depth() <= 2)
    }
}

/// The recursive functions that `terms` call, directly or through the user's definitions.
pub fn functions_of<'a>(
    world: &World,
    terms: impl IntoIterator<Item = &'a Term>,
) -> Vec<FunctionId> {
    let calls = |term: &Term| term.subterms().filter_map(Term::function).collect::<Vec<_>>();
    let mut reached: Set<FunctionId> = terms.into_iter().flat_map(calls).collect();
    let mut position = 0;
    while let Some(&id) = reached.get_index(position) {
        position += 1;
        if !world.function(id).is_library && recognized(world, id).is_none() {
            reached.extend(body_of(world, id).iter().flat_map(calls));
        } else if world.function(id).recursion.is_none() {
            // A library function may only be another name for a recursive one.
            reached.extend(body_of(world, id).as_ref().and_then(Term::function));
        }
    }
    let found = reached.into_iter().filter(|&id| is_subject(world, id)).take(MAX_FUNCTIONS);
    let mut found: Vec<FunctionId> = found.collect();
    found.arrange();
    found
}

/// Lemmas on lists often need `append` and `len`, so they are added unless the user has the like.
pub fn with_basics(world: &World, functions: &[FunctionId]) -> Vec<FunctionId> {
    let takes_list =
        |id| domain(world, id).first().is_some_and(|&sort| family(world, sort) == Family::List);
    let on_lists: Vec<FunctionId> =
        functions.iter().copied().filter(|&id| takes_list(id)).collect();
    let measures = |&id: &FunctionId| {
        world.function(id).formals.len() == 1
            && body_of(world, id).is_some_and(|body| {
                !body.calls(CAR)
                    && !body.calls(CONS)
                    && body.subterms().any(|part| *part == Term::constant(0))
            })
    };
    let append = world.library_function("BINARY-APPEND");
    let append = append.filter(|_| !on_lists.iter().any(|&id| joins(world, id)));
    let length = Some(LEN).filter(|_| !on_lists.iter().any(measures));
    let has_lists = functions
        .iter()
        .flat_map(|&id| domain(world, id))
        .any(|sort| family(world, sort) == Family::List);
    let added = length.into_iter().chain(append).filter(|id| has_lists && !functions.contains(id));
    added.chain(functions.iter().copied()).collect()
}

/// Whether lemmas about a function are worth looking for.
pub fn is_subject(world: &World, id: FunctionId) -> bool {
    let function = world.function(id);
    function.recursion.is_some()
        && function.formals.len() <= MAX_ARITY
        && world.types.recognized_by(id).is_none()
        && !matches!(id, O_P | O_LESS)
}

pub fn operators(world: &World, functions: &[FunctionId]) -> Vec<Operator> {
    let mut operators = Vec::new();
    let formals = [Symbol::new("ACL2", "A"), Symbol::new("ACL2", "B")];
    let [a, b] = formals.clone().map(Term::variable);
    let binary =
        |function, left: &Term, right: &Term| Term::call(function, [left.clone(), right.clone()]);
    let mut add = |slots: &[Slot], body| {
        operators.push(Operator {
            body,
            formals: formals[..slots.len()].to_vec(),
            slots: slots.to_vec(),
        });
    };
    let difference = binary(PLUS, &a, &Term::call(NEGATE, [b.clone()]));
    let (numbers, truths) = ([Slot::Number; 2], [Slot::Truth; 2]);
    add(&numbers, binary(PLUS, &a, &b));
    add(&numbers, binary(TIMES, &a, &b));
    add(&numbers, Term::call(NFIX, [difference]));
    add(&numbers, binary(LESS, &a, &b));
    add(&numbers, binary(LESS, &b, &a).negated());
    add(&numbers, binary(EQUAL, &a, &b));
    for function in ["MIN", "MAX"].iter().filter_map(|name| world.library_function(name)) {
        add(&numbers, binary(function, &a, &b));
    }
    add(&[Slot::Of(None); 2], binary(EQUAL, &a, &b));
    add(&truths, Term::and([a.clone(), b.clone()]));
    add(&truths, Term::or([a.clone(), b.clone()]));
    add(&[Slot::Truth], a.negated());
    let list = Slot::Of(world.types.named("TRUE-LIST"));
    add(&[Slot::Of(None), list], binary(CONS, &a, &b));
    add(&[list], Term::call(CONSP, [a.clone()]));
    operators.extend(functions.iter().map(|&id| Operator::of(world, id)));
    operators
}

/// Whether a function builds up its result in an argument. Such a function is harder to reason
/// about than one that does not, so lemmas remove it and never bring it in.
pub fn accumulates(world: &World, id: FunctionId) -> bool {
    let function = world.function(id);
    let (Some(body), Some(recursion)) = (body_of(world, id), &function.recursion) else {
        return false;
    };
    let calls = body.subterms().filter(|term| term.function() == Some(id));
    let mut passed = calls.flat_map(|call| call.arguments().iter().enumerate());
    passed.any(|(position, argument)| {
        let formal = Term::variable(function.formals[position].clone());
        let shrinks = match argument.as_call() {
            Some((CAR | CDR, _)) => true,
            Some((PLUS, parts)) => parts.iter().any(|part| part.is_ground() && !is_positive(part)),
            _ => false,
        };
        recursion.measured.get(position) == Some(&false)
            && *argument != formal
            && argument.contains(&formal)
            && !shrinks
    })
}

/// Whether a function only joins its arguments, as `append` does. It is as good as a constructor, so
/// lemmas move it outwards.
pub fn joins(world: &World, id: FunctionId) -> bool {
    let Some(body) = body_of(world, id) else { return false };
    let Some((IF, [_, then, otherwise])) = body.as_call() else { return false };
    let builds = |term: &Term| matches!(term.function(), Some(CONS | PLUS));
    world.function(id).formals.len() == 2
        && ((then.is_variable() && builds(otherwise)) || (otherwise.is_variable() && builds(then)))
}

/// Whether the rewriter would open this call at once.
pub fn opens(world: &World, call: &Term) -> bool {
    let recursion = call.function().and_then(|id| world.function(id).recursion.as_ref());
    let is_built = |term: &Term| term.is_constant() || term.function() == Some(CONS);
    recursion.is_some_and(|recursion| {
        call.arguments().iter().zip(&recursion.measured).all(|(term, is)| !is || is_built(term))
    })
}

pub fn is_positive(term: &Term) -> bool {
    term.as_constant().is_some_and(|number| crate::value::Value::Small(0).less(number))
}

/// Whether a variable of this sort may stand where any value could: in practice, as an element.
pub fn is_element(world: &World, sort: Sort) -> bool {
    family(world, sort) != Family::List
}
