import { readFileSync } from "node:fs";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { CharacterLcd, findModule, renderPng, Replay, simulate } from "../../../mod.ts";
import { closeAfter, itInChromium as it, withPage } from "../../targets/browser/chromium.ts";
import { dotsOn, pixelsOf, placesOn, settles } from "../../targets/browser/glass.ts";
import { CONNECT, openTab, programOf, reads, run, saved, shows } from "./playground.ts";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const glassOf = (page, id) => dotsOn(page.locator("#glass"), findModule(id).glass);
const capture = (name) => readFileSync(new URL(`../../fixtures/captures/${name}`, import.meta.url));

/** The length and the middle of the waveform's view, in ms. */
async function viewOf(page) {
  const times = [...(await page.textContent("#wave-span")).matchAll(/([\d.]+) (\S?)s/g)];
  return times.map(([, value, unit]) => value * { n: 1e-6, µ: 1e-3, m: 1, "": 1e3 }[unit]);
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, [name, text]);
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

describe("the playground's panels", () => {
  closeAfter();

  it("show RAM, registers and decoded transfers, and save PNG and VCD", () =>
    withPage({}, async (page) => {
      await run(page, `${CONNECT}lcd.print("Hi");`);
      await reads(page, "Hi");
      await shows(page, "#memory", /Address ?DDRAM 0x02.*4-bit.*00: 48 69 20/);
      await shows(page, "#transfers", "write 0x69 'i' at DDRAM 0x01");
      const sim = simulate("BC-1602B");
      new CharacterLcd(sim).print("Hi");
      assertEquals(new Uint8Array(await saved(page, "Save PNG")), renderPng(sim.frame()));
      const replay = new Replay("BC-1602B");
      replay.push(await saved(page, "Save VCD"));
      replay.end();
      assertEquals([replay.sim.dots(), replay.sim.violations], [sim.dots(), []]);
    }));

  it("link a violation to its place in the waveform, which zooms, pans and steps", () =>
    withPage({}, async (page) => {
      await page.getByLabel("Example").selectOption("A timing mistake");
      await openTab(page, "Violations");
      const link = page.getByRole("button", { name: /^busy at/ }).nth(1);
      const timeMs = Number(/[\d.]+/.exec(await link.textContent())[0]);
      await link.click();
      const [lengthMs, middleMs] = await viewOf(page);
      assertAlmostEquals(middleMs, timeMs, 0.001);
      await shows(page, "#transfers", "clear display");
      const { width, height, at } = await pixelsOf(page.locator("#wave"));
      const marks = [-1, 0, 1].map((dx) => `${at((width + 58 >> 1) + dx, height >> 1)}`);
      assert(marks.includes("179,38,30"), "a red line runs down the middle");
      await page.keyboard.press("+");
      assertAlmostEquals((await viewOf(page))[0], lengthMs / 2, 0.01);
      const box = await page.locator("#wave").boundingBox();
      await page.mouse.move(box.x + 700, box.y + 50);
      await page.mouse.down();
      await page.mouse.move(box.x + 700 - (width - 58) / 4, box.y + 50);
      await page.mouse.up();
      assertAlmostEquals((await viewOf(page))[1], timeMs + lengthMs / 8, 0.01);
      await page.mouse.wheel(0, 100);
      await settles(async () => (await viewOf(page))[0] > lengthMs * 0.6, true);
      await press(page, "Previous transfer");
      await shows(page, "#transfers", (await viewOf(page))[1].toFixed(3).slice(0, -1));
      await press(page, "All");
      await shows(page, "#transfers", "function set");
    }));

  it("give the wiring of the program or of a bus, and put a bus into the program", () =>
    withPage({}, async (page) => {
      const row = (name) => page.getByRole("row", { name }).waitFor();
      await run(page, CONNECT.replace("D1,", "B7,") + 'lcd.print("Wired");');
      await openTab(page, "Wiring");
      await row("6 E B7 Enable strobe");
      await row("5 R/W Ground");
      await page.getByLabel("Bus").selectOption("I2C backpack (PCF8574)");
      await row("Backpack SCL D5");
      await press(page, "Use in the program");
      assertStringIncludes(await programOf(page), 'var lcd = require("ST7066").connectI2C(I2C1);');
      await reads(page, "Wired");
    }));

  it("write a drawn glyph as code that shows it", () =>
    withPage({}, async (page) => {
      for (const [id, corner] of [["BC-1602B", "Row 8, dot 5"], ["ABG128064A15", "Row 8, dot 8"]]) {
        await page.selectOption("#module", id);
        if (id === "BC-1602B") await run(page, CONNECT);
        else {
          const pins = "rs: D0, e: D1, cs1: D2, cs2: D3, data: [D4, D5, D6, D7, D8, D9, D10, D11]";
          await run(page, `var g = require("KS0108").connect({ ${pins} });`);
        }
        await openTab(page, "Glyph");
        await press(page, "Clear");
        await press(page, corner);
        await press(page, "Row 1, dot 1");
        for (const key of ["ArrowDown", "ArrowRight", "Space"]) await page.keyboard.press(key);
        await press(page, "Insert in the program");
        const last = "#".padStart(corner.at(-1), ".");
        const art = ["#", ".#", "", "", "", "", "", last].map((row) => row.padEnd(8, "."));
        const read = async () =>
          (await glassOf(page, id)).slice(0, 8).map((row) => row.slice(0, 8));
        await settles(read, art);
      }
    }));

  it("switch faults on a running program, and keep them for the next run", () =>
    withPage({}, async (page) => {
      const show = 'setInterval(() => { lcd.refresh(); lcd.show(["Fine"]); }, 300);';
      await run(page, CONNECT + show);
      await reads(page, "Fine");
      await openTab(page, "Faults");
      await page.getByLabel("Stuck low: line 1").selectOption("RS");
      await page.getByRole("switch", { name: "Stuck low" }).check();
      // The waveform is an image too.
      await reads(page, /^(?!Fine|The module's pins)/);
      await page.getByRole("switch", { name: "Stuck low" }).uncheck();
      await reads(page, "Fine");
      for (const jolt of ["Lose a pulse", "Add a pulse"]) {
        await run(page, `${CONNECT}var n = 0; setInterval(() => lcd.show(["Count " + n++]), 50);`);
        await reads(page, /^Count/);
        assertEquals(await page.textContent("#violation-count"), "0");
        await press(page, jolt);
        await shows(page, "#violation-count", /[1-9]/);
      }
      await page.getByRole("switch", { name: "Oscillator" }).check();
      await run(page, `${CONNECT}lcd.print("Too quick for it");`);
      await shows(page, "#violation-list", "busy at");
      await page.getByRole("switch", { name: "Oscillator" }).uncheck();
      await press(page, "Run");
      await reads(page, "Too quick for it");
      await press(page, "Brown-out");
      await reads(page, "The glass of the BC-1602B");
    }));

  it("give the TFT a test card, in the wrong format on request", () =>
    withPage({}, async (page) => {
      await page.selectOption("#module", "AFS480234TG");
      await settles(async () => {
        const { width, height, at } = await pixelsOf(page.locator("#glass"));
        return at(width * 0.12 | 0, height * 0.26 | 0);
      }, [255, 0, 0]);
      await shows(page, "#memory", "CONTRAST 8");
      await openTab(page, "Faults");
      await page.getByRole("switch", { name: "Video in another format" }).check();
      await shows(page, "#violation-count", /[1-9]/);
    }));

  it("pass presses on the glass, and taps from the keyboard, to the program", () =>
    withPage({}, async (page) => {
      await page.selectOption("#module", "ABG128064A15");
      await page.getByLabel("Example").selectOption("Sketch pad");
      await shows(page, "#status", "Running");
      const canvas = page.locator("#glass");
      const { columns, rows } = placesOn(await pixelsOf(canvas), findModule("ABG128064A15").glass);
      await canvas.click({ position: { x: columns[20] + 1, y: rows[50] + 1 } });
      await shows(page, "#console", /Touched at (1[7-9]|2[0-3]) (4[7-9]|5[0-3])\s/);
      await settles(
        async () => (await glassOf(page, "ABG128064A15")).slice(45).join().includes("#"),
        true,
      );
      await press(page, "Run");
      await page.getByRole("button", { name: "Tap" }).press("Enter");
      await shows(page, "#console", /Touched at 6[1-7] (29|3[0-5])\s/);
    }));

  it("replay a dropped or chosen capture, and name the fault in a bad one", () =>
    withPage({}, async (page) => {
      const expected = (name) => JSON.parse(capture(`${name}.json`));
      const program = await programOf(page), hello = "liquidcrystal-4bit-hello";
      await drop(page, "<i>.vcd", capture(`${hello}.vcd`).toString());
      await shows(page, "#status", "Replayed <i>.vcd");
      await settles(() => glassOf(page, "BC-1602B"), expected(hello).dots);
      assertEquals(await programOf(page), program);

      await drop(
        page,
        "odd.csv",
        "Time [ns];RS;tick;D4;D5;D6;D7\r\n-900;0;0;1;1;0;0\r\n0;0;1;1;1;0;0\r\n100;0;0;1;1;0;0",
      );
      await shows(page, "[role=alert]", "Cannot");
      await openTab(page, "Capture");
      await page.getByLabel("Channels with unusual names").fill("e = tick");
      await press(page, "Replay again");
      await shows(page, "#violation-list", "e-high at 0.1 µs");

      await page.getByLabel("Channels with unusual names").fill("");
      await page.selectOption("#module", "ABG128064A15");
      const buffer = capture("u8g2-shapes.vcd");
      await page.setInputFiles("#capture-file", {
        name: "u8g2.vcd",
        mimeType: "text/plain",
        buffer,
      });
      await shows(page, "#status", "Replayed u8g2.vcd");
      await settles(() => glassOf(page, "ABG128064A15"), expected("u8g2-shapes").dots);
    }));
});
