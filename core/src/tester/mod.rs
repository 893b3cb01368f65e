//! Looking for counterexamples.
//!
//! Every method here only proposes values. Whether they falsify a clause is decided by evaluating
//! it, and an evaluation that stops short decides nothing.

mod directed;
mod exhaust;
mod infer;
mod problem;
mod random;
mod sample;
mod search;
mod shrink;
mod style;
mod tree;
mod usage;

use crate::collections::Map;
use crate::eval::{Evaluator, Stop};
use crate::simplify::simplify_fully;
use crate::term::{FunctionId, Term, clause_of, known::IMPLIES};
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::{Shape, Types};
use alloc::{rc::Rc, vec, vec::Vec};
use search::Search;

pub type Assignment = Vec<(Symbol, Value)>;

/// Enough for any evaluation that a search found to be false.
const CONFIRMING_FUEL: u64 = 50_000_000;
const EVIDENT_STEPS: u64 = 5_000;
/// A conjecture that is larger without its `let`s is tested as one opaque literal.
const LARGEST_EXPANSION: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A few dozen small trials, well under a millisecond: for every checkpoint and audit.
    Glance,
    /// The user's number of trials.
    Sample,
    /// The costly methods alone, for this many steps of the evaluator.
    Probe(u64),
    /// Every method, including the costly ones: for when a proof has failed.
    Search,
}

#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Each variable with the type it was drawn from, as a user would write it.
    pub type_alist: Vec<(Symbol, Value)>,
    pub tried: u32,
    pub satisfying: u32,
    pub unique: u32,
    /// The trials that no hypothesis blocked, but that had no value.
    pub undecided: u32,
    /// The first of those whose conclusion the logic leaves unspecified.
    pub unspecified: Option<Assignment>,
    pub witnesses: Vec<Assignment>,
    /// Assignments under which every literal evaluated to `nil`.
    pub falsifying: Vec<Assignment>,
    /// Why no trial was a witness or a counterexample, if none was.
    pub obstacle: Option<Obstacle>,
}

#[derive(Clone, Debug)]
pub enum Obstacle {
    /// The simplifier proves that the hypotheses cannot all hold.
    Contradiction,
    /// This hypothesis was false in more trials than any other.
    Hypothesis { hypothesis: Term, trials: u32 },
    /// Most trials had no value, the last of them for this reason.
    Stopped(Stop),
}

/// Tests clauses in one world, keeping compiled code between them.
pub struct Tester {
    world: World,
    evaluator: Evaluator,
    /// The world's types, and those read off the user's own recursive predicates.
    types: Types,
    inferred: Map<FunctionId, Shape>,
    profiles: Map<FunctionId, Rc<usage::Profile>>,
    /// Work so far outside the evaluator, in its steps.
    spent: u64,
}

impl Tester {
    pub fn new(world: &World) -> Tester {
        Tester {
            world: world.clone(),
            evaluator: Evaluator::new(world),
            types: world.types.clone(),
            inferred: Map::default(),
            profiles: Map::default(),
            spent: 0,
        }
    }

    /// `facts` are what earlier goals knew about the clause's variables. They only guide sampling.
    pub async fn test(&mut self, clause: &[Term], facts: &[Term], effort: Effort) -> Findings {
        let mut search = Search::new(self, clause, facts, &[]);
        search.run(effort).await;
        search.findings(effort)
    }

    /// Witnesses of a clause, and assignments that falsify it, to learn the difference from.
    pub async fn examples(&mut self, clause: &[Term]) -> (Vec<Assignment>, Vec<Assignment>) {
        Search::new(self, clause, &[], &[]).examples().await
    }

    /// Tests a whole conjecture. Its smallest counterexample comes first among the findings.
    pub async fn refute(
        &mut self,
        conjecture: &Term,
        effort: Effort,
    ) -> (Findings, Option<Counterexample>) {
        let mut findings = self.test(&literals(conjecture), &[], effort).await;
        let Some(start) = findings.falsifying.first() else { return (findings, None) };
        let counterexample = self.confirm(conjecture, start).await;
        if let Some(Counterexample(smallest)) = &counterexample {
            findings.falsifying.retain(|other| other != smallest);
            findings.falsifying.insert(0, smallest.clone());
            findings.falsifying.truncate(search::EXAMPLES);
        }
        (findings, counterexample)
    }

    /// Up to `count` different values of a type, such as trials draw, the smaller ones first.
    pub fn samples(&mut self, shape: &Shape, count: u32, seed: u32) -> Vec<Value> {
        let (mut random, mut found) = (random::Random::new(seed.into()), Vec::new());
        for draw in 0..8 * count {
            let reach = (50 * draw / count).min(100);
            let style = style::Style::choose(&mut random, self.world.settings.sampling, reach);
            let value =
                sample::Sampler::new(&self.types, &mut self.evaluator, &mut random, &[], style)
                    .sample(shape, usage::Usage::UNKNOWN);
            if !found.contains(&value) {
                found.push(value);
            }
            if found.len() == count as usize {
                break;
            }
        }
        found
    }

    /// Completes `start` to a counterexample to `conjecture` and shrinks it. If it is none, tries
    /// a few assignments near it.
    pub async fn confirm(
        &mut self,
        conjecture: &Term,
        start: &Assignment,
    ) -> Option<Counterexample> {
        let variables: Vec<Symbol> = conjecture.variables().into_iter().collect();
        let mut search = Search::new(self, &literals(conjecture), &[], &variables);
        let found = search.near(start).await?;
        let smallest = search.shrink(found).await;
        let assignment = search.problem.assignment(&smallest);
        let value = self.evaluator.evaluate(conjecture, &assignment, CONFIRMING_FUEL).ok()?;
        value.is_nil().then_some(Counterexample(assignment))
    }
}

/// Whether the simplifier proves that the hypotheses of a conjecture cannot all hold.
pub fn is_vacuous(world: &World, conjecture: &Term) -> bool {
    let clause = literals(conjecture);
    clause.split_last().is_some_and(|(conclusion, denial)| {
        conjecture.function() == Some(IMPLIES) && !conclusion.is_nil() && is_evident(world, denial)
    })
}

fn is_evident(world: &World, clause: &[Term]) -> bool {
    !clause.is_empty() && simplify_fully(world, clause, EVIDENT_STEPS).is_empty()
}

fn literals(conjecture: &Term) -> Vec<Term> {
    match conjecture.expand_lets() {
        formula if formula.size() <= LARGEST_EXPANSION => clause_of(&formula),
        _ => vec![conjecture.clone()],
    }
}

/// An assignment under which the user's own conjecture evaluated to `nil`. Only `Tester::confirm`
/// makes one.
#[derive(Clone, Debug)]
pub struct Counterexample(Assignment);

impl Counterexample {
    pub fn assignment(&self) -> &Assignment {
        &self.0
    }
}
