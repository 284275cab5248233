import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { simulate } from "../../../mod.ts";
import { PICO } from "../../boards.ts";
import { itUnless } from "../../it_unless.ts";
import { lcd } from "../../lcd.ts";
import {
  closeAfter,
  itInChromium as it,
  NO_BROWSER,
  withPage,
} from "../../targets/browser/chromium.ts";
import { dotsOn, settles } from "../../targets/browser/glass.ts";
import { CONNECT, openTab, shows, type } from "./playground.ts";
import { bridge, picoConsole, standInConsole } from "./serial_bridge.ts";

const itOnPico = itUnless(NO_BROWSER ?? PICO.skipped);
const CONSOLES = [["the stand-in", it, standInConsole], ["the Pico", itOnPico, picoConsole]];

/** A board with a 16x2 on D0 to D5. */
function rig(makeConsole, firmware) {
  const made = {};
  made.board = makeConsole((clock, pins) => {
    made.sim = simulate("BC-1602B", { clock, powered: true });
    pins.connect(made.sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 });
  }, firmware);
  return made;
}

async function send(page, outcome) {
  await openTab(page, "Board");
  await page.getByRole("button", { name: "Send to a board" }).click();
  await shows(page, "#board-status", outcome);
}

describe("sending to a board", () => {
  closeAfter();

  for (const [name, it, makeConsole] of CONSOLES) {
    it(`one program gives the same dots in the terminal, in the page and on ${name}`, async () => {
      const path = "workbench/playground/examples/hello.js";
      const { code, stdout } = lcd(["run", path, "--module", "BC-1602B", "--json"]);
      const { dots } = JSON.parse(stdout);
      assertEquals(code, 0);
      assertEquals(dots.slice(8, 12).map((row) => row.slice(0, 5)), [
        ".....",
        ".#.#.",
        "#####",
        "#####",
      ]);
      const made = rig(makeConsole);
      await withPage({ before: (page) => bridge(page, made.board) }, async (page) => {
        const typed = await page.locator(".cm-line").allTextContents();
        assertEquals(
          typed.join("\n"),
          await Deno.readTextFile(new URL(`../../../${path}`, import.meta.url)),
        );
        await settles(() => dotsOn(page.locator("#glass"), made.sim.module.glass), dots);
        await send(page, "Sent with ST7066. It is running.");
        assertEquals([made.sim.dots(), made.sim.violations], [dots, []]);
        assertEquals(await page.textContent("#board-log"), "Edit me, then press Ctrl+Enter\n");
      });
    });

    it(`reports what ${name} throws, and connects again after it has been unplugged`, () => {
      const made = rig(makeConsole);
      return withPage({ before: (page) => bridge(page, made.board) }, async (page) => {
        await type(page, 'throw new Error("<i>é</i>");');
        await send(page, /the board says: Uncaught (\w*Error: )+<i>é<\/i>/);
        await page.evaluate(() => unplug());
        await shows(page, "#board-status", "Disconnected");
        await type(page, 'function onInit() {\n  if (0) print(0);\n  else print("é \\"\\\\");\n}');
        await send(page, "Sent with no module");
        await shows(page, "#board-log", 'é "\\');
        await page.getByRole("button", { name: "Disconnect" }).click();
        await shows(page, "#board-status", "Disconnected");
      });
    });
  }

  itOnPico("saves to flash over a running program, and a new Pico boots from that", async () => {
    const made = rig(picoConsole);
    made.board.type("setInterval(print, 20, 1);\n");
    await withPage({ before: (page) => bridge(page, made.board) }, async (page) => {
      await type(page, `${CONNECT}lcd.print("Saved");`);
      await openTab(page, "Board");
      await page.getByLabel("Save to flash").check();
      await send(page, "at every power-on");
      assertEquals(made.sim.text()[0].trim(), "Saved");
    });
    const next = rig(picoConsole, made.board.flash());
    for (let i = 0; i < 100 && !next.sim.text()[0].includes("Saved"); i++) next.board.poll();
    assertEquals(next.sim.text()[0].trim(), "Saved");
  });

  it("gives up on a port where nothing answers", () => {
    const before = async (page) => {
      await bridge(page, { type() {}, poll: () => new Promise(() => {}) });
      await page.clock.install();
    };
    return withPage({ before }, async (page) => {
      await send(page, "Sending");
      await settles(async () => {
        await page.clock.fastForward(1000);
        return /no Espruino board answered/.test(await page.textContent("#board-status"));
      }, true);
    });
  });

  it("says so where the browser lacks Web Serial", () => {
    const before = (page) => page.addInitScript(() => delete Navigator.prototype.serial);
    return withPage({ before }, async (page) => {
      await openTab(page, "Board");
      await page.getByText("This browser lacks Web Serial").waitFor();
      assert(await page.getByRole("button", { name: "Send to a board" }).isDisabled());
    });
  });
});
