//! Guessing from the way a variable is used what it is meant to be, and collecting the constants in
//! the code. A conjecture without type hypotheses is then still tested mostly on sensible values.

use super::Tester;
use crate::collections::Set;
use crate::term::{FunctionId, Kind, Term, known::*};
use crate::value::{Symbol, Value};
use crate::world::types::weight;
use alloc::{rc::Rc, vec, vec::Vec};

const CONSTANT_LIMIT: usize = 48;
const HEAVIEST_CONSTANT: u64 = 5000;
/// How deeply calls are followed.
const CALL_LIMIT: u32 = 12;

/// Two bits for a value, two for its elements, two for theirs, and so on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage(u8);

impl Usage {
    pub const UNKNOWN: Usage = Usage(0);
    const NUMBER: Usage = Usage(1);
    const LIST: Usage = Usage(2);

    pub fn is_number(self) -> bool {
        self.0 & Usage::NUMBER.0 != 0
    }

    pub fn is_list(self) -> bool {
        self.0 & Usage::LIST.0 != 0
    }

    pub fn element(self) -> Usage {
        Usage(self.0 >> 2)
    }

    /// That of a list with the same elements.
    pub fn tail(self) -> Usage {
        Usage(self.0 & !Usage::NUMBER.0 | Usage::LIST.0)
    }

    fn in_list(self) -> Usage {
        Usage(self.0 << 2).tail()
    }

    fn and(self, other: Usage) -> Usage {
        Usage(self.0 | other.0)
    }
}

/// How a function or a clause uses its variables, and the constants that it can reach.
#[derive(Default)]
pub struct Profile {
    pub usages: Vec<Usage>,
    pub constants: Set<Value>,
}

impl Tester {
    pub(super) fn profile(&mut self, terms: &[Term], variables: &[Symbol]) -> Profile {
        self.profile_within(terms, variables, CALL_LIMIT)
    }

    fn profile_within(&mut self, terms: &[Term], variables: &[Symbol], calls: u32) -> Profile {
        let usages = vec![Usage::UNKNOWN; variables.len()];
        let mut profile = Profile { usages, constants: Set::default() };
        let mut callees: Vec<Rc<Profile>> = Vec::new();
        let mut pending: Vec<_> = terms.iter().map(|term| (term, Usage::UNKNOWN)).collect();
        while let Some((term, usage)) = pending.pop() {
            match term.kind() {
                Kind::Variable(name) => {
                    if let Some(index) = variables.iter().position(|other| other == name) {
                        profile.usages[index] = profile.usages[index].and(usage);
                    }
                }
                Kind::Constant(value) => profile.note(value),
                Kind::Let(form) => {
                    pending.extend(form.bindings.iter().map(|bound| (&bound.1, Usage::UNKNOWN)));
                    pending.push((&form.body, usage));
                }
                Kind::Call(function, arguments) => {
                    let callee = self.callee(*function, calls);
                    for (index, argument) in arguments.iter().enumerate() {
                        let own = callee.as_ref().and_then(|callee| callee.usages.get(index));
                        pending.push((argument, demand(*function, index, usage, own.copied())));
                    }
                    let is_new = |new: &_| !callees.iter().any(|old| Rc::ptr_eq(old, new));
                    callees.extend(callee.filter(is_new));
                }
            }
        }
        callees.iter().flat_map(|callee| &callee.constants).for_each(|value| profile.note(value));
        profile
    }

    fn callee(&mut self, id: FunctionId, calls: u32) -> Option<Rc<Profile>> {
        if id.is_primitive() || calls == 0 {
            return None;
        }
        if let Some(profile) = self.profiles.get(&id) {
            return Some(profile.clone());
        }
        self.profiles.insert(id, Rc::default());
        let function = self.world.function(id).clone();
        let terms: Vec<Term> = function.body.into_iter().chain([function.guard]).collect();
        let mut profile = self.profile_within(&terms, &function.formals, calls - 1);
        if function.is_library {
            profile.constants.clear();
        }
        let profile = Rc::new(profile);
        self.profiles.insert(id, profile.clone());
        Some(profile)
    }
}

/// How a call whose value has the usage `result` uses one argument.
fn demand(function: FunctionId, index: usize, result: Usage, own: Option<Usage>) -> Usage {
    match (function, index) {
        (CAR, _) => result.in_list(),
        (CDR, _) => result.tail(),
        (CONSP, _) => Usage::LIST,
        (CONS, 0) => result.element(),
        (CONS, _) | (IF, 1 | 2) => result,
        (PLUS | TIMES | NEGATE | RECIPROCAL | LESS | INTEGERP | RATIONALP | ACL2_NUMBERP, _) => {
            Usage::NUMBER
        }
        // A function from lists to lists most likely passes their elements on.
        _ => match own.unwrap_or_default() {
            own if own.is_list() && result.is_list() => own.and(result.tail()),
            own => own,
        },
    }
}

impl Profile {
    fn note(&mut self, value: &Value) {
        for value in [value].into_iter().chain(value.iter().take(CONSTANT_LIMIT / 2)) {
            let is_dull = matches!(value, Value::Nil | Value::T | Value::Small(-1..=1));
            if !is_dull
                && weight(value) <= HEAVIEST_CONSTANT
                && self.constants.len() < CONSTANT_LIMIT
            {
                self.constants.insert(value.clone());
            }
        }
    }
}
