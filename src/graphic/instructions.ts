// The instruction table of an S6B0108 (ABG128064A15 section 11). Each takes its operand in the low
// bits.
export const SET_DISPLAY = 0x3e;
export const SET_COLUMN = 0x40;
export const SET_PAGE = 0xb8;
export const SET_START_LINE = 0xc0;

// Bits of the status byte.
export const BUSY = 0x80;
export const DISPLAY_OFF = 0x20;
export const RESETTING = 0x10;

// One chip's RAM is pages of a byte for each column.
export const PAGES = 8;
export const COLUMN_BITS = 6;
export const COLUMNS = 1 << COLUMN_BITS;
