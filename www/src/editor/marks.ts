import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, EditorView, gutter, GutterMarker, WidgetType } from "@codemirror/view";
import { html, render } from "lit";
import type { FormResult } from "../../../wasm/shim.ts";
import { formLooks, type FormState, formState } from "../result/state.ts";
import { hasNews, resultView } from "../result/view.ts";
import { icon } from "../styles/icons.ts";
import type { Session } from "../worker/session.ts";

/** What the editor knows of one top-level form. It moves with the text as that is edited. */
interface Mark {
  from: number;
  to: number;
  state: FormState;
  result?: FormResult;
  /** The result is of an older text. It stays, faded, so that lines do not jump while typing. */
  stale: boolean;
}

const setMarks = StateEffect.define<Mark[]>();

const marks = StateField.define<Mark[]>({
  create: () => [],
  update(old, { effects, docChanged, changes }) {
    for (const effect of effects) if (effect.is(setMarks)) return effect.value;
    if (!docChanged) return old;
    return old
      .map((mark): Mark => {
        const moved = { ...mark, from: changes.mapPos(mark.from, 1), to: changes.mapPos(mark.to) };
        return changes.touchesRange(0, mark.to)
          ? { ...moved, state: "waiting", stale: true }
          : moved;
      })
      .filter(({ from, to }) => from < to);
  },
});

/** Shows the session's results, which must be about the editor's present text. */
export function showResults(view: EditorView, session: Session): void {
  const old = new Map(view.state.field(marks).map((mark) => [mark.from, mark.result]));
  const fresh = session.forms.map(({ from, to }, index): Mark => {
    const result = session.results[index];
    const state = formState(session, index);
    return { from, to, state, result: result ?? old.get(from), stale: !result };
  });
  const errors = session.results.flatMap(({ row, errorSpan, span }): Diagnostic[] => {
    const { from, to } = errorSpan ?? { from: span.from, to: span.from + 1 };
    if (row.verdict !== "error") return [];
    // A whole form in wavy lines is hard to read, and its first line says as much.
    const end = Math.min(to, view.state.doc.lineAt(from).to);
    return [{ from, to: end, severity: "error", message: row.message ?? "" }];
  });
  view.dispatch({ effects: setMarks.of(fresh) }, setDiagnostics(view.state, errors));
}

/** The index of the form that holds the position or comes last before it, or else 0. */
export function formAt(state: EditorState, position: number = state.selection.main.head): number {
  return Math.max(
    0,
    state.field(marks).findLastIndex(({ from }) => from <= position),
  );
}

class StateMarker extends GutterMarker {
  constructor(private readonly state: FormState) {
    super();
  }

  override eq(other: StateMarker): boolean {
    return other.state === this.state;
  }

  override toDOM(): Node {
    const look = formLooks[this.state];
    const element = document.createElement("div");
    element.className = `form-state tone-${look.tone}`;
    element.title = look.label;
    element.dataset.state = this.state;
    render(icon(look.icon), element);
    return element;
  }
}

class ResultWidget extends WidgetType {
  constructor(
    private readonly result: FormResult,
    private readonly stale: boolean,
  ) {
    super();
  }

  override get estimatedHeight(): number {
    return 40;
  }

  override eq(other: ResultWidget): boolean {
    return other.result === this.result && other.stale === this.stale;
  }

  override toDOM(view: EditorView): HTMLElement {
    const element = document.createElement("div");
    element.className = "inline-result";
    element.addEventListener("toggle", () => view.requestMeasure(), true);
    // Enter on a button here must press it, not break a line in the editor.
    element.addEventListener("keydown", (event) => event.stopPropagation());
    this.updateDOM(element);
    return element;
  }

  override updateDOM(element: HTMLElement): boolean {
    element.inert = this.stale;
    render(html`${resultView(this.result)}`, element);
    return true;
  }
}

const inlineResults = EditorView.decorations.compute([marks], (state) =>
  Decoration.set(
    state.field(marks).flatMap(({ to, result, stale }) => {
      if (!result || !hasNews(result)) return [];
      const widget = new ResultWidget(result, stale);
      return Decoration.widget({ widget, block: true, side: 1 }).range(state.doc.lineAt(to).to);
    }),
    true,
  ),
);

const selectedLine = Decoration.line({ class: "selected-form" });

const selectedForm = EditorView.decorations.compute([marks, "selection"], (state) => {
  const mark = state.field(marks)[formAt(state)];
  if (!mark) return Decoration.none;
  const lines = [];
  for (let at = state.doc.lineAt(mark.from).from; at < mark.to; at = state.doc.lineAt(at).to + 1) {
    lines.push(selectedLine.range(at));
  }
  return Decoration.set(lines);
});

const stateGutter = gutter({
  class: "form-states",
  markers: ({ state }) => {
    // Of several forms on one line, the last stands for it unless an earlier one has news.
    const lines = new Map<number, Mark>();
    for (const mark of state.field(marks)) {
      const { from } = state.doc.lineAt(mark.from);
      const earlier = lines.get(from)?.result;
      if (!earlier?.row.message) lines.set(from, mark);
    }
    return RangeSet.of([...lines].map(([from, mark]) => new StateMarker(mark.state).range(from)));
  },
  domEventHandlers: {
    click(view, line) {
      view.dispatch({ selection: { anchor: line.from } });
      return true;
    },
  },
});

export const formMarks: Extension = [marks, inlineResults, selectedForm, stateGutter];
