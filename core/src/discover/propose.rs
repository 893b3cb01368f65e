//! Completing a left-hand side to lemmas that hold on every test.

use super::bank::{Bank, Condition, Entry, MIN_SUPPORT, Range, agreement, range_of};
use super::lemma::Lemma;
use super::orient::Order;
use super::pattern::{Pattern, calls};
use super::signature::{Operator, operators, with_basics};
use super::sorts::Sort;
use super::table::{Mask, Table, is_known, mask};
use crate::collections::{Arrange, Map};
use crate::term::{FunctionId, Substitution, Term, clause_of, known::*};
use crate::value::Symbol;
use crate::world::World;
use alloc::{rc::Rc, vec, vec::Vec};
use core::cmp::Reverse;

const MAX_CONDITIONAL: usize = 4;
const MAX_BOUNDS: usize = 2;

/// What a lemma is wanted for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Purpose {
    Equation,
    ConditionalEquation,
    Bound,
    /// The term is a whole goal.
    Generalization,
}

pub struct Explorer {
    pub(super) world: World,
    pub table: Table,
    pub order: Order,
    operators: Vec<Operator>,
    banks: Map<Vec<(Symbol, Sort)>, Rc<Bank>>,
    /// The left-hand sides of the unconditional rules found so far.
    reducible: Vec<Term>,
    answers: Map<(Term, Purpose), Vec<Lemma>>,
}

impl Explorer {
    pub fn new(world: &World, functions: &[FunctionId]) -> Explorer {
        let functions = &with_basics(world, functions);
        Explorer {
            world: world.clone(),
            table: Table::new(world),
            order: Order::new(world, functions),
            operators: operators(world, functions),
            banks: Map::default(),
            reducible: Vec::new(),
            answers: Map::default(),
        }
    }

    /// Keeps later lemmas from rewriting to what `lemma` rewrites away.
    pub fn learn(&mut self, lemma: &Lemma) {
        let left = lemma.trigger();
        let permutes =
            lemma.conclusion.as_equality().is_some_and(|(_, right)| is_instance(right, left));
        if lemma.bounded.is_some() || !lemma.conditions.is_empty() || permutes {
            return;
        }
        let count = self.operators.len();
        self.operators.retain(|operator| !is_instance(&operator.body, left));
        if self.operators.len() < count {
            self.banks.clear();
        }
        // What is said of a power in disguise must now be said of `expt`.
        let has_powers = self.operators.iter().any(|operator| operator.function() == Some(EXPT));
        if lemma.conclusion.calls(EXPT) && !has_powers {
            self.operators.push(Operator::of(&self.world, EXPT));
            self.banks.clear();
        }
        self.reducible.push(left.clone());
        let is_stale =
            |known: &Lemma| known.formula().subterms().any(|part| is_instance(part, left));
        self.answers.retain(|_, lemmas| !lemmas.iter().any(is_stale));
    }

    /// Forgets a lemma that better tests have refuted, which makes way for conditional ones.
    pub fn retract(&mut self, formula: &Term) {
        let mut reopened = Vec::new();
        for ((term, purpose), lemmas) in &mut self.answers {
            let count = lemmas.len();
            lemmas.retain(|lemma| lemma.formula() != *formula);
            if lemmas.len() < count && *purpose == Purpose::Equation {
                reopened.push((term.clone(), Purpose::ConditionalEquation));
            }
        }
        self.answers.retain(|key, _| !reopened.contains(key));
    }

    pub fn propose(&mut self, term: &Term, purpose: Purpose) -> Vec<Lemma> {
        let key = (term.clone(), purpose);
        if let Some(known) = self.answers.get(&key) {
            return known.clone();
        }
        let has_equation = purpose == Purpose::ConditionalEquation
            && !self.propose(term, Purpose::Equation).is_empty();
        let answer = match purpose {
            Purpose::Equation => Self::equations,
            Purpose::ConditionalEquation => Self::conditional_equations,
            Purpose::Bound => Self::bounds,
            Purpose::Generalization => {
                let lemmas = self.generalizations(&clause_of(term));
                return self.answers.entry(key).or_insert(lemmas).clone();
            }
        };
        let pattern = Pattern::new(&self.world, &mut self.table, term).filter(|_| !has_equation);
        let lemmas = pattern.map_or_else(Vec::new, |pattern| {
            let bank = self.bank(&pattern.variables);
            answer(self, &pattern, &bank)
        });
        self.answers.insert(key, lemmas.clone());
        lemmas
    }

    pub(super) fn bank(&mut self, variables: &[(Symbol, Sort)]) -> Rc<Bank> {
        let build = || Rc::new(Bank::new(&self.world, &mut self.table, &self.operators, variables));
        self.banks.entry(variables.to_vec()).or_insert_with(build).clone()
    }

    fn equation(&self, pattern: &Pattern, condition: Option<&Condition>, right: Term) -> Lemma {
        let is_predicate = range_of(&self.table, &pattern.column) == Range::Truth;
        let conclusion = match right.truth().filter(|_| is_predicate) {
            Some(true) => pattern.term.clone(),
            Some(false) => pattern.term.negated(),
            None => Term::equal(pattern.term.clone(), with_constants_added(&right)),
        };
        let conditions = condition.map(|condition| condition.term.clone());
        Lemma::new(&self.world, &pattern.variables, conditions.into_iter().collect(), conclusion)
    }

    fn equations(&mut self, pattern: &Pattern, bank: &Bank) -> Vec<Lemma> {
        if let Some(right) = self.closed_form(pattern) {
            return vec![self.equation(pattern, None, right)];
        }
        let (world, order, reducible) = (&self.world, &self.order, &self.reducible);
        let accepts = |right: &Term| {
            is_normal(reducible, right) && order.decreases(world, &pattern.term, right)
        };
        let max_cost = if calls(&pattern.term) > 2 { 3 } else { 5 };
        let found = bank.find(&mut self.table, &pattern.column, Mask::MAX, max_cost, accepts);
        let found = found.or_else(|| self.linear_form(pattern));
        let rights = found.map_or_else(|| self.permutations(pattern), |right| vec![right]);
        rights.into_iter().map(|right| self.equation(pattern, None, right)).collect()
    }

    /// A constant or a power. The bank has few of the one, and the other grows too fast for it.
    fn closed_form(&mut self, pattern: &Pattern) -> Option<Term> {
        let constant = self.table.value(pattern.column[0]).cloned().map(Term::constant);
        let power = match (pattern.term.arguments(), range_of(&self.table, &pattern.column)) {
            ([one, other], Range::Number) if one.is_variable() && other.is_variable() => {
                [[one, other], [other, one]]
                    .map(|parts| Term::call(EXPT, parts.map(Term::clone)))
                    .into()
            }
            _ => Vec::new(),
        };
        constant.into_iter().chain(power).filter(|right| *right != pattern.term).find(|right| {
            let column = self.table.column(right, &pattern.variables);
            is_known(column[0]) && agreement(&column, &pattern.column) == Mask::MAX
        })
    }

    /// A call that is linear in its accumulators, as the sum of each times what it is worth.
    fn linear_form(&mut self, pattern: &Pattern) -> Option<Term> {
        let (id, arguments) = pattern.term.as_call()?;
        let measured = &self.world.function(id).recursion.as_ref()?.measured;
        let others = arguments.iter().zip(measured).filter(|pair| !*pair.1);
        let accumulators: Vec<Symbol> =
            others.filter_map(|pair| pair.0.as_variable().cloned()).collect();
        if accumulators.len() < 2
            || calls(&pattern.term) > 1
            || range_of(&self.table, &pattern.column) != Range::Number
        {
            return None;
        }
        let mut rest = pattern.variables.clone();
        rest.retain(|variable| !accumulators.contains(&variable.0));
        let mut operators = self.operators.clone();
        operators.retain(|operator| operator.function() != Some(id));
        let bank = Bank::new(&self.world, &mut self.table, &operators, &rest);
        let mut addends = Vec::new();
        for name in &accumulators {
            let unit = |other: &Symbol| (other.clone(), Term::constant(i64::from(other == name)));
            let alone =
                pattern.term.substitute(&Substitution(accumulators.iter().map(unit).collect()));
            let column = self.table.column(&alone, &rest);
            let worth = bank.find(&mut self.table, &column, Mask::MAX, 4, |_| true)?;
            addends.push(Term::call(TIMES, [Term::variable(name.clone()), worth]));
        }
        let sum = addends.into_iter().reduce(|sum, addend| Term::call(PLUS, [sum, addend]))?;
        let column = self.table.column(&sum, &pattern.variables);
        (agreement(&column, &pattern.column) == Mask::MAX).then_some(sum)
    }

    /// The pattern with two of its variables exchanged, where that keeps its value.
    fn permutations(&mut self, pattern: &Pattern) -> Vec<Term> {
        let mut found = Vec::new();
        if pattern.term.calls(PLUS) || pattern.term.calls(TIMES) {
            return found;
        }
        for (position, (one, sort)) in pattern.variables.iter().enumerate() {
            for (other, _) in
                pattern.variables[position + 1..].iter().filter(|other| other.1 == *sort)
            {
                let names = [one.clone(), other.clone()];
                let swap = Substitution::of(
                    &names,
                    &[other, one].map(|name| Term::variable(name.clone())),
                );
                let right = pattern.term.substitute(&swap);
                let column = self.table.column(&right, &pattern.variables);
                if agreement(&column, &pattern.column) == Mask::MAX {
                    found.push(right);
                }
            }
        }
        found
    }

    fn conditional_equations(&mut self, pattern: &Pattern, bank: &Bank) -> Vec<Lemma> {
        let is_usable = |term: &Term| {
            is_normal(&self.reducible, term)
                && self.order.decreases(&self.world, &pattern.term, term)
        };
        let close =
            bank.entries.iter().map(|entry| (entry, agreement(&entry.column, &pattern.column)));
        let close: Vec<(&Entry, Mask)> = close
            .filter(|(entry, agrees)| agrees.count_ones() >= MIN_SUPPORT && is_usable(&entry.term))
            .collect();
        let value_under = |holds: Mask| {
            close.iter().find(|(_, agrees)| holds & !agrees == 0).map(|found| found.0)
        };
        let mut found: Vec<(&Condition, &Entry)> = Vec::new();
        for condition in &bank.conditions {
            let recurs = condition.term.subterms().any(|part| is_instance(part, &pattern.term));
            if let Some(entry) = value_under(condition.holds)
                .filter(|_| !recurs && is_normal(&self.reducible, &condition.term))
            {
                found.push((condition, entry));
            }
        }
        found.arrange_by_key(|(condition, entry)| {
            (condition.cost + entry.cost, Reverse(condition.holds.count_ones()))
        });
        let cost = (bank.entries.len() * 8 + bank.conditions.len() * close.len() / 16) as u64;
        let mut lemmas = Vec::new();
        let by_cases = found.iter().find_map(|(condition, then)| {
            let otherwise = found.iter().find(|other| other.0.holds == !condition.holds)?.1;
            let is_positive = condition.term.as_negation().is_none() && is_usable(&condition.term);
            is_positive.then(|| {
                Term::branch(condition.term.clone(), then.term.clone(), otherwise.term.clone())
            })
        });
        lemmas.extend(by_cases.map(|right| self.equation(pattern, None, right)));
        let mut covered: Vec<Mask> = Vec::new();
        for (condition, entry) in found {
            if covered.len() < MAX_CONDITIONAL
                && covered.iter().all(|wider| condition.holds & !wider != 0)
            {
                covered.push(condition.holds);
                lemmas.push(self.equation(pattern, Some(condition), entry.term.clone()));
            }
        }
        self.table.charge(cost);
        lemmas
    }

    /// The tightest bounds above and below, and the conditions under which they are strict.
    fn bounds(&mut self, pattern: &Pattern, bank: &Bank) -> Vec<Lemma> {
        let mut lemmas = Vec::new();
        if range_of(&self.table, &pattern.column) != Range::Number {
            return lemmas;
        }
        let is_usable = |entry: &&Entry| {
            entry.range == Range::Number
                && is_normal(&self.reducible, &entry.term)
                && self.order.decreases(&self.world, &pattern.term, &entry.term)
                && !entry
                    .term
                    .subterms()
                    .filter_map(Term::function)
                    .any(|id| self.world.function(id).recursion.is_none() && id != PLUS)
        };
        let entries: Vec<&Entry> = bank.entries.iter().filter(is_usable).collect();
        self.table.charge(entries.len() as u64 * 32);
        for is_upper in [true, false] {
            let ordered = |own, other| if is_upper { [own, other] } else { [other, own] };
            let below = |entry: &Entry, flip: bool| {
                let [low, high] = if is_upper != flip {
                    [&pattern.column, &entry.column]
                } else {
                    [&entry.column, &pattern.column]
                };
                mask(|test| {
                    self.table
                        .value(low[test])
                        .zip(self.table.value(high[test]))
                        .is_some_and(|(low, high)| low.less(high))
                })
            };
            let bounds = entries
                .iter()
                .filter(|entry| below(entry, true) == 0)
                .map(|entry| (*entry, below(entry, false)));
            let mut bounds: Vec<(&Entry, Mask)> = bounds.filter(|bound| bound.1 != 0).collect();
            bounds.arrange_by_key(|(entry, strict)| (entry.cost.max(1), strict.count_ones()));
            for (entry, strict) in bounds
                .into_iter()
                .filter(|bound| bound.0.term != Term::constant(0) || is_upper)
                .take(MAX_BOUNDS)
            {
                let [low, high] = ordered(pattern.term.clone(), entry.term.clone());
                let mut add = |conditions, conclusion| {
                    let lemma = Lemma::new(&self.world, &pattern.variables, conditions, conclusion);
                    lemmas.push(Lemma { bounded: Some(pattern.term.clone()), ..lemma });
                };
                let less = Term::call(LESS, [low.clone(), high.clone()]);
                if strict == Mask::MAX {
                    add(Vec::new(), less);
                    continue;
                }
                add(Vec::new(), Term::call(LESS, [high, low]).negated());
                let enough = bank.conditions.iter().filter(|condition| {
                    condition.holds & !strict == 0 && !condition.term.contains(&pattern.term)
                });
                if let Some(condition) = enough
                    .min_by_key(|condition| (Reverse(condition.holds.count_ones()), condition.cost))
                {
                    add(vec![condition.term.clone()], less);
                }
            }
        }
        lemmas
    }
}

/// The bank can only write `(+ 2 n)` as `(+ 1 (+ 1 n))`.
fn with_constants_added(term: &Term) -> Term {
    let term = term.map_arguments(with_constants_added);
    let small = |term: &Term| term.as_constant()?.as_small();
    let added = || match term.as_call()? {
        (PLUS, [first, inner]) if inner.function() == Some(PLUS) => {
            let [second, rest] = inner.arguments() else { return None };
            let sum = small(first)?.checked_add(small(second)?)?;
            Some(Term::call(PLUS, [Term::constant(sum), rest.clone()]))
        }
        _ => None,
    };
    added().unwrap_or(term)
}

pub fn is_instance(term: &Term, pattern: &Term) -> bool {
    Substitution::default().unify(pattern, term)
}

fn is_normal(reducible: &[Term], term: &Term) -> bool {
    !term.subterms().any(|part| reducible.iter().any(|left| is_instance(part, left)))
}
