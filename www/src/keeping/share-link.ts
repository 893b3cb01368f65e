import type { Switches } from "../../../wasm/shim.ts";

/** What a link carries. The first file is the one that opens; the others are those it includes. */
export interface Shared {
  files: { name: string; text: string }[];
  switches: Switches;
}

/** Chat and mail programs cut longer links. */
const longestLink = 60_000;
/** A short link can inflate to gigabytes, so unpacking stops here. */
const largestContent = 2_000_000;
const mostFiles = 100;

const damaged =
  "This link is damaged, perhaps cut short when it was copied. Ask for it again. Your own files are untouched.";
const oversized = "This link holds too much to open. Ask for the file instead.";

export function isShareLink(fragment: string): boolean {
  return /^#share\d*=/.test(fragment);
}

/** The fragment is `#share1=` and then JSON, deflated with a checksum, in URL-safe base 64. */
export async function writeShareLink(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  const packed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (
    base64.length > longestLink ||
    json.size > largestContent ||
    shared.files.length > mostFiles
  ) {
    throw new Error("This file is too large for a link. Download it and send the file instead.");
  }
  return `#share1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Throws an error whose message is for the reader of the page. */
export async function readShareLink(fragment: string): Promise<Shared> {
  const payload = /^#share1=(.*)$/s.exec(fragment)?.[1];
  if (payload === undefined) {
    throw new Error("This link was made by a newer version of Weir. Update this copy to open it.");
  }
  if (payload.length > longestLink) throw new Error(oversized);
  let content: unknown;
  try {
    content = JSON.parse(await inflate(payload));
  } catch (cause) {
    throw new Error(cause instanceof RangeError ? oversized : damaged, { cause });
  }
  if (!isShared(content)) throw new Error(damaged);
  if (content.files.length > mostFiles) throw new Error(oversized);
  return content;
}

async function inflate(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > largestContent) {
      await reader.cancel();
      throw new RangeError(oversized);
    }
  }
  return text;
}

function isShared(content: unknown): content is Shared {
  const { files, switches } = (content ?? {}) as Record<string, unknown>;
  return isSwitches(switches) && Array.isArray(files) && files.length > 0 && files.every(isFile);
}

function isFile(file: unknown): boolean {
  const { name, text } = (file ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof text === "string";
}

export function isSwitches(switches: unknown): switches is Switches {
  const { seed, checkpointTesting, backtracking, lemmaDiscovery } = (switches ?? {}) as Switches;
  const aids = [checkpointTesting, backtracking, lemmaDiscovery];
  return isSeed(seed) && aids.every((aid) => typeof aid === "boolean");
}

export function isSeed(seed: unknown): seed is number {
  return typeof seed === "number" && Number.isInteger(seed) && seed >= 0 && seed < 2 ** 32;
}
