import { assertEquals, assertGreaterOrEqual, assertLessOrEqual } from "@std/assert";
import { describe } from "@std/testing/bdd";
import * as fc from "fast-check";
import { measureDriver, ownDriver, stockDriver } from "../../../../bench/stock_comparison.ts";
import { BOARDS, PICO } from "../../../boards.ts";
import { rowsOf, stateOf } from "../../../character/bench.ts";
import { itUnless } from "../../../it_unless.ts";
import { assertLegal } from "../../../screens.ts";
import { bench, CONNECT, NO_STOCK, STOCK } from "./character_bench.ts";

const int = (min, max) => fc.integer({ min, max });
const text = fc.string({
  unit: fc.constantFrom(..."abc XYZ\x00\n\xdf\xff"),
  maxLength: 45,
  size: "max",
});
const CALL = fc.oneof(
  text.map((codes) =>
    `lcd.print(${
      JSON.stringify(codes).replace(/[^ -~]/g, (c) => `\\x${c.charCodeAt(0).toString(16)}`)
    })`
  ),
  fc.tuple(int(0, 39), int(0, 3)).map(([x, y]) => `lcd.setCursor(${x / 2}, ${y})`),
  fc.tuple(int(0, 15), fc.array(int(0, 31), { minLength: 7, maxLength: 9 }))
    .map(([code, rows]) => `lcd.write(6, 1); lcd.createChar(${code}, [${rows}])`),
  int(0, 255).map((code) => `lcd.write(${code})`),
  int(1, 0x1f).map((code) => `lcd.write(${code}, 1)`),
  fc.constantFrom("lcd.clear()", "lcd.cursor(true)", "lcd.cursor(false)", "lcd.print(42)"),
  fc.constantFrom(`var print = lcd.print; print("loose")`, `lcd.print.bind(lcd, "bound")()`),
);

const WRITER = `function (x, c) {
  digitalWrite(D0, c === undefined);
  [x >> 4, x].forEach(function (n) { digitalWrite([D5, D4, D3, D2], n); digitalWrite(D1, 1); digitalWrite(D1, 0); });
}`;
const WAYS = {
  connect: [(module) => `${module}.${CONNECT}`],
  connectI2C: [
    (module) => `(I2C1.setup({ sda: D12, scl: D13 }), ${module}.connectI2C(I2C1))`,
    "pcf8574",
  ],
  "new HD44780(write)": [(module) => `new (${module}.HD44780)(${WRITER})`],
};

for (const { name, skipped, create } of BOARDS) {
  describe(`ST7066.js as a drop-in on ${name}`, () => {
    for (const [way, [open, backpack]] of Object.entries(WAYS)) {
      itUnless(skipped ?? NO_STOCK)(`shows the stock module's screen through ${way}`, () => {
        // The stock module has no waits, so it gets a chip that is never busy.
        const ours = bench(create(), { backpack, geometry: "20x4" });
        const theirs = bench(create(), {
          backpack,
          geometry: "20x4",
          load: [],
          oscillatorKhz: 100_000,
          powered: true,
        });
        theirs.board.addModule("HD44780", STOCK);
        theirs.sim.controllers[0].cgram.fill(0);
        ours.run(`var lcd = ${open('require("ST7066")')}`);
        theirs.run(`var lcd = ${open('require("HD44780")')}`);
        for (
          const call of fc.sample(CALL, { seed: 44780, numRuns: name === PICO.name ? 50 : 400 })
        ) {
          for (const { run } of [ours, theirs]) run(`(function () { ${call} })()`);
          assertEquals(stateOf(ours.sim), stateOf(theirs.sim), call);
        }
        ours.run("lcd.refresh()");
        assertEquals(stateOf(ours.sim), stateOf(theirs.sim));
        assertLegal(ours.sim);
      });
    }
  });
}

describe("the character modules' times on the Pico", () => {
  const it = itUnless(PICO.skipped ?? NO_STOCK);
  const measure = async (name, call, setUp = "") => {
    const board = PICO.create();
    board.evaluate(setUp);
    const figures = measureDriver(board, await ownDriver(name), call);
    assertEquals([figures.isRight, figures.violations], [true, 0]);
    return figures;
  };

  it("beat the stock module's by the kernel", async () => {
    const stock = measureDriver(PICO.create(), await stockDriver(STOCK));
    const ours = await measure("ST7066");
    assertGreaterOrEqual(stock.redraw / ours.redraw, 10);
    assertLessOrEqual(ours.oneCell, 1.6);
    assertLessOrEqual(ours.connect, 120);
    for (const call of ["print16", "print1", "setCursor", "cursor", "createChar"]) {
      assertLessOrEqual(ours.calls[call], stock.calls[call], call);
    }
    // A lone byte also updates the driver's copy of the chip, which the stock module does not keep.
    assertLessOrEqual(ours.calls.write, 1.1 * stock.calls.write);
    assertLessOrEqual(ours.calls.instruction, 1.6 * stock.calls.instruction);
    const full = await measure("CharacterLcd", "connect({rs:D0,e:D1,data:[D2,D3,D4,D5]})");
    assertGreaterOrEqual(stock.redraw / full.redraw, 7);
  });

  PICO.it("are within 8.9 ms for a redraw by the portable path", async () => {
    const ours = await measure("ST7066", "connect(D0,D1,D2,D3,D4,D5,{native:false})");
    assertLessOrEqual(ours.redraw, 8.9);
  });

  PICO.it("are within 17 and 12 ms for a redraw through a backpack", async () => {
    for (const [khz, mostMs] of [[100, 17], [400, 12]]) {
      const setUp = `I2C1.setup({ sda: D12, scl: D13, bitrate: ${khz}000 })`;
      assertLessOrEqual((await measure("ST7066", "connectI2C(I2C1)", setUp)).redraw, mostMs);
    }
  });

  PICO.it("does not grow over 1,000 updates", () => {
    const { board, sim, run } = bench(PICO.create());
    run(`var lcd = require("ST7066").${CONNECT}, n = 1000`);
    const update = (count) => {
      run(`for (var i = 0; i < ${count}; i++) lcd.show(["Count " + n++, "ready"])`);
      return board.evaluate("process.memory().usage");
    };
    update(1);
    const before = update(1);
    assertEquals(update(1000), before);
    assertEquals(rowsOf(sim), ["Count 2001", "ready"]);
    assertLegal(sim);
  });
});
