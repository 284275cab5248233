import type { Surface } from "./surface.ts";

// The reference keeps a line's slope in 256ths, which its dots show. That would send a line with
// very distant ends wide of the glass, so from this length on the slope is far finer.
const FINE_FROM = 32768;

/** Draws a line between points in the program's coordinates, visiting only the clipped part. */
export function drawLine(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  colour: number,
): void {
  const x = surface.deviceX(x1, y1), y = surface.deviceY(x1, y1);
  const width = surface.deviceX(x2, y2) - x, height = surface.deviceY(x2, y2) - y;
  const flat = Math.abs(width) > Math.abs(height);
  const run = flat ? width : height, rise = flat ? height : width;
  // Measure from the end that is lower on the long axis, so that direction makes no difference.
  const start = (flat ? x : y) + Math.min(run, 0);
  const across = (flat ? y : x) + (run < 0 ? rise : 0);
  const length = Math.abs(run);
  // A choice between whole numbers: V8 would box a choice between two slopes.
  const steps = 256 * (length < FINE_FROM ? 1 : 1 << 28);
  const slope = Math.trunc(rise * steps / (run || 1)) / steps;
  const last = Math.min(start + length, flat ? surface.right : surface.bottom);
  for (let i = Math.max(start, flat ? surface.left : surface.top); i <= last; i++) {
    const j = across + Math.floor((i - start) * slope + 0.5) | 0;
    surface.dot(flat ? i : j, flat ? j : i, colour);
  }
}
