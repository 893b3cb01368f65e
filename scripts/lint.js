// `npm run lint`: formatting, lints and types. `npm run lint -- clippy` runs only that stage.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkLayers } from "./layers.js";
import { Failure, main, output, root, run, runPackage } from "./run.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { runStages } from "./stages.js";
import { buildWasm } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  // The types of the shim are generated with it.
  if (!existsSync(join(root, "www/generated/weir_wasm.d.ts"))) buildWasm({ quick: true });
  await runStages({
    rustfmt: () => runComponent("rustfmt", ["fmt", "--all", "--check"]),
    clippy: () =>
      runComponent("clippy", ["clippy", "--workspace", "--all-targets", "--", "-Dwarnings"]),
    "no-std": checkNoStd,
    layers: checkLayers,
    prettier: () => runPackage("prettier/bin/prettier.cjs", ["--check", "."]),
    tsc: () => runPackage("typescript/bin/tsc", []),
    eslint: () => runPackage("eslint/bin/eslint.js", ["--max-warnings=0", "."]),
  });
});

/**
 * @param {string} component
 * @param {string[]} args
 */
function runComponent(component, args) {
  if (!output("cargo", [...args.slice(0, 1), "--version"])) {
    run("rustup", ["component", "add", component], { fix: `Install ${component}.` });
  }
  run("cargo", args);
}

/** `#![no_std]` binds the core but not its dependencies. The probe fails if any links `std`. */
function checkNoStd() {
  const messages = output("cargo", ["check", "--package=weir-core", "--message-format=json"]);
  const core = messages?.match(/"[^"]*libweir_core-\w+\.rmeta"/)?.[0];
  if (!core) throw new Failure("The core does not compile alone: see `cargo check -p weir-core`.");
  /** @type {string} */
  const metadata = JSON.parse(core);
  const libraries = ["--extern", `weir_core=${metadata}`, "-L", `dependency=${dirname(metadata)}`];
  const flags = ["--edition=2024", "--crate-type=lib", "--emit=metadata", "--out-dir=target"];
  run("rustc", ["tests/no_std.rs", ...flags, ...libraries], {
    fix: "Find what turns on `std` with `cargo tree -p weir-core -e features,normal`.",
  });
}
