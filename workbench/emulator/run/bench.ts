import type { LcdModule } from "../../../src/modules/find.ts";
import { i2cBackpack, spiBackpack } from "../../../src/sim/backpack/backpacks.ts";
import { simulate, type SimulateOptions } from "../../../src/sim/simulate.ts";
import type { SimulatedModule } from "../../../src/sim/simulated_module.ts";
import { TouchSimulator } from "../../../src/sim/touch/simulator.ts";
import type { Program } from "../../flash/upload.ts";
import type { Board } from "../board.ts";
import type { StandInOptions } from "../stand_in.ts";
import { rehearse } from "./rehearse.ts";
import { type Hookup, hookupOf } from "./hookup.ts";

/** The simulated parts on a board. */
export interface Bench {
  readonly sim: SimulatedModule;
  readonly touch?: TouchSimulator;
}

/** Makes a module that has been on for a while, and wires it up. `options` beat the hookup's. */
export function wireUp(
  board: Board,
  module: LcdModule,
  hookup: Hookup,
  options: SimulateOptions = {},
): Bench {
  const { clock } = board;
  const sim = simulate(module, { powered: true, ...hookup.options, ...options, clock });
  const { lines = {}, backpack, address, backlightPin } = hookup;
  const { SCL: scl, SDA: sda, CS: cs } = lines;
  if (module.kind !== "character" || scl === undefined || sda === undefined) {
    board.connect(sim.port, lines);
  } else if (cs === undefined) board.connectI2c(i2cBackpack(sim, backpack, address), { scl, sda });
  else board.connect(spiBackpack(sim, backpack), lines);
  if (backlightPin !== undefined) {
    const measure = () => Number(sim.backlight);
    board.connectAnalog({ drive: (_, state) => sim.backlight = state !== 0, measure }, [
      backlightPin,
    ]);
  }
  if (!hookup.touch) return { sim };
  const touch = new TouchSimulator({ clock });
  board.connectAnalog(touch.wiredTo(hookup.touch), Object.values(hookup.touch));
  return { sim, touch };
}

/** How a program wires a module within its first `ms`. Of several displays, the first counts. */
export function findHookup(
  program: Program,
  module: LcdModule,
  ms: number,
  standIn?: StandInOptions,
): Hookup {
  let hookup: Hookup = {};
  rehearse(program, ms, (call, board) => {
    const found = hookupOf(call, module.kind);
    if (found.lines ? hookup.lines : !found.touch || hookup.touch) return;
    hookup = { ...hookup, ...found };
    try {
      wireUp(board, module, found);
    } catch { /* The run proper meets the same error, and reports it. */ }
  }, standIn);
  return hookup;
}
