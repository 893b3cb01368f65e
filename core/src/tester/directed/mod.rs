//! Directed search, for counterexamples that sampling does not hit.
//!
//! It keeps the inputs that made the clause do something new, and derives others from them: by
//! small random changes, and by solving for numbers that make one comparison go the other way.
//! Doing the latter to the comparison at which a hypothesis failed, again and again, turns a random
//! list into a sorted one and a random tree into a search tree, by the user's own predicate.

mod code;
mod flip;
mod mutate;
mod polynomial;
mod shadow;
mod solve;
mod trace;

use super::search::{Search, Trial};
use super::tree::Tree;
use crate::collections::{Map, Set};
use crate::value::Value;
use crate::world::types::weight;
use alloc::{rc::Rc, vec::Vec};
use code::{Code, Program, Site};
use shadow::{Path, Shadows};
use trace::Tracer;

const TRACE_FUEL: u64 = 150_000;
/// What a step of the tracer and a place of a tree cost, in steps of the evaluator.
const TRACE_COST: u64 = 1;
const PLACE_COST: u64 = 6;
const HEAVIEST_INPUT: u64 = 1500;
const KEPT_LIMIT: usize = 2000;
const WALKER_LIMIT: usize = 40;
const DONOR_LIMIT: usize = 64;
const REPAIR_LIMIT: u32 = 12;

struct Input {
    values: Vec<Value>,
    /// How many conditions it meets.
    stage: usize,
    /// What the conjecture's own calls returned on it.
    results: Vec<Value>,
}

#[derive(Default)]
pub struct Director {
    program: Program,
    conditions: Vec<Code>,
    /// The weight of the lightest input with each feature.
    features: Map<u64, u64>,
    /// The inputs that showed something new.
    kept: Vec<Rc<Input>>,
    /// Recent inputs that meet the hypotheses, so that the search can drift among such inputs.
    walkers: Vec<Rc<Input>>,
    donors: Vec<Value>,
    /// How often a comparison at each site has been made to go the other way.
    flips: Map<(usize, Site), u32>,
    /// How many of `kept` have had their comparisons flipped.
    explored: usize,
}

impl Director {
    pub fn new(search: &Search) -> Director {
        let mut program = Program::default();
        let compile = |condition| program.compile(condition, &mut search.problem.variables.clone());
        let conditions = search.problem.conditions.iter().map(compile).collect();
        Director { program, conditions, ..Director::default() }
    }

    /// Goes on searching for this many steps.
    pub async fn run(&mut self, search: &mut Search<'_>, budget: u64) {
        let deadline = search.spent() + budget;
        // Mutating and solving get equal shares of the time, whatever each costs here.
        let mut costs = [0u64; 2];
        while !search.is_done() && search.spent() < deadline {
            let (before, solves) = (search.spent(), costs[1] < costs[0]);
            match self.pick(search).filter(|_| !search.random.percent(6)) {
                None => {
                    let values = search.draw();
                    self.offer(search, values, 100, 50);
                }
                Some(input) if solves => self.explore(search, &input),
                Some(input) => self.vary(search, &input),
            }
            costs[usize::from(solves)] += search.spent() - before;
            search.breathe().await;
        }
    }

    /// Mostly a recent input, and one that gets far.
    fn pick(&self, search: &mut Search) -> Option<Rc<Input>> {
        let random = &mut search.random;
        if !self.walkers.is_empty() && random.percent(35) {
            return random.pick(&self.walkers).cloned();
        }
        let recent = if random.percent(50) { self.kept.len().saturating_sub(12) } else { 0 };
        (0..3)
            .filter_map(|_| random.pick(&self.kept[recent..]))
            .max_by_key(|input| input.stage)
            .cloned()
    }

    fn tree(search: &mut Search, values: &[Value]) -> Tree {
        let tree = search.tree(values);
        search.tester.spent += 20 + PLACE_COST * tree.places.len() as u64;
        tree
    }

    fn vary(&mut self, search: &mut Search, input: &Input) {
        let tree = Director::tree(search, &input.values);
        for _ in 0..8 {
            search.tester.spent += 40 + tree.places.len() as u64;
            let mut values = match search.random.percent(12) {
                true => Director::feed_back(search, &tree, input),
                false => search.mutate(&tree, &self.donors),
            };
            while let Some(once) = values.as_ref().filter(|_| search.random.percent(35)) {
                let tree = Director::tree(search, once);
                values = search.mutate(&tree, &self.donors).or(values);
            }
            if let Some(values) = values {
                self.offer(search, values, 25, 12);
            }
        }
    }

    /// Makes a result of the conjecture's own code an input: inserting into a balanced tree gives
    /// a larger one.
    fn feed_back(search: &mut Search, tree: &Tree, input: &Input) -> Option<Vec<Value>> {
        let roots = tree.places.iter().filter(|place| place.parent.is_none());
        let root = search.random.weighted(
            roots.map(|root| (root, u32::from(root.value.is_cons() || root.value.is_nil()))),
        )?;
        let mut values =
            if search.random.percent(60) { search.draw() } else { input.values.clone() };
        values[root.variable] = search.fitting(root, &input.results, |result| result)?;
        Some(values)
    }

    /// Flips a few comparisons of an input, first those at sites that have had the fewest flips.
    fn explore(&mut self, search: &mut Search, picked: &Rc<Input>) {
        let is_new = self.explored < self.kept.len() && search.random.percent(50);
        let input = if is_new { self.kept[self.explored].clone() } else { picked.clone() };
        self.explored += usize::from(is_new);
        let tree = Director::tree(search, &input.values);
        let path = self.trace(search, &input.values, Some(&tree)).path;
        let mut sites: Map<(usize, Site), Vec<usize>> = Map::default();
        for (at, comparison) in path.comparisons.iter().enumerate() {
            sites.entry((comparison.stage, comparison.site)).or_default().push(at);
        }
        for _ in 0..sites.len().clamp(3, 6) {
            let weight = |site: &(usize, Site)| {
                let flips = self.flips.get(site).copied().unwrap_or(0);
                (1 + 2000 / (1 + flips)) * if site.0 == input.stage { 12 } else { 1 }
            };
            let chosen = search.random.weighted(sites.iter().map(|entry| (entry, weight(entry.0))));
            let Some((site, places)) = chosen else { return };
            *self.flips.entry(*site).or_default() += 1;
            let anywhere = search.random.index(places.len());
            let at = places[search.random.one_of([0, anywhere, anywhere, places.len() - 1])];
            if let Some(values) = search.flip(&tree, &path, at) {
                self.offer(search, values, 100, 40);
            }
        }
    }

    /// Tries an input. The chances, in percent, are of tracing it and of repairing it if a
    /// hypothesis blocks it.
    fn offer(&mut self, search: &mut Search, mut values: Vec<Value>, tracing: u32, repairing: u32) {
        if search.is_done() || values.iter().map(weight).sum::<u64>() > HEAVIEST_INPUT {
            return;
        }
        let repairs = if search.random.percent(repairing) { REPAIR_LIMIT } else { 0 };
        let mut trial = search.try_values(&mut values);
        for _ in 0..repairs {
            let Trial::Blocked(stage) = trial else { break };
            let tree = Director::tree(search, &values);
            let run = self.trace(search, &values, Some(&tree));
            let path = run.path;
            self.keep(search, values.clone(), stage, &run.features, run.results);
            let own = path.comparisons.iter().rev().take_while(|c| c.stage == stage).count();
            let back = search.random.one_of([0, 0, 0, 0, 1, 2]).min(own.saturating_sub(1));
            let at = path.comparisons.len().checked_sub(1 + back).filter(|_| own > 0);
            let Some(repaired) = at.and_then(|at| search.flip(&tree, &path, at)) else { return };
            values = repaired;
            trial = search.try_values(&mut values);
        }
        let stage = match trial {
            Trial::Witness => self.conditions.len() - 1,
            Trial::Blocked(stage) if search.random.percent(tracing) => stage,
            _ => return,
        };
        let run = self.trace(search, &values, None);
        self.keep(search, values, stage, &run.features, run.results);
    }

    fn keep(
        &mut self,
        search: &mut Search,
        values: Vec<Value>,
        stage: usize,
        features: &[u64],
        results: Vec<Value>,
    ) {
        let own = values.iter().map(weight).sum::<u64>();
        let mut is_notable = false;
        for feature in features {
            let lightest = self.features.entry(*feature).or_insert(u64::MAX);
            if own.saturating_add(own / 2) < *lightest {
                (*lightest, is_notable) = (own, true);
            }
        }
        let input = Rc::new(Input { values, stage, results });
        let random = &mut search.random;
        if is_notable {
            let parts = input.values.iter().flat_map(|value| value.iter().take(3).chain([value]));
            for part in parts.collect::<Set<_>>() {
                remember(&mut self.donors, part.clone(), random.index(DONOR_LIMIT), DONOR_LIMIT);
            }
            remember(&mut self.kept, input.clone(), random.index(KEPT_LIMIT), KEPT_LIMIT);
        }
        // Of two walkers the lighter mostly stays, or they would all grow without end.
        let at = random.index(WALKER_LIMIT);
        let rival =
            self.walkers.get(at).map_or(u64::MAX, |old| old.values.iter().map(weight).sum());
        let is_welcome = own < 60 || own < rival.saturating_add(rival / 2) && own < 250;
        if stage + 1 == self.conditions.len()
            && is_welcome
            && (own * 2 > rival || random.percent(20))
        {
            remember(&mut self.walkers, input, at, WALKER_LIMIT);
        }
    }

    fn trace(&mut self, search: &mut Search, values: &[Value], tree: Option<&Tree>) -> Run {
        let tester = &mut *search.tester;
        let shadows = Shadows::of(tree);
        let mut tracer = Tracer::new(
            &tester.world,
            &mut tester.evaluator,
            &mut self.program,
            shadows,
            TRACE_FUEL,
        );
        tracer.run(&self.conditions, values);
        let Tracer { fuel, shadows, features, results, .. } = tracer;
        tester.spent += (TRACE_FUEL - fuel) * TRACE_COST
            + shadows.work * flip::TERM_COST
            + 2 * features.len() as u64;
        Run { path: shadows.path, features, results }
    }
}

struct Run {
    path: Path,
    features: Vec<u64>,
    results: Vec<Value>,
}

/// Adds an item, in place of the one at `victim` once there are `limit`.
fn remember<T>(items: &mut Vec<T>, item: T, victim: usize, limit: usize) {
    if items.len() < limit { items.push(item) } else { items[victim] = item }
}
