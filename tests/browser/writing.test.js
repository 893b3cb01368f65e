import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { endlessProof, example, linkTo, usePlayground } from "./playground.js";

const visit = usePlayground();

const double = "(defun double-up (x) (* 2 x))\n";

function marks(page) {
  return page.locator(".form-state").evaluateAll((all) => all.map(({ dataset }) => dataset.state));
}

test("each form shows its state in the gutter, and its value or counterexample inline", async (t) => {
  const source = `${double}(double-up 21)
(thm (equal (double-up x) (+ x x)))
(top-level-test? (<= 0 (len x)))
(thm (implies (natp x) (< x (double-up x))))
(defstub mystery (x) t)
(thm (mystery x))
(double-up 1 2)`;
  const { page } = await visit(t, linkTo(source));
  const states = [
    "admitted",
    "value",
    "proved",
    "passed",
    "falsified",
    "admitted",
    "unknown",
    "error",
  ];
  assert.deepEqual(await marks(page), states);
  const shapes = await page
    .locator(".form-state path")
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  assert.equal(new Set(shapes).size, new Set(states).size, "each state has a shape of its own");
  const inline = (verdict) => page.locator(`.inline-result [data-verdict=${verdict}]`).innerText();
  assert.equal((await inline("value")).trim(), "42");
  assert.match(await inline("falsified"), /x = 0/);
  assert.match(await inline("error"), /double-up/i);
  assert.match(
    await page.locator(".cm-line:has(.cm-lintRange-error)").innerText(),
    /double-up 1 2/,
  );
});

test("the editor highlights, matches brackets, indents and completes", async (t) => {
  const weir = await visit(t, linkTo(double));
  const { page } = weir;
  assert.equal(await page.locator(".cm-line .lisp-event").innerText(), "defun");
  await weir.typeAtEnd("(defun f (x)\n(if (consp x)\n(double-u");
  await page.getByRole("option", { name: /double-up/ }).waitFor();
  // The list ignores keys for its first moments, so that fast typing does not accept by chance.
  await page.waitForTimeout(150);
  await page.keyboard.press("Tab");
  await page.keyboard.type(" 1)");
  assert.deepEqual(await page.locator(".cm-matchingBracket").allInnerTexts(), ["(", ")"]);
  await page.keyboard.type("\n0))");
  assert.equal(
    await weir.text(),
    `${double}(defun f (x)\n  (if (consp x)\n      (double-up 1)\n      0))`,
  );
  assert.deepEqual(await weir.verdicts(), ["admitted", "admitted"]);
});

test("a name has its documentation on hover, and leads to its definition", async (t) => {
  const { page } = await visit(t, linkTo(`${double}\n(\ndouble-up 1)`));
  const use = page.locator(".cm-line", { hasText: /^double-up/ });
  await use.hover({ position: { x: 40, y: 10 } });
  assert.match(await page.locator(".cm-tooltip .description").innerText(), /\(double-up x\)/);
  await use.click({ position: { x: 40, y: 10 } });
  await page.keyboard.press("F12");
  await page.locator(".selected-form", { hasText: "defun double-up" }).waitFor();
});

test("an edit is checked from the first changed form, and ends stale work", async (t) => {
  const weir = await visit(t, linkTo(double));
  await weir.page.evaluate(() => {
    const { session } = document.querySelector("weir-playground").desk;
    window.fewest = Infinity;
    session.addEventListener(
      "change",
      () => (window.fewest = Math.min(window.fewest, session.results.length)),
    );
  });
  await weir.paste(double + endlessProof);
  await weir.page.locator(".form-state[data-state=running]").waitFor();
  await weir.paste(`${double}(double-up 4)`);
  assert.deepEqual(await weir.verdicts(), ["admitted", "value"]);
  assert.equal(
    await weir.page.evaluate(() => window.fewest),
    1,
    "the first result was never dropped",
  );
});

test("a proof that goes on and on can be stopped, and the page works meanwhile", async (t) => {
  const weir = await visit(t, linkTo(double));
  await weir.paste(`${endlessProof}\n(+ 1 2)`);
  await weir.page.locator(".cm-line", { hasText: "(thm" }).click();
  await weir.goals().first().waitFor();
  assert.equal(await weir.ask("(* 6 7)"), "42");
  await weir.page.locator("weir-status").getByRole("button", { name: "Stop" }).click();
  assert.deepEqual((await weir.verdicts()).slice(-2), ["timeout", "value"]);
});

test("one click applies a suggested hypothesis, and undo takes it back", async (t) => {
  const source = `${example("reverse").split("; Not if")[0]}(thm (equal (rev (rev x)) x))`;
  const weir = await visit(t, linkTo(source));
  await weir.page.locator(".inline-result").getByRole("button", { name: "Apply" }).first().click();
  assert.match(await weir.text(), /\(implies \(true-listp x\)/);
  assert.deepEqual(await weir.verdicts(), ["admitted", "proved"]);
  await weir.page.keyboard.press("ControlOrMeta+z");
  assert.equal(await weir.text(), source);
});

test("one click inserts the discovered lemmas, with which the proof needs no discovery", async (t) => {
  const weir = await visit(t, "#example=discovery");
  await weir.page.locator(".inline-result").getByRole("button", { name: "Insert" }).click();
  await weir.page.getByRole("switch", { name: "Lemma discovery" }).uncheck();
  const theorems = (await weir.checked()).filter(({ head }) => head === "defthm");
  assert.ok(theorems.length > 1);
  assert.ok(theorems.every(({ verdict }) => verdict === "proved"));
});

test("the prompt evaluates in the world at the cursor", async (t) => {
  const weir = await visit(t, linkTo(`(defconst *one* 1)\n${double}`));
  assert.equal(await weir.ask("(double-up (expt 10 20))"), "200000000000000000000");
  await weir.page.locator(".cm-line", { hasText: "defconst" }).click();
  assert.equal(await weir.ask("*one*"), "1");
  assert.match(await weir.ask("(double-up 2)"), /^Error/);
  await weir.page.keyboard.press("ArrowUp");
  assert.equal(await weir.page.getByLabel("Prompt").inputValue(), "(double-up 2)");
});

test("the explanation of a counterexample can be tried at the prompt", async (t) => {
  const weir = await visit(t, linkTo("(thm (equal (append x nil) x))"));
  const result = weir.page.locator(".inline-result");
  await result.getByText("Why it fails").click();
  await result.getByRole("button", { name: "Try it in the prompt" }).click();
  await weir.page.locator("weir-prompt [data-verdict=value]").waitFor();
});

const books = `${process.env.ACL2_SYSTEM_BOOKS ?? "/usr/share/acl2-8.5dfsg/books"}/textbook/chap10`;

test(
  "ACL2's textbook files are accepted when pasted",
  { skip: !existsSync(books) && "ACL2's books are not installed" },
  async (t) => {
    const weir = await visit(t, linkTo(""));
    for (const book of ["insertion-sort", "fact", "tree", "compiler", "adder"]) {
      await weir.paste(readFileSync(`${books}/${book}.lisp`, "utf8"));
      const rows = await weir.checked();
      const wanted = ({ head }) => (/^(def)?thm$/.test(head) ? /proved/ : /admitted|value/);
      assert.ok(rows.some(({ head }) => head === "defthm"));
      assert.deepEqual(
        rows.filter((row) => !wanted(row).test(row.verdict)),
        [],
        book,
      );
    }
  },
);
