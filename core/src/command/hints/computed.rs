//! Hints that are Lisp expressions, evaluated on a goal.

use super::Environment;
use crate::command::evaluation::{INNER_FUEL, explain, state, unwrap_triple};
use crate::eval::{Evaluator, HostFunction};
use crate::pause::run_to_end;
use crate::syntax::{Result, symbol, template};
use crate::term::{Clause, Term};
use crate::tester::{Effort, Tester};
use crate::translate::{Scope, Translation, quote_term, translate_in, unquote_term};
use crate::value::{Symbol, Value};
use crate::waterfall::{Backtrack, GoalName, Hint, Process, Situation};
use crate::world::World;
use alloc::{boxed::Box, format, rc::Rc, vec::Vec};

/// Each process with ACL2's name for it.
pub const PROCESSES: [(Process, &str); 6] = [
    (Process::Hint, "APPLY-TOP-HINTS"),
    (Process::Simplify, "SIMPLIFY"),
    (Process::EliminateDestructors, "ELIMINATE-DESTRUCTORS"),
    (Process::Fertilize, "FERTILIZE"),
    (Process::Generalize, "GENERALIZE"),
    (Process::EliminateIrrelevance, "ELIMINATE-IRRELEVANCE"),
];

const STABLE: &str = "STABLE-UNDER-SIMPLIFICATIONP";

/// What a hint may mention. A hint that is a function's name is called on the first few.
const VARIABLES: [&str; 14] = [
    "ID",
    "CLAUSE",
    "WORLD",
    STABLE,
    "HIST",
    "PSPV",
    "CTX",
    "STATE",
    "TYPE-FACTS",
    "ELIMINATED",
    "KEYWORD-ALIST",
    "HINT-SETTINGS",
    "PROCESSOR",
    "CLAUSE-LIST",
];

pub struct Computed {
    form: Value,
    translation: Translation,
    variables: Vec<Symbol>,
}

impl Computed {
    pub fn new(environment: &Environment, written: &Value) -> Result<Computed> {
        let world = &environment.world;
        let form = match written.as_symbol().and_then(|name| world.function_named(name)) {
            Some(id) => {
                let arguments = VARIABLES.iter().take(world.function(id).formals.len());
                Value::cons(written.clone(), Value::list(arguments.map(|name| symbol(name).into())))
            }
            None => written.clone(),
        };
        // The variables go by their spelling, in whatever package the hint was written.
        let free = translate_in(world, &form, Scope::default())?.term.variables().into_iter();
        let variables: Vec<Symbol> = free.filter(|name| VARIABLES.contains(&name.name())).collect();
        let scope = Scope { variables: Some(&variables), ..Scope::default() };
        Ok(Computed { translation: translate_in(world, &form, scope)?, form, variables })
    }

    /// A hint is asked again once a goal is stable only if it could answer differently.
    pub fn is_due(&self, goal: &Situation) -> bool {
        !goal.stable_under_simplification || self.variables.iter().any(|name| name.name() == STABLE)
    }

    pub fn run(
        &self,
        environment: &Environment,
        goal: &Situation,
        extra: &[(&str, Value)],
    ) -> Result<Value> {
        let world = &environment.world;
        let value_of = |name: &str| match name {
            "ID" => clause_id(goal.name),
            "CLAUSE" => quote_terms(world, goal.clause),
            STABLE => goal.stable_under_simplification.into(),
            "STATE" => state().1,
            "TYPE-FACTS" => quote_terms(world, goal.facts),
            "ELIMINATED" => Value::list(
                goal.eliminated
                    .0
                    .iter()
                    .map(|(name, term)| Value::cons(name.clone().into(), quote_term(world, term))),
            ),
            _ => extra
                .iter()
                .find(|given| given.0 == name)
                .map(|given| given.1.clone())
                .unwrap_or_default(),
        };
        let bindings: Vec<_> =
            self.variables.iter().map(|name| (name.clone(), value_of(name.name()))).collect();
        let mut evaluator = Evaluator::new(world).with_effects();
        if let Some(id) = world.library_function("CLAUSE-COUNTEREXAMPLE") {
            evaluator = evaluator.with_host(id, clause_tester(world.clone()));
        }
        let value = evaluator.evaluate(&self.translation.term, &bindings, INNER_FUEL);
        let value = value.map_err(|stop| explain(world, &stop).at(&self.form))?;
        unwrap_triple(value, self.translation.outputs, &self.form)
    }
}

fn quote_terms(world: &World, terms: &[Term]) -> Value {
    Value::list(terms.iter().map(|term| quote_term(world, term)))
}

/// ACL2's shape: `((forcing-round . pool) cases . primes)`.
fn clause_id(name: &GoalName) -> Value {
    let numbers =
        |numbers: &[u32]| Value::list(numbers.iter().map(|&number| Value::Small(number.into())));
    template(
        "((0 . $0) $1 . $2)",
        &[&numbers(&name.pool), &numbers(&name.cases), &Value::Small(name.primes.into())],
    )
}

/// Gives `(t (variable value) ...)` for a clause that testing falsifies, and otherwise `nil`.
fn clause_tester(world: World) -> HostFunction {
    Box::new(move |arguments| {
        let literals = arguments.first().into_iter().flat_map(Value::iter);
        let clause: Option<Clause> =
            literals.map(|literal| Some(unquote_term(&world, literal)?.expand_lets())).collect();
        let found = clause.and_then(|clause| {
            run_to_end(Tester::new(&world).test(&clause, &[], Effort::Sample)).falsifying.pop()
        });
        Ok(found.map_or(Value::Nil, |assignment| {
            let pairs =
                assignment.into_iter().map(|(name, value)| Value::list([name.into(), value]));
            Value::cons(Value::T, Value::list(pairs))
        }))
    })
}

/// A `:backtrack` hint.
pub struct Review {
    pub computed: Computed,
    pub environment: Rc<Environment>,
}

impl Backtrack for Review {
    fn review(
        &self,
        goal: &Situation,
        process: Process,
        children: &[Clause],
    ) -> Result<Option<Hint>> {
        let world = &self.environment.world;
        let name = PROCESSES.iter().find(|known| known.0 == process).map_or("", |known| known.1);
        let packages = &world.packages;
        let extra = [
            ("PROCESSOR", packages.intern(packages.current(), &format!("{name}-CLAUSE"))),
            ("CLAUSE-LIST", Value::list(children.iter().map(|child| quote_terms(world, child)))),
        ];
        let mut settings = &self.computed.run(&self.environment, goal, &extra)?;
        if super::keyword(settings.car()) == Some("COMPUTED-HINT-REPLACEMENT") {
            settings = settings.cdr().cdr();
        }
        (!settings.is_nil()).then(|| self.environment.hint(settings)).transpose()
    }
}
