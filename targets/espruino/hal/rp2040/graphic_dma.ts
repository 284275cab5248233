import type { Buffers, Transport } from "../../../../src/bus/transport.ts";
import { COLUMNS, PAGES } from "../../../../src/graphic/instructions.ts";
import type { Peek, Poke, Utilities } from "../../globals.ts";
import type { GraphicPins } from "../graphic_pins.ts";
import { awaitBits } from "./chip.ts";
import { channelAt, type Claim, claim, COPY, findIdle } from "./claim.ts";
import { checkPioWiring, graphicJob, opening } from "./graphic_job.ts";
import { listBytes, writeList } from "./graphic_list.ts";
import { flatBuffer } from "./memory.ts";
import * as R from "./registers.ts";

declare const E: Utilities;
declare const peek32: Peek;
declare const poke32: Poke;

/** A transport that sends frames in the background. While it is stopped, the usual one does all. */
export interface DmaTransport extends Transport {
  /** Claims the hardware. */
  start(): void;
  /** Finishes the frame, and releases the hardware. */
  stop(): void;
}

/** The claimed hardware, with its list. */
interface Stream {
  /** Where the reader keeps its place in the list. */
  readonly place: number;
  /** The list's start, and the word that says where a pass goes on. */
  readonly top: number;
  readonly next: number;
  /** Writing `copyJob` to `copier` copies the frame. */
  readonly copier: number;
  readonly copyJob: readonly number[];
  readonly hardware: Claim;
}

/** One channel moves the data, one reads the list, and one copies the frame. */
const CHANNELS = 3;
const STALLED = 1 << R.PIO_FDEBUG_TXSTALL_LSB;

/**
 * Checks all that can be checked with no pin moved, and returns the maker of the transport. A flip
 * copies the frame, so that drawing can go on, and starts a pass that sends the copy.
 */
export function graphicDma(
  given: GraphicPins,
): (pins: Transport, buffers: Buffers) => DmaTransport {
  const wiring = checkPioWiring(given);
  findIdle(CHANNELS);
  const frameBytes = wiring.chips * PAGES * COLUMNS;
  const copy = flatBuffer(frameBytes);
  const list = flatBuffer(listBytes(wiring.chips * PAGES));
  // Two passes, with room to spare.
  const limitS = 0.1 + 3 * frameBytes * (wiring.busyUs + 2) / 1e6;

  return (pins, buffers) => {
    let stream: Stream | undefined;
    const frame = buffers.wanted.buffer as ArrayBuffer;
    const text = E.toString;
    /** Whether the usual transport has missed a frame. */
    let isStale = false;

    function finish(running: Stream): void {
      const flags = running.hardware.pio + R.PIO_FDEBUG_OFFSET;
      awaitBits(running.place, -1, running.next, limitS);
      poke32(flags, STALLED);
      awaitBits(flags, STALLED, STALLED, limitS);
    }

    function start(): void {
      const hardware = claim(graphicJob(wiring, CHANNELS, [list, copy, frame]));
      const top = hardware.addresses[0];
      const copyAt = hardware.addresses[1];
      const channel = hardware.channels[2];
      const control = COPY | channel << R.DMA_CH0_CTRL_TRIG_CHAIN_TO_LSB;
      stream = {
        place: hardware.reader + R.DMA_CH0_READ_ADDR_OFFSET,
        top,
        next: writeList(
          hardware,
          top,
          copyAt,
          buffers,
          (transfer, count) => opening(wiring, transfer, count),
        ),
        copier: channelAt(channel) + R.DMA_CH0_AL3_CTRL_OFFSET,
        copyJob: [control, copyAt, frameBytes / 4, hardware.addresses[2]],
        hardware,
      };
      isStale = true;
      poke32(stream.place, stream.next);
      hardware.route(true);
    }

    function stop(): void {
      const running = stream;
      if (!running) return;
      stream = undefined;
      try {
        finish(running);
      } finally {
        running.hardware.release();
      }
    }

    function send(transfer: number): void {
      if (!stream) return pins.send(transfer);
      const fifo = stream.hardware.pio + R.PIO_TXF0_OFFSET;
      finish(stream);
      poke32(fifo, opening(wiring, transfer, 1));
      poke32(fifo, transfer);
    }

    function sendChanges(all?: boolean): void {
      if (!stream) {
        pins.sendChanges(all || isStale);
        isStale = false;
      } else if (all || text(frame) != text(copy)) {
        poke32(stream.copier, stream.copyJob);
        poke32(stream.next, stream.top);
        if (peek32(stream.place) != stream.next) return;
        poke32(stream.hardware.reader + R.DMA_CH0_AL3_READ_ADDR_TRIG_OFFSET, stream.top);
      }
    }

    function readBetweenFrames(read: (transfer: number) => number, transfer: number): number {
      if (!stream) return read(transfer);
      finish(stream);
      stream.hardware.route(false);
      const byte = read(transfer);
      stream.hardware.route(true);
      return byte;
    }

    const read = pins.read && readBetweenFrames.bind(null, pins.read);
    return { open: pins.open, send, sendChanges, read, start, stop };
  };
}
