import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new folder outside the checkout, removed when `test` ends. */
export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "weir-"));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
