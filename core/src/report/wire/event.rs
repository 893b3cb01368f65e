//! The steps of a proof, as they happen.

use super::prelude::*;
use super::{Binding, FormResult, Grade, TestReport};

/// What some steps of the prover brought.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Progress {
    /// Empty unless the form is being watched.
    pub events: Vec<Event>,
    /// The forms that were finished.
    pub results: Vec<FormResult>,
    pub done: bool,
    /// Comes with `done`, if the document has an assignment.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub grade: Option<Grade>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Event {
    /// A form may hold several proofs, and a lemma's proof runs inside another.
    pub proof: u32,
    /// What happened, in one plain sentence.
    pub sentence: String,
    pub step: Step,
}

/// Goals are numbered across all the proofs of a form.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Step {
    ProofStarted {
        title: String,
        /// The proof that this one serves.
        #[cfg_attr(feature = "typescript", ts(optional))]
        within: Option<u32>,
    },
    /// A goal joins the tree. It follows the step that made it.
    GoalOpened {
        goal: u32,
        /// As in ACL2: `Subgoal *1/2'`.
        name: String,
        #[cfg_attr(feature = "typescript", ts(optional))]
        parent: Option<u32>,
        formula: String,
    },
    ProcessApplied {
        goal: u32,
        /// The processes that passed the goal on, in order.
        declined: Vec<Process>,
        process: Process,
        rules: Vec<Rule>,
        /// Each variable that the step removed or introduced, with the term that it stands for.
        substitution: Vec<Binding>,
        /// With none, the goal is proved.
        children: Vec<u32>,
    },
    /// Every process declined, so the goal waits for induction.
    Pooled {
        goal: u32,
        declined: Vec<Process>,
        /// Such as `*1`.
        name: String,
    },
    /// A goal in the pool follows from another.
    Subsumed {
        goal: u32,
        by: u32,
    },
    GoalTested {
        goal: u32,
        report: TestReport,
    },
    CounterexampleLifted {
        /// From the tested goal upwards.
        path: Vec<LiftedBindings>,
        /// Whether it refutes the conjecture itself, and not only a subgoal.
        confirmed: bool,
    },
    /// The step last applied to `goal` is taken back, and the goal goes on without it.
    StepDiscarded {
        goal: u32,
        process: Process,
        /// The goals that are taken back.
        children: Vec<u32>,
        /// What the step made of the goal.
        formula: String,
        substitution: Vec<Binding>,
        counterexample: Vec<Binding>,
    },
    /// The work below `goal` is set aside in favour of induction on `goal` itself.
    Reverted {
        goal: u32,
    },
    InductionChosen {
        goal: u32,
        /// The call that suggested the induction.
        term: String,
        scheme: String,
        cases: Vec<InductionCase>,
        children: Vec<u32>,
    },
    /// Sent when a candidate is proposed, and again when its fate is known.
    LemmaCandidate {
        candidate: u32,
        formula: String,
        status: CandidateStatus,
        /// Empty unless it was refuted.
        counterexample: Vec<Binding>,
    },
    ProofFinished {
        ending: Ending,
        key_checkpoints: Vec<u32>,
    },
}

/// The stages of the waterfall, from the top.
#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Process {
    Hint,
    Simplify,
    EliminateDestructors,
    Fertilize,
    Generalize,
    EliminateIrrelevance,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Rule {
    /// Such as `rewrite` or `definition`.
    pub class: String,
    /// A name that `describe` knows.
    pub name: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct LiftedBindings {
    pub goal: u32,
    pub bindings: Vec<Binding>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct InductionCase {
    pub tests: Vec<String>,
    /// One substitution for each induction hypothesis. A base case has none.
    pub hypotheses: Vec<Vec<Binding>>,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum CandidateStatus {
    Proposed,
    Refuted,
    Proved,
    Unproved,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Proved,
    Refuted,
    Stuck,
}
