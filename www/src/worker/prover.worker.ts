import * as glue from "../../generated/weir_wasm.js";
import { loadWasm } from "../wasm.ts";
import { Operations, type Reply, type Request } from "./operations.ts";

const ready = loadWasm().then(() => {
  // The first prover loads the library, which need not wait for a request.
  new glue.Prover().free();
  return new Operations(glue);
});

async function answer({ operation, args }: Request): Promise<Reply> {
  try {
    const operations = await ready;
    const perform = operations[operation] as (...args: unknown[]) => unknown;
    return { value: perform.apply(operations, args) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  void answer(data).then((reply) => postMessage(reply));
});
