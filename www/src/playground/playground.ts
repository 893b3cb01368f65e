import { html, LitElement, nothing, type TemplateResult } from "lit";
import "../divider.ts";
import type { Editor } from "../editor/editor.ts";
import { define, type WeirEvent } from "../events.ts";
import { readPreferences, writePreferences } from "../keeping/preferences.ts";
import { isShareLink } from "../keeping/share-link.ts";
import { type Example, examples } from "../learning/examples.ts";
import type { Gallery } from "../learning/gallery.ts";
import "../learning/gallery.ts";
import "../learning/lesson.ts";
import { lessons } from "../learning/lessons.ts";
import type { ProofView } from "../proof/proof.ts";
import "../proof/proof.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton, type IconName } from "../styles/icons.ts";
import { theme } from "../styles/theme.ts";
import { Follow } from "../worker/follow.ts";
import { Desk } from "./desk.ts";
import "./files.ts";
import "./notices.ts";
import type { Prompt } from "./prompt.ts";
import "./prompt.ts";
import "./status.ts";
import { playgroundStyles } from "./styles.ts";
import "./switches.ts";

type View = "proof" | "types" | "manual";

const views: [View, string, IconName][] = [
  ["proof", "Proof", "tree"],
  ["types", "Types", "types"],
  ["manual", "Manual", "manual"],
];

/** The whole page. */
export class Playground extends LitElement {
  static override styles = [theme, base, playgroundStyles];
  static override properties = {
    theme: { reflect: true },
    view: { state: true },
    writing: { state: true },
    index: { state: true },
    page: { state: true },
    dropping: { state: true },
  };

  declare theme?: "light" | "dark";
  declare view: View;
  /** A narrow screen has room for one pane. This says that it is the editor. */
  declare writing: boolean;
  /** The form at the cursor. */
  declare index: number;
  /** The page of the manual, perhaps with a heading: `proving#hints`. */
  declare page: string;
  declare dropping: boolean;

  readonly desk = new Desk();
  /** An instructor's files, which come before the examples. Set it before the page is shown. */
  course: Pick<Example, "name" | "text">[] = [];

  private arrival?: Desk["arrival"];
  /** A proof plays by itself only on arrival. Once the user works, proofs open at their end. */
  private autoplay = false;
  private routing = true;
  private readonly split = readPreferences().split;

  constructor() {
    super();
    this.theme = readPreferences().theme;
    Object.assign(this, { view: "proof", writing: false, index: 0, page: "", dropping: false });
    new Follow(this, () => this.desk);
    addEventListener("hashchange", () => void this.route());
    addEventListener("keydown", (event) => this.pressKey(event));
    addEventListener("beforeunload", (event) => {
      if (this.desk.workspace.trouble) event.preventDefault();
    });
    // Capturing, so that the editor does not paste a dropped file into the open one.
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      this.addEventListener(type, (event) => this.drag(event), true);
    }
  }

  /** Further items of the File menu. */
  readonly menu: { label: string; run: () => void }[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    void this.route();
  }

  private get courseExamples(): Example[] {
    return this.course.map((file) => {
      const includes = this.course.filter(
        ({ name, text }) => text !== file.text && name !== file.name,
      );
      return {
        ...file,
        title: file.name,
        summary: "",
        group: "Your course",
        includes: /\(include-book/i.test(file.text) ? includes : [],
      };
    });
  }

  private child<Part extends HTMLElement>(name: string): Part | null {
    return this.renderRoot.querySelector<Part>(`weir-${name}`);
  }

  /** Shows what the address names. Failing that, the last work, or else the first example. */
  private async route(): Promise<void> {
    const { desk } = this;
    const { hash } = location;
    const asked = new URLSearchParams(hash.slice(1));
    const all = [...this.courseExamples, ...examples];
    const example = all.find(({ name }) => name === asked.get("example"));
    const lesson = lessons.find(({ name }) => name === asked.get("lesson"));
    this.routing = true;
    this.view = "proof";
    if (example) desk.openExample(example);
    else if (lesson) desk.openLesson(lesson);
    else if (isShareLink(hash)) await desk.openLink(hash);
    else if (asked.has("example") || asked.has("lesson"))
      desk.notify("This link names nothing that is here.");
    if (!desk.workspace.files.includes(desk.file) && !desk.resume()) desk.openExample(all[0]!);
    this.arrive();
    if (asked.has("manual")) this.read(asked.get("manual")!);
    this.routing = false;
    this.requestUpdate();
  }

  /** Sets the scene for a file that has just been opened. */
  private arrive(): void {
    const { arrival, file, lesson } = this.desk;
    if (arrival === this.arrival) return;
    this.arrival = arrival;
    this.autoplay = arrival.autoplay ?? false;
    this.writing = !this.autoplay || lesson !== undefined;
    if (this.autoplay) this.view = "proof";
    const cursor = arrival.cursor ?? (file.draft ? file.text.trimEnd().length : undefined);
    if (cursor === undefined) return;
    this.requestUpdate();
    void this.updateComplete.then(async () => {
      const editor = this.child<Editor>("editor")!;
      await editor.updateComplete;
      editor.reveal(cursor);
    });
  }

  protected override willUpdate(): void {
    this.arrive();
    if (this.view === "types") void import("../types/types.ts").catch(this.cannotLoad);
    if (this.view === "manual") void import("../manual/manual.ts").catch(this.cannotLoad);
  }

  private readonly cannotLoad = (): void => {
    this.view = "proof";
    this.desk.notify("That part of Weir could not be loaded. Check the connection and reload.");
  };

  protected override updated(): void {
    const { file, arrival } = this.desk;
    document.title = `${file.name} · Weir`;
    // Once a draft is edited, a reload must bring back the edits and not the original.
    const original = (file.draft && arrival.fragment) || "";
    const fragment = this.view === "manual" ? `#manual=${this.page}` : original;
    if (this.routing || fragment === location.hash) return;
    try {
      history.replaceState(null, "", fragment || location.href.replace(/#.*/s, ""));
    } catch {
      // A sandboxed frame may not change its address.
    }
  }

  private read(page: string): void {
    Object.assign(this, { page, view: "manual", writing: false });
  }

  private async write(act: (editor: Editor) => void): Promise<void> {
    this.writing = true;
    await this.updateComplete;
    act(this.child<Editor>("editor")!);
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    this.dropping = event.type === "dragover";
    if (event.type === "drop") void this.desk.upload([...event.dataTransfer.files]);
  }

  private pressKey(event: KeyboardEvent): void {
    const command = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    if (command && event.key === "s") {
      event.preventDefault();
      this.desk.download();
    } else if (event.composedPath()[0] === document.body) {
      // With the focus nowhere, as on arrival or under a presenter's clicker, keys go to the player.
      this.child<ProofView>("proof")?.pressKey(event);
    }
  }

  private switchTheme(): void {
    const dark = matchMedia("(prefers-color-scheme: dark)").matches;
    this.theme = (this.theme ?? (dark ? "dark" : "light")) === "dark" ? "light" : "dark";
    writePreferences({ theme: this.theme });
  }

  protected override render(): TemplateResult {
    const { desk } = this;
    const work = (): void => void (this.autoplay = false);
    return html`${this.header()}
      <main
        class=${this.writing ? "writing" : "watching"}
        @weir-apply=${({ detail }: WeirEvent<"weir-apply">) => this.write((editor) => editor.apply(detail))}
        @weir-reveal=${({ detail }: WeirEvent<"weir-reveal">) =>
          this.write((editor) => {
            editor.reveal(detail.from);
            editor.focus();
          })}
        @weir-show=${({ detail }: WeirEvent<"weir-show">) => this.child<Editor>("editor")!.reveal(detail.from)}
        @weir-evaluate=${({ detail }: WeirEvent<"weir-evaluate">) =>
          this.write(() => void this.child<Prompt>("prompt")!.evaluate(detail))}
        @weir-watch=${() => this.watch()}
      >
        <section class="source" aria-label="Source">
          <weir-files .desk=${desk} @created=${() => this.write((editor) => editor.focus())}>
            ${this.menu.map(({ label, run }) => html`<button @click=${run}>${label}</button>`)}
          </weir-files>
          ${
            desk.lesson
              ? html`<weir-lesson
                  .desk=${desk}
                  .lesson=${desk.lesson}
                  @finished=${() => this.child<Gallery>("gallery")!.show()}
                ></weir-lesson>`
              : nothing
          }
          <weir-editor
            .document=${desk.file}
            .value=${desk.file.text}
            .session=${desk.session}
            @focusin=${work}
            @pointerdown=${work}
            @weir-edit=${({ detail }: WeirEvent<"weir-edit">) => desk.edit(detail)}
            @weir-select=${({ detail }: WeirEvent<"weir-select">) => (this.index = detail)}
          ></weir-editor>
          <weir-prompt .desk=${desk} .forms=${this.index + 1}></weir-prompt>
          <weir-status .session=${desk.session}></weir-status>
        </section>
        <weir-divider
          label="Width of the editor"
          usual="42"
          .split=${this.split}
          @move=${({ detail }: CustomEvent<number>) => writePreferences({ split: detail })}
        ></weir-divider>
        <section class="view" aria-label="View">${this.pane()}</section>
        <weir-notices .desk=${desk}></weir-notices>
        ${this.dropping ? html`<p class="drop">Drop to open</p>` : nothing}
      </main>
      <weir-gallery
        .desk=${desk}
        .examples=${[...this.courseExamples, ...examples]}
      ></weir-gallery>`;
  }

  /** Plays the proof at the cursor from its start. */
  private async watch(): Promise<void> {
    Object.assign(this, { view: "proof", writing: false });
    await this.updateComplete;
    this.child<ProofView>("proof")!.replay();
  }

  private header(): TemplateResult {
    const { desk } = this;
    const tutorial = (): void => desk.openLesson(desk.lesson ?? lessons[0]!);
    return html`<header>
      <h1>${icon("weir")}Weir</h1>
      <button @click=${() => this.child<Gallery>("gallery")!.show()}>
        ${icon("gallery")}<span class="word">Examples</span>
      </button>
      <button @click=${tutorial}>${icon("lesson")}<span class="word">Tutorial</span></button>
      <nav aria-label="Views" class=${this.writing ? "writing" : "watching"}>
        <button
          class="to-source"
          aria-current=${this.writing}
          @click=${() => (this.writing = true)}
        >
          ${icon("source")}Source
        </button>
        ${views.map(
          ([view, label, picture]) =>
            html`<button
              aria-current=${view === this.view}
              @click=${() => Object.assign(this, { view, writing: false })}
            >
              ${icon(picture)}${label}
            </button>`,
        )}
      </nav>
      <weir-switches .desk=${desk}></weir-switches>
      <button class="share" @click=${() => desk.share()}>
        ${icon("link")}<span class="word">Share</span>
      </button>
      ${iconButton("theme", "Switch between light and dark", () => this.switchTheme())}
    </header>`;
  }

  private pane(): TemplateResult {
    const { desk, index } = this;
    switch (this.view) {
      case "proof":
        return html`<weir-proof
          .session=${desk.session}
          .index=${index}
          .autoplay=${this.autoplay}
        ></weir-proof>`;
      case "types":
        return html`<weir-types .session=${desk.session}></weir-types>`;
      case "manual":
        return html`<weir-manual
          .page=${this.page}
          @turn=${({ detail }: CustomEvent<string>) => this.read(detail)}
          @try=${({ detail }: CustomEvent<string>) => desk.openText("from-the-manual", detail)}
        ></weir-manual>`;
    }
  }
}

define("weir-playground", Playground);
