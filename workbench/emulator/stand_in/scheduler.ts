import type { Pads } from "./pads.ts";

type Callback = string | ((...args: unknown[]) => void);
type WatchOptions = { repeat?: boolean; edge?: string | number; debounce?: number };

interface Timer {
  dueNs: number;
  periodNs?: number;
  readonly call: () => void;
}

interface Watch {
  readonly pin: number;
  level: number;
  readonly changed: (level: number) => void;
}

/** Espruino runs no interval faster than this. */
const SHORTEST_PERIOD_MS = 0.1;
/** How often watched pins are read while the board is idle. */
const POLL_NS = 100_000;

/** What runs while a program is idle: timers, watches and queued events. */
export class Scheduler {
  readonly #pads: Pads;
  readonly #evaluate: (code: string) => void;
  readonly #timers = new Map<number, Timer>();
  readonly #watches = new Map<number, Watch>();
  readonly #queue: (() => void)[] = [];

  /** `evaluate` runs a callback that is given as text. */
  constructor(pads: Pads, evaluate: (code: string) => void) {
    this.#pads = pads;
    this.#evaluate = evaluate;
    pads.onChange = () => this.#poll();
  }

  /** Queues a call. */
  readonly defer = (call: () => void): void => void this.#queue.push(call);

  /** Lets time pass until something is to run, and gives it, or until `endNs`. */
  next(endNs: number): (() => void) | undefined {
    const { time } = this.#pads;
    for (;;) {
      this.#poll();
      if (this.#queue.length) return this.#queue.shift();
      const nowNs = time.clock.nowNs();
      let [id, first]: [number, Timer | undefined] = [0, undefined];
      for (const [key, timer] of this.#timers) {
        if (!first || timer.dueNs < first.dueNs) [id, first] = [key, timer];
      }
      if (nowNs >= endNs) return;
      if (first && first.dueNs <= nowNs) {
        if (first.periodNs) first.dueNs = Math.max(first.dueNs + first.periodNs, nowNs);
        else this.#timers.delete(id);
        return first.call;
      }
      const pollNs = this.#watches.size ? nowNs + POLL_NS : Infinity;
      // The clock is a float, so a wait has a floor that is sure to move it.
      time.spend(Math.max(Math.min(endNs, pollNs, first?.dueNs ?? Infinity) - nowNs, 1));
    }
  }

  /** The global functions. `toPin` gives the `Pin` for a number. */
  functions(toPin: (pin: number) => unknown) {
    const start = (repeats: boolean) => (callback: Callback, ms: number, ...args: unknown[]) => {
      const call = this.#callable(callback);
      return this.#startTimer(() => call(...args), ms, repeats);
    };
    const clear = (entries: Map<number, unknown>) => (...ids: number[]) => {
      if (ids.length === 0) entries.clear();
      else if (ids[0] === undefined) {
        throw new Error("Cannot clear undefined: leave it out for all");
      }
      for (const id of ids) entries.delete(id);
    };
    return {
      setTimeout: start(false),
      setInterval: start(true),
      clearTimeout: clear(this.#timers),
      clearInterval: clear(this.#timers),
      clearWatch: clear(this.#watches),
      changeInterval: (id: number, ms: number) => {
        const timer = this.#timers.get(id);
        if (!timer) throw new Error("Unknown Interval");
        Object.assign(timer, this.#timing(ms, true));
      },
      setWatch: (callback: Callback, pin: unknown, options?: WatchOptions | boolean) => {
        const index = this.#pads.need(pin);
        const call = this.#callable(callback);
        const settings = typeof options === "object" ? options : { repeat: options };
        return this.#startWatch(index, settings, (event) => call({ ...event, pin: toPin(index) }));
      },
    };
  }

  #callable(callback: Callback): (...args: unknown[]) => void {
    if (typeof callback === "string") return () => this.#evaluate(callback);
    if (typeof callback === "function") return callback;
    throw new Error("Function or String not supplied!");
  }

  #timing(ms: number, repeats: boolean): { dueNs: number; periodNs?: number } {
    const ns = (ms > SHORTEST_PERIOD_MS ? ms : SHORTEST_PERIOD_MS) * 1e6;
    return { dueNs: this.#pads.time.clock.nowNs() + ns, periodNs: repeats ? ns : undefined };
  }

  #startTimer(call: () => void, ms: number, repeats: boolean): number {
    this.#timers.set(++this.#lastId, { ...this.#timing(ms, repeats), call });
    return this.#lastId;
  }

  #lastId = 0;

  #startWatch(pin: number, options: WatchOptions, call: (event: object) => void): number {
    const { repeat, edge, debounce = 0 } = options;
    const wanted = edge === "rising" || edge === 1 ? 1 : edge === "falling" || edge === -1 ? 0 : -1;
    const id = ++this.#lastId;
    let reported = this.#pads.read(pin);
    let lastTime: number | undefined;
    let bouncing = 0;
    const report = (level: number, time: number) => {
      if (level === reported || !this.#watches.has(id)) return;
      const event = { state: level === 1, lastTime, time };
      [reported, lastTime] = [level, time];
      if (wanted >= 0 && level !== wanted) return;
      if (!repeat) this.#watches.delete(id);
      call(event);
    };
    const changed = (level: number) => {
      const time = this.#pads.time.clock.nowNs() / 1e9;
      this.#timers.delete(bouncing);
      if (debounce > 0) bouncing = this.#startTimer(() => report(level, time), debounce, false);
      else this.defer(() => report(level, time));
    };
    this.#watches.set(id, { pin, level: reported, changed });
    return id;
  }

  #poll(): void {
    if (this.#watches.size === 0) return;
    for (const watch of this.#watches.values()) {
      const level = this.#pads.header.sample(watch.pin);
      if (level !== watch.level) watch.changed(watch.level = level);
    }
  }
}
