// `weir check` and `weir repl`, from both builds.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { builds, folder, rows, weir } from "./weir.js";

const files = {
  "good.lisp": "(defun twice (x) (cons x x))\n\n(defthm pair (consp (twice x)))\n(twice 1)\n",
  "bad.lisp": "(thm (implies (natp n) (< 0 n)))\n(twice 1)\n(+ 1 2)\n",
  "empty.lisp": "",
  "picture.lisp": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
  "escape.lisp": '(cw "\x1b[2Jgone")',
  "sub/main.lisp": '(include-book "../good")\n(twice 2)\n',
};

for (const [name, build] of Object.entries(builds)) {
  describe(name, () => {
    const run = (t, args, options) => weir(build, args, { cwd: folder(t, files), ...options });

    test("--json prints a row for each form", async (t) => {
      const { status, stdout } = await run(t, ["check", "--json", "good.lisp"]);
      const found = rows(stdout);
      for (const row of found) assert.ok(Number.isInteger(row.ms) && delete row.ms);
      const file = "good.lisp";
      assert.deepEqual(found, [
        { file, index: 0, line: 1, head: "defun", name: "twice", verdict: "admitted" },
        { file, index: 1, line: 3, head: "defthm", name: "pair", verdict: "proved" },
        { file, index: 2, line: 4, head: "twice", verdict: "value", value: "(1 . 1)" },
      ]);
      assert.equal(status, 0);
    });

    test("it goes on after a failure, and files do not see each other", async (t) => {
      const { status, stdout } = await run(t, ["check", "--json", "good.lisp", "bad.lisp"]);
      const [refuted, unknown, sum] = rows(stdout).slice(3);
      assert.deepEqual([refuted.verdict, refuted.counterexample], ["falsified", "((N 0))"]);
      assert.deepEqual([unknown.verdict, sum.value, status], ["error", "3", 1]);
    });

    test("a book is found from the file that includes it", async (t) => {
      assert.match(
        (await run(t, ["check", "sub/main.lisp"])).stdout,
        /value \(twice 2\) is \(2 \. 2\)/,
      );
    });

    test("an empty file is accepted, and a picture is not", async (t) => {
      assert.deepEqual(await run(t, ["check", "empty.lisp"]), {
        status: 0,
        stdout: "0 forms.\n",
        stderr: "",
      });
      const { status, stdout } = await run(t, ["check", "picture.lisp"]);
      assert.match(stdout, /not plain text/);
      assert.equal(status, 1);
    });

    test("bad usage exits with 2 and says why", async (t) => {
      for (const [args, why] of [
        [[], /name a command/],
        [["prove"], /not a command/],
        [["check"], /needs a file/],
        [["check", "--fast", "good.lisp"], /--fast/],
        [["check", "--seed", "-1", "good.lisp"], /--seed takes/],
        [["check", "absent.lisp", "good.lisp"], /absent.lisp: there is no such file/],
        [["check", "sub"], /it is a folder/],
      ]) {
        const { status, stderr } = await run(t, args);
        assert.match(stderr, why);
        assert.equal(status, 2);
      }
    });

    test("--transcript puts each goal beside what happens to it", async (t) => {
      const { stdout } = await run(t, ["check", "--transcript", "good.lisp"]);
      assert.match(stdout, /^Goal\n {2}\(consp \(twice x\)\)\nGoal .*\nQ\.E\.D\.\n.*proved/ms);
    });

    test("lines may end in any way", async (t) => {
      const lines = ["(+ 1", " 2)", "", "(car 1 2)", "(+ 3", "4) (+ 5 6)"];
      const output = async (ending) => {
        const cwd = folder(t, { "a.lisp": lines.join(ending) });
        return (await weir(build, ["check", "a.lisp"], { cwd })).stdout;
      };
      const wanted = await output("\n");
      assert.match(wanted, /4 \| \(car 1 2\)/);
      assert.deepEqual([await output("\r\n"), await output("\r")], [wanted, wanted]);
    });

    test("a random seed is announced", async (t) => {
      const { stderr } = await run(t, ["check", "--seed", "random", "empty.lisp"]);
      assert.match(stderr, /using --seed \d+/);
    });

    test("only colour drives the terminal, and NO_COLOR wins", async (t) => {
      const isStyled = async (file, env) =>
        (await run(t, ["check", file], { env })).stdout.includes("\x1b[");
      assert.equal(await isStyled("good.lisp", { FORCE_COLOR: "1" }), true);
      assert.equal(await isStyled("good.lisp", { FORCE_COLOR: "1", NO_COLOR: "1" }), false);
      assert.equal(await isStyled("escape.lisp", {}), false);
    });

    test("the prompt continues a file, reads several lines and undoes", async (t) => {
      const input = "(defun f (x)\n  (twice x))\n(f 3)\n:pe f\n:u\n(f 3)\n:q\n(+ 40 2)\n";
      const { status, stdout } = await run(t, ["repl", "good.lisp"], { input });
      assert.match(stdout, /admitted defun f\n\(3 \. 3\)\n.*\(twice x\).*error\n/s);
      assert.doesNotMatch(stdout, /42/);
      assert.equal(status, 0);
    });

    test("--watch checks again when an included file changes", async (t) => {
      const cwd = folder(t, files);
      const args = [...build.slice(1), "check", "--watch", "sub/main.lisp"];
      const child = spawn(build[0], args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
      t.after(() => child.kill());
      let printed = "";
      for await (const text of child.stdout.setEncoding("utf8")) {
        printed += text;
        if (printed.includes("is 4")) break;
        if (printed.includes("(2 . 2)")) {
          writeFileSync(join(cwd, "good.lisp"), "(defun twice (x) (+ x x))");
        }
      }
      assert.match(printed, /\(2 \. 2\).*is 4/s);
    });
  });
}
