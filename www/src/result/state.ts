import { html, type TemplateResult } from "lit";
import type { Verdict } from "../../../wasm/shim.ts";
import { icon, type IconName } from "../styles/icons.ts";
import type { Session } from "../worker/session.ts";

export type Tone = "water" | "proved" | "refuted" | "stuck" | "idea" | "muted";

/** A state is always told three ways: in words, by a shape and by a colour. */
export interface Look {
  label: string;
  icon: IconName;
  tone: Tone;
}

export type FormState = Verdict | "running" | "waiting";

export const formLooks: Record<FormState, Look> = {
  proved: { label: "Proved", icon: "proved", tone: "proved" },
  admitted: { label: "Admitted", icon: "admitted", tone: "proved" },
  passed: { label: "Only tested", icon: "tested", tone: "water" },
  value: { label: "Evaluated", icon: "value", tone: "muted" },
  falsified: { label: "Refuted", icon: "refuted", tone: "refuted" },
  unknown: { label: "Gave up", icon: "stuck", tone: "stuck" },
  timeout: { label: "Stopped", icon: "stop", tone: "stuck" },
  error: { label: "Error", icon: "error", tone: "refuted" },
  running: { label: "Running", icon: "running", tone: "water" },
  waiting: { label: "Waiting", icon: "waiting", tone: "muted" },
};

export function formState({ results, failure }: Session, index: number): FormState {
  const running = index === results.length && !failure;
  return results[index]?.row.verdict ?? (running ? "running" : "waiting");
}

export function isAccepted(state: FormState): boolean {
  return ["proved", "admitted", "passed", "value"].includes(state);
}

export function badge(look: Look): TemplateResult {
  return html`<span class="badge tone-${look.tone}">${icon(look.icon)}${look.label}</span>`;
}
