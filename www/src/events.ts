import type { Span, Suggestion } from "../../wasm/shim.ts";

/** What the components ask of whatever holds them. The events bubble through shadow roots. */
interface Details {
  /** The user changed the text. */
  "weir-edit": string;
  /** The cursor moved to another form, given by its index. */
  "weir-select": number;
  "weir-apply": Suggestion;
  /** Put this expression in the prompt. */
  "weir-evaluate": string;
  /** Show this part of the source. */
  "weir-reveal": Span;
  /** Show the proof of the form here. */
  "weir-show": Span;
  /** Play the proof of the form at the cursor. */
  "weir-watch": null;
}

export type WeirEvent<Name extends keyof Details> = CustomEvent<Details[Name]>;

export function emit<Name extends keyof Details>(
  from: EventTarget | null,
  name: Name,
  detail: Details[Name],
): void {
  from?.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

/** A page may load two bundles that hold the same component. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
