// The instruction table of an HD44780-class chip (BC-1602B section 9). Under each instruction are
// the bits that may be added to it.

export const CLEAR_DISPLAY = 0x01;

export const RETURN_HOME = 0x02;

export const ENTRY_MODE = 0x04;
/** I/D */
export const INCREMENT = 0x02;
/** S */
export const SHIFT_ON_WRITE = 0x01;

export const DISPLAY_CONTROL = 0x08;
/** D */
export const DISPLAY_ON = 0x04;
/** C */
export const UNDERLINE = 0x02;
/** B */
export const BLINK = 0x01;

export const SHIFT = 0x10;
/** S/C: the display moves, and not the cursor. */
export const WHOLE_DISPLAY = 0x08;
/** R/L */
export const RIGHTWARDS = 0x04;

export const FUNCTION_SET = 0x20;
/** DL */
export const EIGHT_BITS = 0x10;
/** N */
export const TWO_LINES = 0x08;
/** F */
export const TALL_FONT = 0x04;

/** Takes an address of six bits. */
export const SET_CGRAM_ADDRESS = 0x40;

/** Takes an address of seven bits. */
export const SET_DDRAM_ADDRESS = 0x80;
