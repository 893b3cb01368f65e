// Bundles `www/` into `dist/`.
import { root, say } from "./run.js";

export async function buildPages() {
  const { build } = await import("vite");
  say("Bundling the site");
  await build({ configFile: `${root}vite.config.js` });
}
