// Loads data/kernel/strobe.c, and makes a transport's calls from its functions. The kernel is given
// strings and not addresses, since `E.defrag` and `save` may move a buffer between calls.
import type { Buffers, CharacterTransport } from "../../../../src/bus/transport.ts";
import type { Peek, Utilities } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
import { MARGIN, measureUs } from "../timing.ts";
import { DELAY_AT, KERNEL_IMAGE, SEND_AT, SEND_CHANGES_AT, SEND_RUN_AT } from "./kernel.gen.ts";
import { describeLines, writePlan } from "./plan.ts";

declare const E: Utilities;
declare const peek32: Peek;
declare const process: { env: { EXPTR: number } };

/**
 * The calls that move bytes. The kernel's must not reach a user's program: binding one again would
 * hand the kernel copies of its strings that are not flat.
 */
export type Moves = Pick<CharacterTransport, "send" | "pulse" | "sendRun" | "sendChanges">;

const ROUGH_TURNS = 10_000;
const TIMED_US = 3000;

/** The machine code, which all displays share. */
let image: string | undefined;

/** The string that an array is a view of, if it lies in one piece. */
function flatString(bytes: Uint8Array): string | undefined {
  const string = E.toString(bytes);
  const address = E.getAddressOf(string, true);
  return address && address == E.getAddressOf(bytes, true) ? string : undefined;
}

function loadImage(): string | undefined {
  const bytes = E.toUint8Array(atob(KERNEL_IMAGE));
  const string = flatString(bytes);
  if (!string) return;
  // The kernel's `header_bytes`.
  bytes[0] = E.getAddressOf(string, true) - E.getAddressOf(string, false);
  // `E.defrag` in 2v27 to 2v29 may move a string to an odd address, where code cannot run. It does
  // not move a locked one, and the first of the firmware's exported functions takes a lock.
  E.nativeCall(peek32(process.env.EXPTR), "void(JsVar)")(string);
  return string;
}

/** The least time that one turn of the delay loop can be taken to last. */
function timeTurnUs(code: string): number {
  const delay = E.nativeCall(DELAY_AT, "void(int)", code);
  const callUs = measureUs(() => delay(0));
  const turnUs = (turns: number) => Math.max(measureUs(() => delay(turns)) - callUs, 1) / turns;
  return turnUs(Math.ceil(TIMED_US / turnUs(ROUGH_TURNS))) / MARGIN;
}

/** The kernel's calls for a module whose lines have been taken, if it can drive them here. */
export function nativeMoves(wiring: PinWiring, buffers: Buffers): Moves | undefined {
  const lines = wiring.native && !!E.nativeCall && describeLines(wiring);
  if (!lines) return;
  image ??= loadImage();
  const wanted = flatString(buffers.wanted);
  const held = flatString(buffers.held);
  if (!image || !wanted || !held) return;
  const plan = flatString(writePlan(wiring, lines, buffers, timeTurnUs(image)));
  if (!plan) return;
  const send = E.nativeCall(SEND_AT, "void(JsVar,bool,int)", image);
  const sendRun = E.nativeCall(SEND_RUN_AT, "void(JsVar,JsVar,int,int)", image);
  const sendChanges = E.nativeCall(SEND_CHANGES_AT, "void(JsVar,JsVar,JsVar,bool)", image);
  return {
    send: send.bind(null, plan, false),
    pulse: send.bind(null, plan, true),
    sendRun: sendRun.bind(null, plan, held),
    sendChanges: sendChanges.bind(null, plan, wanted, held),
  };
}
