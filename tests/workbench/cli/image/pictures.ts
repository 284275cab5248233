// Picture files built byte by byte from the formats' specifications, but for JPEG's coding.
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
import { loadMagick } from "../../../../workbench/cli/image/magick.ts";

const ascii = (text) => [...Buffer.from(text, "latin1")];
const little = (value, bytes) => Array.from({ length: bytes }, (_, i) => value >> 8 * i & 0xff);
const big = (value, bytes) => little(value, bytes).reverse();

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
  return Buffer.concat([Buffer.from(big(data.length, 4)), body, Buffer.from(big(crc32(body), 4))]);
}

/** `rows` are packed samples. Types: 0 grey, 2 RGB, 3 palette, 4 grey and alpha, 6 RGBA. */
export function png(width, rows, { type = 6, depth = 8, chunks = {}, height = rows.length } = {}) {
  return Buffer.concat([
    Buffer.from(ascii("\x89PNG\r\n\x1a\n")),
    chunk("IHDR", [...big(width, 4), ...big(height, 4), depth, type, 0, 0, 0]),
    ...Object.entries(chunks).map(([name, data]) => chunk(name, data)),
    chunk(
      "IDAT",
      deflateSync(Buffer.concat(rows.flatMap((row) => [Buffer.of(0), Buffer.from(row)]))),
    ),
    chunk("IEND", []),
  ]);
}

/** A decoded picture whose pixel at x, y is `paint(x, y)`: red, green, blue and perhaps alpha. */
export function painted(width, height, paint) {
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++) rgba.set(paint(i % width, Math.floor(i / width)), 4 * i);
  return { width, height, rgba };
}

export function pngOf({ width, height, rgba }) {
  const row = (_, y) => rgba.subarray(y * width * 4, (y + 1) * width * 4);
  return png(width, Array.from({ length: height }, row));
}

/** A 24-bit BMP of `rows` of B, G, R bytes, in the order that they are stored. */
export function bmp(width, height, rows) {
  const pixels = rows.flatMap((row) => [...row, ...Array(-row.length & 3).fill(0)]);
  const words = (...values) => values.flatMap((value) => little(value, 4));
  return Uint8Array.from([
    ...ascii("BM"),
    ...words(
      54 + pixels.length,
      0,
      54,
      40,
      width,
      height,
      1 | 24 << 16,
      0,
      pixels.length,
      0,
      0,
      0,
      0,
    ),
    ...pixels,
  ]);
}

/** A GIF of black, white, red and blue. A frame is `{ left, top, width, indexes, transparent? }`. */
export function gif(width, height, frames) {
  const bytes = [...ascii("GIF89a"), ...little(width, 2), ...little(height, 2), 0x81, 0, 0];
  bytes.push(0, 0, 0, 255, 255, 255, 255, 0, 0, 0, 0, 255);
  for (const { left = 0, top = 0, width, indexes, transparent } of frames) {
    bytes.push(0x21, 0xf9, 4, +(transparent >= 0), 10, 0, transparent ?? 0, 0);
    const box = [left, top, width, indexes.length / width];
    // With 7-bit roots, each LZW code is one byte: clear, the indexes, end.
    bytes.push(0x2c, ...box.flatMap((value) => little(value, 2)), 0, 7);
    bytes.push(indexes.length + 2, 0x80, ...indexes, 0x81, 0);
  }
  return Uint8Array.from([...bytes, 0x3b]);
}

/** A picture as a JPEG, after `change` has had the ImageMagick image. */
export async function jpeg(picture, change = () => {}) {
  const magick = await loadMagick();
  return magick.ImageMagick.read(pngOf(picture), (image) => {
    image.quality = 95;
    change(image, magick);
    return image.write("JPEG", (bytes) => bytes.slice());
  });
}

/** Puts an EXIF segment with one orientation tag, and then `extra`, at the start of a JPEG. */
export function withOrientation(file, orientation, extra = []) {
  const tag = [0x01, 0x12, 0, 3, ...big(1, 4), 0, orientation, 0, 0];
  const exif = [...ascii("Exif\0\0MM\0*"), ...big(8, 4), 0, 1, ...tag, ...big(0, 4), ...extra];
  return Uint8Array.from([
    0xff,
    0xd8,
    0xff,
    0xe1,
    ...big(exif.length + 2, 2),
    ...exif,
    ...file.slice(2),
  ]);
}
