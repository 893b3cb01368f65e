//! From the waterfall's events to those of the wire, each with one plain sentence.

use super::terms::{self, count, equations, phrase, series};
use super::wire::{
    Binding, CandidateStatus, Ending, Event, InductionCase, LiftedBindings, Process, Rule, Step,
    TestReport,
};
use crate::collections::{Map, Set};
use crate::syntax::pretty;
use crate::term::{Substitution, Term};
use crate::tester::Assignment;
use crate::value::{Symbol, Value};
use crate::waterfall::{self, Event as Fact, GoalId, PartialAssignment};
use crate::world::{RuleClass, World};
use alloc::{format, string::String, vec::Vec};

/// The processes that every goal meets, in order. A hint comes first, but only where one is given.
const WATERFALL: [Process; 5] = [
    Process::Simplify,
    Process::EliminateDestructors,
    Process::Fertilize,
    Process::Generalize,
    Process::EliminateIrrelevance,
];

/// Follows the proofs of one form.
#[derive(Default)]
pub struct Narrator {
    /// The unfinished proofs, innermost last.
    proofs: Vec<Proof>,
    proofs_started: u32,
    /// The last lemma proposed, whose proof may start next.
    candidate: Option<Candidate>,
    candidates_seen: Map<Term, u32>,
    names: Map<GoalId, String>,
    /// The last step applied to each goal, in case it is taken back.
    applied: Map<GoalId, Applied>,
    events: Vec<Event>,
}

struct Proof {
    number: u32,
    world: World,
    candidate: Option<Candidate>,
    refuted: bool,
}

struct Candidate {
    number: u32,
    lemma: Term,
}

struct Applied {
    process: Process,
    step: waterfall::Step,
    children: Vec<u32>,
}

impl Narrator {
    pub fn narrate(&mut self, facts: &[Fact]) -> Vec<Event> {
        for (index, fact) in facts.iter().enumerate() {
            if let Fact::Started { world, title, conjecture } = fact {
                self.start(world, title, conjecture);
            } else if let Some(world) = self.proofs.last().map(|proof| proof.world.clone()) {
                self.tell(&world, fact, &facts[index + 1..]);
            }
        }
        core::mem::take(&mut self.events)
    }

    fn say(&mut self, sentence: String, step: Step) {
        let proof = self.proofs.last().map_or(0, |proof| proof.number);
        self.events.push(Event { proof, sentence, step });
    }

    fn name(&self, goal: GoalId) -> &str {
        self.names.get(&goal).map_or("The goal", String::as_str)
    }

    fn start(&mut self, world: &World, title: &str, conjecture: &Term) {
        let within = self.proofs.last().map(|proof| proof.number);
        let candidate = self.candidate.take().filter(|candidate| candidate.lemma == *conjecture);
        let number = self.proofs_started;
        self.proofs.push(Proof { number, world: world.clone(), candidate, refuted: false });
        self.proofs_started += 1;
        let sentence = format!("A proof begins: {title}.");
        self.say(sentence, Step::ProofStarted { title: title.into(), within });
    }

    fn tell(&mut self, world: &World, fact: &Fact, later: &[Fact]) {
        match fact {
            Fact::Started { .. } => {}
            Fact::Opened { goal, parent, name, clause } => {
                self.names.insert(*goal, name.clone());
                let (parent, formula) = (parent.map(|id| id.0), terms::clause(world, clause));
                let step = Step::GoalOpened { goal: goal.0, name: name.clone(), parent, formula };
                self.say(format!("{name} is to be proved."), step);
            }
            Fact::Applied { goal, process, step } => {
                self.apply(world, *goal, (*process).into(), step, children(*goal, later));
            }
            Fact::Pooled { goal, name } => {
                let sentence = format!("{} waits for induction as {name}.", self.name(*goal));
                let declined = WATERFALL.to_vec();
                self.say(sentence, Step::Pooled { goal: goal.0, declined, name: name.clone() });
            }
            Fact::Subsumed { goal, by } => {
                let sentence = format!("{} follows from {}.", self.name(*goal), self.name(*by));
                self.say(sentence, Step::Subsumed { goal: goal.0, by: by.0 });
            }
            Fact::Reverted { goal } => {
                let name = self.name(*goal);
                let sentence = format!("The work so far is set aside, to induct on {name} itself.");
                self.say(sentence, Step::Reverted { goal: goal.0 });
            }
            Fact::Tested { goal, findings } => {
                let report = terms::test_report(findings);
                let sentence = tested(self.name(*goal), &report);
                self.say(sentence, Step::GoalTested { goal: goal.0, report });
            }
            Fact::Lifted { path, confirmed } => self.lift(path, *confirmed),
            Fact::Discarded { goal, refutation } => self.discard(world, *goal, refutation.as_ref()),
            Fact::Induction { goal, terms, scheme } => {
                self.induct(world, *goal, terms, scheme, children(*goal, later));
            }
            Fact::Candidate { lemma, refutation } => {
                let fresh = self.candidates_seen.len() as u32;
                let number = *self.candidates_seen.entry(lemma.clone()).or_insert(fresh);
                let candidate = Candidate { number, lemma: lemma.clone() };
                if number == fresh || refutation.is_none() {
                    self.judge(world, &candidate, CandidateStatus::Proposed, Vec::new());
                }
                if let Some(values) = refutation {
                    let values = terms::bindings(values);
                    self.judge(world, &candidate, CandidateStatus::Refuted, values);
                } else {
                    self.candidate = Some(candidate);
                }
            }
            Fact::Finished { proved, checkpoints } => self.finish(world, *proved, checkpoints),
        }
    }

    fn apply(
        &mut self,
        world: &World,
        goal: GoalId,
        process: Process,
        step: &waterfall::Step,
        children: Vec<u32>,
    ) {
        let reached = WATERFALL.iter().position(|stage| *stage == process).unwrap_or(0);
        let distinct: Set<_> = step.rules.iter().copied().collect();
        let rules = distinct.iter().map(|&id| world.rune(id)).map(|rune| Rule {
            class: rune.class.keyword().to_lowercase(),
            name: terms::name(&rune.name),
        });
        let told = Step::ProcessApplied {
            goal: goal.0,
            declined: WATERFALL[..reached].to_vec(),
            process,
            rules: rules.collect(),
            substitution: substitution(world, step),
            children: children.clone(),
        };
        self.say(applied(world, self.name(goal), process, step), told);
        self.applied.insert(goal, Applied { process, step: step.clone(), children });
    }

    fn discard(&mut self, world: &World, goal: GoalId, refutation: Option<&Assignment>) {
        let Some(Applied { process, step, children }) = self.applied.swap_remove(&goal) else {
            return;
        };
        let counterexample = refutation.map(terms::bindings).unwrap_or_default();
        let what = if process == Process::Generalize { "generalization" } else { "last step" };
        let why = match (refutation, counterexample.as_slice()) {
            (None, _) => format!("A backtrack hint rejects the {what}"),
            (_, []) => format!("The {what} gives a false goal"),
            (_, values) => format!("The {what} is false when {}", equations(values)),
        };
        let goals: Vec<_> = step.children.iter().map(|goal| terms::clause(world, goal)).collect();
        let (formula, substitution) = (goals.join("\n"), substitution(world, &step));
        let sentence = format!("{why}, so {} goes on without it.", self.name(goal));
        let goal = goal.0;
        let step =
            Step::StepDiscarded { goal, process, children, formula, substitution, counterexample };
        self.say(sentence, step);
    }

    fn lift(&mut self, path: &[(GoalId, PartialAssignment)], confirmed: bool) {
        let binding = |(variable, value): &(Symbol, Option<Value>)| Binding {
            variable: terms::name(variable),
            value: value.as_ref().map_or("?".into(), |value| pretty(value, terms::WIDTH)),
        };
        let lifted = path.iter().map(|(goal, values)| LiftedBindings {
            goal: goal.0,
            bindings: values.iter().map(binding).collect(),
        });
        let lifted: Vec<_> = lifted.collect();
        let from = path.first().map_or("a subgoal", |(goal, _)| self.name(*goal));
        let sentence = match lifted.last().map(|top| equations(&top.bindings)) {
            _ if !confirmed => {
                format!("The counterexample to {from} does not refute the conjecture itself.")
            }
            Some(values) if path.len() > 1 && !values.is_empty() => {
                format!("The counterexample to {from} climbs to the top, where it is {values}.")
            }
            _ => "The counterexample refutes the conjecture.".into(),
        };
        if let Some(proof) = self.proofs.last_mut() {
            proof.refuted |= confirmed;
        }
        self.say(sentence, Step::CounterexampleLifted { path: lifted, confirmed });
    }

    fn induct(
        &mut self,
        world: &World,
        goal: GoalId,
        calls: &[Term],
        scheme: &[(Vec<Term>, Vec<Substitution>)],
        children: Vec<u32>,
    ) {
        let cases = scheme.iter().map(|(tests, hypotheses)| InductionCase {
            tests: tests.iter().map(|test| phrase(world, test)).collect(),
            hypotheses: hypotheses.iter().map(|each| terms::substitution(world, each)).collect(),
        });
        let cases: Vec<_> = cases.collect();
        let bases = cases.iter().filter(|case| case.hypotheses.is_empty()).count();
        let term = series(calls.iter().map(|call| phrase(world, call)));
        let sentence = format!(
            "{} goes by induction following {term}, with {} and {}.",
            self.name(goal),
            count(bases, "base case"),
            count(cases.len() - bases, "induction step")
        );
        let scheme = cases.iter().map(case_in_words).collect::<Vec<_>>().join("\n");
        self.say(sentence, Step::InductionChosen { goal: goal.0, term, scheme, cases, children });
    }

    fn judge(
        &mut self,
        world: &World,
        candidate: &Candidate,
        status: CandidateStatus,
        counterexample: Vec<Binding>,
    ) {
        let lemma = phrase(world, &candidate.lemma);
        let sentence = match status {
            CandidateStatus::Proposed => format!("The lemma {lemma} might help."),
            CandidateStatus::Proved => format!("The lemma {lemma} is proved."),
            CandidateStatus::Unproved => format!("The lemma {lemma} could not be proved."),
            CandidateStatus::Refuted if counterexample.is_empty() => {
                format!("The lemma {lemma} is false.")
            }
            CandidateStatus::Refuted => {
                format!("The lemma {lemma} is false when {}.", equations(&counterexample))
            }
        };
        let (formula, candidate) = (terms::formula(world, &candidate.lemma), candidate.number);
        self.say(sentence, Step::LemmaCandidate { candidate, formula, status, counterexample });
    }

    fn finish(&mut self, world: &World, proved: bool, checkpoints: &[GoalId]) {
        let refuted = self.proofs.last().is_some_and(|proof| proof.refuted);
        let (ending, status, sentence) = match checkpoints.first() {
            _ if proved => (Ending::Proved, CandidateStatus::Proved, "Q.E.D.".into()),
            _ if refuted => {
                (Ending::Refuted, CandidateStatus::Refuted, "The conjecture is false.".into())
            }
            stuck => {
                let at = stuck.map(|goal| format!(" at {}", self.name(*goal))).unwrap_or_default();
                (Ending::Stuck, CandidateStatus::Unproved, format!("The proof is stuck{at}."))
            }
        };
        let key_checkpoints = checkpoints.iter().map(|goal| goal.0).collect();
        self.say(sentence, Step::ProofFinished { ending, key_checkpoints });
        if let Some(candidate) = self.proofs.pop().and_then(|proof| proof.candidate) {
            self.judge(world, &candidate, status, Vec::new());
        }
    }
}

impl From<waterfall::Process> for Process {
    fn from(process: waterfall::Process) -> Process {
        match process {
            waterfall::Process::Hint => Process::Hint,
            waterfall::Process::Simplify => Process::Simplify,
            waterfall::Process::EliminateDestructors => Process::EliminateDestructors,
            waterfall::Process::Fertilize => Process::Fertilize,
            waterfall::Process::Generalize => Process::Generalize,
            waterfall::Process::EliminateIrrelevance => Process::EliminateIrrelevance,
        }
    }
}

/// The goals that are opened under `goal` straight after a step.
fn children(goal: GoalId, later: &[Fact]) -> Vec<u32> {
    let child = |fact: &Fact| match fact {
        Fact::Opened { goal: child, parent, .. } if *parent == Some(goal) => Some(child.0),
        _ => None,
    };
    later.iter().map_while(child).collect()
}

fn substitution(world: &World, step: &waterfall::Step) -> Vec<Binding> {
    let removed = terms::substitution(world, &step.eliminated);
    if !removed.is_empty() {
        return removed;
    }
    let introduced = step.replaced.iter().filter(|(_, new)| new.is_variable());
    introduced
        .map(|(old, new)| Binding { variable: phrase(world, new), value: phrase(world, old) })
        .collect()
}

fn applied(world: &World, goal: &str, process: Process, step: &waterfall::Step) -> String {
    let by =
        |(old, new): &(Term, Term)| format!("{} by {}", phrase(world, old), phrase(world, new));
    let replaced = series(step.replaced.iter().map(by));
    let replacing = if replaced.is_empty() { replaced } else { format!(", replacing {replaced}") };
    match (process, step.children.len()) {
        (Process::Hint, 0) => format!("A hint proves {goal}."),
        (Process::Hint, 1) => format!("A hint changes {goal}."),
        (Process::Hint, cases) => format!("A hint splits {goal} into {cases} cases."),
        (Process::Simplify, 0) => format!("{goal} simplifies to true{}.", reasons(world, step)),
        (Process::Simplify, 1) => format!("{goal} is simplified{}.", reasons(world, step)),
        (Process::Simplify, cases) => {
            format!("{goal} simplifies to {cases} cases{}.", reasons(world, step))
        }
        (Process::EliminateDestructors, _) => {
            format!("{goal} gives names to the parts of a value{replacing}.")
        }
        (Process::Fertilize, _) => format!("{goal} uses an equality that it assumes{replacing}."),
        (Process::Generalize, _) => format!("{goal} is generalized{replacing}."),
        (Process::EliminateIrrelevance, _) => {
            format!("{goal} drops hypotheses that have no bearing on the rest.")
        }
    }
}

/// The few rules that a reader would want named. The event lists them all.
fn reasons(world: &World, step: &waterfall::Step) -> String {
    const MOST: usize = 3;
    let named = |noun: &str, classes: &[RuleClass]| {
        let runes = step.rules.iter().map(|&id| world.rune(id));
        let runes = runes.filter(|rune| classes.contains(&rune.class));
        let mut names: Vec<_> = runes.map(|rune| terms::name(&rune.name)).collect();
        let plural = if names.len() > 1 { "s" } else { "" };
        if names.len() > MOST + 1 {
            let others = count(names.drain(MOST..).count(), "other");
            names.push(others);
        }
        let link = if classes == [RuleClass::Definition] { " of" } else { "" };
        (!names.is_empty()).then(|| format!("the {noun}{plural}{link} {}", series(names)))
    };
    let definitions = named("definition", &[RuleClass::Definition]);
    match (definitions, named("rule", &[RuleClass::Rewrite, RuleClass::Linear])) {
        (Some(definitions), Some(rules)) => format!(", using {definitions}, and {rules}"),
        (Some(only), None) | (None, Some(only)) => format!(", using {only}"),
        (None, None) => String::new(),
    }
}

fn tested(goal: &str, report: &TestReport) -> String {
    let trials = count(report.tried as usize, "trial");
    match report.counterexamples.first() {
        Some(values) if values.is_empty() => format!("Testing shows that {goal} is false."),
        Some(values) => format!("Testing shows that {goal} is false when {}.", equations(values)),
        None if report.satisfying == 0 && report.undecided > 0 => {
            format!("Testing shows nothing, as {goal} could not be evaluated.")
        }
        None if report.satisfying == 0 => {
            format!("None of {trials} satisfied the hypotheses of {goal}.")
        }
        None => format!("{goal} held in {trials}; {} satisfied its hypotheses.", report.satisfying),
    }
}

fn case_in_words(case: &InductionCase) -> String {
    let when = if case.tests.is_empty() { "always".into() } else { series(case.tests.clone()) };
    let instance = |bindings: &Vec<Binding>| {
        series(bindings.iter().map(|Binding { variable, value }| format!("{variable} := {value}")))
    };
    match case.hypotheses.iter().map(instance).collect::<Vec<_>>().join(", and for ") {
        _ if case.hypotheses.is_empty() => format!("Base case: {when}."),
        instances => format!("Step: {when}, assuming the goal for {instances}."),
    }
}
