import { CharacterSimulator } from "../../../src/sim/character/simulator.ts";
import { GraphicSimulator } from "../../../src/sim/graphic/simulator.ts";
import type { SimulatedModule } from "../../../src/sim/simulated_module.ts";
import type { Fault, Jolt } from "../messages.ts";

/** Slow enough to catch a driver that allows for the whole of the sheet's range. */
const SLOWDOWN = 4;

/** Mends a module, then gives it these faults. */
export function setFaults(sim: SimulatedModule, wanted: readonly Fault[]): void {
  const { faults } = sim.port;
  const factor = wanted.some(({ kind }) => kind === "slow") ? SLOWDOWN : 1;
  if (sim instanceof CharacterSimulator) {
    sim.oscillatorKhz = sim.module.execution.oscillatorKhz.typ / factor;
  } else if (sim instanceof GraphicSimulator) sim.busyNs = sim.module.execution.busyNs * factor;
  faults.clear();
  for (const { kind, lines: [a, b] } of wanted) {
    if (kind === "open") faults.open(a);
    else if (kind === "low" || kind === "high") faults.stuck(a, kind === "high" ? 1 : 0);
    else if (kind === "swap" || kind === "short") faults[kind](a, b);
  }
}

/** Does something to a module once. */
export function jolt(sim: SimulatedModule, kind: Jolt): void {
  const strobe = sim.module.kind === "tft" ? "SCL" : "E";
  if (kind === "brown-out") sim.brownOut();
  else if (kind === "lose-pulse") sim.port.faults.losePulse(0, strobe);
  else sim.port.faults.extraPulse(1, strobe);
}
