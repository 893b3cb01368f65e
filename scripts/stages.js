// Runs the named stages of a script, and reports how each one ended and how long it took.
import { Failure, say } from "./run.js";

/**
 * Runs the stages that the command line names, or all of them. A failure does not stop the rest.
 * @param {Record<string, () => unknown>} stages
 */
export async function runStages(stages) {
  const wanted = process.argv.slice(2);
  const unknown = wanted.find((name) => !Object.hasOwn(stages, name));
  if (unknown) {
    throw new Failure(`There is no stage ${unknown}. Try ${Object.keys(stages).join(", ")}.`);
  }

  const summary = [];
  const failed = [];
  for (const [name, stage] of Object.entries(stages)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    say(name);
    const start = performance.now();
    try {
      await stage();
    } catch (error) {
      console.error(error instanceof Failure ? `error: ${error.message}` : error);
      failed.push(name);
    }
    const seconds = ((performance.now() - start) / 1000).toFixed(0).padStart(4);
    summary.push(`${name.padEnd(12)}${seconds} s  ${failed.includes(name) ? "FAILED" : "ok"}`);
  }
  console.error(`\n${summary.join("\n")}`);
  if (failed.length > 0) throw new Failure(`These stages failed: ${failed.join(", ")}.`);
}
