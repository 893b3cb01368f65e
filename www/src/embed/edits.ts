import { inlineSource } from "./source.ts";

/** A student's version of one block, kept in `localStorage`. */
export class SavedEdit {
  readonly key: string;

  constructor(block: Element) {
    const page = location.pathname.replace(/\/index\.html$/, "/");
    const name = identity(block);
    const blocks = [...(block.getRootNode() as ParentNode).querySelectorAll(block.localName)];
    // Several blocks of a page may start alike, as with "; Your answer".
    const twins = blocks.slice(0, blocks.indexOf(block)).filter((each) => identity(each) === name);
    this.key = `weir:block:${page}#${name}${twins.length > 0 ? `~${twins.length}` : ""}`;
  }

  read(): string | undefined {
    try {
      const record = JSON.parse(localStorage.getItem(this.key) ?? "{}") as Record<string, unknown>;
      return record.version === 1 && typeof record.text === "string" ? record.text : undefined;
    } catch {
      return undefined;
    }
  }

  /** Without a text, forgets the edit. Returns false if storage is full or forbidden. */
  write(text: string | undefined): boolean {
    try {
      if (text === undefined) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify({ version: 1, text }));
      return true;
    } catch {
      return false;
    }
  }
}

function identity(block: Element): string {
  return block.id || block.getAttribute("src") || digest(inlineSource(block));
}

/** FNV-1a. It is part of the stored format. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
