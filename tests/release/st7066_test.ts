// Programs written for the release's ST7066 and ST7066Small.
import { assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS, SMALL_BOARDS } from "../boards.ts";
import { assertDots } from "../screens.ts";
import {
  ARROW,
  ARROW_DOTS,
  assertRows,
  characterOn,
  corner,
  EIGHT_BIT,
  I2C_SETUP,
  lampOn,
  load,
} from "./rig.ts";

const PINS = "D0, D1, D2, D3, D4, D5";

/** A user's own writer, in the stock module's form. */
const WRITER = `function (byte, isCommand) {
  digitalWrite(D0, isCommand === undefined);
  [byte >> 4, byte & 15].forEach(function (nibble) {
    digitalWrite([D5, D4, D3, D2], nibble);
    digitalWrite(D1, 1);
    digitalWrite(D1, 0);
  });
}`;

/** Makes each call. `call` names a method as the program reaches it. */
function assertCalls(sim, run, call = (method) => `lcd.${method}`) {
  const [chip] = sim.controllers;
  run(`${call("print")}("one"); ${call("setCursor")}(2, 1); ${call("print")}("two")`);
  run(`${call("write")}(0x21)`);
  assertRows(sim, ["one", "  two!"]);
  run(`${call("show")}(["cut at the last column", "x"]); ${call("print")}("?")`);
  assertRows(sim, ["cut at the last", "x     ?"], "show keeps the cursor");
  run(`${call("clear")}(); ${call("print")}("abc"); ${call("write")}(0x18, true)`);
  assertRows(sim, ["bc", ""]);
  run(`${call("show")}(["abc"]); ${call("createChar")}(1, [${ARROW}]); ${call("print")}("\\x01")`);
  assertRows(sim, ["\x01bc", ""], "show undoes a shift, and createChar homes the cursor");
  run(`${call("cursor")}(true)`);
  assertEquals([chip.cursor, chip.blink, chip.address], [true, true, 1]);
  run(`${call("cursor")}(false); ${call("setCursor")}(3, 1)`);
  assertEquals([chip.cursor, chip.blink, chip.address], [true, false, 0x43]);
  sim.brownOut();
  run(`${call("refresh")}()`);
  assertRows(sim, ["\x01bc", ""]);
  assertDots(corner(sim, 5, 8), ARROW_DOTS);
  assertEquals([chip.cursor, chip.address], [true, 0x43]);
}

for (const [module, boards] of [["ST7066", BOARDS], ["ST7066Small", SMALL_BOARDS]]) {
  for (const { name, it, create } of boards) {
    /** Wires a module by `wiring`, and sets `lcd` to `opening`, in which `driver` is the module. */
    const start = async (opening, wiring) => {
      const board = create(), sim = characterOn(board, wiring), run = await load(board, module);
      const lit = lampOn(board, 15);
      if (wiring?.backpack) run(I2C_SETUP);
      run(`var driver = require("${module}"), lcd = ${opening}`);
      return { board, sim, run, lit };
    };

    describe(`the release's ${module} on ${name}`, () => {
      it("has its calls on pins", async () => {
        const { sim, run } = await start(`driver.connect(${PINS})`);
        assertCalls(sim, run);
        run("lcd.print(42); lcd.setCursor(1.9, 0); lcd.print('!')");
        assertRows(sim, ["\x01!c", ""], "a number prints nothing, and a fraction is dropped");
        assertThrows(() => run("lcd.setCursor(0, 4)"));
      });

      it("has its calls detached from the display", async () => {
        const { sim, run, lit } = await start(`driver.connect(${PINS}, { backlight: D15 })`);
        assertCalls(sim, run, (method) => `var detached = lcd.${method}; detached`);
        run("var light = lcd.backlight; light(true)");
        assertEquals(lit(), true);
        run("light(false)");
        assertEquals(lit(), false);
      });

      it("has its calls on a backpack at 0x27", async () => {
        const { sim, run } = await start("driver.connectI2C(I2C1)", { backpack: "pcf8574" });
        assertCalls(sim, run);
        for (const on of [false, true]) {
          run(`lcd.backlight(${on})`);
          assertEquals(sim.backlight, on);
        }
      });

      it("has its calls through new HD44780(write)", async () => {
        const { sim, run } = await start(`new driver.HD44780(${WRITER})`);
        assertCalls(sim, run);
      });

      const FOUR_ROWS = { geometry: "16x4" };
      for (
        const [way, opening, wiring] of [
          ["connect", `connect(${PINS},`, FOUR_ROWS],
          ["connectI2C", "connectI2C(I2C1, 0x3f,", {
            ...FOUR_ROWS,
            backpack: "pcf8574",
            address: 0x3f,
          }],
          ["HD44780", `HD44780(${WRITER},`, FOUR_ROWS],
        ]
      ) {
        it(`takes columns, rows and slowestKhz in ${way}`, async () => {
          const { sim, run } = await start(
            `driver.${opening} { columns: 16, rows: 4, slowestKhz: 120 })`,
            { ...wiring, oscillatorKhz: 120 },
          );
          run(`lcd.clear(); lcd.show(["a", "b", "c", "d", "beyond the glass"])`);
          assertRows(sim, ["a", "b", "c", "d"]);
        });
      }

      it("takes lowData, and one row", async () => {
        const { sim, run } = await start(
          `driver.connect(${PINS}, { lowData: [D6, D7, D8, D9], rows: 1 })`,
          { pins: EIGHT_BIT, geometry: "16x1" },
        );
        run(`lcd.show(["eight data lines"])`);
        assertRows(sim, ["eight data lines"]);
        assertEquals([sim.controllers[0].eightBit, sim.controllers[0].twoLine], [true, false]);
      });

      it("has rows 2 and 3 where a 20x4 does", async () => {
        const { sim, run } = await start(`driver.connect(${PINS})`, { geometry: "20x4" });
        run(`lcd.setCursor(0, 2); lcd.print("c"); lcd.setCursor(1, 3); lcd.print("d")`);
        assertRows(sim, ["", "", "c", " d"]);
      });

      it("gives add-ons its RAM, cursor and width as chip", async () => {
        const { board, sim, run } = await start(`driver.connect(${PINS}, { columns: 20 })`, {
          geometry: "20x2",
        });
        run(`var chip = lcd.chip, ram = chip.ram;
          lcd.createChar(1, [${ARROW}]); lcd.show(["A"]); lcd.setCursor(2, 1); lcd.print("B")`);
        assertEquals(board.evaluate("[chip.at, chip.size]"), [0xc3, 20]);
        // A byte's index is the instruction that addresses it.
        const bytes = "[ram[0x49], ram[0x80], ram[0x81], ram[0xc2]]";
        assertEquals(board.evaluate(bytes), [ARROW[1], 0x41, 0x20, 0x42]);
        run(`var at = chip.at; lcd.createChar(2, [${ARROW}]); lcd.write(at, 1); lcd.print("C")`);
        assertRows(sim, ["A", "  BC"]);
      });
    });
  }
}
