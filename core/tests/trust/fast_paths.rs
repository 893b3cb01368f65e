//! The evaluator's short cuts against the definitions that they stand for.

use crate::{random::Random, session};
use weir_core::eval::{Evaluator, Mode, Stop};
use weir_core::syntax::show;
use weir_core::term::{Kind, Term, known::IF};
use weir_core::value::{Symbol, Value};
use weir_core::world::World;

const FUEL: u64 = 20_000;

/// The meaning of a term, as plainly as it can be written. Only primitives go to the evaluator.
struct Reference<'a> {
    world: &'a World,
    primitives: Evaluator,
    calls: u32,
}

impl Reference<'_> {
    fn value(&mut self, term: &Term, scope: &[(Symbol, Value)]) -> Option<Value> {
        match term.kind() {
            Kind::Constant(value) => Some(value.clone()),
            Kind::Variable(name) => Some(scope.iter().rfind(|bound| bound.0 == *name)?.1.clone()),
            Kind::Let(form) => {
                let mut inner = scope.to_vec();
                for (name, value) in &form.bindings {
                    inner.push((name.clone(), self.value(value, scope)?));
                }
                self.value(&form.body, &inner)
            }
            Kind::Call(IF, parts) => {
                let branch = if self.value(&parts[0], scope)?.is_nil() { 2 } else { 1 };
                self.value(&parts[branch], scope)
            }
            Kind::Call(id, arguments) => {
                let values = arguments.iter().map(|argument| self.value(argument, scope));
                let values: Vec<Value> = values.collect::<Option<_>>()?;
                if id.is_primitive() {
                    return self.primitives.apply(*id, &values, FUEL).ok();
                }
                self.calls = self.calls.checked_sub(1)?;
                let function = self.world.function(*id);
                let scope: Vec<_> = function.formals.iter().cloned().zip(values).collect();
                if function.has_contract && self.value(&function.guard, &scope)?.is_nil() {
                    return None;
                }
                self.value(function.body.as_ref()?, &scope)
            }
        }
    }
}

#[test]
fn every_library_function_computes_what_its_definition_says() {
    let world = session().world;
    let mut reference = Reference { world: &world, primitives: Evaluator::new(&world), calls: 0 };
    let (mut evaluator, mut random) = (Evaluator::new(&world), Random::new(1));
    let mut compared = 0;
    for id in world.function_ids().filter(|&id| world.function(id).body.is_some()) {
        for _ in 0..400 {
            let values = random.values(world.function(id).formals.len());
            let call =
                Term::call(id, values.iter().cloned().map(Term::constant).collect::<Vec<_>>());
            reference.calls = 200;
            let Some(expected) = reference.value(&call, &[]) else { continue };
            let name = &world.function(id).name;
            // Constant arguments compile to other instructions than variables do.
            for found in [evaluator.apply(id, &values, FUEL), evaluator.evaluate(&call, &[], FUEL)]
            {
                let arguments = || show(&Value::list(values.clone()));
                assert!(found.as_ref().ok() == Some(&expected), "{name:?} of {}", arguments());
            }
            compared += 1;
        }
    }
    assert!(compared > 50_000, "only {compared} calls were compared");
}

#[test]
fn checking_guards_changes_no_value() {
    let world = session().world;
    let mut checked = Evaluator::with_mode(&world, Mode::Checked);
    let (mut logic, mut random) = (Evaluator::new(&world), Random::new(2));
    for id in world.function_ids() {
        let function = world.function(id);
        for _ in 0..100 {
            let values = random.values(function.formals.len());
            let scope: Vec<_> = function.formals.iter().cloned().zip(values.clone()).collect();
            let Ok(guard) = logic.evaluate(&function.guard, &scope, FUEL) else { continue };
            match checked.apply(id, &values, FUEL) {
                Err(Stop::Violation(violation)) => {
                    assert!(guard.is_nil(), "{:?} of {scope:?}", function.name);
                    assert_eq!((violation.function, violation.arguments), (id, values));
                }
                Ok(value) => {
                    assert!(!guard.is_nil(), "{:?} of {scope:?}", function.name);
                    assert_eq!(logic.apply(id, &values, FUEL).ok(), Some(value));
                }
                Err(_) => {}
            }
        }
    }
}
