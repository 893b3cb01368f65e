import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { define } from "../events.ts";
import { isSeed } from "../keeping/share-link.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton } from "../styles/icons.ts";
import { connection } from "../worker/connection.ts";
import { DeskPart } from "./desk-part.ts";
import { placePopover, popoverStyles } from "./styles.ts";

const aids = [
  ["checkpointTesting", "Checkpoint testing", "Test each goal that will not simplify further"],
  ["backtracking", "Backtracking", "Take back a generalization that testing refutes"],
  ["lemmaDiscovery", "Lemma discovery", "Look for missing lemmas when a proof fails"],
] as const;

/** The prover's aids and its seed: in a row where there is room, and otherwise behind a button. */
export class SwitchPanel extends DeskPart {
  protected override render(): TemplateResult {
    const { desk } = this;
    const { switches } = desk;
    return html`<button
        class="square opener"
        popovertarget="panel"
        title="Switches"
        aria-label="Switches"
      >
        ${icon("switches")}
      </button>
      <div id="panel" popover role="group" aria-label="Switches" @beforetoggle=${placePopover}>
        ${aids.map(([aid, label, help]) => {
          const fixed = desk.lesson?.switches?.[aid] !== undefined;
          return html`<label title=${fixed ? "This lesson sets it" : help}>
            <input
              type="checkbox"
              role="switch"
              .checked=${live(switches[aid])}
              ?disabled=${fixed}
              @change=${() => desk.setSwitches({ [aid]: !desk.switches[aid] })}
            />${label}
          </label>`;
        })}
        <div class="seed">
          <label title="The same seed always gives the same tests">
            Seed
            <input
              type="text"
              inputmode="numeric"
              .value=${String(switches.seed)}
              @change=${this.setSeed}
            />
          </label>
          ${iconButton("shuffle", "New seed", () => void this.newSeed())}
        </div>
      </div>`;
  }

  private setSeed({ target }: Event): void {
    const field = target as HTMLInputElement;
    const seed = /^\s*\d+\s*$/.test(field.value) ? Number(field.value) : undefined;
    if (isSeed(seed)) this.desk.setSwitches({ seed });
    else this.desk.notify("A seed is a whole number from 0 to 4294967295.");
    field.value = String(this.desk.switches.seed);
  }

  private async newSeed(): Promise<void> {
    const seed = await connection.call("randomSeed").catch(() => undefined);
    // Short enough to read out to a class.
    if (seed !== undefined) this.desk.setSwitches({ seed: seed % 100_000 });
  }

  static override styles = [
    base,
    popoverStyles,
    css`
      :popover-open {
        display: grid;
        padding: 0.5em 0.9em;
      }
      label,
      .seed {
        display: flex;
        align-items: center;
        gap: 0.45em;
        min-height: 2.4em;
        white-space: nowrap;
      }
      .seed {
        gap: 0.1em;
      }
      .seed input {
        width: 3.9em;
        font-variant-numeric: tabular-nums;
      }
      .icon {
        color: var(--muted);
      }
      [role="switch"] {
        width: 1.9em;
        height: 1.1em;
        margin: 0;
        border: 1px solid var(--edge);
        border-radius: 1em;
        background: radial-gradient(closest-side, var(--edge) 62%, transparent 72%) left / 1.05em
          100% no-repeat;
        appearance: none;
        cursor: pointer;
        transition: background-position 0.15s;
      }
      [role="switch"]:checked {
        border-color: var(--water);
        background: var(--water) radial-gradient(closest-side, var(--surface) 72%, transparent 82%)
          right / 1.05em 100% no-repeat;
      }
      [role="switch"]:disabled {
        opacity: 0.4;
        cursor: default;
      }
      [role="switch"]:focus-visible {
        outline-offset: 2px;
      }
      @media (forced-colors: active) {
        [role="switch"] {
          appearance: auto;
        }
      }
      @media (width >= 1240px) {
        .opener {
          display: none;
        }
        [popover] {
          position: static;
          display: flex;
          gap: 1em;
          margin-right: 0.5em;
          padding: 0 0.5em 0 0;
          overflow: visible;
          border: none;
          background: none;
          box-shadow: none;
          font-size: 0.92em;
        }
      }
    `,
  ];
}

define("weir-switches", SwitchPanel);
