//! What a world holds to be true, against the evaluator: its axioms and theorems, and every rule
//! as it is stored, whether it was proved, inferred from a definition or made for a type.

use crate::generator::quoted;
use crate::random::Random;
use crate::session;
use weir_core::eval::Evaluator;
use weir_core::syntax::read_all;
use weir_core::term::{FunctionId, Term, TypeSet, known::*};
use weir_core::value::{Symbol, Value};
use weir_core::world::{RuneId, World};

const FUEL: u64 = 5_000;

/// Under `hypotheses`, the value of `term` is in `types` or is that of one of `arguments`.
pub struct Claim {
    pub name: Symbol,
    hypotheses: Vec<Term>,
    term: Term,
    types: TypeSet,
    arguments: Vec<Symbol>,
}

impl Claim {
    fn formula(name: &Symbol, formula: &Term) -> Claim {
        let (hypotheses, term) = match formula.as_call() {
            Some((IMPLIES, [hypotheses, conclusion])) => (hypotheses.conjuncts(), conclusion),
            _ => (Vec::new(), formula),
        };
        let (name, term) = (name.clone(), term.clone());
        Claim { name, hypotheses, term, types: !TypeSet::NIL, arguments: Vec::new() }
    }

    /// How many trials met the hypotheses, or the assignment that refutes the claim.
    pub fn test(
        &self,
        evaluator: &mut Evaluator,
        trials: usize,
        mut values: impl FnMut(usize) -> Vec<Value>,
    ) -> Result<usize, String> {
        let hypothesis = Term::and(self.hypotheses.clone());
        let mut variables = hypothesis.variables();
        self.term.add_variables(&mut variables);
        let mut met = 0;
        for _ in 0..trials {
            let scope: Vec<_> = variables.iter().cloned().zip(values(variables.len())).collect();
            if matches!(evaluator.evaluate(&hypothesis, &scope, FUEL), Ok(Value::Nil) | Err(_)) {
                continue;
            }
            let Ok(value) = evaluator.evaluate(&self.term, &scope, FUEL) else { continue };
            let is_argument = |(name, bound): &_| self.arguments.contains(name) && *bound == value;
            if !self.types.meets(TypeSet::of(&value)) && !scope.iter().any(is_argument) {
                let pairs =
                    scope.iter().map(|(name, value)| format!("({name:?} {})", quoted(value)));
                return Err(format!("{:?} fails at ({})", self.name, pairs.collect::<String>()));
            }
            met += 1;
        }
        Ok(met)
    }
}

/// What the rules of the runes from `first` on say.
pub fn claims(world: &World, first: RuneId) -> Vec<Claim> {
    let mut claims = Vec::new();
    let mut add = |rune: RuneId, hypotheses: &[Term], term: Term, types, arguments: &[Symbol]| {
        if rune >= first {
            let (name, hypotheses) = (world.rune(rune).name.clone(), hypotheses.into());
            claims.push(Claim { name, hypotheses, term, types, arguments: arguments.into() });
        }
    };
    let truth = !TypeSet::NIL;
    for id in world.function_ids() {
        let rules = world.rules(id);
        for rule in &rules.rewrites {
            let sides = [rule.left.clone(), rule.right.clone()];
            add(rule.rune, &rule.hypotheses, Term::call(rule.equivalence, sides), truth, &[]);
        }
        for rule in &rules.linear {
            add(rule.rune, &rule.hypotheses, rule.conclusion.clone(), truth, &[]);
        }
        for rule in &rules.forward {
            add(rule.rune, &rule.hypotheses, Term::and(rule.conclusions.clone()), truth, &[]);
        }
        for rule in &rules.prescriptions {
            add(rule.rune, &rule.hypotheses, rule.term.clone(), rule.types, &rule.arguments);
        }
        for rule in &rules.recognizers {
            let (call, subject) = applied(world, id);
            let is_false = Term::call(NOT, [call.clone()]);
            add(rule.rune, &[call], subject.clone(), rule.when_true, &[]);
            add(rule.rune, &[is_false], subject, rule.when_false, &[]);
        }
        for rule in &rules.eliminations {
            let sides = [rule.constructor.clone(), Term::variable(rule.variable.clone())];
            add(rule.rune, &rule.hypotheses, Term::call(EQUAL, sides), truth, &[]);
        }
        for rule in &rules.generalizations {
            add(rule.rune, &[], rule.formula.clone(), truth, &[]);
        }
    }
    claims
}

fn applied(world: &World, predicate: FunctionId) -> (Term, Term) {
    let subject = Term::variable(world.function(predicate).formals[0].clone());
    (Term::call(predicate, [subject.clone()]), subject)
}

/// The claims that are false, and those whose hypotheses no trial met.
fn test_all(world: &World, claims: &[Claim], trials: usize) -> (Vec<String>, Vec<Symbol>) {
    let (mut evaluator, mut random) = (Evaluator::new(world), Random::new(3));
    let (mut faults, mut untested) = (Vec::new(), Vec::new());
    for claim in claims {
        match claim.test(&mut evaluator, trials, |count| random.values(count)) {
            Ok(0) => untested.push(claim.name.clone()),
            Ok(_) => {}
            Err(fault) => faults.push(fault),
        }
    }
    (faults, untested)
}

#[test]
fn every_axiom_holds_of_the_evaluator() {
    let world = session().world;
    let forms = read_all(include_str!("../../library/axioms.lisp")).expect("the axioms are read");
    let axioms = forms.iter().filter(|form| form.car().symbol_name() == Some("DEFAXIOM"));
    let theorems = axioms.filter_map(|form| world.theorem(form.nth(1).as_symbol()?));
    let claims: Vec<_> =
        theorems.map(|axiom| Claim::formula(&axiom.name, &axiom.formula)).collect();
    let (faults, mut untested) = test_all(&world, &claims, 20_000);
    // No bad atom can be written, so what is said of them alone cannot be tried.
    untested.retain(|name| !name.name().contains("BAD-ATOM"));
    assert!(claims.len() > 10, "only {} axioms were found", claims.len());
    assert_eq!((faults, untested), (Vec::new(), Vec::new()));
}

#[test]
fn every_rule_of_the_library_holds_of_the_evaluator() {
    let world = session().world;
    let claims = claims(&world, RuneId(0));
    let (faults, untested) = test_all(&world, &claims, 500);
    assert_eq!(faults, Vec::<String>::new());
    assert!(untested.len() < claims.len() / 10, "no trial met the hypotheses of {untested:?}");
}
