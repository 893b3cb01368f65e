// `npm test`: every test. `npm test -- build browser` runs only those stages.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { testedCrates } from "./commands.js";
import { buildPages } from "./pages.js";
import { main, root, run } from "./run.js";
import { ensureBrowser } from "./setup/browsers.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { runStages } from "./stages.js";
import { buildWasm, testWasm } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  await runStages({
    rust: () => run("cargo", ["test", "--no-fail-fast", ...testedCrates]),
    async build() {
      buildWasm();
      await buildPages();
    },
    wasm: testWasm,
    node: () => runNodeTests("tests/node"),
    async browser() {
      await ensureBrowser("chromium");
      await ensureBrowser("firefox");
      runNodeTests("tests/browser");
    },
    install: () => runNodeTests("tests/install"),
  });
});

/** @param {string} folder */
function runNodeTests(folder) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.js"));
  const options = ["--test", "--test-reporter=spec", "--test-concurrency=2"];
  run(process.execPath, [...options, ...files.map((file) => join(folder, file))]);
}
