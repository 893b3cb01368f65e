//! Assignments and their grades.

use super::prelude::*;
use serde::Deserialize;

/// What a student may see of an assignment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Assignment {
    pub title: String,
    /// The name of the file to grade, where a submission is a folder.
    pub file: Option<String>,
    /// The forms that are checked before the student's.
    pub given: String,
    /// The text that the student starts from.
    pub starter: String,
    pub tasks: Vec<Task>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Task {
    pub title: String,
    pub points: f64,
    pub visibility: Visibility,
    /// Its checks, as they were written.
    pub source: String,
}

/// When a student sees a task's result. The names are Gradescope's.
#[derive(Clone, Copy, Debug, Deserialize, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Visibility {
    Visible,
    AfterDueDate,
    AfterPublished,
    Hidden,
}

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Grade {
    pub score: f64,
    pub max_score: f64,
    pub tasks: Vec<TaskGrade>,
    /// What went wrong with the student's own forms, or nothing.
    pub feedback: String,
    /// A fault in the assignment itself. No task is graded then.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub problem: Option<String>,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct TaskGrade {
    pub title: String,
    pub passed: bool,
    /// All of `maxScore`, or 0.
    pub score: f64,
    pub max_score: f64,
    pub visibility: Visibility,
    /// The first check that failed and why, or nothing.
    pub feedback: String,
}
