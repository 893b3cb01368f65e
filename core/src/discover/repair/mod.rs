//! Proposing the hypothesis that a false conjecture lacks.
//!
//! A repair is false of every counterexample and true of as many witnesses as can be. Testing the
//! repaired conjecture either bears it out or gives one more counterexample to rule out.

mod candidates;

use crate::collections::Map;
use crate::eval::{Evaluator, Mode};
use crate::term::{Term, clause_of, formula_of};
use crate::tester::{Assignment, Counterexample, Effort, Tester};
use crate::value::Value;
use crate::waterfall::{Observer, Request, Verdict, prove};
use crate::world::World;
use crate::world::types::weight;
use alloc::{vec, vec::Vec};
use candidates::{Candidate, bounds, candidates, is_stated};

const LARGEST_CONJECTURE: u32 = 400;
const HEAVIEST_VALUE: u64 = 2000;
const ROUND_LIMIT: u32 = 16;
const PROOF_LIMIT: u32 = 3;
const PROOF_STEPS: u64 = 60_000;
const PROBE: Effort = Effort::Probe(1_500_000);
const FUEL: u64 = 5000;
/// A repair keeps at least this many witnesses, so that it never makes the conjecture vacuous.
const FEWEST_WITNESSES: usize = 4;

#[derive(Clone, Debug)]
pub struct Repair {
    pub hypotheses: Vec<Term>,
    /// If not, the repaired conjecture was only tested.
    pub is_proved: bool,
}

pub async fn repair(world: &World, conjecture: &Term, found: &Counterexample) -> Option<Repair> {
    let formula = Some(conjecture.expand_lets()).filter(|f| f.size() <= LARGEST_CONJECTURE)?;
    if found.assignment().iter().any(|binding| weight(&binding.1) > HEAVIEST_VALUE) {
        return None;
    }
    let (mut world, clause) = (world.clone(), clause_of(&formula));
    (world.settings.audit, world.settings.proof_steps) = (false, PROOF_STEPS);
    world.settings.lemma_discovery = false;
    let mut tester = Tester::new(&world);
    let (witnesses, mut falsifying) = tester.examples(&clause).await;
    let witnesses = well_formed(&world, conjecture, witnesses);
    falsifying.insert(0, found.assignment().clone());
    let mut evidence =
        Evidence { evaluator: Evaluator::new(&world), witnesses, falsifying, kept: Map::default() };
    let mut fixed = candidates(&world, &clause, &evidence.witnesses);
    let (mut tested, mut proofs, mut tried) = (None, 0, Vec::new());
    for _ in 0..ROUND_LIMIT {
        let count = fixed.len();
        let is_new = |bound: &Candidate| !is_stated(&clause, &bound.term);
        fixed.extend(bounds(&evidence.falsifying).into_iter().filter(is_new));
        let best = evidence.weakest(&fixed, &tried);
        fixed.truncate(count);
        let Some(hypotheses) = best else { break };
        tried.push(hypotheses.clone());
        let (conclusion, given) = clause.split_last()?;
        let added = hypotheses.iter().map(Term::negated);
        let repaired = formula_of(
            &given.iter().cloned().chain(added).chain([conclusion.clone()]).collect::<Vec<_>>(),
        );
        let findings = tester.test(&clause_of(&repaired), &[], Effort::Sample).await;
        if !findings.falsifying.is_empty() || (findings.unique as usize) < FEWEST_WITNESSES {
            evidence.falsifying.extend(findings.falsifying);
            continue;
        }
        let is_logical =
            repaired.subterms().filter_map(Term::function).all(|f| !world.function(f).is_program);
        let request = Request { search: false, ..Request::new("A repair", repaired.clone()) };
        let verdict = match is_logical {
            true => Some(prove(&world, &request, &Observer::default()).await.verdict),
            false => None,
        };
        match verdict {
            Some(Verdict::Proved) => return Some(Repair { hypotheses, is_proved: true }),
            Some(Verdict::Refuted(other)) => evidence.falsifying.push(other.assignment().clone()),
            // Only a repair that may be shown as tested is worth the costly search.
            _ if tested.is_none() => {
                let found = tester.test(&clause_of(&repaired), &[], PROBE).await.falsifying;
                tested = found.is_empty().then_some(Repair { hypotheses, is_proved: false });
                evidence.falsifying.extend(found);
            }
            _ => {}
        }
        proofs += 1;
        if proofs == PROOF_LIMIT {
            break;
        }
    }
    tested
}

/// The witnesses on which the conjecture breaks no guard, if there are enough. The others hold by
/// accident: `(< x 3)` is true of every list.
fn well_formed(world: &World, conjecture: &Term, witnesses: Vec<Assignment>) -> Vec<Assignment> {
    let mut evaluator = Evaluator::with_mode(world, Mode::Checked);
    let mut kept = witnesses.clone();
    kept.retain(|values| evaluator.evaluate(conjecture, values, 10 * FUEL).is_ok());
    if kept.len() >= 3 * FEWEST_WITNESSES { kept } else { witnesses }
}

struct Evidence {
    evaluator: Evaluator,
    witnesses: Vec<Assignment>,
    falsifying: Vec<Assignment>,
    /// Which witnesses each hypothesis is true of.
    kept: Map<Term, Vec<bool>>,
}

impl Evidence {
    /// A hypothesis that has no value on a counterexample does not rule it out.
    fn excludes(&mut self, hypothesis: &Term, at: usize) -> bool {
        matches!(self.evaluator.evaluate(hypothesis, &self.falsifying[at], FUEL), Ok(Value::Nil))
    }

    /// How many witnesses all the hypotheses are true of.
    fn keeps(&mut self, hypotheses: &[Term]) -> usize {
        for hypothesis in hypotheses {
            let holds = |values: &Vec<_>| {
                self.evaluator.evaluate(hypothesis, values, FUEL).is_ok_and(|v| !v.is_nil())
            };
            if !self.kept.contains_key(hypothesis) {
                self.kept.insert(hypothesis.clone(), self.witnesses.iter().map(holds).collect());
            }
        }
        (0..self.witnesses.len()).filter(|at| hypotheses.iter().all(|h| self.kept[h][*at])).count()
    }

    /// The untried repair that keeps the most witnesses, the plainer one if it is close.
    fn weakest(&mut self, candidates: &[Candidate], tried: &[Vec<Term>]) -> Option<Vec<Term>> {
        let all = 0..self.falsifying.len();
        let mut repairs: Vec<(Vec<Term>, usize)> = Vec::new();
        for Candidate { term, merit, .. } in candidates {
            if all.clone().all(|at| self.excludes(term, at)) {
                repairs.push((vec![term.clone()], *merit));
            }
        }
        repairs.extend(self.cover(candidates).map(|terms| (terms, candidates::PLAIN - 10)));
        repairs.retain(|repair| !tried.contains(&repair.0));
        // A repair that keeps few witnesses only hides a fault in the definitions.
        let fewest = FEWEST_WITNESSES.max(self.witnesses.len() / 5);
        let scored = repairs.into_iter().map(|(terms, merit)| (self.keeps(&terms), merit, terms));
        let mut scored: Vec<_> = scored.filter(|entry| entry.0 >= fewest).collect();
        scored.retain(|entry| !self.pins_a_variable(&entry.2));
        scored.into_iter().rev().max_by_key(|entry| entry.0 * entry.1).map(|entry| entry.2)
    }

    /// Whether the witnesses that are kept agree on a variable on which the others differ. That is
    /// a special case of the conjecture, not a repair.
    fn pins_a_variable(&self, hypotheses: &[Term]) -> bool {
        let is_kept = |at: &usize| hypotheses.iter().all(|hypothesis| self.kept[hypothesis][*at]);
        let all: Vec<usize> = (0..self.witnesses.len()).collect();
        let kept: Vec<usize> = all.iter().copied().filter(is_kept).collect();
        let varies = |rows: &[usize], column: usize| {
            rows.windows(2).any(|w| self.witnesses[w[0]][column] != self.witnesses[w[1]][column])
        };
        let mut columns = 0..self.witnesses.first().map_or(0, Vec::len);
        columns.any(|column| varies(&all, column) && !varies(&kept, column))
    }

    /// Two or three hypotheses on single variables that between them rule out every counterexample.
    fn cover(&mut self, candidates: &[Candidate]) -> Option<Vec<Term>> {
        let (mut left, mut chosen): (Vec<usize>, Vec<Term>) =
            ((0..self.falsifying.len()).collect(), Vec::new());
        while !left.is_empty() && chosen.len() < 3 {
            let mut best = (0, None);
            for Candidate { term, merit, .. } in candidates.iter().filter(|c| c.is_type) {
                let excluded = left.iter().filter(|at| self.excludes(term, **at)).count();
                let kept = if excluded > 0 {
                    self.keeps(&[&chosen[..], core::slice::from_ref(term)].concat())
                } else {
                    0
                };
                let score = (excluded * kept * kept) as u64 * *merit as u64;
                if score > best.0 {
                    best = (score, Some(term.clone()));
                }
            }
            let term = best.1?;
            left.retain(|at| !self.excludes(&term, *at));
            chosen.push(term);
        }
        let mut is_needed = |own: &Term| {
            (0..self.falsifying.len())
                .any(|at| chosen.iter().all(|other| other == own || !self.excludes(other, at)))
        };
        let needed: Vec<Term> = chosen.iter().filter(|own| is_needed(own)).cloned().collect();
        (left.is_empty() && needed.len() > 1 && needed == chosen).then_some(needed)
    }
}
