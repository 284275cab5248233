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

/** A span. Its calls are bound to their arguments, which is the quickest way to pass them. */
interface Row {
  /** What it should hold, and what it does, as strings. */
  readonly next: () => string;
  readonly held: () => string;
  /** Copies the one to the other. */
  readonly keep: () => void;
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
  const ram = buffers.held.buffer;
  const rows: Row[] = [];

  function prepareRows(): void {
    buffers.offsets.forEach((at, i) => {
      const wanted = new Uint8Array(buffers.wanted.buffer, at, buffers.spanLength);
      const held = new Uint8Array(ram, at, buffers.spanLength);
      rows[i] = {
        next: E.toString.bind(E, wanted),
        held: E.toString.bind(E, held),
        keep: held.set.bind(held, wanted),
        play: prepare(at, held),
      };
    });
  }

  function sendChanges(all?: boolean): void {
    for (const row of rows) {
      if (row.next() != row.held() || all) {
        row.keep();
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
