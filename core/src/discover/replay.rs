//! From a successful search to its result: only the lemmas that are needed, proved once more in the
//! user's own world, just as they will be when the user pastes them in.

use super::lemma::Lemma;
use super::plan::Plan;
use super::search::{Found, Solution};
use crate::collections::Set;
use crate::waterfall::{self, Attempt, Discovery, Event, Observer, Request, Verdict};
use crate::world::World;
use alloc::{format, vec::Vec};

/// Longer chains are not thinned one lemma at a time.
const MAX_THINNED: usize = 10;

/// The fewest lemmas with which `request` was seen to go through. `trial` limits each proof.
pub async fn needed(
    trial: &World,
    request: &Request,
    found: Vec<Found>,
    solution: &Solution,
) -> Vec<Lemma> {
    let (mut rules, mut used) = (solution.rules.clone(), Vec::new());
    for Found { lemma, rune, rules: own } in found.iter().rev() {
        if rules.contains(rune) {
            rules.extend(own);
            used.insert(0, lemma.clone());
        }
    }
    let silent = Observer::default();
    let suffices = async |lemmas: &[Lemma]| {
        replay(trial, request, lemmas, &solution.plan, &silent).await.is_some()
    };
    // A lemma can steer a proof without being part of it.
    if used.len() < found.len() && !suffices(&used).await {
        used = found.into_iter().map(|found| found.lemma).collect();
    }
    for position in (0..used.len()).rev().take(MAX_THINNED) {
        let fewer = [&used[..position], &used[position + 1..]].concat();
        if suffices(&fewer).await {
            used = fewer;
        }
    }
    used
}

/// Proves each lemma in turn, and then the conjecture. Nothing but this makes a discovered proof.
pub async fn replay(
    world: &World,
    request: &Request,
    lemmas: &[Lemma],
    plan: &Plan,
    observer: &Observer,
) -> Option<Attempt> {
    let mut extended = world.clone();
    let (mut rules, mut own, mut forms, mut steps) =
        (Set::default(), Set::default(), Vec::new(), 0);
    for lemma in lemmas {
        let (plan, definition) = lemma.plan.realize(&mut extended);
        let (before, lemma) = (extended.clone(), Lemma { plan, ..lemma.clone() });
        let (name, rune) = lemma.store(&mut extended)?;
        let title = format!("Lemma {}", name.name().to_lowercase());
        let claim = Request { search: false, ..Request::new(title, lemma.formula()) };
        observer.emit(|| Event::Candidate { lemma: lemma.formula(), refutation: None });
        let attempt = proved(&before, &lemma.plan.apply(&claim), observer).await?;
        rules.extend(attempt.rules);
        steps += attempt.steps;
        own.insert(rune);
        forms.extend(definition.into_iter().chain([lemma.form(&extended, &name)]));
    }
    let (plan, definition) = plan.realize(&mut extended);
    forms.extend(definition);
    let mut attempt = proved(&extended, &plan.apply(request), observer).await?;
    // The lemmas' own runes mean nothing in the user's world.
    attempt.rules = &(&rules | &attempt.rules) - &own;
    attempt.steps += steps;
    attempt.discovery =
        Discovery { lemmas: forms, hints: plan.form(&extended), promising: Vec::new() };
    Some(attempt)
}

async fn proved(world: &World, request: &Request, observer: &Observer) -> Option<Attempt> {
    let attempt = waterfall::prove(world, request, observer).await;
    matches!(attempt.verdict, Verdict::Proved).then_some(attempt)
}
