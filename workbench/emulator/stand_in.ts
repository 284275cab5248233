import { checkNumber, checkObject, checkType } from "../../src/check.ts";
import type { Board } from "./board.ts";
import { BoardError, unfinished } from "./board_error.ts";
import { eventMethods, isHeard } from "./stand_in/events.ts";
import { boardGlobals, remove } from "./stand_in/globals.ts";
import { Pads } from "./stand_in/pads.ts";
import { PIN_NAMES } from "./stand_in/pin_names.ts";
import { lineOf, Realm } from "./stand_in/realm.ts";
import { Scheduler } from "./stand_in/scheduler.ts";
import { Timeline, TimeUp } from "./stand_in/timeline.ts";
import { headerOf, WiredBoard } from "./wired_board.ts";

/** How fast a {@linkcode StandIn} is, and what it has. The default speeds are near a Pico's. */
export interface StandInOptions {
  /** How many times faster than that it is: it divides the two defaults below. Default 1. */
  readonly speed?: number;
  /** The cost of a native call, and of a turn of a `for` or `while` loop. Default 40,000. */
  readonly callNs?: number;
  /** The cost of one pin write. Setting the mode too, as `digitalWrite` does, is 14. Default 420. */
  readonly pinNs?: number;
  /** Helpers to leave out, as small builds do: `["E.mapInPlace", "shiftOut"]`. */
  readonly without?: readonly string[];
  /** More globals for programs to use. */
  readonly globals?: Readonly<Record<string, unknown>>;
}

const DEFAULT_LIMIT_MS = 10_000;

/**
 * Espruino's functions over the host's own JavaScript engine, in virtual time. It needs no
 * firmware. Its pins `D0` to `D47` are 0 to 47, and `A0`, `B0` and `C0` are 48, 64 and 80.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { StandIn } from "@dotglass/lcd/board";
 *
 * const board = new StandIn();
 * board.evaluate(`var turns = 0; setInterval(() => print("turn", ++turns), 1000);`);
 * board.run(2500);
 * assertEquals(board.output, "turn 1\nturn 2\n");
 * ```
 */
export class StandIn extends WiredBoard implements Board {
  readonly #time: Timeline;
  readonly #scheduler: Scheduler;
  readonly #realm: Realm;
  readonly #addCached: (name: string, source: string) => void;

  /** Starts with no program and no modules. */
  constructor(options: StandInOptions = {}) {
    super(PIN_NAMES.length);
    checkObject("start the stand-in", "options", options);
    const speed = checkNumber("start the stand-in", "speed", options.speed ?? 1, 0.1, 1e9);
    const { callNs = 40_000 / speed, pinNs = 420 / speed, without = [] } = options;
    checkNumber("start the stand-in", "callNs", callNs, 0, 1e9);
    checkNumber("start the stand-in", "pinNs", pinNs, 0, 1e9);
    checkType("start the stand-in", "without", without, "array");
    this.#time = new Timeline(this.clock, callNs);
    const pads = new Pads(headerOf(this), this.#time, pinNs);
    this.#scheduler = new Scheduler(pads, (code) => this.#realm.evaluate(code));
    this.#realm = new Realm(() => this.#time.step(), this.#scheduler.defer);
    const own = boardGlobals(this.#realm, pads, this.#scheduler, (text) => this.print(text));
    this.#addCached = (own.Modules as { addCached(name: string, code: string): void }).addCached;
    Object.assign(this.#realm.globals, own);
    for (const path of without) remove(this.#realm.globals, path);
    Object.assign(this.#realm.globals, options.globals);
  }

  /** Makes `require(name)` give the exports of `source`. */
  addModule(name: string, source: string): void {
    checkType("add a module", "name", name, "string");
    checkType("add a module", "source", source, "string");
    this.#guard(DEFAULT_LIMIT_MS, () => this.#addCached(name, source));
  }

  /** Runs `code` at global scope and returns its last value by way of JSON. */
  evaluate(code: string, limitMs: number = DEFAULT_LIMIT_MS): unknown {
    checkType("evaluate", "code", code, "string");
    checkNumber("evaluate", "limitMs", limitMs, 0, 1e9);
    let json = "{}";
    this.#guard(limitMs, () => json = JSON.stringify({ value: this.#realm.evaluate(code) }));
    // As on a board, events that the code queued are handled before the next line is read.
    this.run(0);
    return JSON.parse(json).value;
  }

  /** Lets `ms` of the board's time pass, with timers running. Throws what they throw. */
  run(ms: number): void {
    const endNs = this.clock.nowNs() + checkNumber("run", "ms", ms, 0, 1e9) * 1e6;
    // Events that queue more events without end are an endless loop too.
    for (let overdue = 0, call; (call = this.#scheduler.next(endNs));) {
      if (this.clock.nowNs() >= endNs && ++overdue > 100_000) throw unfinished(DEFAULT_LIMIT_MS);
      this.#time.spend(Math.max(this.#time.callNs, 100));
      this.#guard(DEFAULT_LIMIT_MS, call);
    }
  }

  #guard(limitMs: number, work: () => void): void {
    this.#time.allow(limitMs);
    try {
      work();
    } catch (error) {
      if (error instanceof TimeUp) throw unfinished(limitMs, lineOf(error));
      const process = Object(this.#realm.globals.process);
      if (!isHeard(process, "uncaughtException")) throw new BoardError(`${error}`, lineOf(error));
      eventMethods(process, this.#scheduler.defer).emit("uncaughtException", error);
    }
  }
}
