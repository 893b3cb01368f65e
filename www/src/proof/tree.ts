import { css, html, LitElement, nothing, type PropertyValues, svg, type TemplateResult } from "lit";
import { define } from "../events.ts";
import { base } from "../styles/base.ts";
import { iconButton } from "../styles/icons.ts";
import { prefersReducedMotion } from "../styles/theme.ts";
import { Camera, type View } from "./camera.ts";
import {
  drawingStyles,
  drawOverview,
  drawPicture,
  drawTag,
  type Picture,
  type Point,
} from "./drawing.ts";
import type { Recording, TreeNode } from "./recording.ts";
import { type Placed, type Scene, sceneAt } from "./scene.ts";

/** Below this scale no text can be read, and cards give way to blocks. */
const overviewScale = 0.4;
const foldBeyond = 12;

function mix(from: number, to: number, share: number): number {
  return from * (1 - share) + to * share;
}

function between(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

/**
 * The tree of a recording at one moment. Only what is in sight is drawn. Fires `pick`, with the
 * node as its detail, when the user chooses one.
 */
export class ProofTree extends LitElement {
  static override properties = {
    recording: { attribute: false },
    now: { attribute: false },
    complete: { attribute: false },
    selected: { attribute: false },
    speed: { attribute: false },
    wheelPans: { attribute: false },
  };

  declare recording: Recording;
  declare now: number;
  /** The recording has the form's result, which may change what its last moment shows. */
  declare complete: boolean;
  declare selected?: TreeNode;
  declare speed: number;
  declare wheelPans: boolean;

  private scene!: Scene;
  private camera?: Camera;
  private following = true;
  private chosen = new Map<TreeNode, boolean>();
  private foldBeyond = foldBeyond;
  /** The glide from one scene to the next. `share` goes from 0 to 1. */
  private glide = { share: 1, origins: new Map<TreeNode, Point>(), frame: 0 };
  private readonly resizing = new ResizeObserver(() => {
    this.camera?.measure();
    if (this.following) this.camera?.set(this.wantedView());
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("recording")) {
      Object.assign(this, { chosen: new Map(), following: true, foldBeyond });
      this.arrange(false);
      if (this.camera) this.camera.set(this.wantedView());
    } else if (changed.has("now") || changed.has("complete") || changed.has("selected")) {
      // The action must not go on out of sight inside a branch that the user folded.
      for (let node = this.selected?.parent; node; node = node.parent) {
        if (this.chosen.get(node)) this.chosen.delete(node);
      }
      this.arrange(true);
    }
  }

  protected override firstUpdated(): void {
    this.camera = new Camera(this.renderRoot.querySelector("svg")!, (byUser) => {
      if (byUser) this.takeOver();
      this.requestUpdate();
    });
  }

  private arrange(smoothly: boolean, view?: () => View): void {
    const origins = new Map<TreeNode, Point>();
    if (smoothly)
      for (const placed of this.scene.nodes) origins.set(placed.node, this.where(placed));
    const keep = [this.selected, this.recording.moments[this.now]?.node];
    const folding = { chosen: this.chosen, keep, beyond: this.foldBeyond };
    this.scene = sceneAt(this.recording, this.now, folding);
    // A new goal grows out of its parent.
    for (const { node, parent } of this.scene.nodes) {
      const origin = origins.get(node) ?? (parent && origins.get(parent.node));
      if (origin) origins.set(node, origin);
    }
    cancelAnimationFrame(this.glide.frame);
    this.glide = { share: smoothly ? 0 : 1, origins, frame: 0 };
    if (smoothly) this.startGlide(view?.() ?? (this.following ? this.wantedView() : undefined));
    this.requestUpdate();
  }

  private startGlide(to: View | undefined): void {
    const { glide, camera } = this;
    const from = camera?.view;
    const length = prefersReducedMotion() ? 0 : (this.climb ? 750 : 450) / Math.max(1, this.speed);
    const start = performance.now();
    this.aim = to;
    const draw = (): void => {
      const elapsed = length ? Math.min(1, (performance.now() - start) / length) : 1;
      glide.share = elapsed * elapsed * (3 - 2 * elapsed);
      const { aim } = this;
      if (from && aim) {
        camera.set({ ...between(from, aim, glide.share), k: mix(from.k, aim.k, glide.share) });
      }
      this.requestUpdate();
      if (elapsed < 1) glide.frame = requestAnimationFrame(draw);
    };
    draw();
  }

  /** Where the camera is gliding to, until the user takes it over. */
  private aim?: View;

  private takeOver(): void {
    this.following = false;
    this.aim = undefined;
  }

  private get focused(): Placed | undefined {
    return (this.selected && this.scene.find.get(this.selected)) ?? this.scene.roots[0];
  }

  private get climb(): NonNullable<Recording["moments"][number]["climb"]> | undefined {
    return this.recording.moments[this.now]?.climb;
  }

  private wantedView(): View {
    const focus = this.focused ?? { x: 0, y: 0 };
    return this.camera?.following(this.scene.bounds, focus) ?? { x: 0, y: 0, k: 1 };
  }

  private readonly where = (placed: Placed): Point => {
    const origin = this.glide.share < 1 && this.glide.origins.get(placed.node);
    return origin ? between(origin, placed, this.glide.share) : placed;
  };

  private picture(): Picture {
    const { where, now, selected, scene, focused } = this;
    const { left, right, top, bottom } = this.camera?.window ?? scene.bounds;
    const touches = (one: Point, other: Point): boolean =>
      Math.max(one.x, other.x) >= left &&
      Math.min(one.x, other.x) <= right &&
      Math.max(one.y, other.y) >= top &&
      Math.min(one.y, other.y) <= bottom;
    const cards = scene.nodes.filter((one) => one === focused || touches(where(one), where(one)));
    // Edges to children far out of sight run along one line, so the outermost stand for them all.
    const edges = scene.nodes.filter((one) => {
      if (!one.parent || !touches(where(one.parent), where(one))) return false;
      const { x } = where(one);
      const { children } = one.parent;
      return (x >= left && x <= right) || one === children[0] || one === children.at(-1);
    });
    const awaiting = this.climb && this.recording.moments[now]?.node;
    return { now, cards, edges, roots: scene.roots, where, selected, awaiting };
  }

  protected override render(): TemplateResult {
    const { x, y, k } = this.camera?.view ?? { x: 0, y: 0, k: 1 };
    const picture = this.picture();
    const { focused } = this;
    const far = k < overviewScale;
    const near = far ? { ...picture, cards: focused ? [focused] : [], edges: [] } : picture;
    return html`<svg
        role="tree"
        tabindex="0"
        aria-label="Proof tree"
        aria-activedescendant=${focused ? `node-${focused.node.id}` : nothing}
        @click=${this.onClick}
        @keydown=${this.onKey}
        @wheel=${this.onWheel}
      >
        <g class="scene" transform="translate(${x} ${y}) scale(${k})">
          ${far ? drawOverview(picture) : nothing} ${drawPicture(near)} ${this.drawClimb()}
        </g>
      </svg>
      <div class="tools" role="group" aria-label="View">
        ${iconButton("plus", "Zoom in (+)", () => this.zoom(1.4))}
        ${iconButton("minus", "Zoom out (-)", () => this.zoom(1 / 1.4))}
        ${iconButton("fit", "Unfold and fit the whole tree (0)", () => this.fit())}
        ${iconButton("follow", "Follow the action (F)", () => this.follow(), this.following)}
      </div>`;
  }

  /** The counterexample rides up the edge, and takes on the parent's variables halfway. */
  private drawClimb(): unknown {
    const { climb, glide, scene } = this;
    const to = climb && scene.find.get(this.recording.moments[this.now]!.node);
    if (!to) return nothing;
    const from = (climb.from && scene.find.get(climb.from)) ?? to;
    const bindings = (glide.share < 0.5 && from.counterexample) || climb.bindings;
    const point = between(this.where(from), this.where(to), glide.share);
    return svg`<g aria-hidden="true">${drawTag(bindings, point, "climbing")}</g>`;
  }

  private zoom(factor: number): void {
    this.takeOver();
    this.camera?.scaleBy(factor);
  }

  private fit(): void {
    Object.assign(this, { following: false, foldBeyond: Infinity, chosen: new Map() });
    this.arrange(true, () => this.camera!.fitting(this.scene.bounds));
  }

  private follow(): void {
    Object.assign(this, { following: true, foldBeyond });
    this.arrange(true);
  }

  private fold({ node }: Placed, folded: boolean): void {
    this.chosen.set(node, folded);
    this.pick(node);
  }

  private pick(node: TreeNode | undefined): void {
    if (!node) return;
    this.dispatchEvent(new CustomEvent("pick", { detail: node }));
    this.selected = node;
    void this.updateComplete.then(() => {
      const view = (): View => this.camera!.including(this.focused!);
      this.arrange(true, this.following ? undefined : view);
    });
  }

  private onClick(event: MouseEvent): void {
    const target = event.target as Element;
    const id = target.closest(".node")?.id;
    const placed = this.scene.nodes.find(({ node }) => `node-${node.id}` === id);
    if (placed && target.closest(".fold")) this.fold(placed, !placed.folded);
    else this.pick(placed?.node);
  }

  private onWheel(event: WheelEvent): void {
    if (!this.wheelPans || !this.camera || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.takeOver();
    const { x, y, k } = this.camera.view;
    this.camera.set({ x: x - event.deltaX, y: y - event.deltaY, k });
  }

  /** The keys of a tree view, as screen readers announce them. */
  private onKey(event: KeyboardEvent): void {
    const { focused: at, scene } = this;
    if (!at || event.ctrlKey || event.metaKey || event.altKey) return;
    const move = (by: number): void => this.pick(scene.nodes[scene.nodes.indexOf(at) + by]?.node);
    const unfolded = at.below > 0 && !at.folded;
    const actions: Record<string, () => void> = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      ArrowLeft: () => (unfolded ? this.fold(at, true) : this.pick(at.parent?.node)),
      ArrowRight: () => (at.folded ? this.fold(at, false) : this.pick(at.children[0]?.node)),
      Home: () => this.pick(scene.nodes[0]?.node),
      End: () => this.pick(scene.nodes.at(-1)?.node),
      "+": () => this.zoom(1.4),
      "=": () => this.zoom(1.4),
      "-": () => this.zoom(1 / 1.4),
      "0": () => this.fit(),
      f: () => this.follow(),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]!();
  }

  static override styles = [
    base,
    drawingStyles,
    css`
      :host {
        position: relative;
        display: block;
        min-width: 0;
        min-height: 0;
      }
      [role="tree"] {
        position: absolute;
        width: 100%;
        height: 100%;
        cursor: grab;
        touch-action: none;
        user-select: none;
      }
      [role="tree"]:focus:not(:focus-visible) {
        outline: none;
      }
      .node {
        cursor: pointer;
      }
      .face {
        transition:
          fill 0.4s,
          stroke 0.4s;
      }
      [aria-selected="true"] .halo {
        stroke: var(--water);
        stroke-width: 2;
      }
      .node:hover .fold {
        opacity: 1;
      }
      [data-state="discarded"][aria-selected="true"] .card {
        animation: retract 1.6s ease-in-out;
      }
      [aria-selected="true"] .strike {
        stroke-dasharray: 1;
        animation: strike 0.5s ease-out;
      }
      @keyframes strike {
        from {
          stroke-dashoffset: 1;
        }
      }
      @keyframes retract {
        0%,
        35% {
          transform: none;
        }
        70% {
          transform: translateY(-26px) scale(0.7);
          opacity: 0.5;
        }
      }
      .tools {
        position: absolute;
        right: 0.5em;
        bottom: 0.5em;
        display: grid;
        border: 1px solid var(--line);
        border-radius: 0.5em;
        background: var(--surface);
        color: var(--muted);
        font-size: 0.9em;
      }
      /* Beside the top goal, where a tree leaves room. */
      @container (width >= 560px) {
        .tools {
          inset: 0.5em 0.5em auto auto;
          grid-auto-flow: column;
        }
      }
    `,
  ];
}

define("weir-tree", ProofTree);
