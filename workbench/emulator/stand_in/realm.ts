import { eventMethods } from "./events.ts";
import { PinBase } from "./io.ts";
import { translate } from "./translate.ts";

/** Not every engine names evaluated code in a stack, so a program is told from a module by this. */
const FIRST_LINE = 20_000;

// `with` is the one way to give code its own globals in every runtime. Only `eval` and the names
// of the harness, which start with `$$`, are looked up outside it.
const runWith = new Function("$$scope", "$$", "$$code", "with ($$scope) return eval($$code)");

/** The line of evaluated code that an error came through. */
export function lineOf(error: unknown): number | undefined {
  const stack = error instanceof Error ? error.stack ?? "" : "";
  const frames = stack.matchAll(/\beval\b.*:(\d+):\d+\)?$/gm);
  return Array.from(frames, (frame) => Number(frame[1]) - FIRST_LINE).find((line) => line > 0);
}

type Body = (...args: unknown[]) => unknown;

/** On Espruino a function that is declared again changes in place, for all who hold it. */
function redeclarer(globals: Record<string, unknown>): (name: string, body: Body) => unknown {
  const bodies = new Map<unknown, Body>();
  return (name, body) => {
    function forward(this: unknown, ...args: unknown[]): unknown {
      return bodies.get(forward)!.apply(this, args);
    }
    const held = bodies.has(globals[name]) ? globals[name] : forward;
    bodies.set(held, body);
    return held;
  };
}

/** A global scope apart from the host's. It keeps names apart; it is no sandbox. */
export class Realm {
  readonly globals: Record<string, unknown> = {};
  readonly #scope: object;
  readonly #harness: object;

  /** `step` charges for a turn of a loop, and `defer` queues an event. */
  constructor(step: () => true, defer: (call: () => void) => void) {
    this.#scope = new Proxy(this.globals, {
      has: (_, name) => name !== "eval" && !(name as string).startsWith("$$"),
      get(globals, name) {
        if (typeof name === "symbol" || name in globals) return globals[name as string];
        throw new ReferenceError(`"${name}" is not defined`);
      },
    });
    const typeOf = (value: unknown) => value instanceof PinBase ? "number" : typeof value;
    this.#harness = {
      step,
      typeOf,
      declare: redeclarer(this.globals),
      typeOfName(read: () => unknown) {
        try {
          return typeOf(read());
        } catch {
          return "undefined";
        }
      },
      events: (target: Record<string, unknown>) =>
        new Proxy(eventMethods(target, defer), {
          get(methods, name: "on") {
            const own = target[name];
            return typeof own === "function" ? own.bind(target) : methods[name];
          },
        }),
    };
  }

  /** Runs code at global scope and returns its last value. */
  evaluate(source: string): unknown {
    const { code, declared } = translate(source, true);
    for (const name of declared) this.globals[name] ??= undefined;
    return this.#run("\n".repeat(FIRST_LINE) + code);
  }

  /** Runs a module's source and returns its exports. */
  load(source: string): unknown {
    const module = { exports: {} };
    const body = this.#run(`(function(exports,module){${translate(source, false).code}\n})`);
    (body as (...args: unknown[]) => void).call(module.exports, module.exports, module);
    return module.exports;
  }

  #run(code: string): unknown {
    return runWith.call(this.globals, this.#scope, this.#harness, code);
  }
}
