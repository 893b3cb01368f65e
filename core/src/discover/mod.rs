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

use crate::term::Term;
use crate::waterfall::{self, Attempt, Event, Observer, Request, Verdict};
use crate::world::World;
use alloc::{format, vec::Vec};
use search::Search;

const MAX_PROMISING: usize = 3;

/// Goals larger than this are not mined for lemmas.
const MAX_SIZE: u32 = 2_000;

/// Runs the waterfall, and looks for lemmas if it fails on a conjecture that testing cannot refute.
pub async fn prove(world: &World, request: &Request, observer: &Observer) -> Attempt {
    observer.start(world, request);
    let mut attempt = waterfall::attempt(world, request, observer).await;
    let is_open = matches!(attempt.verdict, Verdict::Stuck(_) | Verdict::OutOfSteps);
    if is_open && world.settings.lemma_discovery && request.induct {
        attempt = discover(world, request, attempt, observer).await;
    }
    observer.finish(&attempt);
    attempt
}

async fn discover(
    world: &World,
    request: &Request,
    mut failed: Attempt,
    observer: &Observer,
) -> Attempt {
    let conjecture = request.conjecture.expand_lets();
    if conjecture.size() > MAX_SIZE {
        return failed;
    }
    let stuck = failed.checkpoints.iter().flat_map(|checkpoint| checkpoint.clause.iter().cloned());
    let terms: Vec<Term> = [conjecture.clone()].into_iter().chain(stuck).collect();
    let title = format!("{}, again", request.title);
    let request = Request { title, conjecture, search: false, ..request.clone() };
    let mut search = Search::new(world, &terms, observer);
    let solution = search.run(&request).await;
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
    let mut named = world.clone();
    for lemma in search.promising.iter().take(MAX_PROMISING) {
        observer.emit(|| Event::Candidate { lemma: lemma.formula(), refutation: None });
        failed
            .discovery
            .promising
            .extend(lemma.store(&mut named).map(|(name, _)| lemma.form(world, &name)));
    }
    failed
}
