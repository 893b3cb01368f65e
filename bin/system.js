// The operating system as the command sees it. `wasm/src/node.rs` is the other side.
import { spawn } from "node:child_process";
import { closeSync, mkdirSync, openSync, readSync, readdirSync } from "node:fs";
import { realpathSync, writeFileSync, writeSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, sep } from "node:path";
import { createInterface } from "node:readline";
import { setImmediate, setTimeout } from "node:timers/promises";
import { isatty } from "node:tty";

export class NodeSystem {
  /** Newest first, as readline keeps it. @type {string[]} */
  #history = [];
  #interrupted = false;
  /** @type {AsyncIterator<string, undefined> | undefined} */
  #pipedLines;
  /** @type {Map<number, Promise<[number, string | undefined]>>} */
  #copies = new Map();

  /**
   * @param {string} path
   * @param {number} limit
   */
  read(path, limit) {
    const descriptor = openSync(path, "r");
    try {
      const bytes = Buffer.allocUnsafe(limit);
      let length = 0;
      for (let read = -1; read !== 0 && length < limit; length += read) {
        read = readSync(descriptor, bytes, length, limit - length, null);
      }
      return bytes.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }

  /**
   * @param {string} path
   * @param {string} text
   */
  write(path, text) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  /** @param {string} path */
  realPath(path) {
    return realpathSync.native(path).replaceAll(sep, "/");
  }

  /** @param {string} folder */
  list(folder) {
    return readdirSync(folder);
  }

  cores() {
    return availableParallelism();
  }

  /**
   * @param {number} number
   * @param {string[]} words
   * @param {number} seconds
   */
  startCopy(number, words, seconds) {
    const child = spawn(process.execPath, [...process.argv.slice(1, 2), ...words], {
      stdio: ["ignore", "pipe", "inherit"],
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
    });
    let printed = "";
    child.stdout.setEncoding("utf8").on("data", (text) => (printed += text));
    this.#copies.set(
      number,
      new Promise((resolve) => {
        child.on("error", () => resolve([number, undefined]));
        child.on("close", (status) => resolve([number, status === 0 ? printed : undefined]));
      }),
    );
  }

  async finishedCopy() {
    const finished = await Promise.race(this.#copies.values());
    this.#copies.delete(finished[0]);
    return finished;
  }

  /**
   * Synchronous, because a check never returns to the event loop.
   * @param {number} descriptor
   * @param {string} text
   */
  print(descriptor, text) {
    if (isatty(descriptor)) {
      (descriptor === 1 ? process.stdout : process.stderr).write(text);
      return;
    }
    let rest = Buffer.from(text);
    while (rest.length > 0) {
      try {
        rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        // Unless the pipe is merely full, its reader has gone, as after `| head`.
        if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") process.exit(2);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      }
    }
  }

  /** @param {number} descriptor */
  isTerminal(descriptor) {
    return isatty(descriptor);
  }

  /** @param {string} name */
  variable(name) {
    return process.env[name];
  }

  /** @param {number} milliseconds */
  sleep(milliseconds) {
    return setTimeout(milliseconds);
  }

  /**
   * A line, or `null` for Ctrl-C, or `undefined` at the end of the input.
   * @param {string} prompt
   * @returns {Promise<string | null | undefined>}
   */
  async readLine(prompt) {
    const { stdin: input, stdout: output } = process;
    if (!isatty(0)) {
      this.#pipedLines ??= createInterface({ input, crlfDelay: Infinity })[Symbol.asyncIterator]();
      return (await this.#pipedLines.next()).value;
    }
    return this.#edit(prompt, input, output);
  }

  /** @type {import("node:readline").Interface | undefined} */
  #editor;
  /** Lines that were pasted ahead of their prompts. @type {(string | null | undefined)[]} */
  #typed = [];
  #wake = () => {};

  /**
   * @param {string} prompt
   * @param {NodeJS.ReadStream} input
   * @param {NodeJS.WriteStream} output
   */
  async #edit(prompt, input, output) {
    /** @param {string | null | undefined} line */
    const deliver = (line) => {
      this.#typed.push(line);
      this.#wake();
    };
    const editor = (this.#editor ??= createInterface({
      input,
      output,
      history: this.#history,
      historySize: 1000,
    })
      .on("line", deliver)
      .on("close", () => deliver(undefined))
      .on("SIGINT", () => {
        if (this.#editor?.line) {
          this.#editor.write(null, { ctrl: true, name: "e" });
          this.#editor.write(null, { ctrl: true, name: "u" });
        }
        this.#interrupted = true;
        this.#wake();
      }));
    if (this.#typed.length === 0) {
      editor.setPrompt(prompt);
      editor.prompt();
      await new Promise((resolve) => (this.#wake = () => resolve(undefined)));
    }
    this.#interrupted = false;
    return this.#typed.length > 0 ? this.#typed.shift() : null;
  }

  /** @param {string} entry */
  remember(entry) {
    // Once the editor runs, it keeps the lines itself.
    if (!this.#editor && !entry.includes("\n")) this.#history.unshift(entry);
  }

  async wasInterrupted() {
    if (this.#editor) await setImmediate();
    const interrupted = this.#interrupted;
    this.#interrupted = false;
    return interrupted;
  }
}
