import type { IMagickImage } from "@imagemagick/magick-wasm";
import { fail } from "../../../src/errors.ts";
import { READ, readHeader } from "./header.ts";
import { loadMagick } from "./magick.ts";

/** A picture, upright, in sRGB. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row. */
  readonly rgba: Uint8Array;
}

// The JPEG decoder can shrink as it goes. This leaves several pixels for each dot of any glass.
const JPEG_SIDE = 1024;
// With these warnings the decoder has made up the rest of the picture.
const MISSING_DATA = /premature end|not enough|insufficient|unexpected end|bad huffman/i;
const STRIP_ROWS = 256;

/** Copies `image` into a transparent canvas a strip at a time, which spares a whole second copy. */
function place(
  image: IMagickImage,
  left: number,
  top: number,
  width: number,
  height: number,
): Picture {
  const rgba = new Uint8Array(width * height * 4), rowBytes = image.width * 4;
  for (let y = 0; y < image.height; y += STRIP_ROWS) {
    const rows = Math.min(STRIP_ROWS, image.height - y);
    const strip = image.getPixels((pixels) => pixels.toByteArray(0, y, image.width, rows, "RGBA"))!;
    for (let row = 0; row < rows; row++) {
      const at = ((top + y + row) * width + left) * 4;
      rgba.set(strip.subarray(row * rowBytes, (row + 1) * rowBytes), at);
    }
  }
  return { width, height, rgba };
}

/** Decodes a PNG, JPEG or BMP, or the first frame of a GIF. */
export async function decodePicture(bytes: Uint8Array): Promise<Picture> {
  const { format, width, height } = readHeader(bytes);
  const { ColorSpace, MagickImage, MagickReadSettings } = await loadMagick();
  // Naming the format keeps the file away from ImageMagick's other decoders.
  const settings = new MagickReadSettings({ format, frameIndex: 0, frameCount: 1 });
  if (Math.min(width, height) >= 2 * JPEG_SIDE) {
    settings.setDefine("jpeg:size", `${JPEG_SIDE}x${JPEG_SIDE}`);
  }
  const image = MagickImage.create();
  try {
    let damage: Error | undefined;
    image.onWarning = ({ error }) =>
      damage ??= MISSING_DATA.test(error.message) ? error : undefined;
    image.read(bytes, settings);
    if (damage) throw damage;
    image.autoOrient();
    image.colorSpace = ColorSpace.sRGB;
    return format === "GIF"
      ? place(image, image.page.x, image.page.y, width, height)
      : place(image, 0, 0, image.width, image.height);
  } catch (error) {
    // ImageMagick ends its message with a file name and a place in its source.
    const cause = String((error as Error).message).replace(/ [`@][^]*/, "");
    return fail("bad-file", READ, `the ${format} is damaged or cut short (${cause})`);
  } finally {
    image.dispose();
  }
}
