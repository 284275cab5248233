/**
 * What Dotglass throws. A bad argument is a `RangeError` or a `TypeError`, and any other failure a
 * {@linkcode DotglassError}. All of them have a `code`.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { CharacterLcd, simulate } from "@dotglass/lcd";
 * import type { CodedError } from "@dotglass/lcd/errors";
 *
 * const lcd = new CharacterLcd(simulate("BC-1602B"));
 * const error = assertThrows(() => lcd.setCursor(0, 2), RangeError) as CodedError;
 * assertEquals(error.code, "bad-argument");
 * ```
 *
 * @module
 */

/**
 * Why a call failed.
 *
 * - `bad-argument`: a value is of the wrong type, out of range or missing.
 * - `bad-file`: a file's content cannot be read.
 * - `bad-state`: the object has been closed, or has ended.
 * - `unsupported`: this wiring, module or platform cannot do it.
 * - `unavailable`: a device, a file or memory is missing, forbidden or in use.
 * - `timeout`: something did not answer or finish in time.
 * - `bus-error`: a transfer failed.
 * - `program-error`: a program that Dotglass was running threw or crashed.
 */
export type ErrorCode =
  | "bad-argument"
  | "bad-file"
  | "bad-state"
  | "unsupported"
  | "unavailable"
  | "timeout"
  | "bus-error"
  | "program-error";

/** Any error that Dotglass throws. */
export interface CodedError extends Error {
  /** Why the call failed. */
  readonly code: ErrorCode;
}

/** A failure that is not the fault of an argument. */
export class DotglassError extends Error implements CodedError {
  /** Names the class in a stack trace. */
  override readonly name: string = "DotglassError";
  /** Why the call failed. */
  readonly code: ErrorCode;
  /** The line of the file or program that is at fault, from 1, where that is known. */
  readonly line: number | undefined;

  /** Takes the whole message. */
  constructor(code: ErrorCode, message: string, line?: number) {
    super(message);
    this.code = code;
    this.line = line;
  }
}
