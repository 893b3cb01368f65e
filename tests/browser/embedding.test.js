// The places where a block must work: generated sites, other origins, policies, frames and files.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildWithMkdocs } from "../../scripts/setup/mkdocs.js";
import { scratchFolder } from "../scratch.js";
import { coursePage, falsehood, openCourse, recordResults } from "./blocks.js";
import { retype, truth, valueOf, verdicts } from "./blocks.js";
import { dist, launch, openPage, serve } from "./harness.js";

let browser, site;
before(async () => ([browser, site] = await Promise.all([launch(), serve()])));
after(() => Promise.all([browser.close(), site.close()]));

async function visit(t, url, by = browser) {
  const page = await openPage(t, by);
  await recordResults(page);
  await page.goto(url);
  return page;
}

/** Serves one page from an origin other than the site's. */
async function serveElsewhere(t, text, options = {}) {
  const pages = {};
  const server = await serve(dist, { pages, ...options });
  t.after(server.close);
  pages["index.html"] = text(new URL(server.url).origin);
  return server.url;
}

test("the code blocks of a MkDocs site become provers", async (t) => {
  const notes = scratchFolder(t);
  cpSync("tests/fixtures/notes", notes, { recursive: true });
  cpSync(join(dist, "weir.js"), join(notes, "docs/weir.js"));
  buildWithMkdocs(notes);
  const server = await serve(join(notes, "site"));
  t.after(server.close);
  const page = await visit(t, server.url);

  await verdicts(page, "weir-prover[readonly]", ["admitted"]);
  const editable = "weir-prover:not([readonly])";
  await verdicts(page, editable, ["falsified"]);
  assert.equal(await page.locator("weir-prover").count(), 2);
  await retype(page, page.locator(editable), "(thm (<= 0 (size x))) ;");
  // Outside a block, this key goes to the next chapter.
  await page.keyboard.press("n");
  await verdicts(page, editable, ["proved"]);
  assert.equal(page.url(), server.url);
});

test("upgrade knows the markup of other generators, and can be called twice", async (t) => {
  const page = await openCourse(
    t,
    browser,
    `<div class="language-acl2 highlighter-rouge"><div><pre><code><b>(+ 1</b> 1)</code></pre></div></div>
     <div class="language-acl2s"><table><td><pre>1</pre><td><pre><code>(+ 2 2)</code></pre></table></div>
     <pre class="language-acl2s"><code class="language-acl2s">(+ 3 3)</code></pre>`,
  );
  const made = async () => (await window.Weir.upgrade()).length;
  assert.deepEqual([await page.evaluate(made), await page.evaluate(made)], [3, 0]);
  await verdicts(page, "weir-prover:last-child", ["value"]);
  const values = await Promise.all((await page.locator("weir-prover").all()).map(valueOf));
  assert.deepEqual(values, ["(+ 1 1)", "(+ 2 2)", "(+ 3 3)"]);
});

test("the script works from another origin, under the documented policy", async (t) => {
  const manual = readFileSync("docs/embedding.md", "utf8");
  const policy = /^ *Content-Security-Policy: (.*)$/m.exec(manual)[1];
  const headers = { "Content-Security-Policy": policy.replace("'self'", new URL(site.url).origin) };
  const body = `<weir-prover autoplay>${falsehood}</weir-prover>`;
  const url = await serveElsewhere(t, () => coursePage(body, `${site.url}weir.js`), { headers });
  const page = await openPage(t, browser);
  await recordResults(page);
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) => {
      window.violations.push(event.violatedDirective);
    });
  });
  await page.goto(url);
  await verdicts(page, "weir-prover", ["falsified"]);
  await page.locator("weir-tree").getByRole("treeitem").first().waitFor();
  assert.deepEqual(await page.evaluate(() => window.violations), []);
  await retype(page, page.locator("weir-prover"), truth);
  await verdicts(page, "weir-prover", ["proved"]);
});

test("a policy that forbids the worker gets a message", async (t) => {
  const headers = { "Content-Security-Policy": "default-src 'self'" };
  const page = await openCourse(t, browser, `<weir-prover>${truth}</weir-prover>`, { headers });
  assert.match(await page.getByRole("alert").innerText(), /The prover cannot run/);
});

/** A platform's page with a sandboxed frame. It keeps the messages that it gets in `heard`. */
async function openPlatform(t, fragment) {
  const url = await serveElsewhere(t, (origin) => {
    return `<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>
      <iframe sandbox="allow-scripts" width="700" height="500"
        src="${site.url}embed.html#${fragment(origin)}"></iframe>`;
  });
  const page = await visit(t, url);
  const send = (value) =>
    page.evaluate((text) => frames[0].postMessage({ type: "weir-value", value: text }, "*"), value);
  return { page, send, frame: page.frameLocator("iframe") };
}

test("the iframe page talks to the origin that it is told of, from a sandbox", async (t) => {
  const { page, send, frame } = await openPlatform(t, (origin) => {
    const prelude = encodeURIComponent("(defun twice (x) (append x x))");
    return `id=q1&origin=${origin}&prelude=${prelude}&source=(+%201%20(len%20(twice%20'(a))))`;
  });
  const hears = (test) => page.waitForFunction(`heard.some(${test})`);
  await hears(({ type, id }) => type === "weir-ready" && id === "q1");
  await hears(({ type, rows }) => type === "weir-result" && rows[0].value === "3");
  await hears(({ type, height }) => type === "weir-size" && height > 50);
  await send(truth);
  await hears(({ rows, value }) => rows?.[0].verdict === "proved" && value.startsWith("(thm"));
  await frame.getByText("This page cannot save your edits.").waitFor();
});

test("the iframe page neither tells nor obeys any other origin", async (t) => {
  for (const partner of ["", "&origin=*", `&origin=${new URL(site.url).origin}`]) {
    const { page, send, frame } = await openPlatform(t, () => `source=1${partner}`);
    await verdicts(frame, "weir-prover", ["value"]);
    await send(truth);
    await page.waitForTimeout(300);
    assert.equal(await valueOf(frame.locator("weir-prover")), "1");
    assert.deepEqual(await page.evaluate("heard"), []);
  }
});

for (const name of ["chromium", "firefox"]) {
  test(`a page that is opened as a file works in ${name}`, async (t) => {
    const folder = scratchFolder(t);
    cpSync(join(dist, "weir.js"), join(folder, "weir.js"));
    writeFileSync(join(folder, "a.html"), coursePage(`<weir-prover>${truth}</weir-prover>`));
    const own = name === "firefox" ? await launch(name) : undefined;
    try {
      const page = await (own ?? browser).newPage();
      await page.goto(pathToFileURL(join(folder, "a.html")).href);
      await page.getByRole("status").getByText("Proved").waitFor({ timeout: 60_000 });
      await page.close();
    } finally {
      await own?.close();
    }
  });
}

test("the API works in a page", async (t) => {
  const page = await openCourse(t, browser, "");
  const rows = await page.evaluate(async (source) => {
    const { createProver } = await import("./api.js");
    const prover = await createProver();
    prover.submit(source);
    return prover.run();
  }, truth + falsehood);
  assert.deepEqual(
    rows.map(({ verdict }) => verdict),
    ["proved", "falsified"],
  );
});
