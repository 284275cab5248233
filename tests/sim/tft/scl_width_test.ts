import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { panel, sendWord } from "./streams.ts";

/** What the simulator says of SCL's halves, after a word with this timing. */
function widthViolations(timing) {
  const sim = panel();
  sendWord(sim, 0x7000, timing);
  return sim.violations
    .filter(({ rule }) => rule === "scl-width")
    .map(({ message, measured, limit }) => [/SCL \w+ time/.exec(message)[0], measured, limit]);
}

describe("each half of the TFT's SCL", () => {
  it("may be low for 120 ns and no less", () => {
    assertEquals(widthViolations({ low: 120, high: 200 }), []);
    assertEquals(widthViolations({ low: 119, high: 201 }), [["SCL low time", 119, 120]]);
  });

  it("may be high for 120 ns and no less", () => {
    assertEquals(widthViolations({ low: 200, high: 120 }), []);
    assertEquals(widthViolations({ low: 201, high: 119 }), [["SCL high time", 119, 120]]);
  });
});
