// The site fetches the prover as a file. Every other bundle holds it as a `data:` address, because
// nothing can be fetched under `file://`.
import address from "../generated/prover.bin?url";
import init from "../generated/weir_wasm.js";

/** Makes the exports of `weir_wasm.js` ready for use. */
export async function loadWasm(): Promise<void> {
  const gzip = address.startsWith("data:") ? decode(address) : await download(address);
  const bytes = gzip.pipeThrough(new DecompressionStream("gzip"));
  const headers = { "Content-Type": "application/wasm" };
  await init({ module_or_path: new Response(bytes, { headers }) });
}

/** By hand, since a strict policy forbids fetching even a `data:` address. */
function decode(address: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  const text = atob(address.slice(address.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes]).stream();
}

async function download(address: string): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
  const { ok, status, body } = await fetch(address);
  if (!ok || !body) throw new Error(`the server answered ${status} for ${address}`);
  return body;
}
