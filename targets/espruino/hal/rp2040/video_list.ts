// The list of DMA control blocks that feeds video.pio a field, and then starts itself again. Each
// call takes a claim whose buffers are the list and the frame.
import type { Peek, Poke } from "../../globals.ts";
import type { Claim } from "./claim.ts";
import { VIDEO_AT } from "./programs.gen.ts";
import * as R from "./registers.ts";

declare const peek32: Peek;
declare const poke32: Poke;

// The typical figures of raw NTSC (section 10).
export const CLOCK_HZ = 9.7e6;
const LINE_CLOCKS = 617;
const HSYNC_CLOCKS = 1;
const BLANKING_CLOCKS = 100;
const ACTIVE_CLOCKS = 480;
const FRONT_PORCH_CLOCKS = LINE_CLOCKS - BLANKING_CLOCKS - ACTIVE_CLOCKS;
const FIELD_LINES = 262;
const BLANKING_LINES = 13;
const ACTIVE_LINES = 240;
const LINE_NS = LINE_CLOCKS * 1e9 / CLOCK_HZ;

/** The framebuffer's width: a pixel for each triad. */
export const WIDTH = 160;
/** A row of the framebuffer: a byte for each clock. */
export const ROW_BYTES = ACTIVE_CLOCKS;
/** The rows of the glass. */
export const ROWS = 234;
/** The lines of the picture that the glass has no rows for. */
export const SPARE_LINES = ACTIVE_LINES - ROWS;

// The syncs among the program's OUT pins. The pads invert them, so a set bit is a pulse.
export const HSYNC = 0x100;
export const VSYNC = 0x200;

/** The length of each of the two pixel routines. */
export const ROUTINE_WORDS = VIDEO_AT.odd - VIDEO_AT.even;

const BLOCK_BYTES = 16;
/** Where a block has the address to read. */
const BLOCK_SOURCE = 12;
const LINE_BYTES = 2 * BLOCK_BYTES;
const HEADER_WORDS = 4;
const HEADER_BYTES = 4 * HEADER_WORDS;
const COPY_BYTES = 4 * 2 * ROUTINE_WORDS;

// The buffer starts with the blocks: one loads the pixel routines, two send each line, one rewinds.
const LOAD_BLOCK = 0;
const LINE_BLOCKS = LOAD_BLOCK + BLOCK_BYTES;
const REWIND_BLOCK = LINE_BLOCKS + FIELD_LINES * LINE_BYTES;
// Then comes what they read: a header for each kind of line, two copies of the pixel routines, and
// the list's own address.
const VSYNC_HEADER = REWIND_BLOCK + BLOCK_BYTES;
const AFTER_VSYNC_HEADER = VSYNC_HEADER + HEADER_BYTES;
const BLANK_HEADER = AFTER_VSYNC_HEADER + HEADER_BYTES;
const EVEN_HEADER = BLANK_HEADER + HEADER_BYTES;
const ODD_HEADER = EVEN_HEADER + HEADER_BYTES;
const FIRST_COPY = ODD_HEADER + HEADER_BYTES;
const SECOND_COPY = FIRST_COPY + COPY_BYTES;
const OWN_ADDRESS = SECOND_COPY + COPY_BYTES;

/** The size of the list's buffer. */
export const LIST_BYTES = OWN_ADDRESS + 4;

/** The FIFO holds the commands of two blank lines, so the reader is up to this far ahead. */
const LEAD_LINES = 5;

/** A command of video.pio: set the pins for one clock, then run a routine with `x`. */
function command(routine: number, pins: number, x: number): number {
  return routine << 27 | pins << 17 | x;
}

/** The command that keeps the pins as they are given for two clocks or more. */
function hold(pins: number, clocks: number): number {
  return command(VIDEO_AT.hold, pins, clocks - 2);
}

/**
 * A line's commands, from the front porch of the line before. VSYNC changes from `before` to
 * `during` as HSYNC starts. `rest` takes the last clock of the blanking, and then the picture's.
 */
function header(before: number, during: number, rest: number): number[] {
  return [
    hold(before, FRONT_PORCH_CLOCKS),
    command(VIDEO_AT.done, HSYNC | during, 0),
    hold(during, BLANKING_CLOCKS - HSYNC_CLOCKS - 1),
    rest,
  ];
}

function writeHeaders(list: number): void {
  poke32(list + VSYNC_HEADER, header(0, VSYNC, hold(VSYNC, 1 + ACTIVE_CLOCKS)));
  poke32(list + AFTER_VSYNC_HEADER, header(VSYNC, 0, hold(0, 1 + ACTIVE_CLOCKS)));
  poke32(list + BLANK_HEADER, header(0, 0, hold(0, 1 + ACTIVE_CLOCKS)));
  poke32(list + EVEN_HEADER, header(0, 0, command(VIDEO_AT.even, 0, WIDTH - 1)));
  poke32(list + ODD_HEADER, header(0, 0, command(VIDEO_AT.odd, 0, WIDTH - 1)));
}

/** Writes lines `from` to before `to` as ones with no picture, each with the header at `offset`. */
function writeBlankLines(hardware: Claim, from: number, to: number, offset: number): void {
  const list = hardware.addresses[0];
  const fifo = hardware.pio + R.PIO_TXF0_OFFSET;
  // The header is sent in two parts, so that every line has two blocks.
  // deno-fmt-ignore
  const blocks = [
    hardware.feed, fifo, HEADER_WORDS - 1, list + offset,
    hardware.feed, fifo, 1, list + offset + HEADER_BYTES - 4,
  ];
  for (let line = from; line < to; line++) poke32(list + LINE_BLOCKS + line * LINE_BYTES, blocks);
}

function writePictureLines(hardware: Claim, height: number, cropTop: number): void {
  const list = hardware.addresses[0];
  const frame = hardware.addresses[1];
  const feed = hardware.feed;
  const fifo = hardware.pio + R.PIO_TXF0_OFFSET;
  const firstBlock = list + LINE_BLOCKS + BLANKING_LINES * LINE_BYTES;
  for (let line = 0; line < ACTIVE_LINES; line++) {
    // Cropped lines repeat the nearest row.
    const row = Math.min(Math.max(line - cropTop, 0), ROWS - 1);
    // deno-fmt-ignore
    poke32(firstBlock + line * LINE_BYTES, [
      feed, fifo, HEADER_WORDS, list + (row % 2 ? ODD_HEADER : EVEN_HEADER),
      feed, fifo, ROW_BYTES / 4, frame + (row * height / ROWS | 0) * ROW_BYTES,
    ]);
  }
}

/** Writes the list for a frame of `height` rows, all but its pixel routines. */
export function writeList(hardware: Claim, height: number, cropTop: number): void {
  const list = hardware.addresses[0];
  const routines = hardware.pio + R.PIO_INSTR_MEM0_OFFSET + 4 * VIDEO_AT.even;
  const readerPlace = hardware.reader + R.DMA_CH0_READ_ADDR_OFFSET;
  poke32(list + LOAD_BLOCK, [hardware.copy, routines, 2 * ROUTINE_WORDS]);
  writeBlankLines(hardware, 0, 1, VSYNC_HEADER);
  writeBlankLines(hardware, 1, 2, AFTER_VSYNC_HEADER);
  writeBlankLines(hardware, 2, BLANKING_LINES, BLANK_HEADER);
  writePictureLines(hardware, height, cropTop);
  writeBlankLines(hardware, BLANKING_LINES + ACTIVE_LINES, FIELD_LINES, BLANK_HEADER);
  poke32(list + REWIND_BLOCK, [hardware.copy, readerPlace, 1, list + OWN_ADDRESS]);
  writeHeaders(list);
  poke32(list + OWN_ADDRESS, list);
}

/**
 * Has the program use these pixel routines from the next field. Routines that were half changed
 * would lose count of the bytes, so they go in the copy that is not in use, which one write chooses.
 */
export function loadRoutines(hardware: Claim, routines: readonly number[]): void {
  const list = hardware.addresses[0];
  const choice = list + LOAD_BLOCK + BLOCK_SOURCE;
  const spare = list + (peek32(choice) == list + FIRST_COPY ? SECOND_COPY : FIRST_COPY);
  poke32(spare, routines);
  poke32(choice, spare);
}

/** Starts the reader at the top of the list. */
export function runList(hardware: Claim): void {
  poke32(hardware.reader + R.DMA_CH0_AL3_READ_ADDR_TRIG_OFFSET, hardware.addresses[0]);
}

/** Never less than the true time, so that a write which waits for it is clear of the pulse. */
export function untilVsyncNs(hardware: Claim): number {
  const readBytes = peek32(hardware.reader + R.DMA_CH0_READ_ADDR_OFFSET) - hardware.addresses[0];
  return (FIELD_LINES + LEAD_LINES - readBytes / LINE_BYTES) * LINE_NS;
}
