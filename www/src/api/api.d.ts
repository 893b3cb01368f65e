export type Verdict =
  "admitted" | "proved" | "passed" | "value" | "falsified" | "unknown" | "timeout" | "error";

/** The result of one top-level form: a line of `weir check --json`. */
export interface Row {
  file: string;
  /** The form's place among those submitted, from 0. */
  index: number;
  line: number;
  /** The form's operator in lower case, or empty. */
  head: string;
  name?: string;
  verdict: Verdict;
  ms: number;
  value?: string;
  message?: string;
  /** Binds every variable, ready for a `let`: `((X '(1 2)) (N 0))`. */
  counterexample?: string;
  /** The `defthm` forms that lemma discovery proved and the proof used. */
  lemmas?: string[];
  /** The unproved facts that the result rests on. */
  assumptions?: string[];
}

export interface Options {
  /** The `file` of each row. */
  name?: string;
  /** Forms that are checked first and get no rows. */
  prelude?: string;
  /** The texts that `include-book` can read, by path. */
  files?: Record<string, string>;
  /** A whole number below 2 ** 32. The default is 0. */
  seed?: number;
  checkpointTesting?: boolean;
  backtracking?: boolean;
  lemmaDiscovery?: boolean;
}

export interface Progress {
  /** The rows of the forms that this call finished. */
  rows: Row[];
  /** Whether every submitted form has had its row. */
  done: boolean;
}

/** A prover works only within `step` and `run`, on the thread that calls them. */
export interface Prover {
  /** Adds forms after those submitted before. */
  submit(source: string): void;
  /** Takes up to `steps` steps, each of about a millisecond at most. The default is 1. */
  step(steps?: number): Progress;
  /** Steps until every form has had its row, and lets other tasks run meanwhile. */
  run(): Promise<Row[]>;
  /** Gives up the running form, whose verdict is `timeout`. The next step starts the next form. */
  stop(): Progress;
  /** Removes the last form, and all that it defined. */
  undo(): void;
  /** Releases the prover's memory. */
  close(): void;
}

export function createProver(options?: Options): Promise<Prover>;
