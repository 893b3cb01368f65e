import { css, html, svg, type TemplateResult } from "lit";
import { icon, iconButton } from "../styles/icons.ts";
import { type Player, speeds } from "./player.ts";
import { isLandmark, type Moment } from "./recording.ts";

export function controls(player: Player): TemplateResult {
  const { position, last, moving, atEnd, done, speed } = player;
  const toggle = moving ? "Pause" : atEnd ? "Replay" : "Play";
  const value = ({ target }: Event): number => Number((target as HTMLInputElement).value);
  return html`<div class="controls" role="group" aria-label="Player">
    <button class="primary toggle" title="${toggle} (Space)" @click=${() => player.toggle()}>
      ${icon(moving ? "pause" : "play")}${toggle}
    </button>
    ${iconButton("first", "To the start (Home)", () => player.goTo(0), position === 0)}
    ${iconButton("previous", "Step back (,)", () => player.goTo(position - 1), position === 0)}
    ${iconButton("next", "Step (.)", () => player.goTo(position + 1), atEnd)}
    ${iconButton("skip", "Skip to the next test or backtrack (N)", () => player.skip(), atEnd)}
    ${iconButton("last", "To the end (End)", () => player.finish(), atEnd)}
    <div class="timeline">
      <svg aria-hidden="true">${landmarks(player.recording.moments)}</svg>
      <input
        type="range"
        aria-label="Step of the proof"
        aria-valuetext="Step ${position + 1} of ${last + 1}"
        max=${last}
        .value=${String(position)}
        @input=${(event: Event) => player.goTo(value(event))}
      />
    </div>
    <span class="counter muted">${position + 1} / ${last + 1}${done ? "" : "+"}</span>
    <select aria-label="Speed" @change=${(event: Event) => player.setSpeed(value(event))}>
      ${speeds.map(
        (each) => html`<option value=${each} .selected=${each === speed}>${each}×</option>`,
      )}
    </select>
  </div>`;
}

/** A tick for each test, and a taller one where testing found something. */
function landmarks(moments: Moment[]): TemplateResult[] {
  const ticks = new Map<number, boolean>();
  for (const { at, step } of moments.filter(isLandmark)) {
    const percent = Math.round((200 * at) / Math.max(1, moments.length - 1)) / 2;
    const found =
      step.kind === "goal-tested"
        ? step.report.counterexamples.length > 0
        : step.kind === "step-discarded";
    ticks.set(percent, found || ticks.get(percent) === true);
  }
  return [...ticks].map(
    ([percent, found]) =>
      svg`<line class=${found ? "tone-refuted" : "tone-water"}
        x1="${percent}%" x2="${percent}%" y1=${found ? 0 : 4} y2="7" />`,
  );
}

/** Does what a key asks of the player, unless the key belongs to the control that has the focus. */
export function pressKey(player: Player, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const target = event.composedPath()[0] as Element;
  if (target.matches(event.key === " " ? "button, summary, select" : "select")) return;
  const step = (by: number) => (): void => player.goTo(player.position + by);
  const shift = (by: number) => (): void =>
    player.setSpeed(speeds[speeds.indexOf(player.speed) + by] ?? player.speed);
  const actions: Record<string, () => void> = {
    " ": () => player.toggle(),
    ".": step(1),
    ",": step(-1),
    ArrowRight: step(1),
    ArrowLeft: step(-1),
    n: () => player.skip(),
    Home: () => player.goTo(0),
    End: () => player.finish(),
    "]": shift(1),
    "[": shift(-1),
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]!();
}

export const controlStyles = css`
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1em;
    padding: 0.45em 0.9em;
    border-block: 1px solid var(--line);
    background: var(--surface);
  }
  .toggle {
    width: 5.8em;
    margin-right: 0.4em;
  }
  .toggle .icon-play {
    fill: currentColor;
  }
  .timeline {
    position: relative;
    flex: 1;
    min-width: 5em;
    margin-inline: 0.6em;
  }
  .timeline input {
    display: block;
    width: 100%;
    height: 2em;
    margin: 0;
    cursor: pointer;
  }
  .timeline svg {
    position: absolute;
    top: 0;
    left: 8px;
    width: calc(100% - 16px);
    height: 7px;
    overflow: visible;
    pointer-events: none;
  }
  .timeline line {
    stroke: var(--tone);
    stroke-width: 2;
    stroke-linecap: round;
  }
  .counter {
    min-width: 3.6em;
    margin-right: 0.5em;
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  @container (width < 560px) {
    .controls {
      justify-content: space-between;
      padding-inline: 0.6em;
    }
    .timeline {
      flex: 1 1 70%;
      order: 1;
      margin-left: 0;
    }
    .counter {
      order: 2;
    }
  }
`;
