//! Establishing the hypotheses of a rule, by backchaining and by finding values for free variables.

use super::context::{Context, Parents};
use super::position::Position;
use super::types::recognized;
use crate::term::{Substitution, Term, TypeSet, known::*};
use crate::translate::quote_term;
use crate::value::{Symbol, Value};
use crate::world::RuneId;
use alloc::vec::Vec;

const SYNTACTIC_FUEL: u64 = 100_000;
/// How often a rule may backchain into itself on a hypothesis that is no smaller.
const LEVEL_REPEATS: usize = 2;

pub enum Relief {
    Relieved,
    /// All hold but forced ones, of which this is what remains of the first.
    Wanting(Term),
    Failed,
}

impl Context<'_> {
    /// Extends `bindings` to the free variables on success.
    pub fn relieve(
        &mut self,
        rune: RuneId,
        hypotheses: &[Term],
        limit: Option<usize>,
        bindings: &mut Substitution,
    ) -> Relief {
        let outer_limit = self.backchain_limit;
        if let Some(limit) = limit {
            self.backchain_limit = outer_limit.min(self.ancestors.len() + limit);
        }
        let relief = self.relieve_all(rune, hypotheses, bindings);
        self.backchain_limit = outer_limit;
        relief
    }

    fn relieve_all(&mut self, rune: RuneId, all: &[Term], bindings: &mut Substitution) -> Relief {
        let Some((first, rest)) = all.split_first() else { return Relief::Relieved };
        let (hypothesis, is_forced) = match first.as_call() {
            Some((FORCE | CASE_SPLIT, [inner])) => (inner, true),
            _ => (first, false),
        };
        let left = match hypothesis.as_call() {
            Some((SYNTACTIC_TEST, [test])) => Term::constant(self.passes(test, bindings)),
            _ if bindings.covers(hypothesis) => self.backchain(rune, hypothesis, bindings),
            _ => return self.relieve_free(rune, hypothesis, rest, bindings),
        };
        match left.truth() {
            Some(true) => self.relieve_all(rune, rest, bindings),
            None if is_forced && self.ancestors.is_empty() => {
                match self.relieve_all(rune, rest, bindings) {
                    Relief::Failed => Relief::Failed,
                    _ => Relief::Wanting(left),
                }
            }
            _ => Relief::Failed,
        }
    }

    fn relieve_free(
        &mut self,
        rune: RuneId,
        hypothesis: &Term,
        rest: &[Term],
        bindings: &mut Substitution,
    ) -> Relief {
        let binder = match hypothesis.as_call() {
            Some((relation, [variable, value])) if bindings.covers(value) => variable
                .as_variable()
                .filter(|_| relation == EQUAL || self.is_equivalence(relation))
                .map(|name| (relation, name, value)),
            _ => None,
        };
        // Under another equivalence, a known fact may say more than that a term is like itself.
        let is_definite = binder.is_some_and(|(relation, _, value)| {
            relation == EQUAL || value.function() == Some(DOUBLE_REWRITE)
        });
        let instances = if is_definite { Vec::new() } else { self.instances(hypothesis, bindings) };
        for (mut extended, parents) in instances {
            if self.spend(1)
                && matches!(self.relieve_all(rune, rest, &mut extended), Relief::Relieved)
            {
                self.touched |= parents;
                *bindings = extended;
                return Relief::Relieved;
            }
        }
        let Some((relation, name, value)) = binder else { return Relief::Failed };
        let position = self.position_within(Position::VALUE, relation, 1);
        let value = self.nested(rune, |this| this.rewrite(value, bindings, position));
        bindings.bind(name.clone(), value);
        self.relieve_all(rune, rest, bindings)
    }

    /// The extensions of `bindings` under which `hypothesis` is a known fact, newest first.
    pub fn instances(
        &mut self,
        hypothesis: &Term,
        bindings: &Substitution,
    ) -> Vec<(Substitution, Parents)> {
        let (atom, positive) = hypothesis.signed_atom();
        let accepted = atom.function().and_then(recognized).map(|t| if positive { t } else { !t });
        let (mut found, mut trial) = (Vec::new(), bindings.clone());
        let mut offer = |pattern: &Term, term: &Term, parents: Parents| {
            if trial.unify(pattern, term) {
                let extended = core::mem::replace(&mut trial, bindings.clone());
                if found.iter().all(|(known, _)| *known != extended) {
                    found.push((extended, parents));
                }
            }
        };
        for fact in self.facts.iter().rev().filter(|fact| fact.parents & self.ignored() == 0) {
            if fact.types.truth() == Some(positive) {
                offer(atom, &fact.term, fact.parents);
                if let Some((relation, [left, right])) = fact.term.as_call()
                    && atom.function() == Some(relation)
                    && (relation == EQUAL || self.is_equivalence(relation))
                {
                    offer(atom, &Term::call(relation, [right.clone(), left.clone()]), fact.parents);
                }
            }
            // A strict inequality gives the weak one.
            if let (Some((LESS, [left, right])), false) = (fact.term.as_call(), positive)
                && fact.types.truth() == Some(true)
            {
                offer(atom, &Term::call(LESS, [right.clone(), left.clone()]), fact.parents);
            }
            if accepted.is_some_and(|accepted| fact.types.within(accepted)) {
                offer(&atom.arguments()[0], &fact.term, fact.parents);
            }
        }
        // A theorem without variables is as good as a fact.
        let rules = atom.function().map(|f| &self.rules(f).rewrites);
        for rule in rules
            .into_iter()
            .flatten()
            .filter(|rule| rule.left.is_ground() && rule.hypotheses.is_empty())
        {
            if self.enables(rule.rune)
                && rule.right.truth() == Some(positive)
                && matches!(rule.equivalence, EQUAL | IFF)
            {
                self.ledger.used.insert(rule.rune);
                offer(atom, &rule.left, 0);
            }
        }
        found
    }

    /// What a hypothesis rewrites to, or `nil` if it is not worth trying.
    pub fn backchain(&mut self, rune: RuneId, hypothesis: &Term, bindings: &Substitution) -> Term {
        let instance = hypothesis.substitute(bindings);
        if let Some(truth) = self.truth_of(&instance) {
            return Term::constant(truth);
        }
        let is_remembered = !self.ancestors.is_empty() && self.has_failed(&instance.negated());
        if is_remembered || self.is_futile(rune, instance.signed_atom().0) {
            return Term::nil();
        }
        self.ancestors.push((instance.signed_atom().0.clone(), rune));
        let result = self.rewrite(hypothesis, bindings, Position::hoping(true));
        self.ancestors.pop();
        if result.truth() == Some(true) || (result.has_if() && self.holds_by_cases(&result)) {
            return Term::t();
        }
        if self.backchain_limit > self.ancestors.len() + 8 {
            self.note_failure(instance.negated());
        }
        result
    }

    fn holds_by_cases(&mut self, term: &Term) -> bool {
        term.size() < 200 && super::clausify(core::slice::from_ref(term)).is_empty()
    }

    fn is_futile(&self, rune: RuneId, atom: &Term) -> bool {
        let (mut level, size) = (0, atom.size());
        for (ancestor, rule) in &self.ancestors {
            let is_similar = *rule == rune && ancestor.function() == atom.function();
            if ancestor == atom || (is_similar && size > ancestor.size()) {
                return true;
            }
            level += usize::from(is_similar && size == ancestor.size());
        }
        level >= LEVEL_REPEATS || self.ancestors.len() >= self.backchain_limit
    }

    /// Runs a `syntaxp` test on the terms that its variables are bound to.
    fn passes(&mut self, test: &Term, bindings: &Substitution) -> bool {
        let names: Vec<Symbol> = test.variables().into_iter().collect();
        let quoted = |name| bindings.get(name).map_or(Value::Nil, |t| quote_term(self.world, t));
        let values: Vec<Value> = names.iter().map(quoted).collect();
        self.run(|evaluator| {
            let compiled = evaluator.compile(test, &names);
            evaluator.run(compiled, &values, SYNTACTIC_FUEL).is_ok_and(|value| !value.is_nil())
        })
    }

    /// Records the types that conditional prescriptions give `call` once their hypotheses are
    /// rewritten. Says whether there were any.
    pub fn learn_type(&mut self, call: &Term) -> bool {
        let Some(function) = call.function() else { return false };
        let (mut learned, mut known) = (false, None);
        for rule in self.rules(function).prescriptions.iter().rev() {
            if rule.hypotheses.is_empty() || !self.enables(rule.rune) {
                continue;
            }
            let mut bindings = Substitution::default();
            let current = *known.get_or_insert_with(|| self.type_of(call));
            if current.within(rule.types) || !bindings.unify(&rule.term, call) {
                continue;
            }
            let shown = self.trail.len();
            let (types, parents) = self.tracking(|this| {
                let types = this.prescription_type(rule, &bindings);
                let is_news =
                    !current.within(types) && needs_rewriting(&rule.hypotheses, &bindings);
                let relieve = |this: &mut Self| {
                    this.relieve(rule.rune, &rule.hypotheses, None, &mut bindings)
                };
                if is_news && matches!({ relieve }(this), Relief::Relieved) {
                    types
                } else {
                    TypeSet::ALL
                }
            });
            self.trail.truncate(shown);
            if types != TypeSet::ALL {
                self.credit(rule.rune);
                self.record(call, types, parents);
                (learned, known) = (true, Some(current & types));
            }
        }
        learned
    }
}

/// Whether rewriting could establish hypotheses that type reasoning could not.
fn needs_rewriting(hypotheses: &[Term], bindings: &Substitution) -> bool {
    hypotheses.iter().any(|hypothesis| match hypothesis.signed_atom().0.as_call() {
        Some((function, [argument])) if recognized(function).is_some() => {
            matches!(function, NATP | POSP) || !argument.substitute(bindings).is_variable()
        }
        _ => true,
    })
}
