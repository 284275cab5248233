import { refuse, refuseType } from "../check.ts";
import { checkFrame } from "./check_frame.ts";
import type { Frame } from "./frame.ts";
import { layoutGlass } from "./layout.ts";
import { dotColour, mixedColour, paletteOf } from "./palette.ts";

/** Pixels, row by row, in the form of an `ImageData`. */
export interface RgbaImage {
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
  /** Red, green, blue and alpha of each pixel. */
  readonly data: Uint8ClampedArray;
}

/** Options of the renderers that make pixels. */
export interface PictureOptions {
  /** Pixels from one dot to the next in a row. Default: that of {@linkcode layoutGlass}. */
  readonly scale?: number;
  /** On a colour glass, mix each triad as the eye does, in place of pure dots. Default false. */
  readonly mix?: boolean;
}

// Going through bytes makes a word that is right on either byte order.
const WORD = new Int32Array(1);
const BYTES = new Uint8Array(WORD.buffer);

function pixelWord(colour: number): number {
  BYTES[0] = colour >> 16;
  BYTES[1] = colour >> 8;
  BYTES[2] = colour;
  BYTES[3] = 255;
  return WORD[0];
}

/**
 * Draws a frame's viewing area as pixels. Levels between 0 and 255 blend from the colour of a dot
 * that is off to that of one that is on. Give `into`, such as an `ImageData` of the size that
 * {@linkcode layoutGlass} names, to draw again without a new buffer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { renderRgba } from "@dotglass/lcd/render";
 * import { simulate } from "@dotglass/lcd/sim";
 *
 * const image = renderRgba(simulate("BC-1602B").frame(), { scale: 4 });
 * assertEquals(image.data.length, image.width * image.height * 4);
 * ```
 */
export function renderRgba(
  frame: Frame,
  options: PictureOptions & { readonly into?: RgbaImage } = {},
): RgbaImage {
  checkFrame(frame, options);
  const { width, height, scale, dotWidth, dotHeight, columns, rows } = layoutGlass(
    frame.glass,
    options.scale,
  );
  const image = options.into ?? { width, height, data: new Uint8ClampedArray(width * height * 4) };
  if (!ArrayBuffer.isView(image.data)) {
    refuseType("render", "into has no data, as an ImageData has");
  }
  if (image.width !== width || image.height !== height || image.data.length < width * height * 4) {
    refuse("render", `into is ${image.width}x${image.height}; the picture is ${width}x${height}`);
  }
  const pixels = new Int32Array(image.data.buffer, image.data.byteOffset, width * height);
  const palette = paletteOf(frame);
  const oddShift = Math.round((frame.oddRowShift ?? 0) * scale);
  const mix = options.mix;
  pixels.fill(pixelWord(palette.background));
  for (let y = 0; y < rows.length; y++) {
    const start = rows[y] * width;
    const shift = y & 1 ? oddShift : 0;
    for (let x = 0; x < columns.length; x++) {
      const word = pixelWord(
        mix ? mixedColour(frame, palette, x, y) : dotColour(frame, palette, y * columns.length + x),
      );
      const left = columns[x] + shift;
      const right = Math.min(width, left + dotWidth);
      for (let i = Math.max(0, left); i < right; i++) pixels[start + i] = word;
    }
    for (let i = 1; i < dotHeight; i++) pixels.copyWithin(start + i * width, start, start + width);
  }
  return image;
}
