// The list of DMA control blocks that sends a frame to graphic.pio. A pass over it ends by jumping
// to the address in `next`: its own start if a flip has come meanwhile, and otherwise a block that
// stops. So no flip waits for another.
import { type Buffers, DATA } from "../../../../src/bus/transport.ts";
import { COLUMNS, PAGES } from "../../../../src/graphic/instructions.ts";
import type { Poke } from "../../globals.ts";
import type { Claim } from "./claim.ts";
import * as R from "./registers.ts";

declare const poke32: Poke;

/** The word that opens a run of `count` bytes at the levels of a transfer. */
export type Opening = (transfer: number, count: number) => number;

const BLOCK_BYTES = 16;
/** `next`, and the address that is copied to it as each pass begins. */
const JUMP_BYTES = 8;
/** What comes before a span's data: an opening, its instructions, and another opening. */
const HEADER_WORDS = 3;

/** The blocks: one that starts the pass, two for each span, the jump and the stop. */
function blockBytes(spans: number): number {
  return (2 * spans + 3) * BLOCK_BYTES;
}

/** The memory that a list for so many spans needs. */
export function listBytes(spans: number): number {
  return blockBytes(spans) + JUMP_BYTES + 4 * HEADER_WORDS * spans;
}

/** Writes the list at `top`, for a copy of the frame at `frameAt`. Returns the address of `next`. */
export function writeList(
  hardware: Claim,
  top: number,
  frameAt: number,
  buffers: Buffers,
  opening: Opening,
): number {
  const next = top + blockBytes(buffers.offsets.length);
  const stop = next - BLOCK_BYTES;
  const fifo = hardware.pio + R.PIO_TXF0_OFFSET;
  poke32(top, [hardware.copy, next, 1, next + 4]);
  buffers.offsets.forEach((offset, span) => {
    const page = buffers.pages[span];
    const header = next + JUMP_BYTES + 4 * HEADER_WORDS * span;
    const block = top + (1 + 2 * span) * BLOCK_BYTES;
    // A whole span leaves the column where it found it, so only a chip's first sets it.
    const instructions = page & 0xff | (buffers.addresses[span] & 0xff) << 8;
    poke32(header, [
      opening(page, span % PAGES ? 1 : 2),
      instructions,
      opening(page | DATA, COLUMNS),
    ]);
    poke32(block, [hardware.feed, fifo, HEADER_WORDS, header]);
    poke32(block + BLOCK_BYTES, [hardware.feed, fifo, COLUMNS / 4, frameAt + offset]);
  });
  poke32(stop - BLOCK_BYTES, [
    hardware.copy,
    hardware.reader + R.DMA_CH0_READ_ADDR_OFFSET,
    1,
    next,
  ]);
  // A null trigger (datasheet 2.5.2.3), after which the reader rests at `next`.
  poke32(stop, [hardware.copy, 0, 0, 0]);
  poke32(next, [stop, stop]);
  return next;
}
