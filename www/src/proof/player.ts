import type { SideRun } from "../worker/session.ts";
import { isLandmark, type Moment, Recording } from "./recording.ts";

export const speeds = [0.5, 1, 2, 4, 16];

/** The prover runs this far ahead of the picture, so that a short proof can be scrubbed at once. */
const lookahead = 100;
/** One seek gives up after this many moments, since a looping proof has no end to seek. */
const longestSeek = 8000;
/** While seeking, the picture is redrawn no more often than this, in milliseconds. */
const seekRedraw = 250;

/** How long a moment stays at normal speed, in milliseconds. */
function duration({ step, climb }: Moment): number {
  if (climb) return climb.changed ? 1500 : 650;
  if (step.kind === "step-discarded") return 2800;
  if (step.kind === "lemma-candidate") return 600;
  if (step.kind === "goal-tested") return step.report.counterexamples.length > 0 ? 1600 : 900;
  if (step.kind === "process-applied" && step.children.length === 0) return 700;
  return step.kind === "induction-chosen" ? 1800 : 1100;
}

/**
 * Steps the prover through one form and keeps a position in what it has seen. A paused player
 * takes no steps beyond its lookahead. Fires `change`.
 */
export class Player extends EventTarget {
  readonly recording = new Recording();
  position = 0;
  playing = false;
  speed = 1;
  /** The prover has no more steps to take. */
  done = false;
  /** The worker was lost before the proof ended. */
  lost = false;

  private seeking?: { until: (moment: Moment) => boolean; limit: number };
  private fetching = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly run: SideRun) {
    super();
  }

  get moment(): Moment | undefined {
    return this.recording.moments[this.position];
  }

  get last(): number {
    return Math.max(0, this.recording.moments.length - 1);
  }

  get atEnd(): boolean {
    return this.done && this.position === this.last;
  }

  get moving(): boolean {
    return this.playing || this.seeking !== undefined;
  }

  play(): void {
    this.goTo(this.atEnd ? 0 : this.position, true);
  }

  pause(): void {
    this.goTo(this.position);
  }

  toggle(): void {
    if (this.moving) this.pause();
    else this.play();
  }

  goTo(position: number, playing: boolean = false): void {
    clearTimeout(this.timer);
    this.seeking = undefined;
    this.position = Math.max(0, Math.min(position, this.last));
    this.playing = playing && !this.atEnd;
    if (this.playing) {
      const wait = this.moment ? duration(this.moment) / this.speed : 20;
      const next = this.moment ? this.position + 1 : 0;
      this.timer = setTimeout(() => this.goTo(next, true), wait);
    }
    this.changed();
    void this.fetch();
  }

  skip(): void {
    this.seek(isLandmark);
  }

  finish(): void {
    this.seek(() => false);
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    if (this.playing) this.goTo(this.position, true);
    else this.changed();
  }

  close(): void {
    clearTimeout(this.timer);
    this.done = true;
    this.run.close();
  }

  private seek(until: (moment: Moment) => boolean): void {
    clearTimeout(this.timer);
    this.playing = false;
    this.seeking = { until, limit: this.position + longestSeek };
    this.advance();
    if (this.moment || this.done) this.changed();
    void this.fetch();
  }

  private advance(): void {
    while (this.seeking && this.position < this.last) {
      this.position++;
      const { until, limit } = this.seeking;
      if (this.position >= limit || until(this.moment!)) this.seeking = undefined;
    }
    if (this.done) this.seeking = undefined;
  }

  private async fetch(): Promise<void> {
    if (this.fetching) return;
    this.fetching = true;
    let drawn = performance.now();
    while (!this.done && (this.seeking || this.last < this.position + lookahead)) {
      try {
        const { events, results, done } = await this.run.step();
        events.forEach((event) => this.recording.add(event));
        results.forEach((result) => this.recording.conclude(result));
        this.done ||= done;
      } catch {
        this.done = this.lost = true;
      }
      this.advance();
      if (performance.now() - drawn < seekRedraw) continue;
      drawn = performance.now();
      this.changed();
    }
    if (this.done) this.run.close();
    this.fetching = false;
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}
