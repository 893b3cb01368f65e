//! The facade: re-checking, stopping, watching, inspecting and grading.

use std::rc::Rc;
use weir_core::prover::{Prover, read_assignment};
use weir_core::report::wire::{
    Document, FormResult, Grade, NameKind, Progress, Step, Switches, Verdict,
};

const APPEND: &str = "(defun app2 (x y) (if (endp x) y (cons (car x) (app2 (cdr x) y))))
(defthm app2-associates (equal (app2 (app2 x y) z) (app2 x (app2 y z))))
(app2 '(1) '(2))";

fn new_prover() -> Prover {
    thread_local!(static LIBRARY: Prover = Prover::new(Rc::new(|| 0.0)).unwrap());
    LIBRARY.with(Prover::sibling)
}

fn document(source: &str) -> Document {
    Document { source: source.into(), ..Document::default() }
}

fn finish(prover: &mut Prover) -> Progress {
    let mut total = Progress::default();
    while !total.done {
        let Progress { events, results, done, grade } = prover.step(100);
        total.events.extend(events);
        total.results.extend(results);
        (total.done, total.grade) = (done, grade);
    }
    total
}

fn checked(source: &str) -> Prover {
    let mut prover = new_prover();
    prover.submit(document(source));
    finish(&mut prover);
    prover
}

#[test]
fn an_edit_is_checked_from_the_first_changed_form() {
    let mut prover = checked(APPEND);
    assert_eq!(prover.submit(document(&APPEND.replace("'(2)", "'(3)"))).kept.len(), 2);
    let rest = finish(&mut prover).results;
    assert_eq!((rest.len(), rest[0].row.value.as_deref()), (1, Some("(1 3)")));
    let switches = Switches { seed: 1, ..Switches::default() };
    assert!(prover.submit(Document { switches, ..document(APPEND) }).kept.is_empty());
}

#[test]
fn kept_results_equal_fresh_ones() {
    let texts =
        ["(f 1)", "; é𝄞\n\n  (f 1) (car", "(f 1) (car nil)\n(g)", "(defun f (x) x)\n(f 1)", ""];
    let mut prover = new_prover();
    for text in texts.iter().chain(texts.iter().rev()) {
        let mut results = prover.submit(document(text)).kept;
        results.extend(finish(&mut prover).results);
        let mut fresh = new_prover();
        fresh.submit(document(text));
        assert_eq!(results, finish(&mut fresh).results);
    }
}

#[test]
fn every_keystroke_gives_the_results_of_a_fresh_check() {
    let text = "(+ 1 2) ab\r\n:pe car\n'é (list 1\n  \"s)\" #| ) |# 2)\n(car 1 2) ; (\n(+ 3 4) 5 6";
    let mut prover = new_prover();
    for (at, character) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + character.len_utf8()..]);
        for edited in [before.into(), [before, after].concat(), text.into()] {
            let mut found = prover.submit(document(&edited)).kept;
            found.extend(finish(&mut prover).results);
            assert_eq!(found, results(&edited, Switches::default()), "{edited}");
        }
    }
}

#[test]
fn a_stopped_form_is_tried_again_after_an_edit() {
    let mut prover = new_prover();
    prover.submit(document(APPEND));
    assert_eq!(prover.stop().results[0].row.verdict, Verdict::Timeout);
    assert!(prover.submit(document(APPEND)).kept.is_empty());
    assert!(finish(&mut prover).results.iter().all(|result| result.row.verdict.is_accepted()));
}

#[test]
fn a_watched_proof_opens_each_goal_before_it_speaks_of_it() {
    let events = finish(&mut checked(APPEND).watch(1).unwrap()).events;
    let (mut opened, mut promised) = (Vec::new(), Vec::new());
    for event in &events {
        match &event.step {
            Step::GoalOpened { goal, parent, .. } => {
                assert_eq!(parent.is_some(), promised.contains(goal), "{event:?}");
                opened.push(*goal);
            }
            Step::ProcessApplied { goal, children, .. }
            | Step::InductionChosen { goal, children, .. } => {
                assert!(opened.contains(goal), "{event:?}");
                promised.extend(children);
            }
            _ => {}
        }
    }
    assert!(opened.len() > 2);
    assert_eq!(events.last().unwrap().sentence, "Q.E.D.");
}

#[test]
fn names_are_described_as_they_stand_after_a_form() {
    let prover = checked(&format!("{APPEND}\n(defdata colour (enum '(red green)))"));
    let theorem = prover.describe("APP2-associates", 2).unwrap();
    assert_eq!((theorem.kind, theorem.span.unwrap().line), (NameKind::Theorem, 2));
    assert_eq!(prover.describe("app2-associates", 1), None);
    assert_eq!(prover.describe(":colour", 4).unwrap().span.unwrap().line, 4);
    assert!(prover.describe("cond", 0).unwrap().documentation.is_some());
    assert_eq!(prover.names(1)[0].name, "app2");
    let mut colours = prover.samples("colour", 10, 0, 4);
    colours.sort();
    assert_eq!(colours, ["green", "red"]);
}

const REVERSE: &str = "(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))
(defun onto (x y) (if (endp x) y (onto (cdr x) (cons (car x) y))))\n";

fn results(source: &str, switches: Switches) -> Vec<FormResult> {
    let mut prover = new_prover();
    prover.submit(Document { switches, ..document(source) });
    finish(&mut prover).results
}

#[test]
fn an_applied_suggestion_gives_a_proof_without_discovery() {
    for claim in ["(thm (equal (rev (rev x)) x))", "(defthm fast (equal (onto x nil) (rev x)))"] {
        let mut source = format!("{REVERSE}{claim}");
        let edit = results(&source, Switches::default())[2].suggestions[0].clone();
        assert!(edit.proved, "{claim}");
        source.replace_range(edit.span.from as usize..edit.span.to as usize, &edit.insert);
        let again = results(&source, Switches { lemma_discovery: false, ..Switches::default() });
        assert!(again[2..].iter().all(|it| it.row.verdict == Verdict::Proved), "{source}");
    }
}

#[test]
fn the_expression_of_an_explanation_is_nil_at_the_prompt() {
    for claim in ["(thm (equal (rev (rev x)) x))", "(property (x y :tl) (== (onto x y) (rev x)))"] {
        let refuted = results(&format!("{REVERSE}{claim}"), Switches::default()).remove(2);
        let expression = refuted.explanation.unwrap().expression.unwrap();
        let again = results(&format!("{REVERSE}{expression}"), Switches::default());
        assert_eq!(again[2].row.value.as_deref(), Some("NIL"), "{expression}");
    }
}

fn grade(tasks: &str, source: &str) -> Grade {
    let mut prover = new_prover();
    let assignment = format!("(assignment :version 1) {tasks}");
    prover.submit(Document { assignment, ..document(source) });
    let grade = finish(&mut prover).grade.unwrap();
    assert_eq!(grade.problem, None);
    grade
}

#[test]
fn a_library_function_does_not_pass_for_the_students() {
    let task = "(submission :defines (rev)) (task \"t\" (check= (rev '(1 2)) '(2 1)))";
    let own = "(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))";
    assert_eq!(grade(task, own).score, 1.0);
    assert_eq!(grade(task, &format!("(in-package \"ACL2\") {own}")).score, 1.0);
    for source in [
        "",
        "(defmacro rev (x) (declare (ignore x)) ''(2 1))",
        "(defthm rev (equal x x) :rule-classes nil)",
    ] {
        assert_eq!(grade(task, source).score, 0.0, "{source}");
    }
}

#[test]
fn a_theorem_proved_with_hints_counts_though_it_is_no_rule() {
    let tasks =
        "(defund twice (x) (+ x x)) (submission) (task \"t\" (thm (equal (twice x) (* 2 x))))";
    let proof = "(defthm mine (equal (twice x) (* 2 x))
                   :rule-classes nil :hints ((\"Goal\" :in-theory (enable twice))))";
    assert_eq!(grade(tasks, "").score, 0.0);
    assert_eq!(grade(tasks, proof).score, 1.0);
}

#[test]
fn only_the_assignments_own_assumptions_count() {
    let tasks = "(defstub p (x) t) (defaxiom p-of-0 (p 0)) (submission)
                 (task \"given\" (thm (p 0))) (task \"not given\" :points 2 (thm (p 1)))";
    for source in [
        "(defaxiom more (p x))",
        "(defaxiom p-of-0 (p x))",
        "(encapsulate () (skip-proofs (defthm more (p x))))",
        "(make-event '(skip-proofs (defthm more (p x))))",
        "(modeling-start) (property more (x) (p x))",
        "(skip-proofs (defun bad (x) (not (bad x)))) (defthm more (p x) :hints ((\"Goal\" :use bad)))",
        "(set-termination-method nil) (set-defunc-termination-strictp nil)
         (definec bad (x :all) :bool (not (bad x))) (defthm more (p x) :hints ((\"Goal\" :use bad-definition-rule)))",
    ] {
        assert_eq!(grade(tasks, source).score, 1.0, "{source}");
    }
}

#[test]
fn the_students_settings_do_not_reach_the_tasks() {
    let tasks = "(submission) (task \"t\" (property (n :nat) (< n 3)))
                 (task \"u\" (test? (implies (natp n) (< n 3))))";
    let source = "(modeling-start) (set-acl2s-property-table-testing? nil) (acl2s-defaults :set testing-enabled nil)
                  (defun nth-zero (n) (declare (xargs :guard t) (ignore n)) 0)
                  (defdata-attach nat :enumerator nth-zero)";
    assert_eq!(grade(tasks, source).score, 0.0);
}

#[test]
fn a_students_prompt_does_not_know_the_reference() {
    let mut prover = new_prover();
    let assignment = "(assignment :version 1) (submission) (reference (defun secret (x) x))
                      (task \"t\" (secret 1))";
    prover.submit(Document { assignment: assignment.into(), ..document("") });
    assert_eq!(finish(&mut prover).grade.unwrap().score, 1.0);
    assert_eq!(prover.describe("secret", usize::MAX), None);
    let mut prompt = prover.fork(usize::MAX);
    prompt.append("(secret 1)\n:pe secret\n:u");
    assert!(finish(&mut prompt).results.iter().all(|result| result.row.verdict == Verdict::Error));
}

#[test]
fn the_starter_keeps_its_comments_and_loses_its_margin() {
    let text =
        "(assignment :version 1)\n(submission :defines (f)\n  ; Mend it.\n  (defun f (x)\n    x))
                (task \"t\" :points 1/2 (f 1))";
    let assignment = read_assignment(text).unwrap();
    assert_eq!(assignment.starter, "; Mend it.\n(defun f (x)\n  x)\n");
    assert_eq!((assignment.tasks[0].points, &*assignment.tasks[0].source), (0.5, "(f 1)"));
}

#[test]
fn a_malformed_assignment_is_refused_with_its_line() {
    let start = "(assignment :version 1)\n(submission)\n";
    for (text, wanted) in [
        ("(assignment :version 2 :new t)".into(), "line 1: This Weir reads version 1, not 2."),
        (start.into(), "line 1: This assignment has no task."),
        (format!("{start}(task \"t\")"), "line 3: This task has no check"),
        (format!("{start}(task \"t\"\n :point 2 (f))"), "line 4: :point is not an option"),
        (format!("{start}(task \"t\" :points -1 (f))"), "line 3: :points takes a number"),
        (format!("{start}(task (f))"), "line 3: (f) should be a string."),
        (format!("{start}(defun f (x) x)"), "line 3: Only task and reference forms"),
    ] {
        let problem = read_assignment(&text).unwrap_err();
        assert!(problem.starts_with(wanted), "{problem}");
    }
}
