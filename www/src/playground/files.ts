import { css, html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { define } from "../events.ts";
import { baseName, type WorkFile } from "../keeping/workspace.ts";
import { base } from "../styles/base.ts";
import { icon, iconButton } from "../styles/icons.ts";
import { DeskPart } from "./desk-part.ts";
import { placePopover, popoverStyles } from "./styles.ts";

/** A tab for each file, and the File menu, which its children join. Fires `created`. */
export class Files extends DeskPart {
  static override properties = { renaming: { state: true } };

  declare renaming?: WorkFile;

  private shown?: WorkFile;

  protected override render(): TemplateResult {
    const { desk } = this;
    const picker = (): HTMLInputElement => this.renderRoot.querySelector("[type=file]")!;
    const upload = (): void => {
      void desk.upload([...picker().files!]);
      picker().value = "";
    };
    return html`<div class="tabs" role="group" aria-label="Files">
        ${repeat(
          desk.workspace.files,
          (file) => file,
          (file) => this.tab(file),
        )}
      </div>
      ${iconButton("plus", "New file", () => this.create())}
      <button class="opener" popovertarget="menu">File${icon("down")}</button>
      <div
        id="menu"
        popover
        @beforetoggle=${placePopover}
        @click=${({ currentTarget }: Event) => (currentTarget as HTMLElement).hidePopover()}
      >
        <button @click=${this.create}>New</button>
        <button @click=${() => picker().click()}>Open…</button>
        <button @click=${() => desk.download()}>Download</button>
        <button @click=${() => (this.renaming = desk.file)}>Rename</button>
        <button @click=${() => desk.remove()}>${desk.file.draft ? "Close" : "Delete"}</button>
        <slot></slot>
      </div>
      <input type="file" multiple hidden @change=${upload} />`;
  }

  private tab(file: WorkFile): TemplateResult {
    const { desk } = this;
    if (file === this.renaming && file === desk.file) {
      return html`<input
        type="text"
        aria-label="File name"
        spellcheck="false"
        .value=${baseName(file)}
        @keydown=${this.pressKey}
        @blur=${({ target }: Event) => this.rename((target as HTMLInputElement).value)}
      />`;
    }
    const unsaved = desk.workspace.unsaved.includes(file);
    return html`<button
      class=${file.draft ? "draft" : ""}
      title=${file.draft ? "Edit it to keep a copy" : "Double-click to rename"}
      aria-current=${file === desk.file}
      @click=${() => file === desk.file || desk.open(file)}
      @dblclick=${() => (this.renaming = file)}
    >
      ${file.name}${unsaved ? html`<span class="unsaved">not saved</span>` : nothing}
    </button>`;
  }

  protected override updated(): void {
    const field = this.renderRoot.querySelector<HTMLInputElement>("[type=text]");
    if (field && !field.matches(":focus")) {
      field.focus();
      field.setSelectionRange(0, field.value.lastIndexOf("."));
    }
    if (this.shown === this.desk.file) return;
    this.shown = this.desk.file;
    this.currentTab?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private get currentTab(): HTMLElement | null {
    return this.renderRoot.querySelector("[aria-current=true]");
  }

  private create(): void {
    this.desk.create();
    this.dispatchEvent(new Event("created"));
  }

  private async pressKey(event: KeyboardEvent): Promise<void> {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    this.rename(event.key === "Enter" ? (event.target as HTMLInputElement).value : "");
    await this.updateComplete;
    this.currentTab?.focus();
  }

  private rename(name: string): void {
    if (this.renaming === this.desk.file && name.trim()) this.desk.rename(name);
    this.renaming = undefined;
  }

  static override styles = [
    base,
    popoverStyles,
    css`
      :host {
        display: flex;
        flex: none;
        align-items: center;
        height: 2.7em;
        padding-right: 0.4em;
        border-bottom: 1px solid var(--line);
        color: var(--muted);
      }
      .tabs {
        display: flex;
        align-self: stretch;
        margin-bottom: -1px;
        overflow-x: auto;
      }
      .tabs button {
        flex: none;
        padding-inline: 1em;
        border: none;
        border-radius: 0;
      }
      .tabs input {
        align-self: center;
        width: 11em;
        margin-inline: 0.5em;
        color: var(--ink);
      }
      [aria-current="true"] {
        box-shadow: inset 0 -2px var(--water);
        color: var(--ink);
      }
      .draft {
        font-style: italic;
      }
      .unsaved {
        color: var(--refuted);
        font-size: 0.85em;
      }
      .opener {
        margin-left: auto;
      }
      .opener .icon {
        width: 0.8em;
      }
      :popover-open {
        display: grid;
        min-width: 11em;
      }
      [popover] button {
        justify-content: start;
      }
    `,
  ];
}

define("weir-files", Files);
