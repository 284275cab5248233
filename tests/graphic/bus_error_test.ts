import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { GraphicLcd, GraphicSimulator, Line } from "../../mod.ts";
import { assertDots } from "../screens.ts";

/** A port that throws once, in place of the rise of E that `failAt(n)` chooses. */
function failingPort(wires) {
  let pulsesLeft = Infinity;
  return {
    failAt: (pulse) => pulsesLeft = pulse,
    read: () => wires.read(),
    release: (mask) => wires.release(mask),
    write(mask, levels) {
      if (mask & levels & Line.E && pulsesLeft-- === 0) throw new Error("the GPIO chip went away");
      wires.write(mask, levels);
    },
  };
}

describe("a graphic module whose port throws in a flip", () => {
  const BAR = Array.from({ length: 64 }, (_, y) => (y < 2 ? "#".repeat(8) : "").padEnd(128, "."));

  it("gets the whole picture from the next flip, whichever transfer was lost", () => {
    for (let pulse = 0; pulse < 8; pulse++) {
      const sim = new GraphicSimulator("ABG128064A15");
      const port = failingPort(sim.port);
      const lcd = new GraphicLcd({ ...sim, port });
      lcd.fillRect(0, 0, 7, 1);
      port.failAt(pulse);
      assertThrows(() => lcd.flip(), Error, "the GPIO chip went away");
      lcd.flip();
      assertDots(sim.dots(), BAR);
    }
  });
});
