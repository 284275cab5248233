import { checkInteger, checkNumber, refuse } from "../check.ts";

/**
 * The map from readings to dots, as six numbers that are fit to store as JSON:
 * `x = c[0] * rawX + c[1] * rawY + c[2]` and `y = c[3] * rawX + c[4] * rawY + c[5]`.
 */
export type Calibration = readonly number[];

/** A target on the glass, and what the panel read when it was touched. */
export interface CalibrationPoint {
  /** The target's column. */
  readonly x: number;
  /** The target's row. */
  readonly y: number;
  /** `rawX` of the touch. */
  readonly rawX: number;
  /** `rawY` of the touch. */
  readonly rawY: number;
}

type Field = keyof CalibrationPoint;

// Points that spread less than about a twentieth as far across a line as along it are on it.
const FLATTEST = 0.002;
// The most of the targets' variance that a fit may leave: a miss of a tenth of their spread.
const WORST_FIT = 0.01;
// Points with less variance than this are all in one place, but for noise.
const LEAST_VARIANCE = 0.001;

/** The covariance matrix of points in a plane. */
interface Spread {
  readonly across: number;
  readonly down: number;
  readonly shared: number;
  readonly determinant: number;
}

function mean(points: readonly CalibrationPoint[], field: Field): number {
  let sum = 0;
  for (const point of points) sum += checkNumber("calibrate", field, point?.[field], -1e6, 1e6);
  return sum / points.length;
}

function covariance(points: readonly CalibrationPoint[], a: Field, b: Field): number {
  const meanA = mean(points, a);
  const meanB = mean(points, b);
  return points.reduce((sum, point) => sum + (point[a] - meanA) * (point[b] - meanB), 0);
}

/** How points spread over two of their fields. Refuses them, as `what`, if they are on one line. */
function spreadOf(points: readonly CalibrationPoint[], x: Field, y: Field, what: string): Spread {
  const across = covariance(points, x, x);
  const down = covariance(points, y, y);
  const shared = covariance(points, x, y);
  const determinant = across * down - shared * shared;
  const total = across + down;
  if (determinant <= FLATTEST * total * total || total <= LEAST_VARIANCE * points.length) {
    refuse("calibrate", "the " + what + " are collinear; spread them over the glass");
  }
  return { across, down, shared, determinant };
}

/**
 * The calibration that fits three or more points best, by least squares. Refuses points on one
 * line, and touches that no calibration explains.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { fitCalibration } from "@dotglass/lcd/touch";
 *
 * const point = (x: number, y: number) => ({ x, y, rawX: x / 128, rawY: y / 64 });
 * const fit = fitCalibration([point(16, 8), point(112, 8), point(64, 56)]);
 * assertEquals([fit[0], fit[4]], [128, 64]);
 * assertThrows(() => fitCalibration([point(0, 0), point(20, 10), point(40, 20)]));
 * ```
 */
export function fitCalibration(points: readonly CalibrationPoint[]): Calibration {
  checkInteger("calibrate", "point count", points && points.length, 3, 1000);
  const targets = spreadOf(points, "x", "y", "targets");
  const touches = spreadOf(points, "rawX", "rawY", "touches");
  const fit: number[] = [];
  let explained = 0;
  (["x", "y"] as const).forEach((axis) => {
    const withX = covariance(points, "rawX", axis);
    const withY = covariance(points, "rawY", axis);
    const perX = (withX * touches.down - withY * touches.shared) / touches.determinant;
    const perY = (withY * touches.across - withX * touches.shared) / touches.determinant;
    const offset = mean(points, axis) - perX * mean(points, "rawX") - perY * mean(points, "rawY");
    fit.push(perX, perY, offset);
    explained += perX * withX + perY * withY;
  });
  if (explained < (1 - WORST_FIT) * (targets.across + targets.down)) {
    refuse("calibrate", "a touch is far from its target; touch them again");
  }
  return fit;
}
