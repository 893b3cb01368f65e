// Starts the WebAssembly build under Node.
import { existsSync, readFileSync } from "node:fs";

export async function loadShim() {
  const module = new URL("../www/generated/weir_wasm_bg.wasm", import.meta.url);
  if (!existsSync(module)) {
    console.error("weir: the WebAssembly build is missing. Run `npm run build` first.");
    process.exit(2);
  }
  const shim = await import("../www/generated/weir_wasm.js");
  shim.initSync({ module: readFileSync(module) });
  return shim;
}
