import { assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { Line } from "../../../../mod.ts";
import { BOARDS, PICO, SMALL_BOARDS, STAND_IN } from "../../../boards.ts";
import { IDS, rowsOf, stateOf, transfers } from "../../../character/bench.ts";
import { assertLegal } from "../../../screens.ts";
import { bench, CONNECT, LOW_PINS, PINS } from "./character_bench.ts";

const OPEN = `var lcd = require("ST7066").${CONNECT}`;
const withOptions = (options) => OPEN.replace(/\)$/, `, ${options})`);
const EXERCISE = `lcd.clear(); lcd.print("AB"); lcd.createChar(7, [1, 2, 3, 4, 5, 6, 7, 8]);
  lcd.show(["Hello", "world \\x07"]); lcd.setCursor(14, 1); lcd.write(33)`;

function assertExercised({ sim, run }) {
  run(EXERCISE);
  assertEquals(rowsOf(sim), ["Hello", "world \x07       !"]);
  assertEquals([...sim.controllers[0].cgram.slice(56)], [1, 2, 3, 4, 5, 6, 7, 8]);
  assertLegal(sim);
}

for (const { name, it, create } of BOARDS) {
  describe(`ST7066.js on ${name}`, () => {
    for (const speed of [1, 8]) {
      it(`is legal on every module at ${speed}x`, () => {
        for (const id of IDS) {
          const on = bench(create({ speed }), { id });
          on.run(OPEN);
          assertExercised(on);
        }
      });

      it(`drives 8-bit wiring at ${speed}x`, () => {
        const on = bench(create({ speed }), { pins: { ...PINS, ...LOW_PINS } });
        on.run(withOptions("{ lowData: [D6, D7, D8, D9] }"));
        assertExercised(on);
        assertEquals(on.sim.controllers[0].eightBit, true);
      });

      for (const khz of [100, 400]) {
        it(`drives a backpack on hardware and software I2C at ${khz} kHz and ${speed}x`, () => {
          for (const bus of ["I2C1", "new I2C()"]) {
            const on = bench(create({ speed }), { backpack: "pcf8574" });
            on.run(`var i2c = ${bus}; i2c.setup({ sda: D12, scl: D13, bitrate: ${khz}000 })`);
            on.run(`var lcd = require("ST7066").connectI2C(i2c)`);
            assertExercised(on);
            on.run(`lcd.backlight(false); lcd.show(["dark"]); lcd.write(33)`);
            assertEquals([on.sim.backlight, rowsOf(on.sim)[0]], [false, "dark"]);
            on.run(`lcd.backlight(true); lcd.print("")`);
            assertEquals(on.sim.backlight, true);
          }
        });
      }
    }

    it("sends a row on I2C in one transaction of at most 4.5 bytes a character", () => {
      const { board, run } = bench(create(), { pins: null });
      const sizes = [];
      const counter = {
        start: () => !!sizes.push(1),
        write: () => !!sizes[sizes.length - 1]++,
        read: () => 0xff,
        stop() {},
      };
      board.connectI2c(counter, { sda: 12, scl: 13 });
      run(`I2C1.setup({ sda: D12, scl: D13, bitrate: 100000 })`);
      run(`var lcd = require("ST7066").connectI2C(I2C1, 0x3f); lcd.show([])`);
      sizes.length = 0;
      run(`lcd.show(["0123456789abcdef"])`);
      assertEquals(sizes.length, 1);
      assertLessOrEqual(sizes[0] / 16, 4.5);
    });

    it("sends only what changed: cells by the kernel, and otherwise rows", () => {
      const { sim, run } = bench(create());
      run(`${OPEN}; lcd.show(["one", "two"])`);
      assertEquals(transfers(sim, () => run(`lcd.show(["one", "two"])`)), []);
      assertEquals(
        transfers(sim, () => run(`lcd.show(["one", "2"])`)).length,
        name === PICO.name ? 4 : 17,
      );
      run(`lcd.print("x"); lcd.show(["one", 0])`);
      assertEquals(rowsOf(sim), ["one", "0"]);
      run(`lcd.write(0x18, 1); lcd.write(0x05, 1); lcd.show(["a row that is far too long"])`);
      assertEquals(rowsOf(sim), ["a row that is fa", ""]);
    });

    it("takes a geometry, a slower oscillator and a backlight pin", () => {
      for (const [geometry, rows] of [["8x1", 1], ["16x4", 4], ["20x4", 4], ["40x2", 2]]) {
        const { sim, run } = bench(create(), { geometry, oscillatorKhz: 120 });
        const columns = parseInt(geometry);
        const text = [..."abcd".slice(0, rows)].map((letter) => letter.repeat(columns));
        run(withOptions(`{ columns: ${columns}, rows: ${rows}, slowestKhz: 120 }`));
        run(`lcd.show(${JSON.stringify(text)})`);
        assertEquals(sim.text(), text);
        assertLegal(sim);
      }
      const { board, sim, run } = bench(create(), { pins: { ...PINS, DB0: 6 } });
      run(`${withOptions("{ backlight: D6 }")}; lcd.backlight(false)`);
      const off = sim.port.read() & Line.DB0;
      board.evaluate("lcd.backlight(true)");
      assertEquals([off, sim.port.read() & Line.DB0], [0, Line.DB0]);
    });

    it("refresh restores everything after noise, a corrupt glyph or a brown-out", () => {
      const { sim, run } = bench(create());
      run(`${OPEN}; ${EXERCISE}; lcd.cursor(true); lcd.write(0x1c, 1); lcd.write(0x05, 1)`);
      const before = stateOf(sim);
      for (
        const harm of [
          () => sim.port.faults.extraPulse(),
          () => sim.controllers[0].cgram.fill(0x15, 0, 8),
          () => sim.brownOut(),
        ]
      ) {
        harm();
        sim.log.clear();
        run("lcd.refresh()");
        assertEquals(stateOf(sim), before);
        assertLegal(sim);
      }
    });

    it("starts after half a byte, for each nibble and RS level", () => {
      const { sim, run } = bench(create());
      run(OPEN);
      for (let pending = 0; pending < 32; pending++) {
        run(
          `digitalWrite([D0, D5, D4, D3, D2], ${pending}); getTime(); D1.set(); getTime(); D1.reset()`,
        );
        run(`lcd = 0; ${OPEN}; lcd.print("OK")`);
        assertEquals(rowsOf(sim), ["OK", ""]);
      }
      assertLegal(sim);
    });

    it("passes on a failed first I2C write, and a second connect succeeds", () => {
      const { sim, run } = bench(create(), { backpack: "pcf8574" });
      run(`I2C1.setup({ sda: D12, scl: D13, bitrate: 100000 })`);
      assertThrows(() => run(`require("ST7066").connectI2C(I2C1, 0x26)`), Error);
      run(`require("ST7066").connectI2C(I2C1, 0x27).print("OK")`);
      assertEquals(rowsOf(sim), ["OK", ""]);
    });

    it("works without E.mapInPlace", () => {
      const board = create(name === STAND_IN.name ? { without: ["E.mapInPlace"] } : {});
      if (name === PICO.name) board.evaluate("E.mapInPlace = undefined");
      const on = bench(board);
      assertEquals(on.board.evaluate("!E.mapInPlace"), true);
      on.run(withOptions("{ native: false }"));
      assertExercised(on);
    });

    it("refuses bad arguments before any pin moves", () => {
      const { sim, run } = bench(create());
      const still = (code, message) => {
        let edges = -1;
        const stop = sim.port.watch(() => edges++);
        assertThrows(() => run(code), Error, message);
        assertEquals(edges, 0);
        stop();
      };
      still(OPEN.replace(", D5", ""), "undefined is not a pin");
      still(withOptions("{ columns: 40, rows: 4 }"), "rows 4 is outside 0..2");
      still(withOptions("{ slowestKhz: -1 }"), "slowestKhz -1");
      run(OPEN);
      still("lcd.setCursor(0, 4)", "row 4 is outside 0..3");
      still("lcd.setCursor(20, 2)", "column 20 is outside 0..19");
      still("lcd.setCursor(NaN, 0)", "column NaN");
    });

    it("keeps two displays apart", () => {
      const first = bench(create());
      const pins = { ...PINS, E: 6 };
      const second = bench(first.board, { pins: null, load: [] });
      first.board.connect(second.sim.port, pins);
      first.run(
        `digitalWrite([D1, D6], 0); ${OPEN}; var other = require("ST7066").${
          CONNECT.replace("D1", "D6")
        }`,
      );
      first.run(`lcd.print("one"); other.print("two"); lcd.print("!")`);
      assertEquals([rowsOf(first.sim)[0], rowsOf(second.sim)[0]], ["one!", "two"]);
    });
  });
}

describe("ST7066.js at any speed", () => {
  it("is legal on pins that switch in next to no time", () => {
    for (const lowData of ["undefined", "[D6, D7, D8, D9]"]) {
      const pins = lowData.length > 9 ? { ...PINS, ...LOW_PINS } : PINS;
      const on = bench(STAND_IN.create({ callNs: 1, pinNs: 1 }), { id: "BC-1602B", pins });
      on.run(withOptions(`{ lowData: ${lowData} }`));
      assertExercised(on);
    }
  });

  it("gives a user's own function the sheet's waits after 0x33 and 0x32", () => {
    const { board, run } = bench(STAND_IN.create({ speed: 100 }));
    run(`var times = []; require("ST7066").HD44780(() => times.push(getTime() * 1000))`);
    const [first, second, third] = board.evaluate("times");
    assertEquals([second - first > 4.1, third - second > 2.2], [true, true]);
  });

  it("waits half as long again while the board's clock is on its RC oscillator", () => {
    const clearMs = (bdcr) => {
      const source = { bdcr: 0x100 };
      const globals = { peek32: (address) => address === 0x40023870 ? source.bdcr : 0 };
      const board = STAND_IN.create({ speed: 1000, globals });
      board.evaluate(`process.env.BOARD = "PICO_R1_3"`);
      bench(board).run(OPEN);
      source.bdcr = bdcr;
      return board.evaluate("var t = getTime(); lcd.clear(); (getTime() - t) * 1000");
    };
    assertEquals((clearMs(0x200) / clearMs(0x100)).toFixed(1), "1.5");
  });

  it("is legal whatever a call and a pin cost", () => {
    // On the Pico a call costs as much as 10 writes by digitalWrite, or 100 by shiftOut.
    const costs = [fc.integer({ min: 1, max: 150 }), fc.integer({ min: 20, max: 3000 })];
    fc.assert(
      fc.property(...costs, fc.constantFrom(...IDS), (ratio, pinNs, id) => {
        const on = bench(STAND_IN.create({ callNs: ratio * pinNs, pinNs }), { id });
        on.run(OPEN);
        assertExercised(on);
      }),
      { seed: 7066, numRuns: 60 },
    );
  });

  PICO.it("is legal on firmware at 2x, 3x, 4x, 16x and 64x", () => {
    for (const speed of [2, 3, 4, 16, 64]) {
      const on = bench(PICO.create({ speed }), { id: speed % 4 ? "HY-1602F" : "BC-1602B" });
      on.run(OPEN);
      assertExercised(on);
    }
  });
});

for (const { name, it, create } of SMALL_BOARDS) {
  describe(`ST7066Small.js on ${name}`, () => {
    it("drives pins and a backpack", () => {
      const load = ["ST7066Small"];
      const pins = bench(create(), { load });
      pins.run(`var lcd = require("ST7066Small").${CONNECT}`);
      assertExercised(pins);
      const i2c = bench(create(), { load, backpack: "pcf8574" });
      i2c.run(
        `I2C1.setup({ sda: D12, scl: D13 }); var lcd = require("ST7066Small").connectI2C(I2C1)`,
      );
      assertExercised(i2c);
    });
  });
}
