// `npm run build`: everything in `dist/`. With `-- --quick`, the prover is not optimized.
import { buildPages } from "./pages.js";
import { main } from "./run.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { buildWasm } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  buildWasm({ quick: process.argv.includes("--quick") });
  await buildPages();
});
