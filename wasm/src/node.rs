//! The `weir` command under Node, whose operating system is the object in `bin/system.js`.

use wasm_bindgen::prelude::*;
use weir_cli::{Fault, Input, Stream, System};

#[wasm_bindgen]
extern "C" {
    pub type NodeSystem;
    #[wasm_bindgen(method, catch, js_name = read)]
    fn js_read(this: &NodeSystem, path: &str, limit: usize) -> Result<Vec<u8>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = write)]
    fn js_write(this: &NodeSystem, path: &str, text: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = realPath)]
    fn js_real_path(this: &NodeSystem, path: &str) -> Result<String, JsValue>;
    #[wasm_bindgen(method, catch, js_name = list)]
    fn js_list(this: &NodeSystem, folder: &str) -> Result<Vec<String>, JsValue>;
    #[wasm_bindgen(method, js_name = cores)]
    fn js_cores(this: &NodeSystem) -> usize;
    #[wasm_bindgen(method, js_name = startCopy)]
    fn js_start_copy(this: &NodeSystem, number: u32, words: Vec<String>, seconds: u32);
    #[wasm_bindgen(method, js_name = finishedCopy)]
    async fn js_finished_copy(this: &NodeSystem) -> JsValue;
    #[wasm_bindgen(method, js_name = print)]
    fn js_print(this: &NodeSystem, descriptor: u32, text: &str);
    #[wasm_bindgen(method, js_name = isTerminal)]
    fn js_is_terminal(this: &NodeSystem, descriptor: u32) -> bool;
    #[wasm_bindgen(method, js_name = variable)]
    fn js_variable(this: &NodeSystem, name: &str) -> Option<String>;
    #[wasm_bindgen(method, js_name = sleep)]
    async fn js_sleep(this: &NodeSystem, milliseconds: u32);
    #[wasm_bindgen(method, js_name = readLine)]
    async fn js_read_line(this: &NodeSystem, prompt: &str) -> JsValue;
    #[wasm_bindgen(method, js_name = remember)]
    fn js_remember(this: &NodeSystem, entry: &str);
    #[wasm_bindgen(method, js_name = wasInterrupted)]
    async fn js_was_interrupted(this: &NodeSystem) -> JsValue;
}

/// Runs the command and returns its exit status.
#[wasm_bindgen(js_name = runCommand)]
pub async fn run_command(system: NodeSystem, words: Vec<String>) -> u8 {
    crate::report_panics();
    weir_cli::run(system, words).await
}

fn fault(error: JsValue) -> Fault {
    let code = js_sys::Reflect::get(&error, &"code".into()).ok().and_then(|code| code.as_string());
    match code.as_deref() {
        Some("ENOENT") => Fault::Missing,
        Some("EISDIR") => Fault::IsFolder,
        Some("ENOTDIR") => Fault::IsFile,
        Some("EACCES" | "EPERM") => Fault::Forbidden,
        _ => Fault::Other,
    }
}

impl System for NodeSystem {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, Fault> {
        self.js_read(path, limit).map_err(fault)
    }

    fn write(&self, path: &str, text: &str) -> Result<(), Fault> {
        self.js_write(path, text).map_err(fault)
    }

    fn real_path(&self, path: &str) -> Result<String, Fault> {
        self.js_real_path(path).map_err(fault)
    }

    fn list(&self, folder: &str) -> Result<Vec<String>, Fault> {
        self.js_list(folder).map_err(fault)
    }

    fn cores(&self) -> usize {
        self.js_cores()
    }

    fn start_copy(&self, number: u32, arguments: Vec<String>, seconds: u32) {
        self.js_start_copy(number, arguments, seconds);
    }

    async fn finished_copy(&self) -> (u32, Option<String>) {
        let pair = js_sys::Array::from(&self.js_finished_copy().await);
        (pair.get(0).as_f64().unwrap_or_default() as u32, pair.get(1).as_string())
    }

    fn print(&self, stream: Stream, text: &str) {
        self.js_print(stream as u32, text);
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        self.js_is_terminal(stream as u32)
    }

    fn variable(&self, name: &str) -> Option<String> {
        self.js_variable(name)
    }

    fn now(&self) -> f64 {
        crate::now()
    }

    fn random_seed(&self) -> u32 {
        crate::random_seed()
    }

    async fn sleep(&self, milliseconds: u32) {
        self.js_sleep(milliseconds).await;
    }

    async fn read_line(&self, prompt: &str) -> Input {
        let line = self.js_read_line(prompt).await;
        match line.as_string() {
            Some(line) => Input::Line(line),
            None if line.is_null() => Input::Interrupt,
            None => Input::End,
        }
    }

    fn remember(&self, entry: &str) {
        self.js_remember(entry);
    }

    async fn was_interrupted(&self) -> bool {
        self.js_was_interrupted().await.is_truthy()
    }
}
