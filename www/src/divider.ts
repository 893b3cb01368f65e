import { css, html, LitElement, type TemplateResult } from "lit";
import { define } from "./events.ts";
import { base } from "./styles/base.ts";

const [least, most] = [15, 85];

/** The line between two panes. It sets `--split` on its parent, and fires `move`. */
export class Divider extends LitElement {
  static override properties = {
    label: {},
    horizontal: { type: Boolean },
    usual: { type: Number },
    split: { attribute: false },
  };

  declare label: string;
  declare horizontal?: boolean;
  /** The first pane's share, in percent, until the line is moved. */
  declare usual: number;
  declare split?: number;

  private get share(): number {
    return within(this.split ?? this.usual);
  }

  protected override render(): TemplateResult {
    this.parentElement?.style.setProperty("--split", `${this.share}%`);
    return html`<div
      role="separator"
      tabindex="0"
      aria-label=${this.label}
      aria-orientation=${this.horizontal ? "horizontal" : "vertical"}
      aria-valuemin=${least}
      aria-valuemax=${most}
      aria-valuenow=${Math.round(this.share)}
      @pointerdown=${this.grab}
      @pointermove=${this.drag}
      @keydown=${this.nudge}
      @dblclick=${() => this.moveTo(this.usual)}
    ></div>`;
  }

  private grab(event: PointerEvent): void {
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  private drag({ target, pointerId, clientX, clientY }: PointerEvent): void {
    if (!(target as Element).hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = this.parentElement!.getBoundingClientRect();
    this.moveTo(100 * (this.horizontal ? (clientY - y) / height : (clientX - x) / width));
  }

  private nudge(event: KeyboardEvent): void {
    const keys = this.horizontal ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    if (!keys.includes(event.key)) return;
    event.preventDefault();
    this.moveTo(this.share + (event.key === keys[0] ? -3 : 3));
  }

  private moveTo(split: number): void {
    this.split = within(split);
    this.dispatchEvent(new CustomEvent("move", { detail: this.split }));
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
        touch-action: none;
      }
      [aria-orientation="vertical"] {
        inset: 0 -5px 0 -1px;
        cursor: col-resize;
      }
      [aria-orientation="horizontal"] {
        inset: -1px 0 -7px;
        cursor: row-resize;
      }
      [aria-orientation="vertical"]:hover {
        border-left: 3px solid var(--water);
      }
      [aria-orientation="horizontal"]:hover {
        border-top: 3px solid var(--water);
      }
    `,
  ];
}

function within(split: number): number {
  return Math.max(least, Math.min(split, most));
}

define("weir-divider", Divider);
