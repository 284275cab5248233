import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";

/** Thrown through a program whose time is up. Each later step throws it again if it is caught. */
export class TimeUp extends Error {}

/** On a board that costs nothing, an endless loop would take for ever to use up its time. */
const MOST_STEPS = 5e6;
/** The most that one turn of a wait on `getTime` is stretched to. */
const LONGEST_SPIN_NS = 1000;

interface Event {
  readonly timeNs: number;
  readonly happen: () => void;
}

/** The stand-in's time: what its work costs, and hardware events that fall due meanwhile. */
export class Timeline {
  readonly #events: Event[] = [];
  #endNs = Infinity;
  #steps = 0;
  #spins = 0;

  constructor(readonly clock: VirtualClock, readonly callNs: number) {}

  /** Gives the code that is about to run `limitMs`. */
  allow(limitMs: number): void {
    this.#endNs = this.clock.nowNs() + limitMs * 1e6;
    this.#steps = 0;
  }

  /** Charges for a native call or a turn of a loop. */
  step(): true {
    this.spend(this.callNs);
    if (this.clock.nowNs() > this.#endNs || ++this.#steps > MOST_STEPS) throw new TimeUp();
    return true;
  }

  /** The time for `getTime`, which always moves on, and faster in a long wait that moves no pin. */
  read(): number {
    this.spend(Math.max(1, Math.min(this.#spins++ >> 4, LONGEST_SPIN_NS) - this.callNs));
    return this.clock.nowNs();
  }

  /** A pin moved, so any wait is over. */
  busy(): void {
    this.#spins = 0;
  }

  /** Lets time pass. */
  spend(ns: number): void {
    const endNs = this.clock.nowNs() + ns;
    while (this.#events.length && this.#events[0].timeNs <= endNs) {
      const event = this.#events.shift()!;
      this.clock.advanceTo(event.timeNs);
      event.happen();
    }
    this.clock.advanceTo(endNs);
  }

  /** Has hardware do something at a time, whatever the program is doing then. */
  at(timeNs: number, happen: () => void): void {
    const index = this.#events.findLastIndex((event) => event.timeNs <= timeNs) + 1;
    this.#events.splice(index, 0, { timeNs, happen });
  }

  /** Waits for every such event. */
  drain(): void {
    this.spend(Math.max((this.#events.at(-1)?.timeNs ?? 0) - this.clock.nowNs(), 0));
  }
}
