import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { linkTo, usePlayground } from "./playground.js";

const visit = usePlayground();

/** What each example's forms come to, leaving out those that are just admitted or evaluated. */
const outcomes = {
  triangle: "falsified",
  backtracking: "proved",
  reverse: "falsified passed proved",
  inequality: "falsified proved",
  data: "falsified",
  matrix: "proved proved",
  append: "proved",
  logic: "proved proved falsified",
  gauss: "passed proved",
  mirror: "proved proved",
  "leap-year": "passed passed falsified",
  "run-length": "falsified",
  contracts: "falsified",
  termination: "unknown",
  discovery: "proved",
  accumulator: "proved",
  sorting: "proved proved",
  compiler: "proved proved",
  hints: "proved proved",
  sets: "proved",
};

test("every example of the gallery opens and does what it says", async (t) => {
  const weir = await visit(t, linkTo(""));
  const cards = weir.page.locator("[data-example]");
  assert.deepEqual(
    await cards.evaluateAll((all) => all.map(({ dataset }) => dataset.example)),
    Object.keys(outcomes),
  );
  const found = {};
  for (const [index, name] of Object.keys(outcomes).entries()) {
    await weir.button("Examples").click();
    await cards.nth(index).click();
    found[name] = (await weir.verdicts())
      .filter((verdict) => !/admitted|value/.test(verdict))
      .join(" ");
  }
  assert.deepEqual(found, outcomes);
});

test("each lesson starts undone, and its answer does it", async (t) => {
  const weir = await visit(t, linkTo(""));
  const done = weir.page.locator("weir-lesson").getByText("Done", { exact: true });
  await weir.button("Tutorial").click();
  for (const [index, start] of [
    "falsified",
    "falsified",
    "falsified",
    "passed",
    "unknown",
  ].entries()) {
    await weir.page.getByText(`Lesson ${index + 1} of 5`).waitFor();
    assert.equal((await weir.verdicts()).at(-1), start);
    assert.equal(await done.count(), 0);
    await weir.button("Show the answer").click();
    await done.waitFor();
    await weir.button(/Next lesson|On to the examples/).click();
  }
  await weir.page.getByRole("dialog", { name: "Examples" }).waitFor();
});

test("the manual loads late, and has every page, working links, a search and live examples", async (t) => {
  const scripts = [];
  const prepare = (page) => page.on("request", (request) => scripts.push(request.url()));
  const weir = await visit(t, linkTo(""), { prepare });
  const { page } = weir;
  assert.ok(!scripts.some((url) => url.includes("manual")));
  await weir.button("Manual").click();
  await weir.button("Try it").first().click();
  assert.deepEqual(await weir.verdicts(), ["admitted", "falsified"]);

  const places = new Set();
  const links = new Set();
  for (const file of readdirSync(new URL("../../docs", import.meta.url)).filter((name) =>
    name.endsWith(".md"),
  )) {
    const name = file.replace(".md", "");
    await page.getByLabel("Page of the manual").selectOption(name);
    await page.waitForURL(`**/#manual=${name}`);
    const ids = await page.locator("article [id]").evaluateAll((all) => all.map(({ id }) => id));
    for (const place of [name, ...ids.map((id) => `${name}#${id}`)]) places.add(`#manual=${place}`);
    const hrefs = await page
      .locator("article a[href^='#']")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    hrefs.forEach((href) => links.add(href));
  }
  assert.deepEqual(
    [...links].filter((link) => !places.has(link)),
    [],
  );

  await page.getByLabel("Search the manual").fill("watching proof");
  await page.getByRole("link", { name: "Watching a proof" }).first().click();
  await page.waitForURL("**/#manual=playground#watching-a-proof");
});
