import assert from "node:assert/strict";
import { test } from "node:test";
import { example, linkTo, usePlayground, wideProof } from "./playground.js";

const visit = usePlayground();

const transform = (weir) => weir.page.locator(".scene").getAttribute("transform");

test("a first visit plays the triangle, and one click later edits it", async (t) => {
  const weir = await visit(t, "", { reducedMotion: "no-preference" });
  await weir.button("Pause").waitFor();
  await weir.goals().nth(1).waitFor();
  await weir.page.locator(".cm-line", { hasText: "(thm" }).click();
  await weir.page.keyboard.type(" ");
  assert.equal((await weir.text()).length, example("triangle").length + 1);
});

test("the triangle steps from Goal to a counterexample that climbs to x", async (t) => {
  const weir = await visit(t, "#example=triangle");
  await weir.ended();
  await weir.button("To the start (Home)").click();
  assert.equal(await weir.position(), 1);
  assert.match(await weir.goals().locator("title").textContent(), /^Goal\. Open/);
  const climbing = weir.page.locator(".tag.climbing");
  await weir.stepUntil(climbing);
  const values = [];
  while (await climbing.count()) {
    values.push(await climbing.textContent().then((text) => text.trim()));
    await weir.page.keyboard.press(".");
    await weir.drawn();
  }
  assert.doesNotMatch(values[0], /^x = /, "it starts in a subgoal's variables");
  assert.match(values.at(-1), /^x = \(\d+ \d+ \d+\)$/);
  assert.match(
    await weir.page.locator(".node[aria-level='1']").locator("title").textContent(),
    /^Goal\. False for x = /,
  );
  assert.match((await weir.checked()).at(-1).counterexample, /^\(\(X '\(/);
});

test("the counterexample really moves, unless motion is reduced", async (t) => {
  const weir = await visit(t, "#example=triangle");
  await weir.ended();
  await weir.button("To the start (Home)").click();
  await weir.stepUntil(weir.page.locator(".tag.climbing"));
  const placesDuringStep = () =>
    weir.page.locator("weir-tree").evaluate(async (tree) => {
      // The clock advances with the frames, however slowly the machine draws them.
      let now = performance.now();
      performance.now = () => now;
      const places = new Set();
      tree.dispatchEvent(new KeyboardEvent("keydown", { key: ".", bubbles: true, composed: true }));
      for (let frame = 0; frame < 12; frame++, now += 100) {
        await new Promise(requestAnimationFrame);
        places.add(tree.shadowRoot.querySelector(".climbing")?.getAttribute("transform"));
      }
      delete performance.now;
      return places.size;
    });
  assert.equal(await placesDuringStep(), 1);
  await weir.page.keyboard.press(",");
  await weir.drawn();
  await weir.page.emulateMedia({ reducedMotion: "no-preference" });
  assert.ok((await placesDuringStep()) > 4);
});

test("a refuted generalization stays as a ghost, and the proof needs backtracking", async (t) => {
  const weir = await visit(
    t,
    linkTo(example("backtracking"), { switches: { lemmaDiscovery: false } }),
  );
  await weir.ended();
  await weir.button("To the start (Home)").click();
  const ghost = weir.goals("discarded");
  await weir.stepUntil(ghost, "n");
  assert.match(
    await ghost.locator("title").textContent(),
    /^Generalization taken back.* for \S+ = /,
  );
  assert.equal(await ghost.locator(".strike").count(), 1);
  assert.match(
    await weir.page.locator("weir-waterfall [aria-current]").innerText(),
    /Generalize\s+taken back/,
  );
  await weir.page.keyboard.press("End");
  await weir.ended();
  assert.equal(await weir.sentence.innerText(), "Q.E.D.");
  // Only what is in sight is drawn, and this tree is wider than its pane.
  const fit = () => weir.button("Unfold and fit the whole tree (0)").click();
  await fit();
  await ghost.first().waitFor();

  await weir.page.getByRole("switch", { name: "Backtracking" }).uncheck();
  assert.equal((await weir.verdicts()).at(-1), "unknown");
  await weir.ended();
  await fit();
  await weir.drawn();
  assert.equal(await ghost.count(), 0);
  assert.match(
    await weir.page.locator(".node[aria-selected=true]").locator("title").textContent(),
    /Key checkpoint/,
  );
});

test("checkpoint testing, lemma discovery and the seed each change the proof", async (t) => {
  const weir = await visit(t, "#example=triangle");
  const transcript = async () => {
    await weir.ended();
    return (await weir.downloaded(() => weir.button("Text").click())).text;
  };
  const setSeed = async (seed) => {
    await weir.page.getByLabel("Seed", { exact: true }).fill(seed);
    await weir.page.keyboard.press("Enter");
  };
  const first = await transcript();
  assert.match(first, /^Goal\n\(implies[^]*climbs to the top/);
  await setSeed("7");
  assert.notEqual(await transcript(), first);
  await setSeed("0");
  assert.equal(await transcript(), first);
  await setSeed("-1");
  assert.match(await weir.notice.innerText(), /whole number/);
  await weir.page.getByRole("switch", { name: "Checkpoint testing" }).uncheck();
  assert.doesNotMatch(await transcript(), /climbs to the top/);

  await weir.open("#example=discovery");
  assert.match(await transcript(), /The lemma .* is proved/);
  await weir.page.getByRole("switch", { name: "Lemma discovery" }).uncheck();
  assert.equal((await weir.verdicts()).at(-1), "unknown");
});

test("the keyboard plays, pauses, steps, scrubs and sets the speed", async (t) => {
  const weir = await visit(t, "#example=append");
  const { keyboard } = weir.page;
  await weir.ended();
  const last = await weir.position();
  const after = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
    return weir.position();
  };
  assert.equal(await after("Home"), 1);
  assert.equal(await weir.goals().count(), 1);
  assert.equal(await after(".", "ArrowRight", "."), 4);
  assert.equal(await after(",", "ArrowLeft"), 2);
  await keyboard.press(" ");
  await weir.button("Pause").waitFor();
  await keyboard.press(" ");
  await weir.button("Play").waitFor();
  await after("]", "]", "]", "]", "[");
  assert.equal(await weir.page.getByLabel("Speed").inputValue(), "4");
  await keyboard.press(" ");
  await weir.ended();
  assert.equal(await weir.position(), last);
  await weir.page.getByRole("slider").fill("2");
  assert.equal(await weir.position(), 3);
  await weir.editor.press("ControlOrMeta+Enter");
  await weir.button("Pause").waitFor();
});

test("a goal shows its changes, rules, induction and tests, and the waterfall its way", async (t) => {
  const weir = await visit(t, "#example=append");
  const details = weir.page.locator("weir-goal");
  const told = async () => (await details.locator("section").allInnerTexts()).join("\n");
  await weir.ended();
  await weir.button("To the start (Home)").click();
  await weir.stepUntil(details.getByText("Trials"), "n");
  assert.match(await told(), /Types[^]*x : all[^]*\d+ trials[^]*Witnesses/);
  await weir.stepUntil(weir.goals("pooled"));
  assert.equal(await weir.page.locator("weir-waterfall li", { hasText: "declines" }).count(), 5);
  assert.match(
    await weir.page.locator("weir-waterfall [aria-current]").innerText(),
    /Pool\s+holds \*1/,
  );
  await weir.page.keyboard.press("End");
  await weir.ended();
  await weir.goals().first().click();
  assert.match(await told(), /Induction[^]*Base case/i);
  assert.match(await told(), /x ↦ \(cdr x\)/);
  await weir.page.getByRole("treeitem", { name: /^Subgoal \*1\/2\./ }).click();
  assert.match(await weir.sentence.innerText(), /^Subgoal \*1\/2 .*simplifie/);
  assert.ok((await details.locator("mark").count()) > 0);
  await details.getByRole("button", { name: /^join definition/ }).click();
  assert.match(await details.locator(".description").innerText(), /\(defun join/);
  await details.getByRole("button", { name: "Go to line 4" }).click();
  await weir.page.locator(".selected-form", { hasText: "(defun join" }).waitFor();
});

test("a big proof folds, unfolds, pans, zooms and is walked as a tree view", async (t) => {
  const weir = await visit(t, linkTo(wideProof(5)));
  const { page, tree } = weir;
  await weir.ended();
  const current = async (key) => {
    await tree.press(key);
    await weir.drawn();
    return page.locator(`#${await tree.getAttribute("aria-activedescendant")}`);
  };
  const branch = await current("ArrowDown");
  assert.equal(await branch.getAttribute("aria-level"), "2");
  assert.equal(await branch.getAttribute("aria-expanded"), "false");
  await current("ArrowRight");
  assert.equal(await branch.getAttribute("aria-expanded"), "true");
  assert.equal(await (await current("ArrowRight")).getAttribute("aria-level"), "3");

  const { x, y } = await tree.boundingBox();
  const before = await transform(weir);
  await page.mouse.move(x + 8, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 90, y + 40, { steps: 3 });
  await page.mouse.up();
  assert.notEqual(await transform(weir), before);
  const scale = async () => Number(/scale\((.*)\)/.exec(await transform(weir))[1]);
  const near = await scale();
  await current("0");
  assert.ok((await scale()) < near / 2);
  await current("f");
  assert.equal(await transform(weir), before);
});

test("a user's text stays text in the page and in the exported picture", async (t) => {
  const markup = "<img src=x onerror=alert(1)></text></svg>&";
  const source = `(thm (not (equal x "${markup}")))`;
  const weir = await visit(t, linkTo(source, { name: "<b>bold.lisp" }));
  await weir.ended();
  assert.deepEqual(await weir.tabs(), ["<b>bold.lisp"]);
  assert.ok((await weir.page.locator(".inline-result").innerText()).includes(markup));
  assert.equal(await weir.page.locator("img, b").count(), 0);
  const { name, text } = await weir.downloaded(() => weir.button("SVG").click());
  const picture = await weir.page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
    const elements = [...new Set([...parsed.querySelectorAll("*")].map(({ tagName }) => tagName))];
    return {
      elements: elements.sort(),
      label: parsed.querySelector(".node title").textContent,
    };
  }, text);
  assert.equal(name, "proof.svg");
  assert.deepEqual(picture.elements, ["g", "path", "rect", "style", "svg", "text", "title"]);
  assert.ok(picture.label.includes(markup));
});

test("the type view draws the subtype graph and samples a type", async (t) => {
  const weir = await visit(t, "#example=data");
  await weir.button("Types").click();
  await weir.button(/^point, a subtype of .*naturals/).waitFor();
  await weir.button(/^colour, a subtype of .*paint/).click();
  await weir.page.getByRole("heading", { name: "Values of colour" }).waitFor();
  const samples = await weir.page.locator(".samples li").allInnerTexts();
  assert.ok(samples.length > 1 && samples.every((sample) => /^'?(red|green|blue)$/i.test(sample)));
  assert.equal(await weir.button(/^string,/).count(), 0);
  await weir.page.getByLabel("All built-in types").check();
  await weir.button(/^string,/).waitFor();
});

test("a definition leads to the file's proofs, and a tested claim is not called stuck", async (t) => {
  const claims = "(thm (natp (len (f x))))\n(test? (equal (len (f x)) (len x)))";
  const weir = await visit(
    t,
    linkTo(`(defun f (x) (if (atom x) x (cons 0 (f (cdr x)))))\n${claims}`),
  );
  await weir.ended();
  assert.match(await weir.sentence.innerText(), /^Tests found no counterexample/);
  assert.equal(await weir.goals("stuck").count(), 0);
  assert.match(
    await weir.goals().first().locator(".formula").textContent(),
    /^\(len \(f x\)\) = \(len x\)$/,
  );

  const { height } = await weir.tree.boundingBox();
  await weir.page.getByRole("separator", { name: "Height of the tree" }).press("ArrowUp");
  await weir.drawn();
  assert.ok((await weir.tree.boundingBox()).height < height);

  await weir.editor.press("ControlOrMeta+Home");
  await weir.button(/^Proved \(thm/).click();
  await weir.sentence.getByText("Q.E.D.").waitFor();
});
