//! Theory exploration: the small well-typed terms over some variables, one for each way of behaving
//! on the tests.

use super::signature::{MAX_ARITY, Operator, Slot, is_element};
use super::sorts::Sort;
use super::table::{Cell, Column, Mask, NIL, TESTS, TRUE, Table, UNSPECIFIED, is_known, mask};
use crate::collections::{Map, Set, mix};
use crate::term::{Term, known::*};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{vec, vec::Vec};

/// Terms with up to this many operators are kept.
const STORED_COST: usize = 2;
const MAX_ENTRIES: usize = 1_500;

/// A search puts one more operator on top of them, up to this many in all.
const SEARCH_COST: usize = 5;
const MAX_COMBINATIONS: usize = 40_000;

/// A condition that holds on fewer tests than this is no evidence.
pub const MIN_SUPPORT: u32 = 7;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Range {
    Truth,
    Number,
    Other,
}

pub struct Entry {
    pub term: Term,
    pub cost: usize,
    pub column: Column,
    pub range: Range,
    /// One bit for each variable that it mentions.
    variables: u8,
}

pub struct Condition {
    pub term: Term,
    pub cost: usize,
    pub holds: Mask,
}

pub struct Bank {
    pub entries: Vec<Entry>,
    pub conditions: Vec<Condition>,
    operators: Vec<Operator>,
    /// For each operator, the ranges that it was seen to have.
    ranges: Vec<Set<Range>>,
    /// For each kind of slot, the entries that fit it, by cost.
    fillers: Vec<(Slot, [Vec<usize>; STORED_COST + 1])>,
    all_variables: u8,
}

pub fn range_of(table: &Table, column: &Column) -> Range {
    let mut known = column.iter().filter(|cell| is_known(**cell));
    if known.clone().all(|&cell| cell == NIL || cell == TRUE) {
        Range::Truth
    } else if known.all(|&cell| table.value(cell).is_some_and(Value::is_number)) {
        Range::Number
    } else {
        Range::Other
    }
}

impl Bank {
    pub fn new(
        world: &World,
        table: &mut Table,
        operators: &[Operator],
        variables: &[(Symbol, Sort)],
    ) -> Bank {
        let mut bank = Bank {
            entries: Vec::new(),
            conditions: Vec::new(),
            operators: operators.to_vec(),
            ranges: vec![Set::default(); operators.len()],
            fillers: Vec::new(),
            all_variables: (1 << variables.len()) - 1,
        };
        for slot in operators.iter().flat_map(|operator| &operator.slots) {
            if bank.fillers.iter().all(|known| known.0 != *slot) {
                bank.fillers.push((*slot, Default::default()));
            }
        }
        let mut seen = Set::default();
        let constants = [Term::nil(), Term::t(), Term::constant(0), Term::constant(1)];
        let named = variables.iter().enumerate().map(|(bit, (name, sort))| {
            (Term::variable(name.clone()), 1 << bit, is_element(world, *sort))
        });
        for (term, bits, is_element) in
            constants.into_iter().map(|term| (term, 0, false)).chain(named)
        {
            let column = table.column(&term, variables);
            seen.insert(digest(&column));
            let range = range_of(table, &column);
            bank.add(
                world,
                table,
                Entry { term, cost: 0, column, range, variables: bits },
                is_element,
            );
        }
        for cost in 1..=STORED_COST {
            for index in 0..operators.len() {
                bank.grow(world, table, index, cost, &mut seen);
            }
        }
        bank.find_conditions(table);
        bank
    }

    fn grow(
        &mut self,
        world: &World,
        table: &mut Table,
        operator: usize,
        cost: usize,
        seen: &mut Set<u64>,
    ) {
        let mut choices = Vec::new();
        self.combine(operator, cost - 1, &mut Vec::new(), &mut |arguments| {
            choices.push(arguments.to_vec());
            choices.len() < MAX_ENTRIES / 2
        });
        for arguments in choices {
            let variables = self.variables_of(&arguments);
            if variables == 0 || self.entries.len() >= MAX_ENTRIES {
                continue;
            }
            let column: Column =
                core::array::from_fn(|test| self.apply(table, operator, &arguments, test));
            let known = mask(|test| is_known(column[test])).count_ones() as usize;
            if column.contains(&UNSPECIFIED) || known < TESTS * 3 / 4 {
                continue;
            }
            let range = range_of(table, &column);
            self.ranges[operator].insert(range);
            if seen.insert(digest(&column)) {
                let term = self.term(operator, &arguments);
                self.add(world, table, Entry { term, cost, column, range, variables }, false);
            }
        }
    }

    fn add(&mut self, world: &World, table: &mut Table, entry: Entry, is_element: bool) {
        for (slot, by_cost) in &mut self.fillers {
            let fits = match *slot {
                Slot::Truth => entry.range == Range::Truth && entry.variables != 0,
                Slot::Number => entry.range == Range::Number,
                Slot::Of(None) => is_element,
                Slot::Of(Some(id)) => {
                    let recognizer = world.types.get(id).recognizer;
                    entry.column.iter().all(|&cell| table.apply(recognizer, &[cell]) != NIL)
                }
            };
            if fits {
                by_cost[entry.cost].push(self.entries.len());
            }
        }
        self.entries.push(entry);
    }

    /// Offers each list of arguments whose costs add up to `cost`, until `visit` returns false.
    fn combine(
        &self,
        operator: usize,
        cost: usize,
        chosen: &mut Vec<usize>,
        visit: &mut impl FnMut(&[usize]) -> bool,
    ) -> bool {
        let slots = &self.operators[operator].slots;
        let Some(fillers) =
            self.fillers.iter().find(|known| slots.get(chosen.len()) == Some(&known.0))
        else {
            return visit(chosen);
        };
        let least = if chosen.len() + 1 == slots.len() { cost } else { 0 };
        for spent in least..=cost.min(STORED_COST) {
            for &entry in &fillers.1[spent] {
                chosen.push(entry);
                let goes_on = self.combine(operator, cost - spent, chosen, visit);
                chosen.pop();
                if !goes_on {
                    return false;
                }
            }
        }
        true
    }

    fn variables_of(&self, arguments: &[usize]) -> u8 {
        arguments.iter().fold(0, |bits, &entry| bits | self.entries[entry].variables)
    }

    fn term(&self, operator: usize, arguments: &[usize]) -> Term {
        let arguments: Vec<Term> =
            arguments.iter().map(|&entry| self.entries[entry].term.clone()).collect();
        self.operators[operator].call(&arguments)
    }

    fn apply(&self, table: &mut Table, operator: usize, arguments: &[usize], test: usize) -> Cell {
        let (operator, mut cells) = (&self.operators[operator], [NIL; MAX_ARITY]);
        for (cell, &entry) in cells.iter_mut().zip(arguments) {
            *cell = self.entries[entry].column[test];
        }
        match operator.function() {
            Some(function) => table.apply(function, &cells[..arguments.len()]),
            None => table
                .evaluate(&operator.body, &|name| cells[usize::from(*name != operator.formals[0])]),
        }
    }

    /// The simplest term that `accepts` takes and that has the values of `target` on `tests`.
    pub fn find(
        &self,
        table: &mut Table,
        target: &Column,
        tests: Mask,
        max_cost: usize,
        accepts: impl Fn(&Term) -> bool,
    ) -> Option<Term> {
        let mut atoms = self.entries.iter().take_while(|entry| entry.cost == 0);
        if let Some(atom) = atoms.find(|atom| tests & !agreement(&atom.column, target) == 0) {
            return Some(atom.term.clone());
        }
        let range = range_of(table, target);
        let tests: Vec<usize> =
            (0..TESTS).filter(|&test| tests >> test & 1 == 1 && is_known(target[test])).collect();
        let operators: Vec<usize> = (0..self.operators.len())
            .filter(|&index| self.ranges[index].contains(&range))
            .collect();
        let mut found = None;
        for cost in 1..=max_cost.min(SEARCH_COST) {
            for &operator in &operators {
                let mut left = MAX_COMBINATIONS / operators.len();
                self.combine(operator, cost - 1, &mut Vec::new(), &mut |arguments| {
                    table.charge(1);
                    // A large term that ignores a variable is most unlikely to be the one.
                    if cost > STORED_COST && self.variables_of(arguments) != self.all_variables {
                        return true;
                    }
                    let mut doubts = 0;
                    let agrees = tests.iter().all(|&test| {
                        let cell = self.apply(table, operator, arguments, test);
                        doubts += usize::from(!is_known(cell));
                        cell == target[test]
                            || (!is_known(cell) && cell != UNSPECIFIED && doubts < 3)
                    });
                    found = agrees.then(|| self.term(operator, arguments)).filter(&accepts);
                    left -= 1;
                    found.is_none() && left > 0
                });
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }

    /// The predicates of the bank, comparisons of its simplest numbers, and their negations.
    fn find_conditions(&mut self, table: &mut Table) {
        let mut found: Map<Mask, (Term, usize)> = Map::default();
        let mut offer = |term: Term, cost: usize, column: &Column| {
            found.entry(mask(|test| column[test] == NIL)).or_insert((term.negated(), cost));
            found.entry(mask(|test| column[test] == TRUE)).or_insert((term, cost));
        };
        for entry in
            self.entries.iter().filter(|entry| entry.range == Range::Truth && entry.variables != 0)
        {
            // Emptiness and small sizes only pick out base cases, which need no lemma.
            let is_about_size = entry.cost > 1
                && (entry.term.function() == Some(CONSP)
                    || entry.term.signed_atom().0.arguments().iter().any(Term::is_constant));
            // Among small numbers, arithmetic can mimic any test.
            let is_contrived = entry.term.calls(TIMES) || entry.term.calls(NFIX);
            if !entry.term.has_if() && !is_about_size && !is_contrived {
                offer(entry.term.clone(), entry.cost, &entry.column);
            }
        }
        let is_measure = |entry: &&Entry| {
            entry.range == Range::Number
                && entry.cost == 1
                && entry.variables.count_ones() == 1
                && entry.term.arguments().len() == 1
                && entry.term.function() != Some(NFIX)
        };
        let measures: Vec<&Entry> = self.entries.iter().filter(is_measure).collect();
        for (left, right) in
            measures.iter().flat_map(|left| measures.iter().map(move |right| (left, right)))
        {
            for relation in [EQUAL, LESS].into_iter().filter(|_| left.variables != right.variables)
            {
                let column = core::array::from_fn(|test| {
                    table.apply(relation, &[left.column[test], right.column[test]])
                });
                offer(Term::call(relation, [left.term.clone(), right.term.clone()]), 3, &column);
            }
        }
        // One that leaves a variable a single value only picks out a base case.
        let variables = self.entries.iter().filter(|entry| entry.term.is_variable());
        let varies = |column: &Column, holds: Mask| {
            let mut cells =
                (0..TESTS).filter(|test| holds >> test & 1 == 1).map(|test| column[test]);
            cells.next().is_some_and(|first| cells.any(|cell| cell != first))
        };
        found.retain(|&holds, _| {
            (MIN_SUPPORT..TESTS as u32).contains(&holds.count_ones())
                && variables.clone().all(|variable| varies(&variable.column, holds))
        });
        self.conditions = found
            .into_iter()
            .map(|(holds, (term, cost))| Condition { term, cost, holds })
            .collect();
    }
}

/// The tests on which two columns are not known to differ.
pub fn agreement(one: &Column, other: &Column) -> Mask {
    mask(|test| one[test] == other[test] || !is_known(one[test]) || !is_known(other[test]))
}

fn digest(column: &Column) -> u64 {
    column.iter().fold(0, |sum, &cell| mix(sum, cell.into()))
}
