import { checkInteger, refuse, refuseType } from "../check.ts";
import { type Colour, toPixel } from "./colour.ts";
import { drawEllipse } from "./ellipse.ts";
import { BUILT_IN_FONTS } from "./fonts.ts";
import type { PixelFormat } from "./framebuffer.ts";
import { drawImage, type ImageOptions } from "./image.ts";
import { type ImageBytes, type ImageObject, ImageSource } from "./image_source.ts";
import { drawLine } from "./line.ts";
import { countPoints, fillPolygon, vertex } from "./polygon.ts";
import { clamp, Surface, whole } from "./surface.ts";
import { Typesetter } from "./text.ts";

/** The size and layout of a {@linkcode Graphics}. */
export interface GraphicsOptions {
  /** Pixels across, 1 to 32,767. */
  readonly width: number;
  /** Pixels down, 1 to 32,767. */
  readonly height: number;
  /** Default `mono-row`. */
  readonly format?: PixelFormat;
}

/** A box of pixels, edges included. */
export interface Area {
  /** The left column. */
  x1: number;
  /** The top row. */
  y1: number;
  /** The right column. */
  x2: number;
  /** The bottom row. */
  y2: number;
}

const source = new ImageSource();
const PLAIN: ImageOptions = {};

/** The reference also takes `{ x, y, w, h, r }`. As a coordinate that would be a silent 0. */
function corner(x: number): number {
  if (typeof x === "object") refuseType("draw rectangle", "give x1, y1, x2, y2, not an object");
  return whole(x);
}

/**
 * Draws into a fixed framebuffer, with the methods and the dots of the reference `Graphics`
 * that docs/drawing.md names.
 *
 * Everything is clipped and nothing allocates. A coordinate is cut towards 0 and limited to ±2^28;
 * NaN and `undefined` are 0.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Graphics } from "@dotglass/lcd/draw";
 *
 * const g = new Graphics({ width: 8, height: 3 });
 * g.drawRect(0, 0, 7, 2).setPixel(3, 1);
 * assertEquals([...g.bytes], [0b11111111, 0b10010001, 0b11111111]);
 * ```
 */
export class Graphics {
  /** Pixels across the framebuffer, whatever the rotation. */
  readonly width: number;
  /** Pixels down the framebuffer, whatever the rotation. */
  readonly height: number;
  /** The framebuffer. */
  readonly bytes: Uint8Array;
  /** The memory of `bytes`, under the reference's name for it. */
  readonly buffer: ArrayBuffer;
  /** How the pixels lie in `bytes`. */
  readonly format: PixelFormat;
  readonly #surface: Surface;
  readonly #text = new Typesetter();
  #colour = 0;
  #background = 0;
  #penX = 0;
  #penY = 0;

  /** Makes the framebuffer, with every pixel 0. */
  constructor(options: GraphicsOptions) {
    this.#surface = new Surface(options?.width, options?.height, options?.format ?? "mono-row");
    this.width = this.#surface.width;
    this.height = this.#surface.height;
    this.bytes = this.#surface.bytes;
    this.buffer = this.#surface.bytes.buffer;
    this.format = this.#surface.format;
    this.#reset();
  }

  /** The reference's way to make one. `{ vertical_byte: true, msb: false }` gives `mono-page`. */
  static createArrayBuffer(
    width: number,
    height: number,
    bpp: number,
    options?: { readonly vertical_byte?: boolean; readonly msb?: boolean },
  ): Graphics {
    const { vertical_byte: paged = false, msb = true, ...others } = options ?? {};
    const formats: Record<number, PixelFormat> = paged
      ? msb ? {} : { 1: "mono-page" }
      : msb
      ? { 1: "mono-row", 8: "rgb332", 16: "rgb565", 24: "rgb888" }
      : { 8: "rgb332" };
    if (!formats[bpp] || Object.values(others).some(Boolean)) {
      refuse("make a framebuffer", `no format has bpp ${bpp} and ${JSON.stringify(options ?? {})}`);
    }
    return new Graphics({ width, height, format: formats[bpp] });
  }

  /** Pixels across, after `setRotation`. */
  getWidth(): number {
    return this.#surface.swapped ? this.#surface.height : this.#surface.width;
  }

  /** Pixels down, after `setRotation`. */
  getHeight(): number {
    return this.#surface.swapped ? this.#surface.width : this.#surface.height;
  }

  /** Bits in a pixel. */
  getBPP(): number {
    return this.#surface.bpp;
  }

  /** Restores the colours, font, alignment, clip box and pen. The rotation stays. */
  reset(): this {
    this.#reset();
    return this;
  }

  /** Fills the clip box with the background colour, after a `reset` if asked. */
  clear(reset: boolean = false): this {
    if (reset) this.#reset();
    this.#surface.box(0, 0, this.#surface.width, this.#surface.height, this.#background);
    return this;
  }

  /** The pixel value for a colour, or for red, green and blue from 0 to 1. */
  toColor(colour: Colour, green?: number, blue?: number): number {
    return toPixel(this.#surface.bpp, colour, green, blue);
  }

  /** Sets the drawing colour, given as for `toColor`. -1 is white in every format. */
  setColor(colour: Colour, green?: number, blue?: number): this {
    this.#colour = this.toColor(colour, green, blue);
    return this;
  }

  /** Sets the background colour, given as for `toColor`. */
  setBgColor(colour: Colour, green?: number, blue?: number): this {
    this.#background = this.toColor(colour, green, blue);
    return this;
  }

  /** The drawing colour, as a pixel value. */
  getColor(): number {
    return this.#colour;
  }

  /** The background colour, as a pixel value. */
  getBgColor(): number {
    return this.#background;
  }

  /** Keeps later drawing inside a box. Corners off the framebuffer move to its nearest edge. */
  setClipRect(x1: number, y1: number, x2: number, y2: number): this {
    const s = this.#surface;
    const ax = clamp(s.deviceX(whole(x1), whole(y1)), 0, s.width - 1);
    const ay = clamp(s.deviceY(whole(x1), whole(y1)), 0, s.height - 1);
    const bx = clamp(s.deviceX(whole(x2), whole(y2)), 0, s.width - 1);
    const by = clamp(s.deviceY(whole(x2), whole(y2)), 0, s.height - 1);
    s.left = Math.min(ax, bx);
    s.right = Math.max(ax, bx);
    s.top = Math.min(ay, by);
    s.bottom = Math.max(ay, by);
    return this;
  }

  /** Turns later drawing clockwise by 0 to 3 quarter turns, and mirrors it if asked. */
  setRotation(turns: number, reflect: boolean = false): this {
    checkInteger("set rotation", "quarter turns", turns, 0, 3);
    const s = this.#surface;
    s.swapped = turns % 2 === 1;
    s.mirrorX = (turns === 1 || turns === 2) !== (!!reflect && !s.swapped);
    s.mirrorY = turns >= 2 !== (!!reflect && s.swapped);
    return this;
  }

  /** The box drawn in since the last `getModified(true)`, before rotation. A new object. */
  getModified(reset: boolean = false): Area | undefined {
    const { changedLeft: x1, changedTop: y1, changedRight: x2, changedBottom: y2 } = this.#surface;
    if (reset) this.#surface.forgetChanges();
    return x2 < 0 ? undefined : { x1, y1, x2, y2 };
  }

  /** A pixel's value, or 0 off the framebuffer. */
  getPixel(x: number, y: number): number {
    const s = this.#surface;
    const column = s.deviceX(whole(x), whole(y)), row = s.deviceY(whole(x), whole(y));
    return column >= 0 && column < s.width && row >= 0 && row < s.height ? s.get(column, row) : 0;
  }

  /** Sets a pixel, by default to the drawing colour, and moves the pen there. */
  setPixel(x: number, y: number, colour?: Colour): this {
    const s = this.#surface, value = colour === undefined ? this.#colour : this.toColor(colour);
    this.moveTo(x, y);
    s.dot(s.deviceX(this.#penX, this.#penY), s.deviceY(this.#penX, this.#penY), value);
    return this;
  }

  /** Draws a line. The pen stays where it is. */
  drawLine(x1: number, y1: number, x2: number, y2: number): this {
    drawLine(this.#surface, whole(x1), whole(y1), whole(x2), whole(y2), this.#colour);
    return this;
  }

  /** Moves the pen. */
  moveTo(x: number, y: number): this {
    this.#penX = whole(x);
    this.#penY = whole(y);
    return this;
  }

  /** Draws a line from the pen, and moves the pen to its end. */
  lineTo(x: number, y: number): this {
    return this.drawLine(this.#penX, this.#penY, x, y).moveTo(x, y);
  }

  /** Outlines the rectangle between two corners. */
  drawRect(x1: number, y1: number, x2: number, y2: number): this {
    return this.fillRect(x1, y1, x2, y1).fillRect(x1, y2, x2, y2)
      .fillRect(x1, y1, x1, y2).fillRect(x2, y1, x2, y2);
  }

  /** Fills the rectangle between two corners, edges included. */
  fillRect(x1: number, y1: number, x2: number, y2: number): this {
    this.#surface.turnedBox(corner(x1), whole(y1), whole(x2), whole(y2), this.#colour);
    return this;
  }

  /** Like `fillRect`, in the background colour. */
  clearRect(x1: number, y1: number, x2: number, y2: number): this {
    this.#surface.turnedBox(corner(x1), whole(y1), whole(x2), whole(y2), this.#background);
    return this;
  }

  /** Outlines a circle. */
  drawCircle(x: number, y: number, radius: number): this {
    return this.#circle(whole(x), whole(y), whole(radius), false);
  }

  /** Fills a circle. */
  fillCircle(x: number, y: number, radius: number): this {
    return this.#circle(whole(x), whole(y), whole(radius), true);
  }

  /** Outlines the ellipse inside a rectangle. */
  drawEllipse(x1: number, y1: number, x2: number, y2: number): this {
    drawEllipse(this.#surface, whole(x1), whole(y1), whole(x2), whole(y2), false, this.#colour);
    return this;
  }

  /** Fills the ellipse inside a rectangle. */
  fillEllipse(x1: number, y1: number, x2: number, y2: number): this {
    drawEllipse(this.#surface, whole(x1), whole(y1), whole(x2), whole(y2), true, this.#colour);
    return this;
  }

  /** Joins the points `[x1, y1, x2, y2, ...]`, which are rounded, and leaves the pen at the last. */
  drawPoly(points: ArrayLike<number>, closed: boolean = false): this {
    const count = countPoints("draw polygon", points);
    if (count === 0) return this;
    const x = vertex(points, 0, 1), y = vertex(points, 1, 1);
    this.moveTo(x, y);
    for (let i = 2; i < 2 * count; i += 2) {
      this.lineTo(vertex(points, i, 1), vertex(points, i + 1, 1));
    }
    return closed ? this.drawLine(this.#penX, this.#penY, x, y) : this;
  }

  /** Fills a polygon of up to 1,024 points, without its right and bottom edges. */
  fillPoly(points: ArrayLike<number>): this {
    fillPolygon(this.#surface, points, this.#colour);
    return this;
  }

  /** Draws a bitmap. One of 1 bit with no palette takes the drawing and background colours. */
  drawImage(
    image: ImageObject | ImageBytes | Graphics,
    x: number = 0,
    y: number = 0,
    options?: ImageOptions,
  ): this {
    const placing = typeof options === "object" && options ? options : PLAIN;
    const pixels = image instanceof Graphics ? image.#surface : undefined;
    source.open(image as ImageObject, pixels, Math.max(whole(placing.frame ?? 0), 0));
    drawImage(this.#surface, source, whole(x), whole(y), placing, this.#colour, this.#background);
    source.close();
    return this;
  }

  /** Moves what is in the clip box right and down. The background colour fills what it leaves. */
  scroll(x: number, y: number): this {
    const s = this.#surface;
    const byX = s.deviceX(whole(x), whole(y)) - s.deviceX(0, 0);
    s.scroll(byX, s.deviceY(whole(x), whole(y)) - s.deviceY(0, 0), this.#background);
    return this;
  }

  /** Chooses `"4x6"` or `"6x8"`, enlarged by `size` or by a suffix: `"6x8:2"`, `"6x8:2x3"`. */
  setFont(name: string = "4x6", size: number = 1): this {
    this.#text.useBuiltIn(name, size);
    return this;
  }

  /** Chooses the default font, `"4x6"`. */
  setFontBitmap(): this {
    return this.setFont();
  }

  /** Chooses a 1-bit font stored by columns. `width` is for all, or a character for each. */
  setFontCustom(bitmap: string, firstChar: number, width: number | string, height: number): this {
    this.#text.useCustom(bitmap, firstChar, width, height);
    return this;
  }

  /** Anchors text at its start (-1), middle (0) or end (1), and turns it by quarter turns. */
  setFontAlign(x: number, y: number = 0, turns: number = 0): this {
    this.#text.alignX = clamp(whole(x), -1, 1);
    this.#text.alignY = clamp(whole(y), -1, 1);
    this.#text.turns = clamp(whole(turns), 0, 3);
    return this;
  }

  /** The font's name and scale, as `setFont` takes them. */
  getFont(): string {
    const { family, scaleX, scaleY } = this.#text;
    if (scaleX !== scaleY) return `${family}:${scaleX}x${scaleY}`;
    return scaleX > 1 ? `${family}:${scaleX}` : family;
  }

  /** The names of the built-in fonts. */
  getFonts(): string[] {
    return Object.keys(BUILT_IN_FONTS);
  }

  /** The height of a line of text. */
  getFontHeight(): number {
    return this.#text.lineHeight;
  }

  /** The width of the widest line of `text`. */
  stringWidth(text: unknown): number {
    return this.#text.width(String(text));
  }

  /** Draws text; a newline starts a line. With `solid`, the background colour fills each cell. */
  drawString(text: unknown, x: number = 0, y: number = 0, solid: boolean = false): this {
    const background = solid ? this.#background : -1;
    this.#text.draw(this.#surface, String(text), whole(x), whole(y), this.#colour, background);
    return this;
  }

  #circle(x: number, y: number, r: number, filled: boolean): this {
    drawEllipse(this.#surface, x - r, y - r, x + r, y + r, filled, this.#colour);
    return this;
  }

  // Calls no public method, since a subclass's override would run before its constructor.
  #reset(): void {
    const s = this.#surface, text = this.#text;
    this.#colour = (1 << s.bpp) - 1;
    this.#background =
      this.#penX =
      this.#penY =
      s.left =
      s.top =
      text.turns =
        0;
    s.right = s.width - 1;
    s.bottom = s.height - 1;
    text.alignX = text.alignY = -1;
    text.useBuiltIn("4x6", 1);
  }
}
