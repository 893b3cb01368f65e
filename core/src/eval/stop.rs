//! Why an evaluation gave no value, and how to say so.

use super::{DEPTH_LIMIT, MEMORY_LIMIT, effect::error_message};
use crate::syntax::{Error, show};
use crate::term::{FunctionId, Term, known};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{boxed::Box, format, string::String, vec::Vec};

#[derive(Clone, Debug)]
pub enum Stop {
    OutOfFuel,
    TooDeep,
    OutOfMemory,
    /// A number, a string or the term itself is beyond the evaluator's limits.
    TooLarge,
    /// The logic does not say what this call returns.
    Unspecified(FunctionId),
    Violation(Box<Violation>),
    /// The message of a `hard-error` or of a host function.
    Error(String),
    Unbound(Symbol),
}

/// A call outside its function's guard or input contract.
#[derive(Clone, Debug)]
pub struct Violation {
    pub function: FunctionId,
    pub arguments: Vec<Value>,
    /// The call as it stands in the source.
    pub call: Term,
    /// The function whose body or guard holds the call.
    pub caller: Option<FunctionId>,
}

impl Stop {
    /// Whether a limit was met, so that the expression may yet have a value.
    pub fn is_limit(&self) -> bool {
        matches!(self, Stop::OutOfFuel | Stop::TooDeep | Stop::OutOfMemory | Stop::TooLarge)
    }

    /// The error for the user. `display` writes a term as the user would.
    pub fn explain(&self, world: &World, display: impl Fn(&Term) -> String) -> Error {
        match self {
            Stop::OutOfFuel => Error::new("Evaluation ran out of steps.")
                .help("Look for a recursion that never ends, or try a smaller input."),
            Stop::TooDeep => Error::new(format!(
                "Evaluation ran out of stack, which holds at most {} million nested calls.",
                DEPTH_LIMIT / 1_000_000
            ))
            .help("Look for a recursion that never reaches its base case."),
            Stop::OutOfMemory => Error::new(format!(
                "Evaluation needs more than {} MB of memory.",
                MEMORY_LIMIT >> 20
            ))
            .help("Look for a value that grows without end, or try a smaller input."),
            Stop::TooLarge => Error::new("A value is too large to compute.").help(
                "An integer may have about a million digits, a fraction about 75,000, and a \
                 string four million characters.",
            ),
            Stop::Unspecified(id) => {
                let (function, name) = (world.function(*id), name_of(world, *id));
                Error::new(if function.has_contract && function.body.is_some() {
                    let contract = display(&function.guard);
                    format!("{name} has no value outside its input contract, {contract}.")
                } else {
                    format!("{name} has no definition, so it cannot be run.")
                })
            }
            Stop::Violation(violation) => violation.explain(world, display),
            Stop::Error(message) => Error::new(message.clone()),
            Stop::Unbound(name) => {
                Error::new(format!("The variable {} has no value.", show(&name.clone().into())))
            }
        }
    }
}

impl Violation {
    fn explain(&self, world: &World, display: impl Fn(&Term) -> String) -> Error {
        let function = world.function(self.function);
        if function.is_library && function.name.name() == "ILLEGAL" {
            return Error::new(error_message(&self.arguments));
        }
        if let (true, [value]) = (world.is_boolean_test(self.function), &self.arguments[..]) {
            let message = format!("In this mode a test must be t or nil, not {}.", show(value));
            return Error::new(message).help("Use a predicate, such as equal or consp.");
        }
        let constants: Vec<Term> = self.arguments.iter().cloned().map(Term::constant).collect();
        let call = display(&Term::call(self.function, constants));
        let kind = if function.has_contract { "input contract" } else { "guard" };
        let name = name_of(world, self.function);
        let mut message = format!("The call {call} breaks the {kind} of {name}");
        match (self.function, &self.arguments[..], self.broken_requirement(world)) {
            (known::RECIPROCAL, [Value::Small(0)], _) => message = "This divides by zero.".into(),
            (known::CAR | known::CDR, [atom], _) => {
                message += &format!(": {} is neither a cons nor nil.", show(atom));
            }
            (.., Some(requirement)) => message += &format!(": {} is false.", display(&requirement)),
            (.., None) => message += &format!(", which is {}.", display(&function.guard)),
        }
        let (error, source) = (Error::new(message), display(&self.call));
        match self.caller {
            Some(caller) => error.help(format!("It is {source} in {}.", name_of(world, caller))),
            None => error,
        }
    }

    /// The first conjunct of the guard that is false, with the arguments in place of the formals.
    fn broken_requirement(&self, world: &World) -> Option<Term> {
        let function = world.function(self.function);
        let values = self.arguments.iter().cloned().map(Term::constant);
        let bindings = function.formals.iter().cloned().zip(values).collect();
        let guard = Term::bind(bindings, function.guard.clone()).expand_lets();
        let mut evaluator = super::Evaluator::new(world);
        let mut is_false = |term: &Term| {
            matches!(evaluator.evaluate(term, &[], super::TOP_LEVEL_FUEL / 100), Ok(Value::Nil))
        };
        guard.conjuncts().into_iter().find(|term| !term.is_constant() && is_false(term))
    }
}

fn name_of(world: &World, function: FunctionId) -> String {
    show(&world.function(function).name.clone().into())
}
