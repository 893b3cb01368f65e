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

/** A formula in one line. Sibling goals share their first hypotheses, so the conclusion is kept. */
export function gist(formula: string): string {
  const term = read(formula);
  const [head, , conclusion] = term ? elements(term) : [];
  if (!head || !conclusion || !/^implies$/i.test(formula.slice(head.from, head.to))) {
    return oneLine(formula.slice(0, 400));
  }
  return `⇒ ${oneLine(formula.slice(conclusion.from, conclusion.to))}`;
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
