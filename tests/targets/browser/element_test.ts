import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { CharacterLcd, GraphicLcd, simulate } from "../../../mod.ts";
import { closeAfter, itInChromium as it, withPage } from "./chromium.ts";
import { dotsOn, pixelsOf, placesOn, settles } from "./glass.ts";
import { reads } from "../../workbench/playground/playground.ts";

const SCRIPT = '<script type="module" src="dotglass-lcd.js"></script>';
const tag = (attributes, text = "") =>
  `${SCRIPT}<dotglass-lcd ${attributes}>${text}</dotglass-lcd>`;
const inside = (page, body, value) => page.locator("dotglass-lcd").evaluate(body, value);

function characterDots(id, rows, options) {
  const sim = simulate(id, options);
  new CharacterLcd(sim).show(rows);
  return [sim.module.glass, sim.dots()];
}

describe("<dotglass-lcd>", () => {
  closeAfter();

  for (const [id, deviceScaleFactor] of [["BC-1602B", 1], ["bc-1602c", 2], ["HY-1602F", 3]]) {
    it(`shows its markup on the ${id}, a canvas pixel to a device pixel at ${deviceScaleFactor}x`, () =>
      withPage({
        html: tag(`module="${id}"`, "\n  Hello &lt;b&gt;\n  <!-- no -->21°C 4 kΩ µ ü\n"),
        deviceScaleFactor,
      }, async (page) => {
        const [glass, dots] = characterDots(id, ["Hello <b>", "21°C 4 kΩ µ ü"]);
        const canvas = page.locator("canvas");
        await reads(page, "Hello <b> 21°C 4 kΩ µ ü");
        await settles(() => dotsOn(canvas, glass), dots);
        assertEquals(await inside(page, (lcd) => lcd.simulator.dots()), dots);
        assertEquals(await inside(page, (lcd) => lcd.simulator.violations), []);
        const { width } = await canvas.boundingBox();
        assertAlmostEquals((await pixelsOf(canvas)).width, width * deviceScaleFactor, 1.5);
      }));
  }

  it("loads one file for a character module and its driver", () =>
    withPage({ html: tag("") }, async (page, { requests, base }) => {
      await inside(page, (lcd) => lcd.driver.show(["From a", "script"]));
      await reads(page, "From a script");
      assertEquals(requests, [`${base}page.html`, `${base}dotglass-lcd.js`]);
    }));

  it("keeps every call of the driver and the simulator through minifying", () =>
    withPage({ html: tag('geometry="40x4"') }, async (page) => {
      const use = (lcd, sim) => {
        const heard = [];
        sim.onEvent = ({ text }) => heard.push(text);
        lcd.createChar(1, [1, 2, 4, 8, 16]);
        lcd.show(["a", "b", "c", "d"]);
        lcd.setCursor(38, 1);
        lcd.print("wraps\x01\nround");
        lcd.setCursorStyle("underline");
        lcd.scroll(-1);
        lcd.moveCursor(2);
        lcd.setEntryMode("left");
        lcd.write(65);
        sim.brownOut();
        lcd.refresh();
        const dots = sim.dots();
        sim.port.faults.swap("DB4", "DB5");
        sim.oscillatorKhz = 100;
        lcd.home();
        lcd.clear();
        const refusals = ["selfTest", "verify", "readAddress"].map((name) => {
          try {
            lcd[name]();
          } catch (error) {
            return error.message;
          }
        });
        return { dots, heard, refusals, rules: sim.violations.map(({ rule }) => rule) };
      };
      const sim = simulate("BC-1602B", { geometry: "40x4" });
      const expected = use(new CharacterLcd(sim), sim);
      const lcd = 'document.querySelector("dotglass-lcd")';
      assert(expected.rules.includes("busy"));
      assertEquals(await page.evaluate(`(${use})(${lcd}.driver, ${lcd}.simulator)`), expected);
    }));

  it("runs the manual's examples", async () => {
    const manual = await Deno.readTextFile(new URL("../../../docs/browser.md", import.meta.url));
    const [markup, script, canvas] = manual.match(/(?<=```html\n)[^`]+/g);
    await withPage({ html: markup }, (page) => reads(page, "Hello, Dotglass! 21.5°C"));
    await withPage({ html: markup + script }, (page) => reads(page, "From a script"));
    const [glass, dots] = characterDots("HY-1602F", ["Grüße, café"]);
    await withPage(
      { html: canvas },
      (page) => settles(() => dotsOn(page.locator("canvas"), glass), dots),
    );
  });

  it("draws the letters that its ROM lacks, from markup and through its driver", () =>
    withPage({ html: tag("", "Grüße, Ж") }, async (page) => {
      const shows = (rows) => {
        const [glass, dots] = characterDots("BC-1602B", rows);
        return settles(() => dotsOn(page.locator("canvas"), glass), dots);
      };
      await shows(["Grüße, Ж"]);
      await inside(page, (lcd) => lcd.driver.show(["21.5°C é"]));
      await shows(["21.5°C é"]);
    }));

  it("takes the library's Unicode driver", () =>
    withPage({ html: tag("") }, async (page) => {
      await inside(page, async (lcd) => {
        const { CharacterLcd } = await import("./dotglass.js");
        new CharacterLcd(lcd.simulator).show(["café 3 €"]);
      });
      const [glass, dots] = characterDots("BC-1602B", ["café 3 €"]);
      await settles(() => dotsOn(page.locator("canvas"), glass), dots);
    }));

  it("follows its text, module and geometry as they change, and after it has been moved", () =>
    withPage({ html: tag("", "one<br>two<br>three") }, async (page) => {
      const text = () => inside(page, (lcd) => lcd.simulator.text().map((row) => row.trimEnd()));
      assertEquals(await text(), ["one", "two"]);
      await inside(page, (lcd) => lcd.setAttribute("geometry", "20x4"));
      assertEquals(await text(), ["one", "two", "three", ""]);
      await inside(page, (lcd) => lcd.setAttribute("text", `  é😀\r\n${"x".repeat(1e6)}`));
      assertEquals(await text(), ["  \x07?", "x".repeat(20), "", ""]);
      await inside(page, (lcd) => {
        lcd.remove();
        lcd.removeAttribute("text");
        lcd.setAttribute("module", "HY-1602F");
        lcd.textContent = "moved";
        document.body.append(lcd);
      });
      await reads(page, "moved");
      const [glass, dots] = characterDots("HY-1602F", ["moved"], { geometry: "20x4" });
      await settles(() => dotsOn(page.locator("canvas"), glass), dots);
    }));

  it("obeys contrast, backlight and alt, and passes over a contrast that is no number", () =>
    withPage({ html: tag('contrast="1" alt="Boxes"', "Hi") }, async (page) => {
      const [glass, dots] = characterDots("BC-1602B", ["Hi"]);
      const canvas = page.locator("canvas");
      const set = (...pair) => inside(page, (lcd, pair) => lcd.setAttribute(...pair), pair);
      await reads(page, "Boxes");
      await settles(() => dotsOn(canvas, glass), Array(16).fill("#".repeat(80)));
      await set("contrast", "-3");
      await settles(() => dotsOn(canvas, glass), Array(16).fill(".".repeat(80)));
      await set("contrast", "much");
      await settles(() => dotsOn(canvas, glass), dots);
      const isLit = async () => (await pixelsOf(canvas)).at(0, 0)[1] > 150;
      await inside(page, (lcd) => lcd.driver.backlight(false));
      await settles(isLit, false);
      await inside(page, (lcd) => lcd.driver.backlight(true));
      await settles(isLit, true);
      await set("backlight", "OFF");
      await settles(isLit, false);
    }));

  it("names an unknown module as text, and recovers", () =>
    withPage({ html: tag('module="<img src=x>"', "Hi") }, async (page, { errors }) => {
      await page.getByText('"<img src=x>" is not one of BC-1602B').waitFor();
      assertEquals(await page.locator("img").count(), 0);
      assert(await inside(page, (lcd) => lcd.ready.then(() => false, () => true)));
      await inside(page, (lcd) => lcd.setAttribute("module", "BC-1602C"));
      await reads(page, "Hi");
      assertEquals(errors.splice(0).length, 1);
    }));

  it("loads the graphic module on demand, and turns the pointer into presses on its panel", () =>
    withPage(
      { html: tag('module="ABG128064A15"', "Touch"), deviceScaleFactor: 2 },
      async (page) => {
        const sim = simulate("ABG128064A15"), { glass } = sim.module;
        new GraphicLcd(sim).setFont("6x8").drawString("Touch", 1, 1).fillCircle(90, 40, 9).flip();
        await inside(page, async (lcd) => {
          (await lcd.ready).driver.fillCircle(90, 40, 9).flip();
          globalThis.touches = [];
          addEventListener("lcdtouch", ({ detail }) => touches.push(detail));
        });
        const canvas = page.locator("canvas");
        await reads(page, "Touch");
        await settles(() => dotsOn(canvas, glass), sim.dots());
        const { columns, rows } = placesOn(await pixelsOf(canvas), glass);
        for (const [x, y] of [[10, 8], [100, 50]]) {
          await canvas.click({ position: { x: columns[x] / 2 + 1, y: rows[y] / 2 + 1 } });
          await page.waitForFunction(() => touches.at(-1)?.type === "up");
          const [down] = await page.evaluate(() => touches.splice(0));
          assertEquals(down.type, "down");
          // The sheet's 1.5% linearity is two dots.
          assertAlmostEquals(down.x, x, 3);
          assertAlmostEquals(down.y, y, 3);
        }
      },
    ));

  it("shows what is drawn for the TFT in its colours", () =>
    withPage({ html: tag('module="AFS480234TG"') }, async (page) => {
      await inside(page, async (lcd) => {
        const { graphics } = (await lcd.ready).driver;
        graphics.setColor(0xff8000).fillRect(0, 0, 79, 116);
        graphics.setColor(0x2040c0).fillRect(80, 117, 159, 233);
      });
      await settles(async () => {
        const { width, height, at } = await pixelsOf(page.locator("canvas"));
        return [[1, 1], [3, 1], [3, 3]].map(([x, y]) => at(width * x >> 2, height * y >> 2));
      }, [[255, 128, 0], [0, 0, 0], [32, 64, 192]]);
      assertEquals(await inside(page, (lcd) => lcd.simulator.violations), []);
    }));
});
