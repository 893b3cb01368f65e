//! A clause made ready for testing.

use super::usage::Usage;
use super::{Assignment, Tester};
use crate::collections::{Set, mix};
use crate::eval::Compiled;
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::types::{Shape, Types};
use alloc::vec::Vec;

pub struct Problem {
    pub variables: Vec<Symbol>,
    pub shapes: Vec<Shape>,
    pub usages: Vec<Usage>,
    /// What a counterexample makes true: the hypotheses, and last the negated conclusion.
    pub conditions: Vec<Term>,
    pub code: Vec<Compiled>,
    /// For each condition, whether any values drawn from the shapes meet it.
    pub is_given: Vec<bool>,
    /// Variables that a hypothesis equates with a term, which is evaluated to give their values.
    pub definitions: Vec<(usize, Compiled)>,
    pub constants: Vec<Value>,
}

impl Problem {
    /// The variables are `first`, and then any others of the clause.
    pub fn new(tester: &mut Tester, clause: &[Term], facts: &[Term], first: &[Symbol]) -> Problem {
        let mut variables: Set<Symbol> = first.iter().cloned().collect();
        clause.iter().for_each(|literal| literal.add_variables(&mut variables));
        let variables: Vec<Symbol> = variables.into_iter().collect();
        let conditions: Vec<Term> = clause.iter().map(Term::negated).collect();
        let hypotheses = &conditions[..conditions.len().saturating_sub(1)];
        let profile = tester.profile(clause, &variables);
        let shapes = tester.shapes(hypotheses.iter().chain(facts), &variables);
        let definitions = definitions(hypotheses, &variables);
        let is_given = |hypothesis: &Term| {
            let (function, [subject]) = hypothesis.as_call()? else { return None };
            let at = variables.iter().position(|name| subject.as_variable() == Some(name))?;
            let wanted = Shape::Named(tester.world.types.recognized_by(function)?);
            let is_drawn = definitions.iter().all(|definition| definition.0 != at);
            Some(is_drawn && draws_only(&tester.types, &shapes[at], &wanted))
        };
        let is_given = hypotheses.iter().map(|hypothesis| is_given(hypothesis) == Some(true));
        let is_given = is_given.chain([false]).collect();
        let mut compile = |term: &Term| tester.evaluator.compile(term, &variables);
        let definitions = definitions.into_iter();
        Problem {
            is_given,
            shapes,
            definitions: definitions.map(|(variable, term)| (variable, compile(&term))).collect(),
            code: conditions.iter().map(compile).collect(),
            usages: profile.usages,
            constants: profile.constants.into_iter().collect(),
            conditions,
            variables,
        }
    }

    /// Depends on the clause alone, not on the forms before it, which number the functions.
    pub fn digest(&self) -> u64 {
        let sizes = self.conditions.iter().map(|condition| condition.size().into());
        self.variables.iter().map(Symbol::digest).chain(sizes).fold(0, mix)
    }

    pub fn assignment(&self, values: &[Value]) -> Assignment {
        self.variables.iter().cloned().zip(values.iter().cloned()).collect()
    }

    /// The shape of the list of all the values.
    pub fn product(&self) -> Shape {
        self.shapes.iter().rfold(Shape::NIL, |rest, shape| Shape::cons(shape.clone(), rest))
    }
}

/// Whether all that is drawn from `shape` is in `wanted`. The user's enumerators may give anything.
fn draws_only(types: &Types, shape: &Shape, wanted: &Shape) -> bool {
    types.is_within(shape, wanted)
        && types.is_transparent(shape)
        && types.reached_from(shape).iter().all(|id| types.get(*id).attachment.is_none())
}

/// In an order in which each term uses only variables that already have their values.
fn definitions(hypotheses: &[Term], variables: &[Symbol]) -> Vec<(usize, Term)> {
    let (mut found, mut settled) = (Vec::new(), Set::default());
    for (left, right) in hypotheses.iter().filter_map(Term::as_equality) {
        for (variable, term) in [(left, right), (right, left)] {
            let is_free = |name: &&Symbol| !settled.contains(*name) && !term.contains(variable);
            let Some(name) = variable.as_variable().filter(is_free) else { continue };
            if let (Some(index), false) =
                (variables.iter().position(|v| v == name), term.is_ground())
            {
                settled.insert(name.clone());
                term.add_variables(&mut settled);
                found.push((index, term.clone()));
            }
        }
    }
    found
}
