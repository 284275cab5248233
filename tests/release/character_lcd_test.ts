// Programs written for the release's board modules CharacterLcd, LcdUnicode and LcdWidgets.
import { spiBackpack } from "@dotglass/lcd/sim";
import { assertEquals, assertNotEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS } from "../boards.ts";
import { assertDots } from "../screens.ts";
import {
  ARROW,
  ARROW_DOTS,
  assertRows,
  characterOn,
  corner,
  EIGHT_BIT,
  FOUR_BIT,
  I2C_SETUP,
  lampOn,
  load,
} from "./rig.ts";

const PINS = "rs: D0, e: D1, data: [D2, D3, D4, D5]";
const connect = (options) => `var lcd = require("CharacterLcd").connect({ ${options} })`;

const DRIVERS = {
  ST7066: 'var lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5)',
  CharacterLcd: connect(PINS),
};

const OWN_MAP = { chip: "PCF8574", rs: 7, rw: 6, e: 5, data: [3, 2, 1, 0], backlight: 4 };

for (const { name, it, create } of BOARDS) {
  const wire = async (wiring, modules = ["CharacterLcd"]) => {
    const board = create(), sim = characterOn(board, wiring);
    return { board, sim, chip: sim.controllers[0], run: await load(board, ...modules) };
  };

  describe(`the release's CharacterLcd on ${name}`, () => {
    it("writes text and glyphs", async () => {
      const { board, sim, run } = await wire();
      run(connect(PINS));
      assertEquals(board.evaluate("[lcd.columns, lcd.rows, lcd.glyphRows]"), [16, 2, 8]);
      run(`lcd.print("one\\ntwo\\rT"); lcd.setCursor(15, 0); lcd.write(0x21); lcd.print("t")`);
      assertRows(sim, ["one            !", "two"]);
      run(`lcd.show(["\\x01", "x"]); lcd.createChar(1, [${ARROW}]); lcd.print("y")`);
      assertRows(sim, ["\x01", "xy"], "show and createChar keep the cursor");
      sim.brownOut();
      run("lcd.refresh()");
      assertDots(corner(sim, 5, 8), ARROW_DOTS);
      run(`lcd.clear(); lcd.print("a")`);
      assertRows(sim, ["a", ""]);
    });

    it("moves the text and the cursor, and sets the modes", async () => {
      const { sim, chip, run } = await wire();
      run(`${connect(PINS)}; lcd.print("abc"); lcd.moveCursor(-2); lcd.print("B"); lcd.scroll(2)`);
      assertRows(sim, ["  aBc", ""]);
      run(`lcd.home(); lcd.print("A")`);
      assertRows(sim, ["ABc", ""]);
      run(`lcd.setCursor(3, 1); lcd.setEntryMode("left"); lcd.print("12")`);
      assertRows(sim, ["ABc", "  21"]);
      run(`lcd.setCursor(4, 1); lcd.setEntryMode("right", true); lcd.print("3")`);
      assertRows(sim, ["Bc", " 213"]);
      run("lcd.command(0x1c)");
      assertRows(sim, ["ABc", "  213"]);
      const styles = { both: [1, 1], underline: [1, 0], block: [0, 1], none: [0, 0] };
      for (const [style, bits] of Object.entries(styles)) {
        run(`lcd.setCursorStyle("${style}")`);
        assertEquals([+chip.cursor, +chip.blink], bits, style);
      }
      for (const on of [false, true]) {
        run(`lcd.setDisplay(${on})`);
        assertEquals(chip.display, on);
      }
    });

    it("takes rw and eight data pins, and reads, verifies and tests itself", async () => {
      const { board, sim, chip, run } = await wire({ pins: { ...EIGHT_BIT, RW: 10 } });
      run(connect("rs: D0, e: D1, rw: D10, data: [D6, D7, D8, D9, D2, D3, D4, D5]"));
      run(`lcd.createChar(1, [${ARROW}]); lcd.print("hi")`);
      const reads = "[lcd.readAddress(), lcd.readDdram(0, 2).join(), lcd.readCgram(8, 8).join()]";
      assertEquals(board.evaluate(reads), [2, "104,105", ARROW.join()]);
      assertEquals(board.evaluate("lcd.verify()"), true);
      chip.ddram[0] = 0x48;
      assertEquals(board.evaluate("lcd.verify()"), false);
      assertEquals(board.evaluate("lcd.selfTest()"), []);
      assertRows(sim, ["hi", ""]);
      sim.port.faults.open("DB6");
      const [{ kind, lines, message }] = board.evaluate("lcd.selfTest()");
      assertEquals([kind, lines, message.includes("DB6")], ["open", ["DB6"], true]);
    });

    it("takes geometry, e2 and backlight, and gives add-ons each chip's RAM as rams", async () => {
      const { board, sim, run } = await wire({ geometry: "40x4", pins: { ...FOUR_BIT, E2: 11 } });
      const lit = lampOn(board, 15);
      run(`${connect(`${PINS}, e2: D11, backlight: D15, geometry: "40x4"`)}; var rams = lcd.rams`);
      run(`lcd.show(["A", "B", "C", "D"]); lcd.createChar(1, [${ARROW}])`);
      assertRows(sim, ["A", "B", "C", "D"]);
      // A byte's index is the instruction that addresses it.
      assertEquals(
        board.evaluate("rams.map(ram => [ram[0x49], ram[0x80], ram[0x81], ram[0xc0]])"),
        [[ARROW[1], 0x41, 0x20, 0x42], [ARROW[1], 0x43, 0x20, 0x44]],
      );
      assertEquals(lit(), true);
      run("lcd.backlight(false)");
      assertEquals(lit(), false);
    });

    it("takes wrap and slowestKhz", async () => {
      const { sim, run } = await wire({ oscillatorKhz: 50 });
      run(connect(`${PINS}, wrap: false, slowestKhz: 50`));
      run(`lcd.clear(); lcd.setCursor(14, 0); lcd.print("edge"); lcd.scroll(-14)`);
      assertRows(sim, ["edge", ""]);
    });

    it("takes font", async () => {
      const { board, chip, run } = await wire({ geometry: "16x1" });
      const tall = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
      run(`${connect(`${PINS}, geometry: "16x1", font: "5x10"`)}; lcd.createChar(2, [${tall}])`);
      assertEquals([chip.tallFont, [...chip.cgram.subarray(16, 27)]], [true, tall]);
      assertEquals(board.evaluate("lcd.glyphRows"), 11);
    });

    const assertBackpack = (sim, run) => {
      run(`lcd.print("one\\ntwo"); lcd.backlight(false)`);
      assertRows(sim, ["one", "two"]);
      assertEquals(sim.backlight, false);
    };

    for (
      const [what, options, wiring] of [
        ["alone", "", { backpack: "pcf8574", address: 0x3f }],
        ["with a backpack's name", 'backpack: "adafruit-i2c"', { backpack: "adafruit-i2c" }],
        ["with a map and an address", `backpack: ${JSON.stringify(OWN_MAP)}, address: 0x51`, {
          backpack: OWN_MAP,
          address: 0x51,
        }],
      ]
    ) {
      it(`takes i2c ${what}`, async () => {
        const { sim, run } = await wire(wiring);
        run(`${I2C_SETUP}; ${connect(`i2c: I2C1, ${options}`)}`);
        assertBackpack(sim, run);
      });
    }

    it("takes spi and latch", async () => {
      const { board, sim, run } = await wire({ pins: null });
      board.connect(spiBackpack(sim), { SCL: 18, SDA: 19, CS: 17 });
      run(`SPI1.setup({ sck: D18, mosi: D19, baud: 1e6 }); ${connect("spi: SPI1, latch: D17")}`);
      assertBackpack(sim, run);
    });
  });

  for (const [driver, opening] of Object.entries(DRIVERS)) {
    describe(`the release's add-ons with ${driver} on ${name}`, () => {
      it("LcdUnicode takes UTF-8 and Latin-1, and draws what the ROM lacks", async () => {
        const { board, sim, run } = await wire({}, [driver, "LcdUnicode"]);
        run(opening);
        assertEquals(board.evaluate('require("LcdUnicode").attach(lcd) === lcd'), true);
        run(
          `var p = lcd.print; p("\\xce\\xa9"); p("\\xe4"); p("\\xe2\\x82\\xac!")`,
        );
        assertRows(sim, ["Ωä\x07!", ""]);
        run(`lcd.show(["\\xe2\\x82\\xac", "5 k\\xce\\xa9"])`);
        const euro = corner(sim, 5, 8);
        assertNotEquals(euro, Array(8).fill("....."));
        run(`lcd.createChar(7, [${ARROW}])`);
        assertRows(sim, ["\x06", "5 kΩ"], "the character moves out of a slot that is taken");
        assertDots(corner(sim, 5, 8), euro);
      });

      it("LcdUnicode takes rom", async () => {
        const { sim, run } = await wire({ rom: "hd44780u-a02" }, [driver, "LcdUnicode"]);
        run(`${opening}; require("LcdUnicode").attach(lcd, { rom: "hd44780u-a02" })`);
        run(`lcd.print("caf\\xc3\\xa9")`);
        assertRows(sim, ["café", ""]);
      });

      it("LcdWidgets has its widgets", async () => {
        const { sim, run } = await wire({}, [driver, "LcdWidgets"]);
        run(`${opening}; var w = require("LcdWidgets")`);
        run(`lcd.show([w.field("a", 3, "center") + w.field(42, 4), w.marquee("news", 3, 10)(10)])`);
        assertRows(sim, [" a   42", "ews"]);
        run(`lcd.createChar(0, w.glyph("${ARROW_DOTS.join(" ")}")); lcd.show(["\\x00"])`);
        assertDots(corner(sim, 5, 8), ARROW_DOTS);
        run("lcd.show([w.horizontalBar(lcd, 1)(0.7, 2)])");
        assertRows(sim, ["\x05\x02", ""]);
        assertDots(corner(sim, 10, 1), ["#######..."]);
        run("lcd.show(w.verticalBars(lcd)([1, 0.25], 2))");
        assertRows(sim, ["\x07", "\x07\x03"]);
        run("lcd.show(w.bigDigits(lcd, 4)(7))");
        assertRows(sim, ["\x05\x05\x04", "  \x04"]);
      });
    });
  }
}
