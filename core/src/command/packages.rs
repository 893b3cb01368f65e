//! `in-package` and `defpkg`, and the packages that ACL2 declares in a file beside a book.

use super::books::{read, resolve, text_of};
use super::context::{Context, Done};
use super::evaluation;
use super::options::{exactly, head, leading};
use crate::syntax::{Error, Reader, decode};
use crate::value::Value;
use alloc::{format, string::String, vec::Vec};

/// The most files that are searched for one package.
const FILE_LIMIT: usize = 16;
/// A macro can make a form whose shared parts spell out an astronomical tree.
const PART_LIMIT: usize = 1 << 22;

pub async fn in_package(cx: &mut Context, form: &Value) -> Done<()> {
    let [name] = exactly(form, "(in-package \"ACL2S\")")?;
    let name = text_of(name, "a package's name")?;
    if !cx.world.packages.is_known(&name) && !name.starts_with("ACL2S ") {
        let mut scratch = cx.fork();
        declare_portcullis(&mut scratch).await;
        if scratch.world.packages.is_known(&name) {
            cx.world.packages = scratch.world.packages;
        }
    }
    if let Some(note) = cx.world.packages.enter(&name) {
        cx.note(note);
    }
    Ok(())
}

pub async fn defpkg(cx: &mut Context, form: &Value) -> Done<()> {
    let ([name, imports], _) = leading(form, "(defpkg \"NAME\" imports)")?;
    let name = text_of(name, "a package's name")?;
    let imports = evaluation::value_of(cx, imports).await?;
    // Imports would change what `intern` returns, of which something may have been proved.
    let is_used = |source| mentions_package(source, &name);
    if !cx.world.packages.is_known(&name) && cx.records.sources.values().any(is_used) {
        let error = Error::new(format!("An earlier event uses the package \"{name}\"."));
        return Err(error.help("Move this defpkg above it.").into());
    }
    Ok(cx.world.packages.define(&name, &imports)?)
}

fn mentions_package(form: &Value, package: &str) -> bool {
    let mut pending = alloc::vec![form];
    let parts = core::iter::from_fn(|| {
        let part = pending.pop()?;
        pending.extend(part.as_cons().into_iter().flat_map(<[_; 2]>::from));
        Some(part)
    });
    parts.take(PART_LIMIT).any(|part| match part {
        Value::Symbol(symbol) => symbol.package() == package,
        _ => part.as_string() == Some(package.as_bytes()),
    })
}

/// The commands that ACL2 runs before it certifies `book`, with the path of their file.
fn portcullis(cx: &Context, book: &str) -> Option<(String, Reader)> {
    let own = format!("{}.acl2", book.trim_end_matches(".lisp"));
    open(cx, own).or_else(|| open(cx, resolve(book, "cert.acl2")))
}

fn open(cx: &Context, path: String) -> Option<(String, Reader)> {
    let text = decode(&read(cx, &path)?).ok()?;
    Some((path, Reader::new(&text)))
}

/// Runs the `defpkg`s among those commands, and the `defconst`s that they may need.
async fn declare_portcullis(cx: &mut Context) {
    let mut open_files = Vec::from_iter(portcullis(cx, &cx.host.path));
    let mut seen: Vec<String> = open_files.iter().map(|file| file.0.clone()).collect();
    cx.world.packages.enter("ACL2");
    while let Some((path, reader)) = open_files.last_mut() {
        let Some(form) = reader.next_form(&cx.world.packages) else {
            open_files.pop();
            continue;
        };
        let form = form.value.unwrap_or_default();
        let target = resolve(path, &text_of(form.nth(1), "a file's name").unwrap_or_default());
        let next = match head(&form) {
            "LD" => open(cx, target),
            "INCLUDE-BOOK" => portcullis(cx, &target),
            "DEFPKG" | "DEFCONST" => {
                let mut trial = cx.fork();
                if trial.run(&form).await.is_ok() {
                    *cx = trial;
                }
                None
            }
            _ => None,
        };
        if let Some(next) = next.filter(|next| seen.len() < FILE_LIMIT && !seen.contains(&next.0)) {
            seen.push(next.0.clone());
            open_files.push(next);
        }
    }
}
