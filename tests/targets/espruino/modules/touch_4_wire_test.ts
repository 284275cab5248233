import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { GraphicSimulator } from "../../../../src/sim/graphic/mod.ts";
import { bundleModule } from "../../../../workbench/bundler/module.ts";
import { BOARDS, PICO, STM32 } from "../../../boards.ts";
import { assertLegal } from "../../../screens.ts";
import { boardRig, wireTouch } from "../../../touch/board_rig.ts";
import { taps, TARGETS, types } from "../../../touch/rig.ts";

const EXAMPLE = new URL("../../../../targets/espruino/examples/touch_paint.js", import.meta.url);

for (const { name, it, create } of BOARDS) {
  describe(`Touch4Wire on ${name}`, () => {
    for (const [xOhms, yOhms] of [[200, 900], [900, 200]]) {
      it(`lands taps within 2 dots, once: ${xOhms} by ${yOhms} ohms`, async () => {
        const { calibrate, tap } = await boardRig(create(), { xOhms, yOhms, seed: xOhms });
        calibrate();
        for (const [x, y] of [[0, 0], [127, 63], [40, 50], [90, 20]]) {
          const events = tap(x, y, 100);
          assertEquals(types(events), ["down", "up"]);
          for (const event of events) assertLessOrEqual(Math.hypot(event.x - x, event.y - y), 2);
        }
      });
    }

    it("reports a move, outlives a clock set back, and stops", async () => {
      const board = create(), { panel, run, tap } = await boardRig(board);
      board.evaluate("if (global.setTime) setTime(1000)");
      panel.press(20, 20);
      const [down] = run(100);
      board.evaluate("if (global.setTime) setTime(0)");
      panel.press(100, 20);
      const move = run(100).at(-1);
      assert(move.type === "move" && move.x - down.x > 60 && move.pressure > 0.9);
      board.evaluate("touch.stop()");
      assertEquals(tap(50, 50, 100), []);
    });

    it("runs the example: five targets, then a stroke", async () => {
      const board = create(), panel = await wireTouch(board);
      const glass = new GraphicSimulator("ABG128064A15", { clock: board.clock });
      const data = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, 4 + bit]));
      board.connect(glass.port, { RS: 0, E: 1, CS1: 2, CS2: 3, ...data });
      board.addModule("KS0108", await bundleModule("KS0108"));
      board.evaluate(`${await Deno.readTextFile(EXAMPLE)};0`);
      const { tap } = taps(panel, (ms) => (board.run(ms + 60), []));
      for (const [x, y] of TARGETS) {
        assertEquals(glass.dots()[y].slice(x - 3, x + 4), "#######");
        tap(x, y);
      }
      board.run(500); // The fit and the new prompt take the interpreter a while.
      panel.press(30, 40);
      board.run(200);
      tap(90, 40);
      const stroke = glass.dots().slice(38, 43).join("").replaceAll(".", "");
      assertLessOrEqual(Math.abs(stroke.length - 61), 4);
      assertLegal(glass);
    });

    it("names a wiring mistake and collinear points", async () => {
      const board = create();
      await wireTouch(board);
      const connect = (pins, then = "") => () =>
        board.evaluate(`require("Touch4Wire").connect({${pins}}, print)${then}`);
      assertThrows(connect("xl:D21,xh:D26,yl:D22"), Error, "pin yr is missing");
      assertThrows(connect("xl:D21,xh:D26,yl:D21,yr:D27"), Error, "yl shares a pin with xl");
      const line = ".calibrate([1,2,3].map(n=>({x:n*20,y:n*9,rawX:n/4,rawY:n/5})))";
      assertThrows(connect("xl:D21,xh:D26,yl:D22,yr:D27", line), Error, "targets are collinear");
    });
  });
}

describe("Touch4Wire's converter", () => {
  PICO.it("must be on XH and YR", async () => {
    const board = PICO.create();
    await wireTouch(board);
    const code = 'require("Touch4Wire").connect({ xl: D26, xh: D21, yl: D22, yr: D27 }, print)';
    assertThrows(() => board.evaluate(code), Error, "xh is on D21, which has no ADC");
  });

  STM32.it("must be on XH and YR of an STM32 too, where a pin without one reads as 0", async () => {
    const board = STM32.create();
    board.addModule("Touch4Wire", await bundleModule("Touch4Wire"));
    const connect = (xh) =>
      `require("Touch4Wire").connect({ xl: B4, xh: ${xh}, yl: B5, yr: A1 }, print).stop()`;
    assertThrows(() => board.evaluate(connect("B8")), Error, "xh is on B8, which has no ADC");
    board.evaluate(connect("A0"));
  });
});
