//! Lemmas about the functions that make a recursive call's arguments, such as "a filter returns no
//! more than it is given". Testing picks them from a table, and induction proves them.

use super::Problem;
use crate::collections::{Arrange, Set};
use crate::command::constraint::{general_call, reachable};
use crate::command::context::formula;
use crate::pause::pause;
use crate::simplify::{RuleOptions, add_rule, simplify_fully};
use crate::syntax::{Result, symbol, template};
use crate::term::{FunctionId, Substitution, Term, clause_of, known};
use crate::tester::{Effort, Tester};
use crate::translate::quote_term;
use crate::value::Symbol;
use crate::waterfall::{self, GoalName, Hint, Hints, Observer, Request, Situation, Verdict};
use crate::world::{RuleClass, World};
use alloc::{rc::Rc, vec, vec::Vec};

const HELPER_LIMIT: usize = 8;
const FORMAL_LIMIT: usize = 4;
const INDUCTION_LIMIT: usize = 20;
const SIMPLIFICATION_STEPS: u64 = 20_000;

/// Alternatives, the strongest first. `$0` is a helper's result, `$1` is `len` or `acl2-count`, and
/// `$2` and `$3` are two of the helper's formals.
type Family = (RuleClass, &'static [&'static str]);

const FAMILIES: [Family; 7] = [
    (RuleClass::Rewrite, &["(equal $0 (len $2))", "(implies (natp $2) (equal $0 (floor $2 2)))"]),
    (RuleClass::Rewrite, &["(equal $0 (+ $2 $3))", "(equal $0 (nfix (- $2 $3)))"]),
    (RuleClass::Rewrite, &["(implies (consp $2) (member-equal $0 $2))"]),
    (RuleClass::Rewrite, &["(implies (not (equal $0 $2)) (member-equal $0 $3))"]),
    (
        RuleClass::Linear,
        &[
            "(<= (* 2 ($1 $0)) ($1 $2))",
            "(<= (* 2 ($1 $0)) (+ 1 ($1 $2)))",
            "(<= ($1 $0) ($1 $2))",
            "(implies (natp $2) (<= ($1 $0) $2))",
        ],
    ),
    (RuleClass::Linear, &["(<= ($1 $0) (+ ($1 $2) ($1 $3)))"]),
    (
        RuleClass::Linear,
        &[
            "(implies (and (natp $2) (<= $2 ($1 $3))) (<= (+ $2 ($1 $0)) ($1 $3)))",
            "(implies (member-equal $2 $3) (< ($1 $0) ($1 $3)))",
        ],
    ),
];

/// A call of a helper on variables, or a part of its value, with the helper's input contract.
struct Subject {
    call: Term,
    result: Term,
    contract: Term,
}

/// The hint to induct as one call suggests.
struct Along(Option<Term>);

impl Hints for Along {
    fn select(&self, goal: &Situation) -> Result<Option<(Hint, Rc<dyn Hints>)>> {
        let call = self.0.clone().filter(|_| *goal.name == GoalName::default());
        let hint = call.map(|call| Hint { induct: Some(call), ..Hint::default() });
        Ok(hint.map(|hint| (hint, Rc::new(Along(None)) as Rc<dyn Hints>)))
    }
}

pub async fn is_provable(world: &World, conjecture: Term, along: Option<Term>) -> bool {
    let mut request = Request::new("A bound on a size", conjecture);
    request.hints = Some(Rc::new(Along(along)));
    request.search = false;
    let attempt = waterfall::prove(world, &request, &Observer::default()).await;
    matches!(attempt.verdict, Verdict::Proved)
}

struct Learner<'a> {
    world: &'a mut World,
    tester: &'a mut Tester,
    size: FunctionId,
    inductions: usize,
}

/// Adds rules to `world`, about values and about their `size`.
pub async fn learn(
    world: &mut World,
    tester: &mut Tester,
    problem: &Problem<'_>,
    size: FunctionId,
) {
    let groups = subjects(world, problem);
    let mut learner = Learner { world, tester, size, inductions: 0 };
    for group in &groups {
        let formals: Vec<&Term> = group[0].call.arguments().iter().take(FORMAL_LIMIT).collect();
        for family in FAMILIES {
            let needs_two = family.1[0].contains("$3");
            for first in &formals {
                for second in formals.iter().filter(|second| (*second != first) == needs_two) {
                    learner.try_family(group, family, [first, second]).await;
                }
            }
        }
    }
}

/// Each group is proved at once, since its functions call each other. Callees come first.
fn subjects(world: &World, problem: &Problem) -> Vec<Vec<Subject>> {
    let terms =
        problem.calls.iter().flat_map(|call| call.term.arguments().iter().chain(&call.tests));
    let terms: Set<&Term> = terms.flat_map(Term::subterms).collect();
    let mut helpers =
        Vec::from_iter(reachable(world, terms.iter().filter_map(|term| term.function())));
    helpers.retain(|&id| {
        let is_size = [known::LEN, known::ACL2_COUNT].contains(&id);
        world.function(id).recursion.is_some()
            && !is_size
            && world.types.recognized_by(id).is_none()
    });
    helpers.arrange();
    let (mut groups, mut grouped) = (Vec::new(), Set::default());
    for &id in helpers.iter().rev().take(HELPER_LIMIT).rev() {
        let call = general_call(world, id);
        let subject = |id: FunctionId| {
            let function = world.function(id);
            let contract = if function.has_contract { function.guard.clone() } else { Term::t() };
            let contract =
                contract.substitute(&Substitution::of(&function.formals, call.arguments()));
            let call = Term::call(id, call.arguments());
            Subject { result: call.clone(), call, contract }
        };
        let clique = world.function(id).recursion.iter().flat_map(|recursion| &recursion.clique);
        let fits = |id: &FunctionId| world.function(*id).formals.len() == call.arguments().len();
        let members = clique.copied().filter(fits).filter(|member| grouped.insert(*member));
        groups.push(members.map(subject).collect::<Vec<_>>());
        // A helper that splits a list returns the halves together.
        let parts: Set<Term> = terms.iter().filter_map(|term| part_of(term, &call)).collect();
        groups.push(parts.into_iter().map(|result| Subject { result, ..subject(id) }).collect());
    }
    groups.retain(|group| !group.is_empty());
    groups
}

/// If `term` selects a part of a call of the same function, that part of `call`.
fn part_of(term: &Term, call: &Term) -> Option<Term> {
    let (function, [index @ .., whole]) = term.as_call()? else { return None };
    if ![known::CAR, known::CDR, known::MV_NTH].contains(&function)
        || !index.iter().all(Term::is_constant)
    {
        return None;
    }
    let whole =
        if whole.function() == call.function() { call.clone() } else { part_of(whole, call)? };
    Some(Term::call(function, [index, &[whole]].concat()))
}

impl Learner<'_> {
    /// Proves, for each subject, the strongest of a family that testing lets through.
    async fn try_family(&mut self, group: &[Subject], (class, texts): Family, formals: [&Term; 2]) {
        let mut lemmas = Vec::new();
        for subject in group {
            for text in texts {
                if let Some(lemma) = self.state(text, subject, formals)
                    && self.is_plausible(&lemma).await
                {
                    lemmas.push((lemma, Term::call(self.size, [subject.result.clone()])));
                    break;
                }
            }
        }
        let is_known = |lemma: &Term| {
            simplify_fully(self.world, &clause_of(lemma), SIMPLIFICATION_STEPS).is_empty()
        };
        if self.inductions >= INDUCTION_LIMIT || lemmas.iter().all(|lemma| is_known(&lemma.0)) {
            return;
        }
        self.inductions += 1;
        let all = Term::and(lemmas.iter().map(|lemma| lemma.0.clone()));
        let along =
            Some(&group[0].call).filter(|call| group.iter().all(|other| other.call == **call));
        if is_provable(self.world, all, along.cloned()).await {
            lemmas.into_iter().for_each(|(lemma, trigger)| self.store(class, &lemma, trigger));
        }
    }

    fn state(&self, text: &str, subject: &Subject, formals: [&Term; 2]) -> Option<Term> {
        let [result, first, second] =
            [&subject.result, formals[0], formals[1]].map(|term| quote_term(self.world, term));
        let size = symbol(self.world.function(self.size).name.name()).into();
        let claim =
            formula(self.world, &template(text, &[&result, &size, &first, &second])).ok()?;
        Some(Term::implies(subject.contract.clone(), claim.expand_lets()))
    }

    async fn is_plausible(&mut self, lemma: &Term) -> bool {
        pause().await;
        for effort in [Effort::Glance, Effort::Sample] {
            let findings = self.tester.test(&clause_of(lemma), &[], effort).await;
            if !findings.falsifying.is_empty() || findings.satisfying == 0 {
                return false;
            }
        }
        true
    }

    fn store(&mut self, class: RuleClass, lemma: &Term, trigger: Term) {
        let options = RuleOptions { trigger_terms: vec![trigger], ..RuleOptions::default() };
        // One that makes no rule is only of no help.
        add_rule(self.world, &Symbol::keyword("SIZE-LEMMA"), class, lemma, &options).ok();
    }
}
