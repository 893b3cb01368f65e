// Running a checker and timing it.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../scripts/run.js";

/**
 * @typedef {{ name: string, wasm?: number, native?: number, peer?: number, isRate?: boolean }} Figure
 * @typedef {{ wasm: string[], native: string[] }} Builds
 * @typedef {{ builds: Builds, peer?: string, course?: string, books?: string }} Setup
 * @typedef {import("../wasm/shim.ts").Row} Row
 */

const status = "/proc/self/stat";
export const clockName = existsSync(status) ? "processor time" : "elapsed time";

/** Seconds. Linux counts the processor time of finished children, which other work does not move. */
function clock() {
  if (!existsSync(status)) return performance.now() / 1000;
  const fields = readFileSync(status, "utf8").replace(/.*\) /s, "").split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

/**
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 */
export function timed([program = "", ...args], env = {}) {
  const [began, wall] = [clock(), performance.now()];
  const options = { env: { ...process.env, ...env }, maxBuffer: 1 << 30 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0 && status !== 1) throw new Failure(`${program} failed: ${error ?? stderr}`);
  const lines = String(stdout).split("\n");
  return {
    seconds: clock() - began,
    elapsed: (performance.now() - wall) / 1000,
    text: `${stdout}${stderr}`,
    /** @type {Row[]} */
    rows: lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line)),
  };
}

/**
 * What `measure` gives for each build, and for the peer if there is one.
 * @template T
 * @param {Setup} setup
 * @param {(command: string[], isPeer: boolean) => T} measure
 */
export function forEachChecker({ builds, peer }, measure) {
  return {
    wasm: measure([...builds.wasm, "check", "--json"], false),
    native: measure([...builds.native, "check", "--json"], false),
    peer: peer === undefined ? undefined : measure([peer, "--timeout", "60"], true),
  };
}

/**
 * One row of the table, from what `forEachChecker` gave.
 * @template T
 * @param {string} name
 * @param {{ wasm: T, native: T, peer: T | undefined }} results
 * @param {(result: T) => number} pick
 * @returns {Figure}
 */
export function figureOf(name, { wasm, native, peer }, pick) {
  return { name, wasm: pick(wasm), native: pick(native), peer: peer && pick(peer) };
}

/** @param {string} folder */
export function lispFiles(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return names.filter((name) => name.endsWith(".lisp")).map((name) => join(folder, name));
}

/** @param {Row} row */
export function isAccepted(row) {
  return ["admitted", "proved", "passed", "value"].includes(row.verdict);
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}
