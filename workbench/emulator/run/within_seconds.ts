import { runInNewContext } from "node:vm";

/**
 * What `work` gives, or what `late` does if it has not finished in real time. Some loops, such as a
 * function that calls itself twice, never let the board's time pass.
 */
export function withinSeconds<T>(seconds: number, work: () => T, late: () => T): T {
  try {
    return runInNewContext("work()", { work }, { timeout: Math.ceil(seconds * 1000) });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return late();
  }
}
