// Reading a module on pins. Each call ends with R/W low and the data lines driven.
import { DATA, SELECT_SHIFT } from "../../../src/bus/transport.ts";
import type { DigitalRead, DigitalWrite, Pin, PinMode } from "../globals.ts";
import { PHASE_US, type PinWiring } from "./pins.ts";
import { pause } from "./timing.ts";

declare const digitalRead: DigitalRead;
declare const digitalWrite: DigitalWrite;
declare const pinMode: PinMode;

/** The chip's pull-ups are weak, and take microseconds to lift a wire. */
const SETTLE_US = 50;

function setMode(pins: readonly Pin[], mode: string): void {
  for (const pin of pins) pinMode(pin, mode);
}

/** The data lines as `digitalRead` and `digitalWrite` take them. */
function highestFirst(data: readonly Pin[]): Pin[] {
  return data.map((_, i) => data[data.length - 1 - i]);
}

/** Makes `Transport.read`. */
export function pinReader(wiring: PinWiring, rw: Pin): (transfer: number) => number {
  const lines = highestFirst(wiring.data);
  const selects = highestFirst(wiring.selects);

  function readPulse(): number {
    pause(PHASE_US);
    digitalWrite(wiring.e, 1);
    pause(PHASE_US);
    const bits = digitalRead(lines);
    digitalWrite(wiring.e, 0);
    pause(PHASE_US);
    return bits;
  }

  return (transfer) => {
    setMode(lines, "input");
    digitalWrite(selects, transfer >> SELECT_SHIFT);
    digitalWrite([wiring.rs, rw], transfer & DATA ? 0b11 : 0b01);
    // A character chip's address counter follows its busy flag by a seventh of the busy time.
    pause(wiring.busyUs / 4);
    const first = readPulse();
    const byte = lines.length == 8 ? first : first << 4 | readPulse();
    digitalWrite(rw, 0);
    pause(wiring.busyUs);
    setMode(lines, "output");
    return byte;
  };
}

/** As `CharacterTransport.probe`. */
export function probePins(data: readonly Pin[], mask: number, levels: number): number {
  const lines = highestFirst(data);
  const shift = 8 - data.length;
  // An nRF52 reads a plain output as low, whatever its level.
  data.forEach((pin, i) => pinMode(pin, mask >> shift + i & 1 ? "opendrain_pullup" : "input"));
  digitalWrite(lines, levels >> shift);
  pause(SETTLE_US);
  const found = digitalRead(lines) << shift;
  setMode(lines, "output");
  return found;
}
