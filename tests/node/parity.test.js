// The native and wasm builds say the same about every Lisp file of the project, times aside.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/run.js";
import { builds, weir } from "./weir.js";

function lispFiles(folder) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return names.filter((name) => name.endsWith(".lisp")).map((name) => join(folder, name));
}

async function assertSame(flag, files) {
  const runs = Object.values(builds).map((build) => weir(build, ["check", flag, ...files]));
  const [native, wasm] = (await Promise.all(runs)).map(({ status, stdout, stderr }) => {
    assert.equal(stderr, "");
    assert.ok(status === 0 || status === 1);
    // `time$` prints a time too.
    return stdout.replace(/"ms":\d+|\b[\d.]+ (ms|seconds)\b/g, "").split("\n");
  });
  const first = native.findIndex((line, index) => line !== wasm[index]);
  const around = (lines) => lines.slice(Math.max(first - 20, 0), first + 5).join("\n");
  if (first >= 0) assert.equal(around(wasm), around(native));
  assert.equal(wasm.length, native.length);
  assert.ok(native.length > files.length);
}

for (const folder of ["tests/lisp", "core/library", "examples", "bench", "www"]) {
  test(`the rows for ${folder}`, () => assertSame("--json", lispFiles(folder)));
}

test("every step of every proof in the gallery", () =>
  assertSame("--transcript", lispFiles("www/examples")));
