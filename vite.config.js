// Each mode is one bundle of `www/`. `scripts/pages.js` builds them all into `dist/`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { lezer } from "@lezer/generator/rollup";
import { defineConfig, mergeConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";

/** @typedef {import("vite").UserConfig} Config */

const root = fileURLToPath(new URL("www", import.meta.url));

export default defineConfig(({ mode }) => {
  /** @type {Config} */
  const shared = {
    root,
    // Relative addresses let the site live under any path.
    base: "./",
    logLevel: "warn",
    plugins: [lezer()],
    worker: { format: "iife" },
    build: {
      outDir: "../dist",
      emptyOutDir: false,
      assetsInlineLimit: (file) => (file.endsWith(".bin") ? mode !== "production" : undefined),
      chunkSizeWarningLimit: 5000,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  };
  /** @type {Record<string, () => Config>} */
  const bundles = {
    offline,
    embed: () => script("src/embed/main.ts", "weir.js", "iife"),
    frame: () => script("src/embed/frame.ts", "site/embed.js", "iife"),
    api: () => script("src/api/main.ts", "api.js", "es"),
  };
  return mergeConfig(shared, (bundles[mode] ?? site)());
});

/** @returns {Config} */
function site() {
  const installable = VitePWA({
    // A new version waits until the user accepts it, or closes the last tab.
    registerType: "prompt",
    injectRegister: false,
    manifest: {
      name: "Weir",
      short_name: "Weir",
      description: "A theorem prover for the ACL2s language",
      theme_color: "#f7f5f0",
      background_color: "#f7f5f0",
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: "image/png",
      })),
    },
    workbox: {
      globPatterns: ["index.html", "assets/**"],
      globIgnores: ["**/*.woff"],
      maximumFileSizeToCacheInBytes: 50_000_000,
      ignoreURLParametersMatching: [/./],
      // The site may share its folder with course pages, which are not ours to answer for.
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
  const license = { fileName: "licenses.txt" };
  // A worker that is a file of its own starts sooner, and can find the prover beside itself.
  const resolve = { alias: [{ find: /\?worker&inline$/, replacement: "?worker" }] };
  return { plugins: [installable], resolve, build: { outDir: "../dist/site", license } };
}

/** @returns {Config} */
function offline() {
  const policy = [
    "default-src 'none'",
    "script-src 'unsafe-inline' 'wasm-unsafe-eval'",
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "font-src data:",
  ].join("; ");
  const icon = readFileSync(`${root}/public/icon.svg`, "base64");
  /** @type {import("vite").Plugin} */
  const selfContained = {
    name: "self-contained",
    transformIndexHtml: {
      order: "pre",
      handler: (page) =>
        page
          .replace(/<link rel="apple-touch-icon".*?>/, "")
          .replace(/"[./]*icon\.svg"/, `"data:image/svg+xml;base64,${icon}"`)
          .replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}">$&`),
    },
  };
  return {
    publicDir: false,
    plugins: [selfContained, VitePWA({ disable: true }), viteSingleFile()],
    build: { modulePreload: false },
  };
}

/**
 * @param {string} entry
 * @param {string} file
 * @param {"iife" | "es"} format
 * @returns {Config}
 */
function script(entry, file, format) {
  const lib = { entry, name: "Weir", formats: [format], fileName: () => file };
  // A page that names no encoding is read as Latin-1, and so are its classic scripts.
  /** @type {import("vite").Plugin} */
  const ascii = {
    name: "ascii",
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === "chunk") chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escapeUnit);
      }
    },
  };
  return { publicDir: false, plugins: [ascii], build: { lib } };
}

/** @param {string} character */
function escapeUnit(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
