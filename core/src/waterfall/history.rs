//! The testing history: type facts go down to subgoals, and counterexamples come back up.

use super::event::{Event, PartialAssignment};
use super::goal::{Index, lineage, variables_of};
use super::run::{CONJECTURE, Run, Stop};
use crate::pause::pause;
use crate::term::{Substitution, Term, formula_of};
use crate::tester::{Assignment, Effort, Findings, Tester};
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

pub(super) const FUEL: u64 = 100_000;
const MAX_FACTS: usize = 32;
const MAX_FACT_SIZE: u32 = 24;

/// The evaluator's steps that a probe gets for each step of the proof, which takes far longer.
const PROBE_SHARE: u64 = 4;

/// How many of a subgoal's counterexamples are tried on the conjecture.
const LIFTS: usize = 3;

/// Simplification drops a hypothesis that others imply, and with it the name of a type. The facts
/// keep it for the tester.
pub(super) fn inherit_facts(
    facts: &[Term],
    eliminated: &Substitution,
    clause: &[Term],
) -> Vec<Term> {
    let variables = variables_of(clause);
    let carry = |fact: &Term| {
        let gone = eliminated.0.iter().filter(|(name, _)| !variables.contains(name));
        gone.fold(fact.clone(), |fact, (name, term)| {
            fact.replace(&Term::variable(name.clone()), term)
        })
    };
    let mut kept: Vec<Term> = facts.iter().map(carry).collect();
    kept.retain(|fact| {
        !fact.is_ground() && fact.size() <= MAX_FACT_SIZE && fact.variables().is_subset(&variables)
    });
    for hypothesis in clause.iter().filter_map(Term::as_negation) {
        if matches!(hypothesis.arguments(), [only] if only.is_variable())
            && !kept.contains(hypothesis)
        {
            kept.push(hypothesis.clone());
        }
    }
    kept.truncate(MAX_FACTS);
    kept
}

impl Run<'_> {
    pub(super) async fn test_conjecture(&mut self, effort: Effort) -> Result<(), Stop> {
        let (findings, counterexample) = self.tester.refute(&self.request.conjecture, effort).await;
        self.record(CONJECTURE, &findings);
        self.findings = Some(findings);
        counterexample.map_or(Ok(()), |counterexample| Err(Stop::Refuted(counterexample)))
    }

    /// The longer a proof goes on, the likelier it is that the conjecture is false. So the tester
    /// gets a turn whenever the steps have quadrupled, for a fraction of the time they took.
    pub(super) async fn probe(&mut self) -> Result<(), Stop> {
        let (steps, settings) = (self.steps(), &self.world.settings);
        let is_allowed = self.request.search && settings.testing && settings.directed_search;
        if steps < self.next_probe || !is_allowed {
            return Ok(());
        }
        self.next_probe = 4 * steps;
        self.test_conjecture(Effort::Probe(PROBE_SHARE * steps)).await
    }

    /// Tests a subgoal, and stops the proof if that leads to a counterexample to the conjecture.
    pub(super) async fn test(&mut self, index: Index, effort: Effort) -> Result<(), Stop> {
        let goal = &self.goals[index];
        let findings = self.tester.test(&goal.clause, &goal.facts, effort).await;
        self.record(index, &findings);
        for assignment in findings.falsifying.iter().take(LIFTS) {
            let path = self.lift(index, assignment);
            let top = path.last().into_iter().flat_map(|(_, values)| values);
            let start =
                top.filter_map(|(name, value)| Some((name.clone(), value.clone()?))).collect();
            let counterexample = self.tester.confirm(&self.request.conjecture, &start).await;
            let confirmed = counterexample.is_some();
            if confirmed || Some(assignment) == findings.falsifying.first() {
                pause().await;
                let path = path.into_iter().map(|(goal, values)| (self.goals[goal].id, values));
                self.observer.emit(|| Event::Lifted { path: path.collect(), confirmed });
            }
            if let Some(counterexample) = counterexample {
                self.findings = Some(findings);
                return Err(Stop::Refuted(counterexample));
            }
        }
        Ok(())
    }

    /// Values that make a goal false, whatever its ancestors knew.
    pub(super) async fn falsify(&mut self, index: Index) -> Option<Assignment> {
        let clause = &self.goals[index].clause;
        let mut findings = self.tester.test(clause, &[], Effort::Glance).await;
        // Only a reader needs small values, and they must not change the course of the proof.
        if self.observer.is_watched()
            && let Some(first) = findings.falsifying.first_mut()
            && let Some(small) = Tester::new(self.world).confirm(&formula_of(clause), first).await
        {
            first.clone_from(small.assignment());
        }
        self.record(index, &findings);
        findings.falsifying.into_iter().next()
    }

    fn record(&mut self, index: Index, findings: &Findings) {
        let goal = &mut self.goals[index];
        goal.is_tested = true;
        goal.falsified_by =
            goal.falsified_by.take().or_else(|| findings.falsifying.first().cloned());
        self.observer.emit(|| Event::Tested { goal: goal.id, findings: findings.clone() });
    }

    /// The values of each ancestor's variables. A case of an induction contains the goal that it
    /// came from, so values pass through unchanged. Above a generalization they are only a guess.
    fn lift(&mut self, index: Index, found: &Assignment) -> Vec<(Index, PartialAssignment)> {
        let mut known = found.clone();
        let mut path = Vec::new();
        for index in lineage(&self.goals, index) {
            let goal = &self.goals[index];
            let variables = variables_of(&goal.clause);
            known.retain(|(name, _)| variables.contains(name));
            let values = variables.iter().map(|name| (name.clone(), lookup(&known, name).cloned()));
            path.push((index, values.collect()));
            for (name, term) in goal.eliminated.0.iter().rev() {
                if lookup(&known, name).is_none() {
                    complete(&mut known, term);
                    let value = self.evaluator.evaluate(term, &known, FUEL);
                    known.extend(value.ok().map(|value| (name.clone(), value)));
                }
            }
        }
        path
    }
}

fn lookup<'a>(assignment: &'a Assignment, name: &Symbol) -> Option<&'a Value> {
    assignment.iter().find(|binding| binding.0 == *name).map(|binding| &binding.1)
}

/// Gives the variables of `term` that do not matter the value `nil`.
pub(super) fn complete(assignment: &mut Assignment, term: &Term) {
    for name in term.variables() {
        if lookup(assignment, &name).is_none() {
            assignment.push((name, Value::Nil));
        }
    }
}
