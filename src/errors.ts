// The ways to throw. A target that lacks these error types links its own file in place of this one.
import { DotglassError, type ErrorCode } from "./error_types.ts";

export type { ErrorCode };

function argumentError(Type: ErrorConstructor, message: string): Error {
  return Object.assign(new Type(message), { code: "bad-argument" });
}

/** Throws the error for an action that failed. Its message is "Cannot <action>: <cause>". */
export function fail(code: ErrorCode, action: string, cause: string): never {
  const message = `Cannot ${action}: ${cause}`;
  throw code === "bad-argument"
    ? argumentError(RangeError, message)
    : new DotglassError(code, message);
}

/** Throws the `RangeError` for an argument whose value is not allowed. */
export function refuse(action: string, cause: string): never {
  return fail("bad-argument", action, cause);
}

/** Throws the `TypeError` for an argument that is missing or of the wrong type. */
export function refuseType(action: string, cause: string): never {
  throw argumentError(TypeError, `Cannot ${action}: ${cause}`);
}

/** Throws what a bus threw, with the code `bus-error` unless it has a code already. */
export function rethrowFromBus(error: unknown): never {
  if (error instanceof Error && !("code" in error)) Reflect.set(error, "code", "bus-error");
  throw error;
}
