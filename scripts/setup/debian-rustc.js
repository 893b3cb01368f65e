// For machines that reach Debian's packages but not rustup's downloads: Debian's newest rustc,
// unpacked in the cache, with a standard library for WebAssembly compiled from Debian's sources.
import * as fs from "node:fs";
import { join } from "node:path";
import { Failure, cache, output, run } from "../run.js";
import { aptInstall } from "./packages.js";

const home = join(cache, "wasm-toolchain");
const launcher = join(home, "rustc");
const unpacked = join(home, "debian");
// Written last, so that an interrupted installation is done again.
const finished = join(home, "ready");

/** The path of the compiler, if it has been installed. */
export function debianRustc() {
  return fs.existsSync(finished) ? launcher : undefined;
}

/** @param {string} target */
export function installDebianRustc(target) {
  fs.rmSync(home, { recursive: true, force: true });
  unpackCompiler();
  writeLauncher();
  compileStandardLibrary(target);
  fs.writeFileSync(finished, "");
  return launcher;
}

/** The packages are not installed, because they would conflict with rustup's compiler. */
function unpackCompiler() {
  aptInstall(["libedit2", "libxml2", "libz3-4"]);
  const runtime = dependency("libstd-rust-web-dev", /libstd-rust-web-[\d.]+/);
  const llvm = dependency(runtime, /libllvm\d+/);
  const packages = ["rustc-web", "cargo-web", "rust-web-src", "libstd-rust-web-dev", runtime, llvm];
  const downloads = join(home, "downloads");
  fs.mkdirSync(downloads, { recursive: true });
  run("apt-get", ["download", ...packages], { cwd: downloads });
  for (const file of fs.readdirSync(downloads)) {
    run("dpkg-deb", ["--extract", join(downloads, file), unpacked]);
  }
  fs.rmSync(downloads, { recursive: true });
}

/**
 * @param {string} parent
 * @param {RegExp} pattern
 */
function dependency(parent, pattern) {
  const name = output("apt-cache", ["depends", parent])?.match(pattern)?.[0];
  if (name) return name;
  throw new Failure(
    `This system has no package ${parent}. ` +
      "Run `rustup target add wasm32-unknown-unknown` once rustup's downloads can be reached.",
  );
}

/** The compiler needs its unpacked libraries, and borrows the wasm linker of rustup's. */
function writeLauncher() {
  const libraries = join(unpacked, "usr/lib", output("gcc", ["-dumpmachine"]) ?? "");
  const linkers = join(output("rustc", ["--print", "target-libdir"]) ?? "", "../bin");
  const script = [
    "#!/bin/sh",
    `export LD_LIBRARY_PATH="${libraries}\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"`,
    `export PATH="${linkers}:$PATH"`,
    `exec "${join(unpacked, "usr/bin/rustc")}" "$@"\n`,
  ];
  fs.writeFileSync(launcher, script.join("\n"), { mode: 0o755 });
}

/**
 * Building an empty crate with `build-std` yields the library. Once that is in the sysroot, no
 * other build needs unstable flags.
 * @param {string} target
 */
function compileStandardLibrary(target) {
  const crate = join(home, "empty");
  fs.mkdirSync(join(crate, "src"), { recursive: true });
  fs.writeFileSync(join(crate, "src/lib.rs"), "");
  const manifest = '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n';
  fs.writeFileSync(join(crate, "Cargo.toml"), manifest);
  const flags = ["--target", target, "--target-dir", "target", "-Zbuild-std=std,panic_abort,test"];
  run("cargo", ["build", "--release", ...flags], {
    cwd: crate,
    env: {
      RUSTC: launcher,
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
    },
  });

  const built = join(crate, "target", target, "release/deps");
  const sysroot = join(unpacked, "usr/lib/rustlib", target, "lib");
  fs.mkdirSync(sysroot, { recursive: true });
  for (const file of fs.readdirSync(built)) {
    if (/\.(rlib|rmeta)$/.test(file) && !file.startsWith("libempty-")) {
      fs.copyFileSync(join(built, file), join(sysroot, file));
    }
  }
  fs.rmSync(crate, { recursive: true });
}
