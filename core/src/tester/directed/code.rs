//! Terms in the form that the tracer runs: variables are slots, and each test has a number.

use crate::collections::Map;
use crate::term::{FunctionId, Kind, Term, known::*};
use crate::value::{Symbol, Value};
use crate::world::World;
use crate::world::types::Shape;
use alloc::{boxed::Box, rc::Rc, vec::Vec};

/// A place in the code.
pub type Site = u32;

pub enum Code {
    /// Counted from the start of the frame.
    Slot(usize),
    Constant(Value),
    /// Without a second part, it is an `or`.
    If(Site, Box<(Code, Option<Code>, Code)>),
    /// The values go on the stack, after the slots in use.
    Let(Vec<Code>, Box<Code>),
    Call(Site, FunctionId, Vec<Code>),
}

#[derive(Default)]
pub struct Program {
    bodies: Map<FunctionId, Option<Rc<Code>>>,
    sites: Site,
}

impl Program {
    /// None for a function whose workings say nothing new: the evaluator runs it.
    pub fn body(&mut self, world: &World, id: FunctionId) -> Option<Rc<Code>> {
        if let Some(body) = self.bodies.get(&id) {
            return body.clone();
        }
        let function = world.function(id);
        let known = world.types.recognized_by(id).map(|known| &world.types.get(known).shape);
        let is_type =
            known.is_some_and(|shape| !matches!(shape, Shape::Custom { .. } | Shape::Range(_)));
        let is_opaque = (is_type && !matches!(id, NATP | POSP))
            || (function.is_library && OPAQUE.contains(&function.name.name()));
        let body = function.body.as_ref().filter(|_| !is_opaque);
        let body = body.map(|body| Rc::new(self.compile(body, &mut function.formals.clone())));
        self.bodies.insert(id, body.clone());
        body
    }

    pub fn compile(&mut self, term: &Term, scope: &mut Vec<Symbol>) -> Code {
        self.sites += 1;
        let site = self.sites;
        match term.kind() {
            Kind::Variable(name) => scope
                .iter()
                .rposition(|other| other == name)
                .map_or(Code::Constant(Value::Nil), Code::Slot),
            Kind::Constant(value) => Code::Constant(value.clone()),
            Kind::Let(form) => {
                let values =
                    form.bindings.iter().map(|bound| self.compile(&bound.1, scope)).collect();
                scope.extend(form.bindings.iter().map(|bound| bound.0.clone()));
                let body = self.compile(&form.body, scope);
                scope.truncate(scope.len() - form.bindings.len());
                Code::Let(values, Box::new(body))
            }
            Kind::Call(IF, parts) => {
                let test = self.compile(&parts[0], scope);
                let then = (parts[1] != parts[0]).then(|| self.compile(&parts[1], scope));
                Code::If(site, Box::new((test, then, self.compile(&parts[2], scope))))
            }
            Kind::Call(IMPLIES, parts) => self.compile(
                &Term::branch(parts[0].clone(), parts[1].negated().negated(), Term::t()),
                scope,
            ),
            Kind::Call(function, arguments) => Code::Call(
                site,
                *function,
                arguments.iter().map(|a| self.compile(a, scope)).collect(),
            ),
        }
    }
}

/// Library functions whose definitions take far longer than the evaluator's own code for them.
const OPAQUE: [&str; 8] = [
    "FLOOR",
    "MOD",
    "EXPT",
    "NONNEGATIVE-INTEGER-QUOTIENT",
    "LEXORDER",
    "<<",
    "IFMP",
    "ACL2-COUNT",
];
