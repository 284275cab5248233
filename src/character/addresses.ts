// The driver names a byte of the chip's RAM by the instruction that addresses it, and calls that
// its place. So CGRAM starts at 0x40, and DDRAM at 0x80.
import { SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS, TWO_LINES } from "./instructions.ts";

export const CGRAM = SET_CGRAM_ADDRESS;
export const CGRAM_BYTES = 64;
export const DDRAM = SET_DDRAM_ADDRESS;
/** The cells of DDRAM, in either line mode. */
export const DDRAM_BYTES = 80;
export const LINE_BYTES = 40;
/** In two-line mode. */
export const SECOND_LINE_ADDRESS = 0x40;

/** How DDRAM is laid out in one of the two line modes. */
export interface LineMode {
  /** The place of the second 40 cells. */
  readonly secondLine: number;
  /** Where the address counter goes from each place at which it does not simply count up. */
  readonly jumpsUp: Readonly<Record<number, number>>;
  /** The same as it counts down. */
  readonly jumpsDown: Readonly<Record<number, number>>;
}

// The sheet's 0x27 to 0x40, for one, is 0xa7 to 0xc0 here.
// Besides the ends of CGRAM and of each line, the last address of all wraps, though it is not valid.
const ONE_LINE_MODE: LineMode = {
  secondLine: DDRAM + LINE_BYTES,
  jumpsUp: { 0x7f: 0x40, 0xcf: 0x80, 0xff: 0x80 },
  jumpsDown: { 0x40: 0x7f, 0x80: 0xcf },
};

const TWO_LINE_MODE: LineMode = {
  secondLine: DDRAM + SECOND_LINE_ADDRESS,
  jumpsUp: { 0x7f: 0x40, 0xa7: 0xc0, 0xe7: 0x80, 0xff: 0x80 },
  jumpsDown: { 0x40: 0x7f, 0xc0: 0xa7, 0x80: 0xe7 },
};

/** The line mode that a function set chooses. */
export function lineModeOf(functionSet: number): LineMode {
  return functionSet & TWO_LINES ? TWO_LINE_MODE : ONE_LINE_MODE;
}
