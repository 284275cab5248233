import { type CharacterTransport, secondHalf } from "../bus/transport.ts";
import { dataLineNames, type Fault, type FaultKind } from "../display.ts";
import { EIGHT_BITS, FUNCTION_SET, RIGHTWARDS, SET_DDRAM_ADDRESS, SHIFT } from "./instructions.ts";
import { type Read, STATUS } from "./read_back.ts";

/** A chip whose wiring is in doubt. */
export interface Suspect {
  readonly bus: CharacterTransport;
  readonly read: Read;
  readonly probe: (mask: number, levels: number) => number;
  /** How long clear and home take. A bad line can turn any instruction into one of those. */
  readonly clearUs: number;
}

/** Counting up from each of these carries into a different bit. */
const CARRYING_ADDRESSES = [0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x3f];

function fault(kind: FaultKind, mask: number, words: string): Fault {
  const lines = dataLineNames(mask);
  return { kind, lines, message: lines.join(" and ") + words };
}

function slowPulse(suspect: Suspect, code: number): void {
  suspect.bus.pulse(code);
  suspect.bus.wait(suspect.clearUs);
}

/** Finds stuck and shorted lines from the host's own pins, without the chip. */
function probeLines(suspect: Suspect, dataLines: number): Fault | undefined {
  const probe = suspect.probe;
  const low = dataLines & ~probe(dataLines, 0xff);
  if (low) return fault("stuck-low", low, ": stuck low, as if shorted to ground");
  const high = dataLines & probe(dataLines, 0);
  if (high) return fault("stuck-high", high, ": stuck high, as if shorted to the supply");
  for (let line = dataLines & -dataLines; line <= 0x80; line *= 2) {
    // The others are charged first, so that an open wire is not taken to follow this one.
    probe(dataLines, 0xff);
    const followed = dataLines & ~probe(line, 0);
    if (followed != line) return fault("shorted", followed, ": shorted together");
  }
}

/**
 * Whether the chip's address counter counts properly if the two lines in `pair` are taken as
 * crossed. Written data would prove nothing, as it comes back through the same crossing.
 */
function counts(suspect: Suspect, pair: number): boolean {
  const isWide = suspect.bus.isWide;
  const cross = (bits: number) => bits & pair && (bits & pair) != pair ? bits ^ pair : bits;
  const pulse = (code: number) => slowPulse(suspect, cross(code));
  const send = (code: number) => {
    pulse(code);
    if (!isWide) pulse(secondHalf(code));
  };
  const readAddress = () => {
    const status = suspect.read(STATUS);
    return isWide ? cross(status) : cross(status & 0xf0) | cross(secondHalf(status)) >> 4;
  };
  const mode = FUNCTION_SET | (isWide ? EIGHT_BITS : 0);
  for (let i = 0; i < 3; i++) pulse(FUNCTION_SET | EIGHT_BITS);
  pulse(mode);
  send(mode);
  return CARRYING_ADDRESSES.every((address) => {
    send(SET_DDRAM_ADDRESS | address);
    send(SHIFT | RIGHTWARDS);
    return readAddress() == address + 1;
  });
}

/** The lines that read high when the chip, whatever its mode, has been told to drive them low. */
function openLines(suspect: Suspect, dataLines: number): number {
  slowPulse(suspect, SET_DDRAM_ADDRESS);
  slowPulse(suspect, SET_DDRAM_ADDRESS);
  suspect.probe(dataLines, 0xff);
  const status = suspect.read(STATUS);
  return suspect.bus.isWide ? status : status & secondHalf(status);
}

/** Looks for one fault in the wiring. It leaves the chip in any state. */
export function findFault(suspect: Suspect): Fault | undefined {
  const dataLines = suspect.bus.isWide ? 0xff : 0xf0;
  const found = probeLines(suspect, dataLines);
  if (found || counts(suspect, 0)) return found;
  for (let a = dataLines & -dataLines; a < 0x80; a *= 2) {
    for (let b = a * 2; b <= 0x80; b *= 2) {
      if (counts(suspect, a | b)) return fault("swapped", a | b, ": swapped");
    }
  }
  const open = openLines(suspect, dataLines);
  if (dataLineNames(open).length == 1) return fault("open", open, ": open, as if not connected");
  return fault("no-answer", 0, "The module does not answer: check RS, R/W, E and the supply");
}
