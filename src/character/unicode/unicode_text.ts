import { lookUp } from "../../check.ts";
import type { RomId } from "../../modules/character.ts";
import { codePoints } from "./code_points.ts";
import { GlyphSlots, type SlotHost } from "./glyph_slots.ts";
import { A00_CODES, A02_CODES, BASES, GLYPHS, PARTS, SAME } from "./tables.gen.ts";
import { entry, lookUpPoint } from "./tables.ts";

/** A display that takes character codes. */
export interface CodeDisplay extends SlotHost {
  /** `String.normalize`. Without it strings are taken to hold bytes, as on a board. */
  readonly normal?: (text: string, form: string) => string;
  print(codes: string): void;
  show(rows: readonly string[]): void;
  refresh(): void;
}

/** A run of anything but the characters that are their own code in every ROM. */
const NEEDS_WORK = /[^ -Z^-}]+/;

const char = (code: number) => String.fromCharCode(code);

function isAscii(point: number): boolean {
  return point > 0x1f && point < 0x7e && point != 0x5c;
}

/** The capital of a small Greek or Cyrillic letter, or 0. */
function capital(point: number): number {
  if (point == 0x3c2) return 0x3a3;
  if (point == 0x491) return 0x490;
  if (point > 0x3b0 && point < 0x3ca || point > 0x42f && point < 0x450) return point - 0x20;
  return point >> 4 == 0x45 ? point - 0x50 : 0;
}

/** The table of the characters that a ROM has beyond ASCII. */
export function findRomCodes(rom: RomId): string {
  const roms = { "st7066-0a": A00_CODES, "hd44780u-a00": A00_CODES, "hd44780u-a02": A02_CODES };
  return lookUp("find ROM", roms, rom);
}

/** Puts Unicode text on a display: from its ROM where possible, and otherwise through CGRAM. */
export class UnicodeText {
  private readonly display: CodeDisplay;
  private readonly codes: string;
  private readonly slots: GlyphSlots;
  /** Whether the text in hand has a character that found no free slot. */
  private starved = false;
  /** The last rows shown and their codes, which hold until anything else is written. */
  private readonly sources: string[] = [];
  private isCurrent = false;
  private encoded: string[] = [];
  /** ROM codes found lately, since a board takes milliseconds to search a table. */
  private recent: Record<number, string> = {};

  /** `romCodes` is from {@linkcode findRomCodes}. */
  constructor(display: CodeDisplay, romCodes: string) {
    this.codes = romCodes;
    this.display = display;
    this.slots = new GlyphSlots(display);
  }

  /** Writes text at the cursor. */
  print(text: string): void {
    this.slots.begin();
    this.display.print(this.encode(text, Infinity, true));
  }

  /** Shows a screen whose rows are `columns` wide. */
  show(rows: readonly string[], columns: number): void {
    this.showOnce(rows, columns);
    // The screen that was just replaced may have held the slots that this one needs.
    if (this.starved) this.showOnce(rows, columns);
  }

  /** Call this before the user defines a glyph. A character that had its slot moves out. */
  vacate(code: number): void {
    const slot = this.slots.first(code);
    const held = this.slots.giveUp(code);
    const rams = this.display.rams.filter((ram) => held && ram.subarray(0x80).indexOf(slot) >= 0);
    this.isCurrent = false;
    if (!rams.length) return;
    this.slots.begin();
    const other = this.resolve(held, true).charCodeAt(0);
    rams.forEach((ram) => {
      for (let at = 0x80; at < ram.length; at++) if (ram[at] == slot) ram[at] = other;
    });
    this.display.refresh();
  }

  private showOnce(rows: readonly string[], columns: number): void {
    if (!Array.isArray(rows)) return this.display.show(rows);
    let isSame = this.isCurrent && !this.starved && rows.length == this.encoded.length;
    for (let i = 0; isSame && i < rows.length; i++) isSame = rows[i] === this.sources[i];
    if (!isSame) {
      if (rows.length != this.encoded.length) this.encoded = rows.map(() => "");
      this.starved = false;
      this.slots.begin();
      this.isCurrent = false;
      for (let i = 0; i < rows.length; i++) this.encoded[i] = this.encode(rows[i], columns, false);
      for (let i = 0; i < rows.length; i++) this.sources[i] = rows[i];
      this.isCurrent = true;
    }
    this.display.show(this.encoded);
  }

  /** The codes of a text, of which only the first `limit` matter. `lines` keeps its line ends. */
  private encode(text: string, limit: number, lines: boolean): string {
    const normal = this.display.normal;
    if (typeof text != "string" || normal && this.isPlain(text, lines)) return text;
    let codes = "";
    if (normal) text = normal(text, "NFC");
    // A pattern passes over ASCII natively. The letter before a run may be what its accent is on.
    for (let run; text && codes.length < limit && (run = NEEDS_WORK.exec(text));) {
      const start = Math.max(run.index - 1, 0);
      const end = run.index + run[0].length;
      const points = codePoints(text.substring(start, end), !normal);
      codes += text.substring(0, start);
      for (let i = 0; i < points.length && codes.length < limit; i++) {
        const isEnd = points[i] == 10 || points[i] == 13;
        codes += isEnd ? char(lines ? points[i] : 32) : this.resolve(points[i], true);
      }
      text = text.substring(end);
      // A slot may have changed hands, which spoils the codes kept from the last screen.
      this.isCurrent = false;
    }
    return codes + text;
  }

  /** Whether a text is its own codes. Finding out here spares V8 any allocation. */
  private isPlain(text: string, lines: boolean): boolean {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 8) this.slots.pin(code);
      else if (!isAscii(code) && !(lines && (code == 10 || code == 13))) return false;
    }
    return true;
  }

  /** The codes for one character. With `draw` it may take a slot. */
  private resolve(point: number, draw: boolean): string {
    if (point < 8) return char(this.slots.pin(point));
    if (isAscii(point)) return char(point);
    if (point >> 8 == 0xf0) return char(point & 0xff);
    const known = this.slots.find(point);
    if (known >= 0) return char(known);
    if (this.recent[point]) return this.recent[point];
    const asked = point;
    // Look-alikes lead on to one another, and micro and mu to each other.
    for (let hops = 0, next = point; next && hops < 4; hops++) {
      const code = isAscii(next) ? next : lookUpPoint(this.codes, next);
      if (code) return this.remember(asked, char(code));
      point = next;
      next = lookUpPoint(SAME, point);
    }
    const rows = draw && entry(GLYPHS, point);
    const slot = rows ? this.slots.borrow(point, rows) : -1;
    if (slot >= 0) return char(slot);
    if (rows) this.starved = true;
    return this.simplify(point, draw && !rows);
  }

  private remember(point: number, code: string): string {
    if (Object.keys(this.recent).length > 15) this.recent = {};
    return this.recent[point] = code;
  }

  /** The codes of a character's base letter, or of its capital. */
  private simplify(point: number, draw: boolean): string {
    const parts = entry(PARTS, point).split("+");
    if (parts[1] && point > 0x3000) {
      const kana = this.resolve(parseInt(parts[0], 36), false);
      return kana == "?" ? kana : kana + this.resolve(parseInt(parts[1], 36), false);
    }
    const normal = this.display.normal;
    const base = draw && capital(point) || lookUpPoint(BASES, point) || parseInt(parts[0], 36) ||
      normal && point < 0x2000 && normal(char(point), "NFD").charCodeAt(0);
    return base && base != point ? this.resolve(base, draw) : "?";
  }
}
