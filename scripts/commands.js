// The two builds of the `weir` command, for the tests and the benchmark.
import { join, resolve } from "node:path";
import { root, run } from "./run.js";

export const wasmCommand = [process.execPath, join(root, "bin/weir.js")];

/**
 * Builds the native binary if it is out of date.
 * @param {"dev" | "release"} profile
 */
export function nativeCommand(profile, { build = true } = {}) {
  if (build) run("cargo", ["build", "--quiet", "--package=weir-cli", `--profile=${profile}`]);
  const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  return [join(target, profile === "dev" ? "debug" : profile, "weir")];
}
