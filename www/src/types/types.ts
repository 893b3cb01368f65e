import { css, html, LitElement, nothing, svg, type TemplateResult } from "lit";
import type { Description, TypeGraph } from "../../../wasm/shim.ts";
import { define } from "../events.ts";
import { code, oneLine, shorten } from "../result/code.ts";
import { base } from "../styles/base.ts";
import { icon } from "../styles/icons.ts";
import { Follow } from "../worker/follow.ts";
import type { Session } from "../worker/session.ts";
import { type Box, boxHeight, type Diagram, diagramOf } from "./graph.ts";

const samplesShown = 12;

/** The types of the open file: which lies inside which, and sample values of the chosen one. */
export class TypeView extends LitElement {
  static override properties = {
    session: { attribute: false },
    diagram: { state: true },
    chosen: { state: true },
  };

  declare session: Session;
  declare diagram?: Diagram;
  declare chosen?: { name: string; about?: Description; samples: string[] };

  private graph?: TypeGraph;
  private everything = false;
  /** How often the user has asked for other samples. */
  private draws = 0;
  private loading = false;

  constructor() {
    super();
    new Follow(
      this,
      () => this.session,
      () => void this.load(),
    );
  }

  private async load(): Promise<void> {
    const { session } = this;
    const { results } = session;
    if (this.loading || results === this.loaded) return;
    this.loading = true;
    const graph = await session.types(results.length);
    if (graph && JSON.stringify(graph) !== JSON.stringify(this.graph)) {
      this.graph = graph;
      this.draw();
    }
    const names = this.diagram?.boxes.flatMap((box) => box.names) ?? [];
    const name = (this.picked && names.includes(this.picked) && this.picked) || names[0];
    if (name) await this.choose(name);
    Object.assign(this, { loading: false, loaded: results });
    void this.load();
  }

  /** The results that the view is up to date with. */
  private loaded?: Session["results"];
  private picked?: string;

  private get hasOwn(): boolean {
    return this.graph?.types.some(({ builtIn }) => !builtIn) ?? false;
  }

  private draw(): void {
    if (this.graph) this.diagram = diagramOf(this.graph, this.everything || !this.hasOwn);
  }

  private async choose(name: string): Promise<void> {
    const { session } = this;
    const after = session.results.length;
    const seed = (session.job.switches.seed + this.draws) % 2 ** 32;
    const [about, samples] = await Promise.all([
      session.describe(name, after),
      session.samples(name, samplesShown, seed, after),
    ]);
    this.chosen = { name, about: about?.kind === "type" ? about : undefined, samples };
  }

  private pick(name: string): void {
    this.picked = name;
    void this.choose(name);
  }

  protected override render(): unknown {
    const { diagram, chosen } = this;
    if (!diagram) return nothing;
    const toggle = (): void => {
      this.everything = !this.everything;
      this.draw();
    };
    const { width, height, arrows, boxes } = diagram;
    return html`<div class="top">
        <h2>Types</h2>
        <p class="muted">An arrow leads to a type that holds all of its values.</p>
        ${
          this.hasOwn
            ? html`<label
                ><input type="checkbox" .checked=${this.everything} @change=${toggle} />All built-in
                types</label
              >`
            : nothing
        }
      </div>
      <div class="picture">
        <svg
          role="group"
          aria-label="Subtype graph"
          viewBox="0 0 ${width} ${height}"
          width="${width / 15}em"
          height="${height / 15}em"
        >
          ${arrows.map(drawArrow)} ${boxes.map((box) => this.box(box))}
        </svg>
      </div>
      <div class="samples" tabindex="0" role="group" aria-label="Samples">
        ${chosen ? this.samples(chosen) : nothing}
      </div>`;
  }

  private box({ names, label, own, within, x, y, width }: Box): TemplateResult {
    const pick = (): void => this.pick(names[0]!);
    const press = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      pick();
    };
    const place =
      within.length > 0 ? `, a subtype of ${within.map((box) => box.names[0]).join(" and ")}` : "";
    return svg`<g class="box ${own ? "own" : ""}" role="button" tabindex="0" aria-label=${label + place}
        aria-pressed=${names.includes(this.chosen?.name ?? "")} @click=${pick} @keydown=${press}>
      <rect x=${x - width / 2} y=${y - boxHeight / 2} width=${width} height=${boxHeight} rx=${own ? 6 : 14} />
      <text x=${x} y=${y + 4}>${label}</text>
    </g>`;
  }

  private samples({ name, about, samples }: NonNullable<TypeView["chosen"]>): TemplateResult {
    const again = (): void => {
      this.draws++;
      this.pick(name);
    };
    return html`<div class="top">
        <h3>Values of <code>${name}</code></h3>
        <button class="outlined" @click=${again}>${icon("shuffle")}Other values</button>
      </div>
      ${about?.documentation ? html`<p>${about.documentation}</p>` : nothing}
      ${about?.source ? html`<pre>${code(shorten(about.source, 1200))}</pre>` : nothing}
      <ul>
        ${[...new Set(samples)].map((sample) => html`<li>${code(shorten(oneLine(sample), 240))}</li>`)}
      </ul>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template: auto minmax(0, 1fr) 42% / minmax(0, 1fr);
      }
      .top {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 0.8em;
      }
      :host > .top {
        min-height: 2.7em;
        padding: 0.3em 1.1em;
        border-bottom: 1px solid var(--line);
        background: var(--surface);
      }
      .box:focus:not(:focus-visible) {
        outline: none;
      }
      h2,
      h3 {
        font-size: 1em;
      }
      .top > :is(label, button) {
        display: flex;
        align-items: center;
        gap: 0.3em;
        margin-left: auto;
      }
      .picture {
        display: grid;
        padding: 1em;
        overflow: auto;
      }
      .picture > svg {
        margin: auto;
      }
      .arrow {
        fill: none;
        stroke: var(--edge);
        stroke-width: 1.25;
      }
      .box {
        outline-offset: 2px;
        cursor: pointer;
      }
      rect {
        fill: var(--surface);
        stroke: var(--edge);
      }
      text {
        fill: var(--ink);
        font: 13px var(--mono);
        text-anchor: middle;
      }
      .own rect {
        fill: var(--water-wash);
        stroke: var(--water);
      }
      .own text {
        font-weight: 600;
      }
      [aria-pressed="true"] rect {
        fill: var(--water);
        stroke: var(--water);
      }
      [aria-pressed="true"] text {
        fill: var(--surface);
      }
      .samples {
        display: grid;
        align-content: start;
        gap: 0.6em;
        padding: 0.7em 1.1em 1.2em;
        overflow: auto;
        border-top: 1px solid var(--line);
        background: var(--surface);
      }
      ul {
        display: flex;
        flex-wrap: wrap;
        gap: 0.35em;
        padding: 0;
        list-style: none;
      }
      li {
        padding: 0.1em 0.55em;
        border: 1px solid var(--line);
        border-radius: 0.4em;
        overflow-wrap: anywhere;
      }
    `,
  ];
}

/** Leaves the subtype's left side and ends at the supertype's right, through the layout's bends. */
function drawArrow({ from, to, points }: Diagram["arrows"][number]): TemplateResult {
  const tip = { x: to.x + to.width / 2 + 1, y: to.y };
  const stops = [...points.slice(2, -2), { x: from.x - from.width / 2, y: from.y }];
  let last = { x: tip.x + 6, y: tip.y };
  const curves = stops.map(({ x, y }) => {
    const [middle, level] = [(last.x + x) / 2, last.y];
    last = { x, y };
    return `C${middle} ${level} ${middle} ${y} ${x} ${y}`;
  });
  return svg`<path class="arrow" d="M${tip.x + 5} ${tip.y - 4}l-5 4l5 4M${tip.x} ${tip.y}h6${curves.join("")}" />`;
}

define("weir-types", TypeView);
