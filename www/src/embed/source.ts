// Finds the Lisp text of a block, in the page or at an address.

/** Resolves once the page has been parsed, and so an element has all its children. */
export function pageParsed(): Promise<void> {
  return new Promise((resolve) => {
    if (document.readyState !== "loading") resolve();
    else document.addEventListener("DOMContentLoaded", () => resolve(), { once: true });
  });
}

/** The text of the block's `<script>` or `<pre>`, or else its own. */
export function inlineSource(block: Element): string {
  const holder =
    block.querySelector('script[type="text/plain"]:not([data-prelude])') ??
    block.querySelector("pre:not([data-prelude])");
  const copy = (holder ?? block).cloneNode(true) as Element;
  copy.querySelectorAll("[data-prelude], noscript, button").forEach((other) => other.remove());
  return tidy(copy.textContent);
}

export function inlinePrelude(block: Element): string {
  const holders = [...block.querySelectorAll("[data-prelude]")];
  return holders.map((holder) => tidy(holder.textContent)).join("\n");
}

/** Throws an error whose message is for the reader of the page. */
export async function fetchSource(
  address: string,
  credentials: RequestCredentials = "same-origin",
): Promise<string> {
  const failure = (reason: string): Error =>
    new Error(`${address} could not be loaded: ${reason}.`);
  const response = await fetch(address, { credentials }).catch(() => {
    throw failure(
      location.protocol === "file:"
        ? "a page that is opened as a file cannot read other files"
        : "its server cannot be reached, or does not allow this page to read it",
    );
  });
  if (!response.ok) throw failure(`its server answered ${response.status}`);
  // Typically a page that asks the reader to log in.
  if (response.headers.get("Content-Type")?.includes("text/html")) {
    throw failure("its server sent a web page, and not a Lisp file");
  }
  return decode(new Uint8Array(await response.arrayBuffer()))
    .replace(/\r\n?/g, "\n")
    .trimEnd();
}

/** Windows editors may save UTF-16, which they mark. */
function decode(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[mark] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Drops the blank lines around a text, and the indentation that the HTML gave it. */
function tidy(text: string): string {
  const [first = "", ...rest] = text.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ").split("\n");
  // A first line that shares its line with the tag says nothing of the margin.
  if (first.trim()) return [first.trimStart(), ...rest].join("\n").trimEnd();
  const margin = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const lines = rest.map((line) => line.slice(margin));
  return lines.join("\n").replace(/^\n+/, "").trimEnd();
}
