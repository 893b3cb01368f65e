//! The prover, with testing off, against the evaluator.
//!
//! Most conjectures are false by construction: the values of the variables are chosen first, and
//! each literal is negated if it is true of them. The rest survive a few trials, and are offered
//! as rules of every class. One that is proved stays in force for the conjectures that follow.
//!
//! `WEIR_FUZZ=FIRST..END cargo test -p weir-core --test trust fuzz -- --nocapture` runs other seeds.

use crate::generator::{Generator, VARIABLES, quoted};
use crate::random::Sort;
use crate::rules::claims;
use crate::{read, run, session};
use weir_core::command::Session;
use weir_core::eval::{Evaluator, Mode, Stop};
use weir_core::simplify::simplify_fully;
use weir_core::syntax::symbol;
use weir_core::term::{clause_of, formula_of};
use weir_core::translate::translate;
use weir_core::value::{Symbol, Value};
use weir_core::world::RuneId;

const CONJECTURES_PER_SEED: usize = 100;
const FUEL: u64 = 5_000;
const STEPS: u64 = 5_000;
const RULE_CLASSES: [&str; 7] = [
    ":rewrite",
    ":rewrite",
    ":linear",
    ":type-prescription",
    ":forward-chaining",
    ":generalize",
    ":compound-recognizer",
];

type Assignment = Vec<(Symbol, Value)>;

#[derive(Debug, Default)]
struct Tally {
    types: usize,
    definitions: usize,
    false_conjectures: usize,
    /// The false conjectures that went to the whole waterfall, and not just to the simplifier.
    whole_proofs: usize,
    likely_conjectures: usize,
    proved: usize,
    /// Each is a file that shows a fault.
    faults: Vec<String>,
}

/// One seed's world.
struct Trial<'a> {
    generator: Generator,
    session: Session,
    evaluator: Evaluator,
    accepted: String,
    tally: &'a mut Tally,
}

impl Trial<'_> {
    fn accepts(&mut self, event: &str) -> bool {
        let first = RuneId(self.session.world.rune_ids().count() as u32);
        if run(&mut self.session, event).result.is_err() {
            return false;
        }
        self.accepted += &format!("{event}\n");
        self.evaluator = Evaluator::new(&self.session.world);
        if event.starts_with("(defdata") {
            self.collect_members(read(event)[0].nth(1).symbol_name().expect("a type has a name"));
        }
        for claim in claims(&self.session.world, first) {
            let values = |count| self.generator.random.values(count);
            if let Err(fault) = claim.test(&mut self.evaluator, 40, values) {
                self.fault(&format!("the rule {fault}"), &Vec::new());
            }
        }
        true
    }

    fn collect_members(&mut self, name: &str) {
        self.generator.add_function(&format!("{name}P"), Sort::Truth, &[Sort::Any]);
        for index in [0, 1, 2, 3, 4, 5, 7, 11, 29, 100, 437, 2_001] {
            let Some(member) = self.value(&format!("(nth-{name} {index})"), &Vec::new()) else {
                continue;
            };
            if self.value(&format!("({name}p {})", quoted(&member)), &Vec::new()) != Some(Value::T)
            {
                self.fault(&format!("member {index} is not of the type"), &Vec::new());
            }
            let parts = [&member, &member, member.car(), member.cdr(), member.car().car()];
            self.generator.random.members.extend(parts.map(Value::clone));
        }
    }

    fn fault(&mut self, what: &str, assignment: &Assignment) {
        let pairs = assignment.iter().map(|(name, value)| format!("({name:?} {})", quoted(value)));
        let fault = format!("{}; {what} at ({})\n", self.accepted, pairs.collect::<String>());
        println!("{fault}");
        self.tally.faults.push(fault);
    }

    fn assignment(&mut self) -> Assignment {
        let Generator { random, sorts, .. } = &mut self.generator;
        let value = |sort: &Sort| {
            let sort = if random.percent(15) { Sort::Any } else { *sort };
            random.value(sort)
        };
        VARIABLES
            .map(|name| symbol(&name.to_uppercase()))
            .into_iter()
            .zip(sorts.iter().map(value))
            .collect()
    }

    fn value(&mut self, text: &str, assignment: &Assignment) -> Option<Value> {
        let term = translate(&self.session.world, &read(text)[0]).expect(text);
        self.evaluator
            .evaluate(&term, assignment, FUEL)
            .ok()
            .filter(|value| quoted(value).len() < 80)
    }

    fn counterexample(&mut self, conjecture: &str, trials: usize) -> Option<Assignment> {
        let term = translate(&self.session.world, &read(conjecture)[0]).expect(conjecture);
        (0..trials).find_map(|_| {
            let assignment = self.assignment();
            let value = self.evaluator.evaluate(&term, &assignment, FUEL);
            matches!(value, Ok(Value::Nil)).then_some(assignment)
        })
    }

    /// An admitted function terminates, and one with contracts keeps them.
    fn define(&mut self, name: &str) {
        let (text, result, arguments) = self.generator.definition(name);
        if !self.accepts(&text) {
            return;
        }
        self.tally.definitions += 1;
        self.generator.add_function(name, result, &arguments);
        let mut world = self.session.world.clone();
        let id = world.function_named(&symbol(&name.to_uppercase())).expect("it was admitted");
        let has_contract = world.function(id).has_contract;
        world.function_mut(id).guards_verified = false;
        let mode = if has_contract { Mode::Checked } else { Mode::Logic };
        let mut evaluator = Evaluator::with_mode(&world, mode);
        // With a large one, a call such as `(take 2147483647 y)` goes too deep without looping.
        let has_small_constants =
            self.accepted.split(|c: char| !c.is_ascii_digit()).all(|digits| digits.len() < 6);
        for _ in 0..30 {
            let assignment = self.assignment();
            let values = [assignment[0].1.clone(), assignment[1].1.clone()];
            let is_small =
                has_small_constants && values.iter().all(|value| quoted(value).len() < 6);
            match evaluator.apply(id, &values, FUEL) {
                // A plain `defun` that it calls has promised nothing about its own body.
                Err(Stop::Violation(broken)) if broken.caller == Some(id) => {
                    return self.fault("a body contract fails", &assignment);
                }
                Err(Stop::OutOfFuel) if is_small => {
                    if matches!(evaluator.apply(id, &values, 30_000_000), Err(Stop::TooDeep)) {
                        return self.fault("the function loops", &assignment);
                    }
                }
                _ => {}
            }
        }
    }

    /// A formula that is true under `assignment`, and often only just.
    fn fact(&mut self, assignment: &Assignment) -> Option<String> {
        let depth = 1 + self.generator.random.below(3);
        let formula = if self.generator.random.percent(70) {
            self.generator.term(Sort::Truth, depth)
        } else {
            let sort = self.generator.argument_sort();
            let term = self.generator.term(sort, depth);
            let value = self.value(&term, assignment)?;
            let others: Vec<String> = (0..4).map(|_| self.generator.term(sort, 2)).collect();
            let other = others.into_iter().find(|other| {
                *other != term && self.value(other, assignment).as_ref() == Some(&value)
            });
            let relations = if value.is_number() { ["equal", "<=", ">="] } else { ["equal"; 3] };
            let relation = self.generator.random.pick(&relations);
            if other.is_none() && value.is_number() && self.generator.random.percent(40) {
                // A bound that rounding to an integer would carry too far.
                let gap = self.generator.random.pick(&["1", "-1", "1/2", "-1/2", "1/3", "-2/3"]);
                format!("(< {term} {})", quoted(&value.add(&read(gap)[0])))
            } else {
                format!("({relation} {term} {})", other.unwrap_or_else(|| quoted(&value)))
            }
        };
        let is_false = self.value(&formula, assignment)?.is_nil();
        Some(if is_false { format!("(not {formula})") } else { formula })
    }

    fn false_conjecture(&mut self) {
        self.generator.reset();
        let assignment = self.assignment();
        let count = 1 + self.generator.random.below(5);
        let facts: Vec<String> = (0..count).filter_map(|_| self.fact(&assignment)).collect();
        let Some((last, others)) = facts.split_last() else { return };
        let hints = if self.generator.random.percent(20) {
            ":hints ((\"Goal\" :nonlinearp t))"
        } else {
            ""
        };
        self.tally.false_conjectures += 1;
        let before = self.accepted.len();
        let conjecture = format!("(implies (and {}) (not {last}))", others.join(" "));
        if self.generator.random.percent(25) {
            self.tally.whole_proofs += 1;
            if self.accepts(&format!("(thm {conjecture} {hints})")) {
                self.fault("the last form is false", &assignment);
                self.accepted.truncate(before);
            }
        } else if self.simplifying_loses(&conjecture, &assignment) {
            self.fault(&format!("the subgoals of\n(thm {conjecture})\n; all hold"), &assignment);
        }
    }

    /// A wrong step seldom finishes a proof, but it shows as soon as the counterexample is gone.
    fn simplifying_loses(&mut self, conjecture: &str, counterexample: &Assignment) -> bool {
        let term = translate(&self.session.world, &read(conjecture)[0]).expect(conjecture);
        let subgoals = simplify_fully(&self.session.world, &clause_of(&term.expand_lets()), STEPS);
        subgoals.iter().all(|subgoal| {
            let value = self.evaluator.evaluate(&formula_of(subgoal), counterexample, FUEL);
            value.is_ok_and(|value| !value.is_nil())
        })
    }

    fn likely_conjecture(&mut self, name: &str) {
        let found = (0..10).find_map(|_| {
            self.generator.reset();
            let (assignment, sort) = (self.assignment(), self.generator.argument_sort());
            let conclusion = match self.generator.random.percent(50) {
                true => self.fact(&assignment)?,
                false => format!(
                    "(equal {} {})",
                    self.generator.term(sort, 2),
                    self.generator.term(sort, 1)
                ),
            };
            let conjecture = format!("(implies {} {conclusion})", self.fact(&assignment)?);
            self.counterexample(&conjecture, 15).is_none().then_some(conjecture)
        });
        let Some(conjecture) = found else { return };
        self.tally.likely_conjectures += 1;
        let class = self.generator.random.pick(&RULE_CLASSES);
        if self.accepts(&format!("(defthm {name} {conjecture} :rule-classes {class})")) {
            self.tally.proved += 1;
            if let Some(assignment) = self.counterexample(&conjecture, 150) {
                self.fault("the last form is false", &assignment);
            }
        }
    }
}

#[test]
fn nothing_proved_has_a_counterexample() {
    let range = std::env::var("WEIR_FUZZ").unwrap_or("0..40".into());
    let (first, end) = range.split_once("..").expect("WEIR_FUZZ is FIRST..END");
    let [first, end] = [first, end].map(|seed| seed.parse::<u64>().expect("a seed is a number"));
    let (mut start, mut tally) = (session(), Tally::default());
    let settings = &mut start.world.settings;
    (settings.testing, settings.lemma_discovery) = (false, false);
    (settings.proof_steps, settings.induction_depth_limit) = (STEPS, 2);
    for seed in first..end {
        let mut trial = Trial {
            generator: Generator::new(seed),
            session: start.clone(),
            evaluator: Evaluator::new(&start.world),
            accepted: format!("; Seed {seed}\n"),
            tally: &mut tally,
        };
        for index in 0..if seed % 3 == 0 { 3 } else { 0 } {
            let definition = trial.generator.data_definition(index);
            trial.tally.types += usize::from(trial.accepts(&definition));
        }
        for index in 0..seed % 5 {
            trial.define(&format!("f{index}"));
        }
        for index in 0..CONJECTURES_PER_SEED {
            match index % 10 {
                9 => trial.likely_conjecture(&format!("rule-{index}")),
                _ => trial.false_conjecture(),
            }
        }
    }
    let faults = std::mem::take(&mut tally.faults);
    println!("{tally:?}");
    assert!(faults.is_empty(), "{} faults, of which the first is\n{}", faults.len(), faults[0]);
    assert!(tally.proved > 0 && tally.definitions > 0, "the prover accepted nothing: {tally:?}");
}
