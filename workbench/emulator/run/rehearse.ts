import type { Program } from "../../flash/upload.ts";
import { StandIn, type StandInOptions } from "../stand_in.ts";
import { runProgram } from "./run_program.ts";

/** A call that a program made on a module, such as `connect`. */
export interface Call {
  readonly module: string;
  readonly name: string;
  /** Its arguments as JSON, in which a pin is its name and a bus has its `_options`. */
  readonly args: readonly unknown[];
}

const MOST_CALLS = 1000;

/** A module's source, with each `connect...` function made to tell of its calls. */
export function spiedOn(name: string, source: string): string {
  return `${source}\n;spyOnModule(${JSON.stringify(name)}, module.exports);`;
}

/** The globals that a stand-in needs for such a source. `onCall` hears of a call before it is made. */
export function callSpy(onCall: (call: Call) => void): Record<string, unknown> {
  let count = 0;
  const spyOnModule = (module: string, exports: Record<string, unknown>) => {
    for (const [name, real] of Object.entries(exports ?? {})) {
      if (!name.startsWith("connect") || typeof real !== "function") continue;
      const spy = function (this: unknown, ...args: unknown[]) {
        if (++count > MOST_CALLS) throw new Error("The rehearsal is over");
        onCall({ module, name, args: JSON.parse(JSON.stringify(args)) });
        return real.apply(this, args);
      };
      // A count of the program's memory must still find the real function.
      exports[name] = Object.assign(spy, { real });
    }
  };
  return { spyOnModule };
}

/**
 * Rehearses a program on a stand-in for `ms`, to learn how it connects its modules. `onCall` hears
 * of each call before it is made, and may wire parts to the board so that the call succeeds.
 */
export function rehearse(
  program: Program,
  ms: number,
  onCall: (call: Call, board: StandIn) => void,
  options: StandInOptions = {},
): void {
  const spy = callSpy((call) => onCall(call, board));
  const board = new StandIn({ ...options, globals: { ...options.globals, ...spy } });
  const modules = new Map<string, string>();
  for (const [name, source] of program.modules) modules.set(name, spiedOn(name, source));
  runProgram(board, { ...program, modules }, ms);
}
