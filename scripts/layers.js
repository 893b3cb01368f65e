// Checks that each module of the core uses only those that `lib.rs` lists before it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, root } from "./run.js";

export function checkLayers() {
  const folder = join(root, "core/src");
  /** @param {string} file */
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const layers = [...read("lib.rs").matchAll(/^(?:pub )?mod (\w+);/gm)].map(([, name]) => name);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const faults = files.flatMap((file) => {
    const own = layers.indexOf(/^\w+/.exec(file)?.[0]);
    // A test may use any layer to make its input.
    if (own < 0 || !file.endsWith(".rs") || /(\b|_)tests\b/.test(file)) return [];
    return usedModules(read(file))
      .filter((name) => !layers.slice(0, own + 1).includes(name))
      .map((name) => `core/src/${file} uses crate::${name}`);
  });
  if (faults.length > 0) throw new Failure(`A layer reaches a later one:\n${faults.join("\n")}`);
}

/**
 * The first segments of the paths from `crate`, outside comments and test modules.
 * @param {string} source
 */
function usedModules(source) {
  const code = source.replace(/^#\[cfg\(test\)\]\n.*\{\n[^]*?^\}/gm, "").replace(/\/\/.*/g, "");
  const paths = [...code.matchAll(/\bcrate::(?:(\w+)(?!\w*!)|\{([^;]*)\};)/g)];
  const names = paths.flatMap(([, name, group = ""]) => {
    while (/\{[^{}]*\}/.test(group)) group = group.replace(/\{[^{}]*\}/g, "");
    return name ?? group.match(/(?<![\w:])\w+/g) ?? [];
  });
  return [...new Set(names)];
}
