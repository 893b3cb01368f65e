// What an exercise shows around the student's editor: the fixed forms, and the tasks.
import { css, html, nothing, type TemplateResult } from "lit";
import type { Assignment, Grade, TaskGrade } from "../../../wasm/shim.ts";
import { code, count } from "../result/code.ts";
import { formLooks, type Look } from "../result/state.ts";
import { disclosure } from "../result/view.ts";
import { icon } from "../styles/icons.ts";
import { connection } from "../worker/connection.ts";

const done: Look = { ...formLooks.proved, label: "Done" };
const open: Look = { ...formLooks.admitted, label: "Not done yet", tone: "muted" };

/** Throws an error whose message is for the author of the exercise. */
export async function readAssignment(text: string): Promise<Assignment> {
  const read = await connection.call("readAssignment", text).catch(({ message }: Error) => {
    throw new Error(`The prover cannot run: ${message}.`);
  });
  if (typeof read === "string") throw new Error(`This exercise has a mistake: ${read}`);
  return read;
}

/** What a student may know of a grade. It is the `detail` of `weir-grade`. */
export interface PublishedGrade extends Pick<Grade, "score" | "maxScore"> {
  tasks: Omit<TaskGrade, "visibility">[];
}

export function published(grade: Grade): PublishedGrade {
  const tasks = grade.tasks
    .filter(({ visibility }) => visibility === "visible")
    .map(({ title, passed, score, maxScore, feedback }) => {
      return { title, passed, score, maxScore, feedback };
    });
  const total = (field: "score" | "maxScore"): number =>
    tasks.reduce((sum, task) => sum + task[field], 0);
  return { score: total("score"), maxScore: total("maxScore"), tasks };
}

export function gradeLook({ score, maxScore, tasks }: PublishedGrade): Look {
  const points = `${score.toLocaleString("en")} of ${count(maxScore, "point")}`;
  return tasks.every(({ passed }) => passed)
    ? { ...done, label: `All done: ${points}` }
    : { ...open, label: points, tone: "water" };
}

export function givenView({ title, given }: Assignment): TemplateResult | typeof nothing {
  if (!title && !given.trim()) return nothing;
  return html`<div class="given">
    ${title ? html`<p><strong>${title}</strong></p>` : nothing}
    ${
      given.trim()
        ? html`<p class="eyebrow">Given</p>
            <pre>${code(given.trim())}</pre>`
        : nothing
    }
  </div>`;
}

/** `stale` fades a grade that is about an older text. */
export function tasksView(
  { tasks }: Assignment,
  grade: Grade | undefined,
  stale: boolean,
): TemplateResult {
  return html`<ol class="tasks ${stale ? "stale" : ""}" aria-label="Tasks">
    ${tasks.map(({ title, points, source, visibility }, index) => {
      if (visibility !== "visible") return nothing;
      const marked = grade?.tasks[index];
      const look = !marked ? formLooks.waiting : marked.passed ? done : open;
      return html`<li class="result tone-${look.tone}" ?data-done=${look === done}>
        <div class="headline">
          ${icon(look.icon)}
          <div>${title} <span class="unseen">${look.label}</span></div>
          <span class="muted">${marked?.score ?? 0} / ${points}</span>
        </div>
        ${
          look === open && marked?.feedback
            ? html`<pre class="feedback">${marked.feedback.trimEnd()}</pre>`
            : nothing
        }
        ${disclosure("What is checked", false, html`<pre>${code(source.trim())}</pre>`)}
      </li>`;
    })}
  </ol>`;
}

export const exerciseStyles = css`
  .given {
    display: grid;
    gap: 0.3em;
    padding: 0.7em 0.9em;
    border-bottom: 1px solid var(--line);
    border-radius: 0.5em 0.5em 0 0;
    background: var(--paper);
  }
  .tasks {
    padding: 0;
    list-style: none;
  }
  .tasks li {
    gap: 0.1em;
    padding: 0.5em 0.9em 0.35em;
    border-top: 1px solid var(--line);
  }
  .tasks.stale .icon {
    opacity: 0.4;
  }
  .feedback {
    margin-left: 1.8em;
    color: var(--stuck);
  }
`;
