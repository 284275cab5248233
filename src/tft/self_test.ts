import type { Fault, FaultKind } from "../display.ts";
import { BRIGHTNESS } from "./fields.ts";
import { checkReadable, readRegister, type SerialPort, writeRegister } from "./serial_port.ts";

/** A probe's bits for CS, SCL and SDA together. */
const ALL_LINES = 0x07;

// Between them, these have each bit of the brightness high and low.
const EVEN_BITS = 0x55;
const ODD_BITS = 0x2a;

/** A write takes effect at the next VSYNC, which is never further off than this. */
const FIELD_US = 25_000;

function fault(kind: FaultKind, mask: number, words: string): Fault {
  const lines = ["CS", "SCL", "SDA"].filter((_, bit) => mask >> bit & 1);
  return { kind, lines, message: lines.join(", ") + ": " + words };
}

/** Finds a stuck or shorted line from the host's own pins, without the chip. */
function probeLines(probe: (levels: number) => number): Fault | undefined {
  const stuckLow = ALL_LINES & ~probe(ALL_LINES);
  if (stuckLow) return fault("stuck-low", stuckLow, "stuck low, as if shorted to ground");
  for (let line = 1; line & ALL_LINES; line <<= 1) {
    const fell = ALL_LINES & ~probe(ALL_LINES & ~line);
    probe(ALL_LINES);
    if (!fell) return fault("stuck-high", line, "stuck high, as if shorted to the supply");
    if (fell != line) return fault("shorted", fell | line, "shorted together");
  }
}

function echo(port: SerialPort, brightness: number): number {
  writeRegister(port, BRIGHTNESS, brightness);
  port.delayUs(FIELD_US);
  return readRegister(port, BRIGHTNESS);
}

/** Tests the serial port by writing and reading back. It leaves the chip with `brightness`. */
export function findFaults(port: SerialPort, brightness: number): Fault[] {
  checkReadable(port, "run self-test");
  const even = echo(port, EVEN_BITS);
  const odd = echo(port, ODD_BITS);
  writeRegister(port, BRIGHTNESS, brightness);
  if (even == EVEN_BITS && odd == ODD_BITS) return [];
  const found = port.probe && probeLines(port.probe);
  if (found) return [found];
  const words = even == odd
    ? "the chip does not answer. One of these is open, stuck or crossed, or it has no power"
    : "the words are garbled. Look for a bridge or a long wire";
  return [fault("no-answer", ALL_LINES, words)];
}
