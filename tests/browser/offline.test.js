// The playground without a network: the single file, and the installed site.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../scratch.js";
import { falsehood, retype, truth } from "./blocks.js";
import { dist, launch, openPage, serve } from "./harness.js";

const offlineFile = join(dist, "weir-offline.html");

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const marks = (page, state) =>
  page.locator(`weir-editor [data-state="${state}"]`).first().waitFor();
const source = (page) => page.locator("weir-editor").evaluate(({ value }) => value);

async function write(page, text, state) {
  await retype(page, page.locator("weir-editor"), text);
  await marks(page, state);
}

async function choose(page, item) {
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("button", { name: item }).click();
}

async function openFile(t, path) {
  const page = await openPage(t, browser, { offline: true });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (line) => /Content.Security/i.test(line.text()) && requests.push(line.text()));
  await page.goto(pathToFileURL(path).href);
  return { page, requests: () => requests.filter((url) => !/^(blob|data):/.test(url)) };
}

/** Saves an offline copy with these lessons ticked as well, and returns its path. */
async function saveCopy(t, page, lessons) {
  await choose(page, "Save an offline copy");
  for (const name of lessons) await page.getByRole("checkbox", { name }).check();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save", exact: true }).click(),
  ]);
  const path = join(scratchFolder(t), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function upload(page, name, text) {
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  await page.locator("input[type=file]").setInputFiles(file);
  await page.locator("weir-files").getByText(name.replace(".lisp", "")).first().waitFor();
}

test("the offline file proves, shows the examples and the manual, and makes no request", async (t) => {
  const { page, requests } = await openFile(t, offlineFile);
  await write(page, truth, "proved");
  await page.getByRole("button", { name: "Manual" }).click();
  await page.locator("weir-manual h1").waitFor();
  await page.getByRole("button", { name: "Types" }).click();
  await page.evaluate(() => (location.hash = "example=triangle"));
  await marks(page, "falsified");
  assert.deepEqual(requests(), [pathToFileURL(offlineFile).href]);
});

test("lessons are saved inside the offline file, from the site and from such a file", async (t) => {
  const site = await serve();
  t.after(site.close);
  const page = await openPage(t, browser);
  await page.goto(site.url);
  const lesson = `; </script><!-- é $& \u2028\n${falsehood}`;
  await upload(page, "week-2.lisp", lesson);
  await upload(page, "solutions.lisp", "; Not for students");
  const first = await saveCopy(t, page, ["week-2.lisp"]);
  assert.doesNotMatch(readFileSync(first, "utf8"), /Not for students/);

  const copy = await openFile(t, first);
  await marks(copy.page, "falsified");
  assert.equal(await source(copy.page), lesson);
  await upload(copy.page, "week-10.lisp", truth);
  const again = await openFile(t, await saveCopy(t, copy.page, ["week-10.lisp"]));
  await marks(again.page, "falsified");
  await again.page.getByRole("button", { name: "Examples" }).click();
  await again.page.getByText("week-10.lisp").click();
  await marks(again.page, "proved");
  assert.equal(await again.page.locator("weir-playground").count(), 1);
  assert.equal(again.requests().length, 1);
});

test("lessons in format 1 open, and damaged ones are reported", async (t) => {
  const withLessons = (json) => {
    const path = join(scratchFolder(t), "course.html");
    const holder = `<script id="weir-course" type="application/json">${json}</script>`;
    writeFileSync(path, readFileSync(offlineFile, "utf8") + holder);
    return openFile(t, path);
  };
  const intact = await withLessons('{"version":1,"files":[{"name":"a.lisp","text":"(+ 1 2)"}]}');
  await marks(intact.page, "value");
  assert.equal(await source(intact.page), "(+ 1 2)");
  const damaged = await withLessons('{"version":1,"files":[{"na');
  await damaged.page.getByText("The lessons in this file are damaged").waitFor();
});

test("the playground writes a frame that shows its file", async (t) => {
  const site = await serve();
  t.after(site.close);
  const page = await openPage(t, browser);
  await page.goto(site.url);
  const text = '(list (+ 1 2) "&amp; 100% #")';
  await write(page, text, "value");
  await choose(page, "Embed in a page");
  await page.setContent(await page.locator("weir-notices input").inputValue());
  const block = page.frameLocator("iframe").locator("weir-prover");
  await block.getByText("Evaluated").waitFor();
  assert.equal(await block.evaluate(({ value }) => value), text);
});

async function install(t) {
  const pages = {};
  const site = await serve(undefined, { pages });
  t.after(site.close);
  const page = await openPage(t, browser);
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { page, pages, site };
}

test("after one visit the site is installable and works with the network off", async (t) => {
  const { page, site } = await install(t);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // Playwright's pages are all incognito.
  const obstacles = installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito");
  assert.deepEqual(obstacles, []);

  site.close();
  await page.context().setOffline(true);
  await page.goto(`${site.url}?from=mail`);
  await write(page, truth, "proved");
  await page.getByRole("button", { name: "Manual" }).click();
  await page.locator("weir-manual h1").waitFor();
});

test("a new version waits to be accepted, and keeps the work", async (t) => {
  const { page, pages } = await install(t);
  await page.reload();
  await write(page, truth, "proved");
  const built = (file) => readFileSync(join(dist, "site", file), "utf8");
  pages["index.html"] = built("index.html").replace("<body>", '<body data-new="">');
  pages["sw.js"] = built("sw.js").replace(/(index\.html["'`],revision:["'`])/, "$1new");
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());

  const reload = page.getByRole("button", { name: "Reload" });
  await reload.waitFor();
  assert.equal(await page.locator("body[data-new]").count(), 0);
  await reload.click();
  await page.locator("body[data-new]").waitFor();
  await marks(page, "proved");
  assert.equal(await source(page), truth);
});

/** In gzipped bytes. The aim of 1 MB is not met; this keeps the download from growing. */
const downloadBudget = 1_190_000;

test("the playground's download stays within its budget", async (t) => {
  const site = await serve();
  t.after(site.close);
  const page = await openPage(t, browser, { serviceWorkers: "block" });
  const paths = new Set();
  page.on("request", (request) => {
    if (request.url().startsWith(site.url)) paths.add(request.url().slice(site.url.length));
  });
  await page.goto(site.url);
  await write(page, truth, "proved");
  const sizes = [...paths].map((path) => {
    return gzipSync(readFileSync(join(dist, "site", path || "index.html"))).length;
  });
  const total = sizes.reduce((sum, size) => sum + size);
  t.diagnostic(`${total} bytes in ${paths.size} files`);
  assert.ok(total < downloadBudget, `${total} bytes: ${[...paths]}`);
});
