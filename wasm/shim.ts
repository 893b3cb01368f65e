// The interface of the wasm module, whose generated glue can only say `any` for plain data.

import type {
  Assignment,
  Description,
  Document,
  Name,
  Progress,
  Submission,
  TypeGraph,
} from "./wire.ts";

export type * from "./wire.ts";

/** Work that goes on in bounded steps. */
export interface Run {
  /**
   * Takes up to `steps` steps, each of a few milliseconds at most. It returns as soon as it
   * has events or a result.
   */
  step(steps: number): Progress;
  /** Releases the memory. Freeing an unfinished run stops it. */
  free(): void;
}

/**
 * One document and the world after each of its forms. Provers are cheap: they share the library.
 * `after` is a number of forms, and is lowered to the number that are checked so far.
 */
export interface Prover extends Run {
  /** Sets the files that `include-book` can read, by path. Counts from the next `submit`. */
  setFiles(files: Record<string, string>): void;
  /** Makes `step` report the events of the proofs that start from now on. */
  setWatching(watching: boolean): void;
  /** Replaces the document. `step` then checks it from the first form that changed. */
  submit(document: Partial<Document>): Submission;
  /** Adds forms at the end of the document. */
  append(source: string): Submission;
  /** Gives up the running form, which gets the verdict `timeout`. `step` goes on with the next. */
  stop(): Progress;
  /** Removes the last form. */
  undo(): Submission;
  /** Checks a form again, with events, apart from the document. The forms before it must be done. */
  watch(index: number): Run | undefined;
  /** Checks `source` apart from the document, as a prompt does. */
  evaluate(source: string, after: number): Run;
  names(after: number): Name[];
  describe(name: string, after: number): Description | undefined;
  types(after: number): TypeGraph;
  /** The first `count` sample values of a type for this seed. */
  samples(type: string, count: number, seed: number, after: number): string[];
}

export interface Shim {
  Prover: new () => Prover;
  /** Throws an `Error` that names the line, if the text is no assignment. */
  readAssignment(text: string): Assignment;
  /** A seed from the system's source of randomness. */
  randomSeed(): number;
}
