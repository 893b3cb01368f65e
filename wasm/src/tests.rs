//! What crosses the boundary, as JavaScript sees it.

use super::Prover;
use js_sys::{Array, JSON, Reflect};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

const REVERSE: &str = "(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
    (thm (equal (app (app x y) z) (app x (app y z))))
    (thm (equal (app x nil) x))";

fn get(object: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(object.clone(), |at, key| Reflect::get(&at, &key.into()).unwrap())
}

fn texts(items: &[JsValue], path: &str) -> Vec<String> {
    items.iter().map(|item| get(item, path).as_string().unwrap()).collect()
}

/// Steps to the end, gathering one field of each `Progress`.
fn gather(prover: &mut Prover, field: &str) -> Vec<JsValue> {
    let mut all = Vec::new();
    loop {
        let progress = prover.step(1);
        all.extend(Array::from(&get(&progress, field)));
        if get(&progress, "done").is_truthy() {
            return all;
        }
    }
}

fn holding(source: &str) -> Prover {
    let mut prover = Prover::new().unwrap();
    prover.append(source);
    prover
}

#[wasm_bindgen_test]
fn forms_get_rows() {
    let results = gather(&mut holding(REVERSE), "results");
    assert_eq!(texts(&results, "row.verdict"), ["admitted", "proved", "falsified"]);
    assert!(texts(&results[2..], "row.counterexample")[0].starts_with("((X "));
}

#[wasm_bindgen_test]
fn a_watched_proof_is_a_stream_of_tagged_events() {
    let mut prover = holding(REVERSE);
    gather(&mut prover, "results");
    let kinds = texts(&gather(&mut prover.watch(1).unwrap(), "events"), "step.kind");
    assert_eq!(kinds.first().unwrap(), "proof-started");
    assert!(kinds.contains(&"induction-chosen".into()));
    assert_eq!(kinds.last().unwrap(), "proof-finished");
}

#[wasm_bindgen_test]
fn a_stopped_form_leaves_the_prover_usable() {
    let mut prover = holding("(defun spin (n) (declare (xargs :mode :program)) (spin (+ n 1)))");
    gather(&mut prover, "results");
    prover.append("(spin 0) (+ 1 2)");
    assert!(get(&prover.step(3), "done").is_falsy());
    assert_eq!(get(&prover.stop(), "results.0.row.verdict"), "timeout");
    assert_eq!(texts(&gather(&mut prover, "results"), "row.value"), ["3"]);
}

#[wasm_bindgen_test]
fn undo_frees_a_name() {
    let mut prover = holding("(defun f (x) x)");
    gather(&mut prover, "results");
    assert_eq!(get(&prover.describe("f", 1), "signature"), "(f x)");
    prover.undo();
    assert!(prover.describe("f", 1).is_undefined());
    prover.append("(defun f (x) (cons x x))");
    gather(&mut prover, "results");
    assert_eq!(
        texts(&gather(&mut prover.evaluate("(f 1)", 1), "results"), "row.value"),
        ["(1 . 1)"]
    );
}

#[wasm_bindgen_test]
fn a_book_comes_from_the_given_files() {
    let mut prover = Prover::new().unwrap();
    prover.set_files(JSON::parse(r#"{"b.lisp": "(defconst *c* 7)"}"#).unwrap()).unwrap();
    prover.submit(JSON::parse(r#"{"source": "(include-book \"b\") *c*"}"#).unwrap()).unwrap();
    assert_eq!(texts(&gather(&mut prover, "results")[1..], "row.value"), ["7"]);
}

#[wasm_bindgen_test]
fn a_malformed_document_is_refused() {
    let mut prover = Prover::new().unwrap();
    assert!(prover.submit(JSON::parse(r#"{"source": 3}"#).unwrap()).is_err());
    assert!(prover.submit(JSON::parse(r#"{"switches": {"seed": -1}}"#).unwrap()).is_err());
}

#[wasm_bindgen_test]
fn a_thousand_edits_leave_memory_as_it_was() {
    let mut prover = Prover::new().unwrap();
    let mut pages_after = |edits: std::ops::Range<u32>| {
        for n in edits {
            let source = format!("(defun f{n} (x) (cons 'k{n} x)) (thm (consp (f{n} x)))");
            prover.submit(JSON::parse(&format!(r#"{{"source": "{source}"}}"#)).unwrap()).unwrap();
            assert_eq!(
                texts(&gather(&mut prover, "results"), "row.verdict"),
                ["admitted", "proved"]
            );
        }
        core::arch::wasm32::memory_size(0)
    };
    assert_eq!(pages_after(0..50), pages_after(50..1050));
}
