import { select, type Selection } from "d3-selection";
import { zoom, type ZoomBehavior, ZoomTransform } from "d3-zoom";
import type { Point } from "./drawing.ts";
import { card, type Scene } from "./scene.ts";

export interface View extends Point {
  /** The scale. */
  k: number;
}

/** Below this share of their natural size, the words on a card are too small for a projector. */
const legible = 0.88;

/** The part of the tree that is in sight. Dragging and pinching move it, and call `moved`. */
export class Camera {
  view: View = { x: 0, y: 0, k: 1 };
  width = 0;
  height = 0;
  /** The scale at which the cards' text matches the page's. */
  private natural = 1;
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly behaviour: ZoomBehavior<SVGSVGElement, unknown>;

  constructor(element: SVGSVGElement, moved: (byUser: boolean) => void) {
    this.surface = select(element);
    this.behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.002, 4])
      .extent(() => [
        [0, 0],
        [this.width, this.height],
      ])
      .clickDistance(4)
      // A plain wheel scrolls, as it does everywhere else on a page.
      .filter((event: MouseEvent) =>
        event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button,
      )
      .wheelDelta(({ deltaY }: WheelEvent) => Math.max(-0.4, Math.min(0.4, -deltaY / 100)))
      .on("zoom", (event: { transform: ZoomTransform; sourceEvent: unknown }) => {
        this.view = event.transform;
        moved(Boolean(event.sourceEvent));
      });
    this.surface.call(this.behaviour).on("dblclick.zoom", null);
  }

  measure(): void {
    const element = this.surface.node()!;
    ({ width: this.width, height: this.height } = element.getBoundingClientRect());
    this.natural = parseFloat(getComputedStyle(element).fontSize) / 15;
  }

  set({ x, y, k }: View): void {
    this.behaviour.transform(this.surface, new ZoomTransform(k, x, y));
  }

  scaleBy(factor: number): void {
    this.behaviour.scaleBy(this.surface, factor);
  }

  /** The stretch of the tree in sight, with room for a card and its tag on each side. */
  get window(): Scene["bounds"] {
    const { x, y, k } = this.view;
    return {
      left: -x / k - card.across,
      right: (this.width - x) / k + card.across,
      top: -y / k - card.down,
      bottom: (this.height - y) / k + card.down,
    };
  }

  fitting(bounds: Scene["bounds"]): View {
    const { x, k } = this.framing(bounds, { x: 0, y: 0 }, this.fittingScale(bounds));
    return { x, y: (this.height - (bounds.top + bounds.bottom) * k) / 2, k };
  }

  /** The whole tree if it can be read, and otherwise the part around `focus`. */
  following(bounds: Scene["bounds"], focus: Point): View {
    const whole = this.fittingScale(bounds);
    return this.framing(bounds, focus, Math.max(whole, legible * this.natural));
  }

  /** The nearest view, at the present scale, that has `focus` in sight. */
  including(focus: Point): View {
    const { x, y, k } = this.view;
    const clamp = (offset: number, at: number, margin: number, size: number): number =>
      Math.max((margin - at) * k, Math.min(offset, size - (at + margin) * k));
    return {
      x: clamp(x, focus.x, card.across / 2, this.width),
      y: clamp(y, focus.y, card.down / 2, this.height),
      k,
    };
  }

  private fittingScale({ left, right, top, bottom }: Scene["bounds"]): number {
    const room = Math.min((this.width - 16) / (right - left), (this.height - 16) / (bottom - top));
    return Math.max(0.002, Math.min(room, this.natural * 1.1));
  }

  private framing({ left, right, top, bottom }: Scene["bounds"], focus: Point, k: number): View {
    // Centres the focus, but never shows emptiness on one side while the other is cut off.
    const centre = (at: number, low: number, high: number, size: number): number =>
      Math.min(8 - low * k, Math.max(size / 2 - at * k, size - 8 - high * k));
    const narrow = (right - left) * k <= this.width;
    const x = narrow
      ? (this.width - (left + right) * k) / 2
      : centre(focus.x, left, right, this.width);
    return { x, y: centre(focus.y + card.down / 3, top, bottom, this.height), k };
  }
}
