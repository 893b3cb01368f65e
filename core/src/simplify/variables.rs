//! Finding a variable that a clause can do without, because its hypotheses give its value.

use super::context::Context;
use super::position::Position;
use crate::term::{FunctionId, Term, known::*};
use crate::value::Symbol;

/// A variable is not replaced if the clause would grow beyond this.
const LARGEST_CLAUSE: u32 = 20_000;

impl Context<'_> {
    /// A hypothesis that says what a variable equals, or what it is equivalent to if that is
    /// enough wherever it occurs.
    pub fn stated_value(&mut self, clause: &[Term]) -> Option<(usize, Symbol, Term)> {
        let size: u32 = clause.iter().fold(0, |size, literal| literal.size().saturating_add(size));
        clause.iter().enumerate().find_map(|(index, literal)| {
            if let Some(name) = literal.as_variable().filter(|_| index + 1 < clause.len()) {
                return Some((index, name.clone(), Term::nil()));
            }
            let (relation, [left, right]) = literal.as_negation()?.as_call()? else { return None };
            if relation != EQUAL && (relation == IFF || !self.is_equivalence(relation)) {
                return None;
            }
            let sides = if left.is_variable() && left < right && right.is_variable() {
                [(right, left), (left, right)]
            } else {
                [(left, right), (right, left)]
            };
            sides.into_iter().find_map(|(variable, value)| {
                let name = variable.as_variable().filter(|_| !value.contains(variable))?;
                let uses = clause.iter().flat_map(Term::subterms).filter(|term| *term == variable);
                let growth = value.size().saturating_mul(uses.count() as u32);
                let fits = size.saturating_add(growth) < LARGEST_CLAUSE
                    && clause
                        .iter()
                        .all(|other| self.respects(other, Position::TEST, variable, relation));
                fits.then(|| (index, name.clone(), value.clone()))
            })
        })
    }

    /// Whether `term` is as good at its position when `variable` changes within `relation`.
    fn respects(
        &mut self,
        term: &Term,
        at: Position,
        variable: &Term,
        relation: FunctionId,
    ) -> bool {
        let Some((function, arguments)) = term.as_call() else {
            return term != variable || self.allows(at, relation);
        };
        relation == EQUAL
            || arguments.iter().enumerate().all(|(index, argument)| {
                let inner = match (function, index) {
                    (NOT | IMPLIES, _) | (IF, 0) => Position::TEST,
                    (IF, _) => at,
                    _ => self.position_within(at, function, index),
                };
                self.respects(argument, inner, variable, relation)
            })
    }

    /// A variable whose value the clause fixes without saying so.
    pub fn implied_value(&mut self, clause: &[Term]) -> Option<(Symbol, Term)> {
        let is_stated = |variable: &Term| clause.last() == Some(variable);
        for index in 0..self.facts.len() {
            let variable = self.facts[index].term.clone();
            if let Some(name) = variable.as_variable()
                && let Some(value) = self.recorded(&variable).only_value()
                && self.present.contains(&variable)
                && !is_stated(&variable)
            {
                return Some((name.clone(), Term::constant(value)));
            }
        }
        self.equations.iter().filter(|equation| equation.relation == EQUAL).find_map(|equation| {
            let name = equation.larger.as_variable()?;
            self.present
                .contains(&equation.larger)
                .then(|| (name.clone(), equation.smaller.clone()))
        })
    }
}
