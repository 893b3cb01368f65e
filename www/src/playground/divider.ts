import { css, html, LitElement, type TemplateResult } from "lit";
import { define } from "../events.ts";
import { readPreferences, writePreferences } from "../keeping/preferences.ts";
import { base } from "../styles/base.ts";

const [least, usual, most] = [15, 42, 80];

/** The line between the panes. It sets `--split` on its parent. */
export class Divider extends LitElement {
  static override properties = { split: { state: true } };

  declare split: number;

  constructor() {
    super();
    this.split = within(readPreferences().split ?? usual);
  }

  protected override render(): TemplateResult {
    this.parentElement?.style.setProperty("--split", `${this.split}%`);
    return html`<div
      role="separator"
      tabindex="0"
      aria-label="Width of the editor"
      aria-orientation="vertical"
      aria-valuemin=${least}
      aria-valuemax=${most}
      aria-valuenow=${Math.round(this.split)}
      @pointerdown=${this.grab}
      @pointermove=${this.drag}
      @keydown=${this.nudge}
      @dblclick=${() => this.moveTo(usual)}
    ></div>`;
  }

  private grab(event: PointerEvent): void {
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  private drag({ target, pointerId, clientX }: PointerEvent): void {
    if ((target as Element).hasPointerCapture(pointerId)) this.moveTo((100 * clientX) / innerWidth);
  }

  private nudge({ key }: KeyboardEvent): void {
    if (key === "ArrowLeft") this.moveTo(this.split - 3);
    if (key === "ArrowRight") this.moveTo(this.split + 3);
  }

  private moveTo(split: number): void {
    this.split = within(split);
    writePreferences({ split: this.split });
  }

  static override styles = [
    base,
    css`
      :host {
        position: relative;
        z-index: 5;
        background: var(--line);
      }
      div {
        position: absolute;
        inset: 0 -5px 0 -1px;
        cursor: col-resize;
        touch-action: none;
      }
      div:hover {
        border-left: 3px solid var(--water);
      }
    `,
  ];
}

function within(split: number): number {
  return Math.max(least, Math.min(split, most));
}

define("weir-divider", Divider);
