//! Checks every file under `tests/lisp` against the expectations in its comments, with audit on.
//! `tests/lisp/README.md` describes them. Arguments pick the files whose paths contain them.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Mutex;
use std::{env, fs, thread};
use weir_core::command::Files;
use weir_core::prover::Prover;
use weir_core::report::text::{self, Source, Style};
use weir_core::report::wire::{Document, FormResult, Switches, Verdict};

fn main() -> ExitCode {
    env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/lisp")).unwrap();
    let filters: Vec<_> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let mut files = lisp_files(Path::new(""));
    files.retain(|file| filters.is_empty() || filters.iter().any(|part| file.contains(part)));
    let (queue, failed) = (Mutex::new(files.iter()), Mutex::new(Vec::new()));
    let work = || {
        let library = Prover::new(Rc::new(|| 0.0)).unwrap_or_else(|error| panic!("{error}"));
        while let Some(file) = { queue.lock().unwrap().next() } {
            let faults = check(library.sibling(), file);
            println!("test {file} ... {}", if faults.is_empty() { "ok" } else { "FAILED" });
            failed.lock().unwrap().extend(faults);
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from).min(files.len()) {
            thread::Builder::new().stack_size(256 << 20).spawn_scoped(scope, work).unwrap();
        }
    });
    let faults = failed.into_inner().unwrap();
    faults.iter().for_each(|fault| println!("\n{fault}"));
    println!("\n{} files, {} faults", files.len(), faults.len());
    ExitCode::from(u8::from(!faults.is_empty()))
}

/// A folder named `books` holds files that are only there to be included.
fn lisp_files(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(Path::new(".").join(folder)).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|e| folder.join(e.unwrap().file_name())).collect();
    paths.sort();
    let files = |path: &PathBuf| match path.extension() {
        _ if path.is_dir() && !path.ends_with("books") => lisp_files(path),
        Some(ending) if ending == "lisp" => vec![path.to_str().unwrap().replace('\\', "/")],
        _ => Vec::new(),
    };
    paths.iter().flat_map(files).collect()
}

struct Disk;

impl Files for Disk {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        fs::read(path).ok()
    }
}

fn check(mut prover: Prover, file: &str) -> Vec<String> {
    let text = weir_core::syntax::decode(&fs::read(file).unwrap()).unwrap();
    let (source, lines) = (Source::new(&text), text.lines().collect::<Vec<_>>());
    prover.set_files(Rc::new(Disk));
    prover.submit(Document {
        name: file.into(),
        source: text.clone(),
        switches: switches(&text),
        ..Document::default()
    });
    let (mut faults, mut output, mut used) = (Vec::new(), String::new(), 0);
    loop {
        let progress = prover.step(1000);
        for result in &progress.results {
            let printed = text::in_file(result, &source, Style::PLAIN);
            let above = lines[..result.span.line as usize - 1].iter().rev();
            let comments = above.take_while(|line| line.starts_with(';'));
            let wanted: Vec<_> = comments.filter_map(|line| expectation(line)).collect();
            used += wanted.len();
            // The heading quotes the form, which is not something that Weir says.
            let said = text::at_prompt(result, &source, Style::PLAIN);
            if let Some(missed) = unmet(result, &said, &wanted) {
                faults.push(format!("expected {missed}, but\n{printed}"));
            }
            output += &printed;
        }
        if progress.done {
            break;
        }
    }
    if used < lines.iter().filter_map(|line| expectation(line)).count() {
        faults.push(format!("{file}: an expectation is not directly above a form"));
    }
    faults.extend(compare_snapshot(file, &output));
    faults
}

fn switches(text: &str) -> Switches {
    let mut switches = Switches { audit: true, ..Switches::default() };
    let line = text.lines().find_map(|line| line.strip_prefix(";; switches:"));
    for flag in line.unwrap_or_default().split_whitespace() {
        match flag {
            "--no-testing" => switches.testing = false,
            "--no-checkpoint-testing" => switches.checkpoint_testing = false,
            "--no-backtracking" => switches.backtracking = false,
            "--no-lemma-discovery" => switches.lemma_discovery = false,
            _ => panic!("{flag} is not a switch"),
        }
    }
    switches
}

fn expectation(line: &str) -> Option<(&str, &str)> {
    let (key, wanted) = line.strip_prefix(";; ")?.split_once(": ")?;
    ["expect", "says", "never says", "counterexample"].contains(&key).then(|| (key, wanted.trim()))
}

/// The first expectation that does not hold.
fn unmet(result: &FormResult, printed: &str, wanted: &[(&str, &str)]) -> Option<String> {
    let row = &result.row;
    let holds = |&(key, wanted): &(&str, &str)| match (key, wanted.strip_prefix("value ")) {
        ("expect", Some(value)) => row.value.as_deref() == Some(value),
        ("expect", None) => wanted.split('|').any(|word| word == row.verdict.word()),
        ("says", _) => printed.contains(wanted),
        ("never says", _) => !printed.contains(wanted),
        _ => row.verdict == Verdict::Falsified && row.counterexample.as_deref() == Some(wanted),
    };
    let names_a_verdict = wanted.iter().any(|(key, _)| matches!(*key, "expect" | "counterexample"));
    if !names_a_verdict && !row.verdict.is_accepted() {
        return Some("the form to be accepted".into());
    }
    wanted.iter().find(|each| !holds(each)).map(|(key, wanted)| format!("`{key}: {wanted}`"))
}

fn compare_snapshot(file: &str, output: &str) -> Option<String> {
    let path = Path::new(file).with_extension("out");
    let recorded = fs::read_to_string(&path).ok()?.replace("\r\n", "\n");
    if env::var_os("UPDATE_EXPECT").is_some() {
        fs::write(&path, output).unwrap();
        return None;
    }
    let same = recorded.lines().zip(output.lines()).take_while(|(old, new)| old == new).count();
    let [old, new] = [&*recorded, output].map(|text| text.lines().nth(same).unwrap_or("(the end)"));
    let advice = "If the change is right, run again with UPDATE_EXPECT=1.";
    (recorded != output)
        .then(|| format!("{}:{}: differs\n- {old}\n+ {new}\n{advice}", path.display(), same + 1))
}
