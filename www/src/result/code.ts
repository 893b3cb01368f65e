import { html, type TemplateResult } from "lit";
import { parser } from "../editor/lisp.grammar";
import { tokens } from "../editor/tokens.ts";

export interface Range {
  from: number;
  to: number;
}

/** Longer text is shown plain, so that one huge term cannot stall the page. */
const longestHighlighted = 6000;

/** Lisp text with highlighting. `marked` are disjoint ranges, in order, that stand out. */
export function code(text: string, marked: Range[] = []): TemplateResult {
  if (text.length > longestHighlighted) return html`<code>${text}</code>`;
  const slice = (from: number, to: number): string => text.slice(from, to);
  const styled = tokens(parser.parse(text), slice, 0, text.length);
  const plain = (from: number, to: number): unknown[] =>
    interleave(
      { from, to },
      styled.filter((token) => token.from >= from && token.to <= to),
      slice,
      (token) => html`<span class="lisp-${token.kind}">${slice(token.from, token.to)}</span>`,
    );
  const whole = { from: 0, to: text.length };
  const mark = ({ from, to }: Range): TemplateResult => html`<mark>${plain(from, to)}</mark>`;
  return html`<code>${interleave(whole, marked, plain, mark)}</code>`;
}

function interleave<Part extends Range>(
  whole: Range,
  parts: Part[],
  between: (from: number, to: number) => unknown,
  within: (part: Part) => unknown,
): unknown[] {
  let end = whole.from;
  const pieces = parts.flatMap((part) => {
    const gap = between(end, part.from);
    end = part.to;
    return [gap, within(part)];
  });
  return [...pieces, between(end, whole.to)];
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ");
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}
