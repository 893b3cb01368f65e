// `npm start`: builds the site and serves it. With `-- --watch`, serves the playground alone from
// its sources, and reloads it when they change. With `-- --quick`, the prover is not optimized.
import { join } from "node:path";
import { buildPages } from "./pages.js";
import { main, root } from "./run.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { buildWasm, wantsQuick } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  buildWasm({ quick: wantsQuick });
  const { createServer, preview } = await import("vite");
  const config = { configFile: join(root, "vite.config.js") };
  const server = process.argv.includes("--watch")
    ? await (await createServer(config)).listen()
    : await buildPages().then(() => preview({ ...config, appType: "mpa" }));
  console.log(`\nThe playground is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
});
