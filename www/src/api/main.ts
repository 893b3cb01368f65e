// The entry point of the npm package. `api.d.ts` is its contract.
import type * as shim from "../../../wasm/shim.ts";
import * as glue from "../../generated/weir_wasm.js";
import { isSeed } from "../keeping/share-link.ts";
import { loadWasm } from "../wasm.ts";
import { defaultSwitches } from "../worker/switches.ts";
import type * as api from "./api.d.ts";

/** How long `run` works before it lets other tasks in. */
const sliceMilliseconds = 20;

let loading: Promise<void> | undefined;

export const createProver: typeof api.createProver = async (options = {}) => {
  const { name = "", prelude = "", files = {}, ...chosen } = options;
  const switches = { ...defaultSwitches };
  for (const [option, value] of Object.entries(chosen)) {
    if (!Object.hasOwn(switches, option)) throw new TypeError(`There is no option ${option}.`);
    if (value !== undefined) Object.assign(switches, { [option]: value });
  }
  if (!isSeed(switches.seed))
    throw new RangeError("The seed must be a whole number below 2 ** 32.");
  await (loading ??= loadWasm());
  const inner: shim.Prover = new glue.Prover();
  inner.setFiles(files);
  inner.submit({ name, prelude, switches });
  return new Prover(inner);
};

class Prover implements api.Prover {
  #inner?: shim.Prover;
  /** The rows that each pending `run` will return. A `stop` adds to them too. */
  readonly #runs = new Set<api.Row[]>();

  constructor(inner: shim.Prover) {
    this.#inner = inner;
  }

  submit(source: string): void {
    // The glue would read anything else as an address in the module's memory.
    if (typeof source !== "string") throw new TypeError("The source must be a string.");
    this.#open().append(source);
  }

  step(steps: number = 1): api.Progress {
    if (!(steps >= 1)) throw new RangeError("The number of steps must be at least 1.");
    return this.#report(this.#open().step(Math.min(steps, 2 ** 31)));
  }

  async run(): Promise<api.Row[]> {
    const rows: api.Row[] = [];
    this.#runs.add(rows);
    try {
      let deadline = performance.now() + sliceMilliseconds;
      while (!this.step().done) {
        if (performance.now() < deadline) continue;
        await new Promise((resolve) => setTimeout(resolve));
        deadline = performance.now() + sliceMilliseconds;
      }
      return rows;
    } finally {
      this.#runs.delete(rows);
    }
  }

  stop(): api.Progress {
    return this.#report(this.#open().stop());
  }

  undo(): void {
    this.#open().undo();
  }

  close(): void {
    this.#inner?.free();
    this.#inner = undefined;
  }

  #open(): shim.Prover {
    if (!this.#inner) throw new Error("This prover is closed.");
    return this.#inner;
  }

  #report({ results, done }: shim.Progress): api.Progress {
    const rows = results.map(({ row }) => row);
    for (const run of this.#runs) for (const row of rows) run.push(row);
    return { rows, done };
  }
}
