import { checkInteger, quote, refuse, refuseType } from "../../check.ts";

/** Any character display: all that a widget needs of one. */
export interface GlyphTarget {
  /** Defines the glyph that a code from 0 to 7 shows. */
  createChar(code: number, dots: ArrayLike<number>): void;
}

/**
 * The rows of a glyph drawn as text, for `createChar`: five dots a row, `#` for on and `.` for off,
 * with rows parted by spaces or line ends.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { glyph } from "@dotglass/lcd/widgets";
 *
 * assertEquals(glyph("..#.. .###. #####"), [0x04, 0x0e, 0x1f]);
 * ```
 */
export function glyph(art: string | readonly string[]): number[] {
  const action = "read glyph";
  if (typeof art != "string" && !Array.isArray(art)) {
    refuseType(action, quote(art) + " is not text");
  }
  const text = typeof art == "string" ? art : art.join(" ");
  const rows = text.replace(/\s/g, " ").split(" ").filter((row) => row);
  checkInteger(action, "row count", rows.length, 1, 11);
  return rows.map((row) => {
    if (row.length != 5 || /[^#.]/.test(row)) {
      refuse(action, quote(row) + " is not five of # and .");
    }
    return row.split("").reduce((bits, dot) => bits * 2 + (dot == "#" ? 1 : 0), 0);
  });
}

/** Defines `count` glyphs from the code `first`, and returns their codes as a string. */
export function defineGlyphs(
  lcd: GlyphTarget,
  first: number | undefined,
  count: number,
  rowOf: (index: number, row: number) => number,
): string {
  let codes = "";
  if (!lcd || !lcd.createChar) refuseType("define glyphs", quote(lcd) + " is not a display");
  const start = checkInteger("define glyphs", "first code", first ?? 0, 0, 8 - count);
  const define = (index: number) =>
    lcd.createChar(start + index, [0, 1, 2, 3, 4, 5, 6, 7].map((row) => rowOf(index, row)));
  for (let i = 0; i < count; i++) {
    define(i);
    codes += String.fromCharCode(start + i);
  }
  return codes;
}
