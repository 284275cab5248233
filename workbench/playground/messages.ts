// What the page and its worker say to each other.
import type { LineName } from "../../src/bus/port.ts";
import type { Frame } from "../../src/render/frame.ts";
import type { Violation } from "../../src/sim/violations.ts";
import type { Hookup } from "../emulator/run/hookup.ts";
import type { Program } from "../flash/upload.ts";

/** A fault that lasts while its switch is on, with the lines that it is on. */
export interface Fault {
  readonly kind: "open" | "low" | "high" | "swap" | "short" | "slow" | "no-video" | "wrong-video";
  readonly lines: readonly LineName[];
}

/** A fault that happens once. */
export type Jolt = "brown-out" | "lose-pulse" | "extra-pulse";

/** The work of one worker. */
export type Job =
  | { type: "run"; moduleId: string; program: Program; faults: readonly Fault[] }
  | { type: "replay"; moduleId: string; file: Blob; pins: string; running: boolean };

/** Something done to the bench while a program runs. */
export type Poke =
  | { type: "faults"; faults: readonly Fault[] }
  | { type: "jolt"; jolt: Jolt }
  | { type: "touch"; place: readonly [x: number, y: number] | undefined };

/** A decoded transfer, from its first strobe to its last. */
export interface Transfer {
  readonly fromNs: number;
  readonly timeNs: number;
  text: string;
}

/** The wires over a stretch of time. Its first entry is the state that it starts in. */
export interface Stretch {
  endNs: number;
  readonly timesNs: Float64Array;
  readonly levels: Int32Array;
  readonly floating: Int32Array;
  readonly transfers: readonly Transfer[];
  readonly hasViolation: boolean;
}

/** A run of a controller's RAM. */
export interface Ram {
  readonly title: string;
  readonly firstAddress: number;
  readonly bytes: Uint8Array;
  /** The index that the address counter points to, if it is in this run. */
  readonly cursor?: number;
  readonly isText?: boolean;
}

/** The inside of one controller. */
export interface ChipState {
  readonly title: string;
  readonly registers: readonly (readonly [name: string, value: string])[];
  readonly rams: readonly Ram[];
}

/** The bench at one moment. */
export interface Snapshot {
  readonly frame: Frame;
  readonly text?: readonly string[];
  readonly chips: readonly ChipState[];
  readonly violations: readonly Violation[];
  readonly violationCount: number;
  /** The lines that are in use. */
  readonly lines: number;
  /** The wires since the last snapshot. */
  readonly stretch: Stretch;
  readonly hookup?: Hookup;
}

/** Why a job failed, with the line of the program if that is known. */
export interface Failure {
  readonly message: string;
  readonly line?: number;
}

/** News from the worker. */
export interface Report {
  readonly snapshot?: Snapshot;
  /** Text for the console. */
  readonly output?: string;
  readonly failure?: Failure;
  /** Nothing will follow. */
  readonly ended?: boolean;
}
