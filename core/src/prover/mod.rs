//! The one facade: submit a document, step through it, undo, inspect.
//!
//! A prover keeps the session after each form. Sessions are persistent, so that costs little, and
//! an edit throws away only the work from the first changed form on.

mod assignment;
mod checks;
mod entry;
mod grading;
mod inspect;
mod job;

use crate::command::{Files, Session};
use crate::report::wire::{self, Document, FormResult, Progress, Submission, Switches, Verdict};
use crate::syntax::Error;
use alloc::{rc::Rc, string::String, vec::Vec};
use assignment::Assignment;
use entry::{Entry, Role};
use job::{Checked, Job};

/// Milliseconds since any fixed moment. It fills in the `ms` of rows and decides nothing.
pub type Clock = Rc<dyn Fn() -> f64>;

/// What a student may see of an assignment, or a sentence that says where it is malformed.
pub fn read_assignment(text: &str) -> Result<wire::Assignment, String> {
    Ok(Assignment::read(text)?.summary)
}

pub struct Prover {
    library: Session,
    clock: Clock,
    files: Option<Rc<dyn Files>>,
    assignment_files: Option<Rc<dyn Files>>,
    watching: bool,
    document: Document,
    assignment: Option<Result<Assignment, String>>,
    /// The session before the first entry.
    start: Session,
    entries: Vec<Entry>,
    /// One for each of the first entries.
    checked: Vec<Checked>,
    /// The work on the next entry.
    job: Option<Job>,
}

impl Prover {
    /// Loads the library. Further provers are best made with [`Prover::sibling`].
    pub fn new(clock: Clock) -> Result<Prover, Error> {
        Ok(Prover::starting_at(Session::new()?, clock))
    }

    fn starting_at(start: Session, clock: Clock) -> Prover {
        Prover {
            library: start.clone(),
            clock,
            files: None,
            assignment_files: None,
            watching: false,
            assignment: None,
            document: Document::default(),
            start,
            entries: Vec::new(),
            checked: Vec::new(),
            job: None,
        }
    }

    /// An empty prover that shares this one's library.
    #[must_use]
    pub fn sibling(&self) -> Prover {
        Prover::starting_at(self.library.clone(), self.clock.clone())
    }

    /// Sets what `include-book` can read.
    pub fn set_files(&mut self, files: Rc<dyn Files>) {
        self.files = Some(files);
    }

    /// Sets what an assignment's own forms can include, where that differs from the student's.
    pub fn set_assignment_files(&mut self, files: Rc<dyn Files>) {
        self.assignment_files = Some(files);
    }

    /// Makes `step` report the events of the proofs that start from now on.
    pub fn set_watching(&mut self, watching: bool) {
        self.watching = watching;
    }

    /// Replaces the document, keeping the results of the forms before the first change.
    pub fn submit(&mut self, document: Document) -> Submission {
        let old = core::mem::replace(&mut self.document, document);
        let new = &self.document;
        if (old.switches, &old.name, &old.assignment) != (new.switches, &new.name, &new.assignment)
        {
            self.restart();
        }
        let files = self.files.as_deref();
        let stale = |checked: &Checked| checked.was_stopped || checked.reads.have_changed(files);
        self.job.take_if(|job| job.reads.have_changed(files));
        if let Some(first) = self.checked.iter().position(stale) {
            self.keep(first);
        }
        self.reread()
    }

    fn restart(&mut self) {
        let text = Some(&self.document.assignment).filter(|text| !text.is_empty());
        self.assignment = text.map(|text| Assignment::read(text));
        let mut start = with_switches(&self.library, self.document.switches);
        if let Some(assignment) = self.assignment() {
            start.world.settings.lemma_discovery &= assignment.lemma_discovery;
            start.world.enter_mode(assignment.mode.unwrap_or_default());
        }
        self.start = start;
        self.keep(0);
    }

    /// Adds forms at the end of the document.
    pub fn append(&mut self, source: &str) -> Submission {
        let text = &mut self.document.source;
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        text.push_str(source);
        self.reread()
    }

    /// Removes the last form.
    pub fn undo(&mut self) -> Submission {
        if let Some(last) = self.entries.iter().rfind(|entry| entry.index().is_some()) {
            self.document.source.truncate(last.bytes.start);
        }
        self.reread()
    }

    fn reread(&mut self) -> Submission {
        let Document { prelude, source, .. } = &self.document;
        let mut entries = Entry::split(prelude, |_| Role::Prelude);
        entries.extend(self.assignment().into_iter().flat_map(Assignment::entries_before_source));
        let old = &self.entries[self.position(0)..self.position(usize::MAX)];
        entries.extend(Entry::split_again(source, |index| Role::Source { index }, old));
        entries.extend(self.assignment().into_iter().flat_map(Assignment::entries_after_source));
        let same = entries.iter().zip(&self.entries).take_while(|(new, old)| new.is_like(old));
        let same = same.count();
        if same <= self.checked.len() {
            self.keep(same);
        }
        self.entries = entries;
        let forms = self.entries.iter().filter(|entry| entry.index().is_some());
        Submission {
            forms: forms.map(|entry| entry.span).collect(),
            kept: (0..self.checked.len()).filter_map(|position| self.result(position)).collect(),
        }
    }

    fn keep(&mut self, entries: usize) {
        self.checked.truncate(entries);
        self.job = None;
    }

    /// Does up to `steps` bounded pieces of work. It returns once it has events or a result.
    pub fn step(&mut self, steps: u32) -> Progress {
        let mut progress = Progress::default();
        let mut left = steps;
        while left > 0
            && progress.events.is_empty()
            && progress.results.is_empty()
            && let Some(mut job) = self.job.take().or_else(|| self.next_job())
        {
            match job.advance(&mut left, &*self.clock, &mut progress.events) {
                Some(checked) => progress.results.extend(self.finish(checked)),
                None => self.job = Some(job),
            }
        }
        self.completed(progress)
    }

    /// Gives up the form that is being checked. `step` goes on with the next one.
    pub fn stop(&mut self) -> Progress {
        self.give_up(Verdict::Timeout, &Error::new("This form was stopped before it finished."))
    }

    /// The same, for a reason of the host's.
    pub fn give_up(&mut self, verdict: Verdict, why: &Error) -> Progress {
        let job = self.job.take().or_else(|| self.next_job());
        let results =
            job.and_then(|job| self.finish(job.give_up(verdict, why))).into_iter().collect();
        self.completed(Progress { results, ..Progress::default() })
    }

    fn completed(&self, progress: Progress) -> Progress {
        let done = self.checked.len() == self.entries.len();
        Progress { done, grade: done.then(|| self.grade()).flatten(), ..progress }
    }

    /// Whether the next step is for a form of the source, and not of the prelude or an assignment.
    pub fn is_in_source(&self) -> bool {
        self.entries.get(self.checked.len()).is_some_and(|entry| entry.index().is_some())
    }

    /// Whether a file that `include-book` asked for is no longer as it was.
    pub fn included_files_have_changed(&self) -> bool {
        self.checked.iter().any(|checked| checked.reads.have_changed(self.files.as_deref()))
    }

    fn next_job(&self) -> Option<Job> {
        let position = self.checked.len();
        let entry = self.entries.get(position)?;
        let is_check = matches!(entry.role, Role::Check { .. });
        let session = match (entry.role, self.assignment()) {
            (Role::Source { .. }, _) => self.session_before(position),
            (role, Some(assignment)) if is_check && self.first_with(role) == position => {
                self.session_for_task(assignment)
            }
            _ => self.raw_session(position).clone(),
        };
        let authors = self.assignment_files.as_ref().filter(|_| entry.index().is_none());
        let files = authors.or(self.files.as_ref()).cloned();
        let context = is_check.then(|| self.context_for_checks());
        Some(Job::new(entry, session, &self.document.name, files, self.watching, context))
    }

    fn finish(&mut self, mut checked: Checked) -> Option<FormResult> {
        if let (Some(assignment), Some(_)) =
            (self.assignment(), self.entries[self.checked.len()].index())
        {
            self.vet(assignment, &mut checked);
        }
        self.checked.push(checked);
        self.result(self.checked.len() - 1)
    }

    fn result(&self, position: usize) -> Option<FormResult> {
        let entry = &self.entries[position];
        let mut result = self.checked[position].result.moved_to(entry.span);
        (result.row.index, result.row.file) = (entry.index()?, self.document.name.clone());
        Some(result)
    }

    /// The session after the first `entries` entries, or as many as are checked.
    fn raw_session(&self, entries: usize) -> &Session {
        let before = &self.checked[..entries.min(self.checked.len())];
        before.last().map_or(&self.start, |checked| &checked.session)
    }

    /// The same, as a form of the source may see it.
    fn session_before(&self, position: usize) -> Session {
        let session = self.raw_session(position);
        let is_first = position.min(self.checked.len()) <= self.position(0);
        if is_first && self.assignment().is_some() {
            self.concealed(session)
        } else {
            session.clone()
        }
    }

    fn first_with(&self, role: Role) -> usize {
        self.entries.partition_point(|entry| entry.role < role)
    }

    /// Where the source's form number `index` stands among the entries, or else where it ends.
    fn position(&self, index: usize) -> usize {
        self.first_with(Role::Source { index: index.try_into().unwrap_or(u32::MAX) })
    }

    /// A prover of its own that starts in the world after the first `forms` forms.
    #[must_use]
    pub fn fork(&self, forms: usize) -> Prover {
        let mut fork = self.sibling();
        fork.start = self.session_before(self.position(forms));
        fork.files.clone_from(&self.files);
        fork.document.name.clone_from(&self.document.name);
        fork
    }

    /// A prover that checks one form again, with events. The forms before it must be done.
    pub fn watch(&self, index: usize) -> Option<Prover> {
        let position = self.position(index);
        let entry = self
            .entries
            .get(position)
            .filter(|entry| entry.index().is_some() && position <= self.checked.len())?;
        Some(Prover { entries: [entry.clone()].into(), watching: true, ..self.fork(index) })
    }
}

fn with_switches(session: &Session, switches: Switches) -> Session {
    let mut session = session.clone();
    let settings = &mut session.world.settings;
    settings.testing = switches.testing;
    settings.checkpoint_testing = switches.checkpoint_testing;
    settings.backtracking = switches.backtracking;
    settings.lemma_discovery = switches.lemma_discovery;
    settings.audit = switches.audit;
    settings.seed = switches.seed.into();
    session
}
