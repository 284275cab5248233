// What a picture is and how large, from its first bytes, before a decoder sees it.
import { fail } from "../../../src/errors.ts";

export const MAX_FILE_BYTES = 64 << 20;
const MAX_PIXELS = 64_000_000;
export const MAX_SIDE = 32767;
export const READ = "read the picture";

/** A picture's format and size, before any EXIF turn. */
export interface Header {
  readonly format: "PNG" | "JPEG" | "BMP" | "GIF";
  readonly width: number;
  readonly height: number;
}

type Size = readonly [width: number, height: number];

function pngSize(view: DataView): Size {
  if (view.getUint32(12) !== 0x49484452) {
    fail("bad-file", READ, "the PNG does not start with its IHDR chunk");
  }
  return [view.getUint32(16), view.getUint32(20)];
}

/** The canvas, widened to hold the first frame: some writers get it wrong or leave it 0. */
function gifSize(view: DataView): Size {
  const word = (at: number) => view.getUint16(at, true), flags = view.getUint8(10);
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  while (view.getUint8(at) !== 0x2c) {
    // An extension is a label and blocks that each start with their length.
    if (view.getUint8(at) === 0x21) {
      for (at += 2; view.getUint8(at);) at += view.getUint8(at) + 1;
    }
    at++;
  }
  const right = word(at + 1) + word(at + 5), bottom = word(at + 3) + word(at + 7);
  return [Math.max(word(6), right), Math.max(word(8), bottom)];
}

function bmpSize(view: DataView): Size {
  // OS/2's 12-byte header has short fields. In the others a negative height means top row first.
  if (view.getUint32(14, true) === 12) return [view.getUint16(18, true), view.getUint16(20, true)];
  // Such a file is a wrapper, and its header says nothing of the picture inside.
  if (view.getUint32(14, true) >= 40 && [4, 5].includes(view.getUint32(30, true))) {
    fail("bad-file", READ, "the BMP holds a JPEG or PNG; save it as one");
  }
  return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
}

/** Steps over whole segments, so that an EXIF thumbnail's size is not taken for the picture's. */
function jpegSize(view: DataView): Size {
  for (let at = 2;;) {
    const marker = view.getUint8(at) === 0xff ? view.getUint8(at + 1) : 0;
    const hasLength = marker >= 0xc0 && marker < 0xff && !(marker >= 0xd0 && marker <= 0xd9);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += hasLength ? 2 + view.getUint16(at + 2) : 1;
  }
}

const FORMATS = [
  ["PNG", "\x89PNG\r\n\x1a\n", pngSize],
  ["JPEG", "\xff\xd8\xff", jpegSize],
  ["GIF", "GIF8", gifSize],
  ["BMP", "BM", bmpSize],
] as const;

const OTHERS: readonly (readonly [RegExp, string])[] = [
  [/^.PNG/s, "a PNG that was damaged by being copied as text"],
  [/^RIFF.{4}WEBP/s, "WebP"],
  [/^.{4}ftyp/s, "HEIC, AVIF or a video"],
  [/^(II\*|MM.\*)/s, "TIFF"],
  [/^%PDF/, "PDF"],
  [/<svg/i, "SVG"],
  [/<html|<!doctype html/i, "a web page"],
];

/** Refuses anything but a PNG, JPEG, BMP or GIF within the limits. The file's name plays no part. */
export function readHeader(bytes: Uint8Array): Header {
  if (bytes.length === 0) fail("bad-file", READ, "the file is empty");
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const known = FORMATS.find(([, signature]) => start.startsWith(signature));
  if (!known) {
    const other = OTHERS.find(([pattern]) => pattern.test(start))?.[1];
    fail("bad-file", READ, `it is ${other ? `${other}, ` : ""}not a PNG, JPEG, BMP or GIF`);
  }
  const [format, , sizeOf] = known;
  try {
    const [width, height] = sizeOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    if (width < 1 || height < 1) {
      fail("bad-file", READ, `the ${format} says that it is ${width}x${height}`);
    }
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
      const limit = `${MAX_PIXELS / 1e6} million pixels and ${MAX_SIDE} a side`;
      fail("bad-file", READ, `it is ${width}x${height}; the limit is ${limit}`);
    }
    return { format, width, height };
  } catch (error) {
    if (error instanceof RangeError) fail("bad-file", READ, `the ${format} ends inside its header`);
    throw error;
  }
}
