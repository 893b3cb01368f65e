// A Rust compiler that can build WebAssembly, and wasm-bindgen.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, cache, output, root, run, say } from "../run.js";
import { debianRustc, installDebianRustc } from "./debian-rustc.js";
import { canUseApt } from "./packages.js";

export const wasmTarget = "wasm32-unknown-unknown";

/**
 * Installs the wasm target if it is missing, and returns the environment in which cargo has it.
 * @returns {Record<string, string>}
 */
export function ensureWasmTarget() {
  const library = output("rustc", ["--print", "target-libdir", "--target", wasmTarget]);
  if (library === undefined) {
    throw new Failure("Rust is missing. Install it from https://rustup.rs and try again.");
  }
  if (existsSync(library)) return {};

  if (!debianRustc()) {
    say(`Installing the Rust target ${wasmTarget}`);
    if (output("rustup", ["target", "add", wasmTarget]) !== undefined) return {};
    if (!canUseApt()) {
      throw new Failure(
        `The target could not be installed. Run \`rustup target add ${wasmTarget}\` to see why. ` +
          "If Rust came from your system's package manager, install its wasm32 package.",
      );
    }
    say("rustup could not download it. Building it from Debian's packages, which takes minutes");
  }
  return { RUSTC: debianRustc() ?? installDebianRustc(wasmTarget) };
}

/**
 * The path of a program of wasm-bindgen-cli, whose version must be that of the crate.
 * @param {"wasm-bindgen" | "wasm-bindgen-test-runner"} program
 */
export function ensureWasmBindgen(program) {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  if (!version) throw new Failure("Cargo.lock does not name wasm-bindgen. Restore it from git.");

  const home = join(cache, "weir", `wasm-bindgen-cli-${version}`);
  const cached = join(home, "bin", program);
  const found = [cached, program].find((path) => output(path, ["--version"])?.endsWith(version));
  if (found) return found;
  say(`Installing wasm-bindgen-cli ${version} in ${home}, which takes a few minutes, once`);
  run(
    "cargo",
    ["install", `wasm-bindgen-cli@${version}`, "--no-default-features", "--root", home],
    {
      // Full optimization takes longer than it would ever save.
      env: { CARGO_PROFILE_RELEASE_OPT_LEVEL: "1" },
      fix: "Check that the crate registry can be reached, and that `rustup update` has been run.",
    },
  );
  return cached;
}
