//! A type is a shape, a recognizer, an enumerator and lemmas. These tests hold them together, for
//! the built-in types and those of `types.lisp`.

mod inverse;

use inverse::Inverse;
use weir_core::collections::Set;
use weir_core::command::{Host, Session};
use weir_core::eval::Evaluator;
use weir_core::pause::run_to_end;
use weir_core::syntax::{read_all, show};
use weir_core::tester::Tester;
use weir_core::value::Value;
use weir_core::world::World;
use weir_core::world::types::{Shape, TypeId, enumerate, weight};

/// With audit on, each lemma about a type is tested as the type is defined.
fn world() -> World {
    let mut session = Session::new().unwrap();
    session.world.settings.audit = true;
    for form in read_all(include_str!("types.lisp")).unwrap() {
        if let Err(failure) = run_to_end(session.run(&form, &Host::default())).result {
            panic!("{}: {}", show(&form), failure.error);
        }
    }
    session.world
}

/// The types whose shapes say exactly what they hold.
fn described(world: &World) -> Vec<TypeId> {
    world.types.ids().filter(|id| world.types.is_transparent(&Shape::Named(*id))).collect()
}

fn accepts(world: &World, evaluator: &mut Evaluator, id: TypeId, value: &Value) -> bool {
    let recognizer = world.types.get(id).recognizer;
    !evaluator.apply(recognizer, std::slice::from_ref(value), 1_000_000).unwrap().is_nil()
}

/// Members of every type, which are near misses for the others.
fn assorted(world: &World) -> Vec<Value> {
    let mut tester = Tester::new(world);
    let samples = world.types.ids().flat_map(|id| tester.samples(&Shape::Named(id), 12, 1));
    samples.collect::<Set<_>>().into_iter().collect()
}

#[test]
fn recognizers_accept_just_what_their_shapes_hold() {
    let world = world();
    let (mut evaluator, values) = (Evaluator::new(&world), assorted(&world));
    for id in described(&world) {
        for value in &values {
            let is_held = world.types.may_hold(&Shape::Named(id), value);
            let name = world.types.get(id).name.name();
            assert_eq!(accepts(&world, &mut evaluator, id, value), is_held, "{name}: {value}");
        }
    }
}

#[test]
fn samples_and_enumerated_values_are_members() {
    let world = world();
    let (mut evaluator, mut tester) = (Evaluator::new(&world), Tester::new(&world));
    for id in world.types.ids() {
        let (shape, name) = (Shape::Named(id), world.types.get(id).name.name());
        let mut values = tester.samples(&shape, 100, 2);
        for index in (0..100u64).chain((1..60).map(|power| (1 << power) / 3 * 5)) {
            let mut run = |function, index| evaluator.apply(function, &[index], 10_000).ok();
            values.push(enumerate(&world.types, &shape, index.into(), &mut run).unwrap());
        }
        for value in &values {
            assert!(accepts(&world, &mut evaluator, id, value), "{name}: {value}");
        }
    }
}

#[test]
fn enumerators_reach_every_member() {
    let world = world();
    let (inverse, values) = (Inverse::new(&world.types), assorted(&world));
    let mut checked = 0;
    for id in described(&world) {
        let (shape, name) = (Shape::Named(id), world.types.get(id).name.name());
        // The index of a deep value has exponentially many bits.
        for value in values.iter().filter(|v| weight(v) < 70 && world.types.may_hold(&shape, v)) {
            let index = inverse.index(&shape, value);
            let found = enumerate(&world.types, &shape, index, &mut |_, _| None);
            assert_eq!(found.as_ref(), Some(value), "{name}");
            checked += 1;
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn an_evident_inclusion_holds_and_an_intersection_loses_no_member() {
    let world = world();
    let (types, values, ids) = (&world.types, assorted(&world), described(&world));
    for left in ids.iter().copied().map(Shape::Named) {
        let members: Vec<_> = values.iter().filter(|value| types.may_hold(&left, value)).collect();
        for right in ids.iter().copied().map(Shape::Named) {
            let (is_within, both) = (types.is_within(&left, &right), types.meet(&left, &right));
            for value in &members {
                let is_kept = if types.may_hold(&right, value) {
                    types.may_hold(&both, value)
                } else {
                    !is_within
                };
                assert!(is_kept, "{left:?} and {right:?}: {value}");
            }
        }
    }
}

#[test]
fn the_subtype_graph_is_closed_and_finds_equal_types() {
    let mut types = world().types;
    let [a, b, c] = ["SEVEN", "COLOUR", "PAIR"].map(|name| types.named(name).unwrap());
    types.add_inclusion(b, c);
    types.add_inclusion(a, b);
    assert!(types.is_subtype(a, c) && !types.is_subtype(c, b));
    types.add_inclusion(c, a);
    assert!(types.is_subtype(c, b) && types.is_subtype(b, a));
}
