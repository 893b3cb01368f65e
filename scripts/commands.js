// The two builds of the `weir` command, for the tests and the benchmark.
import { join, resolve } from "node:path";
import { root, run } from "./run.js";

export const wasmCommand = [process.execPath, join(root, "bin/weir.js")];

/** What the tests compile. The feature adds the test that `wasm/wire.ts` is current. */
export const testedCrates = ["--workspace", "--features=weir-core/typescript"];

/**
 * Builds the native binary if it is out of date.
 * @param {"dev" | "release"} profile
 */
export function nativeCommand(profile, { build = true } = {}) {
  // Any other choice of crates would compile the core a second time.
  const crates = profile === "dev" ? testedCrates : ["--package=weir-cli"];
  if (build) run("cargo", ["build", "--quiet", ...crates, `--profile=${profile}`]);
  const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  return [join(target, profile === "dev" ? "debug" : profile, "weir")];
}
