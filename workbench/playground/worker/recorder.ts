import { Line } from "../../../src/bus/port.ts";
import type { SimulatedModule } from "../../../src/sim/simulated_module.ts";
import type { Snapshot, Stretch, Transfer } from "../messages.ts";
import { chipStates } from "./chips.ts";

/** Past this many changes between two snapshots, the rest of that stretch is not kept. */
const MOST_CHANGES = 500_000;

/** Watches a simulator, and gives what has happened a stretch at a time. */
export class Recorder {
  #timesNs: number[] = [];
  #levels: number[] = [];
  #floating: number[] = [];
  #transfers: Transfer[] = [];
  #last = { levels: 0, floating: 0 };
  #strobeNs: number | undefined;
  #violations = 0;

  /** Changes are kept for `lines` alone. */
  constructor(readonly sim: SimulatedModule, public lines: number) {
    sim.port.watch((timeNs, levels, floating) => this.#change(timeNs, levels, floating));
    sim.onEvent = ({ timeNs, text }) => {
      const last = this.#transfers.at(-1);
      // Two chips that are selected together each tell of the same pulse.
      if (last?.timeNs === timeNs) last.text += `; ${text}`;
      else if (this.#timesNs.length < MOST_CHANGES) {
        this.#transfers.push({ fromNs: this.#strobeNs ?? timeNs, timeNs, text });
      }
      this.#strobeNs = undefined;
    };
  }

  /** The bench now, and the wires since the last call. */
  snapshot(): Snapshot {
    const { sim, lines } = this;
    const frame = sim.frame();
    const { violations } = sim;
    const nowNs = sim.clock.nowNs();
    const stretch: Stretch = {
      endNs: this.#timesNs.length < MOST_CHANGES ? nowNs : this.#timesNs.at(-1)!,
      timesNs: Float64Array.from(this.#timesNs),
      levels: Int32Array.from(this.#levels),
      floating: Int32Array.from(this.#floating),
      transfers: this.#transfers,
      hasViolation: violations.length > this.#violations,
    };
    this.#violations = violations.length;
    this.#transfers = [];
    this.#timesNs = [nowNs];
    this.#levels = [this.#last.levels];
    this.#floating = [this.#last.floating];
    const text = (sim as { text?(): string[] }).text?.();
    const violationCount = sim.log.count;
    return { frame, text, chips: chipStates(sim), violations, violationCount, lines, stretch };
  }

  #change(timeNs: number, levels: number, floating: number): void {
    const last = this.#last;
    const changed = (levels ^ last.levels | floating ^ last.floating) & this.lines;
    if (changed & (levels & (Line.E | Line.E2) | ~levels & Line.CS)) this.#strobeNs ??= timeNs;
    last.levels = levels;
    last.floating = floating;
    const count = this.#timesNs.length;
    if (count && !changed || count >= MOST_CHANGES) return;
    // A capture may start before zero, which is where its clock stood until then.
    if (count === 1 && timeNs < this.#timesNs[0]) this.#timesNs[0] = timeNs;
    this.#timesNs.push(timeNs);
    this.#levels.push(levels);
    this.#floating.push(floating);
  }
}
