import { assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Line, spiBackpack } from "../../../../mod.ts";
import { BOARDS } from "../../../boards.ts";
import { HEART, rowsOf, stateOf } from "../../../character/bench.ts";
import { assertLegal } from "../../../screens.ts";
import { bench, LOW_PINS, PINS } from "./character_bench.ts";

const load = ["CharacterLcd"];
const ON_PINS = "rs: D0, e: D1, data: [D2, D3, D4, D5]";
const open = (options) => `var lcd = require("CharacterLcd").connect({ ${options} })`;
const I2C = (khz) => `I2C1.setup({ sda: D12, scl: D13, bitrate: ${khz}000 })`;

function assertWorks({ sim, run }) {
  run(`lcd.clear(); lcd.print("one\\ntwo"); lcd.backlight(false); lcd.print("!")`);
  assertEquals([rowsOf(sim), sim.backlight], [["one", "two!"], false]);
  assertLegal(sim);
}

for (const { name, it, create } of BOARDS) {
  describe(`CharacterLcd.js on ${name}`, () => {
    it("wraps by the visible rows of a 16x4, a 20x4 and a split 16x1", () => {
      for (
        const [geometry, rows] of Object.entries({
          "16x4": ["abcdefghijklmnop", "qrstu", "z", ""],
          "20x4": ["abcdefghijklmnopqrst", "u", "z", ""],
          "16x1-split": ["zrstufghijklmnop"],
        })
      ) {
        const { sim, run } = bench(create(), { load, geometry });
        run(
          `${open(`${ON_PINS}, geometry: "${geometry}"`)}; lcd.print("abcdefghijklmnopqrstu\\nz")`,
        );
        assertEquals(rowsOf(sim), rows);
        assertLegal(sim);
      }
    });

    it("on a 40x4 pulses only E2 for row 2, and gives a glyph to both chips", () => {
      const { sim, run } = bench(create(), { load, geometry: "40x4", pins: { ...PINS, E2: 11 } });
      run(open(`${ON_PINS}, e2: D11, geometry: "40x4"`));
      let raised = 0;
      const stop = sim.port.watch((_, levels) => raised |= levels);
      run(`lcd.setCursor(0, 2); lcd.print("lower")`);
      stop();
      run(`lcd.createChar(1, [${HEART}])`);
      assertEquals([raised & (Line.E | Line.E2), rowsOf(sim)], [Line.E2, ["", "", "lower", ""]]);
      assertEquals(sim.controllers.map((chip) => [...chip.cgram.slice(8, 16)]), [HEART, HEART]);
      assertLegal(sim);
    });

    for (const speed of [1, 8]) {
      it(`reads, verifies and refreshes on 4 and 8 pins at ${speed}x`, () => {
        for (const wide of [false, true]) {
          const pins = { ...PINS, RW: 10, ...wide && LOW_PINS };
          const { board, sim, run } = bench(create({ speed }), { load, pins });
          run(open(`${ON_PINS.replace("[", wide ? "[D6, D7, D8, D9, " : "[")}, rw: D10`));
          run(`lcd.createChar(0, [${HEART}]); lcd.print("hi\\x00"); lcd.setCursorStyle("block")`);
          const read = "[lcd.verify(), lcd.readAddress(), lcd.readDdram(0, 2).join()]";
          assertEquals(board.evaluate(read), [true, 3, "104,105"]);
          const before = stateOf(sim);
          sim.controllers[0].cgram[2] = 0;
          assertEquals(board.evaluate("lcd.verify()"), false);
          run("lcd.refresh()");
          assertEquals(stateOf(sim), before);
          assertLegal(sim);
        }
      });

      it(`drives a 74HC595 on hardware and software SPI at ${speed}x`, () => {
        for (const bus of ["SPI1", "new SPI()"]) {
          const on = bench(create({ speed }), { load, pins: null });
          on.board.connect(spiBackpack(on.sim), { SCL: 18, SDA: 19, CS: 17 });
          on.run(`var spi = ${bus}; spi.setup({ sck: D18, mosi: D19, baud: 1000000 })`);
          on.run(open("spi: spi, latch: D17"));
          assertWorks(on);
        }
      });
    }

    it("finds and drives other I2C backpacks, at 100 and 400 kHz", () => {
      for (
        const [backpack, khz] of [["mjkdz", 100], ["lcm1602", 400], ["adafruit-i2c", 100], [
          "wide-hk",
          400,
        ]]
      ) {
        const on = bench(create(), { load, backpack });
        on.run(`${I2C(khz)}; ${open(`i2c: I2C1, backpack: "${backpack}"`)}`);
        assertWorks(on);
      }
    });

    it("names a faulty data line, on pins and through a backpack", () => {
      for (const backpack of [undefined, "pcf8574"]) {
        const { board, sim, run } = bench(create(), { load, backpack, pins: { ...PINS, RW: 10 } });
        run(backpack ? `${I2C(100)}; ${open("i2c: I2C1")}` : open(`${ON_PINS}, rw: D10`));
        const found = (damage) => {
          sim.port.faults.clear();
          damage(sim.port.faults);
          return board.evaluate("lcd.selfTest()", 60_000).map(({ kind, lines }) =>
            `${kind} ${lines}`
          );
        };
        assertEquals(found(() => {}), []);
        assertLegal(sim);
        assertEquals(found((faults) => faults.open("DB6")), ["open DB6"]);
        assertEquals(found((faults) => faults.swap("DB4", "DB5")), ["swapped DB4,DB5"]);
        assertEquals(found((faults) => faults.stuck("DB7", 0)), ["stuck-low DB7"]);
        assertEquals(found((faults) => faults.short("DB5", "DB6")), ["shorted DB5,DB6"]);
      }
    });

    it("refuses bad options before any pin moves", () => {
      const { sim, run } = bench(create(), { load });
      let edges = -1;
      sim.port.watch(() => edges++);
      for (
        const [options, message] of [
          [`${ON_PINS}, geometry: "40x4"`, "undefined is not a pin"],
          [`${ON_PINS}, rw: D1`, "is used twice"],
          [`${ON_PINS}, font: "9x9"`, '"9x9" is not one of 5x8, 5x10'],
          ["rs: D0, e: D1, data: [D2]", "is not four or eight pins"],
        ]
      ) assertThrows(() => run(open(options)), Error, message);
      assertEquals(edges, 0);
    });
  });
}
