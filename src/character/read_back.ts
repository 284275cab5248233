import { DATA } from "../bus/transport.ts";
import { fail } from "../errors.ts";
import { CGRAM, CGRAM_BYTES, DDRAM, LINE_BYTES } from "./addresses.ts";
import type { Chip } from "./chip.ts";

/** A transport's `read`. */
export type Read = (transfer: number) => number;

/** The transfer that reads the busy flag and the address counter. */
export const STATUS = 0;

/** Only five bits of CGRAM are shown, and some chips keep no others. */
const GLYPH_BITS = 0x1f;

/** Two addresses, valid in either line mode, that differ in every bit but one. */
const TEST_ADDRESSES = [0x12, 0x4d];

/** Refuses an action that would read. */
export function cannotRead(action: string): never {
  return fail("unsupported", action, "R/W is not wired");
}

/** The way to read a chip, if there is one. */
export function readerOf(action: string, chip: Chip): Read {
  return chip.bus.read || cannotRead(action);
}

function readBytes(chip: Chip, read: Read, at: number, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  chip.bus.send(at);
  for (let i = 0; i < count; i++) bytes[i] = read(DATA);
  return bytes;
}

/** Reads `count` bytes of the chip's RAM from a place. The cursor stays. */
export function readRun(chip: Chip, read: Read, at: number, count: number): Uint8Array {
  return chip.borrow(() => readBytes(chip, read, at, count));
}

/** Whether the chip is in step, and its RAM and line mode are what the driver's copy says. */
export function matches(chip: Chip, read: Read): boolean {
  const secondLine = chip.secondLine();
  const echoes = (address: number) => {
    chip.bus.send(DDRAM + address);
    return read(STATUS) == address;
  };
  const holds = (at: number, count: number, mask: number) => {
    const bytes = readBytes(chip, read, at, count);
    for (let i = 0; i < count; i++) if ((bytes[i] ^ chip.state.ram[at + i]) & mask) return false;
    return true;
  };
  return chip.borrow(() =>
    // The addresses come first, so that a chip out of step is not fed a long run of nonsense.
    TEST_ADDRESSES.every(echoes) &&
    holds(CGRAM, CGRAM_BYTES, GLYPH_BITS) &&
    holds(secondLine, LINE_BYTES, 0xff) &&
    holds(DDRAM, LINE_BYTES, 0xff) &&
    // Where the counter goes after the first line tells the line mode.
    DDRAM + read(STATUS) == secondLine
  );
}
