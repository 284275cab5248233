import type { Picture } from "./decode.ts";
import { type Dither, dither } from "./dither.ts";
import { encodeLight, type Light, LIGHT_OF, lightOf, luminance } from "./light.ts";
import { type Fit, resample } from "./resample.ts";
import type { Target } from "./target.ts";

/** How to turn a picture into dots. */
export interface ConvertOptions {
  readonly fit?: Fit;
  readonly dither?: Dither;
  /** The grey, from 0 to 1, that lights half of the dots. It also brightens or darkens a photo. */
  readonly threshold?: number;
  readonly invert?: boolean;
  /** 0xRRGGBB behind and around the picture. */
  readonly background?: number;
  /** Bits in a colour pixel. */
  readonly depth?: 8 | 16 | 24;
}

/** A converted picture. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly bpp: number;
  /** Each pixel's value at that depth, row by row. */
  readonly pixels: Uint32Array;
}

export const CHANNEL_BITS: Readonly<Record<number, readonly number[]>> = {
  8: [3, 3, 2],
  16: [5, 6, 5],
  24: [8, 8, 8],
};

const BLACK: Light = [0, 0, 0], WHITE: Light = [1, 1, 1];

/** The tone that leaves dots off, unless a picture with transparency would vanish against it. */
function chooseBackground({ rgba }: Picture, offIsWhite: boolean): Light {
  let opaque = 0, light = 0;
  for (let i = 0; i < rgba.length; i += 4) {
    const alpha = rgba[i + 3];
    opaque += alpha;
    light += alpha * luminance(LIGHT_OF[rgba[i]], LIGHT_OF[rgba[i + 1]], LIGHT_OF[rgba[i + 2]]);
  }
  const tone = encodeLight(light / opaque), hasTransparency = opaque < rgba.length / 4 * 255 * 0.99;
  const vanishes = hasTransparency && (offIsWhite ? tone > 0.6 : tone < 0.4);
  return offIsWhite !== vanishes ? WHITE : BLACK;
}

function toMono(light: Float64Array, width: number, flip: boolean, options: ConvertOptions) {
  const how = options.dither ?? "diffuse";
  // Half of the dots give half of the light, which is a grey of 0.735. Without dithering the cut
  // belongs at the grey that looks half way.
  const cut = options.threshold ?? (how === "none" ? 0.5 : undefined);
  const power = cut === undefined ? 1 : Math.log(0.5) / Math.log(LIGHT_OF[Math.round(cut * 255)]);
  const values = Float64Array.from({ length: light.length / 3 }, (_, i) => {
    const level = luminance(light[3 * i], light[3 * i + 1], light[3 * i + 2]);
    // A low power would blow rounding error up into visible dots.
    return level < 1e-9 ? 0 : level ** power;
  });
  return Uint32Array.from(dither(values, width, 1, how), (lit) => lit ^ +flip);
}

function toColour(light: Float64Array, width: number, depth: number, options: ConvertOptions) {
  const pixels = new Uint32Array(light.length / 3);
  CHANNEL_BITS[depth].forEach((bits, channel) => {
    const values = Float64Array.from(pixels, (_, i) => encodeLight(light[3 * i + channel]));
    const top = (1 << bits) - 1, how = bits === 8 ? "none" : options.dither ?? "diffuse";
    dither(values, width, top, how).forEach((level, i) => {
      pixels[i] = pixels[i] << bits | (options.invert ? top - level : level);
    });
  });
  return pixels;
}

/** Scales, flattens and dithers a picture for a target. */
export function convert(picture: Picture, target: Target, options: ConvertOptions = {}): Bitmap {
  const { width, height, colour } = target, flip = target.onIsDark !== !!options.invert;
  const background = options.background === undefined
    ? chooseBackground(picture, flip)
    : lightOf(options.background);
  const light = resample(picture, target, options.fit ?? "contain", background);
  const bpp = colour ? options.depth ?? 24 : 1;
  const pixels = colour
    ? toColour(light, width, bpp, options)
    : toMono(light, width, flip, options);
  return { width, height, bpp, pixels };
}
