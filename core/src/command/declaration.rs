//! The `declare` forms of a definition.

use super::options::{Options, fault, head, keyword};
use crate::syntax::{Error, Result};
use crate::translate::type_test;
use crate::value::{Symbol, Value};
use alloc::vec::Vec;

#[derive(Clone, Default)]
pub struct Declarations {
    /// The conjuncts of the guard.
    pub guards: Vec<Value>,
    pub measure: Option<Value>,
    pub relation: Option<Value>,
    pub hints: Value,
    pub guard_hints: Value,
    pub is_program: Option<bool>,
    pub verify_guards: Option<bool>,
    pub non_executable: bool,
}

const XARGS: [&str; 22] = [
    "GUARD",
    "MEASURE",
    "WELL-FOUNDED-RELATION",
    "HINTS",
    "GUARD-HINTS",
    "MODE",
    "VERIFY-GUARDS",
    "NON-EXECUTABLE",
    "STOBJS",
    // These steer ACL2's own algorithms, and change no meaning.
    "OTF-FLG",
    "NORMALIZE",
    "GUARD-DEBUG",
    "GUARD-SIMPLIFY",
    "MEASURE-DEBUG",
    "RULER-EXTENDERS",
    "SPLIT-TYPES",
    "TYPE-PRESCRIPTION",
    "CONSIDER-CCMS",
    "CONSIDER-ONLY-CCMS",
    "TERMINATION-METHOD",
    "CCG-PRINT-PROOFS",
    "TIME-LIMIT",
];

impl Declarations {
    /// Reads what follows a definition's parameters, and returns it with the body.
    pub fn with_body(items: &[&Value], formals: &[Symbol]) -> Result<(Declarations, Value)> {
        let mut declarations = Declarations::default();
        let mut bodies = Vec::new();
        for (index, item) in items.iter().enumerate() {
            if head(item) == "DECLARE" {
                declarations.add(item, formals)?;
            } else if item.as_string().is_none() || index + 1 == items.len() && bodies.is_empty() {
                bodies.push(*item);
            }
        }
        match bodies[..] {
            [body] => Ok((declarations, body.clone())),
            [] => Err(Error::new("This definition has no body.")
                .help("End it with the expression that gives the function's value.")),
            [_, second, ..] => {
                Err(Error::new("A function's body is one expression, and here is a second.")
                    .help("Check the parentheses: the one before it may close too early.")
                    .at(second))
            }
        }
    }

    pub fn add(&mut self, declare: &Value, formals: &[Symbol]) -> Result<()> {
        for declaration in declare.cdr().iter() {
            let variables = match head(declaration) {
                "XARGS" => {
                    self.add_xargs(declaration.cdr())?;
                    continue;
                }
                "OPTIMIZE" | "EXEC-XARGS" => continue,
                "IGNORE" | "IGNORABLE" | "IRRELEVANT" => declaration.cdr(),
                "TYPE" => {
                    for variable in declaration.cdr().cdr().iter() {
                        self.guards.push(type_test(declaration.nth(1), variable)?);
                    }
                    declaration.cdr().cdr()
                }
                _ => {
                    return Err(fault(declaration, "is not a declaration.").help(
                        "Options go inside xargs, as in (declare (xargs :measure (len x))).",
                    ));
                }
            };
            let is_formal = |name: &&Value| name.as_symbol().is_some_and(|s| formals.contains(s));
            if let Some(stray) = variables.iter().find(|name| !is_formal(name)) {
                return Err(fault(stray, "is declared, but it is not a parameter."));
            }
        }
        Ok(())
    }

    fn add_xargs(&mut self, xargs: &Value) -> Result<()> {
        for (name, value) in Options::only(xargs, &XARGS)?.pairs {
            match name {
                "GUARD" => self.guards.push(value.clone()),
                "MEASURE" => self.measure = Some(value.clone()),
                "WELL-FOUNDED-RELATION" => self.relation = Some(value.clone()),
                "HINTS" => self.hints = value.clone(),
                "GUARD-HINTS" => self.guard_hints = value.clone(),
                "VERIFY-GUARDS" => self.verify_guards = Some(!value.is_nil()),
                "NON-EXECUTABLE" => self.non_executable = !value.is_nil(),
                "MODE" => match keyword(value) {
                    Some(mode @ ("PROGRAM" | "LOGIC")) => self.is_program = Some(mode == "PROGRAM"),
                    _ => return Err(fault(value, "is not a mode: write :logic or :program.")),
                },
                "STOBJS" => {
                    let is_state = |name: &Value| name.symbol_name() == Some("STATE");
                    if !(is_state(value) || value.is_true_list() && value.iter().all(is_state)) {
                        return Err(fault(value, "is not supported: Weir has no stobjs."));
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }
}
