//! Theory expressions, which say what rules the prover may use.

use super::context::Context;
use super::definition::is_repeated;
use super::evaluation::value_now;
use super::options::{exactly, fault, head, keyword, leading, suggesting, unquoted};
use super::records::Records;
use crate::syntax::{Result, closest};
use crate::term::FunctionId;
use crate::translate::{function_or_alias, macroexpand1};
use crate::value::{Symbol, Value};
use crate::world::{Meaning, RuleClass, RuneId, Theory, World};
use alloc::vec::Vec;

const DEPTH_LIMIT: usize = 64;

/// The definitions without which the prover cannot read a goal.
const MINIMAL: &str = "NOT IMPLIES IFF EQ EQL = /= NULL ENDP ATOM LISTP ZEROP PLUSP MINUSP MV-NTH \
    PROG2$ FORCE CASE-SPLIT DOUBLE-REWRITE SYNTACTIC-TEST";

/// The names that ACL2s derives from a function's, and the class of rule that each stands for.
const DERIVED: [(&str, RuleClass); 4] = [
    ("-DEFINITION-RULE", RuleClass::Definition),
    ("-INDUCTION-SCHEME", RuleClass::Induction),
    ("-INDUCTION-SCHEME-FROM-DEFINITION", RuleClass::Induction),
    ("-DEFINITION", RuleClass::Definition),
];

/// The starts of the names of ACL2's built-in rules, whose work Weir may do without a rule.
const BUILT_IN_STARTS: &str = "ASSOCIATIVITY-OF- COMMUTATIVITY- DISTRIBUTIVITY UNICITY-OF- INVERSE-OF- \
    DEFAULT- CAR-C CDR-C CONS-EQUAL CONS-CAR-CDR TAU-SYSTEM FOLD-CONSTS- RATIONAL-IMPLIES ZP- ZIP- \
    NATP-COMPOUND POSP-COMPOUND IMMEDIATE-FORCE";

/// For each rune, whether it belongs. The runes past the end do not.
type Runes = Vec<bool>;

pub struct Theories<'a> {
    pub world: &'a World,
    pub records: &'a Records,
}

/// The function that a name such as `f-definition-rule` is derived from.
pub fn derived_from(world: &World, name: &Symbol) -> Option<(FunctionId, RuleClass)> {
    DERIVED.iter().find_map(|(suffix, class)| {
        let base = world.packages.intern_beside(name, name.name().strip_suffix(suffix)?);
        Some((function_or_alias(world, base.as_symbol()?)?, *class))
    })
}

impl Theories<'_> {
    pub fn theory(&self, expression: &Value) -> Result<Theory> {
        let (runes, mut theory) = (self.evaluate(expression, 0)?, Theory::default());
        for rune in self.world.rune_ids() {
            theory.set(rune, runes.get(rune.0 as usize) == Some(&true));
        }
        Ok(theory)
    }

    fn select(&self, belongs: impl Fn(RuneId) -> bool) -> Runes {
        self.world.rune_ids().map(belongs).collect()
    }

    fn current(&self) -> Runes {
        self.select(|rune| self.world.theory.enables(rune))
    }

    fn evaluate(&self, form: &Value, depth: usize) -> Result<Runes> {
        if depth > DEPTH_LIMIT {
            return Err(fault(form, "is nested too deeply for a theory."));
        }
        let combine = |keep: fn(bool, bool) -> bool| {
            let [left, right] = exactly(form, "a call on two theories")?;
            let (left, right) = (self.evaluate(left, depth + 1)?, self.evaluate(right, depth + 1)?);
            let has = |runes: &Runes, rune: RuneId| runes.get(rune.0 as usize) == Some(&true);
            Ok(self.select(|rune| keep(has(&left, rune), has(&right, rune))))
        };
        let of_class = |class| self.select(|rune| self.world.rune(rune).class == class);
        let mut runes = self.current();
        match head(form) {
            "ENABLE" | "ENABLE*" => self.mark(&mut runes, form.cdr(), true)?,
            "DISABLE" | "DISABLE*" => self.mark(&mut runes, form.cdr(), false)?,
            "E/D" | "E/D*" => {
                for (index, names) in form.cdr().iter().enumerate() {
                    self.mark(&mut runes, names, index % 2 == 0)?;
                }
            }
            "UNION-THEORIES" => return combine(|left, right| left || right),
            "INTERSECTION-THEORIES" => return combine(|left, right| left && right),
            "SET-DIFFERENCE-THEORIES" => return combine(|left, right| left && !right),
            "THEORY" => {
                let name = unquoted(form.nth(1));
                let named = name.as_symbol().and_then(|name| self.named(name));
                return Ok(named
                    .ok_or_else(|| fault(name, "is not the name of a theory."))?
                    .into());
            }
            "CURRENT-THEORY" => return self.as_of(form, runes),
            "UNIVERSAL-THEORY" => return self.as_of(form, self.select(|_| true)),
            "FUNCTION-THEORY" => return self.as_of(form, of_class(RuleClass::Definition)),
            "EXECUTABLE-COUNTERPART-THEORY" => {
                return self.as_of(form, of_class(RuleClass::ExecutableCounterpart));
            }
            _ => {
                let meaning = form.car().as_symbol().and_then(|name| self.world.meaning(name));
                if let (Some(Meaning::Macro(_)), Some(expansion)) =
                    (meaning, macroexpand1(self.world, form)?)
                {
                    return self.evaluate(&expansion, depth + 1);
                }
                if matches!(head(form), "CONS" | "APPEND") && form.iter().count() == 3 {
                    let first = match head(form) {
                        "CONS" => crate::syntax::template("(list $0)", &[form.nth(1)]),
                        _ => form.nth(1).clone(),
                    };
                    let union =
                        crate::syntax::template("(union-theories $0 $1)", &[&first, form.nth(2)]);
                    return self.evaluate(&union, depth + 1);
                }
                runes.fill(false);
                self.mark(&mut runes, &value_now(self.world, form)?, true)?;
            }
        }
        Ok(runes)
    }

    fn named(&self, name: &Symbol) -> Option<&[bool]> {
        let built_in = || self.records.theories.get(&Symbol::keyword(name.name()));
        self.records.theories.get(name).or_else(built_in).map(|runes| &**runes)
    }

    /// Keeps the runes that existed at the event that `form` names.
    fn as_of(&self, form: &Value, mut runes: Runes) -> Result<Runes> {
        let event = unquoted(form.nth(1));
        let Some(name) = event.as_symbol().filter(|_| keyword(event) != Some("HERE")) else {
            return Ok(runes);
        };
        match (self.named(name), self.world.runes_named(name).last()) {
            (Some(then), _) if head(form) == "CURRENT-THEORY" => runes = then.into(),
            (Some(then), _) => runes.truncate(then.len()),
            (_, Some(last)) => runes.truncate(last.0 as usize + 1),
            _ => {
                return Err(fault(event, "is not the name of an event with rules, or of a label."));
            }
        }
        Ok(runes)
    }

    fn mark(&self, runes: &mut Runes, designators: &Value, belongs: bool) -> Result<()> {
        if !designators.is_true_list() {
            return Err(fault(designators, "is not a list of the names of rules."));
        }
        for designator in designators.iter() {
            for rune in self.designated(designator)? {
                runes[rune.0 as usize] = belongs;
            }
        }
        Ok(())
    }

    fn designated(&self, designator: &Value) -> Result<Vec<RuneId>> {
        let (name, class) = match (designator, keyword(designator.car())) {
            (Value::Cons(_), Some(token)) => {
                let class = RuleClass::ALL.iter().find(|class| match token {
                    "D" | "E" | "I" | "R" | "T" => class.1.starts_with(token),
                    _ => class.1 == token,
                });
                let Some(class) = class else { return Ok(Vec::new()) };
                (designator.nth(1), Some(class.0))
            }
            (Value::Cons(_), None) => (designator.car(), Some(RuleClass::ExecutableCounterpart)),
            _ => (designator, None),
        };
        let symbol = name.as_symbol().ok_or_else(|| fault(designator, "does not name a rule."))?;
        let of = |name: &Symbol, wanted: &[RuleClass]| {
            let is_wanted =
                |rune: &RuneId| wanted.is_empty() || wanted.contains(&self.world.rune(*rune).class);
            Ok(self.world.runes_named(name).iter().copied().filter(is_wanted).collect())
        };
        if let Some(theorem) = self.world.theorem(symbol) {
            of(&theorem.name, class.as_slice())
        } else if let Some(function) = function_or_alias(self.world, symbol) {
            let usual = [RuleClass::Definition, RuleClass::Induction];
            of(
                &self.world.function(function).name,
                if class.is_some() { class.as_slice() } else { &usual },
            )
        } else if let Some(runes) = self.named(symbol) {
            Ok(self.world.rune_ids().zip(runes).filter(|rune| *rune.1).map(|rune| rune.0).collect())
        } else if let Some((function, class)) = derived_from(self.world, symbol) {
            of(&self.world.function(function).name, &[class])
        } else if !self.world.runes_named(symbol).is_empty() || self.may_be_built_in(symbol) {
            of(symbol, class.as_slice())
        } else {
            Err(self.unknown(name, "is not the name of a rule, a function or a theory."))
        }
    }

    /// Whether ACL2, or a system book that was included, might have a rule of this name.
    pub fn may_be_built_in(&self, name: &Symbol) -> bool {
        let spelling = name.name();
        let is_function = |name: &str| self.world.library_function(name).is_some();
        let is_about_library = spelling
            .match_indices('-')
            .any(|(at, _)| is_function(&spelling[..at]) || is_function(&spelling[at + 1..]));
        let resembles_own =
            || closest(spelling, self.records.sources.keys().map(Symbol::name)).is_some();
        let is_exported = crate::syntax::intern("ACL2-USER", spelling).as_symbol() == Some(name);
        self.records.has_system_book
            || (is_exported || is_about_library) && name.package() == "ACL2" && !resembles_own()
            || BUILT_IN_STARTS.split(' ').any(|start| name.name().starts_with(start))
    }

    pub fn unknown(&self, name: &Value, complaint: &str) -> crate::syntax::Error {
        let names = self.world.defined_names().into_iter().map(Symbol::name);
        suggesting(
            fault(name, complaint),
            "",
            closest(name.symbol_name().unwrap_or_default(), names),
        )
    }
}

pub fn in_theory(cx: &mut Context, form: &Value) -> Result<()> {
    let [expression] = exactly(form, "(in-theory (disable name ...))")?;
    cx.world.theory = Theories { world: &cx.world, records: &cx.records }.theory(expression)?;
    Ok(())
}

/// A label is the theory that was current where it stands.
pub fn deftheory(cx: &mut Context, form: &Value) -> Result<()> {
    if is_repeated(cx, form) {
        return Ok(());
    }
    let theories = Theories { world: &cx.world, records: &cx.records };
    let (name, runes) = if head(form) == "DEFLABEL" {
        (leading::<1>(form, "(deflabel name)")?.0[0], theories.current())
    } else {
        let ([name, expression], _) = leading(form, "(deftheory name theory)")?;
        (name, theories.evaluate(expression, 0)?)
    };
    let symbol = cx.world.check_new_name(name)?;
    if cx.records.theories.contains_key(&symbol) {
        return Err(fault(name, "is already the name of a theory."));
    }
    cx.records.theories.insert_mut(symbol.clone(), runes.into());
    cx.records.sources.insert_mut(symbol, form.clone());
    Ok(())
}

/// They are kept under keywords, so that any package finds them.
pub fn name_built_in_theories(cx: &mut Context) {
    let theories = Theories { world: &cx.world, records: &cx.records };
    let minimal = theories.select(|rune| {
        let rune = cx.world.rune(rune);
        let is_primitive =
            || cx.world.function_named(&rune.name).is_some_and(FunctionId::is_primitive);
        MINIMAL.split(' ').any(|name| name == rune.name.name()) || is_primitive()
    });
    for (name, runes) in [("GROUND-ZERO", theories.current()), ("MINIMAL-THEORY", minimal)] {
        cx.records.theories.insert_mut(Symbol::keyword(name), runes.into());
    }
}
