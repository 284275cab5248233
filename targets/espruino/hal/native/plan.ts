import type { Buffers } from "../../../../src/bus/transport.ts";
import type { Utilities } from "../../globals.ts";
import type { Line } from "./lines.ts";

declare const E: Utilities;

/** The kernel's `Plan`, but for the spans. */
export interface Plan {
  readonly isNarrow: boolean;
  readonly phaseTurns: number;
  readonly busyTurns: number;
  readonly enable: Line;
  readonly lines: readonly Line[];
}

/** The bytes of a plan, as the kernel reads them. */
export function planBytes(plan: Plan, buffers: Buffers): Uint8Array {
  const head = new Uint32Array([
    plan.lines.length,
    plan.isNarrow ? 1 : 0,
    plan.phaseTurns,
    plan.busyTurns,
    buffers.offsets.length,
    buffers.spanLength,
  ]);
  return E.toUint8Array(
    head.buffer,
    plan.enable.buffer,
    plan.lines.map((line) => line.buffer),
    buffers.offsets.buffer,
    buffers.pages.buffer,
    buffers.addresses.buffer,
  );
}
