// A transfer is one number: the byte, then the levels of CS1 to CS3 from bit 8, then RS as bit 11.
import { SELECT_SHIFT, type Transport } from "../../../src/bus/transport.ts";
import { COLUMNS, SET_COLUMN, SET_PAGE } from "../../../src/graphic/instructions.ts";
import type { GetTime } from "../globals.ts";

declare const getTime: GetTime;

/**
 * Single transfers to a module's chips. None starts while its chip may be busy.
 *
 * @deprecated Use the option `transport`.
 */
export interface GraphicLink {
  /** Bits above RS that every transfer must carry. */
  readonly marks: number;
  /** Writes one transfer. */
  send(transfer: number): void;
  /** Reads the status, or with RS the output register. Absent where R/W is not wired. */
  read?(transfer: number): number;
  /** Seconds since any fixed moment. */
  now(): number;
}

/** Goes over part of the frame: columns `left` to `right`, in `pages` pages from `page`. */
export type Sweep = (left: number, right: number, page: number, pages: number) => void;

/**
 * The way from one frame to a module's chips. It remembers what it has sent.
 *
 * @deprecated Use the option `transport`.
 */
export interface GraphicBus extends GraphicLink {
  /**
   * Brings the chips up to date with the frame, or with `all` rewrites them. It calls `sweep` for
   * each part that may have changed, and the driver answers with calls of `write`.
   */
  update(sweep: Sweep, all?: boolean): void;
  /**
   * Sends at least what has changed in a block of one chip: `count` bytes from `at` in the frame,
   * and those below them, in `pages` pages. `page` and `column` are the transfers that address the
   * first byte; adding to them addresses the others. A chip's column counts up and wraps.
   */
  write(at: number, count: number, pages: number, page: number, column: number): void;
}

/** The bus that `makeBus` makes over some pins, as a transport. */
export function adaptGraphicBus(
  pins: Transport,
  codes: readonly number[],
  makeBus: (link: GraphicLink) => GraphicBus,
): Transport {
  const bus = makeBus({ marks: 0, send: pins.send, read: pins.read, now: getTime });
  const sweep: Sweep = (left, right, page, pages) => {
    for (let x = left; x <= right; x = (x | COLUMNS - 1) + 1) {
      const select = codes[Math.floor(x / COLUMNS)] << SELECT_SHIFT | bus.marks;
      const count = Math.min(right, x | COLUMNS - 1) + 1 - x;
      const at = page * codes.length * COLUMNS + x;
      bus.write(at, count, pages, select | SET_PAGE | page, select | SET_COLUMN | x % COLUMNS);
    }
  };
  const read = bus.read;
  return {
    open: pins.open,
    send: (transfer) => bus.send(transfer | bus.marks),
    sendChanges: (all) => bus.update(sweep, all),
    read: read && ((transfer) => read(transfer | bus.marks)),
  };
}
