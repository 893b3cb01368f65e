import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { define } from "../events.ts";
import { download } from "../keeping/download.ts";
import { base } from "../styles/base.ts";
import { type Lesson, withCourse } from "./course.ts";

const fileName = "weir-offline.html";

/** Taken before anything is drawn in the page. */
const thisPage = import.meta.env.MODE === "offline" && (document.cloneNode(true) as Document);

async function offlinePage(): Promise<Document> {
  if (thisPage) return thisPage;
  const response = await fetch(fileName).catch(() => undefined);
  if (!response?.ok) throw new Error("The copy could not be fetched. Try again with a network.");
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/** Saves the single-file playground with the lessons that the user ticks. */
export class SaveDialog extends LitElement {
  static override styles = [
    base,
    css`
      dialog {
        width: min(28em, 92vw);
        padding: 1.2em;
        border: 1px solid var(--line);
        border-radius: 0.7em;
        background: var(--surface);
        color: var(--ink);
        box-shadow: var(--shadow);
      }
      ::backdrop {
        background: #12181f66;
      }
      form {
        display: grid;
        gap: 0.8em;
      }
      h2 {
        font-size: 1.15em;
      }
      fieldset {
        max-height: 40vh;
        margin: 0;
        overflow: auto;
        border: 1px solid var(--line);
        border-radius: 0.45em;
      }
      label {
        display: flex;
        align-items: center;
        gap: 0.4em;
        min-height: 2em;
        overflow-wrap: anywhere;
      }
      footer {
        display: flex;
        justify-content: end;
        gap: 0.5em;
      }
      [role="alert"] {
        color: var(--refuted);
      }
    `,
  ];

  private lessons: Lesson[] = [];
  private chosen = new Set<Lesson>();
  private failure = "";

  /** `chosen` are those of `lessons` that start out ticked. */
  async open(lessons: Lesson[], chosen: Lesson[]): Promise<void> {
    const collator = new Intl.Collator("en", { numeric: true });
    this.lessons = lessons.toSorted((one, other) => collator.compare(one.name, other.name));
    this.chosen = new Set(chosen);
    this.failure = "";
    this.requestUpdate();
    await this.updateComplete;
    this.dialog.showModal();
  }

  private get dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog")!;
  }

  protected override render(): TemplateResult {
    const choice = (lesson: Lesson): TemplateResult => {
      const toggle = (): void => {
        if (!this.chosen.delete(lesson)) this.chosen.add(lesson);
        this.requestUpdate();
      };
      return html`<label>
        <input type="checkbox" .checked=${this.chosen.has(lesson)} @change=${toggle} />
        ${lesson.name}
      </label>`;
    };
    return html`<dialog aria-labelledby="title">
      <form @submit=${this.save}>
        <h2 id="title">Save an offline copy</h2>
        <p>The copy is this whole playground in one file. It opens in a browser with no network.</p>
        ${
          this.lessons.length > 0
            ? html`<fieldset>
                <legend>Files to put inside as lessons</legend>
                ${this.lessons.map(choice)}
              </fieldset>`
            : html`<p class="muted">To put lessons inside, first open or write them here.</p>`
        }
        ${this.failure ? html`<p role="alert">${this.failure}</p>` : nothing}
        <footer>
          <button type="button" class="outlined" @click=${() => this.dialog.close()}>Cancel</button>
          <button class="primary">Save</button>
        </footer>
      </form>
    </dialog>`;
  }

  private async save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      const lessons = this.lessons.filter((lesson) => this.chosen.has(lesson));
      download(fileName, withCourse(await offlinePage(), lessons), "text/html");
      this.dialog.close();
    } catch (error) {
      this.failure = (error as Error).message;
      this.requestUpdate();
    }
  }
}

define("weir-save-dialog", SaveDialog);
