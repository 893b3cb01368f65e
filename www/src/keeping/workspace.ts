export interface WorkFile {
  /** Unique. Files that arrived together in a link share a folder, as in `shared/main.lisp`. */
  name: string;
  text: string;
  /** An example, lesson or link that is only being looked at. Its first edit makes it a file. */
  draft: boolean;
  /** The name of the lesson that this file answers. */
  lesson?: string;
  /** The record that this tab last read or wrote, to notice a write by another tab. */
  stored?: string;
}

const prefix = "weir:file:";

/**
 * The user's files. Each is one record in `localStorage`, written on every edit, so tabs that work
 * on different files never meet. Fires `change`.
 */
export class Workspace extends EventTarget {
  files: WorkFile[] = [];
  private readonly failures = new Map<WorkFile, "full" | "forbidden">();

  constructor() {
    super();
    try {
      for (const key of Object.keys(localStorage).sort()) this.adopt(key);
    } catch {
      // Forbidden storage is reported when there is first something to lose.
    }
    addEventListener("storage", ({ key }) => {
      if (key === null) this.files.forEach((file) => this.save(file));
      else this.adopt(key);
      this.changed();
    });
  }

  /** Why some work is not saved. */
  get trouble(): "full" | "forbidden" | undefined {
    return [...this.failures.values()][0];
  }

  get unsaved(): WorkFile[] {
    return [...this.failures.keys()];
  }

  find(name: string): WorkFile | undefined {
    return this.files.find((file) => file.name === name);
  }

  /** Adds a file, under another name if this one is taken. */
  add(name: string, text: string): WorkFile {
    return this.keep({ name: this.freeName(name), text, draft: false });
  }

  /** Brings back a file that was removed. */
  restore(file: WorkFile): WorkFile {
    const name = this.freeName(baseName(file), folderOf(file));
    return this.keep({ ...file, name, stored: undefined });
  }

  private keep(file: WorkFile): WorkFile {
    this.files.push(file);
    this.save(file);
    this.changed();
    return file;
  }

  /** Shows files without saving them, in place of the last ones shown so. */
  preview(
    files: Pick<WorkFile, "name" | "text" | "lesson">[],
    group: string = "shared",
  ): WorkFile[] {
    this.files = this.files.filter((file) => !file.draft);
    // Files that include each other must keep their names, so they get a folder to themselves.
    const folder = files.length > 1 ? this.freeFolder(group) : "";
    const drafts = files.map(({ name, text, lesson }) => {
      const file: WorkFile = { name: this.freeName(name, folder), text, draft: true };
      if (lesson) file.lesson = lesson;
      this.files.push(file);
      return file;
    });
    this.changed();
    return drafts;
  }

  edit(file: WorkFile, text: string): void {
    file.text = text;
    const kept = file.draft ? this.files.filter((other) => other.draft) : [file];
    for (const each of kept) {
      each.draft = false;
      this.save(each);
    }
    this.changed();
  }

  rename(file: WorkFile, name: string): void {
    const folder = folderOf(file);
    if (folder + tidyName(name) === file.name) return;
    const old = { ...file };
    file.name = this.freeName(name, folder);
    delete file.stored;
    this.edit(file, file.text);
    if (!this.failures.has(file)) this.erase(old);
  }

  remove(file: WorkFile): void {
    this.files = this.files.filter((other) => other !== file);
    this.failures.delete(file);
    this.erase(file);
    this.unsaved.forEach((other) => this.save(other));
    this.changed();
  }

  /** The files that `file` can include, by the names it would use. */
  neighbours(file: WorkFile): Record<string, string> {
    const folder = folderOf(file);
    const near = this.files.filter((other) => other !== file && other.name.startsWith(folder));
    return Object.fromEntries(near.map(({ name, text }) => [name.slice(folder.length), text]));
  }

  /** `file` and all that it includes, directly or not, by the names that they use for each other. */
  withIncluded(file: WorkFile): Pick<WorkFile, "name" | "text">[] {
    const found = new Set([file]);
    for (const { text } of found) {
      for (const [, book] of text.matchAll(/\(include-book\s+"(?:\.\/)?([^"]+)"/gi)) {
        const included = this.find(folderOf(file) + tidyName(book!));
        if (included) found.add(included);
      }
    }
    return [...found].map((each) => ({ name: baseName(each), text: each.text }));
  }

  private save(file: WorkFile): void {
    if (file.draft) return;
    const key = prefix + file.name;
    const record = JSON.stringify({ version: 1, text: file.text, lesson: file.lesson });
    try {
      const found = localStorage.getItem(key);
      if (found !== null && found !== file.stored && found !== record) {
        this.stepAside(file);
        this.adopt(key);
      }
      localStorage.setItem(prefix + file.name, record);
      file.stored = record;
      this.failures.delete(file);
    } catch (error) {
      const full = error instanceof DOMException && error.name === "QuotaExceededError";
      this.failures.set(file, full ? "full" : "forbidden");
    }
  }

  /** Takes what storage holds under `key`, keeping any text here that storage does not have. */
  private adopt(key: string): void {
    if (!key.startsWith(prefix)) return;
    const name = key.slice(prefix.length);
    const stored = localStorage.getItem(key);
    const file = this.find(name);
    const onlyHere = file && (file.draft || this.failures.has(file));
    if (stored === null) {
      if (!onlyHere) this.files = this.files.filter((other) => other !== file);
      return;
    }
    const record = parseRecord(stored);
    if (!record || stored === file?.stored) return;
    if (onlyHere) this.stepAside(file);
    if (file && !onlyHere) Object.assign(file, record, { stored });
    else this.files.push({ name, draft: false, stored, ...record });
  }

  /** Another tab has its own text under this name. Both are kept. */
  private stepAside(file: WorkFile): void {
    file.name = this.freeName(baseName(file), folderOf(file));
    delete file.stored;
  }

  private erase(file: WorkFile): void {
    if (file.stored !== undefined) localStorage.removeItem(prefix + file.name);
  }

  private freeName(wanted: string, folder: string = ""): string {
    const stem = folder + tidyName(wanted).replace(/\.lisp$/, "");
    let name = `${stem}.lisp`;
    for (let copy = 2; this.find(name); copy++) name = `${stem}-${copy}.lisp`;
    return name;
  }

  private freeFolder(name: string): string {
    const taken = new Set(this.files.map(folderOf));
    let folder = `${name}/`;
    for (let copy = 2; taken.has(folder); copy++) folder = `${name}-${copy}/`;
    return folder;
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}

function parseRecord(stored: string): Pick<WorkFile, "text" | "lesson"> | undefined {
  try {
    const { version, text, lesson } = JSON.parse(stored) as Record<string, unknown>;
    if (version !== 1 || typeof text !== "string") return undefined;
    return typeof lesson === "string" ? { text, lesson } : { text };
  } catch {
    return undefined;
  }
}

function tidyName(name: string): string {
  const stem = name.trim().replace(/\.(lisp|lsp|acl2|txt)$/i, "");
  return `${stem.replace(/[\\/\p{C}]/gu, "-").slice(0, 80) || "untitled"}.lisp`;
}

export function folderOf({ name }: WorkFile): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

export function baseName(file: WorkFile): string {
  return file.name.slice(folderOf(file).length);
}
