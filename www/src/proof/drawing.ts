import { css, nothing, svg, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Binding, Process } from "../../../wasm/shim.ts";
import { count, oneLine, shorten } from "../result/code.ts";
import { bindingsText } from "../result/view.ts";
import { iconPaths } from "../styles/icons.ts";
import { gist } from "./formula.ts";
import { lastStep, type TreeNode } from "./recording.ts";
import { card, goalLooks, type Placed, processNames } from "./scene.ts";

export interface Point {
  x: number;
  y: number;
}

/** What to draw, for the page and for an exported picture alike. */
export interface Picture {
  now: number;
  cards: Placed[];
  /** The nodes whose edge from their parent is drawn. */
  edges: Placed[];
  roots: Placed[];
  where: (placed: Placed) => Point;
  selected?: TreeNode;
  /** The node whose counterexample is drawn elsewhere, because it is still on its way. */
  awaiting?: TreeNode;
}

const [left, top] = [-card.width / 2, -card.height / 2];
/** The advance of one character of the code font at 12 pixels. */
const characterWidth = 7.2;
const lineLength = 26;
const ghostTitles: Partial<Record<Process, string>> = {
  generalize: "Generalization taken back",
  fertilize: "Fertilization taken back",
};
const gists = new WeakMap<TreeNode, string>();

export function drawPicture(picture: Picture): TemplateResult {
  const { cards, edges, where, awaiting } = picture;
  const key = ({ node }: Placed): number => node.id;
  const tagged = cards.filter(({ node, counterexample }) => counterexample && node !== awaiting);
  return svg`
    <g aria-hidden="true">${repeat(edges, key, (placed) => drawEdge(placed, where))}</g>
    ${repeat(cards, key, (placed) => drawCard(placed, picture))}
    <g aria-hidden="true">
      ${repeat(tagged, key, (placed) => drawTag(placed.counterexample!, where(placed), placed.state))}
    </g>`;
}

export function edgePath(parent: Point, child: Point): string {
  const [start, end] = [parent.y - top, child.y + top];
  const bend = Math.max(start, end - 13);
  const radius = Math.min(8, Math.abs(child.x - parent.x) / 2);
  const turn = Math.sign(child.x - parent.x) * radius;
  return `M${parent.x} ${start}V${bend - radius}q0 ${radius} ${turn} ${radius}H${child.x - turn}q${turn} 0 ${turn} ${radius}V${end}`;
}

function drawEdge(placed: Placed, where: Picture["where"]): TemplateResult {
  const { parent, state, node } = placed;
  const climbed = state === "refuted" && parent?.state === "refuted" && node.kind === "goal";
  const aside = node.kind !== "goal" || placed.aside;
  const style = climbed ? "climbed" : aside ? "aside" : "";
  return svg`<path class="edge ${style}" d=${edgePath(where(parent!), where(placed))} />`;
}

function title({ node, parent, state }: Placed, roots: Placed[]): string {
  // The goal that takes a ghost's place has the same name.
  if (state === "discarded") return ghostTitles[node.discarded!.process] ?? "Step taken back";
  const named = node === node.proof.root && (roots.length > 1 || parent);
  // Deep goals differ at the end of their names.
  return (named && node.proof.title) || node.name.replace(/^(.{12}).{2,}(.{13})$/, "$1…$2");
}

function summary({ node, children }: Placed): string {
  if (node.kind === "search") {
    return count(children.filter((child) => child.node.kind === "candidate").length, "candidate");
  }
  if (!gists.has(node)) gists.set(node, gist(node.formula, lineLength));
  return gists.get(node)!;
}

function stepName({ node }: Placed, now: number): string {
  const step = lastStep(node, now, "process-applied", "induction-chosen");
  if (!step || step.children.length === 0) return "";
  return step.kind === "induction-chosen" ? "induct" : processNames[step.process].toLowerCase();
}

/** XML has no way to write most control characters. */
function printable(text: string, length: number): string {
  return shorten(oneLine(text), length).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

function drawCard(placed: Placed, { now, roots, where, selected }: Picture): TemplateResult {
  const { node, state, parent, below, folded, counterexample } = placed;
  const look = goalLooks[state];
  const { x, y } = where(placed);
  const siblings = parent?.children ?? roots;
  let level = 1;
  for (let above = parent; above; above = above.parent) level++;
  const values = counterexample ? ` for ${bindingsText(counterexample)}` : "";
  const spoken = `${title(placed, roots)}. ${look.label}${values}. ${node.formula || summary(placed)}`;
  return svg`<g id="node-${node.id}" class="node tone-${look.tone}" data-state=${state}
      transform="translate(${x} ${y})" role="treeitem"
      aria-level=${level} aria-setsize=${siblings.length} aria-posinset=${siblings.indexOf(placed) + 1}
      aria-selected=${node === selected} aria-expanded=${below > 0 ? !folded : nothing}>
    <title>${printable(spoken, 300)}</title>
    <g class="card">
      <rect class="halo" x=${left - 4} y=${top - 4} width=${card.width + 8} height=${card.height + 8} rx="12" />
      <rect class="face" x=${left} y=${top} width=${card.width} height=${card.height} rx="8" />
      <path class="mark" transform="translate(${left + 9} ${top + 8}) scale(.85)" d=${iconPaths[look.icon]} />
      <text class="name" x=${left + 28} y=${top + 19}>${printable(title(placed, roots), 27)}</text>
      <text class="formula" x=${left + 9} y=${top + 37}>${printable(summary(placed), lineLength)}</text>
      ${state === "discarded" ? svg`<path class="strike" pathLength="1" d="M${left + 6} ${top + 33}h${card.width - 12}" />` : nothing}
    </g>
    ${folded ? nothing : svg`<text class="process" x="-12" y=${13 - top}>${stepName(placed, now)}</text>`}
    ${below > 0 ? drawFold(placed) : nothing}
  </g>`;
}

function drawFold({ folded, below }: Placed): TemplateResult {
  const text = folded ? `+${below}` : "−";
  const width = folded ? 14 + text.length * 7 : 16;
  return svg`<g class="fold ${folded ? "folded" : ""}" transform="translate(0 ${5 - top})">
    <rect x=${-width / 2} y="-8" width=${width} height="16" rx="8" />
    <text y="4">${text}</text>
  </g>`;
}

/** The values that refute a goal, pinned to the top corner of its card. */
export function drawTag(bindings: Binding[], { x, y }: Point, style: string): TemplateResult {
  const text = printable(bindingsText(bindings) || "false", style === "climbing" ? 44 : lineLength);
  const width = text.length * characterWidth + 16;
  return svg`<g class="tag ${style}" transform="translate(${x - left + 6} ${y + top - 4})">
    <rect x=${-width} y="-10" width=${width} height="20" rx="10" />
    <text x=${-width / 2} y="4">${text}</text>
  </g>`;
}

/** From far away a card is a block of colour, and all of one colour are a single path. */
export function drawOverview({ cards, edges, where }: Picture): TemplateResult {
  const blocks = new Map<string, string>();
  for (const placed of cards) {
    const { x, y } = where(placed);
    const { tone } = goalLooks[placed.state];
    const block = `M${x + left} ${y + top}h${card.width}v${card.height}h${-card.width}z`;
    blocks.set(tone, (blocks.get(tone) ?? "") + block);
  }
  const lines = edges.map((placed) => {
    const [from, to] = [where(placed.parent!), where(placed)];
    return `M${from.x} ${from.y}V${to.y - card.down / 2}H${to.x}V${to.y}`;
  });
  return svg`<g class="overview" aria-hidden="true">
    <path class="edge" d=${lines.join("")} />
    ${[...blocks].map(([tone, path]) => svg`<path class="block tone-${tone}" d=${path} />`)}
  </g>`;
}

export const drawingStyles = css`
  .edge {
    fill: none;
    stroke: var(--edge);
    stroke-width: 1.25;
  }
  .edge.aside {
    stroke-dasharray: 3 4;
  }
  .edge.climbed {
    stroke: var(--refuted);
    stroke-width: 2.5;
  }
  .overview .edge {
    stroke-width: 0.5;
    vector-effect: non-scaling-stroke;
  }
  .block {
    fill: var(--tone);
    opacity: 0.6;
  }
  .halo {
    fill: none;
  }
  .face {
    fill: var(--wash);
    stroke: var(--tone);
    stroke-opacity: 0.55;
  }
  .tone-muted .face {
    fill: var(--surface);
  }
  .mark,
  .strike {
    fill: none;
    stroke: var(--tone);
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .strike {
    stroke-width: 1.25;
  }
  text {
    fill: var(--ink);
    font-family: var(--sans);
    font-size: 13px;
    font-variant-ligatures: none;
  }
  .name {
    font-weight: 600;
  }
  .formula,
  .tag text {
    font-family: var(--mono);
    font-size: 12px;
  }
  .process {
    fill: var(--muted);
    font-size: 12px;
    text-anchor: end;
  }
  :is([data-state="discarded"], [data-state="abandoned"]) .face {
    fill: var(--paper);
    stroke-dasharray: 4 3;
  }
  :is([data-state="discarded"], [data-state="abandoned"]) text {
    fill: var(--muted);
  }
  [data-state="discarded"] .card {
    transform: scale(0.96);
  }
  .fold {
    opacity: 0;
  }
  .fold.folded {
    opacity: 1;
  }
  .fold rect {
    fill: var(--surface);
    stroke: var(--tone);
  }
  .fold text {
    fill: var(--tone);
    font-size: 11px;
    font-weight: 600;
    text-anchor: middle;
  }
  .tag rect {
    fill: var(--surface);
    stroke: var(--refuted);
  }
  .tag text {
    fill: var(--refuted);
    text-anchor: middle;
  }
  .tag.climbing rect {
    fill: var(--refuted);
  }
  .tag.climbing text {
    fill: var(--surface);
    font-weight: 600;
  }
`;
