import type { ParallelTiming } from "../modules/types.ts";
import type { Clock } from "./clock.ts";
import type { Port } from "./port.ts";

/** Bit-bangs the cycles of a bus strobed by E, each within the sheet's AC figures. */
export class Strobe {
  readonly #port: Port;
  readonly #clock: Clock;
  readonly #setupNs: number;
  readonly #highNs: number;
  readonly #holdNs: number;
  readonly #lowNs: number;
  #fellAtNs = -Infinity;
  #gapNs = 0;

  /** Moves no pin. */
  constructor(port: Port, clock: Clock, timing: ParallelTiming) {
    this.#port = port;
    this.#clock = clock;
    // A port sets its lines in any order, so E never changes in the same write as another line.
    this.#setupNs = Math.max(timing.addressSetupNs, 1);
    this.#highNs = Math.max(timing.eHighNs, timing.dataSetupNs, timing.maxReadDelayNs);
    this.#holdNs = Math.max(timing.addressHoldNs, timing.dataHoldNs, timing.readHoldNs);
    this.#lowNs = Math.max(timing.eLowNs, timing.eCycleNs - this.#highNs);
  }

  /** Keeps the next pulse `ns` away from the end of the last one. Time spent elsewhere counts. */
  holdOff(ns: number): void {
    if (ns > this.#gapNs) this.#gapNs = ns;
  }

  /** Sets the lines in `mask` to `levels`, then pulses the lines in `enable`. */
  write(enable: number, mask: number, levels: number): void {
    this.#raise(enable, mask, levels);
    this.lower(enable);
  }

  /** Lets go of the `data` lines, sets those in `mask`, and samples `data` during a pulse. */
  read(enable: number, mask: number, levels: number, data: number): number {
    this.#port.release(data);
    this.#raise(enable, mask, levels);
    const value = this.#port.read() & data;
    this.lower(enable);
    return value;
  }

  /** Lowers the lines in `enable`. That counts as the end of a pulse. */
  lower(enable: number): void {
    this.#port.write(enable, 0);
    this.#fellAtNs = this.#clock.nowNs();
    this.#gapNs = this.#lowNs;
    this.#clock.delayNs(this.#holdNs);
  }

  #raise(enable: number, mask: number, levels: number): void {
    const clock = this.#clock;
    this.#port.write(mask, levels);
    const leftNs = this.#fellAtNs + this.#gapNs - clock.nowNs();
    // Rounding keeps the argument a small integer, which V8 passes without allocating.
    clock.delayNs(leftNs > this.#setupNs ? Math.ceil(leftNs) | 0 : this.#setupNs);
    this.#port.write(enable, enable);
    clock.delayNs(this.#highNs);
  }
}
