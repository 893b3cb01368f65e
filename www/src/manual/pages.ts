import { Marked, type Token, type Tokens } from "marked";

export interface Page {
  /** The name of its file in `docs/`, without `.md`. */
  name: string;
  title: string;
  text: string;
}

const files = import.meta.glob<string>("../../../docs/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A student's pages come first. Pages that are not named here follow. */
const order = [
  "playground",
  "language",
  "types",
  "testing",
  "proving",
  "discovery",
  "differences",
  "limits",
  "instructors",
  "embedding",
  "grading",
  "command-line",
  "api",
];

function rank({ name }: Page): number {
  return order.includes(name) ? order.indexOf(name) : order.length;
}

export const pages: Page[] = Object.entries(files)
  .map(([path, text]) => {
    const name = path.replace(/^.*\/|\.md$/g, "");
    return { name, text, title: /^# (.*)/m.exec(text)?.[1]?.replaceAll("`", "") ?? name };
  })
  .sort((one, other) => rank(one) - rank(other));

/** The anchor that GitHub gives a heading, so that one link works in both places. */
export function anchorOf(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Where a link in the page `from` leads within the manual, if it does: `proving#hints`. */
export function destination(href: string, from: Page): string | undefined {
  const [, name = from.name, anchor = ""] = /^(?:(?:\.\/)?([\w-]+)\.md)?(#.*)?$/.exec(href) ?? [
    0,
    "",
  ];
  return pages.some((page) => page.name === name) ? name + anchor : undefined;
}

export function tokensOf(page: Page): Token[] {
  return new Marked().lexer(page.text);
}

export interface Match {
  destination: string;
  title: string;
  page: Page;
}

/** The sections that hold every word of the query, those with one in their heading first. */
export function search(query: string): Match[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const sections = pages.flatMap((page) => {
    const found: (Match & { text: string })[] = [];
    for (const token of tokensOf(page)) {
      if (token.type === "heading") {
        const title = (token as Tokens.Heading).text.replaceAll("`", "");
        found.push({ page, title, destination: `${page.name}#${anchorOf(title)}`, text: "" });
      }
      if (found.length > 0) found.at(-1)!.text += token.raw.toLowerCase();
    }
    return found;
  });
  const inTitle = ({ title }: Match): number =>
    words.filter((word) => title.toLowerCase().includes(word)).length;
  return sections
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .sort((one, other) => inTitle(other) - inTitle(one));
}
