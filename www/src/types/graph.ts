import { graphlib, layout } from "@dagrejs/dagre";
import type { TypeGraph } from "../../../wasm/shim.ts";

/** Types that have the same values share a box. */
export interface Box {
  names: string[];
  label: string;
  own: boolean;
  /** The boxes directly above this one. */
  within: Box[];
  x: number;
  y: number;
  width: number;
}

export interface Diagram {
  boxes: Box[];
  /** From each subtype to a supertype. */
  arrows: { from: Box; to: Box; points: { x: number; y: number }[] }[];
  width: number;
  height: number;
}

export const boxHeight = 28;
const characterWidth = 7.8;

/** The user's types and the nearest that hold them, or all types, with only the direct inclusions. */
export function diagramOf(graph: TypeGraph, everything: boolean): Diagram {
  const above = supertypes(graph);
  const holds = (outer: string, inner: string): boolean => above.get(inner)?.has(outer) ?? false;
  const own = graph.types.filter(({ builtIn }) => !builtIn).map(({ name }) => name);
  const isBelow = (inner: string, outer: string): boolean =>
    holds(outer, inner) && !holds(inner, outer);
  const isNearest = (outer: string, inner: string): boolean =>
    holds(outer, inner) &&
    ![...above.get(inner)!].some((between) => isBelow(inner, between) && isBelow(between, outer));
  const shown = [...new Set([...own, ...above.keys()])].filter(
    (name) => everything || name === "all" || own.some((mine) => isNearest(name, mine)),
  );
  const boxes: Box[] = [];
  for (const name of shown) {
    if (boxes.some(({ names }) => names.includes(name))) continue;
    const names = shown.filter((other) => holds(other, name) && holds(name, other));
    const label = names.slice(0, 3).join(" = ");
    const width = label.length * characterWidth + 20;
    boxes.push({ names, label, own: own.includes(name), within: [], x: 0, y: 0, width });
  }
  const inside = (inner: Box, outer: Box): boolean =>
    inner !== outer && holds(outer.names[0]!, inner.names[0]!);
  for (const box of boxes) {
    const outers = boxes.filter((outer) => inside(box, outer));
    box.within = outers.filter((outer) => !outers.some((between) => inside(between, outer)));
  }
  return arrange(boxes);
}

/** For each type, itself and every type that holds it. `all` holds them all. */
function supertypes({ types, subtypes }: TypeGraph): Map<string, Set<string>> {
  const direct = new Map(types.map(({ name }): [string, string[]] => [name, ["all"]]));
  for (const { subtype, supertype } of subtypes) direct.get(subtype)?.push(supertype);
  return new Map(
    types.map(({ name }) => {
      const reached = new Set([name]);
      for (const each of reached) direct.get(each)?.forEach((outer) => reached.add(outer));
      return [name, reached];
    }),
  );
}

function arrange(boxes: Box[]): Diagram {
  const graph = new graphlib.Graph();
  const size = {
    rankdir: "LR",
    nodesep: 10,
    edgesep: 6,
    ranksep: 40,
    marginx: 4,
    marginy: 4,
    width: 0,
    height: 0,
  };
  graph.setGraph(size);
  const arrows: Diagram["arrows"] = [];
  for (const box of boxes) graph.setNode(box.label, Object.assign(box, { height: boxHeight }));
  for (const from of boxes) {
    for (const to of from.within) {
      arrows.push({ from, to, points: [] });
      graph.setEdge(to.label, from.label, arrows.at(-1));
    }
  }
  // The layout writes its results into the objects that it was given.
  if (boxes.length > 0) layout(graph);
  return { boxes, arrows, width: size.width, height: size.height };
}
