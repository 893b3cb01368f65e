//! The machine's instructions, and the program that holds them.

use super::{Context, Stop, compile::Compiler, native::Native};
use crate::collections::Map;
use crate::term::{FunctionId, Term};
use crate::value::{Symbol, Value};
use crate::world::types::TypeId;
use alloc::vec::Vec;

/// A slot of the stack, counted from the running function's first argument.
pub type Register = u32;
/// The index of an instruction. While a unit is being compiled, the index of a label.
pub type Address = u32;

/// A piece of code that is compiled when it is first needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// Runs with the guard already checked, if it has to be.
    Body(FunctionId),
    Guard(FunctionId),
    /// A call from outside, with its check.
    Application(FunctionId),
}

#[derive(Clone, Copy, Debug)]
pub enum Recognizer {
    Number,
    Rational,
    Integer,
    Natural,
    /// Anything but a positive integer, as `zp` asks.
    Zero,
    Complex,
    Character,
    String,
    Symbol,
}

impl Recognizer {
    #[inline(always)]
    pub fn holds(self, value: &Value) -> bool {
        match (self, value) {
            (Recognizer::Natural, Value::Small(small)) => *small >= 0,
            (Recognizer::Zero, Value::Small(small)) => *small <= 0,
            (Recognizer::Number | Recognizer::Rational | Recognizer::Integer, Value::Small(_)) => {
                true
            }
            (Recognizer::Number, _) => value.is_number(),
            (Recognizer::Rational, _) => value.is_rational(),
            (Recognizer::Integer, _) => value.is_integer(),
            (Recognizer::Natural, _) => value.is_natural(),
            (Recognizer::Zero, _) => !value.is_natural(),
            (Recognizer::Complex, _) => value.is_number() && !value.is_rational(),
            (Recognizer::Character, _) => matches!(value, Value::Character(_)),
            (Recognizer::String, _) => matches!(value, Value::String(_)),
            (Recognizer::Symbol, _) => value.is_symbol(),
        }
    }
}

/// A call's arguments stand in the registers from `first` on, and its value comes back in `first`.
/// A conditional jump is taken when its test comes out as `when`.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    Copy {
        to: Register,
        from: Register,
    },
    Load {
        to: Register,
        constant: u32,
    },
    Car {
        to: Register,
        from: Register,
    },
    Cdr {
        to: Register,
        from: Register,
    },
    /// An operand that `is_spent` is not read again, so it is moved rather than shared.
    Cons {
        to: Register,
        car: Register,
        cdr: Register,
        is_spent: [bool; 2],
    },
    Add {
        to: Register,
        left: Register,
        right: Register,
    },
    AddSmall {
        to: Register,
        left: Register,
        right: i32,
    },
    Subtract {
        to: Register,
        left: Register,
        right: Register,
    },
    Multiply {
        to: Register,
        left: Register,
        right: Register,
    },
    Native {
        native: Native,
        to: Register,
        left: Register,
        right: Register,
    },

    Jump {
        target: Address,
    },
    IfNil {
        when: bool,
        value: Register,
        target: Address,
    },
    IfCons {
        when: bool,
        value: Register,
        target: Address,
    },
    If {
        when: bool,
        recognizer: Recognizer,
        value: Register,
        target: Address,
    },
    IfEqual {
        when: bool,
        left: Register,
        right: Register,
        target: Address,
    },
    IfEqualConstant {
        when: bool,
        left: Register,
        constant: u32,
        target: Address,
    },
    IfLess {
        when: bool,
        left: Register,
        right: Register,
        target: Address,
    },
    IfBelow {
        when: bool,
        value: Register,
        bound: i32,
        target: Address,
    },
    IfAbove {
        when: bool,
        value: Register,
        bound: i32,
        target: Address,
    },

    Call {
        entry: Address,
        first: Register,
    },
    TailCall {
        entry: Address,
        first: Register,
        count: u32,
    },
    Return {
        from: Register,
    },
    /// Leaves the machine's inner loop, for the request with this index.
    Request {
        request: u32,
        first: Register,
        count: u32,
    },
}

/// What the inner loop cannot do by itself.
#[derive(Clone, Debug)]
pub enum Request {
    /// Compiles the unit, and turns the requesting instruction into a call of it.
    Link {
        unit: Unit,
        is_tail: bool,
    },
    Stop(Stop),
    Violation {
        function: FunctionId,
        call: Term,
        caller: Option<FunctionId>,
    },
    Host(FunctionId),
    Enumerate(TypeId),
    Print,
    HardError,
    TraceCall(FunctionId),
    TraceReturn(FunctionId),
}

impl Op {
    pub fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Op::Jump { target }
            | Op::IfNil { target, .. }
            | Op::IfCons { target, .. }
            | Op::If { target, .. }
            | Op::IfEqual { target, .. }
            | Op::IfEqualConstant { target, .. }
            | Op::IfLess { target, .. }
            | Op::IfBelow { target, .. }
            | Op::IfAbove { target, .. } => Some(target),
            _ => None,
        }
    }
}

#[derive(Default)]
pub struct Program {
    pub ops: Vec<Op>,
    pub constants: Vec<Value>,
    pub requests: Vec<Request>,
    /// The most registers that any unit uses.
    pub frame_size: usize,
    entries: Map<Unit, Address>,
}

impl Program {
    pub fn entry(&mut self, context: &Context, unit: Unit) -> Address {
        if let Some(&entry) = self.entries.get(&unit) {
            return entry;
        }
        let entry = Compiler::new(context, self).unit(unit);
        self.entries.insert(unit, entry);
        entry
    }

    pub fn add_term(&mut self, context: &Context, term: &Term, variables: &[Symbol]) -> Address {
        Compiler::new(context, self).procedure(term, variables)
    }
}
