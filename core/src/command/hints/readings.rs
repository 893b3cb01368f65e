//! Other ways to read the hints of a proof that failed.

use crate::command::context::{Context, Done};
use crate::command::options::keyword;
use crate::syntax::template;
use crate::value::Value;
use crate::waterfall::Request;
use alloc::vec::Vec;

const ALTERNATIVE_LIMIT: usize = 8;

impl Context {
    /// Proves with the `written` hints. If no reading of them works, reports the first failure.
    pub async fn prove_with(&mut self, request: Request, written: &Value) -> Done<()> {
        let first = alternative(written, 0).unwrap_or_else(|| written.clone());
        let failure =
            match self.prove(Request { hints: self.hints(&first)?, ..request.clone() }).await {
                Err(failure) if failure.is_inconclusive() && self.is_proving() => failure,
                result => return result,
            };
        let others = (1..ALTERNATIVE_LIMIT).map_while(|index| alternative(written, index));
        let loose = loosened(&first);
        let settings = self.world.settings.clone();
        self.world.settings.lemma_discovery = false;
        let mut result = Err(failure);
        for hints in others.chain(loose.clone()) {
            let request = Request { hints: self.hints(&hints)?, search: false, ..request.clone() };
            if self.prove(request).await.is_ok() {
                if Some(hints) == loose {
                    self.note(
                        "The hints for subgoals did not work where they were aimed, so Weir used \
                         them wherever simplification stopped.",
                    );
                }
                result = Ok(());
                break;
            }
        }
        self.world.settings = settings;
        result
    }
}

/// The hints with each `:or` replaced by one of its choices, if any has that many.
fn alternative(written: &Value, index: usize) -> Option<Value> {
    let mut is_offered = false;
    let mut choose = |hint: &Value| {
        let mut items: Vec<Value> = hint.iter().cloned().collect();
        let at = (1..items.len()).step_by(2).find(|&at| keyword(&items[at]) == Some("OR"))?;
        hint.car().as_string()?;
        let choices = items.get(at + 1)?.clone();
        is_offered |= choices.iter().count() > index;
        let choice = choices.iter().take(index + 1).last()?;
        items.splice(at..at + 2, choice.iter().cloned());
        Some(Value::list(items))
    };
    let hints: Vec<Value> =
        written.iter().map(|hint| choose(hint).unwrap_or(hint.clone())).collect();
    is_offered.then(|| Value::list(hints))
}

/// Weir may split and number cases otherwise than ACL2, for which most hints are written. This
/// turns each hint for a subgoal into one for any stuck goal, within an induction if it was.
fn loosened(written: &Value) -> Option<Value> {
    let loosen = |hint: &Value| {
        let name = hint.car().as_string().filter(|name| !name.eq_ignore_ascii_case(b"goal"))?;
        let shape = match name.contains(&b'*') {
            true => "(and stable-under-simplificationp (consp (cdr (car id))) '$0)",
            false => "(and stable-under-simplificationp (atom (cdr (car id))) '$0)",
        };
        Some(template(shape, &[hint.cdr()]))
    };
    let hints = written.iter().map(|hint| loosen(hint).unwrap_or(hint.clone()));
    written
        .iter()
        .any(|hint| loosen(hint).is_some())
        .then(|| Value::list(hints.collect::<Vec<_>>()))
}
