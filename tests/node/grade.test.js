// `weir grade`, on the example assignment, which is also the fixture of version 1 of the format.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { root } from "../../scripts/run.js";
import { builds, folder, weir } from "./weir.js";

const example = join(root, "examples/grading");
const assignment = join(example, "assignment.lisp");
const right = readFileSync(join(example, "submissions/right.lisp"), "utf8");

/** The points for each task. */
const expected = {
  "assuming.lisp": [0, 2, 0, 0],
  "broken.lisp": [1, 0, 0, 0],
  "looping.lisp": [1, 0, 0, 0],
  "narrowing.lisp": [1, 0, 0, 0],
  reaching: [0, 0, 0, 0],
  "redefining.lisp": [0, 0, 0, 0],
  "right.lisp": [1, 2, 3, 4],
  split: [1, 2, 3, 4],
  "wrong.lisp": [1, 0, 0, 4],
};

const read = (...path) => readFileSync(join(...path), "utf8");
const lines = (csv) => csv.trimEnd().split("\r\n");

for (const [name, build] of Object.entries(builds)) {
  describe(name, () => {
    test("each submission of the class gets what it earned", async (t) => {
      const [out, cwd] = [folder(t), join(example, "submissions")];
      const args = ["--csv", join(out, "class.csv"), "--feedback", join(out, "feedback")];
      const students = readdirSync(cwd).sort();
      const run = await weir(build, ["grade", ...args, assignment, ...students], { cwd });
      assert.deepEqual([run.status, run.stderr], [0, ""]);
      const table = lines(read(out, "class.csv")).slice(1);
      const scores = table.map((line) => line.split(",").slice(3, 7).map(Number));
      assert.deepEqual(Object.fromEntries(students.map((s, at) => [s, scores[at]])), expected);
      assert.match(run.stdout, /^right.lisp: 10\/10$/m);
      assert.match(read(out, "feedback/wrong.txt"), /Counterexample: l = \(0 0\)/);
      assert.match(read(out, "feedback/assuming.txt"), /no credit for assumptions/);
      for (const file of readdirSync(join(out, "feedback"))) {
        assert.doesNotMatch(read(out, "feedback", file), /\(model-insert n \(cdr l\)\)/);
      }
    });

    test("results.json has Gradescope's fields", async (t) => {
      const cwd = folder(t, { "submission/Sorting.LISP": right, "submission/notes.lisp": "" });
      const args = ["grade", "--gradescope", "results/results.json", assignment, "submission"];
      await weir(build, args, { cwd });
      const { score, output, tests } = JSON.parse(read(cwd, "results/results.json"));
      assert.deepEqual([score, output, tests.length], [10, "", 4]);
      assert.deepEqual(tests[2], {
        name: "isort is right on every list",
        score: 3,
        max_score: 3,
        status: "passed",
        output: "",
        output_format: "text",
        visibility: "after_due_date",
      });
    });

    test("a name cannot become a formula, and an unusable submission gets 0", async (t) => {
      const cwd = folder(t, { '=1+"2";@a.lisp': "\0\0", "empty/notes.txt": "" });
      await weir(build, ["grade", "--csv=out.csv", assignment, '=1+"2";@a.lisp', "empty"], { cwd });
      const [, formula, empty] = lines(read(cwd, "out.csv"));
      assert.match(formula, /^"'=1\+""2"";'@a.lisp",0,10,0,0,0,0,"This file is not plain text/);
      assert.equal(empty, '"empty",0,10,0,0,0,0,"The submission has no .lisp file."');
    });

    test("a link leads nowhere outside the submission", async (t) => {
      const including = '(include-book "link")';
      const cwd = folder(t, { "other/right.lisp": right, "a/sorting.lisp": including, "b/x": "" });
      const links = ["a/link.lisp", "b/sorting.lisp", "c.lisp"];
      for (const link of links) symlinkSync(join(cwd, "other/right.lisp"), join(cwd, link));
      const { stdout } = await weir(build, ["grade", assignment, "a", "b", "c.lisp"], { cwd });
      assert.equal(stdout, "a: 0/10\nb: 0/10\nc.lisp: 0/10\n");
    });

    test("the grader's own slips are errors, not zeros", async (t) => {
      const faulty = '(assignment :version 1)\n(defun f (x) y)\n(submission)\n(task "a" (f 1))';
      const cwd = folder(t, { "faulty.lisp": faulty, "s.lisp": right });
      for (const [args, why] of [
        [["faulty.lisp", "s.lisp", "s.lisp"], /faulty.lisp, line 2: /],
        [["s.lisp", "s.lisp"], /s.lisp, line 1: An assignment begins with/],
        [[assignment, "absent.lisp"], /cannot read absent.lisp/],
        [["--gradescope=r.json", assignment, "s.lisp", "s.lisp"], /one submission/],
      ]) {
        const { status, stdout, stderr } = await weir(build, ["grade", ...args], { cwd });
        assert.match(stderr, why);
        assert.deepEqual([status, stdout], [2, ""]);
      }
    });
  });
}
