import type { Surface } from "./surface.ts";

// A quarter of the midpoint ellipse is a staircase from (0, b) to (a, 0). Each row of it is worked
// out alone from the ellipse's equation, so only rows inside the clip box cost anything.

/** The column at which the curve passes from row `y` to the row below. */
function crossing(a: number, b: number, y: number): number {
  const square = a * a * (b * b - y * y + y - 0.5) / (b * b);
  return square > 0 ? Math.floor(Math.sqrt(square)) | 0 : 0;
}

/** The column nearest to the curve on row `y`. */
function nearest(a: number, b: number, y: number): number {
  const square = a * a * (b * b - y * y) / (b * b) - 0.25;
  return square > 0.25 ? Math.ceil(Math.sqrt(square) - 0.5) | 0 : 0;
}

/** The first column of the staircase on row `y`. */
function firstColumn(a: number, b: number, y: number): number {
  if (y >= b) return 0;
  const above = crossing(a, b, y + 1);
  return nearest(a, b, y) > above ? above + 1 : above;
}

/** Draws or fills the ellipse inside the box between two corners in the program's coordinates. */
export function drawEllipse(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  filled: boolean,
  colour: number,
): void {
  const left = surface.deviceX(x1, y1), right = surface.deviceX(x2, y2);
  const top = surface.deviceY(x1, y1), bottom = surface.deviceY(x2, y2);
  const centreX = (left + right) / 2 | 0, a = Math.abs(right - left) >> 1;
  const centreY = (top + bottom) / 2 | 0, b = Math.abs(bottom - top) >> 1;
  // The reference outlines an ellipse of no size as one dot, but fills none of it.
  if (filled && a === 0 && b === 0) return;
  const lastRow = Math.min(centreY + b, surface.bottom);
  for (let row = Math.max(centreY - b, surface.top); row <= lastRow; row++) {
    const y = Math.abs(row - centreY);
    if (filled) {
      const reach = y ? firstColumn(a, b, y - 1) : a;
      surface.box(centreX - reach, row, centreX + reach, row, colour);
    } else {
      const first = firstColumn(a, b, y);
      const last = y ? Math.max(first, crossing(a, b, y)) : a;
      surface.box(centreX - last, row, centreX - first, row, colour);
      surface.box(centreX + first, row, centreX + last, row, colour);
    }
  }
}
