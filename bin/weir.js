#!/usr/bin/env node
// The `weir` command on the WebAssembly build. It is the native command's own Rust code.
import { setFlagsFromString } from "node:v8";
import { loadShim } from "./load.js";
import { NodeSystem } from "./system.js";

// A trap leaves the module's memory in no state to go on from.
process.on("uncaughtException", (error) => {
  console.error(`weir: the prover crashed, which is a fault in Weir.\n${error.stack}`);
  process.exit(1);
});

// Most runs are short, and by default V8 spends longer optimizing the module than running it.
setFlagsFromString("--wasm-tiering-budget=1000000000");

const { runCommand } = await loadShim();
process.exit(await runCommand(new NodeSystem(), process.argv.slice(2)));
