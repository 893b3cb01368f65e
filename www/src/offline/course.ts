// The lesson files that an instructor saves inside the single-file playground.

export interface Lesson {
  name: string;
  text: string;
}

const holderId = "weir-course";

/** Throws an error whose message is for the reader of the page. */
export function readCourse(page: Document): Lesson[] {
  const json = page.getElementById(holderId)?.textContent;
  if (!json) return [];
  try {
    const { version, files } = JSON.parse(json) as { version: unknown; files: Lesson[] };
    if (version === 1 && files.every(isLesson)) return files;
  } catch {
    // Reported below, like any other damage.
  }
  throw new Error("The lessons in this file are damaged. Ask for a new copy.");
}

function isLesson({ name, text }: Lesson): boolean {
  return typeof name === "string" && typeof text === "string";
}

/** The text of the offline page, with these lessons in place of any that it had. */
export function withCourse(offlinePage: Document, files: Lesson[]): string {
  const page = offlinePage.cloneNode(true) as Document;
  page.getElementById(holderId)?.remove();
  // With no `<` in it, a lesson cannot close its element.
  const text = JSON.stringify({ version: 1, files }).replaceAll("<", "\\u003c");
  const holder = page.createElement("script");
  page.body.append(Object.assign(holder, { id: holderId, type: "application/json", text }));
  return `<!doctype html>\n${page.documentElement.outerHTML}`;
}
