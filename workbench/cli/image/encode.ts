// A converted picture as the bytes and the source text that programs take.
import { Buffer } from "node:buffer";
import { Graphics, type PixelFormat } from "../../../src/draw/mod.ts";
import type { LcdModule } from "../../../src/modules/find.ts";
import { type Bitmap, CHANNEL_BITS } from "./convert.ts";

function packed({ width, height, bpp, pixels }: Bitmap, format?: PixelFormat): Uint8Array {
  const g = format
    ? new Graphics({ width, height: Math.ceil(height / 8) * 8, format })
    : Graphics.createArrayBuffer(width, height, bpp);
  pixels.forEach((value, i) => g.setPixel(i % width, Math.floor(i / width), value));
  return g.bytes;
}

/** The rows of each 5x8 cell, as `createChar` takes them, for cells in reading order. */
function glyphs({ width, height, pixels }: Bitmap): number[][] {
  const across = Math.ceil(width / 5);
  const cells = Array.from({ length: across * Math.ceil(height / 8) }, () => Array(8).fill(0));
  pixels.forEach((on, i) => {
    const x = i % width, y = Math.floor(i / width);
    cells[(y >> 3) * across + Math.floor(x / 5)][y & 7] |= on << 4 - x % 5;
  });
  return cells;
}

/** The bytes in the order of the module's own framebuffer or CGRAM. */
export function toRaw(bitmap: Bitmap, { kind }: LcdModule): Uint8Array {
  if (kind === "character") return Uint8Array.from(glyphs(bitmap).flat());
  return packed(bitmap, kind === "graphic" ? "mono-page" : undefined);
}

function glyphList(bitmap: Bitmap): string {
  return `[\n${glyphs(bitmap).map((rows) => `  [${rows.join(", ")}],\n`).join("")}]`;
}

function title(bitmap: Bitmap, { id, kind }: LcdModule): string {
  const use = kind === "character"
    ? `glyphs for createChar, ${Math.ceil(bitmap.width / 5)} to a row`
    : "an image for drawImage";
  return `// Made by \`lcd image\` for ${id}: ${use}.\n`;
}

/** A module whose default export is the image, or the list of glyphs. It is JavaScript too. */
export function toTypeScript(bitmap: Bitmap, module: LcdModule): string {
  const start = `${title(bitmap, module)}export default `;
  if (module.kind === "character") return `${start}${glyphList(bitmap)};\n`;
  const lines = Buffer.from(packed(bitmap)).toString("hex").match(/.{1,32}/g)!;
  return `${start}{
  width: ${bitmap.width},
  height: ${bitmap.height},
  bpp: ${bitmap.bpp},
  // deno-fmt-ignore
  buffer: new Uint8Array([
${lines.map((line) => `   ${line.replace(/../g, " 0x$&,")}\n`).join("")}  ]).buffer,
};
`;
}

/** An Espruino module whose exports are the image, or hold the list of glyphs. */
export function toEspruino(bitmap: Bitmap, module: LcdModule): string {
  const start = title(bitmap, module);
  if (module.kind === "character") return `${start}exports.glyphs = ${glyphList(bitmap)};\n`;
  return `${start}exports.width = ${bitmap.width};
exports.height = ${bitmap.height};
exports.bpp = ${bitmap.bpp};
exports.buffer = atob("${Buffer.from(packed(bitmap)).toString("base64")}");
`;
}

/** The pixels of a whole glass with the bitmap at its top left: 0 or 1, or 0xRRGGBB. */
export function toGlass({ width, bpp, pixels }: Bitmap, { kind, glass }: LcdModule): Uint32Array {
  const across = kind === "tft" ? glass.widthDots / 3 : glass.widthDots;
  const whole = new Uint32Array(across * glass.heightDots);
  pixels.forEach((value, i) => {
    let rgb = 0, shift = bpp;
    for (const bits of CHANNEL_BITS[bpp] ?? []) {
      const top = (1 << bits) - 1;
      rgb = rgb << 8 | Math.round((value >> (shift -= bits) & top) * 255 / top);
    }
    whole[Math.floor(i / width) * across + i % width] = bpp === 1 ? value : rgb;
  });
  return whole;
}
