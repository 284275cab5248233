// The OTA5182A's serial words (section 10): four bits of address, a read bit, and eleven of data.
import type { Spi } from "../bus/spi.ts";
import type { VideoOutput } from "../bus/video.ts";
import { fail, rethrowFromBus } from "../errors.ts";

/** The way to the chip's registers. */
export interface SerialPort {
  readonly spi: Spi;
  /** Blocks for at least `us`. */
  delayUs(us: number): void;
  /** The longest that a word may take. */
  readonly wordUs: number;
  /** The scan-out, if it can tell when its VSYNC is due. */
  readonly video?: Required<Pick<VideoOutput, "untilVsyncNs">>;
  /**
   * Drives CS, SCL and SDA to bits 0, 1 and 2 of `levels`, and returns the levels that they settle
   * at. Absent where the pins belong to an SPI master.
   */
  probe?(levels: number): number;
}

const HEADER_BITS = 5;
const DATA_BITS = 11;
/** The last bit of a header. */
const READ = 1;

/** The most that a register can be given. */
export const MAX_DATA = (1 << DATA_BITS) - 1;

/** Tcv, the least time between CS rising and VSYNC falling. */
const VSYNC_GAP_US = 1;

/** Lets VSYNC pass, if it is due before a word could end. */
function avoidVsync(port: SerialPort): void {
  if (!port.video) return;
  const dueUs = port.video.untilVsyncNs() / 1000;
  if (dueUs < port.wordUs) port.delayUs(dueUs + VSYNC_GAP_US);
}

/** Sends one word. */
export function writeRegister(port: SerialPort, address: number, data: number): void {
  const word = address << DATA_BITS + 1 | data;
  const bytes = new Uint8Array([word >> 8, word & 0xff]);
  avoidVsync(port);
  try {
    port.spi.write(bytes, 2, 2);
  } catch (error) {
    rethrowFromBus(error);
  }
}

/** Throws for an `action` that needs to read, if the port cannot. */
export function checkReadable(port: SerialPort, action: string): void {
  if (!port.spi.read) fail("unsupported", action, "SPI is write-only");
}

/** Asks the chip for a register. */
export function readRegister(port: SerialPort, address: number): number {
  checkReadable(port, "read");
  avoidVsync(port);
  try {
    return port.spi.read!(address << 1 | READ, HEADER_BITS, DATA_BITS);
  } catch (error) {
    return rethrowFromBus(error);
  }
}
