//! The search for lemmas: try the goal, propose lemmas for where it is stuck, prove one in the same
//! way, and try again. Shallow searches come before deep ones.

use super::lemma::Lemma;
use super::pattern::{MAX_CALLS, calls};
use super::plan::{Plan, alternatives};
use super::propose::{Explorer, Purpose};
use super::scheme::Scheme;
use super::signature::functions_of;
use super::stuck::{batches, conditions_wanted, restates, stuck_goals};
use crate::collections::{Arrange, Map, Set, mix};
use crate::pause::pause;
use crate::simplify::{Halt, Options, Simplifier, subsumes};
use crate::term::{Clause, FunctionId, Term, clause_of, formula_of};
use crate::tester::{Effort, Tester};
use crate::waterfall::{self, Event, Observer, Request, Verdict};
use crate::world::{RuneId, World};
use alloc::{boxed::Box, rc::Rc, vec, vec::Vec};

/// The searches, in order: how deep lemmas for lemmas may go, and how many levels are wide.
const STAGES: [Reach; 6] = [
    Reach { depth: 1, wide: 0 },
    Reach { depth: 2, wide: 0 },
    Reach { depth: 2, wide: 1 },
    Reach { depth: 3, wide: 0 },
    Reach { depth: 3, wide: 2 },
    Reach { depth: 5, wide: 5 },
];

/// The lemmas that one goal may gain, and the candidates that it may try from one batch.
const MAX_ROUNDS: usize = 14;
const MAX_TRIALS: usize = 5;

/// How often one candidate's own lemmas are looked for, as others arrive.
const MAX_SEARCHES: usize = 2;

/// The other inductions and case splits that a narrow search tries.
const PLANS: usize = 4;

/// A failed proof that takes more is too dear to run again for each new lemma, or with each plan.
const DEAR_STEPS: u64 = 70_000;

const MAX_REFUTATIONS_SHOWN: usize = 12;

/// Nested inductions are left to lemmas, which are tested and can be reused.
const TRIAL_INDUCTION_DEPTH: usize = 2;
const TRIAL_STEPS: u64 = 240_000;
const EFFECT_STEPS: u64 = 16_000;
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    None,
    Rewrites,
    Proves,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Reach {
    depth: usize,
    wide: usize,
}

impl Reach {
    const NONE: Reach = Reach { depth: 0, wide: 0 };

    fn below(self) -> Reach {
        Reach { depth: self.depth - 1, wide: self.wide.saturating_sub(1) }
    }
}

#[derive(Clone, Copy, Default)]
struct Pace {
    wide: bool,
    /// Whether to go on after the first lemma.
    gathers: bool,
}

/// A proof that failed. It is run again only when a lemma arrives that could change it.
#[derive(Clone)]
struct Failure {
    plan: Plan,
    /// How many lemmas there were.
    lemmas: usize,
    /// Empty if the conjecture is false.
    stuck: Rc<[Clause]>,
    steps: u64,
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
    /// Each candidate that was tested, as it is to be stated if it passed and is not yet proved.
    vetted: Map<Term, Option<Lemma>>,
    failures: Map<Term, Vec<Failure>>,
    /// The searches for each candidate that failed, with how many lemmas there were.
    searches: Map<Term, Vec<(Reach, usize)>>,
    /// By a digest of the lemma, the stuck goals and the number of lemmas.
    effects: Map<u64, Effect>,
    /// The conditions of lemmas that were themselves taken as stuck goals.
    conditions: Set<Term>,
    is_relieving: bool,
    refutations: usize,
    stage: usize,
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
            searches: Map::default(),
            effects: Map::default(),
            conditions: Set::default(),
            is_relieving: false,
            refutations: 0,
            stage: 0,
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
        while let Some(&reach) = STAGES.get(self.stage) {
            let solution = self.solve(request, reach).await;
            if solution.is_some() || self.is_spent() {
                return solution;
            }
            self.stage += 1;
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
                let is_closed = |term: &Term| {
                    functions_of(&self.world, [term])
                        .iter()
                        .all(|&id| self.world.function(id).is_library)
                };
                if right.is_none_or(is_closed)
                    && !self.searches.contains_key(&candidate.formula())
                    && let Some(lemma) = self.vet(candidate.clone()).await
                {
                    self.establish(candidate.formula(), lemma, STAGES[0]).await;
                }
            }
        }
    }

    async fn solve(&mut self, request: &Request, reach: Reach) -> Option<Solution> {
        self.goals.push(clause_of(&request.conjecture));
        let solution = self.pursue(request, reach).await;
        self.goals.pop();
        solution
    }

    async fn pursue(&mut self, request: &Request, reach: Reach) -> Option<Solution> {
        for _ in 0..MAX_ROUNDS {
            let Failure { stuck, steps, .. } = match self.attempt(request, Plan::Default).await {
                Ok(solution) => return Some(solution),
                Err(failure) if failure.stuck.is_empty() || reach.depth == 0 => return None,
                Err(failure) => failure,
            };
            let is_dear = steps > DEAR_STEPS;
            if self.advance(&stuck, Reach::NONE, Pace { wide: false, gathers: is_dear }).await {
                continue;
            }
            let wanted = Scheme::wanted(&self.world, &request.conjecture, &stuck);
            let others = alternatives(&self.world, &self.functions, &request.conjecture);
            let in_step = Scheme::in_step(&self.world, &request.conjecture);
            let plans = wanted.into_iter().chain(in_step).map(Plan::Scheme).chain(others);
            let allowed = if is_dear { reach.wide } else { PLANS * (1 + 2 * reach.wide) };
            for plan in plans.take(allowed) {
                if let Ok(solution) = self.attempt(request, plan).await {
                    return Some(solution);
                }
            }
            let is_further = reach.depth > 1 || reach.wide > 0;
            if !is_further
                || !self
                    .advance(&stuck, reach.below(), Pace { wide: reach.wide > 0, gathers: false })
                    .await
            {
                break;
            }
        }
        None
    }

    /// Runs the waterfall. A failure gives the goals at which it is stuck.
    async fn attempt(&mut self, request: &Request, plan: Plan) -> Result<Solution, Failure> {
        if self.is_spent() {
            return Err(Failure { plan, lemmas: 0, stuck: [].into(), steps: 0 });
        }
        let mut earlier = self.failures.get(&request.conjecture).into_iter().flatten();
        if let Some(failure @ Failure { lemmas, stuck, .. }) =
            earlier.rfind(|failure| failure.plan == plan)
            && !self.found[*lemmas..]
                .iter()
                .any(|new| stuck.iter().any(|goal| new.lemma.matches(goal)))
        {
            return Err(failure.clone());
        }
        let mut world = self.world.clone();
        let hinted = plan.realize(&mut world).0.apply(request);
        let attempt = waterfall::prove(&world, &hinted, &Observer::default()).await;
        self.spent += attempt.steps + TEST_STEPS;
        let steps = attempt.steps;
        let stuck: Rc<[Clause]> = match attempt.verdict {
            Verdict::Proved => return Ok(Solution { plan, rules: attempt.rules }),
            Verdict::Refuted(_) | Verdict::Failed(_) => [].into(),
            _ => stuck_goals(attempt).into(),
        };
        let failure = Failure { plan, lemmas: self.found.len(), stuck, steps };
        self.failures.entry(request.conjecture.clone()).or_default().push(failure.clone());
        Err(failure)
    }

    /// Tries to gain a lemma that bears on the `stuck` goals, searching within `reach` for its proof.
    async fn advance(&mut self, stuck: &[Clause], reach: Reach, pace: Pace) -> bool {
        let known = self.found.len();
        for position in 0..known {
            self.relieve(&self.found[position].lemma.clone(), stuck, reach).await;
            if self.found.len() > known {
                return true;
            }
        }
        for batch in batches(&self.world, stuck, pace.wide) {
            let mut candidates = Vec::new();
            for (term, purpose) in batch {
                if self.is_spent() {
                    return self.found.len() > known;
                }
                pause().await;
                candidates.extend(self.explorer.propose(&term, purpose));
            }
            candidates.arrange_by_key(Lemma::rank);
            let mut trials = 0;
            for candidate in candidates {
                if trials < MAX_TRIALS {
                    trials += usize::from(self.try_candidate(candidate, stuck, reach).await);
                }
                if self.found.len() > known && !pace.gathers {
                    return true;
                }
            }
        }
        self.found.len() > known
    }

    /// Returns whether the candidate was worth a proof.
    async fn try_candidate(&mut self, candidate: Lemma, stuck: &[Clause], reach: Reach) -> bool {
        let (key, clause) = (candidate.formula(), candidate.clause());
        let is_circular =
            |goal: &Clause| subsumes(goal, &clause) || restates(&self.world, &candidate, goal);
        if self.is_spent() || self.goals.iter().any(is_circular) {
            return false;
        }
        let Some(lemma) = self.vet(candidate).await else { return false };
        let parts = stuck.iter().flatten().chain([&key]).map(Term::digest);
        let situation = parts.fold(self.found.len() as u64, mix);
        let effect = match self.effects.get(&situation) {
            Some(&effect) => effect,
            None => self.effect(&lemma, stuck).await,
        };
        self.effects.insert(situation, effect);
        if effect == Effect::None {
            self.relieve(&lemma, stuck, reach).await;
            return false;
        }
        let searches = self.searches.get(&key).map_or(&[][..], Vec::as_slice);
        let alike = searches.iter().filter(|search| search.0 == reach);
        let is_worn = reach.depth > 0 && alike.count() >= MAX_SEARCHES;
        if is_worn || searches.contains(&(reach, self.found.len())) {
            return true;
        }
        let is_new = searches.is_empty() && calls(lemma.trigger()) <= MAX_CALLS;
        let is_proved = self.establish(key, lemma.clone(), reach).await;
        if !is_proved && is_new && effect == Effect::Proves && self.goals.len() == 1 {
            self.promising.push(lemma);
        }
        true
    }

    /// Tries to prove a lemma and add it to the world. `key` is the candidate that it came from.
    async fn establish(&mut self, key: Term, lemma: Lemma, reach: Reach) -> bool {
        let request = Request { search: false, ..Request::new("", lemma.formula()) };
        let solution = Box::pin(self.solve(&request, reach)).await;
        if solution.is_some() || !self.is_spent() {
            self.searches.entry(key.clone()).or_default().push((reach, self.found.len()));
        }
        let Some(Solution { plan, rules }) = solution else {
            let failures = self.failures.get(&request.conjecture).into_iter().flatten();
            if failures.take(1).any(|failure| failure.stuck.is_empty()) {
                self.explorer.retract(&key);
                self.vetted.insert(key, None);
            }
            return false;
        };
        if let Some((_, rune)) = lemma.store(&mut self.world) {
            self.explorer.learn(&lemma);
            self.promising.retain(|other| other.formula() != request.conjecture);
            self.found.push(Found { lemma: Lemma { plan, ..lemma }, rune, rules });
        }
        self.vetted.insert(key, None);
        true
    }

    /// A lemma may match a stuck goal and still not apply, because its condition is true there but
    /// not evident. Then that condition is where a lemma is missing.
    async fn relieve(&mut self, lemma: &Lemma, stuck: &[Clause], reach: Reach) {
        for goal in conditions_wanted(lemma, stuck) {
            if self.is_relieving || !self.conditions.insert(formula_of(&goal)) {
                continue;
            }
            self.spent += TEST_STEPS;
            if self.tester.test(&goal, &[], Effort::Glance).await.falsifying.is_empty() {
                self.is_relieving = true;
                let has_gained = Box::pin(self.advance(&[goal], reach, Pace::default())).await;
                self.is_relieving = false;
                if has_gained {
                    return;
                }
            }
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
        if !passed {
            self.explorer.retract(&key);
        }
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
        for clause in stuck.iter().filter(|clause| lemma.matches(clause)) {
            let mut simplifier = Simplifier::new(&world, EFFECT_STEPS);
            let (mut pending, mut has_changed, mut halt) = (vec![clause.clone()], false, None);
            for _ in 0..EFFECT_PASSES {
                let Some(goal) = pending.last() else { break };
                match simplifier.simplify(goal, &options).await {
                    Ok(Some(result)) => {
                        has_changed = true;
                        pending.pop();
                        pending.extend(result.children);
                    }
                    outcome => {
                        halt = outcome.err();
                        break;
                    }
                }
            }
            self.spent += simplifier.steps();
            let has_fired = simplifier.rules().contains(&rune);
            match halt {
                Some(Halt::Loop(_)) => break,
                Some(_) if has_fired || lemma.conditions.is_empty() => return Effect::Rewrites,
                None if has_fired && pending.is_empty() => return Effect::Proves,
                None if has_fired && has_changed => return Effect::Rewrites,
                _ => {}
            }
        }
        Effect::None
    }
}
