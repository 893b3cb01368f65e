//! One clause under test: running trials on it, and keeping count of what they show.

use super::exhaust::Exhaustion;
use super::problem::Problem;
use super::random::Random;
use super::sample::{ENUMERATOR_FUEL, Sampler};
use super::style::Style;
use super::tree::Tree;
use super::{Assignment, Effort, Findings, Obstacle, Tester};
use crate::collections::{Set, mix};
use crate::defdata::expression;
use crate::eval::Stop;
use crate::pause::pause;
use crate::simplify::simplify_fully;
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::Sampling;
use crate::world::types::Types;
use alloc::{vec, vec::Vec};

/// How many witnesses and counterexamples are kept.
pub const EXAMPLES: usize = 3;
const GLANCE_TRIALS: u32 = 40;
const GLANCE_FUEL: u64 = 4000;
const TRIAL_FUEL: u64 = 400_000;
/// What a trial may cost on average before a run of them is cut short.
const AVERAGE_FUEL: u64 = 10_000;
/// What drawing the values of a trial is taken to cost, in steps of the evaluator.
const TRIAL_OVERHEAD: u64 = 60;
const STEPS_BETWEEN_PAUSES: u64 = 200_000;

pub enum Trial {
    /// This hypothesis was false.
    Blocked(usize),
    /// This condition had no value.
    Stopped(usize, Stop),
    Witness,
    Falsifying,
}

pub struct Search<'t> {
    pub tester: &'t mut Tester,
    pub problem: Problem,
    pub random: Random,
    /// What one evaluation may take.
    pub fuel: u64,
    /// From 0 to 100, how large values may get. It falls when evaluation runs out of fuel.
    reach: u32,
    findings: Findings,
    seen: Set<u64>,
    blocked: Vec<u32>,
    stopped: Option<Stop>,
    /// How many counterexamples are enough.
    wanted: usize,
    next_pause: u64,
}

impl<'t> Search<'t> {
    pub fn new(tester: &'t mut Tester, clause: &[Term], facts: &[Term], first: &[Symbol]) -> Self {
        let problem = Problem::new(tester, clause, facts, first);
        Search {
            random: Random::new(mix(tester.world.settings.seed, problem.digest())),
            fuel: TRIAL_FUEL,
            reach: 100,
            findings: Findings::default(),
            seen: Set::default(),
            blocked: vec![0; clause.len()],
            stopped: None,
            wanted: 1,
            next_pause: tester.spent + tester.evaluator.spent() + STEPS_BETWEEN_PAUSES,
            problem,
            tester,
        }
    }

    pub async fn run(&mut self, effort: Effort) {
        let settings = &self.tester.world.settings;
        let (trials, sampling) = (settings.trials, settings.sampling);
        if self.problem.variables.is_empty() {
            self.try_values(Vec::new());
        } else if effort == Effort::Glance {
            (self.fuel, self.reach) = (GLANCE_FUEL, 4);
            self.sample(GLANCE_TRIALS, GLANCE_FUEL * 6).await;
        } else {
            self.wanted = if effort == Effort::Sample { EXAMPLES } else { 1 };
            let in_order = match sampling {
                Sampling::Mixed => trials / 8,
                Sampling::Exhaustive => trials,
                Sampling::Geometric | Sampling::Uniform => 0,
            };
            let budget = |trials: u32| u64::from(trials) * AVERAGE_FUEL;
            self.exhaust(in_order, budget(in_order)).await;
            if sampling != Sampling::Exhaustive {
                self.sample(trials - self.findings.tried, budget(trials - in_order)).await;
            }
        }
    }

    pub fn types(&self) -> &Types {
        &self.tester.types
    }

    pub fn tree(&self, values: &[Value]) -> Tree {
        Tree::new(self.types(), &self.problem.shapes, values)
    }

    pub fn spent(&self) -> u64 {
        self.tester.spent + self.tester.evaluator.spent()
    }

    pub fn is_done(&self) -> bool {
        self.findings.falsifying.len() >= self.wanted
    }

    /// Pauses if enough work has been done since the last pause.
    pub async fn breathe(&mut self) {
        if self.spent() >= self.next_pause {
            self.next_pause = self.spent() + STEPS_BETWEEN_PAUSES;
            pause().await;
        }
    }

    pub fn sampler(&mut self, style: Style) -> (Sampler<'_>, &Problem) {
        let Tester { types, evaluator, .. } = &mut *self.tester;
        (
            Sampler::new(types, evaluator, &mut self.random, &self.problem.constants, style),
            &self.problem,
        )
    }

    pub fn draw(&mut self) -> Vec<Value> {
        let style =
            Style::choose(&mut self.random, self.tester.world.settings.sampling, self.reach);
        let (mut sampler, Problem { shapes, usages, .. }) = self.sampler(style);
        shapes.iter().zip(usages).map(|(shape, usage)| sampler.sample(shape, *usage)).collect()
    }

    pub async fn sample(&mut self, trials: u32, budget: u64) {
        let deadline = self.spent() + budget;
        for _ in 0..trials {
            if self.is_done() || self.spent() > deadline {
                break;
            }
            let values = self.draw();
            self.try_values(values);
            self.breathe().await;
        }
    }

    pub fn next_of(&mut self, all: &mut Exhaustion) -> Option<Vec<Value>> {
        let evaluator = &mut self.tester.evaluator;
        let list = all.next(&mut |f, index| evaluator.apply(f, &[index], ENUMERATOR_FUEL).ok())?;
        Some(list.iter().cloned().collect())
    }

    pub async fn exhaust(&mut self, trials: u32, budget: u64) {
        let deadline = self.spent() + budget;
        let mut all = Exhaustion::new(self.types(), &self.problem.product());
        for _ in 0..trials {
            let is_wanted = !self.is_done() && self.spent() <= deadline;
            let Some(values) = self.next_of(&mut all).filter(|_| is_wanted) else { break };
            self.try_values(values);
            self.breathe().await;
        }
    }

    /// A counterexample that agrees with `start`, or with most of it.
    pub async fn near(&mut self, start: &Assignment) -> Option<Vec<Value>> {
        let given =
            |name: &Symbol| start.iter().find(|binding| binding.0 == *name).map(|b| b.1.clone());
        let given: Vec<Option<Value>> = self.problem.variables.iter().map(given).collect();
        let least = self.problem.shapes.iter().map(|shape| self.types().smallest(shape));
        let mut others: Vec<Value> = least.map(Option::unwrap_or_default).collect();
        for round in 0..GLANCE_TRIALS {
            let mut keeps = || round < GLANCE_TRIALS / 4 || self.random.percent(70);
            let choose = |(given, other): (&Option<Value>, _)| {
                given.clone().filter(|_| keeps()).unwrap_or(other)
            };
            let mut values: Vec<Value> = given.iter().zip(others).map(choose).collect();
            if round > 0 {
                self.complete(&mut values);
            }
            if let Trial::Falsifying = self.attempt(&values) {
                self.fuel = TRIAL_FUEL;
                return Some(values);
            }
            (self.fuel, self.reach) = (GLANCE_FUEL, 4);
            others = self.draw();
            self.breathe().await;
        }
        None
    }

    /// Gives the variables that the hypotheses define their values.
    pub fn complete(&mut self, values: &mut [Value]) {
        for &(variable, code) in &self.problem.definitions {
            if let Ok(value) = self.tester.evaluator.run(code, values, self.fuel) {
                values[variable] = value;
            }
        }
    }

    pub fn attempt(&mut self, values: &[Value]) -> Trial {
        self.tester.spent += TRIAL_OVERHEAD;
        for (at, code) in self.problem.code.iter().enumerate() {
            match self.tester.evaluator.run(*code, values, self.fuel) {
                Ok(Value::Nil) if at + 1 == self.problem.conditions.len() => return Trial::Witness,
                Ok(Value::Nil) => return Trial::Blocked(at),
                Ok(_) => {}
                Err(stop) => return Trial::Stopped(at, stop),
            }
        }
        Trial::Falsifying
    }

    /// Runs a trial and counts it.
    pub fn try_values(&mut self, mut values: Vec<Value>) {
        self.complete(&mut values);
        self.findings.tried += 1;
        let is_falsifying = match self.attempt(&values) {
            Trial::Blocked(at) => return self.blocked[at] += 1,
            Trial::Stopped(at, stop) => {
                self.findings.undecided += 1;
                if stop.is_limit() {
                    self.reach = self.reach * 2 / 3;
                } else if at + 1 == self.problem.code.len() && self.findings.unspecified.is_none() {
                    self.findings.unspecified = Some(self.problem.assignment(&values));
                }
                return self.stopped = Some(stop);
            }
            Trial::Witness => false,
            Trial::Falsifying => true,
        };
        let findings = &mut self.findings;
        findings.satisfying += 1;
        if !self.seen.insert(values.iter().map(Value::digest).fold(0, mix))
            && !(is_falsifying && findings.falsifying.is_empty())
        {
            return;
        }
        findings.unique += 1;
        if is_falsifying {
            findings.falsifying.push(self.problem.assignment(&values));
        } else if findings.witnesses.len() < EXAMPLES {
            findings.witnesses.push(self.problem.assignment(&values));
        } else if let 8 | 40 = findings.unique {
            // The very first witnesses are all but empty, and say little.
            findings.witnesses.remove(1);
            findings.witnesses.push(self.problem.assignment(&values));
        }
    }

    pub fn findings(mut self, effort: Effort) -> Findings {
        if effort != Effort::Glance || !self.findings.falsifying.is_empty() {
            let types = self.problem.shapes.iter().map(|shape| expression(self.types(), shape));
            self.findings.type_alist = self.problem.assignment(&types.collect::<Vec<_>>());
        }
        if effort != Effort::Glance && self.findings.satisfying == 0 {
            self.findings.obstacle = self.obstacle();
        }
        self.findings
    }

    fn obstacle(&self) -> Option<Obstacle> {
        let (_, hypotheses) = self.problem.conditions.split_last()?;
        let (at, &trials) = self.blocked.iter().enumerate().rev().max_by_key(|entry| entry.1)?;
        if trials < self.findings.undecided {
            return self.stopped.clone().map(Obstacle::Stopped);
        }
        let hypothesis = hypotheses.get(at)?.clone();
        let denial: Vec<Term> = hypotheses.iter().map(Term::negated).collect();
        Some(match simplify_fully(&self.tester.world, &denial, 20_000).is_empty() {
            true => Obstacle::Contradiction,
            false => Obstacle::Hypothesis { hypothesis, trials },
        })
    }
}
