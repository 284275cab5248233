import { checkInteger, checkNumber, quote, refuseType } from "../../check.ts";
import { defineGlyphs, type GlyphTarget } from "./glyph.ts";

/** The cells of a bar, from its foot. `codes` has a glyph for each number of dots in a cell. */
function cells(fraction: number, length: number, codes: string): string {
  checkNumber("draw bar", "fraction", fraction, -Infinity, Infinity);
  checkInteger("draw bar", "length", length, 1, 80);
  const dots = Math.round(Math.min(Math.max(fraction, 0), 1) * length * codes.length);
  const whole = Math.floor(dots / codes.length);
  const part = dots % codes.length;
  const filled = codes[codes.length - 1].repeat(whole) + (part ? codes[part - 1] : "");
  return filled + " ".repeat(length - filled.length);
}

/**
 * Defines five glyphs from code `first` (default 0), and returns the function that gives the text
 * of a bar `width` cells wide, exact to a dot. A fraction outside 0 to 1 is clipped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CharacterLcd, CharacterSimulator, horizontalBar } from "@dotglass/lcd";
 *
 * const sim = new CharacterSimulator("BC-1602B");
 * const lcd = new CharacterLcd(sim);
 * const bar = horizontalBar(lcd);
 * lcd.show([bar(0.1, 16)]);
 * assertEquals(sim.dots()[0].slice(0, 10), "########..");
 * ```
 */
export function horizontalBar(
  lcd: GlyphTarget,
  first?: number,
): (fraction: number, width: number) => string {
  const codes = defineGlyphs(lcd, first, 5, (index) => 0x1f & ~(0x0f >> index));
  return (fraction, width) => cells(fraction, width, codes);
}

/**
 * Defines all eight glyphs, and returns the function that gives the rows of a chart `height` cells
 * high with a bar for each fraction, exact to a dot. A fraction outside 0 to 1 is clipped.
 */
export function verticalBars(
  lcd: GlyphTarget,
): (fractions: readonly number[], height: number) => string[] {
  const codes = defineGlyphs(lcd, 0, 8, (index, row) => row + index > 6 ? 0x1f : 0);
  return (fractions, height) => {
    if (!Array.isArray(fractions)) refuseType("draw bars", quote(fractions) + " is not an array");
    const rows = cells(0, height, codes).split("").map(() => "");
    fractions.forEach((fraction) => {
      const bar = cells(fraction, height, codes);
      for (let i = 0; i < height; i++) rows[i] = rows[i] + bar[height - 1 - i];
    });
    return rows;
  };
}
