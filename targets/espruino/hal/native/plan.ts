import type { Buffers } from "../../../../src/bus/transport.ts";
import type { Utilities } from "../../globals.ts";
import { PHASE_US, type PinWiring } from "../pins.ts";
import { MARGIN, measureUs } from "../timing.ts";
import { heldLow, type Line } from "./lines.ts";

declare const E: Utilities;

// The words of the kernel's `Plan` that are set once it has been timed.
const IS_NARROW = 3;
const PHASE_TURNS = 4;
const BUSY_TURNS = 5;
const ENABLE = 6;
const HEAD_WORDS = 13;

const TIMED_TRANSFERS = 200;
const TIMED_TURNS = 300;
/** Two ticks of a quick board's clock, which the margin covers only on a slow board. */
const TICKS_US = 2;
/** Setup, pulse and hold. Like the busy wait, each made one turn while the work was timed. */
const PHASES = 3;

/** The bytes of a `Plan` that has no waits, and that keeps E low. `lines` has E's first. */
export function draftPlan(lines: readonly Line[], buffers: Buffers): Uint8Array {
  const head = new Uint32Array(ENABLE);
  head.set([lines.length - 1, buffers.offsets.length, buffers.spanLength]);
  return E.toUint8Array(
    head.buffer,
    lines.map((line, i) => (i ? line : heldLow(line)).buffer),
    buffers.offsets.buffer,
    buffers.pages.buffer,
    buffers.addresses.buffer,
  );
}

/**
 * Times the kernel by a draft, and then fills in its waits and lets it move E. `send` makes some
 * transfers by that plan. Returns whether the board's clock could tell the time.
 */
export function finishPlan(
  draft: Uint8Array,
  wiring: PinWiring,
  enable: Line,
  send: (count: number) => void,
): boolean {
  const plan = new Uint32Array(draft.buffer, 0, HEAD_WORDS);
  const callUs = measureUs(() => send(0));
  const quickUs = measureUs(() => send(TIMED_TRANSFERS));
  plan[BUSY_TURNS] = TIMED_TURNS;
  const slowUs = measureUs(() => send(TIMED_TRANSFERS));
  const workUs = (quickUs - callUs - TICKS_US) / TIMED_TRANSFERS;
  const turnUs = (slowUs - quickUs - TICKS_US) / TIMED_TRANSFERS / TIMED_TURNS;

  const phaseTurns = Math.ceil(PHASE_US * MARGIN / turnUs);
  // A chip takes a transfer as E falls, so the kernel's own work and a pulse pass some of the busy time.
  const waitTurns = Math.ceil((wiring.busyUs * MARGIN - workUs) / turnUs);
  plan[IS_NARROW] = wiring.data.length < 8 ? 1 : 0;
  plan[PHASE_TURNS] = phaseTurns;
  plan[BUSY_TURNS] = waitTurns - PHASES * (phaseTurns - 1) + 1;
  plan.set(enable, ENABLE);
  return turnUs > 0;
}
