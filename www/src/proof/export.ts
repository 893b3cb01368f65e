import { html, render } from "lit";
import { bindingsText, trialsText } from "../result/view.ts";
import { paperDeclarations, tones } from "../styles/theme.ts";
import { drawingStyles, drawPicture } from "./drawing.ts";
import type { Moment, Recording } from "./recording.ts";
import { sceneAt } from "./scene.ts";

/** The tree at the time `now`, unfolded and in the light theme, as a file that stands alone. */
export function svgOf(recording: Recording, now: number): string {
  const folding = { chosen: new Map(), keep: [], beyond: Infinity };
  const { nodes, roots, bounds } = sceneAt(recording, now, folding);
  const edges = nodes.filter(({ parent }) => parent);
  const [width, height] = [bounds.right - bounds.left + 32, bounds.bottom - bounds.top];
  const holder = document.createElement("div");
  render(
    html`<svg
      role="tree"
      aria-label="Proof tree"
      width=${width}
      height=${height}
      viewBox="${bounds.left - 16} ${bounds.top} ${width} ${height}"
    >
      ${drawPicture({ now, cards: nodes, edges, roots, where: (placed) => placed })}
    </svg>`,
    holder,
  );
  const rules = `svg { ${paperDeclarations} background: var(--surface); }`;
  const style = `<style>${rules}${tones.cssText}${drawingStyles.cssText}</style>`;
  // The serializer escapes every "<" in text and attributes, so these match only real markup.
  return new XMLSerializer()
    .serializeToString(holder.querySelector("svg")!)
    .replace(/<!--.*?-->/g, "")
    .replace(/<\/svg>$/, `${style}</svg>\n`);
}

/** Every moment so far in words, with each goal stated before the first step on it. */
export function transcriptOf({ moments }: Recording): string {
  const paragraphs = moments.flatMap((moment) => {
    const { node } = moment;
    const statement = node.moments[0] === moment ? [`${node.name}\n${node.formula}`] : [];
    return [...statement, [moment.sentence, ...evidence(moment)].join("\n  ")];
  });
  return `${paragraphs.join("\n\n")}\n`;
}

function evidence({ step }: Moment): string[] {
  switch (step.kind) {
    case "process-applied":
      return step.rules.map((rule) => `${rule.class} ${rule.name}`);
    case "induction-chosen":
      return step.scheme.split("\n");
    case "goal-tested":
      return [
        `types: ${bindingsText(step.report.typeAlist, ":")}`,
        trialsText(step.report),
        ...step.report.counterexamples.map((each) => `counterexample: ${bindingsText(each)}`),
        ...step.report.witnesses.map((each) => `witness: ${bindingsText(each)}`),
      ];
    default:
      return [];
  }
}
