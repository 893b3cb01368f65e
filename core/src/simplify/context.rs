//! What is known while one clause is simplified, and how to go back to knowing less.

use super::arithmetic::{Inequalities, InequalityMark};
use super::{Halt, Options};
use crate::collections::{Map, Set};
use crate::eval::Evaluator;
use crate::term::{FunctionId, Term, TypeSet};
use crate::world::{RuneId, World, rule::Rules};
use alloc::vec::Vec;
use core::cell::Cell;

/// The literals that a fact comes from, a bit for each. A literal is not simplified with its own
/// consequences. That keeps goals provable; soundness does not depend on it.
pub type Parents = u64;

/// The later hypotheses of a long clause share a bit, but not with the conclusion that needs them.
pub fn parent(literal: usize, clause: &[Term]) -> Parents {
    1 << literal.min(if literal + 1 == clause.len() { 63 } else { 62 })
}

#[derive(Clone)]
pub struct Fact {
    pub term: Term,
    pub types: TypeSet,
    pub parents: Parents,
    digest: u64,
}

/// `larger` may be replaced by `smaller` wherever `relation` is enough.
pub struct Equation {
    pub relation: FunctionId,
    pub larger: Term,
    pub smaller: Term,
    pub parents: Parents,
}

#[derive(Clone, Copy)]
pub struct Mark {
    facts: usize,
    equations: usize,
    inequalities: InequalityMark,
    stamp: u64,
    epoch: u64,
}

/// What outlives a clause: the budget, the evaluator and the record of rules.
pub struct Ledger {
    pub steps: u64,
    pub limit: u64,
    pub evaluator: Option<Evaluator>,
    /// Includes the rules of attempts that were abandoned, since what they learned may be kept.
    pub used: Set<RuneId>,
}

impl Ledger {
    pub fn new(limit: u64) -> Ledger {
        Ledger { steps: 0, limit, evaluator: None, used: Set::default() }
    }
}

pub struct Context<'a> {
    pub world: &'a World,
    pub options: &'a Options,
    pub ledger: &'a mut Ledger,
    /// Once set, every term rewrites to itself.
    pub halt: Option<Halt>,

    pub facts: Vec<Fact>,
    pub equations: Vec<Equation>,
    pub inequalities: Inequalities,
    ignored: Parents,
    /// The parents of the facts that have been looked at.
    pub touched: Parents,
    /// Tells apart the states of knowledge, for `failures`.
    stamp: u64,
    stamps: u64,
    /// Like `stamp`, but changes with every fact.
    epoch: u64,
    /// The types that were last worked out, by the digests of their terms.
    typings: [Option<Typing>; CACHE_SIZE],
    rules: [Cell<Option<(FunctionId, &'a Rules)>>; CACHE_SIZE],
    /// The types supposed for recursive calls while a definition's type is inferred.
    pub supposed: Vec<(FunctionId, TypeSet, Vec<bool>)>,
    pub type_depth: usize,

    /// The subterms of the clause.
    pub present: Set<Term>,
    /// The rules to show the user.
    pub trail: Vec<RuneId>,
    /// The rules whose right sides are being rewritten.
    pub firing: Vec<RuneId>,
    /// The hypotheses being relieved, each with its rule.
    pub ancestors: Vec<(Term, RuneId)>,
    pub backchain_limit: usize,
    /// The recursive functions whose bodies are being tried.
    pub trying: Vec<FunctionId>,
    /// The calls whose accepted expansions are being rewritten again.
    pub opened: Vec<Term>,
    /// How many `if`s enclose the term in hand.
    pub branches: usize,
    pub depth: usize,
    /// Conditions that forced rules lacked. A goal that is stuck splits on one.
    pub wanted: Vec<Term>,
    /// Whether an assumed type with alternatives stays shut, and whether one has.
    pub spares_types: bool,
    pub has_spared_type: bool,
    /// The user's equivalence relations that have been met, by their bit in a `Position`.
    pub relations: Vec<FunctionId>,
    /// Attempts that failed, each with the least depth of backchaining at which it did.
    failures: Map<(Term, u64, usize), usize>,
}

struct Typing {
    term: Term,
    epoch: u64,
    types: TypeSet,
    touched: Parents,
}

const CACHE_SIZE: usize = 128;
const BACKCHAIN_LIMIT: usize = 60;

impl<'a> Context<'a> {
    pub fn new(world: &'a World, options: &'a Options, ledger: &'a mut Ledger) -> Context<'a> {
        Context {
            world,
            options,
            ledger,
            halt: None,
            facts: Vec::new(),
            equations: Vec::new(),
            inequalities: Inequalities::default(),
            ignored: 0,
            touched: 0,
            stamp: 0,
            stamps: 0,
            epoch: 0,
            typings: [const { None }; CACHE_SIZE],
            rules: [const { Cell::new(None) }; CACHE_SIZE],
            supposed: Vec::new(),
            type_depth: 0,
            present: Set::default(),
            trail: Vec::new(),
            firing: Vec::new(),
            ancestors: Vec::new(),
            backchain_limit: BACKCHAIN_LIMIT,
            trying: Vec::new(),
            opened: Vec::new(),
            branches: 0,
            depth: 0,
            wanted: Vec::new(),
            spares_types: true,
            has_spared_type: false,
            relations: Vec::new(),
            failures: Map::default(),
        }
    }

    /// Charges the budget, and says whether work may go on.
    pub fn spend(&mut self, steps: u64) -> bool {
        self.ledger.steps += steps;
        if self.ledger.steps > self.ledger.limit && self.halt.is_none() {
            self.halt = Some(Halt::OutOfSteps);
        }
        self.halt.is_none()
    }

    pub fn rules(&self, function: FunctionId) -> &'a Rules {
        let slot = &self.rules[function.index() % CACHE_SIZE];
        match slot.get() {
            Some((known, rules)) if known.0 == function.0 => rules,
            _ => {
                let rules = self.world.rules(function);
                slot.set(Some((function, rules)));
                rules
            }
        }
    }

    pub fn enables(&self, rune: RuneId) -> bool {
        self.options.theory.enables(rune)
    }

    pub fn credit(&mut self, rune: RuneId) {
        if !self.trail.contains(&rune) {
            self.trail.push(rune);
            self.ledger.used.insert(rune);
        }
    }

    pub fn mark(&self) -> Mark {
        Mark {
            facts: self.facts.len(),
            equations: self.equations.len(),
            inequalities: self.inequalities.mark(),
            stamp: self.stamp,
            epoch: self.epoch,
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.facts.truncate(mark.facts);
        self.equations.truncate(mark.equations);
        self.inequalities.undo(mark.inequalities);
        (self.stamp, self.epoch) = (mark.stamp, mark.epoch);
    }

    pub fn ignored(&self) -> Parents {
        self.ignored
    }

    pub fn ignore(&mut self, literals: Parents) {
        self.ignored = literals;
        self.restamp();
    }

    /// Lets failed attempts be made again, because more is known.
    pub fn restamp(&mut self) {
        self.note_change();
        self.stamp = self.epoch;
    }

    pub fn note_change(&mut self) {
        self.stamps += 1;
        self.epoch = self.stamps;
    }

    /// The type that `work` finds for `term`, unless it was found when the same was known.
    pub fn remembering(&mut self, term: &Term, work: impl FnOnce(&mut Self) -> TypeSet) -> TypeSet {
        let (slot, epoch) = ((term.digest() % CACHE_SIZE as u64) as usize, self.epoch);
        if let Some(known) = self.typings[slot].as_ref()
            && known.epoch == epoch
            && known.term == *term
        {
            self.touched |= known.touched;
            return known.types;
        }
        let (types, touched) = self.tracking(work);
        // Within a hypothesis, the search is cut short.
        if self.type_depth == 0 {
            self.typings[slot] = Some(Typing { term: term.clone(), epoch, types, touched });
        }
        types
    }

    /// Runs `work`, and also returns the parents of the facts that it looked at.
    pub fn tracking<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Parents) {
        let before = core::mem::take(&mut self.touched);
        let result = work(self);
        let touched = self.touched;
        self.touched |= before;
        (result, touched)
    }

    pub fn record(&mut self, term: &Term, types: TypeSet, parents: Parents) {
        self.note_change();
        self.facts.push(Fact { term: term.clone(), types, parents, digest: term.digest() });
    }

    /// The types that the facts about this very term leave it.
    pub fn recorded(&mut self, term: &Term) -> TypeSet {
        let (digest, mut types) = (term.digest(), TypeSet::ALL);
        for fact in &self.facts {
            if fact.digest == digest
                && fact.parents & self.ignored == 0
                && !types.within(fact.types)
                && fact.term == *term
            {
                types = types & fact.types;
                self.touched |= fact.parents;
            }
        }
        types
    }

    pub fn has_failed(&self, attempt: &Term) -> bool {
        let depth = self.failures.get(&(attempt.clone(), self.stamp, self.trying.len()));
        depth.is_some_and(|&depth| depth <= self.ancestors.len())
    }

    pub fn note_failure(&mut self, attempt: Term) {
        self.failures.insert((attempt, self.stamp, self.trying.len()), self.ancestors.len());
    }
}
