//! Termination without a measure: comparing sizes across calls, with ever more effort.

use super::graph::{Change, Graph, terminates};
use super::{Call, Measured, Problem, bounds, sizes};
use crate::collections::{Arrange, Map};
use crate::pause::pause;
use crate::simplify::simplify_fully;
use crate::term::{Clause, Term, formula_of, known};
use crate::tester::{Effort, Tester};
use crate::world::World;
use alloc::vec::Vec;

const SIMPLIFICATION_STEPS: u64 = 20_000;
const INDUCTION_STEPS: u64 = 150_000;
/// The most comparisons that one definition may ask of the simplifier, and of induction.
const COMPARISON_LIMIT: usize = 1_500;
const INDUCTION_LIMIT: usize = 16;
/// The most calls for which each pair is considered as a context of its own.
const CONTEXT_LIMIT: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Simplification,
    Induction,
    /// Whatever testing does not refute. It only tells whether induction is worth trying.
    Optimism,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Proved,
    Refuted,
    Open,
    Abandoned,
}

pub struct Search<'a> {
    /// It gains lemmas about sizes, which are forgotten afterwards.
    world: World,
    problem: &'a Problem<'a>,
    tester: Tester,
    known: Map<Clause, Status>,
    inductions: usize,
}

impl<'a> Search<'a> {
    pub fn new(world: &World, problem: &'a Problem<'a>) -> Search<'a> {
        let mut world = world.clone();
        world.settings.proof_steps = INDUCTION_STEPS;
        world.settings.lemma_discovery = false;
        Search { tester: Tester::new(&world), world, problem, known: Map::default(), inductions: 0 }
    }

    /// Looks for one formal whose size falls in every call.
    pub async fn by_one_argument(&mut self) -> Option<Measured> {
        let problem = self.problem;
        'sizes: for size in
            sizes::of_arguments(problem, 0).iter().filter(|_| problem.clique.len() == 1)
        {
            for call in &problem.calls {
                if self.compare(call, size, size, Method::Simplification).await != Change::Smaller {
                    continue 'sizes;
                }
            }
            return Some(alloc::vec![problem.occurring(0, [size].into_iter())]);
        }
        None
    }

    pub async fn by_simplification(&mut self) -> Option<Measured> {
        let functions = 0..self.problem.clique.len();
        let plain: Vec<_> = functions.map(|f| sizes::of_arguments(self.problem, f)).collect();
        let all = self.all_sizes();
        for sizes in [&plain, &all] {
            if let Some(measured) = self.over_functions(sizes, Method::Simplification).await {
                return Some(measured);
            }
        }
        self.over_contexts(&all).await
    }

    pub async fn by_induction(&mut self) -> Option<Measured> {
        let all = self.all_sizes();
        self.over_functions(&all, Method::Optimism).await?;
        for size in [known::LEN, known::ACL2_COUNT] {
            let mut sizes = all.clone();
            sizes
                .iter_mut()
                .for_each(|sizes| sizes.retain(|term| size != known::LEN || term.calls(size)));
            if self.over_functions(&sizes, Method::Optimism).await.is_none() {
                continue;
            }
            bounds::learn(&mut self.world, &mut self.tester, self.problem, size).await;
            self.known.retain(|_, status| matches!(status, Status::Proved | Status::Refuted));
            if let Some(measured) = self.over_functions(&all, Method::Simplification).await {
                return Some(measured);
            }
            // Induction is dear, so it is spent on one size at a time before all together.
            for size in sizes[0].iter().filter(|_| all.len() == 1) {
                let alone = [alloc::vec![size.clone()]];
                if self.over_functions(&alone, Method::Optimism).await.is_some()
                    && let Some(measured) = self.over_functions(&alone, Method::Induction).await
                {
                    return Some(measured);
                }
            }
        }
        self.over_functions(&all, Method::Induction).await
    }

    /// A size that falls in every call, as far as tests can tell. Lengths are the easiest to reason about.
    pub async fn likely_measure(&mut self) -> Option<Term> {
        let [mut sizes] = self.all_sizes().try_into().ok()?;
        sizes.arrange_by_key(|size| size.function() != Some(known::LEN));
        self.known.retain(|_, status| *status != Status::Abandoned);
        for size in sizes {
            if self.over_functions(&[alloc::vec![size.clone()]], Method::Optimism).await.is_some() {
                return Some(size);
            }
        }
        None
    }

    fn all_sizes(&self) -> Vec<Vec<Term>> {
        (0..self.problem.clique.len()).map(|f| sizes::all(&self.world, self.problem, f)).collect()
    }

    /// Each comparison holds for all values of the formals, so those that no size mentions are free.
    async fn over_functions(&mut self, sizes: &[Vec<Term>], method: Method) -> Option<Measured> {
        let mut graphs = Vec::new();
        for call in &self.problem.calls {
            let arcs = self.arcs(call, &sizes[call.from], &sizes[call.to], method).await;
            graphs.push(Graph { from: call.from, to: call.to, arcs });
        }
        if !terminates(&graphs) {
            return None;
        }
        let mut measured = Vec::new();
        for (function, sizes) in sizes.iter().enumerate() {
            let mut needed = Vec::new();
            for (index, size) in sizes.iter().enumerate().rev() {
                let fewer = without(&graphs, function, index);
                if terminates(&fewer) { graphs = fewer } else { needed.push(size) }
            }
            measured.push(self.problem.occurring(function, needed.into_iter()));
        }
        Some(measured)
    }

    /// Follows each call into each next one, whose tests then hold too. They tie all the formals.
    async fn over_contexts(&mut self, sizes: &[Vec<Term>]) -> Option<Measured> {
        let calls = Some(&self.problem.calls).filter(|calls| calls.len() <= CONTEXT_LIMIT)?;
        let mut graphs = Vec::new();
        for (from, first) in calls.iter().enumerate() {
            for (to, second) in calls.iter().enumerate().filter(|next| next.1.from == first.to) {
                let mut call = first.clone();
                call.tests
                    .extend(second.tests.iter().map(|test| test.substitute(&first.arguments)));
                if !self.holds(&call.tests, Term::nil(), Method::Simplification).await {
                    let (before, after) = (&sizes[call.from], &sizes[call.to]);
                    let arcs = self.arcs(&call, before, after, Method::Simplification).await;
                    graphs.push(Graph { from, to, arcs });
                }
            }
        }
        terminates(&graphs).then(|| self.problem.everything())
    }

    async fn arcs(
        &mut self,
        call: &Call,
        before: &[Term],
        after: &[Term],
        method: Method,
    ) -> Vec<Vec<Change>> {
        let mut arcs = Vec::new();
        for old in before {
            let mut row = Vec::new();
            for new in after {
                let shared =
                    !old.variables().is_disjoint(&new.substitute(&call.arguments).variables());
                let is_related = old == new || shared && old.function() == new.function();
                row.push(match is_related {
                    true => self.compare(call, old, new, method).await,
                    false => Change::Unknown,
                });
            }
            arcs.push(row);
        }
        arcs
    }

    async fn compare(&mut self, call: &Call, old: &Term, new: &Term, method: Method) -> Change {
        let new = new.substitute(&call.arguments);
        let less = |low: &Term, high: &Term| Term::call(known::LESS, [low.clone(), high.clone()]);
        if new == *old {
            Change::NoLarger
        } else if self.holds(&call.tests, less(&new, old), method).await {
            Change::Smaller
        } else if self.holds(&call.tests, less(old, &new).negated(), method).await {
            Change::NoLarger
        } else {
            Change::Unknown
        }
    }

    async fn holds(&mut self, tests: &[Term], claim: Term, method: Method) -> bool {
        let tests = tests.iter().flat_map(Term::conjuncts);
        let clause: Clause = tests.map(|test| test.negated()).chain([claim]).collect();
        let mut status = match self.known.get(&clause) {
            Some(status) => *status,
            None if self.known.len() >= COMPARISON_LIMIT => return false,
            None => self.first_try(&clause).await,
        };
        if status == Status::Open
            && method == Method::Induction
            && self.inductions < INDUCTION_LIMIT
        {
            self.inductions += 1;
            status = if bounds::is_provable(&self.world, formula_of(&clause), None).await {
                Status::Proved
            } else {
                Status::Abandoned
            };
        }
        self.known.insert(clause, status);
        status == Status::Proved || status == Status::Open && method == Method::Optimism
    }

    async fn first_try(&mut self, clause: &[Term]) -> Status {
        pause().await;
        if !self.tester.test(clause, &[], Effort::Glance).await.falsifying.is_empty() {
            Status::Refuted
        } else if simplify_fully(&self.world, clause, SIMPLIFICATION_STEPS).is_empty() {
            Status::Proved
        } else {
            Status::Open
        }
    }
}

/// The graphs with all that they say about one size of one function erased.
fn without(graphs: &[Graph], function: usize, size: usize) -> Vec<Graph> {
    let mut graphs = graphs.to_vec();
    for graph in &mut graphs {
        if graph.from == function {
            graph.arcs[size].fill(Change::Unknown);
        }
        if graph.to == function {
            graph.arcs.iter_mut().for_each(|row| row[size] = Change::Unknown);
        }
    }
    graphs
}
