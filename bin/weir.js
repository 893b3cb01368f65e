#!/usr/bin/env node
// The `weir` command on the WebAssembly build. It is the native command's own Rust code.
import { loadShim } from "./load.js";
import { NodeSystem } from "./system.js";

const { runCommand } = await loadShim();
process.exit(await runCommand(new NodeSystem(), process.argv.slice(2)));
