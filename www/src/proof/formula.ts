import type { SyntaxNode } from "@lezer/common";
import { parser } from "../editor/lisp.grammar";
import { elements } from "../editor/tokens.ts";
import { oneLine, type Range } from "../result/code.ts";

/** Longer formulas are not analysed, so that one huge term cannot stall the page. */
const longestAnalysed = 6000;

function read(formula: string): SyntaxNode | undefined {
  if (formula.length > longestAnalysed) return undefined;
  return elements(parser.parse(formula).topNode)[0];
}

/** The sign that a card shows for a relation, and for its negation. */
const relations = new Map([
  ["equal", ["=", "≠"]],
  ["==", ["=", "≠"]],
  ["=", ["=", "≠"]],
  ["<", ["<", "≥"]],
  ["<=", ["≤", ">"]],
]);

/**
 * A formula in about `length` characters. Sibling goals share their first hypotheses, so the
 * conclusion is kept, and as many of its outer calls as fit.
 */
export function gist(formula: string, length: number): string {
  const whole = read(formula);
  if (!whole) return oneLine(formula.slice(0, 400));
  const textOf = ({ from, to }: SyntaxNode): string => oneLine(formula.slice(from, to));
  const call = (node: SyntaxNode): [string, ...SyntaxNode[]] => {
    const [head, ...rest] = node.name === "List" ? elements(node) : [];
    return [head ? textOf(head) : "", ...rest];
  };
  const outermost = call(whole);
  const conclusion = (/^(implies|=>)$/.test(outermost[0]) && outermost[2]) || whole;
  const [head, negated] = call(conclusion);
  const denied = /^(not|!)$/.test(head) ? negated : undefined;
  const [relation, ...sides] = call(denied ?? conclusion);
  const sign = sides.length === 2 && relations.get(relation)?.[denied ? 1 : 0];
  const parts = sign ? sides : [conclusion];

  const opened = new Set<number>();
  const show = (node: SyntaxNode): string => {
    const [name, ...inner] = call(node);
    if (!name) return textOf(node);
    if (!opened.has(node.from)) return "…";
    return `(${[name, ...inner.map(show)].join(" ")})`.replace(/…( …)+/g, "…");
  };
  const text = (): string => (conclusion === whole ? "" : "⇒ ") + parts.map(show).join(` ${sign} `);
  const queue = [...parts];
  for (const node of queue) {
    opened.add(node.from);
    if (text().length <= length || parts.includes(node))
      queue.push(...(call(node).slice(1) as SyntaxNode[]));
    else opened.delete(node.from);
  }
  return text();
}

/** The smallest subterms of `formula` that `other` does not have, in order. */
export function novelties(formula: string, other: string): Range[] {
  const [term, otherTerm] = [read(formula), read(other)];
  if (!term || !otherTerm) return [];
  const known = new Set(["implies", "and"]);
  otherTerm.cursor().iterate(({ from, to }) => void known.add(oneLine(other.slice(from, to))));
  const textOf = ({ from, to }: SyntaxNode): string => oneLine(formula.slice(from, to));
  const search = (node: SyntaxNode): Range[] => {
    if (known.has(textOf(node))) return [];
    const whole = [{ from: node.from, to: node.to }];
    const [head, ...parts] = node.name === "List" ? elements(node) : [];
    if (!head || !known.has(textOf(head))) return whole;
    const inner = parts.flatMap(search);
    // A connective that only lost a hypothesis holds nothing new.
    return inner.length > 0 || /^(implies|and)$/.test(textOf(head)) ? inner : whole;
  };
  return search(term);
}
