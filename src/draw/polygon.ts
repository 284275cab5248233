import { quote, refuse, refuseType } from "../check.ts";
import { MAX_SIDE } from "./framebuffer.ts";
import { clamp, MAX_COORDINATE, type Surface } from "./surface.ts";

const MAX_POINTS = 1024;

// Shared by every surface: a fill runs to its end before another starts.
const xs = new Int32Array(MAX_POINTS);
const ys = new Int32Array(MAX_POINTS);
const windingSteps = new Int16Array(MAX_SIDE + 1);

/** How many points a list of x, y pairs has. */
export function countPoints(action: string, points: ArrayLike<number>): number {
  if (typeof points === "object" && points?.length >= 0) return points.length >> 1;
  return refuseType(action, `${quote(points)} is not a list of x, y pairs`);
}

/** One number of the list in steps of 1/`unit` pixel, rounded as the reference rounds it. */
export function vertex(points: ArrayLike<number>, index: number, unit: number): number {
  return Math.max(-MAX_COORDINATE, Math.min(points[index] * unit + 0.5, MAX_COORDINATE)) | 0;
}

/** Fills the pixels whose top left corner the polygon winds around. Points are in 16ths. */
export function fillPolygon(surface: Surface, points: ArrayLike<number>, colour: number): void {
  const count = countPoints("fill polygon", points);
  if (count > MAX_POINTS) refuse("fill polygon", `${count} points are more than ${MAX_POINTS}`);
  let top = surface.bottom + 1, bottom = -1;
  for (let i = 0; i < count; i++) {
    const x = vertex(points, 2 * i, 16), y = vertex(points, 2 * i + 1, 16);
    xs[i] = surface.deviceX(x, y, 16);
    ys[i] = surface.deviceY(x, y, 16);
    top = Math.min(top, ys[i] >> 4);
    bottom = Math.max(bottom, ys[i] >> 4);
  }
  bottom = Math.min(bottom, surface.bottom);
  for (let row = Math.max(top, surface.top); row <= bottom; row++) {
    fillRow(surface, count, row, colour);
  }
}

/** Notes at which column each edge changes the winding number, then sums along the row. */
function fillRow(surface: Surface, count: number, row: number, colour: number): void {
  const y = row * 16;
  let first = surface.right + 1, last = -1;
  for (let to = 0, from = count - 1; to < count; from = to++) {
    if (ys[to] > y === ys[from] > y) continue;
    const shift = Math.trunc((y - ys[to]) * (xs[from] - xs[to]) / (ys[from] - ys[to]));
    const column = clamp(xs[to] + shift + 15 >> 4, surface.left, surface.right + 1);
    windingSteps[column] += ys[to] > y ? 1 : -1;
    first = Math.min(first, column);
    last = Math.max(last, column);
  }
  for (let x = first, start = x, winding = 0; x <= last; x++) {
    if (windingSteps[x] === 0) continue;
    if (winding === 0) start = x;
    winding += windingSteps[x];
    windingSteps[x] = 0;
    if (winding === 0) surface.box(start, row, x - 1, row, colour);
  }
}
