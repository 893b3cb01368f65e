// Compiles the prover to WebAssembly, with its JavaScript glue, into `www/generated/`.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { root, run, runPackage, say } from "./run.js";
import { ensureWasmBindgen, ensureWasmTarget, wasmTarget } from "./setup/rust.js";

const generated = join(root, "www/generated");
const module = join(generated, "weir_wasm_bg.wasm");

/**
 * A quick build compiles incrementally and skips `wasm-opt`. It is larger and slower.
 * @param {{ quick?: boolean }} [options]
 */
export function buildWasm({ quick = false } = {}) {
  const env = ensureWasmTarget();
  const bindgen = ensureWasmBindgen("wasm-bindgen");
  say("Compiling the prover to WebAssembly");
  const profile = quick ? "dev" : "wasm";
  const flags = ["--target", wasmTarget, "--profile", profile, "--target-dir", "target/web"];
  run("cargo", ["build", "--package", "weir-wasm", ...flags], { env });
  const compiled = join(
    root,
    "target/web",
    wasmTarget,
    quick ? "debug" : profile,
    "weir_wasm.wasm",
  );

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
    runPackage("binaryen/bin/wasm-opt", ["-O2", "--strip-debug", module, "--output", module]);
  }
  writeInlined();
  writeFileSync(stamp, digest);
}

/** Base64 of the raw module would cost a third more to download than base64 of its gzip. */
function writeInlined() {
  const text = gzipSync(readFileSync(module), { level: 9 }).toString("base64");
  writeFileSync(join(generated, "inlined.js"), `export default "${text}";\n`);
  const declaration = "declare const gzipInBase64: string;\nexport default gzipInBase64;\n";
  writeFileSync(join(generated, "inlined.d.ts"), declaration);
}
