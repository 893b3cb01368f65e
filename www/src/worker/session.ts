import type {
  Description,
  Document,
  FormResult,
  Grade,
  Name,
  Progress,
  Span,
  TypeGraph,
} from "../../../wasm/shim.ts";
import { connection, WorkerLost } from "./connection.ts";
import { defaultSwitches } from "./switches.ts";

/** A document, with the files that it can include. */
export interface Job extends Document {
  files: Record<string, string>;
}

/** Work apart from the document. It advances only when stepped. */
export interface SideRun {
  /** Rejects if the worker is lost. */
  step(): Promise<Progress>;
  close(): void;
}

const emptyJob: Job = {
  name: "",
  source: "",
  prelude: "",
  assignment: "",
  switches: defaultSwitches,
  files: {},
};

/** How long one step may hold up a stop, or an edit, before the worker is ended. */
const patience = { stop: 3000, edit: 15_000 };

/** How long checking a form goes on before watching it joins in, in milliseconds. */
const headStart = 600;

/**
 * Keeps one document checked, on the worker that all sessions share, and fires `change` as the
 * results come. If the worker dies the document is replayed on a new one.
 */
export class Session extends EventTarget {
  /** The job that `forms` and `results` are about. */
  job: Job = emptyJob;
  forms: Span[] = [];
  /** The results of the first forms. The form after them is running. */
  results: FormResult[] = [];
  /** The latest grade, if the job has an assignment. While `busy`, it is of an older text. */
  grade?: Grade;
  /** Why the prover cannot run at all. */
  failure?: string;
  busy = false;

  private readonly handle = connection.newHandle();
  private waiting?: Job;
  private stopping = false;
  private stepping = false;
  private grading = false;
  /** The forms that took the worker down, by their text. */
  private readonly fatal = new Map<string, Pick<FormResult["row"], "verdict" | "message">>();
  private suspect?: string;
  private readonly closed = new AbortController();

  constructor() {
    super();
    const replay = (): void => {
      if (!this.busy && !this.failure && this.job !== emptyJob) this.check(this.job);
    };
    connection.addEventListener("lost", replay, { signal: this.closed.signal });
  }

  /** Checks from the first form that changed, and drops the work on the old text. */
  check(job: Partial<Job>): void {
    this.waiting = { ...emptyJob, ...job };
    if (this.stepping) connection.insist(patience.edit);
    if (!this.busy) void this.work();
  }

  /** Gives up the running form and goes on with the next. Fires `stop`. */
  stop(): void {
    this.stopping = this.busy;
    if (this.stepping) connection.insist(patience.stop);
    this.dispatchEvent(new Event("stop"));
  }

  close(): void {
    this.closed.abort();
    connection.release(this.handle);
  }

  /** Checks a form again, with events. The forms before it must have their results. */
  watch(index: number): SideRun {
    const run = sideRun((handle) => connection.call("watch", this.handle, handle, index));
    const turn = this.verdictOrDelay(index);
    return { ...run, step: () => turn.then(() => run.step()) };
  }

  /** Watching does a form's work a second time, which should not hold up a quick verdict. */
  private verdictOrDelay(index: number): Promise<void> {
    return new Promise((resolve) => {
      const signal = AbortSignal.timeout(headStart);
      const look = (): void => void (this.results.length > index && resolve());
      signal.addEventListener("abort", () => resolve());
      this.addEventListener("change", look, { signal });
      look();
    });
  }

  evaluate(source: string, after: number): SideRun {
    return sideRun((run) => connection.call("evaluate", this.handle, run, source, after));
  }

  names(after: number): Promise<Name[]> {
    return connection.call("names", this.handle, after).catch(() => []);
  }

  describe(name: string, after: number): Promise<Description | undefined> {
    return connection.call("describe", this.handle, name, after).catch(() => undefined);
  }

  types(after: number): Promise<TypeGraph | undefined> {
    return connection.call("types", this.handle, after).catch(() => undefined);
  }

  samples(type: string, count: number, seed: number, after: number): Promise<string[]> {
    return connection.call("samples", this.handle, type, count, seed, after).catch(() => []);
  }

  textOf({ from, to }: Span): string {
    return this.job.source.slice(from, to);
  }

  private async work(): Promise<void> {
    this.busy = true;
    this.failure = undefined;
    while (this.busy && !this.closed.signal.aborted) {
      try {
        await (this.waiting ? this.submit(this.waiting) : this.step());
      } catch (error) {
        if (!(error instanceof WorkerLost)) throw error;
        this.recover(error);
      }
      this.stepping = false;
      const unfinished = this.results.length < this.forms.length || this.grading;
      this.busy = !this.failure && (!!this.waiting || unfinished);
      this.dispatchEvent(new Event("change"));
    }
  }

  private async submit(job: Job): Promise<void> {
    const { files, ...document } = job;
    let submission = await connection.call("submit", this.handle, document, files);
    const { forms } = submission;
    const skipped = forms.filter(({ from, to }) => this.fatal.has(job.source.slice(from, to)));
    if (skipped.length > 0) {
      const source = skipped.reduce(blankOut, job.source);
      submission = await connection.call("submit", this.handle, { ...document, source }, files);
    }
    if (this.waiting === job) this.waiting = undefined;
    Object.assign(this, { job, forms, results: [], stopping: false });
    this.grading = job.assignment !== "";
    this.record(submission.kept);
  }

  private async step(): Promise<void> {
    this.stepping = true;
    const stop = this.stopping;
    const { results, done, grade } = await connection.call(stop ? "stop" : "step", this.handle);
    if (done) Object.assign(this, { grade, grading: false });
    if (stop || results.length > 0) this.stopping = false;
    this.record(results);
  }

  private record(results: FormResult[]): void {
    const explained = results.map((result, offset) => {
      const span = this.forms[this.results.length + offset] ?? result.span;
      const fate = this.fatal.get(this.textOf(span));
      return fate ? { ...result, span, row: { ...result.row, ...fate, value: undefined } } : result;
    });
    this.results = [...this.results, ...explained];
  }

  /** A crash may be chance, so the same work gets a second try before it is given up. */
  private recover({ blamed, message }: WorkerLost): void {
    this.waiting ??= this.job;
    if (!blamed) return;
    const form = this.stepping ? this.forms[this.results.length] : undefined;
    const text = form ? this.textOf(form) : this.waiting.source;
    if (form && this.stopping) {
      this.fatal.set(text, { verdict: "timeout", message: "Stopped." });
    } else if (text !== this.suspect) {
      this.suspect = text;
    } else if (form) {
      const crashed = `The prover crashed on this form, which is a fault in Weir: ${message}.`;
      this.fatal.set(text, { verdict: "error", message: crashed });
    } else {
      this.failure = `The prover cannot run: ${message}.`;
    }
  }
}

/** Puts a harmless form of the same extent in place of one, so that the others keep their spans. */
function blankOut(source: string, { from, to }: Span): string {
  const blank = source.slice(from + 1, to).replace(/[^\n]/g, " ");
  return `${source.slice(0, from)}0${blank}${source.slice(to)}`;
}

function sideRun(start: (handle: number) => Promise<void>): SideRun {
  const handle = connection.newHandle();
  let lost = false;
  const lose = (): void => void (lost = true);
  connection.addEventListener("lost", lose);
  start(handle).catch(lose);
  return {
    step: () =>
      lost
        ? Promise.reject(new WorkerLost("it was restarted", false))
        : connection.call("step", handle),
    close(): void {
      connection.removeEventListener("lost", lose);
      connection.release(handle);
    },
  };
}
