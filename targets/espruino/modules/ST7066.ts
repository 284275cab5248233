// A drop-in for Espruino's HD44780 module: the calls of that one, on the character driver.
import type { Buffers, CharacterTransport } from "../../../src/bus/transport.ts";
import { CGRAM, DDRAM, LINE_BYTES, SECOND_LINE_ADDRESS } from "../../../src/character/addresses.ts";
import { type ChipState, createChip } from "../../../src/character/chip.ts";
import {
  BLINK,
  CLEAR_DISPLAY,
  DISPLAY_ON,
  TWO_LINES,
  UNDERLINE,
} from "../../../src/character/instructions.ts";
import { checkNumber, checkSwitch, quote, refuse } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import { COMMON_BACKPACK } from "../../../src/modules/backpacks.ts";
import type { DigitalWrite, EspruinoI2c, Pin, Utilities } from "../globals.ts";
import { characterBackpack } from "../hal/character_backpack.ts";
import { linkChip, SLOWEST_KHZ } from "../hal/character_link.ts";
import { characterPins } from "../hal/character_pins.ts";
import { characterWriter, type Writer } from "../hal/character_writer.ts";
import { pinChecker } from "../hal/pins.ts";
import { nowUs } from "../hal/timing.ts";

declare const digitalWrite: DigitalWrite;
declare const E: Utilities;

/** What `connect`, `connectI2C` and `HD44780` take last. */
export interface Options {
  /** Characters across. Default 16, with rows 2 and 3 where a 20x4 has them. */
  columns?: number;
  /** Rows that `show` fills. Default 2. With 1 the chip runs in one-line mode. */
  rows?: number;
  /** The slowest that the chip's oscillator may run, which sizes every wait. Default 190. */
  slowestKhz?: number;
  /** The pins of DB0 to DB3, for 8-bit wiring. */
  lowData?: readonly [Pin, Pin, Pin, Pin];
  /** The pin that `backlight` sets. A backpack needs none. */
  backlight?: Pin;
  /** Whether to use the native kernel where the board can run it. Default true. */
  native?: boolean;
}

/** A connected display. No call uses `this`. */
export interface Lcd {
  /** Makes each row hold its text, cut or padded, and sends what changed. The cursor stays. */
  show(rows: readonly string[]): void;
  /** Writes character codes at the cursor. */
  print(text: string): void;
  /** Sends one byte of data, or an instruction. */
  write(byte: number, isCommand?: unknown): void;
  /** Resynchronises and restores everything. */
  refresh(): void;
  /** Clears the screen and homes the cursor. */
  clear(): void;
  /** Shows the cursor: a blinking block, or an underline. */
  cursor(block?: unknown): void;
  /** Moves the cursor. The top left is 0, 0. */
  setCursor(column: number, row: number): void;
  /** Defines glyph 0 to 7 from eight rows of dots, and homes the cursor. */
  createChar(code: number, dots: ArrayLike<number>): void;
  /** Shows or hides everything. The text is kept. */
  setDisplay(on: boolean): void;
  /** Switches the backlight. */
  backlight(on: boolean): void;
  /** The driver's copy of the chip's RAM, its cursor and its width, for add-ons. */
  readonly chip: Readonly<ChipState>;
}

type Connect = (buffers: Buffers, busyUs: number) => CharacterTransport;

const USUAL_ADDRESS = 0x27;

/** Returns a number from 0 to `max` without its fraction, which the stock module drops too. */
function wholePart(action: string, name: string, value: number, max: number): number {
  return value >= 0 && value <= max ? value | 0 : checkNumber(action, name, value, 0, max);
}

/** The place of each row. The third and fourth go on from the first and second. */
function rowStarts(columns: number): number[] {
  const second = DDRAM + SECOND_LINE_ADDRESS;
  return [DDRAM, second, DDRAM + columns, second + columns];
}

function start(options: Options, connect: Connect): Lcd {
  const startUs = nowUs();
  const columns = wholePart("connect", "columns", options.columns || 0, LINE_BYTES);
  const rows = wholePart("connect", "rows", options.rows || 2, columns > 20 ? 2 : 4);
  const khz = wholePart("connect", "slowestKhz", options.slowestKhz || 0, 350) || SLOWEST_KHZ;
  const starts = rowStarts(columns || 20);
  const chip = createChip(linkChip(khz, connect), {
    lineBits: rows == 1 ? 0 : TWO_LINES,
    starts: starts.slice(0, rows),
    size: columns || 16,
    firstText: 0,
  });
  // The module has had its supply at least since this call began.
  chip.start(nowUs() - startUs);
  return {
    write: chip.write,
    print: chip.print,
    show: chip.show,
    setCursor(column, row) {
      if (!(row >= 0 && row <= 3)) checkNumber("set cursor", "row", row, 0, 3);
      const first = starts[row | 0];
      const last = LINE_BYTES - 1 - first % SECOND_LINE_ADDRESS;
      if (!(column >= 0 && column <= last)) checkNumber("set cursor", "column", column, 0, last);
      chip.moveTo(first + (column | 0));
    },
    cursor: (block) => chip.setControl(BLINK, DISPLAY_ON | UNDERLINE | (block ? BLINK : 0)),
    clear: () => chip.command(CLEAR_DISPLAY),
    createChar(code, dots) {
      if (!dots) refuse("create glyph", quote(dots) + " is not an array of rows");
      chip.define(CGRAM + 8 * (code & 7), 8, E.toUint8Array(dots));
      chip.moveTo(DDRAM);
    },
    setDisplay: (on) =>
      chip.setControl(DISPLAY_ON, checkSwitch("set display", on) ? DISPLAY_ON : 0),
    backlight(on) {
      if (chip.bus.light) chip.bus.light(!!on);
      else if (options.backlight !== undefined) digitalWrite(options.backlight, on);
      else fail("unsupported", "switch backlight", "no pin was given for it");
    },
    refresh: chip.refresh,
    chip: chip.state,
  };
}

/** Connects to a module on six pins, with R/W tied to ground. */
export function connect(
  rs: Pin,
  e: Pin,
  d4: Pin,
  d5: Pin,
  d6: Pin,
  d7: Pin,
  options?: Options,
): Lcd {
  const low = options?.lowData;
  if (low && low.length != 4) refuse("connect", `lowData ${quote(low)} is not four pins`);
  const check = pinChecker(true);
  const lines = low ? [low[0], low[1], low[2], low[3], d4, d5, d6, d7] : [d4, d5, d6, d7];
  const pins = { rs: check(rs), e: check(e), data: lines.map(check), selects: [], isShared: true };
  if (options?.backlight !== undefined) check(options.backlight);
  const native = checkSwitch("connect", options?.native ?? true);
  return start(options || {}, (buffers, busyUs) => {
    "set-up";
    return characterPins(Object.assign(pins, { busyUs, native }), buffers);
  });
}

/** Connects through the common PCF8574 backpack. The address defaults to 0x27. */
export function connectI2C(i2c: EspruinoI2c, address?: number, options?: Options): Lcd {
  if (!i2c || !i2c.writeTo) refuse("connect", quote(i2c) + " is not an I2C bus");
  const write = i2c.writeTo.bind(
    i2c,
    wholePart("connect", "address", address || USUAL_ADDRESS, 0x7f),
  );
  const map = COMMON_BACKPACK;
  return start(options || {}, (buffers, busyUs) => {
    "set-up";
    return characterBackpack({ map, write }, buffers, busyUs);
  });
}

/** Connects through your own function, which sends a byte as two nibbles. `new` is optional. */
export function HD44780(write: Writer, options?: Options): Lcd {
  if (typeof write != "function") refuse("connect", quote(write) + " is not a function");
  return start(options || {}, (buffers, busyUs) => characterWriter(write, buffers, busyUs));
}
