// What every script shares: the project's folders, running a program, and failing with a fix.
import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Where installed tools are kept, so that every checkout shares them. */
export const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");

/** A failure that the user can act on. It is printed without a stack trace. */
export class Failure extends Error {}

/** @typedef {{ cwd?: string, env?: Record<string, string> }} Options */

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Options} options
 * @param {import("node:child_process").StdioOptions} stdio
 */
function spawn(program, args, { cwd = root, env }, stdio) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && program === "npm";
  const environment = { ...process.env, ...env };
  return spawnSync(program, args, { cwd, env: environment, stdio, shell, encoding: "utf8" });
}

/**
 * Runs a program on the terminal. `fix` says what to do if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options & { fix?: string }} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawn(program, args, options, "inherit");
  if (status === 0) return;
  const problem = error ? `could not start (${error.message})` : "failed";
  throw new Failure(`\`${[program, ...args].join(" ")}\` ${problem}. ${options.fix ?? ""}`);
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(program, args, options = {}) {
  const { status, stdout } = spawn(program, args, options, ["ignore", "pipe", "ignore"]);
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Runs a script from `node_modules`. The shims in `.bin` differ between systems.
 * @param {string} script
 * @param {string[]} args
 */
export function runPackage(script, args) {
  run(process.execPath, [join("node_modules", script), ...args]);
}

/** @param {string} message */
export function say(message) {
  console.error(`==> ${message}`);
}

/**
 * Runs the body of a script, and turns a `Failure` into its message and exit code 1.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\nerror: ${error.message}`);
    process.exitCode = 1;
  }
}
