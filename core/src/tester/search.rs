//! One clause under test: running trials on it, and keeping count of what they show.

use super::directed::Director;
use super::exhaust::Exhaustion;
use super::problem::Problem;
use super::random::Random;
use super::sample::{ENUMERATOR_FUEL, Sampler};
use super::style::Style;
use super::tree::Tree;
use super::{Assignment, Effort, Findings, Obstacle, Tester, is_evident};
use crate::collections::{Set, mix};
use crate::defdata::expression;
use crate::eval::Stop;
use crate::pause::pause;
use crate::term::Term;
use crate::value::{Symbol, Value};
use crate::world::types::Types;
use crate::world::{Sampling, Settings};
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
/// Each condition is handed a copy of all the values.
const VALUES_PER_STEP: u64 = 8;
/// The largest values cost the most by far, so they are rarer until the costly methods begin.
const SAMPLING_REACH: u32 = 50;
const LONGEST_LIMIT: i64 = 1100;
const SEARCH_STEPS: u64 = 22_000_000;
/// For the costly methods, when few of the user's trials satisfy the hypotheses.
const SPARSE_STEPS: u64 = 400_000;
const ROUND_STEPS: u64 = 1_400_000;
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
    /// How many witnesses are kept.
    room: usize,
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
            room: EXAMPLES,
            next_pause: tester.spent + tester.evaluator.spent() + STEPS_BETWEEN_PAUSES,
            problem,
            tester,
        }
    }

    pub async fn run(&mut self, effort: Effort) {
        let Settings { trials, sampling, .. } = self.tester.world.settings;
        if self.problem.variables.is_empty() {
            self.try_values(&mut []);
            return;
        }
        if effort == Effort::Glance {
            (self.fuel, self.reach) = (GLANCE_FUEL, 4);
            return self.sample(GLANCE_TRIALS, GLANCE_FUEL * 6).await;
        }
        let mut all = Exhaustion::new(self.types(), &self.problem.product());
        if let Effort::Probe(steps) = effort {
            self.random = Random::new(mix(self.random.bits(63) as u64, steps));
            return self.dig(&mut all, steps).await;
        }
        self.wanted = if effort == Effort::Sample { EXAMPLES } else { 1 };
        let in_order = match sampling {
            Sampling::Mixed => trials / 8,
            Sampling::Exhaustive => trials,
            Sampling::Geometric | Sampling::Uniform => 0,
        };
        let budget = |trials: u32| u64::from(trials) * AVERAGE_FUEL;
        self.reach = SAMPLING_REACH;
        self.exhaust(&mut all, in_order, budget(in_order)).await;
        if sampling != Sampling::Exhaustive && !all.is_complete() {
            self.sample(trials - self.findings.tried, budget(trials - in_order)).await;
        }
        (self.wanted, self.reach) = (1, self.reach * 100 / SAMPLING_REACH);
        let Findings { tried, satisfying, undecided, .. } = self.findings;
        if undecided * 10 >= tried * 9 {
            return;
        }
        if effort == Effort::Search {
            self.dig(&mut all, SEARCH_STEPS).await;
        } else if satisfying * 20 < tried {
            self.dig(&mut all, SPARSE_STEPS).await;
        }
    }

    /// Directed search, in turns with more sampling and enumeration.
    async fn dig(&mut self, all: &mut Exhaustion, steps: u64) {
        if !self.tester.world.settings.directed_search || self.is_done() {
            return;
        }
        let (mut director, deadline) = (Director::new(self), self.spent() + steps);
        let share = steps.min(ROUND_STEPS) / 7;
        while !self.is_done() && !all.is_complete() && self.spent() < deadline {
            director.run(self, 5 * share).await;
            self.sample(u32::MAX, share).await;
            self.exhaust(all, u32::MAX, share).await;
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
        let style = self.style();
        self.draw_in(style)
    }

    fn style(&mut self) -> Style {
        let style =
            Style::choose(&mut self.random, self.tester.world.settings.sampling, self.reach);
        // A number in the code may be a limit on a length.
        if self.reach > SAMPLING_REACH
            && self.random.percent(4)
            && let Some(Value::Small(limit @ 10..=LONGEST_LIMIT)) =
                self.random.pick(&self.problem.constants)
        {
            return Style { size: *limit as u32 + self.random.below(3), is_exact: true, ..style };
        }
        style
    }

    fn draw_in(&mut self, style: Style) -> Vec<Value> {
        self.tester.spent += 4 * u64::from(style.size.saturating_sub(30));
        let (mut sampler, Problem { shapes, usages, .. }) = self.sampler(style);
        shapes.iter().zip(usages).map(|(shape, usage)| sampler.sample(shape, *usage)).collect()
    }

    pub async fn sample(&mut self, trials: u32, budget: u64) {
        let deadline = self.spent() + budget;
        for _ in 0..trials {
            if self.is_done() || self.spent() > deadline {
                break;
            }
            let style = self.style();
            let mut values = self.draw_in(style);
            let mut digest = self.identify(&mut values);
            if self.seen.contains(&digest) {
                let bits = (self.seen.len().ilog2() / 2).min(1 + self.reach / 8);
                values = self.draw_in(style.widened(bits));
                digest = self.identify(&mut values);
            }
            // A counterexample is evaluated in full, so that it does not rest on the shapes.
            let trial = match self.evaluate(&values, true) {
                Trial::Falsifying => self.attempt(&values),
                trial => trial,
            };
            self.record(&values, digest, &trial);
            self.breathe().await;
        }
    }

    pub fn next_of(&mut self, all: &mut Exhaustion) -> Option<Vec<Value>> {
        let evaluator = &mut self.tester.evaluator;
        let list = all.next(&mut |f, index| evaluator.apply(f, &[index], ENUMERATOR_FUEL).ok())?;
        Some(list.iter().cloned().collect())
    }

    async fn exhaust(&mut self, all: &mut Exhaustion, trials: u32, budget: u64) {
        let deadline = self.spent() + budget;
        for _ in 0..trials {
            let is_wanted = !self.is_done() && self.spent() <= deadline;
            let Some(mut values) = is_wanted.then(|| self.next_of(all)).flatten() else { break };
            self.try_values(&mut values);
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

    /// Completes the values, and gives their digest.
    fn identify(&mut self, values: &mut [Value]) -> u64 {
        self.complete(values);
        values.iter().map(Value::digest).fold(0, mix)
    }

    pub fn attempt(&mut self, values: &[Value]) -> Trial {
        self.evaluate(values, false)
    }

    fn evaluate(&mut self, values: &[Value], is_drawn: bool) -> Trial {
        self.tester.spent += TRIAL_OVERHEAD;
        for (at, code) in self.problem.code.iter().enumerate() {
            if is_drawn && self.problem.is_given[at] {
                continue;
            }
            self.tester.spent += values.len() as u64 / VALUES_PER_STEP;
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
    pub fn try_values(&mut self, values: &mut [Value]) -> Trial {
        let digest = self.identify(values);
        let trial = self.attempt(values);
        self.record(values, digest, &trial);
        trial
    }

    fn record(&mut self, values: &[Value], digest: u64, trial: &Trial) {
        self.findings.tried += 1;
        match trial {
            Trial::Blocked(at) => self.blocked[*at] += 1,
            Trial::Stopped(at, stop) => {
                self.findings.undecided += 1;
                self.stopped = Some(stop.clone());
                if stop.is_limit() {
                    self.reach = self.reach * 2 / 3;
                } else if at + 1 == self.problem.code.len() && self.findings.unspecified.is_none() {
                    self.findings.unspecified = Some(self.problem.assignment(values));
                }
            }
            Trial::Witness => self.count(values, digest, false),
            Trial::Falsifying => self.count(values, digest, true),
        }
    }

    fn count(&mut self, values: &[Value], digest: u64, is_falsifying: bool) {
        let findings = &mut self.findings;
        findings.satisfying += 1;
        let is_new = self.seen.insert(digest);
        findings.unique += u32::from(is_new);
        if is_falsifying && (is_new || findings.falsifying.is_empty()) {
            findings.falsifying.push(self.problem.assignment(values));
        } else if is_new && findings.witnesses.len() < self.room {
            findings.witnesses.push(self.problem.assignment(values));
        } else if is_new && matches!(findings.unique, 8 | 40) {
            // The very first witnesses are all but empty, and say little.
            findings.witnesses.remove(1);
            findings.witnesses.push(self.problem.assignment(values));
        }
    }

    /// Many witnesses and counterexamples, of a kind that a person would think of.
    pub async fn examples(mut self) -> (Vec<Assignment>, Vec<Assignment>) {
        (self.wanted, self.room, self.reach, self.fuel) = (usize::MAX, 200, 10, AVERAGE_FUEL);
        self.sample(700, SPARSE_STEPS).await;
        if self.findings.unique < 30 && self.tester.world.settings.directed_search {
            Director::new(&self).run(&mut self, SPARSE_STEPS).await;
        }
        self.findings.falsifying.truncate(60);
        (self.findings.witnesses, self.findings.falsifying)
    }

    pub fn findings(mut self, effort: Effort) -> Findings {
        let types = self.problem.shapes.iter().map(|shape| expression(self.types(), shape));
        self.findings.type_alist = self.problem.assignment(&types.collect::<Vec<_>>());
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
        Some(match is_evident(&self.tester.world, &denial) {
            true => Obstacle::Contradiction,
            false => Obstacle::Hypothesis { hypothesis, trials },
        })
    }
}
