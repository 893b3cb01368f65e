//! The prover for JavaScript. It converts data and decides nothing. `shim.ts` gives the types.

#![cfg(target_arch = "wasm32")]

mod allocator;
mod node;
#[cfg(test)]
mod tests;

use serde::Serialize;
use serde_wasm_bindgen::from_value;
use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use weir_core::command::Files;
use weir_core::{prover, syntax};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

thread_local! {
    static LIBRARY: LazyCell<syntax::Result<prover::Prover>> = LazyCell::new(|| {
        report_panics();
        prover::Prover::new(Rc::new(now))
    });
}

/// A trap by itself says only "unreachable".
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
}

fn to_js(data: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(data).expect("wire types are plain data")
}

struct Folder(BTreeMap<String, String>);

impl Files for Folder {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        self.0.get(path).map(|text| text.clone().into_bytes())
    }
}

#[wasm_bindgen]
pub struct Prover(prover::Prover);

#[wasm_bindgen]
impl Prover {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Prover, JsError> {
        LIBRARY.with(|library| match &**library {
            Ok(library) => Ok(Prover(library.sibling())),
            Err(error) => Err(JsError::new(&error.to_string())),
        })
    }

    #[wasm_bindgen(js_name = setFiles)]
    pub fn set_files(&mut self, files: JsValue) -> Result<(), JsValue> {
        self.0.set_files(Rc::new(Folder(from_value(files)?)));
        Ok(())
    }

    #[wasm_bindgen(js_name = setWatching)]
    pub fn set_watching(&mut self, watching: bool) {
        self.0.set_watching(watching);
    }

    pub fn submit(&mut self, document: JsValue) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.submit(from_value(document)?)))
    }

    pub fn append(&mut self, source: &str) -> JsValue {
        to_js(&self.0.append(source))
    }

    pub fn step(&mut self, steps: u32) -> JsValue {
        to_js(&self.0.step(steps))
    }

    pub fn stop(&mut self) -> JsValue {
        to_js(&self.0.stop())
    }

    pub fn undo(&mut self) -> JsValue {
        to_js(&self.0.undo())
    }

    pub fn watch(&self, index: usize) -> Option<Prover> {
        self.0.watch(index).map(Prover)
    }

    pub fn evaluate(&self, source: &str, after: usize) -> Prover {
        let mut fork = self.0.fork(after);
        fork.append(source);
        Prover(fork)
    }

    pub fn names(&self, after: usize) -> JsValue {
        to_js(&self.0.names(after))
    }

    pub fn describe(&self, name: &str, after: usize) -> JsValue {
        to_js(&self.0.describe(name, after))
    }

    pub fn types(&self, after: usize) -> JsValue {
        to_js(&self.0.types(after))
    }

    pub fn samples(&self, name: &str, count: u32, seed: u32, after: usize) -> JsValue {
        to_js(&self.0.samples(name, count, seed, after))
    }
}

#[wasm_bindgen(js_name = readAssignment)]
pub fn read_assignment(text: &str) -> Result<JsValue, JsError> {
    Ok(to_js(&prover::read_assignment(text).map_err(|problem| JsError::new(&problem))?))
}

#[wasm_bindgen(js_name = randomSeed)]
pub fn random_seed() -> u32 {
    getrandom::u32().expect("the host has a source of randomness")
}
