// MkDocs, the site generator that the embedding is tested with.
import { join } from "node:path";
import { cache, output, run, say } from "../run.js";
import { aptInstall, canUseApt } from "./packages.js";

const version = "1.6.1";
const python = process.platform === "win32" ? "py" : "python3";
const home = join(cache, "weir", `mkdocs-${version}`);
const env = { PYTHONPATH: home };

/**
 * Builds the site whose `mkdocs.yml` is in `folder`, and first installs MkDocs if it is missing.
 * @param {string} folder
 */
export function buildWithMkdocs(folder) {
  if (!output(python, ["-m", "mkdocs", "--version"], { env })) install();
  run(python, ["-m", "mkdocs", "build", "--quiet"], { cwd: folder, env });
}

function install() {
  if (!output(python, ["-m", "pip", "--version"]) && canUseApt()) aptInstall(["python3-pip"]);
  say(`Installing MkDocs ${version} in ${home}`);
  const flags = ["--quiet", "--upgrade", "--target", home];
  run(python, ["-m", "pip", "install", ...flags, `mkdocs==${version}`], {
    fix: "One test needs Python 3 with pip.",
  });
}
