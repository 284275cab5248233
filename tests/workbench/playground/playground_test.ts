import { pathToFileURL } from "node:url";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { MODULES } from "../../../mod.ts";
import { buildBrowser } from "../../../workbench/playground/build.ts";
import { inTempDir } from "../../lcd.ts";
import { closeAfter, itInChromium as it, withPage } from "../../targets/browser/chromium.ts";
import { CONNECT, programOf, reads, run, shows, type } from "./playground.ts";

const HELLO = /^Hello, Dotglass!/;
const KEY = "dotglass-playground";
/** It never lets the board's time pass, so only ending the worker stops it. */
const ENDLESS = `${CONNECT}function f(n) { return n ? f(n - 1) + f(n - 1) : 0; }\nf(99);`;

describe("the playground", () => {
  closeAfter();

  it("runs every example from a sub-path, and asks for nothing but its three files", () =>
    withPage({}, async (page, { requests, base }) => {
      await page.context().setOffline(true);
      for (const { id } of MODULES) {
        await page.selectOption("#module", id);
        await shows(page, "#module-note", id);
        const titles = (await page.locator("#example option").allTextContents()).slice(1);
        for (const title of /1602[CF]/.test(id) ? titles.slice(0, 1) : titles) {
          await page.getByLabel("Example").selectOption(title);
          await shows(page, "#clock", /^(0\.[4-9]|[1-9])/);
          const state = await page.locator("#status, #error, #violation-count").allTextContents();
          assertEquals([state[0], state[1], state[2] > 0], [
            "",
            "Running",
            title === "A timing mistake",
          ], `${title} on the ${id}`);
        }
      }
      const asked = requests.filter((url) => !url.startsWith("blob:")).sort();
      assertEquals(asked, [base, `${base}playground.css`, `${base}playground.js`]);
    }));

  it("works from a folder, with no server", () =>
    inTempDir(async (folder) => {
      await buildBrowser(folder);
      await withPage({ html: "blank" }, async (page) => {
        await page.goto(pathToFileURL(`${folder}/index.html`).href);
        await reads(page, HELLO);
      });
    }));

  it("shows an error with its line, as text", () =>
    withPage({}, async (page) => {
      const CASES = [
        ["\nlcd.setCursor(0, 9);", "Line 3: Error: Cannot set cursor: row 9 is outside 0..3"],
        ["setTimeout(() => {\n\n  missing();\n}, 5);", 'Line 4: ReferenceError: "missing" is not'],
        ["\n\nvar x = ;", "Line 4: SyntaxError"],
        ["var [a] = [1];", "Line 2: Espruino lacks destructuring"],
        ["\nwhile (true) {}", "Line 3: Cannot finish"],
        ['print("<b>é</b>");\nthrow new Error("<img src=x>");', "Line 3: Error: <img src=x>"],
      ];
      for (const [code, message] of CASES) {
        await run(page, CONNECT + code);
        await shows(page, "[role=alert]", message);
        const line = (CONNECT + code).split("\n")[/\d/.exec(message)[0] - 1];
        assertEquals(await page.locator(".error-line").textContent(), line);
      }
      assertEquals(await page.getByLabel("Console", { exact: true }).textContent(), "<b>é</b>\n");
      assertEquals(await page.locator("#program img[src], #program b").count(), 0);
    }));

  it("stops an endless loop, and does not start it again on a reload", () =>
    withPage({}, async (page) => {
      await run(page, ENDLESS);
      await shows(page, "#status", "Busy");
      await page.reload();
      await shows(page, "#status", "Not started");
      assertEquals([await programOf(page), page.workers().length], [ENDLESS, 0]);
      const started = page.waitForEvent("worker");
      await page.getByRole("button", { name: "Run" }).click();
      const worker = await started, closed = new Promise((done) => worker.once("close", done));
      await page.getByRole("button", { name: "Stop" }).click();
      await closed;
      await run(page, `${CONNECT}lcd.print(\`Back \${1 + 1}\`);`);
      await reads(page, "Back 2");
      await page.reload();
      await reads(page, "Back 2");
    }));

  it("keeps the module and each family's edits over a reload, and can undo an example", () =>
    withPage({}, async (page) => {
      await type(page, "// mine");
      await page.selectOption("#module", "ABG128064A15");
      await type(page, "// graphic");
      await page.reload();
      assertEquals(await programOf(page), "// graphic");
      await shows(page, "#console", "Nothing is wired");
      await page.selectOption("#module", "HY-1602F");
      await page.getByLabel("Example").selectOption("Hello");
      await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+z");
      assertEquals(await programOf(page), "// mine");
    }));

  it("starts with corrupt storage, and says when there is none", async () => {
    const corrupt = (page) => page.addInitScript((key) => localStorage.setItem(key, "{["), KEY);
    await withPage({ before: corrupt }, (page) => reads(page, HELLO));
    const deny = (page) =>
      page.addInitScript(() =>
        Object.defineProperty(globalThis, "localStorage", {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        })
      );
    await withPage({ before: deny }, async (page) => {
      await reads(page, HELLO);
      assertStringIncludes(await page.textContent("#storage-note"), "will not survive a reload");
    });
  });

  it("fits a phone on every panel, with a name for every control", () =>
    withPage({ viewport: { width: 320, height: 640 }, colorScheme: "dark" }, async (page) => {
      for (const id of ["BC-1602B", "ABG128064A15", "AFS480234TG"]) {
        await page.selectOption("#module", id);
        await shows(page, "#status", "Running");
        await page.getByRole("tab", { name: "Memory" }).click();
        for (const tab of await page.getByRole("tab").all()) {
          assertEquals(await tab.getAttribute("aria-selected"), "true");
          const wide = await page.locator("html, [role=tabpanel]").evaluateAll((all) =>
            all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.id)
          );
          assertEquals(wide, [], id);
          const nameless =
            /- (button|combobox|textbox|checkbox|switch|slider|spinbutton|img)(?! ").*/;
          assertEquals(nameless.exec(await page.locator("body").ariaSnapshot())?.[0], undefined);
          await page.keyboard.press("ArrowRight");
        }
      }
    }));
});
