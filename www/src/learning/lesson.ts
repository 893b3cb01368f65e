import { css, html, nothing, type TemplateResult } from "lit";
import { define } from "../events.ts";
import { DeskPart } from "../playground/desk-part.ts";
import { badge } from "../result/state.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton } from "../styles/icons.ts";
import { Follow } from "../worker/follow.ts";
import { type Lesson, lessons } from "./lessons.ts";

/** One lesson of the tutorial, above the file that answers it. Fires `finished` after the last. */
export class LessonPanel extends DeskPart {
  static override properties = { lesson: { attribute: false } };

  declare lesson: Lesson;

  constructor() {
    super();
    new Follow(this, () => this.desk.session);
  }

  protected override render(): TemplateResult {
    const { desk, lesson } = this;
    const place = lessons.indexOf(lesson);
    const [previous, next] = [lessons[place - 1], lessons[place + 1]];
    const { job, results, forms } = desk.session;
    const checked = job.source === desk.file.text && results.length === forms.length;
    const done = checked && lesson.isDone(results.map(({ row }) => row));
    const onward = (): unknown =>
      next ? desk.openLesson(next) : this.dispatchEvent(new Event("finished"));
    return html`<div class="text" tabindex="0" role="group" aria-label="Lesson">
        <p class="eyebrow">Lesson ${place + 1} of ${lessons.length}</p>
        <h2>${lesson.title}</h2>
        <p>${prose(lesson.teaching)}</p>
        <p><strong>Your turn.</strong> ${prose(lesson.task)}</p>
      </div>
      <div class="actions">
        ${iconButton("previous", "Previous lesson", () => desk.openLesson(previous!), !previous)}
        <button @click=${() => desk.edit(done ? lesson.text : lesson.answer)}>
          ${done ? "Start again" : "Show the answer"}
        </button>
        <span role="status"
          >${done ? badge({ label: "Done", icon: "proved", tone: "proved" }) : nothing}</span
        >
        <button class=${done ? "primary" : "outlined"} @click=${onward}>
          ${next ? "Next lesson" : "On to the examples"}${icon("next")}
        </button>
      </div>`;
  }

  static override styles = [
    base,
    css`
      :host {
        display: flex;
        flex: none;
        flex-direction: column;
        max-height: 46%;
        border-bottom: 1px solid var(--line);
        background: var(--paper);
      }
      .text {
        display: grid;
        gap: 0.35em;
        padding: 0.8em 1.1em 0.2em;
        overflow: auto;
      }
      code {
        display: inline-block;
      }
      h2 {
        margin-top: -0.3em;
        font-size: 1.2em;
      }
      .actions {
        display: flex;
        align-items: center;
        gap: 0.3em;
        padding: 0.3em 0.8em 0.6em 0.5em;
      }
      [role="status"] {
        margin-inline: auto 0.3em;
      }
    `,
  ];
}

/** Text in which backquotes mark code. */
function prose(text: string): unknown[] {
  return text.split("`").map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}

define("weir-lesson", LessonPanel);
