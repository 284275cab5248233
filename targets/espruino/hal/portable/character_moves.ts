import { type Buffers, DATA } from "../../../../src/bus/transport.ts";
import type { Moves } from "../native/kernel.ts";
import type { PinWiring } from "../pins.ts";
import { playEach, translate } from "./each.ts";
import { findPace } from "./pace.ts";
import { rowMoves, RUN_BYTES } from "./rows.ts";

/** Bit 0 of a word. */
const RS = 1;

/**
 * A character module's transfers by `digitalWrite`. A table has each byte's whole waveform as one
 * word, so a run takes two native calls: look up, then play.
 */
export function characterMoves(wiring: PinWiring, buffers: Buffers): Moves {
  const pace = findPace(wiring);
  const data = wiring.data;
  const isWide = data.length == 8;
  // A word is RS, the data and E high. For two nibbles it goes on: E low, the data and E high.
  const play = pace.playerOf(
    isWide
      ? [[wiring.rs], data, pace.phase]
      : [[wiring.rs], data, pace.phase, pace.phase, data, pace.phase],
  );
  const strobe = pace.strobe << data.length;
  const secondAt = 1 + data.length + 2 * pace.phase.length;
  const Words = isWide || pace.phase.length < 3 ? Uint16Array : Uint32Array;
  const table = new Words(256).map(
    isWide
      ? (_, byte) => RS | (byte | strobe) << 1
      : (_, byte) => RS | (byte >> 4 | strobe) << 1 | (byte & 0x0f | strobe) << secondAt,
  );
  const room = new Words(RUN_BYTES).buffer;

  const runs = rowMoves(buffers, (at, bytes) => {
    const words = new Words(room, 0, bytes.length);
    return () => {
      translate(bytes, words, table, 8);
      play(table[at] ^ RS);
      playEach(words, words, play);
    };
  });
  return {
    send: (transfer) => play(transfer & DATA ? table[transfer & 0xff] : table[transfer] ^ RS),
    pulse: (code) => play((table[code] ^ RS) & (1 << secondAt) - 1),
    sendRun: runs.sendRun,
    sendChanges: runs.sendChanges,
  };
}
