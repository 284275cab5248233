import { lookUp } from "../check.ts";
import { findCgrom } from "../modules/cgrom/cgrom.ts";
import { SMALL_GLYPHS } from "./small_glyphs.ts";

/** The arguments of `setFontCustom`. The bitmap runs down each column, highest bit first. */
export type FontData = readonly [bitmap: string, firstChar: number, width: number, height: number];

const FIRST = 0x20;

type IsOn = (character: string, x: number, y: number) => boolean;

function pack(last: number, width: number, height: number, isOn: IsOn): FontData {
  const bytes = new Uint8Array((last - FIRST + 1) * width * height / 8);
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    const column = Math.floor(bit / height);
    const character = String.fromCharCode(FIRST + Math.floor(column / width));
    if (isOn(character, column % width, bit % height)) bytes[bit >> 3] |= 0x80 >> (bit & 7);
  }
  return Object.freeze([String.fromCharCode(...bytes), FIRST, width, height] as const);
}

function small(): FontData {
  return pack(0xb5, 4, 6, (character, x, y) => {
    const band = SMALL_GLYPHS.find(([characters]) => characters.includes(character));
    return band?.[1 + y][band[0].indexOf(character) * 4 + x] === "#";
  });
}

/** ROM A02 is the one with all of ASCII and most of Latin-1. */
function fromRom(): FontData {
  const { characters, dots } = findCgrom("hd44780u-a02");
  const codes = new Map([...characters].map((character, code) => [character, code]));
  return pack(0xff, 6, 8, (character, x, y) => {
    const start = (codes.get(character) ?? 0x20) * 16;
    // Its letters stand on row 7 and the reference's on row 6, so one empty row is left out.
    const empty = dots.indexOf(0, start) - start;
    return (dots[start + y + (y < empty ? 0 : 1)] & 0x10 >> x) !== 0;
  });
}

let smallFont: FontData | undefined, romFont: FontData | undefined;

export const BUILT_IN_FONTS: Readonly<Record<string, () => FontData>> = {
  "4x6": () => smallFont ??= small(),
  "6x8": () => romFont ??= fromRom(),
};

/**
 * A built-in font as the arguments of `setFontCustom`. Give them to a board's `Graphics`, and its
 * text has the same dots as here.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fontData, Graphics } from "@dotglass/lcd/draw";
 *
 * const g = new Graphics({ width: 32, height: 8 }).setFontCustom(...fontData("6x8"));
 * assertEquals(g.stringWidth("Hi"), 12);
 * ```
 */
export function fontData(name: "4x6" | "6x8"): FontData {
  return lookUp("find font", BUILT_IN_FONTS, name)();
}
