//! Type reasoning, rewriting and arithmetic.

mod arithmetic;
mod assume;
mod calls;
mod clause;
mod clausify;
mod context;
mod definitions;
mod equality;
mod forward;
mod matching;
mod open;
mod position;
mod relieve;
mod rewrite;
mod rules;
mod signs;
mod subsume;
mod types;
mod variables;

pub use calls::{GovernedCall, recursive_calls};
pub use clausify::clausify;
pub use definitions::add_definition_rules;
pub use rules::{RuleOptions, add_rule};
pub use subsume::subsumes;

use crate::collections::Set;
use crate::pause::run_to_end;
use crate::term::{Clause, FunctionId, Substitution, Term, TypeSet};
use crate::world::{RuleClass, RuneId, Theory, World};
use alloc::{borrow::Cow, vec, vec::Vec};
use context::{Context, Ledger};

/// What a pass costs besides its rewriting, so that passes that go round in circles run out too.
const STEPS_PER_PASS: u64 = 20;

/// Simplifies a clause until nothing changes, within about `steps`. No clauses means proved.
pub fn simplify_fully(world: &World, clause: &[Term], steps: u64) -> Vec<Clause> {
    let options = Options { theory: world.theory.clone(), ..Options::default() };
    let mut simplifier = Simplifier::new(world, steps);
    let (mut stable, mut pending) = (Vec::new(), vec![(clause.to_vec(), Vec::new())]);
    while let Some((clause, mut history)) = pending.pop() {
        match run_to_end(simplifier.simplify(&clause, &options)) {
            Ok(Some(step)) if !history.contains(&clause) => {
                history.push(clause);
                let children = step.children.into_iter().rev();
                pending.extend(children.map(|child| (child, history.clone())));
            }
            _ => stable.push(clause),
        }
    }
    stable
}

/// Calls to open. The variables that `fixed` does not bind (each to itself) match anything.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub pattern: Term,
    pub fixed: Substitution,
}

/// What hints and the waterfall tell the simplifier about one goal.
#[derive(Clone, Default)]
pub struct Options {
    pub theory: Theory,
    pub expand: Vec<Expansion>,
    pub hands_off: Vec<FunctionId>,
    /// Whether a goal that is otherwise stuck is tried with products of its inequalities.
    pub nonlinear: bool,
    /// The calls that suggested the last induction, as they occur in its hypotheses. They stay shut.
    pub induction_hypotheses: Vec<Term>,
    /// The same calls as they occur in its conclusion. They are opened.
    pub induction_conclusions: Vec<Term>,
}

#[derive(Clone, Debug, Default)]
pub struct Simplified {
    /// If they all hold, so does the goal.
    pub children: Vec<Clause>,
    pub rules: Vec<RuneId>,
    /// Variables of the goal that are gone, as terms over the children's variables.
    pub eliminated: Substitution,
}

/// Why the simplifier gave no answer.
#[derive(Clone, Debug)]
pub enum Halt {
    OutOfSteps,
    /// Rewriting went too deep. These rules kept firing.
    Loop(Vec<RuneId>),
}

/// Simplifies clauses in one world, within one budget.
pub struct Simplifier {
    world: World,
    ledger: Ledger,
    /// Lemmas of the library that looped with the user's, and give way to them.
    yielded: Vec<RuneId>,
}

impl Simplifier {
    pub fn new(world: &World, steps: u64) -> Simplifier {
        Simplifier { world: world.clone(), ledger: Ledger::new(steps), yielded: Vec::new() }
    }

    /// The steps taken so far.
    pub fn steps(&self) -> u64 {
        self.ledger.steps
    }

    /// Every rule that an answer so far may rest on.
    pub fn rules(&self) -> Set<RuneId> {
        self.ledger.used.clone()
    }

    /// One pass over a clause. `None` means that it is stable.
    pub async fn simplify(
        &mut self,
        clause: &[Term],
        options: &Options,
    ) -> Result<Option<Simplified>, Halt> {
        self.ledger.steps += STEPS_PER_PASS;
        if self.ledger.steps > self.ledger.limit {
            return Err(Halt::OutOfSteps);
        }
        let mut options = Cow::Borrowed(options);
        loop {
            if self.yielded.iter().any(|&rune| options.theory.enables(rune)) {
                self.yielded.iter().for_each(|&rune| options.to_mut().theory.set(rune, false));
            }
            let result = clause::simplify(&self.world, &mut self.ledger, clause, &options).await;
            let Err(Halt::Loop(runes)) = &result else { return result };
            let is_lemma = |rune: &&RuneId| {
                let rune = self.world.rune(**rune);
                rune.is_library && rune.class == RuleClass::Rewrite
            };
            match runes.iter().find(is_lemma) {
                Some(&lemma) if !self.yielded.contains(&lemma) => self.yielded.push(lemma),
                _ => return result,
            }
        }
    }

    /// The types that `terms` can have when every literal of `clause` is false.
    pub fn types(&mut self, clause: &[Term], terms: &[Term], theory: &Theory) -> Vec<TypeSet> {
        let options = Options { theory: theory.clone(), ..Options::default() };
        let mut context = Context::new(&self.world, &options, &mut self.ledger);
        context.assume_types(clause);
        let type_of = |term| {
            context.learn_type(term);
            context.type_of(term)
        };
        terms.iter().map(type_of).collect()
    }
}
