import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { allOn, Driver, linkTo, packLink, usePlayground } from "./playground.js";

const visit = usePlayground();

function fixture(name) {
  return readFileSync(new URL(`../fixtures/playground/${name}`, import.meta.url), "utf8").trim();
}

async function rename(weir, name) {
  await weir.menu("Rename");
  await weir.page.getByLabel("File name").fill(name);
  await weir.page.keyboard.press("Enter");
}

async function create(weir, name, text) {
  await weir.button("New file").click();
  await rename(weir, name);
  await weir.paste(text);
}

async function reload(weir) {
  await weir.page.reload();
  await weir.editor.waitFor();
  await weir.checked();
}

test("files include each other, survive a reload, and travel together in a link", async (t) => {
  const weir = await visit(t, linkTo(""));
  await create(weir, "private", "; not for sharing");
  await create(weir, "base", "(defconst *answer* 41)");
  await create(weir, "main", '(include-book "base")\n*answer*');
  assert.equal((await weir.checked())[1].value, "41");
  await weir.button("base.lisp").click();
  await weir.paste("(defconst *answer* 42)");
  await weir.button("main.lisp").click();
  await weir.page.getByLabel("Seed", { exact: true }).fill("1234");
  await weir.page.keyboard.press("Enter");
  await weir.page.goto("about:blank");
  await weir.open("");
  assert.deepEqual(await weir.tabs(), ["base.lisp", "main.lisp", "private.lisp"]);
  assert.equal((await weir.checked())[1].value, "42");

  await weir.button("Share").click();
  const { hash } = new URL(await weir.page.getByLabel("Link").inputValue());
  const friend = await visit(t, hash);
  assert.deepEqual(await friend.tabs(), ["shared/main.lisp", "shared/base.lisp"]);
  assert.equal((await friend.checked())[1].value, "42");
  assert.equal(await friend.page.getByLabel("Seed", { exact: true }).inputValue(), "1234");
});

test("an edited example is kept, and a link never overwrites it", async (t) => {
  const weir = await visit(t, "#example=append");
  await weir.typeAtEnd("; mine");
  await weir.drawn();
  await reload(weir);
  assert.match(await weir.text(), /; mine$/);
  await weir.open(linkTo("; theirs", { name: "append.lisp" }));
  await weir.typeAtEnd(", edited");
  await weir.drawn();
  await reload(weir);
  assert.equal(await weir.text(), "; theirs, edited");
  await weir.button("append.lisp").click();
  assert.match(await weir.text(), /; mine$/);
});

test("files are opened, dropped, downloaded, deleted and brought back", async (t) => {
  const weir = await visit(t, linkTo(""));
  const { page } = weir;
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), weir.menu("Open…")]);
  await chooser.setFiles([
    { name: "photo.png", mimeType: "image/png", buffer: Buffer.from([137, 80, 0, 0]) },
    {
      name: "windows.lisp",
      mimeType: "text/plain",
      buffer: Buffer.from("\ufeff; café\r\n(+ 1 2)\r\n"),
    },
  ]);
  await weir.button("windows.lisp").waitFor();
  assert.match(await weir.notice.innerText(), /Could not open photo\.png/);
  assert.deepEqual(await weir.verdicts(), ["value"]);
  assert.deepEqual(await weir.downloaded(() => weir.menu("Download")), {
    name: "windows.lisp",
    text: "; café\n(+ 1 2)\n",
  });

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["(* 6 7)"], "dropped.lisp"));
    return transfer;
  });
  await weir.editor.dispatchEvent("drop", { dataTransfer });
  await weir.button("dropped.lisp").waitFor();
  assert.equal((await weir.checked())[0].value, "42");
  await weir.menu("Delete");
  await weir.button("dropped.lisp").waitFor({ state: "detached" });
  await weir.button("Undo").click();
  await weir.drawn();
  await reload(weir);
  assert.equal(await weir.text(), "(* 6 7)");
});

test("two tabs see each other's edits, and a clash keeps both texts", async (t) => {
  const one = await visit(t, linkTo(""));
  await create(one, "both", "; first");
  const other = await new Driver(await one.page.context().newPage(), one.url).open("");
  await other.typeAtEnd(" second");
  await one.editor.getByText("; first second").waitFor();

  // A write whose news has not reached this tab yet.
  await one.page.evaluate(() =>
    localStorage.setItem("weir:file:both.lisp", '{"version":1,"text":"; unseen"}'),
  );
  await one.typeAtEnd("!");
  await one.drawn();
  await reload(one);
  assert.equal(await one.text(), "; first second!");
  await one.button("both.lisp").click();
  assert.equal(await one.text(), "; unseen");
});

test("work and checking survive a crashed worker", async (t) => {
  const weir = await visit(t, "#example=append");
  const [worker] = weir.page.workers();
  const replaced = weir.page.waitForEvent("worker");
  await worker.evaluate(() => void setTimeout(() => WebAssembly.Module()));
  await replaced;
  await weir.typeAtEnd("(join nil 5)");
  assert.deepEqual(await weir.verdicts(), ["admitted", "value", "proved", "value"]);
});

const storageTroubles = {
  full: () => {
    for (let size = 1 << 22, piece = 0; size > 0; piece++) {
      try {
        localStorage.setItem(`filler${piece}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
  forbidden: () => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  },
};

for (const [trouble, words] of [
  ["full", /storage is full/],
  ["forbidden", /does not let Weir save/],
]) {
  test(`where storage is ${trouble} the page says so, and offers the download`, async (t) => {
    const weir = await visit(t, linkTo(""), {
      prepare: (page) => page.addInitScript(storageTroubles[trouble]),
    });
    await weir.paste("(+ 2 2)");
    assert.deepEqual(await weir.verdicts(), ["value"]);
    assert.match(await weir.notice.innerText(), words);
    assert.equal(
      (await weir.downloaded(() => weir.notice.getByRole("button").click())).text,
      "(+ 2 2)",
    );
  });
}

test("a damaged, oversized or newer link gets a clear message, and saved work stays", async (t) => {
  const weir = await visit(t, linkTo(""));
  await create(weir, "mine", "; mine");
  const links = [
    [linkTo("(thm (equal x x))").slice(0, -6), /damaged/],
    ["#share1=%%%", /damaged/],
    [packLink({ files: [{ name: 1 }], switches: allOn }), /damaged/],
    [linkTo(" ".repeat(3_000_000)), /too much/],
    ["#share2=abc", /newer version/],
    ["#example=nonesuch", /nothing that is here/],
  ];
  for (const [link, words] of links) {
    await weir.page.evaluate((link) => (location.hash = link), link);
    assert.match(await weir.notice.innerText(), words);
    assert.equal(await weir.text(), "; mine");
    await weir.button("Dismiss").click();
    await weir.notice.waitFor({ state: "detached" });
  }
  await weir.paste(`; ${randomBytes(60_000).toString("base64")}`);
  await weir.button("Share").click();
  assert.match(await weir.notice.innerText(), /too large for a link/);
});

test("saved work and links of version 1 still open", async (t) => {
  const stored = JSON.parse(fixture("storage-1.json"));
  const prepare = (page) =>
    page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  const weir = await visit(t, "", { prepare });
  assert.deepEqual(await weir.tabs(), ["homework.lisp", "lesson-proof.lisp"]);
  assert.equal(await weir.text(), "(thm (equal x x))\n");
  assert.equal(await weir.page.getByRole("heading", { name: "From tested to proved" }).count(), 1);
  assert.equal(await weir.page.locator("weir-playground").getAttribute("theme"), "dark");

  await weir.open(fixture("share-link-1.txt"));
  assert.equal((await weir.checked())[1].value, '"café"');
  assert.equal(await weir.page.getByLabel("Seed", { exact: true }).inputValue(), "7");
  assert.equal(await weir.page.getByRole("switch", { name: "Backtracking" }).isChecked(), false);
});
