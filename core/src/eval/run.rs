//! Around the inner loop: budgets, the growth of the stack, and the loop's requests.

use super::code::{Op, Register, Request};
use super::machine::{Exit, Machine};
use super::{Compiled, Evaluator, Stop, Violation, effect::error_message, format};
use crate::value::{CONS_BYTES, Value};
use alloc::{boxed::Box, vec::Vec};
use core::mem::take;

/// The most calls that may be waiting for a value.
pub const DEPTH_LIMIT: usize = 4_000_000;
/// The most bytes that the values of one evaluation may occupy.
pub const MEMORY_LIMIT: u64 = 320 << 20;
const REGISTER_LIMIT: usize = 12_000_000;

/// The steps between two pauses.
const SLICE: u64 = 200_000;
const HOST_STEPS: i64 = 100;
/// A stack longer than this is given back when its evaluation ends.
const KEPT_REGISTERS: usize = 1 << 14;

impl Evaluator {
    pub(super) fn start<'a>(
        &mut self,
        compiled: Compiled,
        values: impl Iterator<Item = &'a Value>,
        fuel: u64,
    ) {
        self.output.start();
        let machine = &mut self.machine;
        machine.frames.clear();
        machine.stack.clear();
        machine.stack.extend(values.cloned());
        (machine.address, machine.base, machine.slice, machine.fuel) = (compiled.0, 0, 0, fuel);
        machine.until_measuring = (MEMORY_LIMIT / CONS_BYTES) as i64;
    }

    /// Runs for one slice, and gives the result if there is one by then.
    pub(super) fn resume(&mut self) -> Option<Result<Value, Stop>> {
        let slice = self.machine.fuel.min(SLICE) as i64;
        self.machine.slice = slice;
        let result = self.run_slice().transpose();
        let steps = slice - self.machine.slice;
        self.spent += steps as u64;
        let result = result.or_else(|| self.charge(steps).err().map(Err));
        if result.is_some() {
            self.machine.stack.clear();
            if self.machine.stack.capacity().max(self.machine.frames.capacity()) > KEPT_REGISTERS {
                (self.machine.stack, self.machine.frames) = (Vec::new(), Vec::new());
            }
        }
        result
    }

    fn run_slice(&mut self) -> Result<Option<Value>, Stop> {
        while self.machine.slice >= 0 {
            let needed = self.machine.base + self.program.frame_size.max(1);
            if self.machine.stack.len() < needed {
                self.machine.stack.resize(needed, Value::Nil);
            }
            match self.machine.execute(&self.program, &self.context.world.packages) {
                Exit::Finished => return Ok(Some(take(&mut self.machine.stack[0]))),
                Exit::SliceSpent => {}
                Exit::StackFull => self.grow()?,
                Exit::TooLarge if self.is_overdrawn() => return Err(Stop::OutOfFuel),
                Exit::TooLarge => return Err(Stop::TooLarge),
                Exit::Request { request, first, count } => self.serve(request, first, count)?,
            }
        }
        Ok(None)
    }

    fn is_overdrawn(&self) -> bool {
        let Machine { fuel, slice, .. } = self.machine;
        (fuel.min(SLICE) as i64 - slice) as u64 > fuel
    }

    /// No step makes more than a cons, so memory is measured only when it could have run out.
    fn charge(&mut self, steps: i64) -> Result<(), Stop> {
        let machine = &mut self.machine;
        machine.fuel = machine.fuel.checked_sub(steps as u64).ok_or(Stop::OutOfFuel)?;
        machine.until_measuring -= steps;
        if machine.until_measuring < 0 {
            let live = (machine.base + self.program.frame_size).min(machine.stack.len());
            machine.stack[live..].fill(Value::Nil);
            let used = Value::footprint(&machine.stack[..live]);
            let free = MEMORY_LIMIT.checked_sub(used).ok_or(Stop::OutOfMemory)?;
            machine.until_measuring = (free.max(MEMORY_LIMIT / 4) / CONS_BYTES) as i64;
        }
        Ok(())
    }

    fn grow(&mut self) -> Result<(), Stop> {
        let machine = &mut self.machine;
        let (depth, length) = (machine.frames.len(), machine.stack.len());
        let needed = machine.base + 2 * self.program.frame_size;
        if depth >= DEPTH_LIMIT || needed > REGISTER_LIMIT {
            return Err(Stop::TooDeep);
        }
        if depth == machine.frames.capacity() {
            let more = depth.max(64).min(DEPTH_LIMIT - depth);
            machine.frames.try_reserve_exact(more).map_err(|_| Stop::OutOfMemory)?;
        }
        if length < needed {
            let longer = (2 * length).clamp(needed, REGISTER_LIMIT);
            machine.stack.try_reserve_exact(longer - length).map_err(|_| Stop::OutOfMemory)?;
            machine.stack.resize(longer, Value::Nil);
        }
        Ok(())
    }

    fn serve(&mut self, request: u32, first: Register, count: u32) -> Result<(), Stop> {
        let (machine, context) = (&mut self.machine, &mut self.context);
        let start = machine.base + first as usize;
        let arguments = &machine.stack[start..start + count as usize];
        match self.program.requests[request as usize].clone() {
            Request::Link { unit, is_tail } => {
                let entry = self.program.entry(context, unit);
                machine.address -= 1;
                self.program.ops[machine.address as usize] = match is_tail {
                    true => Op::TailCall { entry, first, count },
                    false => Op::Call { entry, first },
                };
            }
            Request::Stop(stop) => return Err(stop),
            Request::Violation { function, call, caller } => {
                let violation = Violation { function, arguments: arguments.into(), call, caller };
                return Err(Stop::Violation(Box::new(violation)));
            }
            Request::HardError => return Err(Stop::Error(error_message(arguments))),
            Request::Host(function) => {
                let host = context.hosts.get_mut(&function).ok_or(Stop::Unspecified(function))?;
                machine.stack[start] = host(arguments)?;
                machine.slice -= HOST_STEPS;
            }
            Request::Enumerate(id) => {
                let (value, steps) = super::enumerator::nth(&context.world, id, &arguments[0])?;
                machine.stack[start] = value;
                machine.slice -= HOST_STEPS + steps;
            }
            Request::Print => {
                if let [text, bindings] = arguments {
                    machine.slice -= self.output.print(|| format(text, bindings));
                }
                machine.stack[start] = Value::Nil;
            }
            Request::TraceCall(function) => {
                machine.slice -= self.output.trace_call(&context.world, function, arguments);
            }
            Request::TraceReturn(function) => {
                machine.slice -= self.output.trace_return(&context.world, function, arguments);
            }
        }
        Ok(())
    }
}
