import type { Clock } from "./clock.ts";
import type { Expander } from "./expanders.ts";

const TIMED_STATES = 64;

/** Gathers states of a backpack's port into one transaction, and keeps transactions apart. */
export class StateQueue {
  readonly #expander: Expander;
  readonly #clock: Clock;
  readonly #bytes: Uint8Array;
  /** The index of the first state, which comes after any prefix. */
  readonly #first: number;
  #length: number;
  #readyAtNs = -Infinity;

  constructor(expander: Expander, clock: Clock, capacity: number) {
    this.#expander = expander;
    this.#clock = clock;
    this.#first = expander.prefix === undefined ? 0 : 1;
    this.#length = this.#first;
    this.#bytes = new Uint8Array(this.#first + capacity).fill(expander.prefix ?? 0);
  }

  get isEmpty(): boolean {
    return this.#length === this.#first;
  }

  /** How many more states fit. */
  get room(): number {
    return this.#bytes.length - this.#length;
  }

  push(state: number): void {
    this.#bytes[this.#length++] = state;
  }

  /** Sends what is queued, and keeps the next transaction `busyNs` away. */
  flush(busyNs: number): void {
    const count = this.#length;
    this.#length = this.#first;
    try {
      if (count === this.#first) return;
      this.awaitReady();
      this.#expander.write(this.#bytes, count);
    } finally {
      // A write that fails part way may still have given the chip work.
      this.holdOff(busyNs);
    }
  }

  /** Keeps the next transaction at least `ns` away from now. */
  holdOff(ns: number): void {
    this.#readyAtNs = Math.max(this.#readyAtNs, this.#clock.nowNs() + ns);
  }

  /** Blocks until a transaction may start. */
  awaitReady(): void {
    // Rounding keeps the argument a small integer, which V8 passes without allocating.
    this.#clock.delayNs(Math.max(Math.ceil(this.#readyAtNs - this.#clock.nowNs()), 0) | 0);
  }

  /** Empties the queue, and measures the nanoseconds that a state takes by sending `state`. */
  timeState(state: number): number {
    this.#length = this.#first;
    this.#bytes.fill(state, this.#first);
    let quickestNs = Infinity;
    // The host may be called away during one try.
    for (let i = 0; i < 3; i++) {
      const startNs = this.#clock.nowNs();
      this.#expander.write(this.#bytes, this.#first + TIMED_STATES);
      quickestNs = Math.min(quickestNs, this.#clock.nowNs() - startNs);
    }
    return quickestNs / TIMED_STATES;
  }
}
