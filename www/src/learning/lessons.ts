import type { Row, Switches, Verdict } from "../../../wasm/shim.ts";

export interface Lesson {
  name: string;
  title: string;
  teaching: string;
  task: string;
  /** The file as the lesson begins, and one way to finish it. */
  text: string;
  answer: string;
  /** The switches that the lesson holds fixed. */
  switches?: Partial<Switches>;
  isDone(rows: Row[]): boolean;
}

const files = import.meta.glob<string>("../../tutorial/*.lisp", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Nothing failed, and the last form has this verdict and rests on nothing unproved. */
function endsIn(verdict: Verdict, name?: string): Lesson["isDone"] {
  return (rows) => {
    const last = rows.at(-1);
    const failed = rows.some((row) => /falsified|unknown|timeout|error/.test(row.verdict));
    const named = !name || last?.name?.toLowerCase() === name;
    return !failed && named && last?.verdict === verdict && !last.assumptions?.length;
  };
}

const plan: Omit<Lesson, "text" | "answer">[] = [
  {
    name: "check",
    title: "A first test",
    teaching:
      "Weir checks each form as you type, and marks it in the margin. `definec` defines a function with a type for each argument and for its result. `check=` tests that two expressions have the same value.",
    task: "`total` should add up a list, but a test fails. Mend the definition.",
    isDone: (rows) => endsIn("passed")(rows) && rows.some(({ head }) => head === "check="),
  },
  {
    name: "test",
    title: "A thousand tests",
    teaching:
      "`test?` takes a claim with variables and tries it on many values. When it fails you get the smallest counterexample found. The prompt below the editor evaluates any expression, such as `(biggest '(3 9 4))`.",
    task: "The claim is right, so the counterexample shows a bug in `biggest`. Mend it.",
    isDone: (rows) =>
      (endsIn("passed")(rows) || endsIn("proved")(rows)) && rows.at(-1)?.head === "test?",
  },
  {
    name: "hypothesis",
    title: "Say what you assume",
    teaching:
      "Sometimes the function is right and the claim says too much. A variable stands for any value at all, not just for the lists that you had in mind. `(implies h c)` claims `c` only where `h` holds.",
    task: "Claim it only for true lists, with `(implies (true-listp x) …)`, or apply Weir's suggestion.",
    isDone: (rows) => endsIn("passed")(rows) || endsIn("proved")(rows),
  },
  {
    name: "proof",
    title: "From tested to proved",
    teaching:
      "Tests cover some values. A proof covers them all. `thm` asks for one, and the Proof view shows it as a tree: each goal is simplified or split, and what is left is proved by induction. Click a goal to see what happened to it.",
    task: "Change `test?` to `thm`, then press Replay to watch the proof.",
    isDone: (rows) => endsIn("proved")(rows) && rows.at(-1)?.head === "thm",
  },
  {
    name: "lemma",
    title: "A first lemma",
    teaching:
      "This claim is true, yet the proof gets stuck. Its key checkpoint shows why: the prover knows nothing about `total` of an `append`. A `defthm` proves a fact and keeps it as a rule that rewrites its left side to its right.",
    task: "Above the theorem, write a lemma that says what `(total (append x y))` is equal to. Lemma discovery, which would find it for you, is off in this lesson.",
    switches: { lemmaDiscovery: false },
    isDone: endsIn("proved", "total-of-flip"),
  },
];

export const lessons: Lesson[] = plan.map((lesson) => ({
  ...lesson,
  text: files[`../../tutorial/${lesson.name}.lisp`]!,
  answer: files[`../../tutorial/${lesson.name}-answer.lisp`]!,
}));
