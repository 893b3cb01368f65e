import { css } from "lit";

export const blockStyles = css`
  :host {
    display: block;
    margin-block: 1em;
    /* A light page keeps light blocks, whatever the system prefers. */
    color-scheme: inherit;
  }
  /* The page's rules reach the host and would be inherited from there, so all starts anew here. */
  .block {
    all: initial;
    display: block;
    position: relative;
    container-type: inline-size;
    border: 1px solid var(--line);
    border-radius: 0.55em;
    background: var(--surface);
    color: var(--ink);
    color-scheme: inherit;
    direction: ltr;
    font-family: var(--sans);
    font-size: calc(1em * 15 / 16);
    line-height: 1.4;
    visibility: inherit;
    --prompt-button: none;
  }
  .block:has(weir-editor:focus-within) {
    border-color: var(--water);
  }
  weir-editor {
    max-height: 36em;
    padding: 0 0.25em;
    border-radius: 0.5em 0.5em 0 0;
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em;
    min-height: 2.5em;
    padding: 0.2em 0.35em 0.2em 0.6em;
    border-top: 1px solid var(--line);
    border-radius: 0 0 0.5em 0.5em;
    background: var(--paper);
    font-size: 0.93em;
  }
  [role="status"] {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.7em;
  }
  footer button {
    color: var(--muted);
  }
  weir-proof {
    height: min(44em, max(90vh, 30em));
    border-top: 1px solid var(--line);
  }
  .failure {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.7em 0.9em;
    color: var(--refuted);
    overflow-wrap: anywhere;
  }
  .printed {
    display: none;
    padding: 0.7em 0.9em;
  }
  /* The editor draws only the lines on screen. */
  @media print {
    .block {
      color-scheme: light;
    }
    .printed {
      display: block;
    }
    weir-editor,
    weir-proof,
    footer {
      display: none;
    }
  }
`;
