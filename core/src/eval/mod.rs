//! Running terms: a compiler to register code, and a machine with its own stack.
//!
//! Fuel counts *steps*. A call or a new cons is one step, and work on long lists, strings and
//! numbers is charged by size, so that fuel bounds both time and memory on every platform alike.

mod call;
mod code;
mod compile;
mod effect;
mod enumerator;
mod format;
mod machine;
mod native;
mod run;
mod stop;

pub use format::format;
pub use run::{DEPTH_LIMIT, MEMORY_LIMIT};
pub use stop::{Stop, Violation};

use crate::collections::{Map, Set};
use crate::pause::pause;
use crate::term::{FunctionId, Term};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{boxed::Box, string::String, vec::Vec};
use code::{Program, Unit};

/// The steps that one expression typed by the user may take.
pub const TOP_LEVEL_FUEL: u64 = 200_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// The values that the logic defines: `(car 3)` is `nil`.
    Logic,
    /// A call outside its guard or input contract is a `Stop::Violation`.
    Checked,
}

/// A function that a later layer implements in Rust.
pub type HostFunction = Box<dyn FnMut(&[Value]) -> Result<Value, Stop>>;

/// A term that is ready to run, in the evaluator that compiled it and no other.
#[derive(Clone, Copy, Debug)]
pub struct Compiled(u32);

/// Evaluates in one world, compiling each function when it is first called.
pub struct Evaluator {
    context: Context,
    program: Program,
    terms: Map<(Term, Vec<Symbol>), Compiled>,
    machine: machine::Machine,
    output: effect::Output,
    spent: u64,
}

/// Everything on which compiled code depends. It is fixed before the first evaluation.
struct Context {
    world: World,
    mode: Mode,
    has_effects: bool,
    has_fast_paths: bool,
    traced: Set<FunctionId>,
    hosts: Map<FunctionId, HostFunction>,
}

/// Evaluates once, for the user: `hard-error` stops with its message.
pub fn evaluate(
    world: &World,
    mode: Mode,
    term: &Term,
    bindings: &[(Symbol, Value)],
    fuel: u64,
) -> Result<Value, Stop> {
    Evaluator::with_mode(world, mode).with_effects().evaluate(term, bindings, fuel)
}

impl Evaluator {
    /// Gives the values that the logic defines: guards are not checked.
    pub fn new(world: &World) -> Evaluator {
        Evaluator::with_mode(world, Mode::Logic)
    }

    pub fn with_mode(world: &World, mode: Mode) -> Evaluator {
        let context = Context {
            world: world.clone(),
            mode,
            has_effects: false,
            has_fast_paths: true,
            traced: Set::default(),
            hosts: Map::default(),
        };
        Evaluator {
            context,
            program: Program::default(),
            terms: Map::default(),
            machine: machine::Machine::default(),
            output: effect::Output::default(),
            spent: 0,
        }
    }

    /// Lets `cw` print and `hard-error` stop. Otherwise both are `nil`, as in the logic.
    #[must_use]
    pub fn with_effects(mut self) -> Evaluator {
        self.context.has_effects = true;
        self
    }

    /// Prints each call of `functions` and what it returns.
    #[must_use]
    pub fn with_tracing(mut self, functions: impl IntoIterator<Item = FunctionId>) -> Evaluator {
        self.context.traced.extend(functions);
        self
    }

    /// Runs `host` in place of `function`.
    #[must_use]
    pub fn with_host(mut self, function: FunctionId, host: HostFunction) -> Evaluator {
        self.context.hosts.insert(function, host);
        self
    }

    /// Runs every function by its Lisp definition, against which the fast paths are tested.
    #[must_use]
    pub fn without_fast_paths(mut self) -> Evaluator {
        self.context.has_fast_paths = false;
        self
    }

    pub fn apply(&mut self, f: FunctionId, arguments: &[Value], fuel: u64) -> Result<Value, Stop> {
        let entry = self.program.entry(&self.context, Unit::Application(f));
        self.run(Compiled(entry), arguments, fuel)
    }

    pub fn evaluate(
        &mut self,
        term: &Term,
        bindings: &[(Symbol, Value)],
        fuel: u64,
    ) -> Result<Value, Stop> {
        let compiled = self.compile_for(term, bindings);
        self.start(compiled, bindings.iter().map(|binding| &binding.1), fuel);
        self.finish()
    }

    /// Like `evaluate`, but pauses every few milliseconds.
    pub async fn evaluate_pausing(
        &mut self,
        term: &Term,
        bindings: &[(Symbol, Value)],
        fuel: u64,
    ) -> Result<Value, Stop> {
        let compiled = self.compile_for(term, bindings);
        self.start(compiled, bindings.iter().map(|binding| &binding.1), fuel);
        loop {
            match self.resume() {
                Some(result) => return result,
                None => pause().await,
            }
        }
    }

    /// Prepares `term` to be `run` many times, with values for `variables` in that order.
    pub fn compile(&mut self, term: &Term, variables: &[Symbol]) -> Compiled {
        let entry = self.terms.entry((term.clone(), variables.into()));
        *entry.or_insert_with(|| Compiled(self.program.add_term(&self.context, term, variables)))
    }

    pub fn run(&mut self, compiled: Compiled, values: &[Value], fuel: u64) -> Result<Value, Stop> {
        self.start(compiled, values.iter(), fuel);
        self.finish()
    }

    /// The steps that all evaluations so far have taken.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// What `cw` and tracing have printed since this was last called.
    pub fn take_output(&mut self) -> String {
        self.output.take()
    }

    fn compile_for(&mut self, term: &Term, bindings: &[(Symbol, Value)]) -> Compiled {
        let variables: Vec<Symbol> = bindings.iter().map(|binding| binding.0.clone()).collect();
        self.compile(term, &variables)
    }

    fn finish(&mut self) -> Result<Value, Stop> {
        loop {
            if let Some(result) = self.resume() {
                return result;
            }
        }
    }
}
