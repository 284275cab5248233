import { GraphicSimulator } from "../../../../src/sim/graphic/mod.ts";
import { bundleModule } from "../../../../workbench/bundler/module.ts";
import { countPulses, dotsOf } from "../../../graphic/rig.ts";
import { assertDots } from "../../../screens.ts";

export const KS0108 = await bundleModule("KS0108");

const DATA = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, bit]));
const PINS = "data:[D0,D1,D2,D3,D4,D5,D6,D7],rs:D8,e:D9,cs1:D10,cs2:D11,cs3:D12";

/** A module wired to `board`, and the board's variable `pins`. R/W and RST are tied unless asked. */
export function wire(board, { rw = false, rst = false, ...options } = {}) {
  const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock, ...options });
  const wiring = { ...DATA, RS: 8, E: 9, CS1: 10, CS2: 11, CS3: 12 };
  board.connect(sim.port, { ...wiring, ...rw && { RW: 13 }, ...rst && { RST: 14 } });
  board.addModule("KS0108", KS0108);
  const selects = JSON.stringify(options.selects);
  board.evaluate(`var pins={${PINS},rw:${rw ? "D13" : undefined},
    rst:${rst ? "D14" : undefined},selects:${selects}};0`);
  const pulses = countPulses(sim);
  return {
    board,
    sim,
    pulses,
    connect: () => void board.evaluate(`var g=require("KS0108").connect(pins);0`),
    /** Runs `draw`, then flips. Gives the flip's transfers and its time on the board. */
    flip(draw, all = "") {
      board.evaluate(`${draw};0`);
      pulses();
      const ms = board.evaluate(`var t=getTime();g.flip(${all});(getTime()-t)*1000`);
      return { ms, writes: pulses().writes };
    },
    assertShown(startLine = 0) {
      const bytes = board.evaluate("new Uint8Array(g.buffer).join()").split(",").map(Number);
      assertDots(sim.dots(), dotsOf(bytes, startLine));
    },
  };
}

/** The same, connected. */
export function start(board, options) {
  const rig = wire(board, options);
  rig.connect();
  return rig;
}

/** Board code that puts a new value in every byte of the frame, a different one for each `seed`. */
export function newFrame(seed) {
  const row = Array.from({ length: 67 }, (_, i) => 1 + (i * 37 + seed * 101) % 255);
  return `(function(b,r){for(var i=0;i<b.length;i+=67)b.set(r,i)})(new Uint8Array(g.buffer),[${row}])`;
}
