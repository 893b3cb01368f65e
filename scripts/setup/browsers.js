// The browsers that the tests drive.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Failure, output, runPackage, say } from "../run.js";
import { aptInstall, canUseApt } from "./packages.js";

const { PATH = "", PROGRAMFILES = "C:/Program Files" } = process.env;

const browsers = {
  chromium: {
    setting: "WEIR_CHROMIUM",
    debian: "chromium",
    names: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      join(PROGRAMFILES, "Google/Chrome/Application/chrome.exe"),
      join(`${PROGRAMFILES} (x86)`, "Microsoft/Edge/Application/msedge.exe"),
    ],
  },
  firefox: {
    setting: "WEIR_FIREFOX",
    debian: "firefox-esr",
    names: ["firefox-esr", "firefox"],
    places: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      join(PROGRAMFILES, "Mozilla Firefox/firefox.exe"),
    ],
  },
};

/** @typedef {keyof typeof browsers} BrowserName */

/**
 * The browser that the user named, or else the system's. Without one, Playwright uses its own.
 * @param {BrowserName} name
 */
export function systemBrowser(name) {
  const { setting, names, places } = browsers[name];
  const onPath = names.flatMap((file) => PATH.split(delimiter).map((path) => join(path, file)));
  return process.env[setting] || [...onPath, ...places].find((path) => existsSync(path));
}

/**
 * Installs a browser unless there is one: Debian's where possible, and Playwright's elsewhere.
 * @param {BrowserName} name
 */
export async function ensureBrowser(name) {
  const playwright = await import("playwright-core");
  if (systemBrowser(name) || existsSync(playwright[name].executablePath())) return;
  const { setting, debian } = browsers[name];
  // Ubuntu has apt too, but its browser packages only point to snaps.
  if (canUseApt() && output("grep", ["-x", "ID=debian", "/etc/os-release"])) {
    aptInstall([debian, "fonts-dejavu-core"]);
    return;
  }
  say(`Installing Playwright's ${name}`);
  try {
    runPackage("playwright-core/cli.js", ["install", name]);
  } catch {
    throw new Failure(`The tests need ${name}. Install it, or set ${setting} to its path.`);
  }
}
