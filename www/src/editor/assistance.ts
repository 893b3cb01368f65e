import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { render } from "lit";
import type { Description } from "../../../wasm/shim.ts";
import { descriptionView } from "../result/view.ts";
import type { Session } from "../worker/session.ts";
import { formAt } from "./marks.ts";

type SessionSource = () => Session | undefined;

/** Completion, hover documentation and go to definition, all answered by the prover's world. */
export function assistance(session: SessionSource): Extension {
  const jump = (view: EditorView, position: number): boolean => {
    void describeAt(session, view.state, position).then((found) => {
      const span = found?.about.span;
      if (span && span.to <= view.state.doc.length) moveTo(view, span.from);
    });
    return true;
  };
  return [
    autocompletion({
      override: [(context) => complete(session, context)],
      icons: false,
      // In Lisp a short variable often ends a line, and Enter must not turn it into a long name.
      selectOnOpen: false,
    }),
    hoverTooltip(async ({ state }, position) => {
      const found = await describeAt(session, state, position);
      if (!found) return null;
      return { pos: found.from, end: found.to, create: () => ({ dom: card(found.about) }) };
    }),
    keymap.of(
      ["F12", "Alt-."].map((key) => ({
        key,
        run: (view) => jump(view, view.state.selection.main.head),
      })),
    ),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
        return position !== null && jump(view, position);
      },
    }),
  ];
}

export function moveTo(view: EditorView, position: number): void {
  const effects = EditorView.scrollIntoView(position, { y: "center" });
  view.dispatch({ selection: { anchor: position }, effects });
}

function atomAt(state: EditorState, position: number): { from: number; to: number } | undefined {
  const tree = syntaxTree(state);
  const sides = [tree.resolveInner(position, -1), tree.resolveInner(position, 1)];
  return sides.find(({ name }) => name === "Atom");
}

async function describeAt(
  session: SessionSource,
  state: EditorState,
  position: number,
): Promise<{ from: number; to: number; about: Description } | undefined> {
  const atom = atomAt(state, position);
  if (!atom) return undefined;
  const { from, to } = atom;
  const name = state.sliceDoc(from, to).replace(/^:/, "");
  const about = await session()?.describe(name, formAt(state, position) + 1);
  return about && { from, to, about };
}

async function complete(
  session: SessionSource,
  { state, pos, explicit }: CompletionContext,
): Promise<CompletionResult | null> {
  const from = atomAt(state, pos)?.from ?? pos;
  if (pos - from < 2 && !explicit) return null;
  const after = formAt(state, pos) + 1;
  const asType = state.sliceDoc(from, from + 1) === ":";
  const names = (await session()?.names(after)) ?? [];
  const options = names
    .filter(({ kind }) => !asType || kind === "type")
    .map(({ name, kind, builtIn }) => ({
      label: asType ? `:${name}` : name,
      detail: kind,
      boost: builtIn ? 0 : 20,
      info: async () => {
        const about = await session()?.describe(name, after);
        return about ? card(about) : null;
      },
    }));
  return { from, options, validFor: /^[^\s()'"`,;]+$/ };
}

function card(about: Description): HTMLElement {
  const element = document.createElement("div");
  render(descriptionView(about), element);
  return element;
}
