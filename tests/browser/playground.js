// Drives the playground as a user does. The tests, the benchmark and the screenshots share it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { deflateSync } from "node:zlib";
import { root } from "../../scripts/run.js";
import { launch, openPage, serve } from "./harness.js";

export const allOn = { checkpointTesting: true, backtracking: true, lemmaDiscovery: true, seed: 0 };

/** @param {string} name */
export function example(name) {
  return readFileSync(join(root, `www/examples/${name}.lisp`), "utf8");
}

/**
 * A theorem whose proof splits into 2 to the power `depth` cases, one level at a time.
 * @param {number} depth
 */
export function wideProof(depth) {
  const levels = Array.from({ length: depth }, (_, level) => level);
  const define = (n) => `(defund f${n} (x) (if (p ${n} x) (f${n + 1} x) (f${n + 1} (list x))))`;
  const open = (n) => `(and stable-under-simplificationp '(:in-theory (enable f${n})))`;
  return `(defstub p (n x) t)
(defun f${depth} (x) (list x))
${levels.toReversed().map(define).join("\n")}
(thm (equal (len (f0 x)) 1)
     :hints (${levels.map(open).join(" ")}))`;
}

/** A proof with millions of cases, and the budget to go through them. */
export const endlessProof = `(set-prover-step-limit 1000000000000)\n${wideProof(24)}`;

/**
 * The fragment of a share link, made without the page's own code.
 * @param {string} text
 */
export function linkTo(text, { name = "test.lisp", switches = {} } = {}) {
  return packLink({ files: [{ name, text }], switches: { ...allOn, ...switches } });
}

/** @param {unknown} content */
export function packLink(content) {
  return `#share1=${deflateSync(JSON.stringify(content)).toString("base64url")}`;
}

/** Chromium draws its own toolbar with web pages, which costs a second of processor for each test. */
const plainToolbar =
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton";

/** Starts a browser and a server for one test file, and returns the way to open the playground. */
export function usePlayground(browserName = "chromium") {
  let browser, server;
  before(
    async () =>
      ([browser, server] = await Promise.all([launch(browserName, [plainToolbar]), serve()])),
  );
  after(async () => {
    await browser?.close();
    server?.close();
  });
  // Without motion nothing plays by itself, so that a test decides when the picture moves.
  return async (test, fragment = "", { prepare, ...options } = {}) => {
    const usual = { viewport: { width: 1280, height: 800 }, serviceWorkers: "block" };
    const motion = browserName === "chromium" ? { reducedMotion: "reduce" } : {};
    const page = await openPage(test, browser, { ...usual, ...motion, ...options });
    await prepare?.(page);
    return new Driver(page, server.url).open(fragment);
  };
}

export class Driver {
  /**
   * @param {import("playwright-core").Page} page
   * @param {string} url
   */
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.editor = page.locator(".cm-content");
    this.proof = page.locator("weir-proof");
    this.tree = page.getByRole("tree");
    this.sentence = page.locator(".sentence");
    this.notice = page.locator(".notice");
  }

  /** Goes to an address, and waits for its file to be checked unless `wait` is false. */
  async open(fragment, wait = true) {
    await this.page.goto(this.url + fragment);
    await this.page.waitForFunction(
      () => document.querySelector("weir-playground")?.routing === false,
    );
    if (wait) await this.checked();
    return this;
  }

  /** @param {string | RegExp} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** @param {string} name */
  async menu(name) {
    await this.button("File").click();
    await this.button(name).click();
  }

  /** Waits until every form of the open file has its result on the page, and returns the rows. */
  async checked() {
    await this.page.waitForFunction(() => {
      const { session, file, switches } = document.querySelector("weir-playground").desk;
      const same = JSON.stringify(session.job.switches) === JSON.stringify(switches);
      return !session.busy && same && session.job.source === file.text;
    });
    await this.drawn();
    return this.page.evaluate(() =>
      document.querySelector("weir-playground").desk.session.results.map(({ row }) => row),
    );
  }

  async verdicts() {
    return (await this.checked()).map(({ verdict }) => verdict);
  }

  drawn() {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** Waits until the proof of the form at the cursor stands at its end. */
  async ended() {
    await this.checked();
    await this.page
      .locator("weir-proof .frame[aria-busy=false] .toggle", { hasText: "Replay" })
      .waitFor();
  }

  text() {
    return this.page.evaluate(() => document.querySelector("weir-playground").desk.file.text);
  }

  /** Puts `text` in place of the whole file, as pasting does. */
  async paste(text) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async typeAtEnd(text) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  /** Evaluates at the prompt, and returns the text of the answer. */
  async ask(source) {
    const answers = this.page.locator("weir-prompt .result");
    const known = await answers.count();
    await this.page.getByLabel("Prompt").fill(source);
    await this.page.keyboard.press("Enter");
    return (await answers.nth(known).innerText()).trim();
  }

  /** The goals that are drawn in a state, or in any. */
  goals(state) {
    return this.page.locator(state ? `.node[data-state=${state}]` : ".node");
  }

  /** The player's position, from 1. */
  async position() {
    await this.drawn();
    return parseInt(await this.page.locator(".counter").innerText());
  }

  /** Presses a key of the player until `locator` is on the page, and fails at the proof's end. */
  async stepUntil(locator, key = ".") {
    await this.page.locator(".toggle").focus();
    for (let last = 0, now; (await locator.count()) === 0; last = now) {
      await this.page.keyboard.press(key);
      now = await this.position();
      const more = (await this.page.locator(".counter").innerText()).endsWith("+");
      if (now === last && !more) throw new Error(`The proof ended without ${locator}.`);
    }
  }

  /** Does `action`, and returns the name and the text of the file that it downloads. */
  async downloaded(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return {
      name: download.suggestedFilename(),
      text: readFileSync(await download.path(), "utf8"),
    };
  }

  tabs() {
    return this.page.locator("weir-files .tabs button").allInnerTexts();
  }
}
