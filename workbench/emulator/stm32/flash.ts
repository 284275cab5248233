import { refuseType } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import { Peripheral } from "./peripheral.ts";

export const FLASH_START = 0x08000000;
export const FLASH_BYTES = 1 << 20;
const RAM_START = 0x20000000;
const RAM_BYTES = 192 << 10;
/** Where each sector starts, and the last ends (3.3). */
const SECTORS_KB = [0, 16, 32, 48, 64, 128, 256, 384, 512, 640, 768, 896, 1024];

const SR = 0x0c;
const CR = 0x10;
const PG = 1 << 0;
const SER = 1 << 1;
const STRT = 1 << 16;

/** A bin file starts with the stack's address and the reset handler's. */
function checkFirmware(firmware: Uint8Array): void {
  const action = "start the STM32";
  if (!(firmware instanceof Uint8Array)) refuseType(action, "the firmware is not a Uint8Array");
  if (firmware.length > FLASH_BYTES) fail("bad-file", action, "the firmware is larger than 1 MiB");
  const [stack, start] = new Uint32Array(
    Uint8Array.from({ length: 8 }, (_, i) => firmware[i]).buffer,
  );
  const stackInRam = stack > RAM_START && stack <= RAM_START + RAM_BYTES;
  const startsInFile = start % 2 === 1 && (start & ~FLASH_START) >>> 0 < firmware.length;
  if (!stackInRam || !startsInFile) {
    fail("bad-file", action, "the firmware is not a bin file for an STM32");
  }
}

/** The flash and its interface's registers (3.9). It is never locked, and its work takes no time. */
export class Flash extends Peripheral {
  readonly #bytes = new Uint8Array(FLASH_BYTES).fill(0xff);
  #erased = this.#bytes.slice();
  #changed?: (offset: number, bytes: Uint8Array) => void;

  constructor(firmware: Uint8Array) {
    super();
    checkFirmware(firmware);
    this.#bytes.set(firmware);
  }

  /** Tells `changed` all that the flash holds, and then each change. */
  powerOn(changed: (offset: number, bytes: Uint8Array) => void): void {
    this.hold(CR, 0);
    this.#changed = changed;
    this.#report(0, FLASH_BYTES);
  }

  /** Makes what the flash holds now outlast any erase. */
  protect(): void {
    this.#erased = this.#bytes.slice();
  }

  /** A store to the flash, which can only clear bits. */
  program(offset: number, value: number, size: number): void {
    if (!(this.held(CR) & PG)) return;
    for (let i = 0; i < size; i++) this.#bytes[offset + i] &= value >>> 8 * i;
    this.#report(offset, offset + size);
  }

  override write(offset: number, value: number): void {
    if (offset === SR) return;
    this.hold(offset, offset === CR ? value & ~STRT : value);
    if (offset === CR && value & STRT && value & SER) this.#erase(value >> 3 & 15);
  }

  #erase(sector: number): void {
    if (sector + 1 >= SECTORS_KB.length) return;
    const [from, to] = [SECTORS_KB[sector] << 10, SECTORS_KB[sector + 1] << 10];
    this.#bytes.set(this.#erased.subarray(from, to), from);
    this.#report(from, to);
  }

  #report(from: number, to: number): void {
    this.#changed?.(from, this.#bytes.slice(from, to));
  }
}
