// Course pages with embedded blocks, for the tests.
import { dist, openPage, serve } from "./harness.js";

export const truth = "(thm (equal (append (append a b) c) (append a (append b c))))";
export const falsehood = "(thm (equal (append a b) (append b a)))";

export function coursePage(body, script = "weir.js") {
  return `<!doctype html><html lang="en"><title>Course</title>
    <script src="${script}"></script><main><h1>Course</h1>${body}</main>`;
}

/** Makes each frame of the page keep the latest rows of each block, for `verdicts`. */
export function recordResults(page) {
  return page.addInitScript(() => {
    addEventListener("weir-result", ({ target, detail }) => (target.latestRows = detail));
  });
}

/** Serves and opens a course page. `files` are served beside it. */
export async function openCourse(test, browser, body, { files, headers, ...options } = {}) {
  const pages = { "index.html": coursePage(body), ...files };
  const server = await serve(dist, { pages, headers });
  test.after(server.close);
  const page = await openPage(test, browser, options);
  await recordResults(page);
  await page.goto(server.url);
  return page;
}

/** Waits until the block has reported these verdicts, and returns its rows. */
export async function verdicts(frame, selector, expected) {
  const block = frame.locator(selector);
  const deadline = Date.now() + 60_000;
  for (;;) {
    const rows = await block.evaluate(({ latestRows }) => latestRows);
    if (rows?.map(({ verdict }) => verdict).join() === expected.join()) return rows;
    if (Date.now() > deadline) {
      throw new Error(`${selector} should report ${expected}, but has ${JSON.stringify(rows)}`);
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Types over all of a block's text. */
export async function retype(page, block, text) {
  await block.locator(".cm-line").first().click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export function valueOf(block) {
  return block.evaluate(({ value }) => value);
}
