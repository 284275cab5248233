import { assertGreaterOrEqual } from "@std/assert";
import { Line } from "../../mod.ts";

/**
 * Fails unless `act` keeps the waits of the HD44780U's "Initializing by Instruction": 4.1 ms after
 * the first function set and 100 µs after the second. No simulated chip is that slow.
 */
export function assertInitWaits(sim, act) {
  const timesNs = [];
  let before = 0;
  const stop = sim.port.watch((timeNs, levels) => {
    const isFunctionSet = (before & (Line.RS | Line.RW | 0xf0)) === 0x30;
    if (before & ~levels & Line.E && isFunctionSet) timesNs.push(timeNs);
    before = levels;
  });
  act();
  stop();
  assertGreaterOrEqual(timesNs[1] - timesNs[0], 4_100_000);
  assertGreaterOrEqual(timesNs[2] - timesNs[1], 100_000);
}
