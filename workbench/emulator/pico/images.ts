import { refuseType } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import { decodeText } from "../../../src/text/decode.ts";

/** Where flash appears in the address space (RP2040 datasheet 2.2.1). */
export const FLASH_START = 0x10000000;
/** The size of the Pico's flash. */
const FLASH_BYTES = 2 << 20;
const ROM_BYTES = 16 << 10;
const UF2_BLOCK_BYTES = 512;

function view(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** UF2: a 32-byte header, then up to 476 bytes of data, in each block. */
function unpack(file: Uint8Array, flash: Uint8Array): void {
  for (let at = 0; at < file.length; at += UF2_BLOCK_BYTES) {
    const block = `UF2 block ${at / UF2_BLOCK_BYTES}`;
    if (at + UF2_BLOCK_BYTES > file.length) {
      fail("bad-file", "load the firmware", `${block} is cut short`);
    }
    const word = (offset: number) => view(file).getUint32(at + offset, true);
    const [notForFlash, offset, size] = [word(8) & 1, word(12) - FLASH_START, word(16)];
    if (word(4) !== 0x9e5d5157 || word(508) !== 0x0ab16f30 || size > 476) {
      fail("bad-file", "load the firmware", `${block} is damaged`);
    }
    if (notForFlash) continue;
    if (offset < 0 || offset + size > FLASH_BYTES) {
      fail("bad-file", "load the firmware", `${block} is outside the Pico's flash`);
    }
    flash.set(file.subarray(at + 32, at + 32 + size), offset);
  }
}

/** The boot ROM starts only an image whose first 252 bytes match the CRC after them (2.8.1.3.1). */
function boots(flash: Uint8Array): boolean {
  let crc = -1;
  for (const byte of flash.subarray(0, 252)) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return crc === view(flash).getInt32(252, true);
}

/** The contents of flash for a UF2 or bin file. */
export function flashImage(file: Uint8Array): Uint8Array {
  if (!(file instanceof Uint8Array)) refuseType("load the firmware", "it is not a Uint8Array");
  const flash = new Uint8Array(FLASH_BYTES).fill(0xff);
  if (String.fromCharCode(...file.subarray(0, 4)) === "UF2\n") unpack(file, flash);
  else if (file.length <= FLASH_BYTES) flash.set(file);
  if (!boots(flash)) {
    fail("bad-file", "load the firmware", "it is not a UF2 or bin image for the Pico");
  }
  return flash;
}

/** The boot ROM's words, from its 16 KB binary or from text that lists them as `0x...`. */
export function romImage(file: Uint8Array): Uint32Array {
  if (!(file instanceof Uint8Array)) refuseType("load the boot ROM", "it is not a Uint8Array");
  const listing = () => decodeText(file).replace(/\/\/.*/g, "").match(/\b0x[\da-f]{8}\b/gi);
  const words = file.length === ROM_BYTES
    ? new Uint32Array(Uint8Array.from(file).buffer)
    : Uint32Array.from(listing() ?? [], Number);
  // "Mu" and 1 at 0x10 mark the RP2040's ROM (2.8.3).
  if (words.byteLength !== ROM_BYTES || (words[4] & 0xffffff) !== 0x01754d) {
    fail(
      "bad-file",
      "load the boot ROM",
      "it is not the RP2040's, as 16384 bytes or 4096 words in hex",
    );
  }
  return words;
}
