// `npm start`: serves the playground, and reloads it when a file in `www/` changes.
import { join } from "node:path";
import { main, root } from "./run.js";
import { ensureNpmPackages } from "./setup/packages.js";
import { buildWasm } from "./wasm.js";

await main(async () => {
  ensureNpmPackages();
  buildWasm({ quick: process.argv.includes("--quick") });
  const { createServer } = await import("vite");
  const server = await createServer({ configFile: join(root, "vite.config.js") });
  await server.listen();
  console.log(`\nThe playground is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
});
