//! From terms to instructions. Each term is compiled for its *destination*, so that a test becomes
//! a jump, a last call a tail call, and `t` and `nil` are seldom made at all.

use super::code::{Address, Op, Program, Register, Request, Unit};
use super::{Context, Mode, Stop};
use crate::term::{FunctionId, Kind, Let, Term, known::*};
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

/// Terms share their parts, so a small one can spell out an exponential amount of code.
const TERMS_PER_UNIT: u32 = 2_000_000;

pub type Label = u32;

#[derive(Clone, Copy)]
pub enum Destination {
    Register(Register),
    Return,
    Test(Test),
}

/// Where to go on a true and on a false value. The code that follows is that of `next`.
#[derive(Clone, Copy)]
pub struct Test {
    pub yes: Label,
    pub no: Label,
    pub next: Label,
}

#[derive(Clone)]
pub enum Operand {
    Register(Register),
    Constant(Value),
}

/// Whose code is being compiled.
#[derive(Clone, Copy, Default)]
pub struct Owner {
    pub function: Option<FunctionId>,
    /// Every call in it is known to satisfy its guard.
    pub is_trusted: bool,
    pub inlining_depth: u8,
}

pub struct Compiler<'a> {
    pub context: &'a Context,
    pub program: &'a mut Program,
    pub owner: Owner,
    pub scope: Vec<(Symbol, Operand)>,
    /// The first free register.
    pub top: Register,
    pub terms_seen: u32,
    labels: Vec<Address>,
}

impl<'a> Compiler<'a> {
    pub fn new(context: &'a Context, program: &'a mut Program) -> Self {
        let (owner, scope, labels) = Default::default();
        Compiler { context, program, owner, scope, top: 0, terms_seen: 0, labels }
    }

    pub fn unit(mut self, unit: Unit) -> Address {
        let (Unit::Body(id) | Unit::Guard(id) | Unit::Application(id)) = unit;
        let function = self.context.world.function(id);
        self.owner = self.owner_of(unit);
        match self.source_of(unit) {
            Some(source) => self.procedure(source, &function.formals),
            None => {
                let formals: Vec<Term> =
                    function.formals.iter().cloned().map(Term::variable).collect();
                self.procedure(&Term::call(id, formals), &function.formals)
            }
        }
    }

    pub fn source_of(&self, unit: Unit) -> Option<&'a Term> {
        match unit {
            Unit::Body(id) => self.context.world.function(id).body.as_ref(),
            Unit::Guard(id) => Some(&self.context.world.function(id).guard),
            Unit::Application(_) => None,
        }
    }

    /// Verified guards vouch for the calls in a body only if its own guard held on entry.
    pub fn owner_of(&self, unit: Unit) -> Owner {
        let (Unit::Body(id) | Unit::Guard(id)) = unit else { return Owner::default() };
        let function = self.context.world.function(id);
        let is_verified = function.guards_verified || function.is_library;
        let is_guarded = self.context.mode == Mode::Checked || function.has_contract;
        Owner { function: Some(id), is_trusted: is_verified && is_guarded, inlining_depth: 0 }
    }

    pub fn procedure(mut self, body: &Term, formals: &[Symbol]) -> Address {
        let entry = self.program.ops.len();
        for formal in formals {
            let register = self.allocate();
            self.scope.push((formal.clone(), Operand::Register(register)));
        }
        self.term(body, Destination::Return);
        if self.terms_seen > TERMS_PER_UNIT {
            self.program.ops.truncate(entry);
            self.stop(Stop::TooLarge);
        }
        for target in self.program.ops[entry..].iter_mut().filter_map(Op::target_mut) {
            *target = self.labels[*target as usize];
        }
        entry as Address
    }

    /// Chains of `if` and `let` are followed in a loop, since they are what makes a term deep.
    pub fn term(&mut self, mut term: &Term, destination: Destination) {
        let (top, scope, end) = (self.top, self.scope.len(), self.label());
        loop {
            self.terms_seen += 1;
            match term.kind() {
                _ if self.terms_seen > TERMS_PER_UNIT => self.terms_seen = TERMS_PER_UNIT + 1,
                Kind::Let(form) => {
                    self.bind(form);
                    term = &form.body;
                    continue;
                }
                Kind::Call(IF, parts) if parts.len() == 3 => {
                    self.first_branch(&parts[0], &parts[1], destination, end);
                    term = &parts[2];
                    continue;
                }
                Kind::Call(function, _) => self.call(*function, term, destination),
                Kind::Variable(_) | Kind::Constant(_) => {
                    let operand = self.operand(term);
                    self.deliver(&operand, destination);
                }
            }
            break;
        }
        self.place(end);
        self.scope.truncate(scope);
        self.top = top;
    }

    #[inline(never)]
    fn bind(&mut self, form: &Let) {
        let mut bound = Vec::new();
        for (name, value) in &form.bindings {
            bound.push((name.clone(), self.operand(value)));
        }
        self.scope.append(&mut bound);
    }

    /// Compiles the test and the true branch of an `if`, and falls through if the test is false.
    pub fn first_branch(&mut self, test: &Term, then: &Term, destination: Destination, end: Label) {
        let (yes, no) = (self.label(), self.label());
        let is_or = test == then;
        match destination {
            Destination::Test(outer) if is_or || then.is_constant() => {
                let yes = if then.is_nil() { outer.no } else { outer.yes };
                let yes = if is_or { outer.yes } else { yes };
                self.term(test, Destination::Test(Test { yes, no, next: no }));
            }
            Destination::Test(outer) => {
                self.term(test, Destination::Test(Test { yes, no, next: yes }));
                self.place(yes);
                self.term(then, Destination::Test(Test { next: no, ..outer }));
            }
            Destination::Register(_) | Destination::Return => {
                if is_or {
                    let (top, value) = (self.top, self.operand(test));
                    self.deliver(&value, Destination::Test(Test { yes, no, next: yes }));
                    self.place(yes);
                    self.deliver(&value, destination);
                    self.top = top;
                } else {
                    self.term(test, Destination::Test(Test { yes, no, next: yes }));
                    self.place(yes);
                    self.term(then, destination);
                }
                if matches!(destination, Destination::Register(_)) {
                    self.emit(Op::Jump { target: end });
                }
            }
        }
        self.place(no);
    }

    /// Where the value of `term` can be read, until `top` is lowered again.
    pub fn operand(&mut self, term: &Term) -> Operand {
        match term.kind() {
            Kind::Constant(value) => Operand::Constant(value.clone()),
            Kind::Variable(name) => self.variable(name),
            _ => {
                let register = self.allocate();
                self.term(term, Destination::Register(register));
                Operand::Register(register)
            }
        }
    }

    #[inline(never)]
    fn variable(&mut self, name: &Symbol) -> Operand {
        if let Some((_, operand)) = self.scope.iter().rfind(|binding| binding.0 == *name) {
            return operand.clone();
        }
        self.stop(Stop::Unbound(name.clone()));
        Operand::Constant(Value::Nil)
    }

    pub fn register(&mut self, operand: &Operand) -> Register {
        match operand {
            Operand::Register(register) => *register,
            Operand::Constant(_) => self.push(operand),
        }
    }

    /// Copies `operand` to a new register.
    pub fn push(&mut self, operand: &Operand) -> Register {
        let register = self.allocate();
        self.deliver(operand, Destination::Register(register));
        register
    }

    #[inline(never)]
    pub fn deliver(&mut self, operand: &Operand, destination: Destination) {
        match (operand, destination) {
            (Operand::Register(from), Destination::Register(to)) if *from == to => {}
            (&Operand::Register(from), Destination::Register(to)) => {
                self.emit(Op::Copy { to, from });
            }
            (Operand::Constant(value), Destination::Register(to)) => {
                let constant = self.constant(value);
                self.emit(Op::Load { to, constant });
            }
            (_, Destination::Return) => {
                let from = self.register(operand);
                self.emit(Op::Return { from });
            }
            (&Operand::Register(value), Destination::Test(_)) => {
                self.decide(destination, |when, target| Op::IfNil { when: !when, value, target });
            }
            (Operand::Constant(value), Destination::Test(test)) => {
                self.jump(if value.is_nil() { test.no } else { test.yes }, test.next);
            }
        }
    }

    /// Sends the outcome of a conditional jump, which `op` makes, to `destination`.
    pub fn decide(&mut self, destination: Destination, op: impl FnOnce(bool, Label) -> Op) {
        self.as_test(destination, |compiler, test| {
            if test.yes == test.next {
                compiler.emit(op(false, test.no));
            } else {
                compiler.emit(op(true, test.yes));
                compiler.jump(test.no, test.next);
            }
        });
    }

    /// Compiles a Boolean by `branch`, and makes a `t` or `nil` of it if one is wanted.
    pub fn as_test(&mut self, destination: Destination, branch: impl FnOnce(&mut Self, Test)) {
        if let Destination::Test(test) = destination {
            return branch(self, test);
        }
        let (yes, no, end) = (self.label(), self.label(), self.label());
        branch(self, Test { yes, no, next: yes });
        self.place(yes);
        self.deliver(&Operand::Constant(Value::T), destination);
        if matches!(destination, Destination::Register(_)) {
            self.emit(Op::Jump { target: end });
        }
        self.place(no);
        self.deliver(&Operand::Constant(Value::Nil), destination);
        self.place(end);
    }

    /// Sends the value of the instruction that `op` makes to `destination`.
    pub fn compute(&mut self, destination: Destination, op: impl FnOnce(Register) -> Op) {
        let to = match destination {
            Destination::Register(to) => to,
            _ => self.allocate(),
        };
        self.emit(op(to));
        self.deliver(&Operand::Register(to), destination);
    }

    fn jump(&mut self, target: Label, next: Label) {
        if target != next {
            self.emit(Op::Jump { target });
        }
    }

    pub fn stop(&mut self, stop: Stop) {
        self.request(Request::Stop(stop), 0, 0);
    }

    pub fn request(&mut self, request: Request, first: Register, count: u32) {
        self.program.requests.push(request);
        self.emit(Op::Request { request: self.program.requests.len() as u32 - 1, first, count });
    }

    pub fn constant(&mut self, value: &Value) -> u32 {
        self.program.constants.push(value.clone());
        self.program.constants.len() as u32 - 1
    }

    pub fn allocate(&mut self) -> Register {
        self.top += 1;
        self.program.frame_size = self.program.frame_size.max(self.top as usize + 1);
        self.top - 1
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        self.labels.len() as Label - 1
    }

    pub fn place(&mut self, label: Label) {
        self.labels[label as usize] = self.program.ops.len() as Address;
    }

    pub fn emit(&mut self, op: Op) {
        self.program.ops.push(op);
    }
}
