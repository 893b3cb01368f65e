import { css } from "lit";
import { tones } from "./theme.ts";

/** What every component starts from: controls, code, icons and the motion preference. */
export const base = css`
  ${tones}
  *,
  ::before,
  ::after {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  [hidden],
  :host([hidden]) {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--water);
    outline-offset: -2px;
  }
  h1,
  h2,
  h3,
  h4,
  p,
  pre,
  ul,
  ol,
  dl,
  dd {
    margin: 0;
  }
  h1,
  h2,
  h3,
  h4,
  strong {
    font-weight: 600;
  }
  a {
    color: var(--water);
  }
  code,
  pre,
  kbd {
    font-family: var(--mono);
    font-size: 0.875em;
    font-variant-ligatures: none;
  }
  pre {
    line-height: 1.5;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  pre code {
    font-size: 1em;
  }
  button,
  select,
  input {
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    min-width: 2em;
    min-height: 2em;
    padding: 0 0.6em;
    border: 1px solid transparent;
    border-radius: 0.45em;
    background: none;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
  }
  button:disabled,
  button[aria-disabled="true"] {
    background: none;
    opacity: 0.4;
    cursor: default;
  }
  button.square {
    flex: none;
    padding: 0;
  }
  button.outlined,
  select,
  input:is([type="text"], [type="search"]) {
    border: 1px solid var(--line);
    background: var(--surface);
  }
  button.outlined:hover {
    border-color: var(--water);
  }
  button.primary {
    background: var(--water);
    color: var(--surface);
    font-weight: 600;
  }
  button.primary:focus-visible {
    outline-offset: 2px;
  }
  select,
  input:is([type="text"], [type="search"]) {
    min-height: 2em;
    padding: 0 0.4em;
    border-radius: 0.45em;
  }
  input {
    accent-color: var(--water);
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  .icon {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon-running {
    animation: turn 1s linear infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 0.3em;
    padding: 0.1em 0.65em 0.1em 0.45em;
    border-radius: 1em;
    background: var(--wash);
    color: var(--tone);
    font-size: 0.9em;
    font-weight: 600;
    white-space: nowrap;
  }
  .eyebrow {
    color: var(--muted);
    font-size: 0.75em;
    font-weight: 600;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  .muted {
    color: var(--muted);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .lisp-comment {
    color: var(--muted);
  }
  .lisp-event {
    color: var(--water);
    font-weight: 600;
  }
  .lisp-special {
    color: var(--water);
  }
  .lisp-name {
    font-weight: 600;
  }
  .lisp-keyword {
    color: var(--idea);
  }
  .lisp-constant {
    color: var(--stuck);
  }
  .lisp-string {
    color: var(--proved);
  }
  .lisp-bracket {
    color: var(--muted);
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
