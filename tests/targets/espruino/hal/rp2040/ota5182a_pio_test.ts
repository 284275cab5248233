import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Line } from "../../../../../src/bus/port.ts";
import { PICO, STAND_IN } from "../../../../boards.ts";
import { assertLegal } from "../../../../screens.ts";
import { claimed, MODEL, NOTHING, PIO_BOARDS } from "./boards.ts";
import { FIELD_MS, referenceDots, tftWiring, wireTft } from "./tft_rig.ts";

const SHORT = { height: 117 };

function start(board, options, wiring) {
  const rig = wireTft(board, options, wiring);
  rig.connect();
  rig.drawCard();
  return rig;
}

/** Every change on the wires in `ms`, as `[timeNs, levels]`. */
function record(board, sim, ms) {
  const changes = [];
  const stop = sim.port.watch((timeNs, levels) => changes.push([timeNs, levels]));
  board.run(ms);
  stop();
  return changes;
}

function assertTypicalTiming(changes) {
  const edges = (line, level) =>
    changes.filter(([, now], i) => i && (now ^ changes[i - 1][1]) & line && (now & line) === level)
      .map(([timeNs]) => timeNs);
  const [rises, falls] = [edges(Line.DCLK, Line.DCLK), edges(Line.DCLK, 0)];
  const clocksIn = (from, to) => rises.filter((ns) => ns > from && ns < to).length;
  const [top, next] = edges(Line.VSYNC, 0), lines = edges(Line.HSYNC, 0);
  assertEquals(clocksIn(top, next), 262 * 617);
  assertEquals(lines.filter((ns) => ns >= top && ns < next).length, 262);
  assertEquals(clocksIn(top, edges(Line.VSYNC, Line.VSYNC).find((ns) => ns > top)), 617);
  assertAlmostEquals(262 * 617e3 / (next - top), 9.7, 0.005);
  // Half a period is 6.4 system clocks. One stall of the FIFO would make it longer than 7.
  const all = [...rises, ...falls].sort((a, b) => a - b);
  const halves = new Set(all.slice(1).map((ns, i) => Math.round(ns - all[i])));
  assertEquals([...halves].sort(), [48, 56]);
  assert(
    changes.every(([, now], i) =>
      !i || !(now & Line.DCLK) || (now ^ changes[i - 1][1]) === Line.DCLK
    ),
    "nothing else moves as DCLK rises or while it is high",
  );
}

for (const { name, it, create } of PIO_BOARDS) {
  describe(`OTA5182APio on ${name}`, () => {
    it("gives three exact test cards at the typical timing, while JavaScript is busy", () => {
      const board = create(), { sim, assertField } = start(board);
      // The stand-in's timers run whole, so only the firmware can be watched in mid-loop.
      if (create === PICO.create) {
        board.evaluate(`var busy=[];setTimeout(function(){busy=[getTime()];
          for(var junk;getTime()<busy[0]+0.075;)junk=[new Uint8Array(200),"x"+getTime()];
          busy[1]=getTime()},5)`);
        board.run(10);
      }
      const fields = sim.fields;
      for (let i = 0; i < 3; i++) assertField();
      assert(sim.fields - fields >= 3);
      if (create === PICO.create) {
        const [from, to, now] = board.evaluate("busy.concat(getTime())");
        assert(to - from > 0.075 && now - to < 0.01, "the loop was still running");
      }
      assertTypicalTiming(record(board, sim, 2 * FIELD_MS + 0.1));
      // Even rows run RGB and odd rows GBR.
      board.evaluate(`g.setColor("#123456").fillRect(0,0,0,1);0`);
      board.run(FIELD_MS + 0.1);
      const { levels } = sim.frame();
      assertEquals([0, 1, 2, 480, 481, 482].map((i) => levels[i]), [18, 52, 86, 52, 86, 18]);
      assertLegal(sim);
    });

    it("follows flips, standby and reset, and frees the hardware on close", () => {
      const board = create({ speed: 2 }), { sim, assertField } = start(board, SHORT);
      assertEquals(claimed(board), { pio: [0, 1], dma: [10, 11] });
      for (const flips of [[true, false], [true, true], [false, true]]) {
        board.evaluate(`tft.setFlip(${flips})`);
        board.run(FIELD_MS);
        assertField(referenceDots(SHORT, flips));
      }
      board.evaluate("tft.standby(true)");
      assertEquals(claimed(board), NOTHING);
      assertEquals(record(board, sim, 1).length, 1);
      assertEquals(~sim.port.read() & (Line.HSYNC | Line.VSYNC), 0);
      board.evaluate("tft.reset()");
      board.run(FIELD_MS);
      assertField();
      assertThrows(() => board.evaluate(`tft.setMode("rgb320")`), Error, "only raw video");
      board.evaluate("tft.close();tft.close()");
      assertEquals([claimed(board), sim.registers.active[0] & 4], [NOTHING, 0]);
      assertThrows(() => board.evaluate("tft.standby(false)"), Error, "the video is closed");
      assertLegal(sim);
    });

    it("hides its picture, shows it again and tests its wires, with room for 234 rows", () => {
      const board = create({ speed: 2 }), { sim, assertField } = start(board);
      assertEquals(board.evaluate("tft.module"), { id: sim.module.id });
      assertThrows(() => board.evaluate(`tft.setDisplay("off")`), Error, "is not true or false");
      board.evaluate("tft.setDisplay(false)");
      assertEquals([claimed(board), sim.registers.active[0] & 4], [NOTHING, 0]);
      assertEquals(board.evaluate("tft.setDisplay(true); tft.selfTest()"), []);
      board.run(FIELD_MS);
      assertField();
      assertLegal(sim);
    });

    it("refuses bad options before any pin moves", () => {
      const board = create(), { sim } = wireTft(board);
      let changes = -1;
      sim.port.watch(() => changes++);
      for (
        const [given, cause] of [
          ["data:[6,7,8,9,10,11,12,17]", "data[7] is D17, not D13; PIO needs consecutive pins"],
          ["data:[13,12,11,10,9,8,7,6]", "data[1] is D12, not D14"],
          ["data:[6,7]", "data is not an array of 8 pins"],
          ["hsync:D15,vsync:D14", "hsync is D15, not D14"],
          ["vsync:undefined", "vsync undefined is not one of D0..D29"],
          ["dclk:30", "dclk 30 is not one of D0..D29"],
          ["dclk:-1", "dclk -1 is not one of D0..D29"],
          ["dclk:NaN", "dclk NaN is not one of D0..D29"],
          ["dclk:D6", "dclk D6 is given twice"],
          ["sda:D16", "sda D16 is given twice"],
          ["cs:null", "cs null is not one of D0..D29"],
          ["height:240", "height 240 is not 117 or 234"],
          ["cropTop:1.5", "cropTop 1.5 is not a whole number"],
          ['filter:"bayer"', 'filter: "bayer" is not one of delta, delta-even, stripe'],
          ['mode:"ccir656"', "PIO makes only raw video"],
          ['standard:"pal"', "PIO makes only ntsc video"],
        ]
      ) {
        const code = `require("OTA5182APio").connect(Object.assign({},options,{${given}}))`;
        assertThrows(() => board.evaluate(code), Error, cause);
      }
      assertThrows(() => board.evaluate(`require("OTA5182APio").connect()`), Error, "missing");
      assertEquals([changes, claimed(board)], [0, NOTHING]);
    });
  });
}

describe("OTA5182APio", () => {
  MODEL.it("takes other filters, crops and pins", () => {
    for (
      const [options, first] of [
        [{ filter: "stripe", cropTop: 0 }, 0],
        [{ filter: "delta-even", cropTop: 6, height: 117 }, 19],
      ]
    ) {
      const board = MODEL.create();
      const rig = start(board, options, tftWiring(first, { SCL: 12, SDA: 13, CS: 14 }));
      board.run(FIELD_MS);
      rig.assertField();
      assertLegal(rig.sim);
    }
  });

  STAND_IN.it("refuses another chip", () => {
    const message = "Cannot use PIO: the board STAND_IN is not an RP2040";
    assertThrows(wireTft(STAND_IN.create()).connect, Error, message);
  });

  PICO.it("keeps the end of a register write clear of VSYNC, whenever it starts", () => {
    const board = PICO.create(), { sim, connect } = wireTft(board, SHORT);
    const ends = [], falls = [];
    connect();
    let before = sim.port.read();
    sim.port.watch((timeNs, levels) => {
      if (~before & levels & Line.CS) ends.push(timeNs);
      if (before & ~levels & Line.VSYNC) falls.push(timeNs);
      before = levels;
    });
    for (let step = 0; step < 12; step++) {
      const { fields } = sim;
      while (sim.fields === fields) board.run(0.2);
      board.run(step * FIELD_MS / 12);
      board.evaluate(`tft.setBrightness(${step})`);
    }
    board.run(FIELD_MS);
    // Writes that ignored VSYNC would end a twelfth of a field apart, one within 0.7 ms of it.
    const gaps = ends.flatMap((end) => falls.map((fall) => Math.abs(end - fall)));
    assertEquals(ends.length, 12);
    assert(Math.min(...gaps) > 1e6, `the nearest was ${Math.min(...gaps)} ns`);
    assertLegal(sim);
  });

  PICO.it("says so when there is no room for the framebuffer", () => {
    const board = PICO.create(), { connect } = wireTft(board);
    board.evaluate("var hog=new Uint8Array(60000);0");
    assertThrows(connect, Error, "there are not 112320 bytes free in one piece");
    assertEquals(claimed(board), NOTHING);
  });
});
