// How well the playground keeps up with its user, in Chromium. Each export is one measure.
import { launch, serve } from "../tests/browser/harness.js";
import { Driver, endlessProof, linkTo, wideProof } from "../tests/browser/playground.js";
import { sum } from "./timing.js";

/**
 * Opens the playground on `source`, and gives it to `measure`.
 * @template T
 * @param {string} source
 * @param {(weir: Driver) => Promise<T>} measure
 */
async function withPlayground(source, measure) {
  const [browser, server] = await Promise.all([launch(), serve()]);
  try {
    const viewport = { width: 1280, height: 800 };
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    page.setDefaultTimeout(300_000);
    return await measure(await new Driver(page, server.url).open(linkTo(source), false));
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * The processor time of each task on the page's main thread during `action`, in milliseconds.
 * Unlike elapsed time, it does not grow when the machine has other work.
 * @param {import("playwright-core").Page} page
 * @param {() => Promise<unknown>} action
 */
async function mainThreadTasks(page, action) {
  const browser = /** @type {import("playwright-core").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await action();
  /** @type {{ name: string, tid: number, tdur?: number, args: { name?: string } }[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const main = events.filter(({ args }) => args?.name === "CrRendererMain").map(({ tid }) => tid);
  const tasks = events.filter(({ name, tid }) => name === "RunTask" && main.includes(tid));
  return tasks.map(({ tdur = 0 }) => tdur / 1000);
}

/** The form being typed comes after the long proof, which therefore goes on and stays on show. */
export function typing() {
  return withPlayground(`${endlessProof}\n`, async (weir) => {
    await weir.goals().nth(1).waitFor();
    const text = "; A remark, written while the proof runs.\n(defun twice (x)\n(append x x))\n";
    const tasks = await mainThreadTasks(weir.page, async () => {
      await weir.editor.press("ControlOrMeta+End");
      await weir.page.keyboard.type(text, { delay: 120 });
    });
    const longest = tasks.reduce((one, other) => Math.max(one, other));
    return [{ name: "longest task while typing during a proof (ms)", wasm: longest }];
  });
}

export function panning() {
  return withPlayground(wideProof(10), async (weir) => {
    const { page, tree } = weir;
    await weir.button("To the end (End)").click();
    await weir.ended();
    const goals = 1 + (await tree.evaluate(countBelowRoot));
    const { x, y, width } = /** @type {DOMRect} */ (await tree.boundingBox());
    const frames = 30;
    const figures = [];
    await tree.press("0");
    await page.waitForTimeout(1000);
    for (const [view, zooms] of Object.entries({ whole: 0, "close up": 17 })) {
      for (let zoom = 0; zoom < zooms; zoom++) await page.keyboard.press("+");
      await page.mouse.move(x + 8, y + 8);
      await page.mouse.down();
      const tasks = await mainThreadTasks(page, async () => {
        for (let frame = 1; frame <= frames; frame++) {
          await page.mouse.move(x + 8 + (frame * (width - 16)) / frames, y + 8);
          await weir.drawn();
        }
      });
      await page.mouse.up();
      const name = `a frame of panning ${goals.toLocaleString("en")} goals, ${view} (ms)`;
      figures.push({ name, wasm: sum(tasks) / frames });
    }
    return figures;
  });
}

/** @param {Element} tree */
function countBelowRoot(tree) {
  return /** @type {any} */ (tree.getRootNode()).host.scene.roots[0].below;
}
