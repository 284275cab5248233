import { type Buffers, DATA, SELECT_SHIFT } from "../../../../src/bus/transport.ts";
import type { DigitalRead, FindPin, Pin, Poke, Utilities } from "../../globals.ts";
import { PHASE_US, type PinWiring } from "../pins.ts";
import { findStores } from "./registers.ts";

declare const digitalRead: DigitalRead;
declare const E: Utilities;
declare const Pin: FindPin;
declare const poke32: Poke;

/** The kernel takes longer over setting a line than over this many turns of its delay loop. */
const TURNS_PER_LINE = 2;

/** The level that an output is set to. An nRF52 cannot read an output, and old firmware only can. */
function levelOf(pin: Pin): number {
  return Pin(pin)?.getInfo()?.output ?? digitalRead(pin);
}

/** Whether the registers really move a line. E is low, so the chip takes no notice. */
function isProven(pin: Pin): boolean {
  const stores = findStores(pin);
  if (!stores) return false;
  poke32(stores[2], stores[3]);
  const didRise = levelOf(pin) == 1;
  poke32(stores[0], stores[1]);
  return didRise && levelOf(pin) == 0;
}

/** The words of E's `Line` and of each other's, unless a pin is not one that the kernel can set. */
export function describeLines(wiring: PinWiring): number[][] | undefined {
  const lines: number[][] = [];
  const add = (pin: Pin, bit: number) => {
    const stores = findStores(pin);
    if (stores) lines.push([bit, stores[0], stores[1], stores[2], stores[3]]);
    return !!stores;
  };
  const firstBit = 1 << 8 - wiring.data.length;
  const isKnown = add(wiring.e, 0) && add(wiring.rs, DATA) &&
    wiring.selects.every((pin, i) => add(pin, 1 << SELECT_SHIFT + i)) &&
    wiring.data.every((pin, i) => add(pin, firstBit << i));
  return isKnown && isProven(wiring.data[0]) ? lines : undefined;
}

/** The bytes of the kernel's `Plan`. `turnUs` is the time of one turn of its delay loop. */
export function writePlan(
  wiring: PinWiring,
  lines: readonly number[][],
  buffers: Buffers,
  turnUs: number,
): Uint8Array {
  const lineCount = lines.length - 1;
  const phaseTurns = Math.ceil(PHASE_US / turnUs);
  // One pulse's hold, and the next one's lines and setup, are part of the busy time.
  const busyTurns = Math.ceil(wiring.busyUs / turnUs) - 2 * phaseTurns - lineCount * TURNS_PER_LINE;
  const head = [
    lineCount,
    wiring.data.length < 8 ? 1 : 0,
    phaseTurns,
    busyTurns,
    buffers.offsets.length,
    buffers.spanLength,
  ];
  const bytesOf = (words: number[]) => new Uint32Array(words).buffer;
  return E.toUint8Array(
    bytesOf(head),
    lines.map(bytesOf),
    buffers.offsets.buffer,
    buffers.pages.buffer,
    buffers.addresses.buffer,
  );
}
