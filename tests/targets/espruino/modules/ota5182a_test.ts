import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Line } from "../../../../src/bus/port.ts";
import { Graphics } from "../../../../src/draw/mod.ts";
import { drawTestCard, VideoEncoder } from "../../../../src/tft/mod.ts";
import { bundleModule } from "../../../../workbench/bundler/module.ts";
import { BOARDS, PICO, STAND_IN } from "../../../boards.ts";
import { assertLegal } from "../../../screens.ts";
import { broken, panel } from "../../../sim/tft/streams.ts";
import { misses } from "../../../tft/modes.ts";
import { named, WIRE_FAULTS } from "../../../tft/wire_faults.ts";

const source = await bundleModule("OTA5182A");
const PINS = "cs: D5, sck: D2, sda: D3";

function bench(kind, options) {
  const board = kind.create(options), sim = panel([], { clock: board.clock }), words = [];
  board.connect(sim.port, { CS: 5, SCL: 2, SDA: 3 });
  board.addModule("OTA5182A", source);
  sim.onEvent = ({ text }) => words.push(text.replace(/ \(.*/, ""));
  const connect = (options) =>
    board.evaluate(`var tft = require("OTA5182A").connect({${options}}); 0`);
  return { board, sim, words, connect };
}

/** The share that SCL was high of each of its cycles within a word. */
function watchDuty(sim) {
  const shares = [];
  let edges = [], before = Line.SCL;
  sim.port.watch((timeNs, levels) => {
    if (levels & Line.CS) edges = [];
    else if ((levels ^ before) & Line.SCL && edges.unshift(timeNs) > 2) {
      shares.push((edges[0] - edges[1]) / (edges[0] - edges[2]));
    }
    before = levels;
  });
  return shares;
}

const POWER_UP = ["0x0F", "0x05", "0x0F", "0x05", "0x0F"].map((data) => `write S0 = ${data}`);

describe("OTA5182A.js", () => {
  const SPEEDS = [
    [PICO, "1x", { speed: 1 }],
    [PICO, "8x", { speed: 8 }],
    [STAND_IN, "1x", {}],
    [STAND_IN, "with pins that take 1 ns", { callNs: 20, pinNs: 1 }],
  ];
  for (const [kind, speed, options] of SPEEDS) {
    kind.it(`writes and reads within the sheet's timing on ${kind.name}, ${speed}`, () => {
      const { board, sim, words, connect } = bench(kind, options);
      const shares = watchDuty(sim);
      connect(`${PINS}, mode: "rgb360", standard: "pal"`);
      assertEquals(words.splice(0), [...POWER_UP, "write S3 = 0x08", "write S6 = 0x1A"]);
      board.evaluate(
        `tft.setBrightness(85); tft.setFlip(1, 0); tft.set("FBV", 3); tft.write(15, 0x546)`,
      );
      assertEquals(shares.length, 11 * 30);
      assertEquals(shares.filter((share) => share < 0.4 || share > 0.6), []);
      const read = board.evaluate(`[7, 4, 1, 15, 12].map(tft.read).concat(tft.get("FBV"))`);
      assertEquals(read, [85, 0x02, 0x03, 0x546, 0x05, 3]);
      sim.brownOut();
      board.evaluate("tft.setContrast(9); tft.refresh(); tft.standby(true)");
      const { written } = sim.registers;
      assertEquals([0, 3, 6, 7, 15].map((address) => written[address]), [0x0b, 9, 0x1a, 85, 0x546]);
      board.evaluate(`tft.setMode("rgb320"); tft.reset()`);
      assertEquals([0, 3, 6, 7].map((address) => written[address]), [0x0f, 8, 0x01, 64]);
      assertLegal(sim);
    });

    for (const spi of ["SPI1", "new SPI()"]) {
      kind.it(`writes through ${spi} on ${kind.name}, ${speed}`, () => {
        const { board, sim, words, connect } = bench(kind, options);
        board.evaluate(
          `var spi = ${spi}; spi.setup({sck: D2, mosi: D3, miso: D4, mode: 3, baud: 1e6}); 0`,
        );
        connect("cs: D5, spi: spi");
        assertEquals(words, [...POWER_UP, "write S3 = 0x08", "write S6 = 0x00"]);
        assertThrows(() => board.evaluate("tft.read(0)"), Error, "write-only");
        assertEquals(
          board.evaluate("var c; try { tft.selfTest() } catch (e) { c = e.code }; c"),
          "unsupported",
        );
        // Espruino's software SPI ignores `baud`, so its clock is only as legal as the board is slow.
        if (spi === "SPI1" || kind === PICO && speed === "1x") assertLegal(sim);
        else assertEquals(broken(sim).filter((rule) => !/^(scl|data)-/.test(rule)), []);
      });
    }
  }

  for (const kind of BOARDS) {
    kind.it(`runs its example on ${kind.name}`, () => {
      const { board, sim, words } = bench(kind);
      const example = new URL(
        "../../../../targets/espruino/examples/tft_settings.js",
        import.meta.url,
      );
      board.evaluate(`${Deno.readTextFileSync(example)}; 0`);
      board.run(600);
      assertStringIncludes(board.output, "The panel answers");
      assertEquals(words.slice(8), [..."012345678"].map((gain) => `write S3 = 0x0${gain}`));
      assertLegal(sim);
    });

    kind.it(`has the shape of a display, and names a faulty wire, on ${kind.name}`, () => {
      const { board, sim, connect } = bench(kind);
      const { written } = sim.registers;
      connect(PINS);
      assertEquals(board.evaluate("tft.module"), { id: sim.module.id });
      board.evaluate("tft.setBrightness(99); tft.setDisplay(false)");
      assertEquals([board.evaluate("tft.selfTest()"), written[0], written[7]], [[], 0x0b, 99]);
      assertLegal(sim);
      for (const [damage, expected] of WIRE_FAULTS) {
        damage(sim.port.faults);
        assertEquals(named(board.evaluate("tft.selfTest()")), [expected]);
        sim.port.faults.clear();
      }
      sim.log.clear();
      board.evaluate("tft.refresh(); tft.setDisplay(1)");
      assertEquals([board.evaluate("tft.read(7)"), written[0]], [99, 0x0f]);
      assertLegal(sim);
    });

    kind.it(`refuses bad arguments before any pin moves on ${kind.name}`, () => {
      const { board, sim, words, connect } = bench(kind);
      let changes = -1;
      sim.port.watch(() => changes++);
      assertThrows(
        () => board.evaluate(`require("OTA5182A").connect()`),
        Error,
        "pin cs is missing",
      );
      assertThrows(() => connect("sck: D2, sda: D3"), Error, "pin cs is missing");
      assertThrows(() => connect("cs: D5, sck: D2, sda: 2"), Error, "sda shares a pin with sck");
      assertThrows(() => connect("cs: -1, sck: D2, sda: D3"), Error, "cs -1 is not a pin");
      assertThrows(() => connect("cs: 261, sck: D2, sda: D3"), Error, "cs 261 is not a pin");
      assertThrows(() => connect(`${PINS}, video: {}`), Error, "video has no untilVsyncNs");
      assertThrows(() => connect("cs: D5, spi: {}"), Error, "spi has no write method");
      assertThrows(() => connect(`${PINS}, mode: "yuv"`), Error, '"yuv" is not one of raw,');
      assertThrows(() => connect(`${PINS}, standard: "pal"`), Error, '"pal" is not one of ntsc');
      assertEquals(changes, 0);
      connect(PINS);
      for (const value of ["128", "-1", "0.5", "NaN", "undefined", '"5"']) {
        const call = () => board.evaluate(`tft.setBrightness(${value})`);
        const cause = value === "0.5" ? "not a whole number" : "outside 0..127";
        assertThrows(call, Error, `Cannot set BRADJ: value ${value} is ${cause}`);
      }
      for (const call of ['setDisplay("off")', "standby(-1)", 'setFlip(true, "no")']) {
        assertThrows(() => board.evaluate(`tft.${call}`), Error, "is not true or false");
      }
      assertThrows(() => board.evaluate(`tft.set("toString", 1)`), Error, "is not one of GRB");
      assertEquals(words.length, 7);
      board.evaluate("tft.setBrightness(127.0 / 2 + 0.5)");
      assertEquals(words.at(-1), "write S7 = 0x40");
    });

    kind.it(`sets the panel up for another source's video, clear of VSYNC, on ${kind.name}`, () => {
      const { board, sim, connect } = bench(kind);
      const graphics = new Graphics({ width: 160, height: 234, format: "rgb888" });
      const fieldS = 262 * 1560 / 24.54e6;
      drawTestCard(graphics);
      board.evaluate(`var dueS = 1e9, video = {untilVsyncNs: function () {
        while (dueS < getTime()) dueS += ${fieldS};
        return (dueS - getTime()) * 1e9;
      }}; 0`);
      connect(`${PINS}, mode: "rgb320", video: video`);
      // The video starts as CS falls, so that the board knows its phase to within a statement.
      const stop = sim.port.watch((_, levels) => {
        if (!(levels & Line.CS)) {
          stop(), sim.video.start(new VideoEncoder(graphics, { mode: "rgb320" }));
        }
      });
      board.evaluate("D5.reset(); dueS = getTime(); D5.set()");
      const leadsMs = [];
      sim.onEvent = () => leadsMs.push(sim.video.untilVsyncNs() / 1e6);
      board.evaluate("for (var i = 0; i < 12; i++) tft.setContrast(8)");
      assert(leadsMs.length === 12 && leadsMs.every((ms) => ms > 1 && ms < 16), `${leadsMs}`);
      assertEquals(misses({ sim, tft: { graphics } }), 0);
      assertLegal(sim);
    });
  }
});
