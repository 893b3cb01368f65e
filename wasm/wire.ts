// Generated from core/src/report/wire. Do not edit.

/**
 * The prover's aids and its seed. A document may change them with `acl2s-defaults`.
 */
export type Switches = {
/**
 * Test the goals that simplification leaves.
 */
checkpointTesting: boolean,
/**
 * Take back a generalization that testing refutes.
 */
backtracking: boolean,
/**
 * Look for missing lemmas when a proof fails.
 */
lemmaDiscovery: boolean, seed: number, };

/**
 * A text to check, with all that its results depend on.
 */
export type Document = {
/**
 * The `file` of each row, and the path that `include-book` starts from.
 */
name: string, source: string,
/**
 * Forms that are checked first and get no results of their own.
 */
prelude: string,
/**
 * An assignment to grade the source against, or nothing. Its given forms follow the prelude.
 */
assignment: string, switches: Switches, };

export type Verdict = "admitted" | "proved" | "passed" | "value" | "falsified" | "unknown" | "timeout" | "error";

/**
 * One line of `weir check --json`.
 */
export type Row = { file: string,
/**
 * The form's place in its file, from 0.
 */
index: number, line: number,
/**
 * The form's operator in lower case, or empty.
 */
head: string, name?: string, verdict: Verdict, ms: number, value?: string, message?: string,
/**
 * Binds every variable, ready for a `let`: `((X '(1 2)) (N 0))`.
 */
counterexample?: string,
/**
 * The `defthm` forms that the proof needed, if it needed lemma discovery.
 */
lemmas?: Array<string>,
/**
 * The value of `:hints` that the proof needed besides those lemmas.
 */
hints?: string,
/**
 * The unproved facts that the result rests on.
 */
assumptions?: Array<string>, };

/**
 * A row, with all that a person may want to know beyond it.
 */
export type FormResult = { row: Row, span: Span,
/**
 * The part of the form that `row.message` is about.
 */
errorSpan?: Span,
/**
 * What to do about the error.
 */
help?: string, notes: Array<string>,
/**
 * What the form printed, as with `cw` or `trace$`.
 */
output: string,
/**
 * The goals at which a failed proof got stuck.
 */
checkpoints: Array<Checkpoint>, testing?: TestReport, explanation?: Explanation, suggestions: Array<Suggestion>, };

/**
 * A stretch of the source. Offsets count UTF-16 code units, as JavaScript does.
 */
export type Span = { from: number, to: number,
/**
 * The line of `from`, from 1.
 */
line: number,
/**
 * The column of `from` in characters, from 1.
 */
column: number, };

export type Checkpoint = {
/**
 * The goal's name, such as `Subgoal *1/2'`.
 */
name: string, formula: string, };

export type Binding = { variable: string,
/**
 * `?` stands for a value that does not matter.
 */
value: string, };

export type TestReport = {
/**
 * Each variable with the type that its values were drawn from.
 */
typeAlist: Array<Binding>, tried: number,
/**
 * The trials that satisfied the hypotheses.
 */
satisfying: number,
/**
 * The distinct ones among those.
 */
unique: number,
/**
 * The trials that no hypothesis blocked, but that had no value.
 */
undecided: number, witnesses: Array<Array<Binding>>, counterexamples: Array<Array<Binding>>, };

/**
 * Why a conjecture fails on its smallest counterexample.
 */
export type Explanation = { bindings: Array<Binding>,
/**
 * The conjecture and its subterms, each before its own subterms.
 */
subterms: Array<Subterm>,
/**
 * The two sides that should have been equal, or nothing.
 */
sides: Array<Subterm>,
/**
 * An expression that shows the failure when pasted into the prompt, if one can.
 */
expression?: string, };

export type Subterm = { depth: number, term: string, value: string, };

/**
 * An edit that would help: put `insert` in place of `span`, which may be empty.
 */
export type Suggestion = { kind: SuggestionKind,
/**
 * One sentence.
 */
label: string,
/**
 * Whether the suggestion was proved, or only tested.
 */
proved: boolean, span: Span, insert: string, };

export type SuggestionKind = "hypothesis" | "lemmas";

/**
 * The forms of a document, and those of their results that still stand.
 */
export type Submission = { forms: Array<Span>,
/**
 * The results of the first forms, which did not change. Checking goes on after them.
 */
kept: Array<FormResult>, };

/**
 * What some steps of the prover brought.
 */
export type Progress = {
/**
 * Empty unless the form is being watched.
 */
events: Array<Event>,
/**
 * The forms that were finished.
 */
results: Array<FormResult>, done: boolean,
/**
 * Comes with `done`, if the document has an assignment.
 */
grade?: Grade, };

export type Event = {
/**
 * A form may hold several proofs, and a lemma's proof runs inside another.
 */
proof: number,
/**
 * What happened, in one plain sentence.
 */
sentence: string, step: Step, };

/**
 * Goals are numbered across all the proofs of a form.
 */
export type Step = { "kind": "proof-started", title: string,
/**
 * The proof that this one serves.
 */
within?: number, } | { "kind": "goal-opened", goal: number,
/**
 * As in ACL2: `Subgoal *1/2'`.
 */
name: string, parent?: number, formula: string, } | { "kind": "process-applied", goal: number,
/**
 * The processes that passed the goal on, in order.
 */
declined: Array<Process>, process: Process, rules: Array<Rule>,
/**
 * Each variable that the step removed or introduced, with the term that it stands for.
 */
substitution: Array<Binding>,
/**
 * With none, the goal is proved.
 */
children: Array<number>, } | { "kind": "pooled", goal: number, declined: Array<Process>,
/**
 * Such as `*1`.
 */
name: string, } | { "kind": "subsumed", goal: number, by: number, } | { "kind": "goal-tested", goal: number, report: TestReport, } | { "kind": "counterexample-lifted",
/**
 * From the tested goal upwards.
 */
path: Array<LiftedBindings>,
/**
 * Whether it refutes the conjecture itself, and not only a subgoal.
 */
confirmed: boolean, } | { "kind": "step-discarded", goal: number, process: Process,
/**
 * The goals that are taken back.
 */
children: Array<number>,
/**
 * What the step made of the goal.
 */
formula: string, substitution: Array<Binding>, counterexample: Array<Binding>, } | { "kind": "reverted", goal: number, } | { "kind": "induction-chosen", goal: number,
/**
 * The call that suggested the induction.
 */
term: string, scheme: string, cases: Array<InductionCase>, children: Array<number>, } | { "kind": "lemma-candidate", candidate: number, formula: string, status: CandidateStatus,
/**
 * Empty unless it was refuted.
 */
counterexample: Array<Binding>, } | { "kind": "proof-finished", ending: Ending, keyCheckpoints: Array<number>, };

/**
 * The stages of the waterfall, from the top.
 */
export type Process = "hint" | "simplify" | "eliminate-destructors" | "fertilize" | "generalize" | "eliminate-irrelevance";

export type Rule = {
/**
 * Such as `rewrite` or `definition`.
 */
class: string,
/**
 * A name that `describe` knows.
 */
name: string, };

export type LiftedBindings = { goal: number, bindings: Array<Binding>, };

export type InductionCase = { tests: Array<string>,
/**
 * One substitution for each induction hypothesis. A base case has none.
 */
hypotheses: Array<Array<Binding>>, };

export type CandidateStatus = "proposed" | "refuted" | "proved" | "unproved";

export type Ending = "proved" | "refuted" | "stuck";

export type Name = {
/**
 * In lower case.
 */
name: string, kind: NameKind, builtIn: boolean, };

export type NameKind = "function" | "macro" | "constant" | "theorem" | "type";

export type Description = { name: string, kind: NameKind,
/**
 * A call with the formal parameters: `(append x y)`.
 */
signature?: string, documentation?: string,
/**
 * The definition or statement.
 */
source?: string,
/**
 * The form of the document that introduced the name.
 */
span?: Span, };

export type TypeGraph = { types: Array<Name>,
/**
 * The proved inclusions. Equal types include each other.
 */
subtypes: Array<Inclusion>, };

export type Inclusion = { subtype: string, supertype: string, };

/**
 * What a student may see of an assignment.
 */
export type Assignment = { title: string,
/**
 * The name of the file to grade, where a submission is a folder.
 */
file?: string,
/**
 * The forms that are checked before the student's.
 */
given: string,
/**
 * The text that the student starts from.
 */
starter: string, tasks: Array<Task>, };

export type Task = { title: string, points: number, visibility: Visibility,
/**
 * Its checks, as they were written.
 */
source: string, };

/**
 * When a student sees a task's result. The names are Gradescope's.
 */
export type Visibility = "visible" | "after_due_date" | "after_published" | "hidden";

export type Grade = { score: number, maxScore: number, tasks: Array<TaskGrade>,
/**
 * What went wrong with the student's own forms, or nothing.
 */
feedback: string,
/**
 * A fault in the assignment itself. No task is graded then.
 */
problem?: string, };

export type TaskGrade = { title: string, passed: boolean,
/**
 * All of `maxScore`, or 0.
 */
score: number, maxScore: number, visibility: Visibility,
/**
 * The first check that failed and why, or nothing.
 */
feedback: string, };
