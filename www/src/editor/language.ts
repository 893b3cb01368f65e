import {
  indentNodeProp,
  LRLanguage,
  syntaxTree,
  type TreeIndentContext,
} from "@codemirror/language";
import { type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { parser } from "./lisp.grammar";
import { elements, tokens } from "./tokens.ts";

/** Forms whose last arguments are a body, indented by two rather than lined up. */
const hasBody =
  /^(def.*|property|let\*?|b\*|mv-let|lambda|case|match|case-match|encapsulate|mutual-recursion)$/i;

function indentList(context: TreeIndentContext): number {
  const { node, state } = context;
  const [head, argument] = elements(node).filter(({ from }) => from < context.pos);
  const opening = context.column(node.from);
  if (head?.name !== "Atom") return opening + 1;
  if (hasBody.test(state.sliceDoc(head.from, head.to))) return opening + 2;
  const besideHead = argument && argument.from <= state.doc.lineAt(head.from).to;
  return besideHead ? context.column(argument.from) : opening + 1;
}

const language = LRLanguage.define({
  parser: parser.configure({ props: [indentNodeProp.add({ List: indentList })] }),
  languageData: {
    commentTokens: { line: ";" },
    closeBrackets: { brackets: ["(", '"'] },
    wordChars: "-*+/<>=?!$^&:",
  },
});

function highlight(view: EditorView): DecorationSet {
  const { state, viewport } = view;
  const marks = new RangeSetBuilder<Decoration>();
  const slice = (from: number, to: number): string => state.sliceDoc(from, to);
  for (const { from, to, kind } of tokens(syntaxTree(state), slice, viewport.from, viewport.to)) {
    if (from < to) marks.add(from, to, Decoration.mark({ class: `lisp-${kind}` }));
  }
  return marks.finish();
}

// An atom's style depends on its text and its place in the list, which grammar tags cannot express.
const highlighter = ViewPlugin.define(
  (view) => ({
    marks: highlight(view),
    update(update): void {
      const reparsed = syntaxTree(update.startState) !== syntaxTree(update.state);
      if (reparsed || update.viewportChanged) this.marks = highlight(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

export const lisp: Extension = [language, highlighter];
