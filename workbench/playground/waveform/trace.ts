import { recordVcd } from "../../../src/capture/record_vcd.ts";
import type { SimulatedModule } from "../../../src/sim/simulated_module.ts";
import type { Probe } from "../../../src/sim/wires.ts";
import type { Stretch, Transfer } from "../messages.ts";

/** As `floating`, this says that the wires from here on were not kept. */
export const NOT_KEPT = -1;

/** What a stretch costs beyond its changes, as a number of changes. */
const OVERHEAD = 32;

const costOf = (stretch: Stretch) => stretch.timesNs.length + OVERHEAD;

/** The index of the last time that is at most `timeNs`, or 0. */
function indexAt(timesNs: Float64Array, timeNs: number): number {
  let [low, high] = [0, timesNs.length - 1];
  while (low < high) {
    const middle = low + high + 1 >> 1;
    if (timesNs[middle] <= timeNs) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The wires of one run, in bounded memory. It keeps the start, the latest part, and every stretch
 * that has a listed violation.
 */
export class Trace {
  /** The lines that are in use. */
  lines = 0;
  readonly #stretches: Stretch[] = [];
  /** The stretches of the latest part, oldest first. */
  readonly #latest: Stretch[] = [];
  #firstCost = 0;
  #latestCost = 0;

  constructor(readonly firstChanges = 1_000_000, readonly latestChanges = 200_000) {}

  get startNs(): number {
    return this.#stretches[0]?.timesNs[0] ?? 0;
  }

  get endNs(): number {
    return this.#stretches.at(-1)?.endNs ?? 0;
  }

  add(stretch: Stretch): void {
    const last = this.#stretches.at(-1);
    const isIdle = stretch.timesNs.length === 1 && !stretch.transfers.length;
    if (isIdle && !stretch.hasViolation && last?.endNs === stretch.timesNs[0]) {
      last.endNs = stretch.endNs;
      return;
    }
    this.#stretches.push(stretch);
    if (this.#firstCost < this.firstChanges) this.#firstCost += costOf(stretch);
    else {
      this.#latest.push(stretch);
      this.#latestCost += costOf(stretch);
    }
    while (this.#latestCost > this.latestChanges && this.#latest.length > 1) {
      const old = this.#latest.shift()!;
      this.#latestCost -= costOf(old);
      if (!old.hasViolation) this.#stretches.splice(this.#stretches.lastIndexOf(old), 1);
    }
  }

  /** Tells `probe` the state at `fromNs` and each change up to `toNs`. */
  visit(fromNs: number, toNs: number, probe: Probe): void {
    this.#stretches.forEach(({ timesNs, levels, floating, endNs }, index) => {
      if (endNs < fromNs || timesNs[0] > toNs) return;
      for (let i = indexAt(timesNs, fromNs); timesNs[i] <= toNs; i++) {
        probe(timesNs[i], levels[i], floating[i]);
      }
      if (endNs < toNs && !this.#runsOn(index)) probe(endNs, 0, NOT_KEPT);
    });
  }

  /** The first `most` transfers that overlap a span of time. */
  transfers(fromNs: number, toNs: number, most: number): Transfer[] {
    const found: Transfer[] = [];
    for (const { transfers, endNs } of this.#stretches) {
      for (const transfer of endNs < fromNs ? [] : transfers) {
        if (transfer.fromNs > toNs || found.length === most) return found;
        if (transfer.timeNs >= fromNs) found.push(transfer);
      }
    }
    return found;
  }

  /** The last `most` transfers that end before a time, oldest first. */
  transfersBefore(timeNs: number, most: number): Transfer[] {
    let found: Transfer[] = [];
    for (let i = this.#stretches.length; i-- && found.length < most;) {
      const earlier = this.#stretches[i].transfers.filter((transfer) => transfer.timeNs < timeNs);
      found = earlier.slice(found.length - most).concat(found);
    }
    return found;
  }

  /** The trace as VCD, as far as it is unbroken, and the time at which that ends. */
  vcd(): { parts: string[]; endNs: number } {
    const endNs = this.#stretches.find((_, index) => !this.#runsOn(index))?.endNs ?? 0;
    // VCD has no negative times, which a replayed CSV may have.
    const originNs = Math.min(this.startNs, 0);
    const watch = (probe: Probe) => {
      this.visit(this.startNs, endNs, (timeNs, levels, floating) => {
        probe(timeNs - originNs, levels & this.lines, floating & this.lines);
      });
      return () => {};
    };
    const bench = { port: { lines: this.lines, watch }, clock: { nowNs: () => endNs - originNs } };
    const parts: string[] = [];
    recordVcd(bench as SimulatedModule, (text) => parts.push(text))();
    return { parts, endNs };
  }

  #runsOn(index: number): boolean {
    return this.#stretches[index + 1]?.timesNs[0] === this.#stretches[index].endNs;
  }
}
