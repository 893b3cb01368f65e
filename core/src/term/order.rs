//! A total order on terms, in which "smaller" means "simpler". It orients equalities and sorts sums.

use super::{Kind, Term};
use core::cmp::Ordering;

impl Term {
    fn compare_structure(&self, other: &Term) -> Ordering {
        let rank = |term: &Term| match term.kind() {
            Kind::Constant(_) => 0,
            Kind::Variable(_) => 1,
            Kind::Call(..) => 2,
            Kind::Let(_) => 3,
        };
        match (self.kind(), other.kind()) {
            _ if self.is_identical(other) => Ordering::Equal,
            (Kind::Constant(left), Kind::Constant(right)) => left.cmp(right),
            (Kind::Variable(left), Kind::Variable(right)) => left.cmp(right),
            (Kind::Call(f, left), Kind::Call(g, right)) => {
                f.alphabetical_key().cmp(&g.alphabetical_key()).then_with(|| {
                    let mut orders = left.iter().zip(right).map(|(l, r)| l.compare_structure(r));
                    orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
                })
            }
            (Kind::Let(left), Kind::Let(right)) => {
                (&left.bindings, &left.body).cmp(&(&right.bindings, &right.body))
            }
            _ => rank(self).cmp(&rank(other)),
        }
    }
}

impl Ord for Term {
    fn cmp(&self, other: &Term) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        self.0.weight.cmp(&other.0.weight).then_with(|| self.compare_structure(other))
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Term) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
