import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { assertEquals } from "@std/assert";
import { afterAll } from "@std/testing/bdd";
import { browserFiles } from "../../../workbench/playground/build.ts";
import { serve } from "../../../workbench/playground/serve.ts";
import { itUnless } from "../../it_unless.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const executablePath = Deno.env.get("DOTGLASS_CHROMIUM") ||
  (Deno.env.get("PATH") ?? "").split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name))).find((path) => existsSync(path));

/** Why the browser's tests cannot run, if they cannot. */
export const NO_BROWSER = executablePath ? undefined : "install Chromium or set DOTGLASS_CHROMIUM";

export const itInChromium = itUnless(NO_BROWSER);

let started;

async function start() {
  const { chromium } = await import("playwright-core");
  // A sub-path, as on a host that has other things at its root.
  const built = Object.entries(await browserFiles());
  const files = Object.fromEntries(built.map(([name, text]) => [`some/path/${name}`, text]));
  const { url, server } = await serve(files, 0);
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  return { files, base: `${url}some/path/`, server, browser };
}

/** Closes the browser and the server. A `describe` that opens pages has this done after it. */
export async function closeChromium() {
  if (!started) return;
  const { browser, server } = await started;
  started = undefined;
  await browser.close();
  server.closeAllConnections();
  await new Promise((closed) => server.close(closed));
}

export const closeAfter = () => afterAll(closeChromium);

/**
 * Opens the playground, or with `html` a page beside it, in a new profile. `before` gets the page
 * before it loads. An uncaught error in the page fails the test.
 */
export async function withPage({ html, before, ...options }, body) {
  const { files, base, browser } = await (started ??= start());
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const [requests, errors] = [[], []];
  try {
    context.on("request", (request) => requests.push(request.url()));
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => errors.push(error.message));
    files["some/path/page.html"] = `<!DOCTYPE html><link rel=icon href=data:,>${html}`;
    await before?.(page);
    await page.goto(html ? `${base}page.html` : base);
    await body(page, { requests, errors, base, files });
    assertEquals(errors, []);
  } finally {
    await context.close();
  }
}
