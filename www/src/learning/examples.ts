export interface Example {
  name: string;
  group: string;
  title: string;
  summary: string;
  text: string;
  /** Text in the form whose proof plays when the example opens. Without it, the last form's does. */
  watch?: string;
  includes?: { name: string; text: string }[];
}

const files = import.meta.glob<string>("../../examples/*.lisp", {
  query: "?raw",
  import: "default",
  eager: true,
});

function file(name: string): { name: string; text: string } {
  return { name, text: files[`../../examples/${name}.lisp`]! };
}

type Entry = [name: string, title: string, summary: string, more?: Partial<Example>];

const groups: Record<string, Entry[]> = {
  "From the paper": [
    ["triangle", "The triangle", "A counterexample climbs from a subgoal to the top."],
    [
      "backtracking",
      "A step taken back",
      "Testing refutes a generalization, and the proof takes another way.",
    ],
    ["reverse", "Reversing twice", "A counterexample shows the missing hypothesis."],
    [
      "inequality",
      "An expert's inequality",
      "False for small fractions, and true once mended.",
      { watch: "(thm" },
    ],
    ["data", "Data definitions", "Enumerations, lists, records and trees."],
    ["matrix", "Matrix products", "A lemma from a larger proof."],
  ],
  "First proofs": [
    ["append", "Joining lists", "One base case and one step."],
    ["logic", "Propositional logic", "Two laws and a fallacy."],
    ["gauss", "Gauss's sum", "Induction on a number."],
    ["mirror", "Mirrored trees", "Induction with two hypotheses."],
  ],
  "Finding bugs": [
    ["leap-year", "Leap years", "Two rules that agree for a lifetime."],
    ["run-length", "Run-length coding", "A round trip that loses something."],
    ["contracts", "Contracts", "An average that divides by zero.", { watch: "(definec average" }],
    ["termination", "Termination", "A function that stops, and one that does not."],
  ],
  "Lemmas and larger proofs": [
    ["discovery", "Finding the lemma", "Weir proposes, tests and proves what is missing."],
    ["accumulator", "A fast factorial", "The claim must be made stronger to be proved."],
    ["sorting", "Insertion sort", "It orders the list and keeps its elements."],
    ["compiler", "A small compiler", "Stack code computes the right value."],
    ["hints", "Giving a hint", "One instance of a fact settles an inequality."],
    [
      "sets",
      "Two files",
      "A theorem that builds on another file.",
      { includes: [file("set-basics")] },
    ],
  ],
};

/** A first visit opens the first of these. */
export const examples: Example[] = Object.entries(groups).flatMap(([group, entries]) =>
  entries.map(([name, title, summary, more]) => ({
    ...file(name),
    group,
    title,
    summary,
    ...more,
  })),
);
