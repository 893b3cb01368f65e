//! What the tracer knows about a value besides the value: where in the input it comes from.

use super::code::Site;
use super::polynomial::{Constraint, Polynomial, Relation};
use crate::term::{FunctionId, known::*};
use crate::tester::tree::Tree;
use crate::value::{Rational, Value};
use alloc::{vec, vec::Vec};

const DEGREE_LIMIT: usize = 4;
const TERM_LIMIT: usize = 70;
const COMPARISON_LIMIT: usize = 12_000;
const QUOTIENT_LIMIT: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shadow {
    /// It does not depend on the input.
    Fixed,
    /// It does, in some way.
    Vague,
    /// It is this place of the input.
    Place(usize),
    /// Positions in `Shadows::numbers` and `Shadows::pairs`.
    Number(usize),
    Pair(usize),
}

#[derive(Clone)]
pub struct Traced {
    pub value: Value,
    pub shadow: Shadow,
}

impl Traced {
    pub fn fixed(value: Value) -> Traced {
        Traced { value, shadow: Shadow::Fixed }
    }

    pub fn vague(value: Value) -> Traced {
        Traced { value, shadow: Shadow::Vague }
    }

    fn is_exact(&self) -> bool {
        !matches!(self.shadow, Shadow::Fixed | Shadow::Vague)
    }
}

/// A comparison that another input could make go the other way.
pub struct Comparison {
    pub site: Site,
    /// The condition of the clause that was running.
    pub stage: usize,
    /// What it found about the numbers of the input.
    pub found: Option<Constraint>,
    /// What would change its outcome: these constraints, and these values at places of the input.
    pub wanted: Vec<Constraint>,
    pub replacements: Vec<(usize, Value)>,
}

/// The comparisons of one run.
#[derive(Default)]
pub struct Path {
    pub comparisons: Vec<Comparison>,
    /// Unknowns that follow those of the places, each with its value and what defines it.
    pub quotients: Vec<(Rational, [Constraint; 2])>,
}

#[derive(Default)]
pub struct Shadows<'s> {
    /// Without it, every input is vague and a run is much faster.
    tree: Option<&'s Tree>,
    numbers: Vec<Polynomial>,
    pairs: Vec<(Shadow, Shadow)>,
    pub stage: usize,
    pub path: Path,
    /// How many terms of polynomials have been made.
    pub work: u64,
}

impl<'s> Shadows<'s> {
    pub fn of(tree: Option<&'s Tree>) -> Shadows<'s> {
        Shadows { tree, ..Shadows::default() }
    }

    pub fn inputs(&self, values: &[Value]) -> Vec<Traced> {
        let Some(tree) = self.tree else {
            return values.iter().cloned().map(Traced::vague).collect();
        };
        let roots = tree.places.iter().enumerate().filter(|(_, place)| place.parent.is_none());
        roots
            .map(|(at, place)| Traced { value: place.value.clone(), shadow: Shadow::Place(at) })
            .collect()
    }

    pub fn half(&self, pair: &Traced, is_car: bool) -> Traced {
        let (first, rest) = match (pair.shadow, self.tree) {
            (Shadow::Pair(at), _) => self.pairs[at],
            (Shadow::Place(at), Some(tree)) if tree.places[at].end > at + 1 => {
                (Shadow::Place(at + 1), Shadow::Place(tree.places[at + 1].end))
            }
            (Shadow::Fixed, _) => (Shadow::Fixed, Shadow::Fixed),
            _ => (Shadow::Vague, Shadow::Vague),
        };
        let (value, shadow) =
            if is_car { (pair.value.car(), first) } else { (pair.value.cdr(), rest) };
        Traced { value: value.clone(), shadow }
    }

    pub fn cons(&mut self, car: &Traced, cdr: &Traced) -> Traced {
        let shadow = match (car.shadow, cdr.shadow) {
            (Shadow::Fixed, Shadow::Fixed) => Shadow::Fixed,
            _ if !car.is_exact() && !cdr.is_exact() => Shadow::Vague,
            halves => {
                self.pairs.push(halves);
                Shadow::Pair(self.pairs.len() - 1)
            }
        };
        Traced { value: Value::cons(car.value.clone(), cdr.value.clone()), shadow }
    }

    fn polynomial(&self, number: &Traced) -> Option<Polynomial> {
        let value = number.value.as_rational()?;
        Some(match number.shadow {
            Shadow::Number(at) => self.numbers[at].clone(),
            Shadow::Place(at) if !self.tree?.places[at].is_fixed() => Polynomial::unknown(at),
            _ => Polynomial::constant(value),
        })
    }

    /// The result of a call that was not traced into, whose value is known.
    pub fn arithmetic(
        &mut self,
        function: FunctionId,
        arguments: &[Traced],
        value: Value,
    ) -> Traced {
        if arguments.iter().all(|argument| argument.shadow == Shadow::Fixed) {
            return Traced::fixed(value);
        }
        let is_exact = value.is_rational() && arguments.iter().any(Traced::is_exact);
        let result = is_exact.then(|| self.symbolic(function, arguments)).flatten();
        match result.filter(|result| result.0.len() <= TERM_LIMIT) {
            Some(result) => {
                self.work += result.0.len() as u64;
                self.numbers.push(result);
                Traced { value, shadow: Shadow::Number(self.numbers.len() - 1) }
            }
            None => Traced::vague(value),
        }
    }

    fn symbolic(&mut self, function: FunctionId, arguments: &[Traced]) -> Option<Polynomial> {
        let left = self.polynomial(arguments.first()?)?;
        let Some(second) = arguments.get(1) else {
            return (function == NEGATE).then(|| left.scaled(&Rational::NEG_ONE));
        };
        let (right, number) = (self.polynomial(second)?, second.value.as_rational()?);
        match function {
            PLUS => Some(left.plus(&right)),
            TIMES
                if left.degree() + right.degree() <= DEGREE_LIMIT
                    && left.0.len() * right.0.len() <= TERM_LIMIT =>
            {
                Some(left.times(&right))
            }
            TIMES => Some(left.scaled(&number)),
            EXPT => {
                let power =
                    second.value.as_small().and_then(|power| usize::try_from(power).ok())?;
                let is_small =
                    (1..=DEGREE_LIMIT / left.degree().max(1)).contains(&power) && left.0.len() <= 4;
                is_small.then(|| (1..power).fold(left.clone(), |product, _| product.times(&left)))
            }
            FLOOR | MOD if number > Rational::ZERO && left.degree() > 0 => {
                let at = Some(self.path.quotients.len()).filter(|count| *count < QUOTIENT_LIMIT)?;
                let quotient = Polynomial::unknown(self.tree?.places.len() + at);
                let remainder = left.minus(&quotient.scaled(&number));
                let room = Polynomial::constant(number).minus(&remainder);
                let definition = [
                    Constraint(remainder.clone(), Relation::NonNegative),
                    Constraint(room, Relation::Positive),
                ];
                self.path
                    .quotients
                    .push((arguments[0].value.floor(&second.value).as_rational()?, definition));
                Some(if function == FLOOR { quotient } else { remainder })
            }
            _ => None,
        }
    }

    pub fn compare(
        &mut self,
        site: Site,
        function: FunctionId,
        left: &Traced,
        right: &Traced,
        outcome: bool,
    ) {
        if !(left.is_exact() || right.is_exact()) || self.path.comparisons.len() >= COMPARISON_LIMIT
        {
            return;
        }
        let (mut wanted, mut replacements, mut found) = (Vec::new(), Vec::new(), Vec::new());
        let (mut pending, mut visits) = (vec![(left.clone(), right.clone())], 0..400);
        while let Some((left, right)) = visits.next().and(pending.pop()) {
            self.work += 1;
            if let Some((low, high)) = self.polynomial(&left).zip(self.polynomial(&right)) {
                let relation = if function == LESS { Relation::Positive } else { Relation::Zero };
                let constraint = Constraint(high.minus(&low), relation);
                match constraint.0.degree() {
                    0 => {}
                    _ if outcome => found.push(constraint),
                    _ => wanted.push(constraint),
                }
            } else if function == LESS || !(left.is_exact() || right.is_exact()) {
            } else if left.value.is_cons() && right.value.is_cons() {
                pending.extend(
                    [false, true]
                        .map(|is_car| (self.half(&left, is_car), self.half(&right, is_car))),
                );
            } else if left.value != right.value {
                replacements.extend([(&left, &right), (&right, &left)].into_iter().find_map(
                    |(own, other)| match own.shadow {
                        Shadow::Place(at) => Some((at, other.value.clone())),
                        _ => None,
                    },
                ));
            }
        }
        let (stage, comparisons) = (self.stage, &mut self.path.comparisons);
        for constraint in found {
            let wanted = vec![constraint.negated()];
            comparisons.push(Comparison {
                site,
                stage,
                found: Some(constraint),
                wanted,
                replacements: Vec::new(),
            });
        }
        if !wanted.is_empty() || !replacements.is_empty() {
            let found = wanted.first().filter(|_| left.value.is_number()).map(Constraint::negated);
            comparisons.push(Comparison { site, stage, found, wanted, replacements });
        }
    }
}
