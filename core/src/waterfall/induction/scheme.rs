//! Induction schemes, and why they are sound.
//!
//! A function was admitted because some measure of its measured arguments falls at each recursive
//! call, under that call's tests. If those arguments that change are distinct variables, absent from
//! the ones that stay, then the same measure falls under the substitution that the call makes. So a
//! goal may be assumed under that substitution, with any values at all for the other variables.

use crate::collections::Set;
use crate::simplify::{GovernedCall, Options, recursive_calls};
use crate::term::{Clause, Substitution, Term, clause_of, formula_of};
use crate::value::Symbol;
use crate::world::{RuneId, World};
use alloc::{vec, vec::Vec};

/// Beyond this many cases, calls under further tests give no hypotheses.
const MAX_CASES: usize = 200;

/// Beyond this many subgoals, a goal is taken as one formula.
const MAX_SUBGOALS: usize = 100;

/// A score of one. It is divisible by every likely number of arguments.
const WHOLE_SCORE: usize = 720_720;

#[derive(Clone)]
pub struct Scheme {
    /// Their tests cover every possibility.
    pub cases: Vec<Case>,
    /// The variables that the measure depends on.
    measured: Set<Symbol>,
    /// The calls that it accounts for.
    pub terms: Vec<Term>,
    /// For each of those, its function's formals with what the recursive calls pass for them.
    pub recursions: Vec<Vec<(Term, Term)>>,
    /// The measured variables of all the calls.
    pub controllers: Set<Symbol>,
    pub changed: Set<Symbol>,
    pub fixed: Set<Symbol>,
    pub score: usize,
    /// Whether nothing but hypotheses about types suggested it.
    pub is_only_typing: bool,
    pub rules: Vec<RuneId>,
}

#[derive(Clone)]
pub struct Case {
    pub tests: Vec<Term>,
    /// The goal may be assumed under each.
    pub substitutions: Vec<Substitution>,
}

impl Case {
    /// The substitutions without the bindings that change nothing.
    pub fn steps(&self) -> Vec<Substitution> {
        let mut steps = self.substitutions.clone();
        steps
            .iter_mut()
            .for_each(|step| step.0.retain(|(name, term)| term.as_variable() != Some(name)));
        steps
    }
}

impl Scheme {
    /// The induction that follows the recursion of `call`.
    pub fn suggested_by(world: &World, call: &Term) -> Option<Scheme> {
        let (id, actuals) = call.as_call()?;
        let function = world.function(id);
        let recursion = function.recursion.as_ref().filter(|recursion| recursion.clique == [id])?;
        let is_measured = |position: usize| recursion.measured.get(position) != Some(&false);
        if !(0..actuals.len())
            .any(|position| is_measured(position) && actuals[position].is_variable())
        {
            return None;
        }
        let calls = recursive_calls(world, id, &[id]);
        let varies = |position: usize| {
            let formal = Some(&function.formals[position]);
            calls.iter().any(|inner| inner.call.arguments()[position].as_variable() != formal)
        };
        let (mut changed, mut fixed) = (Set::default(), Set::default());
        let (mut positions, mut accounted) = (Vec::new(), 0);
        for position in (0..actuals.len()).filter(|&position| is_measured(position)) {
            accounted += 1;
            if !varies(position) {
                actuals[position].add_variables(&mut fixed);
            } else if changed.insert(actuals[position].as_variable()?.clone()) {
                positions.push(position);
            } else {
                return None;
            }
        }
        if changed.is_empty() || !changed.is_disjoint(&fixed) {
            return None;
        }
        let measured: Set<Symbol> = changed.union(&fixed).cloned().collect();
        for position in (0..actuals.len()).filter(|&position| !is_measured(position)) {
            match actuals[position].as_variable().filter(|name| !changed.contains(*name)) {
                Some(name) if !varies(position) => drop(fixed.insert(name.clone())),
                Some(name) if !fixed.contains(name) => {
                    changed.insert(name.clone());
                    positions.push(position);
                }
                _ => continue,
            }
            accounted += 1;
        }
        let instance = Substitution::of(&function.formals, actuals);
        let substitution = |inner: &Term| {
            let images =
                positions.iter().map(|&position| inner.arguments()[position].substitute(&instance));
            Substitution(changed.iter().cloned().zip(images).collect())
        };
        let cases = branches(&calls).into_iter().map(|(tests, calls)| Case {
            tests: tests.iter().map(|test| test.substitute(&instance)).collect(),
            substitutions: distinct(calls.iter().map(substitution)),
        });
        let formals = || function.formals.iter().cloned().map(Term::variable);
        let passed = calls.iter().flat_map(|inner| formals().zip(inner.call.arguments().to_vec()));
        Some(Scheme {
            cases: cases.collect(),
            controllers: measured.clone(),
            measured,
            terms: vec![call.clone()],
            recursions: vec![passed.collect()],
            changed,
            fixed,
            score: WHOLE_SCORE * accounted / actuals.len(),
            is_only_typing: false,
            rules: Vec::new(),
        })
    }

    /// Adds to each substitution the bindings of its `partners`, where the measure does not care.
    pub fn extend<'a>(&mut self, partners: impl Fn(&Substitution) -> Vec<&'a Substitution>) {
        for substitution in self.cases.iter_mut().flat_map(|case| &mut case.substitutions) {
            for (name, term) in partners(substitution).into_iter().flat_map(|partner| &partner.0) {
                if !self.measured.contains(name) && substitution.get(name).is_none() {
                    substitution.bind(name.clone(), term.clone());
                }
            }
        }
    }

    /// The subgoals that prove `goal`. To assume a clause is to assume one of its literals, so each
    /// choice makes a subgoal, unless the goal is taken `whole`.
    pub fn clauses(&self, goal: &[Term], whole: bool) -> Vec<Clause> {
        let choices = |case: &Case| goal.len().saturating_pow(case.substitutions.len() as u32);
        let count = self.cases.iter().map(choices).fold(0, usize::saturating_add);
        let formula = [formula_of(goal)];
        let alternatives =
            if whole || count > MAX_SUBGOALS || goal.is_empty() { &formula } else { goal };
        let mut clauses: Vec<Clause> = Vec::new();
        for case in &self.cases {
            let mut partial: Vec<Clause> = vec![case.tests.iter().map(Term::negated).collect()];
            for substitution in &case.substitutions {
                let assumed =
                    alternatives.iter().map(|literal| literal.substitute(substitution).negated());
                let assumed: Clause = assumed.collect();
                let extend = |start: &Clause| -> Vec<Clause> {
                    assumed
                        .iter()
                        .map(|literal| [start, core::slice::from_ref(literal)].concat())
                        .collect()
                };
                partial = partial.iter().flat_map(extend).collect();
            }
            for start in partial {
                let start = start.iter().flat_map(|literal| literal.negated().conjuncts());
                let start =
                    start.map(|fact| fact.negated()).filter(|literal| !goal.contains(literal));
                let clause = distinct(start.chain(goal.iter().flat_map(clause_of)));
                if !clause.iter().any(|literal| clause.contains(&literal.negated())) {
                    clauses.push(clause);
                }
            }
        }
        let mut kept: Vec<Clause> = Vec::new();
        for clause in clauses.into_iter().rev() {
            let within = |small: &Clause, large: &Clause| {
                small.iter().all(|literal| large.contains(literal))
            };
            if !kept.iter().any(|other| within(other, &clause)) {
                kept.retain(|other| !within(&clause, other));
                kept.push(clause);
            }
        }
        kept
    }

    /// Tells the simplifier which calls to open and which to leave.
    pub fn inform(&self, options: &mut Options) {
        let substitutions = self.cases.iter().flat_map(|case| &case.substitutions);
        let assumed =
            substitutions.flat_map(|step| self.terms.iter().map(|term| term.substitute(step)));
        options.induction_hypotheses = distinct(assumed.filter(|term| !self.terms.contains(term)));
        options.induction_conclusions = self.terms.clone();
    }
}

/// Splits on the tests of `calls`. Each branch has its tests, and the calls whose tests all hold.
fn branches(calls: &[GovernedCall]) -> Vec<(Vec<Term>, Vec<Term>)> {
    let mut found = Vec::new();
    let mut pending = vec![(Vec::new(), calls.to_vec())];
    while let Some((tests, calls)) = pending.pop() {
        let has_room = found.len() + pending.len() < MAX_CASES;
        let Some(test) = calls.iter().find_map(|call| call.tests.first()).filter(|_| has_room)
        else {
            let reached = calls.into_iter().filter(|call| call.tests.is_empty());
            found.push((tests, reached.map(|call| call.call).collect()));
            continue;
        };
        let atom = test.signed_atom().0;
        for sign in [false, true] {
            let mut calls = calls.clone();
            calls.retain(|call| call.tests.iter().all(|test| test.signed_atom() != (atom, !sign)));
            for call in &mut calls {
                call.tests.retain(|test| test.signed_atom().0 != atom);
            }
            let assumed = if sign { atom.clone() } else { atom.negated() };
            pending.push(([&tests[..], &[assumed]].concat(), calls));
        }
    }
    found
}

pub(super) fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}
