//! Testing the prover itself. A step claims that its subgoals imply its goal, so values that
//! falsify the goal must falsify a subgoal.

use super::goal::Index;
use super::history::{FUEL, complete};
use super::run::{Run, Stop};
use super::{Process, Step};
use crate::syntax::Error;
use crate::term::Term;
use crate::tester::{Assignment, Effort};
use alloc::format;

impl Run<'_> {
    pub(super) async fn audit(
        &mut self,
        index: Index,
        process: Process,
        step: &Step,
    ) -> Result<(), Stop> {
        let findings = self.tester.test(&self.goals[index].clause, &[], Effort::Glance).await;
        let Some(values) = findings.falsifying.iter().find(|values| self.is_lost(values, step))
        else {
            return Ok(());
        };
        let name = &self.goals[index].name;
        let message = format!(
            "The audit found an unsound step: {values:?} falsifies {name}, but none of the subgoals \
             that {process:?} made from it."
        );
        Err(Error::new(message).help("This is a fault in Weir, or an axiom is false.").into())
    }

    /// Whether every subgoal is true of `values`. One that cannot be evaluated is no evidence.
    fn is_lost(&mut self, values: &Assignment, step: &Step) -> bool {
        let mut values = values.clone();
        for (old, new) in &step.replaced {
            let is_fresh = |name: &&_| values.iter().all(|binding| binding.0 != **name);
            if let Some(name) = new.as_variable().filter(is_fresh) {
                let Ok(value) = self.evaluator.evaluate(old, &values, FUEL) else { return false };
                values.push((name.clone(), value));
            }
        }
        let mut holds = |literal: &Term| {
            complete(&mut values, literal);
            self.evaluator.evaluate(literal, &values, FUEL).is_ok_and(|value| !value.is_nil())
        };
        step.children.iter().all(|child| child.iter().any(&mut holds))
    }
}
