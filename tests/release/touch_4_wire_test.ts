// Programs written for the release's Touch4Wire, and a calibration that it stored.
import { TouchSimulator } from "@dotglass/lcd/sim";
import { Touch4Wire } from "@dotglass/lcd/touch";
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BOARDS } from "../boards.ts";
import { readFixture } from "./fixtures.ts";
import { load } from "./rig.ts";

const CALIBRATION = readFixture("calibration.json");
const PINS = { xl: 21, xh: 26, yl: 22, yr: 27 };

/** With no calibration, a press at 20, 50 reads as 28, 46. */
function assertAt(event, x, y) {
  assertAlmostEquals(event.x, x, 2);
  assertAlmostEquals(event.y, y, 2);
}

describe("a calibration stored by the release", () => {
  it("places a touch on the host", () => {
    const panel = new TouchSimulator();
    const touch = new Touch4Wire({ ...panel, calibration: JSON.parse(CALIBRATION) });
    panel.press(20, 50);
    const events = Array.from({ length: 50 }, () => {
      panel.clock.delayNs(1e6);
      return touch.poll();
    });
    assertAt(events.find(Boolean), 20, 50);
  });
});

for (const { name, it, create } of BOARDS) {
  const start = async (options = "") => {
    const board = create(), panel = new TouchSimulator({ clock: board.clock });
    board.connectAnalog(panel.wiredTo(PINS), Object.values(PINS));
    const run = await load(board, "Touch4Wire");
    run(`var events = [], touch = require("Touch4Wire").connect(
      { xl: D21, xh: D26, yl: D22, yr: D27 }, event => events.push(event), ${options})`);
    /** Presses at each place in turn, lets go, and gives the events. */
    const stroke = (...places) => {
      for (const place of places) {
        panel.press(...place);
        board.run(120);
      }
      panel.release();
      board.run(80);
      return board.evaluate("events.splice(0, events.length)");
    };
    return { board, run, stroke };
  };

  describe(`the release's Touch4Wire on ${name}`, () => {
    it("takes a stored calibration, and reports down, move and up until stop", async () => {
      const { board, run, stroke } = await start(`{ calibration: ${CALIBRATION} }`);
      const events = stroke([20, 50], [100, 10]), [down] = events;
      assertEquals([...new Set(events.map((event) => event.type))], ["down", "move", "up"]);
      assertAt(down, 20, 50);
      assertAt(events.at(-1), 100, 10);
      assertAlmostEquals(down.rawX, 0.22, 0.02);
      assertAlmostEquals(down.rawY, 0.72, 0.02);
      assertAlmostEquals(down.pressure, 0.96, 0.03);
      assertEquals(board.evaluate("touch.poll() === undefined"), true);
      run("var stop = touch.stop; stop()");
      assertEquals(stroke([20, 50]), []);
    });

    it("calibrates to six numbers in the stored order", async () => {
      const { board, stroke } = await start();
      const points = [[0, 0], [1, 0], [0, 1]].map(([rawX, rawY]) => (
        { x: 100 * rawX + 10 * rawY + 5, y: 4 * rawX + 40 * rawY + 2, rawX, rawY }
      ));
      for (const numbers of [`touch.calibrate(${JSON.stringify(points)})`, "touch.calibration"]) {
        assertEquals(board.evaluate(numbers).map(Math.round), [100, 10, 5, 4, 40, 2]);
      }
      assertAt(stroke([20, 50])[0], 34, 32);
    });

    it("takes width, height, plateOhms and maxContactOhms", async () => {
      const { stroke } = await start(
        "{ width: 64, height: 32, plateOhms: 1000, maxContactOhms: 500 }",
      );
      const [down] = stroke([20, 50]);
      assertAt(down, 14, 23);
      assertAlmostEquals(down.pressure, 0.55, 0.15);
    });

    it("takes chatterNs", async () => {
      const { stroke } = await start("{ chatterNs: 1e8 }");
      assertEquals(stroke([20, 50]), [], "a tap that is shorter than the bouncing");
    });

    it("takes settleNs", async () => {
      const { board, stroke } = await start("{ settleNs: 1e8 }");
      const startNs = board.clock.nowNs();
      stroke([20, 50]);
      const tookMs = (board.clock.nowNs() - startNs) / 1e6;
      assert(tookMs > 300, `A stroke of 200 ms was read in ${tookMs} ms`);
    });
  });
}
