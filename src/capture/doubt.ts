import type { LineName } from "../bus/port.ts";
import { DotglassError } from "../error_types.ts";

/** What a replay could not be sure of. The first three stop it, and the rest are notes. */
export type DoubtKind =
  | "missing-lines"
  | "ambiguous-line"
  | "no-sample-rate"
  | "no-edges"
  | "absent-data-lines"
  | "slow-sampling"
  | "fast-oscillator"
  | "short-busy-time"
  | "display-off";

/** A doubt about a capture, as data, so that a program can advise its users in its own terms. */
export interface Doubt {
  /** Which doubt it is. */
  readonly kind: DoubtKind;
  /** The lines that it is about, if any. */
  readonly lines: readonly LineName[];
  /** What is wrong, with no advice on any option. */
  readonly problem: string;
}

/** The kinds of doubt that an option settles. */
type Settled = Exclude<DoubtKind, "no-edges" | "absent-data-lines" | "slow-sampling">;

/** For each doubt that an option settles, the words that follow its `problem`. */
export type Advice = Readonly<Record<Settled, (lines: readonly LineName[]) => string>>;

/** The advice for a caller of `Replay`. */
export const OPTION_ADVICE: Advice = {
  "missing-lines": () => "; name the channels in the option pins",
  "ambiguous-line": () => "; choose one in the option pins",
  "no-sample-rate": () => "; give it as the option sampleRateHz",
  "fast-oscillator": () =>
    " If it polls a chip that is faster than its sheet, try a higher oscillatorKhz.",
  "short-busy-time": () =>
    " If it polls a chip that is faster than its sheet, try a smaller busyNs.",
  "display-off": () => " If the capture began after the set-up, set the option running.",
};

/** A doubt in words, with the advice for it if there is any. */
export function advise({ kind, lines, problem }: Doubt, advice: Advice): string {
  return kind in advice ? problem + advice[kind as Settled](lines) : problem;
}

/** A capture that cannot be played until an option settles a doubt. Its code is `bad-file`. */
export class CaptureError extends DotglassError {
  /** What needs settling. */
  readonly doubt: Doubt;

  /** Takes the whole message. */
  constructor(message: string, doubt: Doubt, line?: number) {
    super("bad-file", message, line);
    this.doubt = doubt;
  }
}

/** An error's message. If it is for a doubt, its advice is taken from `advice`. */
export function messageOf(error: Error, advice: Advice): string {
  return error instanceof CaptureError ? advise(error.doubt, advice) : error.message;
}

/** Throws the error for a doubt that stops a replay, perhaps at a `line` of the file. */
export function failInDoubt(doubt: Doubt, line?: number): never {
  throw new CaptureError(advise(doubt, OPTION_ADVICE), doubt, line);
}
