//! The files that `include-book` and `ld` read.

use super::context::{Context, Done, Proving};
use super::options::{Options, fault, keyword, leading};
use super::scope::Scope;
use super::{Failure, Success};
use crate::pause::pause;
use crate::syntax::{Error, Packages, Reader, Result, decode};
use crate::translate;
use crate::value::Value;
use alloc::{format, string::String, vec::Vec};
use core::mem;

/// The system books whose work Weir's own library does, by the start of their path.
const COVERED: [&str; 22] = [
    "arithmetic",
    "ordinals/",
    "ihs/",
    "meta/",
    "std/lists/",
    "std/alists/",
    "std/osets/",
    "std/basic/",
    "std/typed-lists/",
    "std/testing/",
    "std/util/bstar",
    "data-structures/list-",
    "misc/total-order",
    "misc/records",
    "misc/eval",
    "misc/assert",
    "make-event/eval",
    "tools/bstar",
    "xdoc/",
    "acl2s/",
    "cowles/",
    "defexec/other-apps/records/",
];

/// Those among them that define functions which the library lacks.
const WITH_FUNCTIONS: [&str; 5] = [
    "arithmetic/mod-gcd",
    "data-structures/list-",
    "ihs/basic-definitions",
    "ihs/logops-",
    "misc/records",
];

pub fn text_of(value: &Value, what: &str) -> Result<String> {
    let bytes = value
        .as_string()
        .ok_or_else(|| fault(value, &format!("is not a string, as {what} must be.")))?;
    Ok(bytes.iter().map(|&byte| char::from(byte)).collect())
}

/// `path`, which is relative to the folder of `beside`, without its `.` and `..` parts.
pub fn resolve(beside: &str, path: &str) -> String {
    let folder = beside.rfind(['/', '\\']).filter(|_| !path.starts_with('/'));
    let whole = format!("{}{path}", folder.map_or("", |end| &beside[..=end]));
    let mut parts: Vec<&str> = Vec::new();
    for part in whole.split(['/', '\\']).filter(|part| *part != ".") {
        match parts.last() {
            Some(&last) if part == ".." && !matches!(last, ".." | "") => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

pub fn read(cx: &Context, path: &str) -> Option<Vec<u8>> {
    cx.host.files.as_ref()?.read(path)
}

fn not_found(name: &Value, path: &str) -> Error {
    Error::new(format!("There is no file {path}."))
        .help("The name is relative to this file's folder.")
        .at(name)
}

pub async fn include(cx: &mut Context, form: &Value) -> Done<()> {
    let ([name], rest) = leading(form, "(include-book \"name\")")?;
    let known: Vec<&str> = rest.iter().filter_map(keyword).collect();
    let folder = Options::only(rest, &known)?.get("DIR");
    let book = text_of(name, "a book's name")?;
    let file = format!("{}.lisp", book.trim_end_matches(".lisp"));
    let path = match folder.map(|folder| (folder, keyword(folder))) {
        None | Some((_, Some("SYSTEM"))) if is_covered(cx, &book, folder.is_some()) => {
            return stand_in(cx, &book).await;
        }
        None => resolve(&cx.host.path, &file),
        Some((_, Some("TEACHPACKS"))) => return teachpack(cx, name, &book).await,
        Some((_, Some("SYSTEM"))) => system_book(cx, &file).ok_or_else(|| {
            fault(name, "is a system book that Weir does not have.")
                .help("Copy the book beside this file, and include it without :dir.")
        })?,
        Some((folder, _)) => {
            return Err(fault(folder, "is not a folder of books that Weir knows.").into());
        }
    };
    let bytes = read(cx, &path).ok_or_else(|| not_found(name, &path))?;
    include_file(cx, path, &bytes).await
}

/// The library has the lemmas of these books, but not every function. So a book of functions is
/// read if it is at hand. ACL2 has certified it: its theorems are assumed, and results say so.
async fn stand_in(cx: &mut Context, book: &str) -> Done<()> {
    cx.records.has_system_book = true;
    let within = book.trim_start_matches("../").trim_end_matches(".lisp");
    if WITH_FUNCTIONS.iter().any(|start| within.starts_with(start))
        && let Some(path) = system_book(cx, &format!("{within}.lisp"))
        && let Some(bytes) = read(cx, &path)
    {
        let mut trial = cx.fork();
        let proving = trial.skip_if(true);
        if include_file(&mut trial, path, &bytes).await.is_ok() {
            *cx = Context { proving, assumptions: cx.assumptions.clone(), ..trial };
            cx.note(format!("The theorems of the book {book} are assumed, not proved."));
            return Ok(());
        }
    }
    cx.note(format!("Weir's own library stands in for the book {book}."));
    Ok(())
}

async fn include_file(cx: &mut Context, path: String, bytes: &[u8]) -> Done<()> {
    if cx.records.books.iter().any(|included| *included == path) {
        return Ok(());
    }
    let scope = Scope::open(cx);
    run_file(cx, &path, bytes).await?;
    if cx.has_locals {
        let proving = scope.rewind(cx);
        run_file(cx, &path, bytes).await?;
        cx.proving = proving;
    }
    scope.close(cx);
    cx.records.books.push_front_mut(path);
    Ok(())
}

/// Older books reach the system's by climbing out of their folder, and not with `:dir :system`.
fn is_covered(cx: &Context, book: &str, is_system: bool) -> bool {
    let within = book.trim_start_matches("../");
    let above = &book[..book.len() - within.len()];
    let exists =
        |file: &str| read(cx, &resolve(&cx.host.path, &format!("{above}{file}.lisp"))).is_some();
    let is_in_system_folder = || exists("arithmetic/top-with-meta") || !exists(within);
    COVERED.iter().any(|start| within.starts_with(start))
        && (is_system || !above.is_empty() && is_in_system_folder())
}

/// A file that lies in a tree of ACL2's books can reach the others from a folder above it.
fn system_book(cx: &Context, file: &str) -> Option<String> {
    let paths =
        (0..8).map(|levels| resolve(&cx.host.path, &format!("{}{file}", "../".repeat(levels))));
    paths.into_iter().find(|path| read(cx, path).is_some())
}

async fn teachpack(cx: &mut Context, name: &Value, book: &str) -> Done<()> {
    let sources = translate::teachpack(book).ok_or_else(|| {
        let known = translate::teachpack_names().collect::<Vec<_>>().join(", ");
        fault(name, "is a teachpack that Weir does not have.").help(format!("It has {known}."))
    })?;
    let (proving, journal) =
        (mem::replace(&mut cx.proving, Proving::Trust), cx.records.journal.take());
    let defaults = mem::take(&mut cx.records.defaults);
    cx.world.names.in_library = true;
    for (file, text) in sources {
        let (key, mut reader) = (format!(":teachpacks/{file}"), Reader::library(text));
        if cx.records.books.iter().all(|included| *included != key) {
            while let Some(form) = reader.next_form(&Packages::default()) {
                cx.run(&form.value?).await?;
            }
            cx.records.books.push_front_mut(key);
        }
    }
    (cx.world.names.in_library, cx.proving, cx.name) = (false, proving, None);
    (cx.records.journal, cx.records.defaults) = (journal, defaults);
    Ok(())
}

pub async fn load(cx: &mut Context, form: &Value) -> Done<Success> {
    let ([name], _) = leading(form, "(ld \"file.lisp\")")?;
    let path = resolve(&cx.host.path, &text_of(name, "a file's name")?);
    let bytes = read(cx, &path).ok_or_else(|| not_found(name, &path))?;
    run_file(cx, &path, &bytes).await?;
    Ok(Success::Admitted)
}

/// Runs each form, and keeps none of their notes and output.
async fn run_file(cx: &mut Context, path: &str, bytes: &[u8]) -> Done<()> {
    if cx.open_books.iter().any(|open| open == path) {
        return Err(Error::new(format!("The file {path} includes itself.")).into());
    }
    let mut reader = Reader::new(&decode(bytes)?);
    let package = String::from(cx.world.packages.current());
    let outer = (mem::replace(&mut cx.host.path, path.into()), mem::take(&mut cx.host.observer));
    let (notes, output) = (cx.notes.len(), cx.output.len());
    let mode = cx.world.names.mode;
    cx.world.enter_mode(reader.mode().unwrap_or(mode));
    cx.open_books.push(path.into());
    while let Some(form) = reader.next_form(&cx.world.packages) {
        pause().await;
        let result = match &form.value {
            Ok(value) => cx.run(value).await,
            Err(error) => Err(error.clone().into()),
        };
        cx.name = None;
        result.map_err(|failure| {
            let message = format!("In {path}, line {}: {}", form.line, failure.error.message);
            let error = Error { help: failure.error.help, ..Error::new(message) };
            Failure { error, ..failure }
        })?;
    }
    cx.open_books.pop();
    cx.notes.truncate(notes);
    cx.output.truncate(output);
    (cx.host.path, cx.host.observer) = outer;
    cx.world.names.mode = mode;
    cx.world.packages.enter(&package);
    Ok(())
}
