// Bundles `www/` into `dist/`.
import { copyFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, say } from "./run.js";

export const dist = join(root, "dist");

export async function buildPages() {
  const { build } = await import("vite");
  say("Bundling the site, the element, the offline file and the API");
  rmSync(dist, { recursive: true, force: true });
  for (const mode of ["production", "embed", "frame", "offline", "api"]) {
    await build({ configFile: join(root, "vite.config.js"), mode });
  }
  renameSync(join(dist, "index.html"), join(dist, "weir-offline.html"));
  copyFileSync(join(root, "www/src/api/api.d.ts"), join(dist, "api.d.ts"));
  for (const file of ["weir.js", "weir-offline.html"]) {
    copyFileSync(join(dist, file), join(dist, "site", file));
  }
}
