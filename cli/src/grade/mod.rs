//! `weir grade`. Each submission gets a process of its own, so none can hold up or crash another.

mod formats;
mod submission;

use crate::Status;
use crate::arguments::Options;
use crate::check::{advance, announce_seed};
use crate::console::Console;
use crate::system::{System, read_source};
use std::rc::Rc;
use submission::{Beside, Submission};
use weir_core::prover::{Prover, read_assignment};
use weir_core::report::text::printable;
use weir_core::report::wire::{Assignment, Document, Grade, TaskGrade};
use weir_core::syntax::decode;

const DEFAULT_SECONDS: u16 = 60;

pub async fn run<S: System>(console: &Console<S>, options: &Options) -> Result<Status, String> {
    let system = &*console.system;
    let (path, submissions) = (&options.files[0], &options.files[1..]);
    let (_, assignment) = load(system, path)?;
    for submission in submissions {
        // A name that is not there is the grader's slip, and must not become a student's zero.
        let (parent, name) = submission::split(submission);
        if !system.list(parent).is_ok_and(|names| names.iter().any(|each| each == name)) {
            system
                .real_path(submission)
                .map_err(|why| format!("cannot read {submission}: {why}"))?;
        }
    }
    announce_seed(console, options);
    let grades = grade_all(console, options, &assignment).await?;
    let write = |path: &str, text: String| {
        system.write(path, &text).map_err(|fault| format!("cannot write {path}: {fault}"))
    };
    let class: Vec<_> = submissions.iter().map(String::as_str).zip(&grades).collect();
    if let [(name, grade)] = class[..] {
        console.print(&printable(&formats::text(name, grade, true)));
    }
    if let Some(path) = &options.gradescope {
        write(path, formats::gradescope(&grades[0]))?;
    }
    if let Some(path) = &options.csv {
        write(path, formats::csv(&assignment, &class))?;
    }
    if let Some(folder) = &options.feedback {
        for (file, (name, grade)) in formats::file_names(submissions).iter().zip(&class) {
            write(&format!("{folder}/{file}.txt"), formats::text(name, grade, false))?;
        }
    }
    Ok(Status::Accepted)
}

fn load(system: &impl System, path: &str) -> Result<(String, Assignment), String> {
    let bytes = read_source(system, path).map_err(|why| format!("cannot read {path}: {why}"))?;
    let text = decode(&bytes).map_err(|error| format!("{path}: {error}"))?;
    let assignment = read_assignment(&text).map_err(|problem| format!("{path}, {problem}"))?;
    Ok((text, assignment))
}

fn seconds(options: &Options) -> u32 {
    options.seconds.map_or(DEFAULT_SECONDS, u16::from).into()
}

/// Prints each score once those before it are known, so that the order is that of the arguments.
async fn grade_all<S: System>(
    console: &Console<S>,
    options: &Options,
    assignment: &Assignment,
) -> Result<Vec<Grade>, String> {
    let (system, path, submissions) = (&*console.system, &options.files[0], &options.files[1..]);
    let jobs = options.jobs.map_or_else(|| system.cores(), usize::from);
    // A copy keeps its own time. This limit is for one that no longer can.
    let patience = seconds(options).saturating_mul(assignment.tasks.len() as u32 + 2) + 30;
    let flags =
        [format!("--seed={}", options.switches.seed), format!("--time-limit={}", seconds(options))];
    let mut grades: Vec<Option<Grade>> = vec![None; submissions.len()];
    let (mut started, mut printed, mut problem) = (0, 0, None);
    for finished in 0..submissions.len() {
        while problem.is_none() && started < submissions.len() && started - finished < jobs {
            let words = ["grade-one", &flags[0], &flags[1], "--", path, &submissions[started]];
            system.start_copy(started as u32, words.map(String::from).into(), patience);
            started += 1;
        }
        if finished == started {
            break;
        }
        let (number, output) = system.finished_copy().await;
        let grade = output.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_else(|| {
            console.complain(&format!("{} could not be graded", submissions[number as usize]));
            zero(assignment, "The prover ran out of time or memory on this submission.")
        });
        problem = problem.or(grade.problem.clone());
        grades[number as usize] = Some(grade);
        while let Some(Some(grade)) = grades.get(printed).filter(|_| problem.is_none()) {
            if submissions.len() > 1 {
                console.print(&printable(&formats::heading(&submissions[printed], grade)));
            }
            printed += 1;
        }
        console.progress(|| format!("Graded {} of {}", finished + 1, submissions.len()));
    }
    console.erase_progress();
    match problem {
        Some(problem) => Err(format!("{path}, {problem}")),
        None => Ok(grades.into_iter().flatten().collect()),
    }
}

fn zero(assignment: &Assignment, why: &str) -> Grade {
    let tasks = assignment.tasks.iter().map(|task| TaskGrade {
        title: task.title.clone(),
        passed: false,
        score: 0.0,
        max_score: task.points,
        visibility: task.visibility,
        feedback: String::new(),
    });
    let max_score = assignment.tasks.iter().map(|task| task.points).sum();
    Grade { max_score, tasks: tasks.collect(), feedback: format!("{why}\n"), ..Grade::default() }
}

/// Grades one submission, and prints the grade as JSON for the process that asked.
pub fn run_copy<S: System>(
    console: &Console<S>,
    mut prover: Prover,
    options: &Options,
) -> Result<Status, String> {
    let (system, path) = (&console.system, &options.files[0]);
    let (text, assignment) = load(&**system, path)?;
    let grade = match Submission::open(system, &options.files[1], path, &assignment) {
        Err(why) => zero(&assignment, &why),
        Ok(Submission { name, source, files }) => {
            prover.set_files(Rc::new(files));
            prover.set_assignment_files(Rc::new(Beside(system.clone(), path.clone())));
            let switches = options.switches;
            let document =
                Document { name, source, assignment: text, switches, prelude: String::new() };
            prover.submit(document);
            run_to_grade(&mut prover, || system.now() / 1000.0 / f64::from(seconds(options)))
        }
    };
    console.print(&serde_json::to_string(&grade).expect("a grade is plain data"));
    Ok(Status::Accepted)
}

/// `clock` counts in time limits. The student's forms share one, and the checks' budgets of steps
/// bound the rest.
fn run_to_grade(prover: &mut Prover, clock: impl Fn() -> f64) -> Grade {
    let mut began = None;
    loop {
        let is_late = prover.is_in_source() && clock() - *began.get_or_insert_with(&clock) > 1.0;
        let progress = if is_late { prover.stop() } else { advance(prover) };
        if let Some(grade) = progress.grade {
            return grade;
        }
    }
}
