//! Checking one form, a step at a time.

use super::checks;
use super::entry::Entry;
use crate::collections::mix_bytes;
use crate::command::{Files, Host, Session};
use crate::report::wire::{Event, FormResult, Verdict};
use crate::report::{Narrator, form_result, suggest_repair};
use crate::syntax::Error;
use crate::waterfall::Observer;
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::task::{Context, Poll, Waker};
use core::{cell::RefCell, pin::Pin};

pub struct Checked {
    pub result: FormResult,
    pub session: Session,
    pub reads: Rc<Reads>,
    pub was_stopped: bool,
    /// An assignment took the form back.
    pub is_left_out: bool,
}

pub struct Job {
    entry: Entry,
    before: Session,
    work: Pin<Box<dyn Future<Output = (FormResult, Session)>>>,
    observer: Observer,
    narrator: Narrator,
    pub reads: Rc<Reads>,
    milliseconds: f64,
}

impl Job {
    pub fn new(
        entry: &Entry,
        before: Session,
        path: &str,
        files: Option<Rc<dyn Files>>,
        watching: bool,
        context: Option<checks::Context>,
    ) -> Job {
        let observer = if watching { Observer::watching() } else { Observer::default() };
        let reads = Rc::new(Reads { files, digests: RefCell::default() });
        let host =
            Host { observer: observer.clone(), files: Some(reads.clone()), path: path.into() };
        Job {
            work: Box::pin(check(entry.clone(), before.clone(), host, context)),
            entry: entry.clone(),
            before,
            observer,
            narrator: Narrator::default(),
            reads,
            milliseconds: 0.0,
        }
    }

    /// Works until the form is done, there are events, or no steps are left.
    pub fn advance(
        &mut self,
        steps: &mut u32,
        clock: &dyn Fn() -> f64,
        events: &mut Vec<Event>,
    ) -> Option<Checked> {
        let (began, mut poll) = (clock(), Poll::Pending);
        while poll.is_pending() && *steps > 0 && events.is_empty() {
            *steps -= 1;
            poll = self.work.as_mut().poll(&mut Context::from_waker(Waker::noop()));
            events.extend(self.narrator.narrate(&self.observer.take()));
        }
        self.milliseconds += clock() - began;
        let Poll::Ready((result, session)) = poll else { return None };
        Some(self.conclude(result, session))
    }

    pub fn give_up(self, verdict: Verdict, why: &Error) -> Checked {
        let form = self.entry.read(&self.before.world.packages);
        let result = self.entry.refuse(verdict, why, &form);
        let mut session = self.before.clone();
        session.note_refusal(form.value.as_ref().unwrap_or(&form.beginning));
        Checked { was_stopped: true, ..self.conclude(result, session) }
    }

    fn conclude(&self, mut result: FormResult, session: Session) -> Checked {
        result.row.ms = (self.milliseconds + 0.5) as u32;
        Checked {
            result,
            session,
            reads: self.reads.clone(),
            was_stopped: false,
            is_left_out: false,
        }
    }
}

async fn check(
    entry: Entry,
    mut session: Session,
    host: Host,
    context: Option<checks::Context>,
) -> (FormResult, Session) {
    if let Some(mode) = entry.mode {
        session.world.enter_mode(mode);
    }
    let form = entry.read(&session.world.packages);
    let outcome = match (&form.value, &context) {
        (Ok(check), Some(context)) => checks::run(&mut session, check, &host, context).await,
        (Ok(value), None) => Ok(session.run(value, &host).await),
        (Err(error), _) => {
            session.note_refusal(&form.beginning);
            Err(error.clone())
        }
    };
    let result = match outcome {
        Ok(outcome) => {
            let text = entry.reader.text();
            let mut result =
                form_result(&outcome, &form, &session.world.packages, text, entry.place);
            if context.is_none() {
                result.suggestions.extend(suggest_repair(&outcome, &form, text, result.span).await);
            }
            result
        }
        Err(error) => entry.refuse(Verdict::Error, &error, &form),
    };
    (result, session)
}

/// Passes a form's requests for files on, and remembers the answers: its result depends on them.
pub struct Reads {
    files: Option<Rc<dyn Files>>,
    digests: RefCell<Vec<(String, Option<u64>)>>,
}

impl Files for Reads {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        let bytes = self.files.as_ref().and_then(|files| files.read(path));
        self.digests.borrow_mut().push((path.into(), bytes.as_deref().map(digest)));
        bytes
    }
}

impl Reads {
    pub fn have_changed(&self, files: Option<&dyn Files>) -> bool {
        let now = |path: &str| files?.read(path).as_deref().map(digest);
        self.digests.borrow().iter().any(|(path, then)| now(path) != *then)
    }
}

fn digest(bytes: &[u8]) -> u64 {
    mix_bytes(0, bytes)
}
