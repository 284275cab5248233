import { checkInteger, checkSwitch, lookUp, refuse } from "../check.ts";
import type { Fault } from "../display.ts";
import { fail } from "../errors.ts";
import type { Geometry } from "../modules/geometry.ts";
import { CGRAM, CGRAM_BYTES, DDRAM } from "./addresses.ts";
import { checkAddress, checkGlyph, checkRows, checkText } from "./arguments.ts";
import { type ChipLink, CURSOR } from "./chip.ts";
import {
  BLINK,
  CLEAR_DISPLAY,
  DISPLAY_ON,
  ENTRY_MODE,
  FUNCTION_SET,
  INCREMENT,
  RETURN_HOME,
  RIGHTWARDS,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  SHIFT,
  SHIFT_ON_WRITE,
  TALL_FONT,
  TWO_LINES,
  UNDERLINE,
  WHOLE_DISPLAY,
} from "./instructions.ts";
import { cannotRead, matches, readerOf, readRun, STATUS } from "./read_back.ts";
import { Screen } from "./screen.ts";
import { columnsInLine, topRow } from "./segments.ts";
import { findFault } from "./self_test.ts";

/** How a {@linkcode CharacterDriver} lays text out. */
export interface LayoutOptions {
  /** `5x10` needs one-line mode, so on a glass of two rows it leaves one. Default `5x8`. */
  readonly font?: "5x8" | "5x10";
  /**
   * Whether `print` goes on at the next visible row. Default true. Without it, text follows the
   * chip's own addresses, into cells that `scroll` brings into view.
   */
  readonly wrap?: boolean;
}

/** The rows of dots in a glyph of each font. */
const USUAL_ROWS = 8;
const TALL_ROWS = 11;
const FONT_BITS = { "5x8": 0, "5x10": TALL_FONT };
const CURSOR_STYLES = { none: 0, block: BLINK, underline: UNDERLINE, both: BLINK | UNDERLINE };
const DIRECTIONS = { left: 0, right: INCREMENT };

/** The calls of a character display, with text taken as character codes from 0 to 255. */
export class CharacterDriver {
  private readonly screen: Screen;
  /** False while the bus is in use, so that it stays false if the bus throws. */
  private isInStep = true;
  /** Characters across. */
  readonly columns: number;
  /** Rows of characters. */
  readonly rows: number;
  /** Rows of dots in a custom glyph, the cursor's included: 8, or 11 with the 5x10 font. */
  readonly glyphRows: number;
  /** The driver's copy of each chip's RAM, by the instruction that addresses a byte. For add-ons. */
  readonly rams: readonly Uint8Array[];
  private readonly geometry: Geometry;
  private readonly wrap: boolean;
  private readonly clearUs: number;

  /** Checks the options, then connects to each controller and initialises the display. */
  constructor(links: readonly ChipLink[], glass: Geometry, options: LayoutOptions) {
    const fontBit = lookUp("set font", FONT_BITS, options.font ?? "5x8");
    const geometry = fontBit ? topRow(glass) : glass;
    if (links.length != geometry.controllers) {
      refuse("connect", `the glass needs ${geometry.controllers} enables, not ${links.length}`);
    }
    this.wrap = options.wrap !== false;
    this.screen = new Screen(links, geometry, geometry.twoLine ? TWO_LINES : fontBit, this.wrap);
    this.columns = geometry.columns;
    this.rows = geometry.rows;
    this.glyphRows = fontBit ? TALL_ROWS : USUAL_ROWS;
    this.rams = this.screen.chips.map((chip) => chip.state.ram);
    this.geometry = geometry;
    this.clearUs = links[0].clearUs;
    for (const chip of this.screen.chips) chip.start(0);
  }

  /**
   * Makes each row hold its text, cut or padded to the width, and sends only what changed. Missing
   * rows are blank. It undoes `scroll` and `setEntryMode`; the cursor stays.
   */
  show(rows: readonly string[]): void {
    checkRows(rows, this.rows);
    this.begin().show(rows);
    this.isInStep = true;
  }

  /** Writes text at the cursor. `\n` starts the next row and `\r` goes back to the row's start. */
  print(text: string): void {
    checkText("print", text);
    const screen = this.begin();
    const length = text.length;
    for (let from = 0; from < length;) {
      const feed = text.indexOf("\n", from);
      const back = text.indexOf("\r", from);
      const to = Math.min(feed < 0 ? length : feed, back < 0 ? length : back);
      screen.print(text.substring(from, to));
      if (to == feed) screen.newLine();
      else if (to == back) screen.moveTo(0, screen.row);
      from = to + 1;
    }
    this.isInStep = true;
  }

  /** Writes one code of the ROM or of a custom glyph at the cursor. */
  write(code: number): void {
    checkInteger("write", "code", code, 0, 255);
    this.begin().print(String.fromCharCode(code));
    this.isInStep = true;
  }

  /** Moves the cursor. The top left is 0, 0. With `wrap` off, a column may be past the edge. */
  setCursor(column: number, row: number): void {
    checkInteger("set cursor", "row", row, 0, this.rows - 1);
    const columns = this.wrap ? this.columns : columnsInLine(this.geometry, row);
    checkInteger("set cursor", "column", column, 0, columns - 1);
    this.begin().moveTo(column, row);
    this.isInStep = true;
  }

  /** Blanks the screen, homes the cursor, undoes `scroll`, and makes text run left to right. */
  clear(): void {
    this.send(CLEAR_DISPLAY);
  }

  /** Homes the cursor and undoes `scroll`. */
  home(): void {
    this.send(RETURN_HOME);
  }

  /** Shows or hides everything. The text is kept. */
  setDisplay(on: boolean): void {
    const displayBit = checkSwitch("set display", on) ? DISPLAY_ON : 0;
    this.begin().setControl(DISPLAY_ON, displayBit);
    this.isInStep = true;
  }

  /** Chooses the cursor: hidden, an underline, a blinking block, or both. */
  setCursorStyle(style: "none" | "underline" | "block" | "both"): void {
    const cursorBits = lookUp("set cursor style", CURSOR_STYLES, style);
    this.begin().setControl(CURSOR, cursorBits);
    this.isInStep = true;
  }

  /** Sets the way that the cursor moves after a character. With `shift`, the text moves instead. */
  setEntryMode(direction: "right" | "left", shift?: boolean): void {
    const directionBit = lookUp("set entry mode", DIRECTIONS, direction);
    const shiftBit = checkSwitch("set entry mode", shift ?? false) ? SHIFT_ON_WRITE : 0;
    this.send(ENTRY_MODE | directionBit | shiftBit);
  }

  /** Shifts every row right by `cells`, or left if that is negative, round its line of RAM. */
  scroll(cells: number): void {
    this.shiftBy(SHIFT | WHOLE_DISPLAY, checkInteger("scroll", "cells", cells, -80, 80));
  }

  /** Moves the cursor through the chip's addresses: up by `cells`, or down if that is negative. */
  moveCursor(cells: number): void {
    this.shiftBy(SHIFT, checkInteger("move cursor", "cells", cells, -80, 80));
  }

  /** Sends any instruction but a function set, which the options fix. */
  command(code: number): void {
    const action = "send instruction";
    checkInteger(action, "code", code, 1, 255);
    if (code >= SET_DDRAM_ADDRESS) checkAddress(action, this.geometry, code - DDRAM, 1);
    if (code >= FUNCTION_SET && code < SET_CGRAM_ADDRESS) {
      refuse(action, `code ${code} is a function set; use the options`);
    }
    this.send(code);
  }

  /**
   * Defines the glyph that code 0 to 7 shows, from rows of five dots with bit 4 leftmost. Missing
   * rows are blank. The cursor stays. With the 5x10 font each even code and the next are one glyph.
   */
  createChar(code: number, dots: ArrayLike<number>): void {
    checkGlyph(code, dots, this.glyphRows);
    const isTall = this.glyphRows == TALL_ROWS;
    const slot = isTall ? code - code % 2 : code;
    for (const chip of this.begin().chips) {
      chip.define(CGRAM + USUAL_ROWS * slot, this.glyphRows, dots);
    }
    this.isInStep = true;
  }

  /** Switches the backlight, where the bus has a line for it. */
  backlight(on: boolean): void {
    const action = "switch backlight";
    const light = this.screen.chip.bus.light ||
      fail("unsupported", action, "the bus has no line for it");
    light(checkSwitch(action, on));
  }

  /**
   * Resynchronises from any state, and restores text, modes, shift, cursor and glyphs. It takes
   * about 60 ms. After a bus error, the next call does this by itself.
   */
  refresh(): void {
    this.isInStep = false;
    for (const chip of this.screen.chips) chip.refresh();
    this.isInStep = true;
  }

  /** The chip's address counter. Needs R/W. */
  readAddress(): number {
    const read = readerOf("read address", this.screen.chip);
    const chip = this.begin().chip;
    chip.bus.send(chip.state.at);
    const address = read(STATUS) & 0x7f;
    this.isInStep = true;
    return address;
  }

  /** Reads `count` bytes of DDRAM from one line of the chip that has the cursor. Needs R/W. */
  readDdram(address: number, count: number): Uint8Array {
    checkAddress("read DDRAM", this.geometry, address, count);
    return this.read("read DDRAM", DDRAM + address, count);
  }

  /** Reads `count` bytes of CGRAM. Needs R/W. */
  readCgram(address: number, count: number): Uint8Array {
    checkInteger("read CGRAM", "address", address, 0, CGRAM_BYTES - 1);
    checkInteger("read CGRAM", "count", count, 1, CGRAM_BYTES - address);
    return this.read("read CGRAM", CGRAM + address, count);
  }

  /**
   * Whether the display is in step and holds the text and glyphs that it was sent. If not, call
   * `refresh`. The chip cannot report its shift or whether it is on. Needs R/W.
   */
  verify(): boolean {
    const readers = this.screen.chips.map((chip) => readerOf("verify", chip));
    const isIntact = this.begin().chips.every((chip, i) => matches(chip, readers[i]));
    this.isInStep = true;
    return isIntact;
  }

  /** Names the first open, stuck, shorted or swapped data line, or restores the screen. Needs R/W. */
  selfTest(): Fault[] {
    const action = "run self-test";
    const suspects = this.screen.chips.map((chip) => ({
      bus: chip.bus,
      read: readerOf(action, chip),
      probe: chip.bus.probe || cannotRead(action),
      clearUs: this.clearUs,
    }));
    this.isInStep = false;
    for (const suspect of suspects) {
      const fault = findFault(suspect);
      if (fault) return [fault];
    }
    this.refresh();
    return [];
  }

  /** Starts a call on the bus, first mending whatever an earlier failure left. */
  private begin(): Screen {
    if (!this.isInStep) this.refresh();
    this.isInStep = false;
    return this.screen;
  }

  /** Sends an instruction that is known to be sound. */
  private send(code: number): void {
    this.begin().command(code);
    this.isInStep = true;
  }

  /** Sends a shift instruction once for each cell, rightwards if `cells` is positive. */
  private shiftBy(instruction: number, cells: number): void {
    const code = cells > 0 ? instruction | RIGHTWARDS : instruction;
    for (let left = Math.abs(cells); left > 0; left--) this.send(code);
  }

  /** Reads a run from the chip that has the cursor. */
  private read(action: string, at: number, count: number): Uint8Array {
    const read = readerOf(action, this.screen.chip);
    const bytes = readRun(this.begin().chip, read, at, count);
    this.isInStep = true;
    return bytes;
  }
}
