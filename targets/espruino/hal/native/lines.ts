import { DATA, SELECT_SHIFT } from "../../../../src/bus/transport.ts";
import type { DigitalRead, FindPin, Pin, Poke } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
import { findRegisters, type Registers } from "./registers.ts";

declare const digitalRead: DigitalRead;
declare const Pin: FindPin;
declare const poke32: Poke;

/** The kernel's `Line`: its bit of a transfer, and then its `Registers`. */
export type Line = Uint32Array;

// Where each store's address is in a line. Its value follows.
const LOW = 1;
const HIGH = 3;

function joinWords(bit: number, registers: Registers): number[] {
  const low = registers.low;
  const high = registers.high;
  return [bit, low[0], low[1], high[0], high[1], registers.direction[0], registers.direction[1]];
}

/** Whether a store really sets a pin. An nRF52 cannot read an output, and old firmware only can. */
function sets(pin: Pin, line: Line, store: number, level: number): boolean {
  poke32(line[store], line[store + 1]);
  return (Pin(pin)!.getInfo()!.output ?? digitalRead(pin)) == level;
}

/** The same line, but never high. */
export function heldLow(line: Line): Line {
  return new Uint32Array([line[0], line[LOW], line[LOW + 1], line[LOW], line[LOW + 1], 0, 0]);
}

/**
 * E's line and then the others, if the kernel can set every pin. The registers are proved on a data
 * line while E is low, so that the chip takes no notice.
 */
export function findLines(wiring: PinWiring): Line[] | undefined {
  const lines: Line[] = [];
  const add = (pin: Pin, bit: number) => {
    const found = findRegisters(pin);
    return found && lines.push(new Uint32Array(joinWords(bit, found)));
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
