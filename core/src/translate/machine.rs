//! The translator proper. It keeps its own stack, so no form can overflow the real one.

use super::declare::{body_after_declarations, parse_bindings, parse_formals, parse_variable};
use super::macros::executable_part;
use super::user_macro::Expander;
use super::{Operator, Scope, Special, Translation};
use super::{boolean_test, call, is_named, length, mistakes, operator, temporary};
use crate::syntax::{Error, NESTING_LIMIT, Result, show};
use crate::term::{FunctionId, Term, known};
use crate::value::{Symbol, Value};
use crate::world::World;
use alloc::{format, rc::Rc, vec::Vec};

/// The depth of the deepest term, which leaves macros a little room above the reader's limit.
pub const DEPTH_LIMIT: usize = NESTING_LIMIT + 48;

/// The most subterms that a form can have once its macros are expanded.
const SIZE_LIMIT: u32 = 1_000_000;

/// The most expansions of the user's macros, one inside another.
const EXPANSION_LIMIT: usize = 10_000;

pub fn translate_in(world: &World, form: &Value, scope: Scope) -> Result<Translation> {
    let mut machine = Machine {
        world,
        scope,
        expander: Expander::new(world),
        tasks: Vec::from([Task::Translate(form.clone())]),
        results: Vec::new(),
        bound: Vec::new(),
        local_functions: Vec::new(),
        open_expansions: 0,
    };
    match machine.run() {
        Ok(()) => Ok(machine.pop().translation),
        Err(error) => Err(machine.locate(error).at(form)),
    }
}

struct Machine<'a> {
    world: &'a World,
    scope: Scope<'a>,
    expander: Expander<'a>,
    tasks: Vec<Task>,
    results: Vec<Translated>,
    /// The variables of the enclosing `let`s.
    bound: Vec<Symbol>,
    /// The functions of the enclosing `flet`s, each as a `lambda`.
    local_functions: Vec<(Symbol, Value)>,
    open_expansions: usize,
}

enum Task {
    Translate(Value),
    /// Brings variables into scope, between the values of a `let` and its body.
    Bind(Vec<Symbol>),
    /// Combines the results for the parts of a form.
    Finish(Value, Shape),
}

enum Shape {
    Call(FunctionId, usize),
    /// `(if a a b)`, with `a` translated once.
    Or,
    Let(Vec<Symbol>),
    Mv(usize),
    MvLet(Vec<Symbol>),
    Flet {
        outer_functions: usize,
    },
    Expansion {
        by_user: bool,
    },
}

struct Translated {
    translation: Translation,
    form: Value,
}

impl Machine<'_> {
    fn run(&mut self) -> Result<()> {
        let mut forms = 0;
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Translate(form) => {
                    forms += 1;
                    if forms > SIZE_LIMIT {
                        return Err(too_large());
                    }
                    self.start(&form).map_err(|error| error.at(&form))?;
                }
                Task::Bind(variables) => self.bound.extend(variables),
                Task::Finish(form, shape) => {
                    let translation = self.finish(&form, shape).map_err(|e| e.at(&form))?;
                    self.results.push(Translated { translation, form });
                }
            }
        }
        Ok(())
    }

    /// Blames the enclosing forms too, in case a macro made the culprit up.
    fn locate(&self, error: Error) -> Error {
        self.tasks.iter().rev().fold(error, |error, task| match task {
            Task::Finish(form, _) if !form.car().as_symbol().is_some_and(Symbol::is_pinned) => {
                error.at(form)
            }
            _ => error,
        })
    }

    fn start(&mut self, form: &Value) -> Result<()> {
        let Some((head, arguments)) = form.as_cons() else {
            let term = self.atom(form)?;
            self.produce(form, term);
            return Ok(());
        };
        if is_named(head.car(), "LAMBDA") && arguments.is_true_list() {
            return self.start_lambda(form, head);
        }
        let Some(name) = head.as_symbol() else { return Err(mistakes::not_a_call(form)) };
        let local = self.local_functions.iter().rfind(|local| local.0 == *name);
        if let Some((_, lambda)) = local.filter(|_| !name.is_pinned()) {
            return self.start_lambda(form, &lambda.clone());
        }
        let Some(operator) = operator(self.world, name) else {
            return Err(mistakes::unknown_function(self.world, form, name, &self.variables()));
        };
        if !arguments.is_true_list() {
            return Err(mistakes::dotted_call(form));
        }
        match operator {
            Operator::Function(id) => self.start_call(form, id)?,
            Operator::Special(special) => self.start_special(form, special)?,
            Operator::BuiltIn(definition) => {
                let expansion = definition.expand(self.world, form)?;
                let other = self.scope.executable.then(|| executable_part(form)).flatten();
                let expansion = other.unwrap_or(expansion);
                self.plan(form, Shape::Expansion { by_user: false }, [&expansion]);
            }
            Operator::Macro(definition) => {
                self.open_expansions += 1;
                if self.open_expansions > EXPANSION_LIMIT {
                    return Err(mistakes::endless_macro(head, EXPANSION_LIMIT));
                }
                let expansion = self.expander.expand(definition, form)?;
                self.plan(form, Shape::Expansion { by_user: true }, [&expansion]);
            }
        }
        Ok(())
    }

    fn atom(&self, form: &Value) -> Result<Term> {
        let Some(name) = form.as_symbol().filter(|symbol| !symbol.is_keyword()) else {
            return Ok(Term::constant(form.clone()));
        };
        if let Some(value) = super::declare::constant(self.world, name) {
            return Ok(Term::constant(value));
        }
        if super::declare::is_constant_name(name) {
            return Err(mistakes::unknown_constant(self.world, form));
        }
        let name = parse_variable(form)?;
        if self.scope.variables.is_some_and(|free| !free.contains(&name))
            && !self.bound.contains(&name)
        {
            let error = mistakes::unknown_variable(self.world, &name, &self.variables());
            let binds = |task: &Task| matches!(task, Task::Bind(names) if names.contains(&name));
            return Err(match self.tasks.iter().any(binds) {
                true => error.help(mistakes::BOUND_TOO_LATE),
                false => error,
            });
        }
        Ok(Term::variable(name))
    }

    fn is_code(&self) -> bool {
        self.scope.variables.is_some()
    }

    fn is_teaching(&self, form: &Value) -> bool {
        super::is_teaching(self.world, form)
    }

    fn variables(&self) -> Vec<Symbol> {
        [self.scope.variables.unwrap_or_default(), &self.bound].concat()
    }

    fn produce(&mut self, form: &Value, term: Term) {
        let translation = Translation { term, outputs: Some(1) };
        self.results.push(Translated { translation, form: form.clone() });
    }

    /// Translates `parts` from left to right, and then finishes `form`.
    fn plan<'v>(&mut self, form: &Value, shape: Shape, parts: impl IntoIterator<Item = &'v Value>) {
        self.tasks.push(Task::Finish(form.clone(), shape));
        self.plan_parts(parts);
    }

    fn plan_parts<'v>(&mut self, parts: impl IntoIterator<Item = &'v Value>) {
        let first = self.tasks.len();
        self.tasks.extend(parts.into_iter().cloned().map(Task::Translate));
        self.tasks[first..].reverse();
    }

    fn plan_let<'v>(
        &mut self,
        form: &Value,
        shape: fn(Vec<Symbol>) -> Shape,
        variables: Vec<Symbol>,
        values: impl IntoIterator<Item = &'v Value>,
        body: &Value,
    ) {
        self.plan(form, shape(variables.clone()), [body]);
        self.tasks.push(Task::Bind(variables));
        self.plan_parts(values);
    }

    fn start_call(&mut self, form: &Value, id: FunctionId) -> Result<()> {
        let (function, count) = (self.world.function(id), length(form.cdr()));
        if count != function.formals.len() {
            return Err(mistakes::wrong_arity(form, &function.formals));
        }
        if self.scope.logic_only && function.is_program {
            return Err(mistakes::program_function(form));
        }
        match (id, form.nth(1), form.nth(2)) {
            (known::IF, test, then) if self.is_code() && self.is_teaching(form) => {
                self.plan(form, Shape::Call(id, 3), [&boolean_test(test), then, form.nth(3)]);
            }
            (known::IF, Value::Cons(test), Value::Cons(then)) if Rc::ptr_eq(test, then) => {
                self.plan(form, Shape::Or, [form.nth(1), form.nth(3)]);
            }
            _ => self.plan(form, Shape::Call(id, count), form.cdr().iter()),
        }
        Ok(())
    }

    fn start_lambda(&mut self, form: &Value, lambda: &Value) -> Result<()> {
        let variables = parse_formals(lambda.nth(1))?;
        let body = body_after_declarations(lambda, lambda.cdr().cdr())?;
        if variables.len() != length(form.cdr()) {
            let (wanted, given) = (variables.len(), length(form.cdr()));
            return Err(mistakes::argument_count("This function", wanted, Some(wanted), given));
        }
        self.plan_let(form, Shape::Let, variables, form.cdr().iter(), body);
        Ok(())
    }

    fn start_special(&mut self, form: &Value, special: Special) -> Result<()> {
        let (arguments, count) = (form.cdr(), length(form.cdr()));
        match special {
            Special::Quote if count == 1 => self.produce(form, Term::constant(form.nth(1).clone())),
            Special::Quote => return Err(mistakes::argument_count("quote", 1, Some(1), count)),
            Special::Mv if count < 2 => return Err(mistakes::argument_count("mv", 2, None, count)),
            Special::Mv => self.plan(form, Shape::Mv(count), arguments.iter()),
            Special::Let => {
                let bindings = parse_bindings(form)?;
                let names: Vec<Value> = bindings.iter().map(|pair| pair.0.clone()).collect();
                let variables = parse_formals(&Value::list(names))?;
                let body = body_after_declarations(form, arguments.cdr())?;
                let values = bindings.iter().map(|pair| pair.1);
                self.plan_let(form, Shape::Let, variables, values, body);
            }
            Special::MvLet => {
                if count < 3 || length(form.nth(1)) < 2 {
                    return Err(Error::new(
                        "mv-let needs two or more variables, an expression and a body.",
                    )
                    .help("Write (mv-let (a b) expression body)."));
                }
                let variables = parse_formals(form.nth(1))?;
                let body = body_after_declarations(form, arguments.cdr().cdr())?;
                self.plan_let(form, Shape::MvLet, variables, [form.nth(2)], body);
            }
            Special::Flet => {
                let body = body_after_declarations(form, arguments.cdr())?;
                let mut defined = Vec::new();
                for definition in form.nth(1).iter() {
                    defined.push(self.local_function(definition).map_err(|e| e.at(definition))?);
                }
                let outer_functions = self.local_functions.len();
                self.local_functions.extend(defined);
                self.plan(form, Shape::Flet { outer_functions }, [body]);
            }
        }
        Ok(())
    }

    /// A definition of `flet`, with its body translated here so that no later binding changes it.
    fn local_function(&self, definition: &Value) -> Result<(Symbol, Value)> {
        const MOST_NESTED: usize = 16;
        let name = parse_variable(definition.car())?;
        let formals = parse_formals(definition.nth(1))?;
        let body = body_after_declarations(definition, definition.cdr().cdr())?;
        let mut inner = Machine {
            scope: Scope { variables: Some(&formals), ..self.scope },
            expander: Expander::new(self.world),
            tasks: Vec::from([Task::Translate(body.clone())]),
            results: Vec::new(),
            bound: Vec::new(),
            local_functions: self.local_functions.clone(),
            // This is the one place where the translator recurses, so it counts heavily.
            open_expansions: self.open_expansions + EXPANSION_LIMIT / MOST_NESTED,
            world: self.world,
        };
        if inner.open_expansions > EXPANSION_LIMIT {
            return Err(Error::new("These local functions are defined too deep in one another."));
        }
        inner.run().map_err(|error| inner.locate(error))?;
        let Translation { term, outputs } = inner.pop().translation;
        let mut body = super::quote_term(self.world, &term);
        if let Some(count @ 2..) = outputs {
            let whole = Value::from(temporary("MV"));
            let part = |index| call("MV-NTH", [Value::Small(index as i64), whole.clone()]);
            let parts = Value::list_onto((0..count).map(part), Value::Nil);
            let values = Value::cons(crate::syntax::symbol("MV").into(), parts);
            let listed = call("MV-LIST", [Value::Small(count as i64), body]);
            body = call("LET", [Value::list([Value::list([whole.clone(), listed])]), values]);
        }
        Ok((name, call("LAMBDA", [definition.nth(1).clone(), body])))
    }

    fn pop(&mut self) -> Translated {
        self.results.pop().unwrap_or_else(|| Translated {
            translation: Translation { term: Term::nil(), outputs: None },
            form: Value::Nil,
        })
    }

    fn take(&mut self, count: usize) -> Vec<Translated> {
        self.results.split_off(self.results.len() - count)
    }

    /// The term of a part that must return `wanted` values.
    fn expecting(&self, wanted: usize, part: Translated) -> Result<Term> {
        match part.translation.outputs {
            Some(given) if given != wanted && self.is_code() => {
                Err(mistakes::wrong_outputs(&part.form, wanted, given))
            }
            _ => Ok(part.translation.term),
        }
    }

    fn single_values(&self, parts: Vec<Translated>) -> Result<Vec<Term>> {
        parts.into_iter().map(|part| self.expecting(1, part)).collect()
    }

    fn finish(&mut self, form: &Value, shape: Shape) -> Result<Translation> {
        let (term, outputs) = match shape {
            Shape::Call(id, count) => self.finish_call(id, count)?,
            Shape::Or => {
                let parts = self.take(2);
                let terms = self.single_values(parts)?;
                (Term::branch(terms[0].clone(), terms[0].clone(), terms[1].clone()), Some(1))
            }
            Shape::Mv(count) => {
                let parts = self.take(count);
                let terms = self.single_values(parts)?;
                let list = terms
                    .into_iter()
                    .try_rfold(Term::nil(), |rest, first| within_limits(cons(first, rest)))?;
                (list, Some(count))
            }
            Shape::Let(variables) => {
                let (body, values) = (self.leave(&variables), self.take(variables.len()));
                let bindings = variables.into_iter().zip(self.single_values(values)?);
                let bindings: Vec<_> = bindings.collect();
                if bindings.is_empty() {
                    return Ok(body);
                }
                (Term::bind(bindings, body.term), body.outputs)
            }
            Shape::MvLet(variables) => {
                let (body, values) = (self.leave(&variables), self.pop());
                let values = self.expecting(variables.len(), values)?;
                let whole = Term::variable(temporary("MV"));
                let part =
                    |index| Term::call(known::MV_NTH, [Term::constant(index), whole.clone()]);
                let parts = variables.into_iter().zip((0i64..).map(part)).collect();
                let inner = Term::bind(parts, body.term);
                (Term::bind(Vec::from([(temporary("MV"), values)]), inner), body.outputs)
            }
            Shape::Flet { outer_functions } => {
                self.local_functions.truncate(outer_functions);
                return Ok(self.pop().translation);
            }
            Shape::Expansion { by_user } => {
                self.open_expansions -= usize::from(by_user);
                return Ok(self.pop().translation);
            }
        };
        let term = within_limits(term).map_err(|error| error.at(form))?;
        Ok(Translation { term, outputs })
    }

    /// Ends the scope of `variables` and gives the body.
    fn leave(&mut self, variables: &[Symbol]) -> Translation {
        self.bound.truncate(self.bound.len() - variables.len());
        self.pop().translation
    }

    fn finish_call(&mut self, id: FunctionId, count: usize) -> Result<(Term, Option<usize>)> {
        let function = self.world.function(id);
        let library_name = if function.is_library { function.name.name() } else { "" };
        let mut parts = self.take(count);
        // The arguments from `free` on may return any number of values.
        let (free, outputs) = match library_name {
            "IF" => (1, self.common_outputs(&parts[1], &parts[2])?),
            "PROG2$" => (1, parts[1].translation.outputs),
            "MV-NTH" | "MV-LIST" => (1, Some(1)),
            "HARD-ERROR" | "ILLEGAL" => (count, None),
            _ => (count, (!self.scope.defining.contains(&id)).then_some(function.outputs)),
        };
        let unchecked = parts.split_off(free);
        let mut terms = self.single_values(parts)?;
        terms.extend(unchecked.into_iter().map(|part| part.translation.term));
        let term = match (id, &terms[..]) {
            (known::CONS, [first, rest]) => cons(first.clone(), rest.clone()),
            _ => Term::call(id, terms),
        };
        Ok((term, outputs))
    }

    fn common_outputs(&self, then: &Translated, other: &Translated) -> Result<Option<usize>> {
        match (then.translation.outputs, other.translation.outputs) {
            (Some(left), Some(right)) if left != right && self.is_code() => {
                let (many, odd) = if left > right { (then, other) } else { (other, then) };
                Err(Error::new(format!(
                    "Every branch must return the same number of values, but {} returns {} and {} \
                     returns {}.",
                    show(&many.form),
                    left.max(right),
                    show(&odd.form),
                    left.min(right)
                ))
                .help("Use mv in each branch, including the case where no test holds.")
                .at(&odd.form))
            }
            (left, right) => Ok(left.or(right)),
        }
    }
}

/// Folds constants, as ACL2 does, so that a long `(list 1 2 ...)` is not a deep term.
fn cons(first: Term, rest: Term) -> Term {
    match (first.as_constant(), rest.as_constant()) {
        (Some(first), Some(rest)) => Term::constant(Value::cons(first.clone(), rest.clone())),
        _ => Term::call(known::CONS, [first, rest]),
    }
}

fn within_limits(term: Term) -> Result<Term> {
    if term.depth() > DEPTH_LIMIT {
        return Err(Error::new(format!(
            "With its macros expanded, this expression is nested more than {NESTING_LIMIT} deep."
        ))
        .help("Each argument of list, and, + or cond adds a level. Quote data, or split it up."));
    }
    if term.size() > SIZE_LIMIT { Err(too_large()) } else { Ok(term) }
}

fn too_large() -> Error {
    Error::new(format!("With its macros expanded, this expression has over {SIZE_LIMIT} parts."))
        .help("A macro that uses an argument twice doubles it at each level. Bind it with let.")
}
