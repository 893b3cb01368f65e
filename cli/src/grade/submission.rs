//! Finding a student's text, and keeping it from every file but the student's own.

use crate::system::{Fault, System, read_source};
use std::rc::Rc;
use weir_core::command::Files;
use weir_core::report::wire::Assignment;
use weir_core::syntax::decode;

pub struct Submission<S> {
    /// The file's name, without its folder.
    pub name: String,
    pub source: String,
    pub files: Confined<S>,
}

/// The folder and the last part of a path.
pub fn split(path: &str) -> (&str, &str) {
    let is_separator = |c| c == '/' || c == std::path::MAIN_SEPARATOR;
    let path = path.trim_end_matches(is_separator);
    path.rfind(is_separator).map_or((".", path), |at| (&path[..at.max(1)], &path[at + 1..]))
}

impl<S: System> Submission<S> {
    /// An error is a sentence for the student.
    pub fn open(
        system: &Rc<S>,
        path: &str,
        assignment_path: &str,
        assignment: &Assignment,
    ) -> Result<Self, String> {
        let unreadable = |fault: Fault| format!("The submission cannot be read: {fault}.");
        let real = system.real_path(path).map_err(unreadable)?;
        let (parent, last) = split(path);
        let expected = system.real_path(parent).map_err(unreadable)?;
        if !matches!(last, "." | "..") && split(&real).0 != expected {
            return Err("The submission is a link to another folder.".into());
        }
        let (folder, name, is_alone) = match system.list(path) {
            Ok(names) => (real, main_file(names, assignment.file.as_deref())?, false),
            Err(_) => (expected, last.into(), true),
        };
        let files = Confined {
            system: system.clone(),
            folder: folder.trim_end_matches('/').to_owned() + "/",
            only: is_alone.then(|| name.clone()),
            assignment: system.real_path(assignment_path).map_err(unreadable)?,
        };
        let bytes = files.read(&name).ok_or(format!("{name} cannot be read, or is a link."))?;
        Ok(Submission { source: decode(&bytes).map_err(|error| error.to_string())?, name, files })
    }
}

fn main_file(mut names: Vec<String>, wanted: Option<&str>) -> Result<String, String> {
    names.retain(|name| name.to_lowercase().ends_with(".lisp") && !name.starts_with('.'));
    names.sort();
    let is_wanted = |name: &&String| wanted.is_some_and(|wanted| wanted.eq_ignore_ascii_case(name));
    match (names.iter().find(is_wanted), &names[..]) {
        (Some(name), _) | (None, [name]) => Ok(name.clone()),
        (None, []) => Err("The submission has no .lisp file.".into()),
        (None, _) => Err(match wanted {
            Some(wanted) => format!("The submission has no file named {wanted}."),
            None => format!("The submission should have one .lisp file: {}.", names.join(", ")),
        }),
    }
}

/// The files whose real paths lie in one folder, the assignment excepted.
pub struct Confined<S> {
    system: Rc<S>,
    folder: String,
    /// A submission of one file may share its folder with those of other students.
    only: Option<String>,
    assignment: String,
}

impl<S: System> Files for Confined<S> {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        let real = self.system.real_path(&format!("{}{path}", self.folder)).ok()?;
        let inside = real.strip_prefix(&self.folder)?;
        let is_own = real != self.assignment && self.only.as_ref().is_none_or(|own| own == inside);
        is_own.then(|| read_source(&*self.system, &real).ok())?
    }
}

/// Any file, by its path from the folder of the given one.
pub struct Beside<S>(pub Rc<S>, pub String);

impl<S: System> Files for Beside<S> {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        let folder = if path.starts_with('/') { "" } else { split(&self.1).0 };
        read_source(&*self.0, &format!("{folder}/{path}")).ok()
    }
}
