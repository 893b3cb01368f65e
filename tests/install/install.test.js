// Each way to install Weir, tried outside the checkout on the triangle example.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { output, root, run } from "../../scripts/run.js";
import { scratchFolder } from "../scratch.js";

const quiet = ["--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error"];

/** These tests are about packaging, so they compile as little as they can. */
const quickly = {
  CARGO_TARGET_DIR: resolve(root, process.env.CARGO_TARGET_DIR || "target", "install"),
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  WEIR_QUICK: "1",
};

function newProject(t) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  copyFileSync(join(root, "www/examples/triangle.lisp"), join(folder, "triangle.lisp"));
  return folder;
}

/** The address of a new repository that holds the working tree, committed or not. */
function newRepository(t) {
  const cwd = scratchFolder(t);
  for (const file of output("git", ["ls-files", "-z", "-co", "--exclude-standard"]).split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(cwd, file));
  }
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  run("git", ["init", "--quiet"], { cwd });
  run("git", ["add", "."], { cwd });
  run("git", [...identity, "commit", "--quiet", "--no-gpg-sign", "-nm", "Test"], { cwd });
  return pathToFileURL(cwd).href;
}

function assertRefutesTriangle(cwd, command) {
  const options = { cwd, shell: true, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(`${command} check --json triangle.lisp`, options);
  assert.equal(status, 1, stderr);
  const { verdict, counterexample } = JSON.parse(stdout.trim().split("\n").at(-1));
  assert.equal(verdict, "falsified");
  assert.match(counterexample, /^\(\(X '\(\d+ \d+ \d+\)\)\)$/);
}

test("the packed tarball holds the command, the typed API, the element and the site", (t) => {
  const cwd = newProject(t);
  const flags = ["--ignore-scripts", "--silent", "--pack-destination", cwd];
  const tarball = output("npm", ["pack", ...flags])
    .split("\n")
    .at(-1);
  run("npm", ["install", ...quiet, `./${tarball}`], { cwd });
  assertRefutesTriangle(cwd, "npx --no-install weir");

  const program = `import { createProver } from "weir-prover";
    const prover = await createProver();
    prover.submit("(+ 1 2)");
    /** @type {import("weir-prover").Row[]} */
    const rows = await prover.run();
    console.log(rows[0]?.value);`;
  writeFileSync(join(cwd, "use.js"), program);
  assert.equal(output(process.execPath, ["use.js"], { cwd }), "3");
  const strictly = ["--strict", "--checkJs", "--noEmit", "--module", "nodenext", "use.js"];
  run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...strictly], { cwd });

  const installed = (path) => existsSync(join(cwd, "node_modules/weir-prover", path));
  const wanted = ["dist/weir.js", "dist/weir-offline.html", "dist/site/index.html"];
  assert.deepEqual([...wanted, "Cargo.toml", "scripts"].filter(installed), wanted);
});

test("npm installs from a git address", (t) => {
  const cwd = newProject(t);
  run("npm", ["install", ...quiet, `git+${newRepository(t)}`], { cwd, env: quickly });
  assertRefutesTriangle(cwd, "npx --no-install weir");
});

test("cargo installs from a git address", (t) => {
  const cwd = newProject(t);
  const flags = ["--quiet", "--locked", "--debug", "--root", "."];
  run("cargo", ["install", "--git", newRepository(t), "weir-cli", ...flags], { cwd, env: quickly });
  assertRefutesTriangle(cwd, join("bin", "weir"));
});
