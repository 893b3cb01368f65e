//! Terms: formulas with their macros expanded.
//!
//! Terms are shared by reference count and carry their hash and size, so unequal ones are told
//! apart at once and none needs a context. Code may recurse on a term, because `translate` and the
//! rewriter refuse those that are too deep.

mod build;
mod clause;
mod function;
mod order;
mod substitution;
mod type_set;

pub use clause::{Clause, clause_of, formula_of};
pub use function::{FunctionId, known};
pub use substitution::Substitution;
pub use type_set::TypeSet;

use crate::collections::{Set, mix};
use crate::value::{Symbol, Value};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::{fmt, hash};

#[derive(Clone)]
pub struct Term(Rc<Node>);

#[derive(PartialEq, Eq)]
pub enum Kind {
    Variable(Symbol),
    Constant(Value),
    Call(FunctionId, Box<[Term]>),
    /// Kept for the evaluator. The prover sees terms only after `expand_lets`.
    Let(Box<Let>),
}

/// Binds in parallel. The body may also use outer variables.
#[derive(PartialEq, Eq)]
pub struct Let {
    pub bindings: Vec<(Symbol, Term)>,
    pub body: Term,
}

struct Node {
    kind: Kind,
    hash: u64,
    size: u32,
    /// Occurrences of variables, then of calls.
    weight: (u16, u16),
    depth: u16,
    contents: u8,
}

const HAS_VARIABLE: u8 = 1;
const HAS_IF: u8 = 2;
const HAS_LET: u8 = 4;
const HAS_ARITHMETIC: u8 = 8;

impl Term {
    pub fn variable(name: Symbol) -> Term {
        Term::node(mix(1, name.digest()), HAS_VARIABLE, Kind::Variable(name))
    }

    pub fn constant(value: impl Into<Value>) -> Term {
        let value = value.into();
        Term::node(mix(2, value.digest()), 0, Kind::Constant(value))
    }

    pub fn call(function: FunctionId, arguments: impl Into<Box<[Term]>>) -> Term {
        let contents = match function {
            known::IF => HAS_IF,
            known::PLUS | known::TIMES | known::NEGATE => HAS_ARITHMETIC,
            _ => 0,
        };
        Term::node(mix(3, function.0.into()), contents, Kind::Call(function, arguments.into()))
    }

    pub fn bind(bindings: Vec<(Symbol, Term)>, body: Term) -> Term {
        Term::node(4, HAS_LET, Kind::Let(Box::new(Let { bindings, body })))
    }

    fn node(mut hash: u64, mut contents: u8, kind: Kind) -> Term {
        let (mut size, mut depth) = (1u32, 1u16);
        let mut weight: (u16, u16) = match kind {
            Kind::Variable(_) => (1, 0),
            Kind::Constant(_) => (0, 0),
            _ => (0, 1),
        };
        let mut absorb = |part: &Term| {
            hash = mix(hash, part.0.hash);
            contents |= part.0.contents;
            size = size.saturating_add(part.0.size);
            weight.0 = weight.0.saturating_add(part.0.weight.0);
            weight.1 = weight.1.saturating_add(part.0.weight.1);
            depth = depth.max(part.0.depth.saturating_add(1));
        };
        match &kind {
            Kind::Call(_, arguments) => arguments.iter().for_each(absorb),
            Kind::Let(form) => {
                form.bindings.iter().for_each(|(_, value)| absorb(value));
                absorb(&form.body);
            }
            _ => {}
        }
        Term(Rc::new(Node { kind, hash, size, weight, depth, contents }))
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub fn as_variable(&self) -> Option<&Symbol> {
        match self.kind() {
            Kind::Variable(name) => Some(name),
            _ => None,
        }
    }

    pub fn as_constant(&self) -> Option<&Value> {
        match self.kind() {
            Kind::Constant(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_call(&self) -> Option<(FunctionId, &[Term])> {
        match self.kind() {
            Kind::Call(function, arguments) => Some((*function, arguments)),
            _ => None,
        }
    }

    pub fn function(&self) -> Option<FunctionId> {
        self.as_call().map(|call| call.0)
    }

    /// The arguments of a call; none for any other term.
    pub fn arguments(&self) -> &[Term] {
        self.as_call().map_or(&[], |call| call.1)
    }

    pub fn is_variable(&self) -> bool {
        self.as_variable().is_some()
    }

    pub fn is_constant(&self) -> bool {
        self.as_constant().is_some()
    }

    pub fn is_ground(&self) -> bool {
        self.0.contents & HAS_VARIABLE == 0
    }

    pub fn has_if(&self) -> bool {
        self.0.contents & HAS_IF != 0
    }

    /// Whether it holds a sum, a product or a negative.
    pub fn has_arithmetic(&self) -> bool {
        self.0.contents & HAS_ARITHMETIC != 0
    }

    fn has_let(&self) -> bool {
        self.0.contents & HAS_LET != 0
    }

    /// The number of nodes, counting a shared one each time it occurs.
    pub fn size(&self) -> u32 {
        self.0.size
    }

    pub fn depth(&self) -> usize {
        self.0.depth.into()
    }

    pub fn digest(&self) -> u64 {
        self.0.hash
    }

    pub fn is_identical(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Every occurrence of a subterm, outermost and leftmost first. A `let` is not entered.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let (mut first, mut pending) = (Some(self), Vec::new());
        core::iter::from_fn(move || {
            let term: &Term = first.take().or_else(|| pending.pop())?;
            pending.extend(term.arguments().iter().rev());
            Some(term)
        })
    }

    pub fn contains(&self, part: &Term) -> bool {
        self == part
            || (self.depth() > part.depth() && self.arguments().iter().any(|a| a.contains(part)))
    }

    /// Whether a `let`-free term calls `function`.
    pub fn calls(&self, function: FunctionId) -> bool {
        self.function() == Some(function) || self.arguments().iter().any(|a| a.calls(function))
    }

    /// The free variables, in order of first occurrence.
    pub fn variables(&self) -> Set<Symbol> {
        let mut found = Set::default();
        self.add_variables(&mut found);
        found
    }

    pub fn add_variables(&self, found: &mut Set<Symbol>) {
        match self.kind() {
            _ if self.is_ground() => {}
            Kind::Variable(name) => drop(found.insert(name.clone())),
            Kind::Let(form) => {
                form.bindings.iter().for_each(|(_, value)| value.add_variables(found));
                let inner = form.body.variables().into_iter();
                found.extend(inner.filter(|name| form.bindings.iter().all(|b| b.0 != *name)));
            }
            _ => self.arguments().iter().for_each(|argument| argument.add_variables(found)),
        }
    }
}

impl PartialEq for Term {
    #[inline(always)]
    fn eq(&self, other: &Term) -> bool {
        self.0.hash == other.0.hash && (self.is_identical(other) || are_alike(self, other))
    }
}

/// Takes one frame of the stack for each level. Comparing slices takes four in the wasm build.
fn are_alike(left: &Term, right: &Term) -> bool {
    let (Kind::Call(f, these), Kind::Call(g, those)) = (left.kind(), right.kind()) else {
        return left.kind() == right.kind();
    };
    let mut index = 0;
    while index < these.len().min(those.len()) && these[index].eq(&those[index]) {
        index += 1;
    }
    f == g && index == these.len() && index == those.len()
}

impl Eq for Term {}

impl hash::Hash for Term {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.kind() {
            Kind::Variable(name) => write!(out, "{name:?}"),
            Kind::Constant(value) => write!(out, "'{value:?}"),
            Kind::Let(form) => write!(out, "(LET {:?} {:?})", form.bindings, form.body),
            Kind::Call(function, arguments) => {
                match known::RESERVED.get(function.index()) {
                    Some((name, _)) => write!(out, "({name}")?,
                    None => write!(out, "(#{}", function.0)?,
                }
                arguments.iter().try_for_each(|argument| write!(out, " {argument:?}"))?;
                write!(out, ")")
            }
        }
    }
}
