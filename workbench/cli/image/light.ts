// The sRGB curve (IEC 61966-2-1). The eye mixes neighbouring dots as light, so sums are made there.

/** Red, green and blue light, each from 0 to 1. */
export type Light = readonly [red: number, green: number, blue: number];

/** The light for each byte value. */
export const LIGHT_OF: Float64Array = Float64Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

/** The sRGB value, from 0 to 1, that gives `light`. */
export function encodeLight(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** The light of 0xRRGGBB. */
export function lightOf(rgb: number): Light {
  return [LIGHT_OF[rgb >> 16], LIGHT_OF[rgb >> 8 & 0xff], LIGHT_OF[rgb & 0xff]];
}

export function luminance(red: number, green: number, blue: number): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
