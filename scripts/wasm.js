// Compiles the prover to WebAssembly, with its JavaScript glue, into `www/generated/`.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { root, run, runPackage, say } from "./run.js";
import { ensureWasmBindgen, ensureWasmTarget, wasmTarget } from "./setup/rust.js";

const generated = join(root, "www/generated");
// Apart from native builds, since the two may use different compilers.
const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR || "target", "web");
const module = join(generated, "weir_wasm_bg.wasm");

/** The variable serves where npm passes no arguments on, as when it installs from git. */
export const wantsQuick = process.argv.includes("--quick") || !!process.env.WEIR_QUICK;

/**
 * A quick build compiles incrementally and skips `wasm-opt`. It is larger and slower.
 * @param {{ quick?: boolean }} [options]
 */
export function buildWasm({ quick = false } = {}) {
  const bindgen = ensureWasmBindgen("wasm-bindgen");
  say("Compiling the prover to WebAssembly");
  cargo("build", quick ? "dev" : "wasm");
  const compiled = join(targetFolder, wasmTarget, quick ? "debug" : "wasm", "weir_wasm.wasm");

  const stamp = join(generated, "stamp");
  const digest = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(fileURLToPath(import.meta.url)))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  mkdirSync(generated, { recursive: true });
  writeFileSync(stamp, "");
  run(bindgen, [compiled, "--target", "web", "--omit-default-module-path", "--out-dir", generated]);
  if (!quick) {
    say("Optimizing it");
    // Inlining every function that has one caller would make recursive ones' frames large.
    const flags = ["-O2", "--one-caller-inline-max-function-size=30", "--strip-debug"];
    runPackage("binaryen/bin/wasm-opt", [...flags, module, "--output", module]);
  }
  // Few servers compress WebAssembly, and some add a header to a `.gz` that has it unpacked twice.
  writeFileSync(join(generated, "prover.bin"), gzipSync(readFileSync(module), { level: 9 }));
  writeFileSync(stamp, digest);
}

/** Runs the shim's wasm-bindgen-test tests under Node. */
export function testWasm() {
  const runner = ensureWasmBindgen("wasm-bindgen-test-runner");
  cargo("test", "wasm", { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: runner });
}

/**
 * @param {"build" | "test"} command
 * @param {string} profile
 * @param {Record<string, string>} [env]
 */
function cargo(command, profile, env = {}) {
  const flags = ["--target", wasmTarget, "--profile", profile, "--target-dir", targetFolder];
  // Doctests would need a rustdoc to match the compiler.
  const targets = command === "test" ? ["--tests"] : [];
  run("cargo", [command, "--package", "weir-wasm", ...flags, ...targets], {
    env: { ...ensureWasmTarget(), ...env },
  });
}
