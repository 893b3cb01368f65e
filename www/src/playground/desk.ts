import type { Switches } from "../../../wasm/shim.ts";
import { withPlainLineBreaks } from "../editor/editor.ts";
import { download } from "../keeping/download.ts";
import { readPreferences, writePreferences } from "../keeping/preferences.ts";
import { readShareLink, writeShareLink } from "../keeping/share-link.ts";
import { baseName, type WorkFile, Workspace } from "../keeping/workspace.ts";
import type { Example } from "../learning/examples.ts";
import { type Lesson, lessons } from "../learning/lessons.ts";
import { Session } from "../worker/session.ts";
import { defaultSwitches } from "../worker/switches.ts";

export interface Notice {
  text: string;
  action?: { label: string; run(): void };
  /** Text for the user to copy. */
  copy?: string;
}

/** How long typing must pause before the text is checked, in milliseconds. */
const typingPause = 200;
const largestFile = 2_000_000;

/** All that the playground holds apart from its looks: the files, and the one being checked. */
export class Desk extends EventTarget {
  readonly workspace = new Workspace();
  readonly session = new Session();
  file: WorkFile = { name: "untitled.lisp", text: "", draft: true };
  /** How the open file came to be shown: the fragment that shows it again, and where to look. */
  arrival: { fragment?: string; cursor?: number; autoplay?: boolean } = {};
  notice?: Notice;

  private chosenSwitches: Switches = readPreferences().switches ?? defaultSwitches;
  private timer?: ReturnType<typeof setTimeout>;
  private checked = "";

  constructor() {
    super();
    this.workspace.addEventListener("change", () => {
      this.checkSoon();
      this.changed();
    });
    // Another tab has deleted or renamed the open file.
    addEventListener("storage", () => {
      if (!this.workspace.files.includes(this.file)) this.openAny();
    });
  }

  get lesson(): Lesson | undefined {
    return lessons.find(({ name }) => name === this.file.lesson);
  }

  get switches(): Switches {
    return { ...this.chosenSwitches, ...this.lesson?.switches };
  }

  setSwitches(changes: Partial<Switches>): void {
    this.chosenSwitches = { ...this.chosenSwitches, ...changes };
    writePreferences({ switches: this.chosenSwitches });
    this.check();
    this.changed();
  }

  notify(text: string, action?: Notice["action"]): void {
    this.show({ text, action });
  }

  show(notice: Notice | undefined): void {
    this.notice = notice;
    this.changed();
  }

  open(file: WorkFile, arrival: Desk["arrival"] = {}): void {
    Object.assign(this, { file, arrival });
    this.remember();
    this.check();
    this.changed();
  }

  /** Opens the file that was open last, or else any saved one. Returns whether there was one. */
  resume(): boolean {
    const { workspace } = this;
    const file = workspace.find(readPreferences().file ?? "") ?? workspace.files[0];
    if (file) this.open(file);
    return file !== undefined;
  }

  edit(text: string): void {
    this.workspace.edit(this.file, text);
    this.remember();
  }

  create(): void {
    this.open(this.workspace.add("untitled", ""));
  }

  rename(name: string): void {
    this.workspace.rename(this.file, name);
    this.remember();
  }

  remove(): void {
    const { file, workspace } = this;
    workspace.remove(file);
    this.openAny();
    if (file.draft) return;
    const run = (): void => this.open(workspace.restore(file));
    this.notify(`Deleted ${file.name}.`, { label: "Undo", run });
  }

  download(files: WorkFile[] = [this.file]): void {
    for (const file of files) download(baseName(file), file.text);
  }

  async upload(files: File[]): Promise<void> {
    const refused: string[] = [];
    for (const file of files) {
      const text = file.size > largestFile ? undefined : await file.text().catch(() => undefined);
      if (text === undefined || text.includes("\0")) refused.push(file.name);
      else this.open(this.workspace.add(file.name, withPlainLineBreaks(text)));
    }
    if (refused.length > 0) {
      this.notify(`Could not open ${refused.join(", ")}. Weir opens text files of up to 2 MB.`);
    }
  }

  openExample({ name, text, watch, includes = [] }: Example): void {
    const [file] = this.workspace.preview([{ name, text }, ...includes], name);
    const cursor = watch ? text.indexOf(watch) : undefined;
    this.open(file!, { fragment: `#example=${encodeURIComponent(name)}`, cursor, autoplay: true });
  }

  openLesson({ name, text }: Lesson): void {
    const begun = this.workspace.files.find(({ lesson }) => lesson === name);
    const file =
      begun ?? this.workspace.preview([{ name: `lesson-${name}`, text, lesson: name }])[0]!;
    this.open(file, { fragment: `#lesson=${name}`, autoplay: true });
  }

  openText(name: string, text: string): void {
    this.open(this.workspace.preview([{ name, text }])[0]!);
  }

  /** Returns whether the link could be read. */
  async openLink(fragment: string): Promise<boolean> {
    try {
      const { files, switches } = await readShareLink(fragment);
      const plain = files.map(({ name, text }) => ({ name, text: withPlainLineBreaks(text) }));
      const { checkpointTesting, backtracking, lemmaDiscovery, seed } = switches;
      this.chosenSwitches = { checkpointTesting, backtracking, lemmaDiscovery, seed };
      writePreferences({ switches: this.chosenSwitches });
      this.open(this.workspace.preview(plain)[0]!, { fragment, autoplay: true });
      return true;
    } catch (error) {
      this.notify((error as Error).message);
      return false;
    }
  }

  async share(): Promise<void> {
    this.check();
    const shared = { files: this.workspace.withIncluded(this.file), switches: this.switches };
    try {
      const copy = new URL(await writeShareLink(shared), location.href).href;
      const text = (await copied(copy)) ? "Copied a link to this file." : "Copy this link.";
      this.show({ text, copy });
    } catch (error) {
      this.notify((error as Error).message, { label: "Download", run: () => this.download() });
    }
  }

  /** Hands the open file to the prover now, unless the prover has it as it stands. */
  check(): void {
    clearTimeout(this.timer);
    const { file, switches, workspace } = this;
    const job = {
      name: baseName(file),
      source: file.text,
      switches,
      files: workspace.neighbours(file),
    };
    const subject = JSON.stringify(job);
    if (subject === this.checked) return;
    this.checked = subject;
    this.session.check(job);
    // A link on show is about the old text.
    if (this.notice?.copy) this.show(undefined);
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), typingPause);
  }

  private openAny(): void {
    if (!this.resume()) this.openText("untitled", "");
  }

  private remember(): void {
    const { draft, name } = this.file;
    if (!draft && readPreferences().file !== name) writePreferences({ file: name });
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}

async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
