// The npm packages, and the Debian packages that stand in where a download is not possible.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, output, root, run, say } from "../run.js";

/** Installs the npm packages, unless those of the lock file are there already. */
export function ensureNpmPackages() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major * 1000 + minor < 20_019) {
    throw new Failure(`Weir is built with Node 20.19 or later, and this is ${process.version}.`);
  }
  const installed = lockedPackages("node_modules/.package-lock.json");
  const isCurrent = Object.entries(lockedPackages("package-lock.json")).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (isCurrent) return;
  say("Installing the npm packages");
  // Without --ignore-scripts, npm would call `prepare`, and so this function again.
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    env: { npm_config_global: "false", npm_config_dry_run: "false" },
    fix: "Check that the npm registry can be reached.",
  });
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** Whether Debian's packages can be installed here without asking for a password. */
export function canUseApt() {
  if (!existsSync("/etc/debian_version")) return false;
  return process.getuid?.() === 0 || output("sudo", ["-n", "true"]) !== undefined;
}

/** @param {string[]} packages */
export function aptInstall(packages) {
  say(`Installing ${packages.join(", ")} with apt-get`);
  const [program, ...prefix] = process.getuid?.() === 0 ? ["env"] : ["sudo", "env"];
  const patience = ["-o", "DPkg::Lock::Timeout=600"];
  const apt = [...prefix, "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...patience];
  run(program, [...apt, "update"]);
  run(program, [...apt, "install", "--no-install-recommends", ...packages]);
}
