import type { Switches } from "../../../wasm/shim.ts";
import { isSwitches } from "./share-link.ts";

export interface Preferences {
  theme?: "light" | "dark";
  /** The name of the file that was open. */
  file?: string;
  /** The editor's share of the width, in percent. */
  split?: number;
  switches?: Switches;
}

const key = "weir:preferences";

/** A reloaded tab gets its own preferences back. A new tab gets the latest of any tab. */
export function readPreferences(): Preferences {
  try {
    const stored = sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? "{}";
    const { version, theme, file, split, switches } = JSON.parse(stored) as Record<string, unknown>;
    if (version !== 1) return {};
    return {
      theme: theme === "light" || theme === "dark" ? theme : undefined,
      file: typeof file === "string" ? file : undefined,
      split: typeof split === "number" ? split : undefined,
      switches: isSwitches(switches) ? switches : undefined,
    };
  } catch {
    return {};
  }
}

export function writePreferences(changes: Preferences): void {
  const preferences = { version: 1, ...readPreferences(), ...changes };
  try {
    sessionStorage.setItem(key, JSON.stringify(preferences));
    // An aid that was turned off for a demonstration should not still be off next week.
    localStorage.setItem(key, JSON.stringify({ ...preferences, switches: undefined }));
  } catch {
    // No work is lost with them, so there is nothing to report.
  }
}
