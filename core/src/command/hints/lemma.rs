//! The instances of theorems that `:use` and `:by` cite.

use super::Environment;
use crate::command::constraint::{Replacements, definition_formula, general_call};
use crate::command::options::{exactly, fault, head, keyword};
use crate::command::theory::derived_from;
use crate::syntax::Result;
use crate::term::{FunctionId, Substitution, Term};
use crate::translate::{function_or_alias, parse_formals};
use crate::value::{Symbol, Value};
use crate::waterfall::Lemma;
use alloc::vec::Vec;

const DEPTH_LIMIT: usize = 32;

impl Environment {
    /// `None` stands for a rule of ACL2's whose work Weir's library does under another name.
    pub(super) fn lemma(&self, written: &Value, depth: usize) -> Result<Option<Lemma>> {
        if depth > DEPTH_LIMIT {
            return Err(fault(written, "is nested too deeply."));
        }
        let plain = |formula| Lemma { formula, obligations: Vec::new() };
        match keyword(written.car()) {
            Some("THEOREM") => {
                let formula = self.term(exactly::<1>(written, "(:theorem claim)")?[0])?;
                Ok(Some(Lemma { obligations: alloc::vec![formula.clone()], formula }))
            }
            Some(kind @ ("INSTANCE" | "FUNCTIONAL-INSTANCE")) => {
                let Some(lemma) = self.lemma(written.nth(1), depth + 1)? else { return Ok(None) };
                let pairs = written.cdr().cdr();
                let instance = match kind {
                    "INSTANCE" => self.instance(lemma, pairs, self.is_built_in(written)),
                    _ => self.functional_instance(lemma, pairs),
                };
                instance.map(Some)
            }
            Some("TYPE-PRESCRIPTION") if self.function(written.nth(1)).is_ok() => {
                Ok(Some(plain(self.inferred_type(self.function(written.nth(1))?))))
            }
            Some("TERMINATION-THEOREM" | "GUARD-THEOREM") => {
                Err(fault(written.car(), "is not supported."))
            }
            kind => {
                let name = if kind.is_some() { written.nth(1) } else { written };
                let formula = self.formula_named(name)?;
                Ok(formula.map(|formula| plain(self.localized(formula, name))))
            }
        }
    }

    /// The library's `x` is meant as the `x` of the package in which it is cited.
    fn localized(&self, formula: Term, name: &Value) -> Term {
        let (packages, mut renaming) = (&self.world.packages, Substitution::default());
        for variable in formula.variables().into_iter().filter(|_| self.is_built_in(name)) {
            if let Value::Symbol(own) = packages.intern(packages.current(), variable.name()) {
                renaming.bind(variable, Term::variable(own));
            }
        }
        formula.substitute(&renaming)
    }

    fn formula_named(&self, name: &Value) -> Result<Option<Term>> {
        let symbol = name.as_symbol().ok_or_else(|| {
            fault(name, "is not a theorem's name or an instance.")
                .help("Write an instance as (:instance name (variable term) ...).")
        })?;
        if let Some(theorem) = self.world.theorem(symbol) {
            self.cited.borrow_mut().insert(theorem.name.clone());
            return Ok(Some(theorem.formula.expand_lets()));
        }
        let function = function_or_alias(&self.world, symbol);
        let Some(id) = function.or_else(|| Some(derived_from(&self.world, symbol)?.0)) else {
            let theories = self.theories();
            return match theories.may_be_built_in(symbol) {
                true => Ok(None),
                false => Err(theories.unknown(name, "is not the name of a theorem or a function.")),
            };
        };
        self.cited.borrow_mut().insert(self.world.function(id).name.clone());
        let formula = definition_formula(&self.world, id)
            .or_else(|| Some(Term::and(self.records.constraints.get(&id)?.iter().cloned())));
        let formula =
            formula.ok_or_else(|| fault(name, "has no definition that a proof can use."))?;
        Ok(Some(formula.expand_lets()))
    }

    /// What the rule that was inferred when the function was admitted says.
    fn inferred_type(&self, id: FunctionId) -> Term {
        let name = &self.world.function(id).name;
        self.cited.borrow_mut().insert(name.clone());
        let rules = self.world.rules(id).prescriptions.iter();
        Term::and(rules.filter(|rule| self.world.rune(rule.rune).name == *name).map(|rule| {
            let equalities = rule.arguments.iter().cloned().map(Term::variable);
            let equalities = equalities.map(|argument| Term::equal(rule.term.clone(), argument));
            let conclusion = Term::or(equalities.chain([rule.types.formula(&rule.term)]));
            Term::implies(Term::and(rule.hypotheses.clone()), conclusion)
        }))
    }

    /// Whether an instance is, at bottom, of one of the library's theorems or definitions.
    fn is_built_in(&self, mut written: &Value) -> bool {
        while keyword(written.car()).is_some() {
            written = written.nth(1);
        }
        written.as_symbol().is_some_and(|name| {
            !self.world.is_user_name(name) && derived_from(&self.world, name).is_none()
        })
    }

    fn instance(&self, lemma: Lemma, pairs: &Value, is_built_in: bool) -> Result<Lemma> {
        let (variables, mut substitution) = (lemma.formula.variables(), Substitution::default());
        for pair in pairs.iter().filter(|pair| keyword(pair).is_none()) {
            let name = pair.car().as_symbol().filter(|_| pair.iter().count() == 2);
            let name =
                name.ok_or_else(|| fault(pair, "is not a pair of a variable and a term."))?;
            let alike = || variables.iter().find(|variable| variable.name() == name.name());
            match variables.get(name).or_else(alike) {
                Some(variable) => substitution.bind(variable.clone(), self.term(pair.nth(1))?),
                // Weir's version of one of ACL2's rules may name its variables otherwise.
                None if is_built_in || keyword(pairs.car()).is_some() => {}
                None => return Err(fault(pair.car(), "is not a variable of that theorem.")),
            }
        }
        Ok(Lemma { formula: lemma.formula.substitute(&substitution), ..lemma })
    }

    fn functional_instance(&self, lemma: Lemma, pairs: &Value) -> Result<Lemma> {
        let mut replacements = Replacements(Vec::new());
        for pair in pairs.iter() {
            if pair.iter().count() != 2 {
                return Err(fault(pair, "is not a pair of a function and its replacement."));
            }
            let (old, (formals, body)) = (self.function(pair.car())?, self.replacement(pair)?);
            if self.world.function(old).is_library || self.world.types.enumerated_by(old).is_some()
            {
                return Err(fault(pair.car(), "is built in, so it cannot be replaced."));
            }
            if self.records.open_signatures.contains(&old) {
                return Err(fault(pair.car(), "cannot be replaced until its encapsulate ends."));
            }
            if formals.len() != self.world.function(old).formals.len() {
                return Err(fault(pair, "pairs functions with different numbers of parameters."));
            }
            replacements.0.push((old, formals, body));
        }
        // What the lemma still owes is proved as it stands, which makes the lemma a theorem.
        let mut obligations = lemma.obligations;
        let owed = replacements.obligations(&self.world, &self.records, &lemma.formula);
        obligations.extend(owed.into_iter().filter(|claim| !self.is_known(claim)));
        Ok(Lemma { formula: replacements.apply(&lemma.formula), obligations })
    }

    /// Whether the claim is an instance of one of the user's theorems, which need not be a rule.
    fn is_known(&self, claim: &Term) -> bool {
        let matches = |formula: &Term| Substitution::default().unify(&formula.expand_lets(), claim);
        let found = self.records.theorems.iter().find(|theorem| matches(&theorem.formula));
        self.cited.borrow_mut().extend(found.map(|theorem| theorem.name.clone()));
        found.is_some()
    }

    fn function(&self, name: &Value) -> Result<FunctionId> {
        let id = name.as_symbol().and_then(|name| function_or_alias(&self.world, name));
        let id = id.filter(|&id| !self.world.function(id).is_program);
        id.ok_or_else(|| fault(name, "is not the name of a :logic function."))
    }

    fn replacement(&self, pair: &Value) -> Result<(Vec<Symbol>, Term)> {
        let written = pair.nth(1);
        if head(written) == "LAMBDA" {
            let [formals, body] = exactly(written, "(lambda (variable ...) term)")?;
            return Ok((parse_formals(formals)?, self.term(body)?));
        }
        let id = self.function(written)?;
        Ok((self.world.function(id).formals.clone(), general_call(&self.world, id)))
    }
}
