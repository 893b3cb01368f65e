import { count } from "../result/code.ts";
import { formLooks, isAccepted, type Look } from "../result/state.ts";
import type { Session } from "../worker/session.ts";

/** The state of a whole block in a few words. The first form that was not accepted stands for it. */
export function summary({ results, forms, busy }: Session): Look {
  if (busy) return formLooks.running;
  if (forms.length === 0) return { ...formLooks.waiting, label: "Nothing to check" };
  const verdicts = results.map(({ row }) => row.verdict);
  const failed = results.find(({ row }) => !isAccepted(row.verdict))?.row;
  if (failed) {
    const look = formLooks[failed.verdict];
    return forms.length > 1 ? { ...look, label: `${look.label} at line ${failed.line}` } : look;
  }
  const weakest = (["passed", "proved", "admitted"] as const).find((one) => verdicts.includes(one));
  const look = formLooks[weakest ?? "value"];
  if (forms.length === 1 || weakest === "passed") return look;
  return { ...formLooks.proved, label: `${count(forms.length, "form")} accepted` };
}

/** The form whose proof a reader most likely wants: the first to fail, or else the last theorem. */
export function mostTelling({ results, forms }: Session): number {
  const verdicts = results.map(({ row }) => row.verdict);
  const failed = verdicts.findIndex((verdict) => verdict !== "error" && !isAccepted(verdict));
  const candidates = [failed, verdicts.lastIndexOf("proved"), verdicts.lastIndexOf("admitted")];
  const running = results.length < forms.length ? results.length : undefined;
  return running ?? candidates.find((index) => index >= 0) ?? 0;
}
