// The deepest input that the limits allow must fit the stack of a worker in Chromium, which is
// about half of Node's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { builds, folder, rows, weir } from "./weir.js";

const nest = (open, core, close, depth = 1950) => open.repeat(depth) + core + close.repeat(depth);
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join(" ");
const stubs = "(defstub p (x) t) (defstub g (x) t)";

const sources = {
  term: `(thm (consp ${nest("(cons x ", "y", ")")}))`,
  refuted: `(thm (equal ${nest("(append x ", "y", ")", 900)} y))`,
  lets: `(definec f (x :nat) :nat ${nest("(let ((x (+ x 1))) ", "x", ")")}) (f 1)`,
  body: `(defun f (x) (if (endp x) nil ${nest("(not ", "(f (cdr x))", ")")}))
         (thm (booleanp (f x)))\n:pe f`,
  cases: `(defun f (x) ${nest("(if (equal x 1) 2 ", "x", ")")}) (f 4)`,
  datum: `(defconst *d* '${nest("(", "1", ")")}) (thm (not (equal x *d*)))`,
  backquote: `(defmacro m (x) \`${nest("(car ", ",x", ")", 900)}) (m nil)`,
  calls: `(defun f0 (x) x) ${many(2000, (n) => `(defun f${n + 1} (x) (f${n} x))`)}
          (thm (equal (f2000 x) x))`,
  events: nest("(encapsulate () ", "(defun f (x) x)", ")", 90),
  rewriting: `${stubs} (defaxiom l (equal (p x) ${nest("(g ", "(p (g x))", ")", 6)})) (thm (p x))`,
  backchaining: `${stubs} (defaxiom l (implies (p (g x)) (p x))) (thm (p x))`,
  recursion: `(defun down (n) (if (zp n) 0 (+ 1 (down (- n 1))))) (down 1000000)`,
};

test("deep input gets a verdict for each form", async (t) => {
  const files = Object.entries(sources).map(([name, text]) => [name, `${text}\n(+ 1 2)`]);
  const [node, ...command] = builds.wasm;
  const { stdout, stderr } = await weir(
    [node, "--stack-size=480", ...command],
    ["check", "--json", "--no-lemma-discovery", ...Object.keys(sources)],
    { cwd: folder(t, Object.fromEntries(files)) },
  );
  assert.equal(stderr, "");
  const finished = rows(stdout).filter((row) => row.value === "3");
  assert.deepEqual(
    finished.map((row) => row.file),
    Object.keys(sources),
  );
});
