import type { Operations, Reply, Request } from "./operations.ts";
import ProverWorker from "./prover.worker.ts?worker&inline";

/** The worker ended before it answered. `blamed` marks the call that it was working on. */
export class WorkerLost extends Error {
  constructor(
    message: string,
    readonly blamed: boolean,
  ) {
    super(message);
  }
}

interface Pending {
  resolve(value: unknown): void;
  reject(error: WorkerLost): void;
}

/** The page's one worker. It starts at the first call, and again at the first call after a loss. */
class Connection extends EventTarget {
  private worker?: Worker;
  private pending: Pending[] = [];
  private handles = 0;

  newHandle(): number {
    return ++this.handles;
  }

  /** Starts the worker ahead of the first call, which reports any failure to do so. */
  warm(): void {
    this.call("free", 0).catch(() => undefined);
  }

  call<Name extends keyof Operations>(
    operation: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<ReturnType<Operations[Name]>> {
    return new Promise((resolve, reject) => {
      this.pending.push({ resolve, reject });
      try {
        this.worker ??= this.start();
        this.worker.postMessage({ operation, args } satisfies Request);
      } catch (error) {
        this.lose(String(error));
      }
    });
  }

  release(handle: number): void {
    if (this.worker) this.call("free", handle).catch(() => undefined);
  }

  /** Ends the worker if the call that it is working on takes this much longer. */
  insist(milliseconds: number): void {
    const [current] = this.pending;
    if (!current) return;
    setTimeout(() => {
      if (this.pending[0] === current) this.lose("it did not answer");
    }, milliseconds);
  }

  private start(): Worker {
    const worker = new ProverWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if ("failure" in data) this.lose(data.failure);
      else this.pending.shift()?.resolve(data.value);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.lose(event.message || "the browser refused its worker");
    };
    return worker;
  }

  private lose(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.pending.splice(0).forEach((call, index) => call.reject(new WorkerLost(reason, !index)));
    this.dispatchEvent(new Event("lost"));
  }
}

export const connection = new Connection();
