import { DotglassError, type ErrorCode } from "../../src/error_types.ts";

/** What a program on a board threw, or that it did not finish. */
export class BoardError extends DotglassError {
  /** `line` is the line of the last evaluated code that was running, where that is known. */
  constructor(message: string, line?: number, code: ErrorCode = "program-error") {
    super(code, message, line);
  }
}

/** The error for code that is still running when its time is up. */
export function unfinished(limitMs: number, line?: number): BoardError {
  const message = `Cannot finish: the program is still busy after ${limitMs} ms of board time`;
  return new BoardError(`${message}; is there an endless loop?`, line, "timeout");
}
