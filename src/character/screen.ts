import type { Geometry } from "../modules/geometry.ts";
import { DDRAM } from "./addresses.ts";
import { type Chip, type ChipLink, createChip, CURSOR } from "./chip.ts";
import {
  DISPLAY_CONTROL,
  DISPLAY_ON,
  ENTRY_MODE,
  SET_CGRAM_ADDRESS,
  SHIFT,
  WHOLE_DISPLAY,
} from "./instructions.ts";
import { segmentAt, segmentOf } from "./segments.ts";

/** The call that gives each chip the texts of its segments. */
function showOn(chips: readonly Chip[], geometry: Geometry): Chip["show"] {
  const segments = geometry.segments;
  const isSplit = segments.length > geometry.rows;
  if (chips.length == 1 && !isSplit) return chips[0].show;
  return (rows) => {
    const texts = isSplit
      ? segments.map((each) => (rows[each.row] ?? "").substring(each.column))
      : rows;
    for (const chip of chips) chip.show(texts);
  };
}

/** The chips behind a glass, as rows and columns with one cursor. It checks no argument. */
export class Screen {
  /** Makes each row hold its text. */
  readonly show: Chip["show"];
  /** The chip that has the cursor. */
  chip: Chip;
  readonly chips: readonly Chip[];
  column = 0;
  row = 0;
  private readonly geometry: Geometry;
  private readonly wrap: boolean;

  /** `lineBits` is N and F of the function set. */
  constructor(links: readonly ChipLink[], geometry: Geometry, lineBits: number, wrap: boolean) {
    this.chips = links.map((link, controller) => {
      const own = geometry.segments.filter((segment) => segment.controller == controller);
      return createChip(link, {
        lineBits,
        starts: own.map((segment) => DDRAM + segment.address),
        size: own[0].length,
        firstText: geometry.segments.indexOf(own[0]),
      });
    });
    this.chip = this.chips[0];
    this.geometry = geometry;
    this.wrap = wrap;
    this.show = showOn(this.chips, geometry);
  }

  /** Writes character codes at the cursor, taking none of them as a line end. */
  print(codes: string): void {
    const columns = this.geometry.columns;
    let rest = codes;
    while (rest) {
      const isPlain = this.chip.isPlain();
      if (isPlain && this.wrap && this.column >= columns) this.newLine();
      if (isPlain && this.column < columns) rest = this.fillSegment(rest);
      else {
        this.chip.write(rest.charCodeAt(0));
        this.findCursor();
        rest = rest.substring(1);
      }
    }
  }

  /** Moves the cursor, from one chip to the other if need be. */
  moveTo(column: number, row: number): void {
    const segment = segmentAt(this.geometry, column, row);
    const former = this.chip;
    this.chip = this.chips[segment.controller];
    this.column = column;
    this.row = row;
    this.chip.moveTo(DDRAM + segment.address + column - segment.column);
    if (this.chip != former && former.cursorBits()) this.setControl(CURSOR, former.cursorBits());
  }

  /** Moves to the start of the next row, or from the last row to the first. */
  newLine(): void {
    this.moveTo(0, (this.row + 1) % this.geometry.rows);
  }

  /** Sends an instruction to each chip that it concerns. */
  command(code: number): void {
    const setsAddress = code >= SET_CGRAM_ADDRESS;
    const shiftsCursor = code >= SHIFT && code < (SHIFT | WHOLE_DISPLAY);
    if (setsAddress || shiftsCursor) {
      this.chip.command(code);
      this.findCursor();
    } else if (code >= DISPLAY_CONTROL && code < SHIFT) this.setControl(DISPLAY_ON | CURSOR, code);
    else {
      for (const chip of this.chips) chip.command(code);
      if (code < ENTRY_MODE) this.moveTo(0, 0);
    }
  }

  /** As `Chip.setControl`. Only one chip shows a cursor. */
  setControl(off: number, on: number): void {
    for (const chip of this.chips) chip.setControl(off, chip == this.chip ? on : on & ~CURSOR);
  }

  /** Writes as many codes as fit in the cursor's segment, and returns the others. */
  private fillSegment(codes: string): string {
    const row = this.row;
    const segment = segmentAt(this.geometry, this.column, row);
    const end = segment.column + segment.length;
    const room = end - this.column;
    const count = codes.length;
    if (count < room) {
      this.chip.print(codes);
      this.column += count;
      return "";
    }
    this.chip.print(codes.substring(0, room));
    if (end < this.geometry.columns) this.moveTo(end, row);
    else if (this.wrap) this.newLine();
    // The cursor may show on the next row, but a line end after a full row must not skip that row.
    this.column = end;
    this.row = row;
    return codes.substring(room);
  }

  /** Works out the column and row after the chip moved its own cursor. */
  private findCursor(): void {
    const address = this.chip.state.at - DDRAM;
    if (address < 0) return;
    const segment = segmentOf(this.geometry, this.chips.indexOf(this.chip), address);
    this.row = segment.row;
    this.column = segment.column + address - segment.address;
  }
}
