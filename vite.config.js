import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  root: fileURLToPath(new URL("www", import.meta.url)),
  // Relative addresses let the site live under any path.
  base: "./",
  logLevel: "warn",
  worker: { format: "iife" },
  build: { outDir: "../dist/site", emptyOutDir: true, chunkSizeWarningLimit: 2000 },
});
