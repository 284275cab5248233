import { checkInteger, quote, refuse, refuseType } from "../check.ts";
import { BUILT_IN_FONTS } from "./fonts.ts";
import type { Surface } from "./surface.ts";

const NEWLINE = 10, QUESTION_MARK = 63;
const FONT_NAME = /^(4x6|6x8)(?::(\d+)(?:x(\d+))?)?$/i;

// Taking a name apart allocates, so each is read once. Only valid names are kept, and few of them.
const parsedNames = new Map<string, readonly [string, number | undefined, number | undefined]>();

function parseName(name: string): readonly [string, number | undefined, number | undefined] {
  const [, family, x, y] = FONT_NAME.exec(name) ??
    refuse("set font", `${quote(name)} is not 4x6 or 6x8, with a scale such as :2 or :2x3`);
  const parsed = [family.toLowerCase(), x ? +x : undefined, y ? +y : undefined] as const;
  if (parsedNames.size < 256) parsedNames.set(name, parsed);
  return parsed;
}

/** The current font and alignment, and the drawing of text in them. */
export class Typesetter {
  family = "";
  scaleX = 1;
  scaleY = 1;
  /** -1, 0 or 1: the position is the start, the middle or the end of the text. */
  alignX = -1;
  alignY = -1;
  /** Clockwise quarter turns. */
  turns = 0;
  #bitmap = "";
  #firstChar = 0;
  #widths: number | string = 0;
  #rows = 0;

  get lineHeight(): number {
    return this.#rows * this.scaleY;
  }

  useBuiltIn(name: string, size: number): void {
    const parsed = parsedNames.get(name) ?? parseName(name);
    const scaleX = checkInteger("set font", "scale", parsed[1] ?? size, 1, 255);
    const scaleY = checkInteger("set font", "scale", parsed[2] ?? scaleX, 1, 255);
    const font = BUILT_IN_FONTS[parsed[0]]();
    this.useCustom(font[0], font[1], font[2], font[3]);
    this.family = parsed[0];
    this.scaleX = scaleX;
    this.scaleY = scaleY;
  }

  /** The second byte of `height` is a scale. */
  useCustom(bitmap: string, firstChar: number, widths: number | string, height: number): void {
    if (typeof bitmap !== "string") refuseType("set font", "the bitmap is not a string");
    checkInteger("set font", "firstChar", firstChar, 0, 255);
    if (typeof widths !== "string") checkInteger("set font", "width", widths, 1, 255);
    checkInteger("set font", "height", height, 1, 0x1ffff);
    this.family = "Custom";
    this.#bitmap = bitmap;
    this.#firstChar = firstChar;
    this.#widths = widths;
    this.#rows = height & 0xff;
    this.scaleX = this.scaleY = height >> 8 & 0xff || 1;
  }

  /** The width of the widest line. */
  width(text: string): number {
    let widest = 0;
    for (let start = 0; start < text.length; start = lineEnd(text, start) + 1) {
      widest = Math.max(widest, this.#lineWidth(text, start));
    }
    return widest;
  }

  height(text: string): number {
    let lines = 0;
    for (let start = 0; start <= text.length; start = lineEnd(text, start) + 1) lines++;
    return lines * this.lineHeight;
  }

  /** A `background` of -1 leaves the pixels behind the text alone. */
  draw(
    surface: Surface,
    text: string,
    x: number,
    y: number,
    foreground: number,
    background: number,
  ): void {
    // Text is laid out along u and down v, from the position; the clip box is brought into those.
    const { turns, lineHeight } = this;
    const level = (turns & 1) === 0, forwards = turns < 2, downwards = turns === 0 || turns === 3;
    const signU = forwards ? 1 : -1, signV = downwards ? 1 : -1;
    const originU = level ? x : y, originV = level ? y : x;
    const minU = (surface.clipEdge(level, !forwards) - originU) * signU | 0;
    const maxU = (surface.clipEdge(level, forwards) - originU) * signU | 0;
    const minV = (surface.clipEdge(!level, !downwards) - originV) * signV | 0;
    const maxV = (surface.clipEdge(!level, downwards) - originV) * signV | 0;
    let v = this.alignY < 0 ? 0 : 0 - Math.floor(this.height(text) * (this.alignY + 1) / 2);
    for (let i = 0; i < text.length && v <= maxV; v += lineHeight) {
      const end = lineEnd(text, i);
      let u = this.alignX < 0
        ? 0
        : 0 - Math.floor(this.#lineWidth(text, i) * (this.alignX + 1) / 2);
      // The reference leaves out a character that starts on the last column.
      for (; v + lineHeight > minV && i < end && u < maxU; i++) {
        const code = glyphCode(text, i), columns = this.#columns(code);
        if (code >= this.#firstChar && u + columns * this.scaleX > minU) {
          let bit = this.#firstColumn(code) * this.#rows;
          for (let column = 0; column < columns; column++) {
            const u1 = originU + (u + column * this.scaleX) * signU | 0;
            const u2 = u1 + (this.scaleX - 1) * signU | 0;
            for (let row = 0; row < this.#rows; row++, bit++) {
              const colour = this.#isOn(bit) ? foreground : background;
              if (colour < 0) continue;
              const v1 = originV + (v + row * this.scaleY) * signV | 0;
              const v2 = v1 + (this.scaleY - 1) * signV | 0;
              if (level) surface.turnedBox(u1, v1, u2, v2, colour);
              else surface.turnedBox(v1, u1, v2, u2, colour);
            }
          }
        }
        u += columns * this.scaleX;
      }
      i = end + 1;
    }
  }

  #isOn(bit: number): boolean {
    const at = bit >> 3;
    return at < this.#bitmap.length && (this.#bitmap.charCodeAt(at) & 0x80 >> (bit & 7)) !== 0;
  }

  #lineWidth(text: string, start: number): number {
    let columns = 0;
    for (let i = start, end = lineEnd(text, start); i < end; i++) {
      columns += this.#columns(glyphCode(text, i));
    }
    return columns * this.scaleX;
  }

  #columns(code: number): number {
    const widths = this.#widths, index = code - this.#firstChar;
    if (typeof widths === "number") return code < 0 ? 0 : widths;
    return index >= 0 && index < widths.length ? widths.charCodeAt(index) & 0xff : 0;
  }

  #firstColumn(code: number): number {
    if (typeof this.#widths === "number") return (code - this.#firstChar) * this.#widths;
    let column = 0;
    for (let before = this.#firstChar; before < code; before++) column += this.#columns(before);
    return column;
  }
}

function lineEnd(text: string, start: number): number {
  while (start < text.length && text.charCodeAt(start) !== NEWLINE) start++;
  return start;
}

/** Fonts end at U+00FF; anything later is one question mark. -1 is a pair's second half. */
function glyphCode(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code < 0x100 ? code : code >= 0xdc00 && code < 0xe000 ? -1 : QUESTION_MARK;
}
