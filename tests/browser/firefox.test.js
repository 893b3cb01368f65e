import assert from "node:assert/strict";
import { test } from "node:test";
import { usePlayground } from "./playground.js";

const visit = usePlayground("firefox");

test("Firefox watches the triangle, edits, evaluates, keeps and shares", async (t) => {
  const weir = await visit(t);
  await weir.button("To the end (End)").click();
  await weir.ended();
  assert.match(
    await weir.goals("refuted").first().locator("title").textContent(),
    /^Goal\. False for x = \(/,
  );

  await weir.typeAtEnd("(thm (stringp (shape v)))");
  assert.deepEqual((await weir.verdicts()).slice(-2), ["falsified", "proved"]);
  assert.equal(await weir.ask("(shape '(3 4 5))"), '"scalene"');

  const text = await weir.text();
  await weir.button("Share").click();
  const link = await weir.page.getByLabel("Link").inputValue();
  await weir.page.goto("about:blank");
  await weir.open("");
  assert.equal(await weir.text(), text);
  await weir.page.goto("about:blank");
  await weir.open(new URL(link).hash);
  assert.deepEqual(await weir.tabs(), ["triangle.lisp", "triangle-2.lisp"]);
  assert.equal(await weir.text(), text);
});
