import type { Buffers, CharacterTransport } from "../../../../src/bus/transport.ts";
import type { Utilities } from "../../globals.ts";

declare const E: Utilities;

/** The most bytes in a run. */
export const RUN_BYTES = 40;

/** Sends the instruction `at`, and then some bytes as data. */
export type PlayRun = (at: number, bytes: Uint8Array) => void;

/**
 * A character transport's runs, from one way to play them. A row that differs goes whole, since the
 * interpreter would take longer to find the changed cells than the bus takes to send the others.
 */
export function rowMoves(
  buffers: Buffers,
  playRun: PlayRun,
): Pick<CharacterTransport, "sendRun" | "sendChanges"> {
  const text = E.toString;
  const held = buffers.held.buffer;
  const keep = buffers.held.set.bind(buffers.held);
  const rows: { at: number; wanted: Uint8Array; held: Uint8Array }[] = [];
  buffers.offsets.forEach((at) =>
    rows.push({
      at,
      wanted: new Uint8Array(buffers.wanted.buffer, at, buffers.spanLength),
      held: new Uint8Array(held, at, buffers.spanLength),
    })
  );
  return {
    sendRun: (at, count) => playRun(at, new Uint8Array(held, at, count)),
    sendChanges(all) {
      for (const row of rows) {
        if (text(row.wanted) != text(row.held) || all) {
          keep(row.wanted, row.at);
          playRun(row.at, row.held);
        }
      }
    },
  };
}
