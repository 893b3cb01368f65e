//! An input that follows another up to one comparison, and there goes the other way.

use super::polynomial::{Constraint, Polynomial, Relation, Unknown};
use super::shadow::Path;
use super::solve::{Solver, System};
use crate::collections::{Arrange, Map, Set};
use crate::term::TypeSet;
use crate::tester::search::Search;
use crate::tester::tree::{Tree, alternative};
use crate::value::{Rational, Value};
use crate::world::types::{Bound, Range, Shape};
use alloc::vec::Vec;

/// How many earlier comparisons are kept true.
const CONSTRAINT_LIMIT: usize = 120;
/// What a term of a polynomial costs, in steps of the evaluator.
pub const TERM_COST: u64 = 12;

impl Search<'_> {
    pub(super) fn flip(&mut self, tree: &Tree, path: &Path, at: usize) -> Option<Vec<Value>> {
        let target = &path.comparisons[at];
        let mut changes: Map<usize, Value> = target.replacements.iter().cloned().collect();
        if !target.wanted.is_empty() {
            let (system, unknowns) = self.system(tree, path, at);
            let mut solver = Solver { random: &mut self.random, work: 0 };
            let solution = solver.solve(system);
            self.tester.spent += solver.work * TERM_COST;
            changes.extend(unknowns.into_iter().zip(solution?.into_iter().map(Value::from)));
        }
        Some(tree.rebuild(|at, _| changes.get(&at).cloned()))
    }

    /// The constraints that bear on the comparison, and what each of their unknowns stands for.
    fn system(&mut self, tree: &Tree, path: &Path, at: usize) -> (System, Set<Unknown>) {
        let target = &path.comparisons[at];
        // Most of what came before need not happen the same way again, but the hypotheses must hold.
        let keeps_own = self.random.percent(70);
        let earlier =
            path.comparisons[..at].iter().rev().filter(|c| keeps_own || c.stage < target.stage);
        let (hypotheses, own): (Vec<_>, Vec<_>) = earlier.partition(|c| c.stage < target.stage);
        let nearest = hypotheses.iter().take(400).chain(own.iter().take(60));
        let definitions = path.quotients.iter().flat_map(|quotient| &quotient.1);
        let mut others: Vec<&Constraint> =
            definitions.chain(nearest.filter_map(|c| c.found.as_ref())).collect();
        let mut chosen: Set<&Constraint> = target.wanted.iter().collect();
        let mut unknowns: Set<Unknown> = chosen.iter().flat_map(|c| c.0.unknowns()).collect();
        loop {
            let before = unknowns.len();
            self.tester.spent += 4 * others.len() as u64 + at as u64 / 8;
            others.retain(|other| {
                let bears = chosen.len() < CONSTRAINT_LIMIT
                    && other.0.unknowns().any(|u| unknowns.contains(&u));
                if bears {
                    chosen.insert(other);
                    unknowns.extend(other.0.unknowns());
                }
                !bears
            });
            if unknowns.len() == before {
                break;
            }
        }
        let renumber = |constraint: &&Constraint| {
            let terms = constraint.0.0.iter().map(|(monomial, factor)| {
                let mut monomial: Vec<_> =
                    monomial.iter().filter_map(|u| unknowns.get_index_of(u)).collect();
                monomial.arrange();
                (monomial, factor.clone())
            });
            Constraint(Polynomial::sum(terms), constraint.1)
        };
        let mut constraints: Vec<Constraint> = chosen.iter().map(renumber).collect();
        let (mut values, mut is_integer) = (Vec::new(), Vec::new());
        for (own, &unknown) in unknowns.iter().enumerate() {
            let (value, range) = match tree.places.get(unknown) {
                Some(place) => (
                    place.value.as_rational().unwrap_or_default(),
                    self.range(&place.shape, &place.value),
                ),
                None => (path.quotients[unknown - tree.places.len()].0.clone(), Range::INTEGERS),
            };
            let side = |bound: &Bound, sign: Rational| {
                let gap =
                    Polynomial::unknown(own).minus(&Polynomial::constant(bound.value.clone()));
                Constraint(
                    gap.scaled(&sign),
                    if bound.is_strict { Relation::Positive } else { Relation::NonNegative },
                )
            };
            constraints.extend(range.lower.iter().map(|bound| side(bound, Rational::ONE)));
            constraints.extend(range.upper.iter().map(|bound| side(bound, Rational::NEG_ONE)));
            values.push(value);
            is_integer.push(range.is_integer);
        }
        self.tester.spent += 3 * TERM_COST * constraints.len() as u64;
        (System::new(constraints, values, is_integer), unknowns)
    }

    /// The numbers that may stand where `value` does.
    fn range(&mut self, shape: &Shape, value: &Value) -> Range {
        let is_whole = value.is_integer() && self.random.percent(70);
        match alternative(self.types(), shape, value) {
            Shape::Range(range) => (**range).clone(),
            Shape::Any(kinds) if kinds.within(TypeSet::NUMBER) => Range::around(*kinds),
            Shape::Any(kinds) if is_whole => Range::around(*kinds & TypeSet::INTEGER),
            Shape::Any(kinds) => Range::around(*kinds),
            _ => Range { is_integer: value.is_integer(), ..Range::RATIONALS },
        }
    }
}
