// Counts the theorems that Weir proves, and checks what lemma discovery prints. See docs/discovery.md.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { nativeCommand, wasmCommand } from "../scripts/commands.js";
import { Failure, main, say } from "../scripts/run.js";
import { isAccepted, lispFiles, median, timed } from "./timing.js";

/** @typedef {import("./timing.js").Row} Row */

const usage = "Usage: node bench/discovery.js [--wasm | --weir PROGRAM] [--peer DRIVER] FOLDER...";

/**
 * The text with each form's lemmas before it, and its hints at its end. Forms must start their
 * lines, and no comment that follows one may hold a parenthesis.
 * @param {string} text
 * @param {Row[]} rows
 */
function withLemmas(text, rows) {
  const lines = text.split("\n");
  const forms = rows.map((row, index) => {
    const form = lines.slice(row.line - 1, (rows[index + 1]?.line ?? Infinity) - 1).join("\n");
    const takesHints = row.hints && row.verdict === "proved";
    const hinted = takesHints ? form.replace(/\)[^)]*$/, () => ` :hints ${row.hints})`) : form;
    return [...(row.lemmas ?? []), hinted].join("\n");
  });
  return forms.join("\n");
}

function readArguments() {
  const path = /** @type {const} */ ({ type: "string" });
  try {
    const options = { weir: path, peer: path, wasm: /** @type {const} */ ({ type: "boolean" }) };
    const parsed = parseArgs({ options, allowPositionals: true });
    if (parsed.positionals.length === 0) throw new Error("Name a folder");
    return parsed;
  } catch (error) {
    throw new Failure(`${/** @type {Error} */ (error).message}.\n${usage}`);
  }
}

/**
 * Checks one file, whose last form is the theorem.
 * @param {string} file
 * @param {{ check: string[], peer: string | undefined, scratch: string }} setup
 */
function measure(file, { check, peer, scratch }) {
  const { rows, seconds } = timed([...check, file]);
  const isProved = rows.at(-1)?.verdict === "proved";
  const needsLemmas = isProved && rows.some((row) => row.lemmas);
  const faults = [];
  if (needsLemmas) {
    const copy = join(scratch, basename(file));
    writeFileSync(copy, withLemmas(readFileSync(file, "utf8"), rows));
    if (!timed([...check, "--no-lemma-discovery", copy]).rows.every(isAccepted)) {
      faults.push(`${file}: the lemmas do not replay`);
    }
    const verdicts = peer === undefined ? [] : timed([peer, "--timeout", "2", copy]).rows;
    if (verdicts.some((row) => row.verdict === "falsified")) {
      faults.push(`${file}: the peer falsifies a form`);
    }
  }
  if (!isProved) say(`Not proved: ${file}`);
  return { isProved, needsLemmas, seconds, faults };
}

await main(async () => {
  const { values, positionals } = readArguments();
  const built = () => (values.wasm ? wasmCommand : nativeCommand("release"));
  const check = [...(values.weir ? [values.weir] : built()), "check", "--json"];
  const scratch = mkdtempSync(join(tmpdir(), "weir-"));
  const faults = [];
  try {
    console.log(
      "| folder | files | proved | with lemmas | median proof (s) | longest failure (s) |",
    );
    console.log("|---|--:|--:|--:|--:|--:|");
    for (const folder of positionals) {
      const runs = lispFiles(folder).map((file) =>
        measure(file, { check, peer: values.peer, scratch }),
      );
      const proofs = runs.filter((run) => run.isProved);
      const failures = runs.filter((run) => !run.isProved).map((run) => run.seconds);
      const counts = [runs, proofs, proofs.filter((run) => run.needsLemmas)].map((it) => it.length);
      const times = [median(proofs.map((run) => run.seconds)), Math.max(0, ...failures)];
      const cells = [basename(folder), ...counts, ...times.map((time) => time.toFixed(2))];
      console.log(`| ${cells.join(" | ")} |`);
      faults.push(...runs.flatMap((run) => run.faults));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  if (faults.length > 0) throw new Failure(faults.join("\n"));
});
