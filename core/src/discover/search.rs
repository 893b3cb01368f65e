//! The search for lemmas: try the goal, propose lemmas for where it is stuck, prove one in the same
//! way, and try again. Shallow searches come before deep ones.

use super::lemma::Lemma;
use super::plan::{Plan, alternatives};
use super::propose::{Explorer, Purpose};
use super::scheme::Scheme;
use super::signature::functions_of;
use super::stuck::{batches, stuck_goals};
use crate::collections::{Map, Set};
use crate::pause::pause;
use crate::simplify::{Options, Simplifier, subsumes};
use crate::term::{Clause, FunctionId, Substitution, Term, clause_of};
use crate::tester::{Effort, Tester};
use crate::waterfall::{self, Attempt, Event, Observer, Request, Verdict};
use crate::world::{RuneId, World};
use alloc::{boxed::Box, vec, vec::Vec};

/// How deep lemmas for lemmas may go.
const MAX_DEPTH: usize = 3;

/// The lemmas that one goal may gain, and the candidates that it may try, at one depth.
const MAX_ROUNDS: usize = 10;
const MAX_TRIALS: usize = 12;

/// How often a candidate that failed is tried again because other lemmas have arrived.
const MAX_RETRIES: usize = 2;

const MAX_REFUTATIONS_SHOWN: usize = 12;

/// Nested inductions are left to lemmas, which are tested and can be reused.
const TRIAL_INDUCTION_DEPTH: usize = 2;
const TRIAL_STEPS: u64 = 150_000;
const EFFECT_STEPS: u64 = 20_000;
const EFFECT_PASSES: usize = 12;
const TEST_STEPS: u64 = 1_000;

/// A lemma with its proof's use of earlier ones.
pub struct Found {
    pub lemma: Lemma,
    pub rune: RuneId,
    pub rules: Set<RuneId>,
}

/// How a goal was proved.
pub struct Solution {
    pub plan: Plan,
    pub rules: Set<RuneId>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Effect {
    None,
    Rewrites,
    Proves,
}

struct Failure {
    depth: usize,
    lemmas: usize,
    retries: usize,
}

pub struct Search<'a> {
    /// The user's world with the lemmas found so far.
    pub world: World,
    pub found: Vec<Found>,
    /// Unproved lemmas that pass every test and would close a checkpoint of the conjecture.
    pub promising: Vec<Lemma>,
    observer: &'a Observer,
    functions: Vec<FunctionId>,
    explorer: Explorer,
    tester: Tester,
    /// The goals under way, outermost first.
    goals: Vec<Clause>,
    /// Each candidate that was tested, as it is to be stated if it passed.
    vetted: Map<Term, Option<Lemma>>,
    failures: Map<Term, Failure>,
    /// The conditions of lemmas that were themselves taken as stuck goals.
    conditions: Set<Term>,
    is_relieving: bool,
    refutations: usize,
    /// How deep the search has gone.
    depth: usize,
    budget: u64,
    spent: u64,
}

impl<'a> Search<'a> {
    pub fn new(world: &World, terms: &[Term], observer: &'a Observer) -> Search<'a> {
        let functions = functions_of(world, terms);
        let mut trial = world.clone();
        let settings = &mut trial.settings;
        settings.induction_depth_limit = settings.induction_depth_limit.min(TRIAL_INDUCTION_DEPTH);
        settings.proof_steps = settings.proof_steps.min(TRIAL_STEPS);
        settings.audit = false;
        Search {
            world: trial,
            found: Vec::new(),
            promising: Vec::new(),
            observer,
            explorer: Explorer::new(world, &functions),
            functions,
            tester: Tester::new(world),
            goals: Vec::new(),
            vetted: Map::default(),
            failures: Map::default(),
            conditions: Set::default(),
            is_relieving: false,
            refutations: 0,
            depth: 1,
            budget: 0,
            spent: 0,
        }
    }

    pub fn steps(&self) -> u64 {
        self.spent + self.explorer.table.steps()
    }

    fn is_spent(&self) -> bool {
        self.steps() > self.budget
    }

    /// Searches until `budget` steps in all are spent. A later call goes on from there.
    pub async fn run(&mut self, request: &Request, budget: u64) -> Option<Solution> {
        self.budget = budget;
        self.restate_functions().await;
        while self.depth <= MAX_DEPTH {
            let solution = self.solve(request, self.depth).await;
            if solution.is_some() || self.is_spent() {
                return solution;
            }
            self.depth += 1;
        }
        None
    }

    /// Says what it can of each function in simpler terms, from the bottom up. A function that is
    /// only addition in disguise then troubles no later proof.
    async fn restate_functions(&mut self) {
        for id in self.functions.clone() {
            let function = self.world.function(id);
            if function.is_library || self.is_spent() {
                continue;
            }
            let formals = function.formals.iter().cloned().map(Term::variable);
            let call = Term::call(id, formals.collect::<Vec<_>>());
            pause().await;
            for candidate in self.explorer.propose(&call, Purpose::Equation) {
                let right = candidate.conclusion.as_equality().map(|sides| sides.1);
                let is_closed = |term: &Term| functions_of(&self.world, [term]).is_empty();
                if right.is_none_or(is_closed)
                    && !self.failures.contains_key(&candidate.formula())
                    && let Some(lemma) = self.vet(candidate.clone()).await
                {
                    self.establish(candidate.formula(), lemma, 1).await;
                }
            }
        }
    }

    async fn solve(&mut self, request: &Request, depth: usize) -> Option<Solution> {
        self.goals.push(clause_of(&request.conjecture));
        let solution = self.pursue(request, depth).await;
        self.goals.pop();
        solution
    }

    async fn pursue(&mut self, request: &Request, depth: usize) -> Option<Solution> {
        for _ in 0..MAX_ROUNDS {
            let attempt = self.attempt(request, &Plan::Default).await?;
            match attempt.verdict {
                Verdict::Proved => {
                    return Some(Solution { plan: Plan::Default, rules: attempt.rules });
                }
                Verdict::Refuted(_) | Verdict::Failed(_) => return None,
                _ if depth == 0 => return None,
                _ => {}
            }
            let stuck = stuck_goals(attempt);
            if self.advance(&stuck, 0).await {
                continue;
            }
            let wanted = Scheme::wanted(&self.world, &request.conjecture, &stuck);
            let others = alternatives(&self.world, &self.functions, &request.conjecture);
            for plan in wanted.into_iter().map(Plan::Scheme).chain(others) {
                let attempt = self.attempt(request, &plan).await?;
                if matches!(attempt.verdict, Verdict::Proved) {
                    return Some(Solution { plan, rules: attempt.rules });
                }
            }
            if depth == 1 || !self.advance(&stuck, depth - 1).await {
                break;
            }
        }
        None
    }

    async fn attempt(&mut self, request: &Request, plan: &Plan) -> Option<Attempt> {
        if self.is_spent() {
            return None;
        }
        let mut world = self.world.clone();
        let request = plan.realize(&mut world).0.apply(request);
        let attempt = waterfall::prove(&world, &request, &Observer::default()).await;
        self.spent += attempt.steps + TEST_STEPS;
        Some(attempt)
    }

    /// Tries to gain a lemma that bears on the `stuck` goals, searching to `depth` for its proof.
    async fn advance(&mut self, stuck: &[Clause], depth: usize) -> bool {
        let (known, mut trials) = (self.found.len(), 0);
        for batch in batches(&self.world, stuck) {
            let mut candidates = Vec::new();
            for (term, purpose) in batch {
                if self.is_spent() {
                    return false;
                }
                pause().await;
                candidates.extend(self.explorer.propose(&term, purpose));
            }
            candidates.sort_by_key(Lemma::rank);
            for candidate in candidates {
                trials += usize::from(self.try_candidate(candidate, stuck, depth).await);
                if self.found.len() > known || trials >= MAX_TRIALS {
                    return self.found.len() > known;
                }
            }
        }
        false
    }

    /// Returns whether a proof was attempted.
    async fn try_candidate(&mut self, candidate: Lemma, stuck: &[Clause], depth: usize) -> bool {
        let (key, clause, lemmas) = (candidate.formula(), candidate.clause(), self.found.len());
        let has_failed = self.failures.get(&key).is_some_and(|failure| {
            failure.depth >= depth && (failure.lemmas == lemmas || failure.retries >= MAX_RETRIES)
        });
        if has_failed || self.is_spent() || self.goals.iter().any(|goal| subsumes(goal, &clause)) {
            return false;
        }
        let Some(lemma) = self.vet(candidate).await else { return false };
        let effect = self.effect(&lemma, stuck).await;
        if effect == Effect::None {
            self.relieve(&lemma, stuck, depth).await;
            return false;
        }
        let is_new = !self.failures.contains_key(&key);
        let is_proved = self.establish(key, lemma.clone(), depth).await;
        if !is_proved && is_new && effect == Effect::Proves && self.goals.len() == 1 {
            self.promising.push(lemma);
        }
        true
    }

    /// Tries to prove a lemma and add it to the world. `key` is the candidate that it came from.
    async fn establish(&mut self, key: Term, lemma: Lemma, depth: usize) -> bool {
        let request = Request { search: false, ..Request::new("", lemma.formula()) };
        let Some(Solution { plan, rules }) = Box::pin(self.solve(&request, depth)).await else {
            let earlier = self.failures.get(&key).filter(|failure| failure.depth >= depth);
            let (depth, retries) =
                earlier.map_or((depth, 0), |failure| (failure.depth, failure.retries + 1));
            if !self.is_spent() {
                self.failures.insert(key, Failure { depth, lemmas: self.found.len(), retries });
            }
            return false;
        };
        if let Some((_, rune)) = lemma.store(&mut self.world) {
            self.explorer.learn(&lemma);
            self.promising.retain(|other| other.formula() != request.conjecture);
            self.found.push(Found { lemma: Lemma { plan, ..lemma }, rune, rules });
        }
        self.failures.insert(key, Failure { depth: usize::MAX, lemmas: 0, retries: MAX_RETRIES });
        true
    }

    /// A lemma may match a stuck goal and still not apply, because its condition is true there but
    /// not evident. Then that condition is where a lemma is missing.
    async fn relieve(&mut self, lemma: &Lemma, stuck: &[Clause], depth: usize) {
        let [condition] = &lemma.conditions[..] else { return };
        let Some(goal) = stuck.iter().find_map(|clause| {
            clause.iter().enumerate().find_map(|(position, literal)| {
                let mut bindings = Substitution::default();
                literal.subterms().find(|part| bindings.unify(lemma.trigger(), part))?;
                let wanted = condition.substitute(&bindings);
                let others = [&clause[..position], &clause[position + 1..]].concat();
                (wanted.size() > condition.size()).then(|| [others, vec![wanted]].concat())
            })
        }) else {
            return;
        };
        let Some(wanted) = goal.last().filter(|wanted| !self.conditions.contains(*wanted)) else {
            return;
        };
        self.conditions.insert(wanted.clone());
        self.spent += TEST_STEPS;
        let findings = self.tester.test(&goal, &[], Effort::Glance).await;
        if findings.falsifying.is_empty() && !self.is_relieving {
            self.is_relieving = true;
            Box::pin(self.advance(&[goal], depth)).await;
            self.is_relieving = false;
        }
    }

    /// Tests a candidate properly, and drops the types that it turns out not to need.
    async fn vet(&mut self, mut lemma: Lemma) -> Option<Lemma> {
        let key = lemma.formula();
        if let Some(known) = self.vetted.get(&key) {
            return known.clone();
        }
        let refutation = self.refute(&lemma).await;
        let passed = refutation.is_none();
        if !passed && self.refutations < MAX_REFUTATIONS_SHOWN {
            self.refutations += 1;
            self.observer.emit(|| Event::Candidate { lemma: key.clone(), refutation });
        }
        // Tests cannot see outside a contract, where nothing is known.
        let has_contract = |id| self.world.function(id).has_contract;
        if passed && !key.subterms().filter_map(Term::function).any(has_contract) {
            for position in (0..lemma.typing.len()).rev() {
                let mut wider = lemma.clone();
                wider.typing.remove(position);
                if self.refute(&wider).await.is_none() {
                    lemma = wider;
                }
            }
        }
        self.vetted.entry(key).or_insert(passed.then_some(lemma)).clone()
    }

    async fn refute(&mut self, lemma: &Lemma) -> Option<crate::tester::Assignment> {
        self.spent += TEST_STEPS;
        self.tester.test(&lemma.clause(), &[], Effort::Glance).await.falsifying.into_iter().next()
    }

    /// What the lemma would do for the stuck goals if it were proved. One that loops does nothing.
    async fn effect(&mut self, lemma: &Lemma, stuck: &[Clause]) -> Effect {
        let mut world = self.world.clone();
        let Some((_, rune)) = lemma.store(&mut world) else { return Effect::None };
        let options = Options { theory: world.theory.clone(), ..Options::default() };
        let matches = |clause: &&Clause| {
            clause
                .iter()
                .flat_map(Term::subterms)
                .any(|part| super::propose::is_instance(part, lemma.trigger()))
        };
        let mut best = Effect::None;
        for clause in stuck.iter().filter(matches) {
            let mut simplifier = Simplifier::new(&world, EFFECT_STEPS);
            let (mut pending, mut has_changed, mut has_looped) =
                (vec![clause.clone()], false, false);
            for _ in 0..EFFECT_PASSES {
                let Some(goal) = pending.last() else { break };
                match simplifier.simplify(goal, &options).await {
                    Ok(Some(result)) => {
                        has_changed = true;
                        pending.pop();
                        pending.extend(result.children);
                    }
                    outcome => {
                        has_looped = outcome.is_err();
                        break;
                    }
                }
            }
            self.spent += simplifier.steps();
            if has_looped {
                return Effect::None;
            } else if has_changed && simplifier.rules().contains(&rune) {
                best = best.max(if pending.is_empty() { Effect::Proves } else { Effect::Rewrites });
                break;
            }
        }
        best
    }
}
