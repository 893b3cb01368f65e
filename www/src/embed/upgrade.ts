import { pageParsed } from "./source.ts";

/** Words after the language of a fenced block, which generators turn into classes. */
const flags = ["readonly", "autoplay", "exercise", "hidden"];

/**
 * Turns the code blocks that match `selector` into provers with the given attributes. A match may
 * be a `<pre>`, or an element inside or around one.
 */
export async function upgrade(
  selector: string = ".language-acl2s, .language-acl2",
  attributes: Record<string, string | number | boolean> = {},
): Promise<HTMLElement[]> {
  await pageParsed();
  return [...document.querySelectorAll(selector)].flatMap((match) => {
    // With line numbers, a highlighter puts a `<pre>` of digits first.
    const listing = match.closest("pre") ?? [...match.querySelectorAll("pre")].at(-1);
    if (!listing || listing.closest("weir-prover")) return [];
    const outermost = match.contains(listing) ? match : listing;
    const block = document.createElement("weir-prover");
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== false) block.setAttribute(name, value === true ? "" : String(value));
    }
    for (const flag of flags) {
      if ([match, listing].some(({ classList }) => classList.contains(flag)))
        block.setAttribute(flag, "");
    }
    if (outermost.id) {
      block.id = outermost.id;
      outermost.removeAttribute("id");
    }
    outermost.replaceWith(block);
    block.append(listing);
    return [block];
  });
}
