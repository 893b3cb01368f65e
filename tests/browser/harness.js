// Browsers and static servers for the tests, which run on what `npm run build` left in `dist/`.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium, firefox } from "playwright-core";
import { root } from "../../scripts/run.js";
import { systemBrowser } from "../../scripts/setup/browsers.js";

export const dist = join(root, "dist");

/** Starts "chromium" or "firefox". The caller closes it. */
export function launch(name = "chromium", /** @type {string[]} */ flags = []) {
  const executablePath = systemBrowser(name);
  if (name === "chromium") {
    const args = ["--disable-quic", ...flags];
    return chromium.launch({ executablePath, channel: "chromium", args });
  }
  // A stock Firefox is driven through WebDriver BiDi, which this channel selects.
  return firefox.launch(executablePath ? { executablePath, channel: "moz-firefox" } : {});
}

const contentTypes = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webmanifest": "application/manifest+json",
};

/**
 * Serves a folder on a free port, under a sub-path as course servers do. `pages` maps further
 * paths to their text. Returns `{ url, close }`, where `url` ends in a slash.
 */
export async function serve(folder = join(dist, "site"), { pages = {}, headers = {} } = {}) {
  const prefix = "/course/";
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    try {
      if (!pathname.startsWith(prefix)) throw new Error("outside the site");
      const path = decodeURIComponent(pathname.slice(prefix.length)) || "index.html";
      const body = pages[path] ?? (await readFile(join(folder, normalize(`/${path}`))));
      const type = contentTypes[extname(path)] ?? "text/plain; charset=utf-8";
      response.writeHead(200, { "Content-Type": type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Opens a page with storage of its own, closed when `test` ends. An uncaught error fails it. */
export async function openPage(test, browser, options = {}) {
  const context = await browser.newContext(options);
  // Generous, since it only bounds how long a broken test takes on a busy machine.
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  test.after(async () => {
    await context.close();
    if (errors.length > 0) throw errors[0];
  });
  return page;
}
