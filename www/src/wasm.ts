// The prover's WebAssembly is inlined, because nothing can be fetched under `file://`.
import gzipInBase64 from "../generated/inlined.js";
import init from "../generated/weir_wasm.js";

/** Makes the exports of `weir_wasm.js` ready for use. */
export async function loadWasm(): Promise<void> {
  const text = atob(gzipInBase64);
  const gzip = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) gzip[index] = text.charCodeAt(index);
  const bytes = new Blob([gzip]).stream().pipeThrough(new DecompressionStream("gzip"));
  const headers = { "Content-Type": "application/wasm" };
  await init({ module_or_path: new Response(bytes, { headers }) });
}
