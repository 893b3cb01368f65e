//! Substitution, replacement and one-way matching.

use super::{Kind, Term, known::*};
use crate::value::{Rational, Symbol, Value};
use alloc::vec::Vec;

/// Simultaneous bindings of variables to terms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Substitution(pub Vec<(Symbol, Term)>);

impl Substitution {
    pub fn of(formals: &[Symbol], actuals: &[Term]) -> Substitution {
        Substitution(formals.iter().cloned().zip(actuals.iter().cloned()).collect())
    }

    pub fn get(&self, name: &Symbol) -> Option<&Term> {
        self.0.iter().find(|binding| binding.0 == *name).map(|binding| &binding.1)
    }

    pub fn bind(&mut self, name: Symbol, term: Term) {
        self.0.push((name, term));
    }

    /// Whether every variable of a `let`-free term is bound.
    pub fn covers(&self, term: &Term) -> bool {
        match term.as_variable() {
            Some(name) => self.get(name).is_some(),
            None => term.is_ground() || term.arguments().iter().all(|a| self.covers(a)),
        }
    }

    /// Extends the bindings so that `pattern` becomes a term of the same value as `term`, and
    /// leaves them alone if it cannot.
    pub fn unify(&mut self, pattern: &Term, term: &Term) -> bool {
        let mark = self.0.len();
        let matched = self.extend(pattern, term);
        if !matched {
            self.0.truncate(mark);
        }
        matched
    }

    fn extend(&mut self, pattern: &Term, term: &Term) -> bool {
        match (pattern.kind(), term.kind()) {
            (Kind::Variable(name), _) => match self.get(name) {
                Some(bound) => bound == term,
                None => {
                    self.bind(name.clone(), term.clone());
                    true
                }
            },
            (Kind::Call(f, patterns), Kind::Call(g, arguments)) if f == g => {
                let mark = self.0.len();
                patterns.iter().zip(arguments).all(|(p, a)| self.extend(p, a))
                    || (*f == EQUAL && {
                        self.0.truncate(mark);
                        patterns.iter().zip(arguments.iter().rev()).all(|(p, a)| self.extend(p, a))
                    })
            }
            (Kind::Call(..), Kind::Constant(value)) => self.extend_to_constant(pattern, value),
            (Kind::Constant(_), _) => pattern == term,
            _ => false,
        }
    }

    /// A constant is also a call of its constructor: `'(1)` matches `(cons a b)`, 3 `(+ 1 n)`.
    fn extend_to_constant(&mut self, pattern: &Term, value: &Value) -> bool {
        let rational = |term: &Term| term.as_constant().and_then(Value::as_rational);
        match (pattern.as_call(), value.as_cons(), value.as_rational()) {
            (Some((CONS, [first, rest])), Some((car, cdr)), _) => {
                self.extend(first, &Term::constant(car.clone()))
                    && self.extend(rest, &Term::constant(cdr.clone()))
            }
            (Some((PLUS, [offset, rest])), _, Some(number)) => rational(offset)
                .filter(|offset| Rational::ZERO < *offset && *offset <= number)
                .is_some_and(|offset| self.extend(rest, &Term::constant(number - offset))),
            _ => false,
        }
    }
}

impl Term {
    /// The same call on the images of its arguments.
    pub fn map_arguments(&self, image: impl FnMut(&Term) -> Term) -> Term {
        self.with_arguments(self.arguments().iter().map(image).collect())
    }

    /// The same call on other arguments, sharing this term if nothing changed.
    pub fn with_arguments(&self, arguments: Vec<Term>) -> Term {
        match self.as_call() {
            Some((function, old)) if *old != *arguments => Term::call(function, arguments),
            _ => self.clone(),
        }
    }

    /// Applies `substitution`, expanding each `let` on the way so that nothing is captured.
    pub fn substitute(&self, substitution: &Substitution) -> Term {
        match self.kind() {
            _ if !self.has_let() && (self.is_ground() || substitution.0.is_empty()) => self.clone(),
            Kind::Variable(name) => substitution.get(name).unwrap_or(self).clone(),
            Kind::Let(form) => {
                let inner = form.bindings.iter();
                let inner = inner.map(|(name, term)| (name.clone(), term.substitute(substitution)));
                form.body.substitute(&Substitution(inner.chain(substitution.0.clone()).collect()))
            }
            _ => self.map_arguments(|argument| argument.substitute(substitution)),
        }
    }

    /// The result shares what was bound, so its `size` can be exponential: check before walking it.
    pub fn expand_lets(&self) -> Term {
        self.substitute(&Substitution::default())
    }

    /// Replaces every occurrence of `old` in a `let`-free term.
    pub fn replace(&self, old: &Term, new: &Term) -> Term {
        if self == old {
            new.clone()
        } else if self.depth() <= old.depth() {
            self.clone()
        } else {
            self.map_arguments(|argument| argument.replace(old, new))
        }
    }
}
