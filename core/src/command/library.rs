//! The library: Lisp files that start-up loads on trust, and that the tests prove.

use super::context::{Context, Proving};
use super::options::head;
use super::records::Records;
use super::{Failure, Host, theory};
use crate::pause::run_to_end;
use crate::syntax::{Error, Reader, Result};
use crate::value::Value;
use crate::world::World;
use alloc::{format, vec::Vec};

/// Each file that `library/order.txt` lists, with its text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub fn load() -> Result<(World, Records)> {
    let mut cx = load_with(|_, _| {})?;
    cx.world.names.in_library = false;
    cx.records = Records { constraints: cx.records.constraints, ..Records::default() };
    theory::name_built_in_theories(&mut cx);
    Ok((cx.world, cx.records))
}

/// Proves each form in the world that loading has built before it.
pub fn prove() -> Result<Vec<(Value, Failure)>> {
    let mut failures = Vec::new();
    load_with(|loaded, form| {
        let mut cx = Context::new(loaded.world.clone(), loaded.records.clone(), Host::default());
        (cx.world.settings.testing, cx.world.settings.lemma_discovery) = (false, false);
        if let Err(failure) = run_to_end(cx.run(form)) {
            failures.push((form.clone(), failure));
        }
    })?;
    Ok(failures)
}

fn load_with(mut before_each: impl FnMut(&Context, &Value)) -> Result<Context> {
    let mut cx = Context::new(World::default(), Records::default(), Host::default());
    cx.world.names.in_library = true;
    cx.proving = Proving::Trust;
    for (file, text) in FILES {
        let mut reader = Reader::library(text);
        while let Some(form) = reader.next_form(&cx.world.packages) {
            let locate = |error: Error| Error::new(format!("{file}:{}: {error}", form.line));
            let value = form.value.clone().map_err(locate)?;
            before_each(&cx, &value);
            for event in exported(&value) {
                cx.name = None;
                run_to_end(cx.run(event)).map_err(|failure| locate(failure.error))?;
            }
        }
    }
    Ok(cx)
}

/// The events of `form` that outlast it. The local ones only serve its proofs.
fn exported(form: &Value) -> Vec<&Value> {
    if head(form) == "ENCAPSULATE" && form.nth(1).is_nil() {
        form.iter().skip(2).filter(|event| head(event) != "LOCAL").collect()
    } else {
        alloc::vec![form]
    }
}
