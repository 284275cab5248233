import type { Program } from "../../flash/upload.ts";
import { StandIn } from "../stand_in.ts";
import { runProgram } from "./run_program.ts";

/** A call that a program made on a module, such as `connect`. */
export interface Call {
  readonly module: string;
  readonly name: string;
  /** Its arguments as JSON, in which a pin is its name and a bus has its `_options`. */
  readonly args: readonly unknown[];
}

const MOST_CALLS = 1000;

/** Board code that has each `connect...` function of a module tell of its calls. */
function spy(name: string): string {
  return `;Object.keys(module.exports).forEach(function (key) {
    var real = module.exports[key];
    if (/^connect/.test(key)) module.exports[key] = function () {
      noteCall(${JSON.stringify(name)}, key, [].slice.call(arguments));
      return real.apply(this, arguments);
    };
  });`;
}

/**
 * Rehearses a program on a stand-in for `ms`, to learn how it connects its modules. `onCall` hears
 * of each call before it is made, and may wire parts to the board so that the call succeeds.
 */
export function rehearse(
  program: Program,
  ms: number,
  onCall: (call: Call, board: StandIn) => void,
): void {
  let count = 0;
  const noteCall = (module: string, name: string, args: unknown[]) => {
    if (++count > MOST_CALLS) throw new Error("The rehearsal is over");
    onCall({ module, name, args: JSON.parse(JSON.stringify(args)) }, board);
  };
  const board = new StandIn({ globals: { noteCall } });
  const modules = new Map<string, string>();
  for (const [name, source] of program.modules) modules.set(name, `${source}\n${spy(name)}`);
  runProgram(board, { ...program, modules }, ms);
}
