//! What a data definition asks `command` to add to the world, and the means to put it together.

use super::recognizer::{all_of, function_name};
use crate::simplify::RuleOptions;
use crate::syntax::{Result, symbol};
use crate::term::{FunctionId, Term};
use crate::translate::{Scope, translate_in};
use crate::value::{Symbol, Value};
use crate::world::types::TypeId;
use crate::world::{Function, Meaning, RuleClass, World};
use alloc::{vec, vec::Vec};

pub enum Step {
    /// Functions whose bodies are in the world, and that need their rules. Each recursive call is
    /// on a part of the argument, or else goes to a type that cannot lead back without one.
    Define(Vec<FunctionId>),
    /// Facts that hold by construction. Each follows from the steps before this one.
    Lemmas(Vec<Lemma>),
    /// Keeps a function closed, now that lemmas say all there is to say about it.
    Disable(FunctionId),
    /// An edge of the subtype graph, from the subtype, that a lemma has established.
    Include(TypeId, TypeId),
}

#[derive(Clone)]
pub struct Lemma {
    pub name: Symbol,
    pub formula: Term,
    pub classes: Vec<RuleClass>,
    pub options: RuleOptions,
}

/// Collects lemmas about one function, which are named after it.
pub(super) struct Lemmas<'w> {
    pub world: &'w World,
    pub subject: Value,
    pub found: Vec<Lemma>,
}

impl<'w> Lemmas<'w> {
    pub fn about(world: &'w World, function: FunctionId) -> Lemmas<'w> {
        Lemmas { world, subject: function_name(world, function), found: Vec::new() }
    }

    /// Adds `SUBJECT-suffix`. Several lemmas may share a name.
    pub fn add(
        &mut self,
        suffix: &str,
        classes: &[RuleClass],
        hypotheses: &[Value],
        conclusion: &Value,
    ) -> Result<&mut RuleOptions> {
        let base = self.subject.as_symbol().cloned().unwrap_or_else(|| symbol("TYPE"));
        let name = beside(self.world, &base, &alloc::format!("{}-{suffix}", base.name()));
        let hypothesis = term(self.world, &all_of(hypotheses.to_vec()))?;
        let formula = Term::implies(hypothesis, term(self.world, conclusion)?);
        let name = name.as_symbol().cloned().unwrap_or(base);
        let at = self.found.len();
        self.found.push(Lemma {
            name,
            formula,
            classes: classes.into(),
            options: Default::default(),
        });
        Ok(&mut self.found[at].options)
    }

    pub fn rewrite(
        &mut self,
        suffix: &str,
        hypotheses: &[Value],
        conclusion: &Value,
    ) -> Result<()> {
        self.add(suffix, &[RuleClass::Rewrite], hypotheses, conclusion).map(drop)
    }

    /// The first hypothesis is the trigger.
    pub fn forward(&mut self, suffix: &str, hypotheses: &[Value], facts: Vec<Value>) -> Result<()> {
        match all_of(facts) {
            Value::T => Ok(()),
            facts => self.add(suffix, &[RuleClass::ForwardChaining], hypotheses, &facts).map(drop),
        }
    }

    pub fn into_step(self) -> Step {
        Step::Lemmas(self.found)
    }
}

pub(super) fn term(world: &World, form: &Value) -> Result<Term> {
    let scope = Scope { logic_only: true, ..Scope::default() };
    Ok(translate_in(world, form, scope)?.term.expand_lets())
}

pub(super) fn variable(name: &str) -> Value {
    symbol(name).into()
}

/// A name made from that of a type, in the same package.
pub(super) fn beside(world: &World, base: &Symbol, name: &str) -> Value {
    let package = match base.package() {
        "KEYWORD" | "COMMON-LISP" | "ACL2" => world.packages.current(),
        package => package,
    };
    world.packages.intern(package, name)
}

/// Adds a function that has no body yet.
pub(super) fn declare(world: &mut World, name: &Value, formals: &[Value]) -> Result<FunctionId> {
    let name = world.check_new_name(name)?;
    let formals = formals.iter().filter_map(Value::as_symbol).cloned().collect();
    let is_library = world.names.in_library;
    let id = world.add_function(Function { is_library, ..Function::new(name.clone(), formals) });
    world.define(&name, Meaning::Function(id));
    Ok(id)
}

/// These functions are total and call nothing that has a contract, so no call in them is checked.
pub(super) fn give_body(world: &mut World, id: FunctionId, body: &Value) -> Result<()> {
    let body = term(world, body)?;
    let function = world.function_mut(id);
    (function.body, function.guards_verified) = (Some(body), true);
    Ok(())
}

pub(super) fn define_alone(world: &mut World, id: FunctionId, body: &Value) -> Result<Step> {
    give_body(world, id, body).map(|()| Step::Define(vec![id]))
}
