import { Graphics as Drawing } from "../../../src/draw/mod.ts";
import { quote, refuse } from "../../../src/check.ts";
import { typedArrays, withLength } from "./data.ts";
import { i2cGlobals } from "./i2c.ts";
import { pinFunctions, pinObjects } from "./io.ts";
import type { Pads } from "./pads.ts";
import { promiseClass } from "./promise.ts";
import type { Realm } from "./realm.ts";
import type { Scheduler } from "./scheduler.ts";
import { spiGlobals } from "./spi.ts";
import { show, standardGlobals } from "./standard.ts";
import { utilities } from "./utilities.ts";

// deno-lint-ignore no-explicit-any
type Natives = Record<string, (...args: any[]) => unknown>;

function moduleGlobals(realm: Realm) {
  const cache = new Map<string, unknown>();
  return {
    require(name: string): unknown {
      if (!cache.has(name)) throw new Error(`Module ${JSON.stringify(name)} not found`);
      return cache.get(name);
    },
    Modules: {
      addCached(name: string, source: string | (() => void)): void {
        const body = typeof source === "string" ? source : `${source}`.replace(/^[^{]*/, "");
        cache.set(name, realm.load(body));
      },
      getCached: () => [...cache.keys()],
      removeCached: (name: string) => void cache.delete(name),
      removeAllCached: () => cache.clear(),
    },
  };
}

/** Every global of the stand-in. */
export function boardGlobals(
  realm: Realm,
  pads: Pads,
  scheduler: Scheduler,
  output: (text: string) => void,
): Record<string, unknown> {
  const { time } = pads;
  const charged = <T extends Natives>(natives: T): T =>
    Object.fromEntries(
      Object.entries(natives).map(([name, native]) => [name, (...args: unknown[]) => {
        time.step();
        return native(...args);
      }]),
    ) as T;
  const arrays = typedArrays();
  const io = charged(pinFunctions(pads));
  const pins = pinObjects(pads, io);
  const print = (...values: unknown[]) => output(`${values.map((v) => show(v)).join(" ")}\n`);
  let epochSeconds = 0;
  const getTime = () => epochSeconds + time.read() / 1e9;
  // A class for each board, since programs add methods to Graphics.prototype.
  class Graphics extends Drawing {
    static override createArrayBuffer(...args: Parameters<typeof Drawing.createArrayBuffer>) {
      const made = Drawing.createArrayBuffer(...args);
      withLength(made.buffer);
      return Object.setPrototypeOf(made, Graphics.prototype);
    }
  }
  return {
    ...standardGlobals(() => getTime() * 1000),
    ...arrays,
    ...io,
    ...pins,
    ...i2cGlobals(pads, arrays.Uint8Array),
    ...spiGlobals(pads, arrays.Uint8Array),
    ...moduleGlobals(realm),
    ...charged({
      ...scheduler.functions(pins.Pin),
      print,
      getTime,
      setTime: (seconds: number) => void (epochSeconds += seconds - getTime()),
      echo: () => {},
    }),
    E: charged(utilities(arrays.Uint8Array)),
    console: charged({ log: print, info: print, debug: print, warn: print, error: print }),
    process: { version: "2v29", env: { BOARD: "STAND_IN", VERSION: "2v29", MODULES: "" } },
    Promise: promiseClass(scheduler.defer),
    Graphics,
    HIGH: 1,
    LOW: 0,
    global: realm.globals,
    globalThis: realm.globals,
  };
}

/** Takes a global such as `shiftOut`, or a member such as `E.mapInPlace`, off the board. */
export function remove(globals: Record<string, unknown>, path: string): void {
  const names = `${path}`.split(".");
  const last = names.pop()!;
  const owner = names.reduce((at, name) => at?.[name] as typeof globals, globals);
  // The host's own classes are shared with the board, and must stay whole.
  const host = globalThis as unknown as Record<string, { prototype?: unknown } | undefined>;
  const shared = names.length && [host[names[0]], host[names[0]]?.prototype].includes(owner);
  if (shared || owner?.[last] === undefined) {
    refuse("start the stand-in", `${quote(path)} is not a helper that it can do without`);
  }
  if (owner === globals) delete owner[last];
  else Object.defineProperty(owner, last, { value: undefined, writable: true });
}
