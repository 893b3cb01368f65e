//! Keeps `wasm/wire.ts` in step with the Rust types. `UPDATE_EXPECT=1` rewrites it.

use super::prelude::*;
use super::*;
use ts_rs::{Config, TS};

macro_rules! declarations {
    ($($name:ident)*) => {
        [$((<$name>::docs(), <$name>::decl(&Config::default()))),*]
    };
}

#[test]
fn the_typescript_declarations_are_current() {
    let mut text = String::from("// Generated from core/src/report/wire. Do not edit.\n");
    for (docs, declaration) in declarations!(
        Switches Document
        Verdict Row FormResult Span Checkpoint Binding TestReport Explanation Subterm
        Suggestion SuggestionKind Submission
        Progress Event Step Process Rule LiftedBindings InductionCase CandidateStatus Ending
        Name NameKind Description TypeGraph Inclusion
        Assignment Task Visibility Grade TaskGrade
    ) {
        text += &format!("\n{}export {declaration}\n", docs.unwrap_or_default());
    }
    let text: String = text.lines().flat_map(|line| [line.trim_end(), "\n"]).collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../wasm/wire.ts");
    if std::env::var_os("UPDATE_EXPECT").is_some() {
        std::fs::write(path, &text).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == text, "run again with UPDATE_EXPECT=1");
}
