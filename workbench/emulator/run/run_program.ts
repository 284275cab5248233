import { type Program, START } from "../../flash/program.ts";
import type { Board } from "../board.ts";
import { BoardError } from "../board_error.ts";

/** How long a program may keep the board busy without a break. */
const BUSY_LIMIT_MS = 10_000;

/**
 * Starts a program as at power-on, calls `started`, and lets its timers run for `ms`. Returns the
 * error that stopped it, if any. Its `line` is a line of the program's code.
 */
export function runProgram(
  board: Board,
  { code, modules }: Program,
  ms: number,
  started?: () => void,
): BoardError | undefined {
  try {
    for (const [name, source] of modules) board.addModule(name, source);
    board.evaluate(`${code}\n;${START}0`, BUSY_LIMIT_MS);
    started?.();
    board.run(ms);
    // A timer may be half way through drawing, or may never end.
    board.evaluate("0", BUSY_LIMIT_MS);
  } catch (error) {
    if (error instanceof BoardError) return error;
    throw error;
  }
}
