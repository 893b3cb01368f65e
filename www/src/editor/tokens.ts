import type { SyntaxNode, Tree } from "@lezer/common";

export type TokenKind =
  "comment" | "event" | "special" | "name" | "keyword" | "constant" | "string" | "bracket";

export interface Token {
  from: number;
  to: number;
  kind: TokenKind;
}

export type Slice = (from: number, to: number) => string;

const defining = /^(def.*|property)$/;
const event =
  /^(thm|test\?|top-level-test\?|check=?|check-expect|in-theory|in-package|include-book|encapsulate|local|mutual-recursion|must-fail|acl2s-defaults|register-type|skip-proofs)$/;
const special = /^(if|cond|case|match|let\*?|b\*|mv-let|lambda|and|or|not|implies|iff|declare|=>)$/;
const constant = /^([+-]?\d+(\/\d+)?|#.*|t|nil|\*.+\*)$/;

/** The tokens between two offsets that are drawn in a style of their own, in order. */
export function tokens(tree: Tree, slice: Slice, from: number, to: number): Token[] {
  const found: Token[] = [];
  tree.iterate({
    from,
    to,
    enter(node) {
      const kind = kindOf(node.node, slice);
      if (kind) found.push({ from: node.from, to: node.to, kind });
      return !kind;
    },
  });
  return found;
}

function kindOf(node: SyntaxNode, slice: Slice): TokenKind | undefined {
  switch (node.name) {
    case "LineComment":
    case "BlockComment":
      return "comment";
    case "String":
      return "string";
    case "(":
    case ")":
      return "bracket";
    case "Quote":
      return "constant";
    case "Atom":
      return kindOfAtom(node, slice);
    default:
      return undefined;
  }
}

function kindOfAtom(atom: SyntaxNode, slice: Slice): TokenKind | undefined {
  const textOf = (node: SyntaxNode): string => slice(node.from, node.to).toLowerCase();
  const text = textOf(atom);
  const before = atom.prevSibling;
  if (text.startsWith(":")) return "keyword";
  if (constant.test(text) || before?.name === "Quote") return "constant";
  if (before?.name === "(") {
    if (defining.test(text) || event.test(text)) return "event";
    return special.test(text) ? "special" : undefined;
  }
  return before?.prevSibling?.name === "(" && defining.test(textOf(before)) ? "name" : undefined;
}

/** The elements of a list, without its brackets and comments. */
export function elements(list: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let child = list.firstChild; child; child = child.nextSibling) {
    if (/^(List|Quoted|Atom|String)$/.test(child.name)) found.push(child);
  }
  return found;
}
