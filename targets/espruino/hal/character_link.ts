import type { Buffers, CharacterTransport } from "../../../src/bus/transport.ts";
import type { ChipLink } from "../../../src/character/chip.ts";
import type { TextWriter } from "../../../src/character/text_writer.ts";
import type { BoardBytes } from "../globals.ts";

// The longest times of the three sheets are the KS0066's, at 270 kHz (HY-1602F section 9).
const WRITE_US_KHZ = 43 * 270;
const CLEAR_US_KHZ = 1530 * 270;

/** The slowest oscillator that the sheets allow. */
export const SLOWEST_KHZ = 190;

/** Espruino's `set` takes a string, and stops at the end of the array. */
function nativeWriter(bytes: BoardBytes): TextWriter {
  return bytes.set.bind(bytes);
}

/** The way to a chip whose oscillator runs at `slowestKhz` or more. */
export function linkChip(
  slowestKhz: number,
  connect: (buffers: Buffers, busyUs: number) => CharacterTransport,
): ChipLink {
  return {
    connect: (buffers) => connect(buffers, WRITE_US_KHZ / slowestKhz),
    writerOf: nativeWriter,
    clearUs: CLEAR_US_KHZ / slowestKhz,
  };
}
