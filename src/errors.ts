/** Why a call failed. */
export type ErrorCode = "bad-argument" | "unsupported" | "timeout" | "bus-error";

/** Throws the error for an action that failed. Its message is "Cannot <action>: <cause>". */
export function fail(code: ErrorCode, action: string, cause: string): never {
  throw Object.assign(new Error("Cannot " + action + ": " + cause), { code });
}

/** Throws what a bus threw, with the code `bus-error` unless it has a code already. */
export function rethrowFromBus(error: unknown): never {
  if (error instanceof Error && !("code" in error)) Object.assign(error, { code: "bus-error" });
  throw error;
}
