//! The `:rule-classes` of a theorem.

use super::context::{Context, Done};
use super::definition::function_argument;
use super::options::{Options, fault, keyword, suggesting};
use crate::simplify::{RuleOptions, add_rule};
use crate::syntax::{Error, Result, closest};
use crate::term::{FunctionId, Term, known::*};
use crate::value::{Symbol, Value};
use crate::waterfall::Request;
use crate::world::{RuleClass, rule::Definition};
use alloc::{format, vec::Vec};

const FIELDS: [&str; 17] = [
    "COROLLARY",
    "HINTS",
    "TRIGGER-TERMS",
    "TYPED-TERM",
    "BACKCHAIN-LIMIT-LST",
    "LOOP-STOPPER",
    "CLIQUE",
    "CONTROLLER-ALIST",
    "PATTERN",
    "CONDITION",
    "SCHEME",
    // These steer only ACL2.
    "MATCH-FREE",
    "OTF-FLG",
    "INSTRUCTIONS",
    "INSTALL-BODY",
    "TRIGGER-FNS",
    "TYPE-SET",
];

/// Classes whose rules only speed ACL2 up. The theorem is proved and named all the same.
const UNUSED: [&str; 5] =
    ["TAU-SYSTEM", "BUILT-IN-CLAUSE", "TYPE-SET-INVERTER", "META", "REWRITE-QUOTED-CONSTANT"];

enum Use {
    Rule(RuleClass, RuleOptions),
    WellFoundedRelation,
}

pub struct Class {
    purpose: Use,
    pub formula: Term,
    hints: Value,
}

pub fn parse(cx: &mut Context, written: &Value, formula: &Term) -> Result<Vec<Class>> {
    let entries: Vec<&Value> = match written {
        Value::Nil | Value::Cons(_) => written.iter().collect(),
        _ => alloc::vec![written],
    };
    let mut classes = Vec::new();
    for entry in entries {
        let token = if entry.is_cons() { entry.car() } else { entry };
        let name = keyword(token).unwrap_or_default();
        let fields = Options::only(entry.cdr(), &FIELDS)?;
        let formula =
            fields.get("COROLLARY").map_or(Ok(formula.clone()), |form| cx.formula(form))?;
        let known =
            RuleClass::ALL.iter().filter(|class| class.0 != RuleClass::ExecutableCounterpart);
        let purpose = match known.clone().find(|class| class.1 == name) {
            Some(&(class, _)) => Use::Rule(class, rule_options(cx, &fields, &formula)?),
            None if name == "WELL-FOUNDED-RELATION" => Use::WellFoundedRelation,
            None if UNUSED.contains(&name) => {
                cx.note(format!("Weir makes no use of :{} rules.", name.to_lowercase()));
                continue;
            }
            None => {
                let guess =
                    closest(token.symbol_name().unwrap_or_default(), known.map(|class| class.1));
                return Err(suggesting(fault(token, "is not a rule class."), ":", guess));
            }
        };
        classes.push(Class { purpose, formula, hints: fields.value("HINTS").clone() });
    }
    Ok(classes)
}

fn rule_options(cx: &Context, fields: &Options, formula: &Term) -> Result<RuleOptions> {
    let term = |form: &Value| Ok(cx.formula(form)?.expand_lets());
    let field = |name: &str| fields.get(name).map(term).transpose();
    // Weir has one limit for all the hypotheses, so it takes the most generous.
    let limits = fields.value("BACKCHAIN-LIMIT-LST");
    let limits: Vec<&Value> =
        if limits.is_cons() { limits.iter().collect() } else { alloc::vec![limits] };
    let limits: Option<Vec<usize>> =
        limits.iter().map(|limit| usize::try_from(limit.as_small()?).ok()).collect();
    let stopper = |pair: &Value| match (pair.car().as_symbol(), pair.nth(1).as_symbol()) {
        (Some(first), Some(second)) => Ok((first.clone(), second.clone())),
        _ => Err(fault(pair, "is not a loop stopper, which begins with two variables.")),
    };
    let stoppers = fields.get("LOOP-STOPPER").map(|pairs| pairs.iter().map(stopper).collect());
    Ok(RuleOptions {
        trigger_terms: fields.value("TRIGGER-TERMS").iter().map(term).collect::<Result<_>>()?,
        typed_term: field("TYPED-TERM")?,
        backchain_limit: limits.and_then(|limits| limits.into_iter().max()),
        loop_stoppers: stoppers.transpose()?,
        definition: fields
            .get("CONTROLLER-ALIST")
            .map(|_| controls(cx, fields, formula))
            .transpose()?,
        pattern: field("PATTERN")?,
        condition: field("CONDITION")?,
        scheme: field("SCHEME")?,
    })
}

fn controls(cx: &Context, fields: &Options, formula: &Term) -> Result<Definition> {
    let clause = crate::term::clause_of(&formula.expand_lets());
    let defined = clause.last().and_then(|conclusion| conclusion.arguments().first()?.function());
    let mut definition = Definition::default();
    for entry in fields.value("CONTROLLER-ALIST").iter() {
        let function = function_argument(cx, entry.car())?;
        if entry.cdr().iter().count() != cx.world.function(function).formals.len() {
            return Err(fault(entry, "does not have one flag for each parameter."));
        }
        definition.clique.push(function);
        if Some(function) == defined {
            definition.controllers = entry.cdr().iter().map(|flag| !flag.is_nil()).collect();
        }
    }
    Ok(definition)
}

pub fn corollaries<'a>(theorem: &'a Term, classes: &'a [Class]) -> impl Iterator<Item = &'a Class> {
    classes.iter().filter(move |class| class.formula != *theorem)
}

pub async fn prove_corollaries(cx: &mut Context, theorem: &Term, classes: &[Class]) -> Done<()> {
    for class in corollaries(theorem, classes) {
        super::guard::check_size(&class.formula)?;
        let claim = Term::implies(theorem.clone(), class.formula.clone());
        let request = Request::new("The corollary", claim);
        let corollary = cx.show(&class.formula);
        cx.prove_with(request, &class.hints).await.map_err(|failure| {
            failure.worded(
                format!("The corollary {corollary} does not follow from the theorem."),
                format!("Weir could not prove the corollary {corollary} from the theorem."),
            )
        })?;
    }
    Ok(())
}

pub fn store(cx: &mut Context, name: &Symbol, classes: &[Class]) -> Result<()> {
    for class in classes {
        let formula = class.formula.expand_lets();
        match &class.purpose {
            Use::Rule(class, options) => {
                add_rule(&mut cx.world, name, *class, &formula, options)?;
            }
            Use::WellFoundedRelation => {
                let (relation, domain) = embedded_relation(&formula).ok_or_else(|| {
                    Error::new("This does not have the shape of a :well-founded-relation rule.")
                        .help(
                            "Write (and (implies (p x) (o-p (f x))) \
                         (implies (and (p x) (p y) (r x y)) (o< (f x) (f y)))).",
                        )
                })?;
                cx.records.relations.insert_mut(relation, (domain, name.clone()));
            }
        }
    }
    Ok(())
}

/// The relation that `formula` embeds in the ordinals, and the predicate of its domain.
fn embedded_relation(formula: &Term) -> Option<(FunctionId, Option<FunctionId>)> {
    let [into, order] = &formula.conjuncts()[..] else { return None };
    let Some((IMPLIES, [hypotheses, conclusion])) = order.as_call() else { return None };
    let hypotheses = hypotheses.conjuncts();
    let (related, members) = hypotheses.split_last()?;
    let (relation, [x, y]) = related.as_call()? else { return None };
    let embedding = conclusion.arguments().first()?.function()?;
    let domain = members.first().and_then(Term::function);
    let apply = |function, argument: &Term| Term::call(function, [argument.clone()]);
    let member = |argument| domain.map(|domain| apply(domain, argument));
    let is_ordinal = apply(O_P, &apply(embedding, x));
    let has_shape = x.is_variable()
        && y.is_variable()
        && x != y
        && members.iter().cloned().eq([x, y].into_iter().filter_map(member))
        && *conclusion == Term::call(O_LESS, [apply(embedding, x), apply(embedding, y)])
        && *into == Term::implies(Term::and(member(x)), is_ordinal);
    has_shape.then_some((relation, domain))
}
