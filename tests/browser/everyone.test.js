import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { usePlayground } from "./playground.js";
import { states } from "./states.js";

const visit = usePlayground();

async function violations(page, options = {}) {
  const { violations } = await page.evaluate(
    (options) => window.axe.run({ resultTypes: ["violations"], ...options }),
    options,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

test("axe-core finds no violation in any state, in either theme", async (t) => {
  const weir = await visit(t, "", { prepare: (page) => page.addInitScript(axe.source) });
  const found = [];
  for (const [state, reach] of Object.entries(states)) {
    await reach(weir);
    // The themes differ only in colour.
    for (const [colorScheme, options] of [
      ["light"],
      ["dark", { runOnly: ["color-contrast", "link-in-text-block"] }],
    ]) {
      await weir.page.emulateMedia({ colorScheme });
      found.push(
        ...(await violations(weir.page, options)).map(
          (violation) => `${state}, ${colorScheme}, ${violation}`,
        ),
      );
    }
  }
  assert.ok(found.length === 0, found.join("\n"));
});

test("the theme follows the system until it is switched", async (t) => {
  const weir = await visit(t, "", { colorScheme: "dark" });
  const red = () =>
    weir.page
      .locator("weir-playground")
      .evaluate((page) => parseInt(getComputedStyle(page).backgroundColor.slice(4)));
  assert.ok((await red()) < 64);
  await weir.button("Switch between light and dark").click();
  await weir.page.reload();
  assert.ok((await red()) > 192);
});

test("a phone shows one pane at a time, and nothing sticks out", async (t) => {
  const phone = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
  const weir = await visit(t, "", { ...phone, prepare: (page) => page.addInitScript(axe.source) });
  await weir.ended();
  for (const [pane, shown] of [
    ["Source", weir.editor],
    ["Proof", weir.tree],
    ["Types", weir.page.locator(".samples")],
    ["Manual", weir.page.locator("article")],
  ]) {
    await weir.button(pane).tap();
    await shown.waitFor();
    assert.equal(await weir.editor.isVisible(), pane === "Source");
    assert.equal(await weir.page.evaluate(() => document.documentElement.scrollWidth), 375);
    assert.deepEqual(await violations(weir.page), []);
  }
  await weir.button("Switches").tap();
  await weir.page.getByRole("switch", { name: "Backtracking" }).uncheck();
});
