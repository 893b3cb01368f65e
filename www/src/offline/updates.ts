/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from "virtual:pwa-register";

/**
 * Keeps the site for use without a network. When a new version has arrived, `offer` gets the
 * function that switches to it.
 */
export function keepOffline(offer: (update: () => void) => void): void {
  try {
    if (!navigator.serviceWorker) return;
  } catch {
    // Even looking throws in a sandboxed frame.
    return;
  }
  let accepted = false;
  const activate = registerSW({
    onNeedRefresh: () =>
      offer(() => {
        accepted = true;
        void activate();
      }),
    // Every tab hears of the switch, and one that is being typed in must not vanish.
    onNeedReload: () => (accepted ? location.reload() : offer(() => location.reload())),
  });
}
