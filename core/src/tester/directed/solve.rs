//! Finding numbers that meet polynomial constraints, starting from numbers that nearly do.
//!
//! Equations are solved for an unknown where they can be. Then, while a constraint is false, one of
//! its unknowns moves to where all its constraints hold. If there is no such place, it is fixed
//! within the bounds that propagation gives, and the rest is solved in turn. The choices are
//! random, and a failure proves nothing.

use super::polynomial::{Constraint, Polynomial, Relation, Unknown};
use crate::collections::Set;
use crate::tester::random::Random;
use crate::value::{Integer, Rational};
use crate::world::types::{Bound, Range};
use alloc::vec::Vec;
use dashu_int::{UBig, ops::BitTest, ops::SquareRoot};

const MOVE_LIMIT: u32 = 200;
const LARGEST_POLYNOMIAL: usize = 120;
const LARGEST_BITS: usize = 400;
/// How many values of the last unknown but one are tried.
const LAST_CHOICES: u32 = 24;

#[derive(Clone)]
pub struct System {
    pub constraints: Vec<Constraint>,
    /// Where each unknown stands now.
    pub values: Vec<Rational>,
    pub is_integer: Vec<bool>,
    /// The unknowns that are gone, each in terms of those that were left at the time.
    solved: Vec<(Unknown, Polynomial)>,
}

pub struct Solver<'s> {
    pub random: &'s mut Random,
    /// How many terms have been visited.
    pub work: u64,
}

impl System {
    pub fn new(
        constraints: Vec<Constraint>,
        values: Vec<Rational>,
        is_integer: Vec<bool>,
    ) -> System {
        System { constraints, values, is_integer, solved: Vec::new() }
    }

    fn domain(&self, unknown: Unknown) -> Range {
        if self.is_integer[unknown] { Range::INTEGERS } else { Range::RATIONALS }
    }

    fn size(&self) -> u64 {
        self.constraints.iter().map(|constraint| constraint.0.0.len() as u64).sum()
    }

    /// None if a constraint turns out false, or too large.
    fn eliminate(&mut self, unknown: Unknown, image: Polynomial) -> Option<()> {
        for Constraint(polynomial, relation) in &mut self.constraints {
            if polynomial.mentions(unknown) {
                *polynomial = polynomial.substitute(unknown, &image);
                let is_false = polynomial.degree() == 0 && !relation.admits(&polynomial.value(&[]));
                let is_long = |factor: &Rational| factor.numerator().bit_len() > LARGEST_BITS;
                if is_false
                    || polynomial.0.len() > LARGEST_POLYNOMIAL
                    || polynomial.0.iter().any(|t| is_long(&t.1))
                {
                    return None;
                }
            }
        }
        self.constraints.retain(|constraint| constraint.0.degree() > 0);
        self.solved.push((unknown, image));
        Some(())
    }
}

impl Solver<'_> {
    pub fn solve(&mut self, mut system: System) -> Option<Vec<Rational>> {
        // The only solutions may lie on the boundary.
        if self.random.percent(20) {
            for constraint in system.constraints.iter_mut().filter(|c| c.1 == Relation::NonNegative)
            {
                constraint.1 = self.random.one_of([Relation::Zero, Relation::NonNegative]);
            }
        }
        let mut system = self.dive(system)?;
        while let Some((unknown, image)) = system.solved.pop() {
            system.values[unknown] = image.value(&system.values);
        }
        Some(system.values)
    }

    fn dive(&mut self, mut system: System) -> Option<System> {
        for _ in 0..MOVE_LIMIT {
            self.work += system.size();
            if self.solve_equation(&mut system)? {
                continue;
            }
            let broken = system.constraints.iter().filter(|c| !c.holds(&system.values));
            let Some(broken) = self.random.weighted(broken.map(|c| (c, 1))) else {
                return Some(system);
            };
            let mut unknowns: Vec<Unknown> =
                broken.0.unknowns().collect::<Set<_>>().into_iter().collect();
            self.random.shuffle(&mut unknowns);
            let moved =
                unknowns.iter().take(4).find_map(|at| Some((*at, self.place(&system, *at)?)));
            if let Some((unknown, value)) = moved {
                system.values[unknown] = value;
                continue;
            }
            let left: Set<Unknown> =
                system.constraints.iter().flat_map(|c| c.0.unknowns()).collect();
            let (unknown, range) = (*unknowns.first()?, self.bounds(&system, unknowns[0])?);
            if left.len() == 2 {
                return self.settle_pair(
                    system,
                    unknown,
                    &range,
                    left[usize::from(left[0] == unknown)],
                );
            }
            let value = self.choose(&range, &system.values[unknown], 30)?;
            system.eliminate(unknown, Polynomial::constant(value))?;
        }
        None
    }

    fn settle_pair(
        &mut self,
        mut system: System,
        first: Unknown,
        range: &Range,
        last: Unknown,
    ) -> Option<System> {
        for _ in 0..LAST_CHOICES {
            system.values[first] = self.choose(range, &system.values[first], 0)?;
            if let Some(value) = self.place(&system, last) {
                system.values[last] = value;
                if system.constraints.iter().all(|constraint| constraint.holds(&system.values)) {
                    return Some(system);
                }
            }
        }
        None
    }

    /// Whether an unknown was eliminated. None if an equation has no solution.
    fn solve_equation(&mut self, system: &mut System) -> Option<bool> {
        for at in
            (0..system.constraints.len()).filter(|at| system.constraints[*at].1 == Relation::Zero)
        {
            let equation = system.constraints[at].0.primitive();
            let is_whole = equation.unknowns().all(|unknown| system.is_integer[unknown]);
            if is_whole && !equation.0.iter().all(|term| term.1.is_int()) {
                return None;
            }
            let size = |factor: &Rational| factor * factor.signum();
            let alone = equation.0.iter().filter_map(|(monomial, factor)| match monomial[..] {
                [only] if equation.unknowns().filter(|other| *other == only).count() == 1 => {
                    Some((only, factor))
                }
                _ => None,
            });
            let is_free = |term: &(Unknown, &Rational)| {
                !system.is_integer[term.0] || (is_whole && size(term.1).is_one())
            };
            if let Some((unknown, factor)) =
                self.random.weighted(alone.clone().filter(is_free).map(|t| (t, 1)))
            {
                let image =
                    Polynomial::unknown(unknown).minus(&equation.scaled(&(Rational::ONE / factor)));
                return system.eliminate(unknown, image).map(|()| true);
            }
            // A step of Euclid's algorithm: a change of unknown that makes the coefficients smaller.
            if let (Some((unknown, factor)), true) =
                (alone.min_by_key(|t| size(t.1)), is_whole && equation.degree() == 1)
            {
                let others = equation.0.iter().filter(|term| term.0 != [unknown]);
                let shift =
                    Polynomial::sum(others.map(|t| (t.0.clone(), (&t.1 / factor).round().into())));
                let fresh = system.values.len();
                system.values.push(&system.values[unknown] + shift.value(&system.values));
                system.is_integer.push(true);
                return system
                    .eliminate(unknown, Polynomial::unknown(fresh).minus(&shift))
                    .map(|()| true);
            }
        }
        Some(false)
    }

    /// A value for `unknown` at which all its constraints hold, if the others stay put.
    fn place(&mut self, system: &System, unknown: Unknown) -> Option<Rational> {
        let (mut range, mut others, mut roots) = (system.domain(unknown), Vec::new(), None);
        for Constraint(polynomial, relation) in
            system.constraints.iter().filter(|c| c.0.mentions(unknown))
        {
            self.work += polynomial.0.len() as u64;
            let powers = polynomial.in_terms_of(unknown, &system.values);
            match (&powers[..], relation) {
                ([offset, slope], _) if slope.is_zero() && !relation.admits(offset) => return None,
                ([_, slope], _) if slope.is_zero() => {}
                ([offset, slope], Relation::Zero | Relation::Positive | Relation::NonNegative) => {
                    range = range.meet(&where_holds(*relation, slope, offset));
                }
                _ => {
                    if let ([c, b, a], Relation::Zero) = (&powers[..], relation) {
                        roots = Some(quadratic_roots(a, b, c)?);
                    }
                    others.push((powers, relation));
                }
            }
        }
        range.simplest()?;
        let fits = |value: &Rational| {
            let at = |powers: &[Rational]| {
                powers.iter().rfold(Rational::ZERO, |sum, factor| sum * value + factor)
            };
            range.holds(value)
                && others.iter().all(|(powers, relation)| relation.admits(&at(powers)))
        };
        match roots {
            Some(roots) => roots.into_iter().find(fits),
            None => {
                (0..6).filter_map(|_| self.choose(&range, &system.values[unknown], 0)).find(fits)
            }
        }
    }

    /// What the linear constraints imply about `unknown`. None if they contradict one another.
    fn bounds(&mut self, system: &System, unknown: Unknown) -> Option<Range> {
        let mut ranges: Vec<Range> = (0..system.values.len()).map(|at| system.domain(at)).collect();
        let is_linear =
            |c: &&Constraint| c.0.degree() == 1 && c.1 != Relation::NonZero && c.0.0.len() <= 8;
        let mut linear: Vec<&Constraint> = system.constraints.iter().filter(is_linear).collect();
        for _ in 0..3 {
            for Constraint(polynomial, relation) in &linear {
                self.work += (polynomial.0.len() * polynomial.0.len()) as u64;
                for (own, slope) in polynomial.0.iter().filter(|term| !term.0.is_empty()) {
                    let greatest = |(monomial, factor): &(Vec<Unknown>, Rational)| {
                        let Some(range) = monomial.first().map(|at| &ranges[*at]) else {
                            return Some(factor.clone());
                        };
                        let bound =
                            if *factor > Rational::ZERO { &range.upper } else { &range.lower };
                        Some(factor * &bound.as_ref()?.value)
                    };
                    let mut others = polynomial.0.iter().filter(|term| term.0 != *own);
                    let Some(offset) =
                        others.try_fold(Rational::ZERO, |sum, t| Some(sum + greatest(t)?))
                    else {
                        continue;
                    };
                    let relation =
                        if *relation == Relation::Zero { Relation::NonNegative } else { *relation };
                    ranges[own[0]] = ranges[own[0]].meet(&where_holds(relation, slope, &offset));
                }
            }
            linear.reverse();
        }
        ranges[unknown].simplest().map(|_| ranges.swap_remove(unknown))
    }

    /// A member of `range`. The chance, in percent, is that of keeping `current` if it is one.
    fn choose(&mut self, range: &Range, current: &Rational, chance: u32) -> Option<Rational> {
        self.work += 3;
        if self.random.percent(chance) && range.holds(current) {
            return Some(current.clone());
        }
        let (lower, upper) =
            (range.lower.as_ref().map(|b| &b.value), range.upper.as_ref().map(|b| &b.value));
        let bits = self.random.one_of([1, 2, 2, 3, 4, 7, 10]);
        let denominator = if range.is_integer { 1 } else { 1 + self.random.bits(bits.min(4)) };
        let step = Rational::from(self.random.bits(bits)) / Rational::from(denominator);
        let value = match (self.random.below(10), lower, upper) {
            (0 | 1, Some(lower), _) => lower.clone(),
            (0..=2, _, Some(upper)) => upper.clone(),
            (3, ..) => return range.simplest(),
            (4, ..) => step,
            (_, Some(lower), Some(upper)) if range.is_integer => {
                let share = Rational::from_parts(self.random.bits(30).into(), UBig::ONE << 30);
                (lower + share * (upper - lower + Rational::ONE)).floor().into()
            }
            (_, Some(lower), Some(upper)) => lower + (upper - lower) * step.fract(),
            (_, Some(lower), None) => lower + step,
            (_, None, Some(upper)) => upper - step,
            (5 | 6, ..) => -step,
            _ => current + step * Integer::from(self.random.one_of([1, -1])),
        };
        if range.holds(&value) { Some(value) } else { range.simplest() }
    }
}

/// Where `slope` times a number, plus `offset`, stands in `relation` to zero.
fn where_holds(relation: Relation, slope: &Rational, offset: &Rational) -> Range {
    let bound = Bound { value: -offset / slope, is_strict: relation == Relation::Positive };
    let side = |rises: bool| {
        (relation == Relation::Zero || rises == (*slope > Rational::ZERO)).then(|| bound.clone())
    };
    Range { is_integer: false, lower: side(true), upper: side(false) }
}

/// The roots of `a x² + b x + c`, if they are rational.
fn quadratic_roots(a: &Rational, b: &Rational, c: &Rational) -> Option<[Rational; 2]> {
    let discriminant = b * b - Rational::from(4) * a * c;
    let numerator = UBig::try_from(discriminant.numerator().clone()).ok()?;
    let root = Rational::from_parts(numerator.sqrt().into(), discriminant.denominator().sqrt());
    let twice = a + a;
    (&root * &root == discriminant).then(|| [(&root - b) / &twice, (-root - b) / twice])
}
