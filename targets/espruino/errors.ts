// The bundler links this in place of src/errors.ts. Espruino has no RangeError, and its small
// builds have no classes, so on a board every error is a plain Error, told apart by its code.
import type { ErrorCode } from "../../src/errors.ts";

/** Throws the error for an action that failed. Its message is "Cannot <action>: <cause>". */
export function fail(code: ErrorCode, action: string, cause: string): never {
  throw Object.assign(Error("Cannot " + action + ": " + cause), { code });
}

/** Throws the error for a bad argument, of any kind. */
export function refuse(action: string, cause: string): never {
  return fail("bad-argument", action, cause);
}

export { refuse as refuseType };

/** Throws what a bus threw, with the code `bus-error` unless it has a code already. */
export function rethrowFromBus(error: unknown): never {
  // Some ports' buses throw an InternalError, which is no instance of Error there.
  if (error && typeof error == "object" && !("code" in error)) {
    Object.assign(error, { code: "bus-error" });
  }
  throw error;
}
