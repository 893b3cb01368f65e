//! The inner loop.
//!
//! A return leaves the callee's registers as they are. What they hold is freed when they are next
//! written, when memory is measured, or when the evaluation ends.

use super::code::{Address, Op, Program, Register};
use super::native::{self, Meter};
use crate::syntax::Packages;
use crate::value::Value;
use alloc::vec::Vec;
use core::mem::{forget, replace, take};

#[derive(Default)]
pub struct Machine {
    pub stack: Vec<Value>,
    pub frames: Vec<Frame>,
    pub address: Address,
    /// Where the running function's registers begin.
    pub base: usize,
    /// The steps left until the next pause. One instruction may overdraw them.
    pub slice: i64,
    /// The steps left after those.
    pub fuel: u64,
    /// The steps until memory could have reached its limit.
    pub until_measuring: i64,
}

/// Where to go on when a call returns.
pub struct Frame {
    address: Address,
    base: u32,
}

pub enum Exit {
    /// The value is in the first register.
    Finished,
    SliceSpent,
    /// The instruction at `address` needs a longer stack.
    StackFull,
    TooLarge,
    /// The instruction before `address` asks for this.
    Request {
        request: u32,
        first: Register,
        count: u32,
    },
}

/// Spares a call of the destructor for the commonest values.
#[inline(always)]
fn set(register: &mut Value, value: Value) {
    match register {
        Value::Nil | Value::T | Value::Small(_) => forget(replace(register, value)),
        Value::Cons(_) => match replace(register, value) {
            Value::Cons(cell) => drop(cell),
            other => forget(other),
        },
        _ => drop(replace(register, value)),
    }
}

#[inline(always)]
fn share(value: &Value) -> Value {
    match value {
        Value::Small(small) => Value::Small(*small),
        Value::Cons(cell) => Value::Cons(cell.clone()),
        _ => value.clone(),
    }
}

impl Machine {
    pub fn execute(&mut self, program: &Program, packages: &Packages) -> Exit {
        let (ops, constants) = (&program.ops[..], &program.constants[..]);
        let (mut address, mut base, mut slice) = (self.address as usize, self.base, self.slice);
        let (stack, frames) = (&mut self.stack[..], &mut self.frames);
        let fuel = self.fuel;
        let last_base = stack.len() - program.frame_size;
        let mut registers = &mut stack[base..];

        macro_rules! at {
            ($register:expr) => {
                registers[$register as usize]
            };
        }
        // A value whose kind is known is written directly, and not by way of a slow temporary.
        macro_rules! assign {
            ($to:expr, $source:expr) => {
                match $source {
                    &Value::Small(small) => set(&mut at!($to), Value::Small(small)),
                    Value::Cons(cell) => {
                        let cell = cell.clone();
                        set(&mut at!($to), Value::Cons(cell));
                    }
                    other => at!($to) = other.clone(),
                }
            };
        }
        macro_rules! hand_over {
            ($to:expr, $from:expr) => {
                match registers[$from] {
                    Value::Small(small) => set(&mut registers[$to], Value::Small(small)),
                    _ => registers.swap($to, $from),
                }
            };
        }
        macro_rules! jump_if {
            ($test:expr, $when:expr, $target:expr) => {
                if $test == $when {
                    address = $target as usize;
                }
            };
        }
        // Runs something whose cost depends on the size of its operands.
        macro_rules! metered {
            ($function:expr, $left:expr, $right:expr) => {{
                let mut meter = Meter { steps: 0, fuel, packages };
                let result = $function($left, $right, &mut meter);
                slice -= meter.steps as i64;
                result
            }};
        }
        macro_rules! store {
            ($to:expr, $function:expr, $left:expr, $right:expr) => {{
                let Some(value) = metered!($function, $left, $right) else { break Exit::TooLarge };
                set(&mut at!($to), value);
                if slice < 0 {
                    break Exit::SliceSpent;
                }
            }};
        }
        macro_rules! arithmetic {
            ($to:expr, $left:expr, $right:expr, $checked:ident, $general:expr) => {
                if let (Value::Small(left), Value::Small(right)) = ($left, $right)
                    && let Some(result) = left.$checked(*right)
                {
                    set(&mut at!($to), Value::Small(result));
                } else {
                    store!($to, $general, $left, $right);
                }
            };
        }
        macro_rules! compare {
            ($left:expr, $operator:tt, $right:expr, $general:expr) => {
                match ($left, $right) {
                    (Value::Small(left), Value::Small(right)) => left $operator right,
                    (left, right) => metered!($general, left, right),
                }
            };
        }
        macro_rules! charge_step {
            () => {
                slice -= 1;
                if slice < 0 {
                    break Exit::SliceSpent;
                }
            };
        }

        let exit = loop {
            let op = &ops[address];
            address += 1;
            match *op {
                Op::Copy { to, from } => assign!(to, &at!(from)),
                Op::Load { to, constant } => assign!(to, &constants[constant as usize]),
                Op::Car { to, from } => assign!(to, at!(from).car()),
                Op::Cdr { to, from } => assign!(to, at!(from).cdr()),
                Op::Cons { to, car, cdr, is_spent } => {
                    let car = if is_spent[0] { take(&mut at!(car)) } else { share(&at!(car)) };
                    let cdr = if is_spent[1] { take(&mut at!(cdr)) } else { share(&at!(cdr)) };
                    set(&mut at!(to), Value::cons(car, cdr));
                    charge_step!();
                }
                Op::Add { to, left, right } => {
                    arithmetic!(to, &at!(left), &at!(right), checked_add, native::add);
                }
                Op::AddSmall { to, left, right } => {
                    if let Value::Small(left) = at!(left)
                        && let Some(sum) = left.checked_add(right.into())
                    {
                        set(&mut at!(to), Value::Small(sum));
                    } else {
                        store!(to, native::add, &at!(left), &Value::Small(right.into()));
                    }
                }
                Op::Subtract { to, left, right } => {
                    arithmetic!(to, &at!(left), &at!(right), checked_sub, native::subtract);
                }
                Op::Multiply { to, left, right } => {
                    arithmetic!(to, &at!(left), &at!(right), checked_mul, native::multiply);
                }
                Op::Native { native, to, left, right } => {
                    store!(to, native.function(), &at!(left), &at!(right));
                }

                Op::Jump { target } => address = target as usize,
                Op::IfNil { when, value, target } => jump_if!(at!(value).is_nil(), when, target),
                Op::IfCons { when, value, target } => jump_if!(at!(value).is_cons(), when, target),
                Op::If { when, recognizer, value, target } => {
                    jump_if!(recognizer.holds(&at!(value)), when, target);
                }
                Op::IfEqual { when, left, right, target } => {
                    jump_if!(compare!(&at!(left), ==, &at!(right), native::equal), when, target);
                }
                Op::IfEqualConstant { when, left, constant, target } => {
                    let constant = &constants[constant as usize];
                    jump_if!(compare!(&at!(left), ==, constant, native::equal), when, target);
                }
                Op::IfLess { when, left, right, target } => {
                    jump_if!(compare!(&at!(left), <, &at!(right), native::less), when, target);
                }
                Op::IfBelow { when, value, bound, target } => {
                    let is_below = match &at!(value) {
                        Value::Small(small) => *small < bound.into(),
                        other => metered!(native::less, other, &Value::Small(bound.into())),
                    };
                    jump_if!(is_below, when, target);
                }
                Op::IfAbove { when, value, bound, target } => {
                    let is_above = match &at!(value) {
                        Value::Small(small) => *small > bound.into(),
                        other => metered!(native::less, &Value::Small(bound.into()), other),
                    };
                    jump_if!(is_above, when, target);
                }

                Op::Call { entry, first } => {
                    if base + first as usize > last_base || frames.len() == frames.capacity() {
                        address -= 1;
                        break Exit::StackFull;
                    }
                    frames.push(Frame { address: address as Address, base: base as u32 });
                    (address, base) = (entry as usize, base + first as usize);
                    registers = &mut stack[base..];
                    charge_step!();
                }
                Op::TailCall { entry, first, count } => {
                    for index in 0..count as usize {
                        hand_over!(index, first as usize + index);
                    }
                    address = entry as usize;
                    charge_step!();
                }
                Op::Return { from } => {
                    hand_over!(0, from as usize);
                    let Some(frame) = frames.pop() else { break Exit::Finished };
                    (address, base) = (frame.address as usize, frame.base as usize);
                    registers = &mut stack[base..];
                }
                Op::Request { request, first, count } => {
                    break Exit::Request { request, first, count };
                }
            }
        };
        (self.address, self.base, self.slice) = (address as Address, base, slice);
        exit
    }
}
