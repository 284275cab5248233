import { fail } from "../errors.ts";
import type { Clock } from "./clock.ts";
import { Line, type Port } from "./port.ts";
import type { Strobe } from "./strobe.ts";

/** The lines on which one controller is read. */
export interface ReadWiring {
  readonly port: Port;
  readonly clock: Clock;
  /** The strobe that also writes to it. */
  readonly strobe: Strobe;
  readonly enable: number;
  readonly dataLines: number;
}

/** What a port can do once R/W is wired. */
export interface PortReads {
  /** Reads the status or a byte of RAM, whether or not the chip is ready. */
  readByte(isData: boolean): number;
  /** Reads the status until the chip is ready, for `limitMs` at most. */
  poll(limitMs: number): void;
  /** As `CharacterTransport.probe`. */
  probe(mask: number, levels: number): number;
}

const { RS, RW } = Line;
const BUSY_FLAG = 0x80;
/** The chip's pull-ups are weak, and take microseconds to lift a wire. */
const SETTLE_NS = 50_000;

/** Reads and polls a character module. Moves no pin. */
export function portReads({ port, clock, strobe, enable, dataLines }: ReadWiring): PortReads {
  function readByte(isData: boolean): number {
    const levels = isData ? RW | RS : RW;
    const first = strobe.read(enable, RS | RW, levels, dataLines);
    if (dataLines === 0xff) return first;
    return first | strobe.read(enable, RS | RW, levels, dataLines) >> 4;
  }

  function poll(limitMs: number): void {
    const startNs = clock.nowNs();
    // The flag is read once more after the time is up, in case the host was what stalled.
    let isLate = false;
    while (readByte(false) & BUSY_FLAG) {
      if (isLate) {
        const advice = `check R/W, ${enable === Line.E ? "E" : "E2"}, DB7 and the supply`;
        fail(
          "timeout",
          "reach the display",
          `its busy flag stayed set for ${limitMs} ms; ${advice}`,
        );
      }
      isLate = clock.nowNs() - startNs > limitMs * 1e6;
    }
  }

  function probe(mask: number, levels: number): number {
    port.release(dataLines & ~mask);
    port.write(dataLines & mask | enable, levels & dataLines);
    clock.delayNs(SETTLE_NS);
    return port.read() & dataLines;
  }

  return { readByte, poll, probe };
}
