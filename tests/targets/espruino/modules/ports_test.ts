// Where Espruino's ports differ from one another.
import { assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { CharacterSimulator, i2cBackpack, spiBackpack } from "../../../../mod.ts";
import { BOARDS, STAND_IN, STM32, STM32_AS_PICO } from "../../../boards.ts";
import { rowsOf } from "../../../character/bench.ts";
import { assertLegal } from "../../../screens.ts";
import { bench, PINS, SOURCES } from "./character_bench.ts";

const open = (options) => `var lcd = require("CharacterLcd").connect({ ${options} })`;

/** An STM32 with CharacterLcd in Storage, and a backpack at `address` if there is one. */
function withBackpack(address) {
  const board = STM32.create();
  const sim = new CharacterSimulator("HY-1602F", { clock: board.clock, oscillatorKhz: 190 });
  board.connectI2c(i2cBackpack(sim, "pcf8574", address), { scl: 22, sda: 23 });
  board.store("CharacterLcd", SOURCES.CharacterLcd);
  board.evaluate("I2C1.setup({ scl: B6, sda: B7 })");
  return { board, sim };
}

describe("the character modules on other ports", () => {
  for (const { name, it, create } of BOARDS) {
    it(`take a latch that is given as a number on ${name}`, () => {
      const { board, sim, run } = bench(create(), { load: ["CharacterLcd"], pins: null });
      board.connect(spiBackpack(sim), { SCL: 18, SDA: 19, CS: 17 });
      run(`SPI1.setup({ sck: D18, mosi: D19, baud: 1000000 }); ${open("spi: SPI1, latch: 17")}`);
      run(`lcd.print("latched")`);
      assertEquals(rowsOf(sim), ["latched", ""]);
      assertLegal(sim);
    });
  }

  STAND_IN.it("keep an I2C write within the 255 bytes that an nRF52 can send", () => {
    const { board, sim, run } = bench(STAND_IN.create(), { backpack: "pcf8574", geometry: "40x2" });
    run(`I2C1.setup({ sda: D12, scl: D13, bitrate: 400000 }); var longest = 0`);
    run(`var i2c = { writeTo(address, first, rest) {
      longest = Math.max(longest, E.toUint8Array(first, rest).length);
      I2C1.writeTo(address, first, rest);
    } }`);
    run(`var lcd = require("ST7066").connectI2C(i2c, 0x27, { columns: 40 })`);
    const rows = ["ab".repeat(20), "cd".repeat(20)];
    run(`lcd.show(${JSON.stringify(rows)}); lcd.refresh()`);
    assertEquals(sim.text(), rows);
    assertLessOrEqual(board.evaluate("longest"), 255);
    assertLegal(sim);
  });

  STAND_IN.it(
    "give a failed I2C write the code bus-error, and refuse a virtual pin that is read",
    () => {
      const { board, run } = bench(STAND_IN.create(), {
        load: ["ST7066", "CharacterLcd"],
        backpack: "pcf8574",
      });
      run(`I2C1.setup({ sda: D12, scl: D13 })`);
      assertEquals(
        board.evaluate(`try { require("ST7066").connectI2C(I2C1, 0x26) } catch (e) { e.code }`),
        "bus-error",
      );
      const wiring = "rs: { write() {} }, e: D1, data: [D2, D3, D4, D5], rw: D10";
      assertThrows(() => run(open(wiring)), Error, "a virtual pin cannot serve here");
    },
  );

  STM32.it("find a backpack at a usual address within a second and a half on an STM32", () => {
    for (const address of [0x27, 0x3f]) {
      const { board, sim } = withBackpack(address);
      const seconds = board.evaluate(`var t = getTime(); ${open("i2c: I2C1")}; getTime() - t`);
      board.evaluate(`lcd.print("found")`);
      assertEquals(rowsOf(sim), ["found", ""]);
      assertLessOrEqual(seconds, 1.5);
    }
  });

  STM32.it("give up on the other addresses there, and ask for the address", () => {
    const { board } = withBackpack(0x23);
    const startNs = board.clock.nowNs();
    assertThrows(
      () => board.evaluate(open("i2c: I2C1")),
      Error,
      "none of its usual addresses answers",
    );
    assertLessOrEqual(board.clock.nowNs() - startNs, 2e9);
  });

  STM32_AS_PICO.it(
    "read and verify on an STM32 by either path, at several instruction times",
    () => {
      for (
        const [instructionNs, native] of [[2, true], [2, false], [6, false], [40, true], [
          40,
          false,
        ]]
      ) {
        const { board, sim, run } = bench(STM32_AS_PICO.create({ instructionNs }), {
          load: [],
          pins: { ...PINS, RW: 10 },
        });
        board.store("CharacterLcd", SOURCES.CharacterLcd);
        run(open(`rs: D0, e: D1, data: [D2, D3, D4, D5], rw: D10, native: ${native}`));
        run(`lcd.show(["first", "second"])`);
        assertEquals([rowsOf(sim), board.evaluate("lcd.verify()")], [["first", "second"], true]);
        assertLegal(sim);
      }
    },
  );
});
