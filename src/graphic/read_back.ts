import { DATA, SELECT_SHIFT, type Transport } from "../bus/transport.ts";
import { COLUMNS, PAGES, SET_COLUMN, SET_PAGE } from "./instructions.ts";

/** Single transfers to chips whose R/W is wired. */
export type ReadableBus = Required<Pick<Transport, "send" | "read">>;

/** Reads `count` bytes of the present page of a chip, from `column`. */
export function readRun(
  bus: ReadableBus,
  select: number,
  column: number,
  count: number,
): Uint8Array {
  const bytes = new Uint8Array(count);
  bus.send(select | SET_COLUMN | column);
  // The first read after addressing only loads the output register.
  bus.read(select | DATA);
  for (let i = 0; i < count; i++) bytes[i] = bus.read(select | DATA);
  return bytes;
}

/** The RAM of every chip, laid out as a frame. */
export function readFrame(bus: ReadableBus, codes: readonly number[]): Uint8Array {
  const frame = new Uint8Array(codes.length * PAGES * COLUMNS);
  codes.forEach((code, chip) => {
    const select = code << SELECT_SHIFT;
    for (let page = 0; page < PAGES; page++) {
      bus.send(select | SET_PAGE | page);
      frame.set(readRun(bus, select, 0, COLUMNS), (page * codes.length + chip) * COLUMNS);
    }
  });
  return frame;
}
