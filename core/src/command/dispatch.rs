//! Which code runs which form.

use super::context::{Context, Done, Proving};
use super::options::{fault, head};
use super::{Success, books, contract, data, defaults, definition, evaluation, guard};
use super::{packages, property, quantifier, scope, theorem, theory};
use crate::syntax::Error;
use crate::translate::macroexpand1;
use crate::value::{Symbol, Value};
use alloc::{boxed::Box, format};
use core::{mem, pin::Pin};

/// How deeply events may nest, through `progn`, macros, books and the like.
const NESTING_LIMIT: usize = 100;

/// What Weir leaves out, with the commands that would need it.
const LEFT_OUT: [(&str, &[&str]); 7] = [
    ("global variables", &["ASSIGN", "@", "F-PUT-GLOBAL"]),
    ("redefinition", &["REDEF", "REDEF!", "REDEF+", "SET-LD-REDEFINITION-ACTION"]),
    ("single-threaded objects", &["DEFSTOBJ", "DEFABSSTOBJ", "WITH-LOCAL-STOBJ"]),
    ("raw Lisp", &["Q", "SET-RAW-MODE", "SET-RAW-MODE-ON", "PROGN!", "DEFPACKAGE", "DEFPARAMETER"]),
    ("trust tags", &["DEFTTAG", "SYS-CALL"]),
    ("file output", &["OPEN-OUTPUT-CHANNEL", "CERTIFY-BOOK", "SAVE-EXEC", "PRINT-OBJECT$"]),
    ("attachments or clause processors", &["DEFATTACH", "DEFINE-TRUSTED-CLAUSE-PROCESSOR"]),
];

/// The name that a form sets out to define.
pub fn defined_name(form: &Value) -> Option<Symbol> {
    let head = head(form);
    let is_about =
        head.starts_with("DEFDATA-") || ["DEFCONG", "DEFEQUIV", "DEFREFINEMENT"].contains(&head);
    let defines = head.starts_with("DEF") && !is_about || head.starts_with("PROPERTY");
    form.nth(1).as_symbol().filter(|name| defines && !name.is_keyword()).cloned()
}

impl Context {
    /// Runs a form. After a failure the context is fit only to report it.
    pub fn run<'a>(
        &'a mut self,
        form: &'a Value,
    ) -> Pin<Box<dyn Future<Output = Done<Success>> + 'a>> {
        Box::pin(async move {
            if self.depth >= NESTING_LIMIT {
                let message = format!("Events are nested more than {NESTING_LIMIT} deep here.");
                return Err(Error::new(message).help("A macro may be expanding for ever.").into());
            }
            let outer_assumptions = mem::take(&mut self.assumptions);
            let outer_name = mem::replace(&mut self.name, defined_name(form));
            self.depth += 1;
            let result = self.dispatch(form).await;
            self.depth -= 1;
            if let (Ok(_), Some(name)) = (&result, &self.name)
                && self.world.is_user_name(name)
                && !self.records.sources.contains_key(name)
            {
                self.records.sources.insert_mut(name.clone(), form.clone());
            }
            self.name = outer_name.or(self.name.take());
            self.assumptions.extend(outer_assumptions);
            result.map_err(|failure| failure.at(form))
        })
    }

    async fn dispatch(&mut self, form: &Value) -> Done<Success> {
        let is_command = |name: &Symbol| name.is_pinned() || !self.world.is_user_name(name);
        if form.car().as_symbol().is_some_and(is_command) {
            if !form.is_true_list() {
                return Err(fault(form, "has a dot where a command can have none.").into());
            }
            if let Some(success) = self.query(form).await? {
                return Ok(success);
            }
            if let Some(success) = self.event(form).await? {
                self.is_event = true;
                return Ok(success);
            }
            if let Some((feature, _)) = LEFT_OUT.iter().find(|entry| entry.1.contains(&head(form)))
            {
                return Err(fault(
                    form.car(),
                    &format!("is not supported: Weir has no {feature}."),
                )
                .into());
            }
            if form.car().as_symbol().is_some_and(Symbol::is_keyword) {
                return Err(fault(form.car(), "is not a command that Weir knows.").into());
            }
        }
        match self.expand_to_command(form)? {
            Some(expansion) => self.run(&expansion).await,
            None => evaluation::expression(self, form).await,
        }
    }

    /// Expands a macro that may make an event: one written in Lisp, or a teachpack's.
    fn expand_to_command(&self, form: &Value) -> Done<Option<Value>> {
        let meaning = form.car().as_symbol().and_then(|name| self.world.meaning(name));
        match meaning {
            Some(crate::world::Meaning::Macro(_)) => Ok(macroexpand1(&self.world, form)?),
            None if ["DEF", "CHECK-"].iter().any(|start| head(form).starts_with(start)) => {
                Ok(macroexpand1(&self.world, form)?)
            }
            _ => Ok(None),
        }
    }

    /// The forms that change the world only through the forms in them, if at all.
    async fn query(&mut self, form: &Value) -> Done<Option<Success>> {
        Ok(Some(match head(form) {
            "THM" => theorem::thm(self, form).await?,
            "VERIFY" => theorem::verify(self, form).await?,
            "PROPERTY" | "PROPERTYD" => property::property(self, form).await?,
            "TEST?" | "TOP-LEVEL-TEST?" => property::test(self, form).await?,
            "CHECK=" => evaluation::check_equal(self, form).await?,
            "CHECK" | "ASSERT-EVENT" | "ASSERT!" => evaluation::check(self, form).await?,
            "WITH-GUARD-CHECKING" => evaluation::with_guard_checking(self, form).await?,
            "VALUE-TRIPLE" => evaluation::value_triple(self, form).await?,
            "TRACE$" | "TRACE!" | "TRACE*" | "UNTRACE$" => evaluation::trace(self, form)?,
            "PROGN" | "ER-PROGN" => scope::sequence(self, form.cdr()).await?,
            "LOCAL" => scope::local(self, form).await?,
            "SKIP-PROOFS" | "TEST-THEN-SKIP-PROOFS" => scope::skip_proofs(self, form).await?,
            "MAKE-EVENT" => scope::make_event(self, form).await?,
            "TIME$" | "WITH-OUTPUT" | "WITH-PROVER-TIME-LIMIT" | "WITH-PROVER-STEP-LIMIT" => {
                scope::wrapper(self, form).await?
            }
            "MUST-FAIL" | "MUST-FAIL!" | "MUST-SUCCEED" | "MUST-SUCCEED*" | "MUST-PROVE"
            | "MUST-NOT-PROVE" | "THM?" | "NOT-THM?" => scope::expectation(self, form).await?,
            "DEFSECTION" | "DEFSECTION-PROGN" => scope::section(self, form).await?,
            "LD" => books::load(self, form).await?,
            _ => return Ok(None),
        }))
    }

    async fn event(&mut self, form: &Value) -> Done<Option<Success>> {
        match head(form) {
            "DEFTHM" | "DEFTHMD" => return theorem::defthm(self, form).await.map(Some),
            "DEFEQUIV" | "DEFCONG" | "DEFREFINEMENT" => {
                return theorem::relation_theorem(self, form).await.map(Some);
            }
            "DEFAXIOM" => theorem::defaxiom(self, form).await?,
            "DEFUN" | "DEFUND" | "DEFUN-NX" | "DEFUND-NX" | "DEFN" | "DEFND" | "DEFUN-INLINE"
            | "DEFUND-INLINE" | "DEFUN-NOTINLINE" | "DEFEXEC" => {
                definition::define(self, core::slice::from_ref(form)).await?;
            }
            "MUTUAL-RECURSION" | "DEFUNS" => definition::define_together(self, form).await?,
            "VERIFY-TERMINATION" => definition::verify_termination(self, form).await?,
            "VERIFY-GUARDS" => guard::verify_guards(self, form).await?,
            "DEFINEC" | "DEFINECD" | "DEFINEC-NO-TEST" | "DEFINECD-NO-TEST" | "DEFUNC"
            | "DEFUNCD" | "DEFUNDC" | "DEFUNC-NO-TEST" | "DEFUNCD-NO-TEST" => {
                contract::define(self, form).await?;
            }
            "DEFPRIMITIVE" if self.world.names.in_library => definition::primitive(self, form)?,
            "DEFMACRO" | "DEFABBREV" => definition::defmacro(self, form)?,
            "ADD-MACRO-ALIAS" | "ADD-MACRO-FN" | "ADD-BINOP" => {
                definition::macro_alias(self, form)?
            }
            "DEFCONST" | "DEF-CONST" => evaluation::defconst(self, form).await?,
            "DEFUN-SK" => quantifier::defun_sk(self, form).await?,
            "DEFCHOOSE" => quantifier::defchoose(self, form)?,
            "ENCAPSULATE" => scope::encapsulate(self, form).await?,
            "DEFSTUB" => scope::defstub(self, form)?,
            "IN-THEORY" => theory::in_theory(self, form)?,
            "DEFTHEORY" | "DEFLABEL" => theory::deftheory(self, form)?,
            "INCLUDE-BOOK" => books::include(self, form).await?,
            "IN-PACKAGE" => packages::in_package(self, form).await?,
            "DEFPKG" => packages::defpkg(self, form).await?,
            _ if defaults::set(self, form)? => {}
            _ => {
                // What these prove is no constraint, so it may not lean on a local witness.
                let proving = self.proving;
                let proves = head(form) == "SIG" || head(form).starts_with("DEFDATA-");
                if proves && proving == Proving::Replay && !self.records.open_signatures.is_empty()
                {
                    self.proving = Proving::Prove;
                }
                let success = data::event(self, form).await?;
                self.proving = proving;
                return Ok(success);
            }
        }
        Ok(Some(Success::Admitted))
    }
}
