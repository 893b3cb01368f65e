import { css } from "lit";

// `:host .cm-editor` outweighs CodeMirror's own base theme.
export const editorStyles = css`
  :host {
    display: block;
    min-height: 0;
    background: var(--surface);
  }
  .mount {
    height: 100%;
    max-height: inherit;
  }
  :host .cm-editor {
    height: 100%;
    max-height: inherit;
    outline: none;
    .cm-scroller {
      font-family: var(--mono);
      font-size: 0.9em;
      font-variant-ligatures: none;
      line-height: 1.55;
    }
    .cm-content {
      padding: 0.8em 0;
      caret-color: var(--ink);
      outline: none;
    }
    .cm-line {
      padding: 0 0.8em 0 0.6em;
    }
    .selected-form {
      background: color-mix(in srgb, var(--water) 5%, transparent);
      box-shadow: inset 2px 0 var(--water);
    }
    .cm-gutters {
      border: none;
      background: var(--surface);
      color: var(--muted);
    }
    .cm-lineNumbers .cm-gutterElement {
      min-width: 3em;
      font-size: 0.8em;
      line-height: 1.94;
    }
    .form-states {
      width: 1.8em;
    }
    .form-state {
      display: grid;
      place-items: center;
      height: 1.55em;
      color: var(--tone);
      cursor: pointer;
    }
    .form-state .icon {
      stroke-width: 2;
    }
    .cm-matchingBracket {
      border-radius: 2px;
      background: color-mix(in srgb, var(--water) 22%, transparent);
    }
    .cm-nonmatchingBracket {
      background: var(--refuted-wash);
    }
    .cm-lintRange-error {
      background: none;
      text-decoration: underline wavy var(--refuted);
      text-underline-offset: 0.25em;
    }
    .cm-placeholder {
      color: var(--muted);
    }
    .cm-tooltip,
    .cm-panels {
      border-color: var(--line);
      background: var(--surface);
      color: var(--ink);
      font-family: var(--sans);
    }
    .cm-tooltip {
      max-width: min(36em, 90vw);
      border-radius: 0.5em;
      box-shadow: var(--shadow);
    }
    .cm-tooltip.cm-completionInfo {
      padding: 0;
    }
    .description,
    .cm-diagnostic {
      padding: 0.5em 0.75em;
      font-size: 0.95em;
    }
    .cm-tooltip-autocomplete > ul {
      padding: 0.25em;
      font-family: var(--mono);
      font-size: 0.875em;
    }
    .cm-tooltip-autocomplete > ul > li {
      display: flex;
      justify-content: space-between;
      padding: 0.25em 0.5em;
      border-radius: 0.3em;
    }
    .cm-tooltip-autocomplete > ul > li[aria-selected] {
      background: var(--water-wash);
      color: var(--ink);
    }
    .cm-completionMatchedText {
      color: var(--water);
      font-weight: 600;
      text-decoration: none;
    }
    .cm-completionDetail {
      margin-left: 2em;
      color: var(--muted);
      font: 1em var(--sans);
    }
    .cm-button,
    .cm-textfield {
      border: 1px solid var(--line);
      border-radius: 0.4em;
      background: var(--surface);
      font-size: 0.85em;
    }
  }
  .inline-result {
    padding: 0.35em 0.8em 0.35em 0.6em;
    font-size: 1.06em;
    contain: inline-size;
  }
  .inline-result[inert] {
    opacity: 0.4;
    transition: opacity 0.2s 0.3s;
  }
  .inline-result .result {
    padding: 0.45em 0.7em;
    border-radius: 0.5em;
    background: var(--wash);
  }
  .inline-result [data-verdict="value"] {
    width: fit-content;
    max-width: 100%;
    padding-block: 0.15em;
  }
  @container (width < 480px) {
    :host .cm-editor .cm-scroller {
      font-size: 0.82em;
    }
    .inline-result {
      font-size: 1.15em;
    }
    :host .cm-editor .cm-lineNumbers {
      display: none !important;
    }
  }
`;
