import type { GetTime, Peek } from "../globals.ts";

declare const getTime: GetTime;
declare const peek32: Peek;
declare const process: { env: { BOARD: string } };

/** What is measured is taken to be this much quicker, since some boards' clocks tick every 31 µs. */
export const MARGIN = 1.03;

/** The address of RCC_BDCR, on the STM32 boards whose `getTime` follows the real-time clock. */
export const RTC_BOARDS: Readonly<Record<string, number>> = {
  ESPRUINOBOARD: 0x40021020,
  PICO_R1_3: 0x40023870,
  ESPRUINOWIFI: 0x40023870,
};
export const RCC_BDCR_RTCSEL = 0x300;
export const RCC_BDCR_RTCSEL_LSE = 0x100;

/** How many times too fast the RC oscillator may run, which that clock has until it finds a crystal. */
const RC_ERROR = 1.5;

/** A radio's interrupt may stretch two tries running. */
const TRIES = 4;

/** What `getTime` may count in a true microsecond, at most. */
function findSecondsPerUs(): number {
  const bdcr = RTC_BOARDS[process.env.BOARD];
  const isOnRc = bdcr && (peek32(bdcr) & RCC_BDCR_RTCSEL) != RCC_BDCR_RTCSEL_LSE;
  return (isOnRc ? RC_ERROR : 1) / 1e6;
}

const SECONDS_PER_US = findSecondsPerUs();

/** Microseconds since any fixed moment. It may run slow, but never fast. */
export function nowUs(): number {
  return getTime() / SECONDS_PER_US;
}

/** Blocks for at least `us` microseconds. */
export function pause(us: number): void {
  const endS = getTime() + us * SECONDS_PER_US;
  while (getTime() < endS);
}

/** Microseconds that `work` takes, by the quickest of a few tries in which the clock was not set back. */
export function measureUs(work: () => void): number {
  let quickestS = Infinity;
  for (let i = 0; i < TRIES; i++) {
    const startS = getTime();
    work();
    const takenS = getTime() - startS;
    if (takenS >= 0 && takenS < quickestS) quickestS = takenS;
  }
  return quickestS / SECONDS_PER_US;
}
