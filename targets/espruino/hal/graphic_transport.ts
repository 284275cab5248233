import type { Buffers, Transport } from "../../../src/bus/transport.ts";
import type { DigitalWrite, NativeGraphics } from "../globals.ts";
import { ifNamed } from "../optional.ts";
import type { GraphicWiring } from "./graphic_pins.ts";
import { type Moves, nativeMoves } from "./native/kernel.ts";
import { pinReader } from "./pin_reads.ts";
import { driveLow, takeLines } from "./pins.ts";
import { graphicMoves } from "./portable/graphic_moves.ts";
import { pause } from "./timing.ts";

declare const digitalWrite: DigitalWrite;

/** Twice the sheet's least (ABG128064A15 section 10). */
const RESET_LOW_US = 2;
/** The sheet gives no figure, and this is the longest that public drivers wait. */
const RESET_WAIT_US = 50_000;

/** The kernel needs no modified box, but a flip empties that on every board. */
function emptyingBox(kernel: Moves, takeBox: () => unknown): Pick<Moves, "send" | "sendChanges"> {
  const sendChanges = kernel.sendChanges;
  return {
    send: kernel.send,
    sendChanges(all) {
      takeBox();
      sendChanges(all);
    },
  };
}

/** The transport for a graphic module on pins, by the kernel if it can be. `g` has the frame. */
export function graphicTransport(
  wiring: GraphicWiring,
  buffers: Buffers,
  g: NativeGraphics,
): Transport {
  takeLines(wiring);
  if (wiring.rw !== undefined) driveLow([wiring.rw]);
  const takeBox = g.getModified ? g.getModified.bind(g, true) : () => undefined;
  const kernel = nativeMoves(wiring, buffers);
  const moves = kernel ? emptyingBox(kernel, takeBox) : graphicMoves(wiring, buffers, takeBox);
  return {
    open() {
      digitalWrite(wiring.rst ?? [], 0);
      pause(RESET_LOW_US);
      digitalWrite(wiring.rst ?? [], 1);
      pause(RESET_WAIT_US);
    },
    send: moves.send,
    sendChanges: moves.sendChanges,
    read: wiring.rw === undefined ? undefined : ifNamed("rw", pinReader)(wiring, wiring.rw),
  };
}
