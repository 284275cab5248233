import { type Buffers, type CharacterTransport, DATA } from "../../../../src/bus/transport.ts";
import type { Utilities } from "../../globals.ts";

declare const E: Utilities;

/** The most bytes in a run. */
export const RUN_BYTES = 40;

/**
 * Makes the call that sends the instruction `at`, and then as data whatever `bytes` holds by then.
 * That is a view of `held` from `at`.
 */
export type PrepareRun = (at: number, bytes: Uint8Array) => () => void;

/** A character transport's runs. */
export interface RowMoves extends Pick<CharacterTransport, "sendRun" | "sendChanges"> {
  /** Prepares each row's run anew. */
  readonly prepareRows: () => void;
}

interface Row {
  readonly at: number;
  readonly wanted: Uint8Array;
  readonly held: Uint8Array;
  readonly play: () => void;
}

/** Runs as single transfers. */
export function byteByByte(send: (transfer: number) => void): PrepareRun {
  return (at, bytes) => () => {
    send(at);
    bytes.forEach((byte) => send(DATA | byte));
  };
}

/**
 * A row that differs goes whole, since the interpreter would take longer to find the changed cells
 * than the bus takes to send the others.
 */
export function rowMoves(buffers: Buffers, prepare: PrepareRun): RowMoves {
  const text = E.toString;
  const keep = buffers.held.set.bind(buffers.held);
  const ram = buffers.held.buffer;
  const rows: Row[] = [];

  function prepareRows(): void {
    buffers.offsets.forEach((at, i) => {
      const wanted = new Uint8Array(buffers.wanted.buffer, at, buffers.spanLength);
      const held = new Uint8Array(ram, at, buffers.spanLength);
      rows[i] = { at, wanted, held, play: prepare(at, held) };
    });
  }

  function sendChanges(all?: boolean): void {
    for (const row of rows) {
      if (all || text(row.wanted) != text(row.held)) {
        keep(row.wanted, row.at);
        row.play();
      }
    }
  }

  prepareRows();
  return {
    sendRun: (at, count) => prepare(at, new Uint8Array(ram, at, count))(),
    sendChanges,
    prepareRows,
  };
}
