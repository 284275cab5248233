import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BitBangSpi, DotglassError, drawTestCard, TftLcd } from "../../mod.ts";
import { assertLegal } from "../screens.ts";
import { panel, wrongDots } from "../sim/tft/streams.ts";
import { misses, rig } from "./modes.ts";
import { named, WIRE_FAULTS } from "./wire_faults.ts";

describe("TftLcd as a display", () => {
  it("hides its picture and shows it again", () => {
    const bench = rig(), { sim, tft } = bench;
    assertEquals(tft.module.id, "AFS480234TG");
    drawTestCard(tft.graphics);
    for (const [off, on] of [[false, true], [0, 1]]) {
      tft.setDisplay(off);
      bench.show();
      assertEquals(wrongDots(sim, () => 255), 0);
      tft.setDisplay(on);
      bench.show();
      assertEquals(misses(bench), 0);
    }
    assertLegal(sim);
  });

  it("refuses a switch that is not one, and sends nothing", () => {
    const { sim, tft } = rig();
    const startNs = sim.clock.nowNs();
    for (const value of ["off", -1, 0.5, NaN, {}]) {
      assertThrows(() => tft.setDisplay(value), TypeError, "is not true or false");
      assertThrows(() => tft.standby(value), TypeError, "is not true or false");
      assertThrows(() => tft.setFlip(true, value), TypeError, "is not true or false");
    }
    assertEquals(sim.clock.nowNs(), startNs);
  });

  it("takes bits as a switch", () => {
    const { tft } = rig();
    tft.setFlip(6 & 1, 6 & 2);
    assertEquals([tft.get("SHL"), tft.get("UD")], [1, 0]);
  });

  it("takes a flip that is left out as none", () => {
    const { tft } = rig();
    tft.setFlip(true);
    assertEquals([tft.get("SHL"), tft.get("UD")], [0, 1]);
  });

  it("gives a failing bus's error the code bus-error", () => {
    const spi = { write() {}, read() {} };
    const tft = new TftLcd({ spi, clock: panel().clock });
    spi.write = spi.read = () => {
      throw new Error("unplugged");
    };
    for (const call of [() => tft.setContrast(1), () => tft.read(3)]) {
      assertEquals(assertThrows(call, Error, "unplugged").code, "bus-error");
    }
  });
});

describe("TftLcd's self-test", () => {
  it("passes sound wiring, legally, and keeps the settings and the picture", () => {
    const bench = rig(), { sim, tft } = bench;
    drawTestCard(tft.graphics);
    assertEquals(tft.selfTest(), []);
    bench.show();
    assertEquals(misses(bench), 0);
    tft.setBrightness(99);
    const before = [...sim.registers.written];
    assertEquals([tft.selfTest(), [...sim.registers.written]], [[], before]);
    assertLegal(sim);
  });

  it("finds every single fault, and after it is mended refresh restores the settings", () => {
    for (const [damage, expected] of WIRE_FAULTS) {
      const { sim, tft } = rig({ video: undefined });
      tft.setBrightness(99);
      const before = [...sim.registers.written];
      damage(sim.port.faults);
      assertEquals(named(tft.selfTest()), [expected]);
      sim.port.faults.clear();
      tft.refresh();
      assertEquals([...sim.registers.written], before, expected);
    }
  });

  it("through an SPI that can read, finds each fault but cannot place it", () => {
    for (const [damage] of WIRE_FAULTS) {
      const { port, clock } = panel();
      const tft = new TftLcd({ spi: new BitBangSpi(port, clock, { mode: 3 }), clock });
      damage(port.faults);
      assertEquals(named(tft.selfTest()), ["no-answer CS,SCL,SDA"]);
    }
  });

  it("tells garbled words from silence", () => {
    let last;
    const spi = { write: (bytes) => last = bytes[1], read: () => last >> 1 };
    const [fault] = new TftLcd({ spi, clock: panel().clock }).selfTest();
    assertStringIncludes(fault.message, "the words are garbled");
  });

  it("is unsupported on an SPI that only writes, and sends nothing", () => {
    let words = 0;
    const tft = new TftLcd({ spi: { write: () => words++ }, clock: panel().clock });
    const before = words;
    assertEquals(assertThrows(() => tft.selfTest(), DotglassError).code, "unsupported");
    assert(words === before);
  });
});
