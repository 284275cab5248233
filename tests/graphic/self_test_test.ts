import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { testGraphicWiring } from "../../src/graphic/mod.ts";
import { GraphicSimulator } from "../../src/sim/graphic/mod.ts";
import { assertDots, assertLegal } from "../screens.ts";
import { dotsOf, rig, scribble } from "./rig.ts";

const BITS = [0, 1, 2, 3, 4, 5, 6, 7];
const PAIRS = BITS.flatMap((a) => BITS.slice(a + 1).map((b) => [`DB${a}`, `DB${b}`]));

function blamed(damage, options) {
  const sim = new GraphicSimulator("ABG128064A15", options);
  damage(sim.port.faults);
  return testGraphicWiring(sim).flatMap((fault) => fault.lines);
}

describe("testGraphicWiring", () => {
  it("passes sound wiring of every kind, within the sheet, and refresh undoes it", () => {
    for (const selects of ["active-high", "active-low", "three-low", "encoded"]) {
      const { sim, g } = rig({ selects });
      scribble(g.bytes);
      assertEquals(testGraphicWiring(sim), []);
      g.refresh();
      assertDots(sim.dots(), dotsOf(g.bytes));
      assertLegal(sim);
    }
  });

  it("names each stuck data line", () => {
    for (const line of BITS.map((bit) => `DB${bit}`)) {
      for (const level of [0, 1]) assertEquals(blamed((f) => f.stuck(line, level)), [line]);
    }
  });

  it("names each shorted pair", () => {
    for (const pair of PAIRS) assertEquals(blamed((f) => f.short(...pair)), pair);
  });

  it("names each crossed pair, or DB6 alone, which garbles every address", () => {
    for (const pair of PAIRS) {
      assertEquals(blamed((f) => f.swap(...pair)), pair.includes("DB6") ? ["DB6"] : pair);
    }
  });

  it("blames each control line, among at most two", () => {
    for (const line of ["RS", "RW", "E", "CS1", "CS2", "RST"]) {
      // RST may be tied high.
      for (const level of line === "RST" ? [0] : [0, 1]) {
        const lines = blamed((f) => f.stuck(line, level));
        assert(lines.includes(line) && lines.length < 3, `${line} at ${level}: ${lines}`);
      }
    }
  });

  it("blames a bad select of a 192x64 module", () => {
    for (const level of [0, 1]) {
      const lines = blamed((f) => f.stuck("CS3", level), { selects: "three-low" });
      assert(lines.includes("CS3"), `at ${level}: ${lines}`);
    }
  });
});

describe("GraphicLcd.selfTest", () => {
  it("passes sound wiring, legally, and restores the picture", () => {
    const { sim, g } = rig({ read: true });
    scribble(g.graphics.bytes);
    g.flip();
    assertEquals(g.selfTest(), []);
    assertDots(sim.dots(), dotsOf(g.bytes));
    assertLegal(sim);
  });

  it("gives the kind of a fault, and sends everything at the next flip", () => {
    for (
      const [damage, found] of [
        [(faults) => faults.stuck("DB3", 0), "stuck-low DB3"],
        [(faults) => faults.stuck("DB3", 1), "stuck-high DB3"],
        [(faults) => faults.short("DB1", "DB2"), "shorted DB1,DB2"],
        [(faults) => faults.swap("DB1", "DB2"), "swapped DB1,DB2"],
        [(faults) => faults.open("E"), "no-answer E,RW"],
      ]
    ) {
      const { sim, g, pulses } = rig({ read: true });
      damage(sim.port.faults);
      assertEquals(g.selfTest().map(({ kind, lines }) => `${kind} ${lines}`), [found]);
      sim.port.faults.clear();
      pulses();
      g.flip();
      assertEquals(pulses().writes, 1042);
    }
  });

  it("is unsupported without R/W, and setDisplay takes only a switch", () => {
    const { g, pulses } = rig();
    assertEquals(assertThrows(() => g.selfTest()).code, "unsupported");
    assertEquals(assertThrows(() => g.setDisplay("off"), TypeError).code, "bad-argument");
    assertEquals(pulses(), { writes: 0, reads: 0 });
  });
});
