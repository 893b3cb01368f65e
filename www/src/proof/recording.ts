import type {
  Binding,
  CandidateStatus,
  Ending,
  Event,
  FormResult,
  Process,
  Step,
  TestReport,
} from "../../../wasm/shim.ts";
import { bindingsText } from "../result/view.ts";

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

/** One position of the player. */
export interface Moment {
  /** Its place in the recording, which is the time of all that it brings. */
  at: number;
  node: TreeNode;
  step: Step;
  sentence: string;
  /** For a counterexample on its way up: its values here, where it came from, and if they differ. */
  climb?: { bindings: Binding[]; from?: TreeNode; changed: boolean };
  /** When the step of this moment was taken back. */
  undoneAt?: number;
}

/** A goal, the search for lemmas, or a candidate lemma. */
export interface TreeNode {
  id: number;
  kind: "goal" | "search" | "candidate";
  name: string;
  formula: string;
  parent?: TreeNode;
  children: TreeNode[];
  openedAt: number;
  /** When the step that made this goal was taken back, which leaves it as a ghost. */
  discarded?: { at: number; process: Process };
  /** The moments about this node, in order. */
  moments: Moment[];
  /** The goals of the same proof, by the numbers that its events use. */
  proof: Proof;
}

export interface Proof {
  title: string;
  goals: Map<number, TreeNode>;
  root?: TreeNode;
  /** The node under which a lemma's proof hangs. */
  host?: TreeNode;
  search?: TreeNode;
  candidates: Map<number, TreeNode>;
  finished?: { at: number; ending: Ending | "tested"; checkpoints: TreeNode[] };
}

/**
 * The events of one form so far, as a forest and a list of moments. It only grows: the tree at an
 * earlier moment is read from the times in it, so going back costs no replay.
 */
export class Recording {
  readonly roots: TreeNode[] = [];
  readonly moments: Moment[] = [];
  private readonly proofs = new Map<number, Proof>();
  private nodes = 0;

  add({ proof: number, sentence, step }: Event): void {
    const proof = this.proof(number);
    const say = (node: TreeNode | undefined, extra: Partial<Moment> = {}): void => {
      if (!node) return;
      const moment = { at: this.moments.length, node, step, sentence, ...extra };
      this.moments.push(moment);
      node.moments.push(moment);
    };
    switch (step.kind) {
      case "proof-started":
        proof.title = step.title;
        if (step.within !== undefined) proof.host = this.hostIn(this.proof(step.within));
        return;
      case "goal-opened": {
        const parent = step.parent === undefined ? undefined : proof.goals.get(step.parent);
        const node = this.open(proof, "goal", step.name, step.formula, parent ?? proof.host);
        proof.goals.set(step.goal, node);
        proof.root ??= node;
        // A subgoal appears together with the step that made it.
        if (parent) node.openedAt--;
        else say(node);
        return;
      }
      case "counterexample-lifted":
        // Values that do not refute the conjecture say nothing of the goals on the way to it.
        if (!step.confirmed) return say(proof.goals.get(step.path[0]?.goal ?? -1));
        for (const { bindings } of step.path) bindings.sort(byVariable);
        return step.path.forEach(({ goal, bindings }, index) => {
          const node = proof.goals.get(goal);
          const from = proof.goals.get(step.path[index - 1]?.goal ?? -1);
          const values = bindingsText(bindings) || "no variables";
          const changed =
            !from || bindingsText(step.path[index - 1]!.bindings) !== bindingsText(bindings);
          const told =
            from && changed
              ? `In the variables of ${node?.name}, the counterexample is ${values}.`
              : `${node?.name} is ${from ? "also " : ""}false for ${values}.`;
          const last = index === step.path.length - 1;
          say(node, { climb: { bindings, from, changed }, sentence: last ? sentence : told });
        });
      case "step-discarded": {
        const at = this.moments.length;
        const goal = proof.goals.get(step.goal);
        const undone = goal?.moments.findLast((each) => each.step.kind === "process-applied");
        if (undone) undone.undoneAt = at;
        const ghosts = step.children.flatMap((child) => proof.goals.get(child) ?? []);
        for (const ghost of ghosts) ghost.discarded = { at, process: step.process };
        return say(ghosts.find((ghost) => refutation(ghost, at)) ?? ghosts[0] ?? goal);
      }
      case "lemma-candidate": {
        const name = `Candidate ${proof.candidates.size + 1}`;
        const node =
          proof.candidates.get(step.candidate) ??
          this.open(proof, "candidate", name, step.formula, this.searchIn(proof));
        proof.candidates.set(step.candidate, node);
        return say(node);
      }
      case "proof-finished": {
        const checkpoints = step.keyCheckpoints.flatMap((goal) => proof.goals.get(goal) ?? []);
        proof.finished = { at: this.moments.length, ending: step.ending, checkpoints };
        const stuck = step.ending === "stuck";
        return say((stuck ? checkpoints[0] : undefined) ?? proof.root);
      }
      default:
        return say(proof.goals.get(step.goal));
    }
  }

  /** Lets the last moment say what only the form's result knows. */
  conclude({ row, explanation }: FormResult): void {
    const last = this.moments.at(-1);
    const finished = last?.step.kind === "proof-finished" && last.node.proof.finished;
    if (!finished) return;
    if (row.verdict === "passed" && finished.ending === "stuck") {
      finished.ending = "tested";
      last.sentence = "Tests found no counterexample. The claim is not proved, and may be false.";
    } else if (explanation?.bindings.length) {
      last.sentence += ` The smallest counterexample found is ${bindingsText(explanation.bindings)}.`;
    }
  }

  private proof(number: number): Proof {
    const proof = this.proofs.get(number) ?? { title: "", goals: new Map(), candidates: new Map() };
    this.proofs.set(number, proof);
    return proof;
  }

  private open(
    proof: Proof,
    kind: TreeNode["kind"],
    name: string,
    formula: string,
    parent: TreeNode | undefined,
  ): TreeNode {
    const openedAt = this.moments.length;
    const id = this.nodes++;
    const node = { id, kind, name, formula, parent, proof, openedAt, children: [], moments: [] };
    (parent?.children ?? this.roots).push(node);
    return node;
  }

  private searchIn(proof: Proof): TreeNode {
    return (proof.search ??= this.open(proof, "search", "Lemma search", "", proof.root));
  }

  /** A lemma's proof hangs under the candidate that was last proposed, and a retry beside it. */
  private hostIn(outer: Proof): TreeNode {
    const undecided = [...outer.candidates.values()].findLast(
      (node) => candidateStatus(node, Infinity) === "proposed",
    );
    return undecided ?? this.searchIn(outer);
  }
}

function byVariable(one: Binding, other: Binding): number {
  return one.variable.localeCompare(other.variable, "en", { numeric: true });
}

/** The last step of one of these kinds that had happened to a node, and stood, at the time `now`. */
export function lastStep<Kind extends Step["kind"]>(
  node: TreeNode,
  now: number,
  ...kinds: Kind[]
): StepOf<Kind> | undefined {
  const wanted: string[] = kinds;
  const found = node.moments.findLast(
    ({ at, undoneAt, step }) =>
      at <= now && !(undoneAt && undoneAt <= now) && wanted.includes(step.kind),
  );
  return found?.step as StepOf<Kind> | undefined;
}

export function candidateStatus(node: TreeNode, now: number): CandidateStatus | undefined {
  return lastStep(node, now, "lemma-candidate")?.status;
}

export function lastTest(node: TreeNode, now: number): TestReport | undefined {
  return lastStep(node, now, "goal-tested")?.report;
}

/** The values known by the time `now` to make a node's formula false. */
export function refutation(node: TreeNode, now: number): Binding[] | undefined {
  const known = node.moments.filter(({ at }) => at <= now);
  const climbed = known.findLast(({ climb }) => climb)?.climb;
  if (climbed) return climbed.bindings;
  for (const { step } of known) {
    if (step.kind === "step-discarded" && step.counterexample.length > 0)
      return step.counterexample;
    if (step.kind === "lemma-candidate" && step.status === "refuted") return step.counterexample;
  }
  return lastTest(node, now)?.counterexamples[0];
}

/** Where "skip" stops: a test, or work that is taken back. */
export function isLandmark({ step }: Moment): boolean {
  return ["goal-tested", "step-discarded", "reverted"].includes(step.kind);
}
