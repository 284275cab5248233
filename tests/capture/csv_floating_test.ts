import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { rules } from "../screens.ts";
import { play } from "./captures.ts";

/** The rules broken by one pulse on E, with these cells under RS and D7. */
function rulesOfPulse(rs, d7) {
  const rows = [0, 1, 0].map((e, i) => `${i * 1000},${rs},${e},0,0,0,0,1,1,0,${d7}\n`);
  return rules(play(`Time [ns],RS,E,D0,D1,D2,D3,D4,D5,D6,D7\n${rows.join("")}`).sim);
}

describe("x and z in a CSV", () => {
  it("are floating lines, where 0 is a legal level", () => {
    assertEquals(rulesOfPulse("0", "0"), []);
    for (const cell of ["x", "X", "z", "Z"]) {
      assertEquals(rulesOfPulse(cell, "0"), ["floating"], `${cell} under RS`);
      assertEquals(rulesOfPulse("0", cell), ["floating"], `${cell} under D7`);
    }
  });
});
