import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { GraphicSimulator } from "../../../../../mod.ts";
import { PICO } from "../../../../boards.ts";
import { inTempDir, lcd } from "../../../../lcd.ts";
import { assertLegal } from "../../../../screens.ts";
import { bench } from "../../modules/character_bench.ts";

/** Counts writes to arrays of pins, which only the portable path makes. */
const COUNT_WRITES = `var arrayWrites = 0, write = digitalWrite;
  global.digitalWrite = (pins, value) => { if (pins.length) arrayWrites++; write(pins, value) }; 0`;

function runExample(board, name, ms) {
  return inTempDir((folder) => {
    const out = `${folder}/app.js`;
    assertEquals(lcd(["flash", `targets/espruino/examples/${name}.js`, "--out", out]).code, 0);
    board.evaluate(COUNT_WRITES);
    board.evaluate(`${Deno.readTextFileSync(out)}\n;0`);
    board.run(ms);
    assertEquals(board.evaluate("arrayWrites"), 0);
  });
}

describe("the examples on the Pico", () => {
  PICO.it("show the meter through the kernel", async () => {
    const { board, sim } = bench(PICO.create(), { load: [] });
    await runExample(board, "character_meter", 400);
    assertMatch(sim.text()[0], /^Level +\d+%$/);
    assertLegal(sim);
  });

  PICO.it("show the gauge through the kernel", async () => {
    const board = PICO.create();
    const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock });
    const data = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, 4 + bit]));
    board.connect(sim.port, { RS: 0, E: 1, CS1: 2, CS2: 3, ...data });
    await runExample(board, "graphic_gauge", 100);
    assert(sim.dots()[10] === "#".repeat(128));
    assertLegal(sim);
  });
});
