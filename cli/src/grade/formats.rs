//! Grades as text, as Gradescope's `results.json`, and as CSV.

use serde_json::json;
use std::collections::BTreeSet;
use weir_core::report::text::indented;
use weir_core::report::wire::{Assignment, Grade, TaskGrade, Visibility};

/// Thirds of a point add up to a whole one.
fn points(number: f64) -> f64 {
    (number * 1e4).round() / 1e4 + 0.0
}

pub fn heading(name: &str, grade: &Grade) -> String {
    format!("{name}: {}/{}\n", points(grade.score), points(grade.max_score))
}

/// A student's copy leaves out the feedback of hidden tasks.
pub fn text(name: &str, grade: &Grade, is_for_grader: bool) -> String {
    let mut text = heading(name, grade);
    for task in &grade.tasks {
        let (score, most) = (points(task.score), points(task.max_score));
        text += &format!("  {score}/{most} {}\n", task.title);
        if is_for_grader || task.visibility != Visibility::Hidden {
            text += &indented(&task.feedback);
        }
    }
    if !grade.feedback.is_empty() {
        text += &format!("\n{}", grade.feedback);
    }
    text
}

pub fn gradescope(grade: &Grade) -> String {
    let test = |task: &TaskGrade| {
        json!({
            "name": task.title,
            "score": points(task.score),
            "max_score": points(task.max_score),
            "status": if task.passed { "passed" } else { "failed" },
            "output": task.feedback,
            "output_format": "text",
            "visibility": task.visibility,
        })
    };
    let results = json!({
        "score": points(grade.score),
        "output": grade.feedback,
        "output_format": "text",
        "tests": grade.tasks.iter().map(test).collect::<Vec<_>>(),
    });
    format!("{results:#}\n")
}

pub fn csv(assignment: &Assignment, class: &[(&str, &Grade)]) -> String {
    let titles = assignment.tasks.iter().map(|task| task.title.as_str());
    let header = ["submission", "score", "out of"].into_iter().chain(titles).chain(["remarks"]);
    let mut text = header.map(cell).collect::<Vec<_>>().join(",") + "\r\n";
    for (name, grade) in class {
        let scores = grade.tasks.iter().map(|task| task.score);
        let numbers = [grade.score, grade.max_score].into_iter().chain(scores);
        let numbers: Vec<_> = numbers.map(|number| points(number).to_string()).collect();
        let remark = grade.feedback.lines().next().unwrap_or_default();
        text += &format!("{},{},{}\r\n", cell(name), numbers.join(","), cell(remark));
    }
    text
}

/// A spreadsheet runs a cell that starts like a formula, even in quotes, and one that splits lines
/// at semicolons or tabs starts a cell after each of those. An apostrophe makes it text.
fn cell(text: &str) -> String {
    let (mut quoted, mut may_start) = (String::from('"'), true);
    for character in text.chars().map(|c| if c.is_control() { ' ' } else { c }) {
        if may_start && "=+-@＝＋－＠".contains(character) {
            quoted.push('\'');
        }
        quoted.extend(std::iter::repeat_n(character, if character == '"' { 2 } else { 1 }));
        let is_skipped = character.is_whitespace() || character == '"';
        may_start = character == ';' || may_start && is_skipped;
    }
    quoted + "\""
}

/// A different name for each submission: the parts of its path that the others do not share.
pub fn file_names(paths: &[String]) -> Vec<String> {
    let is_name = |part: &&str| !matches!(*part, "" | "." | "..");
    let parts: Vec<Vec<_>> =
        paths.iter().map(|path| path.split(['/', '\\', ':']).filter(is_name).collect()).collect();
    let is_shared = |at| parts.iter().all(|each| at + 1 < each.len() && each[at] == parts[0][at]);
    let shared = (0..).take_while(|&at| is_shared(at)).count();
    let mut taken = BTreeSet::new();
    let name = |parts: &Vec<&str>| {
        let mut name = parts[shared..].join("-").trim_end_matches(".lisp").to_owned();
        while name.is_empty() || !taken.insert(name.to_lowercase()) {
            name.push('_');
        }
        name
    };
    parts.iter().map(name).collect()
}
