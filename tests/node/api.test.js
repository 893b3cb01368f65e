// The package's API, as `docs/api.md` describes it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createProver } from "weir-prover";

const verdicts = (rows) => rows.map(({ verdict }) => verdict);

const slow = `(defun count-down (n) (if (zp n) 0 (count-down (- n 1))))
  (count-down 1000000000000) (+ 1 2)`;

test("forms build on those submitted before, until they are undone", async () => {
  const prover = await createProver({ name: "a.lisp" });
  prover.submit("(defun f (x) (+ x 1))");
  prover.submit("(f 1)");
  const [definition, call] = await prover.run();
  assert.deepEqual([definition.file, definition.verdict, call.value], ["a.lisp", "admitted", "2"]);
  prover.undo();
  prover.undo();
  prover.submit("(f 1) (defun f (x) x)");
  assert.deepEqual(verdicts(await prover.run()), ["error", "admitted"]);
});

test("a form is stepped, and stopped without harm to the next", async () => {
  const prover = await createProver();
  prover.submit(slow);
  while (prover.step().rows.length === 0);
  assert.deepEqual(prover.step(3), { rows: [], done: false });
  assert.deepEqual(verdicts(prover.stop().rows), ["timeout"]);
  assert.equal((await prover.run())[0].value, "3");
  assert.deepEqual(prover.stop(), { rows: [], done: true });
});

test("provers know nothing of each other, and take a prelude and files", async () => {
  const files = { "lists.lisp": "(defun twice (x) (append x x))" };
  const one = await createProver({ prelude: "(defconst *a* '(a))", files });
  const other = await createProver();
  for (const prover of [one, other]) prover.submit('(include-book "lists") (twice *a*)');
  assert.equal((await one.run())[1].value, "(A A)");
  assert.deepEqual(verdicts(await other.run()), ["error", "error"]);
});

test("misuse is an exception, and the prover survives it", async () => {
  await assert.rejects(createProver({ sead: 1 }), /no option sead/);
  await assert.rejects(createProver({ seed: -1 }), RangeError);
  const prover = await createProver();
  assert.throws(() => prover.submit(42), TypeError);
  assert.throws(() => prover.step(0), RangeError);
  prover.undo();
  prover.submit("(car '(1");
  assert.deepEqual(verdicts(await prover.run()), ["error"]);
  prover.submit("(car '(1))");
  assert.deepEqual(verdicts(await prover.run()), ["value"]);
  prover.close();
  assert.throws(() => prover.step(), /closed/);
});

test("the manual's example prints what the manual says", () => {
  const manual = readFileSync("docs/api.md", "utf8");
  const [, program, printed] = /```js\n(.*?)```\s*```text\n(.*?)```/s.exec(manual);
  const options = { input: program, encoding: "utf8" };
  assert.equal(execFileSync(process.execPath, ["--input-type=module"], options), printed);
});
