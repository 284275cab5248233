import type { Geometry } from "../modules/geometry.ts";
import { DDRAM } from "./addresses.ts";
import { type Chip, type ChipLink, createChip, CURSOR, USUAL_ENTRY } from "./chip.ts";
import {
  DISPLAY_CONTROL,
  ENTRY_MODE,
  SET_CGRAM_ADDRESS,
  SHIFT,
  WHOLE_DISPLAY,
} from "./instructions.ts";
import { segmentAt, segmentOf } from "./segments.ts";

/** The chips behind a glass, as rows and columns with one cursor. It checks no argument. */
export class Screen {
  /** The chip that has the cursor. */
  chip: Chip;
  readonly chips: readonly Chip[];
  column = 0;
  row = 0;
  private readonly geometry: Geometry;
  private readonly wrap: boolean;
  /** Whether a row is made of more than one segment. */
  private readonly isSplit: boolean;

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
    this.isSplit = geometry.segments.length > geometry.rows;
  }

  /** Makes each row hold its text. */
  show(rows: readonly string[]): void {
    const texts = this.isSplit ? this.split(rows) : rows;
    for (const chip of this.chips) chip.show(texts);
  }

  /** Writes character codes at the cursor, taking none of them as a line end. */
  print(codes: string): void {
    const columns = this.geometry.columns;
    let rest = codes;
    while (rest) {
      const state = this.chip.state;
      const isPlain = state.entry == USUAL_ENTRY && state.at >= DDRAM;
      if (isPlain && this.wrap && this.column >= columns) this.newLine();
      if (isPlain && this.column < columns) rest = this.fillSegment(rest);
      else {
        this.chip.write(rest.charCodeAt(0));
        this.follow();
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
    if (this.chip != former && former.state.control & CURSOR) this.command(former.state.control);
  }

  /** Moves to the start of the next row, or from the last row to the first. */
  newLine(): void {
    this.moveTo(0, (this.row + 1) % this.geometry.rows);
  }

  /** Sends an instruction to each chip that it concerns. */
  command(code: number): void {
    if (code >= SET_CGRAM_ADDRESS || code >= SHIFT && code < (SHIFT | WHOLE_DISPLAY)) {
      this.chip.command(code);
      this.follow();
      return;
    }
    // Only one chip shows a cursor.
    const othersCode = code >= DISPLAY_CONTROL && code < SHIFT ? code & ~CURSOR : code;
    for (const chip of this.chips) chip.command(chip == this.chip ? code : othersCode);
    if (code < ENTRY_MODE) this.moveTo(0, 0);
  }

  /** The text of each segment. */
  private split(rows: readonly string[]): string[] {
    return this.geometry.segments.map((segment) =>
      (rows[segment.row] ?? "").substring(segment.column)
    );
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
  private follow(): void {
    const address = this.chip.state.at - DDRAM;
    if (address < 0) return;
    const segment = segmentOf(this.geometry, this.chips.indexOf(this.chip), address);
    this.row = segment.row;
    this.column = segment.column + address - segment.address;
  }
}
