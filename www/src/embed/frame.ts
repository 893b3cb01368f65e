// The script of `embed.html`: one block, described by the address, for platforms that strip scripts.
import { digest } from "./edits.ts";
import type { Block } from "./element.ts";
import { fetchSource } from "./source.ts";

const passedOn = [
  ...["readonly", "autoplay", "exercise", "theme", "seed"],
  ...["no-checkpoint-testing", "no-backtracking", "no-lemma-discovery"],
];

// Lisp is full of plus signs, and never means a space by one.
const options = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));

/** The one origin that this page talks to, which the author of the address chose. */
const partner = originOf(options.get("origin"));

function originOf(address: string | null): string | undefined {
  const origin = address && URL.canParse(address) ? new URL(address).origin : "null";
  return origin === "null" ? undefined : origin;
}

function tell(message: object): void {
  if (partner && parent !== window) parent.postMessage(message, partner);
}

function holder(text: string): HTMLElement {
  return Object.assign(document.createElement("script"), { type: "text/plain", text });
}

async function makeBlock(): Promise<Block> {
  const src = options.get("src");
  // Anyone can frame this page, and must not learn from it what only the student may read.
  const credentials = partner && partner !== location.origin ? "omit" : "same-origin";
  const source = src ? await fetchSource(src, credentials) : (options.get("source") ?? "");
  const prelude = holder(options.get("prelude") ?? "");
  prelude.dataset.prelude = "";

  const block = document.createElement("weir-prover") as Block;
  // The partner is part of the name under which edits are kept, so no other origin hears of them.
  block.id = [partner ?? "frame", options.get("id") ?? src ?? digest(source)].join("/");
  for (const name of passedOn) {
    const value = options.get(name);
    if (value !== null) block.setAttribute(name, value);
  }
  block.append(prelude, holder(source));
  return block;
}

function connect(block: Block): void {
  const id = options.get("id") ?? undefined;
  block.addEventListener("weir-result", (event) => {
    const rows = (event as CustomEvent<unknown>).detail;
    tell({ type: "weir-result", id, rows, value: block.value });
  });
  block.addEventListener("weir-grade", (event) => {
    tell({ type: "weir-grade", id, grade: (event as CustomEvent<unknown>).detail });
  });
  new ResizeObserver(() => {
    tell({ type: "weir-size", id, height: Math.ceil(block.getBoundingClientRect().height) });
  }).observe(block);
  addEventListener("message", ({ origin, source, data }: MessageEvent<unknown>) => {
    if (origin !== partner || source !== parent) return;
    const { type, value } = (data ?? {}) as Record<string, unknown>;
    if (type === "weir-value" && typeof value === "string") block.value = value;
  });
  document.querySelector("main")!.replaceChildren(block);
  tell({ type: "weir-ready", id });
}

addEventListener("hashchange", () => location.reload());
makeBlock().then(connect, ({ message }: Error) => {
  const alert = Object.assign(document.createElement("p"), { role: "alert", textContent: message });
  document.querySelector("main")!.replaceChildren(alert);
});
