import { fail } from "../../src/errors.ts";
import type { Device } from "./device.ts";

function showCells(
  { lcd, module }: Device & { kind: "character" },
  pixels: ArrayLike<number>,
): void {
  const { geometry: { columns, rows }, glass: { widthDots } } = module;
  const glyphs: string[] = [];
  const codeAt = (column: number, row: number) => {
    const bits = Array.from({ length: 8 }, (_, y) => {
      let line = 0;
      for (let x = 0; x < 5; x++) {
        line = line << 1 | pixels[(row * 8 + y) * widthDots + column * 5 + x] & 1;
      }
      return line;
    });
    if (!bits.some(Boolean)) return 0x20;
    const glyph = bits.join();
    return glyphs.includes(glyph) ? glyphs.indexOf(glyph) : glyphs.push(glyph) - 1;
  };
  const text = Array.from(
    { length: rows },
    (_, row) =>
      String.fromCharCode(...Array.from({ length: columns }, (_, column) => codeAt(column, row))),
  );
  if (glyphs.length > 8) {
    fail("unsupported", "show the picture", `it needs ${glyphs.length} custom glyphs of 8`);
  }
  glyphs.forEach((glyph, code) => lcd.createChar(code, glyph.split(",").map(Number)));
  lcd.show(text);
}

/** Fills the glass from a number for each pixel, row by row: 0 or 1, or on the TFT 0xRRGGBB. */
export function showPixels(device: Device, pixels: ArrayLike<number>): void {
  if (device.kind === "character") return showCells(device, pixels);
  const graphics = device.kind === "tft" ? device.lcd.graphics : device.lcd;
  const width = graphics.getWidth();
  for (let i = 0; i < pixels.length; i++) {
    graphics.setPixel(i % width, Math.floor(i / width), pixels[i]);
  }
  if (device.kind === "graphic") device.lcd.flip();
}
