import type { Assignment, Document, Progress, Prover, Run, Shim } from "../../../wasm/shim.ts";

/** The longest that one call keeps the worker from other sessions and from a stop. */
const sliceMilliseconds = 20;
const eventsPerSlice = 100;

/** What the page can ask of the worker. It names each prover and run by a number of its choice. */
export class Operations {
  private readonly runs = new Map<number, Run>();

  constructor(private readonly shim: Shim) {}

  submit(handle: number, document: Partial<Document>, files: Record<string, string>) {
    const prover = this.prover(handle);
    prover.setFiles(files);
    return prover.submit(document);
  }

  /** Returns at the first result, so that the page knows which form is to blame for a crash. */
  step(handle: number): Progress {
    const run = this.runs.get(handle);
    const total: Progress = { events: [], results: [], done: !run };
    const deadline = performance.now() + sliceMilliseconds;
    while (run && !total.done && total.results.length === 0) {
      const { events, ...latest } = run.step(1);
      total.events.push(...events);
      Object.assign(total, latest);
      if (total.events.length >= eventsPerSlice || performance.now() > deadline) break;
    }
    return total;
  }

  stop(handle: number) {
    return this.prover(handle).stop();
  }

  watch(handle: number, run: number, index: number): void {
    const watched = this.prover(handle).watch(index);
    if (watched) this.runs.set(run, watched);
  }

  evaluate(handle: number, run: number, source: string, after: number): void {
    this.runs.set(run, this.prover(handle).evaluate(source, after));
  }

  free(handle: number): void {
    this.runs.get(handle)?.free();
    this.runs.delete(handle);
  }

  names(handle: number, after: number) {
    return this.prover(handle).names(after);
  }

  describe(handle: number, name: string, after: number) {
    return this.prover(handle).describe(name, after);
  }

  types(handle: number, after: number) {
    return this.prover(handle).types(after);
  }

  samples(handle: number, type: string, count: number, seed: number, after: number) {
    return this.prover(handle).samples(type, count, seed, after);
  }

  /** A mistake in the text comes back as its message, since an exception would end the worker. */
  readAssignment(text: string): Assignment | string {
    try {
      return this.shim.readAssignment(text);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) throw error;
      return (error as Error).message;
    }
  }

  randomSeed(): number {
    return this.shim.randomSeed();
  }

  private prover(handle: number): Prover {
    if (!this.runs.has(handle)) this.runs.set(handle, new this.shim.Prover());
    return this.runs.get(handle) as Prover;
  }
}

export interface Request {
  operation: keyof Operations;
  args: unknown[];
}

/** Replies come in the order of the requests. After a failure the worker is of no further use. */
export type Reply = { value: unknown } | { failure: string };
