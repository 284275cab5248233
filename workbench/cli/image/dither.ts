/** `diffuse` is Floyd and Steinberg's method, `ordered` is Bayer's, and `none` takes the nearest. */
export type Dither = "diffuse" | "ordered" | "none";

/** The 8x8 Bayer matrix, from 0 to 1: the bits of x XOR y and of y, interleaved in reverse. */
function bayer(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1;
  return (rank + 0.5) / 64;
}

// Error is kept out of full black and white, or it would scatter stray dots over a plain ground.
const PURE = 1e-6;

/** Rounds rows of values from 0 to 1 to whole levels from 0 to `top`, keeping their local mean. */
export function dither(values: Float64Array, width: number, top: number, how: Dither): Uint8Array {
  const levels = new Uint8Array(values.length);
  let here = new Float64Array(width + 2), below = new Float64Array(width + 2);
  for (let y = 0; y * width < values.length; y++) {
    // Alternate directions, which stops the error from drifting into diagonal streaks.
    const step = y & 1 ? -1 : 1;
    for (let x = y & 1 ? width - 1 : 0; x >= 0 && x < width; x += step) {
      const value = values[y * width + x], at = x + 1;
      const wanted = value * top + (value > PURE && value < 1 - PURE ? here[at] : 0);
      const level = Math.floor(wanted + (how === "ordered" ? bayer(x, y) : 0.5));
      const error = wanted - (levels[y * width + x] = Math.max(0, Math.min(level, top)));
      if (how !== "diffuse") continue;
      here[at + step] += error * 7 / 16;
      below[at - step] += error * 3 / 16;
      below[at] += error * 5 / 16;
      below[at + step] += error / 16;
    }
    [here, below] = [below, here.fill(0)];
  }
  return levels;
}
