// Pages written for the release's element, and edits that its playground saved.
import { assertEquals, assertNotEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { closeAfter, itInChromium as it, withPage } from "../targets/browser/chromium.ts";
import { programOf, reads } from "../workbench/playground/playground.ts";
import { readFixture } from "./fixtures.ts";

const withElement = (markup, body) =>
  withPage(
    { html: `<script type="module" src="dotglass-lcd.js"></script>${markup}` },
    (page, more) => body(page, page.locator("dotglass-lcd"), more),
  );

const rowsOf = (element) =>
  element.evaluate(async (lcd) => (await lcd.ready).simulator.text().map((row) => row.trimEnd()));

/** The canvas's pixels once they have stopped changing. */
function settledPicture(page) {
  return page.locator("canvas").evaluate(async (canvas) => {
    let picture;
    for (let tries = 0; tries < 100 && picture !== canvas.toDataURL(); tries++) {
      picture = canvas.toDataURL();
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    }
    return picture;
  });
}

describe("the release's pages", () => {
  closeAfter();

  it("find their files, and the element's content, text, geometry, module and alt", () =>
    withElement("<dotglass-lcd>one<br>4 kΩ</dotglass-lcd>", async (page, element, { files }) => {
      const names = ["dotglass.js", "dotglass-lcd.js", "index.html"];
      assertEquals(names.filter((name) => !files[`some/path/${name}`]), []);
      assertEquals(await rowsOf(element), ["one", "4 kΩ"]);
      await element.evaluate((lcd) => {
        lcd.setAttribute("module", "HY-1602F");
        lcd.setAttribute("geometry", "20x4");
        lcd.setAttribute("text", " a\n\nc");
        lcd.setAttribute("alt", "Letters");
      });
      assertEquals(await rowsOf(element), [" a", "", "c", ""]);
      assertEquals(await element.evaluate((lcd) => lcd.simulator.module.id), "HY-1602F");
      await reads(page, "Letters");
      await element.evaluate((lcd) => lcd.driver.show(["From a script"]));
      assertEquals(await rowsOf(element), ["From a script", "", "", ""]);
      assertEquals(await page.locator("[part=bezel]").count(), 1);
    }));

  it("have the element's contrast and backlight", () =>
    withElement("<dotglass-lcd></dotglass-lcd>", async (page, element) => {
      await reads(page, "LCD");
      for (const attribute of [["contrast", "1"], ["backlight", "off"]]) {
        const before = await settledPicture(page);
        await element.evaluate((lcd, [name, value]) => lcd.setAttribute(name, value), attribute);
        assertNotEquals(await settledPicture(page), before, `${attribute[0]} changes nothing`);
      }
    }));

  it("have the graphic module's driver, touch and lcdtouch, and the TFT's driver", () =>
    withElement('<dotglass-lcd module="ABG128064A15"></dotglass-lcd>', async (page, element) => {
      const dots = await element.evaluate(async (lcd) => {
        const { driver, simulator, touch } = await lcd.ready;
        addEventListener("lcdtouch", ({ detail }) => globalThis.touched ??= detail);
        touch.press(64, 32);
        driver.setPixel(1, 0).flip();
        return simulator.dots()[0].slice(0, 3);
      });
      assertEquals(dots, ".#.");
      const { type, x, y } = await (await page.waitForFunction("globalThis.touched")).jsonValue();
      assertEquals([type, Math.hypot(x - 64, y - 32) < 4], ["down", true]);
      const brightness = await element.evaluate(async (lcd) => {
        lcd.setAttribute("module", "AFS480234TG");
        const { driver, simulator } = await lcd.ready;
        driver.setBrightness(85);
        return simulator.registers.written[7];
      });
      assertEquals(brightness, 85);
    }));

  it("open the playground's saved module and programs", () => {
    const stored = JSON.parse(readFixture("playground.json"));
    const { programs } = JSON.parse(stored["dotglass-playground"]);
    const before = (page) => page.addInitScript((all) => Object.assign(localStorage, all), stored);
    return withPage({ before }, async (page) => {
      await reads(page, "Kept");
      assertEquals(await page.inputValue("#module"), "HY-1602F");
      assertEquals(await programOf(page), programs.character);
      for (const [id, kind] of [["ABG128064A15", "graphic"], ["AFS480234TG", "tft"]]) {
        await page.selectOption("#module", id);
        assertEquals(await programOf(page), programs[kind]);
      }
    });
  });
});
