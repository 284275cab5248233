import { DATA, SELECT_SHIFT } from "../../../../src/bus/transport.ts";
import type { DigitalRead, FindPin, Pin, Poke } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
import { findStores } from "./registers.ts";

declare const digitalRead: DigitalRead;
declare const Pin: FindPin;
declare const poke32: Poke;

/** The kernel's `Line`: its bit of a transfer, then the stores that make it low and high. */
export type Line = Uint32Array;

// Where each store's address is in a line. Its value follows.
const LOW = 1;
const HIGH = 3;

/** Whether a store really sets a pin. An nRF52 cannot read an output, and old firmware only can. */
function sets(pin: Pin, line: Line, store: number, level: number): boolean {
  poke32(line[store], line[store + 1]);
  return (Pin(pin)!.getInfo()!.output ?? digitalRead(pin)) == level;
}

/** The same line, but never high. */
export function heldLow(line: Line): Line {
  return new Uint32Array([line[0], line[LOW], line[LOW + 1], line[LOW], line[LOW + 1]]);
}

/**
 * E's line and then the others, if the kernel can set every pin. The registers are proved on a data
 * line while E is low, so that the chip takes no notice.
 */
export function findLines(wiring: PinWiring): Line[] | undefined {
  const lines: Line[] = [];
  const add = (pin: Pin, bit: number) => {
    const stores = findStores(pin);
    return stores && lines.push(new Uint32Array([bit, stores[0], stores[1], stores[2], stores[3]]));
  };
  const pin = wiring.data[0];
  const firstBit = 1 << 8 - wiring.data.length;
  const isUsable = add(wiring.e, 0) &&
    wiring.data.every((each, i) => add(each, firstBit << i)) &&
    wiring.selects.every((each, i) => add(each, 1 << SELECT_SHIFT + i)) &&
    add(wiring.rs, DATA) &&
    sets(pin, lines[1], HIGH, 1) && sets(pin, lines[1], LOW, 0);
  return isUsable ? lines : undefined;
}
