import { css } from "lit";

/** For any component that shows the templates of `view.ts`. */
export const resultStyles = css`
  .result,
  .suggestion,
  .description {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
    font-family: var(--sans);
    line-height: 1.4;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .result > :is(p, details),
  .suggestion > pre {
    margin-left: 1.55em;
  }
  .headline {
    display: flex;
    gap: 0.45em;
  }
  .headline > .icon {
    margin-top: 0.15em;
    color: var(--tone);
    stroke-width: 2;
  }
  .headline > div {
    flex: 1;
    min-width: 0;
  }
  .headline strong {
    color: var(--tone);
  }
  .message {
    white-space: pre-wrap;
  }
  .binding {
    padding: 0.1em 0.4em;
    border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
    border-radius: 0.35em;
    background: var(--surface);
    line-height: 1.9;
    box-decoration-break: clone;
  }
  .bindings .binding {
    display: inline-block;
    margin-block: 0.08em;
    line-height: 1.3;
  }
  .suggestion {
    padding-top: 0.4em;
    border-top: 1px solid color-mix(in srgb, var(--ink) 10%, transparent);
  }
  .suggestion .headline {
    align-items: center;
  }
  .suggestion button {
    color: var(--idea);
    font-weight: 600;
  }
  summary {
    display: flex;
    align-items: center;
    gap: 0.2em;
    width: fit-content;
    min-height: 24px;
    border-radius: 0.3em;
    color: var(--muted);
    list-style: none;
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  summary:hover {
    color: var(--ink);
  }
  summary .icon {
    width: 0.85em;
    transition: rotate 0.15s;
  }
  [open] > summary .icon {
    rotate: 90deg;
  }
  details > :not(summary) {
    margin-top: 0.3em;
  }
  .try {
    display: var(--prompt-button, inline-flex);
  }
  .subterms {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  .subterms th {
    font-weight: inherit;
    text-align: left;
  }
  .subterms th:first-child {
    width: 66%;
  }
  .subterms td {
    border-top: 1px solid color-mix(in srgb, var(--ink) 8%, transparent);
    vertical-align: top;
  }
  .subterms td:first-child {
    padding-right: 1em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .indent {
    letter-spacing: 0.2em;
    white-space: pre;
  }
  .facts {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.2em 0.9em;
    align-items: baseline;
  }
  .facts dt {
    color: var(--muted);
  }
`;
