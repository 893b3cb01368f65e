import { css } from "lit";

export const playgroundStyles = css`
  weir-files > button {
    justify-content: start;
  }
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    box-sizing: border-box;
    height: 100%;
    background: var(--paper);
    /* A projector has more pixels and is further away. */
    font-size: clamp(0.9375rem, 0.98vw, 1.5rem);
  }
  header {
    display: flex;
    align-items: center;
    gap: 0.15em;
    height: 3.1em;
    padding: 0 0.6em 0 1em;
    border-bottom: 1px solid var(--line);
  }
  h1 {
    display: flex;
    align-items: center;
    gap: 0.35em;
    margin-right: 0.7em;
    font-size: 1.3em;
    letter-spacing: -0.01em;
  }
  h1 .icon {
    color: var(--water);
  }
  header > button .icon {
    color: var(--muted);
  }
  nav {
    display: flex;
    margin-inline: 0.8em auto;
    padding: 2px;
    border-radius: 0.6em;
    background: var(--sunken);
  }
  nav button {
    min-height: 1.9em;
    color: var(--muted);
  }
  nav [aria-current="true"],
  nav [aria-current="true"]:hover {
    border-color: var(--line);
    background: var(--surface);
    color: var(--ink);
  }
  .to-source {
    display: none;
  }
  main {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / var(--split) 1px minmax(0, 1fr);
  }
  .source {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
    container-type: inline-size;
  }
  weir-editor {
    flex: 1;
  }
  .view > * {
    height: 100%;
  }
  .drop {
    position: absolute;
    inset: 0.8em;
    z-index: 400;
    display: grid;
    place-content: center;
    border: 2px dashed var(--water);
    border-radius: 0.6em;
    background: color-mix(in srgb, var(--water-wash) 92%, transparent);
    color: var(--water);
    font-size: 1.6em;
    pointer-events: none;
  }
  @media (width < 860px) {
    :host {
      padding-bottom: 3.3em;
    }
    main {
      grid-template-columns: minmax(0, 1fr);
    }
    /* Both panes keep their size, so that the hidden one keeps its place in the text or tree. */
    section {
      grid-area: 1 / 1;
    }
    weir-divider {
      display: none;
    }
    .writing > .view,
    .watching > .source {
      visibility: hidden;
      opacity: 0;
    }
    weir-switches {
      margin-left: auto;
    }
    nav {
      position: fixed;
      inset: auto 0 0;
      height: 3.3em;
      margin: 0;
      padding: 0;
      border-top: 1px solid var(--line);
      border-radius: 0;
      background: var(--paper);
    }
    nav button,
    .to-source {
      display: flex;
      flex: 1;
      flex-direction: column;
      gap: 0.1em;
      border: none;
      border-radius: 0;
      font-size: 0.85em;
    }
    nav .icon {
      font-size: 1.25em;
    }
    nav.writing :not(.to-source)[aria-current] {
      background: none;
      color: var(--muted);
    }
    nav.watching [aria-current="true"],
    nav.writing .to-source {
      box-shadow: inset 0 2px var(--water);
      color: var(--water);
      font-weight: 600;
    }
  }
  @media (width < 520px) {
    h1 {
      margin-right: 0.2em;
    }
    header > button {
      padding-inline: 0.45em;
    }
    header > button:not(.share, .square) .icon {
      display: none;
    }
    .share .word {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;

/** A menu or a panel that drops from a button. */
export const popoverStyles = css`
  [popover] {
    margin: 0;
    padding: 0.35em;
    border: 1px solid var(--line);
    border-radius: 0.6em;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--ink);
  }
`;

/** Puts a popover under the right corner of the button before it. For `beforetoggle`. */
export function placePopover({ target }: Event): void {
  const popover = target as HTMLElement;
  const { right, bottom } = popover.previousElementSibling!.getBoundingClientRect();
  popover.style.inset = `${bottom + 4}px ${innerWidth - right}px auto auto`;
}
