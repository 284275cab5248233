import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { GraphicSimulator } from "../../../../../src/sim/graphic/mod.ts";
import { dotsOf } from "../../../../graphic/rig.ts";
import { PICO, SMALL_PICO, STAND_IN } from "../../../../boards.ts";
import { assertDots, assertLegal, rules, seeded } from "../../../../screens.ts";
import { newFrame } from "../../modules/ks0108_rig.ts";
import { claimed, MODEL, NOTHING, PIO_BOARDS } from "./boards.ts";
import { startGraphic, timeFlip, wireGraphic } from "./graphic_rig.ts";
import { FIELD_MS, tftWiring, wireTft } from "./tft_rig.ts";

for (const { name, it, create } of PIO_BOARDS) {
  describe(`KS0108Pio on ${name}`, () => {
    let connected;
    const shared = () => connected ??= startGraphic(create());

    it("sends a new frame within 20 ms, blocking for at most 5, and an old one not at all", () => {
      const rig = shared();
      const { blockedMs, frameMs, writes } = timeFlip(rig, newFrame(1));
      assertLessOrEqual(blockedMs, 5);
      assert(frameMs > 1041 * 0.012 && frameMs <= 20, `${frameMs} ms`);
      assertEquals(writes, 1042);
      rig.assertShown();
      assertEquals(timeFlip(rig, "g.setPixel(0,0,g.getPixel(0,0))").writes, 0);
      assertEquals(timeFlip(rig, "new Uint8Array(g.buffer)[1023]^=1").writes, 1042);
      rig.assertShown();
      assertLegal(rig.sim);
    });

    it("shows the frame as it was flipped, whatever is drawn while it goes out", () => {
      const { board, sim } = shared();
      const bytes = board.evaluate(`${newFrame(2)};new Uint8Array(g.buffer).join()`).split(",");
      board.evaluate("g.flip();g.clear();0");
      board.run(20);
      assertDots(sim.dots(), dotsOf(bytes.map(Number)));
    });

    it("neither blocks nor loses a flip that comes at any moment of another", () => {
      const rig = shared(), { board } = rig;
      const edge = "#".repeat(128);
      for (let waitMs = 0; waitMs < 15; waitMs += 1.1) {
        const blockedMs = board.evaluate(`g.clear().flip();var t=getTime()+${waitMs / 1000};
          g.drawRect(0,0,127,63);while(getTime()<t);t=getTime();g.flip();(getTime()-t)*1000`);
        assertLessOrEqual(blockedMs, 5);
        board.run(14);
        assertDots(rig.sim.dots(), [edge, ...Array(62).fill(`#${".".repeat(126)}#`), edge]);
      }
      assertLegal(rig.sim);
    });

    it("polls, scrolls and refreshes in order with frames, and goes on slowly once closed", () => {
      const rig = startGraphic(create(), { rw: true, rst: true }), { board, sim } = rig;
      assertEquals(claimed(board), { pio: [0, 1], dma: [9, 10, 11] });
      board.evaluate(`${newFrame(3)};g.flip();g.setStartLine(5)`);
      board.run(0.1);
      rig.assertShown(5);
      sim.brownOut();
      board.evaluate("g.refresh();g.close();g.close()");
      rig.assertShown(5);
      assertEquals(claimed(board), NOTHING);
      board.evaluate("g.clear().drawCircle(64,32,20).flip()");
      rig.assertShown(5);
      rig.connect();
      assertThrows(rig.connect, Error, "D0 is in use by PIO; call close() first");
      assertLegal(sim);
    });

    it("refuses bad pins before any moves", () => {
      const { board, sim, connect } = wireGraphic(create());
      let changes = -1;
      sim.port.watch(() => changes++);
      for (
        const [given, cause] of [
          ["data:[D0,D1,D2,D3,D4,D5,D7,D6]", "data[6] is D7, not D6; PIO needs consecutive pins"],
          ["data:D0", "data is not an array of 8 pins"],
          ["cs2:D13", "rs and the selects are D8, D10, D13; PIO needs them in 5 consecutive pins"],
          ["e:undefined", "e undefined is not one of D0..D29"],
          ["rw:D9", "rw D9 is given twice"],
          ['selects:"three-low",cs3:undefined', "cs3 undefined is not one of D0..D29"],
          ['selects:"upside-down"', `selects "upside-down" is not`],
          ["busyUs:NaN", "busyUs NaN is outside 0..1000"],
        ]
      ) assertThrows(() => connect(given), Error, cause);
      assertEquals([changes, claimed(board)], [0, NOTHING]);
    });
  });
}

describe("KS0108Pio", () => {
  MODEL.it("leaves others' state machines and channels alone, and says when none is free", () => {
    const rig = wireGraphic(MODEL.create()), { board } = rig;
    const hold = (channels) => `[${channels}].forEach(function(n){poke32(0x50000010+64*n,1)})`;
    board.evaluate(`poke32(0x50300000,4);poke32(0x50200000,8);${hold([11, 9])}`);
    assertThrows(rig.connect, Error, "Cannot use PIO: both blocks are in use");
    board.evaluate("poke32(0x50200000,0)");
    rig.connect();
    assertEquals(claimed(board), { pio: [1, 4], dma: [7, 8, 9, 10, 11] });
    board.evaluate(`${newFrame(4)};g.flip();g.close()`);
    rig.assertShown();
    assertEquals(claimed(board), { pio: [0, 4], dma: [9, 11] });
    board.evaluate(hold([0, 1, 2, 3, 4, 5, 6, 7]));
    assertThrows(rig.connect, Error, "fewer than 3 channels are free");
  });

  MODEL.it("drives every select wiring", () => {
    for (const selects of ["active-low", "three-low", "encoded"]) {
      const rig = startGraphic(MODEL.create(), { selects });
      timeFlip(rig, newFrame(5));
      rig.assertShown();
      assertLegal(rig.sim);
    }
  });

  MODEL.it("keeps to any busy time, and to no more than it is told", () => {
    for (const busyUs of [0, 1.2, 4, 11, 28, 300]) {
      const rig = startGraphic(MODEL.create(), { busyNs: busyUs * 1000 }, `busyUs:${busyUs}`);
      const ms = rig.board.evaluate(
        `${newFrame(6)};var t=getTime();g.flip();g.close();getTime()-t`,
      );
      assertLessOrEqual(ms * 1000, 1042 * (busyUs * 1.1 + 2) / 1000 + 2);
      rig.assertShown();
      assertLegal(rig.sim);
    }
    assertEquals(rules(startGraphic(MODEL.create(), {}, "busyUs:10").sim)[0], "busy");
  });

  MODEL.it("takes E and the selects in any order round the data", () => {
    const next = seeded(9);
    for (let round = 0; round < 4; round++) {
      const board = MODEL.create(), rig = wireGraphic(board), spare = [15, 16, 17, 18, 19];
      const [RS, CS1, CS2, E] = [5, 4, 3, 2].map((left) => spare.splice(next(left), 1)[0]);
      const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock });
      const data = [22, 23, 24, 25, 26, 27, 28, 29];
      const lines = Object.fromEntries(data.map((pin, i) => [`DB${i}`, pin]));
      board.connect(sim.port, { RS, CS1, CS2, E, ...lines });
      rig.connect(`rs:${RS},cs1:${CS1},cs2:${CS2},e:${E},data:[${data}]`);
      board.evaluate("g.fillRect(62,0,65,0).flip();g.close()");
      assertEquals(sim.dots()[0], ".".repeat(62) + "####" + ".".repeat(62));
      assertLegal(sim);
    }
  });

  MODEL.it("frees the hardware when the chips do not answer", () => {
    const { board, connect } = wireGraphic(MODEL.create());
    assertThrows(() => connect("rw:D20,e:D21"), Error, "Cannot reach chip 1: timeout");
    assertEquals(claimed(board), NOTHING);
  });

  MODEL.it("gives up, and still frees the hardware, if its state machine is stopped", () => {
    const { board } = startGraphic(MODEL.create());
    board.evaluate("poke32(0x50300000,0);g.flip(true)");
    assertThrows(() => board.evaluate("g.close()"), Error, "Cannot use PIO: timeout");
    assertEquals(claimed(board), NOTHING);
  });

  MODEL.it("refuses an RP2350, and a clock that it cannot work out", () => {
    const { board, connect } = wireGraphic(MODEL.create());
    board.evaluate("poke32(0x4000803c,0x21)");
    assertThrows(connect, Error, "clk_sys does not come from PLL_SYS");
    board.evaluate("poke32(0x40000000,0x20004927)");
    assertThrows(connect, Error, "is not an RP2040");
  });

  STAND_IN.it("refuses another chip", () => {
    assertThrows(wireGraphic(STAND_IN.create()).connect, Error, "STAND_IN is not an RP2040");
  });

  SMALL_PICO.it("refuses a build that cannot give a buffer's address", () => {
    assertThrows(wireGraphic(SMALL_PICO.create()).connect, Error, "lacks E.getAddressOf");
  });

  PICO.it("takes PIO and DMA out of reset, and follows clk_sys at 250 MHz", () => {
    const board = PICO.create();
    board.evaluate("poke32(0x4000e000,0xc04);poke32(0x4002800c,0x32000)");
    const rig = startGraphic(board), { frameMs } = timeFlip(rig, newFrame(7));
    assertLessOrEqual(frameMs, 20);
    rig.assertShown();
    assertLegal(rig.sim);
  });

  PICO.it("stays legal with the processor 8 times as fast", () => {
    const rig = startGraphic(PICO.create({ speed: 8 }), { rw: true });
    rig.board.evaluate(`${newFrame(8)};g.flip();g.setStartLine(1);g.refresh();g.close()`);
    rig.assertShown(1);
    assertLegal(rig.sim);
  });

  MODEL.it("runs beside the TFT", () => {
    const board = MODEL.create();
    const tft = wireTft(board, {}, tftWiring(12, { SCL: 26, SDA: 27, CS: 28 }));
    tft.connect();
    tft.drawCard();
    const rig = startGraphic(board);
    board.evaluate(`${newFrame(9)};g.flip()`);
    board.run(FIELD_MS / 4);
    tft.assertField();
    rig.assertShown();
    assertEquals(claimed(board), { pio: [1, 1], dma: [7, 8, 9, 10, 11] });
    [tft.sim, rig.sim].forEach(assertLegal);
  });
});
