import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { findModule } from "../../../src/modules/find.ts";
import { findHookup, wireUp } from "../../../workbench/emulator/run/bench.ts";
import { runProgram } from "../../../workbench/emulator/run/run_program.ts";
import { bundleModule } from "../../../workbench/bundler/module.ts";
import { withModules } from "../../../workbench/flash/upload.ts";
import { BOARDS, PICO } from "../../boards.ts";
import { assertLegal } from "../../screens.ts";

async function run(board, id, code) {
  const [module, program] = [findModule(id), await withModules(code, bundleModule)];
  const hookup = findHookup(program, module, 20);
  const { sim } = wireUp(board, module, hookup);
  assertEquals(runProgram(board, program, 20), undefined);
  assertLegal(sim);
  return { sim, hookup };
}

const CHARACTER = {
  "two enables, with R/W": `require("CharacterLcd").connect({ geometry: "40x4",
    rs: D0, e: D1, e2: D7, rw: D6, data: [D2, D3, D4, D5] }).print("Hi")`,
  "an MCP23008 whose address is probed": `I2C1.setup({ scl: D5, sda: D4 });
    require("CharacterLcd").connect({ i2c: I2C1, backpack: "adafruit-i2c" }).print("Hi")`,
  "a 74HC595": `SPI1.setup({ sck: D2, mosi: D3, baud: 1e6 });
    require("CharacterLcd").connect({ spi: SPI1, latch: D6 }).print("Hi")`,
  "hardware I2C, on its default pins": `I2C2.setup({ bitrate: 1e5 });
    require("ST7066").connectI2C(I2C2, 0x3f).print("Hi")`,
  "software I2C": `var bus = new I2C(); bus.setup({ scl: D9, sda: D15 });
    require("ST7066").connectI2C(bus).print("Hi")`,
  "four data lines, in a timer": `setTimeout(function () {
    require("ST7066").connect(D9, 8, D2, D3, D4, D5).print("Hi") }, 1)`,
  "eight data lines": `require("ST7066")
    .connect(D0, D1, D2, D3, D4, D5, { lowData: [D6, D7, D8, D9] }).print("Hi")`,
};

for (const board of BOARDS) {
  describe(`the wiring found for a program on ${board.name}`, () => {
    for (const [name, code] of Object.entries(CHARACTER)) {
      // The large module takes the emulator seconds to load, and its wiring is found the same way.
      if (board === PICO && code.includes("CharacterLcd")) continue;
      board.it(`serves a character module on ${name}`, async () => {
        const { sim } = await run(board.create(), "BC-1602C", code);
        assertEquals(sim.text()[0].trim(), "Hi");
      });
    }

    board.it("serves a 192x64 graphic module", async () => {
      const code = `require("KS0108").connect({ rs: D0, e: D1, cs1: D2, cs2: D3, cs3: D12, rw: D13,
        rst: D14, selects: "three-low", data: [D4, D5, D6, D7, D8, D9, D10, D11] })
        .setPixel(191, 63).flip()`;
      const { sim } = await run(board.create(), "ABG128064A15", code);
      assertEquals(sim.dots()[63], ".".repeat(191) + "#");
    });

    board.it("serves the TFT, bit-banged or on hardware SPI", async () => {
      for (const bus of ["sck: D2, sda: D3", "spi: SPI1"]) {
        const code = `SPI1.setup({ sck: D2, mosi: D3, mode: 3, baud: 1e6 });
          require("OTA5182A").connect({ cs: D6, ${bus} })`;
        const { hookup } = await run(board.create(), "AFS480234TG", code);
        assertEquals(hookup.lines, { CS: 6, SCL: 2, SDA: 3 });
      }
    });
  });
}

describe("findHookup", () => {
  it("has the backlight follow its pin", async () => {
    const code =
      `require("ST7066").connect(D0, D1, D2, D3, D4, D5, { backlight: D9 }).backlight(0)`;
    assertEquals((await run(BOARDS[0].create(), "BC-1602B", code)).sim.backlight, false);
  });

  it("takes the first display of the right kind, with its geometry", async () => {
    const program = await withModules(
      `require("OTA5182A").connect({ cs: B0, sck: B1, sda: B2 });
       require("ST7066").connect(A0, A1, A2, A3, A4, A5, { columns: 20, rows: 4 });
       require("ST7066").connect(A0, C1, A2, A3, A4, A5);`,
      bundleModule,
    );
    const { lines, options } = findHookup(program, findModule("BC-1602B"), 0);
    assertEquals([lines.E, options], [49, { geometry: "20x4" }]);
    assertEquals(findHookup(program, findModule("ABG128064A15"), 0), {});
  });
});
