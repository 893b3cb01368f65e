import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Calls `changed`, at most once a frame, while `source()` fires `change`. */
export class Follow implements ReactiveController {
  private followed?: EventTarget;
  private frame = 0;

  constructor(
    host: ReactiveControllerHost,
    private readonly source: () => EventTarget | undefined,
    private readonly changed: () => void = () => host.requestUpdate(),
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    this.follow(this.source());
  }

  hostDisconnected(): void {
    this.follow(undefined);
  }

  handleEvent(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.changed();
    });
  }

  private follow(source: EventTarget | undefined): void {
    if (source === this.followed) return;
    this.followed?.removeEventListener("change", this);
    this.followed = source;
    source?.addEventListener("change", this);
    if (source) this.handleEvent();
  }
}
