//! Start-up takes the library on trust. Here Weir proves it.

use weir_core::command::Session;
use weir_core::syntax::show;

#[test]
fn the_library_follows_from_its_axioms() {
    let failures = Session::prove_library().expect("the library loads");
    let lines = failures.iter().map(|(form, failure)| {
        format!("{} {}: {}\n", show(form.car()), show(form.nth(1)), failure.error.message)
    });
    assert!(failures.is_empty(), "{} forms failed:\n{}", failures.len(), lines.collect::<String>());
}

#[test]
fn only_the_file_of_axioms_assumes_anything() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("library");
    for file in include_str!("../../library/order.txt").split_whitespace() {
        let text = std::fs::read_to_string(folder.join(file)).expect(file).to_lowercase();
        assert!(!text.contains("skip-proofs"), "{file} skips a proof");
        assert_eq!(text.contains("(defaxiom"), file == "axioms.lisp", "{file}");
    }
}
