import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Description } from "../../../wasm/shim.ts";
import "../divider.ts";
import { define } from "../events.ts";
import { download } from "../keeping/download.ts";
import { code, oneLine, shorten } from "../result/code.ts";
import { badge, formLooks, formState } from "../result/state.ts";
import { resultStyles } from "../result/styles.ts";
import { resultView } from "../result/view.ts";
import { base } from "../styles/base.ts";
import { icon } from "../styles/icons.ts";
import { prefersReducedMotion } from "../styles/theme.ts";
import { Follow } from "../worker/follow.ts";
import type { Session } from "../worker/session.ts";
import { controls, controlStyles, pressKey } from "./controls.ts";
import "./details.ts";
import { svgOf, transcriptOf } from "./export.ts";
import { outline, outlineStyles } from "./outline.ts";
import { Player } from "./player.ts";
import type { Moment, TreeNode } from "./recording.ts";
import { proofStyles } from "./styles.ts";
import "./tree.ts";
import "./waterfall.ts";

/** The proof of form `index` of `session`: tree, waterfall, player and details. Give it a height. */
export class ProofView extends LitElement {
  static override styles = [base, resultStyles, controlStyles, outlineStyles, proofStyles];
  static override properties = {
    session: { attribute: false },
    index: { type: Number },
    autoplay: { type: Boolean },
    embedded: { type: Boolean },
    picked: { state: true },
  };

  declare session?: Session;
  declare index: number;
  /** A proof that opens plays from its start. Otherwise it opens at its end. */
  declare autoplay: boolean;
  /** The wheel scrolls the page around the view, and not the tree. */
  declare embedded: boolean;
  /** The node that the user chose, until the player moves. */
  declare picked?: { node: TreeNode; at: Moment | undefined };

  /** The player on show. It stays until the next has something to show, so nothing flickers. */
  private player?: Player;
  private next?: Player;
  /** All that the proof depends on. */
  private subject?: string;

  constructor() {
    super();
    this.index = 0;
    this.autoplay = false;
    this.embedded = false;
    new Follow(this, () => this.session);
    this.addEventListener("keydown", (event) => this.pressKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.drop();
  }

  pressKey(event: KeyboardEvent): void {
    if (this.player) pressKey(this.player, event);
  }

  /** Plays from the start, and takes the keyboard. */
  replay(): void {
    (this.next ?? this.player)?.goTo(0, true);
    this.renderRoot.querySelector<HTMLElement>(".toggle")?.focus();
  }

  private readonly pause = (): void => (this.next ?? this.player)?.pause();

  private readonly describe = async (name: string): Promise<Description | undefined> =>
    this.session?.describe(name, this.index + 1);

  private drop(): void {
    this.player?.close();
    this.next?.close();
    this.player = this.next = this.subject = undefined;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { session, index } = this;
    if (changed.has("session")) {
      changed.get("session")?.removeEventListener("stop", this.pause);
      session?.addEventListener("stop", this.pause);
    }
    const form = session?.forms[index];
    if (!session || !form || !this.isConnected) return this.drop();
    const subject = JSON.stringify({
      ...session.job,
      source: session.job.source.slice(0, form.to),
    });
    if (subject === this.subject) return;
    (this.next ?? this.player)?.close();
    this.next = this.subject = undefined;
    if (session.results.length >= index && !session.failure) this.watch(session, subject);
    else if (changed.has("index")) this.drop();
  }

  private watch(session: Session, subject: string): void {
    const player = new Player(session.watch(this.index));
    player.speed = this.player?.speed ?? 1;
    Object.assign(this, { next: player, subject });
    player.addEventListener("change", () => {
      if (player === this.next && (player.moment || player.done)) {
        Object.assign(this, { player, next: undefined, picked: undefined });
      }
      if (player === this.player) this.requestUpdate();
    });
    if (this.autoplay && !prefersReducedMotion()) player.play();
    else player.finish();
  }

  protected override render(): TemplateResult {
    const { session, index, player } = this;
    const form = session?.forms[index];
    if (!session || !form) {
      const text = session?.failure ?? "Put the cursor on a theorem to watch its proof.";
      return html`<div class="empty">
        ${icon("weir")}
        <p>${text}</p>
      </div>`;
    }
    const result = session.results[index];
    const moment = player?.moment;
    return html`<div class="frame" aria-busy=${!this.subject || this.next !== undefined}>
      <header>
        ${badge(formLooks[formState(session, index)])}
        <h2>${code(shorten(oneLine(session.textOf(form)), 160))}</h2>
        ${result ? nothing : this.stopButton(session)} ${moment ? this.exports(player) : nothing}
      </header>
      ${
        moment
          ? this.stage(player, moment)
          : html`<div class="plain" tabindex="0" role="group" aria-label="Result">
              <pre>${code(shorten(session.textOf(form), 4000))}</pre>
              ${result ? resultView(result, true) : nothing}
              ${
                result && player?.done
                  ? html`<p class="muted">There is no proof to watch in this form.</p>
                      ${this.embedded ? nothing : outline(session, index)}`
                  : nothing
              }
            </div>`
      }
    </div>`;
  }

  private stopButton(session: Session): TemplateResult {
    return html`<button class="outlined" @click=${() => session.stop()}>
      ${icon("stop")}Stop
    </button>`;
  }

  private exports({ recording, position }: Player): TemplateResult {
    const picture = (): void => download("proof.svg", svgOf(recording, position), "image/svg+xml");
    const text = (): void => download("proof.txt", transcriptOf(recording));
    return html`<button class="export" title="Download the tree as a picture" @click=${picture}>
        ${icon("download")}SVG
      </button>
      <button class="export" title="Download the proof as a transcript" @click=${text}>
        ${icon("download")}Text
      </button>`;
  }

  private stage(player: Player, moment: Moment): TemplateResult {
    const { recording, position, speed } = player;
    const picked = this.picked?.at === moment ? this.picked.node : undefined;
    const node = picked ?? moment.node;
    const told = picked ? storyOf(picked, position) : moment;
    const result = player.atEnd && !picked ? this.session?.results[this.index] : undefined;
    const pick = ({ detail }: CustomEvent<TreeNode>): void => {
      if (player.moving) player.pause();
      this.picked = { node: detail, at: player.moment };
    };
    return html`<weir-waterfall .moment=${told} .speed=${speed}></weir-waterfall>
      <weir-tree
        .recording=${recording}
        .now=${position}
        .complete=${player.done}
        .selected=${node}
        .speed=${speed}
        .wheelPans=${!this.embedded}
        @pick=${pick}
      ></weir-tree>
      ${controls(player)}
      <weir-divider label="Height of the tree" horizontal usual="69"></weir-divider>
      <div class="details" tabindex="0" role="group" aria-label="Details">
        <p class="sentence" aria-live=${player.moving ? "off" : "polite"}>
          ${told?.sentence ?? `Nothing has happened to ${node.name} yet.`}
          ${player.lost && player.atEnd ? "The prover was restarted here." : nothing}
        </p>
        <weir-goal
          .recording=${recording}
          .node=${node}
          .now=${position}
          .complete=${player.done}
          .describe=${this.describe}
        ></weir-goal>
        ${result?.explanation ? resultView(result, true) : nothing}
      </div>`;
  }
}

/** The moment that best tells what became of a node. */
function storyOf({ moments }: TreeNode, now: number): Moment | undefined {
  const past = moments.filter(({ at }) => at <= now);
  return (
    past.findLast(({ climb, step }) => !climb && step.kind !== "proof-finished") ?? past.at(-1)
  );
}

define("weir-proof", ProofView);
