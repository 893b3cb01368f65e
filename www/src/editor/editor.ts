import {
  acceptCompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentSelection,
  isolateHistory,
} from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Annotation, Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import type { Suggestion } from "../../../wasm/shim.ts";
import { define, emit, type WeirEvent } from "../events.ts";
import { resultStyles } from "../result/styles.ts";
import { base } from "../styles/base.ts";
import { Follow } from "../worker/follow.ts";
import type { Session } from "../worker/session.ts";
import { assistance, moveTo } from "./assistance.ts";
import { lisp } from "./language.ts";
import { formAt, formMarks, showResults } from "./marks.ts";
import { editorStyles } from "./styles.ts";

/** Marks a change that came through `value`, and so is no news to whoever set it. */
const fromOutside = Annotation.define<true>();

/** The editor counts a line break as one character, so the prover must be given the same text. */
export function withPlainLineBreaks(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/**
 * Lisp source with the results of `session` beside it. Fires `weir-edit` and `weir-select`; its
 * holder passes the text on to the session.
 */
export class Editor extends LitElement {
  static override styles = [base, resultStyles, editorStyles];
  static override properties = {
    value: { attribute: false },
    document: { attribute: false },
    session: { attribute: false },
    readOnly: { type: Boolean },
  };

  declare value: string;
  /** Stands for the file being edited. Each has its own cursor and undo history. */
  declare document: object;
  declare session?: Session;
  declare readOnly: boolean;

  private view?: EditorView;
  private selected = -1;
  private readonly states = new WeakMap<object, EditorState>();
  private readonly access = new Compartment();

  constructor() {
    super();
    this.value = "";
    this.document = {};
    this.readOnly = false;
    new Follow(this, () => this.session, this.showResults.bind(this));
    this.addEventListener("weir-apply", (event) => {
      event.stopPropagation();
      this.apply((event as WeirEvent<"weir-apply">).detail);
    });
  }

  override focus(): void {
    this.view?.focus();
  }

  /** Puts the cursor at an offset and scrolls to it. */
  reveal(position: number): void {
    if (this.view) moveTo(this.view, Math.min(position, this.view.state.doc.length));
  }

  apply({ span, insert }: Suggestion): void {
    // The span is about the text that was checked.
    if (this.session?.job.source !== this.value) return;
    this.replace(span.from, span.to, insert);
    // The button goes with its suggestion, and undo works only where the focus is.
    this.focus();
  }

  /** Edits as the user would, in one step that undo takes back. */
  replace(from: number, to: number, insert: string): void {
    if (this.readOnly) return;
    this.view?.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  protected override render(): TemplateResult {
    return html`<div class="mount"></div>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    const root = this.renderRoot as ShadowRoot;
    const view = (this.view ??= new EditorView({ root, parent: root.querySelector(".mount")! }));
    if (changed.has("document")) {
      const previous = changed.get("document");
      if (previous) this.states.set(previous, view.state);
      const fresh = { doc: this.value, extensions: this.extensions() };
      view.setState(this.states.get(this.document) ?? EditorState.create(fresh));
      // An editor that has just appeared must not scroll the page around it.
      if (previous) view.dispatch({ scrollIntoView: true });
      this.selected = -1;
    }
    if (view.state.readOnly !== this.readOnly) {
      view.dispatch({ effects: this.access.reconfigure(EditorState.readOnly.of(this.readOnly)) });
    }
    const changes = difference(view.state.doc.toString(), withPlainLineBreaks(this.value));
    if (changes) view.dispatch({ changes, annotations: fromOutside.of(true) });
    if (changes || changed.has("document")) this.showResults();
  }

  private extensions(): Extension {
    const label = "Source. Tab indents; press Escape and then Tab to leave.";
    return [
      lisp,
      lineNumbers(),
      formMarks,
      history(),
      bracketMatching(),
      closeBrackets(),
      assistance(() => this.session),
      keymap.of([
        { key: "Tab", run: completeOrIndent },
        { key: "Mod-Enter", run: () => (emit(this, "weir-watch", null), true) },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      placeholder("Write a definition or a conjecture, such as (thm (< x (+ x 1)))"),
      this.access.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
  }

  private report({ state, docChanged, transactions }: ViewUpdate): void {
    if (docChanged && !transactions.some((each) => each.annotation(fromOutside))) {
      this.value = state.doc.toString();
      emit(this, "weir-edit", this.value);
    }
    const selected = formAt(state);
    if (selected === this.selected) return;
    this.selected = selected;
    emit(this, "weir-select", selected);
  }

  private showResults(): void {
    const { view, session } = this;
    if (view && session?.job.source === view.state.doc.toString()) showResults(view, session);
  }
}

function completeOrIndent(view: EditorView): boolean {
  if (view.state.readOnly) return false;
  if (completionStatus(view.state) === "active") {
    if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
    acceptCompletion(view);
  } else {
    indentSelection(view);
  }
  return true;
}

/** The smallest single replacement that turns one text into the other, which keeps the cursor. */
function difference(
  old: string,
  text: string,
): { from: number; to: number; insert: string } | undefined {
  if (old === text) return undefined;
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  let tail = 0;
  while (from < shorter && old[from] === text[from]) from++;
  while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

define("weir-editor", Editor);
