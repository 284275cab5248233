import { assertEquals, assertGreaterOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { TftLcd } from "../../src/tft/mod.ts";
import { assertLegal, seeded } from "../screens.ts";
import { broken, panel, wrongDots } from "../sim/tft/streams.ts";
import { channel, misses, MODES, rig } from "./modes.ts";

// Section 9: each field's register, lowest bit, width and default.
const FIELDS = {
  STB: [0, 2, 1, 1],
  SHDB: [0, 1, 1, 1],
  SHCB: [0, 0, 1, 1],
  GAMAH: [1, 5, 3, 0],
  PDTY: [1, 3, 2, 0],
  FBV: [1, 0, 3, 4],
  DITHB: [2, 3, 1, 0],
  PFON: [2, 2, 1, 0],
  CONTRAST: [3, 0, 4, 8],
  FPOL: [4, 3, 1, 0],
  UD: [4, 1, 1, 1],
  SHL: [4, 0, 1, 1],
  VDC_EN: [5, 6, 1, 0],
  VCOMDC: [5, 0, 6, 32],
  PALM: [6, 4, 1, 0],
  PAL: [6, 3, 1, 0],
  SEL: [6, 0, 3, 0],
  BRADJ: [7, 0, 7, 64],
  DDL: [8, 0, 5, 0],
  FRAD: [10, 4, 2, 0],
  HDL: [10, 0, 4, 0],
  VCSL: [12, 0, 3, 5],
  GAMSEL: [14, 4, 1, 0],
};

/** A driver on an SPI that records words, and a clock that records waits in ms. */
function recorded(options = {}) {
  const log = [];
  const spi = {
    write: (bytes) => log.push((bytes[0] << 8 | bytes[1]).toString(16).padStart(4, "0")),
  };
  const clock = { delayNs: (ns) => log.push(ns / 1e6) };
  return { log, spi, tft: new TftLcd({ spi, clock, ...options }) };
}

function noisy(options, next) {
  const bench = rig(options), { bytes } = bench.tft.graphics;
  bytes.forEach((_, i) => bytes[i] = next(256));
  return bench;
}

describe("TftLcd's registers", () => {
  it("powers up as the vendors' drivers do", () => {
    const { log } = recorded({ mode: "ccir656", standard: "pal" });
    assertEquals(log, ["000f", "0005", 20, "000f", "0005", 20, "000f", "3008", "601f"]);
  });

  it("sends the known word for each call", () => {
    const { log, tft } = recorded();
    log.length = 0;
    tft.setBrightness(0x3b);
    tft.setContrast(9);
    tft.setFlip(true, true);
    tft.setFlip(true, false);
    tft.write(15, 0x546);
    tft.standby(true);
    tft.setMode("rgb360", "pal");
    assertEquals(log, ["703b", "3009", "4000", "4002", "f546", "000b", "000b", "601a", "000b"]);
  });

  it("puts any value in any field, leaves the others, and reads it back", () => {
    const next = seeded(2), { sim, tft } = rig({ video: undefined });
    for (const [field, [, , , start]] of Object.entries(FIELDS)) {
      assertEquals(tft.get(field), start);
    }
    for (let i = 0; i < 300; i++) {
      const [field, [address, shift, width]] = Object.entries(FIELDS)[i % 23];
      const before = tft.read(address),
        max = (1 << width) - 1,
        value = i < 23 ? max : next(max + 1);
      tft.set(field, value);
      assertEquals(tft.read(address), before & ~(max << shift) | value << shift, field);
      assertEquals(tft.get(field), value);
    }
    assertLegal(sim);
  });

  it("follows the chip to its defaults when GRB is cleared", () => {
    const { tft } = rig({ video: undefined });
    tft.setBrightness(1);
    tft.set("GRB", 0);
    tft.set("GRB", 1);
    assertEquals([tft.get("BRADJ"), tft.read(7), tft.read(0)], [64, 64, 0x0d]);
  });

  it("refuses a bad argument before it sends anything", () => {
    const { log, tft } = recorded();
    log.length = 0;
    for (const [field, [, , width]] of Object.entries(FIELDS)) {
      for (const value of [1 << width, -1, 0.5, NaN, undefined, "1", 2 ** 32]) {
        const cause = value === 0.5 ? "not a whole number" : `outside 0..${(1 << width) - 1}`;
        const text = `Cannot set ${field}: value ${value === "1" ? '"1"' : value} is ${cause}`;
        assertThrows(() => tft.set(field, value), Error, text);
      }
    }
    assertThrows(() => tft.set("constructor", 1), Error, "is not one of GRB, STB");
    assertThrows(() => tft.write(16, 0), Error, "address 16 is outside 0..15");
    assertThrows(() => tft.write(1, 2048), Error, "data 2048 is outside 0..2047");
    assertThrows(() => tft.read(0), Error, "write-only");
    assertThrows(() => tft.setMode("raw", "pal"), Error, '"pal" is not one of ntsc');
    assertThrows(() => tft.setMode(), TypeError, "mode undefined is not a string");
    assertEquals(log, []);
  });

  it("refuses bad options before any pin moves", () => {
    const sim = panel();
    let changes = -1;
    sim.port.watch(() => changes++);
    const refusals = [
      [{ clockMhz: 12 }, "clockMhz 12 is outside 8.1..11.3"],
      [{ mode: "rgb320", blankingClocks: 268 }, "DDL: blankingClocks 268 is outside 237..267"],
      [{ dummy: "middle" }, '"middle" is not one of first, last'],
      [{ module: "BC-1602B" }, '"BC-1602B" is not one of AFS480234TG'],
      [{ port: undefined }, "give a port or an spi"],
      [{ clock: undefined }, "give a clock"],
    ];
    for (const [options, text] of refusals) {
      assertThrows(() => new TftLcd({ ...sim, ...options }), Error, text);
    }
    assertEquals(changes, 0);
  });

  it("loses no setting when the bus fails during a refresh", () => {
    const { log, spi, tft } = recorded(), { write } = spi;
    tft.setBrightness(9);
    let left = 3;
    spi.write = (bytes) => left-- ? write(bytes) : assertEquals(0, 1, "bus fault");
    assertThrows(() => tft.refresh(), Error, "bus fault");
    tft.refresh();
    assertEquals(log.slice(-4), ["000f", "3008", "6000", "7009"]);
  });
});

describe("TftLcd's video", () => {
  it("is exact for any picture, flip, layout and legal timing", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const next = seeded(Math.imul(seed, 0x9e3779b1)), raw = seed % 3 > 0;
      const layout = {
        filter: ["delta", "delta-even", "stripe"][next(3)],
        dummy: ["first", "last"][next(2)],
        cropTop: next(7),
      };
      const { sim, tft, show } = rig({
        mode: raw ? "raw" : "rgb320",
        interlaced: next(2) === 1,
        clockMhz: raw ? 8.1 + next(32) / 10 : 20.47 + next(8),
        blankingClocks: raw ? 84 + next(32) : 237 + next(31),
        hsyncClocks: 1 + next(96),
        vsyncClocks: 1 + next(3702),
        blankingLines: 6 + next(16),
        frontPorchLines: 1 + next(16),
      }, layout);
      const [across, down] = [next(2), next(2)], { graphics } = tft;
      graphics.bytes.forEach((_, i) => graphics.bytes[i] = next(256));
      tft.setFlip(across, down);
      show();
      const level = (x, y, filter) =>
        channel(graphics, (across ? 479 - x : x) / 3 | 0, down ? 233 - y : y, filter);
      assertEquals(wrongDots(sim, level), 0, `seed ${seed}`);
      assertLegal(sim);
    }
  });

  it("keeps CS clear of VSYNC, which a driver blind to the video does not", () => {
    const found = [true, false].map((knows) => {
      const sim = panel(), { video } = sim;
      const blind = { start: (source) => video.start(source), stop: () => video.stop() };
      const tft = new TftLcd({ ...sim, interlaced: true, video: knows ? video : blind });
      for (let leadNs = 0; leadNs < 8000; leadNs += 500) {
        sim.clock.delayNs(video.untilVsyncNs() - leadNs);
        tft.setBrightness(60);
        sim.clock.delayNs(1e5);
        sim.clock.delayNs(video.untilVsyncNs() - leadNs);
        tft.read(7);
        sim.clock.delayNs(1e5);
      }
      return broken(sim);
    });
    assertEquals(found, [[], ["cs-vsync"]]);
  });

  it("stays legal through any run of calls, and ends with the right picture", () => {
    for (let seed = 1; seed <= 12; seed++) {
      const next = seeded(Math.imul(seed, 0x9e3779b1));
      const bench = noisy({ interlaced: seed % 2 === 0, blankingClocks: 90 }, next);
      const { sim, tft } = bench;
      const calls = [
        (at = MODES[next(22)]) => tft.setMode(at.mode, at.standard),
        () => tft.standby(next(3) === 0),
        () => tft.setFlip(next(2), next(2)),
        () => tft.setContrast(next(16)),
        () => tft.read(next(16)),
        () => tft.refresh(),
        () => tft.reset(),
      ];
      for (let i = 0; i < 40; i++) {
        calls[next(calls.length)]();
        sim.clock.delayNs(next(2) * next(40e6));
      }
      tft.setMode(seed % 3 ? "raw" : "rgb320");
      tft.reset();
      bench.show();
      assertLegal(sim);
      assertEquals(misses(bench), 0, `seed ${seed}`);
    }
  });

  it("stops the video in standby and brings it back", () => {
    const bench = noisy({}, seeded(3)), { sim, tft } = bench;
    bench.show();
    tft.standby(true);
    assertEquals([sim.video.untilVsyncNs(), wrongDots(sim, () => 255)], [Infinity, 0]);
    bench.show();
    tft.standby(false);
    bench.show();
    assertEquals(misses(bench), 0);
    assertLegal(sim);
  });

  it("recovers from a brown-out with refresh", () => {
    const bench = noisy({ mode: "rgb320", blankingLines: 20 }, seeded(4)), { sim, tft } = bench;
    bench.show();
    sim.brownOut();
    bench.show();
    assertEquals(broken(sim), ["format"]);
    assertGreaterOrEqual(misses(bench), 100_000);
    sim.log.clear();
    tft.refresh();
    bench.show();
    assertEquals([misses(bench), broken(sim)], [0, []]);
  });
});
