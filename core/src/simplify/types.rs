//! The primitive types that a term can have.

use super::context::Context;
use super::signs::{self, Interval};
use crate::term::{FunctionId, Kind, Substitution, Term, TypeSet, known::*};
use crate::world::{World, rule::Prescription};

/// How deeply the hypotheses of type prescriptions are chased.
const HYPOTHESIS_DEPTH: usize = 4;
/// Deeper terms are not looked into, for the sake of a worker's stack.
const TERM_DEPTH: usize = 300;
const NOT_NIL: TypeSet = TypeSet::ALL.without(TypeSet::NIL);

/// The types for which a built-in predicate is true.
pub fn recognized(function: FunctionId) -> Option<TypeSet> {
    Some(match function {
        CONSP => TypeSet::CONS,
        ACL2_NUMBERP => TypeSet::NUMBER,
        RATIONALP => TypeSet::RATIONAL,
        INTEGERP => TypeSet::INTEGER,
        COMPLEX_RATIONALP => TypeSet::COMPLEX,
        CHARACTERP => TypeSet::CHARACTER,
        STRINGP => TypeSet::STRING,
        SYMBOLP => TypeSet::SYMBOL,
        BOOLEANP => TypeSet::BOOLEAN,
        TRUE_LISTP => TypeSet::TRUE_LIST,
        NATP => TypeSet::NATURAL,
        POSP => TypeSet::POSITIVE_INTEGER,
        ZP => !TypeSet::POSITIVE_INTEGER,
        NOT => TypeSet::NIL,
        _ => return None,
    })
}

/// The types that a predicate's argument can have when it is true, and when it is false.
pub fn recognizer(world: &World, function: FunctionId) -> Option<(TypeSet, TypeSet)> {
    let rules = world.rules(function).recognizers.iter();
    let sets = rules.map(|rule| (rule.when_true, rule.when_false));
    let built_in = recognized(function).map(|types| (types, !types));
    sets.chain(built_in).reduce(|left, right| (left.0 & right.0, left.1 & right.1))
}

pub fn types_of_truth(truth: bool) -> TypeSet {
    if truth { NOT_NIL } else { TypeSet::NIL }
}

fn boolean(can_hold: bool, can_fail: bool) -> TypeSet {
    let only_if = |condition, types| if condition { types } else { TypeSet::EMPTY };
    only_if(can_hold, TypeSet::T) | only_if(can_fail, TypeSet::NIL)
}

impl Context<'_> {
    pub fn truth_of(&mut self, term: &Term) -> Option<bool> {
        self.type_of(term).truth()
    }

    pub fn is_of_type(&mut self, term: &Term, types: TypeSet) -> bool {
        self.type_of(term).within(types)
    }

    pub fn type_of(&mut self, term: &Term) -> TypeSet {
        match term.kind() {
            Kind::Constant(value) => TypeSet::of(value),
            Kind::Variable(_) => self.recorded(term),
            Kind::Let(_) => TypeSet::ALL,
            Kind::Call(CONS, _) if term.depth() > TERM_DEPTH => TypeSet::CONS,
            Kind::Call(_, arguments)
                if arguments
                    .iter()
                    .any(|a| a.depth() >= TERM_DEPTH && a.function() != Some(CONS)) =>
            {
                self.recorded(term)
            }
            Kind::Call(function, arguments) => self.remembering(term, |this| {
                let recorded = this.recorded(term);
                if recorded == TypeSet::NIL || recorded == TypeSet::T || !this.spend(1) {
                    return recorded;
                }
                let types = recorded & this.built_in_type(*function, arguments);
                this.prescribed_type(term, *function, types)
            }),
        }
    }

    pub fn interval_of(&mut self, term: &Term) -> Interval {
        let exact = term.as_constant().and_then(Interval::around);
        exact.unwrap_or_else(|| Interval::of(self.type_of(term)))
    }

    fn built_in_type(&mut self, function: FunctionId, arguments: &[Term]) -> TypeSet {
        match (function, arguments) {
            (IF, [test, then, otherwise]) => {
                let mut branch = |truth, branch: &Term| {
                    self.supposing(test, truth, |this| this.type_of(branch))
                        .unwrap_or(TypeSet::EMPTY)
                };
                branch(true, then) | branch(false, otherwise)
            }
            (EQUAL, [left, right]) => self.equality_type(left, right),
            (LESS, [left, right]) => self.less_type(left, right),
            (CONS, [_, rest]) => {
                let rest = self.type_of(rest);
                signs::filter(TypeSet::CONS, |kind| {
                    let is_proper = kind == TypeSet::PROPER_CONS;
                    rest.meets(if is_proper { TypeSet::TRUE_LIST } else { !TypeSet::TRUE_LIST })
                })
            }
            (CAR | CDR, [pair]) => match self.type_of(pair) {
                types if types.within(TypeSet::ATOM) => TypeSet::NIL,
                _ if function == CAR => TypeSet::ALL,
                types if !types.meets(TypeSet::IMPROPER_CONS) => TypeSet::TRUE_LIST,
                TypeSet::IMPROPER_CONS => !TypeSet::TRUE_LIST,
                _ => TypeSet::ALL,
            },
            (PLUS, [left, right]) => {
                let (left, right) = if right.is_constant() { (right, left) } else { (left, right) };
                let exact = left.as_constant().and_then(Interval::around);
                signs::sum(self.type_of(left), exact, self.type_of(right))
            }
            (TIMES, [left, right]) => match right.as_call() {
                _ if left == right => signs::square(self.type_of(left)),
                Some((TIMES, [same, rest])) if same == left => {
                    signs::product(signs::square(self.type_of(left)), self.type_of(rest))
                }
                _ => signs::product(self.type_of(left), self.type_of(right)),
            },
            (NEGATE, [number]) => signs::negation(self.type_of(number)),
            (RECIPROCAL, [number]) => signs::reciprocal(self.type_of(number)),
            (NUMERATOR, [number]) => signs::numerator(self.type_of(number)),
            (DENOMINATOR, [number]) => signs::denominator(self.type_of(number)),
            (REALPART, [number]) => signs::real_part(self.type_of(number)),
            (IMAGPART, [number]) => signs::imaginary_part(self.type_of(number)),
            (COMPLEX, [real, other]) => signs::complex(self.type_of(real), self.type_of(other)),
            (CHAR_CODE, _) => TypeSet::NATURAL,
            (CODE_CHAR, _) => TypeSet::CHARACTER,
            (SYMBOL_NAME | SYMBOL_PACKAGE_NAME, _) => TypeSet::STRING,
            (INTERN_IN_PACKAGE_OF_SYMBOL | PKG_WITNESS, _) => TypeSet::SYMBOL,
            (BAD_ATOM_LESS_OR_EQUAL, _) => TypeSet::BOOLEAN,
            (COERCE, [_, kind]) => match kind.as_constant() {
                Some(kind) if *kind == crate::value::Symbol::new("COMMON-LISP", "LIST").into() => {
                    TypeSet::TRUE_LIST
                }
                Some(kind) if kind.symbol_name() == Some("STRING") => TypeSet::STRING,
                _ => TypeSet::TRUE_LIST | TypeSet::STRING,
            },
            (IMPLIES | IFF, [left, right]) => match (self.truth_of(left), self.truth_of(right)) {
                (Some(false), _) | (_, Some(true)) if function == IMPLIES => TypeSet::T,
                (Some(left), Some(right)) => boolean(left == right, left != right),
                _ => TypeSet::BOOLEAN,
            },
            (FORCE | CASE_SPLIT | DOUBLE_REWRITE, [inner]) => self.type_of(inner),
            (_, [argument]) => self.recognizer_type(function, argument),
            (_, [left, right]) if self.is_equivalence(function) => {
                let reversed = self.recorded(&Term::call(function, [right.clone(), left.clone()]));
                if left == right { TypeSet::T } else { reversed & TypeSet::BOOLEAN }
            }
            _ => TypeSet::ALL,
        }
    }

    pub fn is_equivalence(&self, function: FunctionId) -> bool {
        function == IFF || !self.rules(function).coarsenings.is_empty()
    }

    fn equality_type(&mut self, left: &Term, right: &Term) -> TypeSet {
        if left == right || (left.is_constant() && right.is_constant()) {
            return boolean(left == right, left != right);
        }
        let (one, other) = (self.type_of(left), self.type_of(right));
        let is_forced = one == other && one.only_value().is_some();
        let reversed = self.recorded(&Term::equal(right.clone(), left.clone()));
        let (one_form, other_form) = (self.representative(left), self.representative(right));
        if one_form == other_form || (one_form.is_constant() && other_form.is_constant()) {
            return boolean(one_form == other_form, one_form != other_form);
        }
        reversed & boolean(one.meets(other), !is_forced)
    }

    fn less_type(&mut self, left: &Term, right: &Term) -> TypeSet {
        if let (Some(left), Some(right)) = (left.as_constant(), right.as_constant()) {
            return boolean(left.less(right), !left.less(right));
        }
        let converse = Term::call(LESS, [right.clone(), left.clone()]);
        if left == right || self.recorded(&converse).truth() == Some(true) {
            return TypeSet::NIL;
        }
        let (left, right) = (self.interval_of(left), self.interval_of(right));
        boolean(left.allows_less(right, true), left.allows_less(right, false))
    }

    fn recognizer_type(&mut self, function: FunctionId, argument: &Term) -> TypeSet {
        if let Some(accepted) = recognized(function) {
            let types = self.type_of(argument);
            return boolean(types.meets(accepted), !types.within(accepted));
        }
        let mut rules = self.rules(function).recognizers.iter();
        if rules.len() == 0 {
            return TypeSet::ALL;
        }
        let types = self.type_of(argument);
        let decides = |when_true, when_false| !types.meets(when_true) || !types.meets(when_false);
        match rules.rfind(|r| self.enables(r.rune) && decides(r.when_true, r.when_false)) {
            Some(rule) => {
                self.credit(rule.rune);
                types_of_truth(types.meets(rule.when_true))
            }
            None => TypeSet::ALL,
        }
    }

    /// Narrows `types` by the type prescriptions whose hypotheses are evident.
    fn prescribed_type(&mut self, term: &Term, f: FunctionId, mut types: TypeSet) -> TypeSet {
        if let Some((_, mut supposed, returned)) = self.supposed.iter().find(|s| s.0 == f).cloned()
        {
            for (argument, _) in term.arguments().iter().zip(returned).filter(|pair| pair.1) {
                supposed = supposed | self.type_of(argument);
            }
            return types & supposed;
        }
        for rule in self.rules(f).prescriptions.iter().rev() {
            let mut bindings = Substitution::default();
            if types.within(rule.types)
                || !self.enables(rule.rune)
                || !bindings.unify(&rule.term, term)
            {
                continue;
            }
            let prescribed = self.prescription_type(rule, &bindings);
            if !types.within(prescribed) && self.are_evident(&rule.hypotheses, &mut bindings) {
                self.credit(rule.rune);
                types = types & prescribed;
            }
        }
        types
    }

    pub fn prescription_type(&mut self, rule: &Prescription, bindings: &Substitution) -> TypeSet {
        rule.arguments.iter().fold(rule.types, |types, name| {
            types | bindings.get(name).map_or(TypeSet::ALL, |argument| self.type_of(argument))
        })
    }

    /// Whether hypotheses hold by type reasoning alone, for some values of their free variables.
    pub fn are_evident(&mut self, hypotheses: &[Term], bindings: &mut Substitution) -> bool {
        let Some((first, rest)) = hypotheses.split_first() else { return true };
        if self.type_depth >= HYPOTHESIS_DEPTH {
            return false;
        }
        if !bindings.covers(first) {
            return self.instances(first, bindings).into_iter().any(|(mut extended, parents)| {
                self.touched |= parents;
                self.are_evident(rest, &mut extended) && {
                    *bindings = extended;
                    true
                }
            });
        }
        self.type_depth += 1;
        let holds = self.is_evident(&first.substitute(bindings));
        self.type_depth -= 1;
        holds && self.are_evident(rest, bindings)
    }

    pub fn is_evident(&mut self, hypothesis: &Term) -> bool {
        if hypothesis.function() == Some(SYNTACTIC_TEST) {
            return true;
        }
        let truth = self.truth_of(hypothesis);
        truth.or_else(|| self.evaluate_ground(hypothesis)?.truth()) == Some(true)
    }
}
