// `npm run build`: everything in `dist/`. npm also runs this to pack, and to install from git.
import { buildPages } from "./pages.js";
import { main } from "./run.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { buildWasm, wantsQuick } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  buildWasm({ quick: wantsQuick });
  await buildPages();
});
