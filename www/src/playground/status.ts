import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { define, emit } from "../events.ts";
import { count } from "../result/code.ts";
import { formLooks, isAccepted } from "../result/state.ts";
import { base } from "../styles/base.ts";
import { icon } from "../styles/icons.ts";
import { Follow } from "../worker/follow.ts";
import type { Session } from "../worker/session.ts";

const tallied = ["proved", "passed", "falsified", "unknown", "timeout", "error"] as const;

/** How far checking is, and a count of each verdict that leads to the forms that have it. */
export class Status extends LitElement {
  static override properties = { session: { attribute: false } };

  declare session: Session;

  private visits = 0;

  constructor() {
    super();
    new Follow(this, () => this.session);
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { forms, results, failure } = session;
    const running = failure ? undefined : forms[results.length];
    const rejected = results.filter(({ row }) => !isAccepted(row.verdict)).length;
    const summary = `${count(forms.length, "form")} checked`;
    const spoken = `${summary}, ${rejected ? `${rejected} not` : "all"} accepted.`;
    return html`<p class="progress" data-busy=${session.busy}>
        ${
          failure ??
          (running
            ? html`${icon("running")}Checking line ${running.line}`
            : session.busy && !session.job.name
              ? "Starting"
              : summary)
        }
      </p>
      ${
        running
          ? html`<button class="stop" @click=${() => session.stop()}>${icon("stop")}Stop</button>`
          : nothing
      }
      <span class="unseen" role="status">${failure ?? (session.busy ? "" : spoken)}</span>
      <div class="tallies">${tallied.map((verdict) => this.tally(verdict))}</div>`;
  }

  private tally(verdict: (typeof tallied)[number]): unknown {
    const found = this.session.results.filter(({ row }) => row.verdict === verdict);
    if (found.length === 0) return nothing;
    const look = formLooks[verdict];
    const visit = (): void => emit(this, "weir-reveal", found[this.visits++ % found.length]!.span);
    const words =
      verdict === "error"
        ? count(found.length, "error")
        : `${found.length} ${look.label.toLowerCase()}`;
    return html`<button class="tone-${look.tone}" title="Go to the next" @click=${visit}>
      ${icon(look.icon)}${words}
    </button>`;
  }

  static override styles = [
    base,
    css`
      :host {
        position: relative;
        display: flex;
        flex: none;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 0.4em;
        min-height: 2.2em;
        padding: 0 0.5em 0 1.1em;
        border-top: 1px solid var(--line);
        background: var(--paper);
        color: var(--muted);
        font-size: 0.88em;
      }
      .progress {
        display: flex;
        align-items: center;
        gap: 0.4em;
      }
      .tallies {
        display: flex;
        flex-wrap: wrap;
        margin-left: auto;
      }
      button {
        gap: 0.25em;
        padding-inline: 0.45em;
        color: var(--tone, var(--ink));
      }
    `,
  ];
}

define("weir-status", Status);
