import { css, html, nothing, type TemplateResult } from "lit";
import { define } from "../events.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton } from "../styles/icons.ts";
import { DeskPart } from "./desk-part.ts";
import type { Notice } from "./desk.ts";

const troubles = {
  full: "This browser's storage is full, so your latest changes are not saved.",
  forbidden:
    "This browser does not let Weir save anything, so your changes will be lost when you leave.",
};

/** Messages from the page itself. The warning about unsaved work stays for as long as it is true. */
export class Notices extends DeskPart {
  protected override render(): TemplateResult {
    const { desk } = this;
    const { trouble, unsaved } = desk.workspace;
    return html`<div role="alert">
        ${
          trouble
            ? html`<div class="notice trouble">
                ${icon("error")}
                <p>${troubles[trouble]}</p>
                <button class="outlined" @click=${() => desk.download(unsaved)}>Download</button>
              </div>`
            : nothing
        }
      </div>
      <div role="status">${desk.notice ? this.notice(desk.notice) : nothing}</div>`;
  }

  private notice({ text, action, copy }: Notice): TemplateResult {
    const dismiss = (): void => this.desk.show(undefined);
    const act = (): void => {
      dismiss();
      action?.run();
    };
    const select = ({ target }: Event): void => (target as HTMLInputElement).select();
    return html`<div class="notice">
      <p>${text}</p>
      ${copy ? html`<input type="text" readonly aria-label="Link" .value=${copy} @focus=${select} />` : nothing}
      ${action ? html`<button class="outlined" @click=${act}>${action.label}</button>` : nothing}
      ${iconButton("refuted", "Dismiss", dismiss)}
    </div>`;
  }

  static override styles = [
    base,
    css`
      :host {
        position: absolute;
        right: 0.8em;
        bottom: 0.8em;
        z-index: 350;
        display: grid;
        justify-items: end;
        width: max-content;
        max-width: min(36em, 100% - 1.6em);
      }
      .notice {
        display: flex;
        align-items: center;
        gap: 0.6em;
        margin-top: 0.5em;
        padding: 0.5em 0.5em 0.5em 1em;
        border: 1px solid var(--edge);
        border-radius: 0.6em;
        background: var(--surface);
        box-shadow: var(--shadow);
      }
      .trouble {
        border-color: var(--refuted);
        background: var(--refuted-wash);
      }
      .trouble > .icon {
        color: var(--refuted);
      }
      p {
        flex: 1 1 auto;
        overflow-wrap: anywhere;
      }
      button {
        flex: none;
      }
      input {
        flex: 0 1 auto;
        width: 9em;
        min-width: 0;
      }
    `,
  ];
}

define("weir-notices", Notices);
