//! Compiling a call: the check of its guard, then an instruction, an inlined body or a real call.
//!
//! The caller checks the guard. So a function whose guards are verified checks nothing, and a
//! recursion down a list does not walk the rest of the list at each step.

use super::code::{Op, Recognizer, Register, Request, Unit};
use super::compile::{Compiler, Destination, Operand, Owner, Test};
use super::{Mode, Stop, native::Native};
use crate::term::{FunctionId, Kind, Term, known::*};
use crate::value::Value;
use alloc::vec::Vec;

const INLINED_SIZE: u32 = 32;
const INLINING_DEPTH: u8 = 4;
/// A unit that has grown to this many terms inlines no more.
const INLINING_BUDGET: u32 = 4000;

/// How a function is run.
#[derive(Clone)]
enum Method {
    Instruction,
    Native(Native),
    Request(Request),
    Inline(Unit),
    Call(Unit),
}

impl Compiler<'_> {
    pub fn call(&mut self, function: FunctionId, call: &Term, destination: Destination) {
        if self.special_form(function, call.arguments(), destination) {
            return;
        }
        let method = self.method(function);
        let is_traced = self.context.traced.contains(&function);
        let in_row = is_traced || matches!(method, Method::Call(_) | Method::Request(_));
        if in_row && matches!(destination, Destination::Register(to) if to + 1 == self.top) {
            self.top -= 1;
        }
        let first = self.top;
        let mut operands = Vec::new();
        for argument in call.arguments() {
            operands.push(if in_row {
                let register = self.allocate();
                self.term(argument, Destination::Register(register));
                Operand::Register(register)
            } else {
                self.operand(argument)
            });
        }
        self.check(function, call, &operands);
        if is_traced {
            self.traced(function, method, &operands, first, destination);
        } else {
            self.invoke(function, method, &operands, first, destination);
        }
    }

    /// The calls that are better not compiled argument by argument.
    fn special_form(&mut self, function: FunctionId, arguments: &[Term], to: Destination) -> bool {
        let is_logic = self.context.mode == Mode::Logic;
        match (function, arguments) {
            (NOT, [operand]) => self.as_test(to, |compiler, test| {
                let (atom, is_positive) = operand.signed_atom();
                let opposite = Test { yes: test.no, no: test.yes, ..test };
                compiler.term(atom, Destination::Test(if is_positive { opposite } else { test }));
            }),
            // Under a false hypothesis, the conclusion need not have a value.
            (IMPLIES, [hypothesis, conclusion]) if is_logic => {
                self.as_test(to, |compiler, test| {
                    let yes = compiler.label();
                    let first = Test { yes, no: test.yes, next: yes };
                    compiler.term(hypothesis, Destination::Test(first));
                    compiler.place(yes);
                    compiler.term(conclusion, Destination::Test(test));
                });
            }
            (SYNTACTIC_TEST, _) => self.deliver(&Operand::Constant(Value::T), to),
            (PLUS, [left, right])
                if right.function() == Some(NEGATE) && (is_logic || self.owner.is_trusted) =>
            {
                let operands = [self.operand(left), self.operand(&right.arguments()[0])];
                self.subtract(&operands, to);
            }
            _ => return false,
        }
        true
    }

    #[inline(never)]
    fn method(&self, id: FunctionId) -> Method {
        let (context, function) = (self.context, self.context.world.function(id));
        // The library's other packages reuse the names of built-in functions.
        let is_built_in =
            function.is_library && !matches!(function.name.package(), "SET" | "BEGINNER");
        let name = if is_built_in { function.name.name() } else { "" };
        let is_fast = id.is_primitive() || context.has_fast_paths;
        match name {
            _ if context.hosts.contains_key(&id) => Method::Request(Request::Host(id)),
            "FMT-TO-COMMENT-WINDOW" if context.has_effects => Method::Request(Request::Print),
            "HARD-ERROR" if context.has_effects => Method::Request(Request::HardError),
            _ if is_fast && has_instruction(id) => Method::Instruction,
            _ if is_fast && let Some(native) = Native::named(name) => Method::Native(native),
            _ if let Some(known) = context.world.types.enumerated_by(id) => {
                Method::Request(Request::Enumerate(known))
            }
            _ if function.body.is_none() => Method::Request(Request::Stop(Stop::Unspecified(id))),
            _ => self.inline_or_call(Unit::Body(id), id),
        }
    }

    fn inline_or_call(&self, unit: Unit, id: FunctionId) -> Method {
        let has_room =
            self.owner.inlining_depth < INLINING_DEPTH && self.terms_seen < INLINING_BUDGET;
        match self.source_of(unit) {
            Some(source) if has_room && source.size() <= INLINED_SIZE && precedes(source, id) => {
                Method::Inline(unit)
            }
            _ => Method::Call(unit),
        }
    }

    /// Stops the evaluation unless the guard holds, if this mode and this caller need that.
    #[inline(never)]
    fn check(&mut self, id: FunctionId, call: &Term, operands: &[Operand]) {
        let function = self.context.world.function(id);
        let is_checked = self.context.mode == Mode::Checked;
        if self.owner.is_trusted || function.guard.is_t() || !(is_checked || function.has_contract)
        {
            return;
        }
        let (top, yes, no) = (self.top, self.label(), self.label());
        let method = self.inline_or_call(Unit::Guard(id), FunctionId::new(u32::MAX, ""));
        let copies = match method {
            Method::Call(_) => self.push_all(operands),
            _ => operands.into(),
        };
        self.invoke(id, method, &copies, top, Destination::Test(Test { yes, no, next: no }));
        self.place(no);
        self.top = top;
        if is_checked {
            self.push_all(operands);
            let (call, caller) = (call.clone(), self.owner.function);
            let violation = Request::Violation { function: id, call, caller };
            self.request(violation, top, operands.len() as u32);
        } else {
            self.stop(Stop::Unspecified(id));
        }
        self.place(yes);
        self.top = top;
    }

    fn push_all(&mut self, operands: &[Operand]) -> Vec<Operand> {
        operands.iter().map(|operand| Operand::Register(self.push(operand))).collect()
    }

    #[inline(never)]
    fn traced(
        &mut self,
        id: FunctionId,
        method: Method,
        operands: &[Operand],
        first: Register,
        destination: Destination,
    ) {
        self.request(Request::TraceCall(id), first, operands.len() as u32);
        let result = self.allocate();
        self.invoke(id, method, operands, first, Destination::Register(result));
        self.request(Request::TraceReturn(id), result, 1);
        self.deliver(&Operand::Register(result), destination);
    }

    /// The registers from `first` on belong to this call.
    #[inline(never)]
    fn invoke(
        &mut self,
        id: FunctionId,
        method: Method,
        operands: &[Operand],
        first: Register,
        destination: Destination,
    ) {
        let count = operands.len() as u32;
        match method {
            Method::Instruction => self.instruction(id, operands, first, destination),
            Method::Native(native) => self.native(native, operands, destination),
            Method::Inline(unit) => self.inline(id, unit, operands, destination),
            Method::Call(unit) if matches!(destination, Destination::Return) => {
                self.request(Request::Link { unit, is_tail: true }, first, count);
            }
            Method::Call(unit) => {
                self.request(Request::Link { unit, is_tail: false }, first, count);
                self.deliver(&Operand::Register(first), destination);
            }
            Method::Request(request) => {
                self.request(request, first, count);
                self.deliver(&Operand::Register(first), destination);
            }
        }
    }

    fn inline(&mut self, id: FunctionId, unit: Unit, operands: &[Operand], to: Destination) {
        let Some(source) = self.source_of(unit) else { return };
        let (owner, scope) = (self.owner, self.scope.len());
        let formals = self.context.world.function(id).formals.iter().cloned();
        self.scope.extend(formals.zip(operands.iter().cloned()));
        self.owner = Owner { inlining_depth: owner.inlining_depth + 1, ..self.owner_of(unit) };
        self.term(source, to);
        self.owner = owner;
        self.scope.truncate(scope);
    }

    fn native(&mut self, native: Native, operands: &[Operand], destination: Destination) {
        let left = self.register(&operands[0]);
        let right = operands.get(1).map_or(left, |operand| self.register(operand));
        self.compute(destination, |to| Op::Native { native, to, left, right });
    }

    #[inline(never)]
    fn subtract(&mut self, operands: &[Operand; 2], destination: Destination) {
        let left = self.register(&operands[0]);
        match small(&operands[1]).and_then(i32::checked_neg) {
            Some(right) => self.compute(destination, |to| Op::AddSmall { to, left, right }),
            None => {
                let right = self.register(&operands[1]);
                self.compute(destination, |to| Op::Subtract { to, left, right });
            }
        }
    }

    fn instruction(
        &mut self,
        id: FunctionId,
        operands: &[Operand],
        own: Register,
        to: Destination,
    ) {
        match (id, operands) {
            (EQUAL, [Operand::Constant(value), other] | [other, Operand::Constant(value)]) => {
                let (left, constant) = (self.register(other), self.constant(value));
                self.decide(to, |when, target| match value {
                    Value::Nil => Op::IfNil { when, value: left, target },
                    _ => Op::IfEqualConstant { when, left, constant, target },
                });
            }
            (PLUS, [constant, other] | [other, constant]) if let Some(right) = small(constant) => {
                let left = self.register(other);
                self.compute(to, |to| Op::AddSmall { to, left, right });
            }
            (LESS, [other, constant]) if let Some(bound) = small(constant) => {
                let value = self.register(other);
                self.decide(to, |when, target| Op::IfBelow { when, value, bound, target });
            }
            (LESS, [constant, other]) if let Some(bound) = small(constant) => {
                let value = self.register(other);
                self.decide(to, |when, target| Op::IfAbove { when, value, bound, target });
            }
            (_, [left, right]) => {
                let (left, right) = (self.register(left), self.register(right));
                let is_spent = [left >= own, right >= own];
                match id {
                    EQUAL => {
                        self.decide(to, |when, target| Op::IfEqual { when, left, right, target })
                    }
                    LESS => {
                        self.decide(to, |when, target| Op::IfLess { when, left, right, target })
                    }
                    PLUS => self.compute(to, |to| Op::Add { to, left, right }),
                    TIMES => self.compute(to, |to| Op::Multiply { to, left, right }),
                    _ => self.compute(to, |to| Op::Cons { to, car: left, cdr: right, is_spent }),
                }
            }
            _ => {
                let value = self.register(&operands[0]);
                match (id, recognizer(id)) {
                    (_, Some(recognizer)) => {
                        self.decide(to, |when, target| Op::If { when, recognizer, value, target });
                    }
                    (CAR, _) => self.compute(to, |to| Op::Car { to, from: value }),
                    (CDR, _) => self.compute(to, |to| Op::Cdr { to, from: value }),
                    _ => self.decide(to, |when, target| Op::IfCons { when, value, target }),
                }
            }
        }
    }
}

fn has_instruction(id: FunctionId) -> bool {
    matches!(id, EQUAL | LESS | PLUS | TIMES | CONS | CAR | CDR | CONSP) || recognizer(id).is_some()
}

fn recognizer(id: FunctionId) -> Option<Recognizer> {
    Some(match id {
        ACL2_NUMBERP => Recognizer::Number,
        RATIONALP => Recognizer::Rational,
        INTEGERP => Recognizer::Integer,
        NATP => Recognizer::Natural,
        ZP => Recognizer::Zero,
        COMPLEX_RATIONALP => Recognizer::Complex,
        CHARACTERP => Recognizer::Character,
        STRINGP => Recognizer::String,
        SYMBOLP => Recognizer::Symbol,
        _ => return None,
    })
}

fn small(operand: &Operand) -> Option<i32> {
    match operand {
        Operand::Constant(value) => value.as_small()?.try_into().ok(),
        Operand::Register(_) => None,
    }
}

/// Whether `term` calls only functions older than `id`, as a recursive body does not.
fn precedes(term: &Term, id: FunctionId) -> bool {
    match term.kind() {
        Kind::Call(function, arguments) => {
            *function < id && arguments.iter().all(|argument| precedes(argument, id))
        }
        Kind::Let(form) => {
            precedes(&form.body, id) && form.bindings.iter().all(|bound| precedes(&bound.1, id))
        }
        _ => true,
    }
}
