import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Process } from "../../../wasm/shim.ts";
import { define } from "../events.ts";
import { base } from "../styles/base.ts";
import { icon } from "../styles/icons.ts";
import { prefersReducedMotion } from "../styles/theme.ts";
import type { Moment } from "./recording.ts";

type Stage = Exclude<Process, "hint"> | "test" | "pool";

/** From the top, each with its name, its name on a phone, and what it does. */
const stages: [Stage, string, string, string][] = [
  ["simplify", "Simplify", "Simplify", "Opens definitions, applies rules and splits cases."],
  ["test", "Test", "Test", "Tries values on a goal that will not simplify further."],
  [
    "eliminate-destructors",
    "Destructors",
    "Destruct",
    "Destructor elimination names the parts of a value, such as (car x).",
  ],
  ["fertilize", "Fertilize", "Fertilize", "Uses an equality in the hypotheses, then drops it."],
  ["generalize", "Generalize", "Generalize", "Puts a variable in place of a repeated term."],
  [
    "eliminate-irrelevance",
    "Irrelevance",
    "Drop",
    "Drops hypotheses that have nothing to do with the rest.",
  ],
  ["pool", "Pool", "Pool", "Goals that nothing took wait here for induction."],
];

/** Where a moment leaves its goal. */
interface Passage {
  stage: Stage;
  outcome: string;
  tone: string;
  /** The stages that let the goal by. */
  passed: string[];
}

function passageOf({ step }: Moment): Passage | undefined {
  switch (step.kind) {
    case "process-applied": {
      if (step.process === "hint") return undefined;
      const proved = step.children.length === 0;
      const [outcome, tone] = proved ? ["proves it", "proved"] : ["takes it", "water"];
      return { stage: step.process, outcome, tone, passed: step.declined };
    }
    case "goal-tested": {
      const refuted = step.report.counterexamples.length > 0;
      const [outcome, tone] = refuted ? ["refutes it", "refuted"] : ["finds nothing", "water"];
      return { stage: "test", outcome, tone, passed: [] };
    }
    case "counterexample-lifted":
      return { stage: "test", outcome: "refutes it", tone: "refuted", passed: [] };
    case "step-discarded": {
      if (step.process === "hint") return undefined;
      return { stage: step.process, outcome: "taken back", tone: "refuted", passed: [] };
    }
    case "pooled":
      return { stage: "pool", outcome: `holds ${step.name}`, tone: "water", passed: step.declined };
    case "induction-chosen":
      return { stage: "pool", outcome: "induction", tone: "water", passed: [] };
    default:
      return undefined;
  }
}

/** The processes as steps of a weir. The goal is a drop that falls until one of them takes it. */
export class Waterfall extends LitElement {
  static override properties = { moment: { attribute: false }, speed: { attribute: false } };

  declare moment?: Moment;
  declare speed: number;

  protected override render(): TemplateResult {
    const passage = this.moment && passageOf(this.moment);
    return html`<p class="eyebrow">Waterfall</p>
      <ol aria-label="Waterfall">
        ${stages.map(([stage, name, short, help]) => {
          const here = passage?.stage === stage;
          const passed = passage?.passed.includes(stage);
          return html`<li
            class="${stage} ${here ? `tone-${passage.tone}` : ""}"
            title=${help}
            aria-current=${here ? "step" : nothing}
          >
            <span class="ledge">${here ? html`<span class="drop"></span>` : nothing}</span>
            <span class="label">
              <span class="name">${name}</span><span class="short">${short}</span>
              <span class="outcome">
                ${here ? passage.outcome : passed ? html`${icon("down")}declines` : nothing}
              </span>
            </span>
          </li>`;
        })}
      </ol>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    const drop = this.renderRoot.querySelector(".drop");
    if (!drop || !changed.has("moment") || prefersReducedMotion()) return;
    // A goal that is already on its way carries on from the stage where it was.
    const before = changed.get("moment");
    const { node, climb } = this.moment!;
    const same = before?.node === node;
    const start = stages.findIndex(([stage]) => same && stage === passageOf(before)?.stage);
    const ledges = [...this.renderRoot.querySelectorAll(".ledge")];
    const path = ledges.slice(Math.max(0, start), ledges.indexOf(drop.parentElement!) + 1);
    if (climb || path.length === 0) return;
    const end = drop.parentElement!.getBoundingClientRect();
    const keyframes = path.flatMap((ledge, index) => {
      const { right, top } = ledge.getBoundingClientRect();
      const at = (lift: number): string => `${right - end.right}px ${top - end.top - lift}px`;
      const rest = { translate: at(0), easing: "ease-in" };
      return index === 0 && start < 0 ? [{ translate: at(24), easing: "ease-in" }, rest] : [rest];
    });
    drop.animate(keyframes, (160 + 110 * path.length) / this.speed);
  }

  static override styles = [
    base,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
        padding: 0.9em 0 0;
        overflow: hidden;
        font-size: 0.875em;
      }
      .eyebrow {
        padding-left: 1.2em;
      }
      ol {
        display: grid;
        flex: 1;
        grid-template-rows: repeat(6, minmax(0, 1fr)) minmax(4.8em, 1.2fr);
        min-height: 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        gap: 0.6em;
        color: var(--muted);
      }
      ${[1, 2, 3, 4, 5, 6, 7].reduce(
        (rules, step) => css`
          ${rules}
          li:nth-child(${step}) {
            --step: ${step};
          }
        `,
        css``,
      )}
      .ledge {
        position: relative;
        flex: none;
        width: calc(0.7em + var(--step) * 0.4em);
        border-radius: 0 0.5em 0 0;
        background: var(--water-wash);
        box-shadow: inset -2px 2px color-mix(in srgb, var(--water) 45%, transparent);
        translate: 0 1.6em;
      }
      .drop {
        position: absolute;
        top: -0.95em;
        right: 0.1em;
        z-index: 1;
        width: 0.85em;
        height: 0.85em;
        border-radius: 0 50% 50%;
        background: var(--tone);
        transform: rotate(45deg);
      }
      .label {
        z-index: 1;
        display: grid;
        align-content: start;
        padding: 0.5em 0.3em 0 0;
        line-height: 1.15;
      }
      .short {
        display: none;
      }
      [aria-current] .label {
        color: var(--tone);
        font-weight: 600;
      }
      .outcome {
        display: flex;
        align-items: center;
        font-size: 0.9em;
        font-style: italic;
        font-weight: 400;
      }
      .pool {
        position: relative;
      }
      .pool .ledge {
        position: absolute;
        inset: 0;
        width: auto;
        border-radius: 0;
        box-shadow: inset 0 2px color-mix(in srgb, var(--water) 45%, transparent);
      }
      .pool .drop {
        top: 0.7em;
        right: auto;
        left: 2.6em;
      }
      .pool .label {
        padding: 2.1em 0 0 4.1em;
      }
      @container (width < 560px) {
        :host {
          padding: 0;
          font-size: 0.72em;
        }
        .eyebrow,
        .name {
          display: none;
        }
        .short {
          display: block;
        }
        ol {
          grid-template: 5.6em / repeat(7, auto);
        }
        li,
        .pool {
          position: relative;
          justify-content: center;
          align-items: end;
          min-height: 0;
        }
        .ledge,
        .pool .ledge {
          position: absolute;
          inset: calc(1em + var(--step) * 0.26em) 0 0;
          width: auto;
          translate: none;
        }
        .drop,
        .pool .drop {
          top: -0.95em;
          right: auto;
          left: calc(50% - 0.4em);
        }
        .label,
        .pool .label {
          justify-items: center;
          height: 2.5em;
          padding: 0;
        }
        .outcome {
          justify-content: center;
          width: 0;
          white-space: nowrap;
        }
        .outcome .icon {
          display: none;
        }
      }
    `,
  ];
}

define("weir-waterfall", Waterfall);
