//! Applying a hint: the settings that it leaves to a goal's descendants, and the step it asks for.

use super::goal::{Index, lineage};
use super::run::{Run, Stop};
use super::{Backtrack, Hint, Lemma, Process, Situation, Step};
use crate::simplify::{Options, clausify, subsumes};
use crate::term::{Clause, Substitution, Term, clause_of, formula_of};
use crate::world::{RuneId, World};
use alloc::{format, rc::Rc, vec, vec::Vec};

#[derive(Clone)]
pub(super) struct Advice {
    pub options: Options,
    pub do_not: Vec<Process>,
    pub do_not_induct: bool,
    pub backtrack: Option<Rc<dyn Backtrack>>,
    withheld: Vec<RuneId>,
}

impl Advice {
    pub fn new(world: &World, withheld: &[RuneId]) -> Advice {
        let options =
            Options { theory: world.theory.clone(), nonlinear: true, ..Options::default() };
        let mut advice = Advice {
            options,
            do_not: Vec::new(),
            do_not_induct: false,
            backtrack: None,
            withheld: Vec::new(),
        };
        advice.withhold(withheld);
        advice
    }

    /// Disables rules for good: no later hint enables them.
    pub fn withhold(&mut self, runes: &[RuneId]) {
        self.withheld.extend(runes);
        self.withheld.iter().for_each(|&rune| self.options.theory.set(rune, false));
    }

    pub fn absorb(&mut self, hint: &Hint) {
        fn update<T: Clone>(setting: &mut T, given: &Option<T>) {
            if let Some(given) = given {
                setting.clone_from(given);
            }
        }
        update(&mut self.options.theory, &hint.theory);
        self.withhold(&[]);
        update(&mut self.options.hands_off, &hint.hands_off);
        update(&mut self.options.nonlinear, &hint.nonlinear);
        update(&mut self.do_not, &hint.do_not);
        update(&mut self.do_not_induct, &hint.do_not_induct);
        self.options.expand.extend(hint.expand.iter().cloned());
        self.backtrack = hint.backtrack.clone().or(self.backtrack.take());
    }
}

impl Run<'_> {
    /// Takes the hint for a goal, if there is one.
    pub(super) fn select_hint(&mut self, index: Index, stable: bool) -> Result<Option<Hint>, Stop> {
        let Some(hints) = self.goals[index].hints.clone() else { return Ok(None) };
        let selected = self.consult(index, stable, |situation| hints.select(situation))?;
        Ok(selected.map(|(hint, remaining)| {
            self.goals[index].hints = Some(remaining);
            hint
        }))
    }

    /// The hint that a backtrack hint wants instead of `step`.
    pub(super) fn review(
        &self,
        index: Index,
        process: Process,
        step: &Step,
    ) -> Result<Option<Hint>, Stop> {
        let Some(backtrack) = &self.goals[index].advice.backtrack else { return Ok(None) };
        Ok(self.consult(index, false, |goal| backtrack.review(goal, process, &step.children))?)
    }

    fn consult<T>(&self, index: Index, stable: bool, ask: impl FnOnce(&Situation) -> T) -> T {
        let goal = &self.goals[index];
        let lost = lineage(&self.goals, index).map(|above| &self.goals[above].eliminated.0);
        let mut eliminated: Vec<_> =
            lost.flat_map(|bindings| bindings.iter().rev().cloned()).collect();
        eliminated.reverse();
        ask(&Situation {
            world: self.world,
            name: &goal.name,
            clause: &goal.clause,
            stable_under_simplification: stable,
            facts: &goal.facts,
            eliminated: &Substitution(eliminated),
        })
    }

    /// The step that `:by`, `:use` and `:cases` ask for.
    pub(super) fn hinted_step(&self, index: Index, hint: &Hint) -> Result<Option<Step>, Stop> {
        let goal = &self.goals[index];
        let mut children = match &hint.by {
            Some(lemma) if follows_from(&goal.clause, lemma) => Vec::new(),
            Some(_) => {
                let name = &goal.name;
                return Err(Stop::Stuck(format!(
                    "The :by hint fails, because {name} is not an instance of its lemma. Try :use."
                )));
            }
            None if hint.uses.is_empty() && hint.cases.is_empty() => return Ok(None),
            None => {
                let assumed = hint.uses.iter().map(|lemma| lemma.formula.negated());
                split(&hint.cases, assumed.chain(goal.clause.iter().cloned()).collect())
            }
        };
        let obligations = hint.by.iter().chain(&hint.uses).flat_map(|lemma| &lemma.obligations);
        let obligation = Term::and(obligations.cloned());
        if !obligation.is_t() {
            children.push(clause_of(&obligation));
        }
        Ok(Some(Step { children, ..Step::default() }))
    }
}

/// The case in which none of `cases` holds, and then each of them.
fn split(cases: &[Term], clause: Clause) -> Vec<Clause> {
    let mut children = vec![[cases, &clause].concat()];
    children.extend(cases.iter().map(|case| [&[case.negated()], &clause[..]].concat()));
    children
}

fn follows_from(clause: &[Term], lemma: &Lemma) -> bool {
    let whole = core::slice::from_ref(&lemma.formula);
    if subsumes(whole, &[formula_of(clause)]) || subsumes(&clause_of(&lemma.formula), clause) {
        return true;
    }
    let known = clausify(whole);
    clausify(clause).iter().all(|part| known.iter().any(|general| subsumes(general, part)))
}
