import { css } from "lit";

export const proofStyles = css`
  :host {
    display: block;
    min-height: 0;
    background: var(--paper);
    container-type: inline-size;
  }
  .frame {
    display: grid;
    grid-template:
      "header header" auto
      "waterfall tree" minmax(0, 1fr)
      "controls controls" auto
      "details details" calc(100% - var(--split, 69%)) / 9em minmax(0, 1fr);
    height: 100%;
  }
  header {
    display: flex;
    grid-area: header;
    align-items: center;
    gap: 0.2em;
    min-height: 2.7em;
    padding: 0 0.5em 0 0.9em;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h2 {
    flex: 1;
    margin-inline: 0.4em;
    overflow: hidden;
    font-size: 1em;
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .export {
    color: var(--muted);
    font-size: 0.9em;
  }
  weir-waterfall {
    grid-area: waterfall;
    border-right: 1px solid var(--line);
  }
  weir-tree {
    grid-area: tree;
  }
  .controls {
    grid-area: controls;
  }
  weir-divider {
    grid-area: details;
    height: 0;
  }
  .details,
  .plain {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
    align-content: start;
    padding: 0.8em 1.1em 1.2em;
    overflow: auto;
  }
  .details {
    grid-area: details;
    background: var(--surface);
  }
  .plain {
    grid-area: 2 / 1 / -1 / -1;
    padding: 1.5em;
  }
  .sentence {
    font-size: 1.12em;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .result {
    padding: 0.6em 0.8em;
    border: 1px solid var(--line);
    border-radius: 0.5em;
    background: var(--surface);
  }
  .empty {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.8em;
    height: 100%;
    padding: 2em;
    color: var(--muted);
    text-align: center;
  }
  .empty .icon {
    color: var(--water);
    font-size: 3em;
    stroke-width: 0.8;
  }
  @container (width > 1500px) {
    .frame {
      grid-template:
        "header header header" auto
        "waterfall tree details" minmax(0, 1fr)
        "controls controls details" auto / 9em minmax(0, 1fr) 28em;
    }
    weir-divider {
      display: none;
    }
    .details {
      border-left: 1px solid var(--line);
    }
  }
  @container (width < 560px) {
    .frame {
      grid-template:
        "header" auto
        "waterfall" auto
        "tree" minmax(0, 1fr)
        "controls" auto
        "details" calc(96% - var(--split, 69%)) / minmax(0, 1fr);
    }
    weir-waterfall {
      border-right: none;
    }
    .export {
      padding-inline: 0.3em;
    }
    .sentence {
      font-size: 1em;
    }
  }
`;
