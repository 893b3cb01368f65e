//! Finding what a failed proof lacks.
//!
//! Testing proposes lemmas and the waterfall proves them. Nothing here bears on soundness but
//! `replay`, which uses a lemma only after it has been proved.

mod bank;
mod generalize;
mod lemma;
mod orient;
mod pattern;
mod plan;
mod propose;
mod repair;
mod replay;
mod scheme;
mod search;
mod signature;
mod sorts;
mod stuck;
mod table;

pub use repair::{Repair, repair};

use crate::collections::Arrange;
use crate::term::Term;
use crate::waterfall::{self, Attempt, Event, Observer, Proof, Request, Verdict};
use crate::world::{RuneId, World};
use alloc::{boxed::Box, format, vec::Vec};
use search::Search;

const MAX_PROMISING: usize = 3;

/// Goals larger than this are not mined for lemmas.
const MAX_SIZE: u32 = 2_000;

/// The first look for lemmas, which comes before the tester's costly methods, has this share of the
/// budget. Most lemmas are found in less time than those methods take.
const FIRST_SHARE: u64 = 6;

/// Runs the waterfall, and looks for lemmas if it fails on a conjecture that testing cannot refute.
pub async fn prove(world: &World, request: &Request, observer: &Observer) -> Attempt {
    observer.start(world, request);
    let mut proof = Proof::run(world, request, observer).await;
    if proof.is_open()
        && let Some(withheld) = extra_lemmas(world, &proof.attempt())
    {
        let title = format!("{}, without the library's lemmas", request.title);
        let request = Request { title, search: false, withheld, ..request.clone() };
        let attempt = Box::pin(waterfall::prove(world, &request, observer)).await;
        if matches!(attempt.verdict, Verdict::Proved) {
            observer.finish(&attempt);
            return attempt;
        }
    }
    let is_wanted = proof.is_open() && world.settings.lemma_discovery && request.induct;
    let attempt = if is_wanted && request.conjecture.expand_lets().size() <= MAX_SIZE {
        Box::pin(discover(world, request, proof, observer)).await
    } else {
        proof.search().await;
        proof.attempt()
    };
    observer.finish(&attempt);
    attempt
}

/// ACL2 starts with fewer lemmas than ACL2s and Weir, and those that it lacks can lead astray a
/// proof that was written for it. These are the ones that `failed` used, if it used any.
fn extra_lemmas(world: &World, failed: &Attempt) -> Option<Vec<RuneId>> {
    if world.packages.current() == "ACL2S" || world.names.in_library {
        return None;
    }
    let is_defined = |term: &Term| term.function().is_some_and(|function| !function.is_primitive());
    let rules = world.function_ids().flat_map(|function| &world.rules(function).rewrites);
    let extra = rules.filter(|rule| {
        rule.definition.is_none()
            && failed.rules.contains(&rule.rune)
            && world.rune(rule.rune).is_library
            && rule.left.subterms().any(is_defined)
    });
    Some(extra.map(|rule| rule.rune).collect()).filter(|runes: &Vec<_>| !runes.is_empty())
}

async fn discover(
    world: &World,
    request: &Request,
    mut proof: Proof<'_>,
    observer: &Observer,
) -> Attempt {
    let (conjecture, failed) = (request.conjecture.expand_lets(), proof.attempt());
    let stuck = failed.checkpoints.iter().flat_map(|checkpoint| checkpoint.clause.iter().cloned());
    let terms: Vec<Term> = [conjecture.clone()].into_iter().chain(stuck).collect();
    let title = format!("{}, again", request.title);
    let request = Request { title, conjecture, search: false, ..request.clone() };
    let (mut search, budget) = (Search::new(world, &terms, observer), world.settings.proof_steps);
    let mut solution = search.run(&request, budget / FIRST_SHARE).await;
    if solution.is_none() {
        proof.search().await;
        if !proof.is_open() {
            return proof.attempt();
        }
        // A user waits for the failed proof and the search together.
        solution = search.run(&request, budget.saturating_sub(failed.steps).min(budget / 2)).await;
    }
    let mut failed = proof.attempt();
    failed.steps += search.steps();
    if let Some(solution) = solution {
        let mut trial = world.clone();
        trial.settings = search.world.settings.clone();
        let lemmas = replay::needed(&trial, &request, search.found, &solution).await;
        if let Some(attempt) =
            replay::replay(world, &request, &lemmas, &solution.plan, observer).await
        {
            return Attempt { steps: attempt.steps + failed.steps, ..attempt };
        }
    }
    search.promising.arrange_by_key(lemma::Lemma::rank);
    let mut named = world.clone();
    for lemma in search.promising.iter().take(MAX_PROMISING) {
        observer.emit(|| Event::Candidate { lemma: lemma.formula(), refutation: None });
        let form = lemma.store(&mut named).map(|(name, _)| lemma.form(world, &name));
        failed.discovery.promising.extend(form);
    }
    failed
}
