// Loads data/kernel/strobe.c, and makes a transport's calls from its functions. The kernel is given
// strings and not addresses, since `E.defrag` and `save` may move a buffer between calls.
import type { Buffers, CharacterTransport } from "../../../../src/bus/transport.ts";
import type { Peek, Utilities } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
import {
  KERNEL_IMAGE,
  SEND_AT,
  SEND_CHANGES_AT,
  SEND_PULSE_AT,
  SEND_RUN_AT,
} from "./kernel.gen.ts";
import { findLines } from "./lines.ts";
import { draftPlan, finishPlan } from "./plan.ts";

declare const E: Utilities;
declare const peek32: Peek;
declare const process: { env: { EXPTR: number } };

/**
 * The calls that move bytes. The kernel's must not reach a user's program: binding one again would
 * hand the kernel copies of its strings that are not flat.
 */
export type Moves = Pick<CharacterTransport, "send" | "pulse" | "sendRun" | "sendChanges">;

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

/** The kernel's calls for a module whose lines have been taken, if it can drive them here. */
export function nativeMoves(wiring: PinWiring, buffers: Buffers): Moves | undefined {
  const canRun = !!E.nativeCall && typeof atob == "function";
  const lines = wiring.native && canRun && findLines(wiring);
  if (!lines) return;
  image ??= loadImage();
  const draft = draftPlan(lines, buffers);
  const plan = flatString(draft);
  const wanted = flatString(buffers.wanted);
  const held = flatString(buffers.held);
  if (!image || !plan || !wanted || !held) return;
  const sendRun = E.nativeCall(SEND_RUN_AT, "void(JsVar,JsVar,int,int)", image).bind(
    null,
    plan,
    held,
  );
  if (!finishPlan(draft, wiring, lines[0], (count) => sendRun(0, count))) return;
  return {
    send: E.nativeCall(SEND_AT, "void(JsVar,int)", image).bind(null, plan),
    pulse: E.nativeCall(SEND_PULSE_AT, "void(JsVar,int)", image).bind(null, plan),
    sendRun,
    sendChanges: E.nativeCall(SEND_CHANGES_AT, "void(JsVar,JsVar,JsVar,bool)", image).bind(
      null,
      plan,
      wanted,
      held,
    ),
  };
}
