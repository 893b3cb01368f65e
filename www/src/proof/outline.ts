import { css, html, nothing } from "lit";
import { emit } from "../events.ts";
import { code, oneLine, shorten } from "../result/code.ts";
import { badge, formLooks } from "../result/state.ts";
import type { Session } from "../worker/session.ts";

const mostListed = 12;

/** The way to the file's claims, for a form that has no proof of its own. Those after it come first. */
export function outline(session: Session, index: number): unknown {
  const { results } = session;
  const claims = [...results.slice(index + 1), ...results.slice(0, index)]
    .filter(({ row }) => /proved|falsified|unknown/.test(row.verdict))
    .filter(({ row }) => !row.head.startsWith("check"))
    .slice(0, mostListed);
  if (claims.length === 0) return nothing;
  return html`<div class="outline">
    <h3 class="eyebrow">Proofs in this file</h3>
    ${claims.map(
      ({ row, span }) =>
        html`<button @click=${({ target }: Event) => emit(target, "weir-show", span)}>
          ${badge(formLooks[row.verdict])} ${code(shorten(oneLine(session.textOf(span)), 120))}
        </button>`,
    )}
  </div>`;
}

export const outlineStyles = css`
  .outline {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
    margin-top: 1em;
  }
  .outline button {
    justify-content: start;
    gap: 0.7em;
    margin-left: -0.6em;
  }
  .outline code {
    overflow: hidden;
    text-overflow: ellipsis;
  }
`;
