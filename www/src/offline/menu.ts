// The playground's ways out of its own site: an offline copy, and a frame for a course page.
import { baseName } from "../keeping/workspace.ts";
import type { Desk } from "../playground/desk.ts";
import type { Playground } from "../playground/playground.ts";
import { SaveDialog } from "./save-dialog.ts";

export function extendMenu(playground: Playground): void {
  const add = (label: string, run: () => void): number => playground.menu.push({ label, run });
  const dialog = new SaveDialog();
  add("Save an offline copy…", () => {
    const { course, desk } = playground;
    const own = desk.workspace.files
      .filter(({ draft, lesson }) => !draft && !lesson)
      .map((file) => ({ name: baseName(file), text: file.text }));
    // The user's version of a lesson takes the place of the one that came in this file.
    const byName = new Map([...course, ...own].map((lesson) => [lesson.name, lesson]));
    const chosen = course.map(({ name }) => byName.get(name)!);
    // There it has the playground's theme.
    playground.renderRoot.append(dialog);
    void dialog.open([...byName.values()], chosen);
  });
  if (import.meta.env.MODE !== "offline") add("Embed in a page", () => showFrame(playground.desk));
}

function showFrame(desk: Desk): void {
  const { text } = desk.file;
  const { seed, checkpointTesting, backtracking, lemmaDiscovery } = desk.switches;
  const options = [
    seed !== 0 && `seed=${seed}`,
    !checkpointTesting && "no-checkpoint-testing",
    !backtracking && "no-backtracking",
    !lemmaDiscovery && "no-lemma-discovery",
    /^\s*\(assignment\s/im.test(text) && "exercise",
    `source=${encodeURIComponent(text)}`,
  ];
  const address = new URL(`embed.html#${options.filter(Boolean).join("&amp;")}`, location.href);
  desk.show({
    text: "Paste this into the page's HTML.",
    copy: `<iframe src="${address}" title="Weir" width="100%" height="500" style="border: 0"></iframe>`,
  });
}
