import type { Calibration } from "./calibration.ts";

/** Follows a finger: smooths its readings, and places them on the glass. */
export interface Tracker {
  /** The filtered reading of the X plate, 0 to 1. */
  rawX: number;
  /** The filtered reading of the Y plate. */
  rawY: number;
  /** The column at which the finger was last reported, with its fraction. */
  x: number;
  /** The row likewise. */
  y: number;
  /** Takes a reading. Returns whether the touch is new, or has moved by a dot. */
  follow(alongX: number, alongY: number, isNew: boolean, calibration: Calibration): boolean;
}

// A step of this share of the panel, about 3 dots, is movement and not noise.
const FAST_STEP = 0.025;
// How much of a smaller step is taken at once.
const SLOW_WEIGHT = 0.5;

/** A tracker for a glass of that many dots. */
export function createTracker(width: number, height: number): Tracker {
  const tracker: Tracker = {
    rawX: 0,
    rawY: 0,
    x: 0,
    y: 0,
    follow(alongX, alongY, isNew, map) {
      const stepX = alongX - tracker.rawX;
      const stepY = alongY - tracker.rawY;
      const weight = isNew || Math.abs(stepX) + Math.abs(stepY) >= FAST_STEP ? 1 : SLOW_WEIGHT;
      const rawX = tracker.rawX + stepX * weight;
      const rawY = tracker.rawY + stepY * weight;
      tracker.rawX = rawX;
      tracker.rawY = rawY;
      const x = Math.max(0, Math.min(map[0] * rawX + map[1] * rawY + map[2], width - 1));
      const y = Math.max(0, Math.min(map[3] * rawX + map[4] * rawY + map[5], height - 1));
      // A whole dot, so that a finger resting between two dots does not flicker.
      if (!isNew && Math.abs(x - tracker.x) < 1 && Math.abs(y - tracker.y) < 1) return false;
      tracker.x = x;
      tracker.y = y;
      return true;
    },
  };
  return tracker;
}
