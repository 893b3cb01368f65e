import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Assignment, Switches } from "../../../wasm/shim.ts";
import { type Editor, withPlainLineBreaks } from "../editor/editor.ts";
import "../editor/editor.ts";
import { define, type WeirEvent } from "../events.ts";
import { isSeed } from "../keeping/share-link.ts";
import "../proof/proof.ts";
import { badge } from "../result/state.ts";
import { resultStyles } from "../result/styles.ts";
import { base } from "../styles/base.ts";
import { icon } from "../styles/icons.ts";
import { theme } from "../styles/theme.ts";
import { Follow } from "../worker/follow.ts";
import { Session } from "../worker/session.ts";
import { defaultSwitches } from "../worker/switches.ts";
import { SavedEdit } from "./edits.ts";
import {
  exerciseStyles,
  givenView,
  gradeLook,
  published,
  readAssignment,
  tasksView,
} from "./exercise.ts";
import { fetchSource, inlinePrelude, inlineSource, pageParsed } from "./source.ts";
import { blockStyles } from "./styles.ts";
import { mostTelling, summary } from "./summary.ts";

/** How long typing must pause before a check, in milliseconds. */
const typingPause = 250;

/** These stay inside: site generators turn the page on an arrow key, and search on a letter. */
const privateEvents = [
  ...["keydown", "keypress", "keyup"],
  ...["weir-edit", "weir-select", "weir-apply", "weir-evaluate", "weir-reveal"],
];

/** The attributes that a result depends on. */
const inputs = ["chain", "seed", "noCheckpointTesting", "noBacktracking", "noLemmaDiscovery"];

/** `<weir-prover>`, as `docs/embedding.md` describes it. */
export class Block extends LitElement {
  static override styles = [theme, base, resultStyles, blockStyles, exerciseStyles];
  static override properties = {
    src: { reflect: true },
    chain: { reflect: true },
    seed: { type: Number },
    readOnly: { type: Boolean },
    autoplay: { type: Boolean },
    exercise: { type: Boolean },
    noCheckpointTesting: { type: Boolean, attribute: "no-checkpoint-testing" },
    noBacktracking: { type: Boolean, attribute: "no-backtracking" },
    noLemmaDiscovery: { type: Boolean, attribute: "no-lemma-discovery" },
  };

  declare src?: string;
  declare chain?: string;
  declare seed?: number;
  declare readOnly?: boolean;
  declare autoplay?: boolean;
  declare exercise?: boolean;
  declare noCheckpointTesting?: boolean;
  declare noBacktracking?: boolean;
  declare noLemmaDiscovery?: boolean;

  #session?: Session;
  #loading?: Promise<void>;
  #saved?: SavedEdit;
  /** What the page's author wrote, once it is loaded. */
  #original?: string;
  #text?: string;
  #assignment?: Assignment & { text: string };
  #failure?: string;
  #unsaved = false;
  #inView = false;
  #stale = true;
  #timer?: ReturnType<typeof setTimeout>;
  #proofShown?: boolean;
  /** The form that the reader put the cursor in. */
  #chosen?: number;

  readonly #viewport = new IntersectionObserver((entries) => {
    this.#inView = entries.at(-1)!.isIntersecting;
    if (this.#inView) void this.#check();
  });

  constructor() {
    super();
    new Follow(this, () => this.#session);
  }

  /** The text in the editor. Setting it counts as an edit. */
  get value(): string {
    return this.#text ?? "";
  }

  set value(text: string) {
    this.#edit(withPlainLineBreaks(String(text)));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const session = (this.#session = new Session());
    session.addEventListener("change", () => this.#announce(session));
    this.#viewport.observe(this);
    addEventListener("storage", this.#adoptEdit);
    this.#stale = true;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#session?.close();
    this.#session = undefined;
    this.#viewport.disconnect();
    removeEventListener("storage", this.#adoptEdit);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && changed.has("src")) this.#loading = this.#text = undefined;
    if (this.hasUpdated && inputs.some((name) => changed.has(name))) this.#invalidate();
    // Reading an exercise takes the worker, which must not start before it is needed.
    if (!this.exercise || this.#inView) this.#loading ??= this.#load();
  }

  protected override firstUpdated(): void {
    for (const name of privateEvents) {
      this.renderRoot.addEventListener(name, (event) => event.stopPropagation());
    }
  }

  protected override render(): TemplateResult {
    const failure = this.#failure ?? this.#session?.failure ?? this.#session?.grade?.problem;
    return html`<div class="block" lang="en" translate="no">
      ${this.#original === undefined ? nothing : this.#workbench()}
      ${failure ? html`<p class="failure" role="alert">${icon("error")}${failure}</p>` : nothing}
      ${this.#session && !failure ? this.#footer(this.#session) : nothing}
    </div>`;
  }

  #workbench(): TemplateResult {
    const session = this.#session;
    const select = ({ detail, target }: WeirEvent<"weir-select">): void => {
      if ((target as Editor).matches(":focus-within")) this.#chosen = detail;
      this.requestUpdate();
    };
    const assignment = this.#assignment;
    return html`${assignment ? givenView(assignment) : nothing}<weir-editor
        .value=${this.value}
        .session=${session}
        .readOnly=${!!this.readOnly}
        @weir-edit=${({ detail }: WeirEvent<"weir-edit">) => this.#edit(detail)}
        @weir-select=${select}
      ></weir-editor>
      <pre class="printed">${this.value}</pre>
      ${assignment ? tasksView(assignment, session?.grade, this.#stale || !!session?.busy) : nothing}
      ${
        session?.forms.length && (this.#proofShown ?? this.autoplay)
          ? html`<weir-proof
              embedded
              autoplay
              .session=${session}
              .index=${Math.min(this.#chosen ?? mostTelling(session), session.forms.length - 1)}
              @weir-apply=${({ detail }: WeirEvent<"weir-apply">) => this.#editor?.apply(detail)}
            ></weir-proof>`
          : nothing
      }`;
  }

  #footer(session: Session): TemplateResult {
    const shown = !!(this.#proofShown ?? this.autoplay);
    const toggle = (): void => {
      this.#proofShown = !shown;
      this.requestUpdate();
    };
    // Through the editor, so that undo brings the student's text back.
    const reset = (): void => {
      this.#editor?.replace(0, this.value.length, this.#original ?? "");
      this.#editor?.focus();
    };
    const edited = !this.readOnly && this.#original !== undefined && this.#text !== this.#original;
    const look =
      session.grade && !session.busy ? gradeLook(published(session.grade)) : summary(session);
    return html`<footer>
      <span role="status">
        ${this.#stale && !session.forms.length ? nothing : badge(look)}
        ${
          edited && this.#unsaved
            ? html`<span class="muted">This page cannot save your edits.</span>`
            : nothing
        }
      </span>
      ${
        session.busy
          ? html`<button @click=${() => session.stop()}>${icon("stop")}Stop</button>`
          : nothing
      }
      ${edited ? html`<button @click=${reset}>${icon("back")}Reset</button>` : nothing}
      <button aria-expanded=${shown} @click=${toggle}>
        ${icon("weir")}${shown ? "Hide proof" : "Watch proof"}
      </button>
    </footer>`;
  }

  get #editor(): Editor | null {
    return this.renderRoot.querySelector<Editor>("weir-editor");
  }

  async #load(): Promise<void> {
    await pageParsed();
    const { src } = this;
    this.#saved = new SavedEdit(this);
    try {
      const text = src ? await fetchSource(src) : inlineSource(this);
      const assignment = this.exercise ? { ...(await readAssignment(text)), text } : undefined;
      if (src !== this.src) return;
      this.#assignment = assignment;
      this.#original = assignment?.starter ?? text;
      this.#text ??= (this.readOnly ? undefined : this.#saved.read()) ?? this.#original;
      this.#failure = undefined;
    } catch (error) {
      if (src !== this.src) return;
      this.#original = undefined;
      this.#failure = (error as Error).message;
    }
    this.#invalidate(0);
  }

  #edit(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (this.#saved && !this.readOnly) {
      this.#unsaved = !this.#saved.write(text === this.#original ? undefined : text);
    }
    this.#invalidate();
  }

  /** Follows the same block in another tab, so that neither overwrites the other's work. */
  readonly #adoptEdit = ({ key }: StorageEvent): void => {
    if (key !== this.#saved?.key || this.readOnly) return;
    this.#text = this.#saved.read() ?? this.#original;
    this.#invalidate();
  };

  /** The blocks of this one's chain in the order of the page, itself among them. */
  #links(): Block[] {
    if (!this.chain || this.exercise || !this.isConnected) return [this];
    const blocks = (this.getRootNode() as ParentNode).querySelectorAll("weir-prover");
    return [...blocks].filter((block): block is Block => {
      return block instanceof Block && block.chain === this.chain && !block.exercise;
    });
  }

  /** This block and those that continue it need a check. Each has it once it is in view. */
  #invalidate(delay: number = typingPause): void {
    const links = this.#links();
    for (const block of links.slice(links.indexOf(this))) {
      block.#stale = true;
      clearTimeout(block.#timer);
      // An edit through `value` is checked even out of view, for its `weir-result`.
      const urgent = block === this && delay > 0 && !!this.#session?.job.name;
      block.#timer = setTimeout(() => void (block.#inView || urgent ? block.#check() : 0), delay);
    }
    this.requestUpdate();
  }

  async #check(): Promise<void> {
    const links = this.#links();
    const upToHere = links.slice(0, links.indexOf(this) + 1);
    await Promise.all(upToHere.map((block) => (block.#loading ??= block.#load())));
    if (!this.#stale || this.#original === undefined) return;
    this.#failure = upToHere
      .map((block) => (block.#original === undefined ? block.#failure : undefined))
      .find(Boolean);
    this.requestUpdate();
    if (this.#failure) return;
    this.#stale = false;
    const texts = upToHere.flatMap((block) => [inlinePrelude(block), block.value]);
    this.#session?.check({
      name: this.src || this.id || "block",
      source: this.value,
      prelude: texts.slice(0, -1).join("\n"),
      switches: this.#switches(),
      assignment: this.#assignment?.text ?? "",
    });
  }

  #switches(): Switches {
    return {
      checkpointTesting: !this.noCheckpointTesting,
      backtracking: !this.noBacktracking,
      lemmaDiscovery: !this.noLemmaDiscovery,
      seed: isSeed(this.seed) ? this.seed : defaultSwitches.seed,
    };
  }

  #announce({ busy, failure, results, grade, job }: Session): void {
    if (busy || failure || job.source !== this.value) return;
    const fire = (name: string, data: unknown): void => {
      const detail = structuredClone(data);
      this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
    };
    fire(
      "weir-result",
      results.map(({ row }) => row),
    );
    if (grade && !grade.problem) fire("weir-grade", published(grade));
  }
}

define("weir-prover", Block);
