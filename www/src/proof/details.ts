import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Description, Rule } from "../../../wasm/shim.ts";
import { define, emit } from "../events.ts";
import { code, shorten } from "../result/code.ts";
import { badge } from "../result/state.ts";
import { resultStyles } from "../result/styles.ts";
import { bindingsView, descriptionView, disclosure, testingView } from "../result/view.ts";
import { base } from "../styles/base.ts";
import { novelties } from "./formula.ts";
import { lastStep, lastTest, type Recording, type StepOf, type TreeNode } from "./recording.ts";
import { goalLooks, stateAt } from "./scene.ts";

const longestFormula = 20_000;

/** One node at one moment: its goal, what changed, the rules used, its induction and its tests. */
export class GoalDetails extends LitElement {
  static override properties = {
    recording: { attribute: false },
    node: { attribute: false },
    now: { attribute: false },
    complete: { attribute: false },
    describe: { attribute: false },
    rule: { state: true },
  };

  declare recording: Recording;
  declare node: TreeNode;
  declare now: number;
  /** The recording has the form's result, which may change the state of the goal. */
  declare complete: boolean;
  declare describe: (name: string) => Promise<Description | undefined>;
  /** The rule whose source is open. */
  declare rule?: Description;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("node")) this.rule = undefined;
  }

  protected override render(): unknown {
    const { node, now } = this;
    const placed = stateAt(this.recording, now, node);
    if (!placed) return nothing;
    const step = lastStep(node, now, "process-applied", "step-discarded");
    const induction = lastStep(node, now, "induction-chosen");
    const test = lastTest(node, now);
    const { counterexample, state } = placed;
    return html`<section>
        <header>
          <h3>${node.name}</h3>
          ${badge(goalLooks[state])}
        </header>
        ${this.formula()}
      </section>
      <section>
        ${
          counterexample?.length
            ? part("False for", html`<p class="tone-refuted">${bindingsView(counterexample)}</p>`)
            : nothing
        }
        ${
          step?.substitution.length
            ? part("Replacing", html`<p class="tone-muted">${bindingsView(step.substitution)}</p>`)
            : nothing
        }
        ${
          step && "rules" in step && step.rules.length > 0
            ? part("Rules used", this.rules(step.rules))
            : nothing
        }
        ${induction ? part("Induction", inductionView(induction)) : nothing}
        ${test ? part("Testing", testingView(test)) : nothing}
      </section>`;
  }

  private formula(): unknown {
    const { node } = this;
    const formula = shorten(node.formula, longestFormula);
    const parent = node.parent?.proof === node.proof && node.kind !== "candidate" && node.parent;
    if (!formula) return nothing;
    if (!parent) return html`<pre class="goal">${code(formula)}</pre>`;
    const before = shorten(parent.formula, longestFormula);
    return html`<pre class="goal">${code(formula, novelties(formula, before))}</pre>
      ${disclosure(
        `Marked: what changed from ${parent.name}`,
        false,
        html`<pre class="goal before">${code(before, novelties(before, formula))}</pre>`,
      )}`;
  }

  private rules(used: Rule[]): TemplateResult {
    const open = async (name: string): Promise<void> => {
      const builtIn = { name, kind: "theorem", documentation: "Built into the prover." } as const;
      this.rule = this.rule?.name === name ? undefined : ((await this.describe(name)) ?? builtIn);
    };
    const span = this.rule?.span;
    const rules = [...new Map(used.map((rule) => [`${rule.class} ${rule.name}`, rule])).values()];
    return html`<ul class="rules">
        ${rules
          .toSorted((one, other) => weight(one) - weight(other))
          .map(
            (rule) =>
              html`<li>
                <button
                  class="outlined"
                  aria-expanded=${this.rule?.name === rule.name}
                  @click=${() => open(rule.name)}
                >
                  <code>${rule.name}</code><span class="muted">${rule.class}</span>
                </button>
              </li>`,
          )}
      </ul>
      ${this.rule ? descriptionView(this.rule) : nothing}
      ${
        span
          ? html`<button class="outlined source" @click=${() => emit(this, "weir-reveal", span)}>
              Go to line ${span.line}
            </button>`
          : nothing
      }`;
  }

  static override styles = [
    base,
    resultStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        gap: 0.9em 1.6em;
      }
      section {
        display: grid;
        flex: 1 1 13em;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.4em;
        align-content: start;
        min-width: 0;
      }
      section:first-child {
        flex: 0 1 auto;
        min-width: min(20em, 100%);
      }
      section:not(:has(*)) {
        display: none;
      }
      header {
        display: flex;
        align-items: center;
        gap: 0.6em;
      }
      h3 {
        font-size: 1em;
      }
      h4:not(:first-child) {
        margin-top: 0.6em;
      }
      details,
      .facts,
      .cases,
      .source {
        font-size: 0.93em;
      }
      mark {
        border-radius: 0.2em;
        background: var(--water-wash);
        box-shadow: 0 1.5px var(--water);
        color: inherit;
      }
      .before mark {
        background: var(--sunken);
        box-shadow: 0 1.5px var(--edge);
      }
      @container (width < 560px) {
        .goal {
          font-size: 0.78em;
        }
      }
      .rules {
        display: flex;
        flex-wrap: wrap;
        gap: 0.3em;
        padding: 0;
        font-size: 0.9em;
        list-style: none;
      }
      .rules button {
        min-height: 24px;
        white-space: normal;
        overflow-wrap: anywhere;
      }
      .rules [aria-expanded="true"] {
        border-color: var(--water);
      }
      .description {
        padding: 0.5em 0.7em;
        border-radius: 0.5em;
        background: var(--paper);
      }
      .source {
        justify-self: start;
      }
      .cases {
        padding-left: 1.4em;
      }
    `,
  ];
}

/** Rules that change a goal's shape come before the bookkeeping that every step does. */
function weight(rule: Rule): number {
  return Number(/type-prescription|executable-counterpart|compound-recognizer/.test(rule.class));
}

function part(title: string, body: TemplateResult): TemplateResult {
  return html`<h4 class="eyebrow">${title}</h4>
    ${body}`;
}

function inductionView({ term, scheme, cases }: StepOf<"induction-chosen">): TemplateResult {
  return html`<p>Following ${code(term)}:</p>
    <ol class="cases tone-muted">
      ${cases.map(
        ({ tests, hypotheses }) =>
          html`<li>
            <strong>${hypotheses.length > 0 ? "Step" : "Base case"}</strong>
            ${tests.map((test, index) => html`${index ? " and" : "when"} ${code(test)}`)}
            ${hypotheses.map((each) => html`<p>assuming the goal for ${bindingsView(each, "↦")}</p>`)}
          </li>`,
      )}
    </ol>
    ${disclosure("Scheme", false, html`<pre>${code(scheme)}</pre>`)}`;
}

define("weir-goal", GoalDetails);
