import type { GetTime } from "../globals.ts";

declare const getTime: GetTime;

/** What is measured is taken to be this much quicker, since some boards' clocks tick every 31 µs. */
export const MARGIN = 1.03;

/** Blocks for at least `us` microseconds. */
export function pause(us: number): void {
  const endS = getTime() + us / 1e6;
  while (getTime() < endS);
}

/** Microseconds that `work` takes: the quicker of two tries, as an interrupt may stretch one. */
export function measureUs(work: () => void): number {
  const startS = getTime();
  work();
  const middleS = getTime();
  work();
  const endS = getTime();
  return Math.min(middleS - startS, endS - middleS) * 1e6;
}
