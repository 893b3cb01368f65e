//! Combining suggestions: one that another already contains is flushed, and two that agree on
//! their common variables are merged.

use super::scheme::{Case, Scheme};
use crate::term::{Substitution, Term};
use crate::value::Symbol;
use alloc::vec::Vec;

pub(super) fn combine(schemes: Vec<Scheme>) -> Vec<Scheme> {
    close(close(schemes, flush), merge)
}

/// Joins each scheme with the later ones that it can. `join` folds a guest into a host. The result
/// is in reverse order, which breaks ties as ACL2 does.
fn close(mut schemes: Vec<Scheme>, join: fn(&Scheme, &Scheme) -> Option<Scheme>) -> Vec<Scheme> {
    let mut done = Vec::new();
    while !schemes.is_empty() {
        let first = schemes.remove(0);
        let joined = schemes.iter().enumerate().find_map(|(position, other)| {
            // The host's tests survive, and a type's are the least informative.
            let (guest, host) =
                if first.is_only_typing { (&first, other) } else { (other, &first) };
            let (guest, host) =
                if steps(guest).any(|step| is_foreign(step, host)) || recurs_more(guest, host) {
                    (host, guest)
                } else {
                    (guest, host)
                };
            Some((position, join(guest, host).or_else(|| join(host, guest))?))
        });
        match joined {
            Some((position, scheme)) => {
                schemes.remove(position);
                schemes.insert(0, scheme);
            }
            None => done.insert(0, first),
        }
    }
    done
}

/// Whether `guest` has a hypothesis wherever `host` does, and in further cases too.
fn recurs_more(guest: &Scheme, host: &Scheme) -> bool {
    let needed = |scheme: &Scheme| -> Vec<Term> {
        let cases = recursive_cases(scheme);
        let tests = cases.first().into_iter().flat_map(|case| &case.tests);
        tests.filter(|test| cases.iter().all(|case| case.tests.contains(test))).cloned().collect()
    };
    let (few, many) = (needed(guest), needed(host));
    !guest.is_only_typing
        && guest.changed == host.changed
        && few.len() < many.len()
        && few.iter().all(|test| many.contains(test))
}

/// Whether a step changes nothing that `host` does, and so would be lost in it.
fn is_foreign(step: &Substitution, host: &Scheme) -> bool {
    let stays = |name| step.get(name).is_none_or(|term| term.as_variable() == Some(name));
    host.changed.iter().all(stays)
}

fn flush(guest: &Scheme, host: &Scheme) -> Option<Scheme> {
    let step_fits = |small: &Substitution, large: &Substitution| {
        small.0.iter().all(|(name, term)| large.get(name).is_some_and(|image| image.contains(term)))
    };
    let case_fits = |small: &&Case, large: &&Case| {
        small.tests.iter().all(|test| large.tests.contains(test))
            && embeds(&small.substitutions, &large.substitutions, step_fits)
    };
    let fits = guest.changed.is_subset(&host.changed)
        && guest.fixed.is_subset(&host.fixed)
        && embeds(&recursive_cases(guest), &recursive_cases(host), case_fits);
    fits.then(|| absorb(guest, host.clone()))
}

fn merge(guest: &Scheme, host: &Scheme) -> Option<Scheme> {
    let mut shared: Vec<&Symbol> = guest.changed.intersection(&host.changed).collect();
    let drives =
        |name: &&Symbol| guest.controllers.contains(*name) && host.controllers.contains(*name);
    if shared.iter().any(drives) {
        shared.retain(drives);
    }
    if shared.is_empty()
        || !guest.fixed.is_disjoint(&host.changed)
        || !host.fixed.is_disjoint(&guest.changed)
    {
        return None;
    }
    let agree = |one: &Substitution, other: &Substitution| {
        shared.iter().all(|name| one.get(name) == other.get(name))
    };
    let clash = |one: &Substitution, other: &Substitution| {
        agree(one, other)
            && one.0.iter().any(|(name, term)| other.get(name).is_some_and(|image| image != term))
    };
    let is_idle = |step: &Substitution| {
        shared.iter().all(|name| step.get(name).is_none_or(|term| term.as_variable() == Some(name)))
    };
    let fits = |step: &Substitution| {
        (is_idle(step) || steps(host).any(|other| agree(step, other)))
            && !steps(guest).chain(steps(host)).any(|other| clash(step, other))
    };
    if !steps(guest).all(fits) {
        return None;
    }
    let mut merged = host.clone();
    merged.extend(|step| steps(guest).filter(|other| agree(step, other)).collect());
    Some(absorb(guest, merged))
}

fn absorb(guest: &Scheme, mut host: Scheme) -> Scheme {
    for (term, recursion) in guest.terms.iter().zip(&guest.recursions) {
        if !host.terms.contains(term) {
            host.terms.push(term.clone());
            host.recursions.push(recursion.clone());
        }
    }
    host.controllers.extend(guest.controllers.iter().cloned());
    host.changed.extend(guest.changed.iter().cloned());
    host.fixed.extend(guest.fixed.iter().cloned());
    host.rules.extend(&guest.rules);
    host.score += guest.score;
    host.is_only_typing &= guest.is_only_typing;
    host
}

fn steps(scheme: &Scheme) -> impl Iterator<Item = &Substitution> {
    scheme.cases.iter().flat_map(|case| &case.substitutions)
}

fn recursive_cases(scheme: &Scheme) -> Vec<&Case> {
    scheme.cases.iter().filter(|case| !case.substitutions.is_empty()).collect()
}

/// Whether each of `small` fits a different one of `large`, taking the first that fits.
fn embeds<T>(small: &[T], large: &[T], fits: impl Fn(&T, &T) -> bool) -> bool {
    let mut free: Vec<&T> = large.iter().collect();
    small.iter().all(|item| {
        let position = free.iter().position(|other| fits(item, other));
        position.map(|position| free.remove(position)).is_some()
    })
}
