// The measures that only Weir has. Each export is one.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Failure, root } from "../scripts/run.js";
import { lispFiles, median, timed } from "./timing.js";

/** @typedef {import("./timing.js").Setup} Setup */

let instances = 0;

/** A new instance of the wasm module, whose memory has held nothing else. */
async function instance() {
  const generated = new URL("../www/generated/", import.meta.url);
  const shim = await import(`${generated}weir_wasm.js?${instances++}`);
  const module = readFileSync(new URL("weir_wasm_bg.wasm", generated));
  const { memory } = shim.initSync({ module });
  /** @type {import("../wasm/shim.ts").Prover} */
  const prover = new shim.Prover();
  return {
    megabytes: () => memory.buffer.byteLength / 2 ** 20,
    /** Returns the milliseconds of processor time. @param {string} source */
    check(source) {
      const began = process.cpuUsage();
      prover.submit({ source });
      while (!prover.step(32).done);
      const { user, system } = process.cpuUsage(began);
      return (user + system) / 1000;
    },
  };
}

/** Homework of about this size: definitions, checks and theorems. @param {number} bytes */
function homework(bytes) {
  let text = "";
  for (let n = 0; text.length < bytes; n++) {
    text += `; Exercise ${n}. Add ${n} to each number of a list, and show that none is lost.
(definec raise-${n} (l :nat-list) :nat-list
  (if (endp l) nil (cons (+ ${n} (car l)) (raise-${n} (cdr l)))))
(check= (raise-${n} '(0 1)) '(${n} ${n + 1}))
(property raise-${n}-keeps-length (l :nat-list)
  (equal (len (raise-${n} l)) (len l)))\n\n`;
  }
  return text;
}

export async function editing() {
  const [{ check, megabytes }, text] = [await instance(), homework(70_000)];
  const [whole, afterWhole] = [check(text), megabytes()];
  /** @param {number} n */
  const edit = (n) =>
    check(`${text}(definec last-${n} (l :tl) :nat (if l (1+ (last-${n} (cdr l))) ${n}))`);
  const times = Array.from({ length: 100 }, (_, n) => edit(n));
  const before = megabytes();
  for (let n = 100; n < 1100; n++) edit(n);
  const growth = megabytes() - before;
  const large = await instance();
  const tenfold = large.check(homework(700_000));
  return [
    { name: "checking a 70 KB file (ms)", wasm: whole },
    { name: "checking a file ten times that (ms)", wasm: tenfold },
    { name: "memory after the 70 KB file (MB)", wasm: afterWhole },
    { name: "memory after the file ten times that (MB)", wasm: large.megabytes() },
    { name: "re-check after editing the last form of 70 KB (ms)", wasm: median(times) },
    { name: "growth of memory over 1,000 more edits (MB)", wasm: growth },
  ];
}

/** @param {Setup} setup */
export async function memory(setup) {
  const sizes = [];
  for (const file of lispFiles(setup.course ?? join(root, "www/examples"))) {
    const { check, megabytes } = await instance();
    check(readFileSync(file, "utf8"));
    sizes.push(megabytes());
  }
  return [{ name: "most memory after a course file (MB)", wasm: Math.max(...sizes) }];
}

/**
 * A class of 300. Each 50 have one of every example submission, and are otherwise right or wrong.
 * @param {Setup} setup
 */
export function grading({ builds }) {
  const example = join(root, "examples/grading");
  const kinds = readdirSync(join(example, "submissions"));
  const folder = mkdtempSync(join(tmpdir(), "weir-"));
  try {
    const students = Array.from({ length: 300 }, (_, n) => {
      const kind = kinds[n % 50] ?? (n % 2 ? "right.lisp" : "wrong.lisp");
      const copy = join(folder, `${n}-${kind}`);
      cpSync(join(example, "submissions", kind), copy, { recursive: true });
      return copy;
    });
    const args = ["grade", join(example, "assignment.lisp"), ...students];
    const [wasm, native] = [timed([...builds.wasm, ...args]), timed([...builds.native, ...args])];
    if (wasm.text !== native.text) throw new Failure("The two builds gave different grades.");
    return [{ name: "grading 300 submissions (s)", wasm: wasm.seconds, native: native.seconds }];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each visit has a browser of its own, so nothing is cached. */
export async function opening() {
  const { launch, serve } = await import("../tests/browser/harness.js");
  const [server, times] = [await serve(), []];
  /** @type {Map<string, number>} */
  const sizes = new Map();
  for (let visit = 0; visit < 5; visit++) {
    const browser = await launch();
    const page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
    page.on("response", async (response) => {
      const body = await response.body().catch(() => undefined);
      if (body && response.url().startsWith("http"))
        sizes.set(response.url(), gzipSync(body).length);
    });
    // The first message from the worker that holds a result.
    await page.addInitScript(`window.firstVerdict = new Promise((resolve) => {
      window.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          this.addEventListener("message", ({ data }) => {
            if (data.value?.results?.length) resolve(performance.now());
          });
        }
      };
    })`);
    await page.goto(server.url);
    times.push(Number(await page.evaluate("firstVerdict")));
    await browser.close();
  }
  server.close();
  const download = [...sizes.values()].reduce((total, size) => total + size, 0);
  return [
    { name: "from opening the page to the first verdict (ms)", wasm: median(times) },
    { name: "download of the playground, gzipped (KB)", wasm: download / 1000 },
  ];
}
