import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterSimulator } from "../../../../mod.ts";
import { bundleModule } from "../../../../workbench/bundler/module.ts";
import { BOARDS, STAND_IN } from "../../../boards.ts";
import { assertInitWaits } from "../../../character/init_waits.ts";
import { slowDataLines } from "../../../character/slow_wires.ts";

const CONNECT = {
  ST7066: "connect(D0, D1, D2, D3, D4, D5)",
  CharacterLcd: "connect({ rs: D0, e: D1, data: [D2, D3, D4, D5], rw: D10 })",
};

async function wire(board, module) {
  const sim = new CharacterSimulator("HY-1602F", { clock: board.clock });
  board.connect(sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5, RW: 10 });
  board.addModule(module, await bundleModule(module));
  const connect = () => board.evaluate(`var lcd = require("${module}").${CONNECT[module]}; 0`);
  return { sim, connect };
}

for (const { name, it, create } of BOARDS) {
  describe(`the waits of initialisation on ${name}`, () => {
    for (const module of Object.keys(CONNECT)) {
      it(`are kept by ${module}`, async () => {
        const { sim, connect } = await wire(create(), module);
        assertInitWaits(sim, connect);
      });
    }
  });
}

describe("the self-test on a board too fast for its own slowness to serve as a wait", () => {
  it("names a short between data lines that take 20 µs to settle", async () => {
    const board = STAND_IN.create({ speed: 32 });
    const { sim, connect } = await wire(board, "CharacterLcd");
    slowDataLines(sim, 20_000);
    connect();
    sim.port.faults.short("DB5", "DB6");
    const faults = board.evaluate("lcd.selfTest()");
    assertEquals(faults.map(({ kind, lines }) => `${kind} ${lines}`), ["shorted DB5,DB6"]);
  });
});
