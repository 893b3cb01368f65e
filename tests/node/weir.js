// Runs either build of the command.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { nativeCommand, wasmCommand } from "../../scripts/commands.js";
import { root } from "../../scripts/run.js";

export const builds = { native: nativeCommand("dev"), wasm: wasmCommand };

/** Resolves to `{ status, stdout, stderr }`. */
export function weir([program, ...first], args, { cwd = root, input = "", env = {} } = {}) {
  const environment = { ...process.env, FORCE_COLOR: "", NO_COLOR: "", ...env };
  const options = { cwd, env: environment, maxBuffer: 1 << 30 };
  return new Promise((resolve) => {
    const child = execFile(program, [...first, ...args], options, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

/** A folder with these files in it, removed when `test` ends. */
export function folder(test, files = {}) {
  const path = mkdtempSync(join(tmpdir(), "weir-"));
  test.after(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  }
  return path;
}

export function rows(stdout) {
  return stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
}
