//! Deciding when to replace a call by the body of its function.

use super::context::Context;
use super::position::Position;
use super::relieve::Relief;
use crate::term::{FunctionId, Kind, Substitution, Term, known::*};
use crate::value::Value;
use crate::world::rule::{Definition, Rewrite};
use crate::world::types::Shape;

/// Constants that weigh more than this all weigh the same, so recursion on them is not unrolled.
const HEAVIEST_CONSTANT: u32 = 500;

impl Context<'_> {
    /// Opens a call that a hint names, or that the last induction was about.
    pub fn expand_on_request(&mut self, call: &Term, f: FunctionId, at: Position) -> Option<Term> {
        let is_hinted = self.is_hinted(call);
        let is_requested = is_hinted || self.options.induction_conclusions.contains(call);
        if !is_requested || self.opened.contains(call) || self.trying.contains(&f) {
            return None;
        }
        for rule in self.rules(f).rewrites.iter() {
            let mut bindings = Substitution::default();
            if rule.definition.is_none()
                || !(is_hinted || self.enables(rule.rune))
                || !self.allows(at, rule.equivalence)
                || !bindings.unify(&rule.left, call)
            {
                continue;
            }
            let conditions = match self.relieve(rule.rune, &rule.hypotheses, None, &mut bindings) {
                Relief::Relieved => None,
                Relief::Wanting(condition) if is_hinted => Some(condition),
                _ => continue,
            };
            if let Some(condition) = conditions {
                return self.want(condition);
            }
            // A pattern with free variables would match the recursive calls without end.
            let is_general = self.options.expand.iter().any(|expansion| {
                expansion.pattern.function() == Some(f)
                    && !expansion.fixed.covers(&expansion.pattern)
            });
            let tried = self.trying.len();
            self.trying.extend(is_general.then_some(f));
            self.opened.push(call.clone());
            let body = self.fire(rule, &bindings, at);
            self.opened.pop();
            self.trying.truncate(tried);
            self.credit(rule.rune);
            return Some(body);
        }
        None
    }

    fn is_hinted(&self, call: &Term) -> bool {
        self.options.expand.iter().any(|expansion| {
            expansion.pattern.function() == call.function()
                && expansion.fixed.clone().unify(&expansion.pattern, call)
        })
    }

    pub fn rewrite_hidden(&mut self, hidden: &Term, at: Position) -> Term {
        match self.is_hinted(hidden) {
            true => self.rewrite_again(&hidden.arguments()[0], at),
            false => self.settle(hidden, at),
        }
    }

    pub fn open(
        &mut self,
        call: &Term,
        rule: &Rewrite,
        definition: &Definition,
        at: Position,
    ) -> Option<Term> {
        let mut bindings = Substitution::default();
        if !self.allows(at, rule.equivalence) || !bindings.unify(&rule.left, call) {
            return None;
        }
        let is_recursive = !definition.clique.is_empty();
        if is_recursive && !self.may_try(call, definition) {
            return None;
        }
        if !is_recursive && self.spares_types && at.hope == Some(false) && self.is_choice(call) {
            self.has_spared_type = true;
            return None;
        }
        // Splitting on the argument first keeps the `if` from being copied.
        if self.ancestors.is_empty() && self.trying.is_empty() && copies_a_branch(rule, &bindings) {
            return None;
        }
        let relief = self.relieve(rule.rune, &rule.hypotheses, rule.backchain_limit, &mut bindings);
        if matches!(relief, Relief::Failed) {
            return None;
        }
        let body = match is_recursive {
            true => self.try_body(call, rule, definition, &bindings, at)?,
            false => self.fire(rule, &bindings, at),
        };
        match relief {
            Relief::Wanting(condition) => self.want(condition),
            _ if reads_better_shut(call) && !body.is_constant() => None,
            _ if !is_recursive || !definition.clique.iter().any(|&f| body.calls(f)) => Some(body),
            _ => {
                self.opened.push(call.clone());
                let again = self.nested(rule.rune, |this| this.rewrite_again(&body, at));
                self.opened.pop();
                Some(again)
            }
        }
    }

    /// Whether a call says that a value of unknown form has a type with alternatives. Assuming its
    /// body would split the goal into all of them, which most proofs have no need of.
    fn is_choice(&self, call: &Term) -> bool {
        let (types, Some((function, [subject]))) = (&self.world.types, call.as_call()) else {
            return false;
        };
        let is_union = |shape: &Shape| matches!(shape, Shape::Union(_));
        types.recognized_by(function).is_some_and(|id| {
            let mut reached = types.reached_from(&Shape::Named(id)).into_iter();
            subject.function() != Some(CONS)
                && !types.get(id).is_library
                && !matches!(types.get(id).shape, Shape::Named(_))
                && reached.any(|id| types.get(id).shape.descendants().any(is_union))
        })
    }

    fn may_try(&self, call: &Term, definition: &Definition) -> bool {
        let is_selection = matches!(call.as_call(), Some((MV_NTH, [index, values]))
            if index.as_constant().is_some_and(|index| *index != Value::Small(0))
                && values.function().is_some_and(|function| function != CONS));
        !(is_selection
            || definition.clique.iter().any(|function| self.trying.contains(function))
            || self.opened.contains(call)
            || self.options.induction_hypotheses.contains(call)
            || self.has_failed(&Term::call(HIDE, [call.clone()])))
    }

    /// The rewritten body of a recursive function, if it is an improvement on the call.
    fn try_body(
        &mut self,
        call: &Term,
        rule: &Rewrite,
        definition: &Definition,
        bindings: &Substitution,
        at: Position,
    ) -> Option<Term> {
        self.trying.push(definition.clique[0]);
        let body = self.fire(rule, bindings, at);
        self.trying.pop();
        if self.halt.is_none() && self.is_progress(call, &body, definition) {
            return Some(body);
        }
        self.note_failure(Term::call(HIDE, [call.clone()]));
        None
    }

    /// Whether each recursive call in `body` is simpler than `call`, or brings in nothing new.
    fn is_progress(&self, call: &Term, body: &Term, definition: &Definition) -> bool {
        let Some((function, arguments)) = body.as_call() else { return true };
        let is_fine = !definition.clique.contains(&function)
            || (body != call && arguments.iter().all(|argument| self.present.contains(argument)))
            || self.options.induction_hypotheses.contains(body)
            || self.is_simpler(call, body, definition);
        is_fine && arguments.iter().all(|argument| self.is_progress(call, argument, definition))
    }

    fn is_simpler(&self, old: &Term, new: &Term, definition: &Definition) -> bool {
        let controllers_of = |call: &Term| match call.function() {
            Some(function) if Some(function) != old.function() => {
                let recursion = self.world.function(function).recursion.as_ref();
                recursion.map_or(&[][..], |recursion| &recursion.measured)
            }
            _ => &definition.controllers,
        };
        let total = |call: &Term, controlling: bool| -> u32 {
            let arguments = call.arguments().iter().zip(controllers_of(call));
            arguments.filter(|pair| *pair.1 == controlling).map(|pair| weight(pair.0)).sum()
        };
        let mut controllers = new.arguments().iter().zip(controllers_of(new));
        total(new, true) < total(old, true)
            || (controllers.all(|(argument, controls)| !controls || argument.is_constant())
                && total(new, false) < total(old, false))
    }
}

/// The calls along the heaviest branch. A constant counts as the calls that would build it.
fn weight(term: &Term) -> u32 {
    match term.kind() {
        Kind::Constant(value) => constant_weight(value, HEAVIEST_CONSTANT),
        Kind::Call(IF, arguments) => weight(&arguments[1]).max(weight(&arguments[2])),
        Kind::Call(_, arguments) => 1 + arguments.iter().map(weight).sum::<u32>(),
        _ => 0,
    }
}

fn constant_weight(value: &Value, most: u32) -> u32 {
    match (value.as_cons(), value.as_small()) {
        _ if most == 0 => 0,
        (Some((first, rest)), _) => {
            let first = constant_weight(first, (most - 1).min(8));
            1 + first + constant_weight(rest, most - 1 - first)
        }
        (_, Some(number)) => number.unsigned_abs().min(most.into()) as u32,
        _ if value.is_number() => most,
        _ => 0,
    }
}

/// Type reasoning understands these calls as they stand.
fn reads_better_shut(call: &Term) -> bool {
    matches!(call.as_call(), Some((NATP | POSP | ZP | BOOLEANP, [argument])) if argument.is_variable())
}

fn copies_a_branch(rule: &Rewrite, bindings: &Substitution) -> bool {
    let branching = bindings.0.iter().filter(|binding| has_liftable_branch(&binding.1));
    branching.map(|binding| Term::variable(binding.0.clone())).any(|variable| {
        let mut uses = rule
            .right
            .subterms()
            .filter(|term| **term == variable || matches!(term.kind(), Kind::Let(_)));
        uses.nth(1).is_some() || matches!(rule.right.kind(), Kind::Let(_))
    })
}

fn has_liftable_branch(term: &Term) -> bool {
    match term.function() {
        Some(IF) => true,
        Some(HIDE) => false,
        _ => term.has_if() && term.arguments().iter().any(has_liftable_branch),
    }
}
