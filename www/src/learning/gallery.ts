import { css, html, LitElement, type TemplateResult } from "lit";
import { define } from "../events.ts";
import type { Desk } from "../playground/desk.ts";
import { base } from "../styles/base.ts";
import { iconButton } from "../styles/icons.ts";
import type { Example } from "./examples.ts";

/** The examples by group, in a dialog. */
export class Gallery extends LitElement {
  static override properties = { desk: { attribute: false }, examples: { attribute: false } };

  declare desk: Desk;
  declare examples: Example[];

  private get dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog")!;
  }

  show(): void {
    this.dialog.showModal();
  }

  protected override render(): TemplateResult {
    const groups = [...new Set(this.examples.map(({ group }) => group))];
    const close = (): void => this.dialog.close();
    return html`<dialog
      aria-labelledby="title"
      @click=${({ target }: Event) => target === this.dialog && close()}
    >
      <div class="top">
        <h2 id="title">Examples</h2>
        ${iconButton("refuted", "Close", close)}
      </div>
      <div class="groups">
        ${groups.map(
          (title) =>
            html`<h3 class="eyebrow">${title}</h3>
              <ul>
                ${this.examples.filter(({ group }) => group === title).map((each) => this.card(each))}
              </ul>`,
        )}
      </div>
    </dialog>`;
  }

  private card(example: Example): TemplateResult {
    const open = (): void => {
      this.dialog.close();
      this.desk.openExample(example);
    };
    return html`<li>
      <button class="outlined" data-example=${example.name} @click=${open}>
        <strong>${example.title}</strong> <span class="muted">${example.summary}</span>
      </button>
    </li>`;
  }

  static override styles = [
    base,
    css`
      dialog {
        width: min(72em, 100vw - 1.2em);
        max-width: none;
        max-height: calc(100dvh - 2.4em);
        padding: 0;
        border: 1px solid var(--line);
        border-radius: 0.8em;
        background: var(--paper);
        box-shadow: var(--shadow);
        color: inherit;
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
      }
      ::backdrop {
        background: #10182066;
      }
      .top {
        display: flex;
        align-items: center;
        justify-content: space-between;
        padding: 0.8em 0.8em 0.2em 1.3em;
      }
      h2 {
        font-size: 1.3em;
      }
      .groups {
        padding: 0 1.3em 1.3em;
        overflow: auto;
      }
      h3 {
        margin: 1.3em 0 0.6em;
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(15.5em, 1fr));
        gap: 0.5em;
        padding: 0;
        list-style: none;
      }
      li button {
        display: grid;
        align-content: start;
        justify-content: start;
        gap: 0.1em;
        width: 100%;
        height: 100%;
        padding: 0.55em 0.8em 0.65em;
        line-height: 1.3;
        text-align: left;
        white-space: normal;
        overflow-wrap: anywhere;
      }
      li span {
        font-size: 0.92em;
      }
    `,
  ];
}

define("weir-gallery", Gallery);
