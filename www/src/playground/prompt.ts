import { css, html, nothing, type TemplateResult } from "lit";
import type { FormResult } from "../../../wasm/shim.ts";
import { define } from "../events.ts";
import { code, shorten } from "../result/code.ts";
import { resultStyles } from "../result/styles.ts";
import { resultView } from "../result/view.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton } from "../styles/icons.ts";
import { DeskPart } from "./desk-part.ts";

interface Entry {
  source: string;
  results: FormResult[];
  state: "running" | "done" | "stopped";
}

const longestLog = 50;
/** How long the prompt waits for the forms up to the cursor, in milliseconds. */
const patience = 3000;

/** Evaluates expressions in the world after the first `forms` forms of the open file. */
export class Prompt extends DeskPart {
  static override properties = { forms: { attribute: false }, log: { state: true } };

  declare forms: number;
  declare log: Entry[];

  private readonly history: string[] = [];
  private recalled = 0;
  private file?: object;

  constructor() {
    super();
    this.log = [];
  }

  async evaluate(source: string): Promise<void> {
    this.followFile();
    this.stop();
    const entry: Entry = { source, results: [], state: "running" };
    if (this.history.at(-1) !== source) this.history.push(source);
    this.recalled = this.history.length;
    this.log = [...this.log.slice(1 - longestLog), entry];
    await this.catchUp();
    const run = this.desk.session.evaluate(source, this.forms);
    while (entry.state === "running") {
      const progress = await run.step().catch(() => undefined);
      // A suggestion is an edit of a file, and this text is in none.
      entry.results.push(
        ...(progress?.results ?? []).map((result) => ({ ...result, suggestions: [] })),
      );
      if (progress?.done !== false) entry.state = progress ? "done" : "stopped";
    }
    run.close();
    this.log = [...this.log];
  }

  private async catchUp(): Promise<void> {
    const { session } = this.desk;
    this.desk.check();
    const deadline = performance.now() + patience;
    while (session.busy && performance.now() < deadline) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (session.job.source === this.desk.file.text && session.results.length >= this.forms)
        return;
    }
  }

  private stop(): void {
    const last = this.log.at(-1);
    if (last?.state === "running") last.state = "stopped";
  }

  protected override willUpdate(): void {
    this.followFile();
  }

  /** Answers about one file would mislead under another. */
  private followFile(): void {
    if (this.file === this.desk.file) return;
    this.stop();
    if (this.file) this.log = [];
    this.file = this.desk.file;
  }

  protected override render(): TemplateResult {
    const running = this.log.at(-1)?.state === "running";
    const clear = (): void => {
      this.stop();
      this.log = [];
    };
    return html`<div
        class="log"
        role="log"
        aria-label="Answers"
        tabindex="0"
        ?hidden=${this.log.length === 0}
      >
        ${this.log.map(
          ({ source, results, state }) =>
            html`<pre class="asked">${code(shorten(source, 2000))}</pre>
              ${results.map((result) => resultView(result))}
              ${state === "stopped" ? html`<p class="muted">Stopped.</p>` : nothing}`,
        )}
      </div>
      <div class="line">
        ${icon(running ? "running" : "next")}
        <textarea
          rows="1"
          aria-label="Prompt"
          placeholder="Evaluate an expression"
          spellcheck="false"
          autocapitalize="off"
          enterkeyhint="go"
          @keydown=${this.pressKey}
        ></textarea>
        ${running ? iconButton("stop", "Stop evaluating", () => this.stop()) : nothing}
        ${this.log.length > 0 ? iconButton("refuted", "Clear the answers", clear) : nothing}
      </div>`;
  }

  protected override updated(changed: Map<PropertyKey, unknown>): void {
    const log = this.renderRoot.querySelector(".log")!;
    const asked = [...log.querySelectorAll<HTMLElement>(".asked")].at(-1);
    if (changed.has("log") && asked) log.scrollTop = asked.offsetTop - 8;
  }

  private pressKey(event: KeyboardEvent): void {
    const field = event.target as HTMLTextAreaElement;
    const { value, selectionStart } = field;
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      if (value.trim()) void this.evaluate(value.trim());
      field.value = "";
    } else if (event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n")) {
      if (this.recalled > 0) field.value = this.history[--this.recalled]!;
    } else if (event.key === "ArrowDown" && !value.slice(selectionStart).includes("\n")) {
      if (this.recalled < this.history.length) field.value = this.history[++this.recalled] ?? "";
    } else {
      return;
    }
    event.preventDefault();
  }

  static override styles = [
    base,
    resultStyles,
    css`
      :host {
        display: flex;
        flex: none;
        flex-direction: column;
        max-height: 38%;
        border-top: 1px solid var(--line);
      }
      .log {
        position: relative;
        padding: 0.6em 1em;
        overflow: auto;
        background: var(--paper);
      }
      .asked {
        margin-bottom: 0.2em;
      }
      .asked:not(:first-child) {
        margin-top: 0.7em;
      }
      .line {
        display: flex;
        flex: none;
        align-items: center;
        padding: 0 0.4em 0 0.9em;
        color: var(--muted);
      }
      .line > .icon {
        color: var(--water);
      }
      .line:has(textarea:focus) {
        box-shadow: inset 0 0 0 2px var(--water);
      }
      textarea {
        flex: 1;
        min-width: 0;
        max-height: 8em;
        padding: 0.7em 0.5em;
        border: none;
        outline: none !important;
        background: none;
        color: var(--ink);
        font: 0.9em/1.4 var(--mono);
        resize: none;
        field-sizing: content;
      }
    `,
  ];
}

define("weir-prompt", Prompt);
