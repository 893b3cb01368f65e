// Each layer of the core uses only those that `core/src/lib.rs` declares before it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/run.js";

const source = join(root, "core/src");
const declared = readFileSync(join(source, "lib.rs"), "utf8").matchAll(/^(?:pub )?mod (\w+);/gm);
const layers = [...declared].map((match) => match[1]);

/** The layers that a file names. Its unit tests, which come last, may use any. */
function imports(text, depth) {
  const code = text.replace(/\/\/.*/g, "").split(/#\[cfg\(test\)\]\s*mod \w+ \{/)[0];
  const top = `(?:crate::|(?<!::)${"super::".repeat(depth)})`;
  const paths = code.matchAll(new RegExp(`\\b${top}(\\w+|\\{[^;]*)`, "g"));
  return [...paths].flatMap(([, path]) => {
    while (/.\{[^{}]*\}/s.test(path)) path = path.replace(/(.)\{[^{}]*\}/gs, "$1");
    return [...path.matchAll(/(?<![:\w])\w+/g)].map(([name]) => name);
  });
}

test("imports are found however they are written", () => {
  const text = "use crate::{a::{b, c}, d}; fn f() { crate::e::g(); super::super::h::i() }";
  assert.deepEqual(imports(`${text} use super::j; // crate::k`, 2), ["a", "d", "e", "h"]);
});

test("no layer imports from one below it", () => {
  const files = readdirSync(source, { recursive: true }).map((file) => file.split(sep).join("/"));
  const faults = files
    .filter((file) => file.endsWith(".rs") && file !== "lib.rs" && !/\btests\b/.test(file))
    .flatMap((file) => {
      const parts = file.replace(/(\/mod)?\.rs$/, "").split("/");
      return imports(readFileSync(join(source, file), "utf8"), parts.length)
        .filter((name) => layers.indexOf(name) > layers.indexOf(parts[0]))
        .map((name) => `${file} uses ${name}`);
    });
  assert.ok(layers.includes("waterfall"));
  assert.deepEqual(faults, []);
});
