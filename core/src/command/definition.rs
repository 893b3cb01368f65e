//! `defun` and its kin, and the steps that `definec` shares with them.

use super::context::{Context, Done, spelled};
use super::declaration::Declarations;
use super::options::{Options, exactly, fault, head, leading, misshapen};
use super::{constraint, guard, termination};
use crate::collections::Arrange;
use crate::simplify::add_definition_rules;
use crate::syntax::{Error, Result, template};
use crate::term::{FunctionId, Term, known};
use crate::translate::{
    Scope, define_macro, function_or_alias, parse_formals, translate_body, translate_in,
};
use crate::value::{Symbol, Value};
use crate::world::{Function, Meaning, Recursion, RuleClass};
use alloc::{format, vec::Vec};

/// A function as it was written.
#[derive(Clone)]
pub struct Definition {
    pub form: Value,
    pub name: Value,
    pub formals: Vec<Symbol>,
    pub declarations: Declarations,
    pub body: Value,
    pub has_contract: bool,
}

impl Definition {
    fn parse(form: &Value) -> Result<Definition> {
        let ([name, formals], rest) = leading(form, "(defun name (parameter ...) body)")?;
        let formals = parse_formals(formals)?;
        let items = match head(form) {
            "DEFEXEC" => Options::split(rest, &["TEST", "DEFAULT-VALUE"])?.positional,
            _ => rest.iter().collect(),
        };
        let (mut declarations, body) = Declarations::with_body(&items, &formals)?;
        declarations.non_executable |= head(form).ends_with("-NX");
        if matches!(head(form), "DEFN" | "DEFND") {
            declarations.guards.push(Value::T);
        }
        let (form, name) = (form.clone(), name.clone());
        Ok(Definition { form, name, formals, declarations, body, has_contract: false })
    }

    /// The function that an earlier form defined with the same parameters and body.
    fn repeats(&self, cx: &Context) -> Option<FunctionId> {
        let name = self.name.as_symbol()?;
        let source = cx.records.sources.get(name).filter(|old| head(old).starts_with("DEFUN"))?;
        let old = Definition::parse(source).ok()?;
        (old.formals == self.formals && old.body == self.body)
            .then(|| cx.world.function_named(name))?
    }
}

pub async fn define_together(cx: &mut Context, form: &Value) -> Done<()> {
    let forms: Vec<Value> = match head(form) {
        "DEFUNS" => form.cdr().iter().map(|rest| template("(defun $@0)", &[rest])).collect(),
        _ => form.cdr().iter().cloned().collect(),
    };
    if let Some(stray) = forms.iter().find(|form| !matches!(head(form), "DEFUN" | "DEFUND")) {
        return Err(Error::new("Only defun forms can be mutually recursive.").at(stray).into());
    }
    let first =
        forms.first().ok_or_else(|| misshapen(form, "(mutual-recursion (defun ...) ...)"))?;
    cx.name = first.nth(1).as_symbol().cloned();
    define(cx, &forms).await
}

pub async fn define(cx: &mut Context, forms: &[Value]) -> Done<()> {
    let parse = |form| Definition::parse(form).map_err(|error| error.at(form));
    let definitions = forms.iter().map(parse).collect::<Result<Vec<_>>>()?;
    let is_program = definitions.iter().find_map(|definition| definition.declarations.is_program);
    let is_program = is_program.unwrap_or(cx.records.defaults.is_program);
    let repeated: Option<Vec<_>> = definitions.iter().map(|new| new.repeats(cx)).collect();
    let clique = match repeated {
        Some(old) if !is_program && cx.world.function(old[0]).is_program => old,
        Some(_) => {
            cx.note("This repeats an earlier definition, so nothing changes.");
            return Ok(());
        }
        None => definitions.iter().map(|new| introduce(cx, new)).collect::<Result<_>>()?,
    };
    admit(cx, &definitions, &clique, is_program).await
}

async fn admit(
    cx: &mut Context,
    definitions: &[Definition],
    clique: &[FunctionId],
    is_program: bool,
) -> Done<()> {
    translate_clique(cx, definitions, clique, is_program)?;
    if is_program {
        return Ok(());
    }
    enter_logic(cx, definitions, clique).await?;
    let declared = || definitions.iter().map(|definition| &definition.declarations);
    let is_eager = match cx.records.defaults.guard_eagerness {
        0 => false,
        1 => declared().any(|declarations| !declarations.guards.is_empty()),
        _ => true,
    };
    if declared().find_map(|declarations| declarations.verify_guards).unwrap_or(is_eager) {
        for (definition, &function) in definitions.iter().zip(clique) {
            guard::verify(cx, function, &definition.declarations.guard_hints, &definition.body)
                .await?;
        }
    }
    for (definition, &function) in definitions.iter().zip(clique) {
        if matches!(head(&definition.form), "DEFUND" | "DEFUND-NX" | "DEFND" | "DEFUND-INLINE") {
            disable_definition(cx, function);
        }
    }
    Ok(())
}

/// Gives the function its name and formals, and nothing else yet.
pub fn introduce(cx: &mut Context, definition: &Definition) -> Result<FunctionId> {
    let name = cx.world.check_new_name(&definition.name)?;
    let id = declare(cx, &name, definition.formals.clone());
    cx.world.function_mut(id).has_contract = definition.has_contract;
    if !cx.world.names.in_library {
        cx.records.sources.insert_mut(name, definition.form.clone());
    }
    Ok(id)
}

/// Adds a function about which nothing is known. The name must be new.
pub fn declare(cx: &mut Context, name: &Symbol, formals: Vec<Symbol>) -> FunctionId {
    let is_library = cx.world.names.in_library;
    let function = Function { is_library, ..Function::new(name.clone(), formals) };
    let is_reserved = |id: &FunctionId| {
        is_library && id.index() < known::RESERVED.len() && cx.world.function(*id).body.is_none()
    };
    let id = match cx.world.function_named(name).filter(is_reserved) {
        Some(id) => {
            *cx.world.function_mut(id) = function;
            id
        }
        None => cx.world.add_function(function),
    };
    cx.world.define(name, Meaning::Function(id));
    id
}

/// Gives the functions their guards and bodies, and leaves them in `:program` mode.
pub fn translate_clique(
    cx: &mut Context,
    definitions: &[Definition],
    clique: &[FunctionId],
    is_program: bool,
) -> Result<()> {
    clique.iter().for_each(|&id| cx.world.function_mut(id).is_program = false);
    // A first pass finds how many values each returns, and a second checks the recursive calls.
    for defining in [clique, &[]] {
        for (definition, &id) in definitions.iter().zip(clique) {
            let variables = Some(&definition.formals[..]);
            let scope = Scope { variables, logic_only: !is_program, defining, executable: false };
            let guard =
                template("(and $@0)", &[&Value::list(definition.declarations.guards.clone())]);
            let guard = translate_in(&cx.world, &guard, scope)?.term;
            if constraint::functions_of(&guard).iter().any(|callee| clique.contains(callee)) {
                let message =
                    "A function's guard or input contract cannot call the function itself.";
                return Err(Error::new(message).at(&definition.form));
            }
            let variables = variables.filter(|_| !definition.declarations.non_executable);
            let body = translate_in(&cx.world, &definition.body, Scope { variables, ..scope })?;
            let is_free = |name: &Symbol| !definition.formals.contains(name);
            if let Some(free) = body.term.variables().into_iter().find(is_free) {
                return Err(fault(&free.into(), "is not a parameter of this function."));
            }
            let running = Scope { variables, executable: true, ..scope };
            let executable =
                (!is_program && !definition.has_contract && !cx.world.names.in_library)
                    .then(|| translate_in(&cx.world, &definition.body, running).ok());
            let function = cx.world.function_mut(id);
            function.executable =
                executable.flatten().map(|code| code.term).filter(|code| *code != body.term);
            (function.guard, function.body) = (guard, Some(body.term));
            function.outputs = body.outputs.unwrap_or(function.outputs);
        }
        if clique.iter().all(|&id| cx.world.function(id).outputs == 1) {
            break;
        }
    }
    clique.iter().for_each(|&id| cx.world.function_mut(id).is_program = true);
    Ok(())
}

/// Proves that `:program` functions terminate, and tells the logic of them.
pub async fn enter_logic(
    cx: &mut Context,
    definitions: &[Definition],
    clique: &[FunctionId],
) -> Done<()> {
    let measured = termination::justify(cx, definitions, clique).await?;
    for (index, &id) in clique.iter().enumerate() {
        let function = cx.world.function_mut(id);
        function.is_program = false;
        function.recursion = measured
            .get(index)
            .map(|measured| Recursion { clique: clique.to_vec(), measured: measured.clone() });
    }
    add_definition_rules(&mut cx.world, clique);
    constraint::inherit_assumptions(cx, clique);
    Ok(())
}

pub fn disable_definition(cx: &mut Context, function: FunctionId) {
    let runes = cx.world.runes_named(&cx.world.function(function).name);
    let definition =
        runes.iter().rfind(|rune| cx.world.rune(**rune).class == RuleClass::Definition);
    if let Some(&rune) = definition {
        cx.world.theory.set(rune, false);
    }
}

pub fn function_argument(cx: &Context, name: &Value) -> Result<FunctionId> {
    let function = name.as_symbol().and_then(|name| function_or_alias(&cx.world, name));
    function.ok_or_else(|| fault(name, "is not the name of a function."))
}

pub async fn verify_termination(cx: &mut Context, form: &Value) -> Done<()> {
    let ([name], declares) = leading(form, "(verify-termination name)")?;
    let id = function_argument(cx, name)?;
    if !cx.world.function(id).is_program {
        cx.note("The function is in :logic mode already.");
        return Ok(());
    }
    // The functions that were defined with it are the `:program` ones that call it back.
    let calls = |from| constraint::reachable(&cx.world, [from]);
    let mut clique: Vec<_> = calls(id).into_iter().filter(|&f| calls(f).contains(&id)).collect();
    clique.arrange();
    let mut definitions = Vec::new();
    for &member in &clique {
        let member = &cx.world.function(member).name;
        let source = cx.records.sources.get(member).filter(|old| !head(old).contains('C'));
        let source = source.ok_or_else(|| fault(name, "was not defined with defun."))?;
        let mut definition = Definition::parse(source)?;
        for declare in declares.iter().filter(|_| definition.name == *name) {
            definition.declarations.add(declare, &definition.formals)?;
        }
        definitions.push(definition);
    }
    admit(cx, &definitions, &clique, false).await
}

/// The library's `(defprimitive name formals guard)`.
pub fn primitive(cx: &mut Context, form: &Value) -> Result<()> {
    let [name, formals, guard] = exactly(form, "(defprimitive name (parameter ...) guard)")?;
    let id = function_argument(cx, name)?;
    let formals = parse_formals(formals)?;
    let guard: Term = translate_body(&cx.world, guard, &formals)?;
    let function = cx.world.function_mut(id);
    (function.formals, function.guard) = (formals, guard);
    Ok(())
}

/// Whether the very same form has been accepted before.
pub fn is_repeated(cx: &mut Context, form: &Value) -> bool {
    let source = form.nth(1).as_symbol().and_then(|name| cx.records.sources.get(name));
    let is_repeated = source == Some(form);
    if let (true, Some(name)) = (is_repeated, form.nth(1).as_symbol()) {
        cx.note(format!("This repeats the earlier {}, so nothing changes.", spelled(name)));
        cx.rest_on(name);
    }
    is_repeated
}

pub fn defmacro(cx: &mut Context, form: &Value) -> Result<()> {
    if !is_repeated(cx, form) {
        define_macro(&mut cx.world, form)?;
    }
    Ok(())
}

pub fn macro_alias(cx: &mut Context, form: &Value) -> Result<()> {
    let usage = "(add-macro-alias macro function)";
    let ([alias, function], _) = leading(form, usage)?;
    let function = function_argument(cx, function)?;
    cx.world.add_macro_alias(alias.as_symbol().ok_or_else(|| misshapen(form, usage))?, function);
    Ok(())
}
