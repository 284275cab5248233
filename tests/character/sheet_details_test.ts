import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterLcd, CharacterSimulator, i2cBackpack, SimulatedI2c } from "../../mod.ts";
import { assertLegal } from "../screens.ts";
import { slowDataLines } from "./slow_wires.ts";
import { assertInitWaits } from "./init_waits.ts";

describe("the waits of initialisation", () => {
  for (const bits of [4, 8]) {
    it(`are kept on ${bits} pins, by the constructor and by refresh`, () => {
      const sim = new CharacterSimulator("HY-1602F");
      let lcd;
      assertInitWaits(sim, () => lcd = new CharacterLcd({ ...sim, bits }));
      assertInitWaits(sim, () => lcd.refresh());
    });
  }

  it("are kept through a backpack at 400 kHz", () => {
    const sim = new CharacterSimulator("HY-1602F");
    const { clock, module } = sim;
    const i2c = new SimulatedI2c(clock, [i2cBackpack(sim, "pcf8574")], 400);
    assertInitWaits(sim, () => new CharacterLcd({ i2c, clock, module }));
  });
});

describe("a 5x10 glyph", () => {
  const RAMP = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];

  it("goes in the 16 bytes that its code shares with its neighbour, and nowhere else", () => {
    for (const [code, address] of [0, 0, 16, 16, 32, 32, 48, 48].entries()) {
      const sim = new CharacterSimulator("HY-1602F");
      new CharacterLcd({ ...sim, font: "5x10" }).createChar(code, RAMP);
      const expected = new Array(64).fill(0).toSpliced(address, RAMP.length, ...RAMP);
      const shown = Array.from(sim.controllers[0].cgram, (row) => row & 0x1f);
      assertEquals(shown, expected, `code ${code}`);
      assertLegal(sim);
    }
  });
});

describe("verify", () => {
  it("compares the five bits of a glyph's row that are shown, and no others", () => {
    const sim = new CharacterSimulator("HY-1602F");
    const lcd = new CharacterLcd({ ...sim, read: true });
    lcd.createChar(3, [0, 10, 31, 31, 14, 4, 0, 0]);
    assert(lcd.verify());
    const { cgram } = sim.controllers[0];
    const noticed = [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => {
      cgram[25] ^= 1 << bit;
      const intact = lcd.verify();
      cgram[25] ^= 1 << bit;
      return !intact;
    });
    assertEquals(noticed, [0, 1, 2, 3, 4]);
  });
});

describe("the self-test on data lines that take 20 µs to settle", () => {
  it("passes sound wiring, and names a short", () => {
    const sim = new CharacterSimulator("HY-1602F");
    slowDataLines(sim, 20_000);
    const lcd = new CharacterLcd({ ...sim, read: true });
    assertEquals(lcd.selfTest(), []);
    sim.port.faults.short("DB5", "DB6");
    assertEquals(lcd.selfTest().map(({ kind, lines }) => `${kind} ${lines}`), ["shorted DB5,DB6"]);
  });
});
