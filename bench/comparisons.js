// The measures that the real ACL2s can take too. Each export is one.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Failure, root, say } from "../scripts/run.js";
import { figureOf, forEachChecker, isAccepted, lispFiles, sum, timed } from "./timing.js";

/** @typedef {import("./timing.js").Setup} Setup */

const REPEATS = 3;

/**
 * Whole files, one process each. A file counts only if the peer accepts nearly all that Weir does,
 * since refusing a form is quicker than checking it.
 * @param {Setup} setup
 */
export function course(setup) {
  const files = lispFiles(setup.course ?? join(root, "www/examples"));
  const runs = files.map((file) => forEachChecker(setup, (command) => timed([...command, file])));
  const fair = runs.filter(
    ({ wasm, peer }) =>
      !peer || peer.rows.filter(isAccepted).length >= 0.95 * wasm.rows.filter(isAccepted).length,
  );
  return totals(`${fair.length} course files`, fair);
}

/**
 * Books with testing off, beside plain ACL2. A book counts only if both accept all of it.
 * @param {Setup} setup
 */
export function books(setup) {
  const folder = setup.books;
  if (folder === undefined || !existsSync(join(folder, "textbook"))) {
    say("Skipped: --books names the folder of ACL2's books");
    return [];
  }
  const chapters = readdirSync(join(folder, "textbook")).filter((name) => name.startsWith("chap"));
  const folders = [...chapters.map((name) => join("textbook", name)), "sorting"];
  const files = folders.flatMap((name) => lispFiles(join(folder, name)));
  const runs = files.map((file) =>
    forEachChecker(setup, (command, isPeer) =>
      timed([...command, isPeer ? "--plain" : "--no-testing", file]),
    ),
  );
  const fair = runs.filter((run) =>
    [run.wasm, run.peer].every((it) => it?.rows.every(isAccepted) ?? true),
  );
  return totals(`${fair.length} of ${files.length} books`, fair);
}

/**
 * @param {string} name
 * @param {ReturnType<typeof forEachChecker<ReturnType<typeof timed>>>[]} runs
 */
function totals(name, runs) {
  const column = {
    wasm: runs.map((run) => run.wasm),
    native: runs.map((run) => run.native),
    peer: runs[0]?.peer && runs.flatMap((run) => run.peer ?? []),
  };
  return [
    figureOf(`${name}, whole runs (s)`, column, (all) => sum(all.map((run) => run.seconds))),
    figureOf(`${name}, forms alone (s)`, column, (all) =>
      sum(all.flatMap((run) => run.rows.map((row) => row.ms / 1000))),
    ),
  ];
}

/**
 * The least time of each of a program's last forms.
 * @param {string[]} command
 * @param {string} file
 * @param {number} count
 */
function bestOfRepeats(command, file, count) {
  const runs = Array.from({ length: REPEATS }, () => timed([...command, file]).rows);
  const failed = runs.flat().find((row) => !isAccepted(row));
  if (failed) throw new Failure(`${command[0]} did not accept ${file}:${failed.line}.`);
  const best = (runs[0] ?? []).map((row, at) => {
    return { ...row, ms: Math.max(Math.min(...runs.map((rows) => rows[at]?.ms ?? NaN)), 1) };
  });
  return best.slice(-count);
}

/** @param {Setup} setup */
export function evaluation(setup) {
  const file = join(root, "bench/programs/evaluation.lisp");
  const results = forEachChecker(setup, (command) => bestOfRepeats(command, file, 4));
  return results.wasm.map(({ head, value }, at) => {
    if ([results.native, results.peer].some((rows) => rows && rows[at]?.value !== value)) {
      throw new Failure(`The checkers differ on the value of ${head}.`);
    }
    return figureOf(`evaluating ${head} (ms)`, results, (rows) => rows[at]?.ms ?? NaN);
  });
}

/**
 * Only distinct trials count, because ACL2s does not run a trial twice.
 * @param {Setup} setup
 */
export function trials(setup) {
  const file = join(root, "bench/programs/trials.lisp");
  const names = ["list", "tree", "arithmetic"];
  const results = forEachChecker(setup, (command, isPeer) => {
    const wordy = [...command.filter((word) => word !== "--json"), file];
    const pattern = isPeer ? /\((\d+) unique\) satisfied/g : /(\d+) of them unique/g;
    const counts = [...timed(wordy, { ACL2S_TRANSCRIPT: "1" }).text.matchAll(pattern)];
    return bestOfRepeats(command, file, names.length).map(
      (row, at) => (1000 * Number(counts.at(at - names.length)?.[1])) / row.ms,
    );
  });
  return names.map((name, at) => ({
    ...figureOf(`distinct satisfying trials a second, ${name}`, results, (all) => all[at] ?? NaN),
    isRate: true,
  }));
}
