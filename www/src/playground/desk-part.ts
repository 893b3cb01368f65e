import { LitElement, type PropertyDeclarations } from "lit";
import { Follow } from "../worker/follow.ts";
import type { Desk } from "./desk.ts";

/** A part of the playground, drawn again whenever the desk changes. */
export class DeskPart extends LitElement {
  static override properties: PropertyDeclarations = { desk: { attribute: false } };

  declare desk: Desk;

  constructor() {
    super();
    new Follow(this, () => this.desk);
  }
}
