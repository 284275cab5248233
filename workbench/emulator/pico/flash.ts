import type { RP2040 } from "rp2040js";

const BKPT = 0xbe00;
const BX_LR = 0x4770;

/**
 * rp2040js has no flash chip to take commands, so the boot ROM's flash functions (RP2040 datasheet
 * 2.8.3.1.3) are replaced by breakpoints that do their work.
 */
export function emulateFlashWrites(chip: RP2040): void {
  const { flash, core: { registers } } = chip;
  const nothing = () => {};
  const functions: Record<string, (code: number) => void> = {
    RE: () => void flash.fill(0xff, registers[0], registers[0] + registers[1]),
    RP() {
      const [offset, data, count] = registers;
      for (let i = 0; i < count; i++) flash[offset + i] &= chip.readUint8(data + i);
    },
    IF: nothing,
    EX: nothing,
    FC: nothing,
  };
  const codes = Object.keys(functions);
  const rom = new Uint16Array(chip.bootrom.buffer);
  // The halfword at 0x14 points to pairs of a two-letter code and an address.
  for (let at = rom[0x14 / 2] / 2; rom[at]; at += 2) {
    const index = codes.indexOf(String.fromCharCode(rom[at] & 0xff, rom[at] >> 8));
    if (index >= 0) rom.set([BKPT + 1 + index, BX_LR], rom[at + 1] >> 1);
  }
  const onBreak = chip.onBreak;
  chip.onBreak = (code) => (functions[codes[code - 1]] ?? onBreak)(code);
}
