// `npm run bench`: both builds of Weir beside the real ACL2s, in one run. See docs/performance.md.
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { nativeCommand, wasmCommand } from "../scripts/commands.js";
import { buildPages } from "../scripts/pages.js";
import { Failure, main, say } from "../scripts/run.js";
import { ensureNpmPackages } from "../scripts/setup/packages.js";
import { buildWasm } from "../scripts/wasm.js";
import * as comparisons from "./comparisons.js";
import * as page from "./page.js";
import * as product from "./product.js";
import { clockName } from "./timing.js";

const measures = { ...comparisons, ...product, ...page };
const usage = `Usage: npm run bench -- [--peer DRIVER] [--course FOLDER] [--books FOLDER] [--no-build] [MEASURE...]
Measures: ${Object.keys(measures).join(", ")}`;

function readArguments() {
  const path = /** @type {const} */ ({ type: "string" });
  try {
    const { values, positionals } = parseArgs({
      options: { peer: path, course: path, books: path, "no-build": { type: "boolean" } },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !Object.hasOwn(measures, name));
    if (unknown) throw new Error(`There is no measure ${unknown}`);
    return { values, wanted: positionals };
  } catch (error) {
    throw new Failure(`${/** @type {Error} */ (error).message}.\n${usage}`);
  }
}

/** @param {number | undefined} number */
function figure(number) {
  if (number === undefined) return "";
  return Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });
}

/** @param {import("./timing.js").Figure} row */
function line({ name, wasm, native, peer, isRate }) {
  /** @param {number | undefined} own */
  const speed = (own) => (own && peer ? `${figure(isRate ? own / peer : peer / own)}×` : "");
  return `| ${[name, ...[wasm, native, peer].map(figure), speed(wasm), speed(native)].join(" | ")} |`;
}

await main(async () => {
  const { values, wanted } = readArguments();
  if (!values["no-build"]) {
    ensureNpmPackages();
    buildWasm();
    await buildPages();
  }
  const native = nativeCommand("release", { build: !values["no-build"] });
  const setup = { ...values, builds: { wasm: wasmCommand, native } };
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}.`);
  console.log(`Whole runs are measured in ${clockName}.\n`);
  console.log("| measure | wasm | native | ACL2s | wasm's speed | native's speed |");
  console.log("|---|--:|--:|--:|--:|--:|");
  for (const [name, measure] of Object.entries(measures)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    say(name);
    for (const row of await measure(setup)) console.log(line(row));
  }
  console.log(`\nLoad average at the end: ${loadavg().map(figure).join(", ")}.`);
});
