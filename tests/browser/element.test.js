// What `<weir-prover>` does in a plain page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import axe from "axe-core";
import { falsehood, openCourse, retype, truth, valueOf, verdicts } from "./blocks.js";
import { launch } from "./harness.js";

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const tall = { viewport: { width: 900, height: 2400 } };

test("source comes from the text, a pre, a script or an address", async (t) => {
  const page = await openCourse(
    t,
    browser,
    `<weir-prover id="text">${truth}</weir-prover>
     <weir-prover id="pre"><pre>(&lt; 1 2)</pre></weir-prover>
     <weir-prover id="script"><script type="text/plain">
       (defun <b> (x)
         x)

       (<b> 7)
     </script></weir-prover>
     <weir-prover id="src" src="lesson.lisp"></weir-prover>
     <weir-prover id="missing" src="absent.lisp"></weir-prover>`,
    { files: { "lesson.lisp": `\ufeff; é\r\n${falsehood}\r\n` }, ...tall },
  );
  await verdicts(page, "#text", ["proved"]);
  assert.equal((await verdicts(page, "#pre", ["value"]))[0].value, "T");
  await verdicts(page, "#script", ["admitted", "value"]);
  assert.equal(await valueOf(page.locator("#script")), "(defun <b> (x)\n  x)\n\n(<b> 7)");
  const [{ file, index, line, head, counterexample }] = await verdicts(page, "#src", ["falsified"]);
  assert.deepEqual([file, index, line, head], ["lesson.lisp", 0, 2, "thm"]);
  assert.match(counterexample, /\(A .*\(B /s);
  const alert = await page.locator("#missing").getByRole("alert").innerText();
  assert.match(alert, /absent\.lisp could not be loaded.*404/);
});

test("an edit is checked and kept, and a reset can be undone", async (t) => {
  const page = await openCourse(t, browser, `<weir-prover>${falsehood}</weir-prover>`);
  const block = page.locator("weir-prover");
  await verdicts(page, "weir-prover", ["falsified"]);
  await retype(page, block, truth);
  await verdicts(page, "weir-prover", ["proved"]);
  await page.reload();
  await verdicts(page, "weir-prover", ["proved"]);

  await block.getByRole("button", { name: "Reset" }).click();
  await verdicts(page, "weir-prover", ["falsified"]);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await page.keyboard.press("ControlOrMeta+z");
  await verdicts(page, "weir-prover", ["proved"]);
});

test("edits saved in format 1 return to their blocks, and follow another tab", async (t) => {
  const answer = "; Your answer</weir-prover>";
  const body = `<weir-prover id="named">${answer}<weir-prover>${answer}<weir-prover>${answer}`;
  const page = await openCourse(t, browser, body, tall);
  const saved = JSON.parse(readFileSync("tests/fixtures/saved-block-1.json", "utf8"));
  await page.evaluate((records) => void Object.assign(localStorage, records), saved);
  await page.reload();
  await verdicts(page, "#named", ["value"]);
  const values = await Promise.all((await page.locator("weir-prover").all()).map(valueOf));
  assert.deepEqual(values, ["(+ 1 1)", "; Your answer", "(+ 2 2)"]);

  const other = await page.context().newPage();
  await other.goto(page.url());
  await retype(other, other.locator("#named"), truth);
  await page.bringToFront();
  await verdicts(page, "#named", ["proved"]);
});

test("blocks continue their chain, its hidden blocks and its preludes", async (t) => {
  const page = await openCourse(
    t,
    browser,
    `<weir-prover chain="a" hidden>(defconst *one* 1)</weir-prover>
     <weir-prover chain="a" id="first">
       <script type="text/plain" data-prelude>(defconst *two* 2)</script>
       (defun f () (+ *one* *two*))
     </weir-prover>
     <weir-prover id="apart">(f)</weir-prover>
     <weir-prover chain="a" id="second">(f)</weir-prover>`,
    tall,
  );
  assert.equal((await verdicts(page, "#second", ["value"]))[0].value, "3");
  await verdicts(page, "#apart", ["error"]);
  assert.equal(await valueOf(page.locator("#first")), "(defun f () (+ *one* *two*))");
  await retype(page, page.locator("#first"), "(defun g () 0)");
  await verdicts(page, "#second", ["error"]);
});

test("twenty blocks share one worker, which starts when one comes into view", async (t) => {
  const blocks = Array.from({ length: 20 }, (_, n) => {
    return `<weir-prover id="b${n}">(* ${n} 2)</weir-prover>`;
  });
  const page = await openCourse(t, browser, `<p style="height: 3000px"></p>${blocks.join("")}`);
  await page.locator("#b19 .cm-content").waitFor();
  await page.waitForTimeout(500);
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.equal(page.workers().length, 0);
  for (let n = 0; n < 20; n++) {
    await page.locator(`#b${n}`).scrollIntoViewIfNeeded();
    assert.equal((await verdicts(page, `#b${n}`, ["value"]))[0].value, String(2 * n));
  }
  assert.equal(page.workers().length, 1);
});

test("a read-only block takes no edit, and autoplay shows the proof", async (t) => {
  const page = await openCourse(
    t,
    browser,
    `<weir-prover readonly autoplay>${truth}</weir-prover>`,
  );
  const block = page.locator("weir-prover");
  await block.locator("weir-tree").getByRole("treeitem").first().waitFor();
  await retype(page, block, falsehood);
  assert.equal(await valueOf(block), truth);
  await block.getByRole("button", { name: "Hide proof" }).click();
  await block.locator("weir-proof").waitFor({ state: "detached" });
});

test("a switch changes what the prover finds", async (t) => {
  const source = readFileSync("www/examples/backtracking.lisp", "utf8");
  const page = await openCourse(
    t,
    browser,
    `<weir-prover src="a.lisp" no-lemma-discovery></weir-prover>`,
    { files: { "a.lisp": source } },
  );
  const definitions = ["admitted", "admitted", "admitted"];
  await verdicts(page, "weir-prover", [...definitions, "proved"]);
  await page.locator("weir-prover").evaluate((block) => block.toggleAttribute("no-backtracking"));
  await verdicts(page, "weir-prover", [...definitions, "unknown"]);
});

test("a block that is moved or made by a script works", async (t) => {
  const page = await openCourse(t, browser, `<weir-prover id="old">(+ 1 2)</weir-prover>`);
  await verdicts(page, "#old", ["value"]);
  await page.evaluate((source) => {
    const made = Object.assign(document.createElement("weir-prover"), { id: "new", value: source });
    const old = document.querySelector("#old");
    document.body.append(made, old);
    old.value = source;
  }, truth);
  await verdicts(page, "#new", ["proved"]);
  await verdicts(page, "#old", ["proved"]);
});

test("styles leak neither in nor out", async (t) => {
  const body = `<p class="badge block">Text</p><weir-prover>${falsehood}</weir-prover>`;
  const page = await openCourse(t, browser, body);
  await verdicts(page, "weir-prover", ["falsified"]);
  const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;
  assert.equal(await page.evaluate(sheets), 0);

  const look = (element) => {
    // Only the size of the text follows the page.
    const names = "font-family font-style color letter-spacing text-align text-transform";
    return names.split(" ").map((name) => getComputedStyle(element).getPropertyValue(name));
  };
  const parts = [".cm-line", ".result", "footer button"].map((part) => page.locator(part).first());
  const before = await Promise.all(parts.map((part) => part.evaluate(look)));
  await page.addStyleTag({
    content: `:root { --ink: red; --sans: cursive }
      * { font: italic 40px/3 cursive !important; color: red !important; letter-spacing: 9px;
          text-align: right; text-transform: uppercase }`,
  });
  assert.deepEqual(await Promise.all(parts.map((part) => part.evaluate(look))), before);
});

test("a block takes the page's theme or its own, and is accessible in both", async (t) => {
  const page = await openCourse(
    t,
    browser,
    `<weir-prover id="light">${falsehood}</weir-prover>
     <weir-prover id="dark" theme="dark">${falsehood}</weir-prover>`,
    { colorScheme: "dark", ...tall },
  );
  for (const theme of ["light", "dark"]) {
    await verdicts(page, `#${theme}`, ["falsified"]);
    await page.locator(`#${theme} .inline-result`).waitFor();
    const frame = page.locator(`#${theme} .block`);
    const colour = await frame.evaluate((element) => getComputedStyle(element).backgroundColor);
    assert.equal(Number(/\d+/.exec(colour)) > 128, theme === "light");
  }
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(violations, []);
});

test("the source shows in print and without JavaScript", async (t) => {
  const source = Array.from({ length: 300 }, (_, line) => `; line ${line}`).join("\n");
  const body = `<weir-prover><pre>${source}</pre></weir-prover>`;
  const printed = await openCourse(t, browser, body);
  await printed.emulateMedia({ media: "print" });
  assert.equal(await printed.locator("pre:visible").innerText(), source);
  const plain = await openCourse(t, browser, body, { javaScriptEnabled: false });
  assert.equal(await plain.locator("pre:visible").innerText(), source);
});

test("an exercise says which tasks are done, and gives nothing for a skipped proof", async (t) => {
  const files = { "a.lisp": readFileSync("tests/fixtures/embedded-exercise.lisp", "utf8") };
  const page = await openCourse(t, browser, `<weir-prover exercise src="a.lisp"></weir-prover>`, {
    files,
  });
  const block = page.locator("weir-prover");
  await page.evaluate(() =>
    addEventListener("weir-grade", ({ detail }) => (window.grade = detail)),
  );
  const scores = (text) => block.getByRole("status").getByText(text).waitFor();
  await scores("0 of 3 points");
  assert.doesNotMatch(await block.locator(".block").innerText(), /model-double/);

  await retype(page, block, "(defun double (n) (* n n))");
  await scores("1 of 3 points");
  await retype(page, block, "(defun double (n) n) (defaxiom cheat (equal (double n) (+ n n)))");
  await scores("0 of 3 points");
  await retype(page, block, "(defun double (n) (* 2 n))");
  await scores("All done: 3 of 3 points");
  assert.equal(await block.locator("[data-done]").count(), 2);
  assert.equal(await page.evaluate(() => window.grade.score), 3);
});
