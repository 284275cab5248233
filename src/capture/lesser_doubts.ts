import { Line, lineNames } from "../bus/port.ts";
import type { SimulatorFor } from "../sim/simulate.ts";
import type { Doubt } from "./doubt.ts";
import type { Player } from "./player.ts";
import type { Wiring } from "./wiring.ts";

const { RW, E, E2, SCL, DCLK } = Line;

/** What a reader should know before trusting a replay. */
export function lesserDoubts(
  sim: SimulatorFor<string>,
  { active, shortestPulseNs }: Player,
  { pins }: Wiring,
): Doubt[] {
  const strobes = sim.port.lines & (E | E2 | SCL | DCLK);
  if (!(active & strobes)) {
    const lines = lineNames(strobes);
    const problem = `There is no edge on ${lines.join(" or ")}, so the module took nothing.`;
    return [{ kind: "no-edges", lines, problem: `${problem} Check the pins.` }];
  }
  const doubts: Doubt[] = [];
  const absent = lineNames(0xff).filter((line) => !pins.has(line));
  const isFourBit = sim.module.kind === "character" && absent.join("") === "DB0DB1DB2DB3";
  if (absent.length % 8 && !isFourBit) {
    const problem = `Not in the capture, so taken as low: ${absent.join(", ")}.`;
    doubts.push({ kind: "absent-data-lines", lines: absent, problem });
  }
  if (!("controllers" in sim)) return doubts;
  const { toleranceNs } = sim.log;
  const { eHighNs } = sim.module.timing;
  if (toleranceNs > eHighNs && shortestPulseNs < 1.5 * toleranceNs) {
    const problem =
      "An E pulse is only one sample long, so others may have been missed. Sample faster.";
    doubts.push({ kind: "slow-sampling", lines: [], problem });
  }
  if (active & RW && sim.violations.some(({ rule }) => rule === "busy")) {
    const kind = sim.module.kind === "character" ? "fast-oscillator" : "short-busy-time";
    doubts.push({ kind, lines: [], problem: "The host reads the module." });
  }
  if (sim.controllers.every((chip) => !chip.display)) {
    doubts.push({ kind: "display-off", lines: [], problem: "The display is off." });
  }
  return doubts;
}
