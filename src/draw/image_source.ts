import { checkInteger, quote, refuse, refuseType } from "../check.ts";
import { type Framebuffer, MAX_SIDE } from "./framebuffer.ts";

/** The bytes of an image. A string has one byte in each character. */
export type ImageBytes = string | ArrayBuffer | Uint8Array;

/** A bitmap as an object: rows with no padding, highest bit first. */
export interface ImageObject {
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
  /** Bits in a pixel, 1 to 24. Default 1. */
  readonly bpp?: number;
  /** The pixels of one frame, or of several in turn. */
  readonly buffer: ImageBytes;
  /** The pixel value that is not drawn. */
  readonly transparent?: number;
  /** The colour for each pixel value. */
  readonly palette?: ArrayLike<number>;
}

const ACTION = "draw image";
const HAS_TRANSPARENT = 0x80, HAS_PALETTE = 0x40;

// An ArrayBuffer can be read only through a view, and making one allocates.
const views = new WeakMap<ArrayBuffer, Uint8Array>();

function readable(bytes: ImageBytes): string | Uint8Array {
  if (typeof bytes === "string" || ArrayBuffer.isView(bytes)) return bytes;
  if (!(bytes?.byteLength >= 0)) refuseType(ACTION, `${quote(bytes)} is not a string or bytes`);
  if (!views.has(bytes)) views.set(bytes, new Uint8Array(bytes));
  return views.get(bytes)!;
}

/** Reads the pixels of any kind of image. One instance is reused, so drawing allocates nothing. */
export class ImageSource {
  width = 0;
  height = 0;
  bpp = 1;
  #bytes: string | Uint8Array = "";
  #framebuffer: Framebuffer | undefined;
  #palette: ArrayLike<number> | undefined;
  #paletteAt = 0;
  #pixelsAt = 0;
  #transparent = -1;

  /** Takes the pixels from `framebuffer`, if there is one, and everything else from `image`. */
  open(image: ImageObject | ImageBytes, framebuffer: Framebuffer | undefined, frame: number): void {
    this.#framebuffer = framebuffer;
    this.#palette = undefined;
    this.#paletteAt = this.#pixelsAt = 0;
    if (typeof image === "object" && image !== null && !("byteLength" in image)) {
      const size = framebuffer ?? image;
      this.#setSize(size.width, size.height, size.bpp ?? 1);
      this.#transparent = image.transparent ?? -1;
      this.#palette = image.palette;
      if (framebuffer) return;
      this.#bytes = readable(image.buffer);
    } else this.#openPacked(image);
    const frameBytes = Math.ceil(this.width * this.height * this.bpp / 8);
    const needed = this.#pixelsAt + (frame + 1) * frameBytes;
    if (this.#bytes.length < needed) {
      refuse(ACTION, `it has ${this.#bytes.length} bytes, and frame ${frame} needs ${needed}`);
    }
    this.#pixelsAt += frame * frameBytes;
  }

  /** Lets go of the image. */
  close(): void {
    this.#bytes = "";
    this.#framebuffer = this.#palette = undefined;
  }

  /** The colour to draw for a pixel, or -1 where it is transparent. */
  colour(x: number, y: number, foreground: number, background: number): number {
    const value = this.#framebuffer ? this.#framebuffer.get(x, y) : this.#value(y * this.width + x);
    if (value === this.#transparent) return -1;
    if (this.#palette) return this.#palette[value] & 0xffffff;
    if (this.#paletteAt) {
      const at = this.#paletteAt + 2 * value;
      return this.#byte(at) | this.#byte(at + 1) << 8;
    }
    return this.bpp > 1 ? value : value ? foreground : background;
  }

  /** Width, height, depth with two flags, then the transparent value and palette if flagged. */
  #openPacked(image: ImageBytes): void {
    this.#bytes = readable(image);
    if (this.#bytes.length < 4) refuse(ACTION, `${this.#bytes.length} bytes are too few`);
    const depth = this.#byte(2);
    this.#setSize(this.#byte(0), this.#byte(1), depth & 0x3f);
    this.#transparent = depth & HAS_TRANSPARENT ? this.#byte(3) : -1;
    this.#pixelsAt = depth & HAS_TRANSPARENT ? 4 : 3;
    if (depth & HAS_PALETTE) {
      this.#paletteAt = this.#pixelsAt;
      this.#pixelsAt += 2 << checkInteger(ACTION, "bpp with a palette", this.bpp, 1, 8);
    }
  }

  #setSize(width: number, height: number, bpp: number): void {
    this.width = checkInteger(ACTION, "width", width, 1, MAX_SIDE);
    this.height = checkInteger(ACTION, "height", height, 1, MAX_SIDE);
    this.bpp = checkInteger(ACTION, "bpp", bpp, 1, 24);
  }

  #byte(index: number): number {
    const bytes = this.#bytes;
    return typeof bytes === "string" ? bytes.charCodeAt(index) & 0xff : bytes[index];
  }

  #value(index: number): number {
    const bit = index * this.bpp, wanted = (bit & 7) + this.bpp;
    let at = this.#pixelsAt + Math.floor(bit / 8), bits = 0, count = 0;
    for (; count < wanted; count += 8) bits = bits << 8 | this.#byte(at++);
    return bits >> count - wanted & (1 << this.bpp) - 1;
  }
}
