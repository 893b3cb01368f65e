//! The rewriter: inside out, through connectives, evaluation, arithmetic and then rules.

use super::Halt;
use super::context::Context;
use super::position::Position;
use super::relieve::Relief;
use crate::eval::Evaluator;
use crate::term::{FunctionId, Kind, Substitution, Term, TypeSet, known::*};
use crate::value::Value;
use crate::world::{RuneId, rule::Rewrite};
use alloc::vec::Vec;

/// More rules than this, each firing on the result of the last, are taken to loop.
const FIRING_LIMIT: usize = 300;
const DEPTH_LIMIT: usize = 1000;
const SIZE_LIMIT: u32 = 50_000;
const FUEL: u64 = 2_000_000;
const FUEL_PER_STEP: u64 = 30;

impl Context<'_> {
    /// Rewrites `term` with its variables replaced by `bindings`, which are already rewritten.
    pub fn rewrite(&mut self, term: &Term, bindings: &Substitution, at: Position) -> Term {
        let (function, arguments) = match term.kind() {
            Kind::Constant(_) => return term.clone(),
            Kind::Variable(name) => return self.settle(bindings.get(name).unwrap_or(term), at),
            Kind::Let(form) => {
                let mut inner = Substitution::default();
                for (name, value) in &form.bindings {
                    inner.bind(name.clone(), self.rewrite(value, bindings, Position::VALUE));
                }
                inner.0.extend_from_slice(&bindings.0);
                return self.rewrite(&form.body, &inner, at);
            }
            Kind::Call(function, arguments) => (*function, &**arguments),
        };
        if self.depth > DEPTH_LIMIT {
            self.halt_on_loop();
        }
        if !self.spend(1) {
            return term.substitute(bindings);
        }
        self.depth += 1;
        let result = match (function, arguments) {
            (IF, [test, then, otherwise]) => self.rewrite_if([test, then, otherwise], bindings, at),
            (NOT, [inner]) => {
                let inner = self.rewrite(inner, bindings, at.negated());
                self.negation(inner, at)
            }
            (IMPLIES, [test, then]) => {
                let then = Term::branch(then.clone(), Term::t(), Term::nil());
                self.rewrite_if([test, &then, &Term::t()], bindings, at)
            }
            (HIDE, _) => self.rewrite_hidden(&term.substitute(bindings), at),
            (DOUBLE_REWRITE, [inner]) => {
                let once = self.rewrite(inner, bindings, at);
                self.rewrite_again(&once, at)
            }
            _ => {
                let mut rewritten = Vec::with_capacity(arguments.len());
                for (index, argument) in arguments.iter().enumerate() {
                    let position = self.position_within(at, function, index);
                    rewritten.push(self.rewrite(argument, bindings, position));
                }
                self.rewrite_call(&term.with_arguments(rewritten), at)
            }
        };
        self.depth -= 1;
        if result.size() > SIZE_LIMIT || result.depth() > DEPTH_LIMIT {
            self.halt_on_loop();
        }
        result
    }

    pub fn rewrite_again(&mut self, term: &Term, at: Position) -> Term {
        self.rewrite(term, &Substitution::default(), at)
    }

    /// Rewrites a call that a built-in step has made from rewritten parts.
    pub fn rewrite_deeper(&mut self, call: &Term, at: Position) -> Term {
        if self.depth > DEPTH_LIMIT {
            self.halt_on_loop();
        }
        self.depth += 1;
        let result = self.rewrite_call(call, at);
        self.depth -= 1;
        result
    }

    /// Names the rules that keep firing. If there are none, the term was just too large.
    fn halt_on_loop(&mut self) {
        let mut looping: Vec<RuneId> = Vec::new();
        for rune in &self.firing {
            let count = self.firing.iter().filter(|other| *other == rune).count();
            if count > 8 && !looping.contains(rune) {
                looping.push(*rune);
            }
        }
        let halt = if looping.is_empty() { Halt::OutOfSteps } else { Halt::Loop(looping) };
        self.halt.get_or_insert(halt);
    }

    fn rewrite_if(&mut self, parts: [&Term; 3], bindings: &Substitution, at: Position) -> Term {
        let [source, then, otherwise] = parts;
        let true_constant = Term::t();
        let then = if then == source && at.is_test() { &true_constant } else { then };
        // Of a conjunction that is hoped to be true, so is the first conjunct.
        let hope = match (then.truth(), otherwise.truth(), at.hope) {
            (_, Some(value), Some(hope)) => Position::hoping(value != hope),
            (Some(value), _, Some(hope)) => Position::hoping(value == hope),
            _ => Position::TEST,
        };
        let hope = if self.ancestors.is_empty() { Position::TEST } else { hope };
        let test = self.rewrite(source, bindings, hope);
        if let Some(truth) = test.truth() {
            return self.rewrite(if truth { then } else { otherwise }, bindings, at);
        }
        let then = self.supposing(&test, true, |this| this.rewrite(then, bindings, at));
        let otherwise = self.supposing(&test, false, |this| this.rewrite(otherwise, bindings, at));
        match (then, otherwise) {
            (Some(then), Some(otherwise)) => self.branch(test, then, otherwise, at),
            (only, other) => only.or(other).unwrap_or_else(Term::t),
        }
    }

    /// An `if` of rewritten parts.
    pub fn branch(&mut self, test: Term, then: Term, otherwise: Term, at: Position) -> Term {
        if let Some(truth) = test.truth() {
            if truth { then } else { otherwise }
        } else if then == otherwise {
            then
        } else if then.is_nil() && otherwise.is_t() {
            self.negation(test, at)
        } else if otherwise.is_nil()
            && (then == test
                || (then.is_t() && (at.is_test() || self.is_of_type(&test, TypeSet::BOOLEAN))))
        {
            test
        } else if let Some(inner) = test.as_negation() {
            Term::branch(inner.clone(), otherwise, then)
        } else {
            Term::branch(test, then, otherwise)
        }
    }

    pub fn negation(&mut self, term: Term, at: Position) -> Term {
        match term.as_negation() {
            Some(inner) if !at.is_test() && !self.is_of_type(inner, TypeSet::BOOLEAN) => {
                Term::branch(inner.clone(), Term::t(), Term::nil())
            }
            _ => term.negated(),
        }
    }

    /// The simplest form of a rewritten term, by what is known of the term as a whole.
    pub fn settle(&mut self, term: &Term, at: Position) -> Term {
        if term.is_constant() || term.function() == Some(IF) {
            return term.clone();
        }
        let (world, relations) = (self.world, core::mem::take(&mut self.relations));
        let smallest = self.smallest(term, |relation| at.allows(relation, world, &relations));
        self.relations = relations;
        if smallest.function() == Some(CONS) {
            return if at.is_test() { Term::t() } else { smallest };
        }
        let shown = self.trail.len();
        let types = self.type_of(&smallest);
        match (types.only_value(), types.truth()) {
            (Some(value), _) => Term::constant(value),
            (_, Some(truth)) if at.is_test() => Term::constant(truth),
            _ => {
                self.trail.truncate(shown);
                smallest
            }
        }
    }

    /// Rewrites a call whose arguments are rewritten.
    pub fn rewrite_call(&mut self, call: &Term, at: Position) -> Term {
        let Some((function, arguments)) = call.as_call() else { return self.settle(call, at) };
        if self.halt.is_some() {
            return call.clone();
        }
        if arguments.iter().all(Term::is_constant)
            && let Some(value) = self.evaluate(function, arguments)
        {
            return value;
        }
        let settled = self.settle(call, at);
        if settled != *call || self.options.hands_off.contains(&function) {
            return settled;
        }
        let built_in = match (function, arguments) {
            (CAR | CDR, [pair]) if pair.function() == Some(CONS) => {
                Some(self.settle(&pair.arguments()[usize::from(function == CDR)], at))
            }
            (EQUAL, [left, right]) => self.rewrite_equality(left, right, at),
            (LESS, [left, right]) => self.rewrite_less(left, right, at),
            (PLUS | TIMES | NEGATE | RECIPROCAL | EXPT, _) => {
                let normal = self.normalize(call);
                (normal != *call).then(|| self.rewrite_normal(&normal, at))
            }
            (MV_NTH, [index, values]) => self.select_value(index, values, at),
            _ => None,
        };
        let result = built_in.or_else(|| self.apply_rules(call, function, at));
        result.unwrap_or_else(|| self.rewrite_last(call, at))
    }

    /// What is tried on a call that no rule changes.
    fn rewrite_last(&mut self, call: &Term, at: Position) -> Term {
        let divided = match call.as_call() {
            Some((INTEGERP, [sum])) => self.rewrite_integer_test(sum, at),
            Some((FLOOR | MOD, _)) => self.rewrite_division(call, at),
            _ => None,
        };
        if let Some(divided) = divided {
            return divided;
        }
        let decided = match call.as_call() {
            Some((EQUAL, [left, right])) => match self.decide_equality(left, right, at) {
                None => {
                    return self.divide_equality(left, right, at).unwrap_or_else(|| call.clone());
                }
                decided => decided,
            },
            Some((LESS, _)) => self.decide_less(call, at.hope),
            _ if self.learn_type(call) => return self.settle(call, at),
            _ => None,
        };
        decided.map_or_else(|| call.clone(), Term::constant)
    }

    fn select_value(&mut self, index: &Term, mut values: &Term, at: Position) -> Option<Term> {
        let mut index = usize::try_from(index.as_constant()?.as_small()?).ok()?;
        while let Some((CONS, [first, rest])) = values.as_call() {
            if index == 0 {
                return Some(self.settle(first, at));
            }
            (index, values) = (index - 1, rest);
        }
        let rest = values.as_constant()?.iter().nth(index);
        Some(Term::constant(rest.cloned().unwrap_or_default()))
    }

    pub fn apply_rules(&mut self, call: &Term, function: FunctionId, at: Position) -> Option<Term> {
        if let Some(expanded) = self.expand_on_request(call, function, at) {
            return Some(expanded);
        }
        let first =
            call.arguments().first().filter(|first| !first.is_constant()).map(Term::function);
        for rule in self.rules(function).rewrites.iter() {
            let clashes = rule.first.is_some() && first.is_some_and(|first| first != rule.first);
            if clashes || !self.enables(rule.rune) {
                continue;
            }
            let shown = self.trail.len();
            let result = match &rule.definition {
                Some(definition) => self.open(call, rule, definition, at),
                None => self.apply_rule(call, rule, at),
            };
            if result.is_some() {
                self.credit(rule.rune);
                return result;
            }
            self.trail.truncate(shown);
        }
        None
    }

    fn apply_rule(&mut self, call: &Term, rule: &Rewrite, at: Position) -> Option<Term> {
        let mut bindings = self.matching(&rule.left, call)?;
        // A boolean that is true is `t`.
        let fits = self.allows(at, rule.equivalence)
            || (rule.equivalence == IFF && rule.right.is_nil())
            || (rule.equivalence == IFF
                && rule.right.is_t()
                && self.is_of_type(call, TypeSet::BOOLEAN));
        if !fits || !self.spend(1) || !advances(rule, &bindings) {
            return None;
        }
        match self.relieve(rule.rune, &rule.hypotheses, rule.backchain_limit, &mut bindings) {
            Relief::Relieved if self.only_rearranges(call, &rule.right, &bindings) => None,
            Relief::Relieved => Some(self.fire(rule, &bindings, at)),
            Relief::Wanting(condition) => self.want(condition),
            Relief::Failed => None,
        }
    }

    /// Rewrites the right side of a rule.
    pub fn fire(&mut self, rule: &Rewrite, bindings: &Substitution, at: Position) -> Term {
        self.nested(rule.rune, |this| this.rewrite(&rule.right, bindings, at))
    }

    pub fn nested(&mut self, rune: RuneId, work: impl FnOnce(&mut Self) -> Term) -> Term {
        self.firing.push(rune);
        if self.firing.len() > FIRING_LIMIT {
            self.halt_on_loop();
        }
        let result = work(self);
        self.firing.pop();
        result
    }

    /// Asks for a case split on `condition`, should the goal get stuck.
    pub fn want(&mut self, condition: Term) -> Option<Term> {
        if self.branches == 0 && self.ancestors.is_empty() && self.trying.is_empty() {
            self.wanted.push(condition);
        }
        None
    }

    fn evaluate(&mut self, function: FunctionId, arguments: &[Term]) -> Option<Term> {
        let values: Vec<Value> = arguments.iter().filter_map(Term::as_constant).cloned().collect();
        let rune = self.rules(function).executable.filter(|&rune| self.enables(rune));
        if rune.is_none() && !function.is_primitive() {
            return None;
        }
        let call = Term::call(function, arguments);
        if self.has_failed(&call) {
            return None;
        }
        let Some(value) = self.run(|evaluator| evaluator.apply(function, &values, FUEL).ok())
        else {
            self.note_failure(call);
            return None;
        };
        if let Some(rune) = rune {
            self.credit(rune);
        }
        Some(Term::constant(value))
    }

    /// The value of a term without variables, if every function in it may be run.
    pub fn evaluate_ground(&mut self, term: &Term) -> Option<Term> {
        match term.kind() {
            Kind::Constant(_) => Some(term.clone()),
            Kind::Call(function, arguments) if term.is_ground() => {
                let values = arguments.iter().map(|argument| self.evaluate_ground(argument));
                let values: Vec<Term> = values.collect::<Option<_>>()?;
                self.evaluate(*function, &values)
            }
            _ => None,
        }
    }

    /// Lends the evaluator, and charges for its work.
    pub fn run<T>(&mut self, work: impl FnOnce(&mut Evaluator) -> T) -> T {
        let evaluator = self.ledger.evaluator.get_or_insert_with(|| Evaluator::new(self.world));
        let before = evaluator.spent();
        let result = work(evaluator);
        let spent = evaluator.spent() - before;
        self.spend(1 + spent / FUEL_PER_STEP);
        result
    }
}

/// Whether a permutative rule would move a smaller term forward.
fn advances(rule: &Rewrite, bindings: &Substitution) -> bool {
    let mut orders =
        rule.loop_stoppers.iter().map(|(old, new)| bindings.get(new).cmp(&bindings.get(old)));
    rule.loop_stoppers.is_empty() || orders.find(|order| order.is_ne()).is_some_and(|o| o.is_lt())
}
