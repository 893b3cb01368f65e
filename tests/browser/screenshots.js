// After a build: `node tests/browser/screenshots.js` makes the README's picture, `docs/playground.png`.
// With a folder as its argument, it puts there every state of the page at three widths.
import { join } from "node:path";
import { launch, serve } from "./harness.js";
import { Driver } from "./playground.js";
import { states } from "./states.js";
import { main, root, say } from "../../scripts/run.js";
import { ensureBrowser } from "../../scripts/setup/browsers.js";

/** @type {import("playwright-core").BrowserContextOptions[]} */
const screens = [
  { viewport: { width: 375, height: 720 }, hasTouch: true },
  { viewport: { width: 1280, height: 720 } },
  { viewport: { width: 1920, height: 1080 }, colorScheme: "dark" },
];

await main(async () => {
  const folder = process.argv[2];
  await ensureBrowser("chromium");
  const [browser, server] = await Promise.all([launch(), serve()]);

  /**
   * @param {import("playwright-core").BrowserContextOptions} screen
   * @param {Record<string, string>} paths The file for each state to go through.
   */
  async function photograph(screen, paths) {
    const page = await browser.newPage({
      ...screen,
      reducedMotion: "reduce",
      serviceWorkers: "block",
    });
    const weir = new Driver(page, server.url);
    for (const [state, path] of Object.entries(paths)) {
      await states[state]?.(weir);
      await weir.drawn();
      if (path) await page.screenshot({ path });
    }
    await page.close();
  }

  try {
    if (!folder) {
      const paths = { refuted: "", climbing: join(root, "docs/playground.png") };
      return await photograph({ viewport: { width: 1440, height: 830 } }, paths);
    }
    for (const screen of screens) {
      const width = screen.viewport?.width;
      say(`Photographing at ${width} pixels`);
      const paths = Object.keys(states).map((state) => [
        state,
        join(folder, `${width}-${state}.png`),
      ]);
      await photograph(screen, Object.fromEntries(paths));
    }
  } finally {
    await browser.close();
    server.close();
  }
});
