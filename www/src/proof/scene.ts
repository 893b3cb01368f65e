import { hierarchy, tree } from "d3-hierarchy";
import type { Binding, Process, Step } from "../../../wasm/shim.ts";
import type { Look } from "../result/state.ts";
import {
  candidateStatus,
  lastStep,
  lastTest,
  type Recording,
  refutation,
  type TreeNode,
} from "./recording.ts";

export const card = { width: 204, height: 46, across: 216, down: 78 };

export const goalLooks = {
  open: { label: "Open", icon: "admitted", tone: "muted" },
  tested: { label: "Tested", icon: "tested", tone: "water" },
  pooled: { label: "In the pool", icon: "pool", tone: "water" },
  proved: { label: "Proved", icon: "proved", tone: "proved" },
  refuted: { label: "False", icon: "refuted", tone: "refuted" },
  stuck: { label: "Key checkpoint", icon: "stuck", tone: "stuck" },
  unproved: { label: "Not proved", icon: "stuck", tone: "muted" },
  discarded: { label: "Taken back", icon: "back", tone: "refuted" },
  abandoned: { label: "Set aside", icon: "back", tone: "muted" },
  idea: { label: "Proposed", icon: "idea", tone: "idea" },
  search: { label: "Discovery", icon: "idea", tone: "idea" },
} as const satisfies Record<string, Look>;

export type GoalState = keyof typeof goalLooks;

export const processNames: Record<Process, string> = {
  hint: "Hint",
  simplify: "Simplify",
  "eliminate-destructors": "Eliminate destructors",
  fertilize: "Fertilize",
  generalize: "Generalize",
  "eliminate-irrelevance": "Drop irrelevance",
};

/** A node as it stands at one moment, with the centre of its card. */
export interface Placed {
  node: TreeNode;
  state: GoalState;
  parent?: Placed;
  children: Placed[];
  /** The number of nodes below this one, shown or not. */
  below: number;
  folded: boolean;
  /** It is part of work that was given up, so the goal above does not wait for it. */
  aside: boolean;
  counterexample?: Binding[];
  x: number;
  y: number;
}

export interface Scene {
  /** The nodes that are not folded away, each before its children. */
  nodes: Placed[];
  roots: Placed[];
  find: Map<TreeNode, Placed>;
  bounds: { left: number; right: number; top: number; bottom: number };
}

export interface Folding {
  /** The user's own choices, which outrank the rest. */
  chosen: Map<TreeNode, boolean>;
  /** Nodes that must stay in sight. */
  keep: (TreeNode | undefined)[];
  /** Finished branches fold once the tree has more nodes than this. */
  beyond: number;
}

/** The state of one node, which depends on nothing but the nodes above and below it. */
export function stateAt(recording: Recording, now: number, node: TreeNode): Placed | undefined {
  const way = new Map<TreeNode, TreeNode[]>();
  for (let at = node; at.parent; at = at.parent) way.set(at.parent, [at]);
  return statesAt(recording, now, way).find((placed) => placed.node === node);
}

/** The nodes that are open by the time `now`, each before its children. `way` prunes branches. */
function statesAt({ roots }: Recording, now: number, way?: Map<TreeNode, TreeNode[]>): Placed[] {
  const all: Placed[] = [];
  const stack: [TreeNode, Placed?][] = roots.map((root): [TreeNode] => [root]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, parent] = next;
    if (node.openedAt > now) continue;
    const aside = isSetAside(node, parent, now);
    const placed: Placed = {
      node,
      state: "open",
      aside,
      parent,
      children: [],
      below: 0,
      folded: false,
      x: 0,
      y: 0,
    };
    all.push(placed);
    parent?.children.push(placed);
    for (const child of (way?.get(node) ?? node.children).toReversed()) stack.push([child, placed]);
  }
  for (const placed of all.toReversed()) {
    placed.counterexample = refutation(placed.node, now);
    placed.state = stateOf(placed, now);
    if (placed.parent) placed.parent.below += placed.below + 1;
  }
  return all;
}

function isSetAside(node: TreeNode, parent: Placed | undefined, now: number): boolean {
  if (!parent || node.kind !== "goal" || node.proof !== parent.node.proof) return false;
  if (parent.aside || (node.discarded && node.discarded.at <= now)) return true;
  const { finished } = node.proof;
  if (isFirstAttempt(node, now) && finished?.ending === "proved" && finished.at <= now) return true;
  return parent.node.moments.some(
    ({ at, step }) => step.kind === "reverted" && node.openedAt < at && at <= now,
  );
}

/** The node heads work from before the search for lemmas, which has begun by the time `now`. */
function isFirstAttempt({ kind, parent, proof }: TreeNode, now: number): boolean {
  return kind === "goal" && parent === proof.root && (proof.search?.openedAt ?? Infinity) <= now;
}

function stateOf({ node, children, counterexample, aside }: Placed, now: number): GoalState {
  if (node.kind === "search") return "search";
  if (node.discarded && node.discarded.at <= now) return "discarded";
  if (node.kind === "candidate") {
    const status = candidateStatus(node, now) ?? "proposed";
    return status === "proposed" ? "idea" : status;
  }
  const finished = node.proof.finished && node.proof.finished.at <= now && node.proof.finished;
  const ending = finished ? finished.ending : undefined;
  if (ending === "proved" && node === node.proof.root) return "proved";
  if (counterexample) return "refuted";
  if (finished && ending === "stuck" && finished.checkpoints.includes(node)) return "stuck";
  const step = lastStep(node, now, "process-applied", "induction-chosen", "pooled", "subsumed");
  const goals = children.filter((child) => child.node.kind === "goal" && child.aside === aside);
  const waits = step?.kind === "pooled" || !step;
  if (!waits && goals.every(({ state }) => state === "proved") && !isAwaited(step, goals))
    return "proved";
  if (aside) return "abandoned";
  if (ending === "tested") return "tested";
  if (goals.length > 0) return ending && ending !== "proved" ? "unproved" : "open";
  if (step?.kind === "pooled") return "pooled";
  return lastTest(node, now) ? "tested" : "open";
}

/** The prover opens a step's subgoals after the step, and they may not all have come yet. */
function isAwaited(step: Step, goals: Placed[]): boolean {
  return "children" in step && goals.length < step.children.length;
}

/** Folds and lays out the tree as it stands at the time `now`. */
export function sceneAt(recording: Recording, now: number, folding: Folding): Scene {
  const all = statesAt(recording, now);
  const kept = new Set<TreeNode>();
  for (const start of folding.keep) {
    for (let node = start?.parent; node; node = node.parent) kept.add(node);
  }
  const crowded = all.length > folding.beyond;
  // The first ghost stays in sight, since it is what such a proof has to teach.
  const haunted = new Set<Placed>();
  for (let at = all.find(({ state }) => state === "discarded"); at; at = at.parent) haunted.add(at);
  const find = new Map<TreeNode, Placed>();
  for (const placed of all) {
    const { node, parent, state, below } = placed;
    if (parent && (parent.folded || !find.has(parent.node))) continue;
    const over =
      (placed.aside && state !== "refuted") ||
      (state === "unproved" && node.kind === "candidate") ||
      isFirstAttempt(node, now);
    const settled = (state === "proved" && !haunted.has(placed)) || state === "stuck";
    const finished = parent !== undefined && (over || (crowded && settled));
    placed.folded = below > 0 && (folding.chosen.get(node) ?? (finished && !kept.has(node)));
    find.set(node, placed);
  }
  const nodes = [...find.values()];
  const roots = nodes.filter(({ parent }) => !parent);
  return { nodes, roots, find, bounds: layOut(roots) };
}

function layOut(roots: Placed[]): Scene["bounds"] {
  const forest = { children: roots, folded: false } as Placed;
  const layout = tree<Placed>()
    .nodeSize([card.across, card.down])
    .separation((one, other) => (one.parent === other.parent ? 1 : 1.08));
  const bounds = { left: 0, right: 0, top: -card.down / 2, bottom: 0 };
  layout(hierarchy(forest, ({ folded, children }) => (folded ? [] : children))).each(
    ({ data, x, y }) => {
      Object.assign(data, { x, y: y - card.down });
      bounds.left = Math.min(bounds.left, x - card.across / 2);
      bounds.right = Math.max(bounds.right, x + card.across / 2);
      bounds.bottom = Math.max(bounds.bottom, data.y + card.down / 2 + 8);
    },
  );
  return bounds;
}
